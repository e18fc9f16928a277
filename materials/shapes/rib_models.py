"""Safe stand-ins for formed sheets that are more than flats and webs: corrugations, and flats with minor ribs."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import atan, cos, degrees, dist, pi

from materials.shapes.geometry import Point
from materials.shapes.ribbed import Profile, Segment
from materials.shapes.section import CurvedElement, Element, FlatElement, Section, assemble

MINOR_RIB = 1 / 3  # Of the depth.
_GENTLE, _SHARPEST = 5.0, 60.0  # Degrees of turn between two segments of a curve.
_SYMMETRIC = 0.04  # Of the depth.
_SEGMENTS_IN_A_WAVE = 16


def wave(pitch: float, depth: float) -> list[Point]:
    """A sine wave, which is a little weaker than arcs and tangents of the same size."""
    shares = (step / _SEGMENTS_IN_A_WAVE for step in range(_SEGMENTS_IN_A_WAVE + 1))
    return [(pitch * share, depth * (1 - cos(2 * pi * share)) / 2) for share in shares]


def _corners(profile: Profile, level: float) -> list[Point]:
    """Of one pitch, from a corner at this level to the same corner of the next pitch."""
    starts = [segment.start for segment in profile.segments]
    first = next(index for index, (_, y) in enumerate(starts) if y == level)
    return starts[first:] + [(x + profile.pitch, y) for x, y in starts[: first + 1]]


def _middle(corners: list[Point], level: float) -> float:
    xs = [x for x, y in corners if y == level]
    return (xs[0] + xs[-1]) / 2


def _height(corners: list[Point], x: float) -> float:
    pitch = corners[-1][0] - corners[0][0]
    x = corners[0][0] + (x - corners[0][0]) % pitch
    (x_0, y_0), (x_1, y_1) = next((a, b) for a, b in pairwise(corners) if a[0] < b[0] and x <= b[0] + 1e-9)
    return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)


@dataclass(frozen=True)
class Corrugation(Profile):
    """One crest and one valley to a pitch. Each side is taken as the flat that it would unroll to, which is weaker."""

    @property
    def depth(self) -> float:
        return self.levels[-1] - self.levels[0]

    @property
    def webs(self) -> list[Segment]:
        """The chords from the valleys to the crest."""
        low, high = self.levels[0], self.levels[-1]
        x, half = _middle(_corners(self, low), high), self.pitch / 2
        return [Segment((x - half, low), (x, high)), Segment((x, high), (x + half, low))]

    @property
    def steepest(self) -> float:
        """In degrees. Points along a curve cut its corners, so it is at least as steep as a sine wave."""
        drawn = max(abs(segment.slope) for segment in self.segments)
        return max(drawn, degrees(atan(pi * self.depth / self.pitch))) if len(self.segments) >= 6 else drawn

    @property
    def widest_flat(self) -> float:
        return max(self.pitch / 2, *(segment.run for segment in self.segments))

    @property
    def bearing_radius(self) -> float:
        """That of the arc through a crest or a valley and the points at mid-depth, unless the bends are wider."""
        return max(self.R_i, (self.pitch**2 / 16 + self.depth**2 / 4) / self.depth)

    @property
    def is_smooth(self) -> bool:
        """A V, or a rib with a flat top, is not."""
        return len(self.segments) >= 8 and max(segment.run for segment in self.segments) <= self.pitch / 5

    @cached_property
    def inverted(self) -> "Corrugation":
        segments = tuple(Segment((x0, -y0), (x1, -y1)) for (x0, y0), (x1, y1) in self.segments)
        return Corrugation(segments, self.t, self.R_i)

    @cached_property
    def section(self) -> Section:
        """The crest is all the metal above mid-depth, so the elements overlap and may not be averaged."""
        length, (x, top) = sum(segment.length for segment in self.segments), self.webs[0].end
        middle = top - self.depth / 2
        b = sum(each.length * _share_above(each, middle) for each in self.segments)
        ends = (x - b / 2, top), (x + b / 2, top)
        crest: Element = FlatElement("unrolled crest", *ends, self.t, b, 2, b)
        if self.is_smooth:
            crest = CurvedElement("crest", self.bearing_radius, self.t, b * self.t, ends)
        feet = self.webs[0].start, self.webs[1].end
        webs = [FlatElement("web", foot, (x, top), self.t, length / 2, 2, length / 2) for foot in feet]
        J, size = length * self.t**3 / 3, {"t": self.t}
        return assemble("one pitch", "panel", size, self.outline, [crest, *webs], J=J, Cw=0, symmetry="y")


def _share_above(segment: Segment, level: float) -> float:
    low, high = sorted((segment.start[1], segment.end[1]))
    return float(low >= level) if low == high else min(max((high - level) / (high - low), 0), 1)


def _is_corrugated(profile: Profile) -> bool:
    def changes(values: list[float]) -> int:
        return sum(a * b < 0 for a, b in pairwise([*values, *values[:1]]))

    turns = [segment.slope - before.slope for before, segment, _ in profile.with_neighbours]
    is_smooth = len(turns) == 2 or max(map(abs, turns)) <= _SHARPEST
    if not is_smooth or changes([web.slope for web in profile.webs]) != 2:
        return False
    if changes([turn for turn in turns if abs(turn) > _GENTLE]) > 2:
        return False
    low, high = profile.levels[0], profile.levels[-1]
    corners = _corners(profile, low)
    crest = _middle(corners, high)
    return all(abs(_height(corners, 2 * crest - x) - y) <= _SYMMETRIC * (high - low) for x, y in corners)


def _without_minor_ribs(profile: Profile) -> Profile | None:
    """Each flat is ironed out, and moved inward to its own centroid so that the section gains nothing."""
    low, high = profile.levels[0], profile.levels[-1]
    reach, corners = MINOR_RIB * (high - low) + 1e-9, _corners(profile, low)[:-1]
    if any(low + reach < y < high - reach for _, y in corners):
        return None
    first = next(index for index, (_, y) in enumerate(corners) if y > low + reach)
    corners = corners[first:] + [(x + profile.pitch, y) for x, y in corners[:first]]
    flats: list[list[Point]] = []
    for corner in corners:
        if not flats or abs(corner[1] - flats[-1][0][1]) > reach:
            flats.append([])
        flats[-1].append(corner)
    if any(len(flat) < 2 or flat[0][1] != flat[-1][1] or flat[0][1] not in (low, high) for flat in flats):
        return None
    inward = {level: max(_offset(flat) for flat in flats if flat[0][1] == level) for level in (low, high)}
    ends = [(flat[0], flat[-1]) for flat in flats]
    ends.append(((ends[0][0][0] + profile.pitch, ends[0][0][1]), ends[0][1]))
    points = []
    for (_, start), (end, _) in pairwise(ends):
        for (x, y), (x_far, _) in ((start, end), (end, start)):
            level = low + inward[low] if y == low else high - inward[high]
            points.append((x + (x_far - x) * inward[y] / (high - low), level))
    points.append((points[0][0] + profile.pitch, points[0][1]))
    return Profile(tuple(Segment(*pair) for pair in pairwise(points)), profile.t, profile.R_i)


def _offset(flat: list[Point]) -> float:
    """Of its centroid from its two ends."""
    moment = sum(dist(a, b) * abs((a[1] + b[1]) / 2 - flat[0][1]) for a, b in pairwise(flat))
    return moment / sum(dist(*pair) for pair in pairwise(flat))


def model_of(profile: Profile) -> Profile:
    """The profile itself, where it needs no stand-in or has none."""
    if profile.is_trapezoidal and len(profile.levels) == 2:
        return profile
    if _is_corrugated(profile):
        return Corrugation(profile.segments, profile.t, profile.R_i)
    return _without_minor_ribs(profile) or profile
