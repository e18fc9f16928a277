"""The part around a fastener in tension: pull-through, flange bending and prying. These are mechanics."""

from math import asin, pi
from typing import NamedTuple

from checks.codes.fasteners import steel
from checks.codes.fasteners.provisions import Case, Provision, attempt
from checks.codes.fasteners.rules import rules_for
from checks.sheet import Equation, Sheet
from materials.library.steels import is_steel
from materials.units import FORCE, MOMENT

BARE_HEAD, WIDEST_WASHER = 1.5, 3.0  # In diameters of the fastener. A wider washer bends.
OWN_RULE = "Rational analysis"

_PERIMETER = Equation("L_p = pi*D_w", "Around the head, nut or washer")
_STRIP = Equation("S_g = b_f*t**2/6", "Modulus of the strip")
_ARM = Equation("b_e = max(b - D/2, D/2)", "From the fastener's side to the stem")
_TOE = Equation("a_e = min(a, 1.25*b) + D/2", "From there to the toe")
_NET = Equation("delta = 1 - D_h/b_f", "Net width ratio at the hole")
_TEE = Equation("P_c = (1 + delta)*M_c/b_e", "Plastic hinges at the stem and at the fastener")
_ANGLE = Equation("P_c = delta*M_c/b_e", "A hinge at the fastener")
_STIFF = Equation("P_c = M_c/b_e", "A hinge at the stem, with no prying")
_ALPHA = Equation("alpha = min(max((P/P_0 - 1)/delta, 0), 1)", "Share of the hinge at the fastener")
_WITH_PRYING = Equation("P_r = P + delta*alpha*M_c/a_e", "Tension with prying")
_LEVERED = Equation("P_r = P*(1 + b_e/a_e)", "Tension with prying")


class Flange(NamedTuple):
    """The strip of a flange that one fastener holds down. Its part is the first of `case`."""

    case: Case
    D: float
    hole: float
    b: float  # From the fastener's center to the face of the stem.
    a: float  # From its center to the toe.
    width: float  # Along the stem. Up to 2b counts.
    one_sided: bool = False  # A single angle whose other leg is free to turn, and so holds no moment.
    may_pry: bool = True  # False on concrete or wood: a tee's flange must then be thick enough not to.


def pull_through(
    sheet: Sheet, name: str, title: str, case: Case, D: float, washer: float | None = None, slot: float = 0.0
) -> None:
    """A limit state of the current action: a head, nut or washer punches through the first part of `case`.

    `slot` is the width of a slot, across which the washer bears on nothing.
    """
    metal, t = case.parts[0]
    provision = steel.PULL_THROUGH if is_steel(metal) else rules_for(sheet).pull_through
    with attempt(sheet, name, title, provision.clause):
        D_w = min(washer or BARE_HEAD * D, WIDEST_WASHER * D)
        if not washer:
            sheet.note("No washer was given, so pull-through is checked under a bare hex head of {D_w}.", D_w=D_w)
        elif washer > D_w:
            sheet.note("A wide washer bends, so only three diameters of it, {D_w}, count in pull-through.", D_w=D_w)
        L_p = sheet.solve(_PERIMETER, D_w=D_w)
        if slot:
            L_p *= 1 - 2 * asin(min(slot / D_w, 0.99)) / pi
            sheet.say("Less what lies over the slot, {L_p=}.", L_p=L_p)
        values = {"L_p": L_p, "t": t, "F_su": metal.F_su, "k_t": metal.k_t}
        sheet.limit_state(name, *provision.nominal(sheet, case, values))


def strip_moment(sheet: Sheet, case: Case, width: float, depth: float | None = None) -> float:
    """The available moment of a solid strip of the first part of `case`, as deep as that is thick unless given.

    Raises `UncoveredError` where the edition has no strength for it.
    """
    metal, t = case.parts[0]
    rules = steel.plate_rules(sheet, metal)
    S_g = sheet.solve(_STRIP, b_f=width, t=depth or t)
    values = {name: getattr(metal, name) for name in ("F_tu", "F_ty", "F_cy", "k_t")}
    values |= {"S_g": S_g, "S_n": S_g, "Z_n": 1.5 * S_g}

    def strength(provision: Provision) -> float:
        M_n, factors = provision.nominal(sheet, case, values)
        return sheet.available(M_n, factors, "M", MOMENT) if factors else M_n

    provisions = list(filter(None, (rules.flexure_yielding, rules.flexure_rupture)))
    if sheet.is_abridged and len(provisions) > 1:
        with sheet.unprinted():
            provisions = [min(provisions, key=strength)]
        sheet.say("The lesser of yielding and rupture is:")
    return min(map(strength, provisions))


def check_flange(sheet: Sheet, id: str, title: str, flange: Flange, P: float) -> float:
    """Writes the action `id`, with the limit state `bending`. Returns the fastener's tension `P` with its prying.

    The method is Thornton's (1985), by statics.
    """
    b_f = max(min(flange.width, 2 * flange.b), 1.25 * flange.hole)
    size = {"b": flange.b, "a": flange.a, "D": flange.D, "D_h": flange.hole, "b_f": b_f}
    P_r = P
    with (
        sheet.action(id, title, OWN_RULE, "P", FORCE, P),
        attempt(sheet, "bending", "Flange bending", OWN_RULE),
    ):
        sheet.say("A strip of {b_f=} has {b=} from the fastener to the stem, and {a=} to the toe.", **size)
        size["M_c"] = strip_moment(sheet, flange.case, b_f)
        size["b_e"] = sheet.solve(_ARM, **size)
        if not (flange.may_pry or flange.one_sided):  # A single angle has only its toe to hold it from turning.
            sheet.limit_state("bending", sheet.solve(_STIFF, **size), None)
            return P
        size |= {"a_e": sheet.solve(_TOE, **size), "delta": sheet.solve(_NET, **size)}
        sheet.limit_state("bending", sheet.solve(_ANGLE if flange.one_sided else _TEE, **size), None)
        if flange.one_sided:
            P_r = sheet.solve(_LEVERED, P=P, **size)
        else:
            P_0 = sheet.solve(_STIFF.renamed(P_c="P_0"), **size)
            P_r = sheet.solve(_WITH_PRYING, P=P, alpha=sheet.solve(_ALPHA, P=P, P_0=P_0, **size), **size)
    return P_r
