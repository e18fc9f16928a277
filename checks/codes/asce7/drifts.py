"""Snow that the wind or gravity moves: drifts at a step, unbalanced snow on a gable, and sliding snow."""

from collections.abc import Mapping
from math import atan, degrees
from typing import NamedTuple

from checks.codes.asce7.snow import IMPORTANCE, Snow, snow_density
from checks.codes.asce7.standard import ASCE7_16, ASCE7_22, FT, at_most, condition, equation, length, pressure
from checks.sheet import Sheet
from materials.errors import InputError
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED

SLIDING_WIDTH = 15 * FT
_SHEDS_ABOVE = {False: degrees(atan(2 / 12)), True: degrees(atan(0.25 / 12))}  # By whether the roof is slippery.

HEIGHT = {
    ASCE7_16: equation(
        "h_d = 1 ft*sqrt(I_s)*(0.43*(max(l_u, 20 ft)/1 ft)**(1/3)*(p_g/1 psf + 10)**(1/4) - 1.5)",
        "Drift height",
        "7.6",
        SINGLE,
    ),
    ASCE7_22: equation(
        "h_d = 1.5 ft*sqrt((p_g/1 psf)**0.74*(l_u/1 ft)**0.70*W_2**1.7/(gamma/1 pcf))", "Drift height", "7.6", CONFIRMED
    ),
}
SHORT_FETCH = {
    ASCE7_16: equation("h_d = min(h_d, sqrt(I_s*p_g*l_u/(4*gamma)))", "Limit for a short roof", "7.6", SINGLE)
}
BALANCED_DEPTH = equation("h_b = p_s/gamma", "Depth of the balanced snow", "7.7", CONFIRMED)
CLEAR_HEIGHT = equation("h_c = h_r - h_b", "Clear height above it", "7.7", CONFIRMED)
NO_ROOM = condition("h_c < 0.2*h_b", "The step is too low for a drift", "7.7", CONFIRMED)
NARROW_ROOF = {
    standard: equation("h_d = 0.6*l_l", "Limit on a short lower roof", "7.7", evidence)
    for standard, evidence in ((ASCE7_16, UNCONFIRMED), (ASCE7_22, SINGLE))
}
WINDWARD = equation("h_d = 0.75*h_full", "Windward drift height", "7.7", CONFIRMED)
WIDTH = equation("w = 4*h_d", "Width", "7.7", CONFIRMED)
FULL = condition("h_d > h_c", "The drift fills the step", "7.7", CONFIRMED)
FULL_WIDTH = equation("w = min(4*h_d**2/h_c, 8*h_c)", "Width", "7.7", CONFIRMED)
WINDWARD_WIDTH = {ASCE7_22: equation("w = 8*h_d", "Width of a windward drift", "7.7", SINGLE)}
SURCHARGE = equation("p_d = gamma*h_d", "Surcharge at the wall", "7.7", CONFIRMED)
PEAK = equation("p_peak = p_s + p_d", "Total at the wall", "7.7", CONFIRMED)
CUT_OFF = equation("p_end = p_d*(1 - l_l/w)", "Surcharge at the roof's edge", "7.7", SINGLE)
SLIDING = equation("p_sl = 0.4*p_f*W/15 ft", "Sliding surcharge", "7.9", SINGLE)
RUN_PER_RISE = equation("S = 1/tan(theta)", "Roof slope run for a rise of one")
UNBALANCED_WINDWARD = equation("p_W = 0.3*p_s", "Windward slope", "7.6", CONFIRMED)
UNBALANCED_SURCHARGE = equation("p_d = h_d*gamma/sqrt(S)", "Leeward surcharge", "7.6", CONFIRMED)
UNBALANCED_EXTENT = equation("w = min(8*h_d*sqrt(S)/3, W)", "Its extent from the ridge", "7.6", CONFIRMED)
ON_RAFTERS = {
    ASCE7_16: equation("p_L = I_s*p_g", "Leeward slope", "7.6", CONFIRMED),
    ASCE7_22: equation("p_L = p_g", "Leeward slope", "7.6", CONFIRMED),
}


