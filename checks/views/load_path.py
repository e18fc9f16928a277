"""A project's load path as a small diagram, with each calculation to the right of its sources."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checks.models import Calculation
from checks.reports.report import marked
from checks.storage.linking import ProjectLinks

_WIDTH, _HEIGHT, _ACROSS, _DOWN = 124, 38, 164, 48  # A box, and the steps between boxes.


class Box(NamedTuple):
    x: int
    y: int
    name: str
    title: str
    address: str
    status: str
    words: str


class LoadPath(NamedTuple):
    boxes: list[Box]
    lines: list[str]
    width: int
    height: int
    box_width: int = _WIDTH
    box_height: int = _HEIGHT


def _box(calculation: Calculation, column: int, row: int, stale: bool) -> Box:
    revision, title = calculation.current, marked(calculation.mark, calculation.title)
    status, words = (
        (revision.status, f"{revision.status_label} {revision.ratio}") if not stale else ("stale", "Out of date")
    )
    address = calculation.get_absolute_url()
    return Box(1 + column * _ACROSS, 1 + row * _DOWN, calculation.name, title, address, status, words)


def _line(source: Box, box: Box) -> str:
    (x_1, y_1), (x_2, y_2) = (source.x + _WIDTH, source.y + _HEIGHT // 2), (box.x, box.y + _HEIGHT // 2)
    bend = (_ACROSS - _WIDTH) // 2
    if x_2 - x_1 <= 2 * bend:
        return f"M{x_1} {y_1}C{x_1 + bend} {y_1} {x_2 - bend} {y_2} {x_2} {y_2}"
    lane = box.y + (_HEIGHT + _DOWN) // 2  # A line that passes a column runs between its rows.
    return (
        f"M{x_1} {y_1}C{x_1 + bend} {y_1} {x_1 + bend} {lane} {x_1 + 2 * bend} {lane}H{x_2 - 2 * bend}"
        f"C{x_2 - bend} {lane} {x_2 - bend} {y_2} {x_2} {y_2}"
    )


def load_path(links: ProjectLinks, calculations: Sequence[Calculation], stale: Mapping[int, str]) -> LoadPath | None:
    """None where nothing is linked."""
    linked = [each for each in calculations if links.sources_of(each)]
    if not linked:
        return None
    cells: dict[Calculation, tuple[int, int]] = {}
    free_rows: dict[int, int] = {}
    for calculation in links.in_order(linked)[0]:
        before = [cells[source] for source in links.sources_of(calculation) if source in cells]
        column, beside = max(before, key=lambda cell: cell[0], default=(-1, 0))
        row = max(beside, free_rows.get(column + 1, 0))
        cells[calculation], free_rows[column + 1] = (column + 1, row), row + 1
    boxes = {each: _box(each, *cell, each.pk in stale) for each, cell in cells.items()}
    lines = [_line(boxes[source], box) for each, box in boxes.items() for source in links.sources_of(each)]
    return LoadPath(list(boxes.values()), lines, max(free_rows) * _ACROSS + _WIDTH + 2, max(free_rows.values()) * _DOWN)
