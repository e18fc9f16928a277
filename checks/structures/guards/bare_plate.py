"""A welded plate whose anchors are not described: the forces on them, and the plate in bending."""

from math import hypot

from checks.analysis.combinations import Combination
from checks.codes.fasteners.flanges import OWN_RULE, pull_through
from checks.codes.fasteners.provisions import Case, resist
from checks.codes.fasteners.rules import rules_for
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.weld_zones import Weld
from checks.sheet import Equation, Sheet
from checks.structures.attachments.base_plate import OUTLINE_SHARE
from checks.structures.attachments.demands import Direction
from checks.structures.guards.guard import BarePlate
from checks.structures.guards.loads import PostLoads, at_base, factor
from materials.shapes.section import Section
from materials.shapes.standard import BUILDERS
from materials.units import FORCE

_ANCHOR_TENSION = Equation("P_a = (h + t_p)*sqrt((V_y/s_y)**2 + (V_x/s_x)**2)/2", "Tension on one anchor")
_WITH_WIND = Equation(f"{_ANCHOR_TENSION.text} + M_W/(2*s_y)", "Tension on one anchor, with the wind's moment")
_ANCHOR_SHEAR = Equation("V_a = V_y/4", "Shear on one anchor")
_ARM = Equation("a = (s - d)/2", "From the anchors to the post")
_WIDTH = Equation("b_e = min(b_p, b + 2*a)", "Effective width in bending")
_MOMENT = Equation("M = n*P_a*a", "In the plate")
SMALLEST_ANCHOR = 0.25


def check_bare_plate(sheet: Sheet, plate: BarePlate, section: Section, loads: PostLoads) -> None:
    t_p, combinations = plate.part.thickness, loads.combinations(sheet.basis.method)

    def terms_of(combination: Combination) -> dict[str, float]:
        along, across = (at_base(loads.acting(combination, Direction(turn))) for turn in (90, 0))
        if not factor(combination, "W"):
            return {"V_x": along.V_x, "V_y": across.V_y, "h": loads.h, "t_p": t_p, "s_x": plate.s_x, "s_y": plate.s_y}
        # The wind stays across the guard, so its moment is added to that of the live load's worst direction.
        live = terms_of(combination.without("W"))
        return live | {"M_W": along.M_x + along.V_y * t_p, "V_W": along.V_y}

    def tension(terms: dict[str, float]) -> Equation:
        return _WITH_WIND if "M_W" in terms else _ANCHOR_TENSION

    found = [terms_of(each) for each in combinations]
    worst = max(found, key=lambda terms: tension(terms).evaluate(terms))
    V_y = max(terms["V_y"] + terms.get("V_W", 0.0) for terms in found)
    M = max(terms["V_y"] * (loads.h + t_p) + terms.get("M_W", 0.0) for terms in found)
    with sheet.part("Anchor forces"):
        sheet.say("The couple between the anchors resists the moment. With the load in its worst direction:")
        P_a, V_a = sheet.solve(tension(worst), **worst), sheet.solve(_ANCHOR_SHEAR, V_y=V_y)
    sheet.value("anchor_tension", P_a, FORCE)
    sheet.value("anchor_shear", V_a, FORCE)
    with sheet.on_first_sheet("Anchor forces"):
        sheet.note(
            "Design each anchor for a tension of {P_a} with a shear of {V_a}. These are {method} forces. The plate is "
            "checked as a cantilever, so it needs no prying. The support takes a shear of {V_y} and a moment of {M}.",
            P_a=P_a,
            V_a=V_a,
            V_y=V_y,
            M=M,
            method=sheet.basis.method.upper(),
        )
    with sheet.component("plate", "Base plate") as piece:
        _bending(piece, plate, section, P_a)
        _at_the_holes(piece, plate, P_a, V_a)
    warning = "The anchors are not checked, because they are not described. Choose what the plate is anchored to."
    sheet.data.setdefault("warnings", []).append(warning)
    sheet.not_checked("The anchors and the support.")


def _at_the_holes(sheet: Sheet, plate: BarePlate, P_a: float, V_a: float) -> None:
    metal, t = plate.weld.joint.part2
    case, D, bearing = (
        Case((plate.weld.joint.part2,)),
        plate.anchor or SMALLEST_ANCHOR,
        rules_for(sheet).bearing["bolt"],
    )
    if not plate.anchor:
        sheet.note("No anchor was given, so the plate is checked at holes for the smallest usual one, {D}.", D=D)
    with sheet.action("tension", "Tension at an anchor", OWN_RULE, "P", FORCE, P_a):
        sheet.say("The plate is taken as weld-affected as far as its holes.")
        pull_through(sheet, "pull_through", "Pull-through", case, D)
    with sheet.action("shear", "Shear at an anchor", bearing.clause, "V", FORCE, V_a):
        d_e = min(plate.width - plate.s_x, plate.depth - plate.s_y) / 2
        resist(sheet, "bearing", "Bearing at the hole", bearing, case, d_e=d_e, D=D, t=t, F_tu=metal.F_tu)


def _corner(plate: BarePlate, D: float) -> dict[str, float]:
    """The line that touches a round post, square to the diagonal through two anchors."""
    s = hypot(plate.s_x, plate.s_y)
    cos, sin = plate.s_x / s, plate.s_y / s
    cut = (plate.width * cos + plate.depth * sin - D) / (2 * sin * cos)
    return {"s": s, "d": D, "b_p": min(cut, plate.width / sin, plate.depth / cos)}


def _bending(sheet: Sheet, plate: BarePlate, section: Section, P_a: float) -> None:
    share = 1.0 if section.shape in ("rectangular_tube", "bar") else OUTLINE_SHARE
    d, b = (2 * share * min(axis.c_positive, axis.c_negative) for axis in (section.x, section.y))
    lines = {
        "along the guard, under two anchors": {"s": plate.s_y, "d": d, "b": b, "b_p": plate.width, "n": 2},
        "across the guard, under two anchors": {"s": plate.s_x, "d": b, "b": d, "b_p": plate.depth, "n": 2},
    }
    if section.shape in ("round_tube", "rod"):
        # Anchors close to a round post have next to no arm to the sides of its rectangle.
        lines["across a corner, under one anchor"] = _corner(plate, section.dimensions["D"]) | {"b": b, "n": 1}

    def severity(name: str) -> float:
        a = max(_ARM.evaluate(lines[name]), 0)
        return lines[name]["n"] * a / _WIDTH.evaluate(lines[name] | {"a": a})

    worst = max(lines, key=severity)
    with sheet.part("Moment"):
        sheet.say(
            "The plate bends at the face of the post, on a line {worst}. The width that bends spreads from the post "
            "at 45°, and is checked as a weld-affected bar.{round}",
            worst=worst,
            round=" Along its sides the post counts as a rectangle of 0.8 times its size." if share < 1 else "",
        )
        a = sheet.solve(_ARM, **lines[worst])
        b_e, M = sheet.solve(_WIDTH, a=a, **lines[worst]), sheet.solve(_MOMENT, P_a=P_a, a=a, **lines[worst])
    strip = BUILDERS["bar"](d=plate.part.thickness, t=b_e)
    weld = Weld(plate.weld.joint.filler.name, transverse="ends")
    check_member(sheet, Member(strip, plate.part.metal, a, 0, 0, 0, 0, a, weld=weld), Forces(M_x=M), only=["flexure_x"])
    sheet.note(
        "The width that bends and the anchors' lever arm are found by rational analysis: the specification has no rule."
    )
