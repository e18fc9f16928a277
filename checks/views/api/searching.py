"""Searching for the values of a calculation's inputs that pass."""

from typing import Any

from django.http import HttpRequest
from ninja import Router

from checks.calculation_file import read_json
from checks.search import least, searchable, ways_to_pass
from checks.views.api.auth import OPEN
from checks.views.api.schemas import CALCULATION, takes
from materials.stored import stored_library

router = Router(auth=OPEN, tags=["Checks and the library"])


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


@router.post("/run/searchable", response=list[dict[str, Any]], openapi_extra=takes(CALCULATION))
def list_searchable_inputs(request: HttpRequest) -> list[dict[str, Any]]:
    """The inputs of this calculation that a search can vary."""
    return searchable(read_json(request.body), stored_library())


@router.post("/run/least", response=dict[str, Any], openapi_extra=takes(CALCULATION))
def find_the_least(
    request: HttpRequest, input: str, families: str = "", keep: str = "", most: int = 5
) -> dict[str, Any]:
    """The least stock values of one input that pass, or the greatest spacings or spans. Commas separate names."""
    file = read_json(request.body)
    return least(file, stored_library(), input, families=_names(families), keep=_names(keep), most=most)


@router.post("/run/ways-to-pass", response=dict[str, Any], openapi_extra=takes(CALCULATION))
def find_ways_to_pass(request: HttpRequest, keep: str = "") -> dict[str, Any]:
    """The changes that cure what fails, and steps that lead to a pass. `keep` names inputs that must not change."""
    return ways_to_pass(read_json(request.body), stored_library(), keep=_names(keep))
