"""A pressure on a flat panel that spans one way, as line loads on the bars under it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checks.analysis.frames.geometry import TOUCHING, Geometry
from checks.analysis.frames.model import Array, LineLoad, Vector
from materials.errors import InputError

IN_PLANE = 0.5  # in
_GAUSS = 0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5


class Pressure(NamedTuple):
    """With an axis, it varies from `p1` at the coordinate `start` to `p2` at `end`, and is zero beyond them."""

    p1: float
    p2: float
    axis: int | None = None
    start: float = 0.0
    end: float = 0.0


class Panel:
    """In its plane, u runs along the span and w across it. By default it spans from its first corner to its second."""

    def __init__(self, corners: Array, span: Vector | None) -> None:
        self.origin, edges = corners[0], np.roll(corners, -1, 0) - corners
        normal = np.cross(corners - self.origin, edges).sum(0)
        self.area = float(np.linalg.norm(normal)) / 2
        if self.area < TOUCHING:
            raise InputError("These nodes enclose no area. List the corners in order around the panel.", "nodes")
        self.normal = normal / (2 * self.area)
        if abs((corners - self.origin) @ self.normal).max() > IN_PLANE:
            raise InputError("These nodes are not in one plane. Divide the panel into flat ones.", "nodes")
        if (np.cross(edges, np.roll(edges, -1, 0)) @ self.normal < -1e-4 * self.area).any():
            raise InputError("This panel has an inside corner, or its nodes are out of order. Divide it.", "nodes")
        wanted = edges[0] if span is None else np.array(span, float)
        u = wanted - self.normal * (wanted @ self.normal)
        if np.linalg.norm(u) <= 0.05 * np.linalg.norm(wanted):
            raise InputError("The panel cannot span that way, which is not in its plane.", "span")
        u /= np.linalg.norm(u)
        self.axes = np.array([u, np.cross(self.normal, u)])
        self.corners = ((corners - self.origin) @ self.axes.T).tolist()

    def _edges(self, w: float) -> tuple[float, float]:
        sides = pairwise([*self.corners, self.corners[0]])
        found = [_crossing(a, b, w) for a, b in sides if min(a[1], b[1]) < w <= max(a[1], b[1])]
        return min(found), max(found)

    def _reactions(self, pressure: Pressure, w: float, supports: Sequence[float]) -> list[float]:
        """Per width, of a strip that spans simply between the supports and overhangs the outer ones."""
        (low, high), found = self._edges(w), [0.0] * len(supports)
        p, rate = pressure.p1, 0.0  # At u = 0.
        if (axis := pressure.axis) is not None:
            extent = pressure.end - pressure.start
            share = float(self.origin[axis] + self.axes[1, axis] * w - pressure.start) / extent
            step = float(self.axes[0, axis]) / extent
            p, rate = p + (pressure.p2 - p) * share, (pressure.p2 - p) * step
            if abs(step * extent) > 1e-9:
                first, last = sorted((-share / step, (1 - share) / step))
                low, high = max(low, first), min(high, last)
            elif not 0 <= share <= 1:
                return found
        for bay, (left, right) in enumerate(pairwise(supports)):
            start = max(low, left) if bay else low
            end = min(high, right) if bay + 2 < len(supports) else high
            for u in (start + (end - start) * t for t in _GAUSS if end > start):
                force, share = (p + rate * u) * (end - start) / 2, (u - left) / (right - left)
                found[bay] += force * (1 - share)
                found[bay + 1] += force * share
        return found

    def _cuts(self, pressure: Pressure, lines: list[list[list[float]]]) -> list[float]:
        """Across the span, wherever the supports or the load change."""
        cuts = [w for _, w in self.corners] + [w for line in lines for _, w in line]
        low, high = min(cuts[: len(self.corners)]), max(cuts[: len(self.corners)])
        is_square = all(abs(a[0] - b[0]) < TOUCHING for a, b in lines)
        if (axis := pressure.axis) is not None and abs(self.axes[1, axis]) > 1e-9:
            is_square &= abs(self.axes[0, axis]) < 1e-9
            cuts += [float((at - self.origin[axis]) / self.axes[1, axis]) for at in (pressure.start, pressure.end)]
        if not is_square or len(self.corners) != 4:
            cuts += np.linspace(low, high, 13).tolist()
        kept = [low]
        for w in sorted(cuts):
            if kept[-1] + TOUCHING < w < high - TOUCHING:
                kept.append(w)
        return [*kept, high]

    def line_loads(
        self, geometry: Geometry, among: Sequence[int], case: str, pressure: Pressure, direction: Vector
    ) -> Iterator[LineLoad]:
        """On those bars that lie in the panel and cross its span."""
        bars = np.array(among, int)
        ends = geometry.points[geometry.ends[bars]] - self.origin
        flat = ends @ self.axes.T
        crosses = abs(flat[:, 1, 1] - flat[:, 0, 1]) > 0.02 * geometry.lengths[bars]
        carries = (abs(ends @ self.normal).max(1) <= IN_PLANE) & crosses & ~geometry.ties[bars]
        lines = dict(zip(bars[carries].tolist(), flat[carries].tolist(), strict=True))
        for low, high in pairwise(self._cuts(pressure, list(lines.values()))):
            middle, places = (low + high) / 2, [low + (high - low) * t for t in _GAUSS]
            left, right = self._edges(middle)
            at = {bar: _crossing(a, b, middle) for bar, (a, b) in lines.items() if (a[1] < middle) != (b[1] < middle)}
            under = sorted(
                (bar for bar, u in at.items() if left - IN_PLANE <= u <= right + IN_PLANE), key=at.__getitem__
            )
            if len(under) < 2 or min(at[b] - at[a] for a, b in pairwise(under)) < 1e-6:
                raise InputError(
                    "Part of this panel does not rest on two members that cross its span. Check which way it spans, "
                    "or enter the load as a uniform one.",
                    "span",
                )
            first, second = (
                self._reactions(pressure, w, [_crossing(lines[bar][0], lines[bar][1], w) for bar in under])
                for w in places
            )
            for bar, q_1, q_2 in zip(under, first, second, strict=True):
                (_, w_a), (_, w_b) = lines[bar]
                length = float(geometry.lengths[bar])
                mean, rise, stretch = (q_1 + q_2) / 2, (q_2 - q_1) * 3**0.5 / 2, length / (w_b - w_a)
                (start, w1), (end, w2) = sorted(
                    (min(max((w - w_a) * stretch, 0), length), q / abs(stretch))
                    for w, q in ((low, mean - rise), (high, mean + rise))
                )
                if (w1 or w2) and end > start:
                    yield LineLoad(case, bar, start, end, w1, w1 if abs(rise) < 1e-9 * abs(mean) else w2, direction)


def _crossing(a: Sequence[float], b: Sequence[float], w: float) -> float:
    return a[0] + (b[0] - a[0]) * (w - a[1]) / (b[1] - a[1])
