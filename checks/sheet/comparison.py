"""One calculation in every edition, limit state by limit state."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from checks.sheet.basis import Edition
from checks.sheet.findings import Findings, LimitState, NotCovered
from materials.units import NUMBER, Dimension, Quantity

LEAST = "least"


class Entry(NamedTuple):
    """What one edition says of one limit state. `amount` is None where it is not covered."""

    amount: float | None
    clause: str
    reason: str = ""


class Line(NamedTuple):
    """A strength; or, where `dimension` is a pure number, a sum of ratios."""

    id: str
    group: str
    title: str
    dimension: Dimension
    loaded: bool
    entries: dict[Edition, Entry]


@dataclass(frozen=True)
class Comparison:
    own: Edition  # Changes are measured from this one.
    results: Mapping[Edition, Findings]  # Oldest first.

    @cached_property
    def lines(self) -> list[Line]:
        """By group. Editions divide a strength into different limit states, so a group closes with its least."""
        own = self.results[self.own]
        if (own.answers or not own.limit_states) and (values := self._values()):
            return values
        lines: dict[str, Line] = {}
        for edition in sorted(self.results, key=lambda edition: edition is not self.own):
            result = self.results[edition]
            for state in result.limit_states:
                line = Line(state.id, state.group, state.title, state.dimension, bool(state.required), {})
                amount = state.required if state.dimension is NUMBER else state.available
                lines.setdefault(state.id, line).entries[edition] = Entry(amount, state.clause)
        for edition, result in self.results.items():
            for gap in result.not_covered:
                line = Line(gap.id, gap.group, gap.title, NUMBER, gap.loaded, {})
                lines.setdefault(gap.id, line).entries[edition] = self._gap(gap)
        groups: dict[str, list[Line]] = {}
        for line in lines.values():
            groups.setdefault(line.group, []).append(line)
        return [line for group in groups.values() for line in (*group, *self._least(group))]

    def _gap(self, gap: NotCovered) -> Entry:
        return Entry(None, gap.clause, gap.reason.render(self.results[self.own].units, False))

    def _least(self, group: list[Line]) -> list[Line]:
        ids, entries = {line.id for line in group}, {}
        dimensions = {line.dimension for line in group if any(entry.amount for entry in line.entries.values())}
        if len(group) < 2 or len(dimensions) != 1 or NUMBER in dimensions:
            return []
        for edition, result in self.results.items():
            states: list[LimitState] = [state for state in result.limit_states if state.id in ids]
            if len({state.required for state in states}) > 1:
                return []
            if any(gap.id in ids for gap in result.not_covered):
                entries[edition] = Entry(None, "")
            elif states:
                least = min(states, key=lambda state: state.available)
                entries[edition] = Entry(least.available, least.clause)
        first, loaded = group[0], any(line.loaded for line in group)
        return [
            Line(f"{first.id.rpartition('.')[0]}.{LEAST}", first.group, "The least", dimensions.pop(), loaded, entries)
        ]

    def _values(self) -> list[Line]:
        """For a table: its answers, or else the named results that editions differ on.

        Pure numbers are left out, since editions measure slenderness differently.
        """
        own, lines = self.results[self.own], []
        for name, (_, dimension) in (own.answers or own.values).items():
            found = {edition: (result.answers or result.values).get(name) for edition, result in self.results.items()}
            entries = {edition: Entry(it.value, "") for edition, it in found.items() if isinstance(it, Quantity)}
            if own.answers or (dimension is not NUMBER and len({entry.amount for entry in entries.values()}) > 1):
                lines.append(Line(name, "Values", name, dimension, False, entries))
        return lines

    def change(self, line: Line, edition: Edition) -> float | None:
        """In percent of the calculation's own edition."""
        own, other = (line.entries[each].amount if each in line.entries else None for each in (self.own, edition))
        return 100 * (other / own - 1) if own and other is not None else None

    def obstacle(self, edition: Edition) -> str:
        return " ".join(dict.fromkeys(self.results[edition].errors.values()))

    def to_json(self) -> dict[str, Any]:
        return {edition.id: self._edition_json(edition, result) for edition, result in self.results.items()}

    def _edition_json(self, edition: Edition, result: Findings) -> dict[str, Any]:
        if result.errors:
            return {"status": "not_run", "reason": self.obstacle(edition)}
        states, units = {}, result.units
        for line in self.lines:
            if entry := line.entries.get(edition):
                states[line.id] = {"clause": entry.clause} | (
                    {"not_covered": entry.reason or "One of its limit states is not covered."}
                    if entry.amount is None
                    else {
                        "value": units.to_coherent(entry.amount, line.dimension),
                        "unit": units.coherent(line.dimension),
                        "change_percent": self.change(line, edition),
                    }
                )
        verdict = {"status": result.status.value, "ratio": result.ratio}
        return verdict | {"limit_states": states, "unconfirmed": list(result.unconfirmed)}
