"""B.5.4 and B.5.5: the whole check of one element by itself."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from checks.codes.adm2020 import element_curves as curves
from checks.codes.adm2020 import elements, stiffened
from checks.codes.adm2020.constants import constants_of
from checks.codes.adm2020.direct_strength import direct_compressive_strength, direct_flexural_strength
from checks.codes.adm2020.factors import BUCKLING
from checks.codes.adm2020.flexure_local import STIFF_ENOUGH
from checks.codes.adm2020.stiffener_screen import stiffener_obstacle
from checks.codes.curves import Constants, Curve
from checks.codes.elements.element import LoneElement
from checks.sheet import Sheet
from materials.shapes.section import Lip
from materials.units import INERTIA, LENGTH, STRESS


class Provision(NamedTuple):
    clause: str
    strength: Callable[[Constants, LoneElement], float]


def _value(constants: Constants, name: str, nominal: float) -> None:
    """A step toward the strength, as an available stress like the one that it is compared with."""
    sheet = constants.sheet
    factor = BUCKLING.on(sheet.basis)[0]
    available = nominal * factor if sheet.basis.method == "lrfd" else nominal / factor
    sheet.value(name + ("_welded" if constants.metal.welded else ""), available, STRESS)


def _slenderness(sheet: Sheet, element: LoneElement) -> float | None:
    """None where the taper is not covered."""
    if element.R_b:
        return sheet.solve(elements.CURVED_SLENDERNESS, R_b=element.R_b, t=element.t)
    if not element.tapers:
        return sheet.solve(elements.FLAT_SLENDERNESS, b=element.b, t=element.t)
    t_min, t_max = sorted((element.t, element.t_tip))
    thin_edge_free = element.type == "one_edge" and element.t_tip < element.t
    return elements.tapered_slenderness(sheet, element.b, t_max, t_min, thin_edge_free)


def _read(curve: Curve, constants: Constants, element: LoneElement, **known: float) -> float:
    sheet = constants.sheet
    lam = sheet.once("slenderness", lambda: _slenderness(sheet, element))
    assert lam is not None  # `_obstacle` has seen to that.
    sheet.value("lambda", lam)
    return curve.strength(constants, lam, **known)


def _on(curve: Curve) -> Provision:
    return Provision(curve.clause, lambda constants, element: _read(curve, constants, element))


def _one_edge(constants: Constants, element: LoneElement) -> float:
    return _read(elements.flat_curve(1, unsymmetric=not element.symmetric), constants, element)


def lip_of(element: LoneElement) -> Lip:
    lip = element.stiffener
    return Lip(lip.width, lip.t, lip.depth, lip.angle, lip.r_s or None)


def rib_of(element: LoneElement) -> stiffened.Rib:
    rib = element.stiffener
    return stiffened.Rib(rib.A_s, rib.I, rib.width, rib.t)


def _edge_stiffener(constants: Constants, element: LoneElement) -> float:
    found = stiffened.edge_stiffened_strength(constants, element.b, element.t, lip_of(element), not element.symmetric)
    constants.sheet.value("rho_welded" if constants.metal.welded else "rho", found.rho)
    for name in ("F_UT", "F_ST", "F_lip"):
        _value(constants, name, getattr(found, name))
    return found.F_c


def _intermediate_stiffener(constants: Constants, element: LoneElement) -> float:
    found = stiffened.intermediate_stiffened_strength(constants, element.b, element.t, rib_of(element))
    constants.sheet.value("lambda", found.lam_s)
    _value(constants, "F_sub_element", found.F_sub_element)
    return found.F_c


def _web(constants: Constants, element: LoneElement) -> float:
    sheet, c = constants.sheet, element.compressed_depth
    m = sheet.once("m", lambda: elements.stress_gradient(sheet, c, c - element.b))
    sheet.value("m", m)
    return _read(curves.WEB_IN_FLEXURE, constants, element, m=m)


PROVISIONS = {
    "one_edge": Provision("B.5.4.1", _one_edge),
    "both_edges": _on(curves.BOTH_EDGES),
    "edge_stiffener": Provision("B.5.4.3", _edge_stiffener),
    "intermediate_stiffener": Provision("B.5.4.4", _intermediate_stiffener),
    "curved": _on(curves.CURVED),
    "direct_compression": Provision("B.5.4.6", lambda constants, it: direct_compressive_strength(constants, it.F_e)),
    "web": Provision("B.5.5.1", _web),
    "free_edge": _on(curves.FREE_EDGE_IN_FLEXURE),
    "stiffened_web": _on(curves.STIFFENED_WEB),
    "tube": _on(curves.TUBE_IN_FLEXURE),
    "direct_flexure": Provision("B.5.5.5", lambda constants, it: direct_flexural_strength(constants, it.F_e)),
}


def _obstacle(sheet: Sheet, element: LoneElement) -> str:
    """Why the element's provision does not hold, or an empty string if it does."""
    weld = element.weld
    if element.F_e and weld:
        return "The direct strength method is for unwelded sections only."
    across_a_tube = element.R_b and weld and weld.width is None
    if across_a_tube and not sheet.when(elements.WELDED_TUBE_IS_COVERED, R_b=element.R_b, t=element.t):
        return "A round element with a transverse weld is covered only where $R_b$/$t$ is below 20."
    if element.type == "free_edge" and element.compressed_depth > element.b:
        return "B.5.5.2 is for an element whose supported edge is in tension. Check it in uniform compression."
    if element.tapers and sheet.once("slenderness", lambda: _slenderness(sheet, element)) is None:
        return "A taper is covered only where the thick edge is at most three times the thin one."
    return ""


