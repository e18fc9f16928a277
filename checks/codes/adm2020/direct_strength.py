"""Direct strength: local buckling from the elastic buckling stress of a whole section. For unwelded metal only."""

from checks.codes.adm2020.element_curves import DIRECT_IN_COMPRESSION, DIRECT_IN_FLEXURE
from checks.codes.curves import Constants, Curve
from checks.sheet import Equation
from materials.evidence import CONFIRMED

SLENDERNESS = Equation("lam = pi*sqrt(E/F_e)", "Equivalent slenderness", clause="B.5.4.6", evidence=CONFIRMED)
DIRECT_MOMENT = Curve.of(
    "F.3.2",
    "M_nlb",
    plateau="M_np",
    line="M_np - (M_np - pi**2*E*S_xc/C_p**2)*((lam - lam_1)/(C_p - lam_1))",
    tail="S_xc*k_2b*sqrt(B_p*E)/lam",
    lam_1="(B_p - F_cy)/D_p",
    lam_2="C_p",
)


def direct_compressive_strength(constants: Constants, F_e: float) -> float:
    """F_c by B.5.4.6, which E.3.2 multiplies by the gross area."""
    return DIRECT_IN_COMPRESSION.strength(constants, constants.solve(SLENDERNESS, F_e=F_e))


def direct_flexural_strength(constants: Constants, F_e: float) -> float:
    """F_b by B.5.5.5 of 2020."""
    return DIRECT_IN_FLEXURE.strength(constants, constants.solve(SLENDERNESS, F_e=F_e))


def direct_moment(constants: Constants, F_e: float, M_np: float, S_xc: float) -> float:
    """M_nlb by F.3.2, in 2020 and in 2015. `F_e` is the stress at the extreme compression fiber."""
    return DIRECT_MOMENT.strength(constants, constants.solve(SLENDERNESS, F_e=F_e), M_np=M_np, S_xc=S_xc)
