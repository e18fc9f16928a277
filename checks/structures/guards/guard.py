"""A run of guard: equal posts, each welded to a plate with four anchors, and a top rail.

On the post and the plate, y points across the guard and x along it.
"""

from dataclasses import dataclass

from checks.codes.members.member import Member
from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup


@dataclass(frozen=True)
class BasePlate:
    part: Part
    width: float
    depth: float
    s_x: float  # Between the anchors.
    s_y: float
    anchor: float | None = None  # Diameter.


@dataclass(frozen=True)
class Guard:
    """The post's length is the guard's height, and the rail's is the spacing. Loads are service loads."""

    post: Member
    rail: Member
    weld: WeldGroup
    plate: BasePlate
    P: float
    w: float
    reaction_factor: float  # On the line load's share of one span.
    sharing_posts: float  # That resist a point load along the rail.
    post_limit: float | None  # Of deflection.
    rail_limit: float | None
    vertical_limit: float | None
