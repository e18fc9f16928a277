"""A group of welds under all six forces, with the member that they join."""

from checks.analysis.weld_groups import Line, Loads, WeldPattern
from checks.codes.editions import editions_with
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.statement import state_section
from checks.codes.members.weld_zones import Weld
from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup, at_centroid, check_weld_group, shears_moved
from checks.codes.welds.joint import TYPES
from checks.codes.welds.patterns import all_round, circular, rectangular
from checks.codes.welds.statement import state_joint
from checks.inputs import Amount, Choice, Context, Flag, Inputs, Legend
from checks.inputs.links import SHEARS_AND_MOMENTS, ForcesFrom
from checks.inputs.lists import Table
from checks.inputs.materials import filler_field, material_field, part_field
from checks.inputs.sections import section_field
from checks.inputs.welds import GROOVE_ANGLE, edge_field, size_field, welded_joint
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.sketches.weld_group import critical_point_sketch, weld_group_sketch
from materials.errors import InputError, at_field
from materials.shapes.geometry import Point
from materials.units import FORCE, LENGTH, MOMENT, Quantity

_LINES, _RECTANGLE, _CIRCLE, _SECTION = (("pattern", [name]) for name in ("lines", "rectangle", "circle", "section"))
_DRAWN = ("pattern", ["lines", "rectangle", "circle"])
_SIDES = {
    "all": "All four sides",
    "vertical": "The two sides along y",
    "horizontal": "The two sides along x",
    "open_right": "Three sides, open toward +x",
    "open_top": "Three sides, open toward +y",
}


class WeldGroupInputs(Inputs):
    _layout = Legend("Layout, and part 1 that it attaches")
    pattern = Choice(
        "Pattern",
        {"section": "All round a section", "rectangle": "Rectangle", "circle": "Circle", "lines": "Lines"},
        default="section",
    )
    section = section_field(when=_SECTION)
    material = material_field(when=_SECTION)
    length = Amount(LENGTH, "Member's length", symbol="L", when=_SECTION, help="A round tube's shear depends on it.")
    width = Amount(LENGTH, "Width, along x", symbol="b", least=0.01, when=_RECTANGLE)
    depth = Amount(LENGTH, "Depth, along y", symbol="d", least=0.01, when=_RECTANGLE)
    sides = Choice("Welded on", _SIDES, default="all", when=_RECTANGLE)
    diameter = Amount(LENGTH, "Diameter", symbol="D", least=0.01, when=_CIRCLE)
    lines = Table(
        "Lines",
        {name: Amount(LENGTH, name, sign="any") for name in ("x1", "y1", "x2", "y2")},
        most=200,
        when=_LINES,
        help="A row for each weld: x1; y1; x2; y2. Give the welds on two faces of a plate as two lines.",
    )
    part1 = part_field("Part 1", when=_DRAWN)

    _weld = Legend("Weld")
    type = Choice(
        "Type", {name: TYPES[name] for name in ("fillet", "complete_groove", "partial_groove")}, default="fillet"
    )
    size = size_field(help="A fillet's leg, or a partial groove's depth.").optional("complete groove: blank")
    groove_angle = GROOVE_ANGLE
    filler = filler_field()
    edge = edge_field(when=_DRAWN)
    end_loaded = Flag("Shear enters long welds at their ends", default=True, when=_DRAWN)
    intermittent = Flag("The lines are intermittent segments", when=_LINES)
    _part2 = Legend("Part 2, the base")
    part2 = part_field("Part 2")

    _loads = Legend("Required strengths")
    forces = ForcesFrom({"P": "P"} | SHEARS_AND_MOMENTS, beam_axis="x")
    P = Amount(FORCE, "Axial force", symbol="P", sign="any", default=0.0, help="Tension is positive.")
    Vx = Amount(FORCE, "Shear", symbol="V_x", sign="any", default=0.0)
    Vy = Amount(FORCE, "Shear", symbol="V_y", sign="any", default=0.0)
    Mx = Amount(MOMENT, "Moment", symbol="M_x", sign="any", default=0.0, help="Positive compresses the +y side.")
    My = Amount(MOMENT, "Moment", symbol="M_y", sign="any", default=0.0, help="Positive compresses the +x side.")
    T = Amount(MOMENT, "Torque", symbol="T", sign="any", default=0.0, help="Positive turns x toward y.")
    _place = Legend("Where the forces act")
    x = Amount(LENGTH, "At", symbol="x", sign="any", help="From the shape's centre, or the lines' origin.").optional(
        "centroid"
    )
    y = Amount(LENGTH, "At", symbol="y", sign="any").optional("centroid")
    z = Amount(LENGTH, "Out from the welds", symbol="z", sign="not negative", default=0.0)

    def layout(self) -> WeldPattern:
        if self.pattern == "section":
            return all_round(self.section, groove=self.type != "fillet")
        if self.pattern == "rectangle":
            return rectangular(self.width, self.depth, self.sides)
        if self.pattern == "circle":
            return circular(self.diameter)
        pattern = WeldPattern(tuple(Line((x1, y1), (x2, y2)) for x1, y1, x2, y2 in self.lines))
        for number, line in enumerate(pattern.lines, 1):
            if line.length < 0.01:
                raise InputError(f"Row {number} starts and ends at the same point.", "lines")
        for first, second in pattern.side_by_side(gap=0.001):
            raise InputError(f"Rows {first} and {second} overlap, so one weld would count twice.", "lines")
        return pattern

    def member(self, context: Context) -> Member | None:
        """Braced all along, because only its cross-section at the welds is checked."""
        if self.pattern != "section":
            return None
        with at_field("material"):
            metal = self.material.at(self.section.thicknesses, context.units)
        weld = Weld(self.filler.name, transverse="ends")
        return Member(self.section, metal, self.length, 0, 0, 0, 0, self.length, second_order=True, weld=weld)

    def group(self, context: Context, member: Member | None) -> WeldGroup:
        parts = {"material": Part(member.metal, max(member.section.thicknesses))} if member else {"part1": self.part1}
        details = {"edge": "none" if member else self.edge, "groove_angle": self.groove_angle}
        parts["part2"] = self.part2
        joint = welded_joint(self.type, self.size, self.filler, parts, context.units, **details)
        return WeldGroup(joint, self.layout(), self.end_loaded and not member, self.intermittent, bool(member))

    def describe(self) -> Prose:
        if self.pattern == "section":
            return Prose("all round the {name}", name=self.section.name)
        if self.pattern == "rectangle":
            sides = _SIDES[self.sides].lower()
            return Prose("a rectangle of {b=} by {d=}, welded on {sides}", b=self.width, d=self.depth, sides=sides)
        if self.pattern == "circle":
            return Prose("a circle of {D=}", D=self.diameter)
        names = ("x_1", "y_1", "x_2", "y_2")
        return joined(
            [Prose("({x_1}, {y_1}) to ({x_2}, {y_2})", **dict(zip(names, row, strict=True))) for row in self.lines]
        )


