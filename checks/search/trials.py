"""Runs a calculation with changed inputs, and says what still falls short."""

import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise
from math import log
from pathlib import Path
from time import process_time
from typing import Any, NamedTuple

from checks.calculation import calculate, read_settings
from checks.inputs import Context
from checks.search import roles
from checks.search.entries import dotted, edited
from checks.search.stock import Value
from checks.search.variables import Variable, variables
from checks.sheet import Result, Status
from checks.sheet.findings import Requirement
from checks.sheet.verdict import exceeds
from checks.structures.attachments.aims import Aims, aiming
from materials.errors import InputError, did_you_mean, listed, quoted
from materials.library.records import Library

MOST_SECONDS = 30.0
MOST_REPAIRS = 4  # Inputs that may be enlarged to make room for one change.
MOST_REPAIR_STEPS = 16
FAILING = 0.25  # What a shortfall weighs for failing at all, beside the logarithm of its ratio.
UNJUDGED = 10.0  # What a loaded gap weighs: a change that hides a failure behind one is no progress.
NOTICEABLE = 1.005
_GIVES_ROOM = (roles.SIZE, roles.PITCH, roles.EDGE, roles.SUPPORT, roles.EMBEDMENT)


class OutOfTimeError(Exception):
    pass


class Move(NamedTuple):
    name: str
    value: Value


class Shortfall(NamedTuple):
    """A limit state that fails, a requirement that is not met, or a loaded limit state that is not covered."""

    name: str
    ratio: float | None  # None if it is not covered.

    @property
    def weight(self) -> float:
        return UNJUDGED if self.ratio is None else FAILING + log(self.ratio)


def _miss(rule: Requirement) -> float:
    """How far a requirement is from being met, as the ratio of its nearest two terms."""
    condition, values, _ = rule.comparison
    terms = [abs(term(values)) for term in condition.terms]
    return min((max(pair) / min(pair) for pair in pairwise(terms) if min(pair) > 0), default=2.0)


@dataclass(frozen=True)
class Trial:
    inputs: dict[str, Any]
    result: Result
    moves: tuple[Move, ...] = ()  # What led here from the calculation as it was given.

    @property
    def passes(self) -> bool:
        return self.result.status is Status.PASS

    @property
    def is_judged(self) -> bool:
        return self.result.status not in (Status.INVALID, Status.NO_LOADS)

    @cached_property
    def shortfalls(self) -> dict[str, Shortfall]:
        result = self.result
        found = {each.id: Shortfall(each.name, each.ratio) for each in result.limit_states if exceeds(each.ratio)}
        for rule in (rule for rule in result.requirements if not rule.met):
            found[f"requirement.{rule.id}"] = Shortfall(rule.comparison.condition.label, _miss(rule))
        gaps = (gap for gap in result.not_covered if gap.loaded)
        return found | {f"not_covered.{gap.id}": Shortfall(f"{gap.name} (not covered)", None) for gap in gaps}

    @cached_property
    def weight(self) -> float:
        """Zero for a pass."""
        return sum(each.weight for each in self.shortfalls.values())

    def cured(self, before: "Trial") -> list[str]:
        return [key for key in before.shortfalls if key not in self.shortfalls]

    def harmed(self, before: "Trial") -> list[str]:
        """What now falls short and did not before, or falls further short."""
        was = before.shortfalls
        return [key for key, now in self.shortfalls.items() if key not in was or _is_worse(now, was[key])]

    def eased(self, before: "Trial") -> list[str]:
        """What still falls short, but by less."""
        was = before.shortfalls
        return [key for key, now in self.shortfalls.items() if key in was and _is_worse(was[key], now)]


def _is_worse(one: Shortfall, other: Shortfall) -> bool:
    return (one.ratio or 0) > (other.ratio or 0) * NOTICEABLE


