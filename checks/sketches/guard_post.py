"""A guard in elevation, beside its plate or a section through its socket."""

from checks.analysis.fastener_group import grid
from checks.sketches.anchors import SUPPORT
from checks.structures.attachments.supports import Points
from checks.structures.guards.guard import AnchoredPlate, BarePlate, Guard, Infill, Socket
from checks.structures.guards.post import grip_of
from materials.drawing.canvas import DARK_METAL, FAINT, LOAD, METAL, Canvas
from materials.shapes.geometry import Outline, moved, rectangle
from materials.units import FORCE, LENGTH, LINE_LOAD, Units

_HEIGHT, _PLAN = 100.0, 70.0
_GLASS, _GROUT = "#dcebf2", "#fff"


def loads_in_words(P: float, w: float, units: Units) -> str:
    return units.show(P, FORCE) + (f" or {units.show(w, LINE_LOAD)}" if w else "") + ", in any direction"


def guard_sketch(guard: Guard, units: Units) -> str:
    canvas, h = Canvas("Elevation of the guard, and its mount"), guard.post.length
    span, grip = min(max(_HEIGHT * guard.rail.length / h, 80), 150), bool(grip_of(guard.mount))
    if isinstance(guard.mount, Socket):
        canvas.shape([(-12, -16), (span + 12, -16), (span + 12, 0), (-12, 0)], fill=SUPPORT, stroke=FAINT)
    if guard.infill:
        _draw_infill(canvas, guard.infill, span, _HEIGHT / h, span / guard.rail.length)
    for x in (0, span):
        if not isinstance(guard.mount, Socket):
            canvas.box(x - 10, -12 if grip else -3, x + 10, 0, DARK_METAL)
        canvas.box(x - 3, -12 * grip, x + 3, _HEIGHT, METAL)
        if guard.insert:
            canvas.box(x - 1.5, -12 * grip, x + 1.5, _HEIGHT * guard.insert.member.length / h, DARK_METAL)
    overrun = 12 if guard.reaction_factor > 1 else 3
    canvas.box(-overrun, _HEIGHT - 2.5, span + overrun, _HEIGHT + 2.5, METAL)
    canvas.vertical_dimension(0, _HEIGHT, -14, -8, f"h = {units.show(h, LENGTH)}")
    canvas.horizontal_dimension(0, span, -18 if grip else -5, -10, f"s = {units.show(guard.rail.length, LENGTH)}")
    canvas.arrow((span / 2 - 18, _HEIGHT + 24), (span / 2, _HEIGHT + 4))
    canvas.text((span / 2, _HEIGHT + 33), loads_in_words(guard.P, guard.w, units), colour=LOAD)
    _draw_mount(canvas, guard, span + 30 + _PLAN / 2, units)
    return canvas.svg()


def _draw_infill(canvas: Canvas, infill: Infill, span: float, up: float, along: float) -> None:
    bottom = max(infill.bottom * up, 2)
    if infill.type == "panels":
        canvas.box(6, bottom, span - 6, _HEIGHT - 2.5, _GLASS)
    if infill.picket:
        count = min(round(span / (infill.picket_spacing * along)), 30)
        for number in range(1, count):
            canvas.line((span * number / count, bottom), (span * number / count, _HEIGHT), colour=FAINT)
    if infill.rail:
        canvas.box(0, bottom - 1.5, span, bottom + 1.5, METAL)


def _draw_mount(canvas: Canvas, guard: Guard, middle: float, units: Units) -> None:
    mount, section = guard.mount, guard.post.section
    if isinstance(mount, BarePlate):
        sizes, points = (mount.width, mount.depth, mount.part.thickness), grid(2, 2, mount.s_x, mount.s_y)
        draw_plate(canvas, middle, sizes, points, section.outline, units)
    elif isinstance(mount, AnchoredPlate):
        base = mount.base
        outline = (rectangle(section.y.depth, base.depth),) if mount.stand_off else section.outline
        sizes, screws = (base.width, base.depth, base.holes.part.thickness), mount.screws.points if mount.screws else ()
        draw_plate(canvas, middle, sizes, base.points, outline, units, screws)
    else:
        _draw_socket(canvas, mount, section.x.depth, middle, units)


def draw_plate(
    canvas: Canvas,
    middle: float,
    sizes: tuple[float, float, float],
    points: Points,
    outline: Outline,
    units: Units,
    screws: Points = (),
) -> None:
    """`sizes` are its width, depth and thickness, and `outline` is what stands on it."""
    level, scale = _HEIGHT / 2, _PLAN / max(sizes[:2])
    b, d = (size * scale / 2 for size in sizes[:2])
    canvas.box(middle - b, level - d, middle + b, level + d, DARK_METAL)
    canvas.shape(*moved(outline, lambda at: (middle + at[0] * scale, level + at[1] * scale)))
    for holes, radius in ((points, 2.5), (screws, 1.3)):
        for x, y in holes:
            canvas.circle((middle + x * scale, level + y * scale), radius, fill="#fff")
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*points, strict=True))
    if right > left:
        text = units.show(right - left, LENGTH)
        canvas.horizontal_dimension(middle + left * scale, middle + right * scale, level - d, -10, text)
    if high > low:
        text = units.show(high - low, LENGTH)
        canvas.vertical_dimension(level + low * scale, level + high * scale, middle + b, 10, text)
    size = " × ".join(units.number(units.to_familiar(side, LENGTH)) for side in sizes[:2])
    canvas.text((middle - b, level + d + 10), f"{size} × {units.show(sizes[2], LENGTH)}", "start")


def _draw_socket(canvas: Canvas, socket: Socket, depth: float, middle: float, units: Units) -> None:
    """Across the guard, with the edge on the right. A far edge is drawn nearer than it is."""
    edge, thickness = min(socket.edge_distance, 3 * socket.diameter), min(socket.concrete.h_a, 2 * socket.embedment)
    top, scale = 0.65 * _HEIGHT, _PLAN / max(edge + socket.diameter, thickness)
    r, post, right, tip = socket.diameter * scale / 2, depth * scale / 2, edge * scale, top - socket.embedment * scale
    x = middle - _PLAN / 2 + 2 * r
    canvas.box(x - 2 * r, top - thickness * scale, x + right, top, SUPPORT)
    canvas.box(x - r, tip, x + r, top, _GROUT)
    canvas.box(x - post, tip, x + post, top + 14, METAL)
    canvas.horizontal_dimension(x, x + right, top + 15, 6, units.show(socket.edge_distance, LENGTH))
    canvas.vertical_dimension(tip, top, x + right, 10, units.show(socket.embedment, LENGTH))
