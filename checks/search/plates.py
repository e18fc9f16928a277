"""Keeps a plate, the fasteners in it and the post on it in proportion while one of them changes."""

from math import ceil
from typing import NamedTuple

from checks.inputs import Amount
from checks.search.entries import Edits, Entry, Scope, size_of
from checks.search.stock import MM, written
from materials.shapes.section import Section
from materials.units import NUMBER

ROOM_FOR_NUTS = 2.5  # In inches: a weld and a washer on each side of a post. More than this need not be kept.


class Line(NamedTuple):
    """The names of the inputs that lay out a line of fasteners."""

    spacing: str
    counted_by: str  # Empty where there are always two.
    part: str  # The dimension that holds the line.
    axis: str = ""  # Of the post's section, whose depth lies along the line.


_LINES = (
    Line("pitch", "columns", "plate_width", "y"),
    Line("gage", "rows", "plate_depth", "x"),
    Line("anchors_along", "", "plate_width", "y"),
    Line("anchors_across", "", "plate_depth", "x"),
    Line("anchor_spacing", "anchors", "length"),
    Line("fastener_spacing", "fasteners", "length"),
)


def _gaps(scope: Scope, line: Line) -> float:
    field = scope.declared.fields().get(line.counted_by)
    return (size_of(scope.raw.get(line.counted_by), NUMBER) or field.default) - 1 if isinstance(field, Amount) else 1


def surrounds_a_post(entry: Entry) -> bool:
    return any(entry.key == line.spacing and line.axis and entry.scope.typed(line.part) for line in _LINES)


def keeping_the_edges(entry: Entry, old: float, new: float, system: str) -> Edits:
    """A plate grows or shrinks with the line of fasteners in it."""
    scope = entry.scope
    for line in _LINES:
        if entry.key in (line.spacing, line.counted_by) and (size := size_of(scope.raw.get(line.part))):
            each = _gaps(scope, line) if entry.key == line.spacing else size_of(scope.raw.get(line.spacing)) or 0
            growth = (new - old) * each
            # A clip holds two lines, and the other may need its whole length.
            if growth > 0 or (growth < 0 and line.axis and size + growth > 0):
                return {(*scope.path, line.part): written(size + growth, system)}
    return {}


def clear_of_the_post(scope: Scope, old: Section, new: Section, system: str) -> Edits:
    """Anchors move out with a larger post, so that its nuts have the room that they had."""
    edits: Edits = {}
    step = 5 * MM if system == "si" else 0.25
    for line in _LINES:
        spacing, size = (size_of(scope.raw.get(name)) for name in (line.spacing, line.part))
        if not (line.axis and spacing and size and (gaps := _gaps(scope, line))):
            continue
        was, now = (getattr(section, line.axis).depth for section in (old, new))
        needed = now + min(gaps * spacing - was, ROOM_FOR_NUTS)
        if needed > gaps * spacing + 1e-9:
            wider = step * ceil(needed / gaps / step - 1e-9)
            edits[*scope.path, line.spacing] = written(wider, system)
            edits[*scope.path, line.part] = written(size + gaps * (wider - spacing), system)
    return edits
