"""How far a guard moves under its service loads."""

from checks.analysis.combinations import ASD_WIND
from checks.codes.members.deflection import STIFFNESS
from checks.codes.members.member import Member
from checks.sheet import Equation, Sheet
from checks.structures.guards.guard import Guard
from checks.structures.guards.insert import Nest
from checks.structures.guards.loads import PostLoads, Push
from materials.evidence import SINGLE
from materials.shapes.section import Section
from materials.units import LENGTH, Quantity

_POST = Equation("Delta_p = V*h**3/(3*E*I)", "At the top of a post")
_REINFORCED = Equation("Delta_p = (2*V*h**3 - R_g*a**2*(3*h - a))/(6*E*I)", "At the top of a post")
_HELD = Equation("V = max(P/2, C*w*s)", "On each of the posts that hold the rail")
_BY_WIND = Equation("V = k*V_W*(1 + z_b**2*(3*h - z_b)/(2*h**3))/2", "At the top, to deflect a post as the wind does")
SAG = Equation("Delta_v = max(P*s**3/48, 5*w*s**4/384)/(E*I)", "Of the rail between its supports")
_RAIL = Equation("Delta_m = Delta_v + Delta_s", "At the middle of the rail")
_POST_LIMIT = Equation("Delta_c = h/12", "Limit at a post", clause="ASTM E985", evidence=SINGLE)
_RAIL_LIMIT = Equation("Delta_c = h/24 + s/96", "Limit at midspan", clause="ASTM E985", evidence=SINGLE)
SAG_LIMIT = Equation("Delta_c = s/96", "Limit between supports", clause="ASTM E985", evidence=SINGLE)


def effective_inertia(sheet: Sheet, section: Section, member: Member, M: float, axis: str) -> float:
    """Less what buckles under the service moment `M`, which may have either sign."""
    effective = STIFFNESS.of(sheet).effective_inertia
    with sheet.unprinted():
        return float(min(effective(sheet, section, member.metal, sign * M, axis) for sign in (1, -1)))


def least_inertia(sheet: Sheet, rail: Member, M: float) -> float:
    return min(effective_inertia(sheet, rail.section.principal, rail, M, axis) for axis in "xy")


def limit_deflection(
    sheet: Sheet, name: str, title: str, Delta: float, entered: float | None, usual: Equation, **terms: float
) -> None:
    sheet.value(f"{name}_deflection", Delta, LENGTH)
    sheet.heading(title, "as entered" if entered else usual.clause)
    allowed = entered or sheet.solve(usual, **terms)
    if not entered:
        sheet.note("The default deflection limits are from a secondary source for ASTM E985, not from the ADM.")
    sheet.limit(f"{name}.deflection", "Deflection", "Delta", Quantity(Delta, LENGTH), allowed)


def check_deflection(sheet: Sheet, guard: Guard, loads: PostLoads, nest: Nest, C: float, M_rail: float) -> None:
    """A post takes `C` of a span's line load. `M_rail` is the moment of the service loads."""
    post, rail, h = guard.post, guard.rail, guard.post.length
    terms = {"P": guard.P, "w": guard.w, "C": C, "s": rail.length, "h": h}
    M_post = max(loads.across * h, ASD_WIND * loads.wind * (h + loads.wind_bottom) / 2)
    free_to_move = 1 - post.section.Ixy**2 / (post.section.x.I * post.section.y.I)
    of_post = {"E": post.metal.E, "I": free_to_move * effective_inertia(sheet, post.section, post, M_post, "x"), "h": h}
    I_rail = least_inertia(sheet, rail, M_rail)

    def at_top(V: float, symbol: str) -> float:
        equation = (_REINFORCED if nest.a else _POST).renamed(Delta_p=symbol)
        return sheet.solve(equation, V=V, R_g=nest.least_at_tip([Push(V, h)]), a=nest.a, **of_post)

    with sheet.part("Deflection"):
        sheet.say(
            "Under service loads, the post has an effective {I=} across the guard, and takes {V=}.{insert} The rail "
            "takes the inertia of its weaker axis, {I_r}, both across the guard and vertically.",
            I=of_post["I"],
            V=loads.across,
            insert=" The insert holds it only at its tip." * bool(nest.a),
            I_r=I_rail,
        )
        at_post = at_top(loads.across, "Delta_p")
        Delta_s = at_top(sheet.solve(_HELD, **terms), "Delta_s")
        sag = sheet.solve(SAG, **terms, E=rail.metal.E, I=I_rail)
        at_rail = sheet.solve(_RAIL, Delta_v=sag, Delta_s=Delta_s)
        limits = [
            ("post", "Post", at_post, guard.post_limit, _POST_LIMIT),
            ("rail", "Rail", at_rail, guard.rail_limit, _RAIL_LIMIT),
            ("rail_vertical", "Rail under vertical load", sag, guard.vertical_limit, SAG_LIMIT),
        ]
        if loads.wind:
            V = sheet.solve(_BY_WIND, k=ASD_WIND, V_W=loads.wind, z_b=loads.wind_bottom, h=h)
            limits.append(("post_wind", "Post under wind", at_top(V, "Delta_W"), guard.post_limit, _POST_LIMIT))
        for name, title, Delta, entered, usual in limits:
            limit_deflection(sheet, name, title, Delta, entered, usual, **terms)
    sheet.note("In deflection the mount, the anchors and the support are taken as rigid.")
