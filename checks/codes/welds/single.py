"""The check of one weld, or of several equal ones, under shear and tension."""

from checks.analysis.weld_groups import Circle, Line, Loads, WeldPattern
from checks.codes.fasteners.common import tension_with_shear
from checks.codes.welds.detailing import detailing
from checks.codes.welds.joint import Weld, WeldRules, weld_rules
from checks.codes.welds.parts import check_base
from checks.codes.welds.strength import (
    Extent,
    fillet_sizes,
    is_covered,
    part_strength,
    shear_with_tension,
    weld_strengths,
)
from checks.sheet import Equation, Sheet
from materials.units import AREA, FORCE, LENGTH

_ALONG = Equation("A_BM = N*S*L_we", "Base metal's area", dims={"S": LENGTH}).renamed(S="S_w")
_THROAT = _ALONG.cited("", _ALONG.evidence, label="Weld's area").renamed(A_BM="A_we", S="S_we")
_ROUND = Equation("A_BM = N*pi*D**2/4", "Area")
_SLOT = Equation("A_BM = N*((L - b)*b + pi*b**2/4)", "Area, with round ends")
_AROUND = {
    "plug": Equation("L = N*pi*D", "Around the plug"),
    "slot": Equation("L = N*(2*(L_s - D) + pi*D)", "Around the slot"),
    "stud": Equation("L = N*pi*D", "Around the stud"),
}
_YIELDING = {
    "shear": Equation("R_n = F_sy*t*L", "Shear yielding", clause="Rational analysis"),
    "tension": Equation("R_n = F_ty*t*L", "Tensile yielding", clause="Rational analysis"),
}


def check_weld(sheet: Sheet, weld: Weld, V_r: float, P_r: float) -> None:
    rules, joint, actions = weld_rules(sheet), weld.joint, []
    transverse = weld.direction == "transverse"
    if transverse and not rules.transverse_fillet:
        sheet.note("No increase is known in {edition} for a transverse load.", edition=sheet.basis.edition.short)
    for load, symbol, required in (("shear", "V", V_r), ("tension", "P", P_r)):
        with sheet.action(load, load.capitalize(), rules.clause, symbol, FORCE, required) as action:
            actions.append(action)
            if not is_covered(sheet, rules, joint, load):
                continue
            if joint.type == "fillet":
                _fillet(sheet, rules, weld, load, transverse)
            else:
                weld_strengths(sheet, rules, joint, load, _areas(sheet, rules, weld))
            _parts(sheet, rules, weld, load)
    shear, tension = actions
    if joint.type == "stud":
        tension_with_shear(sheet, shear, tension)
    else:
        shear_with_tension(sheet, shear, tension)
    detailing(sheet, rules, weld)


def check_base_under(sheet: Sheet, weld: Weld, P_r: float, support_distance: float | None) -> None:
    """A tee bends its base. Other joints are checked for that only if the engineer gives the supports."""
    joint = weld.joint
    if support_distance is None and not (joint.type == "fillet" and joint.edge == "none"):
        if P_r:
            sheet.note("Part 2 is taken to be supported at the welds, so that the tension does not bend it.")
        return
    line = Line((0, 0), (weld.length, 0)) if weld.length else Circle((0, 0), joint.size)
    # Each face of a lone plate is one side of a span, so half of the force goes each way.
    sides = 2 if weld.length else 1
    check_base(sheet, joint, WeldPattern((line,)), Loads(P=P_r / weld.count / sides), support_distance)


def _fillet(sheet: Sheet, rules: WeldRules, weld: Weld, load: str, transverse: bool) -> None:
    joint, L_we = weld.joint, weld.length
    N = weld.count * (2 if weld.both_sides else 1)
    if load == "tension":
        sheet.say("Whatever its direction, a force on a fillet is shear on the throat and on the fusion faces.")
    S_w, S_we = fillet_sizes(sheet, rules, joint, weld.length)
    if load == "shear":
        if weld.direction == "end_loaded":
            L_we = sheet.solve(rules.end_loaded_length, L=weld.length, S_w=S_w)
        sheet.value("effective_length", L_we, LENGTH)
        sheet.value("throat", S_we, LENGTH)
    areas = Extent(sheet.solve(_ALONG, N=N, S=S_w, L_we=L_we), sheet.solve(_THROAT, N=N, S=S_we, L_we=L_we))
    weld_strengths(sheet, rules, joint, load, areas, transverse)
    part_strength(sheet, rules, joint, 1, load, weld.count * weld.length)
    part_strength(sheet, rules, joint, 2, "shear", N * weld.length)


def _parts(sheet: Sheet, rules: WeldRules, weld: Weld, load: str) -> None:
    """The sheet tears around a plug, a slot or a stud. Beside a line of weld, a soft alloy may yield first."""
    joint = weld.joint
    if joint.type in _AROUND:
        L = sheet.solve(_AROUND[joint.type], N=weld.count, D=joint.size, L_s=weld.length)
        for number in (2,) if joint.type == "stud" else (1, 2):
            part_strength(sheet, rules, joint, number, "shear", L)
        return
    for number, (metal, t) in enumerate(joint.unwelded[: 1 if joint.type == "fillet" else 2], 1):
        sheet.heading(f"Yielding of part {number}", _YIELDING[load].clause)
        R_n = sheet.solve(_YIELDING[load], F_sy=metal.F_sy, F_ty=metal.F_ty, t=t, L=weld.count * weld.length)
        sheet.limit_state(f"part_{number}_yielding", R_n, rules.yielding)


def _areas(sheet: Sheet, rules: WeldRules, weld: Weld) -> Extent:
    joint, N = weld.joint, weld.count
    if joint.type == "slot":
        A_BM = sheet.solve(_SLOT, N=N, L=weld.length, b=joint.size)
    elif joint.type in ("plug", "stud"):
        A_BM = sheet.solve(_ROUND, N=N, D=joint.size)
    else:
        A_BM = sheet.solve(_ALONG, N=N, S=joint.size, L_we=weld.length)
    A_we = A_BM
    if joint.type == "stud" and rules.stud_area:
        A_we = sheet.solve(rules.stud_area, N=N, D=joint.size, n=weld.threads_per_inch)
    else:
        sheet.say("The weld's effective area $A_we$ is the same.")
    sheet.value("effective_area", A_we, AREA)
    return Extent(A_BM, A_we)
