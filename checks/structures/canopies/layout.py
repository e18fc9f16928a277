"""A canopy's members and joints. x runs down the slope from the high edge, which is at the wall if there is one."""

from dataclasses import dataclass
from math import cos, radians, tan

from checks.structures.generated.draft import Draft, Joint, Role, Row


@dataclass(frozen=True)
class Canopy:
    """`support` is posts, wall_and_posts or hung. `L` is down the slope and `B` across it, both in plan."""

    support: str
    L: float
    B: float
    low: float  # The height of the low edge.
    slope: float
    bays: int
    spaces: int  # Between the rafters of one bay.
    welded: bool
    fascia: float = 0.0
    hanger_rise: float = 0.0  # Above the canopy, at the wall.
    hanger_reach: float = 0.0  # From the wall.

    def z(self, x: float) -> float:
        return self.low + (self.L - x) * tan(radians(self.slope))

    @property
    def is_free(self) -> bool:
        return self.support == "posts"

    @property
    def rafters(self) -> int:
        return self.bays * self.spaces + 1

    @property
    def lines(self) -> range:
        """The numbers of the rafters that are at posts or hangers."""
        return range(1, self.rafters + 1, self.spaces)

    @property
    def spacing(self) -> float:
        return self.B / (self.rafters - 1)

    @property
    def rafter_length(self) -> float:
        return self.L / cos(radians(self.slope))

    @property
    def overhangs(self) -> bool:
        return self.support == "hung" and self.hanger_reach < self.L

    def pieces(self, rafter: int) -> list[str]:
        """A hanger divides its rafter."""
        return [f"R{rafter}", f"T{rafter}"] if self.overhangs and rafter in self.lines else [f"R{rafter}"]

    @property
    def deck(self) -> Row:
        return {"nodes": f"H1 E1 E{self.rafters} H{self.rafters}", "span": "y", "member": "Rafters"}


def roles(canopy: Canopy, deflection_limit: float) -> list[Role]:
    welded = canopy.welded
    framing = [
        Role("Rafters", "rafters", "beam", welded, deflection_limit),
        Role("Beams", "beams", "beam", welded, deflection_limit),
    ]
    if canopy.support == "hung":
        return [*framing, Role("Hangers", "hangers", "hanger")]
    return [*framing, Role("Posts", "posts", "post", welded=True, receives=("Beams", "Rafters"))]


def lay_out(draft: Draft, canopy: Canopy) -> None:
    """The high edge's nodes are H, and the low edge's E."""
    c, loose = canopy, not canopy.welded
    edges = {"H": 0.0, "E": c.L} if c.is_free else {"E": c.L}
    for n in range(1, c.rafters + 1):
        y = (n - 1) * c.spacing
        draft.node(f"H{n}", 0, y, c.z(0), "" if c.is_free else "pinned")
        draft.node(f"E{n}", c.L, y, c.low)
        if len(c.pieces(n)) == 2:
            draft.node(f"K{n}", c.hanger_reach, y, c.z(c.hanger_reach))
            draft.member(f"R{n}", f"H{n}", f"K{n}", "Rafters")
            draft.member(f"T{n}", f"K{n}", f"E{n}", "Rafters")
        else:
            # At the wall the support is the pin, so that no torque passes.
            draft.member(f"R{n}", f"H{n}", f"E{n}", "Rafters", (loose and c.is_free, loose))
    for edge in edges:
        for n in range(1, c.rafters):
            pinned = loose and n in c.lines, loose and n + 1 in c.lines
            draft.member(f"B{edge}{n}", f"{edge}{n}", f"{edge}{n + 1}", "Beams", pinned)
    for number, n in enumerate(c.lines, 1):
        y = (n - 1) * c.spacing
        if c.support == "hung":
            draft.node(f"U{number}", 0, y, c.z(0) + c.hanger_rise, "pinned")
            draft.member(f"G{number}", f"U{number}", f"{'K' if c.overhangs else 'E'}{n}", "Hangers", (False, True))
        for edge, x in edges.items() if c.support != "hung" else ():
            draft.node(f"F{edge}{number}", x, y, 0, "fixed")
            draft.member(f"P{edge}{number}", f"F{edge}{number}", f"{edge}{n}", "Posts")
    _name_joints(draft, c, "".join(edges))


def _name_joints(draft: Draft, c: Canopy, edges: str) -> None:
    def nodes(start: str) -> list[str]:
        return [row["name"] for row in draft.nodes if row["name"][0] in start]

    detail, joints = "welded" if c.welded else "bolted", draft.joints
    at_lines = [f"{edge}{n}" for edge in edges for n in c.lines]
    if not c.is_free:
        joints.append(Joint("wall", "every rafter at the wall", "wall", "Rafters", nodes("H")))
    joints.append(
        Joint("rafter_ends", "every rafter at a beam", detail, "Rafters", draft.ends("Rafters", nodes(edges)), "Beams")
    )
    if c.support == "hung":
        joints.append(Joint("hanger_tops", "every hanger at the wall", "wall", "Hangers", nodes("U")))
        ends = draft.ends("Hangers", nodes("KE"))
        joints.append(Joint("hanger_ends", "every hanger at its rafter", "pin", "Hangers", ends, "Rafters"))
        return
    if c.welded:
        joints.append(Joint("post_tops", "every post's top", detail, "Posts", draft.ends("Posts", at_lines), "Beams"))
    joints.append(Joint("beam_ends", "every beam at a post", detail, "Beams", draft.ends("Beams", at_lines), "Posts"))
    joints.append(Joint("bases", "every post's base", "base", "Posts", nodes("F")))
