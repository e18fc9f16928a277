"""Every axis of a round section is principal, so its two moments act as their resultant."""

from checks.codes.members.member import Forces, Member
from checks.sheet import Equation, Sheet

RESULTANT = Equation("M_r = sqrt(M_x**2 + M_y**2)", "Resultant moment")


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
