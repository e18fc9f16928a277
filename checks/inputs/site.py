"""A project's site, its defaults and the engineer's own named values."""

from collections.abc import Mapping
from typing import Any

from checks.analysis.combinations import STANDARDS
from checks.codes.editions import EDITIONS
from checks.inputs.base import Context, Field
from checks.inputs.groups import is_blank, unknown_keys
from checks.inputs.scalars import Amount, Choice, Text, read_text, with_unit
from checks.links.expressions import is_expression
from checks.links.measures import read_measure
from checks.links.names import read_value_name
from checks.sheet import Basis
from materials.errors import InputError, quoted
from materials.library.bundled import bundled_library
from materials.units import NUMBER, PRESSURE, SPAN, SPEED, Units

MOST_VALUES = 200

# Each is a project value too, under this name.
SITE: dict[str, Field[Any]] = {
    "standard": Choice("Load standard", STANDARDS),
    "risk": Choice("Risk category", {name: name for name in ("I", "II", "III", "IV")}),
    "V": Amount(SPEED, "Basic wind speed", symbol="V"),
    "exposure": Choice("Exposure category", {name: name for name in "BCD"}),
    "elevation": Amount(SPAN, "Ground elevation", sign="any"),
    "pg": Amount(PRESSURE, "Ground snow load", symbol="p_g", sign="not negative"),
    "W2": Amount(NUMBER, "Winter wind parameter", symbol="W_2", most=1),
    "SDS": Amount(NUMBER, "Design spectral acceleration", symbol="S_DS", sign="not negative", most=5),
}
# A new calculation starts with these settings.
DEFAULTS: dict[str, Field[Any]] = {
    "code": Choice("Edition", {edition.id: edition.short for edition in EDITIONS.values()}),
    "method": Choice("Method", {"asd": "ASD", "lrfd": "LRFD"}),
    "units": Choice("Units", {"us": "US", "si": "SI"}),
}
FIELDS: dict[str, Field[Any]] = {"address": Text("Address"), **SITE, **DEFAULTS}


def site_units(site: Mapping[str, Any]) -> Units:
    return Units("si" if site.get("units") == "si" else "us")


def read_site(raw: Any, bare_numbers: bool = False) -> dict[str, str]:
    """What was given, as text. With `bare_numbers`, as in a form, a number alone takes its usual unit."""
    if not isinstance(raw, dict):
        raise InputError('Give an object, such as {"V": "115 mph", "exposure": "C"}.')
    context = Context(bundled_library(), Basis(EDITIONS["adm2020"]), site_units(raw))
    errors, site = unknown_keys(raw, FIELDS), {}
    for name, field in FIELDS.items():
        try:
            if not is_blank(raw.get(name)):
                site[name] = _read(field, read_text(raw[name], 200), context, bare_numbers)
        except InputError as error:
            errors |= error.under(name)
    if errors:
        raise InputError(errors)
    return site


def _read(field: Field[Any], text: str, context: Context, bare_numbers: bool) -> str:
    if not isinstance(field, Amount):
        return str(field.parse(text, context, ""))
    if is_expression(text):
        raise InputError("Type the value itself. Expressions belong in calculations.")
    text = with_unit(text, field.dimension, context.units) if bare_numbers else text
    field.parse(text, context, "")
    return text


def read_values(raw: Any) -> dict[str, str]:
    if not isinstance(raw, dict):
        raise InputError('Give an object, such as {"roof_dead": "3 psf"}.')
    if len(raw) > MOST_VALUES:
        raise InputError(f"Give {MOST_VALUES} values or fewer, not {len(raw)}.")
    values = {}
    for name, typed in raw.items():
        if read_value_name(name) in SITE:
            raise InputError(f"{name} is the site's {SITE[name].label.lower()}. Give it there, or choose another name.")
        try:
            read_measure(text := read_text(typed, 80))
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
        values[name] = text
    return values


def read_value_lines(text: str) -> dict[str, str]:
    """Lines such as `roof_dead = 3 psf`, or two columns from a spreadsheet."""
    raw: dict[str, str] = {}
    for line in filter(str.strip, text.lstrip("\ufeff").splitlines()):
        name, _, value = (part.strip() for part in line.strip().partition("=" if "=" in line else "\t"))
        if not (name and value):
            raise InputError(f"{quoted(line)} is not a name and a value. Type a line such as roof_dead = 3 psf.")
        if name in raw:
            raise InputError(f"{quoted(name)} is given twice. Remove one of them.")
        raw[name] = value
    return read_values(raw)
