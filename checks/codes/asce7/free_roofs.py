"""Wind on the free roof of an open building: on its frame, and on its cladding and purlins."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.asce7.cladding import Cladding
from checks.codes.asce7.coefficients import (
    EDGE,
    NONE_ENTERED,
    Entered,
    Pair,
    chosen_zone,
    covered_or_entered,
    in_place_of,
    tabulate_zones,
    with_entered,
    with_minimum,
)
from checks.codes.asce7.free_roof_tables import ALONG_RIDGE, NEARLY_FLAT, STEEPEST, across_ridge, cladding_level
from checks.codes.asce7.standard import at_most, equation, pressure, rests_on, wind_equation
from checks.codes.asce7.velocity import Velocity, Wind, velocity_pressure
from checks.codes.editions import UncoveredError
from checks.sheet import Prose, Sheet
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED
from materials.units import SURFACE, Quantity

BANDS = ("up to h", "h to 2h", "beyond 2h")

PROPORTION = equation("h/L = h/L", "Height over length")
ON_FRAME = wind_equation("p = q_h*K_d*G*C_N", "Net pressure", "27.3.2", CONFIRMED)
ON_CLADDING = wind_equation("p = q_h*K_d*G*C_N", "Net pressure", "30.5", CONFIRMED, "30.7")
FASCIA = wind_equation("F = q_h*K_d*(1.5 + 1.0)*d*B", "Both fascias, as inverted parapets", "27.3.2", UNCONFIRMED)
LEAST_FORCE = equation("F_min = 16 psf*B*(r + d)", "Least horizontal force on an open building", "27.1.5", UNCONFIRMED)
RISE = {
    "monoslope": equation("r = L*tan(theta)", "Rise of the roof"),
    "pitched": equation("r = L*tan(theta)/2", "Rise of the roof"),
}


@dataclass(frozen=True)
class FreeRoof:
    """`shape` is monoslope or pitched, and `flow` clear or obstructed. `L` is across the ridge and `B` along it."""

    shape: str
    slope: float
    h: float
    L: float
    B: float
    flow: str
    fascia: float = 0.0  # Its depth.


class Halves(NamedTuple):
    windward: float
    leeward: float


class FrameLoads(NamedTuple):
    """At strength level, positive downward. Only `envelope`, the extremes of them all, has the 16 psf minimum."""

    velocity: Velocity
    across: Mapping[str, Halves]  # By case and direction: A0, B0, A180 and B180.
    along: Mapping[str, tuple[float, ...]]  # By case, A and B, for each of `BANDS`.
    envelope: Pair
    F_min: float | None  # Horizontal, as a case of its own.
    F_fascia: float | None


def _check_range(roof: FreeRoof, least: float = 0.25) -> bool:
    if not at_most(roof.slope, STEEPEST):
        raise UncoveredError(f"ASCE 7 has no coefficients for a free roof steeper than {STEEPEST}°.")
    if not (at_most(least, roof.h / roof.L) and at_most(roof.h / roof.L, 1)):
        raise UncoveredError(
            f"ASCE 7's coefficients for this free roof hold for h/L from {least} to 1, "
            f"and here it is {roof.h / roof.L:.3g}."
        )
    return True


def free_roof_pressures(
    sheet: Sheet, wind: Wind, roof: FreeRoof, entered: tuple[float | None, ...] = (None,) * 4
) -> FrameLoads:
    """`entered` is CNW and CNL of case A, then of case B. They serve both directions."""
    may_be_long = roof.shape == "monoslope" and roof.slope < 5
    covered = covered_or_entered(lambda: _check_range(roof, 0.05 if may_be_long else 0.25), entered)
    velocity = velocity_pressure(sheet, wind, roof.h, "the mean roof height")
    formula, known = ON_FRAME[wind.standard], {"q_h": velocity.q, "K_d": wind.K_d, "G": wind.G}

    def pressures_of(coefficients: tuple[float, ...]) -> tuple[float, ...]:
        with sheet.unprinted():
            return tuple(sheet.solve(formula, C_N=C_N, **known) for C_N in coefficients)

    with sheet.part("Wind across the ridge", "27.3.2"):
        sheet.solve(PROPORTION, h=roof.h, L=roof.L)
        cases = _cases_across(sheet, roof, bool(covered), entered)
        sheet.say("For the windward half in case A0, and likewise for the rest. Positive is downward.")
        sheet.solve(formula, C_N=cases["A0"][0], **known)
        across = {name: Halves(*pressures_of(pair)) for name, pair in cases.items()}
        sheet.table(
            ["Case", Prose("$C_NW$"), Prose("$C_NL$"), "Windward half", "Leeward half"],
            [[name, *cases[name], *map(pressure, halves)] for name, halves in across.items()],
        )
    with sheet.part("Wind along the ridge", "27.3.2"):
        if roof.flow == "obstructed":
            rests_on(sheet, SINGLE, "Figure 27.3-7 (obstructed flow)")
        bands = ALONG_RIDGE[roof.flow]
        along = {case: pressures_of(coefficients) for case, coefficients in bands.items()}
        sheet.say("From Figure 27.3-7, by the distance from the windward edge:")
        sheet.table(
            ["Distance", Prose("$C_N$, case A"), Prose("$C_N$, case B"), "Case A", "Case B"],
            [
                [band, bands["A"][place], bands["B"][place], pressure(along["A"][place]), pressure(along["B"][place])]
                for place, band in enumerate(BANDS)
            ],
        )
    with sheet.part("Extremes and horizontal forces", "27.3.2"):
        every = [p for pressures in (*across.values(), *along.values()) for p in pressures]
        sheet.say("For a member that is checked under one uniform pressure each way, the extremes of all the cases:")
        envelope, F_min, F_fascia = with_minimum(sheet, max(every), min(every)), None, None
        if roof.fascia:
            F_fascia = sheet.solve(FASCIA[wind.standard], d=roof.fascia, B=roof.B, **known)
        if roof.slope or roof.fascia:
            sheet.say("The least horizontal force acts as a case of its own. Add 16 psf on the posts and beams.")
            r = sheet.solve(RISE[roof.shape], L=roof.L, theta=roof.slope)
            F_min = sheet.solve(LEAST_FORCE, B=roof.B, r=r, d=roof.fascia)
    sheet.note("The frame must carry each case. The extremes, spread uniformly, do not bound its unbalanced moments.")
    sheet.not_checked(
        "Horizontal wind on the posts, the beams{fascia}. Find it as for an open frame, since the pressures above "
        "give a flat roof none. Purlins and sheeting take the higher pressures of cladding.",
        fascia=" and the end fascias" if roof.fascia else " and any fascia",
    )
    return FrameLoads(velocity, across, along, envelope, F_min, F_fascia)


def _cases_across(
    sheet: Sheet, roof: FreeRoof, covered: bool, entered: tuple[float | None, ...]
) -> dict[str, tuple[float, ...]]:
    long = not at_most(0.25, roof.h / roof.L)
    if covered and long:
        sheet.say(
            "A long, nearly flat roof takes Figure 27.3-7 in this direction too, by the distances in the next part. "
            "Each half is given the coefficient at its windward edge."
        )
    elif covered:
        figure = "Figure 27.3-5" if roof.shape == "pitched" and roof.slope >= NEARLY_FLAT else "Figure 27.3-4"
        how = "from its row for a flat roof" if roof.slope < NEARLY_FLAT else "interpolated on the slope"
        sheet.say("The coefficients for {flow} flow are in {figure}, {how}.", flow=roof.flow, figure=figure, how=how)
    if covered and roof.shape == "monoslope" and roof.slope >= NEARLY_FLAT:
        sheet.say("Direction 0 blows at the high edge, and 180 at the low edge.")
        sheet.relies_on(UNCONFIRMED, "Figure 27.3-4 (which edge direction 0 meets)")
        if roof.flow == "clear" and (NEARLY_FLAT < roof.slope < 37.5):
            rests_on(sheet, SINGLE, "two cells of Figure 27.3-4, at 15° and 30°")
    cases: dict[str, tuple[float, ...]] = {}
    for direction in (0, 180):
        own: tuple[float | None, ...] = (None,) * 4
        if covered and long:
            own = tuple(ALONG_RIDGE[roof.flow][case][band] for case in "AB" for band in (0, 2))
        elif covered:
            own = across_ridge(roof.shape, roof.slope, roof.flow, direction)
        with sheet.unprinted():
            used = tuple(in_place_of(sheet, *each) for each in zip(("C_NW", "C_NL") * 2, own, entered, strict=True))
        cases |= {f"A{direction}": used[:2], f"B{direction}": used[2:]}
    if any(value is not None for value in entered):
        sheet.say("The coefficients that the engineer entered serve both directions.")
    return cases


def free_roof_cladding(
    sheet: Sheet, wind: Wind, roof: FreeRoof, A: float, zone: str | None = None, entered: Entered = NONE_ENTERED
) -> Cladding:
    covered, formula = covered_or_entered(lambda: _check_range(roof), entered), ON_CLADDING[wind.standard]
    velocity = velocity_pressure(sheet, wind, roof.h, "the mean roof height")

    def pressures_of(pair: Pair) -> Pair:
        known = {"q_h": velocity.q, "K_d": wind.K_d, "G": wind.G}
        return with_minimum(sheet, *(sheet.solve(formula, C_N=C_N, **known) for C_N in pair))

    with sheet.part("Pressure coefficients", formula.clause):
        sheet.solve(PROPORTION, h=roof.h, L=roof.L)
        a = sheet.solve(EDGE, B=min(roof.B, roof.L), h=roof.h)
        every, own = stepped_coefficients(roof, A, a) if covered else {}, None
        if covered:
            zone = chosen_zone(sheet, {name: pair.negative for name, pair in every.items()}, zone, "a free roof")
            own = every[zone]
            if roof.shape == "pitched" and roof.slope:
                rests_on(sheet, SINGLE, "the cladding coefficients of a pitched free roof")
            if zone != "3":
                sheet.relies_on(UNCONFIRMED, f"{formula.clause} (where the zones lie)")
            sheet.say(
                "Zone 3 is a band of width $a$ around the whole edge{ridge}, and zone 2 is the next such band. The "
                "coefficients step down at {first} and at {second}. For zone {zone} at {A=} in {flow} flow, "
                "interpolated on the slope, $C_N$ is {positive} and {negative}.",
                ridge=" and along the ridge" if roof.shape == "pitched" and roof.slope >= 10 else "",
                first=Quantity(a**2, SURFACE),
                second=Quantity(4 * a**2, SURFACE),
                zone=zone,
                A=Quantity(A, SURFACE),
                flow=roof.flow,
                positive=sheet.units.number(own.positive),
                negative=sheet.units.number(own.negative),
            )
        coefficients = with_entered(sheet, "C_N", own, entered)
    with sheet.part("Design pressures", formula.clause):
        pressures = pressures_of(coefficients)
        zones = tabulate_zones(sheet, "C_N", every, pressures_of) if entered == NONE_ENTERED else {}
    return Cladding(velocity, pressures, coefficients, zone, zones, None, a)


def stepped_coefficients(roof: FreeRoof, A: float, a: float) -> dict[str, Pair]:
    """The cladding's CN in each zone."""
    highest = 3 if at_most(A, a**2) else 2 if at_most(A, 4 * a**2) else 1
    return {str(zone): cladding_level(roof.shape, roof.slope, roof.flow, min(zone, highest)) for zone in (1, 2, 3)}
