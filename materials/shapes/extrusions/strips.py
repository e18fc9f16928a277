"""The semi-analytical finite strip method: elastic buckling of a model's walls in one half-wave, ends simply supported.

Each node line has four freedoms: x, y, warping and rotation. Across a strip, membrane displacements are linear and
deflection is cubic. Stiffnesses are for a modulus of 1, so a load factor is a buckling strain.
"""

from itertools import pairwise
from math import ceil, pi, sqrt

import numpy as np
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import coo_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from materials.shapes.extrusions.polygons import Array, Indices
from materials.shapes.extrusions.walls import Walls, point
from materials.shapes.geometry import Point

POISSON = 0.33
_STRAINS = 1e-9, 10.0  # The range that is searched.
_PRECISION = 1.0005


def _cut(walls: Walls) -> tuple[list[Point], Indices, Array]:
    """The node lines, numbered for a narrow band; and each strip's two lines and thickness."""
    number: dict[Point, int] = {}
    pairs, thicknesses = list[tuple[int, int]](), list[float]()
    widest = max(wall.length / wall.t for wall in walls)
    finest = 8 if len(walls) <= 30 else 4  # Strips in the most slender wall. Four are within 1%.
    for wall in walls:
        count = min(ceil(finest * sqrt(wall.length / wall.t / widest)), ceil(wall.length / wall.t / 1.5))
        stops = [wall.start, *map(point, np.linspace(wall.start, wall.end, count + 1)[1:-1]), wall.end]
        pairs += pairwise([number.setdefault(stop, len(number)) for stop in stops])
        thicknesses += [wall.t] * count
    links = coo_array((np.ones(len(pairs)), tuple(np.transpose(pairs))), (len(number),) * 2).tocsr()
    order, nodes = reverse_cuthill_mckee(links), list(number)
    return [nodes[index] for index in order], np.argsort(order)[pairs], np.array(thicknesses)


