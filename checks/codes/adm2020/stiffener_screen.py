"""A longitudinal stiffener is compressed along with its web, and B.5.5.3 takes it not to buckle by itself."""

from math import sqrt

from checks.codes.adm2020.constants import constants_of
from checks.codes.adm2020.elements import flat_curve
from checks.codes.adm2020.factors import BUCKLING
from checks.codes.curves import Constants
from checks.sheet import Sheet
from checks.sheet.verdict import exceeds
from materials.units import STRESS

SHARE_OF_STRESS = 0.6  # It lies 0.4 of the way from the flange's toe to the neutral axis.


def stiffener_obstacle(constants: Constants, A_s: float, I_Ls: float, both_sides: bool, f: float) -> str:
    """Why it is not shown to carry its stress, or nothing. `f` is the web's stress at the flange's toe.

    It is tried as the flat bar of its area and inertia. An angle or a tee with both has a shorter outstand.
    """
    if not (A_s and I_Ls):
        return ""
    b_s = sqrt(3 * I_Ls / A_s)
    t_s, trial = A_s / b_s / (1 + both_sides), Sheet(constants.sheet.basis)
    F_n = flat_curve(1).strength(constants_of(trial, constants.metal), b_s / t_s)
    if exceeds(SHARE_OF_STRESS * f / trial.available(F_n, BUCKLING, "F", STRESS)):
        return (
            "As a flat bar of its area and inertia, the longitudinal stiffener would itself buckle under the web's "
            "stress. Make it stockier, or enter no more inertia than it needs."
        )
    constants.sheet.note("As a flat bar of its area and inertia, the longitudinal stiffener does not itself buckle.")
    return ""
