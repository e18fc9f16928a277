"""What the pages rely on in a stored result. An imported one is held to it."""

from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from checks.sheet import Status


class _Strict(BaseModel):
    model_config = ConfigDict(strict=True, allow_inf_nan=False)


class _Quantity(_Strict):
    value: float
    unit: str


class _LimitState(_Strict):
    title: str
    clause: str
    available: float
    required: float
    unit: str


class _Named(_Strict):
    id: str


class _Requirement(_Named):
    title: str
    met: bool


class _Result(_Strict):
    status: str
    ratio: float | None
    governing: str | None
    limit_states: dict[str, _LimitState]
    values: dict[str, _Quantity]
    requirements: list[_Requirement]
    not_covered: list[_Named]
    errors: dict[str, str] = {}


def is_result(document: Any) -> bool:
    try:
        return _Result.model_validate(document).status in list(Status)
    except ValidationError:
        return False
