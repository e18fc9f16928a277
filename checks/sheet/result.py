"""The one immutable result, from which the page, the PDF and the JSON are all made."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from checks.sheet.comparison import Comparison
from checks.sheet.doubts import Doubt, SourceNote
from checks.sheet.findings import Findings, LimitState, Requirement
from checks.sheet.offers import Level, Offer, Provenance
from checks.sheet.prose import Prose
from checks.sheet.substitute import condition_terms
from checks.sheet.trace import Part
from materials.units import Quantity, Units


@dataclass(frozen=True)
class Result(Findings):
    check: str = ""
    title: str = ""  # The engineer's name for the calculation.
    subject: str = ""  # What was checked.
    readings: Mapping[str, Quantity] = field(default_factory=dict)  # Numeric inputs, by their field's path.
    unusual: Mapping[str, str] = field(default_factory=dict)  # The warning of each implausible input, by its path.
    not_checked: tuple[Prose, ...] = ()  # Outside the check's scope: listed, but no bar to a pass.
    notes: tuple[Prose, ...] = ()
    sketch: str = ""
    given: tuple[Prose, ...] = ()
    required: Prose | None = None
    parts: tuple[Part, ...] = ()
    foremost: tuple[Part, ...] = ()  # What stands on the first sheet, under the summary.
    clauses: tuple[str, ...] = ()  # Those that the parts apply, before any is cut.
    is_abridged: bool = False  # The solution works out only what governs.
    omits_light_checks: bool = False
    by_piece: bool = False  # Where it is abridged, only one check of each piece is worked out.
    comparison: Comparison | None = None  # The same calculation in every edition, if that was asked for.
    mark: str = ""
    levels: Mapping[str, Level] = field(default_factory=dict)  # Of each value that is a load.
    carried: Mapping[str, str] = field(default_factory=dict)  # By case, the value that the next beam would carry.
    places: Mapping[str, Offer] = field(default_factory=dict, compare=False)
    provenance: tuple[Provenance, ...] = ()
    resolved: Mapping[str, Any] = field(default_factory=dict)  # What its file needs to reproduce alone.

    @property
    def doubts(self) -> list[Doubt]:
        return list(
            dict.fromkeys([*super().doubts, *(note.doubt for note in self.notes if isinstance(note, SourceNote))])
        )

    def to_json(self) -> dict[str, Any]:
        units, governing = self.units, self.governing
        plain = Units(units.system)  # Every kind's values are in the same units, whatever its report is worked in.
        document = {
            "check": self.check,
            "title": self.title,
            "status": self.status.value,
            "ratio": self.ratio,
            "governing": governing.id if governing else None,
            "limit_states": {state.id: self._limit_state_json(state) for state in self.limit_states},
            "values": {
                name: {"value": plain.to_coherent(value, dimension), "unit": plain.coherent(dimension)}
                for name, (value, dimension) in {**self.values, **self.readings}.items()
            },
            "requirements": [self._requirement_json(rule) for rule in self.requirements],
            "not_covered": [
                {"id": gap.id, "clause": gap.clause, "reason": gap.reason.render(units, False), "loaded": gap.loaded}
                for gap in self.not_covered
            ],
            "not_checked": [item.render(units, False) for item in self.not_checked],
            "notes": [note.render(units, False) for note in self.notes],
            "unconfirmed": list(map(str, self.unconfirmed)),
            **self.data,
        }
        if self.loads_found:
            document["loads_found"] = list(self.loads_found)
        if self.mark:
            document["mark"] = self.mark
        if self.comparison:
            document["comparison"] = self.comparison.to_json()
        return document | {"errors": dict(self.errors)} if self.errors else document

    def _limit_state_json(self, state: LimitState) -> dict[str, Any]:
        return {
            "title": state.title,
            "name": state.name,
            "clause": state.clause,
            "available": self.units.to_coherent(state.available, state.dimension),
            "required": self.units.to_coherent(state.required, state.dimension),
            "ratio": state.ratio,
            "unit": self.units.coherent(state.dimension),
        }

    def _requirement_json(self, rule: Requirement) -> dict[str, Any]:
        condition, values, _ = rule.comparison
        symbols, numbers = condition_terms(condition, values, self.units, html=False)
        return {
            "id": rule.id,
            "title": condition.label,
            "clause": condition.clause,
            "rule": symbols,
            "numbers": numbers,
            "met": rule.met,
        }
