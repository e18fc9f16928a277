"""The inputs that describe a handrail and its wall brackets."""

from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup
from checks.codes.welds.patterns import all_round
from checks.inputs.anchor_loads import PatternInputs
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.guard_mounts import outside
from checks.inputs.guards import CANTILEVER, TWO_SPAN_REACTION, PieceInputs, RailLoadInputs
from checks.inputs.materials import filler_field, material_field, part_field
from checks.inputs.scalars import Amount, Choice, Flag, Text
from checks.inputs.sections import section_field
from checks.inputs.supports import SupportInputs
from checks.inputs.welds import size_field, welded_joint
from checks.structures.attachments.base_plate import BasePlate
from checks.structures.guards.handrail import Handrail
from materials.shapes.standard import BUILDERS
from materials.units import FORCE, LENGTH, NUMBER

_MADE, _RATED = ("bracket", ["welded"]), ("bracket", ["rated"])


class _Size(Inputs):
    _handrail = Legend("Handrail")
    spacing = Amount(LENGTH, "Spacing of brackets", symbol="s")
    overhang = Amount(LENGTH, "Overhang", symbol="c", sign="not negative", help="Past an end bracket. It may be 0.")


class _Pieces(Inputs):
    _rail = Legend("Rail")
    rail_material = material_field()
    rail_section = section_field()
    rail_welded = Flag("Welded", default=True, help="To its brackets, or at a splice.")
    continuous_rail = Flag("Continuous over the brackets", default=True)
    brackets = Amount(
        NUMBER, "Brackets in a run", symbol="n", whole=True, least=2, default=2.0, help="They share a load along it."
    )

    _bracket = Legend("Bracket")
    bracket = Choice(
        "Bracket", {"welded": "An arm, welded to a plate", "rated": "Manufactured, with an allowable load"}
    )
    projection = Amount(LENGTH, "Projection, wall plate to rail center", symbol="e")
    rise = Amount(LENGTH, "Rise, arm to rail center", symbol="r", sign="not negative")
    material = material_field("Arm's material", when=_MADE)
    section = section_field("Arm's section", when=_MADE, help="At the plate, its depth is vertical.")
    size = size_field(when=_MADE)
    filler = filler_field().optional("nothing is welded")
    bracket_load = Amount(FORCE, "Allowable load", symbol="R_a", when=_RATED, help="The least in any direction.")
    bracket_source = Text(
        "Source of that moment", longest=120, default="", placeholder="A test report or a catalog", when=_RATED
    )

    _plate = Legend("Wall plate")
    plate = part_field("Plate")
    plate_width = Amount(
        LENGTH, "Along the rail", symbol="b_p", most=48, help="For a round plate, use the inscribed square."
    )
    plate_depth = Amount(LENGTH, "Height", symbol="d_p", most=48)
    arm_offset = Amount(LENGTH, "Height of the arm above the plate's center", sign="any", default=0.0)


class HandrailInputs(SupportInputs, PatternInputs, _Pieces, RailLoadInputs, _Size, PieceInputs):
    _limits = Legend("Limit on deflection", folded=True)
    rail_deflection_limit = Amount(LENGTH, "Between brackets").optional("s/96")

    def handrail(self, context: Context) -> Handrail:
        refuse([("overhang", self.overhang > self.spacing, "This is longer than a span. Add a bracket.")])
        arm = self.piece(context, "", self.projection, True, **CANTILEVER) if self.bracket == "welded" else None
        weld = None
        if arm and self.filler:
            parts = {"material": Part(arm.metal, max(arm.section.thicknesses)), "plate": self.plate}
            joint = welded_joint("fillet", self.size, self.filler, parts, context.units, base_name="Plate")
            weld = WeldGroup(joint, all_round(arm.section, groove=False), member_is_checked=True)
        return Handrail(
            rail=self.piece(context, "rail_", self.spacing, self.rail_welded),
            overhang=self.piece(context, "rail_", self.overhang, self.rail_welded, **CANTILEVER)
            if self.overhang
            else None,
            P=self.point_load,
            w=self.w,
            reaction_factor=TWO_SPAN_REACTION if self.continuous_rail else 1.0,
            brackets=int(self.brackets),
            projection=self.projection,
            rise=self.rise,
            arm=arm,
            rated_load=self.bracket_load,
            rated_by=self.bracket_source,
            base=self._base(context, weld),
            limit=self.rail_deflection_limit,
        )

    def _base(self, context: Context, weld: WeldGroup | None) -> BasePlate:
        part = weld.joint.part2 if weld else self.plate
        support = self.build_support(context, part)
        points = self.points(self.hole(support))
        edges = {
            "plate_width": self.plate_width / 2 - max(abs(x) for x, _ in points),
            "plate_depth": self.plate_depth / 2 - max(abs(y) for _, y in points),
        }
        nearest = min(edges, key=edges.__getitem__)
        base = BasePlate(
            width=self.plate_width,
            depth=self.plate_depth,
            # A manufacturer's arm is only drawn.
            post=self.section if weld else BUILDERS["rod"](D=min(self.plate_width, self.plate_depth) / 6),
            post_at=(0.0, self.arm_offset),
            weld=weld,
            points=points,
            holes=self.holes(part, support, edges[nearest], nearest),
            support=support,
            welded=bool(weld),
        )
        leg, (b, d) = self.size or 0.0, outside(base.post) if weld else (0.0, 0.0)
        clearance = min(map(base.footprint.clearance, points)) - leg - base.holes.diameter / 2
        does_not_fit = "The arm does not fit on the plate. Enter a larger value."
        refuse(
            [
                ("plate_width", b + 2 * leg > self.plate_width + 1e-9, does_not_fit),
                ("plate_depth", d + 2 * (leg + abs(self.arm_offset)) > self.plate_depth + 1e-9, does_not_fit),
                (
                    "coordinates" if self.pattern == "coordinates" else "gage" if self.rows > 1 else "pitch",
                    bool(weld) and clearance < -1e-9,
                    "An anchor runs into the arm or its weld. Set the anchors farther out.",
                ),
            ]
        )
        return base
