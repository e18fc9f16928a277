"""11.3: the factors that adjust a reference value to the load and the service."""

from collections.abc import Sequence
from typing import NamedTuple

from checks.analysis.anchor_layout import gaps
from checks.analysis.combinations import CASES, WIND, Terms
from checks.codes.nds.reference import SMALL, bearing_length
from checks.codes.nds.screws import ScrewInWood, Wood, provision
from checks.sheet import Sheet
from materials.evidence import UNCONFIRMED
from materials.shapes.geometry import Point
from materials.units import AREA, NUMBER, Quantity

_SHORT = (*WIND, "E")
# Rain has no factor of its own, and takes that of live load.
DURATION = {"D": 0.9, "L": 1.0, "R": 1.0, "S": 1.15, "Lr": 1.25} | dict.fromkeys(_SHORT, 1.6)
FORMAT = provision("C_F = 3.32*0.65*lam", "Format conversion, resistance and time effect", "11.3.11", UNCONFIRMED)
_TEMPERATURE = {100: (1.0, 1.0), 125: (0.8, 0.7), 150: (0.7, 0.5)}  # Dry, and wet.
SLIP = provision("u = 1 + 270 ksi*D**1.5/sqrt(1 in)*s/2*(1/(E_m*A_m) + 1/(E_s*A_s))", "Slip of a row", "11.3.6")
DECAY = provision("m = u - sqrt(u**2 - 1)", "Decay along a row", "11.3.6")
STIFFNESS = provision("R_EA = min(E_s*A_s/(E_m*A_m), E_m*A_m/(E_s*A_s))", "Ratio of stiffnesses", "11.3.6")
GROUP = provision(
    "C_g = m*(1 - m**(2*n))/(n*((1 + R_EA*m**n)*(1 + m) - 1 + m**(2*n)))*(1 + R_EA)/(1 - m)", "Group action", "11.3.6"
)
ALUMINUM_MODULUS = 10_100.0


def duration_factor(sheet: Sheet, terms: Terms) -> float:
    """C_D, or in LRFD all that takes its place. With no load case it is that of dead load, which is the least."""
    cases = [case for case, _ in terms] or ["D"]
    if not terms:
        sheet.note("No load case was given, so the wood takes the duration of permanent load, which is the least.")
    shortest = max(cases, key=DURATION.__getitem__)
    if sheet.basis.method == "asd":
        load = CASES[shortest].partition(",")[0]
        sheet.say("The load of shortest duration is {load}, so {C_D=}.", load=load, C_D=DURATION[shortest])
        return DURATION[shortest]
    # Wind at half its value only accompanies another load, whose time effect holds.
    leads = any(case in _SHORT and abs(factor) >= 1 for case, factor in terms)
    lam = 1.0 if leads else 0.6 if shortest == "D" else 0.8
    if "L" in cases and not leads:
        sheet.note("The live load is from occupancy, and not from storage, whose time effect factor is less.")
    return sheet.solve(FORMAT, lam=lam)


def temperature_factor(wood: Wood) -> float:
    return _TEMPERATURE[wood.temperature][wood.moisture == "wet"]


def moisture_factor(joint: ScrewInWood, points: Sequence[Point], lateral: bool) -> float:
    """Wood that dries after it is fastened shrinks across its grain, and a plate with two rows then splits it."""
    wood = joint.wood
    if wood.moisture == "wet":
        return 0.7
    if wood.moisture == "dry" or not lateral:
        return 1.0
    if joint.screw.D < SMALL:
        return 0.7
    across = {"x": (1,), "y": (0,), "z": (0, 1)}[wood.grain]
    return 0.4 if any(gaps(point[axis] for point in points) for axis in across) else 1.0


class Row(NamedTuple):
    """The longest row of screws along one axis, and how many lie side by side."""

    n: int
    s: float
    rows: int


def row_along(points: Sequence[Point], axis: int) -> Row:
    """Staggered screws count as one row, which is safe."""
    spacings = gaps(point[axis] for point in points)
    return Row(len(spacings) + 1, max(spacings, default=0.0), len(gaps(point[1 - axis] for point in points)) + 1)


def group_factor(sheet: Sheet, joint: ScrewInWood, row: Row) -> float:
    D, wood = joint.screw.D, joint.wood
    if D < SMALL or row.n < 2:
        return 1.0
    A_m = wood.area / row.rows if wood.area else 3 * D * bearing_length(joint)
    terms = {"E_m": wood.E, "A_m": A_m, "E_s": ALUMINUM_MODULUS, "A_s": 3 * D * joint.t_s}
    sheet.say(
        "A row of {n=} screws at {s=} has {A_m=} of wood with {E_m=}, and {A_s=} of plate. {strips} three diameters "
        "wide, which is the least that the edge distances allow.",
        n=Quantity(row.n, NUMBER),
        s=row.s,
        A_m=Quantity(A_m, AREA),
        E_m=wood.E,
        A_s=terms["A_s"],
        strips="The plate's strip is" if wood.area else "Both strips are",
    )
    m = sheet.solve(DECAY, u=sheet.solve(SLIP, D=D, s=row.s, **terms))
    return min(sheet.solve(GROUP, m=m, n=row.n, R_EA=sheet.solve(STIFFNESS, **terms)), 1.0)
