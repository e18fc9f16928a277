"""Balanced snow on a roof: flat, sloped, the minimum, and rain on snow."""

from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.asce7.standard import (
    ASCE7_16,
    ASCE7_22,
    FT,
    PSF,
    Standard,
    at_most,
    condition,
    equation,
    interpolate,
    pressure,
)
from checks.sheet import Sheet
from materials.evidence import CONFIRMED, SINGLE
from materials.units import DENSITY, Quantity

IMPORTANCE = {"I": 0.8, "II": 1.0, "III": 1.1, "IV": 1.2}  # ASCE 7-16.
_GREATEST_MINIMUM = {"I": 25, "II": 30, "III": 35, "IV": 40}  # ASCE 7-22, in psf.
_LONGEST_RUN = 500 * FT  # Assumed where none is given.

# Table 7.3-1, by the terrain. Above the tree line nothing shelters a roof.
EXPOSURE_FACTORS = {
    "B": {"fully_exposed": 0.9, "partly_exposed": 1.0, "sheltered": 1.2},
    "C": {"fully_exposed": 0.9, "partly_exposed": 1.0, "sheltered": 1.1},
    "D": {"fully_exposed": 0.8, "partly_exposed": 0.9, "sheltered": 1.0},
    "windswept": {"fully_exposed": 0.7, "partly_exposed": 0.8},
}
_THERMAL_FACTORS = {"unheated": 1.2, "freezer": 1.3, "greenhouse": 0.85}
# ASCE 7-22, for a heated and unventilated roof: a row for each R-value, and a column for each pg in psf.
_GROUND_SNOWS = (10, 20, 30, 40, 50, 60, 70)
_HEATED = {
    20: (1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00),
    30: (1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10),
    40: (1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15),
    50: (1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18),
}

FLAT = {
    ASCE7_16: equation("p_f = 0.7*C_e*C_t*I_s*p_g", "Flat roof snow load", "7.3", CONFIRMED),
    ASCE7_22: equation("p_f = 0.7*C_e*C_t*p_g", "Flat roof snow load", "7.3", CONFIRMED),
}
SLOPE_FACTOR = equation("C_s = min(max((70 deg - theta)/(70 deg - theta_0), 0), 1)", "Slope factor", "7.4", CONFIRMED)
SLOPED = equation("p_s = C_s*p_f", "Balanced snow load", "7.4", CONFIRMED)
MINIMUM = {
    ASCE7_16: equation("p_m = I_s*min(p_g, 20 psf)", "Minimum on a low slope", "7.3", SINGLE),
    ASCE7_22: equation("p_m = min(p_g, p_max)", "Minimum on a low slope", "7.3", CONFIRMED),
}
LIGHT_SNOW = {
    ASCE7_16: condition("p_g <= 20 psf", "Light ground snow", "7.10", SINGLE),
    ASCE7_22: condition("p_g <= p_max", "Light ground snow", "7.10", CONFIRMED),
}
SLOW_TO_DRAIN = condition("theta < 1 deg*W/50 ft", "Low slope for rain on snow", "7.10", CONFIRMED)
RAIN = {
    ASCE7_16: equation("p_r = p_s + 5 psf", "With rain on snow", "7.10", SINGLE),
    ASCE7_22: equation("p_r = p_s + 8 psf", "With rain on snow", "7.10", CONFIRMED),
}
DENSITY_OF_SNOW = equation("gamma = min(0.13*p_g/1 ft + 14 pcf, 30 pcf)", "Density of the snow", "7.7", CONFIRMED)


@dataclass(frozen=True)
class Snow:
    """The snow at a site. `p_g` is from the maps of its own edition. `density` replaces the computed one."""

    standard: Standard
    p_g: float
    risk: str = "II"
    W_2: float | None = None  # ASCE 7-22 needs it for any drift.
    density: float | None = None


@dataclass(frozen=True)
class SnowRoof:
    """`run` is from the eave to the ridge, and `R_value` is in US units."""

    C_e: float
    C_t: float
    slope: float = 0.0
    slippery: bool = False
    run: float | None = None
    R_value: float | None = None


class Balanced(NamedTuple):
    """`uniform` is the greatest of the others that a roof carries alone. Drifts add to `p_s`."""

    p_f: float
    C_s: float
    p_s: float
    p_m: float | None
    with_rain: float | None
    uniform: float


