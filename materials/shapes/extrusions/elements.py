"""The plates of a centerline model as the standard's elements, with widths measured on the outline."""

from dataclasses import replace
from math import cos, dist, pi, radians, sin, tan
from typing import NamedTuple

import numpy as np

from materials.shapes.extrusions.plates import Edge, Layout, Plate, layout_of
from materials.shapes.extrusions.polygons import Array, Gauge, trend, unit
from materials.shapes.extrusions.walls import Walls, point
from materials.shapes.geometry import Outline, Point
from materials.shapes.section import CurvedElement, Element, FlatElement, Lip

_LONGEST_TOE = 4  # Thicknesses of a fillet or a bend that count (B.5.1).


class _Margins(NamedTuple):
    """Distances into a plate from the node at its edge."""

    face: float = 0.0  # Of what supports it.
    toe: float = 0.0  # Of the fillet.
    back: float = 0.0  # Of the support's far face.


class _Faces:
    """The two faces of a flat plate, as straight lines."""

    def __init__(self, gauge: Gauge, start: Point, end: Point) -> None:
        self.gauge, self.start = gauge, np.array(start)
        self.direction, self.length = unit(np.subtract(end, start)), dist(start, end)
        self.stations = np.linspace(0.15, 0.85, 21) * self.length
        self.lines = [trend(self.stations, face) for face in gauge.faces(self.start, self.direction, self.stations)]

    def thickness(self, station: float) -> float:
        return sum(offset + slope * station for offset, slope in self.lines)

    def proud(self, stations: Array) -> Array:
        """How far each face of the outline stands beyond its line."""
        found = self.gauge.faces(self.start, self.direction, stations)
        return np.array(found) - [offset + slope * stations for offset, slope in self.lines]


def _margins(layout: Layout, gauge: Gauge, edge: Edge) -> _Margins:
    crossing, t = layout.crossing(edge), edge.plate.t
    flats = [other for other in crossing if not other.plate.radius]
    if not flats:
        # Of a wide bend only 4t counts, and the rest adds to the flat's width.
        arcs = (other.plate for other in crossing if not edge.plate.radius)
        tangent = max((arc.radius * tan(min(arc.width / arc.radius, pi / 2) / 2) for arc in arcs), default=0)
        return _Margins(toe=min((_LONGEST_TOE + 0.5) * t - tangent, 0))

    def inner_and_outer(other: Edge) -> tuple[float, float]:
        turn, t_other = radians(edge.turn(other)), max(wall.t for wall in other.plate.walls)
        centre = float(np.subtract(other.node, edge.node) @ edge.inward)
        return centre + np.clip((t_other - t * cos(turn)) / max(2 * sin(turn), 1e-9), 0, t_other), centre - t_other / 2

    face, back = max(map(inner_and_outer, flats))
    faces = _Faces(gauge, edge.node, edge.far.node)
    face = min(face, 0.4 * faces.length)
    on_the_lines = np.mean(np.abs(faces.proud(faces.stations)) < 0.01 * t)
    if on_the_lines < 0.8 or faces.thickness(faces.length / 2) < t / 2:  # It steps or kinks, so take its first wall.
        faces = _Faces(gauge, *edge.path[:2])
    stations = np.linspace(max(face, 0), max(face + _LONGEST_TOE * t, 0), 81)
    met = (faces.proud(stations).max(axis=0) < 0.003 * t) | (stations > 0.5 * faces.length)
    toe = stations[max(met.argmax() - 1, 0) if met.any() else -1]
    return _Margins(float(face), float(min(toe, face + _LONGEST_TOE * t)), back)


def _thickness(plate: Plate, faces: _Faces, root: float, tip: float) -> tuple[float, float, float]:
    """Its average, the one that sets its slenderness, and its taper from root to tip."""
    mean = sum(wall.t * wall.length for wall in plate.walls) / sum(wall.length for wall in plate.walls)
    middles = (float((np.mean(wall[:2], axis=0) - faces.start) @ faces.direction) for wall in plate.walls)
    even = all(abs(faces.thickness(at) / wall.t - 1) < 0.02 for at, wall in zip(middles, plate.walls, strict=True))
    t_root, t_tip = faces.thickness(root), faces.thickness(tip)
    if len(plate.walls) > 2 and even and 1.02 < max(t_root, t_tip) / max(min(t_root, t_tip), 1e-9) <= 3:
        return (t_root + t_tip) / 2, (t_root + t_tip) / 2, max(t_root / t_tip - 1, 0)
    return mean, plate.t, 0.0


