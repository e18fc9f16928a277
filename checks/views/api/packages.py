"""Submittal packages."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from ninja import Field, ModelSchema, Router, Status

from checks.inputs.scalars import read_text
from checks.models import Form, Package, Paper
from checks.packages.building import issue_package, printed_texts, start_package
from checks.reports.glyphs import font_warning
from checks.views.access import get_in_project, get_project, user_of
from checks.views.api.schemas import GIVES_PDF
from checks.views.packages import package_download
from materials.errors import at_field

router = Router(tags=["Packages"])


class PackageRecord(ModelSchema):
    sha256: str | None = Field(alias="pdf_id")
    contents: list[Any]

    class Meta:
        model = Package
        fields = "id project state done total error paper form label pages author created issuer issued".split()


class StartedPackage(PackageRecord):
    warning: str

    @staticmethod
    def resolve_warning(package: Package) -> str:
        return font_warning(package.label, *printed_texts(package.project))


@router.get("/projects/{int:pk}/packages", response=list[PackageRecord])
def list_packages(request: HttpRequest, pk: int) -> Any:
    return get_project(request, pk).packages.all()


@router.post("/projects/{int:pk}/packages", response={202: StartedPackage})
def build_package(
    request: HttpRequest, pk: int, paper: Paper | None = None, form: Form | None = None, label: str = ""
) -> Any:
    """Starts a build. Read the package until its `state` is `done` or `failed`."""
    project = get_project(request, pk)
    with at_field("label"):
        label = read_text(label, 120)
    return Status(202, start_package(project, user_of(request), paper or "", form or "", label))


@router.get("/packages/{int:pk}", response=PackageRecord)
def read_package(request: HttpRequest, pk: int) -> Package:
    return get_in_project(request, Package, pk)


@router.get("/packages/{int:pk}/package.pdf", openapi_extra=GIVES_PDF)
def download_package(request: HttpRequest, pk: int) -> HttpResponse:
    return package_download(get_in_project(request, Package, pk))


@router.post("/packages/{int:pk}/issue", response=PackageRecord)
def issue(request: HttpRequest, pk: int) -> Package:
    """Freezes it for ever. Refused if the project has changed since it was built."""
    package = get_in_project(request, Package, pk)
    issue_package(package, user_of(request))
    return package
