"""A second look at a cantilever whose tip is free to twist.

The standard's equations are those of a length that is held at both ends, and they can overstate its strength. They are
reported as they stand, but a pass must also survive the same check with the true elastic buckling load.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from math import isclose, pi, sqrt

from checks.analysis.lateral_buckling import Restraint, Rigidities, buckling_factors
from checks.analysis.loads import Couple, Distributed, Layout, Load, Point
from checks.analysis.stiffness import solve
from checks.codes.members.bending import Bending, bending_of
from checks.codes.members.member import CANTILEVER_K, Forces, Member, check_member
from checks.sheet import LimitState, Prose, Sheet
from checks.sheet.prose import joined
from checks.sheet.verdict import exceeds
from materials.shapes.section import Section
from materials.units import NUMBER, Quantity


def twists_as_open(section: Section) -> bool:
    """Closed shapes, bars and angles hardly warp, and the height of the load does not enter their rules."""
    return not (section.is_stiff_in_twist or section.shape == "angle")


def may_tip_over(section: Section, under_a_couple: bool) -> bool:
    """Sooner than C_b = 1 says. Under a couple, so does a shape that does not warp, unless it has no weaker axis."""
    axes = section.principal
    return twists_as_open(section) or (under_a_couple and not isclose(axes.x.I, axes.y.I, rel_tol=1e-3))


def rigidities(bending: Bending, E: float) -> Rigidities:
    """G is 3E/8, as in the 0.038 of F.4, and not the metal's rounded value."""
    return Rigidities(E * bending.lateral.I, 3 / 8 * E * bending.section.J, E * bending.section.Cw, bending.beta)


def moment_between_braces(bending: Bending, L_b: float, g_0: float, loaded: bool = True) -> float:
    """The elastic moment that the standard takes, for E = 1 and C_b = 1. The true one over this is a C_b."""
    EI_y, GJ, EC_w, beta = rigidities(bending, 1.0)
    U = g_0 / 2 * twists_as_open(bending.section) + beta / 4 if loaded else beta / 2
    return pi**2 * EI_y / L_b**2 * (U + sqrt(U**2 + (GJ * L_b**2 / pi**2 + EC_w) / EI_y))


@lru_cache(maxsize=256)
def _built_in_gradient(bending: Bending, L: float, g_0: float, loaded: bool) -> float:
    """The lesser C_b under a load at the tip or one along the length; or, with no load across it, under a couple."""
    # Each gives the root a moment of 1.
    across: list[Load] = [Point("D", L, -1 / L), Distributed("D", 0, L, -2 / L**2, -2 / L**2)]
    loads = [[load] for load in (across if loaded else [Couple("D", L, -1)])]
    response, restraint = solve(Layout((L,), ("fixed", "free")), loads), Restraint((0, L), held=(0,), built_in=(0,))
    moments = buckling_factors(response, range(len(loads)), rigidities(bending, 1.0), restraint, (-g_0, -g_0))
    return float(moments.min()) / moment_between_braces(bending, L, g_0, loaded)


def _gradient(member: Member, forces: Forces) -> float:
    section = member.section.principal
    axis, M = ("x", forces.M_x) if section.x.I >= section.y.I else ("y", forces.M_y)
    if member.section.is_principal:
        senses = [1 if M > 0 else -1] if M else []
    else:
        senses = [1, -1] if forces.M_x or forces.M_y else []
    bendings, loaded = [bending_of(section, axis, sense) for sense in senses], member.load_position != "none"
    gradients = [_built_in_gradient(each, member.L_b, member.load_height(each), loaded) for each in bendings]
    return min(gradients, default=1.0)


def check_free_tip(sheet: Sheet, member: Member, forces: Forces, *, as_column: bool, as_beam: bool) -> None:
    """After `check_member`. The flags say where the bracing is a default, and not the engineer's own."""
    section, under_a_couple = member.section, member.load_position == "none"
    if not (member.cantilever and may_tip_over(section, under_a_couple) and passes(sheet.limit_states)):
        return
    if not as_beam and member.L_b and (forces.M_x or forces.M_y):
        sheet.note("$L_b$ or $C_b$ is as entered, so the twist of a free tip is not checked: they must allow for it.")
    free, findings = member, []
    if as_column and forces.compression and twists_as_open(section):
        free = replace(free, k_z=CANTILEVER_K)
        findings.append(Prose("{k_z=}", k_z=free.k_z))
    if as_beam and (C_b := _gradient(member, forces)) < 1:
        free = replace(free, C_b=C_b)
        findings.append(Prose("an elastic buckling analysis gives {C_b=}", C_b=C_b))
    if findings:
        again = Sheet(sheet.basis)
        check_member(again, free, forces, forces.loaded)
        judge_free_tip(sheet, again, joined(findings), "If the tip is braced, give its unbraced lengths")


def passes(states: Iterable[LimitState]) -> bool:
    return not any(exceeds(state.ratio) for state in states)


def _greatest_ratio(states: Sequence[LimitState]) -> float:
    return max((state.ratio for state in states), default=0.0)


def judge_free_tip(sheet: Sheet, again: Sheet, finding: Prose, advice: str) -> None:
    """`again` holds the same checks as `sheet`, with the factors of the `finding`."""
    ratio = _greatest_ratio(again.limit_states)
    is_known = {gap.id for gap in again.gaps if gap.loaded} <= {gap.id for gap in sheet.gaps}
    start = Prose("The standard's equations hold the tip against twist. With it free, {finding}", finding=finding)
    if exceeds(ratio) or not is_known:
        outcome = Prose("the ratio is then {ratio}", ratio=Quantity(ratio, NUMBER))
        with sheet.part("Twist of the free tip"):
            sheet.not_covered(
                "free_tip",
                "{start}, and {outcome}. {advice}; or take a section that is stiffer against twist.",
                advice=advice,
                start=start,
                outcome=outcome if exceeds(ratio) else "this edition has no rule for that",
            )
    elif ratio > _greatest_ratio(sheet.limit_states) + 0.005:
        sheet.note("{start}, and the ratio is then {ratio}.", start=start, ratio=Quantity(ratio, NUMBER))
