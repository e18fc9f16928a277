"""Unbraced lengths. A node braces a member only as far as something holds it."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.frames.runs import Run, find_runs, forks, twist_flexibility
from checks.codes.members.member import CANTILEVER_K
from checks.structures.frames.direct import Analyses

NEAR_AN_END = 0.05  # Of the length: a weld so near a support does not weaken the member against buckling.
# A joint holds a member against twist if it yields by less than this share of the member's own twist between joints.
_HELD = {True: 0.7, False: 0.25}  # By whether the section is stiff in twist, which makes the length matter less.
_LONGEST = 20  # Times the true length, for a member that nothing keeps from spinning.


class Segment(NamedTuple):
    """A part of a run between the places that hold it against twist, or the run's ends."""

    run: Run
    first: int
    last: int
    L_b: float
    L_z: float
    has_gradient: bool  # Its moment diagram may earn it a C_b.
    tip: int | None  # The place of an end that is free to twist.
    built_in: bool  # It is a cantilever from a fixed support.
    behind: int | None = None  # The place at which an overhang's back span ends.

    @property
    def with_back_span(self) -> "Segment":
        if self.behind is None:
            return self
        return self._replace(first=min(self.first, self.behind), last=max(self.last, self.behind))

    @property
    def bars(self) -> list[int]:
        return self.run.bars[self.first : self.last]

    @property
    def length(self) -> float:
        return self.run.x[self.last] - self.run.x[self.first]


