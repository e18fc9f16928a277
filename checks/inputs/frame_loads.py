"""The field for a frame's loads. Each row is placed once the frame is known."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from checks.analysis.frames.model import LineLoad, Load, NodeLoad, PointLoad, Strain, Vector
from checks.inputs.base import Context, Field
from checks.inputs.frame_model import Name
from checks.inputs.groups import Builds, Variant
from checks.inputs.records import Records
from checks.inputs.scalars import Amount, Choice, Flag, read_text
from checks.sheet import Prose
from checks.sheet.prose import joined
from checks.structures.frames.combinations import read_case
from checks.structures.frames.model import MOST_MEMBERS
from materials.errors import InputError, did_you_mean, quoted
from materials.units import FORCE, LINE_LOAD, MOMENT, SPAN, Dimension, Quantity

if TYPE_CHECKING:
    from checks.analysis.frames.geometry import Geometry

EXPANSION = 13e-6  # Per degree Fahrenheit.
SAME_PLACE = 0.01  # in
GLOBAL = [sign + axis for axis in "zxy" for sign in "-+"]
_LOCAL = [f"{sign}{axis}" for axis in ("local_y", "local_x", "axial") for sign in "-+"]


class Names(NamedTuple):
    """What a load may name."""

    geometry: Geometry
    nodes: Mapping[str, int]
    members: Mapping[str, Sequence[int]]  # A member's name, or a group's.
    context: Context


def look_up(known: Mapping[str, Any], name: str, noun: str, field: str) -> Any:
    if name not in known:
        raise InputError(f"There is no {noun} {quoted(name)}.{did_you_mean(name, known, 1)}", field)
    return known[name]


class Case(Field[str]):
    def parse(self, raw: Any, context: Context, path: str) -> str:
        return read_case(read_text(raw, 20))

    def accepts(self) -> str:
        return "D, L, Lr, S, R, W, E or T, with a number for each alternative, as in W1"


class Direction(Choice):
    def __init__(self, ways: Sequence[str]) -> None:
        super().__init__("Direction", dict.fromkeys(ways, ""), default="-z")

    def parse(self, raw: Any, context: Context | None = None, path: str = "") -> str:
        typed = str(raw).strip().replace("−", "-").replace("–", "-")
        return super().parse(f"+{typed}" if f"+{typed.lower()}" in self.options else typed)


class TemperatureChange(Field[float]):
    """In degrees Fahrenheit."""

    def parse(self, raw: Any, context: Context, path: str) -> float:
        text = read_text(raw, 40).replace("−", "-")
        match = re.fullmatch(r"([-+]?\d{1,4}(?:\.\d+)?) ?(?:°|º|deg)? ?([FCK])", text, re.IGNORECASE | re.ASCII)
        if not match:
            raise InputError(
                f"{quoted(raw)} is not a change of temperature. Type it with its scale, as in -60 F or 35 C."
            )
        change = float(match[1]) * (1 if match[2] in "Ff" else 1.8)
        if abs(change) > 250:
            raise InputError(f"{quoted(raw)} is too large: the tabulated strengths hold only up to 200 °F.")
        return change

    def accepts(self) -> str:
        return "a change such as -60 F or 35 C"


def load_size(dimension: Dimension, label: str, **options: Any) -> Amount:
    return Amount(dimension, label, sign="any", least=-1e7, most=1e7, **options)


def global_way(direction: str) -> Vector:
    x, y, z = ((-1.0 if direction[0] == "-" else 1.0) * (axis == direction[1]) for axis in "xyz")
    return x, y, z


class LoadRow(Builds["LoadRow"]):
    def build(self, context: Context) -> LoadRow:
        return self

    def placed(self, names: Names) -> Iterator[Load]:
        raise NotImplementedError

    def words(self) -> tuple[str, str, Prose]:
        """Its case, what it acts on, and its size."""
        raise NotImplementedError


class OfCase(LoadRow):
    case = Case("Case")


class _OnNode(OfCase):
    node = Name("Node")
    Fx, Fy, Fz = (load_size(FORCE, f"F{axis}", default=0.0) for axis in "xyz")
    Mx, My, Mz = (load_size(MOMENT, f"M{axis}", default=0.0) for axis in "xyz")

    def placed(self, names: Names) -> Iterator[Load]:
        yield NodeLoad(
            self.case,
            look_up(names.nodes, self.node, "node", "node"),
            tuple(each.value for each in self.quantities().values()),
        )

    def words(self) -> tuple[str, str, Prose]:
        sizes = [
            Prose("{name} = {size}", name=name, size=size) for name, size in self.quantities().items() if size.value
        ]
        return self.case, f"node {self.node}", joined(sizes)


class OnMember(LoadRow):
    member = Name("Member or group")
    direction = Direction([*GLOBAL, *_LOCAL])

    def bars(self, names: Names) -> Iterator[tuple[int, float, Vector]]:
        """Each one's index, its length and the load's direction."""
        geometry = names.geometry
        for bar in look_up(names.members, self.member, "member or group", "member"):
            if geometry.bars[bar].tie:
                message = f"{geometry.bars[bar].name} takes tension only, so it cannot carry a load along its length."
                raise InputError(message, "member")
            direction = global_way(self.direction)
            if self.direction in _LOCAL:
                axis = geometry.axes[bar, ("local_x", "local_y", "axial").index(self.direction[1:])]
                direction = tuple((axis * (-1 if self.direction[0] == "-" else 1)).tolist())
            yield bar, float(geometry.lengths[bar]), direction

    def on_bar(self, names: Names, bar: int, field: str, default: float) -> float:
        x, L = vars(self)[field], float(names.geometry.lengths[bar])
        if x is not None and x > L + SAME_PLACE:
            show = names.context.units.show
            name = names.geometry.bars[bar].name
            raise InputError(f"{show(x, SPAN, 6)} is beyond the end of {name}, at {show(L, SPAN, 6)}.", field)
        return default if x is None else L if x > L - SAME_PLACE else float(x)


def distance(label: str) -> Amount:
    return Amount(SPAN, label, sign="not negative")


class _Stretch(OnMember, OfCase):
    start, end = distance("From").optional(), distance("To").optional()
    projected = Flag("Per length of the member's projection across the load")

    def intensities(self) -> tuple[float, float]:
        raise NotImplementedError

    def placed(self, names: Names) -> Iterator[Load]:
        for bar, L, direction in self.bars(names):
            start, end = self.on_bar(names, bar, "start", 0.0), self.on_bar(names, bar, "end", L)
            if end - start < SAME_PLACE:
                raise InputError("The load must start before it ends.", "start")
            share = max(1 - float(names.geometry.axes[bar, 2] @ direction) ** 2, 0) ** 0.5 if self.projected else 1
            w1, w2 = self.intensities()
            yield LineLoad(self.case, bar, start, end, w1 * share, w2 * share, direction)

    def words(self) -> tuple[str, str, Prose]:
        w1, w2 = (Quantity(w, LINE_LOAD) for w in self.intensities())
        text = ("{w1}" if w1 == w2 else "{w1} to {w2}") + " along {way}" + ", projected" * self.projected
        text += ", from {start}" * (self.start is not None) + ", up to {end}" * (self.end is not None)
        ends = {"start": Quantity(self.start or 0, SPAN), "end": Quantity(self.end or 0, SPAN)}
        return self.case, self.member, Prose(text, w1=w1, w2=w2, way=self.direction, **ends)


class _Uniform(_Stretch):
    w = load_size(LINE_LOAD, "Load")

    def intensities(self) -> tuple[float, float]:
        return self.w, self.w


class _Linear(_Stretch):
    w1, w2 = load_size(LINE_LOAD, "At the start"), load_size(LINE_LOAD, "At the end")

    def intensities(self) -> tuple[float, float]:
        return self.w1, self.w2


class _Point(OnMember, OfCase):
    P, at = load_size(FORCE, "Force"), distance("At")

    def placed(self, names: Names) -> Iterator[Load]:
        for bar, _, direction in self.bars(names):
            yield PointLoad(self.case, bar, self.on_bar(names, bar, "at", 0.0), self.P, direction)

    def words(self) -> tuple[str, str, Prose]:
        size = Prose("{P} along {way}, at {x}", P=self.P, way=self.direction, x=Quantity(self.at, SPAN))
        return self.case, self.member, size


class _Temperature(OfCase):
    change = TemperatureChange("Change")
    member = Name("Member or group").optional("all")

    def placed(self, names: Names) -> Iterator[Load]:
        every = range(len(names.geometry.bars))
        for bar in look_up(names.members, self.member, "member or group", "member") if self.member else every:
            yield Strain(self.case, bar, EXPANSION * self.change)

    def words(self) -> tuple[str, str, Prose]:
        size = f"{self.change:+.4g} °F ({self.change / 1.8:+.3g} °C), at 13 × 10⁻⁶ per °F"
        return self.case, self.member or "all members", Prose("{size}", size=size)


FORMS: dict[str, tuple[str, type[Builds[LoadRow]]]] = {
    "node": ("On a node", _OnNode),
    "uniform": ("Uniform", _Uniform),
    "linear": ("Varying", _Linear),
    "point": ("Point", _Point),
    "temperature": ("Temperature", _Temperature),
}


def loads_field(forms: Mapping[str, tuple[str, type[Builds[LoadRow]]]]) -> Field[tuple[LoadRow, ...]]:
    columns: dict[str, Field[Any]] = {"type": Choice("Type", dict.fromkeys(forms, ""))}
    for _, form in forms.values():
        columns |= form.fields()
    hint = (
        "Start each type with its headings. node: node, Fx to Mz. uniform: member, w, direction. linear: w1, w2. "
        "point: P, at. area: nodes, p, span. temperature: change. reaction: from, support, node. "
        "A member may be a group."
    )
    usual = "type", "case", "member", "w", "direction"
    return Records("Loads", Variant("Type", "type", forms), columns, usual, 10 * MOST_MEMBERS, default=(), help=hint)
