"""The inputs that describe a clip, for any kind that ends in one."""

from typing import Any

from checks.codes.fasteners.joint import Joint
from checks.codes.parts import Part
from checks.inputs.base import Context
from checks.inputs.fasteners import Fault, refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.materials import material_field
from checks.inputs.metal_supports import MemberFastenerInputs
from checks.inputs.scalars import Amount, Choice
from checks.inputs.supports import Sections, SupportInputs
from checks.structures.attachments.clip import Clip, Line
from checks.structures.attachments.metal import MetalSupport
from checks.structures.attachments.supports import Holes, Support
from materials.errors import at_field
from materials.units import LENGTH, NUMBER

_SLOTS = {"y": "Along the clip", "x": "Toward the support"}


def _size(label: str, symbol: str, **options: Any) -> Amount:
    return Amount(LENGTH, label, symbol=symbol, least=0.03, most=120, **options)


def _count(label: str) -> Amount:
    return Amount(NUMBER, label, whole=True, most=12, default=1.0)


class _Shape(Inputs):
    _clip = Legend("Clip")
    shape = Choice("Shape", {"angle": "Angle", "tee": "Tee"}, default="angle")
    material = material_field()
    thickness = _size("Thickness", "t")
    stem_thickness = _size("Thickness of the stem", "t_s", help="The stem is the leg on the member.").optional(
        "the same"
    )
    length = _size("Length", "L")
    width = _size("Width on the support", "b", help="An angle's leg, or a tee's flange, overall.")
    depth = _size("Depth from the support", "d")

    _holes_in_base = Legend("Anchors in the base")
    gage = _size("Gage", "g", help="From an angle's heel, or between a tee's two lines of anchors.")
    anchors = _count("Anchors in a line")
    anchor_spacing = _size("Spacing", "s_a").optional()
    anchor_slot = _size("Slots along the clip, overall", "L_sa").optional("round holes")

    _holes_in_stem = Legend("Holes in the stem")
    stand_off = _size("From the support's face", "e")
    fasteners = _count("Fasteners in a line")
    fastener_spacing = _size("Spacing", "s_f").optional()
    slot = Choice("Slots", _SLOTS).optional("None")
    slot_length = _size("Slot's overall length", "L_s", when=("slot", list(_SLOTS)))
    member = Sections[MemberFastenerInputs]("Fasteners in the member", MemberFastenerInputs)


class ClipInputs(SupportInputs, _Shape):
    def clip(self, context: Context) -> Clip:
        t, t_s, tee = self.thickness, self.stem_thickness or self.thickness, self.shape == "tee"
        refuse(
            [
                ("anchor_spacing", self.anchors > 1 and not self.anchor_spacing, "Type the distance between them."),
                (
                    "fastener_spacing",
                    self.fasteners > 1 and not self.fastener_spacing,
                    "Type the distance between them.",
                ),
            ]
        )
        with at_field("thickness"):
            metal = self.material.at([t, t_s], context.units)
        support = self.build_support(context, Part(metal, t))
        with at_field("member"):
            member = self.member.support(context, Part(metal, t_s))
        anchors, fasteners = self._anchors(Part(metal, t), support), self._fasteners(Part(metal, t_s), member)
        to_stem = (self.gage - t_s) / 2 if tee else self.gage - t_s
        refuse(
            [
                ("gage", to_stem <= anchors.holes.diameter / 2, "The anchors run into the stem. Enter a larger value."),
                *self._faults("anchor_spacing", "anchor_slot", anchors, support),
                *self._faults("fastener_spacing", "slot_length", fasteners, member),
            ]
        )
        return Clip(
            tee=tee,
            length=self.length,
            width=self.width,
            depth=self.depth,
            gage=self.gage,
            stand_off=self.stand_off,
            anchors=anchors,
            fasteners=fasteners,
            support=support,
            member=member,
        )

    def _to_end(self, count: float, spacing: float | None, travel: float) -> float:
        return (self.length - (count - 1) * (spacing or 0.0)) / 2 - travel

    def _anchors(self, part: Part, support: Support) -> Line:
        slot = {"slot": "y", "slot_length": self.anchor_slot} if self.anchor_slot else {}
        to_end = self._to_end(
            self.anchors, self.anchor_spacing, max((self.anchor_slot or 0) - self.hole(support), 0) / 2
        )
        to_toe = (self.width - self.gage) / (2 if self.shape == "tee" else 1)
        holes = self.holes(part, support, min(to_end, to_toe), "length" if to_end < to_toe else "width", **slot)
        return Line(int(self.anchors), self.anchor_spacing or 0.0, holes)

    def _fasteners(self, part: Part, member: MetalSupport) -> Line:
        holes = Holes(part, member.joint.hole_diameter, 0.0, slot=self.slot or "", slot_length=self.slot_length or 0.0)
        outward, radius = holes.travel * (self.slot == "x"), holes.diameter / 2
        to_end = self._to_end(self.fasteners, self.fastener_spacing, holes.travel * (self.slot == "y"))
        to_tip, breaks = (
            self.depth - self.stand_off - outward,
            "A hole breaks through the edge of the stem. Enter a larger value.",
        )
        refuse(
            [
                ("length", to_end <= radius, breaks),
                ("depth", to_tip <= radius, breaks),
                ("stand_off", self.stand_off - outward - radius <= self.thickness, "The holes run into the base."),
            ]
        )
        return Line(
            int(self.fasteners), self.fastener_spacing or 0.0, holes._replace(edge_distance=min(to_end, to_tip))
        )

    def _faults(self, spacing: str, slot: str, line: Line, held_by: Support) -> list[Fault]:
        holes = line.holes
        along = holes.slot_length if holes.slot == "y" else holes.diameter
        screwed = isinstance(held_by, MetalSupport) and not isinstance(held_by.joint, Joint)
        return [
            (spacing, line.n > 1 and line.spacing <= along, "The holes overlap. Enter a larger value."),
            (slot, bool(holes.slot) and holes.slot_length < holes.diameter, "The slot is shorter than it is wide."),
            (slot, bool(holes.slot) and screwed, "The rules for screws are for round holes. Use bolts in slots."),
        ]
