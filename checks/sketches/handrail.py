"""A section through a handrail and its bracket, beside the bracket's plate."""

from checks.sketches.anchors import SUPPORT
from checks.sketches.guard_post import draw_plate, loads_in_words
from checks.structures.guards.handrail import Handrail
from materials.drawing.canvas import DARK_METAL, FAINT, LOAD, METAL, Canvas
from materials.shapes.geometry import moved
from materials.units import LENGTH, Units

_SIZE = 95.0


def handrail_sketch(handrail: Handrail, units: Units) -> str:
    canvas = Canvas("Section through the handrail and its bracket, and the bracket's plate")
    base, section = handrail.base, handrail.rail.section
    t, offset = base.holes.part.thickness, base.post_at[1]
    above = max(base.depth / 2, offset + handrail.rise + section.x.c_positive)
    scale = _SIZE / max(above + base.depth / 2, t + handrail.projection + section.y.c_positive)
    face, arm, half = t * scale, (base.depth / 2 + offset) * scale, base.post.x.depth * scale / 2
    x, y, top = face + handrail.projection * scale, arm + handrail.rise * scale, (base.depth / 2 + above) * scale
    canvas.shape([(-14, -4), (0, -4), (0, top + 4), (-14, top + 4)], fill=SUPPORT, stroke=FAINT)
    canvas.box(0, 0, face, base.depth * scale, DARK_METAL)
    under = max(y - section.x.c_negative * scale, arm + half)
    bend = [(x + half, arm - half), (x + half, under), (x - half, under), (x - half, arm + half)]
    canvas.shape([(face, arm - half), *bend, (face, arm + half)], fill=METAL)
    canvas.shape(*moved(section.outline, lambda at: (x + at[0] * scale, y + at[1] * scale)))
    right = x + max(section.y.c_positive * scale, half)
    canvas.horizontal_dimension(face, x, -4, -10, f"e = {units.show(handrail.projection, LENGTH)}")
    if handrail.rise:
        canvas.vertical_dimension(arm, y, right + 2, 10, f"r = {units.show(handrail.rise, LENGTH)}")
    canvas.arrow((x + 16, top + 22), (x + 3, top + 3))
    loads = f"{loads_in_words(handrail.P, handrail.w, units)}; s = {units.show(handrail.rail.length, LENGTH)}"
    canvas.text((-14, top + 31), loads, "start", LOAD)
    outline = moved(base.post.outline, lambda at: (at[0], at[1] + offset))
    draw_plate(canvas, right + 130, (base.width, base.depth, t), base.points, outline, units)
    return canvas.svg()
