"""A run of guard: equal posts on equal mounts, a top rail, and what fills the space below it.

On a post, y points across the guard and away from the walking surface, and x along it.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.aci318.anchor import Concrete
from checks.codes.members.member import Member
from checks.codes.parts import Part
from checks.codes.screws.joint import ScrewedJoint
from checks.codes.welds.group import WeldGroup
from checks.structures.attachments.base_plate import BasePlate
from checks.structures.attachments.concrete import ConcreteSupport
from checks.structures.attachments.supports import Points


@dataclass(frozen=True)
class BarePlate:
    """A welded plate on four anchors that are not described, so that only their forces are found."""

    weld: WeldGroup
    part: Part
    width: float
    depth: float
    s_x: float  # Between the anchors.
    s_y: float
    anchor: float | None = None  # Diameter.


class Screws(NamedTuple):
    """From under a plate into the bosses of a post. `joint` is None where a tested moment stands for them."""

    points: Points
    joint: ScrewedJoint | None


@dataclass(frozen=True, kw_only=True)
class AnchoredPlate:
    """Its post is held by a weld, by screws, or by a joint with a tested strength.

    On a fascia the plate stands upright, with its y up, and the post's centroid is `stand_off` from its face.
    """

    base: BasePlate
    weld: WeldGroup | None = None
    screws: Screws | None = None
    rated_moment: float | None = None  # Allowable.
    rated_by: str = ""
    stand_off: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Socket:
    """A cored hole or a sleeve in concrete, in which the post is grouted."""

    embedment: float
    diameter: float
    f_grout: float
    bond: float | None  # The allowable stress of the grout on the post.
    filled: bool
    concrete: Concrete
    edge_distance: float  # From the post's center, across the guard.
    end_distance: float | None  # Along it.
    two_edges: bool = False  # A curb or a wall, with the same edge on both sides.
    standard: str = ConcreteSupport.standard
    factored: bool = True


Mount = BarePlate | AnchoredPlate | Socket


@dataclass(frozen=True)
class Insert:
    """Nested in the post and fixed with it at the base. The member's length is its height above the base."""

    member: Member
    gaps: tuple[float, float]  # Between it and the post, on each side: along x, and along y.
    weld: WeldGroup | None = None


@dataclass(frozen=True, kw_only=True)
class Infill:
    """Pickets or panels from `bottom` up to the top rail, or intermediate rails. Wind is at strength level."""

    type: str
    P: float
    bottom: float
    rail: Member | None  # The bottom rail, or an intermediate one.
    picket: Member | None = None
    picket_spacing: float = 0.0
    weight: float = 0.0  # Of a panel, per area.
    wind: float = 0.0
    solidity: float = 1.0
    wind_with_live: bool = True


class Sharing(NamedTuple):
    """A continuous rail shares the loads across the guard among its posts."""

    inner_only: bool
    axis: str | None  # About which the rail bends across the guard, if that is known.


@dataclass(frozen=True, kw_only=True)
class Guard:
    """The post's length is the guard's height, and the rail's is the spacing. Loads are service loads."""

    post: Member  # As it is at its base, where it may be weld-affected.
    rail: Member
    mount: Mount
    P: float
    w: float
    reaction_factor: float  # On the line load's share of one span, where the posts do not yield.
    posts: int  # In a run. They resist a point load along the rail together.
    sharing: Sharing | None = None
    insert: Insert | None = None
    infill: Infill | None = None
    weld_height: float | None = None  # Of the lowest weld on the post above its base.
    welded_post: Member | None = None  # As it is there.
    post_limit: float | None = None  # Of deflection.
    rail_limit: float | None = None
    vertical_limit: float | None = None
