"""Fields that hold one value."""

from collections.abc import Callable, Mapping
from typing import Any, Literal, TypeVar

from checks.inputs.base import REQUIRED, Context, Control, Field, Params, Suggest, Typed
from checks.links.expressions import is_expression
from materials.errors import InputError, did_you_mean, listed, quoted
from materials.units import Dimension, Quantity, Units, is_bare_number, parse_quantity, pretty_unit

T = TypeVar("T")
Sign = Literal["positive", "not negative", "any"]


def with_unit(typed: str, dimension: Dimension, units: Units) -> str:
    """In a form, a bare number takes the unit that is shown beside its field."""
    return f"{typed} {units.familiar(dimension)}".strip() if is_bare_number(typed) else typed


class Amount(Field[float]):
    """A quantity or a pure number."""

    def __init__(
        self,
        dimension: Dimension,
        label: str,
        *,
        sign: Sign = "positive",
        least: float | None = None,
        most: float | None = None,
        whole: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(label, **options)
        self.dimension, self.sign, self.least, self.most, self.whole = dimension, sign, least, most, whole

    def parse(self, raw: Any, context: Context, path: str) -> float:
        if is_expression(raw):
            value = context.links.quantity(raw, self.dimension, path, self.label)
            value = float(round(value)) if self.whole and abs(value - round(value)) < 1e-9 else value
        else:
            value = parse_quantity(raw, self.dimension)
        if self.sign != "any" and (value < 0 or (value == 0 and self.sign == "positive")):
            wanted = "greater than zero" if self.sign == "positive" else "of zero or more"
            raise InputError(f"{quoted(raw)} is {'negative' if value else 'zero'}. Type a value {wanted}.")
        if self.least is not None and value < self.least * (1 - 1e-9):
            raise InputError(
                f"{quoted(raw)} is too small. Type {context.units.show(self.least, self.dimension)} or more."
            )
        if self.most is not None and value > self.most * (1 + 1e-9):
            raise InputError(
                f"{quoted(raw)} is too large. Type {context.units.show(self.most, self.dimension)} or less."
            )
        if self.whole and not value.is_integer():
            raise InputError(f"{quoted(raw)} is not a whole number.")
        context.readings[path] = Quantity(value, self.dimension)
        self.record(raw, value, context, path)
        return value

    def record(self, raw: Any, value: float, context: Context, path: str) -> None:
        if path and not is_expression(raw):
            context.typed.append(Typed(path, self.label, " ".join(str(raw).split()), value, self.dimension))

    def accepts(self) -> str:
        return "a whole number" if self.whole else self.dimension.name

    def from_form(self, params: Params, path: str, units: Units) -> str | None:
        return with_unit(params.get(path, "").strip(), self.dimension, units) or None

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        control.unit = pretty_unit(units.familiar(self.dimension))
        if not control.placeholder and self.default not in (None, REQUIRED):
            digits = 3 if units.system == "si" and control.unit else 4  # The defaults are round in US units.
            control.placeholder = units.number(units.to_familiar(self.default, self.dimension), digits)
        return control


class Choice(Field[str]):
    """One of a few words. `options` maps each to its label."""

    widget = "select"

    def __init__(self, label: str, options: Mapping[str, str], **others: Any) -> None:
        super().__init__(label, **others)
        self.options = options

    def parse(self, raw: Any, context: Context | None = None, path: str = "") -> str:
        for option in self.options:
            if str(raw).strip().casefold() == option.casefold():
                return option
        advice = did_you_mean(str(raw), self.options, most=1)
        raise InputError(f"{quoted(raw)} is not a choice here.{advice} Choose {listed(self.options)}.")

    def accepts(self) -> str:
        return listed(self.options)

    def from_form(self, params: Params, path: str, units: Units) -> str | None:
        chosen = params.get(path, "").strip()
        return chosen if chosen and chosen != self.default else None

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        folded = {option.casefold(): option for option in self.options}
        return {path: folded.get(str(raw).strip().casefold(), str(raw))}

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        if not control.value and self.default not in (None, REQUIRED):
            control.value = self.default
        blank = {"": self.placeholder or "Choose"} if self.default is None or not control.value else {}
        # A link may hold a value that is no option. Show it, so that its error makes sense.
        stray = {control.value: control.value} if control.value and control.value not in self.options else {}
        control.options = {**blank, **self.options, **stray}
        return control


class Flag(Field[bool]):
    widget = "checkbox"

    def __init__(self, label: str, default: bool = False, **options: Any) -> None:
        super().__init__(label, default=default, **options)

    def parse(self, raw: Any, context: Context, path: str) -> bool:
        word = str(raw).strip().lower()
        if word not in ("true", "false"):
            raise InputError(f"{quoted(raw)} is neither true nor false.")
        return word == "true"

    def accepts(self) -> str:
        return "true or false"

    def from_form(self, params: Params, path: str, units: Units) -> bool | str | None:
        word = params.get(path, "").lower()
        value = {"true": True, "false": False, "": self.default}.get(word, word)
        return None if value is self.default else value

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        return {path: str(raw).strip().lower()}

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        control.value = control.value or str(self.default).lower()
        return control


def read_text(raw: Any, longest: int) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise InputError("Type text here.")
    text = " ".join(str(raw).split())
    if len(text) > longest:
        raise InputError(f"This is {len(text)} characters long. Shorten it to {longest}.")
    if any(letter < " " or "\ud800" <= letter <= "\udfff" for letter in text):
        raise InputError("This holds a character that cannot be printed. Type it again.")
    return text


class Text(Field[str]):
    def __init__(self, label: str, longest: int = 200, **options: Any) -> None:
        super().__init__(label, **options)
        self.longest = longest

    def parse(self, raw: Any, context: Context | None = None, path: str = "") -> str:
        return read_text(raw, self.longest)


class Named(Field[T]):
    """A name that is looked up in the library, with a picker that searches as one types."""

    widget = "picker"

    def __init__(self, label: str, find: Callable[[Context, str], T], suggest: Suggest, **options: Any) -> None:
        super().__init__(label, **options)
        self.find, self.suggest = find, suggest

    def parse(self, raw: Any, context: Context, path: str) -> T:
        return self.find(context, read_text(raw, 200))

    def accepts(self) -> str:
        return "a name from the library"

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        control.suggest = self.suggest
        return control


def matching(names: Mapping[str, str], typed: str) -> dict[str, str]:
    """The names that, with their hints, hold every typed word."""
    words = typed.casefold().replace("-", " ").split()
    return {name: hint for name, hint in names.items() if all(word in f"{name} {hint}".casefold() for word in words)}
