"""17.6: every limit state of anchors in tension."""

from collections.abc import Callable, Sequence

from checks.analysis.anchor_layout import groups
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.blowout import blowout_faces, blowout_strength
from checks.codes.aci318.bond import Bond, basic_bond, bond_strength
from checks.codes.aci318.breakout import breakout_strength
from checks.codes.aci318.narrow import capped, least_breakout
from checks.codes.aci318.steel import steel_in_tension
from checks.codes.aci318.strengths import (
    DIMS,
    Resistance,
    breakout_phi,
    compare,
    concrete_in_tension,
    design_strength,
    numbered,
    provision,
    pullout_phi,
    worst_of,
)
from checks.sheet import Equation, Sheet
from materials.units import AREA, FORCE, NUMBER, Quantity

HEADED_PULLOUT = provision("N_pn = psi_cP*8*A_brg*f_c", "Pullout of a head", "17.6.3.2.2")
TESTED_PULLOUT = provision("N_pn = lam_a*N_p*(f_c/2500 psi)**n", "Pullout, from the report", "17.6.3.2.1")
WHOLE_TENSION = Equation("N_n = N_1*N_ua/N_ua1", "As a strength of all the anchors in tension", dims=DIMS)
SUSTAINED_SHARE = 0.55
ON_GROUP = "Factored tension on the concrete"
_TERMS = {"A_Nc": AREA, "A_Nco": AREA, "N_b": FORCE, "psi_ec": NUMBER, "psi_ed": NUMBER, "psi_cp": NUMBER}


def check_tension(sheet: Sheet, joint: Anchorage) -> Bond:
    N_ua = max(joint.tensions)
    with sheet.action("tension", "Factored tension on one anchor", "ACI 17.6", "N", FORCE, N_ua):
        sheet.heading("Steel", "ACI 17.6.1")
        sheet.limit_state("steel", steel_in_tension(sheet, joint), None)
        if joint.anchor.type != "adhesive":
            _pullout(sheet, joint)
        elif joint.exposure.seismic and not joint.anchor.seismic_bond:
            sheet.heading("Bond in an earthquake", "ACI 17.10.3")
            sheet.not_covered("seismic_bond", "Enter the report's factor on the bond stress in an earthquake.")
    with sheet.part(ON_GROUP, "ACI 17.6", loaded=bool(N_ua)):
        with sheet.unprinted():
            bond = basic_bond(sheet, joint)
        _breakout(sheet, joint, bond)
        if bond.N_ba:
            _bond(sheet, joint)
        _blowout(sheet, joint)
    return bond


def _pullout(sheet: Sheet, joint: Anchorage) -> None:
    anchor, concrete, seismic = joint.anchor, joint.concrete, joint.exposure.seismic
    sheet.heading("Pullout", "ACI 17.6.3")
    N_p = anchor.N_p if concrete.cracked else anchor.N_p_uncracked or anchor.N_p
    if seismic and not anchor.cast_in:
        N_p = anchor.N_p_seismic or (N_p if anchor.no_pullout else None)
    if anchor.cast_in:
        N_pn = sheet.solve(
            HEADED_PULLOUT, psi_cP=1.0 if concrete.cracked else 1.4, A_brg=anchor.A_brg or 0, f_c=joint.f_c
        )
    elif N_p:
        N_pn = sheet.solve(TESTED_PULLOUT, lam_a=concrete.lam_a, N_p=N_p, f_c=joint.f_c, n=anchor.exponent)
    elif anchor.no_pullout:
        sheet.say("By the anchor's evaluation report, pullout does not govern.")
        return
    else:
        sheet.not_covered(
            "pullout",
            "Only tests give this strength. Enter the report's {which} value, or state that pullout does not govern.",
            which="seismic" if seismic else "cracked" if concrete.cracked else "uncracked",
        )
        return
    sheet.value("Npn", N_pn, FORCE)
    sheet.limit_state("pullout", concrete_in_tension(sheet, joint, "N_pn", N_pn, pullout_phi(joint)), None)


