"""The elastic stress at which a column buckles by twisting, alone or with flexure. The citations are ADM 2020's."""

from math import sqrt

from checks.codes.members.member import Member
from checks.sheet import Equation, Sheet
from materials.evidence import CONFIRMED


def _equation(text: str, label: str, number: str = "") -> Equation:
    return Equation(text, label, clause="E.2.2", number=number, evidence=CONFIRMED)


ABOUT_THE_CENTROID = _equation("F_e = (pi**2*E*C_w/(k_z*L_z)**2 + G*J)/(I_x + I_y)", "Torsional buckling", "E.2-4")
POLAR_RADIUS = _equation("r_o = sqrt(x_o**2 + y_o**2 + (I_x + I_y)/A_g)", "Polar radius")
TWISTING = _equation("F_et = (G*J + pi**2*E*C_w/(k_z*L_z)**2)/(A_g*r_o**2)", "Torsional buckling alone")
FLEXING = _equation("F_ex = pi**2*E/(k*L/r)**2", "Flexural buckling alone")
COUPLING = _equation("H = 1 - (x_o/r_o)**2", "Coupling")
COUPLED = _equation(
    "F_e = (F_ex + F_et)/(2*H)*(1 - sqrt(1 - 4*F_ex*F_et*H/(F_ex + F_et)**2))", "Flexural-torsional buckling", "E.2-5"
)


def torsional_buckling_stress(sheet: Sheet, member: Member) -> float:
    """For a member whose twist is not braced all along."""
    section, metal = member.section.principal, member.metal
    offsets = dict(zip("xy", section.shear_centre, strict=True))
    labels = {axis: section.axis_label(axis) for axis in "xy"}
    names = {"I_x": f"I_{labels['x']}", "I_y": f"I_{labels['y']}"}
    values = {"E": metal.E, "G": metal.G, "J": section.J, "C_w": section.Cw, "A_g": section.A}
    values |= {"I_x": section.x.I, "I_y": section.y.I, "k_z": member.k_z, "L_z": member.L_z}
    apart = [axis for axis in "xy" if abs(offsets[axis]) > 1e-4 * sqrt((section.x.I + section.y.I) / section.A)]
    if not apart:
        return sheet.solve(ABOUT_THE_CENTROID.renamed(**names), **values)
    sheet.say(
        "The shear center is off the centroid by {x_o=} along {x} and {y_o=} along {y}, so twist couples with flexure.",
        x_o=offsets["x"] * ("x" in apart),
        y_o=offsets["y"] * ("y" in apart),
        **labels,
    )
    r_o = sheet.solve(POLAR_RADIUS.renamed(**names), **{f"{a}_o": offsets[a] * (a in apart) for a in "xy"}, **values)
    F_et = sheet.solve(TWISTING, r_o=r_o, **values)
    flexing = {}
    for axis in apart:
        length, label = member.buckling_length(axis), labels[axis]
        if length["L"]:
            equation = FLEXING.renamed(F_ex=f"F_e{label}", r=f"r_{label}")
            flexing[axis] = sheet.solve(equation, E=metal.E, r=section.axis(axis).r, **length)
    if not flexing:
        sheet.say("That flexure is braced all along, so the member twists alone, at {F_e=}.", F_e=F_et)
        return F_et
    if len(flexing) == 1:
        [(axis, F_ex)] = flexing.items()
        H = sheet.solve(COUPLING.renamed(x_o=f"{axis}_o"), x_o=offsets[axis], r_o=r_o)
        return sheet.solve(COUPLED.renamed(F_ex=f"F_e{labels[axis]}"), F_ex=F_ex, F_et=F_et, H=H)
    F_e = lowest_root(flexing["x"], flexing["y"], F_et, (offsets["x"] / r_o) ** 2, (offsets["y"] / r_o) ** 2)
    sheet.say(
        "All three modes couple. The lowest root of the cubic E.2-6, "
        f"($F_e$ − $F_e{labels['x']}$)($F_e$ − $F_e{labels['y']}$)($F_e$ − $F_et$) "
        f"− $F_e$²($F_e$ − $F_e{labels['y']}$)($x_o$/$r_o$)² − $F_e$²($F_e$ − $F_e{labels['x']}$)($y_o$/$r_o$)² = 0, "
        "is {F_e=}.",
        F_e=F_e,
    )
    return F_e


def lowest_root(F_x: float, F_y: float, F_t: float, x_share: float, y_share: float) -> float:
    """All three roots are real and positive, so Newton's method climbs from zero to the lowest and never past it."""
    cubic = 1 - x_share - y_share
    square = F_x * (y_share - 1) + F_y * (x_share - 1) - F_t
    linear, constant = F_x * F_y + F_t * (F_x + F_y), -F_x * F_y * F_t
    F = 0.0
    for _ in range(20):
        F = F - (((cubic * F + square) * F + linear) * F + constant) / ((3 * cubic * F + 2 * square) * F + linear)
    return F
