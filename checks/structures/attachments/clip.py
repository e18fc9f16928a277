"""The check of an angle or a tee between a member and its support.

The base lies on the support, and the stem stands out along z to the member. y runs along the clip, and x across it,
from the middle of the stem toward an angle's toe.
"""

from dataclasses import dataclass
from functools import cache, cached_property
from math import copysign
from typing import NamedTuple

from checks.analysis.fastener_group import FastenerForce, GroupLoads, at_centroid, grid, pattern_of
from checks.analysis.plate_strips import Footprint, pressed_strips
from checks.codes.fasteners.flanges import OWN_RULE, Flange, check_flange, strip_moment
from checks.codes.fasteners.group import Group
from checks.codes.fasteners.plate import check_plate, hole_width
from checks.codes.fasteners.provisions import Case, attempt
from checks.codes.members.member import CANTILEVER_K, Forces, Member, check_member
from checks.sheet import Equation, Sheet
from checks.structures.attachments.anchorage import check_anchorage
from checks.structures.attachments.demands import Demands, Load, at_worst
from checks.structures.attachments.metal import MetalSupport
from checks.structures.attachments.sharing import Share, Shares, under_a_plate, write_shares
from checks.structures.attachments.supports import Holes, Points, Support
from materials.shapes.geometry import Ring, rectangle
from materials.shapes.standard import BUILDERS
from materials.units import MOMENT

LONGEST_TOE = 1.25  # Times the arm from the anchor to the stem. A longer toe bends away, and does not bear (Thornton).

_STEM_WIDTH = Equation("b_e = min(L, s_all + 2*L_s)", "Width that the fasteners load")
_STEM_STRONG = Equation("M_x = abs(V_y)*L_s", "In its plane")
_STEM_WEAK = Equation("M_y = abs(V_x)*L_s + abs(P)*t/2", "Out of its plane")
_HEEL_MOMENT = Equation("M_r = (max(P, 0 kip)/n + P_M)*g + abs(V_x)*e/n", "For one anchor")
_NET_WIDTH = Equation("b_f = min(b, 2*g) - L_h", "Net width for one anchor")


class Line(NamedTuple):
    """Fasteners along the clip, centered on its length."""

    n: int
    spacing: float
    holes: Holes

    @property
    def span(self) -> float:
        return (self.n - 1) * self.spacing


@dataclass(frozen=True, kw_only=True)
class Clip:
    tee: bool
    length: float
    width: float  # Of the base, overall.
    depth: float  # Of the stem, from the support's face.
    gage: float  # From an angle's heel to its anchors, or between a tee's two lines of them.
    stand_off: float  # From the support's face to the member's fasteners.
    anchors: Line
    fasteners: Line
    support: Support
    member: MetalSupport

    @property
    def t_s(self) -> float:
        return self.fasteners.holes.part.thickness

    @property
    def anchor_x(self) -> float:
        return self.gage / 2 if self.tee else self.gage - self.t_s / 2

    @property
    def toe_x(self) -> float:
        return self.width / 2 if self.tee else self.width - self.t_s / 2

    @cached_property
    def points(self) -> Points:
        line = grid(1, self.anchors.n, 0.0, self.anchors.spacing)
        return tuple((side * self.anchor_x, y) for _, y in line for side in ((-1, 1) if self.tee else (1,)))

    @cached_property
    def fastener_points(self) -> Points:
        return grid(1, self.fasteners.n, 0.0, self.fasteners.spacing)

    def base(self, toe: float) -> Ring:
        left, half = -toe if self.tee else -self.t_s / 2, self.length / 2
        return (left, -half), (toe, -half), (toe, half), (left, half)

    @cached_property
    def bearing_area(self) -> Ring:
        return self.base(min(self.toe_x, self.anchor_x + LONGEST_TOE * (self.anchor_x - self.t_s / 2)))

    @property
    def arm(self) -> float:
        """A bolt in a slot may stand at its far end."""
        holes = self.fasteners.holes
        return self.stand_off + holes.travel * (holes.slot == "x")

    def on_support(self, load: Load) -> GroupLoads:
        """The member lies against the face of the stem, and its bolts at the end of any slots, that is the worse."""
        forces = load.forces
        x = -copysign(self.t_s / 2, forces.P * forces.V_x) if self.tee else -self.t_s / 2
        y = sum(line.holes.travel for line in (self.anchors, self.fasteners) if line.holes.slot == "y")
        return forces._replace(at=(x, -copysign(y, forces.P * forces.V_y)), z=self.arm)

    @cached_property
    def share(self) -> Share:
        return cache(lambda load: under_a_plate(self.bearing_area, self.points, self.support, self.on_support(load)))


