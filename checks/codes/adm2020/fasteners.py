"""J.3 bolts, J.4 rivets, J.6 pins, J.7 connecting elements and J.8 bearing on flat surfaces."""

from checks.codes.adm2020.factors import FASTENER_RUPTURE, RUPTURE, YIELDING
from checks.codes.fasteners.provisions import Branch, Lesser, Strength
from checks.codes.fasteners.rules import Detailing, FastenerRules, PlateRules
from checks.sheet import Condition, Equation
from materials.evidence import CONFIRMED, MECHANICS, PRINTED, SINGLE, UNCONFIRMED
from materials.units import PER_LENGTH

EDGE = Condition("d_e >= 1.5*D", "Edge distance", clause="J.3", evidence=UNCONFIRMED)
NO_TENSION = Condition("P_r <= 0 kip", "No load along the axis", clause="J.4", evidence=UNCONFIRMED)
BOLT_HOLE = Condition("D <= D_h <= D + 0.0625 in", "Hole", clause="J.3", evidence=SINGLE)
BOLT_SPACING = Condition("s >= 2.5*D", "Spacing", clause="J.3", evidence=UNCONFIRMED)
GREATEST_SPACING = Condition(
    "s <= 3 in + 20*t", "Greatest spacing in a tension member", clause="J.1.3", evidence=PRINTED
)
RIVET_HOLE = Condition("D <= D_h <= 1.04*D", "Hole", clause="J.4", evidence=CONFIRMED)
RIVET_SPACING = Condition("s >= 3*D", "Spacing", clause="J.4", evidence=CONFIRMED)
PIN_HOLE = Condition("D <= D_h <= D + 0.03125 in", "Hole", clause="J.6", evidence=PRINTED)
COUNTERSUNK = Equation("t = t_1 - d_cs/2", "Countersunk thickness", clause="J.3.6", evidence=CONFIRMED)
TENSION_BREAKS_FIRST = Condition("F_tu*A_nt >= F_su*A_nv", "Tension rupture", clause="J.7.3", evidence=SINGLE)
BLOCK_SHEAR_2015 = Branch(
    TENSION_BREAKS_FIRST,
    Strength.of("R_n = F_sy*A_gv + F_tu*A_nt/k_t", "Shear yielding with tension rupture", "J.7.3", SINGLE, RUPTURE),
    Strength.of("R_n = F_su*A_nv/k_t + F_ty*A_gt", "Shear rupture with tension yielding", "J.7.3", SINGLE, RUPTURE),
)
PULL_THROUGH = Equation("R_n = L_p*t*F_su/k_t", "Pull-through", clause="Rational analysis", evidence=MECHANICS)
_PIN_BEARING = Equation("R_n = min(d_e/1.5, 1.33*D)*t*F_tu", "Bearing", clause="J.6.5", evidence=CONFIRMED)

PLATE = PlateRules(
    clause="J.7",
    net_width=Equation("b_n = b - n*d_h + s_g", "Net width", clause="D.3", evidence=SINGLE),
    tension_yielding=Strength.of("R_n = F_ty*A_g", "Tensile yielding", "J.7", UNCONFIRMED, YIELDING),
    tension_rupture=Strength.of("R_n = F_tu*A_n/k_t", "Tensile rupture", "J.7", UNCONFIRMED, RUPTURE),
    shear_yielding=Strength.of("R_n = F_sy*A_g", "Shear yielding", "J.7", UNCONFIRMED, YIELDING),
    shear_rupture=Strength.of("R_n = F_su*A_n/k_t", "Shear rupture", "J.7", UNCONFIRMED, RUPTURE),
    flexure_yielding=Strength.of("M_np = 1.5*S_g*min(F_ty, F_cy)", "Yielding", "F.2", CONFIRMED, YIELDING),
    flexure_rupture=Strength.of("M_nu = Z_n*F_tu/k_t", "Rupture", "F.2", CONFIRMED, RUPTURE),
    block_shear=Lesser(
        Strength.of("R_n = (F_su*(A_gv + A_nv)/2 + F_tu*A_nt)/k_t", "Block shear", "J.7.3", UNCONFIRMED, RUPTURE),
        BLOCK_SHEAR_2015,
        "The block shear rule changed in 2020 and its text is unconfirmed, so the lesser of it and 2015's is taken.",
    ),
)

