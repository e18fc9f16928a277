"""The inputs that describe a bolted, riveted or pinned joint."""

from collections.abc import Iterable
from math import pi
from typing import Any

from checks.codes.fasteners.joint import Joint, Layout
from checks.codes.parts import Part
from checks.inputs.asce1962 import Asce1962Inputs
from checks.inputs.base import Context, Field
from checks.inputs.connected import BASIS, PryingInputs, by_tir_a9, connected_part_field
from checks.inputs.groups import Inputs, Legend
from checks.inputs.materials import grade_field, material_field, part_field
from checks.inputs.scalars import Amount, Choice, Flag, Named, matching
from materials.errors import InputError, at_field
from materials.library.fasteners import find_filler
from materials.library.metals import Metal
from materials.library.records import FastenerRow
from materials.library.steels import is_steel
from materials.library.threads import bolt_sizes, designation, find_bolt_thread
from materials.units import AREA, FORCE, LENGTH

Fault = tuple[str, bool, str]  # A field, whether it is at fault, and the message.
SLACK = 1 + 1e-9
SLOT_DIRECTIONS = {"across": "Across the load", "along": "Along the load"}
SLOTTED = ("slot", ["part1", "part2", "both"])
_PLANES = {"1": "Single shear", "2": "Double: part 2 in the middle"}


def refuse(faults: Iterable[Fault]) -> None:
    if errors := {field: message for field, is_fault, message in faults if is_fault}:
        raise InputError(errors)


def filler_field() -> Field[str | None]:
    def suggest(context: Context, typed: str) -> dict[str, str]:
        return matching({row.name: "" for row in context.library.fillers}, typed)

    hint = "Where a weld lies within an inch. All the metal is then taken as weld-affected."
    field = Named(
        "Filler, if welded", lambda context, typed: find_filler(context.library, typed).name, suggest, help=hint
    )
    return field.optional("not welded")


def as_welded(part: Part, filler: str | None) -> Part:
    with at_field("filler"):
        return (
            Part(part.metal.weld_affected(filler, part.thickness), part.thickness)
            if filler and not is_steel(part.metal)
            else part
        )


class _JointInputs(Inputs):
    _holes = Legend("Joint")
    shear_planes = Choice("Shear planes", _PLANES, default="1")
    edge_distance = Amount(LENGTH, "Edge distance", symbol="d_e", help="From the hole's center, along the load.")
    _part1 = Legend("Part 1")
    part1 = part_field("Part 1")
    _part2 = Legend("Part 2")
    part2 = part_field("Part 2")
    _details = Legend("Details", folded=True)
    edge_distance_2 = Amount(LENGTH, "Edge distance, part 2", symbol="d_e2").optional("as part 1")
    filler = filler_field()

    def _joint(self, context: Context, kind: str, D: float, hole: float, layout: Layout, **more: Any) -> Joint:
        d_e2, least = self.edge_distance_2 or self.edge_distance, context.units.show(D, LENGTH)
        refuse([("hole_diameter", hole * SLACK < D, f"The hole is smaller than the {kind}. Type {least} or more.")])
        refuse(
            [
                (
                    "edge_distance",
                    self.edge_distance <= hole / 2,
                    "The hole breaks through the edge. Enter a larger value.",
                ),
                ("edge_distance_2", (self.edge_distance_2 or hole) <= hole / 2, "The hole breaks through the edge."),
                *layout_faults(layout, hole),
            ]
        )
        return Joint(
            kind=kind,
            D=D,
            hole_diameter=hole,
            part1=as_welded(self.part1, self.filler),
            part2=as_welded(self.part2, self.filler),
            edge_distances=(self.edge_distance, d_e2),
            layout=layout,
            filler=self.filler,
            planes=int(self.shear_planes),
            **more,
        )


