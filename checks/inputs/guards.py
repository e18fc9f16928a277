"""The inputs that describe a run of guard."""

from typing import Any

from checks.codes.members.member import CANTILEVER_K, Member
from checks.codes.members.weld_zones import Weld
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.guard_infill import InfillInputs
from checks.inputs.guard_inserts import InsertInputs
from checks.inputs.guard_mounts import WELDED, MountInputs
from checks.inputs.materials import filler_field, material_field
from checks.inputs.members import MemberMethods
from checks.inputs.scalars import Amount, Choice, Flag
from checks.inputs.sections import section_field
from checks.structures.guards.guard import Guard, Insert, Sharing
from materials.errors import InputError
from materials.library.steels import is_steel
from materials.units import FORCE, LENGTH, LINE_LOAD, NUMBER

TWO_SPAN_REACTION = 1.25
OCCUPANCIES = {
    "general": "Any",
    "dwelling": "A one- or two-family dwelling: no line load",
    "industrial": "Industrial or storage, not public, under 50 people: 20 plf",
}
_LINE_LOADS = {"dwelling": 0.0, "industrial": 0.02 / 12}
CANTILEVER: dict[str, Any] = dict.fromkeys(("k_x", "k_y", "k_z"), CANTILEVER_K) | {"cantilever": True}
_SHARED = ("shares_load", ["true"])


class RailLoadInputs(Inputs):
    """It follows a kind's dimensions, under their legend."""

    occupancy = Choice("Occupancy", OCCUPANCIES, default="general")
    point_load = Amount(FORCE, "Point load", symbol="P", default=0.2, help="Both loads are unfactored.")
    line_load = Amount(
        LINE_LOAD, "Line load", symbol="w", sign="not negative", default=0.05 / 12, when=("occupancy", ["general"])
    )

    @property
    def w(self) -> float:
        return _LINE_LOADS.get(self.occupancy, self.line_load)


class PieceInputs(MemberMethods):
    """For an assembly whose pieces have the inputs `PREFIXmaterial` and `PREFIXsection`, and share a `filler`."""

    def weld(self) -> Weld:
        if not (filler := vars(self)["filler"]):
            raise InputError("Something here is welded, so the filler is required. Give one, such as 5356.", "filler")
        return Weld(filler.name, transverse="span")

    def piece(self, context: Context, prefix: str, length: float, welded: bool, **options: Any) -> Member:
        material, section = (getattr(self, prefix + name) for name in ("material", "section"))
        weld = self.weld() if welded else None
        try:
            return self.build_member(context, material, section, length, weld=weld, **options)
        except InputError as error:
            raise error.moved_to(f"{prefix}material") from None


class _Size(Inputs):
    _guard = Legend("Guard")
    height = Amount(
        LENGTH, "Height", symbol="h", help="To the top of the rail, from the top of the plate or of the concrete."
    )
    spacing = Amount(LENGTH, "Spacing of posts", symbol="s")


class _Post(Inputs):
    _post = Legend("Post")
    material = material_field()
    section = section_field(help="Its depth runs across the guard.")
    weld_height = Amount(
        LENGTH,
        "Height of the lowest weld above the base",
        symbol="z_w",
        sign="not negative",
        help="Such as that of a lower rail.",
    ).optional("at the infill, if that is welded")
    filler = filler_field(help="Of every weld in the guard.").optional("nothing is welded")


class _Rail(Inputs):
    _rail = Legend("Top rail")
    rail_material = material_field()
    rail_section = section_field()
    rail_welded = Flag(
        "Welded within its span", default=True, help="To pickets, at a splice, or to posts that share its load."
    )
    sharing_posts = Amount(
        NUMBER,
        "Posts in a run",
        symbol="n",
        whole=True,
        default=2.0,
        help="In the shortest straight run. They share a load along the rail.",
    )
    continuous_rail = Flag("Continuous over the posts", help="A post then takes up to 1.25 times a span's line load.")
    shares_load = Flag("It shares the loads among them by stiffness", when=("continuous_rail", ["true"]))
    posts_checked = Choice(
        "Posts to check", {"all": "End and inner posts", "inner": "Inner posts only"}, default="all", when=_SHARED
    )
    rail_axis = Choice(
        "Across the guard it bends about",
        {"y": "y: its depth is vertical", "x": "x: its depth is level"},
        when=_SHARED,
    ).optional("Whichever axis is worse")


class GuardInputs(MountInputs, InfillInputs, _Rail, InsertInputs, _Post, RailLoadInputs, _Size, PieceInputs):
    _limits = Legend("Limits on deflection", folded=True)
    post_deflection_limit = Amount(LENGTH, "Deflection at a post").optional("h/12")
    rail_deflection_limit = Amount(LENGTH, "Deflection at midspan").optional("h/24 + s/96")
    vertical_deflection_limit = Amount(LENGTH, "Vertical deflection of the rail").optional("s/96")

    def guard(self, context: Context) -> Guard:
        h, posts = self.height, int(self.sharing_posts)
        post = self.piece(context, "", h, self.mount in WELDED, **CANTILEVER)
        rail = self.piece(context, "rail_", self.spacing, self.rail_welded)
        infill = self.build_infill(context, h, self.spacing, lambda *piece: self.piece(context, *piece))
        heights = [self.weld_height, infill.bottom if infill and infill.rail and self.infill_welded else None]
        weld_height = min((z for z in heights if z is not None), default=None)
        least = 3 if self.posts_checked == "inner" else 2
        refuse(
            [
                (
                    "weld_height",
                    (self.weld_height or 0) > h,
                    "This is above the top of the post. Enter a smaller value.",
                ),
                ("sharing_posts", self.shares_load and posts < least, f"This needs a run of {least} posts or more."),
            ]
        )
        return Guard(
            post=post,
            rail=rail,
            mount=self.build_mount(context, post, self.filler),
            P=self.point_load,
            w=self.w,
            reaction_factor=TWO_SPAN_REACTION if self.continuous_rail else 1.0,
            posts=posts,
            sharing=Sharing(self.posts_checked == "inner", self.rail_axis) if self.shares_load else None,
            insert=self._insert_in(context, post) if self.insert else None,
            infill=infill,
            weld_height=weld_height,
            welded_post=None if weld_height is None else self.piece(context, "", h, True, **CANTILEVER),
            post_limit=self.post_deflection_limit,
            rail_limit=self.rail_deflection_limit,
            vertical_limit=self.vertical_deflection_limit,
        )

    def _insert_in(self, context: Context, post: Member) -> Insert:
        member, on_plate = self.piece(context, "insert_", self.insert_height, False), self.mount == "plate"
        loose = "An insert takes none of the moment at a base plate unless it is welded to it."
        refuse(
            [
                ("insert", self.mount == "screwed", f"{loose} Choose another mount, or a stronger post."),
                (
                    "insert_material",
                    on_plate and is_steel(member.metal),
                    f"{loose} Steel cannot be. Choose aluminum, or a grouted or a fascia mount.",
                ),
                ("insert_weld", on_plate and not self.insert_weld, f"{loose} Enter the size of its fillet."),
                ("insert_weld", not on_plate and bool(self.insert_weld), "This mount has no base plate. Clear this."),
            ]
        )
        if on_plate:
            member = self.piece(context, "insert_", self.insert_height, True)
        return self.build_insert(context, post, member, self.plate if on_plate else None, self.filler)