def _flat(layout: Layout, gauge: Gauge, plate: Plate, root: Edge, supported_edges: int) -> FlatElement:
    faces = _Faces(gauge, root.node, root.far.node)
    near, far = (_margins(layout, gauge, edge) for edge in (root, root.far))
    t, t_least, taper = _thickness(plate, faces, near.toe, faces.length - far.toe)
    direction = faces.direction
    start, end = root.node + max(near.face, 0) * direction, root.far.node - max(far.face, 0) * direction
    for i in (0, 1):  # A flange that is all but level, such as a sloped one, is in uniform compression.
        if abs(start[i] - end[i]) < min(0.75 * t, 0.15 * dist(start, end)):
            start[i] = end[i] = (start[i] + end[i]) / 2
    # A plate that steps in thickness keeps its area, and takes the slenderness of its thinnest part.
    b = max(plate.width - near.toe - far.toe, 0.1 * t) * t / t_least
    depth = faces.length - (near.back + far.back if supported_edges == 2 else 0)
    return FlatElement("", point(start), point(end), t, b, supported_edges, depth, taper=taper * (supported_edges == 1))


def _supports(layout: Layout, plate: Plate) -> tuple[Edge, int]:
    """The edge that is best held, and how many are supported."""
    edges = Edge(plate, 0), Edge(plate, -1)
    firm = [edge for edge in edges if layout.is_supported(edge, plate.width)]
    # With nothing firmer, a plate spans between like flanges, as a channel's web does. A much lesser one is a lip.
    depths = {edge: float(np.ptp(layout.offsets(edge))) for edge in edges if layout.crossing(edge)}
    held = firm or [edge for edge, depth in depths.items() if depth >= 0.6 * max(depths.values())]
    # Else it hangs on a step or a hairpin, and the whole of it is taken as an outstand.
    return (held or sorted(edges, key=lambda edge: not layout.neighbours(edge)))[0], max(len(held), 1)


def _lip(layout: Layout, edge: Edge, t: float, flats: dict[Plate, FlatElement]) -> Lip | None:
    """The widest straight flat that stands on this edge. A return on it adds only to its depth."""
    candidates = [other for other in layout.crossing(edge) if layout.whole(other.plate) in flats]
    if not candidates:
        return None
    stiffener = max(candidates, key=lambda other: other.plate.width)
    element, depth = flats[layout.whole(stiffener.plate)], float(np.abs(layout.offsets(edge)).max())
    t_lip = t if abs(element.t / t - 1) < 0.01 else element.t  # A drawing's rounding must not disqualify it.
    return Lip(min(element.b, stiffener.plate.width), t_lip, depth - t / 2, round(edge.turn(stiffener), 1))


def _like_its_twins(element: Element, elements: list[Element]) -> Element:
    """Flats that differ only by a drawing's rounding take the most slender one's sizes, and are worked out once."""

    def sizes(flat: FlatElement) -> list[float]:
        return [flat.supported_edges, flat.b, flat.t, 1 + flat.taper, *(flat.lip[:4] if flat.lip else [0] * 4)]

    if not isinstance(element, FlatElement):
        return element
    flats = (other for other in elements if isinstance(other, FlatElement))
    twins = (flat for flat in flats if np.allclose(sizes(flat), sizes(element), rtol=0.004))
    worst = max(twins, key=lambda flat: flat.b / flat.t)
    return replace(element, b=worst.b, t=worst.t, lip=worst.lip, taper=worst.taper)


def _ordinal(number: int) -> str:
    return f"{number}{'th' if 10 < number % 100 < 14 else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def elements_of(outline: Outline, walls: Walls) -> tuple[Element, ...]:
    """Numbered from the top down."""
    layout, gauge = layout_of(walls), Gauge(outline)
    supports = {plate: _supports(layout, plate) for plate in layout.plates}
    # B.5.4.5 is for curved plates that are held on both edges. Any other is taken as flat, which is weaker.
    flats = {
        plate: _flat(layout, gauge, plate, *supports[plate])
        for plate in layout.plates
        if not plate.radius or supports[plate][1] == 1
    }
    elements = list[Element]()
    for plate, (root, count) in supports.items():
        if plate in flats:
            lip = _lip(layout, root.far, flats[plate].t, flats) if count == 1 and not plate.radius else None
            elements.append(replace(flats[plate], lip=lip))
        else:
            area = sum(wall.length * wall.t for wall in plate.walls)
            elements.append(CurvedElement("", plate.radius, plate.t, area, plate.path))
    elements.sort(key=lambda element: tuple(np.round(np.mean(element.path, axis=0)[::-1] * [-1, 1], 2)))
    return tuple(
        replace(_like_its_twins(element, elements), name=f"{_ordinal(number)} plate")
        for number, element in enumerate(elements, 1)
    )
