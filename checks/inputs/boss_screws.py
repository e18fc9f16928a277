"""The inputs for screws that run up through a base plate into the bosses of a post."""

from dataclasses import replace
from typing import Self

from checks.codes.fasteners.joint import Layout
from checks.codes.members.member import Member
from checks.codes.parts import Part
from checks.codes.screws.joint import ScrewedJoint
from checks.inputs.base import Context
from checks.inputs.connected import BASIS
from checks.inputs.groups import Builds
from checks.inputs.materials import grade_field
from checks.inputs.metal_supports import filled_in
from checks.inputs.scalars import Amount, Flag, Text
from checks.inputs.screws import ScrewedJointInputs
from materials.units import FORCE, LENGTH

THICKEST_COUNTERSUNK = 0.1875  # Within the range of the rule for a countersunk head.


class BossScrewInputs(Builds["BossScrewInputs"]):
    USUAL_HOLE = 0.625  # The countersink of a 5/16 in screw, for screws that are not described.

    size = Text("Screw size", longest=20, help="Such as 1/4-20. With a tested moment, the screws may be left blank.")
    screw_material = grade_field("screw")
    fastener_basis = BASIS
    countersunk = Flag("The heads are countersunk", default=True)
    head_diameter = Amount(LENGTH, "Head", symbol="D_ws")
    hole_diameter = Amount(LENGTH, "Hole in the plate", symbol="D_h")
    engagement = Amount(LENGTH, "Full thread in the boss", symbol="L_e")
    pull_out_strength = ScrewedJointInputs.pull_out_strength
    boss_shear = Amount(
        FORCE, "Tested or manufacturer's shear of a boss", help="Nominal (ultimate). The ADM has no rule for it."
    ).optional("not covered")

    def build(self, context: Context) -> Self:
        return self

    @property
    def lost_width(self) -> float:
        return self.head_diameter if self.countersunk else self.hole_diameter

    def joint(self, context: Context, plate: Part, post: Member, edge: float, spacing: float) -> ScrewedJoint:
        if self.countersunk and plate.thickness > THICKEST_COUNTERSUNK:
            plate = plate._replace(thickness=THICKEST_COUNTERSUNK)
            context.notes.append(
                "The rule for a countersunk head stops at a plate of 3/16 in. A thicker one is no weaker, so that much "
                "of it counts under the screws."
            )
        own = ("size", "screw_material", "fastener_basis", "head_diameter", "hole_diameter", "engagement")
        joint = filled_in(
            ScrewedJointInputs,
            head="countersunk" if self.countersunk else "plain",
            screw_slot=True,
            part1=plate,
            part2=Part(post.metal, min(post.section.thicknesses)),
            edge_distance=edge,
            pull_out_strength=self.pull_out_strength,
            prying="none",
            **{name: getattr(self, name) for name in own},
        ).joint(context, Layout(spacing, spacing, tension_member=False))
        return replace(joint, stated_slot_shear=self.boss_shear)