class Strips:
    def __init__(self, walls: Walls) -> None:
        self.nodes, self.pairs, t = _cut(walls)
        self.points = np.array(self.nodes)
        across = self.points[self.pairs[:, 1]] - self.points[self.pairs[:, 0]]
        b = np.hypot(*across.T)[:, None]
        self._direction, self._width = across / b, b
        self._freedoms = (4 * self.pairs[:, :, None] + np.arange(4)).reshape(-1, 8)

        gauss, weights = np.polynomial.legendre.leggauss(4)
        self._s = s = (gauss + 1) / 2
        self._dA = weights / 2 * b * t[:, None]
        (u, du), (v, dv), (w, dw, ddw) = self._shapes(s)
        plane, shear = 1 / (1 - POISSON**2), 1 / (2 + 2 * POISSON)
        bending = plane * t[:, None] ** 2 / 12
        product = self._product
        # The stiffness, by powers of the wave number.
        self._stiffness = np.array(
            [
                self._banded(term)
                for term in (
                    product(du, du, plane) + product(dv, dv, shear) + product(ddw, ddw, bending),
                    product(du, v, -2 * POISSON * plane) + product(u, dv, 2 * shear),
                    product(v, v, plane)
                    + product(u, u, shear)
                    + product(ddw, w, -2 * POISSON * bending)
                    + product(dw, dw, 2 * (1 - POISSON) * bending),
                    product(w, w, 0),
                    product(w, w, bending),
                )
            ]
        )

    @property
    def work(self) -> int:
        """The multiplications in one factorization."""
        _, band, freedoms = self._stiffness.shape
        return int(freedoms * band**2)

    def _shapes(self, s: Array) -> tuple[list[Array], list[Array], list[Array]]:
        """u across, v along and w normal, each with its slopes: by strip, share `s` of its width, and freedom."""
        b, (cos, sin) = self._width, self._direction.T[:, :, None]

        def by_freedom(*columns: Array | float) -> Array:
            return np.stack(np.broadcast_arrays(*columns, b * s)[:-1], axis=2)

        linear = ((1 - s, s), (-1 / b, 1 / b))
        cubic = (
            (1 - 3 * s**2 + 2 * s**3, b * s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, b * s**2 * (s - 1)),
            (6 * s * (s - 1) / b, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / b, s * (3 * s - 2)),
            ((12 * s - 6) / b**2, (6 * s - 4) / b, (6 - 12 * s) / b**2, (6 * s - 2) / b),
        )
        return (
            [by_freedom(i * cos, i * sin, 0, 0, j * cos, j * sin, 0, 0) for i, j in linear],
            [by_freedom(0, 0, i, 0, 0, 0, j, 0) for i, j in linear],
            [by_freedom(-i * sin, i * cos, 0, m, -j * sin, j * cos, 0, n) for i, m, j, n in cubic],
        )

    def _product(self, first: Array, second: Array, factor: Array | float) -> Array:
        matrices: Array = (first * (factor * self._dA)[..., None]).transpose(0, 2, 1) @ second
        return (matrices + matrices.transpose(0, 2, 1)) / 2

    def _banded(self, matrices: Array) -> Array:
        """The strips' matrices assembled, as LAPACK's lower band."""
        rows, columns = np.broadcast_arrays(self._freedoms[:, :, None], self._freedoms[:, None, :])
        lower = rows >= columns
        band = np.zeros((int((rows - columns).max()) + 1, 4 * len(self.nodes)))
        np.add.at(band, ((rows - columns)[lower], columns[lower]), matrices[lower])
        return band

    def geometric(self, stress: Array) -> Array:
        """The geometric stiffness over the wave number squared, for a compressive stress at each node line."""
        f = stress[self.pairs] @ np.array([1 - self._s, self._s])
        return self._banded(np.sum([self._product(N[0], N[0], f) for N in self._shapes(self._s)], axis=0))

    def _matrices(self, geometric: Array, length: float, held: Indices | None) -> tuple[Array, Array]:
        k = pi / length
        stiffness = np.tensordot(k ** np.arange(5), self._stiffness, 1)
        if held is not None:
            stiffness[0, np.concatenate([4 * held, 4 * held + 1])] *= 1e8
        return np.asfortranarray(stiffness), np.asfortranarray(k**2 * geometric)

    def strain(self, geometric: Array, length: float, held: Indices | None = None, guess: float = 1e-3) -> float:
        """The least buckling strain, from just below. The node lines `held` cannot translate.

        It is bisected for, on whether the structure is still stable. That cannot miss a mode, as an iteration may.
        """
        stiffness, load = self._matrices(geometric, length, held)

        def is_stable(strain: float) -> bool:
            return not dpbtrf(stiffness - strain * load, lower=1, overwrite_ab=1)[1]

        low, high = _STRAINS
        trial, step = guess, 1.3
        while high > low * _PRECISION:
            low, high = (trial, high) if is_stable(trial) else (low, trial)
            middle, step = sqrt(low * high), step * step if step < 1e3 else step
            trial = min(max(middle, trial / step), trial * step)
        return low

    def mode(self, geometric: Array, length: float, strain: float, held: Indices | None = None) -> Array:
        """The freedoms of each node line, for a strain that is just below buckling."""
        stiffness, load = self._matrices(geometric, length, held)
        factors = dpbtrf(stiffness - strain * load, lower=1)[0]
        mode: Array = np.random.default_rng(0).standard_normal((stiffness.shape[1],))
        for _ in range(6):
            mode = dpbtrs(factors, dsbmv(len(load) - 1, 1.0, load, mode, lower=1), lower=1)[0]
            mode /= np.abs(mode).max() or 1
        return mode.reshape(-1, 4)

    def deflected(self, mode: Array) -> tuple[Array, Array]:
        """Points across each strip, and their displacements in the section's plane, of which the greatest is 1."""
        s = np.linspace(0, 1, 4)
        u, _, w = (np.einsum("ijk,ik->ij", N[0], mode.ravel()[self._freedoms])[..., None] for N in self._shapes(s))
        direction = self._direction[:, None]
        moves = u * direction + w * direction[..., ::-1] * [-1, 1]
        places = self.points[self.pairs[:, :1]] + (s * self._width)[..., None] * direction
        return places, moves / (np.linalg.norm(moves, axis=2).max() or 1)
