"""The check of a weld group under all six forces, at its critical point."""

from collections.abc import Callable
from dataclasses import dataclass
from math import hypot
from typing import NamedTuple

from checks.analysis.weld_groups import DIMS, LINE_FORCE, Loads, WeldPattern
from checks.codes.welds.detailing import detailing
from checks.codes.welds.joint import Weld, WeldedJoint, WeldRules, weld_rules
from checks.codes.welds.parts import check_attached_part
from checks.codes.welds.strength import (
    SHEAR_WITH_TENSION,
    Extent,
    fillet_sizes,
    is_covered,
    part_strength,
    shear_with_tension,
    weld_strengths,
)
from checks.sheet import Action, Equation, Prose, Sheet
from checks.sheet.prose import joined
from materials.shapes.geometry import Point
from materials.units import LENGTH, MOMENT, Quantity

_MOVED = {
    "M_x": Equation("M_x = M_x0 + V_y*e_z - P*e_y", "About x"),
    "M_y": Equation("M_y = M_y0 + V_x*e_z - P*e_x", "About y"),
    "T": Equation("T = T_0 + V_y*e_x - V_x*e_y", "In the plane"),
}
_RESULTANT = Equation("f_r = sqrt(f_x**2 + f_y**2 + f_z**2)", "Resultant", dims=DIMS)
_IN_PLANE = Equation("f_v = sqrt(f_x**2 + f_y**2)", "In the plane", dims=DIMS)
_ABOUT_LINE = Equation(
    "f_z = abs(f_z0) + 4*M/(L_w*S_w)",
    "With the moment about the weld's own line",
    dims=DIMS | {"f_z0": LINE_FORCE, "S_w": LENGTH},
)
_GAIN = Equation("k_w = f_r/f_e", "Increase for transverse load", dims=DIMS)
TRANSVERSE_GAIN = 1.36
NEARLY_TRANSVERSE = 1.3  # What is left of the gain at about 20° from square. The ADM has none for an oblique force.
_LONG_WELD = Equation("f_e = f_r*L/L_we", "On the effective length", dims=DIMS)
_COMBINED = Equation(
    SHEAR_WITH_TENSION.text,
    "Shear with normal force",
    clause=SHEAR_WITH_TENSION.clause,
    dims=dict.fromkeys(("V_r", "V_c", "P_r", "P_c"), LINE_FORCE),
).renamed(V_r="f_v", V_c="f_vc", P_r="f_z", P_c="f_zc")


@dataclass(frozen=True)
class WeldGroup:
    joint: WeldedJoint
    pattern: WeldPattern
    end_loaded: bool = False
    intermittent: bool = False
    member_is_checked: bool = False  # Part 1 is then left to the member's own check.


class Critical(NamedTuple):
    point: Point
    forces: list[float]


def at_centroid(sheet: Sheet, loads: Loads, e_x: float, e_y: float, e_z: float) -> Loads:
    """The same loads, moved from a point that is this far from the centroid."""
    if not (e_x or e_y or e_z):
        return loads
    sheet.say("The loads act at {e_x=}, {e_y=} and {e_z=} from the centroid. About it:", e_x=e_x, e_y=e_y, e_z=e_z)
    terms = {**loads._asdict(), "M_x0": loads.M_x, "M_y0": loads.M_y, "T_0": loads.T}
    return loads._replace(
        **{name: sheet.solve(equation, **terms, e_x=e_x, e_y=e_y, e_z=e_z) for name, equation in _MOVED.items()}
    )


def shears_moved(sheet: Sheet, loads: Loads, e_x: float, e_y: float, why: str) -> Loads:
    """The torque gains the moment of the shears, over the distance between a centroid and a shear center."""
    if not (loads.V_y * e_x or loads.V_x * e_y):
        return loads
    sheet.say("{why} That is apart from the centroid, which changes the torque.", why=why)
    T = sheet.solve(_MOVED["T"], T_0=loads.T, V_x=loads.V_x, V_y=loads.V_y, e_x=e_x, e_y=e_y)
    return loads._replace(T=T if abs(T) > 1e-9 * abs(loads.T) else 0.0)


def check_weld_group(
    sheet: Sheet,
    group: WeldGroup,
    loads: Loads,
    offset: tuple[float, float, float] = (0, 0, 0),
    draw: Callable[[Critical], str] | None = None,
) -> Critical | None:
    """The loads act at `offset` from the welds' centroid. Returns the critical point, if they are loaded."""
    rules, joint, pattern = weld_rules(sheet), group.joint, group.pattern
    shortest = min(pattern.run_lengths())
    with sheet.part("Forces on the welds"):
        _state_properties(sheet, pattern)
        loads = at_centroid(sheet, loads, *offset)
        for name in _MOVED:
            sheet.value(f"centroid_{name.replace('_', '')}", getattr(loads, name), MOMENT)
        about_line = pattern.moment_about_line(loads)
        if about_line and joint.type != "complete_groove":
            sheet.not_covered(
                "bending", "The welds lie on one line, and cannot resist a moment about it. Add a weld off that line."
            )
            loads = Loads()
        critical = _critical(sheet, pattern, loads, _normal_weight(sheet, rules, joint)) if any(loads) else None
        if critical and draw and not sheet.is_abridged:
            sheet.figure(lambda: draw(critical), "The welds and their critical point.")
        f_x, f_y, f_z = critical.forces if critical else (0.0, 0.0, 0.0)
        equation = _RESULTANT if joint.type == "fillet" else _IN_PLANE
        shear = sheet.solve(equation, f_x=f_x, f_y=f_y, f_z=f_z) if critical else 0.0
        if about_line and critical:
            f_z = sheet.solve(_ABOUT_LINE, f_z0=f_z, M=about_line, L_w=pattern.length, S_w=joint.size)
    if joint.type == "fillet":
        _fillets(sheet, rules, group, loads, shear, shortest)
    else:
        shear_with_tension(sheet, *_grooves(sheet, rules, joint, shear, f_z), _COMBINED)
    if joint.type != "complete_groove" and not group.member_is_checked:
        check_attached_part(sheet, rules, joint, pattern, loads)
    detailing(sheet, rules, Weld(joint, shortest, intermittent=group.intermittent))
    sheet.note(
        "The welds are lines in a rigid joint, and their forces are found by the elastic method. They carry "
        "compression too, with no help from contact, and share no load with fasteners."
    )
    return critical


