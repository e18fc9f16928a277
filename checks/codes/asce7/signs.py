"""Wind on solid signs and freestanding walls, and on open signs and single-plane frames."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from checks.codes.asce7.coefficients import in_place_of
from checks.codes.asce7.standard import at_most, equation, interpolate, length, pressure, rests_on, wind_equation
from checks.codes.asce7.velocity import Velocity, Wind, velocity_pressure
from checks.sheet import Prose, Sheet
from materials.evidence import CONFIRMED, SINGLE, UNCONFIRMED
from materials.units import FORCE, Quantity

MOST_OPEN_SOLIDITY = 0.7  # A panel with more of it solid is a solid sign.

# Figure 29.3-1, cases A and B: a row for each s/h, and a column for each B/s.
_ASPECTS = (0.05, 0.1, 0.2, 0.5, 1, 2, 4, 5, 10, 20, 30, 45)
_CASES_A_AND_B = {
    0.16: (1.95, 1.90, 1.85, 1.85, 1.80, 1.80, 1.85, 1.85, 1.85, 1.90, 1.90, 1.95),
    0.2: (1.95, 1.90, 1.85, 1.80, 1.80, 1.80, 1.80, 1.80, 1.85, 1.90, 1.90, 1.95),
    0.3: (1.95, 1.90, 1.85, 1.80, 1.80, 1.80, 1.80, 1.80, 1.80, 1.85, 1.85, 1.85),
    0.5: (1.95, 1.85, 1.80, 1.75, 1.75, 1.70, 1.70, 1.70, 1.70, 1.70, 1.70, 1.75),
    0.7: (1.90, 1.85, 1.75, 1.70, 1.65, 1.60, 1.60, 1.55, 1.55, 1.55, 1.55, 1.55),
    0.9: (1.85, 1.75, 1.70, 1.60, 1.55, 1.50, 1.45, 1.45, 1.40, 1.40, 1.40, 1.40),
    1.0: (1.80, 1.70, 1.65, 1.55, 1.45, 1.40, 1.35, 1.35, 1.30, 1.30, 1.30, 1.30),
}
# Case C: a row for each region, in multiples of s from the windward end. A short row lacks its first columns.
_OBLIQUE_ASPECTS = (2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 45)
_CASE_C = {
    (0, 1): (2.25, 2.60, 2.90, 3.10, 3.30, 3.40, 3.55, 3.65, 3.75, 4.00, 4.30),
    (1, 2): (1.50, 1.70, 1.90, 2.00, 2.15, 2.25, 2.30, 2.35, 2.45, 2.60, 2.55),
    (2, 3): (1.15, 1.30, 1.45, 1.55, 1.65, 1.70, 1.75, 1.85, 2.00, 1.95),
    (3, 4): (1.10, 1.05, 1.05, 1.05, 1.05, 1.00, 0.95, 1.50, 1.85),
    (4, 5): (1.05, 1.05, 1.05, 1.05, 1.00, 0.95, 1.35, 1.85),
    (5, 10): (1.05, 1.05, 1.05, 1.00, 0.95, 0.90, 1.10),
    (10, inf): (0.55, 0.55),
}
# Figure 29.4-2, for each band of solidity: flat-sided members, thin round ones, and thick round ones.
_OPEN = ((2.0, 1.2, 0.8), (1.8, 1.3, 0.9), (1.6, 1.5, 1.1))

ASPECT, CLEARANCE = equation("B/s = B/s", "Aspect ratio"), equation("s/h = s/h", "Clearance ratio")
GROSS_AREA = equation("A_s = B*s", "Gross area")
POROUS = equation("k_o = 1 - (1 - epsilon)**1.5", "Reduction for openings", "29.3", CONFIRMED)
NEAR_GROUND = equation("k_g = 1.8 - s/h", "Reduction near the ground", "29.3", SINGLE)
REDUCED = equation("C_f = k_o*C_fo", "Force coefficient", "29.3", CONFIRMED)
ON_SOLID = wind_equation("p = q_h*K_d*G*C_f", "Pressure on the face", "29.3", CONFIRMED)
SOLID_FORCE = equation("F = max(p, 16 psf)*A_s", "Force, with the minimum", "29.3", SINGLE)
OFFSET = equation("e = 0.2*B", "Offset in case B", "29.3", CONFIRMED)
CENTER = equation("z_F = h - s/2", "Height of the force", "29.3", CONFIRMED)
RAISED_CENTER = equation("z_F = h - s/2 + 0.05*h", "Height of the force on a wall", "29.3", CONFIRMED)
ROUNDNESS = wind_equation("k_D = D/1 ft*sqrt(q_z*K_d/1 psf)", "Flow around a round member", "29.4", CONFIRMED)
ON_OPEN = wind_equation("p = q_z*K_d*G*C_f", "Pressure on the members", "29.4", CONFIRMED)
OPEN_FORCE = equation("F = max(p, 16 psf)*A_f", "Force, with the minimum", "29.4", SINGLE)


@dataclass(frozen=True)
class Sign:
    """A panel `B` wide and `s` high, with its top at `h`. `area` replaces B times s for a panel of another shape."""

    h: float
    B: float
    s: float
    solidity: float = 1.0
    area: float | None = None
    return_wall: float = 0.0  # The length of one that meets each end.


class Region(NamedTuple):
    """Of case C, measured from the windward end, which may be either."""

    start: float
    end: float
    C_f: float
    p: float


class SignLoads(NamedTuple):
    """At strength level. `F` and `p` are of cases A and B, with the minimum. Offsets are from the center."""

    velocity: Velocity
    C_f: float
    p: float
    F: float
    z_F: float
    e: float
    regions: tuple[Region, ...] = ()
    F_C: float = 0.0
    e_C: float = 0.0


def sign_loads(sheet: Sheet, wind: Wind, sign: Sign, entered: float | None = None) -> SignLoads:
    """`entered` replaces the force coefficient of cases A and B."""
    h, B, s = sign.h, sign.B, sign.s
    velocity = velocity_pressure(sheet, wind, h, "the top of the sign")
    known = {"q_h": velocity.q, "K_d": wind.K_d, "G": wind.G}
    with sheet.part("Cases A and B: wind on the whole face", "29.3"):
        aspect, clearance = sheet.solve(ASPECT, B=B, s=s), sheet.solve(CLEARANCE, s=s, h=h)
        by_row = [interpolate(aspect, _ASPECTS, row) for row in _CASES_A_AND_B.values()]
        C_f, k_o = interpolate(clearance, list(_CASES_A_AND_B), by_row), 1.0
        sheet.say("Figure 29.3-1 gives {C_f=}, by interpolation.", C_f=C_f)
        if sign.solidity < 1:
            k_o = sheet.solve(POROUS, epsilon=sign.solidity)
            C_f = sheet.solve(REDUCED, k_o=k_o, C_fo=C_f)
        C_f = in_place_of(sheet, "C_f", C_f, entered)
        A_s = sign.area or sheet.solve(GROSS_AREA, B=B, s=s)
        F = sheet.solve(SOLID_FORCE, p=sheet.solve(ON_SOLID[wind.standard], C_f=C_f, **known), A_s=A_s)
        z_F = sheet.solve(RAISED_CENTER if at_most(1, clearance) else CENTER, h=h, s=s)
        sheet.say("In case A the force acts at the middle of the width. In case B it acts toward either end:")
        loads = SignLoads(velocity, C_f, F / A_s, F, z_F, sheet.solve(OFFSET, B=B))
    sheet.not_checked("Wind on the posts, and vortex shedding.")
    if not at_most(2, aspect):
        return loads
    with sheet.part("Case C: oblique wind on a long face", "29.3"):
        regions = []
        for start, end, C_f in _oblique_regions(sheet, sign, k_o):
            with sheet.unprinted():
                regions.append(Region(start, end, C_f, sheet.solve(ON_SOLID[wind.standard], C_f=C_f, **known)))
        forces = [region.p * (region.end - region.start) * s for region in regions]
        F_C = sum(forces)
        e_C = B / 2 - sum(force * (at.start + at.end) / 2 for force, at in zip(forces, regions, strict=True)) / F_C
        sheet.say("Each region is measured from the windward end, which may be either, and takes its own coefficient:")
        sheet.table(
            ["From", "To", Prose("$C_f$"), "Pressure", "Force"],
            [
                [length(region.start), length(region.end), region.C_f, pressure(region.p), Quantity(force, FORCE)]
                for region, force in zip(regions, forces, strict=True)
            ],
        )
        sheet.say("They add up to {F_C=}, at {e_C=} from the center.", F_C=Quantity(F_C, FORCE), e_C=length(e_C))
    return loads._replace(regions=tuple(regions), F_C=F_C, e_C=e_C)


def _oblique_regions(sheet: Sheet, sign: Sign, k_o: float) -> list[tuple[float, float, float]]:
    aspect, factor, regions = sign.B / sign.s, k_o, []
    if sign.s / sign.h > 0.8:
        factor *= sheet.solve(NEAR_GROUND, s=sign.s, h=sign.h)
    for (start, end), row in _CASE_C.items():
        if at_most(aspect, start):
            break
        columns = _OBLIQUE_ASPECTS[-len(row) :]
        if not at_most(columns[0], aspect):
            sheet.relies_on(UNCONFIRMED, "Figure 29.3-1 (a region that only the next column has)")
        C_f = factor * interpolate(aspect, columns, row)
        if start == 0 and at_most(5, aspect) and at_most(0.3, sign.return_wall / sign.s):
            relief = interpolate(sign.return_wall / sign.s, (0.3, 1, 2), (0.90, 0.75, 0.60))
            rests_on(sheet, SINGLE, "the reduction at a return wall")
            sheet.say("A return wall at each end multiplies the first region by {k_r=}.", k_r=relief)
            C_f *= relief
        regions.append((start * sign.s, min(end * sign.s, sign.B), C_f))
    return regions


class OpenFrameLoads(NamedTuple):
    """At strength level, with the minimum. `p` acts on the solid area."""

    velocity: Velocity
    C_f: float
    p: float
    F: float


def open_frame_loads(
    sheet: Sheet,
    wind: Wind,
    z: float,
    A_f: float,
    solidity: float,
    diameter: float | None = None,
    entered: float | None = None,
) -> OpenFrameLoads:
    """`A_f` is the solid area, with its centroid at `z`. With no `diameter` the members are flat-sided."""
    velocity = velocity_pressure(sheet, wind, z, "the centroid of the solid area", "z")
    known, column, members = {"q_z": velocity.q, "K_d": wind.K_d}, 0, "flat-sided members"
    with sheet.part("Force on the frame", "29.4"):
        if diameter:
            thin = at_most(sheet.solve(ROUNDNESS[wind.standard], D=diameter, **known), 2.5)
            column, members = (1, "round members, at 2.5 or less") if thin else (2, "round members, above 2.5")
        C_f = _OPEN[at_most(0.1, solidity) + at_most(0.3, solidity)][column]
        sheet.say(
            "For {members}, with {share} of the outline solid, Figure 29.4-2 gives {C_f=}.",
            members=members,
            share=f"{solidity:.1%}",
            C_f=C_f,
        )
        C_f = in_place_of(sheet, "C_f", C_f, entered)
        F = sheet.solve(OPEN_FORCE, p=sheet.solve(ON_OPEN[wind.standard], G=wind.G, C_f=C_f, **known), A_f=A_f)
    sheet.not_checked("Ice on the members, and frames in more than one plane.")
    return OpenFrameLoads(velocity, C_f, F / A_f, F)
