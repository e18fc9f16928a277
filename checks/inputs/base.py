"""What every field does: read a calculation file's value, and pass to and from a flat web form."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, NamedTuple, Self, TypeVar, cast, overload

from checks.links.resolver import Links
from checks.sheet import Basis
from materials.library.firm import Row, name_of_row
from materials.library.records import Library
from materials.units import Dimension, Quantity, Units

T = TypeVar("T")
Params = Mapping[str, str]  # A form's values, by the dotted path of each field.
When = tuple[str, Sequence[str]]  # A field's name, and the values of it for which another field applies.
Suggest = Callable[["Context", str], Mapping[str, str]]  # From typed text to names, each with a hint.

REQUIRED: Any = object()


class Typed(NamedTuple):
    """A quantity as it was typed, and as it was read."""

    path: str
    label: str
    text: str
    value: float
    dimension: Dimension


@dataclass
class Context:
    """What reading an input may depend on, and how each number was read."""

    library: Library
    basis: Basis
    units: Units
    folder: Path | None = None  # Where a relative path starts. Only the command line reads files.
    readings: dict[str, Quantity] = field(default_factory=dict)
    typed: list[Typed] = field(default_factory=list)  # Those that are no expression, a list's values among them.
    links: Links = field(default_factory=Links)
    combinations: str = "asce7-22"  # Those of the calculation, which carried load cases must suit.
    cases: tuple[str, ...] | None = None  # Those that act, while it runs in one combination of linked forces.
    notes: list[str] = field(default_factory=list)  # What was assumed in reading a name. They join the report's notes.
    firm_entries: set[str] = field(default_factory=set)  # The names of the firm's rows that the inputs reach.

    def uses(self, *rows: Row) -> None:
        """Marks the report if the firm added or corrected any of these rows of the library."""
        for row in rows:
            if row.firm:
                self.notes.append(row.firm)
                self.firm_entries.add(name_of_row(row))


@dataclass
class Control:
    """One control of a form. `widget` names a template in templates/widgets."""

    name: str
    label: str
    widget: str
    value: str = ""
    symbol: str = ""
    unit: str = ""
    help: str = ""
    placeholder: str = ""
    options: Mapping[str, str] = field(default_factory=dict)
    suggest: Suggest | None = None
    when: list[When] = field(default_factory=list)  # Shown while all of these hold.
    extra: Mapping[str, Any] = field(default_factory=dict)

    def only_when(self, name: str, values: Sequence[str]) -> "Control":
        """Adds a condition, in place: each request makes its own controls."""
        self.when = [(name, values), *self.when]
        return self


class Field(Generic[T]):
    """A class attribute of `Inputs`. On an instance it is the value that was read."""

    widget = "text"

    def __init__(
        self,
        label: str,
        *,
        symbol: str = "",
        help: str = "",
        default: T = REQUIRED,
        placeholder: str = "",
        when: When | None = None,
        site: str = "",
        search: str = "",
    ) -> None:
        """`site` names the project's value from which a new calculation starts.

        `search` is "fixed", or one of the roles in `checks.search.roles`, where the field's name would mislead.
        """
        self.label, self.symbol, self.help, self.placeholder = label, symbol, help, placeholder
        self.default, self.when, self.site, self.search = default, when, site, search

    @overload
    def __get__(self, instance: None, owner: type) -> Self: ...
    @overload
    def __get__(self, instance: object, owner: type) -> T: ...
    def __get__(self, instance: object, owner: type) -> Self | T:
        return self  # An instance's own attribute comes first, so only the class gets here.

    def optional(self, placeholder: str = "") -> "Field[T | None]":
        """The same field, read as None if it is left out. The placeholder says what that means."""
        twin = cast("Field[T | None]", copy(self))
        twin.default, twin.placeholder = None, placeholder or self.placeholder
        return twin

    def parse(self, raw: Any, context: Context, path: str) -> T:
        """The value of what a file holds. Raises `InputError`, with paths relative to this field."""
        raise NotImplementedError

    def accepts(self) -> str:
        """What a file may hold, in words, for the reference."""
        return "text"

    def from_form(self, params: Params, path: str, units: Units) -> Any:
        """What a file would hold, or None if nothing was entered."""
        return params.get(path, "").strip() or None

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        return {path: str(raw)}

    def control(self, params: Params, path: str, units: Units) -> Control:
        return Control(
            path,
            self.label,
            self.widget,
            params.get(path, ""),
            self.symbol,
            help=self.help,
            placeholder=self.placeholder,
        )

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        yield self.control(params, path, units)
