"""A clip: its base in plan on the support, and beside that its profile with the forces."""

from checks.sheet import Sheet
from checks.sketches.anchors import Plan, breakout_areas, corners, usual_margin
from checks.sketches.base_plate import draw_plate
from checks.structures.attachments.clip import Clip
from checks.structures.attachments.sharing import Shares
from materials.drawing.canvas import DARK_METAL, FAINT, INK, LOAD, Canvas
from materials.shapes.geometry import Point
from materials.units import LENGTH, Units


def clip_sketch(sheet: Sheet, clip: Clip, shares: Shares | None) -> str:
    support, base = clip.support, clip.base(clip.toe_x)
    margin = max(0.9 * usual_margin(support), clip.length / 4)
    plan = Plan("The clip, in plan and in profile", clip.points, support.plan(clip.points), margin, sheet.units, base)
    plan.grain(support)
    legend = breakout_areas(plan, sheet, support, shares) + draw_plate(plan, base, shares)
    plan.fill(corners((-clip.t_s / 2, -clip.length / 2, clip.t_s / 2, clip.length / 2)), DARK_METAL, INK)
    forces = shares.forces if shares else ()
    plan.edges()
    plan.anchors(support.D, forces)
    plan.dimensions()
    plan.legend(legend + plan.force_legend(forces, "factored " * support.factored))
    _profile(plan.canvas, clip, (plan.frame[2] + 70, min(plan.frame[1], plan.frame[3] - 195)), sheet.units)
    return plan.canvas.svg()


def _profile(canvas: Canvas, clip: Clip, corner: Point, units: Units) -> None:
    """Seen along y, with its lower left at `corner`."""
    scale, t, half = 75 / max(clip.width, clip.depth), clip.anchors.holes.part.thickness, clip.t_s / 2
    left = -clip.toe_x if clip.tee else -half

    def at(x: float, z: float) -> Point:
        return corner[0] + (x - left) * scale, corner[1] + z * scale

    ring = [(left, 0.0), (clip.toe_x, 0.0), (clip.toe_x, t), (half, t), (half, clip.depth), (-half, clip.depth)]
    canvas.shape([at(*point) for point in (*ring, (-half, t), (left, t))])
    canvas.line((corner[0] - 8, corner[1]), (at(clip.toe_x, 0)[0] + 8, corner[1]), width=2)
    for x in sorted({x for x, _ in clip.points}):
        canvas.line((at(x, 0)[0], corner[1] - 10), (at(x, 0)[0], at(x, t)[1] + 8), colour=FAINT, dash="5 2")
    x, y = at(0.0, clip.stand_off)
    top = at(0.0, clip.depth)[1]
    canvas.line((x - 12, y), (x + 12, y), colour=FAINT, dash="5 2")
    for tail, tip, name in (((x + 14, y), (x + 40, y), "Vx"), ((x, top + 3), (x, top + 28), "P")):
        canvas.arrow(tail, tip)
        canvas.text((tip[0] + 4, tip[1]), name, "start", LOAD)
    canvas.vertical_dimension(corner[1], y, corner[0] - 8, -8, units.show(clip.stand_off, LENGTH))
    start = at(-clip.anchor_x if clip.tee else left, 0)[0]
    canvas.horizontal_dimension(start, at(clip.anchor_x, 0)[0], corner[1] - 10, -8, units.show(clip.gage, LENGTH))
