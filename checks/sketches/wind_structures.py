"""Canopies, parapets, free roofs and signs, each with the wind's load on it."""

from math import radians, tan

from checks.codes.asce7.appendages import Parapet
from checks.codes.asce7.coefficients import Pair
from checks.codes.asce7.free_roofs import FrameLoads, FreeRoof
from checks.codes.asce7.signs import Sign, SignLoads
from checks.sketches.labels import length_label
from materials.drawing.canvas import ACCENT, DARK_METAL, FAINT, LOAD, Canvas
from materials.units import FORCE, PRESSURE, Units, pretty_unit


def canopy_sketch(h: float, h_c: float | None, h_e: float | None, net: Pair, units: Units) -> str:
    canvas, top = Canvas("The canopy on its wall"), 120.0
    eave = max(top * (h_e or h) / h, 50)
    level = min(max(eave * h_c / h_e, 34), top) if h_c and h_e else eave
    canvas.shape([(-70, 0), (0, 0), (0, eave), (-70, top)])
    canvas.line((-82, 0), (150, 0), width=1.6)
    canvas.box(0, level - 4, 90, level, DARK_METAL)
    for x, p, ends in ((25, net.positive, (26, 2)), (25, net.negative, (-30, -6))):
        canvas.arrow((x, level + ends[0]), (x, level + ends[1]))
        canvas.text((x + 6, level + sum(ends) / 2), units.show(p, PRESSURE, 3), "start", LOAD)
    canvas.vertical_dimension(0, top, -73, -12, length_label("h", h, units))
    if h_c and h_e:
        canvas.vertical_dimension(0, level, 93, 12, length_label("hc", h_c, units), 0.4)
        canvas.leader((1, eave), (16, max(eave, level + 30) + 10), length_label("he", h_e, units))
    return canvas.svg()


def parapet_sketch(top: float, found: Parapet, units: Units) -> str:
    canvas = Canvas("The windward and the leeward parapet")
    canvas.shape([(0, 0), (150, 0), (150, 90), (143, 90), (143, 60), (7, 60), (7, 90), (0, 90)])
    canvas.line((-12, 0), (162, 0), width=1.6)
    for x, case, p in ((-34, "A", found.pressures.positive), (154, "B", found.pressures.negative)):
        for y in (66, 76, 86):
            canvas.arrow((x, y), (x + 30, y))
        canvas.text((x + 15, 102), f"Case {case}: {units.show(p, PRESSURE, 3)}", colour=LOAD)
    canvas.vertical_dimension(0, 90, 190, 10, length_label("z", top, units))
    return canvas.svg()


def free_roof_sketch(roof: FreeRoof, found: FrameLoads, units: Units) -> str:
    """A small section for each distinct case, with the wind from the left."""
    canvas, width = Canvas("The free roof under each case of wind across its ridge"), 110.0
    rise, both = min(tan(radians(roof.slope)), 0.35) * width / 2, found.across["A0"] != found.across["A180"]
    for name, halves in found.across.items():
        turned = name.endswith("180")
        if turned and not both:
            continue
        left, base = 165.0 * (name[0] == "B"), -112.0 * turned
        lean = -rise if turned else rise
        levels = (-rise / 2, rise / 2, -rise / 2) if roof.shape == "pitched" else (lean, 0.0, -lean)
        ends = [(left + width * place / 2, base + 34 + level) for place, level in enumerate(levels)]
        canvas.line(*ends, width=2.5)
        for x, y in (ends[0], ends[2]):
            canvas.line((x, y), (x, base), colour=DARK_METAL, width=2)
        canvas.arrow((left - 28, base + 24), (left - 6, base + 24), ACCENT)
        canvas.text((left + width / 2, base + 6), name)
        for half, p in enumerate(halves):
            x, y = left + width * (1 + 2 * half) / 4, (ends[half][1] + ends[half + 1][1]) / 2
            if p:
                tail, tip = (22, 4) if p > 0 else (4, 22)
                canvas.arrow((x, y + tail), (x, y + tip))
            canvas.text((x, y + 30), units.number(units.to_familiar(p, PRESSURE), 3), colour=LOAD)
    caption = f"Net pressures in {pretty_unit(units.familiar(PRESSURE))}, positive downward"
    canvas.text((135, -14 - 112 * both), caption, colour=FAINT)
    return canvas.svg()


def _standing(canvas: Canvas, h: float, B: float, s: float, units: Units) -> tuple[float, float, float]:
    """Draws the ground, the posts and the dimensions. Returns the panel's width, bottom and top."""
    scale = min(220 / B, 120 / h)
    width, depth = max(B * scale, 40), max(s * scale, 30)
    bottom = max((h - s) * scale, 14) if h > s else 0.0
    for x in (0.2 * width, 0.8 * width):
        canvas.line((x, 0), (x, bottom), colour=DARK_METAL, width=3)
    canvas.line((-12, 0), (width + 12, 0), width=1.6)
    canvas.vertical_dimension(0, bottom + depth, -3, -14, length_label("h", h, units))
    return width, bottom, bottom + depth


def _panel_dimensions(canvas: Canvas, B: float, s: float, box: tuple[float, float, float], units: Units) -> None:
    width, bottom, top = box
    canvas.horizontal_dimension(0, width, top + 3, 9, length_label("B", B, units))
    canvas.vertical_dimension(bottom, top, width + 3, 14, length_label("s", s, units))


def sign_sketch(sign: Sign, found: SignLoads, units: Units) -> str:
    canvas = Canvas("The sign, with the points at which the force acts")
    width, bottom, top = box = _standing(canvas, sign.h, sign.B, sign.s, units)
    canvas.box(0, bottom, width, top)
    _panel_dimensions(canvas, sign.B, sign.s, box, units)
    for region in found.regions[1:]:
        x = width * region.start / sign.B
        canvas.line((x, bottom), (x, top), colour=FAINT, width=0.6, dash="3 2")
    level = top - (top - bottom) * (sign.h - found.z_F) / sign.s
    for share, case in ((0.3, "B"), (0.5, "A"), (0.7, "B")):
        canvas.circle((share * width, level), 2.5, LOAD, LOAD)
        canvas.text((share * width, level - 9), case, colour=LOAD)
    canvas.text((width / 2, -12), f"F = {units.show(found.F, FORCE, 3)}", colour=LOAD)
    if found.regions:
        canvas.text((width / 2, -27), "The dashed lines divide the regions of case C", colour=FAINT)
    return canvas.svg()


def open_frame_sketch(h: float, B: float | None, s: float | None, F: float, units: Units) -> str:
    canvas = Canvas("The open frame")
    width, bottom, top = box = _standing(canvas, h, B or h, s or h / 2, units)
    canvas.box(0, bottom, width, top, "none")
    for step in range(1, 6):
        canvas.line((width * step / 6, bottom), (width * step / 6, top), colour=DARK_METAL, width=2)
    if B and s:
        _panel_dimensions(canvas, B, s, box, units)
    canvas.circle((width / 2, (bottom + top) / 2 if s else top), 2.5, LOAD, LOAD)
    canvas.text((width / 2, -12), f"F = {units.show(F, FORCE, 3)}", colour=LOAD)
    return canvas.svg()
