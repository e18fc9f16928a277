"""Finds the wall that each hole of a member passes through."""

from itertools import pairwise
from math import dist, isclose

from checks.codes.members.net_section import PlacedHole
from materials.shapes.geometry import Point
from materials.shapes.section import Section

_NEAR = 0.1  # in. A center may be measured to a face of the wall, and roughly.


def _foot(point: Point, start: Point, end: Point) -> Point:
    (x, y), (x_0, y_0), (x_1, y_1) = point, start, end
    share = min(max(((x - x_0) * (x_1 - x_0) + (y - y_0) * (y_1 - y_0)) / dist(start, end) ** 2, 0), 1)
    return x_0 + share * (x_1 - x_0), y_0 + share * (y_1 - y_0)


def place_hole(section: Section, center: Point, thickness: float) -> PlacedHole | None:
    """None if the center is clear of the metal. A `thickness` of zero stands for that of the wall."""
    if section.is_solid:
        return _in_solid(section, center, thickness or section.thicknesses[0])
    walls = [(element, *ends) for element in section.elements for ends in pairwise(element.path) if dist(*ends)]
    if not walls:
        return None
    element, start, end = min(walls, key=lambda wall: dist(center, _foot(center, *wall[1:])))
    foot, length = _foot(center, start, end), dist(start, end)
    if dist(center, foot) > element.t + _NEAR:
        return None
    along = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return PlacedHole(foot, along, max(thickness, element.t), element)


def _in_solid(section: Section, center: Point, t: float) -> PlacedHole | None:
    (x, y), width, depth = center, section.y.depth, section.x.depth
    if abs(x) > width / 2 + _NEAR or abs(y) > depth / 2 + _NEAR:
        return None
    through_x, through_y = (isclose(t, side, rel_tol=0.01) for side in (width, depth))
    if through_x != through_y:
        return PlacedHole((0.0, y), (0.0, 1.0), t) if through_x else PlacedHole((x, 0.0), (1.0, 0.0), t)
    return PlacedHole(center, None, t)
