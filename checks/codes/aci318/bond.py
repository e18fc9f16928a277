"""17.6.5: the bond of adhesive anchors."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from checks.analysis.anchor_layout import eccentricity, union_area
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.breakout import critical_edge
from checks.codes.aci318.strengths import provision
from checks.sheet import Sheet
from materials.evidence import PRINTED, SINGLE
from materials.units import AREA, Quantity

SCALED = provision("tau = tau_0*(f_c/2500 psi)**n", "Bond stress in this concrete", "17.6.5.2")
SEISMIC = provision("tau = alpha_seis*tau_0", "Bond stress in an earthquake", "17.6.5.2")
BASIC = provision("N_ba = lam_a*tau*pi*d_a*h_ef", "Basic bond strength", "17.6.5.2.1", PRINTED)
REACH = provision("c_Na = 10*d_a*sqrt(tau_uncr/1100 psi)", "Influence distance of one anchor", "17.6.5.1.2", PRINTED)
ONE_AREA = provision("A_Nao = (2*c_Na)**2", "Projected area of one anchor", "17.6.5.1.2", PRINTED)
ECCENTRIC = provision("psi_ec = 1/((1 + e_x/c_Na)*(1 + e_y/c_Na))", "Eccentricity", "17.6.5.3", PRINTED)
EDGE = provision("psi_ed = min(1, 0.7 + 0.3*c_amin/c_Na)", "Edge effect", "17.6.5.4")
SPLITTING = provision("psi_cp = min(1, max(c_amin, c_Na)/c_ac)", "Splitting", "17.6.5.5", SINGLE)
BOND = provision("N_ag = A_Na/A_Nao*psi_ec*psi_ed*psi_cp*N_ba", "Bond strength", "17.6.5.1")


class Bond(NamedTuple):
    """Of one anchor, far from any other and from the edges. All are zero for an anchor that is not bonded."""

    N_ba: float = 0.0
    c_Na: float = 0.0
    tau_uncr: float = 0.0


def basic_bond(sheet: Sheet, joint: Anchorage) -> Bond:
    anchor, concrete = joint.anchor, joint.concrete
    if anchor.type != "adhesive":
        return Bond()

    def scaled(symbol: str, tau_0: float) -> float:
        if not anchor.exponent:
            return tau_0
        return sheet.solve(SCALED.renamed(tau=symbol), tau_0=tau_0, f_c=joint.f_c, n=anchor.exponent)

    tau = tau_uncr = scaled("tau_uncr", anchor.tau_uncr)
    if concrete.cracked:
        tau = scaled("tau_cr", anchor.tau_cr)
    if joint.exposure.seismic and anchor.seismic_bond:
        tau = sheet.solve(SEISMIC, alpha_seis=anchor.seismic_bond, tau_0=tau)
    N_ba = sheet.solve(BASIC, lam_a=concrete.lam_a, tau=tau, d_a=anchor.d_a, h_ef=anchor.h_ef)
    return Bond(N_ba, sheet.solve(REACH, d_a=anchor.d_a, tau_uncr=tau_uncr), tau_uncr)


def bond_strength(sheet: Sheet, joint: Anchorage, members: Sequence[int], bond: Bond, eccentric: bool = True) -> float:
    """`N_ag` of anchors that act as a group."""
    points, c_Na = joint.at(members), bond.c_Na
    c_amin = joint.slab.least_distance(points)
    A_Nao, A_Na = sheet.solve(ONE_AREA, c_Na=c_Na), union_area(joint.slab.squares(points, c_Na))
    sheet.say(
        "The area that reaches $c_Na$ from each anchor, cut off at the edges, is {A_Na=}.", A_Na=Quantity(A_Na, AREA)
    )
    e_x, e_y = eccentricity(points, [joint.tensions[index] for index in members]) if eccentric else (0.0, 0.0)
    psi_ec = sheet.solve(ECCENTRIC, e_x=e_x, e_y=e_y, c_Na=c_Na) if e_x or e_y else 1.0
    psi_ed, psi_cp = sheet.solve(EDGE, c_amin=c_amin, c_Na=c_Na) if c_amin < inf else 1.0, 1.0
    if not joint.concrete.cracked and c_amin < inf:
        psi_cp = sheet.solve(SPLITTING, c_amin=c_amin, c_Na=c_Na, c_ac=critical_edge(sheet, joint, bond.tau_uncr))
    return sheet.solve(BOND, A_Na=A_Na, A_Nao=A_Nao, psi_ec=psi_ec, psi_ed=psi_ed, psi_cp=psi_cp, N_ba=bond.N_ba)
