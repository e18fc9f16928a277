"""The moment at which a member buckles laterally by analysis, which each edition then puts on its own curve.

The standards' equations are those of one length between two braces, with approximate factors for the moment diagram and
the height of the load. They can overstate the strength of a continuous beam or of one with a free tip.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import cos, inf, radians, sin

from checks.analysis.lateral_buckling import BucklingModel, Flange, Restraint, Rigidities
from checks.codes.members.bending import Bending
from checks.codes.members.member import Member
from checks.sheet import Equation, Sheet
from materials.evidence import MECHANICS
from materials.shapes.section import Section
from materials.units import MOMENT

TITLE = "Lateral buckling by analysis"
SLENDERNESS = Equation("lam = pi*sqrt(E*S_xc/M_e)", "Slenderness", evidence=MECHANICS)
_RIGID = 1e6
MESH_ALLOWANCE = 0.998  # Finite elements are slightly too stiff, so their moment is taken times this.
SAME = 1.0008  # A slenderness within this ratio of the standard's differs from it only by that allowance.


def may_buckle(section: Section, free_tip: bool, axis: str = "x") -> bool:
    """Whether bending about that axis calls for the analysis. A tube needs it only if it has a free tip."""
    major, minor = section.axis(axis).I, section.other_axis(axis).I
    if section.is_principal and section.is_stiff_in_twist and major < minor * (1 + 1e-3):
        return False
    return free_tip or section.is_solid or not section.is_stiff_in_twist


def rigidities(section: Section, E: float, axis: str = "x", held_sideways: bool = False) -> Rigidities:
    """For moments about x or y. G is 3E/8, as in the 0.038 of F.4, and not the metal's rounded value."""
    I, I_lateral = section.axis(axis).I, section.other_axis(axis).I
    GJ, EC_w = 3 / 8 * E * section.J, E * section.Cw
    if section.is_principal:
        # Bent about its minor axis, a beam cannot buckle sideways, but it can still roll over.
        return Rigidities(E * I_lateral * (_RIGID if I_lateral > I * (1 + 1e-3) else 1), GJ, EC_w, section.beta(axis))
    # Such a section also bends in the plane of its loads as it buckles, which lessens its stiffness sideways.
    skew, theta = section.Ixy / I * held_sideways, radians(section.principal.turned_by)
    M_x, M_y = (1, skew) if axis == "x" else (skew, 1)
    beta = (M_x * cos(theta) - M_y * sin(theta)) * section.principal.beta("x")
    beta += (M_x * sin(theta) + M_y * cos(theta)) * section.principal.beta("y")
    return Rigidities(E * (I_lateral - section.Ixy**2 / I), GJ, EC_w, beta, skew, E * I)


def face_heights(section: Section, axis: str = "x") -> dict[int, float]:
    """Above the shear center: the face that a positive moment compresses (1), the other (-1), and the centroid (0)."""
    about = section.axis(axis)
    center = about.height(section.shear_centre)
    return {1: about.c_positive - center, -1: -about.c_negative - center, 0: -center}


def buckling_at(member: Member, M_e: float, axis: str = "x") -> Member:
    """The member, known to buckle under that moment about x or y."""
    if M_e == inf:
        return member
    moments = {axis: MESH_ALLOWANCE * M_e}
    if not member.section.is_principal:
        theta = radians(member.section.principal.turned_by)
        moments["w"] = moments[axis] * abs(cos(theta) if axis == "x" else sin(theta))
    return replace(member, elastic_moments=(*member.elastic_moments, *moments.items()))


def _arm(member: Member, heights: dict[int, float], sense: int) -> float:
    """Of a load that points to -y (1) or +y (-1): its distance from the shear center, positive if it points there."""
    if member.load_position in ("none", "shear_center"):
        return 0.0
    if member.load_position == "toward":
        return abs(heights[member.load_face or sense])
    return -max(heights[member.load_face or -sense] * (member.load_face or -sense), 0)


def diagram_factor(
    member: Member, stations: Sequence[float], moments: Sequence[float], restraint: Restraint, axis: str = "x"
) -> float:
    """The factor on a moment diagram at which the member buckles. Its kinks and its slope at a tip are the loads."""
    import numpy as np

    section, heights = member.section, face_heights(member.section, axis)
    shears = np.diff(moments) / np.diff(stations)
    loads = -np.diff(shears, prepend=0, append=0)
    tipping = abs(loads) * np.where(loads > 0, _arm(member, heights, 1), _arm(member, heights, -1))
    # Only a load that stands out from its neighbors needs a finer mesh around it.
    is_force = abs(loads) > 0.2 * abs(loads[1:-1]).sum()
    is_force[[0, -1]] = True
    is_braced = bool(restraint.flanges) or not set(restraint.held) <= set(restraint.nodes)
    model = BucklingModel(
        rigidities(section, member.metal.E, axis, is_braced), restraint, stations, np.array(stations)[is_force].tolist()
    )
    shares = np.gradient(np.array(stations, float))
    spread = np.interp(model.x, stations, tipping * ~is_force / shares) * model.dx
    spread[-is_force.sum() :] = tipping[is_force]
    return model.factor(model.work(np.interp(model.x, stations, moments), spread))


def with_elastic_moment(
    member: Member,
    stations: Sequence[float],
    moments: Sequence[float],
    free: tuple[bool, bool] = (False, False),
    braces: Sequence[float] = (),
    axis: str = "x",
    flanges: Sequence[Flange] = (),
) -> Member:
    """The member, with the moment at which that diagram buckles it. The diagram is straight between its stations.

    Its ends are held against sway and twist, as are `braces`. If one end is `free`, the other is built in.
    """
    peak = max(map(abs, moments))
    if not (peak and may_buckle(member.section, any(free), axis)):
        return member
    ends = stations[0], stations[-1]
    held = [x for x, is_free in zip(ends, free, strict=True) if not is_free]
    restraint = Restraint(ends, (*held, *braces), held if any(free) else (), flanges)
    return buckling_at(member, peak * diagram_factor(member, stations, moments, restraint, axis), axis)


def elastic_moment(member: Member, bending: Bending) -> float | None:
    return min((M_e for label, M_e in member.elastic_moments if label == bending.label), default=None)


def slenderness_by_analysis(member: Member, bending: Bending) -> float:
    """Zero where there was no analysis. It prints nothing."""
    M_e = elastic_moment(member, bending)
    return SLENDERNESS.evaluate({"E": member.metal.E, "S_xc": bending.S_c, "M_e": M_e}) if M_e else 0.0


def rolling_moment(member: Member, bending: Bending) -> float | None:
    """About the minor axis: the elastic moment, if the member twists over before it is fully plastic."""
    M_e = elastic_moment(member, bending)
    return M_e if M_e and M_e < member.metal.F_cy * bending.axis.Z else None


def state_analysis(sheet: Sheet, member: Member, bending: Bending) -> dict[str, float]:
    """Begins the limit state, and returns the values that `SLENDERNESS` takes."""
    M_e = elastic_moment(member, bending) or inf
    sheet.value(f"Me{bending.label}_analysis", M_e, MOMENT)
    sheet.say(
        "An elastic buckling analysis, with each load at its own height, gives {M_e=}. That is less than the "
        "standard's equations imply, so it is put on the same strength curve. This is a rational analysis, and is no "
        "provision of the standard.",
        M_e=M_e,
    )
    return {"E": member.metal.E, "S_xc": bending.S_c, "M_e": M_e}
