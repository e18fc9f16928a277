"""What a report states of the anchors and the concrete before it solves anything."""

from checks.analysis.anchor_layout import Slab
from checks.codes.aci318.anchor import PSI, TYPES, Anchor, Concrete
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from materials.shapes.geometry import Point
from materials.units import AREA, FORCE, LENGTH, NUMBER, STRESS, Quantity

# Each value of an anchor that may be entered, with its printed symbol.
_ENTERED = {
    STRESS: {"f_uta": "f_u", "f_ya": "f_ya"},
    AREA: {"A_se": "A_se", "A_brg": "A_brg"},
    FORCE: {"N_sa": "N_sa", "N_sa_seismic": "N_sa_eq", "V_sa": "V_sa", "V_sa_seismic": "V_sa_eq", "N_p": "N_p_cr"}
    | {"N_p_uncracked": "N_p_uncr", "N_p_seismic": "N_p_eq"},
    PSI: {"tau_cr": "tau_cr", "tau_uncr": "tau_uncr"},
    NUMBER: {"k_cr": "k_cr", "k_uncr": "k_uncr", "exponent": "n", "seismic_bond": "alpha_seis", "k_cp": "k_cp"}
    | {"phi_steel_tension": "phi_sa_N", "phi_steel_shear": "phi_sa_V", "phi_breakout": "phi_cb_N"}
    | {"phi_pullout": "phi_p", "phi_shear": "phi_cb_V"},
    LENGTH: {"l_e": "L_e", "c_ac": "c_ac", "h_min": "h_min", "c_min": "c_min", "s_min": "s_min"},
}
_EDGE_BARS = {
    "none": "",
    "bar": " A No. 4 or larger bar runs between the anchors and each edge.",
    "stirrups": " A No. 4 or larger bar, in stirrups at 4 in or less, runs between the anchors and each edge.",
}


def state_anchors(sheet: Sheet, anchor: Anchor, concrete: Concrete, points: tuple[Point, ...], slab: Slab) -> None:
    sheet.given(
        "{count}: {kind}{name}, with {d_a=} and {h_ef=}, of {steel} steel{category}.",
        count=f"{len(points)} anchors" if len(points) > 1 else "One anchor",
        kind=TYPES[anchor.type].lower(),
        name=f", {anchor.name}" if anchor.name else "",
        d_a=anchor.d_a,
        h_ef=anchor.h_ef,
        steel="ductile" if anchor.ductile else "brittle",
        category="" if anchor.cast_in else f", in category {anchor.category}",
    )
    entered = [
        Prose(f"{{{symbol}=}}", **{symbol: Quantity(getattr(anchor, name), dimension)})
        for dimension, symbols in _ENTERED.items()
        for name, symbol in symbols.items()
        if getattr(anchor, name)
    ]
    source = Prose("from evaluation report {report}", report=anchor.report) if anchor.report else "by the engineer"
    sheet.given("Entered {source}: {values}.", source=source, values=joined(entered))
    sheet.given(
        "Concrete: {cracked}, with {f_c=}, {lam_a=} and a thickness {h_a=}, {with_bars} supplementary "
        "reinforcement.{bars}{grout}",
        cracked="cracked" if concrete.cracked else "uncracked",
        f_c=Quantity(concrete.f_c, PSI),
        lam_a=concrete.lam_a,
        h_a=concrete.h_a,
        with_bars="with" if concrete.supplementary else "without",
        bars=_EDGE_BARS[concrete.edge_bars],
        grout=" The plate stands on a grout pad." if concrete.grout_pad else "",
    )
    edges = [Prose("{side} {c}", side=side, c=slab.distance(points, side)) for side in slab.sides]
    if edges:
        sheet.given("From the outer anchors to the concrete's edges: {edges}.", edges=joined(edges))
    _state_assumptions(sheet, anchor, concrete, len(edges), len(points))


def _state_assumptions(sheet: Sheet, anchor: Anchor, concrete: Concrete, edges: int, count: int) -> None:
    if edges < 4:
        sheet.note("An edge of the concrete that is not given is taken to be too far away to matter.")
    most = 10.0 if anchor.cast_in else 8.0
    if concrete.f_c > most:
        sheet.note("Of the concrete's strength, only {f_c} counts (ACI 17.3.1).", f_c=Quantity(most, PSI))
    if not concrete.cracked:
        sheet.note("The concrete is taken as uncracked. An analysis must show that it stays so at service loads.")
    if concrete.lam_a == 1:
        sheet.note("The concrete is of normal weight.")
    if not (anchor.cast_in or anchor.report):
        sheet.note("No evaluation report is named. A post-installed anchor's values must come from one.")
    if edges and count > 1:
        sheet.note(
            "The holes in the plate are tight or filled, so a row near an edge may take only its share of the shear."
            if concrete.shear_shared
            else "The holes in the plate have clearance, so any one row may take all the shear toward an edge."
        )
    sheet.not_checked("The concrete member itself, and other anchors near enough to share its breakout cones.")
    sheet.not_checked("Fatigue, impact, fire and corrosion, and the installation and inspection that anchors need.")
