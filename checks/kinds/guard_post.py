"""A guard's post, top rail, base weld and base plate, from the loads on the rail."""

from checks.codes.editions import editions_with
from checks.codes.members.member import CANTILEVER_K
from checks.codes.members.statement import state_section
from checks.codes.members.weld_zones import Weld
from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup
from checks.codes.welds.patterns import all_round
from checks.inputs import Amount, Choice, Context, Flag, Legend
from checks.inputs.materials import filler_field, material_field, part_field
from checks.inputs.members import MemberMethods
from checks.inputs.sections import section_field
from checks.inputs.welds import size_field, welded_joint
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sketches.guard_post import guard_sketch
from checks.sketches.weld_group import critical_point_sketch
from checks.structures.guards.check import check_guard
from checks.structures.guards.guard import BasePlate, Guard
from materials.errors import InputError
from materials.units import FORCE, LENGTH, LINE_LOAD, NUMBER

TWO_SPAN_REACTION = 1.25


class GuardInputs(MemberMethods):
    _guard = Legend("Guard")
    height = Amount(LENGTH, "Height", symbol="h", help="From the top of the plate to the top of the rail.")
    spacing = Amount(LENGTH, "Spacing of posts", symbol="s")
    point_load = Amount(FORCE, "Point load", symbol="P", default=0.2, help="Both loads are unfactored.")
    line_load = Amount(LINE_LOAD, "Line load", symbol="w", sign="not negative", default=0.05 / 12)

    _post = Legend("Post")
    material = material_field()
    section = section_field(help="Its depth runs across the guard.")
    _rail = Legend("Top rail")
    rail_material = material_field()
    rail_section = section_field()
    rail_welded = Flag("Welded within its span", default=True, help="To pickets, or at a splice.")
    continuous_rail = Flag("Continuous over the posts", help="A post then takes 1.25 times a span's line load.")

    _weld = Legend("Base weld, all round the post")
    type = Choice("Type", {"fillet": "Fillet", "complete_groove": "Groove, complete penetration"}, default="fillet")
    size = size_field(when=("type", ["fillet"]))
    filler = filler_field()
    _plate = Legend("Base plate, with four anchors")
    plate = part_field("Plate")
    plate_width = Amount(LENGTH, "Along the guard", symbol="b_p")
    plate_depth = Amount(LENGTH, "Across the guard", symbol="d_p")
    anchors_along = Amount(LENGTH, "Between anchors, along", symbol="s_x")
    anchors_across = Amount(LENGTH, "Between anchors, across", symbol="s_y")
    anchor_diameter = Amount(LENGTH, "Anchors' diameter", symbol="D", least=0.1, most=2).optional("1/4 in")

    _limits = Legend("Limits and sharing", folded=True)
    post_deflection_limit = Amount(LENGTH, "Deflection at a post").optional("h/12")
    rail_deflection_limit = Amount(LENGTH, "Deflection at midspan").optional("h/24 + s/96")
    vertical_deflection_limit = Amount(LENGTH, "Vertical deflection of the rail").optional("s/96")
    sharing_posts = Amount(
        NUMBER, "Posts in a run", symbol="n", whole=True, default=2.0, help="They share a load along the rail."
    )

    def guard(self, context: Context) -> Guard:
        weld, k = Weld(self.filler.name, transverse="span"), CANTILEVER_K
        post = self.build_member(
            context, self.material, self.section, self.height, k_x=k, k_y=k, k_z=k, cantilever=True, weld=weld
        )
        try:
            rail = self.build_member(
                context, self.rail_material, self.rail_section, self.spacing, weld=weld if self.rail_welded else None
            )
        except InputError as error:
            raise InputError(str(error), "rail_material") from None
        parts = {"material": Part(post.metal, max(self.section.thicknesses)), "plate": self.plate}
        joint = welded_joint(self.type, self.size, self.filler, parts, context.units, base_name="Plate")
        if errors := self._impossible():
            raise InputError(errors)
        return Guard(
            post,
            rail,
            WeldGroup(joint, all_round(self.section, groove=self.type != "fillet"), member_is_checked=True),
            BasePlate(
                self.plate,
                self.plate_width,
                self.plate_depth,
                self.anchors_along,
                self.anchors_across,
                self.anchor_diameter,
            ),
            self.point_load,
            self.line_load,
            TWO_SPAN_REACTION if self.continuous_rail else 1.0,
            self.sharing_posts,
            self.post_deflection_limit,
            self.rail_deflection_limit,
            self.vertical_deflection_limit,
        )

    def _impossible(self) -> dict[str, str]:
        d, b = (2 * (max(a.c_positive, a.c_negative) + (self.size or 0)) for a in (self.section.x, self.section.y))
        on_post = self.anchors_across <= d and self.anchors_along <= b
        if self.section.shape in ("round_tube", "rod"):
            on_post = self.anchors_across**2 + self.anchors_along**2 <= d**2
        clear = min(self.plate_width - self.anchors_along, self.plate_depth - self.anchors_across)
        faults = (
            ("plate_width", self.plate_width < b, "The post and its weld do not fit on the plate. Type more."),
            ("plate_depth", self.plate_depth < d, "The post and its weld do not fit on the plate. Type more."),
            ("anchors_along", self.anchors_along >= self.plate_width, "The anchors miss the plate. Type less."),
            ("anchors_across", self.anchors_across >= self.plate_depth, "The anchors miss the plate. Type less."),
            ("anchor_diameter", (self.anchor_diameter or 0) > clear > 0, "The holes break through the plate's edge."),
            ("anchors_across", on_post, "The anchors run into the post or its weld. Set them farther apart."),
        )
        return {field: message for field, is_fault, message in faults if is_fault}