def check_clip(sheet: Sheet, clip: Clip, demands: Demands) -> Shares | None:
    """Writes the components `member`, `stem`, `base`, `anchors` and `holes`, each for the load that is worst for it.

    A load's P, V_x and V_y act at the member's fasteners. Returns the shares that govern the anchors.
    """
    member = clip.member.under(clip.fasteners.holes, clip.fastener_points)
    with sheet.component("member", "Joint to the member") as piece:
        member.state(piece, clip.fastener_points)
        at_worst(piece, demands.own, lambda on, load: _fasteners(on, clip, member, load))
    with sheet.component("stem", "Stem") as piece:
        at_worst(piece, demands.own, lambda on, load: _stem(on, clip, load))
    with sheet.component("base", "Base") as piece:
        at_worst(piece, demands.own, lambda on, load: _base(on, clip, load))
    sheet.note(
        "The member is pinned to the stem, against whichever face is worse, so the anchors take every eccentricity. "
        "{prying} The strips that bend are found by rational analysis, since the specification has no rule.",
        prying="The base must be thick enough not to pry."
        if clip.tee
        else "The angle pries on its toe, and that force is in the anchors' tension.",
    )
    if clip.anchors.holes.slot or clip.fasteners.holes.slot:
        sheet.note("The bolts are taken at the ends of their slots.")
    sheet.not_checked("The clip's deflection, and the room for heads and washers beside its fillet.")
    return check_anchorage(sheet, clip.support, clip.points, clip.anchors.holes, demands, clip.share)


def _fasteners(sheet: Sheet, clip: Clip, member: MetalSupport, load: Load) -> None:
    """In the stem's own plane, x runs from its free end toward the base."""
    line, forces, holes = clip.fasteners, load.forces, clip.fasteners.holes
    each = FastenerForce(forces.P / line.n, forces.V_y / line.n, abs(forces.V_x) / line.n)
    with sheet.part("Forces", loaded=load.acts):
        sheet.say(
            "The fasteners share equally. $P$ and $V_y$ put a shear of {V_r} on each, and $V_x$ a tension of {P_r}.",
            V_r=each.V,
            P_r=each.P,
        )
    member.check(sheet, clip.fastener_points, [each] * line.n, load)
    to_end = clip.depth - clip.arm
    to_side = (clip.length - line.span) / 2
    in_plane = GroupLoads((0.0, 0.0), forces.P, forces.V_y)
    group = Group(pattern_of(clip.fastener_points), in_plane, [each] * line.n, to_end, to_side)
    d_h = hole_width(holes.slot_length or holes.diameter, True, 0.0, clip.t_s)
    check_plate(sheet, group, Case((holes.part,)), clip.t_s, d_h)


