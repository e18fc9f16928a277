"""The strips of a base plate that bend as cantilevers from the faces of its post."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import hypot, sqrt
from typing import NamedTuple

from checks.analysis.anchor_layout import merged
from checks.analysis.seated_plate import Seating, where_positive
from materials.shapes.geometry import Point, Ring, edges

AXES: tuple[Point, ...] = ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))


def _out(point: Point, normal: Point) -> float:
    return point[0] * normal[0] + point[1] * normal[1]


def _along(point: Point, normal: Point) -> float:
    return point[1] * normal[0] - point[0] * normal[1]


@dataclass(frozen=True)
class Footprint:
    """A post on its plate. It stiffens the plate within both its outline and the rectangle of `half_size`."""

    center: Point
    outline: Ring  # About the center.
    half_size: Point
    _reaches: dict[Point, float] = field(default_factory=dict, compare=False)  # Every load asks for the same ones.

    def reach(self, normal: Point) -> float:
        if normal not in self._reaches:
            self._reaches[normal] = max(x * normal[0] + y * normal[1] for x, y in self.outline)
        return self._reaches[normal]

    def face(self, normal: Point) -> float:
        """How far from the origin the plate bends, in one direction."""
        rectangle = _out(self.half_size, (abs(normal[0]), abs(normal[1])))
        return _out(self.center, normal) + min(rectangle, self.reach(normal))

    def width(self, normal: Point) -> float:
        return self.face((-normal[1], normal[0])) + self.face((normal[1], -normal[0]))

    def normals_to(self, point: Point) -> list[Point]:
        """Toward a point, from the center and from the nearest corner."""
        x, y = point[0] - self.center[0], point[1] - self.center[1]
        h_x, h_y = self.half_size
        ways = ((x, y), (x - min(max(x, -h_x), h_x), y - min(max(y, -h_y), h_y)))
        return [(a / length, b / length) for a, b in ways if (length := hypot(a, b)) > 1e-9]

    def clearance(self, point: Point) -> float:
        offset = (point[0] - self.center[0], point[1] - self.center[1])
        return max(_out(offset, normal) - self.reach(normal) for normal in (*AXES, *self.normals_to(point)))


class Strip(NamedTuple):
    """It bends about the line that is `offset` from the origin along `normal`. Under the post there is no line."""

    moment: float
    width: float
    normal: Point | None = None
    offset: float = 0.0
    arms: Sequence[tuple[int, float]] = ()  # Each anchor that loads it, with its distance from the line.

    @property
    def intensity(self) -> float:
        return round(self.moment / self.width, 12)


def _chord(plate: Ring, normal: Point, offset: float) -> tuple[float, float]:
    places = []
    for start, end in edges(plate):
        a, b = _out(start, normal) - offset, _out(end, normal) - offset
        if (a > 0) != (b > 0):
            places.append(_along(start, normal) + a / (a - b) * (_along(end, normal) - _along(start, normal)))
    return min(places, default=0.0), max(places, default=0.0)


def pulled_strips(
    plate: Ring, post: Footprint, points: Sequence[Point], pulls: Sequence[float], hole: float
) -> Iterator[Strip]:
    """Each pull spreads to a line at 45°. Anchors are tried alone, where their widths overlap, and all together."""
    pulled = [index for index, pull in enumerate(pulls) if pull > 0]
    lines: list[tuple[Point, int | None]] = [(normal, None) for normal in AXES]
    lines += [(normal, index) for index in pulled for normal in post.normals_to(points[index])]
    for normal, facing in lines:
        offset, post_width = post.face(normal), post.width(normal)
        low, high = _chord(plate, normal, offset)
        arms, places = [_out(point, normal) - offset for point in points], [_along(point, normal) for point in points]
        spans = {i: (places[i] - arms[i], places[i] + arms[i]) for i in pulled if arms[i] > hole / 2}
        together = [[i for i in spans if start <= places[i] <= end] for start, end in merged(spans.values())]
        for members in (*together, *([i] for i in spans), *[list(spans)] * (len(together) > 1)):
            if facing is not None and facing not in members:
                continue
            start, end = max(min(spans[i][0] for i in members), low), min(max(spans[i][1] for i in members), high)
            width = min(max(end - start, hole), post_width + 2 * max(arms[i] for i in members))
            cut = [i for i, arm in enumerate(arms) if abs(arm) <= hole / 2 and start < places[i] < end]
            loading = [(i, arms[i]) for i in sorted(members + cut) if arms[i] > 0 and pulls[i] > 0]
            net = max(width - hole * len(cut), width / 4)
            yield Strip(sum(pulls[i] * arm for i, arm in loading), net, normal, offset, loading)


def pressed_strips(
    plate: Ring, post: Footprint, seating: Seating, points: Sequence[Point], hole: float
) -> Iterator[Strip]:
    """The bearing beyond each face and each corner of the post, spread to it at 45°."""
    for normal in (*AXES, *(normal for corner in plate for normal in post.normals_to(corner))):
        offset = post.face(normal)
        moment = seating.beyond(normal, offset)[1]
        if moment <= 1e-12:
            continue
        loaded = where_positive(seating.contact, (-offset, *normal))
        reach = [(_along(point, normal), _out(point, normal) - offset) for point in loaded]
        low, high = _chord(plate, normal, offset)
        start, end = max(min(at - arm for at, arm in reach), low), min(max(at + arm for at, arm in reach), high)
        width = min(max(end - start, hole), post.width(normal) + 2 * max(arm for _, arm in reach))
        cut = sum(abs(_out(p, normal) - offset) <= hole / 2 and start < _along(p, normal) < end for p in points)
        yield Strip(moment, max(width - hole * cut, width / 4), normal, offset)


def strip_under_post(post: Footprint, seating: Seating) -> Strip:
    """Between the walls or flanges, as a cantilever of √(d·b)/4 (Thornton, 1990) under the greatest pressure there."""
    b, d = (post.reach(normal) + post.reach((-normal[0], -normal[1])) for normal in AXES[:2])
    _, *slope = seating.pressure
    x, y = max(post.outline, key=lambda point: point[0] * slope[0] + point[1] * slope[1])
    pressure = seating.pressure_at((x + post.center[0], y + post.center[1]))
    width = sqrt(b * d)
    return Strip(pressure * width * (width / 4) ** 2 / 2, width)