def _state_properties(sheet: Sheet, pattern: WeldPattern) -> None:
    x_c, y_c = pattern.centroid
    properties = {name: Quantity(value, DIMS.get(name, LENGTH)) for name, value in pattern.properties.items()}
    for name, quantity in {**properties, "x_c": Quantity(x_c, LENGTH), "y_c": Quantity(y_c, LENGTH)}.items():
        sheet.value(name.replace("_", ""), *quantity)
    if not sheet.recording:
        return
    if sheet.is_abridged:
        each = joined([Prose(f"{{{name}=}}", **{name: quantity}) for name, quantity in properties.items()])
        sheet.say("As lines, about their centroid at {x_c=} and {y_c=}, they have {each}.", x_c=x_c, y_c=y_c, each=each)
        return
    sheet.say("As lines, about their centroid at {x_c=} and {y_c=}, the welds have:", x_c=x_c, y_c=y_c)
    sheet.table([Prose(f"${name}$") for name in properties], [list(properties.values())])


def _critical(sheet: Sheet, pattern: WeldPattern, loads: Loads, normal_weight: float) -> Critical:
    point = pattern.critical_point(loads, normal_weight)
    terms = pattern.terms(loads, point)
    sheet.say("The critical point is at {x=} and {y=} from the centroid. There, per length of weld:", **terms)
    forces = [sheet.solve(equation, **terms) for equation in pattern.equations]
    for axis, centre, force in zip("xyz", (*pattern.centroid, None), forces, strict=True):
        sheet.value(f"f{axis}", force, LINE_FORCE)
        if centre is not None:
            sheet.value(f"critical_{axis}", centre + terms[axis], LENGTH)
    sheet.value("fr", hypot(*forces), LINE_FORCE)
    return Critical(point, forces)


def _normal_weight(sheet: Sheet, rules: WeldRules, joint: WeldedJoint) -> float:
    """A groove weld may be stronger under normal stress than in shear, which moves its critical point."""
    if joint.type == "fillet":
        return 1.0
    shear, normal = (action.available for action in _grooves(Sheet(sheet.basis), rules, joint, 0, 0))
    return shear / normal if shear and normal else 1.0


def _grooves(sheet: Sheet, rules: WeldRules, joint: WeldedJoint, f_v: float, f_z: float) -> tuple[Action, Action]:
    def resist(load: str, title: str, required: float) -> Action:
        with sheet.action(load, title, rules.clause, "f", LINE_FORCE, required) as action:
            if is_covered(sheet, rules, joint, load):
                weld_strengths(sheet, rules, joint, load, Extent(joint.size, joint.size, per_length=True))
        return action

    return resist("shear", "Shear on the welds", f_v), resist("tension", "Normal force on the welds", f_z)


def _fillets(sheet: Sheet, rules: WeldRules, group: WeldGroup, loads: Loads, f_r: float, shortest: float) -> None:
    joint, pattern = group.joint, group.pattern
    resultant = f_r
    with sheet.part("Effective size", rules.clause):
        S_w, S_we = fillet_sizes(sheet, rules, joint, shortest)
        if shortest < 4 * max(joint.size, joint.other_leg or 0) - 1e-9:
            sheet.note("One weld is shorter than four times its leg. Its reduced size is taken for all of them.")
        longest = pattern.longest_straight if group.end_loaded else 0
        terms = {"L": longest, "S_w": S_w}
        in_plane = loads.V_x or loads.V_y or loads.T
        if group.end_loaded and in_plane and rules.end_loaded_length.evaluate(terms) < longest:
            sheet.say("The longest weld is loaded at its end and counts in part, so every force is raised to match.")
            f_r = sheet.solve(_LONG_WELD, f_r=f_r, L=longest, L_we=sheet.solve(rules.end_loaded_length, **terms))
    with sheet.action("shear", "Resultant on the welds", rules.clause, "f", LINE_FORCE, f_r):
        sheet.say("Whatever its direction, a force on a fillet is shear.")
        k_w = _transverse_gain(sheet, pattern, loads, resultant) if rules.transverse_fillet and resultant else 1.0
        weld_strengths(sheet, rules, joint, "shear", Extent(S_w, S_we, per_length=True), k_w=k_w)
        part_strength(sheet, rules, joint, 2, "shear")


def _transverse_gain(sheet: Sheet, pattern: WeldPattern, loads: Loads, f_r: float) -> float:
    f_e = pattern.greatest_eased(loads, TRANSVERSE_GAIN)
    if f_r < NEARLY_TRANSVERSE * f_e:
        sheet.say("The governing forces do not lie across their welds, so no increase is taken.")
        return 1.0
    sheet.say(
        "The weld metal is 1.36 times as strong across a fillet as along it. With the part of each force that lies "
        "across its weld divided by that, the greatest resultant anywhere is {f_e=}.",
        f_e=Quantity(f_e, LINE_FORCE),
    )
    sheet.note("The forces lie across the fillets. Any small part along them takes no share of the increase of 1.36.")
    return sheet.solve(_GAIN, f_r=f_r, f_e=f_e)
