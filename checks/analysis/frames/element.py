"""One bar in one plane of bending, as a beam-column that deforms in shear.

Its slope is that of its chord, psi, plus eight Legendre polynomials with amplitudes a. Its ends turn by theta from the
chord. The flexibility among these is exact, so a first-order answer is exact under any loads. The axial force works
through the slope, which gives P-Delta and P-delta together, with no need to divide the bar.

The unknowns are in the order a_1 to a_8, theta_1, theta_2, psi.
"""

import numpy as np
from numpy.polynomial import legendre

from checks.analysis.frames.model import Array

TERMS = 8
BENT = TERMS + 2  # The unknowns that strain the bar.
SLOPES = [*range(TERMS), BENT]  # Those that the axial force works through.
DEGREES = np.array([*range(1, TERMS + 1), 0])  # Their polynomials.
_nodes, _weights = legendre.leggauss(TERMS + 2)
GAUSS, WEIGHTS = (_nodes + 1) / 2, _weights / 2


def slope_shapes(t: Array) -> Array:
    """By place, as a share of the length, and then by `SLOPES`."""
    return legendre.legvander(2 * t - 1, TERMS)[..., DEGREES]


def moment_shapes(t: Array) -> Array:
    """The moment under a unit of the force that works on each of the first `BENT` unknowns."""
    P = legendre.legvander(2 * t - 1, TERMS + 1)
    return np.concatenate([(P[..., :-2] - P[..., 2:]) / 2, np.stack([t - 1, t], -1)], -1)


def shear_shapes(t: Array) -> Array:
    """The rate of each moment shape, per share of the length."""
    return np.concatenate([-(2 * DEGREES[:-1] + 1) * slope_shapes(t)[..., :-1], np.ones((*t.shape, 2))], -1)


IN_BENDING = moment_shapes(GAUSS).T * WEIGHTS @ moment_shapes(GAUSS)
IN_SHEAR = shear_shapes(GAUSS).T * WEIGHTS @ shear_shapes(GAUSS)
SLOPE_SQUARES = 1 / (2 * DEGREES + 1)


def stiffness(L: Array, EI: Array, GA: Array, pinned: Array) -> Array:
    """By plane, bar and two unknowns. `EI` and `GA` are by plane and bar, and `pinned` by bar and end."""
    flexibility = (L / EI)[..., None, None] * IN_BENDING + (1 / (GA * L))[..., None, None] * IN_SHEAR
    kept = np.hstack([np.ones((len(L), TERMS), bool), ~pinned])
    return np.linalg.inv(flexibility * ((kept[:, :, None] & kept[:, None]) | np.eye(BENT, dtype=bool))) * (
        kept[:, :, None] & kept[:, None]
    )


def condense(equations: Array) -> Array:
    """Eliminates the amplitudes in place, and says where the bar is stable between its ends.

    `equations` has a row for each unknown, and a column for each and for the load. Further axes are a batch. Only the
    upper triangle is kept.
    """
    stable = np.ones(equations.shape[2:], bool)
    for i in range(TERMS):
        stable &= equations[i, i] > 0
        equations[i, i][~stable] = np.inf
        shares = equations[i, i + 1 :] / equations[i, i]
        for j in range(i + 1, BENT + 1):
            equations[j, j:] -= equations[i, j] * shares[j - i - 1 :]
    return stable


def amplitudes(equations: Array, ends: Array) -> Array:
    """All the unknowns, from condensed equations and theta_1, theta_2 and psi. `ends` has one more axis, the last."""
    found = np.concatenate([np.empty((TERMS, *ends.shape[1:])), ends])
    for i in reversed(range(TERMS)):
        known = np.einsum("k...,k...j->...j", equations[i, i + 1 : -1], found[i + 1 :])
        found[i] = -(known + equations[i, -1, ..., None]) / equations[i, i, ..., None]
    return found
