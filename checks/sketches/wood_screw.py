"""A section through a screw in wood."""

from checks.codes.nds.screws import ScrewInWood
from checks.sketches.anchors import SUPPORT
from materials.drawing.canvas import DARK_METAL, Canvas
from materials.units import LENGTH, Units

_TURNS = 14


def screw_section(joint: ScrewInWood, units: Units) -> str:
    """The face of the wood is at x = 0, and the screw points to the right."""
    canvas, screw = Canvas("Section through a screw in wood"), joint.screw
    depth = joint.wood.thickness or 1.15 * joint.reach
    scale = 260 / (max(depth, joint.reach) + screw.length - joint.reach)
    r, end, head = max(screw.D * scale / 2, 2), joint.reach * scale, (joint.reach - screw.length) * scale
    half = min(4 * r + 12, 60)
    canvas.box(0, -half, depth * scale, half, SUPPORT)
    canvas.box(-joint.t_s * scale, -half, 0, half)
    shoulder, start = end - screw.tip * scale, end - screw.thread * scale
    canvas.shape([(head, -r), (shoulder, -r), (end, 0), (shoulder, r), (head, r)], fill=DARK_METAL)
    canvas.box(head - 1.3 * r, -1.7 * r, head, 1.7 * r, DARK_METAL)
    step = (shoulder - start) / _TURNS
    for turn in range(_TURNS):
        canvas.line((start + turn * step, -r), (start + (turn + 0.6) * step, r), width=0.6)
    canvas.horizontal_dimension(head, end, half, 10, f"L = {units.show(screw.length, LENGTH)}")
    canvas.horizontal_dimension(start, end, -half, -8, f"Thread {units.show(screw.thread, LENGTH)}")
    canvas.horizontal_dimension(0, end, -half, -30, f"Past the face {units.show(joint.reach, LENGTH)}")
    return canvas.svg()
