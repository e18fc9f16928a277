"""From an engineer's name for a section to its row in the catalog, or to a question that says what is missing."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import log
from typing import NamedTuple

from materials.errors import InputError, listed, quoted
from materials.library.records import Library, SectionRow
from materials.library.trade_names import TradeName, read_trade_name

_ROUNDING = 0.00051  # The tables round 3/16 to 0.188 and 1/16 to 0.062.
_FAMILIES = {
    "tube": ("rectangular_tubes",),
    "round": ("round_tubes", "pipes"),
    "pipe": ("pipes",),
    "angle": ("angles", "square_end_angles"),
    "square_end": ("square_end_angles",),
    "": ("rectangular_tubes", "angles", "square_end_angles"),
}
# A weight is this schedule up to this nominal size. Larger pipes of that weight have a thinner wall.
_SCHEDULES = {"standard": (40, 10), "extra strong": (80, 8)}
_BY_DIMENSIONS = "For another size, choose its shape and give its dimensions."


class NotInCatalogError(InputError):
    """No row has this name, though the name may still give every dimension of a shape."""


class Reading(NamedTuple):
    row: SectionRow
    assumed: str = ""  # A sentence for the report, where the name left something unsaid.


def laid_flat(row: SectionRow) -> SectionRow:
    """A rectangular tube on its wide side."""
    other = {"x": "y", "y": "x"}
    return replace(
        row,
        designation=f"{row.designation} flat",
        alias="",
        dimensions=row.dimensions | {"d": row.dimensions["b"], "b": row.dimensions["d"]},
        tabulated={name[:-1] + other.get(name[-1], name[-1]): value for name, value in row.tabulated.items()},
    )


@lru_cache(maxsize=256)
def _pipe_name(designation: str) -> TradeName:
    return read_trade_name(designation) or TradeName("", ())


def _sizes(row: SectionRow, kind: str) -> tuple[float, ...]:
    size = row.dimensions
    if kind == "pipe":
        return _pipe_name(row.designation).sizes[0], size["t"]
    return (size["D"], size["t"]) if kind == "round" else (size["d"], size["b"], size["t"])


def _rows(library: Library, name: TradeName) -> list[SectionRow]:
    rows = [row for family in _FAMILIES[name.kind] for row in library.sections if row.family == family]
    schedule, largest = _SCHEDULES.get(name.weight, (name.schedule, 99))
    if not schedule:
        return rows
    pipes = [row for row in rows if row.family == "pipes" and _sizes(row, "pipe")[0] <= largest]
    return [row for row in pipes if _pipe_name(row.designation).schedule == (name.schedule or schedule)]


def _long_side_first(name: TradeName) -> tuple[float, ...]:
    if name.kind in ("pipe", "round"):
        return name.sizes
    return *sorted(name.sizes[:2], reverse=True), *name.sizes[2:]


def _starting_with(library: Library, name: TradeName) -> list[SectionRow]:
    sizes = _long_side_first(name)
    return [
        row
        for row in _rows(library, name)
        if len(sizes) <= len(known := _sizes(row, name.kind))
        and all(abs(a - b) < _ROUNDING for a, b in zip(sizes, known, strict=False))
    ]


def _can_lie_flat(row: SectionRow) -> bool:
    return row.shape == "rectangular_tube" and row.dimensions["d"] != row.dimensions["b"]


def trade_matches(library: Library, typed: str) -> list[SectionRow]:
    """The rows that a name could go on to mean. A tube typed with its short side first is offered both ways."""
    name = read_trade_name(typed)
    if name is None or not (name.kind or len(name.sizes) > 1):
        return []
    rows, is_turned = _starting_with(library, name), name.sizes != _long_side_first(name)
    if not (is_turned or name.flat):
        return rows
    return [each for row in rows for each in ((row, laid_flat(row)) if _can_lie_flat(row) else (row,))]


def read_trade_section(library: Library, typed: str) -> Reading | None:
    """None if this is no name of a tube, a pipe or an angle."""
    name = read_trade_name(typed)
    if name is None or not name.sizes or not (name.kind or len(name.sizes) == 3):
        return None
    rows, unknown = _starting_with(library, name), f"{quoted(typed)} is not in the catalog."
    if not rows:
        nearest = _names(_nearest(library, name), "and")
        raise NotInCatalogError(f"{unknown} The nearest are {nearest}. {_BY_DIMENSIONS}")
    if not name.kind:
        raise InputError(f"{quoted(typed)} does not say what shape it is. Type {_names(rows)}.")
    row, read = rows[0], f"{quoted(typed)} is read as {rows[0].designation}"
    if name.schedule or name.weight:
        return Reading(row)
    if name.kind == "pipe" and len(name.sizes) == 1:
        standard = _starting_with(library, name._replace(weight="standard"))
        if not standard:
            raise InputError(f"Give the schedule of {quoted(typed)}. Type {_names(rows)}.")
        assumed = f"{quoted(typed)} gives no schedule, so it is read as standard pipe, {standard[0].designation}."
        return Reading(standard[0], assumed)
    if name.sizes != _long_side_first(name) and not name.flat:
        raise InputError(_which_way(typed, rows))
    if len(name.sizes) < len(_sizes(row, name.kind)):
        raise InputError(f"Give every size of {quoted(typed)}, with its thickness last, such as {_names(rows[:4])}.")
    if name.kind == "tube":
        row = laid_flat(row) if name.flat and _can_lie_flat(row) else row
        is_steel_name = typed.lstrip().lower().startswith(("hss", "ts"))
        return Reading(row, f"{read}, an aluminum tube with square corners and its full wall." * is_steel_name)
    if row.family == "square_end_angles" and name.kind == "angle":
        return Reading(row, f"{read}, a square-end angle, since no structural angle has that size.")
    return Reading(row)


def _names(rows: Sequence[SectionRow], conjunction: str = "or") -> str:
    return listed((row.designation for row in rows), conjunction)


def _which_way(typed: str, rows: Sequence[SectionRow]) -> str:
    name, size = rows[0].designation, rows[0].dimensions
    if rows[0].shape == "angle":
        return (
            f"Which leg of {quoted(typed)} is upright? Type {name} for the long leg. "
            "For the short leg, choose an angle by its dimensions."
        )
    walls = " The last size is the wall." * (len(rows) > 1)
    return (
        f"Which way does {quoted(typed)} stand? Type “{name}” if it is {size['d']:g} in deep, "
        f"or “{name} flat” if it is {size['b']:g} in deep.{walls}"
    )


def _nearest(library: Library, name: TradeName) -> list[SectionRow]:
    """Of the same shape, by the ratios of their sizes."""

    def distance(row: SectionRow) -> float:
        pairs = zip(_long_side_first(name), _sizes(row, name.kind), strict=False)
        return sum(abs(log(max(a, 1e-3) / b)) for a, b in pairs)

    return sorted(_rows(library, name) or _rows(library, TradeName(name.kind, ())), key=distance)[:3]