class Step(NamedTuple):
    """A wall above a roof. A parapet has no upper roof. Both lengths run away from the wall."""

    height: float
    upper_length: float | None
    lower_length: float


class Drift(NamedTuple):
    """A triangle on top of the balanced snow, highest at the wall."""

    h_d: float
    p_d: float
    width: float


class Drifts(NamedTuple):
    """`governing` has the highest peak. A load from its `p_d` at the wall to `p_end` at `reach` covers every drift."""

    h_b: float
    sides: Mapping[str, Drift]  # Leeward and windward, as far as they form.
    governing: Drift
    peak: float
    reach: float
    p_end: float


class Unbalanced(NamedTuple):
    """The leeward slope has the balanced load, with `surcharge` over `extent` from the ridge."""

    h_d: float
    windward: float
    surcharge: float
    extent: float
    on_rafters: float | None  # On the leeward slope alone, for simple rafters of 20 ft or less.


def _drift_height(sheet: Sheet, snow: Snow, l_u: float, gamma: float, /, **printed_as: str) -> float:
    known = {"p_g": snow.p_g, "l_u": l_u, "gamma": gamma, "I_s": IMPORTANCE[snow.risk]}
    if snow.standard == ASCE7_22:
        if snow.W_2 is None:
            raise InputError(
                "ASCE 7-22 needs the winter wind parameter for a drift. The ASCE Hazard Tool gives it.", "W2"
            )
        return sheet.solve(HEIGHT[ASCE7_22].renamed(**printed_as), W_2=snow.W_2, **known)
    h_d = sheet.solve(HEIGHT[ASCE7_16].renamed(**printed_as), **known)
    return h_d if at_most(20 * FT, l_u) else sheet.solve(SHORT_FETCH[ASCE7_16].renamed(**printed_as), h_d=h_d, **known)


def step_drifts(sheet: Sheet, snow: Snow, p_s: float, step: Step) -> Drifts:
    """`p_s` is the balanced load on the lower roof."""
    l_l, sides = step.lower_length, {}
    with sheet.part("Drift", "7.7"):
        gamma = snow_density(sheet, snow)
        h_b = sheet.solve(BALANCED_DEPTH, p_s=p_s, gamma=gamma)
        h_c = sheet.solve(CLEAR_HEIGHT, h_r=step.height, h_b=h_b)
        if not snow.p_g or sheet.when(NO_ROOM, h_c=h_c, h_b=h_b):
            sheet.say("No drift forms.")
            return Drifts(h_b, {}, Drift(0.0, 0.0, 0.0), p_s, l_l, 0.0)
        if step.upper_length:
            sheet.heading("Leeward drift, blown off the upper roof", "7.7")
            h_d = _drift_height(sheet, snow, step.upper_length, gamma)
            if h_d > 0.6 * l_l:
                h_d = sheet.solve(NARROW_ROOF[snow.standard], l_l=l_l)
            sides["leeward"] = _triangle(sheet, h_d, h_c, gamma)
        sheet.heading("Windward drift, blown along the lower roof", "7.7")
        h_d = sheet.solve(WINDWARD, h_full=_drift_height(sheet, snow, l_l, gamma, h_d="h_full", l_u="l_l"))
        if snow.standard == ASCE7_22:
            width = sheet.solve(WINDWARD_WIDTH[ASCE7_22], h_d=h_d)
            sides["windward"] = Drift(h_d, sheet.solve(SURCHARGE, gamma=gamma, h_d=h_d), width)
        else:
            sides["windward"] = _triangle(sheet, h_d, h_c, gamma)
        name = max(sides, key=sides.__getitem__)
        governing, widest = sides[name], max(drift.width for drift in sides.values())
        sheet.heading(f"The {name} drift governs", "7.7")
        peak, p_end = sheet.solve(PEAK, p_s=p_s, p_d=governing.p_d), 0.0
        if min(widest, l_l) > governing.width:
            sheet.note(
                "Warning: the other drift is lower but wider, at {w=}, and the roof must carry it too. A load from pd "
                "at the wall to pd_end at reach covers both.",
                w=length(widest),
            )
        if widest > l_l:
            sheet.say("A drift is wider than the roof, so its triangle is cut off at the edge.")
            p_end = sheet.solve(CUT_OFF, p_d=governing.p_d, l_l=l_l, w=widest)
    return Drifts(h_b, sides, governing, peak, min(widest, l_l), p_end)


