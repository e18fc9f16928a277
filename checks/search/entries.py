"""Walks a kind's declared fields beside a calculation's inputs, and edits those inputs."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from checks.inputs import Field, Group, Inputs, Legend, Variant
from checks.inputs.groups import is_blank
from checks.inputs.rows import Rows
from checks.inputs.sections import SHAPES, ByDimensions
from checks.links.expressions import is_expression
from checks.sheet.prose import mid_sentence
from materials.errors import InputError
from materials.units import LENGTH, Dimension, parse_quantity

Path = tuple[str | int, ...]
Edits = dict[Path, Any]  # None removes an input.


class Scope(NamedTuple):
    """One object of the inputs."""

    path: Path
    declared: type[Inputs]
    raw: Mapping[str, Any]
    parent: "Scope | None"

    def typed(self, name: str) -> bool:
        return not is_blank(self.raw.get(name))


class Entry(NamedTuple):
    """A field that applies, whether or not it was typed."""

    path: Path
    label: str
    field: Field[Any]
    raw: Any
    scope: Scope

    @property
    def key(self) -> str:
        """Its name in its class. The rows of a list have the list's."""
        return next(part for part in reversed(self.path) if isinstance(part, str))


def dotted(path: Path) -> str:
    """As errors and forms name an input, with rows counted from 1."""
    return ".".join(part if isinstance(part, str) else str(part + 1) for part in path)


def size_of(raw: Any, dimension: Dimension = LENGTH) -> float | None:
    """None for an input that is blank, linked or unreadable."""
    try:
        return None if raw is None or is_expression(raw) else parse_quantity(raw, dimension)
    except InputError:
        return None


def is_section(field: Field[Any]) -> bool:
    return isinstance(field, Variant) and field.forms.get("rectangular_tube") == SHAPES["rectangular_tube"]


def _form_of(field: Variant[Any], raw: Any) -> type[Inputs] | None:
    if not isinstance(raw, dict):
        return None
    name = str(raw.get(field.key) or next(iter(field.forms))).strip().lower()
    if name not in field.forms:
        return None
    form = field.forms[name][1]
    # A drawn section, or one given by its properties, has no dimension that could change by itself.
    return form if not is_section(field) or issubclass(form, ByDimensions) else None


def entries(scope: Scope, heading: str = "") -> Iterator[Entry]:
    for name, member in scope.declared.declared().items():
        if isinstance(member, Legend):
            heading = member.title.partition(",")[0]
        elif member.search != "fixed" and scope.declared._applies(member, scope.raw):
            yield from _within((*scope.path, name), member, scope.raw.get(name), scope, heading)


def _within(path: Path, field: Field[Any], raw: Any, scope: Scope, heading: str) -> Iterator[Entry]:
    label = field.label if heading in ("", field.label) else f"{heading}: {mid_sentence(field.label)}"
    yield Entry(path, label, field, raw, scope)
    if isinstance(field, Rows) and isinstance(raw, list):
        for index, row in enumerate(raw):
            yield from _within((*path, index), field.item, row, scope, f"{field.noun.capitalize()} {index + 1}")
    elif isinstance(field, Group) and isinstance(raw, dict):
        yield from entries(Scope(path, field.inputs, raw, scope), heading if len(path) > 1 else field.label)
    elif isinstance(field, Variant) and (form := _form_of(field, raw)):
        yield from entries(Scope(path, form, raw, scope), heading)


def edited(raw: Any, edits: Edits) -> Any:
    """A copy with these edits. The original is left as it is."""
    for path, value in edits.items():
        raw = _with(raw, path, value)
    return raw


def _with(raw: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    copy = raw.copy()
    copy[path[0]] = _with(raw[path[0]], path[1:], value) if path[1:] else value
    if copy[path[0]] is None:
        del copy[path[0]]
    return copy


def differences(before: Any, after: Any, path: Path = ()) -> Iterator[tuple[Path, Any, Any]]:
    """Each input that differs, with its two values."""
    if before == after:
        return
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from differences(before.get(key), after.get(key), (*path, key))
    elif isinstance(before, list) and isinstance(after, list) and all(isinstance(row, dict) for row in before):
        for index, pair in enumerate(zip(before, after, strict=True)):
            yield from differences(*pair, (*path, index))
    else:
        yield path, before, after
