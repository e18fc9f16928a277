"""The elastic lateral buckling of the whole beam, and the moment at which it limits each unbraced segment.

A segment takes the beam's factor if it moves in the buckled shape. The rest of the beam is then analyzed without the
loads of those segments, so that a weak span does not set the strength of a well-braced one.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING

from checks.analysis.lateral_buckling import BucklingModel, Flange, Restraint, Work
from checks.analysis.loading import Effects
from checks.analysis.loads import Distributed, Point
from checks.codes.members.bending import bending_of
from checks.codes.members.elastic_moment import face_heights, may_buckle, rigidities
from checks.structures.beams.gradients import greatest_moments, moment_noise
from checks.structures.beams.load_heights import position_of
from checks.structures.beams.model import Beam

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

TAKES_PART = 0.4  # A segment that moves this much, beside the one that moves most, buckles with it.
ROUNDS = 3  # Of analysis for one arrangement. The last gives its factor to every segment that is left.
WELDED = 2.0  # About how much nearer to its strength the same stress is in welded metal. It only ranks segments.


def is_analyzed(beam: Beam) -> bool:
    segments = [each for each in beam.framing.segments if each.L_b]
    layout = beam.framing.layout
    needs_it = "free" in layout.ends or bool(layout.hinges) or beam.framing.braces_others
    return bool(segments) and may_buckle(beam.member.section, needs_it)


def _arm(beam: Beam, heights: dict[int, float], face: str | None, sense: int) -> float:
    """Of a load that acts down (1) or up (-1). It is positive if the load points toward the shear center."""
    position, side = position_of(beam, face, sense)
    return {"toward": abs(heights[side]), "away": sense * heights[side]}.get(position, 0.0)


class _Analysis:
    def __init__(self, beam: Beam, effects: Effects) -> None:
        import numpy as np

        framing, section = beam.framing, beam.member.section
        layout, heights = framing.layout, face_heights(section)
        self.beam, self.effects, self.heights = beam, effects, heights
        flanges = Flange(heights[1], framing.top_braces), Flange(heights[-1], framing.bottom_braces)
        is_cantilever = len(layout.spans) == 1 and layout.is_cantilever(0)
        built_in = layout.supports if is_cantilever else ()
        restraint = Restraint(layout.nodes, layout.supports, built_in, flanges, layout.hinges)
        stiffness = rigidities(section, beam.member.metal.E, held_sideways=any(each.braces != () for each in flanges))
        forces = sorted({load.at for load in framing.loading.loads if isinstance(load, Point)})
        self.model = BucklingModel(stiffness, restraint, effects.response.moment.cuts.tolist(), forces)
        self.moments, self.tipping = effects.response.moment.at(self.model.x), self._tipping()
        starts, ends, senses, L_b = np.array([(s.start, s.end, s.sense, s.L_b) for s in framing.segments]).T
        self.covers = (starts[:, None] <= self.model.x) & (self.model.x <= ends[:, None])  # By segment and station.
        self.overlaps = (starts[:, None] < ends) & (starts < ends[:, None])
        self.twins = (starts[:, None] == starts) & (ends[:, None] == ends) & (L_b[:, None] == L_b)
        self.is_top, self.is_unbraced = senses > 0, L_b > 0

    def _tipping(self) -> Array:
        """By arrangement and station. Each load acts at its own height, and the beam's weight at its centroid."""
        import numpy as np

        x, dx, parts = self.model.x, self.model.dx, self.beam.framing.loading.parts
        arms = self.heights | {1: self.heights[1] + self.beam.framing.beyond_face}
        as_entered, reversed_ = np.zeros((2, len(parts), len(x)))
        for number, loads in enumerate(parts.values()):
            for load in (load for load in loads if isinstance(load, Distributed | Point)):
                if isinstance(load, Distributed):
                    force = np.interp(x, (load.start, load.end), (load.w_start, load.w_end), 0, 0) * dx
                else:
                    force = load.P * ((x == load.at) & (dx == 0))
                down, up = (_arm(self.beam, arms, load.face, sense) for sense in (1, -1))
                as_entered[number] += abs(force) * np.where(force > 0, down, up)
                reversed_[number] += abs(force) * np.where(force > 0, up, down)
        factors = self.effects.factors[:, :-1]
        tipping: Array = factors.clip(0) @ as_entered + (-factors).clip(0) @ reversed_
        return tipping + np.outer(self.effects.factors[:, -1], self.heights[0] * dx)

    def _movements(self, work: Work, factor: float) -> Array:
        """Of each segment's flange in the buckled shape. A flange that only twists counts for a little."""
        import numpy as np

        u, phi = self.model.shape(work, factor)
        twist = abs(phi) * (self.heights[1] - self.heights[-1]) / 4
        top, bottom = (abs(u + self.heights[sense] * phi) + twist for sense in (1, -1))
        own = (np.where(self.is_top[:, None], top, bottom) * self.covers).max(1)
        shared: Array = (own * self.twins).max(1)
        return shared

    def rounds(self, row: int, stresses: Array, above: float) -> Iterator[tuple[Array, float]]:
        """The segments that buckle, with their factor, until the most stressed has. Nothing if it is `above` that."""
        loads, left, factor = (self.moments[row], self.tipping[row]), stresses > 0, 0.0
        work, most_stressed = self.model.work(*loads), (stresses * self.is_unbraced).argmax()
        if self.model.is_stable(work, above):
            return
        for remaining in reversed(range(ROUNDS)):
            if (own := self.model.factor(work)) == inf:
                return
            movements, factor = self._movements(work, own) * left, max(factor, own)
            buckled = left & (movements >= TAKES_PART * movements.max()) if remaining else left
            yield buckled, factor
            left = left & self.is_unbraced & ~self.overlaps[buckled].any(0)
            if not (left.any() if self.beam.framing.sideways else left[most_stressed]):
                return
            kept = ~self.covers[buckled].any(0)
            loads = loads[0] * kept, loads[1] * kept
            work = self.model.work(*loads)


def elastic_moments(beam: Beam, effects: Effects, whole: Effects | None = None) -> Array:
    """By segment and arrangement. It is infinite where the analysis sets no limit that can govern a combination.

    Where the beam braces other pieces, `whole` holds their moments with its own, and those are what buckle it.
    """
    import numpy as np

    segments = beam.framing.segments
    found = np.full((len(segments), len(effects.axial)), inf)
    if not is_analyzed(beam):
        return found
    analysis, peaks = _Analysis(beam, whole or effects), greatest_moments(beam, effects)[0]
    weights = [(WELDED if s.welded else 1) / bending_of(beam.member.section, "x", s.sense).S_c for s in segments]
    stresses = (peaks * (peaks > moment_noise(beam, effects))).T * weights
    greatest = (stresses * analysis.is_unbraced).max(1)
    for rows in effects.by_combination.values():
        known: list[tuple[float, float, float]] = []
        for row in sorted((row for row in rows if stresses[row].any()), key=lambda row: -greatest[row]):
            # An arrangement cannot govern if another has as much stress and axial force, and buckles sooner.
            P = effects.axial[row]
            above = min((f for stress, P_f, f in known if stress >= greatest[row] and P_f == P), default=inf)
            above = inf if beam.framing.sideways else above  # It may have more torque, or more moment about y.
            for buckled, factor in analysis.rounds(row, stresses[row], above * 1.001):
                found[buckled, row] = factor * peaks[buckled, row]
                known.append((stresses[row, buckled].max(), P, factor))
    return found
