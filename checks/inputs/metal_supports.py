"""The inputs for bolts or screws into steel or aluminum. They fill in those of a bolted or a screwed joint."""

from dataclasses import replace
from typing import Any, Self, TypeVar

from checks.codes.fasteners.joint import Joint, Layout, Prying
from checks.codes.parts import Part
from checks.codes.screws.joint import ScrewedJoint
from checks.inputs.base import REQUIRED, Context
from checks.inputs.connected import BASIS, connected_part_field
from checks.inputs.fasteners import BoltedJointInputs, refuse
from checks.inputs.groups import Builds, Inputs, Legend
from checks.inputs.materials import grade_field
from checks.inputs.scalars import Amount, Choice, Text
from checks.inputs.screws import ScrewedJointInputs
from checks.structures.attachments.metal import MetalSupport
from materials.errors import at_field
from materials.library.threads import find_thread
from materials.units import FORCE, LENGTH

Filled = TypeVar("Filled", bound=Inputs)

SCREW_CLEARANCE = 1 / 32
_BOLT, _SCREW = ("type", ["bolt"]), ("type", ["screw"])
_FLANGES = {
    "unknown": "Not stated",
    "none": "No flange: it is held at the fastener",
    "tee": "A flange that cannot turn, as a beam's",
    "angle": "The leg of a single angle",
}


def filled_in(inputs: type[Filled], **values: Any) -> Filled:
    filled = inputs()
    vars(filled).update(
        {name: None if field.default is REQUIRED else field.default for name, field in inputs.fields().items()}
    )
    vars(filled).update(values)
    return filled


class MetalInputs(Builds[Any]):
    _fastener = Legend("Fasteners in the steel")
    type = Choice("Type", {"bolt": "Bolt", "screw": "Tapping screw"}, default="bolt")
    size = Text("Size", longest=20, help="Such as 1/2 or M12; or #12-14 or 1/4-20 for a screw.")
    bolt_material = grade_field("bolt", when=_BOLT)
    screw_material = grade_field("screw", when=_SCREW)
    thread = Choice("Thread", {"UNC": "UNC", "spaced": "Spaced"}, when=_SCREW).optional("As the size names it")
    hole_diameter = Amount(
        LENGTH, "Hole", symbol="D_h", help="Or a slot's width. D + 1/16 in, or 1/32 for a screw."
    ).optional("standard")
    head_diameter = Amount(LENGTH, "Head or washer", symbol="D_w").optional("1.5 D for a bolt")
    _part2 = Legend("The steel")
    part2 = connected_part_field("Supporting metal")
    edge_distance = Amount(LENGTH, "To its nearest edge", symbol="d_e2")

    _details = Legend("Details of the fasteners in the steel", folded=True)
    fastener_basis = BASIS
    manufacturer_shear = Amount(FORCE, "Manufacturer's shear", help="Nominal, of the fastener itself.").optional()
    manufacturer_tension = Amount(FORCE, "Manufacturer's tension").optional()
    pull_out_strength = Amount(FORCE, "Manufacturer's pull-out", when=_SCREW).optional()
    flange = Choice("The supporting metal bends as", _FLANGES, default="unknown", help="It may pry on the fasteners.")
    flange_arm = Amount(LENGTH, "From the fastener to its web", symbol="b", when=("flange", ["tee", "angle"]))

    def build(self, context: Context) -> Self:
        return self

    def support(self, context: Context, part: Part) -> MetalSupport:
        """`part` is under the heads. Its edge distance is set once the holes are laid out."""
        edges = dict.fromkeys(("edge_distance", "edge_distance_2"), self.edge_distance)
        shared = edges | {"size": self.size, "part1": part, "part2": self.part2, "fastener_basis": self.fastener_basis}
        joint: Joint | ScrewedJoint
        if self.type == "bolt":
            joint = filled_in(
                BoltedJointInputs,
                bolt_material=self.bolt_material,
                hole_diameter=self.hole_diameter,
                washer_diameter=self.head_diameter,
                manufacturer_shear=self.manufacturer_shear,
                manufacturer_tension=self.manufacturer_tension,
                **shared,
            ).joint(context, Layout())
        else:
            refuse([("head_diameter", not self.head_diameter, "Enter the diameter of the screw's head or washer.")])
            with at_field("size"):
                D = find_thread(context.library, self.thread, self.size).D
            joint = filled_in(
                ScrewedJointInputs,
                screw_material=self.screw_material,
                thread=self.thread,
                hole_diameter=self.hole_diameter or D + SCREW_CLEARANCE,
                head_diameter=self.head_diameter,
                screw_shear_strength=self.manufacturer_shear,
                screw_tension_strength=self.manufacturer_tension,
                pull_out_strength=self.pull_out_strength,
                **shared,
            ).joint(context, Layout())
        return MetalSupport(replace(joint, prying=self._prying(joint.hole_diameter)))

    def _prying(self, hole: float) -> Prying:
        """Of part 2 alone, since a plate or a clip works out its own."""
        if self.flange in ("unknown", "none"):
            return Prying((1,), assumed=True) if self.flange == "unknown" and self.type == "bolt" else Prying()
        refuse([("flange_arm", self.flange_arm <= hole / 2, "The hole does not fit in this. Enter a larger value.")])
        return Prying((1,), self.flange_arm, one_sided=self.flange == "angle")


class MemberFastenerInputs(MetalInputs):
    _fastener = Legend("Fasteners in the member")
    _part2 = Legend("The member's wall")
    _details = Legend("Details of the fasteners in the member", folded=True)
