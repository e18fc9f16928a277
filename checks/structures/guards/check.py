"""The check of a guard, from its loads down to its anchors."""

from collections.abc import Callable
from math import cos, radians, sin

from checks.analysis.weld_groups import Loads, greatest_angle
from checks.codes.members.free_tip import with_free_tip
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.welds.group import Critical, check_weld_group
from checks.codes.welds.statement import state_joint
from checks.sheet import Equation, Sheet
from checks.sheet.equation import TOLERANCE
from checks.structures.guards.base_plate import check_base_plate
from checks.structures.guards.deflection import check_deflection
from checks.structures.guards.guard import Guard
from materials.shapes.section import Section
from materials.units import FORCE, MOMENT

LIVE_LOAD_FACTOR = 1.6

_ACROSS = Equation("V_y = k*max(P, C*w*s)", "On a post, across the guard")
_ALONG = Equation("V_x = k*P/n", "On a post, along the guard")
_BASE_MOMENT = Equation("M_post = V_y*h", "At its base")
_RAIL_MOMENT = Equation("M_rail = k*max(P*s/4, w*s**2/8)", "In the rail")
_RAIL_SHEAR = Equation("V_rail = k*max(P, C*w*s/2)", "In the rail")

Write = Callable[[Sheet, float, float], object]  # Checks a load with these shares along x and y.


def check_guard(sheet: Sheet, guard: Guard, draw_welds: Callable[[Critical], str]) -> None:
    post, rail, h = guard.post, guard.rail, guard.post.length
    k = LIVE_LOAD_FACTOR if sheet.basis.method == "lrfd" else 1.0
    terms = {"k": k, "P": guard.P, "w": guard.w, "s": rail.length, "C": guard.reaction_factor, "n": guard.sharing_posts}
    with sheet.part("Required strengths"):
        sheet.say(
            "The point load and the line load are live loads, with the load factor {k=}, and do not act together. "
            "A post takes {C=} of a span's line load. Along the rail, {n=} posts share the point load.",
            **terms,
        )
        V_y, V_x = sheet.solve(_ACROSS, **terms), sheet.solve(_ALONG, **terms)
        sheet.value("post_load", V_y, FORCE)
        sheet.value("base_moment", sheet.solve(_BASE_MOMENT, V_y=V_y, h=h), MOMENT)
        M, V = sheet.solve(_RAIL_MOMENT, **terms), sheet.solve(_RAIL_SHEAR, **terms)
        sheet.value("rail_moment", M, MOMENT)

    def on_post(piece: Sheet, x: float, y: float) -> None:
        _check(piece, post, Forces(M_x=y * V_y * h, M_y=x * V_x * h, V_y=y * V_y, V_x=x * V_x))

    def on_rail(piece: Sheet, x: float, y: float) -> None:
        _check(piece, rail, Forces(M_x=y * M, M_y=x * M, V_y=y * V, V_x=x * V))

    def on_weld(piece: Sheet, x: float, y: float) -> None:
        offset = (*guard.weld.pattern.from_centroid(post.section.shear_centre), h)
        check_weld_group(piece, guard.weld, Loads(V_x=x * V_x, V_y=y * V_y), offset, draw_welds)

    with sheet.component("post", "Post") as piece:
        _in_worst_direction(piece, post.section, on_post)
    with sheet.component("post_vertical", "Post under vertical load") as piece:
        _check(piece, post, Forces(compression=V_y))
    with sheet.component("rail", "Rail") as piece:
        _in_worst_direction(piece, rail.section, on_rail)
    with sheet.component("weld", "Base weld") as piece:
        state_joint(piece, guard.weld.joint, "Post")
        _in_worst_direction(piece, post.section, on_weld)
    check_base_plate(sheet, guard, V_x, V_y)
    check_deflection(sheet, guard, V_y * h / k, M / k)


def _check(sheet: Sheet, member: Member, forces: Forces) -> None:
    check_member(sheet, with_free_tip(sheet, member, forces), forces, only=forces.loaded)


def _shares(degrees: float) -> tuple[float, float]:
    return round(sin(radians(degrees)), 12), round(cos(radians(degrees)), 12)


def _in_worst_direction(sheet: Sheet, section: Section, write: Write) -> None:
    """A guard's load may act in any direction. Only to a round section are all directions the same."""
    angle = 0.0
    if section.shape not in ("round_tube", "rod"):

        def severity(degrees: float) -> float:
            trial = Sheet(sheet.basis)
            write(trial, *_shares(degrees))
            result = trial.result()
            # What is not covered is worse than any pass, and any failure is worse still.
            return max(result.ratio or 0, any(gap.loaded for gap in result.not_covered) * (1 + TOLERANCE))

        angle = greatest_angle(severity, range(0, 91 if section.symmetry == "xy" else 360, 15), (8, 4, 2, 1)) % 360
        x, y = _shares(angle)
        with sheet.part("Direction of the load"):
            sheet.say(
                "The load is worst at {theta=} from y toward x. The forces along y then count by {k_y=}, "
                "and those along x by {k_x=}.",
                theta=angle,
                k_y=y,
                k_x=x,
            )
    write(sheet, *_shares(angle))
