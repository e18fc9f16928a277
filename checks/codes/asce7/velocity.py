"""The velocity pressure of Chapter 26, with topography and elevation."""

from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.asce7.standard import (
    ASCE7_16,
    ASCE7_22,
    FT,
    Standard,
    condition,
    equation,
    length,
    rests_on,
)
from checks.sheet import Sheet
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED
from materials.units import NUMBER, Quantity

RIGID_G = 0.85

# By exposure: alpha, and the gradient height in feet.
_PROFILES = {
    ASCE7_16: {"B": (7.0, 1200), "C": (9.5, 900), "D": (11.5, 700)},
    ASCE7_22: {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)},
}
# By feature: K1/(H/Lh) in each exposure, the decay with height, and the decay downwind of the crest.
_FEATURES = {
    "ridge": ({"B": 1.30, "C": 1.45, "D": 1.55}, 3.0, 1.5),
    "escarpment": ({"B": 0.75, "C": 0.85, "D": 0.95}, 2.5, 4.0),
    "hill": ({"B": 0.95, "C": 1.05, "D": 1.15}, 4.0, 1.5),
}
_UPWIND_MU = 1.5

EXPOSURE = {
    standard: equation(f"K_z = {c}*(max(z, 15 ft)/z_g)**(2/alpha)", "Exposure coefficient", "Table 26.10-1", CONFIRMED)
    for standard, c in ((ASCE7_16, 2.01), (ASCE7_22, 2.41))
}
VELOCITY_PRESSURE = {
    standard: equation(
        f"q_z = 0.00256 psf/mph²*K_z*K_zt{K_d}*K_e*V**2", "Velocity pressure", "26.10", CONFIRMED, "26.10-1"
    )
    for standard, K_d in ((ASCE7_16, "*K_d"), (ASCE7_22, ""))
}
ELEVATION = equation("K_e = exp(-0.0000362*z_e/1 ft)", "Ground elevation factor", "26.9", CONFIRMED)
GENTLE = condition("H/L_h < 0.2", "The slope is too gentle for wind speed-up", "26.8", SINGLE)
LOW = condition("H < h_least", "The feature is too low for wind speed-up", "26.8", UNCONFIRMED)
STEEP = equation("L_h = 2*H", "Length of a steep feature", "26.8", UNCONFIRMED)
SHAPE = equation("K_1 = k*H/L_h", "Shape of the feature", "26.8", CONFIRMED)
DISTANCE = equation("K_2 = max(1 - x/(mu*L_h), 0)", "Distance from the crest", "26.8", SINGLE)
HEIGHT = equation("K_3 = exp(-gamma_t*z/L_h)", "Height above the ground", "26.8", SINGLE).renamed(gamma_t="gamma")
TOPOGRAPHY = equation("K_zt = (1 + K_1*K_2*K_3)**2", "Topographic factor", "26.8", CONFIRMED)


class Hill(NamedTuple):
    """`feature` is ridge, escarpment or hill. `L_h` runs upwind from the crest to half its height `H`."""

    feature: str
    H: float
    L_h: float
    x: float = 0.0  # From the crest to the site.
    downwind: bool = True


@dataclass(frozen=True)
class Wind:
    """The wind at a site. `V` is in mph, and lengths are in inches. `K_z` and `K_zt` replace the computed ones."""

    standard: Standard
    V: float
    exposure: str
    elevation: float = 0.0
    hill: Hill | None = None
    K_zt: float | None = None
    K_z: float | None = None
    K_d: float = 0.85
    G: float = RIGID_G


class Velocity(NamedTuple):
    """`q` is as the edition prints it: with Kd in ASCE 7-16, and without it in ASCE 7-22."""

    q: float
    K_z: float
    K_zt: float
    K_e: float


def velocity_pressure(sheet: Sheet, wind: Wind, z: float, where: str, subscript: str = "h") -> Velocity:
    """A part of its own, printed once. `where` names the height `z`, such as "the mean roof height"."""

    def work() -> Velocity:
        K_z, K_zt = _exposure(sheet, wind, z), _topography(sheet, wind, z)
        K_e = sheet.solve(ELEVATION, z_e=wind.elevation) if wind.elevation else 1.0
        formula = VELOCITY_PRESSURE[wind.standard].renamed(q_z=f"q_{subscript}")
        q = sheet.solve(formula, K_z=K_z, K_zt=K_zt, K_d=wind.K_d, K_e=K_e, V=wind.V)
        if wind.standard == ASCE7_22:
            sheet.say("ASCE 7-22 leaves {K_d=} out of the velocity pressure, and applies it below.", K_d=wind.K_d)
        return Velocity(q, K_z, K_zt, K_e)

    with sheet.part(f"Velocity pressure at {where}", "26.10"):
        return sheet.once((wind, z, subscript), work, in_all=True)


def windiest_height(sheet: Sheet, wind: Wind, h: float) -> float:
    """Up to `h`. Near a crest the wind can be fastest close to the ground."""
    if not wind.hill:
        return h
    scratch = Sheet(sheet.basis)
    return max((h * step / 100 for step in range(101)), key=lambda z: velocity_pressure(scratch, wind, z, "").q)


def _exposure(sheet: Sheet, wind: Wind, z: float) -> float:
    alpha, feet = _PROFILES[wind.standard][wind.exposure]
    sheet.say(
        "At {z=} in exposure {exposure}, with {alpha=} and {z_g=}:",
        z=length(z),
        exposure=wind.exposure,
        alpha=alpha,
        z_g=length(feet * FT),
    )
    K_z = sheet.solve(EXPOSURE[wind.standard], z=z, z_g=feet * FT, alpha=alpha)
    if wind.K_z is None:
        return K_z
    sheet.say("The engineer entered {K_z=}, which is used in its place.", K_z=wind.K_z)
    if wind.K_z < K_z - 0.01:  # The printed table rounds by this much.
        sheet.note(
            "Warning: the entered {K_z=} is less than the standard's {own}.", K_z=wind.K_z, own=Quantity(K_z, NUMBER)
        )
    return wind.K_z


def _topography(sheet: Sheet, wind: Wind, z: float) -> float:
    if wind.K_zt is not None:
        sheet.say("The engineer entered {K_zt=}.", K_zt=wind.K_zt)
        return wind.K_zt
    if wind.hill is None:
        sheet.note("The site is taken to be clear of hills, ridges and escarpments, so $K_zt$ is 1.")
        return 1.0
    feature, H, L_h, x, downwind = wind.hill
    least = (60 if wind.exposure == "B" else 15) * FT
    if sheet.when(GENTLE, H=H, L_h=L_h) or sheet.when(LOW, H=H, h_least=least):
        sheet.say("So $K_zt$ is 1.")
        return 1.0
    shapes, gamma, mu = _FEATURES[feature]
    rests_on(sheet, SINGLE, "the decay factors of Figure 26.8-1")
    sheet.note("The site is taken to be on the upper half of the {feature}, or near its crest.", feature=feature)
    if H / L_h > 0.5:
        L_h = sheet.solve(STEEP, H=H)
    K_1 = sheet.solve(SHAPE, k=shapes[wind.exposure], H=H, L_h=L_h)
    K_2 = sheet.solve(DISTANCE, x=x, mu=mu if downwind else _UPWIND_MU, L_h=L_h)
    K_3 = sheet.solve(HEIGHT, gamma_t=gamma, z=z, L_h=L_h)
    return sheet.solve(TOPOGRAPHY, K_1=K_1, K_2=K_2, K_3=K_3)
