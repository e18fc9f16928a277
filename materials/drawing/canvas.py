"""A drawing surface in pixels, y up. It grows to hold what is drawn on it."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from math import atan2, cos, dist, inf, sin
from operator import neg

from materials.shapes.geometry import Point

INK, FAINT, METAL, DARK_METAL, LOAD, ACCENT = "#1c2530", "#6b7683", "#dde3ea", "#aab5c2", "#b3261e", "#1a5a96"
FONT_SIZE = 12
_SUBSCRIPTED = re.compile(r"^([A-Za-z])([a-z0-9]{1,2}) (= .*)")  # Such as "tf = 0.32 in".


class Canvas:
    """Styles are attributes, because a content security policy bars inline CSS."""

    def __init__(self, description: str) -> None:
        self._description = description
        self._parts: list[str] = []
        self._xs: list[float] = []
        self._ys: list[float] = []

    @property
    def right(self) -> float:
        return max(self._xs, default=-inf)

    def _place(self, point: Point) -> None:
        x, y = point
        self._xs.append(x)
        self._ys.append(y)

    def _path(self, points: Iterable[Point]) -> str:
        flat = [value for x, y in points for value in (x, -y)]
        self._xs += flat[::2]
        self._ys += map(neg, flat[1::2])
        return "M" + "L".join(["%.1f %.1f"] * (len(flat) // 2)) % tuple(flat)

    def line(self, *points: Point, colour: str = INK, width: float = 1, dash: str = "") -> None:
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        style = f'" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        # Like lines in a row share one element, since WeasyPrint's time goes by the element.
        alike = self._parts and self._parts[-1].endswith(style)
        start = self._parts.pop().removesuffix(style) if alike else '<path d="'
        self._parts.append(start + self._path(points) + style)

    def shape(self, *rings: Sequence[Point], fill: str = METAL, stroke: str = INK) -> None:
        path = "".join(self._path(ring) + "Z" for ring in rings if ring)
        self._parts.append(f'<path d="{path}" fill="{fill}" fill-rule="evenodd" stroke="{stroke}"/>')

    def box(self, left: float, bottom: float, right: float, top: float, fill: str = METAL) -> None:
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], fill=fill)

    def circle(self, centre: Point, radius: float, fill: str = "none", stroke: str = INK) -> None:
        x, y = centre
        self._place((x - radius, y - radius))
        self._place((x + radius, y + radius))
        self._parts.append(f'<circle cx="{x:.1f}" cy="{-y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{stroke}"/>')

    def text(self, at: Point, text: str, anchor: str = "middle", colour: str = INK) -> None:
        """Text centered on the height of `at`. `anchor` is start, middle or end."""
        x, y = at
        width = 0.5 * FONT_SIZE * len(text)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self._place((left, y - FONT_SIZE / 2))
        self._place((left + width, y + FONT_SIZE / 2))
        baseline = -y + 0.33 * FONT_SIZE
        markup = _SUBSCRIPTED.sub(
            '\\1<tspan dy="3" font-size="9">\\2</tspan><tspan dy="-3">\u00a0\\3</tspan>', escape(text)
        )
        self._parts.append(
            f'<text x="{x:.1f}" y="{baseline:.1f}" text-anchor="{anchor}" fill="{colour}">{markup}</text>'
        )

    def arrowhead(self, tail: Point, tip: Point, colour: str = INK, size: float = 6) -> None:
        turn = atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [(tip[0] + size * cos(turn + side), tip[1] + size * sin(turn + side)) for side in (0.3, -0.3)]
        self.shape([tip, *barbs], fill=colour, stroke="none")

    def arrow(self, tail: Point, tip: Point, colour: str = LOAD, width: float = 1.4) -> None:
        length = dist(tail, tip)
        if length:
            share = max(0.0, 1 - 4 / length)  # Stop short, so that the point stays sharp.
            neck = (tail[0] + (tip[0] - tail[0]) * share, tail[1] + (tip[1] - tail[1]) * share)
            self.line(tail, neck, colour=colour, width=width)
            self.arrowhead(tail, tip, colour, 4.5 + 2.5 * width)

    def leader(self, target: Point, at: Point, text: str) -> None:
        self.arrow(at, target, FAINT, 0.6)
        side = 1 if at[0] >= target[0] else -1
        self.text((at[0] + 3 * side, at[1]), text, "start" if side > 0 else "end")

    def _dimension(self, start: Point, end: Point, feet: tuple[Point, Point]) -> None:
        for foot, point in zip(feet, (start, end), strict=True):
            self.line(foot, point, colour=FAINT, width=0.4)
        if dist(start, end) > 14:
            self.arrowhead(end, start, FAINT)
            self.arrowhead(start, end, FAINT)
        self.line(start, end, colour=FAINT, width=0.6)

    def horizontal_dimension(self, left: float, right: float, y: float, offset: float, text: str) -> None:
        """Measures along the level `y`, and stands `offset` above it (below, if negative)."""
        self._dimension((left, y + offset), (right, y + offset), ((left, y), (right, y)))
        self.text(((left + right) / 2, y + offset + (11 if offset > 0 else -9)), text)

    def vertical_dimension(
        self, bottom: float, top: float, x: float, offset: float, text: str, at: float = 0.5
    ) -> None:
        """Measures along the line `x`, `offset` to its right (left, if negative), with the text `at` of the way up."""
        self._dimension((x + offset, bottom), (x + offset, top), ((x, bottom), (x, top)))
        side = 1 if offset > 0 else -1
        self.text((x + offset + 4 * side, bottom + at * (top - bottom)), text, "start" if side > 0 else "end")

    def svg(self) -> str:
        left, top = min(self._xs, default=0), max(self._ys, default=0)
        width, height = max(self._xs, default=0) - left + 8, top - min(self._ys, default=0) + 8
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(self._description)}" '
            f'viewBox="{left - 4:.0f} {-top - 4:.0f} {width:.0f} {height:.0f}" '
            f'width="{width:.0f}" height="{height:.0f}" font-family="Calc, serif" font-size="{FONT_SIZE}">'
            f"{''.join(self._parts)}</svg>"
        )
