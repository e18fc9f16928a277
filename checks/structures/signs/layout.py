"""A sign's posts and rails, and its loads on them. The face lies along y, and x is square to it."""

from dataclasses import dataclass
from itertools import pairwise, product

from checks.codes.asce7.signs import SignLoads
from checks.structures.generated.draft import Draft, Joint, Role, Row, Sections, depth, width


@dataclass(frozen=True)
class PostedSign:
    """A panel `B` wide and `s` high, with its top at `h`. It spans up and down between the rails."""

    B: float
    s: float
    h: float
    posts: int
    post_spacing: float
    rails: int
    welded: bool
    on_plates: bool
    thickness: float = 0.0

    @property
    def clearance(self) -> float:
        return self.h - self.s

    @property
    def overhang(self) -> float:
        return (self.B - (self.posts - 1) * self.post_spacing) / 2

    @property
    def columns(self) -> dict[str, float]:
        """The y of each line of nodes. The posts are numbered, between the left and the right edge."""
        posts = {str(n + 1): self.overhang + n * self.post_spacing for n in range(self.posts)}
        return {"L": 0.0, **posts, "R": self.B} if self.overhang > 1e-6 else posts

    def node(self, rail: int, column: str) -> str:
        return f"N{rail}_{column}"

    @property
    def face(self) -> Row:
        left, *_, right = self.columns
        corners = (1, left), (1, right), (self.rails, right), (self.rails, left)
        return {"nodes": " ".join(self.node(*each) for each in corners), "span": "z", "member": "Rails"}


def roles(sign: PostedSign, deflection_limit: float) -> list[Role]:
    posts = Role("Posts", "posts", "post", sign.welded or sign.on_plates)
    return [posts, Role("Rails", "rails", "beam", sign.welded, deflection_limit)]


def lay_out(draft: Draft, sign: PostedSign) -> None:
    numbers, bases = [str(n + 1) for n in range(sign.posts)], []
    for rail, (column, y) in product(range(1, sign.rails + 1), sign.columns.items()):
        z = sign.clearance + sign.s * (rail - 1) / (sign.rails - 1)
        is_base = not z and column in numbers
        draft.node(sign.node(rail, column), 0, y, z, "fixed" if is_base else "")
    for post in numbers:
        bases.append(f"F{post}" if sign.clearance else sign.node(1, post))
        if sign.clearance:
            draft.node(f"F{post}", 0, sign.columns[post], 0, "fixed")
            draft.member(f"P{post}", f"F{post}", sign.node(1, post), "Posts")
        for rail in range(1, sign.rails):
            draft.member(f"P{post}_{rail}", sign.node(rail, post), sign.node(rail + 1, post), "Posts")
    for rail in range(1, sign.rails + 1):
        for number, pair in enumerate(pairwise(sign.columns), 1):
            start, end = (sign.node(rail, column) for column in pair)
            draft.member(f"R{rail}_{number}", start, end, "Rails", roll=90)
    at_posts = [sign.node(rail, post) for rail in range(1, sign.rails + 1) for post in numbers]
    detail = "welded" if sign.welded else "bolted"
    draft.joints += [
        Joint("rail_ends", "every rail at a post", detail, "Rails", draft.ends("Rails", at_posts), "Posts"),
        Joint("bases", "every post's base", "base" if sign.on_plates else "footing", "Posts", bases),
    ]


def add_wind(draft: Draft, sign: PostedSign, loads: SignLoads, on_members: float, sections: Sections) -> None:
    """An offset force is a pressure that varies in a straight line, with the same resultant."""
    B, p, post = sign.B, loads.p, sections["Posts"]
    tilt, rise = 6 * p * loads.e / B, 6 * p * (loads.z_F - sign.h + sign.s / 2) / sign.s

    def start(words: str, way: str) -> str:
        case = draft.case("W", f"Wind toward {way}: {words}")
        for number in range(1, sign.posts + 1) if sign.clearance else ():
            draft.line(case, f"P{number}", on_members * width(post), way)
        if rise > 1e-6 * p:
            draft.pressure(case, sign.face, -rise, way, ("z", sign.clearance, sign.h), rise)
        return case

    for way in ("+x", "-x"):
        draft.pressure(start("case A", way), sign.face, p, way)
        for end, sense in (("left", -1), ("right", 1)):
            case = start(f"case B, toward the {end} end", way)
            draft.pressure(case, sign.face, p - sense * tilt, way, ("y", 0, B), p + sense * tilt)
        for end in ("left", "right") if loads.regions else ():
            case = start(f"case C, from the {end} end", way)
            for near, far, _, p_C in loads.regions:
                draft.pressure(
                    case, sign.face, p_C, way, ("y", near, far) if end == "left" else ("y", B - far, B - near)
                )
    edge = max(sign.thickness, depth(sections["Rails"])) - depth(post)
    for way, first in (("+y", 1), ("-y", sign.posts)):
        case = draft.case("W", f"Wind toward {way}: on the posts and the panel's edge")
        draft.line(case, "Posts", on_members * depth(post), way)
        for rail in range(1, sign.rails):
            draft.line(case, f"P{first}_{rail}", on_members * max(edge, 0), way)
