"""The strength of base metal and weld metal: of a whole weld, or of a unit length of one."""

from functools import cache
from typing import NamedTuple

from checks.analysis.weld_groups import DIMS
from checks.codes.welds.joint import WeldedJoint, WeldRules
from checks.sheet import Action, Equation, Sheet
from materials.units import LENGTH

SHEAR_WITH_TENSION = Equation("U = sqrt((V_r/V_c)**2 + (P_r/P_c)**2)", "Shear with tension", clause="Rational analysis")
_PART_AREA = Equation("A_n = t*L", "Area along the welds")
_UNEQUAL_THROAT = Equation("S_we = a*b/sqrt(a**2 + b**2)", "Throat of unequal legs", dims={"S_we": LENGTH})
_RAISED = Equation("F_nwt = k_w*F_nw", "With the increase for transverse load")
LEAST_GROOVE_ANGLE = 45


class Extent(NamedTuple):
    """What resists: areas, or for a unit length the size and the throat."""

    base: float
    weld: float
    per_length: bool = False


@cache
def _per_length(equation: Equation, width: str) -> Equation:
    """The same product of a stress and an area, for a unit length."""
    twin = Equation(equation.text.replace("R_n", "f_n"), equation.label, dims=DIMS | {"A": LENGTH})
    return twin.cited(equation.clause, equation.evidence).renamed(**equation.printed_as | {"A": width})


def fillet_sizes(sheet: Sheet, rules: WeldRules, joint: WeldedJoint, length: float) -> tuple[float, float]:
    """The leg that counts in a fillet of this length, and its throat. Of unequal legs, the shorter counts."""
    S_w, longer = sorted((joint.size, joint.other_leg or joint.size))
    if sheet.when(rules.is_short, L=length, S_w=longer):
        longer = sheet.solve(rules.short_size, L=length)
        S_w = min(S_w, longer)
    if longer > S_w:
        return S_w, sheet.solve(_UNEQUAL_THROAT, a=S_w, b=longer)
    return S_w, sheet.solve(rules.throat, S_w=S_w)


def is_covered(sheet: Sheet, rules: WeldRules, joint: WeldedJoint, load: str) -> bool:
    if (joint.type, load) not in rules.stresses:
        reason = "No strength is known in {edition} for a {type} weld in {load}."
        sheet.not_covered("weld_metal", reason, edition=sheet.basis.edition.short, type=joint.type, load=load)
        return False
    if joint.groove_angle and joint.groove_angle <= LEAST_GROOVE_ANGLE:
        sheet.not_covered("weld_metal", "A V or bevel groove of 45° or less has no effective size in the rules.")
        return False
    return True


def weld_strengths(
    sheet: Sheet,
    rules: WeldRules,
    joint: WeldedJoint,
    load: str,
    extent: Extent,
    transverse: bool = False,
    k_w: float = 1.0,
) -> None:
    """Writes both limit states under `load`, which is shear or tension. `k_w` is a part of the transverse increase."""
    stresses, metals = rules.stresses[joint.type, load], (joint.part1.metal, joint.part2.metal)
    weld_metal, base_metal = rules.weld_metal, rules.base_metal
    if extent.per_length:
        weld_metal = _per_length(weld_metal, "S_we" if joint.type == "fillet" else "S_w")
        base_metal = _per_length(base_metal, "S_w")

    sheet.heading("Weld metal", stresses.weld.clause)
    stress = (rules.transverse_fillet if transverse else None) or stresses.weld
    F_nw = sheet.solve(stress, F_tuw=joint.filler.Ftuw, F_suw=joint.filler.Fsuw_2005)
    if k_w > 1:
        F_nw, weld_metal = sheet.solve(_RAISED, k_w=k_w, F_nw=F_nw), weld_metal.renamed(F="F_nwt")
    sheet.limit_state("weld_metal", sheet.solve(weld_metal, F=F_nw, A=extent.weld), rules.factors)

    sheet.heading("Base metal", stresses.base.clause)
    weaker = {"F_tuw": min(metal.F_tu for metal in metals), "F_suw": min(metal.F_su for metal in metals)}
    if metals[0].F_tu != metals[1].F_tu:
        sheet.say("The weaker of the two parts is taken.")
    F_nBM = sheet.solve(stresses.base, **weaker)
    sheet.limit_state("base_metal", sheet.solve(base_metal, F=F_nBM, A=extent.base), rules.factors)


def part_strength(
    sheet: Sheet, rules: WeldRules, joint: WeldedJoint, number: int, load: str, length: float | None = None
) -> None:
    """A part may tear beside a fillet that is large for its thickness. With no length, per unit length."""
    equation = rules.part_rupture[load]
    name, part = ("Part 1", joint.part1) if number == 1 else (joint.base_name, joint.part2)
    sheet.heading(f"{name} beside the weld", equation.clause)
    F = part.metal.F_su if load == "shear" else part.metal.F_tu
    if length is None:
        R_n = sheet.solve(_per_length(equation, f"t_{number}"), F=F, A=part.thickness)
    else:
        A_n = sheet.solve(_PART_AREA.renamed(t=f"t_{number}"), t=part.thickness, L=length)
        R_n = sheet.solve(equation, F=F, A=A_n)
    sheet.limit_state(f"part_{number}", R_n, rules.factors)


def shear_with_tension(sheet: Sheet, shear: Action, tension: Action, equation: Equation = SHEAR_WITH_TENSION) -> None:
    if not (shear.required and tension.required):
        return
    with sheet.part(equation.label):
        if shear.available is None or tension.available is None:
            sheet.not_covered("combined.shear_tension", "One of the strengths in the sum is not covered.")
            return
        sheet.say("The two forces are at right angles, so their ratios, each on its least strength, add as vectors.")
        sheet.note(
            "No rule is known for a weld under two forces at once. The vector sum is a rational analysis, "
            "not an ADM provision."
        )
        loads = {"V_r": shear.required, "P_r": tension.required}
        sheet.interaction("combined.shear_tension", equation, V_c=shear.available, P_c=tension.available, **loads)
