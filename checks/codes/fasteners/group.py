"""Writes out how a group shares its loads among its fasteners."""

from collections.abc import Callable, Sequence
from math import dist, hypot, inf
from typing import NamedTuple

from checks.analysis.fastener_group import FastenerForce, GroupLoads, Pattern, at_centroid, denoised
from checks.codes.fasteners.common import Demand
from checks.codes.fasteners.flanges import OWN_RULE, strip_moment
from checks.codes.fasteners.provisions import Case, attempt
from checks.sheet import Equation, Prose, Sheet
from materials.shapes.geometry import Point
from materials.units import AREA, FORCE, LENGTH, MOMENT, Dimension, Quantity

_SUMS = dict.fromkeys(("I_x", "I_y", "I_xy", "J"), AREA)  # A fastener counts as a unit, and not as an area.
_DIMS = _SUMS | dict.fromkeys(("w_x", "w_y"), Dimension("a force per length", 1, -1, "", ("kip/in", "N/mm")))
POLAR = Equation("J = I_x + I_y", "Polar moment", dims=_SUMS)
TORSION = Equation("T_c = T + V_y*e_x - V_x*e_y", "Moment in the plane")
MOMENT_X = Equation("M_xc = M_x - P*e_y + V_y*e_z", "Moment about x")
MOMENT_Y = Equation("M_yc = M_y - P*e_x + V_x*e_z", "Moment about y")
SHEAR_X = Equation("R_x = V_x/n - T_c*y/J", "Along x", dims=_SUMS)
SHEAR_Y = Equation("R_y = V_y/n + T_c*x/J", "Along y", dims=_SUMS)
RESULTANT = Equation("V_r = sqrt(R_x**2 + R_y**2)", "Shear on the fastener")
EQUAL_SHEAR = Equation("V_r = sqrt(V_x**2 + V_y**2)/n", "Shear on each fastener")
EQUAL_TENSION = Equation("P_r = P/n", "Tension on each fastener")
TENSION = Equation("P_r = P/n + w_x*x + w_y*y", "Tension on the fastener", dims=_DIMS)
GRADIENTS = (
    Equation("w_x = (M_xc*I_xy - M_yc*I_x)/(I_x*I_y - I_xy**2)", "Tension gained along x", dims=_DIMS),
    Equation("w_y = (M_yc*I_xy - M_xc*I_y)/(I_x*I_y - I_xy**2)", "Tension gained along y", dims=_DIMS),
)
GRADIENTS_IN_LINE = (
    Equation("w_x = -M_yc/J", "Tension gained along x", dims=_DIMS),
    Equation("w_y = -M_xc/J", "Tension gained along y", dims=_DIMS),
)
HEEL = Equation("P_h = 1.5*(M_xh/d_y + M_yh/d_x)/n", "Tension from bearing on the edge")
ACROSS_SLOTS = Equation("V_r = V/n + T_c*e/J_s", "Shear on the fastener", dims={"J_s": AREA})


class Group(NamedTuple):
    pattern: Pattern
    loads: GroupLoads
    forces: Sequence[FastenerForce]
    end_distance: float
    side_distance: float
    heel: Point = (0.0, 0.0)  # The moments about x and y that a single line resists by bearing on the plate's edge.
    across_slots: Point | None = None  # The only direction in which the fasteners can push.

    @property
    def heel_terms(self) -> dict[str, float]:
        M_x, M_y = map(abs, self.heel)
        return {"M_xh": M_x, "M_yh": M_y, "d_x": self.end_distance, "d_y": self.side_distance, "n": len(self.forces)}

    @property
    def demands(self) -> list[Demand]:
        return [Demand(force.V, max(force.P, 0.0)) for force in self.forces]

    @property
    def bearing_distance(self) -> float:
        """The least edge distance in any direction in which a fastener pushes."""
        along_x, along_y = any(force.V_x for force in self.forces), any(force.V_y for force in self.forces)
        if along_x == along_y:
            return min(self.end_distance, self.side_distance)
        return self.end_distance if along_x else self.side_distance