RULES = FastenerRules(
    detailing={
        "bolt": Detailing("J.3", BOLT_HOLE, EDGE, BOLT_SPACING),
        "rivet": Detailing("J.4", RIVET_HOLE, EDGE.cited("J.4", UNCONFIRMED), RIVET_SPACING, NO_TENSION),
        "pin": Detailing("J.6", PIN_HOLE, EDGE.cited("J.6", PRINTED), None, NO_TENSION.cited("J.6", PRINTED)),
    },
    greatest_spacing=GREATEST_SPACING,
    tabulated=False,
    covers_steel=True,
    stated=Strength(Equation("R_n = n*R_m", "Manufacturer's value"), FASTENER_RUPTURE),
    root_area=Equation(
        "A_r = pi*(D - 1.191/n)**2/4", "Root area", clause="J.3.4", evidence=CONFIRMED, dims={"n": PER_LENGTH}
    ),
    bolt_shear=Strength.of("R_n = A_v*F_su", "Bolt shear", "J.3.5", CONFIRMED, FASTENER_RUPTURE),
    bolt_tension=Strength.of("R_n = A_r*F_tu", "Bolt tension", "J.3.4", CONFIRMED, FASTENER_RUPTURE),
    rivet_shear=Strength.of("R_n = A_v*F_su", "Rivet shear", "J.4.5", CONFIRMED, FASTENER_RUPTURE),
    rivet_fills_hole=True,
    long_grip=None,
    countersunk_thickness=COUNTERSUNK,
    bearing={
        kind: Strength.of("R_n = min(d_e, 2*D)*t*F_tu", "Bearing", clause, CONFIRMED, RUPTURE)
        for kind, clause in (("bolt", "J.3.6"), ("rivet", "J.4.6"))
    }
    | {
        "pin": Branch(
            Condition("d_e/1.5 < 1.33*D", "Near the edge", clause="J.6.5", evidence=UNCONFIRMED),
            Strength(_PIN_BEARING.cited("J.6.5", UNCONFIRMED), RUPTURE),
            Strength(_PIN_BEARING, RUPTURE),
        )
    },
    slot_bearing=Strength.of("R_n = 1.33*D*t*F_tu", "Bearing across a slot", "J.3.6", CONFIRMED, RUPTURE),
    flat_bearing=Strength.of("R_n = 1.33*F_tu*A_pb", "Bearing", "J.8", CONFIRMED, RUPTURE),
    pull_through=Strength(PULL_THROUGH, RUPTURE),
    pin_shear={
        "yielding": Strength.of("V_n = pi*D**2*F_sy/4", "Shear yielding", "J.6.4", CONFIRMED, YIELDING),
        "rupture": Strength.of("V_n = pi*D**2*F_su/4", "Shear rupture", "J.6.4", CONFIRMED, FASTENER_RUPTURE),
    },
    pin_flexure={
        "yielding": Strength.of("M_n = pi*D**3*F_ty/21.3", "Flexural yielding", "J.6.4", CONFIRMED, YIELDING),
        "rupture": Strength.of(
            "M_n = pi*D**3*F_tu/(21.3*k_t)", "Flexural rupture", "J.6.4", CONFIRMED, FASTENER_RUPTURE
        ),
    },
    pin_interaction=Equation("U = (V_r/V_c)**3 + M_r/M_c", "Shear with flexure", clause="J.6.4", evidence=CONFIRMED),
    plate=PLATE,
)
