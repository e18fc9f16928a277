"""Span tables as they are printed, and as the JSON lists them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from checks.sheet import LimitState, Sheet, Status
from checks.sheet.prose import Value
from checks.structures.beams import greatest, keep_the_worst
from checks.structures.beams.greatest_span import Reach
from checks.structures.beams.solution import take_in
from materials.units import NUMBER, PRESSURE, SPAN, Quantity, Units, unit_size

STEPS = {"us": 1.0, "si": 10 * unit_size("mm")}  # Spans are rounded down to these.

# A cell's mark and its meaning, by the first of these that is a part of the id of what governs.
_MARKS = {
    "longest": ("+", "longest listed"),
    "not_covered": ("NC", "not covered"),
    "deflection": ("D", "deflection"),
    "torsion": ("T", "torsion"),
    "warping": ("T", "torsion"),
    "crippling": ("C", "web crippling"),
    "combined.shear": ("BV", "bending with shear"),
    "combined.axial_flexure": ("BB", "bending about both axes"),
    "shear": ("V", "shear"),
    ".ltb": ("LT", "lateral-torsional buckling"),
    ".interaction": ("LT", "lateral-torsional buckling"),
    "local_buckling": ("LB", "local buckling"),
    "": ("B", "bending"),
}


class Cell(NamedTuple):
    spacing: float
    pressure: float
    span: float  # 0 if none passes.
    reach: Reach

    @property
    def governing(self) -> str:
        """The id of what stops a longer span."""
        if not self.reach.beyond:
            return "longest"
        result = self.reach.beyond.result
        return result.governing.id if result.governing and result.status is Status.FAIL else "not_covered"

    @property
    def mark(self) -> tuple[str, str]:
        return next(mark for part, mark in _MARKS.items() if part in self.governing)

    def text(self, units: Units) -> str:
        feet, inches = divmod(round(self.span), 12)
        span = f"{feet}′-{inches}″" if units.system == "us" else units.show(self.span, SPAN, 5)
        return f"{span if self.span else 'none'}\u00a0{self.mark[0]}"

    def to_json(self, units: Units) -> dict[str, Any]:
        return {
            "spacing": units.to_coherent(self.spacing, SPAN),
            "pressure": units.to_coherent(self.pressure, PRESSURE),
            "span": round(units.to_coherent(self.span, SPAN), 6) or None,
            "governing": self.governing,
            "governs": self.mark[1],
        }


def write_tables(sheet: Sheet, tables: Sequence[tuple[str, list[list[Cell]]]], loads: dict[str, str]) -> None:
    """Each is a section's name and its rows. `loads` says what those of the `columns` are, and what `others` act."""
    for name, rows in tables:
        with sheet.part(f"Greatest spans, {name}"):
            headers: list[Value] = ["Spacing", *(Quantity(cell.pressure, PRESSURE) for cell in rows[0])]
            body: list[list[Value]] = [
                [Quantity(row[0].spacing, SPAN), *(cell.text(sheet.units) for cell in row)] for row in rows
            ]
            sheet.say("The loads of the columns are {columns}.", columns=loads["columns"])
            if loads["others"]:
                sheet.say("Every cell also takes {others}.", others=loads["others"])
            sheet.table(headers, body)
            marks = sorted({cell.mark for row in rows for cell in row})
            sheet.say("What governs: {marks}.", marks="; ".join(f"{mark}, {meaning}" for mark, meaning in marks))
    cells = [(name, cell) for name, rows in tables for row in rows for cell in row]
    sheet.data["span_table"] = [{"section": name, **cell.to_json(sheet.units)} for name, cell in cells]
    sheet.data["span_table_loads"] = loads
    for name, cell in cells:
        title = f"{name} at {sheet.units.show(cell.spacing, SPAN)}, {sheet.units.show(cell.pressure, PRESSURE)}"
        if cell.span:
            sheet.answers[title] = Quantity(cell.span, SPAN)
    _judge(sheet, [cell.reach for _, cell in cells])


def _judge(sheet: Sheet, reaches: list[Reach]) -> None:
    """The verdict is on the spans that are listed; or, if none is, on the shortest that were tried."""
    tried = [found for reach in reaches for found in reach.tried]
    for found in tried:
        take_in(sheet, found)
        sheet.gaps += found.result.not_covered if found.result.status is Status.NOT_COVERED else ()
    judged = [reach.passing for reach in reaches if reach.passing] or tried
    if worst := greatest(found.result.governing for found in judged if found.result.governing):
        title = "The span with the greatest ratio"
        sheet.limit_states.append(
            LimitState("table.worst_cell", "Span table", title, worst.clause, 1.0, worst.ratio, NUMBER)
        )
    keep_the_worst(sheet)