def _of_all(sheet: Sheet, joint: Anchorage, symbol: str, spacing: float, of: Callable[[Sequence[int]], float]) -> float:
    """Anchors farther apart than `spacing` fail apart, so the worst of their groups sets the strength of all."""
    pulls = joint.tensions if any(joint.tensions) else [1.0] * len(joint.points)

    def resist(members: Sequence[int]) -> Resistance:
        return Resistance(of(members), sum(pulls[index] for index in members))

    found = groups(joint.points, joint.in_tension, spacing)
    worst = worst_of(sheet, found, resist)
    if len(found) > 1:
        sheet.say(
            "The anchors in tension form {n} separate groups. The worst is {worst}.",
            n=str(len(found)),
            worst=numbered(worst),
        )
    elif len(worst) < len(joint.points):
        sheet.say("The tension is on {anchors}.", anchors=numbered(worst))
    N_1, N_ua1 = resist(worst)
    if len(found) == 1:
        return N_1
    return sheet.solve(WHOLE_TENSION.renamed(N_n=f"{symbol}_all", N_1=symbol), N_1=N_1, N_ua=sum(pulls), N_ua1=N_ua1)


def _breakout(sheet: Sheet, joint: Anchorage, bond: Bond) -> None:
    def strength(members: Sequence[int]) -> float:
        terms = breakout_strength(sheet, joint, members, bond.tau_uncr)
        for name, dimension in _TERMS.items():  # The governing group is worked last, so its terms stay.
            sheet.value(f"{name}_N" if dimension is NUMBER else name.replace("_", ""), terms[name], dimension)
        return terms["N_cbg"]

    sheet.heading("Breakout", "ACI 17.6.2")
    N_cbg = _of_all(sheet, joint, "N_cbg", 3 * joint.anchor.h_ef, strength)
    sheet.value("Ncbg", N_cbg, FORCE)
    pulls = joint.tensions if any(joint.tensions) else [1.0] * len(joint.points)
    least = min(
        least_breakout(sheet, joint, members, bond.tau_uncr, True) * sum(pulls) / sum(pulls[index] for index in members)
        for members in groups(joint.points, joint.in_tension, 3 * joint.anchor.h_ef)
    )
    N_cbg = capped(sheet, N_cbg, least)
    design = concrete_in_tension(sheet, joint, "N_cbg", N_cbg, breakout_phi(joint))
    compare(sheet, "tension.breakout", ON_GROUP, sum(joint.tensions), design)


def _bond(sheet: Sheet, joint: Anchorage) -> None:
    sheet.heading("Bond", "ACI 17.6.5")
    bond, phi = basic_bond(sheet, joint), joint.anchor.phi_pullout or breakout_phi(joint)
    N_ag = _of_all(sheet, joint, "N_ag", 2 * bond.c_Na, lambda members: bond_strength(sheet, joint, members, bond))
    sheet.value("Nba", bond.N_ba, FORCE)
    sheet.value("Nag", N_ag, FORCE)
    compare(sheet, "tension.bond", ON_GROUP, sum(joint.tensions), concrete_in_tension(sheet, joint, "N_ag", N_ag, phi))
    if share := joint.exposure.sustained:
        sheet.heading("Sustained tension on one anchor", "ACI 17.5.2.2")
        sheet.say("Of the tension, a share of {share} is sustained.", share=Quantity(share, NUMBER))
        design = design_strength(sheet, "N_ba", bond.N_ba, phi, SUSTAINED_SHARE)
        compare(sheet, "tension.sustained", ON_GROUP, share * max(joint.tensions), design)


def _blowout(sheet: Sheet, joint: Anchorage) -> None:
    if faces := blowout_faces(joint):
        sheet.heading("Side-face blowout", "ACI 17.6.4")
        worst = worst_of(sheet, faces, lambda face: blowout_strength(sheet, joint, face))
        N_sbg, N_ua = blowout_strength(sheet, joint, worst)
        sheet.value("Nsbg", N_sbg, FORCE)
        design = concrete_in_tension(sheet, joint, "N_sbg", N_sbg, breakout_phi(joint))
        compare(sheet, "tension.blowout", ON_GROUP, N_ua, design)
