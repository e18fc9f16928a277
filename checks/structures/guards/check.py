"""The check of a guard, from its loads down to its anchors."""

from collections.abc import Callable
from functools import partial

from checks.analysis.combinations import Combination
from checks.analysis.fastener_group import GroupLoads
from checks.analysis.weld_groups import WeldPattern
from checks.codes.welds.group import Critical, WeldGroup
from checks.sheet import Sheet
from checks.structures.attachments.base_plate import check_weld
from checks.structures.attachments.demands import Direction
from checks.structures.attachments.sharing import Shares
from checks.structures.guards.anchored_plate import check_anchored_plate
from checks.structures.guards.bare_plate import check_bare_plate
from checks.structures.guards.deflection import check_deflection
from checks.structures.guards.guard import BarePlate, Guard, Socket
from checks.structures.guards.infill import check_infill
from checks.structures.guards.insert import Nests, explain_insert, nests_of
from checks.structures.guards.loads import OnPost, PostLoads, around, at_base, factor, in_any_direction, live_factor
from checks.structures.guards.members import check_at_worst
from checks.structures.guards.post import around_post, check_post, grip_of
from checks.structures.guards.required import Required, required_strengths
from checks.structures.guards.socket import check_socket
from materials.shapes.geometry import Outline

DrawWelds = Callable[[WeldPattern, Outline, Critical], str]


def check_guard(sheet: Sheet, guard: Guard, draw_welds: DrawWelds) -> Shares | None:
    """Returns the forces that govern the anchors, where those are described."""
    nests, mount, shares = nests_of(guard), guard.mount, None
    required = required_strengths(sheet, guard, nests.across)
    loads = required.on_post
    if guard.insert:
        explain_insert(sheet, guard, nests.across, live_factor(sheet.basis.method) * loads.across)
    check_post(sheet, guard, loads, nests)
    _check_rail(sheet, guard, required)
    if guard.infill:
        check_infill(sheet, guard.infill, required.w_W, required.w_D)
    if isinstance(mount, Socket):
        check_socket(sheet, mount, guard.post, loads)
    else:
        if mount.weld and not grip_of(mount):
            _check_base_welds(sheet, guard, mount.weld, loads, nests, draw_welds)
        if isinstance(mount, BarePlate):
            check_bare_plate(sheet, mount, guard.post.section, loads)
        else:
            draw = partial(draw_welds, mount.weld.pattern, mount.base.post.outline) if mount.weld else None
            shares = check_anchored_plate(sheet, mount, loads, draw)
    if not isinstance(mount, BarePlate):
        _state_reaction(sheet, loads)
    check_deflection(sheet, guard, loads, nests.across, required.shares.C_L, required.M_rail)
    return shares


def _state_reaction(sheet: Sheet, loads: PostLoads) -> None:
    method = sheet.basis.method
    bases = [at_base(loads.acting(each, Direction())) for each in loads.combinations(method)]
    with sheet.on_first_sheet("Anchor forces"):
        sheet.say(
            "At its base a post brings the support up to {V=} and {M=} across the guard, by {method}.",
            V=max(base.V_y for base in bases),
            M=max(base.M_x for base in bases),
            method=method.upper(),
        )


def _check_rail(sheet: Sheet, guard: Guard, required: Required) -> None:
    """Wind on the panels is added in the direction of the live load, whichever that is."""
    rail, s = guard.rail, guard.rail.length
    # Where a continuous rail's posts yield, the wind bends it as any other line load does.
    M_W = required.shares.m_L * required.w_W * s**2
    V_W = guard.reaction_factor * required.w_W * s / 2

    def forces(combination: Combination, direction: Direction) -> GroupLoads:
        (x, y, _), L, W = direction.shares, factor(combination, "L"), factor(combination, "W")
        V, M = L * required.V_rail + W * V_W, L * required.M_rail + W * M_W
        return GroupLoads((0.0, 0.0), x * V, y * V, M_x=y * M, M_y=x * M)

    among = required.on_post.combinations(sheet.basis.method)
    loads = in_any_direction(among, forces, around(rail.section), wind_turns=True)
    check_at_worst(sheet, "rail", "Rail", rail, loads)


def _check_base_welds(
    sheet: Sheet, guard: Guard, weld: WeldGroup, loads: PostLoads, nests: Nests, draw: DrawWelds
) -> None:
    method, search, section, insert = sheet.basis.method, around_post(guard), guard.post.section, guard.insert

    def of_post(on: OnPost) -> GroupLoads:
        return nests.in_post(on)._replace(at=section.shear_centre)

    with sheet.component("weld", "Base weld") as piece:
        check_weld(piece, weld, loads.each(method, of_post, search), partial(draw, weld.pattern, section.outline))
    if insert and insert.weld:
        with sheet.component("insert_weld", "Insert's weld") as piece:
            drawn = partial(draw, insert.weld.pattern, insert.member.section.outline)
            check_weld(piece, insert.weld, loads.each(method, nests.in_insert, search), drawn, "Insert")
