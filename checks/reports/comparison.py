"""The comparison of editions, as a table and a chart."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checks.sheet import Edition
from checks.sheet.comparison import LEAST, Comparison, Line
from materials.drawing.canvas import ACCENT, DARK_METAL, FAINT, INK, Canvas
from materials.errors import listed
from materials.units import NUMBER, format_ratio

_COLOURS = ("#b9892f", DARK_METAL, "#6fa0cf", ACCENT)
_BAR, _WIDTH = 13, 300  # Pixels.


class Column(NamedTuple):
    name: str
    verdict: str
    outcome: str


class Cell(NamedTuple):
    value: str = ""
    change: str = ""
    clause: str = ""


class Row(NamedTuple):
    title: str
    cells: list[Cell]


class Group(NamedTuple):
    title: str
    rows: list[Row]
    closes_with_least: bool


@dataclass(frozen=True)
class ComparisonReport:
    """All of it is plain text, but for the charts."""

    comparison: Comparison

    @property
    def caption(self) -> str:
        own = self.comparison.own.short
        if "Values" in self._shown:
            return f"Each result, with its change from {own}."
        return f"Each available strength or sum of ratios, with its change from {own} and the clause behind it."

    @cached_property
    def columns(self) -> list[Column]:
        columns = []
        for edition, result in self.comparison.results.items():
            ratio = f", ratio {format_ratio(result.ratio)}" if result.ratio else ""
            verdict = self.comparison.obstacle(edition) or result.status.label + ratio
            columns.append(Column(edition.short, verdict, "not_covered" if result.errors else result.status))
        return columns

    @cached_property
    def _shown(self) -> dict[str, list[Line]]:
        """What is loaded; or, where nothing is, everything."""
        lines, groups = self.comparison.lines, dict[str, list[Line]]()
        for line in [line for line in lines if line.loaded] or lines:
            groups.setdefault(line.group, []).append(line)
        return groups

    def _cell(self, line: Line, edition: Edition) -> Cell:
        comparison = self.comparison
        if not (entry := line.entries.get(edition)):
            return Cell()
        if entry.amount is None:
            return Cell("not covered", "", entry.clause)
        units, change = comparison.results[comparison.own].units, comparison.change(line, edition)
        value = format_ratio(entry.amount) if line.dimension is NUMBER else units.show(entry.amount, line.dimension, 3)
        if change is None or edition is comparison.own:
            return Cell(value, "", entry.clause)
        return Cell(value, f"{change:+.1f}%".replace("-", "−") if round(change, 1) else "0%", entry.clause)

    @cached_property
    def groups(self) -> list[Group]:
        editions = self.comparison.results
        return [
            Group(
                title,
                [Row(line.title, [self._cell(line, edition) for edition in editions]) for line in lines],
                lines[-1].id.endswith(f".{LEAST}"),
            )
            for title, lines in self._shown.items()
        ]

    @property
    def reasons(self) -> list[str]:
        """What the other editions do not cover, assume in its place, or have not confirmed."""
        lines, found = [line for group in self._shown.values() for line in group], []
        for edition, result in self.comparison.results.items():
            if edition is not self.comparison.own:
                reasons = [entry.reason for line in lines if (entry := line.entries.get(edition)) and entry.reason]
                if result.data.get("bridge_values_stand_in"):
                    reasons.append("Its bridge values are a conservative stand-in, and are not its building values.")
                if result.unconfirmed:
                    reasons.append(f"Not confirmed against the printed standard: {listed(result.unconfirmed, 'and')}.")
                found += [f"{edition.short}: {reason}" for reason in dict.fromkeys(reasons)]
        return found

    @property
    def charts(self) -> list[str]:
        """One for each group of strengths, to one scale."""
        charts = []
        for title, lines in self._shown.items():
            strengths = [line for line in lines if line.dimension is not NUMBER]
            if len({line.dimension for line in strengths}) == 1 and title != "Values":
                charts.append(self._chart(title, strengths))
        return charts

    def _chart(self, title: str, lines: list[Line]) -> str:
        canvas, y = Canvas(f"{title}, in each edition"), 0.0
        greatest = max(entry.amount or 0 for line in lines for entry in line.entries.values())
        canvas.text((-260, _BAR * 1.4), title, "start")
        for line in lines:
            canvas.text((-260, y), line.title, "start", FAINT)
            for edition, colour in zip(self.comparison.results, _COLOURS, strict=True):
                if entry := line.entries.get(edition):
                    length, cell = _WIDTH * (entry.amount or 0) / greatest, self._cell(line, edition)
                    low, high = y - _BAR / 2 + 1, y + _BAR / 2 - 1
                    canvas.shape([(0, low), (length, low), (length, high), (0, high)], fill=colour, stroke="none")
                    canvas.text((-5, y), edition.short[-4:], "end", INK)
                    canvas.text((length + 5, y), f"{cell.value} {cell.change}", "start")
                    y -= _BAR
            y -= _BAR / 2
        canvas.text((_WIDTH + 120, 0), "")  # Every chart has one width, so that their bars start in line.
        return canvas.svg()
