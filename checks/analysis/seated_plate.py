"""A rigid plate on an elastic bed that takes no tension, held down by elastic anchors that take no compression."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from checks.sheet import CalculationError
from materials.shapes.geometry import Point, Ring, edges, integrals

Plane = tuple[float, float, float]  # a + b·x + c·y
_Matrix = list[list[float]]
_MOST_STEPS = 200


def _level(plane: Plane, point: Point) -> float:
    return plane[0] + plane[1] * point[0] + plane[2] * point[1]


def where_positive(ring: Ring, plane: Plane) -> Ring:
    """The part of a convex ring in which the plane is above zero."""
    kept = []
    for start, end in edges(ring):
        a, b = _level(plane, start), _level(plane, end)
        if a > 0:
            kept.append(start)
        if (a > 0) != (b > 0):
            share = a / (a - b)
            kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
    return tuple(kept)


def _moments(ring: Ring) -> _Matrix:
    A, x, y, xx, yy, xy = integrals((ring,))
    return [[A, x, y], [x, xx, xy], [y, xy, yy]]


def _times(matrix: _Matrix, plane: Sequence[float]) -> Plane:
    a, b, c = (_dot(row, plane) for row in matrix)
    return a, b, c


def _dot(a: Sequence[float], b: Sequence[float]) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _solved(matrix: _Matrix, right: Sequence[float]) -> Plane:
    """Of a symmetric, positive definite matrix, by elimination."""
    (a, b, c), (_, d, e), (_, _, f) = matrix
    d, e, f = d - b * b / a, e - b * c / a, f - c * c / a
    second, third = right[1] - right[0] * b / a, right[2] - right[0] * c / a
    z = (third - second * e / d) / (f - e * e / d)
    y = (second - e * z) / d
    return (right[0] - b * y - c * z) / a, y, z


class Seating(NamedTuple):
    tensions: tuple[float, ...]
    pressure: Plane  # It acts only within `contact`.
    contact: Ring

    def pressure_at(self, point: Point) -> float:
        return max(_level(self.pressure, point), 0.0)

    @property
    def peak(self) -> float:
        return max(map(self.pressure_at, self.contact), default=0.0)

    @property
    def resultant(self) -> Plane:
        """The bearing force, and its first moments about the origin along x and along y."""
        return _times(_moments(self.contact), self.pressure)

    def beyond(self, normal: Point, offset: float) -> tuple[float, float]:
        """The bearing force beyond a line that is `offset` from the origin, and its moment about that line."""
        distance = (-offset, *normal)
        resultant = _times(_moments(where_positive(self.contact, distance)), self.pressure)
        return resultant[0], _dot(resultant, distance)


def seat(plate: Ring, anchors: Sequence[Point], area: float, P: float, M_x: float, M_y: float) -> Seating:
    """`area` is that of the bed which is as stiff as one anchor. The anchors lie within the convex `plate`.

    `P` lifts the plate at the origin, and `M_x` and `M_y` press its +y and +x sides down. Newton's method finds the
    plane of least energy, which always exists.
    """
    size = max(hypot(*corner) for corner in plate)
    load, scale = (-P, M_y, M_x), abs(P) + hypot(M_x, M_y) / size
    if not scale:
        return Seating((0.0,) * len(anchors), (0.0, 0.0, 0.0), ())
    whole = _moments(plate)

    def stiffness(plane: Plane) -> _Matrix:
        matrix = _moments(where_positive(plate, plane))
        for terms in ((1.0, *anchor) for anchor in anchors if _level(plane, anchor) < 0):
            for row, first in zip(matrix, terms, strict=True):
                row[:] = (value + area * first * second for value, second in zip(row, terms, strict=True))
        return matrix

    plane = _solved(whole, load)
    matrix = stiffness(plane)
    for _ in range(_MOST_STEPS):
        held = _times(matrix, plane)
        left = [wanted - found for wanted, found in zip(load, held, strict=True)]
        if abs(left[0]) + hypot(left[1], left[2]) / size <= 1e-10 * scale:
            pulls = (-area * _level(plane, anchor) for anchor in anchors)
            tensions = tuple(pull if pull > 1e-8 * scale else 0.0 for pull in pulls)
            seating = Seating(tensions, plane, where_positive(plate, plane))
            return seating if seating.resultant[0] > 1e-8 * scale else seating._replace(contact=())
        # A trace of the whole bed steadies a plate that hangs on one line of anchors.
        steadied = [[a + 1e-9 * b for a, b in zip(*rows, strict=True)] for rows in zip(matrix, whole, strict=True)]
        step, share, energy = _solved(steadied, left), 1.0, _dot(held, plane) / 2 - _dot(load, plane)
        while True:
            trial = (plane[0] + share * step[0], plane[1] + share * step[1], plane[2] + share * step[2])
            matrix = stiffness(trial)
            gained = _dot(_times(matrix, trial), trial) / 2 - _dot(load, trial) - energy
            if gained <= 1e-11 * abs(energy) or share < 1e-14:
                break
            share /= 4
        plane = trial
    raise CalculationError("No balance was found between the anchors and the bearing under the plate.")
