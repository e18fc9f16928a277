"""The exact solution of a prismatic beam by the stiffness method, for many sets of loads at once.

The beam is cut wherever a load starts, ends or acts. On each piece, EI times the deflection is a polynomial of the
fifth degree, so shear, moment and deflection are exact everywhere, and sets of loads superpose by their coefficients.
Under compression the polynomial is a longer power series, on pieces no longer than a quarter of a span.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import factorial
from typing import TYPE_CHECKING, Any

from checks.analysis.beam_column import free_movements, span_stiffness
from checks.analysis.diagrams import Diagram
from checks.analysis.loads import Couple, Distributed, Layout, Load, Point

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]

_TERMS = 6
_SECOND_ORDER_TERMS = 14


@dataclass(frozen=True, eq=False)
class Response:
    """Each array is by set of loads. Reactions are by node, and positive up or counterclockwise."""

    deflection: Diagram  # Times EI, positive down.
    reactions: Array
    fixing_moments: Array

    @cached_property
    def moment(self) -> Diagram:
        """Positive where it compresses the top."""
        return self.deflection.derivative().derivative(-1)

    @cached_property
    def shear(self) -> Diagram:
        return self.moment.derivative()

    @cached_property
    def force_scale(self) -> float:
        """The size of the forces at work, against which rounding is judged."""
        moment = self.moment.magnitudes.max() / self.moment.cuts[-1]
        return float(max(self.shear.magnitudes.max(), abs(self.reactions).max(), moment))

    def combined(self, factors: Array) -> Response:
        """One set of loads for each row of `factors`, which has a column for each of the present sets."""
        deflection = Diagram(self.deflection.cuts, factors @ self.deflection.terms)
        return Response(deflection, factors @ self.reactions, factors @ self.fixing_moments)

    def replaced(self, rows: Array, other: Response) -> Response:
        """With those sets of loads taken from `other`, which has the same cuts and at least as many terms."""
        import numpy as np

        terms = np.zeros((len(other.deflection.terms), *self.deflection.terms.shape[1:]))
        terms[: len(self.deflection.terms)] = self.deflection.terms
        reactions, moments = self.reactions.copy(), self.fixing_moments.copy()
        terms[:, rows], reactions[rows], moments[rows] = other.deflection.terms, other.reactions, other.fixing_moments
        return Response(Diagram(self.deflection.cuts, terms), reactions, moments)


def solve(
    layout: Layout, load_sets: Sequence[Sequence[Load]], marks: Iterable[float] = (), k2: float = 0.0
) -> Response:
    """`marks` are further positions at which to cut the beam. Axial loads take no part, but through `k2`.

    That is P/EI of a compression below the buckling load, and needs the `quarter_points` among the marks.
    """
    import numpy as np

    edges = (x for loads in load_sets for load in loads for x in _edges(load))
    cuts = np.array(sorted({*layout.nodes, *marks, *edges}))
    jumps, intensities = _applied(cuts, load_sets)
    first = cuts.searchsorted(layout.nodes)  # Each node's cut.
    terms = _SECOND_ORDER_TERMS if k2 else _TERMS
    states = np.zeros((len(cuts) - 1, terms, len(load_sets)))

    def march(span: int, state: Array) -> Array:
        """Integrates along a span from the deflection and its first three derivatives, and returns them at its end."""
        for piece in range(first[span], first[span + 1]):
            own = states[piece]
            own[:4], own[4:_TERMS] = state + (jumps[piece] if piece > first[span] else 0), intensities[piece]
            for order in range(4, terms, 2) if k2 else ():
                own[order : order + 2] = (order == 4) * intensities[piece] - k2 * own[order - 2 : order]
            state = _taylor(cuts[piece + 1] - cuts[piece], terms) @ own
        return state

    # Each node has a deflection and a rotation. `held` is what holds each span's ends still under its loads.
    size = 2 * len(layout.nodes)
    stiffness, forces, spans = np.zeros((size, size)), np.zeros((size, len(load_sets))), []
    forces[0::2], forces[1::2] = jumps[first, 3], -jumps[first, 2]
    for span, L in enumerate(layout.spans):
        k, ends = span_stiffness(L, k2), slice(2 * span, 2 * span + 4)
        loose = march(span, np.zeros((4, len(load_sets))))
        held = -k[:, 2:] @ loose[:2]
        held[2:] += [-loose[3] - k2 * loose[1], loose[2]]
        stiffness[ends, ends] += k
        forces[ends] -= held
        spans.append((k, ends, held))
    free = free_movements(layout)
    moved = np.zeros_like(forces)
    moved[free] = np.linalg.solve(stiffness[free][:, free], forces[free])
    for span, (k, ends, held) in enumerate(spans):
        shear, moment = (k @ moved[ends] + held)[:2]
        march(span, np.array([*moved[ends][:2], -moment, shear - k2 * moved[ends][1]]))
    reactions = (forces - stiffness @ moved) * ~free[:, None]
    scales = np.array([np.diff(cuts) ** power / factorial(power) for power in range(terms)])
    deflection = Diagram(cuts, states.transpose(1, 2, 0) * scales[:, None, :])
    return Response(deflection, reactions[0::2].T, reactions[1::2].T)


def quarter_points(layout: Layout) -> list[float]:
    return [start + (end - start) * n / 4 for start, end in pairwise(layout.nodes) for n in (1, 2, 3)]


def _edges(load: Load) -> tuple[float, ...]:
    if isinstance(load, Distributed):
        return load.start, load.end
    return (load.at,) if isinstance(load, Point | Couple) else ()


def _applied(cuts: Array, load_sets: Sequence[Sequence[Load]]) -> tuple[Array, Array]:
    """The jumps in the deflection's derivatives at each cut; and each piece's intensity and its gradient."""
    import numpy as np

    jumps, intensities = np.zeros((len(cuts), 4, len(load_sets))), np.zeros((len(cuts) - 1, 2, len(load_sets)))
    for number, loads in enumerate(load_sets):
        for load in loads:
            if isinstance(load, Point):
                jumps[cuts.searchsorted(load.at), 3, number] += load.P
            elif isinstance(load, Couple):
                jumps[cuts.searchsorted(load.at), 2, number] -= load.M
            elif isinstance(load, Distributed):
                gradient = (load.w_end - load.w_start) / (load.end - load.start)
                for piece, (start, end) in enumerate(pairwise(cuts.tolist())):
                    if load.start <= start and end <= load.end:
                        intensities[piece, :, number] += load.intensity(start), gradient
    return jumps, intensities


def _taylor(length: float, count: int) -> Array:
    import numpy as np

    terms = [length**power / factorial(power) for power in range(count)]
    return np.array([[0.0] * row + terms[: count - row] for row in range(4)])
