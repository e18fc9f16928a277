"""The inputs that say how a guard's post is held: on a plate, on a fascia, or grouted in concrete."""

from copy import copy
from math import hypot
from typing import Any, TypeVar

from checks.analysis.fastener_group import grid
from checks.codes.aci318.anchor import PSI, Concrete
from checks.codes.members.member import Member
from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup
from checks.codes.welds.patterns import all_round, rectangular
from checks.inputs.base import Context, Field, When
from checks.inputs.boss_screws import BossScrewInputs
from checks.inputs.concrete import ConcreteInputs
from checks.inputs.fasteners import Fault, refuse
from checks.inputs.groups import Group, Inputs, Legend
from checks.inputs.materials import part_field
from checks.inputs.scalars import Amount, Choice, Flag, Text
from checks.inputs.supports import SupportInputs
from checks.inputs.welds import size_field, welded_joint
from checks.structures.attachments.base_plate import OUTLINE_SHARE, BasePlate, footprint_of
from checks.structures.attachments.supports import Points
from checks.structures.guards.guard import AnchoredPlate, BarePlate, Mount, Screws, Socket
from checks.structures.guards.loads import ROUND
from materials.errors import at_field
from materials.library.records import FillerRow
from materials.shapes.section import Section
from materials.shapes.standard import BUILDERS
from materials.units import LENGTH, MOMENT

T = TypeVar("T")

MOUNTS = {
    "plate": "Welded to a base plate",
    "screwed": "Screwed to a base plate",
    "grouted": "Grouted in a cored hole or a sleeve",
    "fascia": "Welded to a fascia plate",
    "bracket": "Held in a manufacturer's fascia bracket",
}
PATTERNS = {"four": "Four", "two_along": "Two, in line along the guard", "two_across": "Two, in line across it"}
WELDED, UPRIGHT = ("plate", "fascia"), ("fascia", "bracket")
_PLATED, _RATED = ("mount", ["plate", "screwed", *UPRIGHT]), ("mount", ["screwed", *UPRIGHT])
_SCREWED, _GROUTED = ("mount", ["screwed"]), ("mount", ["grouted"])
_FLAT_BACKED = ("rectangular_tube", "bar")
_LINE_OF_CONTACT = 0.1  # Of its width, for a round post that is welded to a fascia plate.
_DOES_NOT_FIT = "The post and its weld do not fit on the plate. Enter a larger value."


def only_when(field: Field[T], when: When) -> Field[T]:
    twin = copy(field)
    twin.when = when
    return twin


def outside(section: Section) -> tuple[float, float]:
    """The width and depth of a rectangle about the centroid that holds it."""
    b, d = (2 * max(axis.c_positive, axis.c_negative) for axis in (section.y, section.x))
    return b, d


class _Mount(Inputs):
    _mount = Legend("Mount")
    mount = Choice("The post is", MOUNTS, default="plate")
    type = Choice(
        "Weld, all around",
        {"fillet": "Fillet", "complete_groove": "Groove, complete penetration"},
        default="fillet",
        when=("mount", ["plate"]),
    )
    size = size_field(when=("type", ["fillet"]))
    fascia_weld = size_field(when=("mount", ["fascia"])).optional("none, with a tested moment")
    joint_moment = Amount(
        MOMENT,
        "Tested or manufacturer's moment",
        symbol="M_a",
        when=_RATED,
        help="Allowable, for the post on its plate.",
    ).optional()
    joint_source = Text(
        "Source of that moment", longest=120, default="", placeholder="A test report or a catalog", when=_RATED
    )
    screws_along = Amount(LENGTH, "Screw spacing, along the guard", when=_SCREWED)
    screws_across = Amount(LENGTH, "Screw spacing, across the guard", when=_SCREWED)
    screws = Group("Screws", BossScrewInputs, when=_SCREWED).optional()
    stand_off = Amount(
        LENGTH, "From the plate to the post", sign="not negative", default=0.0, when=("mount", ["bracket"])
    )

    embedment = Amount(LENGTH, "Embedment", symbol="L", least=1, most=48, when=_GROUTED)
    core_diameter = Amount(LENGTH, "Diameter of the hole", symbol="D_h", when=_GROUTED)
    grout_strength = Amount(PSI, "Grout strength", symbol="f_g", least=1, most=30, when=_GROUTED)
    grout_bond = Amount(
        PSI, "Grout's allowable bond", symbol="f_a", most=1.5, when=_GROUTED, help="On the post, from the manufacturer."
    ).optional("uplift is not covered")
    filled = Flag("Grout fills the post to the surface", when=_GROUTED)
    fc = Amount(PSI, "Concrete strength", symbol="f_c", least=2.5, most=30, when=_GROUTED)
    slab_thickness = Amount(LENGTH, "Concrete thickness", symbol="h_a", when=_GROUTED)
    edge_distance = Amount(LENGTH, "Edge distance, across the guard", when=_GROUTED, help="From the post's center.")
    two_edges = Flag("It is a curb or a wall, with that edge on both sides", when=_GROUTED)
    end_distance = Amount(LENGTH, "End distance, along the guard", when=_GROUTED).optional("far")
    cracked = only_when(ConcreteInputs.cracked, _GROUTED)
    edge_bars = only_when(ConcreteInputs.edge_bars, _GROUTED)
    lambda_a = only_when(ConcreteInputs.lambda_a, _GROUTED)

    _plate = Legend("Plate")
    plate = part_field("Plate", when=_PLATED)
    plate_width = Amount(LENGTH, "Along the guard", symbol="b_p", when=_PLATED)
    plate_depth = Amount(LENGTH, "Across the guard", symbol="d_p", when=_PLATED, help="On a fascia, its height.")
    anchor_pattern = Choice("Anchors", PATTERNS, default="four", when=_PLATED)
    anchors_along = Amount(
        LENGTH, "Anchor spacing, along the guard", symbol="s_x", when=("anchor_pattern", ["four", "two_along"])
    )
    anchors_across = Amount(
        LENGTH, "Anchor spacing, across the guard", symbol="s_y", when=("anchor_pattern", ["four", "two_across"])
    )


