"""A post's plate on anchors that are described: level or on a fascia, and welded, screwed or a manufacturer's own."""

from collections.abc import Callable
from math import isclose

from checks.analysis.fastener_group import GroupLoads
from checks.codes.fasteners.common import Demand
from checks.codes.screws import check_screw
from checks.codes.screws import statement as screwed
from checks.codes.screws.joint import ScrewedJoint
from checks.codes.welds.group import Critical
from checks.sheet import Prose, Sheet
from checks.structures.attachments.base_plate import BasePlate, check_base_plate, check_weld
from checks.structures.attachments.demands import Demands, Load, at_worst
from checks.structures.attachments.sharing import Shares, as_a_group
from checks.structures.attachments.supports import Points
from checks.structures.guards.guard import AnchoredPlate
from checks.structures.guards.loads import OnPost, PostLoads, Search, at_base
from materials.units import MOMENT

_QUARTER = Search(range(0, 91, 15), (8, 4, 2))


def mirrors(base: BasePlate, in_support: bool) -> tuple[bool, bool]:
    """Whether a load toward -x, and one toward -y, do what their opposites do.

    To the aluminum only an edge under the plate matters. Wood and steel have their nearest edge on either side.
    """
    slab, points = base.support.seat(base.points), base.points

    def mirrored(low: float, high: float, size: float, sign: int, axis: str) -> bool:
        is_even = isclose(low, -high) or (not in_support and min(-low, high) >= size / 2)
        is_centered = not base.post_at[sign > 0] and axis in base.post.symmetry
        return is_even and is_centered and set(points) == {(sign * x, -sign * y) for x, y in points}

    return mirrored(slab.left, slab.right, base.width, -1, "y"), mirrored(slab.bottom, slab.top, base.depth, 1, "x")


def _directions(base: BasePlate, upright: bool, in_support: bool) -> Search:
    """All around, less the directions that mirror others."""
    along, across = mirrors(base, in_support)
    last = 345 if not along else 90 if across and not upright else 180
    return Search(range(0, last + 1, 15), (8, 4, 2), tilts=True)


def on_fascia(on: OnPost, mount: AnchoredPlate, weight: float) -> GroupLoads:
    """About the plate's center. The panels' weight is left out where it would relieve the anchors."""
    top, e_y = at_base(on), mount.base.depth / 2
    V_y = top.P - (weight if top.V_y >= 0 or top.P < 0 else 0.0)
    M_x, T = -(top.M_x + top.V_y * e_y), -(top.M_y + top.V_x * e_y)
    return GroupLoads((0.0, 0.0), top.V_x, V_y, top.V_y, T, M_x, z=mount.stand_off)


def check_anchored_plate(
    sheet: Sheet, mount: AnchoredPlate, loads: PostLoads, draw_welds: Callable[[Critical], str] | None
) -> Shares | None:
    """All but the weld on a level plate, which takes only the post's own share."""
    base, method, upright = mount.base, sheet.basis.method, bool(mount.stand_off)

    def each(by: str, search: Search) -> list[Load]:
        return loads.each(by, (lambda on: on_fascia(on, mount, loads.weight(by))) if upright else at_base, search)

    if mount.rated_moment:
        with sheet.component("joint", "Joint of the post to its plate") as piece:
            at_worst(piece, loads.each("asd", at_base, _QUARTER), lambda on, load: _rated(on, mount, load))
    elif mount.screws and mount.screws.joint:
        with sheet.component("screws", "Screws in the post") as piece:
            _screws(piece, mount.screws.joint, mount.screws.points, each(method, _QUARTER._replace(tilts=True)))
    elif upright and mount.weld:
        with sheet.component("weld", "Welds to the plate") as piece:
            check_weld(piece, mount.weld, each(method, Search(range(0, 181, 15), (8, 4, 2), True)), draw_welds)
    elif upright:
        with sheet.part("Joint of the post to its plate"):
            sheet.not_covered(
                "joint.wall",
                "Welds along a post are covered on a rectangular tube or a bar. Any other wall bends under them, and "
                "the ADM has no rule for that. Enter the joint's tested moment.",
            )
    own = each(method, _directions(base, upright, in_support=not base.support.factored))
    shares = check_base_plate(sheet, base, Demands(own, each("lrfd", _directions(base, upright, in_support=True))))
    state_direction(sheet)
    return shares


def state_direction(sheet: Sheet) -> None:
    with sheet.on_first_sheet("Anchor forces"):
        sheet.say("Each is the greatest over the directions of load that were tried. They need not act together.")


def _rated(sheet: Sheet, mount: AnchoredPlate, load: Load) -> None:
    M_r = abs(load.forces.M_x) + abs(load.forces.M_y)
    with sheet.action("moment", "Moment of the ASD loads", "", "M", MOMENT, M_r):
        sheet.heading("The tested or manufacturer's allowable value", "")
        sheet.say("The moments about the two axes are added, as they are on a screw at a corner: {M_r=}.", M_r=M_r)
        sheet.limit_state("allowable", mount.rated_moment or 0.0, None)
    sheet.note(
        "Its allowable moment of {M} is entered{source}. That must hold about both axes, for this post and plate, and "
        "come from loads at about this height, so that it includes their shear. It is taken to cover uplift too.",
        M=mount.rated_moment or 0.0,
        source=Prose(", from {source}", source=mount.rated_by) if mount.rated_by else "",
    )


def _screws(sheet: Sheet, joint: ScrewedJoint, points: Points, loads: list[Load]) -> None:
    def write(on: Sheet, load: Load) -> None:
        if shares := as_a_group(points, load.forces):
            with on.part("Forces"):
                on.say("The post turns about the middle of its screws, and bears where they would be compressed.")
            check_screw(on, joint, [Demand(force.V, max(force.P, 0.0)) for force in shares.forces])

    screwed.state_joint(sheet, joint)
    at_worst(sheet, loads, write)
