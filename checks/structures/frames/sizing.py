"""The lightest sections for a frame's groups. Sections draw force as they stiffen, so each choice is analyzed again.

Each group first takes the lightest section that carries its present forces, until that settles. Groups then grow until
the whole frame passes. Last, lighter sections are tried one group at a time. What is returned has passed a whole check,
but a search of this kind cannot promise that no lighter set exists.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checks.sheet import Basis, CalculationError, Status
from checks.sheet.verdict import exceeds
from checks.structures.frames.assessment import Assessment
from checks.structures.frames.model import Frame, MemberGroup
from checks.structures.frames.strength import checked
from materials.errors import InputError

Choices = Mapping[int, Sequence[MemberGroup]]  # By the group's index.
_ROUNDS = 4
_MOST_GROWTH = 25
_MOST_WORK = 4000  # Members times analyses, in the search for lighter sections.


class Sized(NamedTuple):
    found: Assessment
    analyses: int

    @property
    def passes(self) -> bool:
        return self.found.result.status is Status.PASS


def _inertias(group: MemberGroup) -> tuple[float, float]:
    return group.member.section.x.I, group.member.section.y.I


def _area(group: MemberGroup) -> float:
    return round(group.member.section.A, 9)


def _frame_ratio(found: Assessment) -> float:
    """Of what no one group answers for: stability and drift."""
    states = [each for each in found.result.limit_states if each.id.startswith(("stability.", "deflection."))]
    return max([each.ratio for each in states] + [1.05 * (not found.response.stable.all())])


class _Search:
    def __init__(self, basis: Basis, frame: Frame, choices: Choices) -> None:
        self.basis, self.found, self.analyses = basis, Assessment(basis, frame), 1
        self.choices = {
            number: sorted(own, key=lambda each: (_area(each), each.member.section.x.depth))
            for number, own in choices.items()
            if number in frame.group_of
        }

    def assess(self, changes: Mapping[int, MemberGroup]) -> Assessment | None:
        frame = self.found.frame
        groups = tuple(changes.get(number, group) for number, group in enumerate(frame.groups))
        self.analyses += 1
        with suppress(InputError, CalculationError):
            return Assessment(self.basis, replace(frame, groups=groups))
        return None

    def carries(self, number: int, choice: MemberGroup, slack: float = 1.0) -> bool:
        """Whether it would pass where the group is worst now, or miss by no more than `slack`."""
        found, member = self.found, choice.member
        for sag in found.deflections.limited:
            stiffening = max(
                new / old for new, old in zip(_inertias(choice), _inertias(found.frame.groups[number]), strict=True)
            )
            if sag.group == number and sag.ratio / stiffening > slack:
                return False
        with suppress(InputError, CalculationError):
            for check in found.checks[number]:
                own = {name: getattr(member, name) for name in ("section", "metal", "holes", "principal_axes")}
                trial = replace(check.demand.member, **own, elastic_moments=())
                again = checked(self.basis, choice, check.demand._replace(member=trial))
                if exceeds(again.ratio / slack) or any(gap.loaded for gap in again.sheet.gaps):
                    return False
            return True
        return False

    def settle(self) -> None:
        for _ in range(_ROUNDS):
            changes = {}
            for number, own in self.choices.items():
                present = self.found.frame.groups[number]
                changes[number] = next(
                    (each for each in own if self.carries(number, each)), present if present in own else own[-1]
                )
            if all(self.found.frame.groups[number] is each for number, each in changes.items()):
                return
            self.found = self.assess(changes) or self.found

    def _failing_groups(self) -> list[int]:
        found = self.found
        bars = [bar for bar, verdict in found.verdicts.items() if exceeds(verdict.ratio) or not verdict.covered]
        failing = {found.frame.group_of[bar] for bar in bars}
        return sorted(
            failing
            | {each.group for each in found.deflections.limited if each.group is not None and exceeds(each.ratio)}
        )

    def _stiffer(self, number: int, by: float) -> Iterator[MemberGroup]:
        """The lightest that is stiffer about x, the lightest that is about y, and the lightest that is about both."""
        present = self.found.frame.groups[number]
        I_x, I_y = _inertias(present)
        seen = set()
        for x, y in ((by, 1), (1, by), (by, by)):
            stiffer = (
                each for each in self.choices[number] if _inertias(each)[0] >= x * I_x and _inertias(each)[1] >= y * I_y
            )
            if (each := next((each for each in stiffer if self.carries(number, each, 1.1)), None)) and id(
                each
            ) not in seen:
                seen.add(id(each))
                yield each

    def _grown(self, tried: set[int]) -> Assessment | None:
        """One step toward a pass."""
        found, ratio, changes = self.found, _frame_ratio(self.found), {}
        if exceeds(ratio):
            by = min(max(ratio * 1.1, 1.3), 3)
            trials = [self.assess({number: each}) for number in self.choices for each in self._stiffer(number, by)]
            gains = [
                (np.log(ratio / max(_frame_ratio(each), 1)) / max(each.frame.weight - found.frame.weight, 1e-6), at)
                for at, each in enumerate(trials)
                if each and _frame_ratio(each) < 0.995 * ratio
            ]
            if gains:
                return trials[max(gains)[1]]
            # Two groups may be equally weak.
            changes = {number: each for number in self.choices for each in self._stiffer(number, by)}
        else:
            for number in self.choices.keys() & self._failing_groups():
                present = found.frame.groups[number]
                tried.add(id(present))
                heavier = (
                    each for each in self.choices[number] if id(each) not in tried and _area(each) >= _area(present)
                )
                if each := next((each for each in heavier if self.carries(number, each)), None):
                    changes[number] = each
        return self.assess(changes) if changes else None

    def grow(self) -> None:
        tried: set[int] = set()
        for _ in range(_MOST_GROWTH):
            if self.found.result.status is Status.PASS or not self.found.response.standing.all():
                return
            if not (grown := self._grown(tried)):
                return
            self.found = grown

    def trim(self) -> None:
        allowed = max(4, _MOST_WORK // (len(self.found.frame.group_of) + 30) // len(self.choices))
        for number, own in self.choices.items():
            lighter = [each for each in own if _area(each) < _area(self.found.frame.groups[number])]
            last = self.analyses + allowed
            lighter = [each for each in lighter if self.carries(number, each, 1.1)]
            lighter.sort(key=lambda each: -np.prod(_inertias(each)))
            while lighter and self.analyses < last:
                choice = lighter.pop(0)
                trial = self.assess({number: choice})
                if trial and trial.result.status is Status.PASS:
                    self.found, lighter = trial, [each for each in lighter if _area(each) < _area(choice)]
                elif trial and exceeds(_frame_ratio(trial)):  # What is no stiffer either way would fail too.
                    lighter = [each for each in lighter if np.greater(_inertias(each), _inertias(choice)).any()]


def size_groups(basis: Basis, frame: Frame, choices: Choices) -> Sized:
    """Where nothing is found that passes, the last set that was tried is returned."""
    search = _Search(basis, frame, choices)
    start = search.found
    if start.result.status is Status.NO_LOADS:
        raise InputError("Enter the loads first. Without loads, every section passes.")
    if not frame.direct and start.is_compressed:
        raise InputError("A first-order analysis cannot pass this frame. Choose the direct analysis.")
    if search.choices:
        search.settle()
        search.grow()
        is_chosen = all(
            frame.groups[number].member.section.name in {each.member.section.name for each in own}
            for number, own in search.choices.items()
        )
        is_better = search.found.result.status is Status.PASS and search.found.frame.weight <= frame.weight
        if start.result.status is Status.PASS and is_chosen and not is_better:
            search.found = start
        if search.found.result.status is Status.PASS:
            search.trim()
    return Sized(search.found, search.analyses)
