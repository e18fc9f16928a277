"""A mullion's pieces, side by side, and its elevation."""

from checks.sketches.beam import draw_elevation
from checks.structures.mullions.model import Mullion
from materials.drawing.canvas import DARK_METAL, METAL, Canvas
from materials.drawing.sections import draw_section
from materials.units import Units

_EXTENT = 70


def mullion_sketch(mullion: Mullion, units: Units) -> str:
    section, core = mullion.beam.member.section, mullion.thermal_break
    canvas = Canvas(f"Section and elevation of the {section.name}")
    place = draw_section(canvas, section.outline, section.shape, section.dimensions, units, extent=_EXTENT)
    scale = _EXTENT / max(section.x.depth, section.y.depth)
    beside = [(each.section, f"Piece {number}", METAL) for number, each in enumerate(mullion.others, 2)]
    beside += [(core.outer.section, "Outer face", METAL)] if core else []
    beside += [(mullion.steel.section, "Steel", DARK_METAL)] if mullion.steel else []
    for piece, label, fill in beside:
        middle = canvas.right + 10 + max(scale * piece.y.depth, 6 * len(label)) / 2
        left, level = middle + scale * (piece.y.c_negative - piece.y.depth / 2), place((0.0, 0.0))[1]
        canvas.shape(*([(left + scale * x, level + scale * y) for x, y in ring] for ring in piece.outline), fill=fill)
        canvas.text((middle, level - scale * piece.x.c_negative - 10), label)
    draw_elevation(canvas, mullion.beam.framing, units, outlined=True)
    return canvas.svg()
