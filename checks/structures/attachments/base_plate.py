"""The check of a post's base: its weld, its plate in bending on both sides, the holes, the bearing and the anchors."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from math import atan2, degrees

from checks.analysis.plate_strips import Footprint, Strip, pressed_strips, pulled_strips, strip_under_post
from checks.analysis.weld_groups import Loads
from checks.codes.fasteners.flanges import OWN_RULE, strip_moment
from checks.codes.fasteners.provisions import Case, attempt
from checks.codes.welds.group import Critical, WeldGroup, check_weld_group
from checks.codes.welds.statement import state_joint
from checks.sheet import Prose, Sheet
from checks.structures.attachments.anchorage import check_anchorage
from checks.structures.attachments.demands import FORCES, Demands, Load, at_worst
from checks.structures.attachments.sharing import Share, Shares, under_a_plate, write_shares
from checks.structures.attachments.supports import Holes, Points, Support
from materials.shapes.geometry import Point, Ring, bounds, integrals, rectangle
from materials.shapes.section import Section
from materials.units import FORCE, LENGTH, MOMENT, Quantity

OUTLINE_SHARE = 0.8  # Of a post that does not fill its rectangle, such as a pipe.
_SIDES = {(1, 0): "right", (0, 1): "top", (-1, 0): "left", (0, -1): "bottom"}


def footprint_of(section: Section, center: Point) -> Footprint:
    """An open, lopsided shape such as an angle is not counted on to stiffen the plate at all."""
    ring = max(section.outline, key=lambda ring: integrals((ring,)).A)
    left, bottom, right, top = bounds((ring,))
    filled = 0.7 * (right - left) * (top - bottom) <= integrals((ring,)).A
    share = (
        1.0 if section.shape in ("rectangular_tube", "bar") else OUTLINE_SHARE * (filled or section.symmetry == "xy")
    )
    return Footprint(center, ring, (share * min(-left, right), share * min(-bottom, top)))


@dataclass(frozen=True, kw_only=True)
class BasePlate:
    """The origin is the plate's center. The part of `holes` is the plate's metal, weld-affected if it is welded."""

    width: float
    depth: float
    post: Section
    post_at: Point = (0.0, 0.0)
    weld: WeldGroup | None  # None where the caller checks the joint of the post to the plate.
    points: Points
    holes: Holes
    support: Support
    welded: bool = True
    lost_width: float = 0.0  # To other holes on the lines where the plate bends.

    @cached_property
    def ring(self) -> Ring:
        return rectangle(self.width, self.depth)

    @cached_property
    def footprint(self) -> Footprint:
        return footprint_of(self.post, self.post_at)

    @cached_property
    def share(self) -> Share:
        return cache(lambda load: under_a_plate(self.ring, self.points, self.support, self.on_support(load).forces))

    def on_support(self, load: Load) -> Load:
        """A load acts at the post's centroid, `z` above the top of the plate."""
        return load._replace(forces=load.forces._replace(at=self.post_at, z=load.forces.z + self.holes.part.thickness))


def check_weld(
    sheet: Sheet,
    weld: WeldGroup,
    loads: Sequence[Load],
    draw: Callable[[Critical], str] | None = None,
    attached: str = "Post",
) -> None:
    """Each load acts at its point `at` of the section, `z` above the weld."""

    def write(on: Sheet, load: Load) -> None:
        offset = (*weld.pattern.from_centroid(load.forces.at), load.forces.z)
        check_weld_group(on, weld, Loads(**{name: getattr(load.forces, name) for name in FORCES}), offset, draw)

    state_joint(sheet, weld.joint, attached)
    at_worst(sheet, loads, write)


