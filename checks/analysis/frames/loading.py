"""Each load case, as it acts on bars that rest simply on their nodes; and the stations at which forces are found."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from checks.analysis.frames import element
from checks.analysis.frames.element import BENT, GAUSS, TERMS, WEIGHTS
from checks.analysis.frames.model import Array, LineLoad, Load, NodeLoad, PointLoad
from checks.analysis.frames.system import System

INTERVALS = 12  # Between a bar's even stations.
_AT_AN_END = 1e-6  # Of the length.
_FACTORIALS = np.array([1.0, 1.0, 2.0, 6.0])


def _summed(index: Array, count: int, values: Array) -> Array:
    """Adds up the rows of `values` that share an index."""
    adder = sparse.csr_array((np.ones(len(index)), (index, np.arange(len(index)))), shape=(count, len(index)))
    return (adder @ values.reshape(len(index), int(np.prod(values.shape[1:])))).reshape(count, *values.shape[1:])


class Loading:
    """Arrays end in an axis of cases.

    A load on a bar is a sum of terms, each of which adds `size * (t - start)**order / order!` to the moment beyond its
    start, where t is the share of the length.
    """

    def __init__(self, system: System, loads: Sequence[Load], cases: Sequence[str]) -> None:
        self.system, self.cases = system, cases
        geometry = system.geometry
        self.nodal = np.zeros((len(geometry.nodes), 6, len(cases)))
        self.stretch = np.zeros((len(geometry.bars), len(cases)))
        terms = np.array(self._terms(loads)).reshape(-1, 8)
        case, bar, order = terms[:, :3].T.astype(int)
        start, size = terms[:, 3], terms[:, 4:5] * terms[:, 5:]
        at_end = (1 - start) ** order / _FACTORIALS[order]
        whole = (1 - start) ** (order - 1) / _FACTORIALS[order - 1]
        for end, share in enumerate((at_end, whole - at_end)):
            forces = size * (share / geometry.lengths[bar])[:, None]
            np.add.at(self.nodal, (geometry.ends[bar, end][:, None], np.arange(3), case[:, None]), forces)
        bent = ~geometry.ties[bar]  # A tie only hands its weight to its ends.
        self._case, self._bar, self._order, self._start, self._at_end = (
            each[bent] for each in (case, bar, order, start, at_end)
        )
        self._size = np.einsum("nij,nj->ni", system.axes[self._bar][:, [1, 0, 2]], size[bent])  # Planes, then along.
        self._integrate()
        self._place_stations()

    def _terms(self, loads: Sequence[Load]) -> list[tuple[float, ...]]:
        lengths, numbers = self.system.geometry.lengths.tolist(), {case: n for n, case in enumerate(self.cases)}
        terms: list[tuple[float, ...]] = []
        for load in loads:
            case = numbers[load.case]
            if isinstance(load, NodeLoad):
                self.nodal[load.node, :, case] += load.forces
                continue
            L = lengths[load.bar]
            if isinstance(load, LineLoad):
                start, end = load.start / L, load.end / L
                rate = (load.w2 - load.w1) / (end - start)
                parts = (2, start, load.w1), (3, start, rate), (2, end, -load.w2), (3, end, -rate)
                terms += [(case, load.bar, n, t, w * L * L, *load.direction) for n, t, w in parts if w and t < 1]
            elif not isinstance(load, PointLoad):
                self.stretch[load.bar, case] += load.strain * L
            elif _AT_AN_END < load.at / L < 1 - _AT_AN_END:
                terms.append((case, load.bar, 1, load.at / L, load.P * L, *load.direction))
            else:
                node = self.system.geometry.ends[load.bar, round(load.at / L)]
                self.nodal[node, :3, case] += np.multiply(load.P, load.direction)
        return terms

    def _by_bar(self, values: Array) -> Array:
        bars, cases = self.stretch.shape
        return _summed(self._bar * cases + self._case, bars * cases, values).reshape(bars, cases, *values.shape[1:])

    def _integrate(self) -> None:
        """Finds the forces that hold each bar's unknowns at zero, and the work of the axial force that varies."""
        system, L = self.system, self.system.geometry.lengths[self._bar, None]
        forms, form = np.unique(self._start + 1j * self._order, return_inverse=True)
        start, order = forms.real[:, None], forms.imag.astype(int)[:, None]
        beyond, dt = (1 - start) * GAUSS, (1 - start) * WEIGHTS
        t, at_end = start + beyond, (1 - start) ** order / _FACTORIALS[order]
        moment, shear = (dt * beyond**n / _FACTORIALS[n] for n in (order, order - 1))
        bent = np.einsum("ng,ngk->nk", moment, element.moment_shapes(t)) - at_end * element.IN_BENDING[-1]
        sheared = np.einsum("ng,ngk->nk", shear, element.shear_shapes(t)) - at_end * element.IN_SHEAR[-1]
        flexible = (L / system.EI.T[self._bar])[..., None] * bent[form, None]
        flexible += (1 / (L * system.GA.T[self._bar]))[..., None] * sheared[form, None]
        free = self._by_bar(self._size[:, :2, None] * flexible).transpose(2, 0, 3, 1)
        self.fixing = -(system.bending @ free).transpose(2, 0, 1, 3)  # By unknown, plane and bar.
        slopes = element.slope_shapes(t)
        work = (
            at_end[..., None] * np.diag(element.SLOPE_SQUARES) - (slopes.transpose(0, 2, 1) * shear[:, None]) @ slopes
        )
        self.varying = np.ascontiguousarray(self._by_bar(self._size[:, 2:, None] * work[form]).transpose(2, 3, 0, 1))

    def _place_stations(self) -> None:
        """Even ones, and one wherever a load starts or ends. A point load has one on each side."""
        bars, cases = self.stretch.shape
        even = np.linspace(0, 1, INTERVALS + 1)
        points, ones = self._order == 1, np.ones(bars * len(even))
        places = np.hstack(
            [
                [np.arange(bars).repeat(len(even)), np.tile(even, bars), ones],
                [self._bar, self._start, np.ones(len(points))],
                [self._bar[points], self._start[points], np.zeros(points.sum())],
            ]
        )
        keys = np.unique((places[0] * 2**32 + np.rint(places[1] * 2**30) * 2 + places[2]).astype(np.int64))
        self.bar, self.t, after = keys >> 32, (keys % 2**32 >> 1) / 2**30, keys % 2
        self.first = self.bar.searchsorted(np.arange(bars + 1))  # Each bar's first station, and one past the last.
        counts = np.diff(self.first)[self._bar]
        term = np.arange(len(counts)).repeat(counts)
        station = np.arange(len(term)) + (self.first[self._bar] - counts.cumsum() + counts)[term]
        t, order, at_end, size = self.t[station], self._order[term], self._at_end[term], self._size[term]
        beyond = t - self._start[term]
        is_past = beyond > np.where(after[station], -1e-9, 1e-9)
        moment = is_past * beyond**order / _FACTORIALS[order] - at_end * t
        shear = (is_past * beyond ** (order - 1) / _FACTORIALS[order - 1] - at_end) / self.lengths[station]
        forces = np.hstack([-size[:, 2:] * shear[:, None], size[:, :2] * moment[:, None], size[:, :2] * shear[:, None]])
        summed = _summed(station * cases + self._case[term], len(self.t) * cases, forces)
        self.simple = np.ascontiguousarray(summed.reshape(-1, cases, 5).transpose(2, 0, 1))  # N, M_x, M_y, V_y, V_x.

    @cached_property
    def lengths(self) -> Array:
        """Of each station's bar."""
        return self.system.geometry.lengths[self.bar]

    def _spread(self, shapes: Array) -> Array:
        """The matrix from each bar's unknowns, or their forces, to its stations."""
        bars, count = len(self.stretch), shapes.shape[1]
        columns = (np.arange(count) * bars + self.bar[:, None]).ravel()
        return sparse.csr_array(
            (shapes.ravel(), columns, np.arange(len(self.t) + 1) * count), (len(self.t), count * bars)
        )

    @cached_property
    def moments(self) -> Array:
        return self._spread(element.moment_shapes(self.t))

    @cached_property
    def shears(self) -> Array:
        return self._spread(element.shear_shapes(self.t) / self.lengths[:, None])

    @cached_property
    def bows(self) -> Array:
        """From the amplitudes to the distance from the chord."""
        shapes = element.moment_shapes(self.t)[:, : BENT - 2] * element.SLOPE_SQUARES[:TERMS]
        return self._spread(-shapes * self.lengths[:, None])
