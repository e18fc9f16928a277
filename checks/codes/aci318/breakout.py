"""17.6.2: concrete breakout in tension."""

from collections.abc import Sequence
from math import inf

from checks.analysis.anchor_layout import OUTWARD, eccentricity, gaps, union_area
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.strengths import provision
from checks.sheet import Sheet
from materials.evidence import SINGLE, UNCONFIRMED
from materials.shapes.geometry import Point
from materials.units import AREA, NUMBER, Quantity

NARROW = provision("h_ef = min(h_ef0, max(c_amax/1.5, s_max/3))", "Three or more near edges", "17.6.2.1.2")
BASIC = provision("N_b = k_c*lam_a*sqrt(f_c*1 psi*1 in)*h_ef**1.5", "Basic breakout strength", "17.6.2.2.1")
BASIC_DEEP = provision(
    "N_b = 16*lam_a*sqrt(f_c*1 psi)*(1 in)**(1/3)*h_ef**(5/3)", "Basic strength of a deep headed anchor", "17.6.2.2.3"
)
ONE_AREA = provision("A_Nco = 9*h_ef**2", "Projected area of one anchor", "17.6.2.1.4")
ECCENTRIC = provision("psi_ec = 1/((1 + e_x/(1.5*h_ef))*(1 + e_y/(1.5*h_ef)))", "Eccentricity", "17.6.2.3")
EDGE = provision("psi_ed = min(1, 0.7 + 0.3*c_amin/(1.5*h_ef))", "Edge effect", "17.6.2.4")
SPLITTING = provision("psi_cp = min(1, max(c_amin, 1.5*h_ef)/c_ac)", "Splitting", "17.6.2.6")
BREAKOUT = provision("N_cbg = A_Nc/A_Nco*psi_ec*psi_ed*psi_c*psi_cp*N_b", "Breakout strength", "17.6.2.1")
CRITICAL_EDGE = {
    kind: provision(f"c_ac = {times}*h_ef", "Critical edge distance", "17.9.5", evidence)
    for kind, times, evidence in (
        ("adhesive", 2, SINGLE),
        ("undercut", 2.5, SINGLE),
        ("expansion", 4, SINGLE),
        ("drop_in", 4, SINGLE),
        ("screw", 4, UNCONFIRMED),
    )
}
ADHESIVE_EDGE = provision(
    "c_ac = h_ef*(tau/1160 psi)**0.4*(3.1 - 0.7*min(h_a/h_ef, 2.4))", "Critical edge distance, by the reports", "17.9.5"
)
SPLITTING_STRESS = provision(
    "tau = min(tau_uncr, k_uncr*sqrt(h_ef*f_c*1 psi*1 in)/(pi*d_a))", "Bond stress at splitting", "17.9.5"
)
POST_INSTALLED_K, CAST_IN_K = 17.0, 24.0


def near_edges(joint: Anchorage, points: Sequence[Point]) -> list[float]:
    distances = (joint.slab.distance(points, side) for side in OUTWARD)
    return [c for c in distances if c < 1.5 * joint.anchor.h_ef * (1 - 1e-9)]


def greatest_spacing(points: Sequence[Point]) -> float:
    return max((gap for levels in zip(*points, strict=True) for gap in gaps(levels)), default=0.0)


def effective_depth(sheet: Sheet, joint: Anchorage, points: Sequence[Point]) -> float:
    near = near_edges(joint, points)
    if len(near) < 3:
        return joint.anchor.h_ef
    sheet.say("Three or more edges are nearer than 1.5 $h_ef$, so a lesser depth counts.")
    return sheet.solve(NARROW, h_ef0=joint.anchor.h_ef, c_amax=max(near), s_max=greatest_spacing(points))


