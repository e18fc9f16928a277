"""The steps that the kinds for one fastener, and those for a group, have in common."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import hypot
from typing import TypeVar

from checks.analysis.fastener_group import pitch_and_gage, through_slots
from checks.codes.elements.outer_plies import check_outer_plies
from checks.codes.fasteners.bolts import check_bolt_or_rivet
from checks.codes.fasteners.common import Demand
from checks.codes.fasteners.group import Group, check_heel, share_loads, state_group
from checks.codes.fasteners.joint import NO_FLANGE, Joint
from checks.codes.fasteners.plate import check_blocks_of_part_2, check_plate, hole_width
from checks.codes.fasteners.plate_buckling import FreePlate, check_buckling
from checks.codes.fasteners.statement import state_joint, state_scope_of_one
from checks.codes.members.net_section import PUNCHING_DAMAGE
from checks.codes.screws.joint import ScrewedJoint
from checks.inputs.fastener_layouts import GroupInputs
from checks.sheet import Sheet
from checks.sketches.fastener import joint_sketch
from checks.sketches.fastener_group import forces_figure, group_sketch
from materials.library.steels import is_steel
from materials.units import LENGTH, Quantity

STEEL_HOLE_DAMAGE = 1 / 16
AnyJoint = TypeVar("AnyJoint", Joint, ScrewedJoint)


def state_demand(sheet: Sheet, demand: Demand) -> None:
    word = sheet.basis.strength_word
    if any(demand):
        sheet.given("Required strengths: shear {V_r=} and tension {P_r=}.", V_r=demand.shear, P_r=demand.tension)
        sheet.required("The joint's {word} strengths, and whether they are enough for these forces.", word=word)
    else:
        sheet.required("The joint's {word} strengths.", word=word)
    state_scope_of_one(sheet)


def run_one(sheet: Sheet, joint: Joint, demand: Demand) -> None:
    """A bolt or a rivet."""
    sheet.subject = f"{joint.kind.capitalize()}ed joint, {joint.material.name} {joint.name}"
    sheet.sketch(lambda: joint_sketch(joint, *demand, sheet.units))
    state_joint(sheet, joint)
    state_demand(sheet, demand)
    check_bolt_or_rivet(sheet, joint, [demand])
    between_fasteners(sheet, joint)


def between_fasteners(sheet: Sheet, joint: Joint | ScrewedJoint, side: float | None = None) -> None:
    edge = side or joint.layout.side_distance or max(joint.edge_distances)
    check_outer_plies(sheet, joint.layout, joint.outer_parts, edge)


def run_group(
    sheet: Sheet,
    inputs: GroupInputs,
    joint: AnyJoint,
    state: Callable[[Sheet, AnyJoint], None],
    check: Callable[[Sheet, AnyJoint, Sequence[Demand]], object],
    slots: str | None = None,
) -> None:
    """Places the joint of one fastener in its group. Unless part 2 has its own edge distance, it takes part 1's."""
    points = inputs.points()
    layout, group = inputs.layout(points, joint.hole_diameter), inputs.group(points)
    if isinstance(joint, Joint) and slots:
        joint, group = _slotted(joint, group, slots)
    if joint.prying.assumed and any(group.heel) and not group.loads.P:
        joint = replace(joint, prying=NO_FLANGE)  # Bearing on the edge is the prying.
    d_e = group.bearing_distance
    joint = replace(joint, layout=layout, edge_distances=(d_e, inputs.edge_distance_2 or d_e))
    count = f"{len(points)} in all" if joint.name == joint.kind else f"{len(points)} × {joint.name}"
    sheet.subject = f"{joint.kind.capitalize()} group, {count}"
    sheet.sketch(lambda: group_sketch(group, joint.hole_diameter, sheet.units))
    state(sheet, joint)
    state_group(sheet, group, joint.kind)
    share_loads(sheet, group, lambda: forces_figure(group, joint.hole_diameter, sheet.units))
    sheet.note("Every fastener's bearing is taken at the least edge distance in the directions in which they push.")
    check(sheet, joint, group.demands)
    between_fasteners(sheet, joint, group.side_distance)
    check_heel(sheet, group, joint.case(joint.part1), joint.hole_diameter)
    if inputs.plate:
        t, hole = joint.part1.thickness, joint.hole_diameter
        if isinstance(joint, Joint) and joint.slotted[0]:
            hole = joint.slot_length
            sheet.note("In the plate's sections, each slot counts as a hole as wide as the slot is long.")
        if is_steel(joint.part1.metal):
            hole += STEEL_HOLE_DAMAGE - PUNCHING_DAMAGE * inputs.punched
            sheet.note("A hole in steel counts {d} wider in all, however it is made.", d=STEEL_HOLE_DAMAGE)
        d_h = hole_width(hole, inputs.punched, joint.countersink_depth, t)
        made = "punched, so each counts {extra} wider" if inputs.punched else "drilled"
        sheet.note(f"The holes are {made}.", extra=Quantity(PUNCHING_DAMAGE, LENGTH))
        P, M = check_plate(sheet, group, joint.case(joint.part1), t * joint.plies, d_h)
        _beyond_the_group(sheet, inputs, joint, group, P, M)
    _part_2(sheet, joint, group, inputs.punched)
    sheet.not_checked(
        "{parts}, whose outline is not given: yielding, net section, and block shear toward a side.",
        parts="Part 2 as a member" if inputs.plate else "Each part as a member",
    )


