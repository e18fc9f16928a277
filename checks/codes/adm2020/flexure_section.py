"""F.2: yielding and rupture in flexure."""

from checks.codes.adm2020.factors import RUPTURE, YIELDING
from checks.codes.curves import Constants
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.codes.members.net_section import Holes
from checks.sheet import Equation, Sheet
from materials.evidence import CONFIRMED

PLASTIC = Equation("M_np = min(Z*F_cy, 1.5*S_t*F_ty, 1.5*S_c*F_cy)", "Plastic moment", clause="F.2", evidence=CONFIRMED)
ULTIMATE = Equation("M_nu = Z*F_tu/k_t", "Rupture", clause="F.2", number="F.2-1", evidence=CONFIRMED)
WELDED_PLASTIC = Equation("M_p = Z_o*F_cy + Z_wz*F_cyw", "Each zone at its strength", clause="F.2", evidence=CONFIRMED)
WELDED_YIELD = Equation("F_tya = F_ty*(1 - rho) + F_tyw*rho", "Averaged by inertia")
WELDED_COMPRESSIVE_YIELD = WELDED_YIELD.renamed(F_tya="F_cya", F_ty="F_cy", F_tyw="F_cyw")
WELDED_LIMIT = Equation("M_np = min(M_p, 1.5*S_t*F_tya, 1.5*S_c*F_cya)", "Plastic moment")
WELDED_ULTIMATE = Equation("M_nu = Z_o*F_tu/k_t + Z_wz*F_tuw", "Each zone at its strength")
WITH_HOLES = Equation("M_nu = M_nu*Z_n/Z", "Less the holes")
WELDED_WITH_HOLES = Equation("M_nu = M_nu - (Z - Z_n)*F_tu/k_t", "Less the holes")


def plastic_moment(constants: Constants, bending: Bending) -> float:
    return constants.solve(PLASTIC, Z=bending.axis.Z, S_t=bending.S_t, S_c=bending.S_c)


def yielding(design: Design, bending: Bending) -> float:
    sheet, zone, metal, welded = design.sheet, design.member.zone_at_section, design.unwelded, design.welded
    sheet.heading("Yielding", "F.2")
    if zone.is_partial:
        Z_o, Z_wz = bending.plastic_moduli(zone, welded["F_cy"] / metal["F_cy"])
        rho = bending.inertia_share(zone)
        sheet.say(
            "About the line that halves the section's strength, the unaffected metal has {Z_o=} and the weld-affected "
            "metal {Z_wz=}. The latter's share of $I$ is {rho=}.",
            Z_o=Z_o,
            Z_wz=Z_wz,
            rho=rho,
        )
        M_p = metal.solve(WELDED_PLASTIC, Z_o=Z_o, Z_wz=Z_wz, F_cyw=welded["F_cy"])
        F_tya = sheet.solve(WELDED_YIELD, F_ty=metal["F_ty"], F_tyw=welded["F_ty"], rho=rho)
        F_cya = sheet.solve(WELDED_COMPRESSIVE_YIELD, F_ty=metal["F_cy"], F_tyw=welded["F_cy"], rho=rho)
        M_np = sheet.solve(WELDED_LIMIT, M_p=M_p, S_t=bending.S_t, S_c=bending.S_c, F_tya=F_tya, F_cya=F_cya)
    else:
        if zone.share:
            sheet.say("The whole section is weld-affected, so its strengths are the welded ones.")
        M_np = plastic_moment(welded if zone.share else metal, bending)
    sheet.limit_state("yielding", M_np, YIELDING)
    return M_np


def rupture(design: Design, bending: Bending) -> None:
    sheet, zone, metal, welded = design.sheet, design.member.zone_at_section, design.unwelded, design.welded
    Z = bending.axis.Z
    sheet.heading("Rupture", "F.2")
    if zone.is_partial:
        Z_o, Z_wz = bending.plastic_moduli(zone, welded["F_tu"] * metal["k_t"] / metal["F_tu"])
        M_nu = metal.solve(WELDED_ULTIMATE, Z_o=Z_o, Z_wz=Z_wz, F_tuw=welded["F_tu"])
    else:
        M_nu = (welded if zone.share else metal).solve(ULTIMATE, Z=Z)
    if holes := design.member.holes:
        Z_n = _net_modulus(sheet, bending, holes)
        # Beside a weld, the holes are taken from the stronger metal.
        strongest = metal["F_tu"] / metal["k_t"]
        if Z_n <= 0 or (zone.is_partial and (Z - Z_n) * strongest >= M_nu):
            sheet.not_covered("rupture", "So much is lost to holes that their places in the section must be known.")
            return
        M_nu = metal.solve(WELDED_WITH_HOLES if zone.is_partial else WITH_HOLES, M_nu=M_nu, Z_n=Z_n, Z=Z)
    sheet.limit_state("rupture", M_nu, RUPTURE)


def _net_modulus(sheet: Sheet, bending: Bending, holes: Holes) -> float:
    from checks.codes.members.holed_section import net_plastic_modulus, runs_through_depth

    Z_n = net_plastic_modulus(bending, holes)
    if runs_through_depth(bending, holes):
        where = "through the whole depth"
    else:
        where = "at their given places" if holes.placed else "where they reduce the strength most"
    sheet.say(
        "F.2 does not speak of holes. With their area, {A_h=}, taken {where}, the net section has {Z_n=}.",
        A_h=holes.area,
        where=where,
        Z_n=Z_n,
    )
    return Z_n
