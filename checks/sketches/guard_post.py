"""A guard in elevation, and the plan of its base plate."""

from checks.structures.guards.guard import Guard
from materials.drawing.canvas import DARK_METAL, LOAD, METAL, Canvas
from materials.shapes.geometry import moved
from materials.units import FORCE, LENGTH, LINE_LOAD, Units

_HEIGHT, _PLAN = 100.0, 70.0


def guard_sketch(guard: Guard, units: Units) -> str:
    canvas = Canvas("Elevation of the guard, and plan of its base plate")
    span = min(max(_HEIGHT * guard.rail.length / guard.post.length, 80), 150)
    for x in (0, span):
        canvas.box(x - 3, 3, x + 3, _HEIGHT, METAL)
        canvas.box(x - 10, 0, x + 10, 3, DARK_METAL)
    canvas.box(-12, _HEIGHT - 2.5, span + 12, _HEIGHT + 2.5, METAL)
    canvas.vertical_dimension(3, _HEIGHT, -14, -8, f"h = {units.show(guard.post.length, LENGTH)}")
    canvas.horizontal_dimension(0, span, -3, -10, f"s = {units.show(guard.rail.length, LENGTH)}")
    canvas.arrow((span / 2 - 18, _HEIGHT + 24), (span / 2, _HEIGHT + 4))
    loads = f"{units.show(guard.P, FORCE)} or {units.show(guard.w, LINE_LOAD)}, in any direction"
    canvas.text((span / 2, _HEIGHT + 33), loads, colour=LOAD)
    _draw_plate(canvas, guard, span + 30 + _PLAN / 2, units)
    return canvas.svg()


def _draw_plate(canvas: Canvas, guard: Guard, middle: float, units: Units) -> None:
    plate, level = guard.plate, _HEIGHT / 2
    scale = _PLAN / max(plate.width, plate.depth)
    b, d, s_x, s_y = (size * scale / 2 for size in (plate.width, plate.depth, plate.s_x, plate.s_y))
    canvas.box(middle - b, level - d, middle + b, level + d, DARK_METAL)
    canvas.shape(*moved(guard.post.section.outline, lambda at: (middle + at[0] * scale, level + at[1] * scale)))
    for x in (-s_x, s_x):
        for y in (-s_y, s_y):
            canvas.circle((middle + x, level + y), 2.5, fill="#fff")
    canvas.horizontal_dimension(middle - s_x, middle + s_x, level - d, -10, units.show(plate.s_x, LENGTH))
    canvas.vertical_dimension(level - s_y, level + s_y, middle + b, 10, units.show(plate.s_y, LENGTH))
    size = " × ".join(units.number(units.to_familiar(side, LENGTH)) for side in (plate.width, plate.depth))
    canvas.text((middle - b, level + d + 10), f"{size} × {units.show(plate.part.thickness, LENGTH)}", "start")
