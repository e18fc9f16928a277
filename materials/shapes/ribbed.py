"""One pitch of a formed sheet, from its centerline."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import atan2, cos, degrees, dist, radians, sin, tan
from typing import NamedTuple

from materials.errors import InputError
from materials.shapes.geometry import Corner, Outline, Point, rounded
from materials.shapes.section import FlatElement, Section, assemble

_STRAIGHT = 1.0  # Degrees. A lesser kink supports nothing.


class Segment(NamedTuple):
    """From corner to corner of the centerline."""

    start: Point
    end: Point

    @property
    def length(self) -> float:
        return dist(self.start, self.end)

    @property
    def run(self) -> float:
        return self.end[0] - self.start[0]

    @property
    def slope(self) -> float:
        """In degrees, positive upward."""
        return degrees(atan2(self.end[1] - self.start[1], self.run))

    def trimmed(self, at_start: float, at_end: float) -> "Segment":
        c, s = cos(radians(self.slope)), sin(radians(self.slope))
        (x0, y0), (x1, y1) = self
        return Segment((x0 + at_start * c, y0 + at_start * s), (x1 - at_end * c, y1 - at_end * s))


@dataclass(frozen=True)
class Profile:
    """`segments` run from left to right and repeat. Each meets the next at a bend."""

    segments: tuple[Segment, ...]
    t: float
    R_i: float

    @property
    def pitch(self) -> float:
        return sum(segment.run for segment in self.segments)

    @property
    def levels(self) -> list[float]:
        return sorted({segment.start[1] for segment in self.segments})

    @property
    def webs(self) -> list[Segment]:
        return [segment for segment in self.segments if segment.slope]

    @property
    def is_trapezoidal(self) -> bool:
        """Whether flats and webs alternate."""
        return all(bool(before.slope) != bool(segment.slope) for before, segment, _ in self.with_neighbours)

    @cached_property
    def with_neighbours(self) -> list[tuple[Segment, Segment, Segment]]:
        ring = self.segments
        return [(ring[index - 1], segment, ring[(index + 1) % len(ring)]) for index, segment in enumerate(ring)]

    @property
    def widest_flat(self) -> float:
        """Between the middles of the webs beside it."""
        return max(
            flat.run + (left.run + right.run) / 2 for left, flat, right in self.with_neighbours if not flat.slope
        )

    @property
    def bearing_radius(self) -> float:
        """Of the bend at the foot of a web."""
        return self.R_i

    @property
    def _has_wide_bends(self) -> bool:
        """Other bends are taken as sharp, as the manual takes them."""
        return self.R_i > 4 * self.t

    def bend_reach(self, one: Segment, other: Segment) -> float:
        """From their corner to the toe of the bend."""
        return (self.R_i + self.t / 2) * tan(radians(abs(one.slope - other.slope)) / 2)

    @cached_property
    def outline(self) -> Outline:
        """It is cut at the middle of the first segment, so that every bend is whole."""
        first, half = self.segments[0], self.t / 2
        middle = first.trimmed(first.length / 2, 0).start

        def face(side: int) -> list[Corner]:
            def offset(point: Point, slope: float, turn: float) -> Corner:
                reach, normal = side * half / cos(radians(turn / 2)), radians(slope + turn / 2)
                radius = self.R_i + (0 if turn * side > 0 else self.t) if turn and self._has_wide_bends else 0
                return point[0] - reach * sin(normal), point[1] + reach * cos(normal), radius

            bends = [offset(it.end, it.slope, after.slope - it.slope) for _, it, after in self.with_neighbours]
            cuts = [offset((middle[0] + shift, middle[1]), first.slope, 0) for shift in (0, self.pitch)]
            return [cuts[0], *bends, cuts[1]]

        return (rounded(face(-1) + face(1)[::-1]),)

    def _element(self, before: Segment, segment: Segment, after: Segment) -> FlatElement:
        """Widths run from corner to corner, which errs on the safe side. A web stops at the top flat's inner face."""
        b = segment.length
        if not segment.slope:
            return FlatElement("flat", *segment, self.t, b, 2, b)
        inset = self.t / 2 / abs(sin(radians(segment.slope)))
        trims = (0.0, inset) if segment.slope > 0 else (inset, 0.0)
        if self._has_wide_bends:
            trims = self.bend_reach(before, segment), self.bend_reach(segment, after)
        foot, head = sorted(segment.trimmed(*trims), key=lambda point: point[1])
        return FlatElement("web", foot, head, self.t, b, 2, b)

    @cached_property
    def inverted(self) -> "Profile":
        segments = tuple(Segment((x0, -y0), (x1, -y1)) for (x0, y0), (x1, y1) in self.segments)
        return Profile(segments, self.t, self.R_i)

    @cached_property
    def section(self) -> Section:
        """For a moment that compresses the top. The next ribs keep it from twisting, as symmetry would."""
        elements = [self._element(*three) for three in self.with_neighbours]
        J = sum(segment.length for segment in self.segments) * self.t**3 / 3
        return assemble("one pitch", "panel", {"t": self.t}, self.outline, elements, J=J, Cw=0, symmetry="y")


def _levelled(points: Sequence[Point], t: float) -> list[Point]:
    """Heights that differ by rounding become the same, at the one nearest to mid-depth."""
    heights = [y for _, y in points]
    middle = (min(heights) + max(heights)) / 2
    nearest_first = sorted(heights, key=lambda y: abs(y - middle))
    return [(x, next(level for level in nearest_first if abs(level - y) <= t / 4)) for x, y in points]


def _joined(segments: list[Segment]) -> list[Segment]:
    """Segments in line become one, across the end of the pitch too."""
    pitch, whole = segments[-1].end[0] - segments[0].start[0], segments[:1]
    for segment in segments[1:]:
        if abs(segment.slope - whole[-1].slope) < _STRAIGHT:
            whole[-1] = Segment(whole[-1].start, segment.end)
        else:
            whole.append(segment)
    if len(whole) > 1 and abs(whole[0].slope - whole[-1].slope) < _STRAIGHT:
        x, y = whole.pop().start
        whole[0] = Segment((x - pitch, y), whole[0].end)
    return whole


def ribbed_profile(points: Sequence[Point], t: float, R_i: float) -> Profile:
    points = _levelled(points, t)
    for number, (previous, point) in enumerate(pairwise(points), 2):
        if point == previous:
            raise InputError(f"Row {number} repeats the point before it.")
        if point[0] < previous[0]:
            raise InputError(f"Row {number} goes back to the left. Re-entrant ribs are not covered.")
    if points[0][1] != points[-1][1]:
        raise InputError("The last point starts the next pitch, so it must be level with the first.")
    profile = Profile(tuple(_joined([Segment(*pair) for pair in pairwise(points)])), t, R_i)
    if profile.levels[-1] - profile.levels[0] < 2 * t:
        raise InputError("The profile has no rib. Its depth must be at least twice the thickness.")
    for before, segment, after in profile.with_neighbours:
        if profile.bend_reach(before, segment) + profile.bend_reach(segment, after) >= segment.length:
            raise InputError("A part of the profile is too short for the bends at its ends. Check the inside radius.")
    return profile
