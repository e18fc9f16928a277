"""The exact solution of a beam by the stiffness method, for many sets of loads at once.

The beam is cut wherever a load starts, ends or acts, and at each hinge or step in stiffness. On each piece, EI times
the deflection is a polynomial of the fifth degree, so shear, moment and deflection are exact everywhere, and sets of
loads superpose by their coefficients.
Under compression the polynomial is a longer power series, on pieces no longer than a quarter of a span.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import factorial
from typing import TYPE_CHECKING, Any

from checks.analysis.beam_column import freedoms, span_stiffness
from checks.analysis.diagrams import Diagram
from checks.analysis.loads import Couple, Distributed, Layout, Load, Point
from checks.analysis.slip import correct_for_slip, graded_marks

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
    moment: Diagram  # Positive where it compresses the top.
    shear: Diagram
    couple: Diagram | None = None  # The part of the moment that two faces carry as axial forces.

    @cached_property
    def force_scale(self) -> float:
        """The size of the forces at work, against which rounding is judged."""
        moment = self.moment.magnitudes.max() / self.moment.cuts[-1]
        return float(max(self.shear.magnitudes.max(), abs(self.reactions).max(), moment))

    def combined(self, factors: Array) -> Response:
        """One set of loads for each row of `factors`, which has a column for each of the present sets."""
        deflection, moment, shear = (each.combined(factors) for each in (self.deflection, self.moment, self.shear))
        couple = self.couple and self.couple.combined(factors)
        return Response(deflection, factors @ self.reactions, factors @ self.fixing_moments, moment, shear, couple)

    def replaced(self, rows: Array, other: Response) -> Response:
        """With those sets of loads taken from `other`, which has the same cuts and at least as many terms."""
        reactions, moments = self.reactions.copy(), self.fixing_moments.copy()
        reactions[rows], moments[rows] = other.reactions, other.fixing_moments
        return Response(
            self.deflection.replaced(rows, other.deflection),
            reactions,
            moments,
            self.moment.replaced(rows, other.moment),
            self.shear.replaced(rows, other.shear),
            self.couple and other.couple and self.couple.replaced(rows, other.couple),
        )


def solve(
    layout: Layout, load_sets: Sequence[Sequence[Load]], marks: Iterable[float] = (), k2: float = 0.0
) -> Response:
    """`marks` are further positions at which to cut the beam. Axial loads take no part, but through `k2`.

    That is P/EI of a compression below the buckling load, and needs the `quarter_points` among the marks.
    """
    import numpy as np

    wanted = {*layout.joints, *marks, *(x for loads in load_sets for load in loads for x in edges_of(load))}
    cuts = np.array(sorted(wanted | graded_marks(layout, wanted) if layout.slip else wanted))
    jumps, intensities = _applied(cuts, load_sets)
    first = cuts.searchsorted(layout.joints)  # Each joint's cut.
    terms = _SECOND_ORDER_TERMS if k2 else _TERMS
    states = np.zeros((len(cuts) - 1, terms, len(load_sets)))

    def march(member: int, state: Array) -> Array:
        """Integrates along a member from the deflection and its first three derivatives, to those at its end.

        All are times the member's own EI.
        """
        own_k2 = k2 / layout.members[member].ratio
        for piece in range(first[member], first[member + 1]):
            own = states[piece]
            own[:4], own[4:_TERMS] = state + (jumps[piece] if piece > first[member] else 0), intensities[piece]
            for order in range(4, terms, 2) if k2 else ():
                own[order : order + 2] = (order == 4) * intensities[piece] - own_k2 * own[order - 2 : order]
            state = _taylor(cuts[piece + 1] - cuts[piece], terms) @ own
        return state

    # `held` is what holds each member's ends still under its loads.
    (of_members, free), size = freedoms(layout), 2 * len(first)
    stiffness, forces, members = np.zeros((len(free), len(free))), np.zeros((len(free), len(load_sets))), []
    forces[0:size:2], forces[1:size:2] = jumps[first, 3], -jumps[first, 2]
    for member, (ends, (start, end, ratio)) in enumerate(zip(of_members, layout.members, strict=True)):
        k, loose = span_stiffness(end - start, k2 / ratio), march(member, np.zeros((4, len(load_sets))))
        held = -k[:, 2:] @ loose[:2]
        held[2:] += [-loose[3] - k2 / ratio * loose[1], loose[2]]
        stiffness[ends[:, None], ends] += ratio * k
        forces[ends] -= held
        members.append((k, ends, held, ratio))
    moved = np.zeros_like(forces)
    moved[free] = np.linalg.solve(stiffness[free][:, free], forces[free])
    for member, (k, ends, held, ratio) in enumerate(members):
        own = ratio * moved[ends]
        shear, moment = (k @ own + held)[:2]
        march(member, np.array([*own[:2], -moment, shear - k2 / ratio * own[1]]))
    reactions = (forces - stiffness @ moved) * ~free[:, None]
    nodes = 2 * np.searchsorted(layout.joints, layout.nodes)
    scales = np.array([np.diff(cuts) ** power / factorial(power) for power in range(terms)])
    bent = Diagram(cuts, states.transpose(1, 2, 0) * scales[:, None, :])
    deflection = bent.times(np.repeat([1 / member.ratio for member in layout.members], np.diff(first)))
    return _with_slip(layout, deflection, bent.derivative().derivative(-1), reactions[nodes].T, reactions[nodes + 1].T)


def _with_slip(layout: Layout, deflection: Diagram, moment: Diagram, reactions: Array, fixing: Array) -> Response:
    couple = None
    if layout.slip:
        added = correct_for_slip(layout, layout.slip, moment)
        deflection, moment = deflection.plus(added.deflection), moment.plus(added.moment)
        reactions, couple = reactions + added.reactions, added.couple
    return Response(deflection, reactions, fixing, moment, moment.derivative(), couple)


def quarter_points(layout: Layout) -> list[float]:
    return [start + (end - start) * n / 4 for start, end in pairwise(layout.nodes) for n in (1, 2, 3)]


def edges_of(load: Load) -> tuple[float, ...]:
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
                pieces = slice(*cuts.searchsorted((load.start, load.end)))
                intensities[pieces, 0, number] += load.w_start + gradient * (cuts[pieces] - load.start)
                intensities[pieces, 1, number] += gradient
    return jumps, intensities


def _taylor(length: float, count: int) -> Array:
    import numpy as np

    terms = [length**power / factorial(power) for power in range(count)]
    return np.array([[0.0] * row + terms[: count - row] for row in range(4)])