def _stem(sheet: Sheet, clip: Clip, load: Load) -> None:
    if not load.acts:
        return
    loads, (metal, t) = load.forces, clip.fasteners.holes.part
    L = clip.arm - clip.anchors.holes.part.thickness
    terms = {"P": loads.P, "V_x": loads.V_x, "V_y": loads.V_y, "L_s": L, "t": t}
    with sheet.part("Forces at the base"):
        sheet.say("The stem is a cantilever of {L_s=}, and its fasteners' forces spread at 45°.", L_s=L)
        b_e = sheet.solve(_STEM_WIDTH, L=clip.length, s_all=clip.fasteners.span, L_s=L)
        M_x, M_y = sheet.solve(_STEM_STRONG, **terms), sheet.solve(_STEM_WEAK, **terms)
    forces = Forces(max(-loads.P, 0.0), max(loads.P, 0.0), M_x, M_y, abs(loads.V_y), abs(loads.V_x))
    free = CANTILEVER_K * L
    bar = Member(BUILDERS["bar"](d=b_e, t=t), metal, L, L, L, 0, free, L, k_x=CANTILEVER_K, k_y=CANTILEVER_K)
    check_member(sheet, bar, forces, only=forces.loaded)


def _base(sheet: Sheet, clip: Clip, load: Load) -> None:
    shares = clip.share(load)
    if shares is None:  # The anchors' check says why.
        return
    line, holes = clip.anchors, clip.anchors.holes
    case, to_end = Case((holes.part,)), (clip.length - line.span) / 2
    width = min(line.spacing, to_end + line.spacing / 2) if line.n > 1 else clip.length
    write_shares(sheet, shares, clip.support, "Forces")
    if not clip.tee:
        _angle(sheet, clip, shares, width)
        return
    arm, toe = clip.anchor_x - clip.t_s / 2, clip.toe_x - clip.anchor_x
    flange = Flange(case, clip.support.D, holes.diameter, arm, toe, width, may_pry=False)
    check_flange(sheet, "tension_side", "Under an anchor's pull", flange, max(abs(force.P) for force in shares.forces))
    stem = Footprint((0.0, 0.0), rectangle(clip.t_s, clip.length), (clip.t_s / 2, clip.length / 2))
    strips = pressed_strips(clip.bearing_area, stem, shares.seating, (), holes.diameter) if shares.seating else ()
    if strip := max(
        (each for each in strips if each.normal and not each.normal[1]), key=lambda each: each.intensity, default=None
    ):
        with (
            sheet.action("bearing_side", "Bending under the bearing", OWN_RULE, "M", MOMENT, strip.moment),
            attempt(sheet, "flexure", "Flexure", "F.2"),
        ):
            sheet.say(
                "At the stem's face, the bearing has {M_r=} on a width {b_f=}.", M_r=strip.moment, b_f=strip.width
            )
            sheet.limit_state("flexure", strip_moment(sheet, case, strip.width), None)


def _angle(sheet: Sheet, clip: Clip, shares: Shares, width: float) -> None:
    """The stem holds no moment of its own, so the base carries it all from the heel to the line of anchors."""
    loads, holes = shares.loads, clip.anchors.holes
    central = at_centroid(pattern_of(clip.points), loads)
    tipped = under_a_plate(clip.bearing_area, clip.points, clip.support, GroupLoads(central.at, M_x=central.M_x))
    assert tipped is not None  # It is a part of the load that `shares` balances.
    P_M = max(abs(force.P) for force in tipped.forces)
    terms = {"P": loads.P, "V_x": loads.V_x, "P_M": P_M, "n": clip.anchors.n, "g": clip.gage, "e": loads.z}
    with (
        sheet.action("leg", "Bending at the anchors", OWN_RULE, "M", MOMENT, _HEEL_MOMENT.evaluate(terms)),
        attempt(sheet, "flexure", "Flexure", "F.2"),
    ):
        sheet.say(
            "The moment about x alone would pull an anchor by {P_M=}. The heel is {g=} from the anchors.", **terms
        )
        sheet.solve(_HEEL_MOMENT, **terms)
        b_f = sheet.solve(_NET_WIDTH, b=width, g=clip.gage, L_h=holes.slot_length or holes.diameter)
        if b_f > 0:
            sheet.limit_state("flexure", strip_moment(sheet, Case((holes.part,)), b_f), None)
        else:
            sheet.not_covered("flexure", "The slot takes all of the width that the anchor's pull spreads to.")