class MountInputs(SupportInputs, _Mount):
    support = Choice(
        "Anchored to",
        {"none": "Not described", **SupportInputs.support.options},
        default="none",
        when=_PLATED,
        help="On a level plate the top edge is the outer one. On a fascia it is the top of the slab.",
    )
    anchor_diameter = Amount(
        LENGTH, "Anchor diameter", symbol="D", least=0.1, most=2, when=("support", ["none"])
    ).optional("1/4 in")

    def build_mount(self, context: Context, post: Member, filler: FillerRow | None) -> Mount:
        if self.mount == "grouted":
            return self._socket(post.section)
        weld = self._weld(context, post, filler) if filler and self.mount in WELDED else None
        refuse(self._misfits(post.section))
        if self.support != "none":
            return self._anchored(context, post, weld, filler)
        is_bare = weld is not None and self.mount == "plate" and self.anchor_pattern == "four"
        refuse([("support", not is_bare, "The plate's forces depend on what it bears on. Choose a support.")])
        assert weld
        sizes = self.plate_width, self.plate_depth, self.anchors_along, self.anchors_across
        return BarePlate(weld, self.plate, *sizes, self.anchor_diameter)

    def _weld(self, context: Context, post: Member, filler: FillerRow) -> WeldGroup | None:
        section, parts = (
            post.section,
            {"material": Part(post.metal, max(post.section.thicknesses)), "plate": self.plate},
        )
        if self.mount == "plate":
            joint = welded_joint(self.type, self.size, filler, parts, context.units, base_name="Plate")
            return WeldGroup(joint, all_round(section, groove=self.type != "fillet"), member_is_checked=True)
        if self.joint_moment or section.shape not in _FLAT_BACKED:
            return None
        refuse([("fascia_weld", not self.fascia_weld, "Enter the size of the fillets along the post's two sides.")])
        joint = welded_joint("fillet", self.fascia_weld, filler, parts, context.units, base_name="Plate")
        return WeldGroup(joint, rectangular(section.y.depth, self.plate_depth, "vertical"), member_is_checked=True)

    @property
    def _leg(self) -> float:
        return self.size or self.fascia_weld or 0.0

    def _misfits(self, section: Section) -> list[Fault]:
        b, d = (side + 2 * self._leg for side in outside(section))
        s_x, s_y, upright = self.anchors_along or 0.0, self.anchors_across or 0.0, self.mount in UPRIGHT
        on_post = hypot(s_x, s_y) <= d if section.shape in ROUND else s_y <= d and s_x <= b
        clear = min(self.plate_width - s_x, self.plate_depth - s_y)
        return [
            ("plate_width", self.plate_width < b, _DOES_NOT_FIT),
            ("plate_depth", self.plate_depth < d and not upright, _DOES_NOT_FIT),
            ("anchors_along", s_x >= self.plate_width, "The anchors miss the plate. Enter a smaller value."),
            ("anchors_across", s_y >= self.plate_depth, "The anchors miss the plate. Enter a smaller value."),
            ("anchor_diameter", (self.anchor_diameter or 0) > clear > 0, "The holes break through the plate's edge."),
            self._on_post(s_x <= b if upright else on_post),
            (
                "joint_moment",
                self.mount == "bracket" and not self.joint_moment,
                "Enter the bracket's allowable moment.",
            ),
        ]

    def _on_post(self, is_fault: bool) -> Fault:
        if self.mount in UPRIGHT and not self.anchors_along:
            return "anchor_pattern", is_fault, "These anchors would lie behind the post. Set them to its sides."
        field = "anchors_across" if self.anchors_across and self.mount not in UPRIGHT else "anchors_along"
        return field, is_fault, "The anchors run into the post or its weld. Set them farther apart."

    def _anchored(self, context: Context, post: Member, weld: WeldGroup | None, filler: FillerRow | None) -> Mount:
        section, part, is_welded = post.section, self.plate, self.mount in WELDED
        if filler and is_welded:
            with at_field("plate"):
                part = Part(part.metal.weld_affected(filler.name, part.thickness), part.thickness)
        s_x, s_y = self.anchors_along or 0.0, self.anchors_across or 0.0
        support, points = self.build_support(context, part), grid(1 + bool(s_x), 1 + bool(s_y), s_x, s_y)
        edges = {"plate_width": (self.plate_width - s_x) / 2, "plate_depth": (self.plate_depth - s_y) / 2}
        nearest = min(edges, key=edges.__getitem__)
        holes, screws = self.holes(part, support, edges[nearest], nearest), self._screws(context, post)
        refuse([self._on_post(self._clearance(section, points) < (self._leg + holes.diameter / 2) * (1 - 1e-9))])
        refuse(self._unknown_edges())
        base = BasePlate(
            width=self.plate_width,
            depth=self.plate_depth,
            post=self._stiffened(section),
            weld=None,
            points=points,
            holes=holes,
            support=support,
            welded=is_welded,
            lost_width=2 * (self.screws.lost_width if self.screws else BossScrewInputs.USUAL_HOLE) if screws else 0.0,
        )
        details: dict[str, Any] = {"rated_moment": self.joint_moment, "rated_by": self.joint_source}
        stand_off = section.x.c_negative + self.stand_off if self.mount in UPRIGHT else 0.0
        return AnchoredPlate(base=base, weld=weld, screws=screws, stand_off=stand_off, **details)

    def _clearance(self, section: Section, points: Points) -> float:
        if self.mount in UPRIGHT:
            return (self.anchors_along - outside(section)[0]) / 2
        return min(map(footprint_of(section, (0.0, 0.0)).clearance, points))

    def _stiffened(self, section: Section) -> Section:
        """What keeps the plate from bending: the post's end, its screws, or its back on a fascia."""
        if self.mount == "screwed":
            return BUILDERS["bar"](d=self.screws_across, t=self.screws_along)
        if self.mount in UPRIGHT:
            other = OUTLINE_SHARE if self.mount == "bracket" else _LINE_OF_CONTACT
            share = 1.0 if section.shape in _FLAT_BACKED else other
            return BUILDERS["bar"](d=self.plate_depth, t=share * section.y.depth)
        return section

    def _unknown_edges(self) -> list[Fault]:
        """A fascia always has an edge near its anchors, so none is taken to be far."""
        if self.mount not in UPRIGHT:
            return []
        needed = "A fascia has an edge near its anchors. Enter the distance."
        return [
            ("concrete.edge_top", self.support == "concrete" and not self.concrete.edge_top, needed),
            ("wood.wood_edge_distance", self.support == "wood" and not self.wood.wood_edge_distance, needed),
            ("masonry.edge_distance", self.support == "masonry" and not self.masonry.edge_distance, needed),
        ]

    def _screws(self, context: Context, post: Member) -> Screws | None:
        if self.mount != "screwed":
            return None
        (b, d), s_x, s_y = outside(post.section), self.screws_along, self.screws_across
        misses = "The screws miss the post. Enter a smaller value."
        refuse(
            [
                ("screws_along", s_x >= b, misses),
                ("screws_across", s_y >= d or (post.section.shape in ROUND and hypot(s_x, s_y) >= d), misses),
                ("joint_moment", not (self.joint_moment or self.screws), "Enter this, or describe the screws."),
            ]
        )
        edge = min(self.plate_width - s_x, self.plate_depth - s_y) / 2
        with at_field("screws"):
            joint = self.screws.joint(context, self.plate, post, edge, min(s_x, s_y)) if self.screws else None
        return Screws(grid(2, 2, s_x, s_y), joint)

    def _socket(self, section: Section) -> Socket:
        reach = 2 * max(hypot(*point) for ring in section.outline for point in ring)
        through = "The hole breaks through the edge. Enter a larger value."
        refuse(
            [
                ("section", not section.has_outline, "A section by its properties has no outline to grout around."),
                (
                    "core_diameter",
                    self.core_diameter <= reach,
                    "The post does not fit in the hole. Enter a larger value.",
                ),
                (
                    "embedment",
                    self.embedment > self.slab_thickness,
                    "The post passes through the concrete. Enter a smaller value.",
                ),
                ("edge_distance", self.edge_distance <= self.core_diameter / 2, through),
                ("end_distance", (self.end_distance or self.core_diameter) <= self.core_diameter / 2, through),
            ]
        )
        return Socket(
            embedment=self.embedment,
            diameter=self.core_diameter,
            f_grout=self.grout_strength,
            bond=self.grout_bond,
            filled=self.filled,
            concrete=Concrete(
                f_c=self.fc,
                h_a=self.slab_thickness,
                cracked=self.cracked,
                lam_a=self.lambda_a,
                edge_bars=self.edge_bars,
            ),
            edge_distance=self.edge_distance,
            end_distance=self.end_distance,
            two_edges=self.two_edges,
        )