def run(sheet: Sheet, inputs: GuardInputs, context: Context) -> None:
    guard = inputs.guard(context)
    post, plate = guard.post, guard.plate
    sheet.subject = f"Guard, {post.section.name} post"
    sheet.sketch(lambda: guard_sketch(guard, sheet.units))
    sheet.given("A guard of height {h=}, with posts at {s=}.", h=inputs.height, s=inputs.spacing)
    sheet.given("Loads on the top rail: {P=} at any point, or {w=}.", P=guard.P, w=guard.w)
    with sheet.component("post", "Post") as piece:
        state_section(piece, post, inputs.section.J)
    with sheet.component("rail", "Rail") as piece:
        state_section(piece, guard.rail, inputs.rail_section.J)
    welded = "is weld-affected too" if inputs.rail_welded else "has no weld within its span"
    sheet.given("The post is a weld-affected cantilever. The rail {welded}.", welded=welded)
    sheet.given(
        "Base plate: {b_p=} along the guard and {d_p=} across it, with four anchors at {s_x=} and {s_y=}.",
        b_p=plate.width,
        d_p=plate.depth,
        s_x=plate.s_x,
        s_y=plate.s_y,
    )
    sheet.required("Whether the post, the rail, the weld and the plate are adequate, and the forces on the anchors.")
    outline = post.section.outline
    check_guard(sheet, guard, lambda worst: critical_point_sketch(guard.weld.pattern, outline, worst, sheet.units))
    sheet.note(
        "The rail is checked as a simple span, and one post takes the whole point load across the guard. A post's "
        "vertical load is checked apart from its horizontal one. The line load does not act along the rail. "
        "Loads pass through the shear centre, and self-weight is left out."
    )
    sheet.not_checked("The anchors and the support. The joint of the rail to the post.")
    sheet.not_checked("Infill, and wind on it. An end of the rail that overhangs a post.")


KIND = Kind(
    name="guard_post",
    title="Guard post",
    group="Beams and assemblies",
    summary="A guard under 200 lb or 50 plf: post, top rail, base weld and plate, deflection, and anchor forces.",
    inputs=GuardInputs,
    example={
        "height": "42 in",
        "spacing": "4'-0\"",
        "material": "6061-T6 B221",
        "section": {"shape": "round_tube", "D": "3 in", "t": "3/16 in"},
        "rail_material": "6061-T6 B221",
        "rail_section": {"shape": "round_tube", "D": "1.9 in", "t": "0.145 in"},
        "size": "1/4 in",
        "filler": "5356",
        "plate": {"material": "6061-T6 B209", "thickness": "1/2 in"},
        "plate_width": "6 in",
        "plate_depth": "6 in",
        "anchors_along": "4.5 in",
        "anchors_across": "4.5 in",
    },
    editions=tuple(edition for edition in editions_with("member") if edition in editions_with("welds")),
    run=run,
    small_units=True,
)
