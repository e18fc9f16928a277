"""A diagram along a beam, such as its moment, as a polynomial on each piece and for many sets of loads at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array


class Peak(NamedTuple):
    """Arrays by set of loads and by piece."""

    value: Array
    t: Array  # Where, as a fraction of the piece.


@dataclass(frozen=True, eq=False)
class Diagram:
    """A polynomial in `t`, from 0 to 1, on each piece. `terms` is by power, set of loads and piece."""

    cuts: Array
    terms: Array

    def on_pieces(self, t: Any) -> Array:
        value: Array = self.terms[-1] + 0 * t
        for term in self.terms[-2::-1]:
            value = value * t + term
        return value

    def at(self, positions: Any, side: Any = "right") -> Array:
        """By set of loads and position. `side` says which to take where the diagram jumps."""
        piece = (self.cuts.searchsorted(positions, side) - 1).clip(0, len(self.cuts) - 2)
        start, end = self.cuts[piece], self.cuts[piece + 1]
        return Diagram(self.cuts, self.terms[:, :, piece]).on_pieces((positions - start) / (end - start))

    @property
    def drops(self) -> Array:
        """By how much the diagram falls across each cut. It is zero beyond the beam."""
        import numpy as np

        drops = np.zeros((self.terms.shape[1], len(self.cuts)))
        drops[:, 1:] += self.terms.sum(0)
        drops[:, :-1] -= self.terms[0]
        return drops

    def greater_at(self, positions: Any) -> Array:
        """Where the diagram jumps, the side of greater magnitude."""
        import numpy as np

        left, right = self.at(positions, "left"), self.at(positions, "right")
        return np.where(abs(left) > abs(right), left, right)

    def derivative(self, sign: int = 1) -> Diagram:
        """With respect to position."""
        import numpy as np

        powers = np.arange(1, len(self.terms))[:, None, None]
        return Diagram(self.cuts, self.terms[1:] * (sign * powers / self.lengths))

    def times(self, factors: Any) -> Diagram:
        """`factors` is a number, or an array by piece or by set of loads and piece."""
        return Diagram(self.cuts, self.terms * factors)

    def plus(self, other: Diagram, factor: float = 1.0) -> Diagram:
        """With a multiple of another on the same cuts."""
        import numpy as np

        terms = np.zeros((max(len(self.terms), len(other.terms)), *self.terms.shape[1:]))
        terms[: len(self.terms)] = self.terms
        terms[: len(other.terms)] += factor * other.terms
        return Diagram(self.cuts, terms)

    def combined(self, factors: Array) -> Diagram:
        """One set of loads for each row of `factors`, which has a column for each of the present sets."""
        return Diagram(self.cuts, factors @ self.terms)

    def replaced(self, rows: Array, other: Diagram) -> Diagram:
        """With those sets of loads taken from `other`, which has the same cuts and at least as many terms."""
        import numpy as np

        terms = np.zeros((len(other.terms), *self.terms.shape[1:]))
        terms[: len(self.terms)] = self.terms
        terms[:, rows] = other.terms
        return Diagram(self.cuts, terms)

    def chords(self, positions: Sequence[float]) -> Diagram:
        """Straight between its values at these cuts, and level beyond the first and the last."""
        import numpy as np

        at_cuts = np.array([np.interp(self.cuts, positions, row) for row in self.at(np.array(positions))])
        return Diagram(self.cuts, np.array([at_cuts[:, :-1], np.diff(at_cuts)]))

    @property
    def middles(self) -> Array:
        middles: Array = (self.cuts[1:] + self.cuts[:-1]) / 2
        return middles

    @property
    def lengths(self) -> Array:
        return self.cuts[1:] - self.cuts[:-1]

    @cached_property
    def peaks(self) -> dict[int, Peak]:
        """The greatest value (1) and the least (-1) on each piece: at its ends, or where Newton's method finds it."""
        import numpy as np

        slope = self.derivative()
        bend, lengths = slope.derivative(), self.lengths
        seeds = np.linspace(0, 1, min(2 * len(self.terms) - 6, 6) if len(self.terms) > 3 else 2)
        t = seeds[:, None, None] + 0 * self.terms[0]
        ends = t[[0, -1]]
        for _ in range(8):
            rise, turn = slope.on_pieces(t), bend.on_pieces(t) * lengths
            step = np.divide(rise, turn, out=np.zeros_like(t), where=abs(turn) > 1e-9 * abs(rise))
            before, t = t, (t - step).clip(0, 1)
            if abs(t - before).max() < 1e-5:
                break
        t = np.concatenate([ends, t])
        values = self.on_pieces(t)
        sets, pieces = np.arange(values.shape[1])[:, None], np.arange(values.shape[2])
        found = {1: values.argmax(0), -1: values.argmin(0)}
        return {sense: Peak(values[best, sets, pieces], t[best, sets, pieces]) for sense, best in found.items()}

    @cached_property
    def magnitudes(self) -> Array:
        """The greatest on each piece."""
        import numpy as np

        greatest: Array = np.maximum(self.peaks[1].value, -self.peaks[-1].value)
        return greatest

    def extreme(self, sense: int) -> tuple[float, float]:
        """The position and the value of the greatest (1) or the least (-1), over all the sets of loads."""
        value, t = self.peaks[sense]
        row, piece = divmod(int((sense * value).argmax()), value.shape[1])
        return float(self.cuts[piece] + t[row, piece] * self.lengths[piece]), float(value[row, piece])

    def greatest_between(self, positions: Sequence[float]) -> Array:
        """The greatest magnitude between each cut of these and the next. They run from end to end of the beam."""
        import numpy as np

        greatest: Array = np.maximum.reduceat(self.magnitudes, self.cuts.searchsorted(positions[:-1]), axis=1)
        return greatest
