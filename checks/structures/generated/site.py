"""Steps of ASCE 7 that more than one structure takes."""

from checks.codes.asce7.signs import open_frame_loads
from checks.codes.asce7.snow import EXPOSURE_FACTORS, Balanced, Snow, SnowRoof, balanced_snow, thermal_factor
from checks.codes.asce7.velocity import Wind, windiest_height
from checks.sheet import Sheet


def member_wind(sheet: Sheet, wind: Wind, top: float, solid: float, outline: float) -> float:
    """The pressure on the face of each exposed member. `solid` is their area in elevation, within `outline`."""
    with sheet.within_scope():
        return open_frame_loads(sheet, wind, windiest_height(sheet, wind, top), solid, min(solid / outline, 1)).p


def open_air_snow(
    sheet: Sheet, snow: Snow, terrain: str, shelter: str, slope: float = 0.0, run: float | None = None
) -> Balanced:
    C_e, C_t = EXPOSURE_FACTORS[terrain][shelter], thermal_factor(snow, "unheated")
    sheet.given(
        "For snow it is {shelter}, so {C_e=} (Table 7.3-1). It is unheated, so {C_t=}, and is not slippery.",
        shelter=shelter.replace("_", " "),
        C_e=C_e,
        C_t=C_t,
    )
    return balanced_snow(sheet, snow, SnowRoof(C_e, C_t, slope, run=run))
