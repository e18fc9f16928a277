"""Pressures on the components and cladding of a building's walls and roof, and on solar panels flush with the roof."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from checks.codes.asce7.cladding_figures import Figure, is_low_rise, roof_figure, wall_figure
from checks.codes.asce7.coefficients import (
    EDGE,
    NONE_ENTERED,
    TALL_EDGE,
    WIDE_EDGE,
    Entered,
    Pair,
    chosen_zone,
    coefficients_at,
    covered_or_entered,
    read_zone,
    tabulate_zones,
    with_entered,
    with_minimum,
)
from checks.codes.asce7.standard import FT, SQUARE_FT, at_most, equation, length, rests_on, wind_equation
from checks.codes.asce7.velocity import Velocity, Wind, velocity_pressure, windiest_height
from checks.codes.editions import UncoveredError
from checks.sheet import Sheet
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED
from materials.units import NUMBER, Quantity

INTERNAL = {"enclosed": 0.18, "partially_enclosed": 0.55, "partially_open": 0.18, "open": 0.0}

POSITIVE = wind_equation("p = q_h*K_d*(GC_p + GC_pi)", "Toward the surface", "30.3", CONFIRMED)
NEGATIVE = wind_equation("p = q_h*K_d*(GC_p - GC_pi)", "Away from the surface", "30.3", CONFIRMED)
TALL_POSITIVE = wind_equation("p = q_z*K_d*GC_p + q_h*K_d*GC_pi", "Toward the surface", "30.4", SINGLE, "30.5")
EQUALIZATION = equation(
    "gamma_a = min(max(0.8 - 0.4*log(A/10 ft²), 0.4), 0.8)", "Pressure equalization", "29.4.4", CONFIRMED
)
SOLAR = wind_equation("p = q_h*K_d*GC_p*gamma_E*gamma_a", "On a panel", "29.4.4", UNCONFIRMED, evidence_16=CONFIRMED)


@dataclass(frozen=True)
class Building:
    """`h` is the mean roof height, `B` the least plan dimension, and `slope` the roof's, in degrees, if it is known."""

    h: float
    B: float | None = None
    roof: str = "flat"
    slope: float | None = None
    enclosure: str = "partially_enclosed"
    parapet: bool = False  # Of 3 ft or more, all around.


class Cladding(NamedTuple):
    """Pressures are at strength level, with the minimum applied. `zones` is empty where a coefficient was entered."""

    velocity: Velocity
    pressures: Pair
    coefficients: Pair
    zone: str | None
    zones: Mapping[str, Pair]
    figure: Figure | None
    a: float | None = None


def wall_pressures(
    sheet: Sheet,
    wind: Wind,
    building: Building,
    A: float,
    zone: str | None = None,
    z: float | None = None,
    entered: Entered = NONE_ENTERED,
) -> Cladding:
    """`z` is the component's height, which matters only above 60 ft."""
    figure = wall_figure(wind.standard, building.h, building.slope)
    velocity, q_z = velocity_pressure(sheet, wind, building.h, "the mean roof height"), None
    if not is_low_rise(building.h):
        if z is None:
            z = windiest_height(sheet, wind, building.h)
            sheet.note("The component's height is not given, so the worst one is used: {z=}.", z=length(z))
        at_z = wind if z == building.h else replace(wind, K_z=None)
        q_z = velocity.q if z == building.h else velocity_pressure(sheet, at_z, z, "the component", "z").q
    elif building.slope is None:
        sheet.note("The roof's slope is not given, so the 10% reduction under a low slope is not taken.")
    if building.enclosure == "open":
        sheet.relies_on(UNCONFIRMED, "29.3 (a sign on a wall takes the wall's pressure)")
        sheet.note(
            "With no internal pressure, these values also serve a sign that stands at most 3 ft off a wall and at "
            "least 3 ft from its edges. A freestanding wall is calculated as a sign."
        )
    return _envelope_cladding(sheet, wind, building, velocity, figure, A, zone, entered, q_z)


def roof_pressures(
    sheet: Sheet,
    wind: Wind,
    building: Building,
    A: float,
    zone: str | None = None,
    overhang: bool = False,
    entered: Entered = NONE_ENTERED,
) -> Cladding:
    if building.enclosure == "open" and not overhang:
        raise UncoveredError("These curves do not apply to an open building. Choose the cladding of a free roof.")
    figure = covered_or_entered(lambda: _roof_of(wind, building, overhang), entered)
    if figure and figure.layout == "flat" and not building.parapet and not overhang:
        sheet.note("The roof is taken to have no parapet of 3 ft or more, which would raise the positive pressure.")
    if overhang:
        sheet.note("The overhang also takes the internal pressure. If the building's air cannot reach it, choose open.")
    velocity = velocity_pressure(sheet, wind, building.h, "the mean roof height")
    return _envelope_cladding(sheet, wind, building, velocity, figure, A, zone, entered, None)


