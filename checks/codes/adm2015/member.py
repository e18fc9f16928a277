"""Members. 2015 differs from 2020 in Cb, in the elastic moments of single angles, and in web crippling."""

from functools import partial

from checks.codes.adm2020 import member as adm2020
from checks.codes.adm2020.angles import DIMS, AngleRules, geometric_moments
from checks.codes.adm2020.crippling import CRIPPLING, CripplingRules
from checks.sheet import Equation
from materials.evidence import CONFIRMED, UNCONFIRMED
from materials.units import NUMBER

GRADIENT = Equation(
    "C_b = min(R_m*12.5*M_max/(2.5*M_max + 3*M_A + 4*M_B + 3*M_C), 3)",
    "Moment gradient",
    clause="F.4.1",
    evidence=UNCONFIRMED,
    dims={"R_m": NUMBER},
)
ANGLES = AngleRules(
    geometric_moments("0.82", "0.66", "0.78", UNCONFIRMED),
    Equation(
        "M_e = 4.9*E*I_z*C_b/L_b**2*(sqrt(beta_w**2 + 0.052*(L_b*t/r_z)**2) + beta_w)",
        "Elastic moment",
        clause="F.5.2",
        evidence=UNCONFIRMED,
        dims=DIMS,
    ),
)
ONE_RULE_FOR_ALL_WEBS = CripplingRules(
    CRIPPLING.C_wa.cited("J.9.1", CONFIRMED),
    CRIPPLING.C_wb.cited("J.9.1", CONFIRMED),
    CRIPPLING.interior.cited("J.9.1", CONFIRMED),
    CRIPPLING.end.cited("J.9.1", CONFIRMED),
    CRIPPLING.with_bending,
    has_extruded_rule=False,
)

check = partial(adm2020.check, angle_rules=ANGLES, crippling_rules=ONE_RULE_FOR_ALL_WEBS, sum_evidence=CONFIRMED)
moment_gradient = partial(adm2020.moment_gradient, equation=GRADIENT)
