"""A beam of two faces that slip on an elastic core, such as a thermal break.

The faces bend together, and carry equal and opposite axial forces N, a distance a apart. With EI that of all that
bends about its own centroid, the couple C = N*a obeys C''/(c*a²) = C/(EA*a²) − (M − C)/EI, and is zero wherever the
faces are cut. It is solved on a fine mesh, as a correction to the exact solution with loose faces.
"""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.diagrams import Diagram
from checks.analysis.loads import Layout, Slip

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

_STEPS = 15  # In each piece. Every third point fits its polynomial.
_GRADED = (1 / 256, 1 / 64, 1 / 16, 1 / 8, 1 / 4, 3 / 8, 1 / 2)  # The couple changes fastest beside a support.


class Correction(NamedTuple):
    deflection: Diagram
    moment: Diagram
    couple: Diagram
    reactions: Array


def graded_marks(layout: Layout, cuts: set[float]) -> set[float]:
    """Further cuts, clear of those that there are."""
    found = set()
    for start, end in pairwise(sorted({*layout.nodes, *layout.hinges})):
        L = end - start
        places = [start + L * share for share in _GRADED] + [end - L * share for share in _GRADED[:-1]]
        found |= {x for x in places if all(abs(x - cut) > L / 1000 for cut in cuts)}
    return found


def _couples(x: Array, ratios: Array, is_cut: Array, slip: Slip, moments: Array) -> Array:
    """By point and set of loads, from linear elements."""
    import numpy as np
    from scipy.linalg import solveh_banded

    h = np.diff(x)
    spring, mass = 1 / (slip.shear * h), (1 / slip.bending + 1 / ratios) * h / 6
    bands, loads = np.zeros((2, len(x))), np.zeros_like(moments)
    for own, other in ((slice(None, -1), slice(1, None)), (slice(1, None), slice(None, -1))):
        bands[0, own] += spring + 2 * mass
        loads[own] += (h / ratios / 6)[:, None] * (2 * moments[own] + moments[other])
    bands[1, :-1] = (mass - spring) * ~(is_cut[:-1] | is_cut[1:])
    couples: Array = solveh_banded(bands, loads * ~is_cut[:, None], lower=True)
    return couples


def _deflections(x: Array, ratios: Array, moments: Array) -> Array:
    """From a level start at the left end."""
    import numpy as np

    h, zero = np.diff(x)[:, None], np.zeros((1, moments.shape[1]))
    left, right = -moments[:-1] / ratios[:, None], -moments[1:] / ratios[:, None]
    slopes = np.vstack([zero, (h * (left + right) / 2).cumsum(0)])
    return np.vstack([zero, (h * slopes[:-1] + h**2 * (2 * left + right) / 6).cumsum(0)])


def correct_for_slip(layout: Layout, slip: Slip, loose: Diagram) -> Correction:
    """`loose` is the moment in the beam with no core. Both its ends are pinned."""
    import numpy as np

    cuts = loose.cuts
    x = np.append(cuts[:-1, None] + loose.lengths[:, None] * np.arange(_STEPS) / _STEPS, cuts[-1])
    ratios = np.repeat([layout.stiffness_at(middle) for middle in (cuts[:-1] + cuts[1:]) / 2], _STEPS)
    joints = (0.0, *layout.hinges, layout.length)

    def hats(places: tuple[float, ...]) -> Array:
        return np.array([np.interp(x, places, row) for row in np.eye(len(places))]).T

    # The unknowns are the change in the moment at each inner support, and a movement of each end and each hinge.
    changes, kinks, is_cut = hats(layout.nodes)[:, 1:-1], hats(joints), np.isin(x, joints)
    couple, by_change = (
        _couples(x, ratios, is_cut, slip, each) if each.size else each for each in (loose.at(x).T, changes)
    )
    moved, by_unknown = (
        _deflections(x, ratios, -couple),
        np.hstack([_deflections(x, ratios, changes - by_change), kinks]),
    )
    supports, hinges = (x.searchsorted(each) for each in (layout.nodes, layout.hinges))
    rules = np.vstack([by_unknown[supports], np.hstack([changes, 0 * kinks])[hinges]])
    unknowns = np.linalg.solve(rules, np.vstack([-moved[supports], 0 * moved[hinges]]))
    at_supports = unknowns[: changes.shape[1]]
    fit = np.linalg.inv(np.vander(np.linspace(0, 1, 6), increasing=True))
    points = _STEPS * np.arange(len(cuts) - 1) + np.arange(0, _STEPS + 1, 3)[:, None]

    def fitted(values: Array) -> Diagram:
        return Diagram(cuts, np.einsum("pk,kns->psn", fit, values[points]))

    added, at_cuts = changes @ at_supports, _STEPS * np.arange(len(cuts))
    shears = np.diff(added[supports], axis=0) / np.array(layout.spans)[:, None]
    return Correction(
        fitted(moved + by_unknown @ unknowns),
        Diagram(cuts, np.array([added[at_cuts[:-1]].T, np.diff(added[at_cuts], axis=0).T])),
        fitted(couple + by_change @ at_supports),
        np.diff(shears, axis=0, prepend=0, append=0).T,
    )
