"""The elastic lateral-torsional buckling of a beam, by finite elements.

The sideways movement u and the twist phi of the shear center are cubic on each element. The beam buckles when the work
of its loads first equals its strain energy, in lateral bending, warping and uniform torsion. Both matrices are banded,
and a factor on the loads is below the critical one exactly when their difference has a Cholesky factor.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, inf, sqrt
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

IN_A_SPAN, IN_A_BAY = 20, 6  # The fewest elements in a span, and between two braces.
NEVER = 1e12  # Loads that this factor does not buckle never do.
_CLOSEST = 1 / 600  # Of the span: points nearer than this share a node, so that no element is a sliver.
_FREEDOMS = 8  # Of an element: u, phi and their slopes, at each end.
_GAUSS = (-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526)
_WEIGHTS = (0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538)


class Rigidities(NamedTuple):
    EI_y: float
    GJ: float
    EC_w: float
    beta: float  # Positive if it raises the strength under a positive moment.
    # An unsymmetric section that is held sideways also has a moment about y, which is `skew` times that about x.
    # As it twists, that moment bends it in the plane of its loads, against EI_x.
    skew: float = 0.0
    EI_x: float = inf


class Flange(NamedTuple):
    height: float  # Above the shear center.
    braces: Sequence[float] | None  # Where it cannot move sideways. None is braced all along.


class Restraint(NamedTuple):
    """`nodes` are the ends of the spans. `held` cannot move or twist, and `built_in` cannot turn or warp either."""

    nodes: Sequence[float]
    held: Sequence[float]
    built_in: Sequence[float] = ()
    flanges: Sequence[Flange] = ()
    hinges: Sequence[float] = ()  # They pass shear and torque, but no lateral moment and no warping.


class Work(NamedTuple):
    """The matrices that grow with a factor on the loads, and with its square."""

    linear: Array
    squared: Array | None


def _mesh(section: Rigidities, restraint: Restraint, forces: Iterable[float]) -> list[float]:
    braces = {*restraint.held, *restraint.hinges, *(x for flange in restraint.flanges for x in flange.braces or ())}
    warping_length, mesh = sqrt(section.EC_w / section.GJ), list(restraint.nodes)

    def add(x: float, room: float) -> None:
        after = bisect(mesh, x)
        if 0 < after < len(mesh) and min(x - mesh[after - 1], mesh[after] - x) > room:
            mesh.insert(after, x)

    for start, end in pairwise(restraint.nodes):
        closest = (end - start) * _CLOSEST
        bays = sorted({start, end, *(x for x in braces if start < x < end)})
        kinks = [*bays, *(x for x in forces if start < x < end)]
        for x in kinks:
            add(x, closest)
        for left, right in pairwise(bays):
            count = max(IN_A_BAY, ceil(IN_A_SPAN * (right - left) / (end - start)))
            size = (right - left) / count
            for step in range(1, count):
                add(left + step * size, max(size / 4, closest))
            # At a support, a brace or a force, the rate of twist changes within about the warping length.
            for reach in (size / 3, size / 9, size / 27):
                for x in (x for x in kinks if left <= x <= right and 2 * reach > warping_length):
                    for near in (x - reach, x + reach):
                        if left < near < right:
                            add(near, max(reach / 2, closest))
    return mesh


def _freedoms(restraint: Restraint, nodes: Array) -> tuple[Array, Array]:
    """How much u and phi each freedom gives: by node, value or slope, and the two freedoms there."""
    import numpy as np

    def nearest(positions: Sequence[float]) -> Array:
        found: Array = ((nodes[1:] + nodes[:-1]) / 2).searchsorted(positions)
        return found

    count, height = np.zeros((2, len(nodes), 2))
    for flange in restraint.flanges:
        where = slice(None) if flange.braces is None else (nearest(flange.braces), 0)
        count[where] += 1
        height[where] = flange.height
    count[nearest(restraint.held), 0] = count[nearest(restraint.built_in), 1] = 2
    # Braced at one height, the section can only turn about that point.
    return np.stack([count == 0, -height * (count == 1)], -1), np.stack([0 * count, count < 2], -1)


def _cubics(t: Array, L: Array) -> Array:
    """Hermite's, and their first two derivatives: by derivative, position, end, and value or slope."""
    import numpy as np

    own = [
        [1 - 3 * t**2 + 2 * t**3, L * t * (1 - t) ** 2, t**2 * (3 - 2 * t), L * t**2 * (t - 1)],
        [6 * t * (t - 1) / L, 1 - 4 * t + 3 * t**2, 6 * t * (1 - t) / L, t * (3 * t - 2)],
        [(12 * t - 6) / L**2, (6 * t - 4) / L, (6 - 12 * t) / L**2, (6 * t - 2) / L],
    ]
    return np.array(own).transpose(0, 2, 1).reshape(3, -1, 2, 2, 1)