def critical_edge(sheet: Sheet, joint: Anchorage, tau_uncr: float) -> float:
    anchor = joint.anchor
    if anchor.c_ac:
        return anchor.c_ac
    c_ac = sheet.solve(CRITICAL_EDGE[anchor.type], h_ef=anchor.h_ef)
    if anchor.type != "adhesive":
        return c_ac
    sheet.say("Evaluation reports give a formula of their own. The greater distance is taken.")
    terms = {"h_ef": anchor.h_ef, "h_a": joint.concrete.h_a, "d_a": anchor.d_a, "f_c": joint.f_c}
    tau = sheet.solve(SPLITTING_STRESS, tau_uncr=tau_uncr, k_uncr=anchor.k_uncr or CAST_IN_K, **terms)
    return max(c_ac, sheet.solve(ADHESIVE_EDGE, tau=tau, **terms))


def _cracking(joint: Anchorage) -> tuple[float, float]:
    """k_c, and the factor for uncracked concrete, which a report's own k_uncr already holds."""
    anchor, cracked = joint.anchor, joint.concrete.cracked
    if anchor.cast_in:
        return CAST_IN_K, 1.0 if cracked else 1.25
    if not cracked and anchor.k_uncr:
        return anchor.k_uncr, 1.0
    k_c = anchor.k_cr or POST_INSTALLED_K
    return k_c, 1.4 if not cracked and k_c == POST_INSTALLED_K else 1.0


def breakout_strength(
    sheet: Sheet, joint: Anchorage, members: Sequence[int], tau_uncr: float, eccentric: bool = True
) -> dict[str, float]:
    """`N_cbg` of anchors that act as a group, with its terms."""
    h_ef = effective_depth(sheet, joint, joint.at(members))
    return breakout_at_depth(sheet, joint, members, tau_uncr, eccentric, h_ef)


def breakout_at_depth(
    sheet: Sheet, joint: Anchorage, members: Sequence[int], tau_uncr: float, eccentric: bool, h_ef: float
) -> dict[str, float]:
    anchor, concrete, points = joint.anchor, joint.concrete, joint.at(members)
    c_amin = joint.slab.least_distance(points)
    k_c, psi_c = _cracking(joint)
    deep = anchor.deep_formula and 11 <= h_ef <= 25
    N_b = sheet.solve(BASIC_DEEP if deep else BASIC, k_c=k_c, lam_a=concrete.lam_a, f_c=joint.f_c, h_ef=h_ef)
    A_Nco, A_Nc = sheet.solve(ONE_AREA, h_ef=h_ef), union_area(joint.slab.squares(points, 1.5 * h_ef))
    sheet.say(
        "The area that reaches 1.5 $h_ef$ from each anchor, cut off at the edges, is {A_Nc=}. The concrete is "
        "{cracked}, with {k_c=} and {psi_c=}.",
        A_Nc=Quantity(A_Nc, AREA),
        cracked="cracked" if concrete.cracked else "uncracked",
        k_c=k_c,
        psi_c=Quantity(psi_c, NUMBER),
    )
    e_x, e_y = eccentricity(points, [joint.tensions[index] for index in members]) if eccentric else (0.0, 0.0)
    terms = {
        "psi_ec": sheet.solve(ECCENTRIC, e_x=e_x, e_y=e_y, h_ef=h_ef) if e_x or e_y else 1.0,
        "psi_ed": sheet.solve(EDGE, c_amin=c_amin, h_ef=h_ef) if c_amin < inf else 1.0,
        "psi_cp": 1.0,
        "psi_c": psi_c,
        "A_Nc": A_Nc,
        "A_Nco": A_Nco,
        "N_b": N_b,
    }
    if not (anchor.cast_in or concrete.cracked) and c_amin < inf:
        c_ac = critical_edge(sheet, joint, tau_uncr)
        terms["psi_cp"] = sheet.solve(SPLITTING, c_amin=c_amin, h_ef=h_ef, c_ac=c_ac)
    return terms | {"N_cbg": sheet.solve(BREAKOUT, **terms), "h_ef": h_ef}
