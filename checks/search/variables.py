"""The inputs of a calculation that a search may vary, each with the values to try."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from checks.inputs import Amount, Context, Inputs
from checks.inputs.bracing import BracingField
from checks.inputs.groups import is_blank
from checks.inputs.lists import Amounts
from checks.inputs.rows import Rows
from checks.search import catalog, plates, roles, stock, ties
from checks.search.entries import Edits, Entry, Path, Scope, dotted, entries, is_section, size_of
from checks.search.roles import Role, role_of
from checks.search.stock import Value
from materials.errors import InputError
from materials.library.records import SectionRow
from materials.library.sections import find_section
from materials.shapes.catalog import catalog_section
from materials.shapes.section import Section
from materials.units import NUMBER

REACH = 4  # A dimension or a spacing is tried up to this many times its present value,
LEAST_REACH = 12.0  # and at least up to this many inches.
HEAVIEST = 8  # A cure by a section is at most this many times as heavy.
_ALIKE = 1e-3  # Sizes this close are the same one, typed another way.


@dataclass
class Variable:
    entry: Entry
    role: Role
    context: Context
    size: float | None  # None where it is blank.
    offered: Sequence[Value] = ()
    places: Mapping[Path, float] = field(default_factory=dict)  # Of several that vary together, such as spans.

    @property
    def name(self) -> str:
        return dotted(self.entry.path)

    @property
    def held(self) -> str:
        return ties.why_held(self.entry, self.role)

    @cached_property
    def stock(self) -> list[Value]:
        """From the least to the greatest."""
        least = (self.size or 0) * (1 - _ALIKE) if ties.only_grows(self.entry, self.role) else 0
        return [value for value in self.offered if value.size >= least]

    def best_first(self, families: Collection[str] = ()) -> list[list[Value]]:
        """Each list is tried only if those before it give too few that pass."""
        return [self.stock[::-1] if self.role.greatest else self.stock]

    def larger(self) -> list[Value]:
        return [value for value in self.stock if value.size > (self.size or 0) * (1 + _ALIKE)]

    def smaller(self) -> list[Value]:
        """The nearest first."""
        return [value for value in reversed(self.stock) if value.size < (self.size or 0) * (1 - _ALIKE)]

    def edits(self, value: Value) -> Edits:
        """All that changes when it takes this value."""
        if abs(value.size - (self.size or 0)) < _ALIKE * value.size:
            return {}
        if self.places:
            longest = (self.size or 0) * (1 - _ALIKE)
            return {path: value.raw for path, size in self.places.items() if size >= min(longest, value.size)}
        others = ties.followers(self.entry, self.role, self.size, value.size, self.system) if self.size else {}
        return {self.entry.path: value.raw, **others}

    @property
    def system(self) -> str:
        return self.context.units.system


@dataclass
class SectionVariable(Variable):
    section: Section = field(kw_only=True)

    @cached_property
    def _material(self) -> str:
        """The name of its own material, if it has one."""
        name = self.entry.key.removesuffix("section") + "material"
        return name if self.entry.key.endswith("section") and self.entry.scope.typed(name) else ""

    @cached_property
    def _kindred(self) -> list[str]:
        return catalog.families_of(self.context.library, self.section.shape)

    @cached_property
    def _own(self) -> list[str]:
        """Its family; or, for a shape given by its dimensions, every family of that shape."""
        raw = self.entry.raw
        return self._kindred if isinstance(raw, dict) else [find_section(self.context.library, str(raw)).family]

    def _fitting(self, name: str, family: str) -> Any:
        table = self.context.basis.edition.material_table
        return catalog.fitting_material(self.entry.scope.raw[name], family, self.context.library, table)

    def _is_made(self, family: str) -> bool:
        """A material that several sections share cannot change with one, so a new family must suit it as it is."""
        scope = self.entry.scope
        if self._material:
            return bool(self._fitting(self._material, family))
        is_own = isinstance(self.entry.raw, str) and family in self._own
        return is_own or not scope.typed("material") or self._fitting("material", family) == scope.raw["material"]

    def _rows(self, families: Collection[str]) -> list[SectionRow]:
        made = list(filter(self._is_made, families))
        rows = catalog.by_weight(self.context.library, made)
        return catalog.steps_up(self.section, rows) if ties.only_grows(self.entry, self.role) else rows

    @property
    def held(self) -> str:
        if reason := super().held:
            return reason
        if not self._kindred:
            return "The catalog has no sections of this shape."
        return "" if self._rows(self._kindred) else "The catalog's sections are not made in this alloy and temper."

    def best_first(self, families: Collection[str] = ()) -> list[list[Value]]:
        groups = [families] if families else [self._own, [each for each in self._kindred if each not in self._own]]
        return [_values(self._rows(group)) for group in groups]

    def larger(self) -> list[Value]:
        values = _values(catalog.steps_up(self.section, self._rows(self._own)))
        return [value for value in values if value.size <= HEAVIEST * self.section.A]

    def smaller(self) -> list[Value]:
        return []

    def edits(self, value: Value) -> Edits:
        scope, edits = self.entry.scope, {self.entry.path: value.raw}
        row = find_section(self.context.library, value.raw)
        if self._material:
            edits[*scope.path, self._material] = self._fitting(self._material, row.family)
        edits |= ties.followers(self.entry, self.role, self.section.A, value.size, self.system)
        if self.entry.key == "section":
            edits |= plates.clear_of_the_post(scope, self.section, catalog_section(row), self.system)
        return edits


def _values(rows: Sequence[SectionRow]) -> list[Value]:
    return [Value(row.designation, catalog_section(row).A) for row in rows]


def all_entries(declared: type[Inputs], inputs: Mapping[str, Any]) -> Iterator[Entry]:
    return entries(Scope((), declared, inputs, None))


def variables(declared: type[Inputs], inputs: Mapping[str, Any], context: Context) -> dict[str, Variable]:
    """By dotted name, in the order of the form. One that is blank has no `size`."""
    found: dict[str, Variable] = {}
    widths: list[Entry] = []
    for entry in all_entries(declared, inputs):
        if entry.path[0] == "loads":
            widths += [entry] * (entry.key == "width")
            continue
        # Inputs that another change has made invalid are left for the check to report.
        with suppress(InputError):
            if variable := _variable(entry, context):
                found[variable.name] = variable
    if widths:
        # Every load's tributary width is the one spacing of the beams.
        entry = widths[0]._replace(label=widths[0].field.label)
        if variable := _together(entry, roles.SPACING, context, {each.path: each.raw for each in widths}):
            found[variable.name] = variable
    return found


def _variable(entry: Entry, context: Context) -> Variable | None:
    declared, raw = entry.field, entry.raw
    if is_section(declared):
        if is_blank(raw) or (isinstance(raw, dict) and not catalog.families_of(context.library, str(raw.get("shape")))):
            return None
        section = declared.parse(raw, replace(context, readings={}, notes=[]), "")
        return SectionVariable(entry, roles.SECTION, context, section.A, section=section)
    if isinstance(declared, BracingField):
        return _bracing(entry, context)
    item = declared.item if isinstance(declared, Amounts) else declared
    if isinstance(declared, Rows) or not (role := role_of(entry.key, item, entry.scope.declared.fields())):
        return None
    if isinstance(declared, Amounts):
        listed = {(*entry.path, index): each for index, each in enumerate(raw)} if isinstance(raw, list) else None
        return _together(entry, role, context, listed or {entry.path: raw}) if role.greatest else None
    if role is roles.THREAD:
        if is_blank(raw):
            return None
        return Variable(entry, role, context, *stock.threads(str(raw), entry.scope.raw, context.library))
    assert isinstance(declared, Amount)
    if role is roles.COUNT:
        count = declared.default if is_blank(raw) else size_of(raw, declared.dimension)
        if not isinstance(count, float):
            return Variable(entry, role, context, None)
        return Variable(entry, role, context, count or None, stock.counts(count))
    size = size_of(raw, declared.dimension) or None
    return Variable(entry, role, context, size, _lengths(role, size, context))


def _lengths(role: Role, size: float | None, context: Context) -> list[Value]:
    most = max(REACH * (size or 0), LEAST_REACH)
    return [value for value in stock.lengths(role, context.units.system) if value.size <= most]


def _together(entry: Entry, role: Role, context: Context, typed: Mapping[Path, Any]) -> Variable | None:
    """The greatest of several lengths. Those equal to it change with it, and the others never exceed it."""
    places = {path: size for path, raw in typed.items() if (size := size_of(raw))}
    if len(places) < len(typed):
        return None
    longest = max(places.values())
    return Variable(entry, role, context, longest, _lengths(role, longest, context), places)


def _bracing(entry: Entry, context: Context) -> Variable | None:
    raw = entry.field.default and "supports" if is_blank(entry.raw) else entry.raw
    if isinstance(raw, dict) and "every" in raw:
        return _together(entry, roles.SPACING, context, {(*entry.path, "every"): raw["every"]})
    count = size_of(raw.get("per_span"), NUMBER) if isinstance(raw, dict) else None
    if count or str(raw).strip().lower() == "supports":
        return Variable(entry, roles.COUNT, context, (count or 0) + 1, stock.braces())
    return None
