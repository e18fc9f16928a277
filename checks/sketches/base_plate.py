"""The plan of a base plate: its post, its anchors with their forces, and where it bears."""

from checks.sheet import Sheet
from checks.sketches.anchors import Plan, breakout_areas, usual_margin
from checks.structures.attachments.base_plate import BasePlate
from checks.structures.attachments.sharing import Shares
from materials.drawing.canvas import DARK_METAL, INK, METAL
from materials.shapes.geometry import Ring
from materials.units import LENGTH

BEARING = "#bcd9c2"


def draw_plate(plan: Plan, ring: Ring, shares: Shares | None) -> list[tuple[str, str]]:
    """With the part of it that bears. Returns the legend."""
    plan.fill(ring, METAL, INK)
    if not (shares and shares.seating and shares.seating.contact):
        return []
    plan.fill(shares.seating.contact, BEARING)
    plan.fill(ring, "none", INK)
    return [(BEARING, "Where the aluminum bears")]


def base_plate_sketch(sheet: Sheet, base: BasePlate, shares: Shares | None) -> str:
    support, points, units = base.support, base.points, sheet.units
    margin = max(0.9 * usual_margin(support), base.width / 4, base.depth / 4)
    plan = Plan("Plan of the base plate", points, support.plan(points), margin, units, base.ring)
    plan.grain(support)
    legend = breakout_areas(plan, sheet, support, shares) + draw_plate(plan, base.ring, shares)
    x_0, y_0 = base.post_at
    plan.canvas.shape(
        *([plan.place((x + x_0, y + y_0)) for x, y in ring] for ring in base.post.outline), fill=DARK_METAL
    )
    forces = shares.forces if shares else ()
    plan.edges()
    plan.anchors(support.D, forces)
    plan.dimensions()
    size = " × ".join(units.show(length, LENGTH) for length in (base.width, base.depth, base.holes.part.thickness))
    plan.legend([(METAL, f"Plate, {size}"), *legend, *plan.force_legend(forces, "factored " * support.factored)])
    return plan.canvas.svg()
