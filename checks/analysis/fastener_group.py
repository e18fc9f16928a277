"""The elastic method: a rigid plate on equal fasteners, which turns about their centroid."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from math import dist, fsum, hypot, inf
from typing import NamedTuple

from materials.shapes.geometry import Point

_NOISE = 1e-10  # Of a length, force or moment that rounding has left where there is none.


class GroupLoads(NamedTuple):
    """Forces on the plate at one point, and couples. `M_x` and `M_y` compress the +y and +x sides."""

    at: Point
    V_x: float = 0.0
    V_y: float = 0.0
    P: float = 0.0
    T: float = 0.0  # In the plane, counterclockwise.
    M_x: float = 0.0
    M_y: float = 0.0
    z: float = 0.0  # How far from the plane the shears act.


class Pattern(NamedTuple):
    """Fasteners of unit area. The second moments are about their centroid."""

    points: tuple[Point, ...]
    centroid: Point
    I_x: float
    I_y: float
    I_xy: float

    @property
    def J(self) -> float:
        return self.I_x + self.I_y

    @property
    def in_line(self) -> bool:
        return self.I_x * self.I_y - self.I_xy**2 <= 1e-9 * self.J**2

    def offset(self, point: Point) -> Point:
        return denoised(point[0] - self.centroid[0]), denoised(point[1] - self.centroid[1])


class FastenerForce(NamedTuple):
    """A fastener's share of the load. Where `P` is negative, the parts press on each other in its place."""

    V_x: float
    V_y: float
    P: float

    @property
    def V(self) -> float:
        return hypot(self.V_x, self.V_y)


def denoised(value: float) -> float:
    return value if abs(value) > _NOISE else 0.0


def grid(columns: int, rows: int, pitch: float, gage: float) -> tuple[Point, ...]:
    """About its center, in reading order."""
    return tuple(
        ((column - (columns - 1) / 2) * pitch, ((rows - 1) / 2 - row) * gage)
        for row in range(rows)
        for column in range(columns)
    )


def pattern_of(points: Sequence[Point]) -> Pattern:
    x_c, y_c = (denoised(fsum(values) / len(points)) for values in zip(*points, strict=True))
    offsets = [(x - x_c, y - y_c) for x, y in points]
    moments = (fsum(y * y for _, y in offsets), fsum(x * x for x, _ in offsets), fsum(x * y for x, y in offsets))
    return Pattern(tuple(points), (x_c, y_c), *map(denoised, moments))


def at_centroid(pattern: Pattern, loads: GroupLoads) -> GroupLoads:
    e_x, e_y = pattern.offset(loads.at)
    return loads._replace(
        at=pattern.centroid,
        T=denoised(loads.T + loads.V_y * e_x - loads.V_x * e_y),
        M_x=denoised(loads.M_x - loads.P * e_y + loads.V_y * loads.z),
        M_y=denoised(loads.M_y - loads.P * e_x + loads.V_x * loads.z),
        z=0.0,
    )


def _tension_gradient(pattern: Pattern, M_x: float, M_y: float) -> Point | None:
    """The tension gained per unit of x and of y. None if the fasteners have no lever arm for the moment."""
    _, _, I_x, I_y, I_xy = pattern
    if not (M_x or M_y):
        return 0.0, 0.0
    if not pattern.in_line:
        determinant = I_x * I_y - I_xy**2
        return (M_x * I_xy - M_y * I_x) / determinant, (M_y * I_xy - M_x * I_y) / determinant
    if not pattern.J:
        return None
    w_x, w_y = -M_y / pattern.J, -M_x / pattern.J
    unbalanced = hypot(w_x * I_y + w_y * I_xy + M_y, w_x * I_xy + w_y * I_x + M_x)
    return (w_x, w_y) if unbalanced <= 1e-4 * hypot(M_x, M_y) else None


def fastener_forces(pattern: Pattern, loads: GroupLoads) -> list[FastenerForce] | None:
    """None if the fasteners cannot balance the loads."""
    _, V_x, V_y, P, T, M_x, M_y, _ = at_centroid(pattern, loads)
    gradient, n = _tension_gradient(pattern, M_x, M_y), len(pattern.points)
    if gradient is None or (T and not pattern.J):
        return None
    twist, (w_x, w_y) = T / pattern.J if T else 0.0, gradient
    return [
        FastenerForce(*map(denoised, (V_x / n - twist * y, V_y / n + twist * x, P / n + w_x * x + w_y * y)))
        for x, y in map(pattern.offset, pattern.points)
    ]


def through_slots(
    pattern: Pattern, loads: GroupLoads, forces: Sequence[FastenerForce], across: Point
) -> list[FastenerForce] | None:
    """The forces where slots let the fasteners push only along the unit vector `across`, if those can balance."""
    central, (u, v) = at_centroid(pattern, loads), across
    arms = [x * v - y * u for x, y in map(pattern.offset, pattern.points)]
    J = denoised(fsum(arm**2 for arm in arms))
    if denoised(central.V_x * v - central.V_y * u) or (central.T and not J):
        return None
    pushes = ((central.V_x * u + central.V_y * v) / len(arms) + (central.T * arm / J if J else 0) for arm in arms)
    return [force._replace(V_x=denoised(V * u), V_y=denoised(V * v)) for force, V in zip(forces, pushes, strict=True)]


def about_line(pattern: Pattern, M_x: float, M_y: float) -> Point:
    """The part of a moment, as M_x and M_y, for which fasteners on one line have no lever arm."""
    if not pattern.in_line:
        return 0.0, 0.0
    if not pattern.J:
        return M_x, M_y
    left_x = M_x - (M_x * pattern.I_x + M_y * pattern.I_xy) / pattern.J
    left_y = M_y - (M_x * pattern.I_xy + M_y * pattern.I_y) / pattern.J
    return (denoised(left_x), denoised(left_y)) if hypot(left_x, left_y) > 1e-4 * hypot(M_x, M_y) else (0.0, 0.0)


def closest_pair(points: Sequence[Point]) -> tuple[int, int]:
    return min(combinations(range(len(points)), 2), key=lambda pair: dist(points[pair[0]], points[pair[1]]))


def widest_gap(points: Sequence[Point]) -> float:
    """The longest step needed to reach every fastener from any other: in a grid, the greater of pitch and gage."""
    reach, widest, here = dict.fromkeys(points[1:], inf), 0.0, points[0]
    while reach:
        reach = {point: min(gap, dist(point, here)) for point, gap in reach.items()}
        here = min(reach, key=reach.__getitem__)
        widest = max(widest, reach.pop(here))
    return widest


def pitch_and_gage(points: Sequence[Point]) -> tuple[float | None, float | None]:
    """The greatest spacing within a line along x, and the greatest between such lines."""
    lines: dict[float, list[float]] = {}
    for x, y in sorted(points):
        lines.setdefault(round(y, 3), []).append(x)
    pitches = (right - left for line in lines.values() for left, right in pairwise(line))
    return max(pitches, default=None), max((high - low for low, high in pairwise(sorted(lines))), default=None)