def _release(cubics: Array, after_hinge: Array, L: Array) -> None:
    """An element that starts at a hinge has no curvature there, and takes no slope from that node."""
    turning = cubics[:, :, 0, 1] * after_hinge[:, None]
    cubics[:, :, 0, 0] -= 1.5 * turning / L[:, None]
    cubics[:, :, 1, 0] += 1.5 * turning / L[:, None]
    cubics[:, :, 1, 1] -= turning / 2
    cubics[:, :, 0, 1] -= turning


class BucklingModel:
    """A beam and its restraints, ready for any number of sets of loads.

    `cuts` are where the moment diagram changes its form, and `forces` where point loads act. Loads are given at the
    stations `x`: those of integration, each standing for a length `dx`, and then one for each of `forces`.
    """

    def __init__(
        self, section: Rigidities, restraint: Restraint, cuts: Iterable[float] = (), forces: Sequence[float] = ()
    ) -> None:
        import numpy as np

        nodes = np.array(_mesh(section, restraint, forces))
        edges = np.array(sorted({*nodes.tolist(), *cuts}))
        halves = np.diff(edges)[:, None] / 2
        self.x: Array = np.append(edges[:-1, None] + halves * (np.array(_GAUSS) + 1), forces)
        self.dx: Array = np.append(halves * _WEIGHTS, np.zeros(len(forces)))
        element = (nodes.searchsorted(self.x, "right") - 1).clip(0, len(nodes) - 2)
        L = np.diff(nodes)[element]
        cubics, ends = _cubics((self.x - nodes[element]) / L, L), element[:, None] + np.arange(2)
        if restraint.hinges:
            _release(cubics, np.isin(element, ((nodes[1:] + nodes[:-1]) / 2).searchsorted(restraint.hinges)), L)
        u, phi = ((cubics * each[ends]).reshape(3, -1, _FREEDOMS) for each in _freedoms(restraint, nodes))
        self._u, self._phi, self._size = u[0], phi[0], 4 * len(nodes)
        self._numbers = 4 * element[:, None] + np.arange(_FREEDOMS)
        i, j = np.tril_indices(_FREEDOMS)
        self._places = (self._numbers[:, j] * _FREEDOMS + i - j).ravel()  # In LAPACK's lower band.

        def product(a: Array, b: Array) -> Array:
            pairs: Array = a[:, i] * b[:, j]
            return pairs

        twisting, dx = product(phi[1], phi[1]), self.dx[:, None]
        strain = section.EI_y * product(u[2], u[2]) + section.EC_w * product(phi[2], phi[2]) + section.GJ * twisting
        self._stiffness = self._assembled(strain * dx)
        self._stiffness[0, self._stiffness[0] == 0] = 1  # The freedoms that are held.
        coupling = (1 + section.skew**2) * (product(phi[0], u[2]) + product(u[2], phi[0]))
        self._by_moment = -(coupling + section.beta * twisting) * dx
        self._by_skew = section.skew**2 / section.EI_x * self.dx
        self._by_tipping = product(phi[0], phi[0])

    def _assembled(self, terms: Array) -> Array:
        import numpy as np

        return np.bincount(self._places, terms.ravel(), _FREEDOMS * self._size).reshape(-1, _FREEDOMS).T

    def work(self, moments: Array, tipping: Array) -> Work:
        """Of one set of loads, from its moment and its `tipping` at each station.

        Tipping is each force there times its distance from the shear center, positive if it points toward that.
        """
        linear = self._assembled(moments[:, None] * self._by_moment + tipping[:, None] * self._by_tipping)
        if not self._by_skew.any():
            return Work(linear, None)
        return Work(linear, self._assembled((self._by_skew * moments**2)[:, None] * self._by_tipping))

    def _cholesky(self, work: Work, factor: float) -> Array | None:
        from scipy.linalg.lapack import dpbtrf

        done = work.linear if work.squared is None else work.linear + factor * work.squared
        lower, failed = dpbtrf(self._stiffness - factor * done, lower=1, overwrite_ab=1)
        return None if failed else lower

    def is_stable(self, work: Work, factor: float) -> bool:
        return self._cholesky(work, min(factor, NEVER)) is not None

    def factor(self, work: Work) -> float:
        """On the loads, at which the beam buckles. It is infinite if they never buckle it."""
        low, high = 1 / NEVER, NEVER
        if self.is_stable(work, high):
            return inf
        while high > low * (1 + 1e-5):
            middle = sqrt(low * high)
            low, high = (middle, high) if self.is_stable(work, middle) else (low, middle)
        return low

    def shape(self, work: Work, factor: float) -> tuple[Array, Array]:
        """u and phi at each station as it buckles, to any scale. A point at a height h moves by u + h*phi."""
        import numpy as np
        from scipy.linalg.lapack import dpbtrs

        # So near to buckling, any disturbance grows into the buckled shape.
        lower, movement = self._cholesky(work, factor), np.sin(np.arange(self._size) ** 2)
        for _ in range(2 * (lower is not None)):
            movement = dpbtrs(lower, movement * self._stiffness[0], lower=1)[0]
        at_stations = movement[self._numbers]
        return (self._u * at_stations).sum(1), (self._phi * at_stations).sum(1)