class Bench:
    """One calculation and its trials. Each set of inputs is run by `calculate`, as if it had been typed."""

    def __init__(
        self, calculation: Any, library: Library, keep: Collection[str] = (), folder: Path | None = None
    ) -> None:
        """`keep` names inputs that must not change. Raises `InputError` if the calculation is bad, or has no load."""
        settings = read_settings(calculation)
        self.kind, self.context = settings.kind, Context(library, settings.basis, settings.units)
        self.calculation, self.folder = calculation, folder
        self.deadline = process_time() + MOST_SECONDS
        self._results: dict[str, Result] = {}
        self._aims, self._screened = Aims(), set[str]()
        self._variables: dict[str, dict[str, Variable]] = {}
        self.start = self._run(calculation.get("inputs") or {}, (), exactly=True)
        if self.start.result.errors:
            raise InputError(dict(self.start.result.errors))
        if not self.start.is_judged:
            raise InputError("Enter the loads first. With none, nothing passes or fails.")
        self.keep = {self.variable(name, "keep").name for name in keep}

    @property
    def is_half_spent(self) -> bool:
        return process_time() > self.deadline - MOST_SECONDS / 2

    def variables(self, inputs: dict[str, Any]) -> Mapping[str, Variable]:
        if (key := _key(inputs)) not in self._variables:
            self._variables[key] = variables(self.kind.inputs, inputs, self.context)
        return self._variables[key]

    def typed(self) -> list[Variable]:
        """The variables that the calculation has a value for."""
        return [each for each in self.variables(self.start.inputs).values() if each.size or each.held]

    def variable(self, name: str, argument: str) -> Variable:
        known = {each.name: each for each in self.typed()}
        if name not in known:
            advice = did_you_mean(name, known, 1) or (f" Choose {listed(known)}." if known else "")
            raise InputError(f"{quoted(name)} is not an input that a search can vary here.{advice}", argument)
        return known[name]

    def _run(self, inputs: dict[str, Any], moves: tuple[Move, ...], exactly: bool = False) -> Trial:
        """A pass is always exact. A failure may understate its ratios, unless it is asked for `exactly`."""
        key = _key(inputs)
        if key not in self._results or (exactly and key in self._screened):
            if process_time() > self.deadline:
                raise OutOfTimeError
            file = self.calculation | {"inputs": inputs, "compare": False}
            with aiming(self._aims, reuse=not exactly):
                self._results[key] = calculate(file, self.context.library, trace=False, folder=self.folder)
            self._screened = self._screened | {key} if self._aims.reused else self._screened - {key}
        trial = Trial(inputs, self._results[key], moves)
        return self.exact(trial) if trial.passes and key in self._screened else trial

    def exact(self, trial: Trial) -> Trial:
        """As `calculate` gives it by itself, with each load's worst direction searched for anew."""
        return self._run(trial.inputs, trial.moves, exactly=True)

    def after(self, start: Trial, moves: Iterable[Move]) -> Trial | None:
        """The moves exactly. None if one no longer applies, or would change an input that is kept."""
        inputs, made = start.inputs, start.moves
        for move in moves:
            if not (variable := self.variables(inputs).get(move.name)):
                return None
            if any(_overlap(name, move.name) for name in self.keep):
                return None
            edits = {path: raw for path, raw in variable.edits(move.value).items() if dotted(path) not in self.keep}
            inputs, made = edited(inputs, edits), (*made, move)
        return self._run(inputs, made)

    def attempt(self, start: Trial, move: Move) -> Trial | None:
        """The move, with room made for it, as a larger post needs a larger plate. None if it cannot be judged."""
        trial = self.after(start, [move])
        for _ in range(MOST_REPAIRS):
            if not (trial and trial.result.errors):
                break
            trial = self._with_room(trial, move.name)
        return trial if trial and trial.is_judged else None

    def _with_room(self, trial: Trial, moved: str) -> Trial | None:
        """Enlarges the input that the first error names, until that error goes."""
        name, message = next(iter(trial.result.errors.items()))
        variable = self.variables(trial.inputs).get(name)
        if not variable or name == moved or variable.role not in _GIVES_ROOM or variable.held:
            return None
        values: Sequence[Value] = variable.larger()
        found = None
        for value in islice(values, MOST_REPAIR_STEPS if variable.size else None):
            if not (grown := self.after(trial, [Move(name, value)])):
                break
            if grown.result.errors.get(name) == message or (not variable.size and name in grown.result.errors):
                continue
            # The first spacing that is possible is seldom one that is permitted.
            if variable.size or grown.result.errors or _unmet(grown) <= _unmet(self.start):
                return grown
            found = found or grown
        return found


def _overlap(one: str, other: str) -> bool:
    """As a section does with its wall's thickness."""
    return f"{one}.".startswith(f"{other}.") or f"{other}.".startswith(f"{one}.")


def _unmet(trial: Trial) -> set[str]:
    return {rule.id for rule in trial.result.requirements if not rule.met}


def _key(inputs: Any) -> str:
    return json.dumps(inputs, default=str)
