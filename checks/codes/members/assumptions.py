"""What a member's report says of the defaults that can be unsafe, and of the options that do not apply to it."""

from checks.codes.members.member import Forces, Member
from checks.codes.members.principal_axes import bends_on_principal_axes
from checks.sheet import Sheet

_CONNECTED_IN_PART = ("i", "channel", "tee", "zee", "angle")


def state_assumptions(sheet: Sheet, member: Member, forces: Forces) -> None:
    section = member.section
    bent = [axis for axis, M in (("x", forces.M_x), ("y", forces.M_y)) if M]
    if any(map(member.differs_by_sense, bent)) and not member.reverses:
        sheet.note("Each moment keeps its sign all along. If it reverses, check that sense too: its strength differs.")
    if forces.tension and section.shape in _CONNECTED_IN_PART and not member.shear_lag:
        sheet.note("The end connections reach every element. If they reach only some, give the shear lag.")
    if member.cantilever:
        _state_cantilever(sheet, member, forces)
    if bent:
        _state_idle_options(sheet, member, forces)


def _state_cantilever(sheet: Sheet, member: Member, forces: Forces) -> None:
    section = member.section
    if member.tip_held:
        sheet.note("As entered, the tip is held against twist and sway, so the twist of a free tip is not checked.")
    is_centred = section.symmetry == "xy" and (section.closed or member.load_position != "toward")
    if (forces.M_x or forces.M_y) and member.L_b and member.C_b > 1 and not is_centred:
        sheet.note("$C_b$ is as entered. The usual values for cantilevers need double symmetry and a centered load.")


def _state_idle_options(sheet: Sheet, member: Member, forces: Forces) -> None:
    section = member.section
    is_angle = section.shape == "angle"
    if member.restrained_at_peak and (not is_angle or bends_on_principal_axes(member, forces)):
        sheet.note("Restraint at the peak moment counts only for an equal-leg angle under one moment, so not here.")
    if member.principal_axes and section.is_principal:
        sheet.note("This section's x and y are its principal axes, so the moments and lengths are about them.")
    if member.rye == "1.2ry" and section.shape not in ("i", "channel"):
        sheet.note("The shortcut 1.2$r_y$ is for I-shapes and channels, so it is not used.")
    if is_angle and member.local_buckling != "weighted_average":
        sheet.note("A single angle has its own rules for flexure, so the method of local buckling does not enter them.")
