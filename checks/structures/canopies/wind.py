"""A canopy's wind: its pressures by ASCE 7, and the cases that they make on its frame."""

from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

from checks.codes.asce7.appendages import STEEPEST_CANOPY, canopy_pressures
from checks.codes.asce7.coefficients import EDGE, Entered, Pair, effective_area
from checks.codes.asce7.free_roof_tables import STEEPEST
from checks.codes.asce7.free_roofs import (
    ON_CLADDING,
    FrameLoads,
    FreeRoof,
    free_roof_cladding,
    free_roof_pressures,
    stepped_coefficients,
)
from checks.codes.asce7.standard import at_most, pressure
from checks.codes.asce7.velocity import Wind
from checks.codes.editions import UncoveredError
from checks.sheet import Sheet
from checks.structures.canopies.layout import Canopy
from checks.structures.generated.draft import Draft, Sections, depth, width
from checks.structures.generated.site import member_wind
from materials.evidence import UNCONFIRMED

FLOWS = ("clear", "obstructed")
_NOMINAL_DEPTH = 4.0  # in. It only shows that the elevation is open, which gives the greatest force coefficient.


class CanopyWind(NamedTuple):
    """At strength level. An attached canopy has no `frame` loads: all of it takes `cladding`."""

    cladding: Pair
    on_members: float
    frame: Mapping[str, FrameLoads] = {}  # By flow.


def _free_roof(c: Canopy, flow: str) -> FreeRoof:
    return FreeRoof("monoslope", c.slope, c.z(c.L / 2), c.L, c.B, flow)


def _extremes(pairs: list[Pair]) -> Pair:
    return Pair(max(each.positive for each in pairs), min(each.negative for each in pairs))


def _on_members(sheet: Sheet, wind: Wind, c: Canopy) -> float:
    sheet.note(
        "Each post and hanger, and the members at both the windward and the leeward edge, take the wind of an open "
        "frame, with no shielding. The inner rafters are shielded by them. The sides are taken as open."
    )
    return member_wind(sheet, wind, c.z(0) + c.hanger_rise, _NOMINAL_DEPTH * c.B, c.z(0) * c.B)


def free_standing(
    sheet: Sheet, wind: Wind, c: Canopy, flows: tuple[str, ...], on_frame: tuple[float | None, ...], entered: Entered
) -> CanopyWind:
    A, frame, cladding = effective_area(sheet, c.rafter_length, c.spacing), {}, []
    for flow in flows:
        with sheet.within_scope(), sheet.component(flow, f"{flow.capitalize()} flow") as own:
            frame[flow] = free_roof_pressures(own, wind, _free_roof(c, flow), on_frame)
            cladding.append(free_roof_cladding(own, wind, _free_roof(c, flow), A, entered=entered).pressures)
    if flows == ("clear",):
        sheet.note("The space below stays at least half open. Where goods or vehicles may fill it, take both flows.")
    return CanopyWind(_extremes(cladding), _on_members(sheet, wind, c), frame)


def attached(sheet: Sheet, wind: Wind, c: Canopy, roof_height: float, eave: float, entered: Entered) -> CanopyWind:
    A = effective_area(sheet, c.rafter_length, c.spacing)
    is_bounded = c.slope > STEEPEST_CANOPY and None in entered
    if is_bounded and not at_most(c.slope, STEEPEST):
        raise UncoveredError(f"ASCE 7 has no coefficients for a canopy steeper than {STEEPEST}°. Enter your own.")
    with sheet.within_scope():
        found = canopy_pressures(sheet, wind, roof_height, A, c.z(0), eave, 0.0 if is_bounded else c.slope, entered)
    pressures = found.pressures
    if is_bounded:
        bound = _sloped_bound(sheet, wind, c, A, found.velocity.q, pressures)
        pressures = Pair(*(p if own is not None else b for p, b, own in zip(pressures, bound, entered, strict=True)))
    sheet.note("The whole canopy takes the pressures of one rafter's effective wind area.")
    return CanopyWind(pressures, _on_members(sheet, wind, c))