def run(sheet: Sheet, inputs: WeldGroupInputs, context: Context) -> None:
    member = inputs.member(context)
    group, outline = inputs.group(context, member), member.section.outline if member else ()
    loads, pattern = Loads(inputs.P, inputs.Vx, inputs.Vy, inputs.Mx, inputs.My, inputs.T), group.pattern
    # A member brings its forces along its own axis, which may miss the centroid of the welds.
    centre = (0.0, 0.0) if member else pattern.centroid
    at = centre[0] if inputs.x is None else inputs.x, centre[1] if inputs.y is None else inputs.y

    sheet.subject = f"Weld group, {member.section.name if member else inputs.pattern}"
    sheet.sketch(lambda: weld_group_sketch(pattern, outline, loads, at, inputs.z, sheet.units))
    sheet.given("Layout: {layout}.", layout=inputs.describe())
    state_joint(sheet, group.joint, "Member" if member else "Part 1")
    _state_loads(sheet, loads, at, inputs.z)
    # Unless they are placed, a member's shears pass through its shear centre, and its axial force does not.
    x_o, y_o = member.section.shear_centre if member else (0.0, 0.0)
    unplaced = x_o * (inputs.x is None), y_o * (inputs.y is None)
    with sheet.part("Shear centre"):
        on_welds = shears_moved(sheet, loads, *unplaced, "The shears pass through the section's shear centre.")
    offset = (*pattern.from_centroid(at), inputs.z)
    check_weld_group(
        sheet, group, on_welds, offset, lambda worst: critical_point_sketch(pattern, outline, worst, sheet.units)
    )
    sheet.not_checked("Part 2 in bending, yielding and block shear.")
    if member:
        with sheet.component("member", "Member") as piece:
            _member_at_joint(piece, member, loads, (*at, inputs.z), (unplaced[0] - x_o, unplaced[1] - y_o))
    else:
        sheet.not_checked("Part 1 in yielding, buckling and block shear. Weld all round a section to check a member.")


def _state_loads(sheet: Sheet, loads: Loads, at: Point, z: float) -> None:
    given = [
        Prose(f"{{{name}=}}", **{name: Quantity(load, MOMENT if name[0] in "MT" else FORCE)})
        for name, load in loads._asdict().items()
        if load
    ]
    if given:
        sheet.given(
            "Required strengths: {loads}, acting at {x=}, {y=} and {z=}.", loads=joined(given), x=at[0], y=at[1], z=z
        )
    enough = ", and whether it is enough at the critical point" if given else ""
    sheet.required("The {word} strength of the welds{enough}.", word=sheet.basis.strength_word, enough=enough)


def _member_at_joint(
    sheet: Sheet, member: Member, loads: Loads, offset: tuple[float, float, float], from_shear_centre: Point
) -> None:
    sheet.not_checked("Buckling of the member as a whole: only its weld-affected cross-section is checked here.")
    with sheet.part("Forces at the joint"):
        loads = at_centroid(sheet, loads, *offset)
        why = "The member twists about its shear centre."
        P, V_x, V_y, M_x, M_y, T = shears_moved(sheet, loads, *from_shear_centre, why)
    forces = Forces(max(-P, 0.0), max(P, 0.0), M_x, M_y, V_y, V_x, T)
    state_section(sheet, member, member.section.J)
    check_member(sheet, member, forces, only=forces.loaded)


KIND = Kind(
    name="weld_group",
    title="Weld group",
    group="Connections",
    summary="Lines, a rectangle, a circle or welds all round a section under six forces, with the member at the joint.",
    inputs=WeldGroupInputs,
    example={
        "section": "RT 3 x 3 x 0.25",
        "material": "6061-T6 B221",
        "length": "3 ft",
        "size": "1/4 in",
        "filler": "5356",
        "part2": {"material": "6061-T6 B209", "thickness": "1/2 in"},
        "Vy": "-0.8 kip",
        "T": "2 kip-in",
        "z": "18 in",
    },
    editions=editions_with("welds"),
    run=run,
)
