"""Wind on what stands out from a building: attached canopies and parapets."""

from math import atan, degrees
from typing import NamedTuple

from checks.codes.asce7.cladding import Building, Cladding, internal_coefficient
from checks.codes.asce7.cladding_figures import Figure, canopy_figure, roof_figure, wall_figure
from checks.codes.asce7.coefficients import (
    NONE_ENTERED,
    Entered,
    Pair,
    coefficients_at,
    covered_or_entered,
    in_place_of,
    read_curve,
    read_zone,
    tabulate_zones,
    with_entered,
    with_minimum,
)
from checks.codes.asce7.standard import equation, wind_equation
from checks.codes.asce7.velocity import Velocity, Wind, velocity_pressure
from checks.codes.editions import UncoveredError
from checks.sheet import Sheet
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED

STEEPEST_CANOPY = degrees(atan(1 / 48)) + 0.01  # The standard's 2%, which is built as 1/4 on 12.

HEIGHT_RATIO = equation("h_c/h_e = h_c/h_e", "Height on the wall")
CANOPY = wind_equation("p = q_h*K_d*GC_p", "Net of both surfaces", "30.9", SINGLE, "30.11")
ON_FRAME = wind_equation("p = q_p*K_d*GC_pn", "", "27.3.4", CONFIRMED)
TOWARD_ROOF = wind_equation("p_A = q_p*K_d*(GC_ppos - GC_pr)", "Case A, toward the roof", "30.6", CONFIRMED, "30.8")
FROM_ROOF = wind_equation("p_B = q_p*K_d*(GC_pneg - GC_ppos)", "Case B, away from it", "30.6", CONFIRMED, "30.8")
ONE_SKIN = wind_equation("p = q_p*K_d*(GC_p - GC_pi)", "One skin of a parapet", "30.6", UNCONFIRMED, "30.8")


def canopy_pressures(
    sheet: Sheet,
    wind: Wind,
    h: float,
    A: float,
    canopy_height: float | None = None,
    eave_height: float | None = None,
    slope: float = 0.0,
    entered: Entered = NONE_ENTERED,
) -> Cladding:
    """`h` is the building's mean roof height. The pressures are net, and `zones` has `upper` and `lower` too."""
    ratio = canopy_height / eave_height if canopy_height and eave_height else 1.0

    def look_up() -> Figure:
        if slope > STEEPEST_CANOPY:
            raise UncoveredError("ASCE 7's curves are for a canopy that slopes no more than 2%, or 1/4 on 12.")
        return canopy_figure(wind.standard, h, ratio)

    figure, own = covered_or_entered(look_up, entered), None
    velocity, formula = velocity_pressure(sheet, wind, h, "the building's mean roof height"), CANOPY[wind.standard]

    def pressures_of(pair: Pair) -> Pair:
        return with_minimum(sheet, *(sheet.solve(formula, q_h=velocity.q, K_d=wind.K_d, GC_p=GC_p) for GC_p in pair))

    with sheet.part("Pressure coefficients", formula.clause):
        if canopy_height and eave_height:
            sheet.solve(HEIGHT_RATIO, h_c=canopy_height, h_e=eave_height)
        elif figure:
            sheet.note("Without both heights, the canopy is taken at the eave, where the uplift is greatest.")
        if figure:
            own = read_zone(sheet, figure, "net", A)
        coefficients = with_entered(sheet, "GC_p", own, entered)
    with sheet.part("Design pressures", formula.clause):
        pressures, zones = pressures_of(coefficients), {}
        if figure and entered == NONE_ENTERED:
            zones = tabulate_zones(sheet, "GC_p", coefficients_at(figure, A), pressures_of)
    sheet.note(
        "The net pressures size the frame and its connections to the wall. The pressure on the upper or the lower "
        "surface sizes the fasteners of a top sheet or a soffit."
    )
    sheet.not_checked("Horizontal wind on the canopy's fascia and hangers.")
    return Cladding(velocity, pressures, coefficients, "net", zones, figure)


class Parapet(NamedTuple):
    """`frame` is the windward and the leeward parapet's load on the building. `pressures` is cases A and B."""

    velocity: Velocity
    frame: Pair
    pressures: Pair
    skin: Pair | None
    curves: tuple[tuple[Figure, str], ...]  # Each figure that was read, with its zone.


def parapet_pressures(
    sheet: Sheet,
    wind: Wind,
    building: Building,
    top: float,
    A: float,
    corner: bool = True,
    skins: bool = False,
    entered: Entered = NONE_ENTERED,
) -> Parapet:
    """An entered positive coefficient is the wall's, and a negative one the roof's."""
    standard, slope = wind.standard, building.slope or 0.0
    wall, wall_zone = wall_figure(standard, building.h, building.slope), "5" if corner else "4"
    roof = covered_or_entered(lambda: roof_figure(standard, building.h, building.roof, slope), [entered.negative])
    velocity = velocity_pressure(sheet, wind, top, "the top of the parapet", "p")
    known, curves, suction = {"q_p": velocity.q, "K_d": wind.K_d}, [(wall, wall_zone)], None
    with sheet.part("Load on the building's frame", "27.3.4"):
        on_frame = ON_FRAME[standard]
        frame = Pair(
            *(
                sheet.solve(on_frame.cited(on_frame.clause, CONFIRMED, label=side), GC_pn=GC_pn, **known)
                for side, GC_pn in (("Windward parapet", 1.5), ("Leeward parapet", -1.0))
            )
        )
        sheet.say("Both act downwind.")
    with sheet.part("Load on the parapet's own members", TOWARD_ROOF[standard].clause):
        own = read_zone(sheet, wall, wall_zone, A)
        if roof:
            edges = [name for name in roof.zones if name.startswith("3" if corner else "2")]
            roof_zone = min(edges, key=lambda name: roof.zones[name].negative.at(A))
            curves.append((roof, roof_zone))
            sheet.say(
                "The back of the parapet takes the suction of zone {zone} on {title}:", zone=roof_zone, title=roof.title
            )
            suction = read_curve(sheet, roof, roof.zones[roof_zone].negative, A, "Negative")
        GC_ppos = in_place_of(sheet, "GC_p", own.positive, entered.positive)
        GC_pr = in_place_of(sheet, "GC_p", suction, entered.negative)
        sheet.say("The internal pressure cancels in the net load on both faces.")
        p_A = sheet.solve(TOWARD_ROOF[standard], GC_ppos=GC_ppos, GC_pr=GC_pr, **known)
        p_B = sheet.solve(FROM_ROOF[standard], GC_ppos=GC_ppos, GC_pneg=own.negative, **known)
        pressures, skin = with_minimum(sheet, p_A, p_B), None
        if skins:
            GC_pi, worst = internal_coefficient(sheet, building.enclosure), min(GC_pr, own.negative)
            sheet.say("One skin alone takes the internal pressure too:")
            toward = sheet.solve(ONE_SKIN[standard], GC_p=GC_ppos, GC_pi=-GC_pi, **known)
            skin = with_minimum(sheet, toward, sheet.solve(ONE_SKIN[standard], GC_p=worst, GC_pi=GC_pi, **known))
    sheet.note("The 16 psf minimum is applied to the net load on the parapet, not to each of its faces.")
    return Parapet(velocity, frame, pressures, skin, tuple(curves))
