"""How far a guard moves under its service loads."""

from checks.codes.members.deflection import STIFFNESS
from checks.sheet import Equation, Sheet
from checks.structures.guards.guard import Guard
from materials.evidence import SINGLE
from materials.library.metals import Metal
from materials.shapes.section import Section
from materials.units import LENGTH, Quantity

_POST = Equation("Delta_p = max(P, C*w*s)*h**3/(3*E*I)", "At the top of a post")
_CARRIED = Equation("Delta_s = max(P/2, C*w*s)*h**3/(3*E*I)", "Of the posts that hold the rail")
_SAG = Equation("Delta_v = max(P*s**3/48, 5*w*s**4/384)/(E*I)", "Of the rail between its posts")
_RAIL = Equation("Delta_m = Delta_v + Delta_s", "At the middle of the rail")
_POST_LIMIT = Equation("Delta_c = h/12", "Limit at a post", clause="ASTM E985", evidence=SINGLE)
_RAIL_LIMIT = Equation("Delta_c = h/24 + s/96", "Limit at midspan", clause="ASTM E985", evidence=SINGLE)
_SAG_LIMIT = Equation("Delta_c = s/96", "Limit under vertical load", clause="ASTM E985", evidence=SINGLE)


def _inertia(sheet: Sheet, section: Section, metal: Metal, M: float, axis: str) -> float:
    """Less what buckles under the service moment `M`, which may have either sign."""
    effective = STIFFNESS.of(sheet).effective_inertia
    with sheet.unprinted():
        return float(min(effective(sheet, section, metal, sign * M, axis) for sign in (1, -1)))


def check_deflection(sheet: Sheet, guard: Guard, M_post: float, M_rail: float) -> None:
    """The moments are those of the service loads."""
    post, rail = guard.post, guard.rail
    terms = {"P": guard.P, "w": guard.w, "C": guard.reaction_factor, "s": rail.length, "h": post.length}
    free_to_move = 1 - post.section.Ixy**2 / (post.section.x.I * post.section.y.I)
    of_post = {"E": post.metal.E, "I": free_to_move * _inertia(sheet, post.section, post.metal, M_post, "x")}
    I_rail = min(_inertia(sheet, rail.section.principal, rail.metal, M_rail, axis) for axis in "xy")
    with sheet.part("Deflection"):
        sheet.say(
            "Under service loads, the post has an effective {I=} across the guard. The rail takes that of its weaker "
            "axis, {I_r}, both across the guard and vertically.",
            I=of_post["I"],
            I_r=I_rail,
        )
        at_post = sheet.solve(_POST, **terms, **of_post)
        Delta_s = sheet.solve(_CARRIED, **terms, **of_post)
        sag = sheet.solve(_SAG, **terms, E=rail.metal.E, I=I_rail)
        at_rail = sheet.solve(_RAIL, Delta_v=sag, Delta_s=Delta_s)
        for name, title, Delta, entered, usual in (
            ("post", "Post", at_post, guard.post_limit, _POST_LIMIT),
            ("rail", "Rail", at_rail, guard.rail_limit, _RAIL_LIMIT),
            ("rail_vertical", "Rail under vertical load", sag, guard.vertical_limit, _SAG_LIMIT),
        ):
            sheet.value(f"{name}_deflection", Delta, LENGTH)
            sheet.heading(title, "as entered" if entered else usual.clause)
            allowed = entered or sheet.solve(usual, **terms)
            if not entered:
                sheet.note("The default limits on deflection are not the ADM's, but ASTM E985's at second hand.")
            sheet.limit(f"{name}.deflection", "Deflection", "Delta", Quantity(Delta, LENGTH), allowed)
    sheet.note("In deflection the plate, the anchors and the support are taken as rigid.")
