"""A frame in an isometric view, or in elevation if it is plane."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import cos, dist, radians, sin
from typing import TYPE_CHECKING

import numpy as np

from checks.analysis.frames.model import Array, Bar, FrameError, Node
from checks.sheet.verdict import exceeds
from checks.sketches import frame_view
from materials.drawing.canvas import ACCENT, DARK_METAL, FAINT, INK, LOAD, Canvas
from materials.units import Units

if TYPE_CHECKING:
    from checks.structures.frames.assessment import Assessment

# The colors of members, each up to its ratio. They also differ in lightness, so that they survive a gray print.
BANDS = ((0.5, "#5b9bd0"), (0.8, "#2e8b57"), (1.0, "#c77700"))
FAILING, UNKNOWN = LOAD, "#7a4fa3"
KEY = [*((f"≤ {most:g}", color) for most, color in BANDS), ("fails", FAILING), ("not covered", UNKNOWN)]
_MOST_NAMES = 40
_WIDTH, _HEIGHT = 430, 270


def color_of(ratio: float, covered: bool) -> str:
    if exceeds(ratio):
        return FAILING
    return next((color for most, color in BANDS if ratio <= most), BANDS[-1][1]) if covered else UNKNOWN


def viewpoint(points: Array) -> tuple[float, float]:
    """How far the view is turned about z from one that looks along +y, and tilted down, in degrees."""
    x, y, _ = np.ptp(points, axis=0) > 0.01
    return (-32.0, 22.0) if x and y else (-90.0, 0.0) if y else (0.0, 0.0)


class _View:
    def __init__(self, description: str, nodes: Sequence[Node], bars: Sequence[Bar], motion: Array = None) -> None:
        self.canvas, self.nodes, self.bars = Canvas(description), nodes, bars
        self.points = np.array([node.at for node in nodes])
        self.size = float(np.ptp(self.points, axis=0).max()) or 1.0
        shown = self.points if motion is None else np.vstack([self.points, self.points[0] + motion * self.size])
        self.viewpoint = viewpoint(shown)
        turn, tilt = map(radians, self.viewpoint)
        self.axes = np.array([[cos(turn), -sin(turn), 0], [sin(turn) * sin(tilt), cos(turn) * sin(tilt), cos(tilt)]]).T
        extent = np.ptp(self.points @ self.axes, axis=0).clip(self.size / 100)
        self.scale = min(_WIDTH / extent[0], _HEIGHT / extent[1])
        self.at = self.flat(self.points)

    def flat(self, points: Array) -> list[tuple[float, float]]:
        return [(x, y) for x, y in (points @ self.axes * self.scale).tolist()]

    def draw_bars(self, colors: Sequence[str], width: float) -> None:
        for color, bar in sorted(zip(colors, self.bars, strict=True), key=lambda pair: (pair[0], pair[1].tie)):
            self.canvas.line(self.at[bar.start], self.at[bar.end], colour=color, width=1 if bar.tie else width)

    def draw_supports(self) -> None:
        for node, (x, y) in zip(self.nodes, self.at, strict=True):
            if all(node.held):
                self.canvas.box(x - 5, y - 5, x + 5, y, INK)
            elif node.held[2] or sum(node.held[:3]) > 1 or any(node.springs):
                self.canvas.shape([(x, y), (x - 5, y - 8), (x + 5, y - 8)], fill=DARK_METAL)
        (left, bottom), ways = np.min(self.at, 0) - 34, (self.axes * 22).tolist()
        for name, (x, y) in zip("xyz", ways, strict=True):
            if abs(x) + abs(y) > 4:
                self.canvas.arrow((left, bottom), (left + x, bottom + y), FAINT, 0.6)
                self.canvas.text((left + 1.35 * x, bottom + 1.35 * y), name, colour=FAINT)

    def draw_pins(self) -> None:
        for bar in self.bars if len(self.bars) <= 200 else ():
            ends = self.at[bar.start], self.at[bar.end]
            for is_pinned, (near, far) in zip(bar.pinned, (ends, ends[::-1]), strict=True):
                if is_pinned and not bar.tie and (length := dist(near, far)) > 20:
                    x, y = (a + (b - a) * 7 / length for a, b in zip(near, far, strict=True))
                    self.canvas.circle((x, y), 2.2, "#fff")

    def name_nodes(self, numbers: Sequence[int], color: str = INK) -> None:
        for number in numbers if len(numbers) <= _MOST_NAMES else ():
            self.canvas.text((self.at[number][0] + 6, self.at[number][1] + 9), self.nodes[number].name, "start", color)

    def name_bars(self, labels: Mapping[int, str], color: str) -> None:
        for number, label in labels.items() if len(labels) <= _MOST_NAMES else ():
            (x0, y0), (x1, y1) = self.at[self.bars[number].start], self.at[self.bars[number].end]
            self.canvas.text((0.6 * x0 + 0.4 * x1 + 4, 0.6 * y0 + 0.4 * y1 + 8), label, "start", color)

    def draw_shape(self, found: Assessment, moved: Array) -> None:
        """`moved` is by station."""
        loading = found.analyses.loading
        ends, t = self.points[found.frame.geometry.ends[loading.bar]], loading.t[:, None]
        flat = self.flat(ends[:, 0] * (1 - t) + ends[:, 1] * t + moved * 0.08 * self.size / (abs(moved).max() or 1))
        step = 1 if len(self.bars) <= 200 else 4
        for first, last in zip(loading.first[:-1].tolist(), loading.first[1:].tolist(), strict=True):
            self.canvas.line(*flat[first : last - 1 : step], flat[last - 1], colour=ACCENT, width=1.4)


def frame_sketch(found: Assessment, show: str = "ratios") -> str:
    """`show` is ratios, names, deflection or buckling."""
    geometry, verdicts = found.frame.geometry, found.verdicts
    moved = found.stability.mode if show == "buckling" else None
    if show == "deflection":
        service = found.deflections.response
        sizes = (
            abs(service.movements[:, :3]).max((0, 1))
            + abs(service.amplitudes).max((0, 1, 2)) * geometry.lengths.mean() / 4
        )
        moved = service.displacements([int(sizes.argmax())])[..., 0]
    motion = None if moved is None else (abs(moved).max(0) > 0.1 * abs(moved).max())[None]
    view = _View(f"The frame, with its {show}", geometry.nodes, geometry.bars, motion)
    numbers = range(len(geometry.bars))
    if show == "ratios":
        view.draw_bars([color_of(*verdicts[bar][:2]) for bar in numbers], 2.6)
        worst = max(numbers, key=lambda bar: round(verdicts[bar].ratio, 9))
        view.name_bars({worst: geometry.bars[worst].name}, INK)
        _draw_key(view)
    else:
        view.draw_bars([INK if moved is None else DARK_METAL] * len(numbers), 1.4)
    view.draw_supports()
    if moved is None:
        view.draw_pins()
    else:
        view.draw_shape(found, moved)
    if show == "names":
        view.name_nodes(range(len(geometry.nodes)))
        view.name_bars({bar: geometry.bars[bar].name for bar in numbers}, ACCENT)
    return view.canvas.svg()


def live_sketch(found: Assessment, units: Units) -> str:
    """The members by ratio, with what the page's viewer needs."""
    geometry = found.frame.geometry
    colors = [color_of(*found.verdicts[bar][:2]) for bar in range(len(geometry.bars))]
    model = frame_view.bare_model(geometry.nodes, geometry.bars, colors, viewpoint(geometry.points))
    return frame_view.with_model(frame_sketch(found), model | frame_view.results(found, units) | {"key": KEY})


