"""Fields for a beam's ends, bracing, loads and load combinations."""

from collections.abc import Iterator
from math import inf
from typing import Any

from checks.analysis.combinations import CASES, WIND, Terms, read_terms
from checks.analysis.loads import Axial, Couple, Distributed, Layout, Load, Point
from checks.inputs.base import Context, Control, Field, Params
from checks.inputs.groups import Builds, Variant
from checks.inputs.lists import Amounts
from checks.inputs.reactions import COUNT, SPACING, ReactionLoad, Reactions
from checks.inputs.rows import Rows
from checks.inputs.scalars import Amount, Choice, read_text
from materials.errors import InputError
from materials.units import FORCE, LENGTH, LINE_LOAD, MOMENT, PRESSURE, SPAN, Units

SHORTEST, LONGEST = 1.0, 6000.0  # A span, in inches.
_SAME_PLACE = 1e-4  # in


def position(label: str, **options: Any) -> Amount:
    return Amount(SPAN, label, sign="not negative", **options)


def spans_field(most: int, **options: Any) -> Amounts:
    return Amounts(Amount(SPAN, "Spans", least=SHORTEST, most=LONGEST), most=most, **options)


def bearing_field(label: str, **options: Any) -> Field[float | None]:
    return Amount(LENGTH, label, symbol="N", least=0.01, most=120, **options).optional("not checked")


def on_beam(x: float, layout: Layout, units: Units) -> float:
    """A position, moved onto a support or an end if only rounding parts them."""
    nearest = min(layout.nodes, key=lambda node: abs(node - x))
    if abs(nearest - x) < _SAME_PLACE:
        return nearest
    if x > layout.length:
        raise InputError(
            f"{units.show(x, SPAN, 6)} is beyond the end of the beam, at {units.show(layout.length, SPAN, 6)}."
        )
    return round(x, 9)


class Ends(Field[tuple[str, str]]):
    _OPTIONS = {"pinned": "Pinned", "fixed": "Fixed", "free": "Free"}

    def __init__(self) -> None:
        super().__init__("Ends", default=("pinned", "pinned"))
        self._sides = {
            side: Choice(f"{side.title()} end", self._OPTIONS, default="pinned") for side in ("left", "right")
        }

    def parse(self, raw: Any, context: Context, path: str) -> tuple[str, str]:
        if not isinstance(raw, list) or len(raw) != 2:
            raise InputError(f"Give {self.accepts()}.")
        return self._sides["left"].parse(raw[0]), self._sides["right"].parse(raw[1])

    def accepts(self) -> str:
        return "a list of two, left and right, each pinned, fixed or free"

    def from_form(self, params: Params, path: str, units: Units) -> list[str] | None:
        ends = [params.get(f"{path}.{side}", "").strip() or "pinned" for side in self._sides]
        return None if tuple(ends) == self.default else ends

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        ends = raw if isinstance(raw, list) else [raw]
        return {f"{path}.{side}": str(end).strip().lower() for side, end in zip(self._sides, ends, strict=False)}

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        return (choice.control(params, f"{path}.{side}", units) for side, choice in self._sides.items())


class OwnCombinations(Field[tuple[Terms, ...]]):
    MOST = 30

    def parse(self, raw: Any, context: Context, path: str) -> tuple[Terms, ...]:
        texts = [
            text for each in (raw if isinstance(raw, list) else [raw]) for text in read_text(each, 2000).split(";")
        ]
        written = tuple(read_terms(text.strip()) for text in texts if text.strip())
        if not 0 < len(written) <= self.MOST:
            raise InputError(f"Give 1 to {self.MOST} combinations, not {len(written)}.")
        return written

    def accepts(self) -> str:
        return "combinations such as 1.2D + 1.6L, in a list or separated by semicolons"

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        return {path: "; ".join(map(str, raw)) if isinstance(raw, list) else str(raw)}


def case_field(label: str, **options: Any) -> Choice:
    levels = dict.fromkeys(WIND, " (strength level; ASD takes 0.6)") | {"S": " (7-22: strength level; ASD takes 0.7)"}
    cases = {case: f"{case}: {meaning}{levels.get(case, '')}" for case, meaning in CASES.items()}
    hint = (
        "Type the load as ASCE 7 gives it, before its factor. Custom factors and “as entered” take it as you set them."
    )
    return Choice(label, cases, help=hint, **options)


_DOWN = "Positive is down. By ASCE 7, wind is at strength level (ASD takes 0.6W), as is snow in 7-22 (0.7S)."


class _OfCase(Builds[Load]):
    case = case_field("Case")


class _Stretch(_OfCase):
    """An end that is left out is infinite until the beam is known."""

    def intensities(self) -> tuple[float, float]:
        raise NotImplementedError

    def build(self, context: Context) -> Load:
        start, end = vars(self)["start"], vars(self)["end"]
        face, width = vars(self)["face"], vars(self).get("width")
        ends = start or 0.0, inf if end is None else end
        return Distributed(self.case, *ends, *self.intensities(), face, width, vars(self)["direction"])


