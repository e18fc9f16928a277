"""A handrail on wall brackets, from its loads down to the anchors.

A bracket's arm stands out from a plate on the wall, and turns up to the rail. On the plate, x runs along the rail and
y is up.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from checks.analysis.combinations import Combination
from checks.analysis.fastener_group import GroupLoads
from checks.codes.members.member import Member
from checks.codes.welds.group import Critical
from checks.sheet import Equation, Prose, Sheet
from checks.structures.attachments.anchorage import check_anchorage
from checks.structures.attachments.base_plate import BasePlate, check_base_plate
from checks.structures.attachments.demands import Demands, Direction, Load
from checks.structures.attachments.sharing import Shares
from checks.structures.guards.anchored_plate import mirrors, state_direction
from checks.structures.guards.deflection import SAG, SAG_LIMIT, least_inertia, limit_deflection
from checks.structures.guards.loads import Search, around, combinations, factor, in_any_direction, live_factor
from checks.structures.guards.members import check_at_worst
from checks.structures.guards.required import ALONG, RAIL_MOMENT, RAIL_SHEAR, unfactored
from materials.units import FORCE, MOMENT

# The most that a moment at the end of a continuous rail adds to the end reaction, over what it adds on one span.
CONTINUOUS_END = 3 - 3**0.5

_AT_END = Equation("R_e = k*max(P*(1 + C_e*c/s), w*(s/2 + c + C_e*c**2/(2*s)))", "On an end bracket")
_INNER = Equation("R_1 = k*max(P, C*w*s)", "On an inner bracket")
_OVERHANG_MOMENT = Equation("M_c = k*max(P*c, w*c**2/2)", "In the overhang")
_OVERHANG_SHEAR = Equation("V_c = k*max(P, w*c)", "In the overhang")

Forces = Callable[[float, float, float], GroupLoads]  # From the load along the rail, away from the wall, and upward.


@dataclass(frozen=True, kw_only=True)
class Handrail:
    """The rail's length is the spacing of its brackets. With no `arm`, a bracket is rated by its allowable load."""

    rail: Member
    overhang: Member | None
    P: float
    w: float
    reaction_factor: float
    brackets: int
    projection: float  # From the face of the plate to the rail's center.
    rise: float  # From the arm's centerline to it.
    arm: Member | None
    rated_load: float | None
    rated_by: str
    base: BasePlate
    limit: float | None

    def on_plate(self, along: float, out: float, up: float) -> GroupLoads:
        e, r = self.projection, self.rise
        return GroupLoads((0.0, 0.0), along, up, out, T=-along * r, M_x=up * e - out * r, M_y=along * e)

    def in_stem(self, along: float, out: float, up: float) -> GroupLoads:
        """At its foot. The arm's depth turns with it, to run toward the wall."""
        return GroupLoads((0.0, 0.0), along, -out, up, M_x=-out * self.rise, M_y=along * self.rise)


def check_handrail(sheet: Sheet, handrail: Handrail, draw_welds: Callable[[Critical], str] | None) -> Shares | None:
    rail, overhang, k = handrail.rail, handrail.overhang, live_factor(sheet.basis.method)
    terms = {"k": k, "P": handrail.P, "w": handrail.w, "s": rail.length, "C": handrail.reaction_factor}
    terms |= {"n": handrail.brackets, "c": overhang.length if overhang else 0.0}
    terms["C_e"] = CONTINUOUS_END if handrail.reaction_factor > 1 else 1.0
    with sheet.part("Required strengths"):
        sheet.say(
            "The point load and the line load are live loads, with the load factor {k=}, and do not act together. An "
            "inner bracket takes {C=} of a span's line load. Along the rail, {n=} brackets share the point load.",
            **terms,
        )
        R, V_x = max(unfactored(sheet, each, terms) for each in (_INNER, _AT_END)), unfactored(sheet, ALONG, terms)
        M, V = (unfactored(sheet, each, terms) for each in (RAIL_MOMENT, RAIL_SHEAR))
        M_c, V_c = (unfactored(sheet, each, terms) if overhang else 0.0 for each in (_OVERHANG_MOMENT, _OVERHANG_SHEAR))
    sheet.value("bracket_load", k * R, FORCE)
    sheet.value("rail_moment", k * max(M, M_c), MOMENT)
    # The overhang's moment bends the span beside it too.
    _check_rail(sheet, "rail", "Rail", rail, max(M, M_c), V)
    if overhang:
        _check_rail(sheet, "overhang", "Overhang", overhang, M_c, V_c)
    shares = _check_bracket(sheet, handrail, R, V_x, draw_welds)
    state_direction(sheet)
    with sheet.part("Deflection"):
        I = least_inertia(sheet, rail, M)
        sheet.say("Under service loads, the rail takes the effective inertia of its weaker axis, {I=}.", I=I)
        sag = sheet.solve(SAG, **terms, E=rail.metal.E, I=I)
        limit_deflection(sheet, "rail", "Rail", sag, handrail.limit, SAG_LIMIT, s=rail.length)
    return shares


def _check_rail(sheet: Sheet, id: str, title: str, rail: Member, M: float, V: float) -> None:
    def forces(combination: Combination, direction: Direction) -> GroupLoads:
        x, y, _ = (factor(combination, "L") * share for share in direction.shares)
        return GroupLoads((0.0, 0.0), x * V, y * V, M_x=y * M, M_y=x * M)

    loads = in_any_direction(combinations(sheet.basis.method), forces, around(rail.section))
    check_at_worst(sheet, id, title, rail, loads)


def _check_bracket(
    sheet: Sheet, handrail: Handrail, R: float, V_x: float, draw_welds: Callable[[Critical], str] | None
) -> Shares | None:
    base, arm, method = handrail.base, handrail.arm, sheet.basis.method

    def loads(by: str, forces: Forces, mirrored: bool) -> list[Load]:
        def toward(combination: Combination, direction: Direction) -> GroupLoads:
            x, y, z = (factor(combination, "L") * share for share in direction.shares)
            return forces(x * V_x, y * R, z * R)

        search = Search(range(0, 181 if mirrored else 360, 30), (15, 8, 4), rings=range(-60, 61, 30))
        return in_any_direction(combinations(by), toward, search)

    demands = Demands(*(loads(by, handrail.on_plate, mirrors(base, in_support=True)[0]) for by in (method, "lrfd")))
    if arm:
        mirrored = "y" in arm.section.symmetry
        check_at_worst(sheet, "arm", "Bracket's arm", arm, loads(method, handrail.on_plate, mirrored))
        if handrail.rise:
            r = handrail.rise
            stem = replace(arm, length=r, L_x=r, L_y=r, L_z=r, L_b=r, L_v=r)
            check_at_worst(sheet, "stem", "Bracket's stem", stem, loads(method, handrail.in_stem, mirrored))
        return check_base_plate(sheet, base, demands, draw_welds)
    _rated(sheet, handrail, R)
    return check_anchorage(sheet, base.support, base.points, base.holes, demands, base.share)


def _rated(sheet: Sheet, handrail: Handrail, R: float) -> None:
    with sheet.action("bracket", "Service load on a bracket", "", "R", FORCE, R):
        sheet.heading("The tested or manufacturer's allowable value", "")
        sheet.say("As entered, it is {R_a}.", R_a=handrail.rated_load or 0.0)
        sheet.limit_state("allowable", handrail.rated_load or 0.0, None)
    sheet.note(
        "The bracket's allowable load is entered{source}. It must hold in every direction, for the arm and its plate. "
        "The plate is taken as rigid.",
        source=Prose(", from {source}", source=handrail.rated_by) if handrail.rated_by else "",
    )