def _draw_key(view: _View) -> None:
    left, bottom = np.min(view.at, 0).tolist()
    for place, (label, color) in enumerate(KEY):
        x = left + 22 + 62 * place
        view.canvas.line((x, bottom - 36), (x + 14, bottom - 36), colour=color, width=3)
        view.canvas.text((x + 18, bottom - 36), label, "start", FAINT)


def fault_sketch(nodes: Sequence[Node], bars: Sequence[Bar], fault: FrameError) -> str:
    """What the message names is marked, and a mechanism is drawn as it moves."""
    motion = None if fault.motion is None else fault.motion / abs(fault.motion).max()
    view = _View(str(fault), nodes, bars, None if motion is None else motion * (abs(motion) > 0.1))
    marked = set(fault.bars) if motion is None else set()
    colors = [LOAD if bar in marked else FAINT for bar in range(len(bars))]
    view.draw_bars(colors, 1.8)
    view.draw_supports()
    view.draw_pins()
    if motion is None:
        view.name_bars({bar: bars[bar].name for bar in sorted(marked)}, LOAD)
    else:
        moved = view.flat(view.points + motion * 0.15 * view.size)
        for bar in fault.bars:
            view.canvas.line(moved[bars[bar].start], moved[bars[bar].end], colour=LOAD, width=1.6, dash="5 3")
        for node in fault.nodes[:_MOST_NAMES]:
            view.canvas.arrow(view.at[node], moved[node], LOAD, 0.8)
    for node in fault.nodes[:200]:
        view.canvas.circle(view.at[node], 3, LOAD, LOAD)
    view.name_nodes(fault.nodes, LOAD)
    model = frame_view.bare_model(nodes, bars, colors, view.viewpoint) | {"marked": list(fault.nodes)}
    return frame_view.with_model(
        view.canvas.svg(), model if motion is None else model | frame_view.mechanism(bars, motion)
    )
