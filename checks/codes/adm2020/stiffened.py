"""B.5.4.3, B.5.4.4 and B.5.5.3: flat elements with an edge, an intermediate or a longitudinal stiffener."""

from typing import NamedTuple

from checks.codes.adm2020.element_curves import BOTH_EDGES, INTERMEDIATE_STIFFENER, STIFFENED_WEB
from checks.codes.adm2020.elements import (
    ELASTIC_BOTH_EDGES,
    ELASTIC_INTERMEDIATE,
    ELASTIC_ONE_EDGE,
    FLAT_SLENDERNESS,
    flat_curve,
)
from checks.codes.curves import Constants, Curve
from checks.sheet import Condition, Equation, Sheet
from materials.evidence import CONFIRMED
from materials.shapes.section import Lip
from materials.units import LENGTH


class Rib(NamedTuple):
    """An intermediate stiffener."""

    A_s: float  # The stiffener alone.
    I_o: float  # With half of each neighboring sub-element, about their own centroid.
    b: float  # The width and thickness of its own most slender flat.
    t: float
    supported_edges: int = 1  # Of that flat.


class LippedStrength(NamedTuple):
    F_c: float
    rho: float
    F_UT: float
    F_ST: float
    F_lip: float


class RibbedStrength(NamedTuple):
    F_c: float
    lam_s: float
    F_sub_element: float


class FlatCurves(NamedTuple):
    """An edition's curves for a stiffened flat."""

    free: Curve  # With its stiffened edge free, or for a rib's own flat.
    supported: Curve
    stiffener: Curve  # Of the lip itself, or of the rib with its plate.


def _equation(text: str, label: str, clause: str = "B.5.4.3", number: str = "") -> Equation:
    return Equation(text, label, clause=clause, number=number, evidence=CONFIRMED)


def _condition(text: str) -> Condition:
    return Condition(text, clause="B.5.4.3", evidence=CONFIRMED)


LIP_IS_TOO_DEEP = Condition("D_s > 0.8*b", clause="B.5.4.3", evidence=CONFIRMED, dims={"D_s": LENGTH})
LIP_IS_TOO_THIN = _condition("t_s < t")
LAM_E = _equation("lam_e = 1.28*sqrt(E/F_cy)", "Reference slenderness", number="B.5-9")
LIP_RADIUS = _equation("r_s = d_s*sin(theta)/sqrt(3)", "Radius of gyration")
NEEDS_NO_LIP, IS_TOO_WIDE = _condition("b/t <= lam_e/3"), _condition("b/t >= 2*lam_e")
IS_NARROW, IS_WIDE = _condition("lam_e/3 < b/t <= lam_e"), _condition("lam_e < b/t < 2*lam_e")
RHO_NARROW = _equation("rho = min(r_s/(9*t*((b/t)/lam_e - 1/3)), 1)", "Effectiveness", number="B.5-7")
RHO_WIDE = _equation("rho = min(r_s/(1.5*t*((b/t)/lam_e + 3)), 1)", "Effectiveness", number="B.5-8")
LIPPED = _equation("F_cs = F_UT + (F_ST - F_UT)*rho", "Stiffened element", number="B.5-5")
LIPPED_ELASTIC = LIPPED.cited("B.5.6", CONFIRMED, label="Elastic local buckling").renamed(
    F_cs="F_e", F_UT="F_eUT", F_ST="F_eST"
)
AT_MOST_THE_LIP = _equation("F_c = min(F_cs, F_lip)", "The lesser")
STIFFENER_SLENDERNESS = FLAT_SLENDERNESS.renamed(b="d_s", t="t_s")

LAM_S = _equation(
    "lam_s = 4.62*(b/t)*sqrt((1 + A_s/(b*t))/(1 + sqrt(1 + 10.67*I_o/(b*t**3))))", "Slenderness", "B.5.4.4", "B.5-10"
)
AT_MOST_ITS_FLATS = _equation("F_c = min(F_cs, F_sub, F_rib)", "The least", "B.5.4.4")

LONGITUDINAL_INERTIA = _equation(
    "I_L = 0.02*alpha_s*f*t*b**3/E*((1 + 6*A_s/(b*t))*(s/b)**2 + 0.4)", "Least inertia", "B.5.5.3", "B.5-14"
)
LONGITUDINAL_PLACE = _equation("d_L = 0.4*d_1", "From the flange's toe", "B.5.5.3")


def lip_effectiveness(constants: Constants, b: float, t: float, lip: Lip) -> float:
    """ρ, from 0 for an edge that counts as free to 1 for one that counts as supported."""
    sheet = constants.sheet
    if sheet.when(LIP_IS_TOO_DEEP, D_s=lip.D_s, b=b) or sheet.when(LIP_IS_TOO_THIN, t_s=lip.t, t=t):
        sheet.say("The rule does not count such a stiffener, so the edge is taken as free: {rho=}.", rho=0.0)
        return 0.0
    values = {"b": b, "t": t, "lam_e": constants.solve(LAM_E)}
    if sheet.when(NEEDS_NO_LIP, **values):
        sheet.say("An element this stocky has {rho=}.", rho=1.0)
        return 1.0
    if sheet.when(IS_TOO_WIDE, **values):
        sheet.say("No stiffener counts on so slender an element, so the edge is taken as free: {rho=}.", rho=0.0)
        return 0.0
    r_s = lip.r_s or sheet.solve(LIP_RADIUS, d_s=lip.d_s, theta=lip.theta)
    sheet.when(IS_WIDE, **values)
    return sheet.solve(RHO_NARROW if sheet.when(IS_NARROW, **values) else RHO_WIDE, r_s=r_s, **values)


