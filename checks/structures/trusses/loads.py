"""The loads on a roof truss and on a gangway, as cases on their frames."""

from itertools import product
from typing import NamedTuple

from checks.codes.asce7.coefficients import Pair, with_minimum
from checks.codes.asce7.free_roof_tables import across_ridge
from checks.codes.asce7.free_roofs import ON_FRAME
from checks.codes.asce7.snow import Balanced
from checks.codes.asce7.velocity import Wind, velocity_pressure
from checks.sheet import Sheet
from checks.structures.generated.draft import Draft, Sections, depth, width
from checks.structures.trusses.layout import Truss
from materials.evidence import UNCONFIRMED


class Guard(NamedTuple):
    """On a gangway's top chords, which are its rails."""

    w: float
    P: float


def _halves(truss: Truss) -> dict[str, range]:
    """Their panels. Half a span reverses the diagonals near the middle."""
    middle = truss.panels // 2
    return {"left": range(1, middle + 1), "right": range(truss.panels - middle + 1, truss.panels + 1)}


def add_roof_loads(
    draft: Draft, truss: Truss, dead: float, live: float, snow: Balanced | None, drift: float, wind: Pair
) -> None:
    def spread(case: str, p: float, panels: range | None = None) -> None:
        for member in [f"TC{n}" for n in panels] if panels else ["Top"]:
            draft.line(case, member, p * truss.width, "-z")

    spread(draft.case("D", "The roof, and the truss's own weight"), dead)
    if live:
        spread(draft.case("Lr", "Roof live load"), live)
        for half, panels in _halves(truss).items():
            spread(draft.case("Lr", f"Roof live load on the {half} half"), live, panels)
    if drift:
        spread(draft.case("S", "Balanced snow and the drift's surcharge"), drift + (snow.p_s if snow else 0))
    if snow:
        spread(draft.case("S", "Uniform snow"), snow.uniform)
        for half, panels in _halves(truss).items():
            case = draft.case("S", f"Balanced snow on the {half} half, and half of it elsewhere")
            spread(case, snow.p_s / 2)
            spread(case, snow.p_s / 2, panels)
    for sense, p in zip(("Downward wind", "Uplift"), wind, strict=True):
        spread(draft.case("W", sense), p)


def deck_wind(sheet: Sheet, wind: Wind, top: float) -> Pair:
    velocity, formula = velocity_pressure(sheet, wind, top, "the top of the gangway"), ON_FRAME[wind.standard]
    with sheet.part("Wind on the deck", formula.clause):
        sheet.say("ASCE 7 has no rule for a deck. All of it takes the extremes of a flat free roof, in either flow.")
        every = [C_N for flow in ("clear", "obstructed") for C_N in across_ridge("monoslope", 0, flow, 0)]
        known = {"q_h": velocity.q, "K_d": wind.K_d, "G": wind.G}
        found = with_minimum(sheet, *(sheet.solve(formula, C_N=C_N, **known) for C_N in (max(every), min(every))))
    sheet.relies_on(UNCONFIRMED, "a free roof's coefficients, as a bound for a gangway's deck")
    return found


def add_walkers(draft: Draft, truss: Truss, live: float, guard: Guard) -> None:
    def start(words: str, band: tuple[str, float, float] | None = None) -> str:
        case = draft.case("L", words)
        draft.pressure(case, truss.deck, live, band=band)
        return case

    def on_rail(case: str, side: str, way: str) -> None:
        for n in range(1, truss.panels + 1):
            draft.line(case, f"TC{side}{n}", guard.w, way)

    if live:
        start("Live load on the whole deck")
        for half, panels in _halves(truss).items():
            start(f"Live load on the {half} half", ("x", (panels[0] - 1) * truss.panel, panels[-1] * truss.panel))
    if guard.w:
        # One rail outward and the other inward: the floor beams' sag adds to the second.
        case = start("Live load, and the guard's line load across both rails")
        on_rail(case, "L", "-y")
        on_rail(case, "R", "-y")
        draft.line(start("Live load, and the guard's line load down on both rails"), "Top", guard.w, "-z")
    if guard.P:
        case, middle = start("Live load, and the guard's point load at three places"), truss.panels // 2 + 1
        draft.force(case, "TR0", Fy=-guard.P)
        draft.point(case, f"TCL{middle}", guard.P, truss.panel / 2)
        draft.point(case, f"TCR{middle}", guard.P, truss.panel / 2, "-y")


def add_gangway_wind(
    draft: Draft, truss: Truss, on_deck: Pair, on_members: float, infill: float, sections: Sections
) -> None:
    """`infill` is the solid share of each side that is not the truss itself."""
    for (sense, p), way in product(zip(("downward", "uplift"), on_deck, strict=True), ("+y", "-y")):
        case = draft.case("W", f"Wind toward {way} on both trusses, with {sense} on the deck")
        draft.pressure(case, truss.deck, p)
        for group in ("Top", "Bottom", "Verticals", "Diagonals"):
            face = (width if group == "Verticals" else depth)(sections[group])
            if group == "Bottom":
                face = max(face, depth(sections["Floor"]))
            draft.line(case, group, on_members * (face + infill * truss.depth / 2 * (group in ("Top", "Bottom"))), way)
