"""5.4: tapping screws. The formulas are those of ADM 2020, under this edition's clauses and symbols."""

from checks.codes.adm2005.factors import N_S, N_U
from checks.codes.adm2020.screws import RULES as LATER
from checks.codes.screws.joint import ScrewRules
from checks.sheet import Condition, Equation
from materials.evidence import PRINTED, UNCONFIRMED


def _pull_out(series: str) -> tuple[tuple[Condition, Equation], ...]:
    return tuple(
        (
            condition.cited("5.4.2.1", UNCONFIRMED).renamed(L_e="t_c"),
            equation.cited("5.4.2.1", PRINTED if (series, index) == ("UNC", 0) else UNCONFIRMED).renamed(
                R_n="P_not", L_e="t_c"
            ),
        )
        for index, (condition, equation) in enumerate(LATER.pull_out[series])
    )


RULES = ScrewRules(
    clause="5.4",
    shear_clause="5.4.3",
    tension_clause="5.4.2",
    factors=N_S,
    bearing_factors=N_U,
    covers_steel=False,
    root_depth=1.248,  # Example 30 prints 0.1876 in for a 1/4-20 screw.
    head_rules_need_tension=True,
    recalled={
        "thick K_s": "5.4.2.1 (Ks = 1.20)",
        "equal thicknesses": "5.4.3 (tilting of parts that are equally thick)",
        "widest washer": "5.4.2.2 (the widest washer that counts)",
        "thickest countersunk": "5.4.2.2 (the greatest t1/D that counts)",
    },
    scope=LATER.scope.cited("5.4", UNCONFIRMED),
    edge=LATER.edge.cited("5.1.1", UNCONFIRMED),
    spacing=LATER.spacing.cited("5.4", UNCONFIRMED),
    hole=None,
    head=LATER.head.cited("5.4.2", PRINTED),
    washer=LATER.washer.cited("5.4.2", PRINTED),
    bearing=Equation("P_ns = 2*F_tu*D*t", "Bearing", clause="5.4.3", evidence=PRINTED),
    bearing_near_edge=Equation(
        "P_ns = 2*F_tu*D*t*(d_e/(2*D))", "Bearing reduced for edge distance", clause="5.4.3", evidence=UNCONFIRMED
    ),
    countersunk_thickness=LATER.countersunk_thickness.cited("5.4.3", UNCONFIRMED),
    tilts=LATER.tilts.cited("5.4.3", PRINTED),
    tilting=LATER.tilting.cited("5.4.3", PRINTED).renamed(R_n="P_ns"),
    screw_shear=LATER.screw_shear.cited("5.4.3", PRINTED).renamed(R_n="P_ns"),
    pull_out={series: _pull_out(series) for series in LATER.pull_out},
    least_engagement=LATER.least_engagement,
    # Example 30 applies the UNC formula at 0.040 in. No formula's range starts below 0.038 in.
    thinnest_with_warning=0.038,
    slot=None,
    pull_over=LATER.pull_over.cited("5.4.2.2", PRINTED).renamed(R_n="P_nov"),
    pull_over_metal_washer=None,
    countersunk_range=LATER.countersunk_range.cited("5.4.2.2", PRINTED),
    countersunk=LATER.countersunk.cited("5.4.2.2", PRINTED).renamed(R_n="P_nov"),
    screw_tension=LATER.screw_tension.cited("5.4.2", PRINTED).renamed(R_n="P_nt"),
)