def layout_faults(layout: Layout, hole: float) -> list[Fault]:
    return [
        (
            "side_distance",
            (layout.side_distance or hole) <= hole / 2,
            "The hole breaks through the side. Enter a larger value.",
        ),
        ("spacing", (layout.spacing or 2 * hole) <= hole, "The holes overlap. Type a greater spacing."),
    ]


class _ClampedInputs(Asce1962Inputs, _JointInputs):
    """What a bolt and a rivet share."""

    part1 = connected_part_field("Part 1")
    part2 = connected_part_field("Part 2")
    shear_area = Amount(AREA, "Effective shear area", symbol="A_v", help="Of one plane.").optional("nominal")
    _fastener = Legend("Head, grip and manufacturer's values", folded=True)
    outer_plies = Flag(
        "Part 1 is two plies, each of the entered thickness",
        help="Otherwise the entered thickness is the total of both plies.",
        when=("shear_planes", ["2"]),
    )
    countersink_depth = Amount(LENGTH, "Countersink in part 1", symbol="d_cs").optional("none")
    grip = Amount(LENGTH, "Grip", symbol="L_g", help="With any fillers.").optional("the parts")
    manufacturer_shear = Amount(FORCE, "Manufacturer's shear", help="Nominal (ultimate), on one plane.").optional()

    def _clamped(self, context: Context, hole: float) -> dict[str, Any]:
        plies = 2 if self.outer_plies else 1
        parts, sunk = plies * self.part1.thickness + self.part2.thickness, self.countersink_depth or 0.0
        least = context.units.show(parts, LENGTH)
        refuse(
            [
                ("countersink_depth", sunk > self.part1.thickness * SLACK, "This is deeper than part 1 is thick."),
                (
                    "outer_plies",
                    bool(sunk) and plies < int(self.shear_planes),
                    "A countersink weakens one outer ply. Choose this, and give the thickness of each.",
                ),
                ("shear_area", (self.shear_area or 0) > pi * hole**2 / 4 * SLACK, "This is more than the hole's area."),
                ("grip", (self.grip or parts) * SLACK < parts, f"The grip holds the parts. Type {least} or more."),
            ]
        )
        return {
            "terms": self.terms,
            "plies": plies,
            "countersink_depth": sunk,
            "grip": self.grip or parts,
            "shear_area": self.shear_area,
            "stated_shear": self.manufacturer_shear,
        }


def _suggest_sizes(context: Context, typed: str) -> dict[str, str]:
    return matching({row.size: context.units.show(row.D, LENGTH) for row in bolt_sizes(context.library)}, typed)


class _Bolt(Inputs):
    _bolt = Legend("Bolt")
    size = Named("Size", lambda context, typed: typed, _suggest_sizes, help="Such as 1/2, 1/4-28 or M12.")
    bolt_material = grade_field("bolt")
    hole_diameter = Amount(LENGTH, "Hole", symbol="D_h", help="Or a slot's width.").optional("D + 1/16 in")
    threads_in_shear_plane = Flag("Threads lie in a shear plane", default=True)
    washer_diameter = Amount(
        LENGTH, "Washers", symbol="D_w", help="The smaller of those under the head and the nut."
    ).optional("none: 1.5 D")
    fastener_basis = BASIS


class _Slots(Inputs):
    _slots = Legend("Slots", folded=True)
    slot = Choice(
        "Slotted hole", {"none": "None", "part1": "Part 1", "part2": "Part 2", "both": "Both"}, default="none"
    )
    slot_direction = Choice("The slot runs", SLOT_DIRECTIONS, when=SLOTTED)
    slot_length = Amount(LENGTH, "Slot's overall length", symbol="L_s", when=SLOTTED).optional("2.5 D")


