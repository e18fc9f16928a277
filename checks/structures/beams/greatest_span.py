"""The search for the greatest span that passes."""

from collections.abc import Callable
from math import floor, log
from typing import NamedTuple

from checks.sheet import Status
from checks.sheet.verdict import exceeds
from checks.structures.beams import Assessment

_PASSING = (Status.PASS, Status.NO_LOADS)


class Reach(NamedTuple):
    """`steps` passes and one more does not. It is 0 if the shortest span fails."""

    steps: int
    passing: Assessment | None
    beyond: Assessment | None  # None if the longest span passes.

    @property
    def tried(self) -> list[Assessment]:
        return [found for found in (self.passing, self.beyond) if found]


def greatest_span(assess_at: Callable[[int], Assessment], least: int, most: int, guess: int) -> Reach:
    """Spans are counted in steps. The ratio grows about as a power of the span, which gives each next trial."""
    low, high, steps, power = least - 1, most + 1, guess, 2.5
    passing = beyond = None
    trials: list[tuple[int, float]] = []
    while high - low > 1:
        steps = min(max(steps, low + 1), high - 1)
        found = assess_at(steps)
        ratio = found.result.ratio or 0.0
        if found.result.status in _PASSING:
            low, passing = steps, found
        else:
            high, beyond = steps, found
        if ratio and (high != steps or exceeds(ratio)) and len(trials) < 6:
            if trials:
                power = min(max(log(ratio / trials[-1][1]) / log(steps / trials[-1][0]), 1), 4)
            trials.append((steps, ratio))
            steps = floor(steps / ratio ** (1 / power))
        else:
            steps = (low + high) // 2
    return Reach(low if passing else 0, passing, beyond)