def thermal_factor(snow: Snow, thermal: str, R_value: float | None = None) -> float:
    """`thermal` is unheated, freezer, greenhouse, cold or heated."""
    if thermal in _THERMAL_FACTORS:
        return _THERMAL_FACTORS[thermal]
    if snow.standard == ASCE7_16:
        return 1.0 if thermal == "heated" else 1.1
    if thermal == "cold" or R_value is None or R_value > max(_HEATED):
        return 1.2
    by_row = [interpolate(snow.p_g / PSF, _GROUND_SNOWS, row) for row in _HEATED.values()]
    return interpolate(R_value, list(_HEATED), by_row)


def balanced_snow(sheet: Sheet, snow: Snow, roof: SnowRoof) -> Balanced:
    standard = snow.standard
    known = {"p_g": snow.p_g, "I_s": IMPORTANCE[snow.risk], "p_max": _GREATEST_MINIMUM[snow.risk] * PSF}
    with sheet.part("Balanced snow", "7.3"):
        p_f = sheet.solve(FLAT[standard], C_e=roof.C_e, C_t=roof.C_t, **known)
        C_s = (
            sheet.solve(SLOPE_FACTOR, theta=roof.slope, theta_0=_shedding_slope(sheet, snow, roof))
            if roof.slope
            else 1.0
        )
        p_s = sheet.solve(SLOPED, C_s=C_s, p_f=p_f)
    with sheet.part("Minimum snow and rain on snow", "7.10"):
        p_m = with_rain = None
        if roof.slope < 15:
            p_m = sheet.solve(MINIMUM[standard], **known)
        else:
            sheet.say("The minimum does not apply to a slope of 15° or more.")
        W = roof.run or _LONGEST_RUN
        wet = snow.p_g > 0 and LIGHT_SNOW[standard].holds(known) and SLOW_TO_DRAIN.holds({"theta": roof.slope, "W": W})
        if wet:
            sheet.when(LIGHT_SNOW[standard], **known)
            if roof.run:
                sheet.when(SLOW_TO_DRAIN, theta=roof.slope, W=W)
            elif roof.slope:
                sheet.note("The run from eave to ridge is not given, so the roof is taken to hold rain on its snow.")
            with_rain = sheet.solve(RAIN[standard], p_s=p_s)
        else:
            sheet.say("Rain on snow does not apply. It needs both a light ground snow and a roof that drains slowly.")
        uniform = max(p_s, p_m or 0, with_rain or 0)
        sheet.say(
            "The greatest uniform load is {uniform}. Neither the minimum nor the rain acts with a drift, with sliding "
            "snow or with unbalanced snow.",
            uniform=pressure(uniform),
        )
    return Balanced(p_f, C_s, p_s, p_m, with_rain, uniform)


def _shedding_slope(sheet: Sheet, snow: Snow, roof: SnowRoof) -> float:
    """Where the slope factor starts to fall. A Ct between the standard's values takes the colder curve."""
    if snow.standard == ASCE7_16:
        warm, cool = at_most(roof.C_t, 1.0), at_most(roof.C_t, 1.1)
    else:
        warm, cool = at_most(roof.C_t, 1.1), not at_most(1.2, roof.C_t)
    slippery, other = (30.0, 30.0) if warm else (10.0, 37.5) if cool else (15.0, 45.0)
    if warm and roof.slippery and snow.standard == ASCE7_16:
        if (roof.R_value or 0) >= 30:
            slippery = 5.0
        else:
            sheet.note("A warm roof counts as slippery only with an R-value of 30 or more, so this one does not.")
    theta_0 = slippery if roof.slippery else other
    sheet.say("With this surface and {C_t=}, the snow starts to shed at {theta_0=}.", C_t=roof.C_t, theta_0=theta_0)
    return theta_0


def snow_density(sheet: Sheet, snow: Snow) -> float:
    """It is worked out in the first part that needs it."""

    def work() -> float:
        gamma = sheet.solve(DENSITY_OF_SNOW, p_g=snow.p_g)
        if snow.density is None:
            return gamma
        sheet.say("The engineer entered {gamma=}, which is used.", gamma=Quantity(snow.density, DENSITY))
        if snow.density < 0.995 * gamma:
            sheet.note("Warning: the entered density is less than the standard's {own}.", own=Quantity(gamma, DENSITY))
        return snow.density

    return sheet.once(snow, work)
