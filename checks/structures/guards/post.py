"""A post at each height that can govern it, and its insert."""

from collections.abc import Callable
from dataclasses import replace
from math import hypot

from checks.analysis.fastener_group import GroupLoads
from checks.codes.fasteners.provisions import Case, resist
from checks.codes.fasteners.rules import rules_for
from checks.codes.members.member import Forces, Member
from checks.codes.parts import Part
from checks.sheet import Sheet
from checks.structures.attachments.demands import Direction
from checks.structures.guards.guard import AnchoredPlate, Guard, Insert, Mount, Socket
from checks.structures.guards.insert import Nests
from checks.structures.guards.loads import OnPost, PostLoads, Search, around, live_factor
from checks.structures.guards.members import check_at_worst, check_piece
from checks.structures.guards.socket import at_pivot, below_surface, explain_grip
from materials.units import FORCE

HEAT_AFFECTED = 1.0  # How far from a weld the metal is weakened.


def grip_of(mount: Mount) -> float:
    """The length over which a socket or a fascia holds the post. It is zero on a level plate."""
    if isinstance(mount, Socket):
        return mount.embedment
    return mount.base.depth if isinstance(mount, AnchoredPlate) and mount.stand_off else 0.0


def around_post(guard: Guard) -> Search:
    """A round post's share depends on the direction too, unless its insert is round."""
    members = (guard.post, guard.insert.member) if guard.insert else (guard.post,)
    return max((around(member.section) for member in members), key=lambda search: len(search.turns))


def check_post(sheet: Sheet, guard: Guard, loads: PostLoads, nests: Nests) -> None:
    post, insert, method, L = guard.post, guard.insert, sheet.basis.method, grip_of(guard.mount)
    k = live_factor(method)

    def check(id: str, title: str, member: Member, forces: Callable[[OnPost], GroupLoads]) -> None:
        check_at_worst(sheet, id, title, member, loads.each(method, forces, around_post(guard)))

    def from_base(id: str, title: str, member: Member, forces: Callable[[OnPost], GroupLoads]) -> None:
        check(id, title, member, (lambda on: below_surface(forces(on), L)) if L else forces)
        if L:
            check(f"{id}_held", f"{title} within its mount", member, lambda on: at_pivot(forces(on), L))

    if L:
        explain_grip(sheet, k * loads.across, k * loads.across * loads.h, L)
    from_base("post", "Post", post, nests.in_post)
    if guard.weld_height is not None and guard.welded_post and (insert or not post.weld):
        z_w = max(guard.weld_height - HEAT_AFFECTED, 0.0)
        check("post_at_weld", "Post at its lowest weld", guard.welded_post, lambda on: nests.in_post(on, z_w))
    if insert:
        a = insert.member.length
        if a < post.length:
            check("post_above_insert", "Post above the insert", _above(guard, a), lambda on: nests.in_post(on, a))
        from_base("insert", "Insert", insert.member, nests.in_insert)
        _under_the_tip(sheet, guard, insert, loads, nests)
    with sheet.component("post_vertical", "Post under vertical load") as piece:
        check_piece(piece, guard.welded_post or post, Forces(compression=k * loads.vertical + loads.weight(method)))


def _above(guard: Guard, a: float) -> Member:
    """More welds may lie anywhere above the lowest."""
    if guard.welded_post and guard.weld_height is not None and guard.weld_height - HEAT_AFFECTED <= a:
        return guard.welded_post
    if guard.post.weld and (a <= HEAT_AFFECTED or not guard.post.section.is_stiff_in_twist):
        return guard.post
    return replace(guard.post, weld=None)


def _under_the_tip(sheet: Sheet, guard: Guard, insert: Insert, loads: PostLoads, nests: Nests) -> None:
    post, section = _above(guard, insert.member.length), insert.member.section
    metal, t, rule = post.metal_at_section, min(post.section.thicknesses), rules_for(sheet).pull_through
    combinations = loads.combinations(sheet.basis.method)
    tips = (nests.in_insert(loads.acting(each, Direction(turn))) for each in combinations for turn in range(0, 91, 15))
    R = max(hypot(tip.V_x, tip.V_y) for tip in tips)
    with (
        sheet.component("insert_tip", "Post at the insert's tip") as piece,
        piece.action("bearing", "Force of the tip", rule.clause, "R", FORCE, R),
    ):
        L_p = min(section.x.depth, section.y.depth)
        piece.say("The wall shears along one line, as long as the insert is wide: {L_p=}.", L_p=L_p)
        values = {"L_p": L_p, "t": t, "F_su": metal.F_su, "k_t": metal.k_t}
        resist(piece, "punching", "Punching of the wall", rule, Case((Part(metal, t),)), **values)
