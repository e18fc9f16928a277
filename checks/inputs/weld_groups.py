"""The inputs that describe a group of welds and its loads."""

from collections.abc import Sequence

from checks.analysis.weld_faces import along_the_middle
from checks.analysis.weld_groups import Line, WeldPattern
from checks.codes.members.member import Member
from checks.codes.members.weld_zones import Weld
from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup
from checks.codes.welds.joint import TYPES, WeldedJoint
from checks.codes.welds.patterns import all_round, circular, rectangular
from checks.inputs.base import Context
from checks.inputs.groups import Inputs, Legend
from checks.inputs.links import SHEARS_AND_MOMENTS, ForcesFrom
from checks.inputs.lists import Table
from checks.inputs.materials import filler_field, material_field, part_field
from checks.inputs.scalars import Amount, Choice, Flag
from checks.inputs.sections import section_field
from checks.inputs.welds import (
    GROOVE_ANGLE,
    OTHER_LEG,
    REINFORCING,
    SUPPORT_DISTANCE,
    edge_field,
    size_field,
    welded_joint,
)
from checks.sheet import Prose
from checks.sheet.prose import joined
from materials.errors import InputError, at_field
from materials.library.metals import Metal
from materials.shapes.section import Section
from materials.units import FORCE, LENGTH, MOMENT

_LINES, _RECTANGLE, _CIRCLE, _SECTION = (("pattern", [name]) for name in ("lines", "rectangle", "circle", "section"))
_DRAWN = ("pattern", ["lines", "rectangle", "circle"])
_SIDES = {
    "all": "All four sides",
    "vertical": "The two sides along y",
    "horizontal": "The two sides along x",
    "open_right": "Three sides, open toward +x",
    "open_top": "Three sides, open toward +y",
}


def _drawn(rows: Sequence[Sequence[float]], field: str) -> WeldPattern:
    pattern = WeldPattern(tuple(Line((x1, y1), (x2, y2)) for x1, y1, x2, y2 in rows))
    for number, line in enumerate(pattern.lines, 1):
        if line.length < 0.01:
            raise InputError(f"Row {number} starts and ends at the same point.", field)
    for first, second in pattern.side_by_side(gap=0.001):
        raise InputError(f"Rows {first} and {second} overlap, so one weld would count twice.", field)
    return pattern


def _counted_once(pattern: WeldPattern, joint: WeldedJoint, field: str) -> WeldPattern:
    """Grooves from the two faces of a plate hold no more metal than the plate does."""
    t = joint.part1.thickness
    if joint.type == "complete_groove":
        return along_the_middle(pattern, t)
    too_deep = joint.type == "partial_groove" and 2 * joint.size > t * (1 + 1e-9)
    if too_deep and along_the_middle(pattern, t) is not pattern:
        raise InputError("The grooves from the two faces of part 1 overlap. Type half of its thickness or less.", field)
    return pattern


def at_joint(section: Section, metal: Metal, filler: str, length: float) -> Member:
    """Braced all along, because only its cross-section at the welds is checked."""
    return Member(section, metal, length, 0, 0, 0, 0, length, second_order=True, weld=Weld(filler, transverse="ends"))


