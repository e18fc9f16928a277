"""The inputs for a beam on a slope, its sag rods, and what holds it against twist."""

from math import cos, radians, sin
from typing import NamedTuple

from checks.analysis.combinations import WIND
from checks.analysis.loads import Distributed, Layout, Load, Point, scaled
from checks.inputs.base import Context
from checks.inputs.bracing import Bracing, BracingField
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount
from checks.sheet import Sheet
from checks.structures.beams.model import Braces, Framing, Sideways
from materials.errors import at_field
from materials.units import ANGLE, LENGTH, Quantity


class Resolved(NamedTuple):
    along_y: tuple[Load, ...]
    along_x: tuple[Load, ...]


def resolve(loads: tuple[Load, ...], slope: float) -> Resolved:
    """Unless a load says otherwise, wind is normal to the slope and every other case is vertical."""
    along_y, along_x = list[Load](), list[Load]()
    for load in loads:
        if not isinstance(load, Distributed | Point):
            along_y.append(load)
            continue
        direction = load.direction or ("normal" if load.case in WIND else "vertical")
        angle = {"vertical": slope, "normal": 0.0, "across": 90.0}[direction]
        along_y += [scaled(load, cos(radians(angle))) if angle else load] * (abs(angle) != 90)
        along_x += [scaled(load, sin(radians(angle)))] * (angle != 0)
    return Resolved(tuple(along_y), tuple(along_x))


class SlopeInputs(Inputs):
    _slope = Legend("Slope, sag rods and twist", folded=True)
    slope = Amount(
        ANGLE,
        "Roof slope",
        symbol="theta",
        sign="any",
        least=-90,
        most=90,
        default=0.0,
        help="Across the beam. The section tilts with the roof, which falls toward its +x side.",
    )
    sag_rods = BracingField(
        "Sag rods (supports along x)",
        default=Bracing(),
        help=(
            "By sag rods; or all along, by a deck that takes the load down the slope. This does not count as "
            "lateral bracing."
        ),
    )
    twist_held = BracingField(
        "Held against twist", help="Torque is counted if this, a slope, a load along x or an offset is given."
    ).optional("At the supports, if torque is counted")
    load_offset = Amount(
        LENGTH,
        "Load offset along x",
        symbol="e",
        sign="any",
        least=-120,
        most=120,
        default=0.0,
        help="From the middle of the section's width; or from the shear center, for loads that are applied there.",
    )

    def sideways(self, context: Context, layout: Layout, has_loads_across: bool) -> tuple[Sideways | None, Braces]:
        """And the sag rods' positions. There is nothing for a beam that is bent about x alone."""
        with at_field("sag_rods"):
            rods = self.sag_rods.positions(layout, context.units)
        with at_field("twist_held"):
            held = (self.twist_held or Bracing()).positions(layout, context.units)
        if self.slope or has_loads_across or self.load_offset or rods or (self.twist_held and held is not None):
            return Sideways(self.slope, held, self.load_offset), rods
        return None, ()

    def state_slope(self, sheet: Sheet, framing: Framing) -> None:
        if not framing.sideways:
            return
        if self.slope:
            sheet.given(
                "The roof slopes {theta} across the beam, down toward +x. Unless a load says otherwise, wind is normal "
                "to the roof and the rest is vertical. A vertical load acts times cos $theta$ along y, and times "
                "sin $theta$ along x. Widths are as typed, and are not projected.",
                theta=Quantity(self.slope, ANGLE),
            )
        twist = (self.twist_held or Bracing()).words
        sheet.given(
            "The beam is held along x {rods}, and against twist {twist}.", rods=self.sag_rods.words, twist=twist
        )
        if framing.loading.rods is None:
            sheet.not_checked("The deck, which takes the loads along x at the top flange.")
        elif framing.loading.rods:
            sheet.note("Each sag rod is rigid, and acts at the shear center. It is not counted as lateral bracing.")
            sheet.not_checked("The sag rods, which also carry the pull of the beams below this one.")
