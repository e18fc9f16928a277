"""A model's walls gathered into plates, flat or curved, and what holds the edge of each.

Short walls between others, such as those of a bend, a jog or a groove, are part of a joint and support nothing.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations, pairwise
from math import acos, degrees, dist, radians

import numpy as np

from materials.shapes.extrusions.polygons import Array, cross, unit
from materials.shapes.extrusions.walls import Wall, Walls, groups, walls_at
from materials.shapes.geometry import Point

_FOLD = 20  # Degrees. Plates that meet at less are one plate.
_DEEP = 0.8  # Of a plate's width. What is shallower is a stiffener and no support (B.5.4.3).


@dataclass(frozen=True)
class Plate:
    path: tuple[Point, ...]
    walls: Walls  # Those that count for its thickness.
    radius: float = 0.0  # Zero if it is flat.

    @cached_property
    def width(self) -> float:
        return sum(dist(*step) for step in pairwise(self.path))

    @property
    def t(self) -> float:
        return min(wall.t for wall in self.walls)


@dataclass(frozen=True)
class Edge:
    plate: Plate
    side: int  # 0 or -1, as an index of its path.

    @property
    def node(self) -> Point:
        return self.plate.path[self.side]

    @property
    def far(self) -> "Edge":
        return Edge(self.plate, -1 - self.side)

    @property
    def path(self) -> tuple[Point, ...]:
        """The plate's path, from this edge."""
        return self.plate.path[:: -1 if self.side else 1]

    @cached_property
    def inward(self) -> Array:
        return unit(np.subtract(self.path[1 if self.plate.radius else -1], self.node))

    def turn(self, other: "Edge") -> float:
        """In degrees: 0 where the other plate carries straight on, and 90 at a square corner."""
        return degrees(acos(np.clip(-self.inward @ other.inward, -1, 1)))


def _bend(node: Point, before: Wall, after: Wall) -> float:
    """The signed turn at a node, in radians."""
    u, v = -before.leaving(node), after.leaving(node)
    return float(np.arctan2(cross(u, v), u @ v))


def _circle(points: Array) -> tuple[float, float]:
    """The radius of the circle that fits the points best, and the farthest that any strays from it."""
    points = points - points.mean(axis=0)
    *centre, constant = np.linalg.lstsq(np.column_stack([2 * points, np.ones(len(points))]), (points**2).sum(axis=1))[0]
    radius = float(np.sqrt(constant + np.dot(centre, centre)))
    return radius, float(np.abs(np.hypot(*(points - centre).T) - radius).max())


def _radius(path: list[Point], t: float) -> float:
    """Of the circle through the points; or, if they follow none, the greatest over the width of any buckle.

    Three points in a row would give a radius that changes with how the curve happened to be drawn.
    """
    points = np.array(path)
    radius, stray = _circle(points)
    if stray < 0.2 * t:
        return radius
    if path[0] == path[-1]:
        points = np.vstack([points[:-1], points])
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
    reach, places = 2 * np.sqrt(min(radius, along[-1]) * t), np.arange(len(points))
    return max(
        _circle(points[(np.abs(along - along[index]) <= reach) | (np.abs(places - index) <= 1)])[0]
        for index in places[1:-1]
    )


def _arcs(walls: Walls) -> list[Plate]:
    """Runs of three or more like walls that keep turning one way, in chords too short to buckle as flats."""
    meeting, arcs, used = walls_at(walls), [], set[Wall]()

    def onward(node: Point, wall: Wall, sense: int) -> Wall | None:
        if len(meeting[node]) != 2:
            return None
        following = next(other for other in meeting[node] if other != wall)
        short, long = sorted((wall.length, following.length))
        bend = sense * _bend(node, wall, following)
        alike = long < max(3 * short, 4 * wall.t) and abs(following.t / wall.t - 1) < 0.15
        return following if alike and 0.01 < bend < radians(35) and long * bend < 4 * wall.t else None

    for first in walls:
        for sense in (1, -1):
            path, run = [first.start, first.end], [first]
            for way in (sense, -sense):
                while (wall := onward(path[-1], run[-1], way)) and wall not in run and wall not in used:
                    path.append(wall.other(path[-1]))
                    run.append(wall)
                path.reverse()
                run.reverse()
            if len(run) >= 3 and first not in used:
                arc = Plate(tuple(path), tuple(run), _radius(path, first.t))
                if arc.width > radians(45) * arc.radius:
                    arcs.append(arc)
                    used.update(run)
    return arcs


def _carries_on(wall: Wall, meeting: dict[Point, list[Wall]]) -> bool:
    """Whether it is a step in the thickness of a straight plate."""
    return any(len(meeting[node]) == 2 and abs(_bend(node, *meeting[node])) < 0.01 for node in wall[:2])


def _turns_back(wall: Wall, meeting: dict[Point, list[Wall]]) -> bool:
    """Whether it is the base of a U, as a lip with a return is."""
    along = wall.leaving(wall.start)
    first, second = ([cross(along, other.leaving(node)) for other in meeting[node]] for node in wall[:2])
    return bool(np.outer(first, second).max() > 0.8)