def check(sheet: Sheet, element: LoneElement, stress: float, provisions: Mapping[str, Provision] = PROVISIONS) -> None:
    clause, strength = provisions[element.type]
    unwelded, weld = constants_of(sheet, element.metal), element.weld
    name = "flexure" if element.in_flexure else "compression"
    with sheet.action(name, name.capitalize(), clause, "f", STRESS, stress) as action:
        sheet.heading("Local buckling", clause)
        if reason := _obstacle(sheet, element):
            sheet.not_covered("local_buckling", reason)
            return
        F_n = elements.welded_strength(
            unwelded,
            constants_of(sheet, weld.metal) if weld else unwelded,
            lambda constants: strength(constants, element),
            element.weld_affected_area,
            element.compressed_area,
            element.in_flexure,
        )
        available = sheet.limit_state("local_buckling", F_n, BUCKLING).available
    if element.type == "stiffened_web":
        _longitudinal_stiffener(unwelded, element, action.required or available, bool(action.required))
    elif not (element.in_flexure or element.F_e or element.tapers):
        with sheet.part("Elastic buckling stress", "B.5.6"):
            sheet.say("The member's own checks (E.4, F.4.3) and its deflection (L.3) use this stress.")
            sheet.value("Fe", _elastic_stress(unwelded, element), STRESS)


def _elastic_stress(constants: Constants, element: LoneElement) -> float:
    b, t = element.b, element.t
    match element.type:
        case "edge_stiffener":
            return stiffened.edge_stiffened_elastic_stress(constants, b, t, lip_of(element))
        case "intermediate_stiffener":
            return stiffened.intermediate_stiffened_elastic_stress(constants, b, t, rib_of(element))
        case "curved":
            return constants.solve(elements.ELASTIC_CURVED, R_b=element.R_b, t=t)
    equation = elements.ELASTIC_ONE_EDGE if element.type == "one_edge" else elements.ELASTIC_BOTH_EDGES
    return constants.solve(equation, b=b, t=t)


def _longitudinal_stiffener(constants: Constants, element: LoneElement, f: float, loaded: bool) -> None:
    sheet, stiffener = constants.sheet, element.stiffener
    with sheet.part("Longitudinal stiffener", "B.5.5.3"):
        sheet.say("That strength needs a stiffener in this place, and stiff enough for the stress {f=}.", f=f)
        d_L = stiffened.longitudinal_stiffener_place(sheet, element.compressed_depth)
        I_L = stiffened.longitudinal_stiffener_inertia(
            constants,
            element.b,
            element.t,
            f=f,
            A_s=stiffener.A_s,
            s=stiffener.spacing,
            both_sides=stiffener.both_sides,
        )
        sheet.require("longitudinal_stiffener", STIFF_ENOUGH, I_Ls=stiffener.I, I_L=I_L)
        if why := stiffener_obstacle(constants, stiffener.A_s, stiffener.I, stiffener.both_sides, f):
            if loaded:
                sheet.not_covered("stiffener.local_buckling", why)
            else:
                sheet.note(why)
    sheet.value("stiffener_position", d_L, LENGTH)
    sheet.value("IL_required", I_L, INERTIA)
    sheet.note("The stiffener must lie {d_L} from the toe of the compression flange.", d_L=d_L)