def _part_2(sheet: Sheet, joint: Joint | ScrewedJoint, group: Group, punched: bool) -> None:
    hole = joint.D
    if isinstance(joint, Joint):
        hole = joint.slot_length if joint.slotted[1] else joint.hole_diameter
        hole += STEEL_HOLE_DAMAGE if is_steel(joint.part2.metal) else PUNCHING_DAMAGE * punched
    check_blocks_of_part_2(sheet, group, joint.case(joint.part2), hole, joint.edge_distances[1])


def _slotted(joint: Joint, group: Group, direction: str) -> tuple[Joint, Group]:
    """Slots let the bolts push one way only. If that cannot balance the loads, some load runs along the slots."""
    V_x, V_y = group.loads.V_x, group.loads.V_y
    V = hypot(V_x, V_y)
    across = {"x": (0.0, 1.0), "y": (1.0, 0.0), "across": (V_x / V, V_y / V) if V else None}.get(direction)
    forces = through_slots(group.pattern, group.loads, group.forces, across) if across else None
    if forces is None:
        return replace(joint, along_slot=direction == "along" or any(force.V for force in group.forces)), group
    return joint, group._replace(forces=forces, across_slots=across)


def _beyond_the_group(
    sheet: Sheet, inputs: GroupInputs, joint: Joint | ScrewedJoint, group: Group, P: float, M: float
) -> None:
    xs, ys = zip(*group.pattern.points, strict=True)
    depth, length = max(ys) - min(ys), max(xs) - min(xs)
    pitch = pitch_and_gage(group.pattern.points)[0] or 0.0
    ply, plies = joint.outer_parts[1], joint.planes if isinstance(joint, Joint) else 1
    plate = FreePlate(
        joint.case(ply),
        plies,
        depth + 2 * group.side_distance,
        (depth, length),
        (ply.thickness + joint.part2.thickness) / 2 if plies == 1 else 0.0,
        inputs.plate_length and max(inputs.plate_length, pitch / 2 / inputs.plate_k),
        joint.edge_distances[1],
        inputs.plate_k,
    )
    # A gusset stands free past the end of what it laps, and over a gap as long again.
    usual = max(2 * joint.edge_distances[1], pitch) if P else plate.width
    check_buckling(sheet, plate, P, M, assumed=max(usual, group.loads.at[0] - max(xs)))
