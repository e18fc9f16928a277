"""A frame's stiffness: how its nodes strain its bars, and the matrix that follows."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from checks.analysis.frames import element
from checks.analysis.frames.element import TERMS
from checks.analysis.frames.geometry import Geometry, rolled
from checks.analysis.frames.matrix import Pattern, Solver
from checks.analysis.frames.model import Array, FrameError, Stiffness, named

# A bar's strains: theta_1, theta_2 and psi, each in the planes of y and of x; then its stretch and its twist.
STRETCH, TWIST = 6, 7
UPPER = np.triu_indices(3)
_PAIRS = np.array(
    [(2 * i + plane, 2 * j + plane) for i, j in zip(*UPPER, strict=True) for plane in (0, 1)]
    + [(STRETCH, STRETCH), (TWIST, TWIST)]
)
# Every freedom gets a spring of this share of its node's stiffness, so that a pin that is free to spin does no harm.
_FAINT = 1e-13


class System:
    """Plane 0 is that of the principal y, in which the moment is M_x. Plane 1 is that of x."""

    def __init__(self, geometry: Geometry, sections: Sequence[Stiffness]) -> None:
        self.geometry, L = geometry, geometry.lengths
        EA, EI_x, EI_y, GA_y, GA_x, GJ, self.turned_by = np.array(sections).T
        self.axes = rolled(geometry.axes, self.turned_by)
        self.across = self.axes[:, [1, 0]].transpose(1, 0, 2)  # By plane, bar and direction.
        self.EI, self.GA = np.array([EI_x, EI_y]), np.array([GA_y, GA_x])
        self.axial, self.torsional = EA / L, GJ / L * ~geometry.ties
        self.bending = element.stiffness(L, self.EI, self.GA, geometry.pinned)
        self._freedoms = (6 * geometry.ends[:, :, None] + np.arange(6)).reshape(-1, 12)
        self._rates = self._strain_rates()
        strain, bar, freedom = self._rates.nonzero()
        entries = self._rates[strain, bar, freedom], (strain * len(L) + bar, self._freedoms[bar, freedom])
        self.strains = sparse.csr_array(entries, shape=(8 * len(L), geometry.held.size))
        self.free = self._free_in_order()
        self.free_strains = self.strains[:, self.free]
        self.free_forces = self.free_strains.T.tocsr()
        scales = np.zeros((len(geometry.nodes), 2))
        own = np.array([self.axial, (self.EI / L).max(0)]).T
        np.maximum.at(scales, geometry.ends, own[:, None])
        self.faint = _FAINT * scales.repeat(3, 1)
        self._springs = np.zeros((len(geometry.nodes), 6, 6))
        self._springs[:, range(6), range(6)] = geometry.springs + self.faint
        self._pattern = self._assembly()

    def _strain_rates(self) -> Array:
        """By strain, bar and the freedoms of its two ends."""
        along, L = self.axes[:, 2], self.geometry.lengths[:, None]
        rates = np.zeros((8, len(L), 12))
        rates[4:6, :, 0:3], rates[4:6, :, 6:9] = -self.across / L, self.across / L
        rates[0:2], rates[2:4] = -rates[4:6], -rates[4:6]
        rates[0:2, :, 3:6] = rates[2:4, :, 9:12] = np.cross(along, self.across)
        rates[STRETCH, :, 0:3] = rates[TWIST, :, 3:6] = -along
        rates[STRETCH, :, 6:9] = rates[TWIST, :, 9:12] = along
        return rates

    def _free_in_order(self) -> Array:
        ends, count = self.geometry.ends, len(self.geometry.nodes)
        links = sparse.csr_array((np.ones(len(ends)), ends.T.astype(np.int32)), shape=(count, count))
        order = reverse_cuthill_mckee(links + links.T, symmetric_mode=True)
        freedoms = (6 * order[:, None].astype(int) + np.arange(6)).ravel()
        return freedoms[~self.geometry.held.ravel()[freedoms]]

    def _assembly(self) -> Pattern:
        number = np.full(self.geometry.held.size, -1)
        number[self.free] = np.arange(len(self.free))
        own, bars = number[self._freedoms], len(self._freedoms)
        bar, i, j = ((own[:, :, None] >= own[:, None]) & (own[:, None] >= 0)).nonzero()
        at_i, at_j, (first, second) = self._rates[:, bar, i], self._rates[:, bar, j], _PAIRS.T
        weights = at_i[first] * at_j[second] + at_i[second] * at_j[first] * (first != second)[:, None]
        pair, entry = weights.nonzero()
        by_node = number.reshape(-1, 6)
        node, k, m = ((by_node[:, :, None] >= by_node[:, None]) & (by_node[:, None] >= 0)).nonzero()
        return Pattern(
            len(self.free),
            np.concatenate([own[bar, i][entry], by_node[node, k]]),
            np.concatenate([own[bar, j][entry], by_node[node, m]]),
            np.concatenate([pair * bars + bar[entry], len(_PAIRS) * bars + 36 * node + 6 * k + m]),
            np.concatenate([weights[pair, entry], np.ones(len(node))]),
            len(_PAIRS) * bars + self._springs.size,
        )

    def factor(
        self, bending: Array, axial: Array, torsional: Array, springs: float = 1.0, added: Array = 0.0
    ) -> Solver | None:
        """`bending` is by `UPPER`, plane and bar. `springs` scales the supports', and `added` is a matrix by node."""
        at_nodes = springs * self._springs + added
        return self._pattern.factor(np.concatenate([bending.ravel(), axial, torsional, at_nodes.ravel()]))

    @cached_property
    def following(self) -> Array:
        """The amplitudes that the end rotations bring with no axial force: by plane, bar, amplitude and end."""
        return -np.linalg.solve(self.bending[..., :TERMS, :TERMS], self.bending[..., :TERMS, TERMS:])

    @cached_property
    def elastic(self) -> Array:
        """The `bending` that `factor` takes, with no axial force."""
        ends = np.zeros((2, len(self.axial), 3, 3))
        ends[..., :2, :2] = self.bending[..., TERMS:, TERMS:] + self.bending[..., TERMS:, :TERMS] @ self.following
        return ends.transpose(2, 3, 0, 1)[UPPER]

    def at_nodes(self, movements: Array) -> Array:
        """From the free freedoms, in their order, to node and freedom. Further axes are kept."""
        spread = np.zeros((self.geometry.held.size, *movements.shape[1:]))
        spread[self.free] = movements
        return spread.reshape(-1, 6, *movements.shape[1:])

    def mechanism(self, loads: Array, axial: Array) -> Array:
        """A motion that only the faint springs resist, if there is one. `loads` are by freedom and case."""
        pushes = np.random.default_rng(0).normal(size=(len(self.faint), 6, 3)) * (np.arange(6) < 3)[:, None]
        trials = np.hstack([pushes.reshape(-1, 3), loads])[self.free]
        for boost in (0.0, 1e2, 1e4, 1e6):  # Rounding can outweigh the faint springs.
            faint = self.faint * (1 + boost)
            if solve := self.factor(
                self.elastic, axial, self.torsional, added=boost * self.faint[..., None] * np.eye(6)
            ):
                moved = solve(trials)
                excess = (faint.ravel()[self.free] @ moved**2) > 0.05 * (trials * moved).sum(0)
                return self.at_nodes(moved[:, excess.argmax()]) if excess.any() else None
        raise FrameError("The stiffnesses differ too greatly to be analyzed. Check the sizes and units.", "members")

    def refuse_mechanism(self, loads: Array) -> None:
        if (motion := self.mechanism(loads, self.axial)) is None:
            return
        geometry = self.geometry
        shifts, turns = np.linalg.norm(motion[:, :3], axis=1), np.linalg.norm(motion[:, 3:], axis=1)
        spins = shifts.max() < 1e-4 * turns.max() * geometry.lengths.min()
        sizes, parts = (turns, motion[:, 3:]) if spins else (shifts, motion[:, :3])
        moving = np.flatnonzero(sizes > 0.05 * sizes.max()).tolist()
        names, axis = named("node", [geometry.nodes[node].name for node in moving]), "xyz"[abs(parts).max(0).argmax()]
        if spins:
            message = f"The frame is a mechanism: nothing resists the moment that turns {names} about {axis}."
        else:
            message = f"The frame is a mechanism: {names} can move freely, mostly along {axis}."
        advice = "Add a support or a brace, or fix a pinned end."
        if not spins and np.ptp(geometry.points[:, "xyz".index(axis)]) == 0 and axis != "z":
            advice = "If the frame is braced out of its plane, choose that plane. Otherwise add supports or braces."
        bars = np.flatnonzero(np.isin(geometry.ends, moving).any(1)).tolist()
        raise FrameError(f"{message} {advice}", "nodes", moving, bars, None if spins else motion[:, :3])
