"""Deflection and drift under service loads."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.frames.response import M_X
from checks.analysis.frames.runs import Run
from checks.codes.members.deflection import STIFFNESS
from checks.sheet import Sheet
from checks.structures.frames.direct import Analyses
from checks.structures.frames.lengths import Lengths

_STEEP = 0.87  # The sine of 60 degrees: a run that is steeper is a post.
_MOST_JOINTS = 24  # Of a run, between each two of which a span is tried.


class Movement(NamedTuple):
    id: str
    title: str
    where: str
    row: int
    Delta: float
    limit: float
    length: float = 0.0  # The L or h of the limit.
    group: int | None = None

    @property
    def ratio(self) -> float:
        return self.Delta / self.limit


class Deflections:
    def __init__(self, sheet: Sheet, analyses: Analyses, lengths: Lengths) -> None:
        self.frame, self.response, self.loading = analyses.frame, analyses.service, analyses.loading
        self.softening = self._softening(sheet, analyses)
        self.at_nodes = abs(self.response.movements[:, :3]).max(2) * self.softening
        frame, worst = self.frame, dict[str, Movement]()
        if frame.deflection_cap or any(group.deflection_limit for group in frame.groups):
            self.moved = self.response.displacements() * self.softening
        for each in (*self._cap(), *(each for run in lengths.runs for each in (*self._drift(run), *self._sags(run)))):
            if each.id not in worst or each.ratio > worst[each.id].ratio * (1 + 1e-9):
                worst[each.id] = each
        self.limited = list(worst.values())

    def _softening(self, sheet: Sheet, analyses: Analyses) -> float:
        """The greatest ratio of a gross moment of inertia to the effective one, where a flange buckles in service."""
        moments, greatest = self.response.forces()[M_X : M_X + 2], 1.0
        extremes = np.array([moments.max(2), moments.min(2)])
        for number, group in enumerate(self.frame.groups):
            own = extremes[..., analyses.group_of[self.loading.bar] == number]
            section, metal = group.member.section.principal, group.member.metal
            for plane, axis in enumerate("xy" if own.size else ""):
                for M in filter(None, (float(own[0, plane].max()), float(own[1, plane].min()))):
                    I_e = STIFFNESS.of(sheet).effective_inertia(Sheet(sheet.basis), section, metal, M, axis)
                    greatest = max(greatest, section.axis(axis).I / I_e)
        return greatest

    def _cap(self) -> Iterator[Movement]:
        if cap := self.frame.deflection_cap:
            sizes = np.linalg.norm(self.moved, axis=1)
            station, row = divmod(int(sizes.argmax()), sizes.shape[1])
            name = self.frame.geometry.bars[self.loading.bar[station]].name
            yield Movement("deflection.total", "Maximum displacement", name, row, float(sizes.max()), cap)

    def _drift(self, run: Run) -> Iterator[Movement]:
        """Of a post, between its ends and between its joints."""
        geometry, n = self.frame.geometry, self.frame.drift_limit
        for first, last in {(0, run.joints[-1]), *pairwise(run.joints)} if n else ():
            foot, top = run.nodes[first], run.nodes[last]
            h = abs(float(geometry.points[top, 2] - geometry.points[foot, 2]))
            if n and h > _STEEP * (run.x[last] - run.x[first]):
                sizes = np.hypot(*(self.response.movements[top, :2] - self.response.movements[foot, :2]))
                name, Delta = geometry.bars[run.bars[first]].name, float(sizes.max()) * self.softening
                yield Movement("deflection.drift", "Drift", name, int(sizes.argmax()), Delta, h / n, h)

    def _sags(self, run: Run) -> Iterator[Movement]:
        """Which joints carry a run and which load it depends on the loads, so a span is tried between every two."""
        frame, loading, geometry = self.frame, self.loading, self.frame.geometry
        groups = [
            number for number in {frame.group_of[bar] for bar in run.bars} if frame.groups[number].deflection_limit
        ]
        if not groups:
            return
        group = max(groups, key=lambda number: frame.groups[number].deflection_limit or 0)
        n, title = frame.groups[group].deflection_limit or 1, f"Group {frame.groups[group].name}"
        own = [np.arange(loading.first[bar], loading.first[bar + 1]) for bar in run.bars]
        stations = np.concatenate([each[::-1] if back else each for each, back in zip(own, run.backward, strict=True)])
        starts = np.cumsum([0, *map(len, own)]).tolist()
        bars, t, moved = loading.bar[stations], loading.t[stations], self.moved[stations]
        x = np.repeat(run.x[:-1], np.diff(starts))
        x += np.where(np.repeat(run.backward, np.diff(starts)), 1 - t, t) * loading.lengths[stations]
        along = geometry.axes[bars, 2][..., None]

        def movement(offsets: Array, at: slice, L: float) -> Movement:
            sizes = np.linalg.norm(offsets - along[at] * (offsets * along[at]).sum(1, keepdims=True), axis=1)
            station, row = divmod(int(sizes.argmax()), sizes.shape[1])
            name, key = geometry.bars[bars[at][station]].name, f"{frame.groups[group].name}.deflection"
            return Movement(key, title, name, row, float(sizes.max()), L / n, L, group)

        supports = [place for place in run.joints if geometry.nodes[run.nodes[place]].is_support]
        some = sorted({*run.joints[:: len(run.joints) // _MOST_JOINTS + 1], run.joints[-1], *supports[:_MOST_JOINTS]})
        pairs = {*combinations(some, 2), *pairwise(run.joints)}
        for first, last in sorted(pairs | set(pairwise(supports))):
            at, L = slice(starts[first], starts[last]), run.x[last] - run.x[first]
            a, b, share = moved[at][0], moved[at][-1], (x[at] - run.x[first])[:, None, None] / L
            yield movement(moved[at] - a - (b - a) * share, at, L)
            for is_end, end, tip, root in ((first == 0, 0, a, b), (last == len(run.bars), -1, b, a)):
                if is_end and not any(geometry.nodes[run.nodes[end]].held[2:3]):
                    # An end that moves more than the joint behind it overhangs, and takes twice its length.
                    overhangs = abs(tip) > abs(root)
                    yield movement(((tip - root) * overhangs)[None], slice(at.start, at.start + 1), 2 * L)
