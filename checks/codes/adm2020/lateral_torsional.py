"""F.4: lateral-torsional buckling. Its equations take x as the bending axis."""

from checks.codes.adm2020.beam_slenderness import slenderness
from checks.codes.adm2020.factors import BUCKLING
from checks.codes.adm2020.flexure_section import plastic_moment
from checks.codes.adm2020.member_elements import least_elastic_stress, missing_elements
from checks.codes.curves import Constants, Curve
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design, blend_of
from checks.codes.members.elastic_moment import (
    SAME,
    SLENDERNESS,
    TITLE,
    rolling_moment,
    slenderness_by_analysis,
    state_analysis,
)
from checks.codes.members.member import Member
from checks.codes.members.shear_paths import is_supported_twice
from checks.sheet import Condition, Equation
from materials.evidence import CONFIRMED

LATERAL_TORSIONAL = Curve.of(
    "F.4",
    "M_nmb",
    plateau="M_np",
    line="M_np*(1 - lam/C_c) + pi**2*E*lam*S_xc/C_c**3",
    tail="pi**2*E*S_xc/lam**2",
    lam_1="0",
    lam_2="C_c",
)
IS_INELASTIC = Condition("lam < C_c", clause="F.4", evidence=CONFIRMED)
IS_ELASTIC = Condition("lam >= C_c", clause="F.4", evidence=CONFIRMED)
FLANGE_BUCKLES_FIRST = Condition("F_e < M_nmb/S_xc", clause="F.4.3", evidence=CONFIRMED)
INTERACTION = Equation(
    "M_nmb = (pi**2*E/lam**2)**(1/3)*F_e**(2/3)*S_xc",
    "Interaction",
    clause="F.4.3",
    number="F.4-13",
    evidence=CONFIRMED,
)


def lateral_torsional_buckling(design: Design, bending: Bending, M_np: float) -> None:
    """`M_np` is that of the cross-section, with its welds."""
    sheet, member = design.sheet, design.member
    sheet.heading(_title(member), "F.4")
    lam, M_nmb = 0.0, M_np
    if member.L_b:
        if bending.label != "x":
            sheet.say(
                "The standard's equations call the bending axis x, so below x stands for {axis}.", axis=bending.label
            )
        lam = slenderness(sheet, member, bending)
        sheet.value(f"lambda_b{bending.label}", lam)
        M_nmb = _strength(design, bending, lam, M_np)
    else:
        sheet.say("The compression flange is braced all along, so the plastic moment {M_np=} is reached.", M_np=M_np)
    sheet.limit_state("ltb", M_nmb, BUCKLING)
    if slenderness_by_analysis(member, bending) > lam * SAME:
        sheet.heading(TITLE, "F.4")
        lam = sheet.solve(SLENDERNESS, **state_analysis(sheet, member, bending))
        M_nmb = _strength(design, bending, lam, M_np)
        sheet.limit_state("elastic_buckling", M_nmb, BUCKLING)
    if lam:
        _with_local_buckling(design, bending, lam, M_nmb)


def _title(member: Member) -> str:
    """F.4 starts at the plastic moment, so it governs a tube or a braced beam that only yields."""
    if not member.L_b:
        return "Bending, braced all along"
    is_tube = member.section.closed and member.section.is_stiff_in_twist
    return "Bending over the unbraced length" if is_tube else "Lateral-torsional buckling"


def rolling_over(design: Design, bending: Bending) -> None:
    """The standard has no curve for the twisting of a beam about its minor axis, so it takes the elastic moment."""
    if M_e := rolling_moment(design.member, bending):
        design.sheet.heading(TITLE, "")
        design.sheet.say(
            "By an elastic buckling analysis, the beam buckles laterally under its loads at {M_e=}.", M_e=M_e
        )
        design.sheet.limit_state("elastic_buckling", M_e, BUCKLING)


def _strength(design: Design, bending: Bending, lam: float, M_np: float) -> float:
    member = design.member

    def strength(constants: Constants) -> float:
        is_known = member.zone_at_section.share == (1 if constants.metal.welded else 0)
        return _on_the_curve(constants, lam, M_np if is_known else plastic_moment(constants, bending), bending.S_c)

    if member.weld and not member.zone_in_buckling.share:
        design.sheet.say("The welds are at the supported ends, so member buckling takes the unwelded strengths.")
    A_f, share = bending.outer_third(member.zone_in_buckling)
    return design.blend(blend_of("M_nmb", "F.4", "F.4-1", "A_f"), share, A_f, strength)


def _with_local_buckling(design: Design, bending: Bending, lam: float, M_nmb: float) -> None:
    sheet, member = design.sheet, design.member
    outstands = [placed.element for placed in bending.flanges if not is_supported_twice(placed.element)]
    if outstands and not missing_elements(member.section):
        sheet.heading("Lateral and local buckling together", "F.4.3")
        values = {"F_e": least_elastic_stress(design.unwelded, outstands), "S_xc": bending.S_c}
        if sheet.when(FLANGE_BUCKLES_FIRST, M_nmb=M_nmb, **values):
            sheet.limit_state("interaction", design.unwelded.solve(INTERACTION, lam=lam, **values), BUCKLING)
        else:
            sheet.say("The flange does not buckle elastically before the member does, so this does not apply.")


def _on_the_curve(constants: Constants, lam: float, M_np: float, S_xc: float) -> float:
    sheet, curve = constants.sheet, LATERAL_TORSIONAL
    values = {"lam": lam, "C_c": constants["C_c"], "E": constants["E"], "S_xc": S_xc, "M_np": M_np}
    curve.mark(constants, lam, M_np=M_np, S_xc=S_xc)
    sheet.when(IS_ELASTIC, **values)
    return sheet.solve(curve.line if sheet.when(IS_INELASTIC, **values) else curve.tail, **values)
