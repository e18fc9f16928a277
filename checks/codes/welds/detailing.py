"""The rules on a weld's size and length."""

from math import inf

from checks.codes.metric import MM
from checks.codes.welds.joint import SizeRules, Weld, WeldedJoint, WeldRules
from checks.sheet import Sheet
from materials.units import LENGTH, Quantity

# Up to each thickness of the thicker part, the least leg. The specification rounds its table in each system.
_LEAST_FILLET = ((1 / 4, 1 / 8), (1 / 2, 3 / 16), (3 / 4, 1 / 4), (inf, 5 / 16))
_LEAST_FILLET_SI = ((6 * MM, 3 * MM), (13 * MM, 5 * MM), (20 * MM, 6 * MM), (inf, 8 * MM))
_THIN_EDGE = 1 / 4


def detailing(sheet: Sheet, rules: WeldRules, weld: Weld) -> None:
    joint, sizes = weld.joint, rules.sizes
    if sizes is None:
        if joint.type in ("fillet", "slot"):
            sheet.not_checked("Minimum and maximum weld sizes: Alucheck does not have this edition's rules.")
        return
    with sheet.part("Detailing", rules.clause):
        if joint.type == "fillet":
            _fillet(sheet, sizes, joint)
        if weld.intermittent:
            sheet.require("segment_length", sizes.segment, L=weld.length, S_w=max(joint.size, joint.other_leg or 0))
        if joint.type == "slot":
            sheet.require("slot_length", sizes.slot_length, L=weld.length, t_1=joint.part1.thickness)
        if joint.type == "stud":
            sheet.require("base_thickness", sizes.stud_base[weld.stud_process], t_2=joint.part2.thickness, D=joint.size)


def _fillet(sheet: Sheet, sizes: SizeRules, joint: WeldedJoint) -> None:
    S_w, (t_1, t_2) = joint.size, joint.thicknesses
    thicker, tables = max(t_1, t_2), (_LEAST_FILLET, _LEAST_FILLET_SI)
    if joint.reinforcing:
        sheet.say("The fillet reinforces a groove weld, so no minimum size applies.")
    else:
        leg = min(S_w, joint.other_leg or S_w)
        in_inches, in_mm = (next(size for up_to, size in table if thicker <= up_to + 1e-9) for table in tables)
        least = in_mm if in_mm - 1e-9 <= leg < in_inches - 1e-9 else in_inches
        sheet.say("The thicker part, at {t}, sets the minimum leg {S_min=}.", t=thicker, S_min=Quantity(least, LENGTH))
        sheet.require("least_size", sizes.least_fillet, S_w=leg, S_min=least)
    if joint.edge == "none":
        sheet.say("The fillet is not along the edge of a part, so no maximum size applies.")
        return
    t = {"part1": t_1, "part2": t_2}.get(joint.edge, min(t_1, t_2))
    full = joint.edge == "built_out" or t < _THIN_EDGE - 1e-9
    sheet.require("greatest_size", sizes.thin_edge if full else sizes.thick_edge, S_w=S_w, t=t)