_FROM, _TO = position("From").optional("left end"), position("To").optional("right end")
_AT = position("At", help="From the left end of the beam.")
_FACE = Choice(
    "Acts", {"top": "On the top", "shear_center": "At the shear center", "bottom": "On the bottom"}
).optional("Beam's default")
_DIRECTION = Choice(
    "Direction",
    {"vertical": "Vertical", "normal": "Normal to the slope, along y", "across": "Across, toward +x"},
    help="Unless you choose, wind is normal to the slope and every other load is vertical.",
).optional("By load case")


class _Uniform(_Stretch):
    w = Amount(LINE_LOAD, "Load", symbol="w", sign="any", help=_DOWN)
    start, end, face, direction = _FROM, _TO, _FACE, _DIRECTION

    def intensities(self) -> tuple[float, float]:
        return self.w, self.w


class _Linear(_Stretch):
    w1 = Amount(LINE_LOAD, "At the start", symbol="w_1", sign="any", help=_DOWN)
    w2 = Amount(LINE_LOAD, "At the end", symbol="w_2", sign="any", help=_DOWN)
    start, end, face, direction = _FROM, _TO, _FACE, _DIRECTION

    def intensities(self) -> tuple[float, float]:
        return self.w1, self.w2


class _Pressure(_Stretch):
    p = Amount(PRESSURE, "Pressure", symbol="p", sign="any", help=_DOWN)
    width = Amount(SPAN, "Tributary width", search="spacing")
    start, end, face, direction = _FROM, _TO, _FACE, _DIRECTION

    def intensities(self) -> tuple[float, float]:
        return self.p * self.width, self.p * self.width


class _Point(_OfCase):
    P = Amount(FORCE, "Force", symbol="P", sign="any", help="A point load is positive down.")
    at = _AT
    bearing = bearing_field("Bearing")
    face, direction = _FACE, _DIRECTION

    def build(self, context: Context) -> Load:
        return Point(self.case, self.at, self.P, self.bearing, face=self.face, direction=self.direction)


class _Moment(_OfCase):
    M = Amount(MOMENT, "Moment", symbol="M", sign="any", help="Positive is clockwise.")
    at = _AT

    def build(self, context: Context) -> Load:
        return Couple(self.case, self.at, self.M)


class _Compression(_OfCase):
    sense = 1
    P = Amount(FORCE, "Force", symbol="P", sign="not negative")

    def build(self, context: Context) -> Load:
        return Axial(self.case, self.sense * self.P)


class _Tension(_Compression):
    sense = -1


class _Reaction(ReactionLoad):
    at, count, spacing, bearing = _AT, COUNT, SPACING, _Point.bearing

    def build(self, context: Context) -> Reactions:
        return self.reactions(context, vars(self)["at"], vars(self)["bearing"])


def loads_field() -> Field[tuple[Load | Reactions, ...]]:
    forms: dict[str, tuple[str, type[Builds[Any]]]] = {
        "uniform": ("Uniform", _Uniform),
        "linear": ("Varying", _Linear),
        "pressure": ("Pressure", _Pressure),
        "point": ("Point", _Point),
        "moment": ("Moment", _Moment),
        "compression": ("Axial compression", _Compression),
        "tension": ("Axial tension", _Tension),
        "reaction": ("Reaction of another calculation", _Reaction),
    }
    return Rows("Loads", Variant("Type", "type", forms), "load", most=40, default=())


def place_loads(loads: tuple[Load | Reactions, ...], layout: Layout, units: Units) -> tuple[Load, ...]:
    """The loads with their positions checked against the beam. Errors are by row."""
    errors: dict[str, str] = {}

    def place(x: float, path: str) -> float:
        try:
            return layout.length if x == inf else on_beam(x, layout, units)
        except InputError as error:
            errors.update(error.under(path))
            return x

    placed: list[Load] = []
    for number, load in enumerate(loads, 1):
        if isinstance(load, Reactions):
            positions = [place(x, f"{number}.{'count' if n else 'at'}") for n, x in enumerate(load.positions)]
            placed += [point._replace(at=x, direction="vertical") for x in positions for point in load.points]
            continue
        if isinstance(load, Distributed):
            load = load._replace(start=place(load.start, f"{number}.start"), end=place(load.end, f"{number}.end"))
            if load.end - load.start < _SAME_PLACE:
                errors.setdefault(f"{number}.start", "The load must start before it ends.")
        elif not isinstance(load, Axial):
            load = load._replace(at=place(load.at, f"{number}.at"))
        placed.append(load)
    if errors:
        raise InputError(errors)
    return tuple(placed)
