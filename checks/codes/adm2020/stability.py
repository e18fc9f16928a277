"""Chapter C: second-order moments, by an amplifier on the reduced stiffness."""

from checks.codes.members.member import Member
from checks.sheet import Basis, Condition, Equation, Sheet
from materials.evidence import MECHANICS, SINGLE

SQUASH_RATIO = Equation("rho = alpha*P_r/(F_cy*A_g)", "Share of the yield load", clause="C.2", evidence=SINGLE)
PARTLY_YIELDED = Condition("rho > 0.5", clause="C.2", evidence=SINGLE)
TAU_B = Equation("tau_b = max(4*rho*(1 - rho), 0)", "Stiffness reduction", clause="C.2", evidence=SINGLE)
EULER = Equation("P_e = pi**2*0.8*tau_b*E*I/(k*L)**2", "Elastic buckling load", clause="C.2", evidence=MECHANICS)
STABLE = Condition("alpha*P_r < P_e", "Stability in the plane of bending", clause="C.2", evidence=MECHANICS)
INSTABILITY = Equation("U = alpha*P_r/P_e", "Stability in the plane of bending", clause="C.2", evidence=MECHANICS)
SQUASHED = Equation("U = alpha*P_r/(F_cy*A_g)", "Stability in the plane of bending", clause="C.2", evidence=MECHANICS)
AMPLIFIED = Equation("M_r = M/(1 - alpha*P_r/P_e)", "Amplified moment", clause="C.2", evidence=MECHANICS)


def required_moments(sheet: Sheet, member: Member, P_r: float, moments: dict[str, float]) -> dict[str, float]:
    """`moments` are about the principal axes wherever there is compression."""
    if not (P_r and any(moments.values())):
        return moments
    if member.second_order:
        if member.L_x or member.L_y:
            sheet.note("The moments are taken as those of a second-order analysis, so they are not amplified again.")
        return moments
    sheet.note(
        "The moments are taken as first-order, and are amplified for the compression. "
        "The effective length factors must allow for any sway."
    )
    with sheet.part("Second-order moments", "Chapter C"):
        load = reduced_stiffness(sheet, member, P_r)
        return {axis: _amplified(sheet, member, axis, M, load) if M else 0.0 for axis, M in moments.items()}


def load_factor(basis: Basis) -> float:
    """alpha, which brings the loads to strength level."""
    return 1.0 if basis.method == "lrfd" else 1.6


def reduced_stiffness(sheet: Sheet, member: Member, P_r: float) -> dict[str, float]:
    """tau_b, with the values that gave it."""
    alpha = load_factor(sheet.basis)
    sheet.say("The stiffness is reduced to 0.8$tau_b$$E$$I$, and {alpha=}.", alpha=alpha)
    share = member.zone_in_buckling.share
    F_cy = member.metal.F_cy * (1 - share) + member.welded_metal.F_cy * share
    if share:
        sheet.say("With its welds, the section yields at an average {F_cy=}.", F_cy=F_cy)
    load = {"alpha": alpha, "P_r": P_r, "F_cy": F_cy, "A_g": member.section.A}
    rho = sheet.solve(SQUASH_RATIO, **load)
    return load | {"tau_b": sheet.solve(TAU_B, rho=rho) if sheet.when(PARTLY_YIELDED, rho=rho) else 1.0}


def _amplified(sheet: Sheet, member: Member, axis: str, M: float, load: dict[str, float]) -> float:
    section, length = member.section.principal, member.buckling_length(axis)
    I, axis = section.axis(axis).I, section.axis_label(axis)
    if not length["L"]:
        sheet.say("The member is braced all along about {axis}, so that moment is not amplified.", axis=axis)
        return M
    names = {name: f"{name}_{axis}" for name in ("IM" if section.turned_by else "IkLM")} | {
        "P_e": f"P_e{axis}",
        "M_r": f"M_r{axis}",
    }
    P_e = sheet.solve(EULER.renamed(**names), E=member.metal.E, I=I, **length, **load)
    if sheet.require(f"stability_{axis}", STABLE.renamed(**names), P_e=P_e, **load):
        return sheet.solve(AMPLIFIED.renamed(**names), M=M, P_e=P_e, **load)
    sheet.say("The moment grows without bound, so the member fails. What follows is on the first-order moment.")
    sheet.interaction(
        f"combined.stability_{axis}", (INSTABILITY if P_e else SQUASHED).renamed(**names), P_e=P_e, **load
    )
    return M
