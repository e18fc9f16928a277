"""F.5: single angles in flexure, about geometric or principal axes."""

from math import inf
from typing import NamedTuple

from checks.codes.adm2020.element_curves import ONE_EDGE_UNSYMMETRIC
from checks.codes.adm2020.elements import FLAT_SLENDERNESS
from checks.codes.adm2020.factors import BUCKLING, YIELDING
from checks.codes.adm2020.flexure_section import rupture
from checks.codes.curves import Constants, Curve
from checks.codes.members.bending import Bending, Placed
from checks.codes.members.design import Design
from checks.codes.members.elastic_moment import SAME, TITLE, elastic_moment, state_analysis
from checks.codes.members.member import Member
from checks.sheet import Condition, Equation, Sheet
from materials.evidence import PRINTED, SINGLE, Evidence
from materials.units import LENGTH, MOMENT, Quantity

DIMS = {"beta_w": LENGTH}


def _equation(text: str, label: str, number: str = "") -> Equation:
    return Equation(text, label, clause="F.5", number=number, evidence=SINGLE)


TIP_IN_COMPRESSION = Curve.of(
    "F.5",
    "F_b",
    plateau="1.5*F_cy",
    line="B_br - 4.0*D_br*lam",
    tail="pi**2*E/(4.0*lam)**2",
    lam_1="(B_br - 1.5*F_cy)/(4.0*D_br)",
    lam_2="C_br/4.0",
    evidence=SINGLE,
)
LOCAL = _equation("M_n = F_b*S_c", "Local buckling")
UNRESTRAINED = Equation("S_c = 0.80*S", "Unrestrained", clause="F.5.1", evidence=PRINTED)
YIELD_MOMENT = _equation("M_y = F_ty*S", "Yield moment")
YIELD = _equation("M_n = 1.5*M_y", "Yielding", "F.5-1")
IS_ELASTIC, IS_INELASTIC = (Condition(text, clause="F.5", evidence=SINGLE) for text in ("M_e <= M_y", "M_e > M_y"))
ELASTIC = _equation("M_n = (0.92 - 0.17*M_e/M_y)*M_e", "Elastic buckling", "F.5-2")
INELASTIC = _equation("M_n = min(1.92 - 1.17*sqrt(M_y/M_e), 1.3)*M_y", "Inelastic buckling", "F.5-3")


def geometric_moments(
    restrained: str, free: str, torsion: str, evidence: Evidence
) -> dict[tuple[bool, bool], Equation]:
    """M_e of an equal-leg angle, by whether it is restrained at the peak moment and has its tip in compression."""
    cases = [(is_held, is_compressed) for is_held in (True, False) for is_compressed in (True, False)]
    return {
        (is_held, is_compressed): Equation(
            f"M_e = {restrained if is_held else free}*E*b**4*t*C_b/L_b**2"
            f"*(sqrt(1 + {torsion}*(L_b*t/b**2)**2) {'-' if is_compressed else '+'} 1)",
            "Elastic moment",
            clause="F.5.1",
            number=f"F.5-{number}",
            evidence=evidence,
        )
        for number, (is_held, is_compressed) in enumerate(cases, 4)
    }


class AngleRules(NamedTuple):
    geometric: dict[tuple[bool, bool], Equation]
    major: Equation


ANGLES = AngleRules(
    geometric_moments("0.73", "0.58", "0.88", PRINTED),
    Equation(
        "M_e = 9*E*A*r_z*t*C_b/(8*L_b)*(sqrt(1 + (4.4*beta_w*r_z/(L_b*t))**2) + 4.4*beta_w*r_z/(L_b*t))",
        "Elastic moment",
        clause="F.5.2",
        number="F.5-8",
        evidence=PRINTED,
        dims=DIMS,
    ),
)


