"""A screwed joint in tension: pull-out, pull-over, and the screw itself."""

from checks.codes.fasteners import steel, tir_a9
from checks.codes.metric import MM, either
from checks.codes.screws.joint import STATED, ScrewedJoint, ScrewRules, screw_itself
from checks.sheet import Condition, Equation, Prose, Sheet
from materials.evidence import UNCONFIRMED
from materials.library.steels import is_steel
from materials.units import LENGTH, PER_LENGTH, Quantity

LONGEST_ENGAGEMENT = 0.375
WIDEST_WASHER = 0.625
THIN_ENGAGEMENT = Condition("L_e < 0.080 in")
# The greatest holes and the least thickness for which the pull-over of a metal washer was tested.
METAL_WASHER_HOLES = {"#8": 0.177, "#10": 0.201, "#12": 0.228, "1/4": 0.266}
METAL_WASHER_THINNEST = 1 * MM  # Or 0.040 in, which is a little more.
CAPPED = Equation("R_nm = min(R_n, R_m)", "No more than the manufacturer's value")
_SLACK = 1e-9


class _NoRuleError(Exception):
    """Its argument is a sentence, as text or `Prose`."""


def tension_strengths(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> None:
    _least_pull_out(sheet, joint, rules)
    (_countersunk_pull_over if joint.countersink_depth else _pull_over)(sheet, joint, rules)
    screw_itself(sheet, joint, rules, "tension")
    if joint.by_tir_a9 and joint.thread.series != "spaced" and not joint.in_slot:
        sheet.heading("Stripping of the screw's thread", tir_a9.CLAUSE)
        L_e = min(joint.engagement, LONGEST_ENGAGEMENT)
        sheet.limit_state("stripping", tir_a9.stripping(sheet, joint.grade, joint.thread, L_e), None)


def _least_pull_out(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> None:
    """A manufacturer's value caps the formula's, and stands alone where there is no formula."""
    in_steel, R_m = is_steel(joint.part2.metal), joint.stated_pull_out
    formula = _pull_out_of_slot if joint.in_slot else _pull_out_of_steel if in_steel else _pull_out
    try:
        R_n = formula(sheet, joint, rules)
    except _NoRuleError as gap:
        if not R_m:
            sheet.not_covered("pull_out", "{why} Enter the manufacturer's pull-out strength.", why=gap.args[0])
            return
        sheet.note("{why} The manufacturer's pull-out strength is used alone.", why=gap.args[0])
        R_n = sheet.solve(STATED, R_m=R_m)
    else:
        if R_m:
            R_n = sheet.solve(CAPPED, R_n=R_n, R_m=R_m)
    sheet.limit_state("pull_out", R_n, steel.SCREWS if in_steel else rules.factors)


def _pull_out_of_steel(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> float:
    sheet.heading("Pull-out", steel.SCREW_PULL_OUT.clause)
    t_c = min(joint.engagement, LONGEST_ENGAGEMENT)
    return sheet.solve(steel.SCREW_PULL_OUT.equation, t_c=t_c, D=joint.D, F_tu2=joint.part2.metal.F_tu)


def _pull_out_of_slot(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> float:
    sheet.heading("Pull-out", rules.slot.clause if rules.slot else rules.tension_clause)
    if rules.slot is None or is_steel(joint.part2.metal):
        raise _NoRuleError("No rule of this edition is known for this screw slot.")
    return sheet.solve(rules.slot, D=joint.D, L_e=joint.engagement, F_tu2=joint.part2.metal.F_tu)


def _pull_out(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> float:
    thread, metal, L_e = joint.thread, joint.part2.metal, joint.engagement
    series = "spaced" if thread.series == "spaced" else "UNC"
    ranges, least = rules.pull_out[series], rules.least_engagement[series]
    if series != thread.series:
        sheet.note(
            "The ADM gives pull-out for UNC and spaced threads. This {series} thread takes the UNC formulas, with a "
            "lower bound on its stripping area.",
            series=thread.series,
        )
    sheet.heading("Pull-out", ranges[0][1].clause)
    too_thin = L_e < min(least, 1.5 * MM) - _SLACK
    if too_thin and L_e < (rules.thinnest_with_warning or least) - _SLACK:
        raise _NoRuleError(Prose("The rule starts at an engagement of {L}, and here it is {L_e}.", L=least, L_e=L_e))
    if L_e > LONGEST_ENGAGEMENT + _SLACK:
        sheet.note("Of the engagement of {L_e}, only {L} counts against pull-out.", L_e=L_e, L=LONGEST_ENGAGEMENT)
        L_e = LONGEST_ENGAGEMENT
    K_s = 1.01 if THIN_ENGAGEMENT.holds({"L_e": L_e}) else 1.20
    values = {"L_e": L_e, "D": joint.D, "n": thread.n, "K_s": K_s, "A_sn": thread.Asn or 0}
    symbol = ranges[0][1].printed_as.get("L_e", "L_e")
    sheet.say(f"The {{series}} thread engages {{{symbol}=}} of part 2.", series=thread.series, **{symbol: L_e})
    if too_thin:
        sheet.note(
            "The engagement of {L_e} is below {L}, where the pull-out formula's range starts. "
            "It is applied all the same, as the manual's Example 30 does.",
            L_e=L_e,
            L=least,
        )
        equation = ranges[0][1]
    else:
        equation = next(equation for condition, equation in ranges if sheet.when(either(condition, **values), **values))
    if "K_s" in equation.variables:
        if K_s > 1.1:
            rules.recall(sheet, "thick K_s")
        sheet.say("{K_s=}, since that is {side} {L}.", K_s=K_s, side="below" if K_s < 1.1 else "at least", L=0.080)
    if "A_sn" in equation.variables:
        sheet.say("The thread's stripping area per length is {A_sn=}.", A_sn=Quantity(values["A_sn"], LENGTH))
    if "n" in equation.variables:
        sheet.say("The count of threads per length is {n=}.", n=Quantity(thread.n, PER_LENGTH))
    return sheet.solve(equation, F_ty2=metal.F_ty, F_tu2=metal.F_tu, **values)


def _pull_over(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> None:
    metal, t_1 = joint.part1
    sheet.heading("Pull-over", rules.pull_over.clause)
    if is_steel(metal):
        sheet.say("The ADM's formula is used on the steel's strength. It gives less than that of AISI S100.")
    C_pov, D_ws = 0.7 if joint.on_crown else 1.0, min(joint.head_diameter, WIDEST_WASHER)
    sheet.say(
        "The parts are {touching}, so {C_pov=}. The head or washer counts up to {D}.",
        touching="not in contact at the screw" if joint.on_crown else "in contact",
        C_pov=C_pov,
        D=WIDEST_WASHER,
    )
    if joint.head_diameter > WIDEST_WASHER + _SLACK:
        rules.recall(sheet, "widest washer")
    R_n = sheet.solve(rules.pull_over, C_pov=C_pov, t_1=t_1, F_tu1=metal.F_tu, D_ws=D_ws, D_h=joint.hole_diameter)
    if joint.metal_washer:
        if obstacle := _obstacle_to_metal_washer(joint, rules):
            sheet.note("The greater pull-over strength under a metal washer is not used, because {why}.", why=obstacle)
        elif equation := rules.pull_over_metal_washer:
            sheet.say("Under an all-metal washer, the greater of the two strengths may be used.")
            sheet.relies_on(UNCONFIRMED, f"{equation.clause} (where the metal-washer formula may be used)")
            R_n = max(R_n, sheet.solve(equation, t_1=t_1, D_ws=D_ws, F_ty1=metal.F_ty))
    sheet.limit_state("pull_over", R_n, rules.factors)


def _obstacle_to_metal_washer(joint: ScrewedJoint, rules: ScrewRules) -> str | Prose:
    if rules.pull_over_metal_washer is None:
        return "it is not known in this edition"
    if joint.on_crown:
        return "the parts are not in contact"
    if is_steel(joint.part1.metal):
        return "part 1 is steel"
    if joint.thread.size not in METAL_WASHER_HOLES:
        return "it was not tested with this size of screw"
    if joint.part1.thickness < METAL_WASHER_THINNEST - _SLACK:
        return Prose("part 1 is thinner than {t}", t=METAL_WASHER_THINNEST)
    greatest = METAL_WASHER_HOLES[joint.thread.size]
    return Prose("the hole is larger than {D}", D=greatest) if joint.hole_diameter > greatest + _SLACK else ""


def _countersunk_pull_over(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules) -> None:
    metal, t_1 = joint.part1
    sheet.heading("Pull-over", rules.countersunk.clause)
    if not sheet.when(either(rules.countersunk_range, t_1=t_1), t_1=t_1):
        sheet.not_covered(
            "pull_over",
            "The rule for a countersunk head holds from {t_a} to below {t_b}, and part 1 is {t_1} thick.",
            t_a=0.06,
            t_b=0.19,
            t_1=t_1,
        )
        return
    if t_1 > 1.1 * joint.D:
        rules.recall(sheet, "thickest countersunk")
    sheet.note("The 82° countersunk head must sit no more than {d} below the surface.", d=min(t_1 / 4, 1 / 32))
    sheet.limit_state("pull_over", sheet.solve(rules.countersunk, t_1=t_1, D=joint.D, F_ty1=metal.F_ty), rules.factors)