def _triangle(sheet: Sheet, h_d: float, h_c: float, gamma: float) -> Drift:
    if sheet.when(FULL, h_d=h_d, h_c=h_c):
        width = sheet.solve(FULL_WIDTH, h_d=h_d, h_c=h_c)
        return Drift(h_c, sheet.solve(SURCHARGE.renamed(h_d="h_c"), gamma=gamma, h_d=h_c), width)
    width = sheet.solve(WIDTH, h_d=h_d)
    return Drift(h_d, sheet.solve(SURCHARGE, gamma=gamma, h_d=h_d), width)


def forms_unbalanced(snow: Snow, slope: float) -> bool:
    # The standard rounds 1/2 on 12 and 7 on 12 to 2.38° and 30.2°.
    return bool(snow.p_g) and 2.38 <= slope <= degrees(atan(7 / 12)) + 1e-6


def unbalanced_snow(sheet: Sheet, snow: Snow, p_s: float, slope: float, W: float) -> Unbalanced | None:
    """On a gable or hip roof, with `W` from the eave to the ridge. None where it does not apply."""
    with sheet.part("Unbalanced snow", "7.6"):
        if not forms_unbalanced(snow, slope):
            sheet.say("Unbalanced snow forms only on slopes from 1/2 on 12 to 7 on 12, so there is none.")
            return None
        gamma = snow_density(sheet, snow)
        h_d, S = _drift_height(sheet, snow, W, gamma), sheet.solve(RUN_PER_RISE, theta=slope)
        windward = sheet.solve(UNBALANCED_WINDWARD, p_s=p_s)
        sheet.say("The leeward slope carries {p_s=}, and a surcharge next to the ridge:", p_s=pressure(p_s))
        surcharge = sheet.solve(UNBALANCED_SURCHARGE, h_d=h_d, gamma=gamma, S=S)
        extent, on_rafters = sheet.solve(UNBALANCED_EXTENT, h_d=h_d, S=S, W=W), None
        if at_most(W, 20 * FT):
            sheet.say(
                "If simple rafters span from ridge to eave, the windward slope is bare, and in place of the above:"
            )
            on_rafters = sheet.solve(ON_RAFTERS[snow.standard], p_g=snow.p_g, I_s=IMPORTANCE[snow.risk])
    return Unbalanced(h_d, windward, surcharge, extent, on_rafters)


def sliding_snow(sheet: Sheet, p_f: float, slope: float, W: float, slippery: bool = True) -> float:
    """The surcharge on a lower roof, over `SLIDING_WIDTH` from the eave. The arguments are the upper roof's."""
    with sheet.part("Sliding snow", "7.9"):
        if at_most(slope, _SHEDS_ABOVE[False]) and slippery:
            sheet.relies_on(UNCONFIRMED, "7.9 (the least slope at which a slippery roof sheds)")
        if at_most(slope, _SHEDS_ABOVE[slippery]):
            sheet.say(
                "The upper roof is no steeper than {limit} on 12, so it sheds no snow.",
                limit="1/4" if slippery else "2",
            )
            return 0.0
        surcharge = sheet.solve(SLIDING, p_f=p_f, W=W)
        sheet.say(
            "It lies on the balanced snow for {w} from the eave, and a narrower roof takes the same intensity. "
            "It does not act with a drift.",
            w=length(SLIDING_WIDTH),
        )
        sheet.relies_on(UNCONFIRMED, "7.9 (sliding snow does not act with a drift)")
    return surcharge