def edge_stiffened_strength(
    constants: Constants, b: float, t: float, lip: Lip, unsymmetric: bool = False, curves: FlatCurves | None = None
) -> LippedStrength:
    """B.5.4.3. `unsymmetric` is for a column whose buckling axis is not an axis of symmetry."""
    sheet, one_edge = constants.sheet, flat_curve(1, unsymmetric)
    free, supported, stiffener = curves or (one_edge, BOTH_EDGES, one_edge)
    rho = lip_effectiveness(constants, b, t, lip)
    sheet.say("With the stiffened edge free ({clause}), the strength is $F_UT$.", clause=free.clause)
    lam = sheet.solve(FLAT_SLENDERNESS, b=b, t=t)
    F_UT = free.strength(constants, lam)
    sheet.say("With that edge supported ({clause}), it is $F_ST$.", clause=supported.clause)
    F_ST = supported.strength(constants, lam)
    F_cs = sheet.solve(LIPPED, F_UT=F_UT, F_ST=F_ST, rho=rho)
    sheet.say("It may not exceed the stiffener's own strength $F_lip$ ({clause}).", clause=stiffener.clause)
    F_lip = stiffener.strength(constants, sheet.solve(STIFFENER_SLENDERNESS, b=lip.d_s, t=lip.t))
    return LippedStrength(sheet.solve(AT_MOST_THE_LIP, F_cs=F_cs, F_lip=F_lip), rho, F_UT, F_ST, F_lip)


def edge_stiffened_elastic_stress(constants: Constants, b: float, t: float, lip: Lip) -> float:
    """B.5.6, for the stiffened element. The lip is an element too, with its own stress."""
    with constants.sheet.unprinted():
        rho = lip_effectiveness(constants, b, t, lip)
    F_UT = constants.solve(ELASTIC_ONE_EDGE.renamed(F_e="F_eUT"), b=b, t=t)
    F_ST = constants.solve(ELASTIC_BOTH_EDGES.renamed(F_e="F_eST"), b=b, t=t)
    return constants.sheet.solve(LIPPED_ELASTIC, F_UT=F_UT, F_ST=F_ST, rho=rho)


def intermediate_stiffened_strength(
    constants: Constants, b: float, t: float, rib: Rib, curves: FlatCurves | None = None
) -> RibbedStrength:
    """B.5.4.4. `b` runs from the stiffener to a support."""
    sheet = constants.sheet
    own_curve, supported, ribbed = curves or (flat_curve(rib.supported_edges), BOTH_EDGES, INTERMEDIATE_STIFFENER)
    lam_s = sheet.solve(LAM_S, b=b, t=t, A_s=rib.A_s, I_o=rib.I_o)
    F_cs = ribbed.strength(constants, lam_s)
    sheet.say(
        "That is $F_cs$. It may not exceed the strength $F_sub$ of the flats on each side of the stiffener ({clause}).",
        clause=supported.clause,
    )
    F_sub = supported.strength(constants, sheet.solve(FLAT_SLENDERNESS, b=b, t=t))
    sheet.say("Nor may it exceed the stiffener's own strength $F_rib$ ({clause}).", clause=own_curve.clause)
    F_rib = own_curve.strength(constants, sheet.solve(STIFFENER_SLENDERNESS, b=rib.b, t=rib.t))
    return RibbedStrength(sheet.solve(AT_MOST_ITS_FLATS, F_cs=F_cs, F_sub=F_sub, F_rib=F_rib), lam_s, F_sub)


def intermediate_stiffened_elastic_stress(constants: Constants, b: float, t: float, rib: Rib) -> float:
    """B.5.6, for buckling of the stiffener with its plate. Each flat also has its own stress."""
    with constants.sheet.unprinted():
        lam_s = constants.sheet.solve(LAM_S, b=b, t=t, A_s=rib.A_s, I_o=rib.I_o)
    return constants.solve(ELASTIC_INTERMEDIATE, lam_s=lam_s)


def stiffened_web_strength(constants: Constants, b: float, t: float) -> float:
    """B.5.5.3. It holds only where the stiffener has the place and the inertia that the next two functions give."""
    return STIFFENED_WEB.strength(constants, constants.sheet.solve(FLAT_SLENDERNESS, b=b, t=t))


def longitudinal_stiffener_place(sheet: Sheet, d_1: float) -> float:
    """`d_1` runs from the toe of the compression flange to the neutral axis."""
    return sheet.solve(LONGITUDINAL_PLACE, d_1=d_1)


def longitudinal_stiffener_inertia(
    constants: Constants, b: float, t: float, *, f: float, A_s: float, s: float, both_sides: bool
) -> float:
    """The least I_L. `f` is the required stress at the flange's toe, and `s` the transverse stiffeners' spacing."""
    return constants.solve(LONGITUDINAL_INERTIA, alpha_s=1.0 if both_sides else 3.5, f=f, b=b, t=t, A_s=A_s, s=s)
