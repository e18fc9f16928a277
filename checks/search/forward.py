"""From a calculation that fails: the changes that each cure something, and a series of them that passes."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import log
from typing import NamedTuple

from checks.pool import report_progress
from checks.search import roles
from checks.search.plates import surrounds_a_post
from checks.search.stock import Value
from checks.search.trials import Bench, Move, OutOfTimeError, Trial
from checks.search.variables import Variable

MOST_STEPS = 16
EFFORT = 0.3  # What any change costs, beside its size. It favors a few decisive changes over many small ones.
PROGRESS = 0.01  # The least gain that counts.
WORTHWHILE = 0.15  # Of the gain so far or of what is left, for a still greater change to count as a gain.
STRIDE = 4.01  # One step multiplies or divides a value by no more than this.
PATIENCE, SECTION_PATIENCE = 2, 8  # Values in a row that bring no gain, before a direction is given up.
# More of these seldom does harm that less would cure. For a spacing or a span it is the other way round.
_ONLY_UP = (roles.SECTION, roles.EDGE, roles.SUPPORT, roles.COUNT)


class Forward(NamedTuple):
    cures: list[Trial]  # Each is one change from the start that cures something and harms nothing.
    steps: list[Trial]  # Each follows from the one before. The last passes, if a pass was found.
    complete: bool  # False if time ran out.


def way_forward(bench: Bench) -> Forward:
    if bench.start.passes:
        return Forward([], [], complete=True)
    cures, planner, complete = list[Trial](), _Planner(bench), True
    free = [each for each in bench.typed() if not each.held and each.name not in bench.keep]
    # Where each run is long, the last resort is not worth its wait.
    free = [each for each in free if not (bench.kind.slow and each.role is roles.SPAN)]
    try:
        for done, variable in enumerate(sorted(free, key=lambda each: each.role.expense)):
            if bench.is_half_spent:  # The steps need the rest.
                complete = False
                break
            report_progress(done, len(free) + 1)
            tried = planner.scan(bench.start, variable)
            cures += filter(None, [_least_cure(planner, variable, tried)])
        planner.plan(cures)
    except OutOfTimeError:
        complete = False
    bench.deadline = float("inf")  # What is offered takes one more run each.
    cures = [trial for trial in map(bench.exact, cures) if trial.cured(bench.start) and not trial.harmed(bench.start)]
    cures.sort(key=lambda trial: (trial.weight, planner.cost(bench.start, trial)))
    return Forward(cures, list(_steps(bench, planner.reached.moves)), complete)


def _outward(values: Sequence[Value], every: bool) -> Iterator[Value]:
    """The first, the second, the fourth and so on, and the last."""
    places = range(len(values)) if every else {min(2**power, len(values)) - 1 for power in range(9)} - {-1}
    return (values[place] for place in sorted(places))


class _Planner:
    """Makes the change that gains the most for its cost, until the calculation passes."""

    def __init__(self, bench: Bench) -> None:
        self.bench, self.reached = bench, bench.start
        self.promise: dict[str, float] = {}  # Each variable's merit when it was last scanned.

    def cost(self, start: Trial, trial: Trial) -> float:
        known, total = self.bench.variables(start.inputs), 0.0
        for name, value in trial.moves[len(start.moves) :]:
            if variable := known.get(name):
                total += variable.role.expense * (EFFORT + abs(log(value.size / (variable.size or value.size))))
        return total

    def merit(self, start: Trial, trial: Trial) -> float:
        gain = start.weight - trial.weight
        return gain / self.cost(start, trial) if gain > PROGRESS or trial.passes else 0.0

    def scan(self, start: Trial, variable: Variable) -> list[Trial]:
        """Tries values farther and farther from the present one, for as long as they help."""
        tried = [] if variable.role.greatest else self._along(start, variable, variable.larger())
        may_shrink = variable.role not in _ONLY_UP and not surrounds_a_post(variable.entry)
        if may_shrink and all(trial.weight >= start.weight - PROGRESS for trial in tried):
            has_effect = not tried or any(trial.harmed(start) for trial in tried)
            tried += self._along(start, variable, variable.smaller()) if has_effect else []
        self.promise[variable.name] = max((self.merit(start, trial) for trial in tried), default=0.0)
        return tried

    def _along(self, start: Trial, variable: Variable, values: Sequence[Value]) -> list[Trial]:
        is_section = variable.role is roles.SECTION  # A heavier one is often no stronger, so none is skipped.
        tried, least, idle = list[Trial](), start.weight, 0
        near = [value for value in values if is_section or 1 / STRIDE <= value.size / (variable.size or 1) <= STRIDE]
        for value in _outward(near, every=is_section):
            trial = self.bench.attempt(start, Move(variable.name, value))
            enough = max(PROGRESS, WORTHWHILE * min(least, start.weight - least))
            idle = 0 if trial and trial.weight < least - enough else idle + 1
            if trial:
                tried.append(trial)
                least = min(least, trial.weight)
                if trial.passes or (trial.cured(start) and not trial.eased(start) and not trial.harmed(start)):
                    break
                if is_section and len(tried) > 1 and all(each.shortfalls == start.shortfalls for each in tried):
                    break
            if idle >= (SECTION_PATIENCE if is_section else PATIENCE):
                break
        return tried

    def plan(self, cures: Sequence[Trial]) -> None:
        start = self.bench.start
        self._advance()
        self._trim()
        found = [trial for trial in (self.reached, *cures) if trial.passes]
        try:
            # A change of the layout or the support may have been only the quickest way. Try to do without it.
            known = self.bench.variables(start.inputs)
            moves = self.reached.moves if self.reached.passes else ()
            dear = {name for name, _ in moves if name in known and known[name].role.expense >= roles.SPACING.expense}
            if dear and (rest := self.bench.after(start, [move for move in moves if move.name not in dear])):
                self.promise = {name: merit for name, merit in self.promise.items() if name not in dear}
                self.reached = rest
                self._advance(pairs=False)
                self._trim()
                found += [self.reached] if self.reached.passes else []
        finally:
            self.reached = min(found, key=lambda trial: self.cost(start, trial), default=self.reached)

    def _advance(self, pairs: bool = True) -> None:
        for _ in range(MOST_STEPS if self.reached.is_judged else 0):
            if self.reached.passes or not (trial := self._next() or (self._next_pair() if pairs else None)):
                return
            if trial.harmed(self.reached):  # What was of no use before may be of use now.
                self.promise = dict.fromkeys(self.promise, float("inf"))
            self.promise[trial.moves[len(self.reached.moves)].name] = 0.0  # It has just given its best.
            self.reached = trial

    def _free(self, start: Trial) -> list[Variable]:
        known = self.bench.variables(start.inputs).values()
        free = (each for each in known if each.size and each.name in self.promise)
        return sorted(free, key=lambda each: (-self.promise[each.name], each.role.expense))

    def _next(self, start: Trial | None = None) -> Trial | None:
        """A variable's merit seldom rises, so the scanning stops at one that promised less than the best so far."""
        start, best, most = start or self.reached, None, 0.0
        for variable in self._free(start):
            if best and (best.passes or self.promise[variable.name] <= most):
                break
            for trial in self.scan(start, variable):
                if (merit := self.merit(start, trial)) > most:
                    best, most = trial, merit
        return best

    def _next_pair(self) -> Trial | None:
        """Where every change that helps also harms, as a deeper anchor needs a thicker slab: it, and its remedy."""
        start = self.reached
        for variable in sorted(self._free(start), key=lambda each: each.role.expense):
            helping = [trial for trial in self.scan(start, variable) if trial.cured(start) or trial.eased(start)]
            if first := max(helping, key=lambda trial: len(trial.cured(start)), default=None):
                promise = self.promise.pop(variable.name)  # Or the remedy would be to undo it.
                second = self._next(first)
                self.promise[variable.name] = promise
                if second and second.weight < start.weight - PROGRESS:
                    return second
        return None

    def _trim(self) -> None:
        """Drops each change that later ones made needless, and takes the others back as far as still passes."""
        merged = self.bench.after(self.bench.start, {move.name: move for move in self.reached.moves}.values())
        if merged and merged.is_judged and merged.weight <= self.reached.weight:
            self.reached = merged
        if not self.reached.passes:
            return
        known = self.bench.variables(self.bench.start.inputs)
        names = (name for name in dict(self.reached.moves) if name in known)
        for name in sorted(names, key=lambda name: -known[name].role.expense):
            moves, variable = list(self.reached.moves), known[name]
            if self._accept([move for move in moves if move.name != name]):
                continue
            last = dict(moves)[name]
            values = variable.larger() if last.size > (variable.size or 0) else variable.smaller()
            nearer = values[: values.index(last)] if last in values else []
            low, high = 0, len(nearer)
            while low < high:
                middle = low if variable.role is roles.SECTION else (low + high) // 2
                if self._accept([Move(name, nearer[middle]) if move.name == name else move for move in moves]):
                    high = middle
                else:
                    low = middle + 1

    def _accept(self, moves: Sequence[Move]) -> bool:
        trial = self.bench.after(self.bench.start, moves)
        if trial and trial.passes:
            self.reached = trial
        return bool(trial and trial.passes)


