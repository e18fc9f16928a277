"""Bearing on the connected parts: at a hole, across a slot, on a pin and on a flat surface."""

from checks.codes.editions import UncoveredError
from checks.codes.fasteners import steel, tir_a9
from checks.codes.fasteners.flanges import OWN_RULE, strip_moment
from checks.codes.fasteners.joint import Joint
from checks.codes.fasteners.provisions import Case, Missing, attempt, resist
from checks.codes.fasteners.rules import FastenerRules, rules_for
from checks.sheet import Equation, Sheet
from materials.library.steels import is_cold_formed, is_steel
from materials.units import FORCE

TWO_PLIES = Equation("t = 2*t_1", "Two outer plies")
ONE_PLANE = Equation("t = t_2/2", "The middle part's share for one plane")
CLEAR_OF_EDGE = Equation("L_c = d_e - D_h/2", "Clear distance")
CLEAR_OF_NEIGHBOR = Equation("L_c = min(d_e - D_h/2, s - D_h)", "Clear distance")
STRIP = Equation("R_c = 8*M_c/L_s", "Plastic hinges at its ends and under the bolt")
CONTACT_AREA = Equation("A_pb = L*t", "Area in contact")


def bearing_on_parts(sheet: Sheet, joint: Joint, rules: FastenerRules, D: float) -> None:
    for index, part in enumerate(joint.parts):
        name, rule = f"bearing_{index + 1}", rules.slot_bearing if joint.slotted[index] else rules.bearing[joint.kind]
        if is_steel(part.metal):
            rule = steel.SLOT_BEARING if joint.slotted[index] else steel.BEARING
        with attempt(sheet, name, f"Bearing on part {index + 1}", rule.clause):
            if joint.slotted[index] and joint.along_slot:
                raise UncoveredError("Only friction resists a load along a slot. Slip-critical joints are not covered.")
            t = _middle_thickness(sheet, joint) if index else _outer_thickness(sheet, joint, rules)
            values = {"d_e": joint.edge_distances[index], "D": D, "t": t, "F_tu": part.metal.F_tu}
            if is_steel(part.metal):
                values |= {"D": joint.D, "L_c": _clear_distance(sheet, joint, index)}
            R_n, factors = rule.nominal(sheet, joint.case(part), values)
            if joint.by_tir_a9 and factors and not is_steel(part.metal):
                factors = tir_a9.factors(joint.D)
            sheet.limit_state(name, R_n, factors)
            if is_cold_formed(part.metal):
                title = f"Bearing on part {index + 1} as a thin sheet"
                resist(sheet, f"sheet_bearing_{index + 1}", title, steel.THIN_BEARING, joint.case(part), **values)
            if joint.slotted[index]:
                _strip_beside_slot(sheet, joint, index, t)


def _clear_distance(sheet: Sheet, joint: Joint, index: int) -> float:
    size = {"d_e": joint.edge_distances[index], "D_h": joint.hole_diameter, "s": joint.layout.spacing or 0}
    return sheet.solve(CLEAR_OF_NEIGHBOR if size["s"] else CLEAR_OF_EDGE, **size)


def _strip_beside_slot(sheet: Sheet, joint: Joint, index: int, t: float) -> None:
    """The bolt pushes at the middle of a beam that is as long as the slot, and is fixed at both ends."""
    name = f"slot_edge_{index + 1}"
    with attempt(sheet, name, f"Strip beside the slot in part {index + 1}", OWN_RULE):
        M_c = strip_moment(sheet, joint.case(joint.parts[index]), t, _clear_distance(sheet, joint, index))
        sheet.limit_state(name, sheet.solve(STRIP, M_c=M_c, L_s=joint.slot_length), None)


def _outer_thickness(sheet: Sheet, joint: Joint, rules: FastenerRules) -> float:
    t = joint.part1.thickness
    if joint.countersink_depth:
        if isinstance(rules.countersunk_thickness, Missing):
            raise UncoveredError(rules.countersunk_thickness.reason)
        t = sheet.solve(rules.countersunk_thickness, t_1=t, d_cs=joint.countersink_depth)
    if joint.plies == 2 and joint.countersink_depth:
        sheet.say("The two plies carry equal shares, so the countersunk one governs both.")
    return sheet.solve(TWO_PLIES, t_1=t) if joint.plies == 2 else t


def _middle_thickness(sheet: Sheet, joint: Joint) -> float:
    # A pin's loads are those of one plane, and a bolt's or a rivet's are the whole.
    t_2 = joint.part2.thickness
    return sheet.solve(ONE_PLANE, t_2=t_2) if joint.kind == "pin" and joint.planes == 2 else t_2


def check_flat_bearing(sheet: Sheet, case: Case, length: float, P_r: float) -> None:
    provision, (metal, t) = rules_for(sheet).flat_bearing, case.parts[0]
    with sheet.action("bearing", "Bearing", provision.clause, "P", FORCE, P_r):
        A_pb = sheet.solve(CONTACT_AREA, L=length, t=t)
        resist(sheet, "flat_surface", "Bearing on a flat surface", provision, case, A_pb=A_pb, F_tu=metal.F_tu)