class Lengths:
    """Arrays are by bar. In flexural buckling, a length lies between `between_joints` and `between_supports`."""

    def __init__(self, analyses: Analyses) -> None:
        self.frame, self.system = frame, system = analyses.frame, analyses.system
        geometry = frame.geometry
        self.runs = [run for run in find_runs(geometry) if not geometry.bars[run.bars[0]].tie]
        self.between_joints, self.between_supports = geometry.lengths.copy(), np.tile(geometry.lengths, (2, 1))
        self.meeting = np.bincount(geometry.ends.ravel())
        self.is_tip = (self.meeting == 1) & ~np.array([node.is_support for node in geometry.nodes])  # By node.
        self.is_cantilever = np.zeros(len(geometry.bars), bool)
        for run in self.runs:
            self._column_lengths(run)
        members = [frame.groups[group].member for group in frame.group_of]
        self._sections = [member.section for member in members]
        self._GJ = (system.torsional * geometry.lengths).tolist()
        self._EC_w = [member.metal.E * member.section.Cw for member in members]
        self._rigidity = [self._twisting(bar, L) for bar, L in enumerate(self.between_joints.tolist())]
        self._forks = forks(system, self.runs).tolist()
        twists = twist_flexibility(system, self.runs, np.array(self._rigidity))
        self.segments = [each for pair in zip(self.runs, twists, strict=True) for each in self._segments(*pair)]
        self.segment_of = np.zeros(len(geometry.bars), int)
        for number, segment in enumerate(self.segments):
            self.segment_of[segment.bars] = number

    def _twisting(self, bar: int, length: float) -> float:
        return float(self._GJ[bar] + pi**2 * self._EC_w[bar] / length**2)

    def _column_lengths(self, run: Run) -> None:
        geometry, last = self.frame.geometry, len(run.bars)
        for first, end in pairwise(run.joints):
            bars = run.bars[first:end]
            self.between_joints[bars] = self.between_supports[:, bars] = run.x[end] - run.x[first]
            self.is_cantilever[bars] = self.is_tip[[run.nodes[first], run.nodes[end]]].any()
        if last == 1:
            return
        supports = [place for place in run.joints[1:-1] if any(geometry.nodes[run.nodes[place]].held[:3])]
        free = ~geometry.held[[run.nodes[place] for place in supports], :3]
        for place, bar in enumerate(run.bars):
            for plane, loose in enumerate(self.system.across[:, bar] ** 2 @ free.T):
                held = [0, *(at for at, share in zip(supports, loose.tolist(), strict=True) if share < 0.01), last]
                first, end = held[bisect_right(held, place) - 1], held[bisect_left(held, place + 1)]
                self.between_supports[plane, bar] = run.x[end] - run.x[first]

    def as_columns(self, compression: Array, factors: Array, bars: Array) -> Array:
        """By plane, bar and row. The frame's buckling load says how much the joints along a member hold it."""
        with np.errstate(divide="ignore", invalid="ignore"):
            buckling = pi * np.sqrt(self.system.EI[:, bars, None] / (np.minimum(factors, 1e4) * compression))
        return buckling.clip(self.between_joints[bars, None], self.between_supports[:, bars, None])

    def _segments(self, run: Run, by_end: Array) -> list[Segment]:
        twist = [pair[::-1] if back else pair for pair, back in zip(by_end.tolist(), run.backward, strict=True)]
        held = [0]
        for before, place, after in zip(run.joints, run.joints[1:], run.joints[2:], strict=False):
            sides = (place - 1, run.x[place] - run.x[before], 1), (place, run.x[after] - run.x[place], 0)
            if all(twist[at][end] <= self._tolerance(run.bars[at], L) for at, L, end in sides):
                held.append(place)
        segments = [self._segment(run, twist, *ends) for ends in pairwise([*held, len(run.bars)])]
        for own, beside, end in ((0, 1, 0), (-1, -2, len(run.bars))) if len(segments) > 1 else ():
            overhang, span = segments[own], segments[beside]
            if overhang.tip == end and span.has_gradient and self._is_one_member(overhang.bars + span.bars):
                segments[own] = overhang._replace(behind=span.first if end else span.last)
        return segments

    def _is_one_member(self, bars: list[int]) -> bool:
        geometry = self.frame.geometry
        is_straight = abs(np.einsum("mij,ij->mi", self.system.axes[bars], self.system.axes[bars[0]])).min() > 0.9999
        hinges = np.bincount(geometry.ends[bars].ravel())[geometry.ends[bars][geometry.pinned[bars]]] > 1
        return bool(is_straight and not hinges.any() and len({self.frame.group_of[bar] for bar in bars}) == 1)

    def _tolerance(self, bar: int, length: float) -> float:
        return _HELD[self._sections[bar].is_stiff_in_twist] * length**2 / (8 * self._twisting(bar, length))

    def _segment(self, run: Run, twist: list[list[float]], first: int, last: int) -> Segment:
        """Under a unit torque per length, a length L between two forks twists by L²/8GJ. That gives the effective L."""
        length, bars = run.x[last] - run.x[first], run.bars[first:last]
        slack = []  # At each end: its flexibility, over the most that counts as held.
        for place, at, end in ((first, first, 0), (last, last - 1, 1)):
            bar, L = run.bars[at], run.x[at + 1] - run.x[at]
            torque = L / 2 + self._rigidity[bar] * (twist[at][1 - end] - twist[at][end]) / L
            if 0 < place < len(run.bars) or self._forks[bar][end != run.backward[at]]:
                slack.append(0.0)
            else:
                slack.append(twist[at][end] / max(torque, 1e-9 * L) * length / 2 / self._tolerance(bar, length))
        is_held = max(slack) <= 1
        base, effective = min(twist[first][0], twist[last - 1][1]) * is_held, 0.0
        for at in range(first, last):
            (a, b), L, GJ = twist[at], run.x[at + 1] - run.x[at], self._rigidity[run.bars[at]]
            x = min(max(L / 2 + GJ * (b - a) / L, 0), L)
            effective = max(effective, sqrt(8 * GJ * max(a + (b - a) * x / L + x * (L - x) / (2 * GJ) - base, 0)))
        longest = float(self.between_joints[bars].max())
        if is_held:
            is_whole = effective > 0.85 * length or longest > 0.85 * length
            L_b = length if is_whole else max(effective, longest)
            return Segment(run, first, last, L_b, L_b, is_whole, None, False)
        L_b = min(max(effective, longest), _LONGEST * length)
        tip, root = (first, last) if slack[0] > slack[1] else (last, first)
        if max(slack) < 20 or min(slack) > 20:
            return Segment(run, first, last, L_b, L_b, False, None, False)
        at, end = (first, 0) if root == first else (last - 1, 1)
        is_fixed = all(self.frame.geometry.nodes[run.nodes[root]].held)
        is_fixed &= not self.frame.geometry.pinned[run.bars[at], int(end != run.backward[at])]
        if not self._is_one_member(bars):
            return Segment(run, first, last, L_b, _LONGEST * length, False, tip, False)
        if is_fixed:
            return Segment(run, first, last, length, CANTILEVER_K * length, False, tip, True)
        # As in a beam, a cantilever takes its own length, and an analysis finds what its free tip costs. It is longer
        # only as far as its root yields. A root that can warp adds nothing to its strength as a column in twist.
        return Segment(run, first, last, max(L_b / 2, length), _LONGEST * length, False, tip, False)