def _least_cure(planner: _Planner, variable: Variable, tried: Sequence[Trial]) -> Trial | None:
    """The nearest value found that cures as much as any that was tried, and harms nothing."""
    bench, start = planner.bench, planner.bench.start

    def cures(trial: Trial | None) -> set[str]:
        return set(trial.cured(start)) if trial and not trial.harmed(start) else set()

    if variable.role is roles.SECTION:  # One that is far too heavy for itself may cure its weld too, and is no answer.
        return max(filter(cures, tried), key=lambda trial: (trial.passes, planner.merit(start, trial)), default=None)
    best = max(tried, key=lambda trial: len(cures(trial)), default=None)
    if not (best and (wanted := cures(best))):
        return None
    value = best.moves[0].value
    values = variable.larger() if value.size > (variable.size or 0) else variable.smaller()
    high = values.index(value)
    low = 1 + max((place for each in tried if (place := _place(each, values)) < high), default=-1)
    with suppress(OutOfTimeError):
        while low < high:
            middle = (low + high) // 2
            trial = bench.attempt(start, Move(variable.name, values[middle]))
            if trial and cures(trial) >= wanted:
                best, high = trial, middle
            else:
                low = middle + 1
    return best


def _place(trial: Trial, values: list[Value]) -> int:
    value = trial.moves[0].value
    return values.index(value) if value in values else -1


def _steps(bench: Bench, moves: Sequence[Move]) -> Iterator[Trial]:
    """One for each move; but a move that leaves the inputs invalid goes with those that make room for it."""
    for count in range(1, len(moves) + 1):
        if (trial := bench.after(bench.start, moves[:count])) and trial.is_judged:
            yield bench.exact(trial)
