"""What an analysis found. Arrays end in an axis of rows: one for each set of loads in each lean of the frame."""

from dataclasses import dataclass

import numpy as np

from checks.analysis.frames.loading import Loading
from checks.analysis.frames.model import Array

N, M_X, M_Y, V_Y, V_X, T = range(6)


def displaced(loading: Loading, movements: Array, amplitudes: Array) -> Array:
    """By station, direction and row."""
    system, t = loading.system, loading.t[:, None, None]
    ends = system.geometry.ends[loading.bar]
    moved = movements[ends[:, 0], :3] * (1 - t) + movements[ends[:, 1], :3] * t
    for plane, own in enumerate(amplitudes):
        bow = loading.bows @ own.reshape(-1, own.shape[-1])
        moved += system.across[plane, loading.bar, :, None] * bow[:, None]
    return moved


@dataclass(frozen=True, eq=False)
class Response:
    loading: Loading
    factors: Array  # By case.
    leans: Array  # Along x and y, per height.
    movements: Array  # By node and freedom.
    reactions: Array  # By node and freedom: what the supports put on the frame.
    bending: Array  # By plane, unknown and bar: the forces that work on the unknowns.
    amplitudes: Array  # By plane, amplitude and bar.
    axial: Array  # By bar: the mean tension.
    torque: Array  # By bar.
    engaged: Array  # By bar: the share of its axial stiffness that resists a further movement.
    stable: Array  # Where it is not, the row holds first-order forces.
    standing: Array  # False where slack ties leave a mechanism. The row then has its ties acting as struts.

    def forces(self, stations: Array = slice(None)) -> Array:
        """On the principal axes: N, M_x, M_y, V_y, V_x and T, by station.

        Tension is positive. A positive moment compresses the + side, and each shear is the rate of its moment.
        """
        loading, bar = self.loading, self.loading.bar[stations]
        forces = np.empty((6, len(bar), len(self.stable)))
        np.matmul(loading.simple[:, stations], self.factors, out=forces[:T])
        forces[N] += self.axial[bar]
        forces[T] = self.torque[bar]
        moments, shears = loading.moments[stations], loading.shears[stations]
        for plane, own in enumerate(self.bending):
            forces[M_X + plane] += moments @ own.reshape(-1, own.shape[-1])
            forces[V_Y + plane] += shears @ own.reshape(-1, own.shape[-1])
        return forces

    def as_drawn(self, forces: Array, stations: Array = slice(None)) -> Array:
        """Those forces about the section's own x and y."""
        angle = np.radians(self.loading.system.turned_by[self.loading.bar[stations]])[:, None]
        if not angle.any():
            return forces
        cos, sin, turned = np.cos(angle), np.sin(angle), forces.copy()
        for major, minor in ((M_X, M_Y), (V_Y, V_X)):
            turned[major] = cos * forces[major] + sin * forces[minor]
            turned[minor] = cos * forces[minor] - sin * forces[major]
        return turned

    def displacements(self, rows: Array = slice(None)) -> Array:
        """By station and direction."""
        return displaced(self.loading, self.movements[..., rows], self.amplitudes[..., rows])

    @property
    def applied(self) -> Array:
        """The sum of the loads, by direction."""
        return self.loading.nodal[:, :3].sum(0) @ self.factors


def with_peaks(forces: Array, x: Array, bar: Array) -> Array:
    """Where a moment peaks between two stations, the nearer one takes the peak. It works in place."""
    step = (np.diff(x) * (np.diff(bar) == 0))[:, None]
    for M, V in ((forces[M_X], forces[V_Y]), (forces[M_Y], forces[V_X])):
        at, row = ((V[:-1] * V[1:] < 0) & (step > 0)).nonzero()
        share = V[at, row] / (V[at, row] - V[at + 1, row])
        nearer = at + (share > 0.5)
        peak = M[nearer, row] + V[nearer, row] * (share - (share > 0.5)) * step[at, 0] / 2
        M[nearer, row] = np.where(abs(peak) > abs(M[nearer, row]), peak, M[nearer, row])
    return forces
