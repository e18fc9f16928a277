"""A separate solution of a beam's lateral buckling, by the Ritz method. It shares no analysis with the product.

The sideways movement u, the deflection v and the twist phi are each a series of Legendre polynomials on every stretch
between supports, braces and loads. Continuity and restraints are constraints on the series. The moments come from the
same series, so a zee bends about both axes, before it buckles and as it does.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import eigh, null_space, solve

E, G, TERMS = 10100, 3 / 8 * 10100, 11
U, V, PHI = range(3)


class Force(NamedTuple):
    """Downward, and spread from `start` to `end` unless they are the same. `height` is above the shear center."""

    size: float
    start: float
    end: float
    height: float


def buckling_factor(section, length, supports, built_in, braces, forces):
    """`braces` are each a height and its positions, with None for all along. Supports are forks."""
    places = [x for _, at in braces for x in at or ()] + [x for force in forces for x in force[1:3]]
    ends = sorted({0, length, *supports, *places})
    stretches, size = list(pairwise(ends)), (len(ends) - 1) * TERMS
    series = [legendre.legder(np.eye(TERMS), order) for order in range(3)]

    def on(stretch, field, order, t):
        start, end = stretches[stretch]
        rows, first = np.zeros((len(t), 3 * size)), field * size + stretch * TERMS
        rows[:, first : first + TERMS] = legendre.legval(t, series[order]).T * (2 / (end - start)) ** order
        return rows

    def at(x, field, order=0):
        return on(0, field, order, [-1.0]) if x == 0 else on(ends.index(x) - 1, field, order, [1.0])

    t, weights = legendre.leggauss(TERMS + 3)
    x = np.concatenate([start + (end - start) * (t + 1) / 2 for start, end in stretches])
    dx = np.concatenate([(end - start) * weights / 2 for start, end in stretches])

    def along(field, order):
        return np.vstack([on(stretch, field, order, t) for stretch in range(len(stretches))])

    def integral(a, weight, b):
        return (a.T * weight * dx) @ b

    pairs = [(field, order) for field in range(3) for order in range(2)]
    held = [on(n, *pair, [1.0]) - on(n + 1, *pair, [-1.0]) for n in range(len(stretches) - 1) for pair in pairs]
    held += [at(x, field, order) for x in supports for field, order in pairs if built_in or not order]
    for height, positions in braces:
        all_along = [along(U, 0) + height * along(PHI, 0)] if positions is None else []
        held += all_along + [at(x, U) + height * at(x, PHI) for x in positions or ()]
    free = null_space(np.vstack(held), 1e-11)

    u2, v2, phi, phi1, phi2 = along(U, 2), along(V, 2), along(PHI, 0), along(PHI, 1), along(PHI, 2)
    M_x, M_y = E * (section.x.I * v2 + section.Ixy * u2), E * (section.y.I * u2 + section.Ixy * v2)
    strain = integral(v2, 1, M_x) + integral(u2, 1, M_y)
    strain = free.T @ (strain + integral(phi1, G * section.J, phi1) + integral(phi2, E * section.Cw, phi2)) @ free
    loads, work = np.zeros(3 * size), np.zeros((3 * size, 3 * size))
    for P, start, end, height in forces:
        if start == end:
            loads -= P * at(start, V)[0]
            work += P * height * at(start, PHI).T @ at(start, PHI)
        else:
            w = P * (start < x) * (x < end)
            loads -= (w * dx) @ along(V, 0)
            work += integral(phi, w * height, phi)
    bent = free @ solve(strain, free.T @ loads, assume_a="pos")
    coupling = integral(phi, M_x @ bent, u2) - integral(phi, M_y @ bent, v2)
    beta = section.beta("x") if section.is_principal else 0
    work -= coupling + coupling.T + integral(phi1, beta * M_x @ bent, phi1)
    greatest = eigh(free.T @ work @ free, strain, eigvals_only=True)[-1]
    return 1 / greatest if greatest > 1e-9 else np.inf