class BoltedJointInputs(PryingInputs, _Slots, _ClampedInputs, _Bolt):
    _more = Legend("Manufacturer's tension and thread", folded=True)
    manufacturer_tension = Amount(FORCE, "Manufacturer's tension", help="Nominal (ultimate).").optional()
    thread_pitch = Amount(LENGTH, "Thread pitch", help="With it, the size may be any diameter.").optional("coarse")

    def joint(self, context: Context, layout: Layout) -> Joint:
        with at_field("size"):
            thread = find_bolt_thread(context.library, self.size, self.thread_pitch)
        refuse(
            [
                (
                    "thread_pitch",
                    thread.root_diameter < thread.D / 2,
                    "No bolt has so coarse a thread. Enter a smaller value.",
                )
            ]
        )
        with at_field("bolt_material"):
            grade = self.bolt_material.at(thread.D, context.units, numbered=thread.size[0] in "#M")
        hole = self.hole_diameter or thread.D + 1 / 16
        if self.shear_planes == "2" and self.prying in ("part2", "both"):
            raise InputError("In double shear, part 2 is held between the plies and cannot be a flange.", "prying")
        refuse(
            [
                ("washer_diameter", (self.washer_diameter or 2 * hole) <= hole, "This would pass through the hole."),
                ("slot_length", (self.slot_length or hole) < hole, "The slot is shorter than it is wide."),
            ]
        )
        return self._joint(
            context,
            "bolt",
            thread.D,
            hole,
            layout,
            name=f"{designation(thread)} bolt",
            slotted=(self.slot in ("part1", "both"), self.slot in ("part2", "both")),
            along_slot=self.slot_direction == "along",
            slot_length=self.slot_length or max(2.5 * thread.D, hole),
            washer=self.washer_diameter,
            prying=self.flange(hole, assumed=(0, 1)),
            by_tir_a9=by_tir_a9(self.fastener_basis, grade, context),
            grade_stands_for=self.bolt_material.stands_for,
            material=grade,
            thread=thread,
            threads_in_plane=self.threads_in_shear_plane,
            stated_tension=self.manufacturer_tension,
            **self._clamped(context, hole),
        )


class _Rivet(Inputs):
    _rivet = Legend("Rivet")
    diameter = Amount(LENGTH, "Diameter", symbol="D")
    hole_diameter = Amount(LENGTH, "Hole", symbol="D_h")
    rivet_material = grade_field("rivet")


class RivetedJointInputs(_ClampedInputs, _Rivet):
    def joint(self, context: Context, layout: Layout) -> Joint:
        with at_field("rivet_material"):
            grade = self.rivet_material.at(self.diameter, context.units)
        more = self._clamped(context, self.hole_diameter)
        return self._joint(
            context, "rivet", self.diameter, self.hole_diameter, layout, name="rivet", material=grade, **more
        )


class _Pin(Inputs):
    _pin = Legend("Pin")
    diameter = Amount(LENGTH, "Diameter", symbol="D")
    hole_diameter = Amount(LENGTH, "Hole", symbol="D_h").optional("D + 1/32 in")
    pin_metal = Choice("Made of", {"aluminum": "Aluminum", "steel": "Steel or stainless"}, default="aluminum")
    pin_material = material_field(when=("pin_metal", ["aluminum"]))
    pin_grade = grade_field("bolt", when=("pin_metal", ["steel"]))


class PinnedJointInputs(Asce1962Inputs, _JointInputs, _Pin):
    def joint(self, context: Context, layout: Layout) -> Joint:
        D = self.diameter
        hole = self.hole_diameter or D + 1 / 32
        material = self._material(context)
        return self._joint(context, "pin", D, hole, layout, name="pin", material=material, terms=self.terms)

    def _material(self, context: Context) -> Metal | FastenerRow:
        if self.pin_metal == "aluminum":
            with at_field("diameter"):
                return self.pin_material.at([self.diameter], context.units)
        with at_field("pin_grade"):
            grade = self.pin_grade.at(self.diameter, context.units)
        refuse([("pin_grade", grade.in_adm, "This grade is aluminum. Give an aluminum pin by its alloy and temper.")])
        return grade
