"""The inputs for a mullion's steel and its thermal break."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Self

from checks.analysis.loads import Layout, Stretch
from checks.codes.editions import editions_with
from checks.codes.members.member import Member
from checks.codes.parts import Part
from checks.codes.screws.joint import ScrewedJoint
from checks.inputs.base import Context
from checks.inputs.beams import on_beam, position
from checks.inputs.groups import Builds, Group, Variant
from checks.inputs.lists import Table
from checks.inputs.materials import grade_field
from checks.inputs.metal_supports import MetalInputs, filled_in
from checks.inputs.scalars import Amount, Named, Text, matching
from checks.inputs.sections import SHAPES, section_field
from checks.structures.mullions.model import Bar, Steel, ThermalBreak
from materials.errors import InputError, at_field, listed, quoted
from materials.library.metals import Material
from materials.library.steels import find_steel, steel_names
from materials.units import FORCE, LENGTH, LINE_LOAD, NUMBER, SPAN, STRESS

NEAREST = 0.25  # in. Nearer than this, two points of a mullion are one, which keeps its equations well conditioned.


def snapped(x: float, points: tuple[float, ...]) -> float:
    nearest = min(points, key=lambda point: abs(point - x))
    return nearest if abs(nearest - x) < NEAREST else round(x, 6)


def _find_steel(context: Context, typed: str) -> Material:
    if steel := find_steel(typed):
        return steel
    raise InputError(f"{quoted(typed)} is not a steel of the library. Choose {listed(steel_names())}.")


class _Screws(Builds["_Screws"]):
    size = Text(
        "Screws in a group: size", longest=20, help="Such as 1/4-20, through the mullion's side into the steel."
    )
    count = Amount(NUMBER, "Screws in a group", whole=True, most=20)
    screw_material = grade_field("screw")
    head_diameter = Amount(LENGTH, "Head or washer diameter", symbol="D_w")
    edge_distance = Amount(LENGTH, "To the nearest edge", symbol="d_e", help="Of the steel or the aluminum.")

    def build(self, context: Context) -> Self:
        return self

    def joint(self, context: Context, wall: Part, steel: Part) -> ScrewedJoint:
        own = {name: value for name, value in vars(self).items() if name != "count"}
        joint = filled_in(MetalInputs, type="screw", part2=steel, **own).support(context, wall).joint
        assert isinstance(joint, ScrewedJoint)
        return joint


class SteelInputs(Builds["SteelInputs"]):
    section = Variant(
        "Steel's shape", "shape", {name: SHAPES[name] for name in ("bar", "channel", "rectangular_tube", "i")}
    )
    material = Named("Steel", _find_steel, lambda context, typed: matching(steel_names(), typed))
    lengths = Table(
        "Lengths of steel",
        {"from": position("From"), "to": position("To")},
        most=20,
        help="One per row: from; to, measured from the bottom. It is cut at each splice.",
    ).optional("the whole length")
    transfer_length = Amount(
        LENGTH,
        "Distance between the fastener groups at an end",
        symbol="L_t",
        least=2,
        default=12.0,
        help="Where the steel stops short, a group of fasteners stands at its tip, and another this far in.",
    )
    fastened_every = Amount(LENGTH, "Fastened every", symbol="L_b", least=1, default=24.0, help="It braces the steel.")
    screws = Group("Screws", _Screws).optional()
    allowable_force = Amount(
        FORCE, "Or the allowable force of a fastener group", help="Of other fasteners or a bearing, in ASD."
    ).optional()

    def build(self, context: Context) -> Self:
        return self

    def steel(self, context: Context, layout: Layout, aluminum: Member) -> Steel:
        if self.screws and self.allowable_force:
            raise InputError("Give the screws or an allowable force, and not both.", "allowable_force")
        metal = self.material.at(self.section.thicknesses, context.units)
        with at_field("lengths"):
            bars = tuple(self._bars(context, layout))
        screws = None
        if self.screws and context.basis.edition not in editions_with("screws"):
            edition = context.basis.edition.short
            raise InputError(f"{edition} has no rules for screws. Give a group's allowable force.", "screws.size")
        if self.screws:
            parts = (
                Part(aluminum.metal, min(aluminum.section.thicknesses)),
                Part(metal, min(self.section.thicknesses)),
            )
            with at_field("screws"):
                screws = self.screws.joint(context, *parts), int(self.screws.count)
        return Steel(self.section, metal, bars, self.fastened_every, screws, self.allowable_force)

    def _bars(self, context: Context, layout: Layout) -> Iterator[Bar]:
        cut_ends, reached = (0.0, *layout.hinges, layout.length), 0.0
        for row in sorted(self.lengths or [(0.0, layout.length)]):
            low, high = (snapped(on_beam(x, layout, context.units), layout.joints) for x in row)
            if not reached <= low < high:
                raise InputError("Each length must start before it ends, and must not overlap another.")
            reached = high
            for start, end in pairwise((low, *(x for x in layout.hinges if low < x < high), high)):
                first, last = (
                    x if x in cut_ends else snapped(x + inward * self.transfer_length, layout.joints)
                    for x, inward in ((start, 1), (end, -1))
                )
                if last - first < 1:
                    where = " to ".join(context.units.show(x, SPAN) for x in (start, end))
                    raise InputError(
                        f"The steel from {where} is too short to take up its share. Lengthen it, stop it at a splice, "
                        "or set the groups of fasteners at its ends closer."
                    )
                yield Bar(start, first, last, end)


def stiffened(steel: Steel, layout: Layout, EI: float) -> tuple[Stretch, ...]:
    """The stiffness steps up midway between the groups of fasteners at an end."""
    steps = (((bar.start + bar.first) / 2, (bar.last + bar.end) / 2) for bar in steel.bars)
    joints, ratio = layout.joints, 1 + steel.EI / EI
    return tuple(Stretch(snapped(start, joints), snapped(end, joints), ratio) for start, end in steps)


class BreakInputs(Builds["BreakInputs"]):
    outer_section = section_field("Outer face", help="The mullion's own section is then the inner face alone.")
    distance = Amount(LENGTH, "Distance between the faces' centroids", symbol="a", least=0.05, most=40, search="fixed")
    stiffness = Amount(
        STRESS,
        "Manufacturer's shear stiffness",
        symbol="c",
        least=0.001,
        most=1000,
        help="Force per length of mullion, per slip. It is the slope of the manufacturer's shear test over its length.",
    )
    allowable_shear = Amount(LINE_LOAD, "Manufacturer's allowable shear", help="Per length of mullion, for ASD.")
    allowable_tension = Amount(LINE_LOAD, "Manufacturer's allowable tension", help="Across the break.").optional(
        "not covered"
    )
    lateral_stiffness = Amount(
        STRESS,
        "Manufacturer's lateral stiffness",
        least=1e-6,
        most=1000,
        help="Force per length of mullion, per movement of the outer face in the plane of the wall. It braces it.",
    ).optional("c/1000")

    def build(self, context: Context) -> Self:
        return self

    def thermal_break(self, outer: Member) -> ThermalBreak:
        strengths = self.allowable_shear, self.allowable_tension
        return ThermalBreak(outer, self.distance, self.stiffness, *strengths, self.lateral_stiffness)
