"""The factor on each set of loads at which the frame buckles elastically by flexure, and its mode.

Lanczos's method runs for all the sets together. Its unknowns are the nodes' movements and each bar's own bowing.
"""

import numpy as np
from scipy.linalg import eigh_tridiagonal

from checks.analysis.frames import element
from checks.analysis.frames.element import TERMS
from checks.analysis.frames.model import Array
from checks.analysis.frames.response import N, Response, displaced

GREATEST_FACTOR = 1e4  # A frame that needs more than this is taken not to buckle.
_MOST_STEPS = 240
_RESIDUAL = 2e-3  # Of the eigenvalue. Its error is of the order of the square of this.
_ROUGH_RESIDUAL = 0.02  # Where a bound will do. The residual is then added.
_BATCH = 6000  # Bars times rows.


class _Problem:
    """For rows in which the same ties are taut."""

    def __init__(self, response: Response, rows: Array, among: Array = None) -> None:
        system = self.system = response.loading.system
        axial = system.axial * response.engaged[:, rows[0]]
        if system.geometry.ties.any() and system.mechanism(np.zeros((system.faint.size, 0)), axial) is not None:
            axial = np.maximum(axial, system.axial / 2)  # Of crossed ties that both hang loose, one acts.
        self.solve = system.factor(system.elastic, axial, system.torsional) or np.zeros_like
        loading, factors, tension = response.loading, response.factors[:, rows], response.axial[:, rows]
        self.residual, self.varying = _RESIDUAL, np.flatnonzero(abs(loading.varying).max((0, 1, 3)))
        if among is not None:  # A bound will do, so each bar has its greatest compression all along.
            tension = (tension + np.minimum.reduceat(loading.simple[N] @ factors, loading.first[:-1])).clip(max=0)
            tension[np.setdiff1d(np.arange(len(axial)), among)] = 0
            self.residual, self.varying = _ROUGH_RESIDUAL, self.varying[:0]
        # The axial force's work: its mean's by bar, slope and row; and that of what varies by bar, row and two slopes.
        self.mean = (tension * system.geometry.lengths[:, None])[:, None] * element.SLOPE_SQUARES[:, None]
        self.mean[system.geometry.ties, :TERMS] = 0
        self.work = (loading.varying[:, :, self.varying] @ factors).transpose(2, 3, 0, 1).copy()
        # From theta_1, theta_2, psi and the bowing, in which the stiffness is the unit matrix, to the slopes.
        self.slopes = np.zeros((2, len(axial), TERMS + 1, TERMS + 3))
        self.slopes[..., :TERMS, :2], self.slopes[..., TERMS, 2] = system.following, 1
        root = np.linalg.cholesky(system.bending[..., :TERMS, :TERMS])
        self.slopes[..., :TERMS, 3:] = np.linalg.inv(root).swapaxes(2, 3)
        self.nodal, self.bars, self.rows = len(system.free), len(axial), len(rows)

    def slopes_of(self, shape: Array) -> Array:
        ends = (self.system.free_strains @ shape[: self.nodal]).reshape(4, 2, self.bars, -1)[:3].transpose(1, 2, 0, 3)
        return self.slopes @ np.concatenate([ends, shape[self.nodal :].reshape(2, self.bars, TERMS, -1)], 2)

    def pushing(self, shape: Array) -> Array:
        """The forces that the compression exerts on the frame in that shape."""
        slopes = self.slopes_of(shape)
        pulling = self.mean * slopes
        pulling[:, self.varying] += (slopes[:, self.varying].transpose(1, 3, 0, 2).copy() @ self.work).transpose(
            2, 0, 3, 1
        )
        forces = self.slopes.swapaxes(2, 3) @ -pulling
        on_strains = np.zeros((4, 2, self.bars, self.rows))
        on_strains[:3] = forces[:, :, :3].transpose(2, 0, 1, 3)
        at_nodes = self.system.free_forces @ on_strains.reshape(-1, self.rows)
        return np.vstack([at_nodes, forces[:, :, 3:].reshape(-1, self.rows)])

    def yielding(self, forces: Array) -> Array:
        return np.vstack([self.solve(forces[: self.nodal]), forces[self.nodal :]])

    def greatest(self, shapes: list[Array] | None = None) -> tuple[Array, Array]:
        """One over each row's factor; and the last row's mode, as weights on the `shapes`, which it fills."""
        start = np.random.default_rng(0).normal(size=(self.nodal + 2 * self.bars * TERMS, 1)).repeat(self.rows, 1)
        forces, before = self.pushing(self.yielding(start)), 0.0
        diagonal: list[Array] = []
        beside: list[Array] = []
        while True:
            shape = self.yielding(forces)
            size = np.sqrt(np.einsum("ij,ij->j", shape, forces).clip(0))
            if diagonal and len(diagonal) % 6 == 0:
                found, weights = _ritz(np.array(diagonal), np.array(beside[1:]))
                residual = size * abs(weights[:, -1])
                is_known = residual <= self.residual * np.maximum(found, 1 / GREATEST_FACTOR)
                if is_known.all() or len(diagonal) >= _MOST_STEPS:
                    return found + residual * (residual > _RESIDUAL * found), weights[-1]
            scale = 1 / np.where(size > 1e-100, size, np.inf)
            shape, forces = shape * scale, forces * scale
            if shapes is not None:
                shapes.append(shape)
            pushed = self.pushing(shape)
            diagonal.append(np.einsum("ij,ij->j", shape, pushed))
            beside.append(size)
            forces, before = pushed - diagonal[-1] * forces - size * before, forces


def _ritz(diagonal: Array, beside: Array) -> tuple[Array, Array]:
    last = (len(diagonal) - 1,) * 2
    pairs = [
        eigh_tridiagonal(d, e, select="i", select_range=last, check_finite=False)
        for d, e in zip(diagonal.T, beside.T, strict=True)
    ]
    return np.array([value[0] for value, _ in pairs]), np.array([vector[:, 0] for _, vector in pairs])


def buckling_factors(response: Response, rows: Array, among: Array = None) -> Array:
    """At full stiffness, for the axial forces of each of those rows. Infinite where the frame does not buckle.

    With `among`, it is a lower bound for those bars' compression alone.
    """
    alike: dict[bytes, list[int]] = {}
    for place, row in enumerate(rows):
        alike.setdefault(response.engaged[:, row].tobytes(), []).append(place)
    found, step = np.zeros(len(rows)), max(1, _BATCH // len(response.axial))
    for places in alike.values():
        for at in range(0, len(places), step):
            found[places[at : at + step]] = _Problem(response, rows[places[at : at + step]], among).greatest()[0]
    return np.where(found > 1 / GREATEST_FACTOR, 1 / found.clip(1 / GREATEST_FACTOR), np.inf)


def buckling_mode(response: Response, row: int) -> Array:
    """By station and direction, with a greatest movement of 1."""
    problem, shapes = _Problem(response, np.array([row])), list[Array]()
    weights = problem.greatest(shapes)[1]
    shape = np.hstack(shapes) @ weights[:, None]
    amplitudes = problem.slopes_of(shape)[:, :, :TERMS].swapaxes(1, 2)
    moved = displaced(response.loading, problem.system.at_nodes(shape[: problem.nodal]), amplitudes)[..., 0]
    return moved / (abs(moved).max() or 1)
