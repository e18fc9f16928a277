"""A screwed joint in shear: bearing, tilting, and the screw itself."""

from math import isclose

from checks.codes.fasteners import steel
from checks.codes.fasteners.provisions import resist
from checks.codes.parts import Part
from checks.codes.screws.joint import STATED, ScrewedJoint, ScrewRules, screw_itself
from checks.sheet import Condition, Equation, Sheet
from materials.library.steels import is_steel

NEAR_EDGE = Condition("d_e < 2*D", "Near the edge")
BETWEEN = Equation("R_ni = R_n + (R_br - R_n)*(t_2/t_1 - 1)/1.5", "Between tilting and bearing")


def shear_strengths(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> None:
    t_1, t_2 = joint.part1.thickness, min(joint.part2.thickness, joint.engagement)
    sheet.heading("Bearing on part 1", _clause(rules, joint.part1))
    t = (
        sheet.solve(rules.countersunk_thickness, t_1=t_1, d_cs=joint.countersink_depth)
        if joint.countersink_depth
        else t_1
    )
    R_1 = _bearing_on(sheet, joint, rules, 0, t, "t" if joint.countersink_depth else "t_1")

    sheet.heading("Bearing on part 2", _clause(rules, joint.part2))
    if joint.in_slot and joint.stated_slot_shear:
        sheet.limit_state("bearing_2", sheet.solve(STATED, R_m=joint.stated_slot_shear), rules.factors)
    elif joint.in_slot:
        sheet.not_covered("bearing_2", "The bearing and tilting rules are for a hole, and not for a screw slot.")
    elif joint.on_crown:
        sheet.not_covered(
            "bearing_2", "The bearing and tilting rules are for parts in contact. On a crown the screw bends."
        )
    else:
        _part_2(sheet, joint, rules, t_1, t_2, R_1)

    screw_itself(sheet, joint, rules, "shear")


def _bearing(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules, part: int) -> Equation:
    if rules.bearing_near_edge and sheet.when(NEAR_EDGE, d_e=joint.edge_distances[part], D=joint.D):
        return rules.bearing_near_edge
    return rules.bearing


def _clause(rules: ScrewRules, part: Part) -> str:
    return steel.SCREW_BEARING.clause if is_steel(part.metal) else rules.bearing.clause


def _bearing_on(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules, index: int, t: float, symbol: str) -> float:
    """Returns the nominal strength."""
    number, part = index + 1, (joint.part1, joint.part2)[index]
    values = {"d_e": joint.edge_distances[index], "D": joint.D, "t": t, "F_tu": part.metal.F_tu}
    equation = steel.SCREW_BEARING.equation if is_steel(part.metal) else _bearing(sheet, joint, rules, index)
    R_n = sheet.solve(equation.renamed(t=symbol, F_tu=f"F_tu{number}"), **values)
    sheet.limit_state(f"bearing_{number}", R_n, steel.SCREWS if is_steel(part.metal) else rules.bearing_factors)
    if is_steel(part.metal) and values["d_e"] < 2.7 * joint.D:
        title = f"Tear-out of part {number}"
        resist(sheet, f"tear_out_{number}", title, steel.SCREW_TEAR_OUT, joint.case(part), **values)
    return R_n


def _tilting_in_steel(sheet: Sheet, joint: ScrewedJoint, t_1: float, t_2: float, R_b: float) -> None:
    sheet.heading("Tilting", steel.SCREW_TILTING.clause)
    if t_2 >= 2.5 * t_1:
        sheet.say("Part 2 is at least 2.5 times as thick as part 1, so the screw does not tilt.")
        return
    R_n = sheet.solve(steel.SCREW_TILTING.equation, t_2=t_2, D=joint.D, F_tu2=joint.part2.metal.F_tu)
    if t_2 > t_1 and R_n < R_b:
        R_n = sheet.solve(BETWEEN, R_n=R_n, R_br=R_b, t_1=t_1, t_2=t_2)
    sheet.limit_state("tilting", R_n, steel.SCREWS)


def _part_2(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules, t_1: float, t_2: float, R_1: float) -> None:
    F_tu2 = joint.part2.metal.F_tu
    if t_2 < joint.part2.thickness:
        sheet.say("Only the engaged length bears, so {t_2=}.", t_2=t_2)
    R_2 = _bearing_on(sheet, joint, rules, 1, t_2, "t_2")
    if is_steel(joint.part2.metal):
        _tilting_in_steel(sheet, joint, t_1, t_2, min(R_1, R_2))
        return
    sheet.heading("Tilting", rules.tilting.clause)
    if sheet.when(rules.tilts, t_1=t_1, t_2=t_2):
        if isclose(t_1, t_2):
            rules.recall(sheet, "equal thicknesses")
        sheet.limit_state("tilting", sheet.solve(rules.tilting, t_2=t_2, D=joint.D, F_tu2=F_tu2), rules.factors)
    else:
        sheet.say("Part 2 is thicker than part 1, so the screw does not tilt.")
