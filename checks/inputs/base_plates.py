"""The inputs that describe a welded base plate, for any kind that has a post."""

from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup
from checks.codes.welds.patterns import all_round
from checks.inputs.anchor_loads import PatternInputs
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.materials import filler_field, part_field
from checks.inputs.scalars import Amount, Choice
from checks.inputs.supports import SupportInputs
from checks.inputs.welds import size_field, welded_joint
from checks.structures.attachments.base_plate import BasePlate
from materials.library.metals import Metal
from materials.shapes.geometry import bounds
from materials.shapes.section import Section
from materials.units import LENGTH


class _Plate(Inputs):
    _weld = Legend("Weld, all around the post")
    type = Choice("Type", {"fillet": "Fillet", "complete_groove": "Groove, complete penetration"}, default="fillet")
    size = size_field(when=("type", ["fillet"]))
    filler = filler_field()
    _plate = Legend("Plate")
    plate = part_field("Plate")
    plate_width = Amount(LENGTH, "Along x", symbol="b_p", most=240)
    plate_depth = Amount(LENGTH, "Along y", symbol="d_p", most=240)
    post_x = Amount(LENGTH, "Post offset from center, along x", sign="any", default=0.0)
    post_y = Amount(
        LENGTH,
        "Post offset from center, along y",
        sign="any",
        default=0.0,
        help="The anchors are set out from the plate's center.",
    )


class BasePlateInputs(SupportInputs, PatternInputs, _Plate):
    def base_plate(self, context: Context, section: Section, metal: Metal) -> BasePlate:
        """An error in the post's metal names the input `material`."""
        parts = {"material": Part(metal, max(section.thicknesses)), "plate": self.plate}
        joint = welded_joint(self.type, self.size, self.filler, parts, context.units, base_name="Plate")
        weld = WeldGroup(joint, all_round(section, groove=self.type != "fillet"))
        support = self.build_support(context, joint.part2)
        points, leg = self.points(self.hole(support)), self.size or 0.0
        to_sides = self.plate_width / 2 - max(abs(x) for x, _ in points)
        to_ends = self.plate_depth / 2 - max(abs(y) for _, y in points)
        nearest = "plate_width" if to_sides < to_ends else "plate_depth"
        base = BasePlate(
            width=self.plate_width,
            depth=self.plate_depth,
            post=section,
            post_at=(self.post_x, self.post_y),
            weld=weld,
            points=points,
            holes=self.holes(joint.part2, support, min(to_sides, to_ends), nearest),
            support=support,
        )
        left, bottom, right, top = bounds(section.outline)
        overhangs = "The post and its weld do not fit on the plate. Enter a larger value."
        clear = min(map(base.footprint.clearance, points)) >= (leg + base.holes.diameter / 2) * (1 - 1e-9)
        refuse(
            [
                (
                    "plate_width",
                    max(right + self.post_x, -left - self.post_x) + leg > self.plate_width / 2 + 1e-9,
                    overhangs,
                ),
                (
                    "plate_depth",
                    max(top + self.post_y, -bottom - self.post_y) + leg > self.plate_depth / 2 + 1e-9,
                    overhangs,
                ),
                (
                    "coordinates" if self.pattern == "coordinates" else "pitch",
                    not clear,
                    "An anchor runs into the post or its weld, or lies between its flanges. Set them farther out.",
                ),
            ]
        )
        return base
