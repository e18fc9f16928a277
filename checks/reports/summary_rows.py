"""The rows of a report's summary, and their markup."""

from html import escape
from typing import NamedTuple

from checks.sheet import Status


class Row(NamedTuple):
    """One limit state in the summary. `outcome` is pass, fail, not_covered or no_loads."""

    title: str
    clause: str
    required: str
    available: str
    ratio: str
    bar: int
    outcome: str
    governs: bool = False

    @property
    def bar_svg(self) -> str:
        colour = "#b3261e" if self.outcome == Status.FAIL else "#2c7a4b"
        return (
            '<svg viewBox="0 0 100 7" width="100" height="7" aria-hidden="true">'
            f'<rect width="100" height="7" fill="#e4e8ed"/><rect width="{self.bar}" height="7" fill="{colour}"/></svg>'
        )


class Group(NamedTuple):
    title: str
    loaded: bool
    rows: list[Row]
    least: Row | None  # None where a limit state is not covered, unless another governs the whole calculation.

    @property
    def rows_html(self) -> str:
        """In a template, these rows would take a tenth of a live recompute."""
        return "".join(map(self._row_html, self.rows))

    @property
    def close_rows_html(self) -> str:
        """With the group's title in a first column and each clause beside its title, which saves room."""
        first = f'<th rowspan="{len(self.rows)}">{escape(self.title)}</th>'
        return "".join(self._row_html(row, "" if place else first) for place, row in enumerate(self.rows))

    def _row_html(self, row: Row, first: str | None = None) -> str:
        # The close form is only printed. There a plain box is much quicker than a drawing; a page forbids its style.
        bar = row.bar_svg if first is None else f'<div style="width:{row.bar}%"></div>'
        marked = " governs" if row.governs or (not self.loaded and row == self.least) else ""
        numbers = (row.required, row.available, row.ratio) if self.loaded else (row.available,)
        cells = "".join(f'<td class="n">{escape(number)}</td>' for number in numbers)
        cells += f'<td class="bar">{bar if row.ratio else ""}</td>' if self.loaded else ""
        names = f"<td>{escape(row.title)}</td><td>{escape(row.clause)}</td>"
        if first is not None:
            names = f"<td>{escape(row.title)}{f' ({escape(row.clause)})' if row.clause else ''}</td>"
        return f'<tr class="{row.outcome}{marked}">{first or ""}{names}{cells}</tr>\n'
