"""J.5: tapping screws."""

from checks.codes.adm2020.factors import SCREWS
from checks.codes.screws.joint import ScrewRules
from checks.sheet import Condition, Equation
from materials.evidence import CONFIRMED, PRINTED, SINGLE, UNCONFIRMED
from materials.units import LENGTH, PER_LENGTH

_THREAD = {"n": PER_LENGTH, "A_sn": LENGTH}  # The stripping area is per length of engagement.


def _pull_out(condition: str, strength: str) -> tuple[Condition, Equation]:
    return (
        Condition(condition, "Range of engagement", clause="J.5.4.1.1", evidence=CONFIRMED, dims=_THREAD),
        Equation(f"R_n = {strength}", "Pull-out", clause="J.5.4.1.1", evidence=CONFIRMED, dims=_THREAD),
    )


METAL_WASHER = Equation(
    "R_n = (1.0 + 1.7*min(t_1/D_ws, 0.5))*D_ws*t_1*F_ty1",
    "Metal washer",
    clause="J.5.4.2",
    number="J.5-10",
    evidence=SINGLE,
)
RULES = ScrewRules(
    clause="J.5",
    shear_clause="J.5.5",
    tension_clause="J.5.4",
    factors=SCREWS,
    bearing_factors=SCREWS,
    covers_steel=True,
    root_depth=None,
    head_rules_need_tension=False,
    recalled={},
    scope=Condition("0.164 in <= D <= 0.25 in", "Diameter", clause="J.5", evidence=UNCONFIRMED),
    edge=Condition("d_e >= 1.5*D", "Edge distance", clause="J.5", evidence=SINGLE),
    spacing=Condition("s >= 2.5*D", "Spacing", clause="J.5", evidence=SINGLE),
    hole=Condition("D_h <= D + 0.0625 in", "Clearance hole", clause="J.5", evidence=UNCONFIRMED),
    head=Condition("D_ws >= 0.3125 in", "Head or washer", clause="J.5", evidence=CONFIRMED),
    washer=Condition("t_w >= 0.050 in", "Washer thickness", clause="J.5", evidence=UNCONFIRMED),
    bearing=Equation("R_n = min(d_e, 2*D)*t*F_tu", "Bearing", clause="J.5.5.1", number="J.5-13", evidence=PRINTED),
    bearing_near_edge=None,
    countersunk_thickness=Equation("t = t_1 - d_cs/2", "Countersunk thickness", clause="J.5.5.1", evidence=PRINTED),
    tilts=Condition("t_2 <= t_1", "Tilting applies", clause="J.5.5.2", evidence=PRINTED),
    tilting=Equation("R_n = 4.2*sqrt(t_2**3*D)*F_tu2", "Tilting", clause="J.5.5.2", number="J.5-14", evidence=PRINTED),
    screw_shear=Equation("R_n = A_r*F_su/1.25", "Screw shear", clause="J.5.5.3", number="J.5-15", evidence=PRINTED),
    pull_out={
        "UNC": (
            _pull_out("0.060 in <= L_e <= 0.125 in", "K_s*D*L_e*F_ty2"),
            _pull_out("0.125 in < L_e < 0.25 in", "1.2*D*F_ty2*(0.25 in - L_e) + 1.16*A_sn*F_tu2*(L_e - 0.125 in)"),
            _pull_out("0.25 in <= L_e <= 0.375 in", "0.58*A_sn*L_e*F_tu2"),
        ),
        "spaced": (
            _pull_out("0.038 in <= L_e <= 2/n", "K_s*D*L_e*F_ty2"),
            _pull_out("2/n < L_e < 4/n", "1.2*D*F_ty2*(4/n - L_e) + 3.26*D*F_tu2*(L_e - 2/n)"),
            _pull_out("4/n <= L_e <= 0.375 in", "1.63*D*L_e*F_tu2"),
        ),
    },
    least_engagement={"UNC": 0.060, "spaced": 0.038},
    thinnest_with_warning=None,
    slot=Equation("R_n = 0.29*D*L_e*F_tu2", "Pull-out of a screw slot", clause="J.5.4.1.2", evidence=UNCONFIRMED),
    pull_over=Equation(
        "R_n = C_pov*t_1*F_tu1*(D_ws - D_h)", "Pull-over", clause="J.5.4.2", number="J.5-9", evidence=CONFIRMED
    ),
    pull_over_metal_washer=METAL_WASHER,
    countersunk_range=Condition("0.06 in <= t_1 < 0.19 in", "Range", clause="J.5.4.2", evidence=PRINTED),
    countersunk=Equation(
        "R_n = (0.27 + 1.45*min(t_1/D, 1.1))*D*t_1*F_ty1",
        "Countersunk head",
        clause="J.5.4.2",
        number="J.5-11",
        evidence=PRINTED,
    ),
    screw_tension=Equation("R_n = A_r*F_tu/1.25", "Screw tension", clause="J.5.4.3", number="J.5-12", evidence=PRINTED),
)