def check_base_plate(
    sheet: Sheet, base: BasePlate, demands: Demands, draw_welds: Callable[[Critical], str] | None = None
) -> Shares | None:
    """Writes the components `weld`, `plate`, `anchors` and `holes`, each for the load that is worst for it.

    The forces act at the post's centroid, on top of the plate. Returns the shares that govern the anchors.
    """
    if base.weld:
        with sheet.component("weld", "Base weld") as piece:
            check_weld(piece, base.weld, demands.own, draw_welds)
    with sheet.component("plate", "Plate") as piece:
        at_worst(piece, demands.own, lambda on, load: _bending(on, base, load))
    sheet.note(
        "The plate is taken as rigid, and must be thick enough not to pry: it must carry its anchors' pull as a "
        "cantilever. Its bending strips are found by rational analysis, since the specification has no rule.{welded}",
        welded=" All of the plate is taken as weld-affected." * base.welded,
    )
    sheet.not_checked("The rotation of the base, and the room for nuts and washers beside the weld.")
    return check_anchorage(sheet, base.support, base.points, base.holes, demands, base.share)


def _bending(sheet: Sheet, base: BasePlate, load: Load) -> None:
    shares = base.share(load)
    if shares is None:  # The anchors' check says why.
        return
    # The anchors' own check puts their forces on the first sheet, so these go there only if they are at another level.
    foremost = base.support.factored and sheet.basis.method == "asd"
    write_shares(sheet, shares, base.support, "Forces", foremost, tensions_only=sheet.is_abridged)
    post, hole, seating = base.footprint, base.holes.diameter, shares.seating
    pulls = [abs(force.P) for force in shares.forces]  # Where the plate stands clear, anchors push on it too.
    pressed = list(pressed_strips(base.ring, post, seating, base.points, hole)) if seating else []
    if seating and seating.contact and base.post.shape not in ("bar", "rod"):
        pressed.append(strip_under_post(post, seating))
    sides = (
        (
            "tension_side",
            "Bending under the anchors' pull",
            list(pulled_strips(base.ring, post, base.points, pulls, hole)),
        ),
        ("bearing_side", "Bending under the bearing", pressed),
    )
    for name, title, gross in sides:
        strips = (each._replace(width=max(each.width - base.lost_width, each.width / 4)) for each in gross)
        if strip := max((each for each in strips if each.moment), key=lambda each: each.intensity, default=None):
            with (
                sheet.action(name, title, OWN_RULE, "M", MOMENT, strip.moment),
                attempt(sheet, "flexure", "Flexure", "F.2"),
            ):
                if sheet.recording:
                    _explain(sheet, strip, pulls, post)
                sheet.limit_state("flexure", strip_moment(sheet, Case((base.holes.part,)), strip.width), None)


def _explain(sheet: Sheet, strip: Strip, pulls: list[float], post: Footprint) -> None:
    if strip.normal is None:
        sheet.say(
            "The plate bends most between the walls of the post. A cantilever of √(d·b)/4 under the greatest pressure "
            "there has {M_r=} on a width {b_f=}.",
            M_r=strip.moment,
            b_f=strip.width,
        )
        return
    side = _SIDES.get((round(strip.normal[0], 9), round(strip.normal[1], 9)))  # type: ignore[arg-type]
    theta = degrees(atan2(strip.normal[1], strip.normal[0])) % 360
    sheet.say(
        "The plate bends most on a line {where}, {d} from the post's centroid. What acts beyond it has {M_r=}, and "
        "spreads at 45° to a net width {b_f=}.",
        where=f"along the {side} of the post" if side else Prose("that faces {theta} from x", theta=theta),
        d=round(strip.offset - post.center[0] * strip.normal[0] - post.center[1] * strip.normal[1], 9),
        M_r=strip.moment,
        b_f=strip.width,
    )
    if strip.arms:
        rows = [
            (str(index + 1), Quantity(pulls[index], FORCE), Quantity(arm, LENGTH), Quantity(pulls[index] * arm, MOMENT))
            for index, arm in strip.arms
        ]
        sheet.table(("Anchor", "Pull", "Arm", "Moment"), rows)
