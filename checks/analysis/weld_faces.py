"""What a pattern of welds says about the part that it attaches, however its lines are split or ordered."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from math import dist, hypot
from typing import NamedTuple

from checks.analysis.weld_groups import Circle, Line, Loads, WeldPattern
from materials.shapes.geometry import Point

_CLOSE = 0.01  # in


class PartForces(NamedTuple):
    """On the attached part, per length: the shear, the normal force, and the moments across its thickness."""

    shear: float
    normal: float
    bending: float = 0.0
    twisting: float = 0.0


class Box(NamedTuple):
    """A rectangle, with its `along` side in the direction of the unit vector `axis`."""

    center: Point
    axis: Point
    along: float
    across: float


def _axis(line: Line) -> Point:
    return (line.end[0] - line.start[0]) / line.length, (line.end[1] - line.start[1]) / line.length


def _point(line: Line, along: float, across: float = 0.0) -> Point:
    """The inverse of `Line.local`."""
    u, v = _axis(line)
    return line.start[0] + along * u - across * v, line.start[1] + along * v + across * u


def straightened(lines: Sequence[Line]) -> list[Line]:
    """Lines that continue one another become one. The longest comes first."""
    waiting, found = sorted(lines, key=lambda line: line.length), []
    while waiting:
        line = waiting.pop()
        placed = sorted((sorted(map(line.local, other)), other) for other in waiting)
        in_line = [(a, b, other) for ((a, off), (b, far)), other in placed if max(abs(off), abs(far)) <= _CLOSE / 2]
        low, high = 0.0, line.length
        for a, b, other in (*in_line, *reversed(in_line)):
            if other in waiting and a <= high + _CLOSE and b >= low - _CLOSE:
                low, high = min(low, a), max(high, b)
                waiting.remove(other)
        found.append(line if (low, high) == (0, line.length) else Line(_point(line, low), _point(line, high)))
    return sorted(found, key=lambda line: -line.length)


def _are_faces(line: Line, other: Line, gap: float) -> bool:
    """Two lines that are shorter than their distance are the ends of a plate, and not its faces."""
    apart = abs(line.local(other.centre)[1])
    return line.runs_beside(other, gap) and max(line.length, other.length) >= apart


def _is_return(line: Line, pairs: Sequence[tuple[Line, Line]], gap: float) -> bool:
    """A short weld across the end of a plate that is welded on both faces."""
    ends = [end for pair in pairs for face in pair for end in face]
    touches = all(any(dist(point, end) <= _CLOSE for end in ends) for point in line)
    return line.length <= gap and touches and not any(line in pair for pair in pairs)


def along_the_middle(pattern: WeldPattern, t: float) -> WeldPattern:
    """A complete groove that is drawn on both faces of a plate of thickness `t` is one weld, along its middle."""
    lines, gap = straightened(pattern.lines), 1.9 * t
    pairs = [pair for pair in combinations(lines, 2) if _are_faces(*pair, gap)]
    if not pairs:
        return pattern
    lines = [line for line in lines if not _is_return(line, pairs, gap)]
    while pair := next((pair for pair in combinations(lines, 2) if _are_faces(*pair, gap)), None):
        line, other = pair
        (a, off), (b, far) = sorted(map(line.local, other))
        # At a corner the faces end apart, and the middle ends between them.
        low = a / 2 if abs(a) <= gap else min(a, 0)
        high = (b + line.length) / 2 if abs(b - line.length) <= gap else max(b, line.length)
        middle = Line(_point(line, low, (off + far) / 4), _point(line, high, (off + far) / 4))
        lines = [middle, *(kept for kept in lines if kept not in pair)]
    return WeldPattern(tuple(straightened(lines)))


def part_forces(pattern: WeldPattern, loads: Loads, gap: float) -> Iterator[PartForces]:
    """At every place where they could be greatest. Welds within `gap` of each other are on two faces of one plate."""
    lines = straightened(pattern.lines)
    pairs = [pair for pair in combinations(lines, 2) if _are_faces(*pair, gap)]
    faces = [line for line in lines if not _is_return(line, pairs, gap)]
    for line in faces:
        mates = [other for pair in pairs if line in pair for other in pair if other != line]
        spans = [sorted(map(line.local, mate)) for mate in mates]
        stops = sorted({0.0, line.length, *(min(max(at, 0), line.length) for span in spans for at, _ in span)})
        for start, end in pairwise(stops):
            beside = [span for span in spans if span[0][0] < (start + end) / 2 < span[1][0]]
            for at in (start, end) if end - start > 1e-6 else ():
                offsets = [0.0, *(off + (far - off) * (at - a) / (b - a) for (a, off), (b, far) in beside)]
                yield _across_plate(pattern, loads, line, at, offsets)
    for circle in (weld for weld in pattern.welds if isinstance(weld, Circle)):
        for degrees in range(0, 360, 2):
            f_x, f_y, f_z = pattern.forces(loads, circle.at(degrees))
            yield PartForces(hypot(f_x, f_y), abs(f_z))


def _across_plate(pattern: WeldPattern, loads: Loads, line: Line, at: float, offsets: list[float]) -> PartForces:
    (u, v), middle = _axis(line), sum(offsets) / len(offsets)
    forces = [(off - middle, *pattern.forces(loads, _point(line, at, off))) for off in offsets]
    f_x, f_y, f_z = (sum(force[index] for force in forces) for index in (1, 2, 3))
    bending = sum(arm * z for arm, _, _, z in forces)
    twisting = sum(arm * (x * u + y * v) for arm, x, y, _ in forces)
    return PartForces(hypot(f_x, f_y), abs(f_z), abs(bending), abs(twisting))


def outline_box(pattern: WeldPattern, gap: float) -> Box | None:
    """The rectangle that the welds go around; or the one plate that they lie on, which is no wider than `gap`."""
    lines = straightened(pattern.lines)
    if not lines:
        return None
    first = lines[0]
    along, across = zip(*(first.local(end) for line in lines for end in line), strict=True)
    (left, right), (low, high) = (min(along), max(along)), (min(across), max(across))
    box = Box(_point(first, (left + right) / 2, (low + high) / 2), _axis(first), right - left, high - low)
    if box.along > first.length + _CLOSE:
        return None
    if box.across <= gap:
        return box
    corners = [_point(first, u, v) for u in (left, right) for v in (low, high)]
    at_corners = all(any(dist(end, corner) <= _CLOSE for corner in corners) for line in lines for end in line)
    closed = abs(sum(line.length for line in lines) - 2 * (box.along + box.across)) <= 4 * _CLOSE
    return box if len(lines) == 4 and at_corners and closed else None


def shares_of(parts: Sequence[tuple[WeldPattern, float]], loads: Loads) -> list[Loads]:
    """What each pattern takes, about its own centroid, of loads at `common_centroid`. Each comes with its throat."""
    x_c, y_c = common_centroid(parts)
    arms = [(pattern.centroid[0] - x_c, pattern.centroid[1] - y_c) for pattern, _ in parts]
    A = I_x = I_y = I_xy = 0.0
    for (pattern, throat), (x, y) in zip(parts, arms, strict=True):
        own, L = pattern.properties, pattern.length
        A += throat * L
        I_x += throat * (own["I_x"] + L * y * y)
        I_y += throat * (own["I_y"] + L * x * x)
        I_xy += throat * (own["I_xy"] + L * x * y)
    I_p, determinant = I_x + I_y, I_x * I_y - I_xy**2
    per_x, per_y = -loads.M_y / I_p, -loads.M_x / I_p
    if determinant > 1e-9 * I_p**2:
        per_x = (loads.M_x * I_xy - loads.M_y * I_x) / determinant
        per_y = (loads.M_y * I_xy - loads.M_x * I_y) / determinant
    shares, twist = [], loads.T / I_p
    for (pattern, throat), (x, y) in zip(parts, arms, strict=True):
        own, L = pattern.properties, pattern.length
        share = (
            L * (loads.P / A + per_x * x + per_y * y),
            L * (loads.V_x / A - twist * y),
            L * (loads.V_y / A + twist * x),
            -(per_y * own["I_x"] + per_x * own["I_xy"]),
            -(per_x * own["I_y"] + per_y * own["I_xy"]),
            twist * own["I_p"],
        )
        shares.append(Loads(*(round(throat * force, 12) for force in share)))
    return shares


def common_centroid(parts: Sequence[tuple[WeldPattern, float]]) -> Point:
    areas = [(pattern.centroid, pattern.length * throat) for pattern, throat in parts]
    x, y = (sum(center[axis] * A for center, A in areas) / sum(A for _, A in areas) for axis in (0, 1))
    return round(x, 12), round(y, 12)
