"""Fields that the calculations of wind, snow and seismic loads share."""

import re
from math import atan, degrees
from typing import Any

from checks.codes.asce7.standard import FT, STANDARDS
from checks.inputs.base import Context, Params
from checks.inputs.scalars import Amount, Choice
from materials.units import ANGLE, NUMBER, SPAN, Units, parse_quantity

RISK_CATEGORIES = {name: name for name in ("I", "II", "III", "IV")}
_PITCH = re.compile(r"(?P<rise>[\d./ ]{1,12}?) ?(?:(?::|on|in|/) ?12|(?P<percent>%))", re.ASCII | re.IGNORECASE)


def standard_field() -> Choice:
    return Choice(
        "Standard", {standard.id: standard.name for standard in STANDARDS.values()}, default="asce7-22", site="standard"
    )


def size(label: str, most: float = 5000, least: float = 0.05, **options: Any) -> Amount:
    """A dimension of a building or a site. The limits are in feet."""
    return Amount(SPAN, label, least=least * FT, most=most * FT, **options)


class Slope(Amount):
    """An angle, or a pitch such as 4:12, 4 on 12, 4/12 or 2%."""

    def __init__(self, label: str, **options: Any) -> None:
        hint = "In degrees, or as a pitch such as 4:12."
        super().__init__(ANGLE, label, symbol="theta", sign="not negative", most=89, help=hint, **options)

    def parse(self, raw: Any, context: Context, path: str) -> float:
        if isinstance(raw, str) and (pitch := _PITCH.fullmatch(raw.strip())):
            raw = degrees(atan(parse_quantity(pitch["rise"], NUMBER) / (100 if pitch["percent"] else 12)))
        return super().parse(raw, context, path)

    def accepts(self) -> str:
        return "an angle, or a pitch such as 4:12"

    def from_form(self, params: Params, path: str, units: Units) -> str | None:
        typed = params.get(path, "").strip()
        return typed if _PITCH.fullmatch(typed) else super().from_form(params, path, units)
