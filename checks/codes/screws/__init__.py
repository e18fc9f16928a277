"""The check of one tapping screw. Each edition supplies its `ScrewRules` to the same procedure."""

from collections.abc import Sequence

from checks.codes.fasteners.common import Demand, check_spacing, explain_welds, greatest, tension_with_shear
from checks.codes.screws.joint import SCREWS, ScrewedJoint, ScrewRules
from checks.codes.screws.shear import shear_strengths
from checks.codes.screws.tension import tension_strengths
from checks.sheet import Action, Sheet
from materials.units import FORCE


def check_screw(sheet: Sheet, joint: ScrewedJoint, demands: Sequence[Demand]) -> tuple[Action, Action]:
    """Writes every limit state and detailing rule, for one screw or the worst of several. Returns shear and tension."""
    rules = SCREWS.of(sheet).RULES
    V_r, P_r = greatest(demands)
    rules.recall(sheet, "numbers")
    with sheet.action("shear", "Shear", rules.shear_clause, "V", FORCE, V_r) as shear:
        if _is_covered(sheet, joint, rules):
            shear_strengths(sheet, joint, rules)
    with sheet.action("tension", "Tension", rules.tension_clause, "P", FORCE, P_r) as tension:
        if _is_covered(sheet, joint, rules):
            tension_strengths(sheet, joint, rules)
    tension_with_shear(sheet, shear, tension, demands)
    with sheet.part("Detailing", rules.clause):
        _detailing(sheet, joint, rules, in_tension=bool(P_r))
    explain_welds(sheet, joint.layout)
    return shear, tension


def _is_covered(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> bool:
    if sheet.basis.structure == "bridge" and rules.factors.omega_bridge is None:
        sheet.not_covered(
            "screw", "No safety factor is known in {edition} for screws in bridges.", edition=sheet.basis.edition.short
        )
        return False
    sheet.relies_on(rules.scope.evidence, f"{rules.scope.clause} (range of diameters)")
    if not rules.scope.holds({"D": joint.D}):
        sheet.not_covered(
            "screw", "{clause} covers screws from #8 to 1/4 in, and this one has {D=}.", clause=rules.clause, D=joint.D
        )
        return False
    return True


def _detailing(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules, in_tension: bool) -> None:
    d_e = min(*joint.edge_distances, joint.layout.side_distance or joint.edge_distances[0])
    sheet.require("edge_distance", rules.edge, d_e=d_e, D=joint.D)
    check_spacing(sheet, joint.layout, rules.spacing, joint.D, min(joint.part1.thickness, joint.part2.thickness))
    if rules.hole:
        sheet.require("hole_diameter", rules.hole, D_h=joint.hole_diameter, D=joint.D)
    if in_tension or not rules.head_rules_need_tension:
        sheet.require("head_diameter", rules.head, D_ws=joint.head_diameter)
        if joint.washer_thickness:
            sheet.require("washer_thickness", rules.washer, t_w=joint.washer_thickness)
        elif in_tension and not joint.countersink_depth:
            sheet.note("A washer, if there is one, must be at least {t} thick.", t=0.050)
