"""A beam, from its loads to its verdict. Every strength comes from the member check of the edition."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.loading import Effects
from checks.codes.members.member import check_member
from checks.codes.members.screens import screen_weld_metal
from checks.sheet import Basis, LimitState, Result, Sheet, Status
from checks.sheet.verdict import exceeds
from checks.structures.beams.buckling import elastic_moments, is_analyzed
from checks.structures.beams.deflection import Deflections, find_deflections, judge_deflections
from checks.structures.beams.demands import Demand, find_demands
from checks.structures.beams.model import Beam, Framing
from checks.structures.beams.second_order import strength_effects

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array


class Checked(NamedTuple):
    demand: Demand
    states: list[LimitState]
    covered: bool

    @property
    def worst(self) -> LimitState | None:
        return greatest(self.states)

    @property
    def ratio(self) -> float:
        return self.worst.ratio if self.worst else 0.0


@dataclass(frozen=True, eq=False)
class Assessment:
    beam: Beam
    effects: Effects
    checks: list[Checked]
    deflections: Deflections
    result: Result  # Each limit state where its ratio is greatest.

    @cached_property
    def governing(self) -> Checked:
        """In strength."""
        return max(self.checks, key=lambda check: round(check.ratio, 9))

    def critical_framing(self) -> Framing:
        """With only the arrangement that stops this section from passing."""
        framing, worst = self.beam.framing, self.result.governing
        bare = replace(framing, strength=(), service=(), service_live=())
        if self.result.status is Status.FAIL and worst and worst.id.startswith("deflection."):
            name = worst.id.partition(".")[2]
            alone = (self.deflections.governing()[name].arrangement,)
            return replace(bare, service=alone) if name == "total" else replace(bare, service_live=alone)
        check = next((each for each in self.checks if not each.covered), self.governing)
        return replace(bare, strength=(framing.strength[check.demand.row],))


def greatest(states: Iterable[LimitState]) -> LimitState | None:
    return max(states, key=lambda state: round(state.ratio, 9), default=None)


def _checks(sheet: Sheet, beam: Beam, demands: Iterable[Demand]) -> Iterator[Checked]:
    for demand in demands:
        states, gaps = len(sheet.limit_states), len(sheet.gaps)
        actions = check_member(sheet, demand.member, demand.forces, demand.forces.loaded)
        if demand.member.weld and demand.member.weld.at_section:
            screen_weld_metal(sheet, demand.member, actions, beam.F_filler)
        yield Checked(demand, sheet.limit_states[states:], not any(gap.loaded for gap in sheet.gaps[gaps:]))


def check_strength(
    sheet: Sheet, beam: Beam, effects: Effects, itemized: bool, whole: Effects | None = None
) -> list[Checked]:
    """`whole` is as in `elastic_moments`."""
    return list(
        _checks(sheet, beam, find_demands(sheet, beam, effects, elastic_moments(beam, effects, whole), itemized))
    )


def assess(basis: Basis, beam: Beam, itemized: bool = False) -> Assessment:
    """Prints nothing. If `itemized`, it finds what governs each combination and segment, and not only the worst."""
    sheet, effects = Sheet(basis), strength_effects(basis, beam)
    checks = check_strength(sheet, beam, effects, itemized)
    deflections = find_deflections(sheet, beam)
    judge_deflections(sheet, beam, deflections)
    keep_the_worst(sheet)
    return Assessment(beam, effects, checks, deflections, sheet.result())


def screen(basis: Basis, beam: Beam) -> Status:
    """A part of the check, on a `critical_framing`. What does not pass this does not pass the whole."""
    sheet, framing = Sheet(basis), beam.framing
    if not framing.strength:
        judge_deflections(sheet, beam, find_deflections(sheet, beam))
        return sheet.result().status
    effects = strength_effects(basis, beam)

    def fails(M_e: Array | None) -> bool:
        return any(exceeds(check.ratio) for check in _checks(sheet, beam, find_demands(sheet, beam, effects, M_e)))

    # Most sections fail without the buckling analysis, which costs more than all the rest.
    if not fails(None) and is_analyzed(beam):
        fails(elastic_moments(beam, effects))
    return sheet.result().status


def keep_the_worst(sheet: Sheet) -> None:
    """Of the limit states, gaps and requirements that the sheet holds more than once."""
    order = dict.fromkeys(state.id for state in sheet.limit_states)
    states = {state.id: state for state in sorted(sheet.limit_states, key=lambda state: state.ratio)}
    sheet.limit_states = [states[name] for name in order]
    sheet.gaps = list({gap.id: gap for gap in sorted(sheet.gaps, key=lambda gap: gap.loaded)}.values())
    rules = sorted(sheet.requirements, key=lambda rule: not rule.met)
    sheet.requirements = list({rule.id: rule for rule in rules}.values())
