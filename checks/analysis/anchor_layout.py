"""The geometry of anchors near edges: their rows, their groups, and the areas that they draw on."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import fsum, inf
from typing import NamedTuple

from materials.shapes.geometry import Box, Point, bounds

OUTWARD = {"left": (-1.0, 0.0), "bottom": (0.0, -1.0), "right": (1.0, 0.0), "top": (0.0, 1.0)}
_DIGITS = 6  # Anchors that agree to this many decimals of an inch lie in one line.


def outward(point: Point, side: str) -> float:
    """The component toward an edge."""
    n_x, n_y = OUTWARD[side]
    return point[0] * n_x + point[1] * n_y


def along(point: Point, side: str) -> float:
    """The component along an edge, which is x or y."""
    return point[1] if OUTWARD[side][0] else point[0]


def beside(side: str) -> tuple[str, str]:
    """The edges at the low and the high end of this one."""
    return ("bottom", "top") if OUTWARD[side][0] else ("left", "right")


class Slab(NamedTuple):
    """The plan of what holds the anchors. An edge that is far away lies at infinity."""

    left: float = -inf
    bottom: float = -inf
    right: float = inf
    top: float = inf

    @classmethod
    def around(cls, points: Sequence[Point], distances: Mapping[str, float | None]) -> "Slab":
        """`distances` run from the outer anchors."""
        left, bottom, right, top = bounds((tuple(points),))
        c = {side: distances.get(side) or inf for side in OUTWARD}
        return cls(left - c["left"], bottom - c["bottom"], right + c["right"], top + c["top"])

    @property
    def sides(self) -> list[str]:
        return [side for side, level in zip(OUTWARD, self, strict=True) if abs(level) < inf]

    def distance(self, points: Iterable[Point], side: str) -> float:
        """From an edge to the nearest of the points."""
        level: float = getattr(self, side) * sum(OUTWARD[side])
        return level - max(outward(point, side) for point in points)

    def least_distance(self, points: Sequence[Point]) -> float:
        return min(self.distance(points, side) for side in OUTWARD)

    def squares(self, points: Iterable[Point], reach: float) -> list[Box]:
        """One about each point, cut off at the edges."""
        left, bottom, right, top = self
        return [
            (max(x - reach, left), max(y - reach, bottom), min(x + reach, right), min(y + reach, top))
            for x, y in points
        ]


def merged(intervals: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    """The union, as intervals that do not overlap."""
    found: list[tuple[float, float]] = []
    for start, end in sorted(intervals):
        if found and start <= found[-1][1]:
            found[-1] = found[-1][0], max(found[-1][1], end)
        else:
            found.append((start, end))
    return found


def union_strips(boxes: Sequence[Box]) -> list[Box]:
    """The union, as upright strips that do not overlap."""
    xs = sorted({x for left, _, right, _ in boxes for x in (left, right)})
    return [
        (start, low, end, high)
        for start, end in pairwise(xs)
        for low, high in merged((bottom, top) for left, bottom, right, top in boxes if left <= start and end <= right)
    ]


def union_area(boxes: Sequence[Box]) -> float:
    return fsum((right - left) * (top - bottom) for left, bottom, right, top in union_strips(boxes))


def groups(points: Sequence[Point], members: Iterable[int], spacing: float) -> list[list[int]]:
    """The members that act together, being within `spacing` of one another along both axes."""
    waiting, found, limit = list(members), [], spacing * (1 + 1e-9)
    while waiting:
        group = [waiting.pop(0)]
        for index in group:  # It grows as it is walked.
            x, y = points[index]
            near = [i for i in waiting if abs(points[i][0] - x) <= limit and abs(points[i][1] - y) <= limit]
            group += near
            waiting = [i for i in waiting if i not in near]
        found.append(sorted(group))
    return found


def rows(points: Sequence[Point], members: Iterable[int], side: str) -> list[list[int]]:
    """The lines of anchors that run along an edge, the nearest first."""
    found: dict[float, list[int]] = {}
    for index in members:
        found.setdefault(round(-outward(points[index], side), _DIGITS), []).append(index)
    return [found[level] for level in sorted(found)]


def gaps(levels: Iterable[float]) -> list[float]:
    """Between neighboring lines of anchors."""
    stations = {round(level, _DIGITS): level for level in levels}
    return [after - before for before, after in pairwise(sorted(stations.values()))]


def eccentricity(points: Sequence[Point], forces: Sequence[float]) -> Point:
    """From the points' centroid to the resultant of their forces, along x and y, as magnitudes."""
    total = fsum(forces)
    if not total:
        return 0.0, 0.0
    e_x, e_y = (
        abs(fsum(level * (force / total - 1 / len(points)) for level, force in zip(levels, forces, strict=True)))
        for levels in zip(*points, strict=True)
    )
    return round(e_x, 12), round(e_y, 12)
