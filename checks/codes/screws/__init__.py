"""The check of one tapping screw. Each edition supplies its `ScrewRules` to the same procedure."""

from collections.abc import Sequence
from dataclasses import replace

from checks.codes.fasteners import tir_a9
from checks.codes.fasteners.common import Demand, explain_welds, greatest, tension_with_shear
from checks.codes.fasteners.prying import flanges_of, try_assumed_flanges, with_prying
from checks.codes.fasteners.spacing import check_spacing
from checks.codes.metric import either
from checks.codes.screws.joint import SCREWS, ScrewedJoint, ScrewRules
from checks.codes.screws.shear import shear_strengths
from checks.codes.screws.tension import tension_strengths
from checks.sheet import Action, Condition, Sheet
from materials.evidence import SINGLE
from materials.library.steels import is_steel
from materials.units import FORCE

TIR_A9_SCOPE = Condition("0.138 in <= D <= 0.375 in", "Diameter", clause=tir_a9.CLAUSE, evidence=SINGLE)


def check_screw(sheet: Sheet, joint: ScrewedJoint, demands: Sequence[Demand]) -> tuple[Action, Action]:
    """Writes every limit state and detailing rule, for one screw or the worst of several. Returns shear and tension."""
    rules = SCREWS.of(sheet).RULES
    if joint.by_tir_a9:
        factors = tir_a9.factors(joint.D)
        rules = replace(rules, factors=factors, bearing_factors=factors, scope=TIR_A9_SCOPE)
    cases = [joint.case(joint.part1), joint.case(joint.part2)]
    flanges = flanges_of(joint.prying, joint.layout, cases, joint.D, joint.hole_diameter, joint.edge_distances)
    demands = with_prying(sheet, joint.prying, flanges, demands)
    V_r, P_r = greatest(demands)
    rules.recall(sheet, "numbers")
    with sheet.action("shear", "Shear", rules.shear_clause, "V", FORCE, V_r) as shear:
        if _is_covered(sheet, joint, rules):
            shear_strengths(sheet, joint, rules)
    with sheet.action("tension", "Tension", rules.tension_clause, "P", FORCE, P_r) as tension:
        if _is_covered(sheet, joint, rules):
            tension_strengths(sheet, joint, rules)
    tension_with_shear(sheet, shear, tension, demands)
    try_assumed_flanges(sheet, joint.prying, flanges, demands, shear, tension)
    with sheet.part("Detailing", rules.clause):
        _detailing(sheet, joint, rules, V_r, P_r)
    explain_welds(sheet, joint.layout)
    return shear, tension


def _is_covered(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> bool:
    if sheet.basis.structure == "bridge" and rules.factors.omega_bridge is None:
        sheet.not_covered(
            "screw", "No safety factor is known in {edition} for screws in bridges.", edition=sheet.basis.edition.short
        )
        return False
    if sheet.basis.structure == "bridge" and (is_steel(joint.part1.metal) or is_steel(joint.part2.metal)):
        sheet.not_covered("screw", "The rules for steel parts are those for buildings. None is known for a bridge.")
        return False
    sheet.relies_on(rules.scope.evidence, f"{rules.scope.clause} (range of diameters)")
    if not rules.scope.holds({"D": joint.D}):
        sheet.not_covered(
            "screw",
            "{clause} covers screws from {sizes}, and this one has {D=}.{advice}",
            clause=rules.scope.clause,
            sizes="#6 to 3/8 in" if joint.by_tir_a9 else "#8 to 1/4 in",
            D=joint.D,
            advice="" if joint.by_tir_a9 else " For a steel screw from #6 to 3/8 in, choose the basis AAMA TIR-A9.",
        )
        return False
    return True


def _detailing(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules, V_r: float, P_r: float) -> None:
    d_e = min(*joint.edge_distances, joint.layout.side_distance or joint.edge_distances[0])
    sheet.require("edge_distance", rules.edge, d_e=d_e, D=joint.D)
    check_spacing(sheet, joint.layout, rules.spacing, joint.D, min(joint.part1.thickness, joint.part2.thickness), V_r)
    if rules.hole:
        sheet.require(
            "hole_diameter", either(rules.hole, D_h=joint.hole_diameter, D=joint.D), D_h=joint.hole_diameter, D=joint.D
        )
    # With no load at all, the strength in tension is asked for too.
    if P_r or not (V_r and rules.head_rules_need_tension):
        sheet.require("head_diameter", rules.head, D_ws=joint.head_diameter)
        if joint.washer_thickness:
            sheet.require("washer_thickness", rules.washer, t_w=joint.washer_thickness)
        elif P_r and not joint.countersink_depth:
            sheet.note("A washer, if there is one, must be at least {t} thick.", t=0.050)
