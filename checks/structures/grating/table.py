"""The load and deflection table of gratings, over bar sizes and spans."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from checks.sheet import Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.grating.statics import RATING_DIMENSIONS, Grating, Rating, check_bar, greatest_span, rate
from materials.units import LENGTH, LINE_LOAD, PRESSURE, Dimension, Units


class TableRow(NamedTuple):
    grating: Grating
    L_max: float
    ratings: dict[float, Rating | None]  # By span. None is not covered.


def _row(sheet: Sheet, grating: Grating, spans: Sequence[float]) -> TableRow:
    scratch = Sheet(sheet.basis)
    # A bar's strength depends on the span only where that is shorter than the spacing of the cross bars.
    braced = {span: min(span, grating.cross_bar_spacing) for span in spans}
    strengths = {L_b: check_bar(scratch, grating, L_b) for L_b in set(braced.values())}
    ratings = {
        span: rate(scratch, grating, strength, span) if (strength := strengths[L_b]) else None
        for span, L_b in braced.items()
    }
    return TableRow(grating, greatest_span(scratch, grating), ratings)


def _number(units: Units, value: float, dimension: Dimension, digits: int = 3) -> str:
    return units.number(units.to_familiar(value, dimension), digits)


def _cell(units: Units, rating: Rating | None, dimension: Dimension, too_long: bool) -> str:
    if rating is None:
        return "not covered"
    load, deflection = rating[:2] if dimension is PRESSURE else rating[2:]
    digits = 4 if units.to_familiar(load, dimension) >= 1000 else 3
    return f"{_number(units, load, dimension, digits)}{'*' * too_long} ({_number(units, deflection, LENGTH)})"


def _json(units: Units, row: TableRow) -> list[dict[str, Any]]:
    sizes = {"bar_depth": row.grating.d, "bar_thickness": row.grating.t, "Lmax": row.L_max}
    return [
        {name: units.to_coherent(size, LENGTH) for name, size in (sizes | {"span": span}).items()}
        | dict(zip(Rating._fields, map(units.to_coherent, rating, RATING_DIMENSIONS), strict=True))
        for span, rating in row.ratings.items()
        if rating
    ]


def write_table(sheet: Sheet, gratings: Sequence[Grating], spans: Sequence[float]) -> None:
    units, rows = sheet.units, [_row(sheet, grating, spans) for grating in gratings]
    sheet.data["table"] = [cell for row in rows for cell in _json(units, row)]
    length = units.familiar(LENGTH)
    sheet.say(
        "Each bar is worked out as above. The columns are spans, and the deflection under each load is in parentheses. "
        "Sizes are in {length}. A star marks a span beyond $L_max$.",
        length=length,
    )
    headers: list[Value] = ["Bar", Prose("$L_max$"), *(_number(units, span, LENGTH, 4) for span in rows[0].ratings)]
    for title, dimension in (("Uniform load", PRESSURE), ("Load at midspan, for each unit of width", LINE_LOAD)):
        sheet.heading(f"{title}, {units.familiar(dimension)}", "")
        sheet.table(
            headers,
            [
                [
                    "\u00a0×\u00a0".join(_number(units, size, LENGTH, 4) for size in (row.grating.d, row.grating.t)),
                    units.number(int(units.to_familiar(row.L_max, LENGTH)), 6),
                    *(_cell(units, rating, dimension, span > row.L_max) for span, rating in row.ratings.items()),
                ]
                for row in rows
            ],
        )