def state_group(sheet: Sheet, group: Group, noun: str) -> None:
    loads = group.loads
    sheet.given(
        "The group has {count} {noun}. Part 1 ends {d_x} beyond them on the left and {d_y} above and below them, "
        "and runs on to the right.",
        count=str(len(group.forces)),
        noun=noun + "s" * (len(group.forces) > 1),
        d_x=group.end_distance,
        d_y=group.side_distance,
    )
    named = {name: getattr(loads, name) for name in ("V_x", "V_y", "P", "T", "M_x", "M_y") if getattr(loads, name)}
    if named:
        template = (
            "Required strengths: " + ", ".join(f"{{{name}=}}" for name in named) + ". The forces act at {x=}, {y=}"
        )
        template += ", and {e_z=} from the plane of the joint." if loads.z else "."
        sheet.given(template, x=loads.at[0], y=loads.at[1], e_z=loads.z, **named)
    sheet.required("The force on each {noun}, and whether the joint is strong enough.", noun=noun)


def share_loads(sheet: Sheet, group: Group, draw: Callable[[], str]) -> None:
    pattern, central, demands = group.pattern, at_centroid(group.pattern, group.loads), group.demands
    with sheet.part("Forces on the fasteners", loaded=any(map(any, demands))):
        sheet.say(
            "By the elastic method, a rigid plate turns about the centroid of {n=} equal fasteners.", n=len(demands)
        )
        if central.T or central.M_x or central.M_y:
            _move_to_centroid(sheet, group, central)
        _greatest_shear(sheet, group, central)
        _greatest_tension(sheet, group, central)
        if not sheet.is_abridged:
            sheet.figure(draw, "Each fastener's share of the load: its shear as an arrow, and its tension as a ring.")
        _tabulate(sheet, group)
    sheet.value("centroid_x", pattern.centroid[0], LENGTH)
    sheet.value("centroid_y", pattern.centroid[1], LENGTH)
    sheet.value("polar_moment", pattern.J, AREA)
    sheet.value("T_centroid", central.T, MOMENT)
    sheet.value("V_max", max(demand.shear for demand in demands), FORCE)
    sheet.value("P_max", max(demand.tension for demand in demands), FORCE)


def _move_to_centroid(sheet: Sheet, group: Group, central: GroupLoads) -> None:
    pattern, loads = group.pattern, group.loads
    e_x, e_y = pattern.offset(loads.at)
    sheet.say(
        "The centroid is at {x_c=}, {y_c=}, and from it the load is at {e_x=}, {e_y=}. "
        "Measured from it, Σy² is {I_x=}, Σx² is {I_y=} and Σxy is {I_xy=}.",
        x_c=pattern.centroid[0],
        y_c=pattern.centroid[1],
        e_x=e_x,
        e_y=e_y,
        **{name: Quantity(getattr(pattern, name), AREA) for name in ("I_x", "I_y", "I_xy")},
    )
    sheet.solve(POLAR, I_x=pattern.I_x, I_y=pattern.I_y)
    values = {name: getattr(loads, name) for name in ("V_x", "V_y", "P", "T", "M_x", "M_y")}
    for equation, moment in ((TORSION, central.T), (MOMENT_X, central.M_x), (MOMENT_Y, central.M_y)):
        if moment:
            sheet.solve(equation, e_x=e_x, e_y=e_y, e_z=loads.z, **values)


def _locate(sheet: Sheet, group: Group, what: str, sizes: list[float]) -> dict[str, float]:
    index = sizes.index(max(sizes))
    x, y = group.pattern.offset(group.pattern.points[index])
    sheet.say(
        "The {what} is greatest at fastener {at}: {x=}, {y=} from the centroid.", what=what, at=str(index + 1), x=x, y=y
    )
    return {"x": x, "y": y, "n": len(sizes)}


