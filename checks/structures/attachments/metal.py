"""Bolts or screws from the aluminum into other metal: a steel support, or the member that a clip holds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import dist

from checks.analysis.anchor_layout import OUTWARD, Slab
from checks.analysis.fastener_group import FastenerForce, closest_pair, widest_gap
from checks.codes.fasteners import statement as bolted
from checks.codes.fasteners.bolts import check_bolt_or_rivet
from checks.codes.fasteners.common import Demand
from checks.codes.fasteners.joint import Joint, Layout
from checks.codes.screws import check_screw
from checks.codes.screws import statement as screwed
from checks.codes.screws.joint import ScrewedJoint
from checks.sheet import Sheet
from checks.structures.attachments.demands import Load
from checks.structures.attachments.supports import Holes, Points


@dataclass(frozen=True)
class MetalSupport:
    """Part 1 of the joint is the attachment. The joint's own check covers its holes."""

    joint: Joint | ScrewedJoint
    slot: str = ""
    standard: str = ""
    factored: bool = False
    # No flange is as stiff as solid steel, so it counts as concrete would. That shortens the lever arm, which is safe.
    modular_ratio: float = 8.0

    @property
    def D(self) -> float:
        return self.joint.D

    def under(self, holes: Holes, points: Points) -> "MetalSupport":
        """With the attachment's edge distance, slots and spacing."""
        layout = Layout()
        if len(points) > 1:
            spacing = dist(*(points[index] for index in closest_pair(points)))
            layout = Layout(spacing, widest_gap(points), tension_member=False)
        joint = replace(self.joint, layout=layout, edge_distances=(holes.edge_distance, self.joint.edge_distances[1]))
        if holes.slot and isinstance(joint, Joint):
            joint = replace(joint, slotted=(True, False), slot_length=holes.slot_length)
        return replace(self, joint=joint, slot=holes.slot)

    def plan(self, points: Points) -> Slab:
        return Slab()

    def seat(self, points: Points) -> Slab:
        return Slab.around(points, dict.fromkeys(OUTWARD, self.joint.edge_distances[1]))

    def state(self, sheet: Sheet, points: Points) -> None:
        if isinstance(self.joint, Joint):
            bolted.state_joint(sheet, self.joint)
        else:
            screwed.state_joint(sheet, self.joint)
        sheet.not_checked("Part 2 as a member, with its net section and block shear.")

    def check(self, sheet: Sheet, points: Points, forces: Sequence[FastenerForce], load: Load) -> None:
        demands = [Demand(force.V, max(force.P, 0.0)) for force in forces]
        if isinstance(self.joint, Joint):
            slides = bool(self.slot) and any(getattr(force, f"V_{self.slot}") for force in forces)
            check_bolt_or_rivet(sheet, replace(self.joint, along_slot=slides), demands)
        else:
            check_screw(sheet, self.joint, demands)

    def check_bearing(self, sheet: Sheet, pressure: float, load: Load) -> None:
        if pressure:
            sheet.not_checked("Part 2 under the bearing of the aluminum: its web, and its flange or wall in bending.")
