"""First- and second-order analysis of many sets of loads at once, with ties that go slack."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from checks.analysis.frames import element
from checks.analysis.frames.element import BENT, SLOPES, TERMS
from checks.analysis.frames.loading import Loading
from checks.analysis.frames.matrix import Solver
from checks.analysis.frames.model import Array
from checks.analysis.frames.response import N, Response
from checks.analysis.frames.system import STRETCH, TWIST, UPPER

MOST_TRIALS = 80
SETTLED = 1e-4  # The change in the axial forces, over the greatest of them.
_BATCH = 2500  # Bars times rows: what stays in the processor's cache.
_SLACK = 1e-7  # The first share of its stiffness that steadies a slack tie, while the frame moves to take up another.


class Method(NamedTuple):
    second_order: bool = False
    stiffness: float = 1.0  # On every stiffness.
    load_factor: float = 1.0  # The loads are multiplied by it, and the results divided.
    softening: Callable[[Array], Array] | None = None  # From the compression, by bar and row, to a factor on bending.


def analyze(
    loading: Loading, factors: Array, method: Method, leans: Sequence[tuple[float, float]] = ((0.0, 0.0),)
) -> Response:
    """`factors` is by case and set of loads. The response has a row for each lean of each set, the leans together."""
    geometry, sets = loading.system.geometry, factors.shape[1]
    by_row, tilts = factors.repeat(len(leans), 1), np.tile(np.array(leans).T, sets)
    # A lean hardly changes the axial forces, so the leans share a factorization. But it decides which ties are taut.
    shared = 1 if geometry.ties.any() else len(leans)
    step = shared * max(1, _BATCH // len(geometry.bars))
    parts = [
        _Batch(loading, by_row[:, at : at + step : shared], tilts[:, at : at + step], method).solve()
        for at in range(0, by_row.shape[1], step)
    ]
    return Response(loading, by_row, tilts, *(np.concatenate(each, -1) for each in zip(*parts, strict=True)))


class _Batch:
    """Arrays end in an axis of sets of loads, or in that and one of leans."""

    def __init__(self, loading: Loading, factors: Array, leans: Array, method: Method) -> None:
        self.loading, self.method, self.system = loading, method, loading.system
        system, geometry, sets = self.system, self.system.geometry, factors.shape[1]
        self.factors = factors = factors * method.load_factor
        self.nodal, self.stretch = loading.nodal.reshape(-1, len(factors)) @ factors, loading.stretch @ factors
        self.fixing = loading.fixing @ factors
        self.varying = loading.varying @ factors if method.second_order else 0.0
        tilt = system.across[..., :2] * system.axes[:, 2, 2:]
        self.lean = (tilt @ leans).reshape(2, len(geometry.bars), sets, -1)  # Each chord's, by plane.
        self.tension = np.zeros(self.stretch.shape)  # What the equations were last written for.
        self.engaged = np.ones(self.stretch.shape)
        self.rest = self.stretch.copy()  # The stretch at which a bar has no force.
        self.moved = np.zeros((len(system.free), *self.lean.shape[2:]))
        self.stable, self.standing = np.ones(sets, bool), np.ones(sets, bool)
        self.loaded = np.zeros(sets, bool)  # Whether the axial forces act on the geometry.
        self.torsional = system.torsional * method.stiffness
        self._last: tuple[bytes, Solver | None] = (b"", None)
        if method.softening:
            self.least = np.minimum.reduceat(loading.simple[N] @ factors, loading.first[:-1])

    def _write_equations(self) -> Array:
        system, method = self.system, self.method
        self.scale = np.full(self.tension.shape, method.stiffness)
        if method.softening:
            self.scale *= method.softening(-(self.tension + self.least) * self.loaded)
        equations = self.equations = np.zeros((BENT + 1, BENT + 2, 2, *self.tension.shape))
        for i, row in enumerate(system.bending.transpose(2, 3, 0, 1)):
            np.multiply(row[i:, ..., None], self.scale, out=equations[i, i:BENT])
        equations[:BENT, -1] = self.fixing
        if self.loaded.any():
            work = self.varying * self.loaded
            mean = self.tension * self.loaded * system.geometry.lengths[:, None]
            for i, square in enumerate(element.SLOPE_SQUARES):
                work[i, i] += square * mean
            work[:TERMS, :TERMS, system.geometry.ties] = 0
            equations[:TERMS, :TERMS] += work[:TERMS, :TERMS, None]
            equations[SLOPES, BENT] += work[:, TERMS, None]
        stable = element.condense(equations).all((0, 1))
        self.ends = equations[TERMS:, TERMS:-1].copy()
        self.ends[UPPER[::-1]] = self.ends[UPPER]
        return stable

    def _solver(self, bending: Array, row: int) -> Solver | None:
        """Where slack ties leave the frame unstable, they keep the least stiffness that steadies it."""
        system, slack, stiffness = self.system, self.engaged[:, row] < 1, self.method.stiffness
        if not self.loaded[row] and self._last[0] == slack.tobytes() and not slack.any():
            return self._last[1]
        share = _SLACK
        while True:
            self.engaged[slack, row] = share
            solve = system.factor(bending, system.axial * stiffness * self.engaged[:, row], self.torsional, stiffness)
            share *= 4
            if solve or not slack.any() or share > 0.5:
                self._last = (b"" if self.loaded[row] else slack.tobytes()), solve
                return solve

    def _resisting(self, strains: Array) -> Array:
        """The forces that work on each strain."""
        turned = strains[:STRETCH].reshape(3, *self.lean.shape).copy()
        turned[2] += self.lean
        bending = np.einsum("ik...,k...j->i...j", self.ends, turned) + self.equations[TERMS:, -1, ..., None]
        axial = (self.system.axial * self.method.stiffness)[:, None] * self.engaged
        tension = axial[..., None] * (strains[STRETCH] - self.rest[..., None])
        torque = self.torsional[:, None, None] * strains[TWIST]
        return np.concatenate([bending.reshape(STRETCH, *tension.shape), [tension, torque]])

    def _strains(self) -> Array:
        sets, leans = self.moved.shape[1:]
        return (self.system.free_strains @ self.moved.reshape(-1, sets * leans)).reshape(8, -1, sets, leans)

    def _try(self, pending: Array) -> Array:
        """Solves with the present axial forces and ties, and says which sets are stable."""
        system, stable = self.system, self._write_equations()
        bending = np.moveaxis(self.ends[UPPER], -1, 0).copy()
        locked = self._resisting(np.zeros((8, *self.lean.shape[1:])))
        for row in np.flatnonzero(pending & stable).tolist():
            solve = self._solver(bending[row], row)
            stable[row] = solve is not None
            if solve:
                axial = system.axial * self.method.stiffness * self.engaged[:, row]
                locked[STRETCH, :, row] = -(axial * self.rest[:, row])[:, None]
                held = system.free_forces @ locked[:, :, row].reshape(-1, locked.shape[-1])
                self.moved[:, row] = solve(self.nodal[system.free, row, None] - held)
        return stable

    def _iterate(self) -> None:
        system, ties = self.system, self.system.geometry.ties[:, None]
        axial = (system.axial * self.method.stiffness)[:, None]
        pending, trials = np.ones(len(self.stable), bool), np.zeros(len(self.stable), int)
        while pending.any():
            stable = self._try(pending)
            stretch = self._strains()[STRETCH].mean(-1)
            force = axial * self.engaged * (stretch - self.rest)
            scale = abs(force).max(0) + 1e-3 * abs(self.nodal).max(0) + 1e-6 * abs(axial * self.stretch).max(0)
            was_slack, pull = self.engaged < 1, axial * (stretch - self.stretch)
            slack = ties & self.standing & np.where(was_slack, pull < 1e-9 * scale, pull < -1e-9 * scale)
            tension = np.where(slack, 0, np.where(was_slack, 0, force))
            settled = (slack == was_slack).all(0) & (abs(force * was_slack).max(0) <= 1e-8 * scale)
            acting = self.method.second_order & self.stable & self.standing
            settled &= ~acting | (self.loaded & (abs(tension - self.tension).max(0) <= SETTLED * scale))
            trials += 1
            failed = pending & (~stable | (~settled & (trials >= MOST_TRIALS)))
            pending &= ~settled | failed
            self.tension[:, pending] = tension[:, pending]
            self.engaged[:, pending] = ~slack[:, pending]
            self.rest[:, pending] = np.where(slack, stretch, self.stretch)[:, pending]
            # The axial forces act once the ties have settled: before that, they may be far from the true ones.
            self.loaded |= (
                pending & acting & (slack == was_slack).all(0) & (abs(force * was_slack).max(0) <= 1e-4 * scale)
            )
            pending &= ~failed | self.standing
            self.standing &= ~failed | self.loaded
            self.stable &= ~failed
            self.loaded &= ~failed
            trials[failed], self.engaged[:, failed], self.rest[:, failed] = 0, 1, self.stretch[:, failed]

    def solve(self) -> list[Array]:
        """The fields of a `Response`, from `movements` on."""
        self._iterate()
        system, geometry, method = self.system, self.system.geometry, self.method
        strains, slack = self._strains(), self.engaged < 1
        engaged = np.where(slack, 0.5 * (self.engaged > _SLACK), 1)  # Of crossed ties that both hang loose, one acts.
        self.engaged[slack] = 0
        resisting = self._resisting(strains)
        ends = strains[:STRETCH].reshape(3, *self.lean.shape)
        ends[2] += self.lean
        unknowns = element.amplitudes(self.equations, ends)[:BENT].transpose(1, 2, 0, 3, 4)
        bending = (system.bending @ unknowns.reshape(*unknowns.shape[:3], -1)).reshape(unknowns.shape)
        bending = bending * self.scale[:, None, :, None] + self.fixing.transpose(1, 2, 0, 3)[..., None]
        movements, rows = system.at_nodes(self.moved), self.lean[0, 0].size
        reactions = (system.strains.T @ resisting.reshape(-1, rows)).reshape(movements.shape)
        reactions -= self.nodal.reshape(*movements.shape[:-1], 1)
        reactions *= (geometry.held | (geometry.springs > 0))[..., None, None]
        amplitudes = unknowns[:, :, :TERMS].swapaxes(1, 2)
        found = [movements, reactions, bending.swapaxes(1, 2), amplitudes, resisting[STRETCH], resisting[TWIST]]
        flags = (each.repeat(self.lean.shape[-1], -1) for each in (engaged, self.stable, self.standing))
        return [*(each.reshape(*each.shape[:-2], rows) / method.load_factor for each in found), *flags]