class WeldGroupInputs(Inputs):
    _layout = Legend("Layout, and part 1 that it attaches")
    pattern = Choice(
        "Pattern",
        {"section": "All around a section", "rectangle": "Rectangle", "circle": "Circle", "lines": "Lines"},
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
        help="A row for each weld: x1; y1; x2; y2. Fillets on two faces of a plate are two lines. A complete groove "
        "runs along the middle of its wall.",
    )
    part1 = part_field("Part 1", when=_DRAWN)

    _weld = Legend("Weld")
    type = Choice(
        "Type", {name: TYPES[name] for name in ("fillet", "complete_groove", "partial_groove")}, default="fillet"
    )
    size = size_field(help="A fillet's leg, or a partial groove's depth.").optional("complete groove: blank")
    other_leg = OTHER_LEG
    reinforcing = REINFORCING
    groove_angle = GROOVE_ANGLE
    filler = filler_field()
    edge = edge_field(when=_DRAWN)
    end_loaded = Flag("Shear enters long welds at their ends", default=True, when=_DRAWN)
    intermittent = Flag("The lines are intermittent segments", when=_LINES)
    groove_lines = Table(
        "Groove lines",
        {name: Amount(LENGTH, name, sign="any") for name in ("x1", "y1", "x2", "y2")},
        most=200,
        when=_LINES,
        help="Where one joint has both fillets and grooves: a row for each groove.",
    ).optional()
    groove_depth = Amount(
        LENGTH, "Depth of those grooves", least=0.01, when=_LINES, help="J, U, or over 45°."
    ).optional("complete penetration")
    _part2 = Legend("Part 2, the base")
    part2 = part_field("Part 2")
    support_distance = SUPPORT_DISTANCE

    _loads = Legend("Required strengths")
    forces = ForcesFrom({"P": "P"} | SHEARS_AND_MOMENTS, beam_axis="x")
    P = Amount(FORCE, "Axial force", symbol="P", sign="any", default=0.0, help="Tension is positive.")
    Vx = Amount(FORCE, "Shear", symbol="V_x", sign="any", default=0.0)
    Vy = Amount(FORCE, "Shear", symbol="V_y", sign="any", default=0.0)
    Mx = Amount(MOMENT, "Moment", symbol="M_x", sign="any", default=0.0, help="Positive compresses the +y side.")
    My = Amount(MOMENT, "Moment", symbol="M_y", sign="any", default=0.0, help="Positive compresses the +x side.")
    T = Amount(MOMENT, "Torque", symbol="T", sign="any", default=0.0, help="Positive turns x toward y.")
    _place = Legend("Where the forces act")
    x = Amount(LENGTH, "At", symbol="x", sign="any", help="From the shape's center, or the lines' origin.").optional(
        "centroid"
    )
    y = Amount(LENGTH, "At", symbol="y", sign="any").optional("centroid")
    z = Amount(LENGTH, "Distance out from the weld plane", symbol="z", sign="not negative", default=0.0)

    def layout(self) -> WeldPattern:
        if self.pattern == "section":
            return all_round(self.section, groove=self.type != "fillet")
        if self.pattern == "rectangle":
            return rectangular(self.width, self.depth, self.sides)
        if self.pattern == "circle":
            return circular(self.diameter)
        return _drawn(self.lines, "lines")

    def member(self, context: Context) -> Member | None:
        if self.pattern != "section":
            return None
        with at_field("material"):
            metal = self.material.at(self.section.thicknesses, context.units)
        return at_joint(self.section, metal, self.filler.name, self.length)

    def group(self, context: Context, member: Member | None) -> WeldGroup:
        parts = {"material": Part(member.metal, max(member.section.thicknesses))} if member else {"part1": self.part1}
        details = {
            "edge": "none" if member else self.edge,
            "groove_angle": self.groove_angle,
            "other_leg": self.other_leg,
            "reinforcing": self.reinforcing,
        }
        parts["part2"] = self.part2
        joint = welded_joint(self.type, self.size, self.filler, parts, context.units, **details)
        pattern = self.layout() if member else _counted_once(self.layout(), joint, "size")
        return WeldGroup(joint, pattern, self.end_loaded and not member, self.intermittent, bool(member))

    def grooves(self, context: Context, fillets: WeldGroup) -> WeldGroup | None:
        if not self.groove_lines:
            if self.groove_depth:
                raise InputError("Give the lines of these grooves, or leave their depth blank.", "groove_depth")
            return None
        if self.type != "fillet":
            raise InputError("These go with fillets. Give the fillets as the main lines.", "groove_lines")
        if (self.groove_depth or 0) > min(fillets.joint.thicknesses) * (1 + 1e-9):
            raise InputError("The groove is deeper than the thinner part.", "groove_depth")
        kind = "partial_groove" if self.groove_depth else "complete_groove"
        parts = {"part1": self.part1, "part2": self.part2}
        joint = welded_joint(kind, self.groove_depth, self.filler, parts, context.units)
        pattern = _counted_once(_drawn(self.groove_lines, "groove_lines"), joint, "groove_depth")
        gap = fillets.joint.across_faces
        if any(groove.runs_beside(fillet, gap) for groove in pattern.lines for fillet in fillets.pattern.lines):
            raise InputError(
                "A groove runs beside a fillet, so the plate between them would count twice. Keep the stronger one.",
                "groove_lines",
            )
        return WeldGroup(joint, pattern)

    def describe(self, grooves: bool = False) -> Prose:
        if self.pattern == "section":
            return Prose("all around the {name}", name=self.section.name)
        if self.pattern == "rectangle":
            sides = _SIDES[self.sides].lower()
            return Prose("a rectangle of {b=} by {d=}, welded on {sides}", b=self.width, d=self.depth, sides=sides)
        if self.pattern == "circle":
            return Prose("a circle of {D=}", D=self.diameter)
        names = ("x_1", "y_1", "x_2", "y_2")
        rows = (self.groove_lines or ()) if grooves else self.lines
        return joined([Prose("({x_1}, {y_1}) to ({x_2}, {y_2})", **dict(zip(names, row, strict=True))) for row in rows])
