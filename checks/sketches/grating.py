"""A grating in section through its bars, and in elevation along its span."""

from checks.structures.grating.statics import Grating
from materials.drawing.canvas import DARK_METAL, Canvas
from materials.units import LENGTH, Units

_DEPTH, _SPAN, _LEFT = 56.0, 190.0, 150.0


def grating_sketch(grating: Grating, bar_spacing: float, span: float, units: Units) -> str:
    canvas, scale = Canvas("Section and elevation of the grating"), _DEPTH / grating.d

    def label(symbol: str, length: float) -> str:
        return f"{symbol} = {units.show(length, LENGTH)}"

    pitch = min(max(bar_spacing * scale, 24), 52)
    half = min(max(grating.t * scale, 3), pitch - 6) / 2
    canvas.box(-12, _DEPTH - 16, 2 * pitch + 12, _DEPTH - 9, DARK_METAL)
    for x in (0, pitch, 2 * pitch):
        canvas.box(x - half, 0, x + half, _DEPTH)
    canvas.vertical_dimension(0, _DEPTH, -half, -18, label("d", grating.d))
    canvas.horizontal_dimension(0, pitch, 0, -12, label("s", bar_spacing))
    canvas.leader((pitch, _DEPTH), (pitch - 12, _DEPTH + 18), label("t", grating.t))

    right, step = _LEFT + _SPAN, min(max(grating.cross_bar_spacing / span * _SPAN, 10), _SPAN)
    canvas.box(_LEFT, 18, right, 34)
    for index in range(int(_SPAN / step) + 1):
        canvas.circle((_LEFT + index * step, 29), 1.8, fill=DARK_METAL)
    for x in (_LEFT, right):
        canvas.shape([(x, 18), (x - 6, 7), (x + 6, 7)], fill=DARK_METAL)
    canvas.horizontal_dimension(_LEFT, right, 5, -17, label("L", span))
    canvas.horizontal_dimension(_LEFT, _LEFT + step, 36, 10, label("Lb", grating.cross_bar_spacing))
    return canvas.svg()
