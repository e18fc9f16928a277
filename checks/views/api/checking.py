"""Running calculations that are not saved, and searching the library."""

from dataclasses import asdict
from typing import Any, Literal
from urllib.parse import quote

from django.http import HttpRequest, HttpResponse, JsonResponse
from ninja import File, Router, UploadedFile

from checks.calculation_file import read_json
from checks.force_tables.cells import MOST_BYTES
from checks.force_tables.reading import read_table
from checks.inputs.scalars import matching
from checks.kinds import all_kinds
from checks.linked_list import calculate_all
from checks.models import Confirmed
from checks.remembering import calculate_once
from checks.reports.glyphs import font_warning
from checks.reports.pdf import report_pdf
from checks.reports.report import Report
from checks.sheet import Result
from checks.views.api.auth import OPEN
from checks.views.api.schemas import CALCULATION, GIVES_PDF, kind_schema, takes
from checks.views.check_form import kind_or_404
from checks.views.pages import download
from materials.errors import InputError, at_field
from materials.library.sections import search_sections
from materials.stored import stored_library

MOST_CALCULATIONS = 200

router = Router(auth=OPEN, tags=["Checks and the library"])


def valid(result: Result) -> Result:
    if result.errors:
        raise InputError(dict(result.errors))
    return result


def report_download(pdf: bytes, name: str, *printed: str) -> HttpResponse:
    """A header says if some of the `printed` text has no font."""
    response = download(pdf, "application/pdf", name, "pdf")
    if warning := font_warning(name, *printed):
        response["Alucheck-Warning"] = quote(warning, safe=" ,")
    return response


def _answer(result: Result) -> HttpResponse:
    return JsonResponse(result.to_json(), status=422 if result.errors else 200)


@router.post("/run", openapi_extra=takes({"oneOf": [CALCULATION, {"type": "array", "items": CALCULATION}]}))
def run(request: HttpRequest) -> HttpResponse:
    """One calculation gives its result, with status 422 if that is invalid. A list gives a list, and status 200."""
    document = read_json(request.body)
    if not isinstance(document, list):
        return _answer(calculate_once(document, stored_library(), trace=False))
    if not 0 < len(document) <= MOST_CALCULATIONS:
        raise InputError(f"Send 1 to {MOST_CALCULATIONS} calculations at a time, not {len(document)}.")
    return JsonResponse([each.to_json() for each in calculate_all(document, stored_library(), trace=False)], safe=False)


@router.post("/run/report.pdf", openapi_extra=takes(CALCULATION) | GIVES_PDF)
def print_report(request: HttpRequest) -> HttpResponse:
    result = valid(calculate_once(read_json(request.body), stored_library()))
    return report_download(report_pdf([result], confirmed=Confirmed()), Report(result).heading, result.title)


@router.post("/run/forces")
def run_against_a_force_table(
    request: HttpRequest,
    calculation: File[UploadedFile],
    table: File[UploadedFile],
    positive: Literal["", "tension", "compression", "either"] = "",
    decimal: Literal["", "point", "comma"] = "",
) -> HttpResponse:
    """Checks one member against every row. The result is the governing row's, with `rows`, `row` and `statuses`."""
    from checks.force_tables.governing import check_every_row  # Imports numpy.

    with at_field("calculation"):
        file = read_json(calculation.read(MOST_BYTES))
    try:
        forces = read_table(table.read(MOST_BYTES + 1), positive, decimal)
    except InputError as error:
        raise InputError(str(error), "table") from None
    return _answer(check_every_row(file, forces, stored_library(), trace=False))


@router.get("/kinds", response=list[dict[str, Any]])
def list_kinds(request: HttpRequest) -> list[dict[str, Any]]:
    return [
        {"name": kind.name, "title": kind.title, "summary": kind.summary, "codes": [each.id for each in kind.editions]}
        for kind in all_kinds()
    ]


@router.get("/kinds/{kind}", response=dict[str, Any])
def read_schema(request: HttpRequest, kind: str) -> dict[str, Any]:
    """The JSON Schema of one kind's calculation, with an example."""
    return kind_schema(kind_or_404(kind))


@router.get("/library/{shelf}", response=list[dict[str, Any]])
def search_the_library(
    request: HttpRequest, shelf: Literal["sections", "alloys", "fasteners", "threads", "fillers"], q: str = ""
) -> list[dict[str, Any]]:
    """The rows that hold every word of `q`, with their sources. Strengths are in ksi, and sizes in inches."""
    library, typed = stored_library(), q[:80]
    if shelf == "sections":
        return list(map(asdict, search_sections(library, typed)))
    rows = list(map(asdict, getattr(library, "strengths" if shelf == "alloys" else shelf)))
    named_by = ("alloy", "temper", "spec", "product", "table", "name", "material", "uses", "series", "size")
    return [row for row in rows if matching({" ".join(row.get(key, "") for key in named_by): ""}, typed)]