class Layout:
    """The plates of a model, and the joints at which they meet."""

    def __init__(self, walls: Walls) -> None:
        meeting, longest = walls_at(walls), max(wall.length for wall in walls)
        arcs = _arcs(walls)
        self.plates = [arc for arc in arcs if arc.radius > 9 * arc.t or arc.width > radians(135) * arc.radius]
        bends = [wall for arc in arcs if arc not in self.plates for wall in arc.walls]
        flat = [wall for wall in walls if not any(wall in arc.walls for arc in arcs)]
        links = [
            wall
            for wall in flat
            if all(len(meeting[node]) > 1 for node in wall[:2])
            and wall.length < max(min(1.5 * wall.t, 0.5 * longest), min(12 * wall.t, 0.15 * longest))
            and not _carries_on(wall, meeting)
            and not (wall.length > 3 * wall.t and _turns_back(wall, meeting))
        ]
        links += bends
        self._join(list(meeting), links)
        self.plates += [Plate(wall[:2], (wall,)) for wall in flat + bends if wall not in links]
        self._pieces = self._by_joint()  # Before any are joined, so that a rib still finds the plate that it is on.
        while pair := next(self._in_one_plate(), None):
            first, second = pair
            self.plates = [plate for plate in self.plates if plate not in (first.plate, second.plate)]
            path = tuple(dict.fromkeys(first.path[::-1] + second.path))
            self.plates.append(Plate(path, first.plate.walls + second.plate.walls))

    def _join(self, nodes: list[Point], links: list[Wall]) -> None:
        """Links too many to be one joint give up their longest, which becomes a plate."""
        number = {node: index for index, node in enumerate(nodes)}
        while True:
            labels = groups(len(nodes), [(number[wall.start], number[wall.end]) for wall in links])
            self.joint = dict(zip(nodes, labels.tolist(), strict=True))
            spans = {label: np.ptp(np.array(nodes)[labels == label], axis=0).max() for label in set(labels)}
            wide = [wall for wall in links if spans[self.joint[wall.start]] > 16 * wall.t]
            if not wide:
                return
            links.remove(max(wide, key=lambda wall: wall.length))

    def _by_joint(self) -> dict[int, list[Edge]]:
        edges: dict[int, list[Edge]] = {}
        for edge in (Edge(plate, side) for plate in self.plates for side in (0, -1)):
            edges.setdefault(self.joint[edge.node], []).append(edge)
        return edges

    def whole(self, piece: Plate) -> Plate:
        """The plate that a neighbor has become part of."""
        return next(plate for plate in self.plates if piece.walls[0] in plate.walls)

    def neighbours(self, edge: Edge) -> list[Edge]:
        return [other for other in self._pieces[self.joint[edge.node]] if other.path[:2] != edge.path[:2]]

    def crossing(self, edge: Edge) -> list[Edge]:
        """The neighbors that stand out of its plane. A tangent arc does, by turning."""
        return [
            other
            for other in self.neighbours(edge)
            if other.plate.radius or edge.plate.radius or _FOLD <= edge.turn(other) <= 180 - _FOLD
        ]

    def offsets(self, edge: Edge) -> Array:
        """How far all that hangs from an edge stands out of its plane, to each side. Infinite if it closes a cell."""
        here, offsets = self.joint[edge.node], [0.0]
        seen, pending = {here}, self.crossing(edge)
        while pending:
            start = pending.pop()
            there = self.joint[start.far.node]
            if start.plate.walls[0] in edge.plate.walls or there == self.joint[edge.far.node]:
                return np.array([-np.inf, np.inf])
            offsets += cross(edge.inward, np.subtract(start.path, edge.node)).tolist()
            if there not in seen:
                seen.add(there)
                pending += self.neighbours(start.far)
        return np.array([min(offsets), max(offsets)])

    def is_supported(self, edge: Edge, width: float) -> bool:
        """By a cell, by something deep, or by a flange that stands out on both sides."""
        low, high = self.offsets(edge)
        return bool(high - low > _DEEP * width or min(-low, high) > 0.1 * width)

    def _in_one_plate(self) -> Iterator[tuple[Edge, Edge]]:
        """Flat plates in line, with nothing between them but a step or a rib. Ribs are given no credit."""
        pairs = (pair for edges in self._by_joint().values() for pair in combinations(edges, 2))

        def plainest(pair: tuple[Edge, Edge]) -> tuple[int, float]:
            return len(self.neighbours(pair[0])), dist(pair[0].node, pair[1].node)

        for first, second in sorted(pairs, key=plainest):
            plates = first.plate, second.plate
            if plates[0] == plates[1] or any(plate.radius for plate in plates) or first.turn(second) >= _FOLD:
                continue
            if dist(first.far.node, second.far.node) < 0.85 * (plates[0].width + plates[1].width):
                continue  # Slight folds have added up to a curl.
            if len(self.neighbours(first)) == 1:
                yield first, second
                continue
            width = max(plate.width for plate in plates)
            depth = max(np.ptp(self.offsets(edge)) for edge in (first, second))
            # Two outstands lean on whatever lies between them, as the halves of a tee's flange do.
            outstands = not any(self.is_supported(edge.far, edge.plate.width) for edge in (first, second))
            if depth <= (0.25 if outstands else _DEEP) * width and (
                self.neighbours(first.far) or self.neighbours(second.far)
            ):
                yield first, second


@lru_cache(maxsize=64)
def layout_of(walls: Walls) -> Layout:
    return Layout(walls)


def fold_lines(walls: Walls) -> set[Point]:
    """The nodes at which a plate meets another at an angle."""
    layout = layout_of(walls)
    edges = (Edge(plate, side) for plate in layout.plates for side in (0, -1))
    return {edge.node for edge in edges if layout.crossing(edge) and edge.node != edge.far.node}
