"""Every axis of a round section is principal, so its two moments act as their resultant."""

from collections.abc import Sequence

from checks.codes.members.member import Forces, Member
from checks.sheet import Action, Equation, Sheet

RESULTANT = Equation("M_r = sqrt(M_x**2 + M_y**2)", "Resultant moment")
BOTH_AXES = Equation("U = M_r/M_c", "Flexure about both axes", clause="H.1")


def is_round(member: Member) -> bool:
    return member.section.shape in ("round_tube", "rod")


def _governing_axis(member: Member, forces: Forces) -> str:
    """An edition that amplifies within its sum of ratios needs the axis that amplifies more. Empty if neither does."""
    if not forces.compression:
        return "x"
    x, y = (member.k_x * member.L_x, member.C_mx), (member.k_y * member.L_y, member.C_my)
    if x[0] >= y[0] and x[1] >= y[1]:
        return "x"
    return "y" if x[0] <= y[0] and x[1] <= y[1] and not forces.bearing else ""


def sum_both_axes(sheet: Sheet, forces: Forces, bending: Sequence[Action]) -> None:
    """Two moments always have a sum of ratios. With no axial force, that of a resultant has one term."""
    loaded = [action for action in bending if action.required]
    is_resultant = len(bending) == 2 and len(loaded) == 1 and forces.M_x and forces.M_y
    if is_resultant and not (forces.compression or forces.tension) and loaded[0].available:
        with sheet.part("Flexure about both axes", "H.1"):
            sheet.interaction("combined.axial_flexure", BOTH_AXES, M_r=loaded[0].required, M_c=loaded[0].available)


def as_resultant(sheet: Sheet, member: Member, forces: Forces, moments: dict[str, float]) -> dict[str, float]:
    """Weld lines and placed holes make the axes differ, and the two moments then stay apart."""
    is_marked = (member.weld and member.weld.at) or (member.holes and member.holes.placed)
    if is_marked or not (is_round(member) and moments.get("x") and moments.get("y")):
        return moments
    if not (axis := _governing_axis(member, forces)):
        return moments
    with sheet.part("Resultant moment"):
        sheet.say("A round section is as strong about every axis, so the resultant is checked about {a}.", a=axis)
        return dict.fromkeys("xy", 0.0) | {axis: sheet.solve(RESULTANT, M_x=moments["x"], M_y=moments["y"])}
