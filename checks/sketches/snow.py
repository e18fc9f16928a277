"""Snow on a roof: balanced and unbalanced, or drifted against a wall."""

from math import radians, tan

from checks.codes.asce7.drifts import Drifts, Step, Unbalanced
from checks.codes.asce7.snow import Balanced
from checks.sketches.labels import length_label, pressure_label
from materials.drawing.canvas import ACCENT, FAINT, LOAD, Canvas
from materials.units import PRESSURE, Units

_SNOW, _DRIFT = "#eaf3fb", "#c5ddf2"
_WIDTH = 200.0


def drift_sketch(step: Step, p_s: float, found: Drifts, units: Units) -> str:
    """Heights and lengths have scales of their own. A roof much longer than its drift is drawn in part."""
    canvas, (h_d, p_d, w) = Canvas("The snow drift against its wall"), found.governing
    shown = min(step.lower_length, 1.4 * found.reach)
    across, up = _WIDTH / shown, 90 / max(min(step.height, 2.5 * (found.h_b + h_d)), found.h_b + h_d, 1)
    wall, depth = min(step.height * up, 90), found.h_b * up
    canvas.box(0, 0, _WIDTH, depth, _SNOW)
    for drift in sorted(found.sides.values(), reverse=True):
        end = min(drift.width, shown)
        edge = (end * across, depth + drift.h_d * (1 - end / drift.width) * up)
        outline = [(0, depth), (0, depth + drift.h_d * up), edge, (edge[0], depth)]
        canvas.shape(outline, fill=_DRIFT if drift == found.governing else "none", stroke=ACCENT)
    canvas.shape(
        [
            (-46 if step.upper_length else -7, wall),
            (0, wall),
            (0, 0),
            (_WIDTH, 0),
            (_WIDTH, -6),
            (0, -6),
            (0, -26),
            (-46 if step.upper_length else -7, -26),
        ]
    )
    canvas.vertical_dimension(0, wall, -49 if step.upper_length else -10, -10, length_label("hr", step.height, units))
    canvas.text((_WIDTH + 5, max(depth / 2, 6)), pressure_label("ps", p_s, units), "start", LOAD)
    if p_d:
        crest = depth + h_d * up
        canvas.text((10, crest + 22), pressure_label("pd", p_d, units), "start", LOAD)
        canvas.text((10, crest + 8), length_label("hd", h_d, units), "start")
        label = length_label("w", w, units) + (", cut off at the edge" if w > shown else "")
        canvas.horizontal_dimension(0, min(w, shown) * across, -8, -10, label)
        if len(set(found.sides.values())) > 1:
            canvas.text((_WIDTH / 2, -44), "The governing drift is shaded", colour=FAINT)
    return canvas.svg()


def roof_snow_sketch(
    slope: float, W: float | None, ridged: bool, balanced: Balanced, unbalanced: Unbalanced | None, units: Units
) -> str:
    canvas, run = Canvas("The snow load on the roof"), _WIDTH / 2 if ridged else _WIDTH
    rise = min(tan(radians(slope)) * run, 60)
    canvas.line((0, -24), (0, 0), (run, rise), *([(_WIDTH, 0)] if ridged else []), (_WIDTH, -24), width=2)
    if W:
        canvas.horizontal_dimension(0, run, -26, -8, length_label("W", W, units))
    p_s, level = balanced.p_s, rise + 10
    scale = 30 / (max(balanced.uniform, p_s + unbalanced.surcharge if unbalanced else 0) or 1)
    canvas.box(0, level, _WIDTH, level + balanced.uniform * scale, _SNOW)
    uniform = f"{units.show(balanced.uniform, PRESSURE, 3)}, uniform"
    canvas.text((_WIDTH + 6, level + 7), uniform, "start", LOAD)
    if unbalanced and W:
        level += balanced.uniform * scale + 14
        top, peak = level + p_s * scale, p_s + unbalanced.surcharge
        canvas.box(0, level, run, level + unbalanced.windward * scale, _SNOW)
        canvas.box(run, level, _WIDTH, top, _SNOW)
        canvas.box(run, top, run + run * unbalanced.extent / W, level + peak * scale, _DRIFT)
        canvas.text((run / 2, level + 18), units.show(unbalanced.windward, PRESSURE, 3), colour=LOAD)
        canvas.text((run, level + peak * scale + 9), units.show(peak, PRESSURE, 3), "start", LOAD)
        canvas.text((_WIDTH + 6, level + 7), f"{units.show(p_s, PRESSURE, 3)}, unbalanced", "start", LOAD)
    return canvas.svg()
