"""The inputs that describe a screwed joint."""

from math import radians, tan

from checks.codes.fasteners.joint import Layout
from checks.codes.screws.joint import SCREWS, ScrewedJoint
from checks.inputs.base import Context
from checks.inputs.connected import BASIS, PryingInputs, by_tir_a9, connected_part_field
from checks.inputs.fasteners import SLACK, Fault, layout_faults, refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.materials import grade_field
from checks.inputs.scalars import Amount, Choice, Flag, Named, matching
from checks.sheet import Sheet
from materials.errors import at_field
from materials.library.records import ThreadRow
from materials.library.threads import designation, find_thread
from materials.units import FORCE, LENGTH

THINNEST_FLANGE = 0.1  # in. Under a screw, the bending of a thinner sheet is in its tested pull-over strength.
_PLAIN, _COUNTERSUNK = ("head", ["plain"]), ("head", ["countersunk"])


def _suggest_sizes(context: Context, typed: str) -> dict[str, str]:
    covered = (row for row in context.library.threads if 0.164 <= row.D <= 0.25)
    names = {name: row for row in covered for name in (row.size, designation(row))}
    return matching({name: context.units.show(row.D, LENGTH) for name, row in names.items()}, typed)


def _root_diameter(thread: ThreadRow, context: Context) -> float:
    depth = SCREWS.of(Sheet(context.basis)).RULES.root_depth
    return thread.D - depth / thread.n if depth and thread.series != "spaced" else thread.root_diameter


class _Screw(Inputs):
    _screw = Legend("Screw")
    size = Named("Size", lambda context, typed: typed, _suggest_sizes, help="Such as #12, #14, #10-32, 1/4-20 or M6.")
    thread = Choice("Thread", {"UNC": "UNC", "spaced": "Spaced (AB, B, BP, BF, BT)"}).optional("As the size names it")
    screw_material = grade_field("screw")
    fastener_basis = BASIS
    head = Choice("Head", {"plain": "Protruding", "countersunk": "Countersunk, 82°"}, default="plain")
    head_diameter = Amount(LENGTH, "Head or washer", symbol="D_ws", help="The larger of the two diameters.")
    hole_diameter = Amount(LENGTH, "Hole in part 1", symbol="D_h")
    countersink_depth = Amount(LENGTH, "Countersink depth", symbol="d_cs", when=_COUNTERSUNK).optional("from the head")
    edge_distance = Amount(LENGTH, "Edge distance", symbol="d_e", help="From the screw's center, along the load.")

    _part1 = Legend("Part 1, under the head")
    part1 = connected_part_field("Part 1")
    _part2 = Legend("Part 2, which holds the thread")
    part2 = connected_part_field("Part 2")

    _details = Legend("Details", folded=True)
    fastening = Choice(
        "Fastened at", {"valley": "Valley: parts touch", "crown": "Crown"}, default="valley", when=_PLAIN
    )
    metal_washer = Flag("All-metal washer or washer head", when=_PLAIN, help="Allows a greater pull-over strength.")
    washer_thickness = Amount(LENGTH, "Washer thickness", symbol="t_w", when=_PLAIN).optional("no washer")
    screw_slot = Flag("The screw runs along a screw slot", help="The engagement is then required.")
    engagement = Amount(LENGTH, "Full thread in part 2", symbol="L_e").optional("its thickness")
    edge_distance_2 = Amount(LENGTH, "Edge distance, part 2", symbol="d_e2").optional("as part 1")
    root_diameter = Amount(LENGTH, "Root diameter", symbol="D_r").optional("tabulated")
    screw_shear_strength = Amount(FORCE, "Manufacturer's shear", help="Nominal, of the screw itself.").optional()
    screw_tension_strength = Amount(FORCE, "Manufacturer's tension", help="Nominal, of the screw itself.").optional()
    pull_out_strength = Amount(
        FORCE, "Manufacturer's pull-out", help="Nominal (ultimate). It caps the ADM's."
    ).optional()


class ScrewedJointInputs(PryingInputs, _Screw):
    def joint(self, context: Context, layout: Layout) -> ScrewedJoint:
        with at_field("size"):
            thread = find_thread(context.library, self.thread, self.size)
        with at_field("screw_material"):
            grade = self.screw_material.at(thread.D, context.units, numbered=thread.size[0] in "#M")
        refuse([*self._faults(thread.D, context), *layout_faults(layout, self.hole_diameter)])
        cone = (self.head_diameter - thread.D) / 2 / tan(radians(82 / 2))
        sunk = self.countersink_depth or min(cone, self.part1.thickness)
        return ScrewedJoint(
            thread=thread,
            grade=grade,
            root_diameter=self.root_diameter or _root_diameter(thread, context),
            head_diameter=self.head_diameter,
            hole_diameter=self.hole_diameter,
            part1=self.part1,
            part2=self.part2,
            edge_distances=(self.edge_distance, self.edge_distance_2 or self.edge_distance),
            engagement=self.engagement or self.part2.thickness,
            countersink_depth=sunk if self.head == "countersunk" else 0.0,
            on_crown=self.fastening == "crown",
            metal_washer=self.metal_washer,
            in_slot=self.screw_slot,
            layout=layout,
            washer_thickness=self.washer_thickness,
            stated_shear=self.screw_shear_strength,
            stated_tension=self.screw_tension_strength,
            stated_pull_out=self.pull_out_strength,
            prying=self.flange(self.hole_diameter, assumed=(0,) if self.part1.thickness >= THINNEST_FLANGE else ()),
            by_tir_a9=by_tir_a9(self.fastener_basis, grade, context),
            grade_stands_for=self.screw_material.stands_for,
        )

    def _faults(self, D: float, context: Context) -> tuple[Fault, ...]:
        screw, hole = context.units.show(D, LENGTH), self.hole_diameter
        return (
            ("hole_diameter", hole * SLACK < D, f"The hole is smaller than the screw. Type {screw} or more."),
            ("hole_diameter", hole >= 0.625, "No head or washer counts past 5/8 in. Type a smaller hole."),
            ("head_diameter", self.head_diameter <= hole, "The head would pass through the hole. Type a larger one."),
            (
                "edge_distance",
                self.edge_distance <= hole / 2,
                "The hole breaks through the edge. Enter a larger value.",
            ),
            (
                "edge_distance_2",
                (self.edge_distance_2 or D) <= D / 2,
                "The screw breaks through the edge. Enter a larger value.",
            ),
            (
                "root_diameter",
                (self.root_diameter or 0) >= D,
                f"The root lies within the screw. Type less than {screw}.",
            ),
            (
                "countersink_depth",
                (self.countersink_depth or 0) > self.part1.thickness * SLACK,
                "The countersink is deeper than part 1 is thick.",
            ),
            ("engagement", self.screw_slot and not self.engagement, "Type how far the thread runs into the slot."),
            (
                "engagement",
                not self.screw_slot and (self.engagement or 0) > self.part2.thickness * SLACK,
                "The thread cannot engage more than the thickness of part 2.",
            ),
        )
