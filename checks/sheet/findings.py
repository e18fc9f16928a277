"""What a calculation found, apart from how it is written up."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from checks.sheet.basis import Basis
from checks.sheet.doubts import Doubt, formulas_of
from checks.sheet.prose import Prose, mid_sentence
from checks.sheet.trace import Comparison
from checks.sheet.verdict import Status, status_label, verdict
from materials.units import NUMBER, US, Dimension, Quantity, Units


class LimitState(NamedTuple):
    id: str
    group: str
    title: str
    clause: str
    available: float
    required: float
    dimension: Dimension

    @property
    def ratio(self) -> float:
        return self.required / self.available

    @property
    def name(self) -> str:
        """The title, with its group wherever that is needed to tell which it is."""
        title = mid_sentence(self.title)
        return self.title if self.dimension is NUMBER or mid_sentence(self.group) in title else f"{self.group}: {title}"


class NotCovered(NamedTuple):
    id: str
    group: str
    title: str
    clause: str
    reason: Prose
    loaded: bool

    @property
    def name(self) -> str:
        return self.group if self.title == self.group else f"{self.group}, {mid_sentence(self.title)}"


class Requirement(NamedTuple):
    """A detailing rule, such as an edge distance."""

    id: str
    comparison: Comparison

    @property
    def met(self) -> bool:
        return bool(self.comparison.met)


@dataclass(frozen=True)
class Findings:
    basis: Basis | None = None
    units: Units = US
    errors: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, Quantity] = field(default_factory=dict)
    answers: Mapping[str, Quantity] = field(default_factory=dict)
    loads_found: Mapping[str, str] = field(default_factory=dict)  # The title of each value that is a design load.
    limit_states: tuple[LimitState, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    not_covered: tuple[NotCovered, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    data: Mapping[str, Any] = field(default_factory=dict)  # A kind's own additions to the JSON.

    @cached_property
    def governing(self) -> LimitState | None:
        loaded = [state for state in self.limit_states if state.required]
        return max(loaded, key=lambda state: round(state.ratio, 9), default=None)

    @property
    def doubts(self) -> list[Doubt]:
        """Each formula or value that is unconfirmed."""
        standard = (self.basis.load_standard or self.basis.edition.short) if self.basis else ""
        return [Doubt.under(standard, str(name), formula) for name in self.unconfirmed for formula in formulas_of(name)]

    @property
    def ratio(self) -> float | None:
        return self.governing.ratio if self.governing else None

    @property
    def loaded(self) -> bool:
        return self.governing is not None or any(gap.loaded for gap in self.not_covered)

    @cached_property
    def status(self) -> Status:
        return self.status_at(self.ratio or 0.0)

    @property
    def status_label(self) -> str:
        return status_label(self.status, bool(self.loads_found))

    def status_at(self, ratio: float) -> Status:
        """For a caller that has the greatest ratio already, as a force table has it for a column of rows."""
        return verdict(
            ratio,
            invalid=bool(self.errors),
            rules_met=all(rule.met for rule in self.requirements),
            covered=not any(gap.loaded for gap in self.not_covered),
        )
