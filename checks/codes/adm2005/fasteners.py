"""5.1 to 5.3 with 3.4.5 and 3.4.6: bolts, rivets, bearing and block shear."""

from checks.codes.adm2005.factors import N_U, N_Y
from checks.codes.adm2020 import fasteners as later
from checks.codes.fasteners.provisions import Branch, Missing, Strength, as_today
from checks.codes.fasteners.rules import LONG_GRIP, Detailing, FastenerRules, PlateRules
from checks.sheet import Condition, Equation, Factors
from materials.evidence import PRINTED, UNCONFIRMED

_RIVETS = ("2017-T4", "2117-T4", "6053-T61", "6061-T6", "7050-T7")


def _bearing(text: str, clause: str) -> Branch:
    return Branch(
        Condition("d_e < 2*D", "Near the edge"),
        Strength.of(f"P_b = {text}*(d_e/(2*D))", "Bearing reduced for edge distance", clause, UNCONFIRMED, N_U),
        Strength.of(f"P_b = {text}", "Bearing", clause, PRINTED, N_U),
    )


HOLE_BEARING, PIN_BEARING = _bearing("2*F_tu*D*t", "3.4.5"), _bearing("(2*F_tu/1.5)*D*t", "3.4.6")
_EDGE = later.EDGE.cited("5.1.1", UNCONFIRMED)
_NO_PIN_RULE = "No rule of ADM 2005 is known for the pin itself, only for bearing on it."

PLATE = PlateRules(
    clause="5.1",
    net_width=later.PLATE.net_width.cited("5.1.4", UNCONFIRMED),
    tension_yielding=Strength.of("P_y = F_ty*A_g", "Gross area", "3.4.1", PRINTED, N_Y),
    tension_rupture=Strength.of("P_u = F_tu*A_n/k_t", "Net area", "3.4.1", PRINTED, N_U),
    shear_yielding=Strength.of("V_y = F_sy*A_g", "Shear yielding", "3.4.20", UNCONFIRMED, N_Y),
    shear_rupture=Strength.of("V_u = F_su*A_n", "Block shear with no tension area", "5.1.3", UNCONFIRMED, N_U),
    flexure_yielding=Strength.of("M_y = 1.3*min(F_ty, F_cy)*S_n", "Yielding", "3.4.4", PRINTED, N_Y),
    flexure_rupture=Strength.of("M_u = 1.42*F_tu*S_n/k_t", "Rupture", "3.4.4", PRINTED, N_U),
    block_shear=Branch(
        later.TENSION_BREAKS_FIRST.cited("5.1.3", UNCONFIRMED),
        Strength.of("P_sr = F_sy*A_gv + F_tu*A_nt", "Shear yielding with tension rupture", "5.1.3", UNCONFIRMED, N_U),
        Strength.of("P_sr = F_su*A_nv + F_ty*A_gt", "Shear rupture with tension yielding", "5.1.3", UNCONFIRMED, N_U),
    ),
)

RULES = FastenerRules(
    detailing={
        "bolt": Detailing(
            "5.2", later.BOLT_HOLE.cited("5.2", UNCONFIRMED), _EDGE, later.BOLT_SPACING.cited("5.2", UNCONFIRMED)
        ),
        "rivet": Detailing(
            "5.3",
            later.RIVET_HOLE.cited("5.3", UNCONFIRMED),
            _EDGE,
            later.RIVET_SPACING.cited("5.3", UNCONFIRMED),
            later.NO_TENSION.cited("5.3", UNCONFIRMED),
        ),
        "pin": Detailing(
            "5.1",
            as_today(later.PIN_HOLE, "greatest hole for a pin"),
            _EDGE,
            no_tension=Missing("No rule of ADM 2005 is known for a load along a pin."),
        ),
    },
    greatest_spacing=as_today(later.GREATEST_SPACING, "greatest spacing in a tension member"),
    tabulated=False,
    covers_steel=False,
    stated=Strength(
        Equation("P_n = n*R_m", "Manufacturer's value, for which nf is 1.2 nu"),
        Factors(None, 2.34, 2.64, symbol="n_f", evidence=UNCONFIRMED, bridge_evidence=UNCONFIRMED),
    ),
    root_area=later.RULES.root_area.cited("5.2", UNCONFIRMED),
    bolt_shear=Strength.of("P_n = A_v*F_su/1.2", "Bolt shear", "5.2", UNCONFIRMED, N_U),
    bolt_tension=Strength.of("P_n = A_r*F_tu/1.2", "Bolt tension", "5.2", UNCONFIRMED, N_U),
    rivet_shear=Strength.of("P_n = A_v*F_su/1.2", "Rivet shear", "5.3", UNCONFIRMED, N_U)._replace(grades=_RIVETS),
    rivet_fills_hole=True,
    long_grip=LONG_GRIP.cited("5.3", UNCONFIRMED).renamed(R_ng="P_ng", R_n="P_n"),
    countersunk_thickness=later.COUNTERSUNK.cited("5.2", UNCONFIRMED),
    bearing={"bolt": HOLE_BEARING, "rivet": HOLE_BEARING, "pin": PIN_BEARING},
    slot_bearing=PIN_BEARING,
    flat_bearing=Strength.of("P_b = (2*F_tu/1.5)*A_pb", "Bearing", "3.4.6", PRINTED, N_U),
    pull_through=Strength(later.PULL_THROUGH, N_U),
    pin_shear={"rupture": Missing(_NO_PIN_RULE)},
    pin_flexure={"rupture": Missing(_NO_PIN_RULE)},
    pin_interaction=None,
    plate=PLATE,
)