def solar_pressures(
    sheet: Sheet,
    wind: Wind,
    building: Building,
    A: float,
    zone: str | None = None,
    exposed: bool = True,
    standoff: float | None = None,
    entered: Entered = NONE_ENTERED,
) -> Cladding:
    """For panels parallel to the roof. `A` is the area that the checked part carries."""
    if standoff is not None and not at_most(standoff, 10):
        raise UncoveredError("Panels more than 10 in. above the roof are outside 29.4.4, and Alucheck has no rule.")
    figure = covered_or_entered(lambda: _roof_of(wind, building, False), entered)
    velocity = velocity_pressure(sheet, wind, building.h, "the mean roof height")
    sheet.note(
        "The panels are parallel to the roof within 2° and at most 10 in. above it. Gaps of 1/4 in. or more stand at "
        "most 6.7 ft apart, and the array stays twice its height from each roof edge and ridge."
    )
    sheet.not_checked("Tilted and ground-mounted arrays, and the roof itself under its own cladding pressures.")
    if exposed:
        sheet.relies_on(UNCONFIRMED, "29.4.4 (the edge factor acts on uplift only)")
    else:
        sheet.note("The engineer has classed the panel as not exposed, so $gamma_E$ is 1.")

    def pressures_of(pair: Pair) -> Pair:
        gamma_a = sheet.solve(EQUALIZATION, A=max(A, SQUARE_FT))
        known = {"q_h": velocity.q, "K_d": wind.K_d, "gamma_a": gamma_a}
        down = sheet.solve(SOLAR[wind.standard], GC_p=pair.positive, gamma_E=1.0, **known)
        up = sheet.solve(SOLAR[wind.standard], GC_p=pair.negative, gamma_E=1.5 if exposed else 1.0, **known)
        return with_minimum(sheet, down, up)

    return _by_zone(sheet, building, velocity, figure, A, zone, entered, "29.4.4", pressures_of)


def _roof_of(wind: Wind, building: Building, overhang: bool) -> Figure:
    slope = building.slope or 0.0
    return roof_figure(wind.standard, building.h, building.roof, slope, overhang=overhang, parapet=building.parapet)


def internal_coefficient(sheet: Sheet, enclosure: str) -> float:
    if enclosure == "partially_open":
        rests_on(sheet, SINGLE, "the internal pressure of a partially open building")
    return INTERNAL[enclosure]


def _envelope_cladding(
    sheet: Sheet,
    wind: Wind,
    building: Building,
    velocity: Velocity,
    figure: Figure | None,
    A: float,
    zone: str | None,
    entered: Entered,
    q_z: float | None,
) -> Cladding:
    GC_pi, standard = internal_coefficient(sheet, building.enclosure), wind.standard
    clause = "30.3" if is_low_rise(building.h) else standard.pick("30.5", "30.4")

    def pressures_of(pair: Pair) -> Pair:
        sheet.say(
            "The building is {enclosure}, so {GC_pi=}, with whichever sign adds to the load.",
            enclosure=building.enclosure.replace("_", " "),
            GC_pi=Quantity(GC_pi, NUMBER),
        )
        known = {"q_h": velocity.q, "q_z": q_z or 0.0, "K_d": wind.K_d, "GC_pi": GC_pi}
        toward = sheet.solve((POSITIVE if q_z is None else TALL_POSITIVE)[standard], GC_p=pair.positive, **known)
        return with_minimum(sheet, toward, sheet.solve(NEGATIVE[standard], GC_p=pair.negative, **known))

    return _by_zone(sheet, building, velocity, figure, A, zone, entered, clause, pressures_of)


def _by_zone(
    sheet: Sheet,
    building: Building,
    velocity: Velocity,
    figure: Figure | None,
    A: float,
    zone: str | None,
    entered: Entered,
    clause: str,
    pressures_of: Callable[[Pair], Pair],
) -> Cladding:
    own, a, every = None, None, coefficients_at(figure, A) if figure else {}
    if figure:
        zone = chosen_zone(sheet, {name: pair.negative for name, pair in every.items()}, zone, figure.title)
    with sheet.part("Pressure coefficients", clause):
        if figure and zone:
            a, own = _zone_width(sheet, building, figure), read_zone(sheet, figure, zone, A)
        coefficients = with_entered(sheet, "GC_p", own, entered)
    with sheet.part("Design pressures", clause):
        pressures = pressures_of(coefficients)
        zones = tabulate_zones(sheet, "GC_p", every, pressures_of) if entered == NONE_ENTERED else {}
    return Cladding(velocity, pressures, coefficients, zone, zones, figure, a)


def _zone_width(sheet: Sheet, building: Building, figure: Figure) -> float | None:
    B, h = building.B, building.h
    if figure.layout == "flat":
        sheet.say(
            "Zone 2 lies within {edge} of an edge, and zone 1 from there to {inner}. Zone 3 is an L at each corner, "
            "{edge} along each edge and {depth} deep.",
            edge=length(0.6 * h),
            inner=length(1.2 * h),
            depth=length(0.2 * h),
        )
    if B is None or figure.layout == "flat":
        return None
    if not is_low_rise(h):
        return sheet.solve(TALL_EDGE, B=B)
    wide = B > 300 * FT and building.slope is not None and at_most(building.slope, 7) and 0.8 * h < 0.04 * B
    return sheet.solve(WIDE_EDGE if wide else EDGE, B=B, h=h)
