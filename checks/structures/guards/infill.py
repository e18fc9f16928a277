"""What fills a guard: its pickets, and its bottom or intermediate rail."""

from checks.analysis.combinations import Combination
from checks.analysis.fastener_group import GroupLoads
from checks.codes.members.member import Member
from checks.sheet import Equation, Sheet
from checks.structures.attachments.demands import Direction
from checks.structures.guards.guard import Infill
from checks.structures.guards.loads import Search, combinations, factor, in_any_direction
from checks.structures.guards.members import check_at_worst
from materials.units import FORCE, MOMENT

PATCH = 12.0  # The side of the square that the infill's load acts on.

_ON_PICKET = Equation("P_1 = P/n", "On one picket")
_IN_PICKET = Equation("M = P_1*(L/4 - b/8)", "At its middle")
_POINT_MOMENT = Equation("M_L = P*s/4", "Of the live load")
_LINE_MOMENT = Equation("M = w*s**2/8", "Of a line load")


def _across(member: Member, axis: str) -> Search:
    """Toward each face, unless the section mirrors about the axis that it bends about."""
    return Search((0,) if axis in member.section.symmetry else (0, 180))


def check_infill(sheet: Sheet, infill: Infill, w_W: float, w_D: float) -> None:
    """`w_W` and `w_D` are the wind and the weight on the bottom rail."""
    if infill.picket:
        _picket(sheet, infill, infill.picket)
    if infill.rail:
        _rail(sheet, infill, infill.rail, w_W, w_D)


def _picket(sheet: Sheet, infill: Infill, picket: Member) -> None:
    n, L = max(int(PATCH / infill.picket_spacing + 1e-9), 1), picket.length
    with sheet.part("Load on a picket"):
        sheet.say(
            "Wherever a square of {b} lies, it covers at least {n=} of the pickets, as simple spans.", b=PATCH, n=n
        )
        P_1 = sheet.solve(_ON_PICKET, P=infill.P, n=n)
        M = sheet.solve(_IN_PICKET, P_1=P_1, L=L, b=min(PATCH, L))
    sheet.value("picket_load", P_1, FORCE)

    def forces(combination: Combination, direction: Direction) -> GroupLoads:
        k = factor(combination, "L") * direction.shares[1]
        return GroupLoads((0.0, 0.0), V_y=k * P_1, M_x=k * M)

    loads = in_any_direction(combinations(sheet.basis.method), forces, _across(picket, "x"))
    check_at_worst(sheet, "picket", "Picket", picket, loads)


def _rail(sheet: Sheet, infill: Infill, rail: Member, w_W: float, w_D: float) -> None:
    s, P, title = rail.length, infill.P, "Intermediate rail" if infill.type == "rails" else "Bottom rail"
    with sheet.part(f"Loads on the {title.lower()}"):
        sheet.say("It is a simple span, which takes all of the infill's load at its middle, across the guard.")
        M_L = sheet.solve(_POINT_MOMENT, P=P, s=s)
        M_W, M_D = (
            sheet.solve(_LINE_MOMENT.renamed(M=f"M_{case}", w=f"w_{case}"), s=s, w=w) if w else 0.0
            for case, w in (("W", w_W), ("D", w_D))
        )
    sheet.value("infill_rail_moment", M_L, MOMENT)

    def forces(combination: Combination, direction: Direction) -> GroupLoads:
        (L, W, D), way = (factor(combination, case) for case in "LWD"), direction.shares[1]
        V_x, M_y = way * (L * P + W * w_W * s / 2), way * (L * M_L + W * M_W)
        return GroupLoads((0.0, 0.0), V_x, D * w_D * s / 2, M_x=D * M_D, M_y=M_y)

    cases = [case for case, acts in zip("LWD", (P, w_W, w_D), strict=True) if acts]
    among = combinations(sheet.basis.method, cases, infill.wind_with_live)
    check_at_worst(sheet, "infill_rail", title, rail, in_any_direction(among, forces, _across(rail, "y")))
