"""The JSON API, with its OpenAPI description at /api/docs."""

from typing import Any

from django.core.exceptions import PermissionDenied, RequestDataTooBig
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path
from ninja import NinjaAPI, Swagger
from ninja.errors import AuthenticationError, HttpError, ValidationError
from ninja.parser import Parser

from checks import __version__
from checks.calculation_file import read_json
from checks.reports.pdf import PdfUnavailableError
from checks.storage.saving import ConflictError
from checks.views.api import calculations, checking, packages, projects, searching
from checks.views.api.auth import Token, refusal
from checks.views.api.schemas import calculation_schemas
from materials.errors import InputError

DESCRIPTION = """Run calculations, search the library, and work in your projects.

Projects need a [personal token](/accounts/tokens/), sent as `Authorization: Bearer TOKEN`.
The [inputs of every check](/reference/) are also listed on one page.
An error has `detail`, and for bad input `errors`, a message for each field."""


class _Parser(Parser):
    def parse_body(self, request: HttpRequest) -> Any:
        return read_json(request.body)


class _Api(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> Any:
        schema = super().get_openapi_schema(**options)
        schema["components"]["schemas"] |= calculation_schemas()
        return schema


api = _Api(
    title="Alucheck",
    version=__version__,
    description=DESCRIPTION,
    urls_namespace="api",
    auth=Token(),
    parser=_Parser(),
    docs=Swagger(settings={"validatorUrl": None}),  # By default Swagger sends the schema's address to its makers.
)
for module in (checking, searching, projects, calculations, packages):
    api.add_router("", module.router)


def _refused(request: HttpRequest, error: Any) -> HttpResponse:
    answer: dict[str, Any]
    match error.__cause__ if isinstance(error.__cause__, InputError | RequestDataTooBig) else error:
        case InputError() as bad:
            status, answer = 422, {"detail": str(bad), "errors": bad.errors}
        case ValidationError(errors=errors):
            by_field = {str(each["loc"][-1]): each["msg"] for each in errors}
            status, answer = 422, {"detail": "The request needs correcting.", "errors": by_field}
        case AuthenticationError():
            return refusal()
        case ConflictError(current=current, kept=kept):
            status, answer = 409, {"detail": str(error), "current": current.number, "kept": kept.number}
        case HttpError(status_code=status):
            answer = {"detail": str(error)}
        case RequestDataTooBig():
            status, answer = 413, {"detail": "The request is too large."}
        case Http404():
            status, answer = 404, {"detail": "Not found."}
        case _:
            status, answer = 403 if isinstance(error, PermissionDenied) else 503, {"detail": str(error)}
    return api.create_response(request, answer, status=status)


for kind in (
    InputError,
    ValidationError,
    HttpError,
    ConflictError,
    RequestDataTooBig,
    Http404,
    PermissionDenied,
    PdfUnavailableError,
):
    api.add_exception_handler(kind, _refused)

urlpatterns = [path("api/", api.urls)]
