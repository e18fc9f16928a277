"""Beams side by side on a fine mesh of plain cubic elements, as a second opinion on the exact solutions."""

import numpy as np
from scipy.sparse import lil_matrix
from scipy.sparse.linalg import spsolve


def _bending(h):
    rows = [[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]]
    return np.array([*rows, [-12, -6 * h, 12, -6 * h], [6 * h, 2 * h * h, -6 * h, 4 * h * h]]) / h**3


def _tilting(h):
    rows = [[36, 3 * h, -36, 3 * h], [3 * h, 4 * h * h, -3 * h, -h * h]]
    return np.array([*rows, [-36, -3 * h, 36, -3 * h], [3 * h, -h * h, -3 * h, 4 * h * h]]) / (30 * h)


def solve(length, supports, EI, w, hinges=(), P=0.0, steel=None, core=None):
    """On elements of 1 in. `steel` is EI, its ends, and the points at which it is tied. `core` is EA*, a and c.

    Returns the deflection and, for each element, the moments in the beam and the steel, and the faces' force.
    """
    numbers, elements = {}, []

    def freedoms(*names):
        return [numbers.setdefault(name, len(numbers)) for name in names]

    for x in range(length):
        own = freedoms(("y", x), ("turn", x, x in hinges), ("y", x + 1), ("turn", x + 1, False))
        elements.append(("beam", x, own, EI * _bending(1) - P * _tilting(1)))
        if steel and steel[1] <= x < steel[2]:
            ends = [("y" if at in steel[3] else "steel y", at) for at in (x, x + 1)]
            tied = freedoms(ends[0], ("steel turn", x), ends[1], ("steel turn", x + 1))
            elements.append(("steel", x, tied, steel[0] * _bending(1)))
        if core:
            EA, a, c = core
            slides = freedoms(("u", x, x in hinges), ("u", x + 1, False))
            elements.append(("faces", x, slides, EA * np.array([[1, -1], [-1, 1]])))
            slip = np.array([0.5, 0.5, -a, a])
            elements.append(("core", x, [*slides, own[0], own[2]], c * np.outer(slip, slip)))
    stiffness, forces, loaded = (
        lil_matrix((len(numbers),) * 2),
        np.zeros(len(numbers)),
        w * np.array([6, 1, 6, -1]) / 12,
    )
    for kind, _, own, matrix in elements:
        stiffness[np.ix_(own, own)] += matrix
        forces[own] += loaded * (kind == "beam") if len(own) == 4 else 0
    free = np.setdiff1d(range(len(numbers)), freedoms(*(("y", x) for x in supports)))
    moved = np.zeros(len(numbers))
    moved[free] = spsolve(stiffness.tocsr()[free][:, free], forces[free])
    found = {"y": moved[freedoms(*(("y", x) for x in range(length + 1)))], "beam": [], "steel": [], "faces": []}
    for kind, _, own, matrix in elements:
        if kind != "core":
            found[kind].append((matrix @ moved[own])[1] - loaded[1] * (kind == "beam"))
    return {name: np.array(values) for name, values in found.items()}