def _greatest_shear(sheet: Sheet, group: Group, central: GroupLoads) -> None:
    values = {"V_x": central.V_x, "V_y": central.V_y, "T_c": central.T, "J": group.pattern.J}
    if central.T and group.across_slots:
        (u, v), place = group.across_slots, _locate(sheet, group, "shear", [force.V for force in group.forces])
        sheet.say(
            "Each fastener pushes only across its slot. Its arm $e$ is measured along the slots, and $J_s$ is Σe²."
        )
        J_s = sum((x * v - y * u) ** 2 for x, y in map(group.pattern.offset, group.pattern.points))
        V, e = abs(central.V_x * u + central.V_y * v), abs(place["x"] * v - place["y"] * u)
        sheet.solve(ACROSS_SLOTS, V=V, n=place["n"], T_c=abs(central.T), e=e, J_s=J_s)
    elif central.T:
        values |= _locate(sheet, group, "shear", [force.V for force in group.forces])
        sheet.solve(RESULTANT, R_x=sheet.solve(SHEAR_X, **values), R_y=sheet.solve(SHEAR_Y, **values))
    elif central.V_x or central.V_y:
        sheet.solve(EQUAL_SHEAR, n=len(group.forces), **values)


def _greatest_tension(sheet: Sheet, group: Group, central: GroupLoads) -> None:
    pattern = group.pattern
    if any(group.heel):
        sheet.note(
            "On one line, the fasteners have no lever arm for a moment about it. The plate bears on its support, "
            "with a triangular pressure from the line to its edge, and the fasteners hold it down."
        )
        sheet.say("Each fastener takes this, on top of any other tension:")
        sheet.solve(HEEL, **group.heel_terms)
    if denoised(central.M_x - group.heel[0]) or denoised(central.M_y - group.heel[1]):
        sheet.note(
            "Out of its plane the group bends about its centroid. Where that compresses a fastener, the parts press "
            "on each other in its place."
        )
        sums = {name: getattr(pattern, name) for name in _SUMS}
        equations = GRADIENTS_IN_LINE if pattern.in_line else GRADIENTS
        w_x, w_y = (sheet.solve(equation, M_xc=central.M_x, M_yc=central.M_y, **sums) for equation in equations)
        place = _locate(sheet, group, "tension", [force.P for force in group.forces])
        sheet.solve(TENSION, P=central.P, w_x=w_x, w_y=w_y, **place)
    elif central.P:
        sheet.solve(EQUAL_TENSION, P=central.P, n=len(group.forces))


def check_heel(sheet: Sheet, group: Group, case: Case, hole: float) -> None:
    """The plate carries the whole moment about a single line of fasteners, through their holes."""
    if not any(group.heel):
        return
    points, (M_x, M_y) = group.pattern.points, group.heel
    edge = min(group.end_distance if M_x else inf, group.side_distance if M_y else inf)
    width = dist(min(points), max(points)) + 2 * edge - len(points) * hole
    with (
        sheet.action("heel", "Plate about the line of fasteners", OWN_RULE, "M", MOMENT, hypot(M_x, M_y)),
        attempt(sheet, "bending", "Bending at the holes", OWN_RULE),
    ):
        sheet.say("Between its edges and less its holes, the plate has {b_f=}.", b_f=width)
        sheet.limit_state("bending", strip_moment(sheet, case, width), None)


def _tabulate(sheet: Sheet, group: Group) -> None:
    rows = [
        {"x": Quantity(x, LENGTH), "y": Quantity(y, LENGTH)}
        | {name: Quantity(getattr(force, name), FORCE) for name in ("V_x", "V_y", "V", "P")}
        for (x, y), force in zip(group.pattern.points, group.forces, strict=True)
    ]
    sheet.table(
        ("No.", *(Prose(f"${name}$") for name in rows[0])),
        [(str(number), *row.values()) for number, row in enumerate(rows, 1)],
    )
    sheet.data["fasteners"] = [
        {name.replace("_", ""): sheet.units.to_coherent(*quantity) for name, quantity in row.items()} for row in rows
    ]