def single_angle(design: Design, bending: Bending, rules: AngleRules) -> None:
    sheet, member = design.sheet, design.member
    is_geometric = not bending.section.turned_by
    is_free = is_geometric and bool(member.L_b) and not member.restrained_at_peak
    if is_geometric:
        held = "all along" if not member.L_b else "nowhere between its braces" if is_free else "at the peak moment"
        sheet.say("The angle bends about a geometric axis (F.5.1), and is restrained {held}.", held=held)
    if member.zone_at_section.is_partial:
        sheet.say("F.5 has no rule for a partly welded angle, so all of it takes the welded strengths.")
    constants = design.welded if member.zone_at_section.share else design.unwelded
    sheet.heading("Yielding", "F.5")
    S = sheet.solve(UNRESTRAINED.renamed(S_c="S_e"), S=bending.axis.S) if is_free else bending.axis.S
    yield_moment = YIELD_MOMENT.renamed(S="S_e") if is_free else YIELD_MOMENT
    M_y = constants.solve(yield_moment, S=S)
    sheet.limit_state("yielding", sheet.solve(YIELD, M_y=M_y), YIELDING)
    if member.holes:
        rupture(design, bending)
    tips = [placed for placed in bending.placed if placed.end > max(placed.start, 0) + 1e-6]
    if tips:
        _local_buckling(constants, bending, TIP_IN_COMPRESSION, tips, is_free)
    elif is_geometric and not is_free:
        _local_buckling(constants, bending, ONE_EDGE_UNSYMMETRIC, bending.flanges, is_free)
    if member.zone_at_section.share != member.zone_in_buckling.share:
        constants = design.welded if member.zone_in_buckling.share else design.unwelded

    def strength(M_e: float) -> float:
        is_known = member.zone_at_section.share == member.zone_in_buckling.share
        values = {"M_e": M_e, "M_y": M_y if is_known else constants.solve(yield_moment, S=S)}
        sheet.when(IS_INELASTIC, **values)
        return sheet.solve(ELASTIC if sheet.when(IS_ELASTIC, **values) else INELASTIC, **values)

    M_e = inf
    if member.L_b and (is_geometric or bending.is_about_major_axis):
        sheet.heading("Lateral-torsional buckling", "F.5")
        M_e = _elastic_moment(sheet, member, bending, rules, bool(tips))
        sheet.value("Me", M_e, MOMENT)
        sheet.limit_state("ltb", strength(M_e), BUCKLING)
    else:
        sheet.say("Restrained all along, or about its minor axis, an angle has no lateral-torsional buckling.")
    if (elastic_moment(member, bending) or inf) * SAME**2 < M_e:
        sheet.heading(TITLE, "F.5")
        sheet.limit_state("elastic_buckling", strength(state_analysis(sheet, member, bending)["M_e"]), BUCKLING)


def _local_buckling(constants: Constants, bending: Bending, curve: Curve, legs: list[Placed], is_free: bool) -> None:
    sheet, t = constants.sheet, bending.section.dimensions["t"]
    sheet.heading("Local buckling", "F.5")
    stress = "its tip at the peak compression" if curve is TIP_IN_COMPRESSION else "uniform compression"
    # Each leg's full width, and the modulus at its most compressed fiber.
    sizes = [(leg.element.area / t + t, bending.axis.I / min(leg.top + t / 2, bending.c)) for leg in legs]
    b, S_c = min(sizes, key=lambda size: curve.at(constants, size[0] / t) * size[1]) if len(sizes) > 1 else sizes[0]
    sheet.say(
        "The {which}leg has {stress}, and $b$ is its full width.", which="weaker " * (len(legs) > 1), stress=stress
    )
    F_b = curve.strength(constants, sheet.solve(FLAT_SLENDERNESS, b=b, t=t))
    if is_free:
        S_c = sheet.solve(UNRESTRAINED, S=S_c)
    M_n = sheet.solve(LOCAL.renamed(F_b=curve.plateau.symbol), F_b=F_b, S_c=S_c)
    sheet.limit_state("local_buckling", M_n, BUCKLING)


def _elastic_moment(sheet: Sheet, member: Member, bending: Bending, rules: AngleRules, tip_compressed: bool) -> float:
    section = bending.section
    if member.C_b > 1.5:
        sheet.say("F.5 counts $C_b$ up to 1.5.")
    values = {"E": member.metal.E, "t": section.dimensions["t"], "L_b": member.L_b, "C_b": min(member.C_b, 1.5)}
    if not section.turned_by:
        equation = rules.geometric[member.restrained_at_peak, tip_compressed]
        return sheet.solve(equation, b=section.dimensions["b"], **values)
    beta_w = -abs(bending.beta) if member.reverses and bending.beta else bending.beta
    sheet.say(
        "The section has {beta_w=}, which is negative where the long leg is compressed anywhere between braces.",
        beta_w=Quantity(beta_w, LENGTH),
    )
    return sheet.solve(rules.major, A=section.A, r_z=section.y.r, I_z=section.y.I, beta_w=beta_w, **values)
