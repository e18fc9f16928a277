"""Fields for a frame's nodes, groups and members."""

import re
from typing import Any, NamedTuple

from checks.analysis.frames.model import FREEDOMS, Node
from checks.inputs.base import Context, Field
from checks.inputs.groups import Builds, Group
from checks.inputs.materials import material_field
from checks.inputs.member_details import HoleInputs, ShearLagInputs
from checks.inputs.members import weld_field
from checks.inputs.records import Records
from checks.inputs.rows import Rows
from checks.inputs.scalars import Amount, Choice, Text, read_text
from checks.inputs.sections import section_field
from checks.structures.frames.model import MOST_MEMBERS, SPRING
from materials.errors import InputError, quoted
from materials.units import ANGLE, LENGTH, NUMBER, SPAN, Dimension

FARTHEST = 1e6  # in
ROTATIONAL_SPRING = Dimension("a moment per radian", 1, 1, "500 kip-in", ("kip*in", "N*mm"), ("kip*in", "kN*m"))


class Name(Text):
    """It is part of the names of values, as in `B1.Mx_max`, and is listed with spaces between."""

    def __init__(self, label: str, **options: Any) -> None:
        super().__init__(label, longest=40, **options)

    def parse(self, raw: Any, context: Context | None = None, path: str = "") -> str:
        name = read_text(raw, self.longest)
        if re.search(r"[.,;]", name):
            raise InputError(f"{quoted(name)} cannot be a name. Leave out periods, commas and semicolons.")
        return name


class Words(Field[tuple[str, ...]]):
    """A list, or text with spaces or commas between its words."""

    def parse(self, raw: Any, context: Context, path: str) -> tuple[str, ...]:
        if isinstance(raw, list):
            return tuple(read_text(each, 40) for each in raw)
        text = read_text(raw, 2000)
        return tuple(filter(None, map(str.strip, text.split("," if "," in text else " "))))

    def accepts(self) -> str:
        return "a list of words"


class _Coordinate(Amount):
    def parse(self, raw: Any, context: Context, path: str) -> float:
        """A spreadsheet's sine of 180 degrees is 1.2E-16, and means zero."""
        is_rounding = isinstance(raw, str) and re.fullmatch(r"\s*[-+−]?\d([.,]\d*)?[eE]-0?[1-9]\d\s*\w*\s*", raw)
        return 0.0 if is_rounding else super().parse(raw, context, path)


def _coordinate(axis: str) -> Amount:
    return _Coordinate(SPAN, axis, sign="any", least=-FARTHEST, most=FARTHEST, default=0.0)


def _spring(dimension: Dimension, freedom: str) -> Amount:
    return Amount(dimension, f"Spring, {freedom}", sign="not negative", most=1e9, default=0.0)


class NodeInputs(Builds[Node]):
    name = Name("Name")
    x, y, z = map(_coordinate, "xyz")
    support = Words("Support", default=())
    kx, ky, kz = (_spring(SPRING, freedom) for freedom in FREEDOMS[:3])
    krx, kry, krz = (_spring(ROTATIONAL_SPRING, freedom) for freedom in FREEDOMS[3:])

    def build(self, context: Context) -> Node:
        meanings = {"fixed": FREEDOMS, "pinned": FREEDOMS[:3], "free": (), **{each: (each,) for each in FREEDOMS}}
        held = set[str]()
        for word in (word for each in self.support for word in each.lower().split()):
            if word not in meanings:
                advice = "Type fixed, pinned, or the directions that are held, from x y z rx ry rz."
                raise InputError(f"{quoted(word)} is not a support. {advice}", "support")
            held.update(meanings[word])
        springs = tuple(vars(self)[f"k{freedom}"] for freedom in FREEDOMS)
        for freedom, k in zip(FREEDOMS, springs, strict=True):
            if k and freedom in held:
                raise InputError(f"The support holds {freedom}, so a spring there would do nothing.", f"k{freedom}")
        return Node(self.name, (self.x, self.y, self.z), tuple(each in held for each in FREEDOMS), springs)


class MemberRow(NamedTuple):
    name: str
    nodes: tuple[str, str]
    group: str
    roll: float
    pinned: tuple[bool, bool]
    tie: bool


_End = Choice("Ends", {"fixed": "", "pinned": ""})
# `from` is a word of Python's own.
_MemberNodes: Any = type("_MemberNodes", (Builds,), {"name": Name("Name"), "from": Name("From"), "to": Name("To")})


class MemberRowInputs(_MemberNodes):  # type: ignore[misc]
    group = Name("Group")
    roll = Amount(ANGLE, "Roll", sign="any", least=-360, most=360, default=0.0)
    ends = Words("Ends", default=("fixed",))
    only = Choice("Only", {"tension": "Tension"}).optional()

    def build(self, context: Context) -> MemberRow:
        if not 0 < len(self.ends) <= 2 or any(end.lower() not in _End.options for end in self.ends):
            raise InputError("Type fixed or pinned for both ends, or one word for each, as in fixed pinned.", "ends")
        pinned = self.ends[0].lower() == "pinned", self.ends[-1].lower() == "pinned"
        return MemberRow(self.name, (vars(self)["from"], self.to), self.group, self.roll, pinned, bool(self.only))


_IN_PART = ("connection", ["partial"])


class GroupInputs(Builds["GroupInputs"]):
    name = Name("Name")
    material = material_field()
    section = section_field()
    weld = weld_field()
    bracing = Choice(
        "Flanges are braced",
        {"joints": "Where the frame holds them", "top": "Top flange all along", "continuous": "Both all along"},
        default="joints",
    )
    Lb = Amount(LENGTH, "Also held against twist every", symbol="L_b", least=1).optional("no other braces")
    load_position = Choice(
        "Loads are applied", {"toward": "On the worse face", "shear_center": "At the shear center"}, default="toward"
    )
    deflection_limit = Amount(NUMBER, "Deflection limit, L/n", least=10, most=5000).optional("none")
    connection = Choice(
        "End connections", {"whole": "Take the whole section", "partial": "Have holes or shear lag"}, default="whole"
    )
    holes = Group("Holes", HoleInputs, when=_IN_PART).optional()
    shear_lag = Group("Shear lag", ShearLagInputs, when=_IN_PART).optional()

    def build(self, context: Context) -> "GroupInputs":
        return self


def nodes_field() -> Field[tuple[Node, ...]]:
    hint = "z is up. A support is fixed, pinned, or directions such as x z rx. Springs are columns kx to krz."
    usual = "name", "x", "y", "z", "support"
    return Records("Nodes", Group("Node", NodeInputs), NodeInputs.fields(), usual, 2 * MOST_MEMBERS, help=hint)


def members_field() -> Field[tuple[MemberRow, ...]]:
    hint = "Further columns: roll, ends (such as fixed pinned) and only (tension)."
    usual = "name", "from", "to", "group", "roll", "ends", "only"
    return Records(
        "Members", Group("Member", MemberRowInputs), MemberRowInputs.fields(), usual, MOST_MEMBERS, help=hint
    )


def groups_field() -> Field[tuple[GroupInputs, ...]]:
    return Rows("Groups", Group("Group", GroupInputs), "group", most=200)
