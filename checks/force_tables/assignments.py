"""Which section, material and lengths each member has: a list of rules, then a pasted schedule."""

import re
from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any

from checks.calculation import SETTINGS, read_settings
from checks.force_tables.cells import read_grid
from checks.force_tables.headers import split_header
from checks.force_tables.row_kinds import label_of
from checks.force_tables.source import text_of
from checks.force_tables.table import FORCES
from checks.inputs import Context
from checks.kinds import get_kind
from materials.errors import InputError, did_you_mean, quoted
from materials.library.records import Library
from materials.units import is_bare_number

BASIS = ("code", "method", "structure", "units")
RULE_INPUTS = ("section", "material", "length", "Lb", "Lx", "Ly", "kx", "ky", "Cb")
RULE_CELLS = ("members", *RULE_INPUTS, "like")
MOST_RULES = 60
_RANGE = re.compile(r"(\D*)(\d{1,9}) ?(?:-|–|to) ?(?:\1)?(\d{1,9})")
_NUMBERED = re.compile(r"(\D*)(\d{1,9})")


def names(pattern: str, member: str) -> bool:
    """`B1, B2`, `C*` and `M10-M25` each name members. Letter case does not matter, and `C1` is on every story."""
    if label_of(member) != member and names(pattern, label_of(member)):
        return True
    pattern, member = pattern.casefold(), member.casefold()
    for part in (pattern, *(part.strip() for part in re.split("[,;]", pattern))):
        if part == member or ("*" in part and fnmatchcase(member, part.replace("[", "[[]"))):
            return True
        span, numbered = _RANGE.fullmatch(part), _NUMBERED.fullmatch(member)
        if span and numbered and span[1] == numbered[1] and int(span[2]) <= int(numbered[2]) <= int(span[3]):
            return True
    return False


class Assignments:
    """Made from the form's flat values, in which a rule's cells are named like `2.section`.

    A later rule overrides an earlier one cell by cell, and the schedule overrides them all. `templates` holds the
    inputs of saved member calculations by title, for a rule to start from; None where a title is not unique.
    As in a file, a length needs its unit: feet taken for inches would pass members that fail.
    """

    def __init__(self, values: Mapping[str, Any], templates: Mapping[str, Any], library: Library) -> None:
        self.values = {name: str(value).replace("\0", "").strip() for name, value in values.items()}
        self.templates, self.library, self.fields = templates, library, get_kind("member").inputs.fields()
        self.basis = {name: self.values.get(name) or SETTINGS[name].default for name in BASIS}
        rules = ({cell: self.values.get(f"{row}.{cell}", "") for cell in RULE_CELLS} for row in range(MOST_RULES))
        self.rules = {row: rule for row, rule in enumerate(rules) if any(rule.values())}

    @cached_property
    def _context(self) -> Context:
        settings = read_settings(self.basis)
        return Context(self.library, settings.basis, settings.units)

    def _problem(self, name: str, text: str) -> str:
        if name == "like":
            return "" if self.templates.get(text) else "The project needs just one member calculation of this title."
        try:
            self.fields[name].parse(text, self._context, name)
        except InputError as error:
            return str(error)
        return ""

    def errors(self, members: list[str]) -> dict[str, str]:
        """By the name of each form value."""
        try:
            read_settings(self.basis)
        except InputError as error:
            return error.errors
        errors = {}
        for row, rule in self.rules.items():
            if not any(names(rule["members"], member) for member in members):
                errors[f"{row}.members"] = "This names no member of the table. Type * for all of them."
            errors |= {f"{row}.{name}": self._problem(name, rule[name]) for name in RULE_CELLS[1:] if rule[name]}
        try:
            if strays := self._schedule.keys() - {
                name.casefold() for each in members for name in (each, label_of(each))
            }:
                errors["schedule"] = f"{quoted(min(strays))} is not a member of the table."
        except InputError as error:
            errors["schedule"] = str(error)
        return {name: message for name, message in errors.items() if message}

    @cached_property
    def _schedule(self) -> dict[str, dict[str, str]]:
        rows = list(read_grid(self.values.get("schedule", "").encode(errors="replace")).rows)
        if not rows:
            return {}
        known = {split_header(name)[0]: name for name in ("member", "like", *self.fields) if name not in FORCES}
        columns: list[tuple[str, str]] = []
        for header in rows[0].cells:
            name, unit = split_header(header)
            if name not in known or known[name] in dict(columns):
                advice = did_you_mean(name, known.values(), 1) if name not in known else " It stands twice."
                raise InputError(f"Row {rows[0].number}: {quoted(header)} cannot head a column.{advice}")
            columns.append((known[name], unit))
        schedule: dict[str, dict[str, str]] = {}
        read: set[tuple[str, str]] = set()
        for number, cells in rows[1:]:
            if any(cells[len(columns) :]):
                raise InputError(f"Row {number} has more cells than the header.")
            texts = zip(columns, map(text_of, cells), strict=False)
            line = {name: f"{text} {unit}".strip() if is_bare_number(text) else text for (name, unit), text in texts}
            member = line.pop("member", "").casefold()
            if not member or member in schedule:
                raise InputError(f"Row {number} must name a member of its own, in a column headed “member”.")
            schedule[member] = {name: text for name, text in line.items() if text}
            for name, text in schedule[member].items() - read:
                if problem := self._problem(name, text):
                    raise InputError(f"Row {number}, {name}: {problem}")
                read.add((name, text))
        return schedule

    def _layers(self, member: str) -> Iterator[Mapping[str, str]]:
        yield from (rule for rule in self.rules.values() if names(rule["members"], member))
        yield self._schedule.get(label_of(member).casefold(), {})
        yield self._schedule.get(member.casefold(), {})

    def of(self, member: str) -> tuple[str, dict[str, Any]]:
        """The title of the calculation that the member is like, and its own inputs."""
        cells = {name: text for layer in self._layers(member) for name, text in layer.items() if text}
        inputs: dict[str, Any] = {name: text for name, text in cells.items() if name in self.fields}
        return cells.get("like", ""), {"second_order": self.values.get("second_order") == "true"} | inputs
