"""Saved calculations."""

from dataclasses import replace
from datetime import datetime
from typing import Any

from django.http import HttpRequest, HttpResponse
from ninja import Field, Router, Schema, Status
from ninja.errors import HttpError

from checks.calculation import calculate
from checks.calculation_file import read_json
from checks.models import Calculation, Confirmed, Project
from checks.remembering import calculate_once
from checks.reports.pdf import TitleBlock, report_pdf
from checks.storage.linking import ProjectLinks, why_stale
from checks.storage.saving import drift, save_calculation
from checks.views.access import get_calculation, get_project, user_of
from checks.views.api.checking import report_download, valid
from checks.views.api.schemas import CALCULATION, GIVES_PDF, takes
from materials.stored import stored_library

router = Router(tags=["Calculations"])


class CalculationSummary(Schema):
    id: int
    project: int = Field(alias="project_id")
    title: str
    revision: int = Field(alias="current.number")
    mark: str
    status: str = Field(description="The saved result's; or `stale`, while what it links to has changed.")
    stale: str = Field(description="Why it is out of date, if it is.")
    ratio: float | None = Field(alias="current.result.ratio")
    author: str = Field(alias="current.author")
    saved: datetime = Field(alias="current.created")
    checker: str = Field(alias="current.checker")

    @staticmethod
    def resolve_stale(calculation: Calculation, context: Any) -> str:
        kept = vars(context["request"])  # A list shares one look at the project.
        if "links" not in kept:
            kept["links"] = ProjectLinks(calculation.project)
        return str(kept["links"].why_stale(calculation))

    @staticmethod
    def resolve_status(calculation: Calculation, context: Any) -> str:
        return "stale" if CalculationSummary.resolve_stale(calculation, context) else calculation.current.status


class CalculationRecord(CalculationSummary):
    file: dict[str, Any] = Field(alias="current.file")
    result: dict[str, Any] = Field(alias="current.result", description="As it was saved.")
    version: str = Field(alias="current.version", description="Of the Alucheck that gave the result.")
    changes: list[dict[str, Any]] = Field(description="Where this version computes something else.")

    @staticmethod
    def resolve_changes(calculation: Calculation) -> list[dict[str, Any]]:
        return [change._asdict() for change in drift(calculation.current)]


def _save(request: HttpRequest, calculation: Calculation, base: int | None = None) -> Calculation:
    file = read_json(request.body)
    if not isinstance(file, dict):
        valid(calculate(file))
    result = valid(ProjectLinks(calculation.project).calculate_edit(calculation, file))
    save_calculation(calculation, file | {"check": result.check}, user_of(request), base=base, result=result)
    return calculation


@router.get("/projects/{int:pk}/calculations", response=list[CalculationSummary])
def list_calculations(request: HttpRequest, pk: int) -> Any:
    return get_project(request, pk).calculations.select_related("head")


@router.post("/projects/{int:pk}/calculations", response={201: CalculationRecord}, openapi_extra=takes(CALCULATION))
def add_calculation(request: HttpRequest, pk: int) -> Any:
    """A calculation that is invalid is refused, with status 422."""
    return Status(201, _save(request, Calculation(project=get_project(request, pk))))


@router.get("/calculations/{int:pk}", response=CalculationRecord)
def read_calculation(request: HttpRequest, pk: int) -> Calculation:
    return get_calculation(request, pk)


@router.put("/calculations/{int:pk}", response=CalculationRecord, openapi_extra=takes(CALCULATION))
def save_a_revision(request: HttpRequest, pk: int, base: int) -> Calculation:
    """`base` is the revision that you read. If another has been saved since, the status is 409, and both are kept."""
    return _save(request, get_calculation(request, pk), base)


@router.delete("/calculations/{int:pk}", response={204: None})
def delete_calculation(request: HttpRequest, pk: int) -> Any:
    """Moves it to the trash."""
    get_calculation(request, pk).move_to_bin()
    return Status(204, None)


@router.get("/calculations/{int:pk}/report.pdf", openapi_extra=GIVES_PDF)
def download_report(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = get_calculation(request, pk)
    revision = calculation.current
    if reason := why_stale(calculation):
        raise HttpError(409, f"It is out of date. {reason} Accept the project's update first.")
    if drift(revision):
        raise HttpError(409, "This version computes another result than was saved. Read `changes`, and save it again.")
    result = valid(calculate_once(revision.file, stored_library()))
    pdf = report_pdf([result], replace(TitleBlock.of(calculation.project), checker=calculation.checker), Confirmed())
    block = (getattr(calculation.project, name) for name in Project.TITLE_BLOCK)
    return report_download(pdf, calculation.title, calculation.checker, *block)
