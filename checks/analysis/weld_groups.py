"""Welds of one size in a plane, treated as lines, by the elastic method.

z points along the attached member. Tension is positive, a positive `M_x` compresses the +y side and a positive `M_y`
the +x side, and a positive `T` turns x toward y.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from math import cos, dist, hypot, pi, radians, sin
from typing import NamedTuple

from checks.sheet import Equation
from materials.shapes.geometry import Point
from materials.units import Dimension

LINE_FORCE = Dimension("a force per length", 1, -1, "1.5 kip/in", ("kip/in", "N/mm"), small=("lb/in", "N/mm"))
LINE_INERTIA = Dimension("a line's moment of inertia", 0, 3, "20 in^3", ("in^3", "mm^3"))
DIMS = dict.fromkeys("f_x f_y f_z f_v f_r f_e f_n".split(), LINE_FORCE) | dict.fromkeys(
    ("I_x", "I_y", "I_xy", "I_p"), LINE_INERTIA
)

ALONG_X = Equation("f_x = V_x/L_w - T*y/I_p", "Along x", dims=DIMS)
ALONG_Y = Equation("f_y = V_y/L_w + T*x/I_p", "Along y", dims=DIMS)
_NORMAL = Equation("f_z = P/L_w - M_x*y/I_x - M_y*x/I_y", "Normal", dims=DIMS)
_NORMAL_UNSYMMETRIC = Equation(
    "f_z = P/L_w - ((M_x*I_y - M_y*I_xy)*y + (M_y*I_x - M_x*I_xy)*x)/(I_x*I_y - I_xy**2)", "Normal", dims=DIMS
)
_NORMAL_ON_ONE_LINE = Equation("f_z = P/L_w - (M_x*y + M_y*x)/I_p", "Normal", dims=DIMS)

_NOISE = 1e-9
_TOUCHING = 0.01  # in


def _cleaned(value: float, scale: float) -> float:
    """Rounding error would print as a tiny number."""
    return value if abs(value) > _NOISE * scale else 0.0


def greatest_angle(measure: Callable[[float], float], starts: Iterable[float], steps: Iterable[float]) -> float:
    """The best of `starts`, improved by each step either way. Rounding error alone does not move it."""
    angle, greatest = 0.0, -1.0

    def consider(candidates: Iterable[float]) -> None:
        nonlocal angle, greatest
        for candidate in candidates:
            if (found := measure(candidate)) > greatest * (1 + 1e-12):
                angle, greatest = candidate, found

    consider(starts)
    for step in steps:
        consider((angle - step, angle + step))
    return angle


class Loads(NamedTuple):
    P: float = 0.0
    V_x: float = 0.0
    V_y: float = 0.0
    M_x: float = 0.0
    M_y: float = 0.0
    T: float = 0.0


class Line(NamedTuple):
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return dist(self.start, self.end)

    @property
    def centre(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2

    @property
    def spread(self) -> tuple[float, float, float]:
        """The means of x², y² and xy about its own center."""
        dx, dy = self.end[0] - self.start[0], self.end[1] - self.start[1]
        return dx * dx / 12, dy * dy / 12, dx * dy / 12

    def peak(self, demand: Callable[[Point], float]) -> Point:
        return max(self.start, self.end, key=demand)  # Forces vary linearly, so their resultant is convex.

    def local(self, point: Point) -> Point:
        """Distances along this line from its start, and across it."""
        (x, y), (end_x, end_y), length = self.start, self.end, self.length
        u, v, dx, dy = (end_x - x) / length, (end_y - y) / length, point[0] - x, point[1] - y
        return dx * u + dy * v, dy * u - dx * v

    def runs_beside(self, other: "Line", gap: float) -> bool:
        """Whether the other line keeps within `gap` of this one for some length."""
        (first, off), (last, other_off) = sorted(map(self.local, other))
        shared = min(last, self.length) - max(first, 0)
        return max(abs(off), abs(other_off)) <= gap and shared > max(abs(off - other_off), 1e-6)


class Circle(NamedTuple):
    centre: Point
    diameter: float

    @property
    def length(self) -> float:
        return pi * self.diameter

    @property
    def spread(self) -> tuple[float, float, float]:
        return self.diameter**2 / 8, self.diameter**2 / 8, 0.0

    def at(self, degrees: float) -> Point:
        radius, turn = self.diameter / 2, radians(degrees)
        return self.centre[0] + radius * cos(turn), self.centre[1] + radius * sin(turn)

    def peak(self, demand: Callable[[Point], float]) -> Point:
        def on_circle(degrees: float) -> float:
            return demand(self.at(degrees))

        return self.at(greatest_angle(on_circle, range(0, 360, 2), [2.0**-halving for halving in range(7)]))


@dataclass(frozen=True)
class WeldPattern:
    welds: tuple[Line | Circle, ...]

    @cached_property
    def lines(self) -> list[Line]:
        return [weld for weld in self.welds if isinstance(weld, Line)]

    @cached_property
    def length(self) -> float:
        return sum(weld.length for weld in self.welds)

    @cached_property
    def centroid(self) -> Point:
        x, y = (sum(weld.length * weld.centre[axis] for weld in self.welds) / self.length for axis in (0, 1))
        return _cleaned(x, self.length), _cleaned(y, self.length)

    def from_centroid(self, point: Point) -> Point:
        x, y = self.centroid
        return _cleaned(point[0] - x, self.length), _cleaned(point[1] - y, self.length)

    @cached_property
    def properties(self) -> dict[str, float]:
        """About the centroid, for a unit throat."""
        I_x = I_y = I_xy = 0.0
        for weld in self.welds:
            (x, y), (xx, yy, xy) = self.from_centroid(weld.centre), weld.spread
            I_x += weld.length * (y * y + yy)
            I_y += weld.length * (x * x + xx)
            I_xy += weld.length * (x * y + xy)
        return {"L_w": self.length, "I_x": I_x, "I_y": I_y, "I_xy": _cleaned(I_xy, I_x + I_y), "I_p": I_x + I_y}

    @cached_property
    def is_one_line(self) -> bool:
        of = self.properties
        return of["I_x"] * of["I_y"] - of["I_xy"] ** 2 <= _NOISE * of["I_p"] ** 2

    def resists(self, loads: Loads) -> bool:
        """Welds on one line have no lever arm for a moment about that line."""
        return not self.moment_about_line(loads)

    def moment_about_line(self, loads: Loads) -> float:
        """Zero unless the welds all lie on one."""
        if not self.is_one_line:
            return 0.0
        line = max(self.lines, key=lambda line: line.length)
        about_line = line.local((line.start[0] + loads.M_y, line.start[1] + loads.M_x))[1]
        noise = 1e-6 * (hypot(loads.M_x, loads.M_y) + abs(loads.P) * self.length) + 1e-9
        return abs(about_line) if abs(about_line) > noise else 0.0

    @cached_property
    def equations(self) -> tuple[Equation, Equation, Equation]:
        """Of the force per length along x, y and z."""
        if self.is_one_line:
            return ALONG_X, ALONG_Y, _NORMAL_ON_ONE_LINE
        return ALONG_X, ALONG_Y, _NORMAL_UNSYMMETRIC if self.properties["I_xy"] else _NORMAL

    def terms(self, loads: Loads, point: Point) -> dict[str, float]:
        x, y = self.from_centroid(point)
        return {**self.properties, **loads._asdict(), "x": x, "y": y}

    def forces(self, loads: Loads, point: Point) -> list[float]:
        """Per length, at a point of the welds, from loads at the centroid."""
        terms = self.terms(loads, point)
        return [equation.evaluate(terms) for equation in self.equations]

    def critical_point(self, loads: Loads, normal_weight: float = 1.0) -> Point:
        """Where the resultant is greatest. The weight is the strength in shear over that under normal stress."""
        x_c, y_c = self.centroid
        # The forces are linear in x and y, so three points give them everywhere.
        at_centre, right, above = (self.forces(loads, (x_c + x, y_c + y)) for x, y in ((0, 0), (1, 0), (0, 1)))
        planes = [(f, f_right - f, f_above - f) for f, f_right, f_above in zip(at_centre, right, above, strict=True)]

        def demand(point: Point) -> float:
            x, y = point[0] - x_c, point[1] - y_c
            f_x, f_y, f_z = [f + per_x * x + per_y * y for f, per_x, per_y in planes]
            # Of two equal points, the one in tension is the one that an engineer looks for.
            return hypot(f_x, f_y, normal_weight * f_z) * (1 + 1e-11 * (f_z > 0))

        return max((weld.peak(demand) for weld in self.welds), key=demand)

    def greatest_eased(self, loads: Loads, gain: float) -> float:
        """The greatest resultant, where the part of it that lies across its weld counts as divided by `gain`."""

        def on(weld: Line | Circle) -> float:
            def eased(point: Point) -> float:
                f_x, f_y, f_z = self.forces(loads, point)
                if isinstance(weld, Line):
                    u, v = weld.end[0] - weld.start[0], weld.end[1] - weld.start[1]
                else:
                    u, v = weld.centre[1] - point[1], point[0] - weld.centre[0]
                along, across = (f_x * u + f_y * v) / hypot(u, v), (f_y * u - f_x * v) / hypot(u, v)
                return hypot(along, across / gain, f_z / gain)

            return eased(weld.peak(eased))

        return max(map(on, self.welds))

    def run_lengths(self) -> list[float]:
        """The length of each unbroken weld. Lines that meet end to end are one."""
        runs: list[tuple[set[Point], float]] = []
        for line in self.lines:
            ends = {(round(x, 5), round(y, 5)) for x, y in line}
            met = [run for run in runs if run[0] & ends]
            runs = [run for run in runs if run not in met]
            runs.append((ends.union(*(run[0] for run in met)), line.length + sum(run[1] for run in met)))
        return [run[1] for run in runs] + [weld.length for weld in self.welds if isinstance(weld, Circle)]

    @cached_property
    def longest_straight(self) -> float:
        """The longest straight weld, even if it is given as several lines end to end."""
        longest = 0.0
        for line in self.lines:
            placed = (sorted(map(line.local, other)) for other in self.lines)
            spans = sorted((a, b) for (a, off), (b, far) in placed if max(abs(off), abs(far)) <= _TOUCHING)
            first, reach = spans[0]
            for start, end in spans:
                first, reach = (start, end) if start > reach + _TOUCHING else (first, max(reach, end))
                longest = max(longest, reach - first)
        return longest

    def side_by_side(self, gap: float) -> Iterator[tuple[int, int]]:
        """The numbers, from 1, of each two lines that run within `gap` of each other."""
        for (first, line), (second, other) in combinations(enumerate(self.lines, 1), 2):
            if line.runs_beside(other, gap) or other.runs_beside(line, gap):
                yield first, second
