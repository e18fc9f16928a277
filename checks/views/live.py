"""What the check page and the server say to each other, beyond the form."""

from django.http import HttpRequest

from checks.calculation import SETTINGS
from checks.views.check_form import CheckForm
from materials.errors import InputError

OVER_LIMIT = "alucheck.over_limit"  # In a request's META: why the calculation was stopped when it was first tried.


def is_live(request: HttpRequest) -> bool:
    return request.headers.get("HX-Request") == "true"


def only_retitled(request: HttpRequest, form: CheckForm) -> bool:
    """Whether the page already shows the result of these inputs, and its new title is a valid one."""
    if not (is_live(request) and request.headers.get("X-Changed") == "title"):
        return False
    try:
        SETTINGS["title"].parse(form.file.get("title", ""))
    except InputError:
        return False
    return True