def _sloped_bound(sheet: Sheet, wind: Wind, c: Canopy, A: float, q_h: float, flat: Pair) -> Pair:
    formula = ON_CLADDING[wind.standard]
    with sheet.part("The canopy's slope", formula.clause):
        sheet.say(
            "ASCE 7's curves for an attached canopy end at a slope of 2%. So this one also takes the coefficients of a "
            "monoslope free roof of its slope, in the worst zone and flow, at the building's velocity pressure."
        )
        a = sheet.solve(EDGE, B=min(c.B, c.L), h=c.z(c.L / 2))
        worst = _extremes([stepped_coefficients(_free_roof(c, flow), A, a)["3"] for flow in FLOWS])
        free = Pair(*(sheet.solve(formula, q_h=q_h, K_d=wind.K_d, G=wind.G, C_N=C_N) for C_N in worst))
        found = _extremes([flat, free])
        sheet.say("The worse each way: {down} and {up}.", down=pressure(found.positive), up=pressure(found.negative))
    sheet.relies_on(UNCONFIRMED, "a free roof's coefficients, as a bound for a sloped canopy on a wall")
    sheet.note("ASCE 7 has no rule for a sloped canopy on a wall. It takes the worse of a flat one and a free roof.")
    return found


def _drag(draft: Draft, case: str, c: Canopy, p: float, sections: Sections, way: str) -> None:
    along_x = way[1] == "x"
    for name in [] if along_x else c.pieces(1) + c.pieces(c.rafters):
        draft.line(case, name, p * max(c.fascia, depth(sections["Rafters"])), way)
    if along_x:
        draft.line(case, "Beams", p * max(c.fascia, depth(sections["Beams"])), way)
    upright = "Hangers" if c.support == "hung" else "Posts"
    draft.line(case, upright, p * (width if along_x else depth)(sections[upright]), way)


def add_wind(draft: Draft, c: Canopy, found: CanopyWind, sections: Sections) -> None:
    def start(words: str, way: str) -> str:
        case = draft.case("W", f"Wind toward {way}: {words}")
        _drag(draft, case, c, found.on_members, sections, way)
        return case

    senses = dict(zip(("downward", "uplift"), found.cladding, strict=True))
    if not found.frame:
        for (sense, p), way in product(senses.items(), ("+x", "-x", "+y", "-y")):
            draft.pressure(start(sense, way), c.deck, p, "normal")
        return
    for flow, loads in found.frame.items():
        for name, (windward, leeward) in loads.across.items():
            at_high_edge = name[1:] == "0"
            case = start(f"{flow} flow, case {name[0]}", "+x" if at_high_edge else "-x")
            draft.pressure(case, c.deck, windward if at_high_edge else leeward, "normal", ("x", 0, c.L / 2))
            draft.pressure(case, c.deck, leeward if at_high_edge else windward, "normal", ("x", c.L / 2, c.L))
    h = c.z(c.L / 2)
    edges = 0.0, min(h, c.B), min(2 * h, c.B), c.B
    for name, way in product("AB", ("+y", "-y")):
        # In each case one flow is the greater in every band.
        flow = max(found.frame, key=lambda flow: abs(found.frame[flow].along[name][0]))
        case = start(f"{flow} flow, case {name}", way)
        for p, near, far in zip(found.frame[flow].along[name], edges, edges[1:], strict=False):
            draft.pressure(case, c.deck, p, "normal", ("y", near, far) if way == "+y" else ("y", c.B - far, c.B - near))
    for way in ("+x", "-x") if (F_min := next(iter(found.frame.values())).F_min) else ():
        draft.line(start("the least horizontal force", way), "Beams", (F_min or 0) / (2 * c.B), way)
    # The peak pressures of cladding are local, so one rafter of each kind takes them.
    rafters = {1, 1 + max(c.spaces // 2, 1), c.lines[1] if c.welded else 1}
    for sense, p in senses.items():
        case = start(f"cladding {sense} on {', '.join(f'R{n}' for n in sorted(rafters))}", "+y")
        for n in sorted(rafters):
            draft.line(case, f"R{n}", p * c.spacing / (2 if n in (1, c.rafters) else 1), "-local_y")
