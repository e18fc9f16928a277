"""A beam's bending about y, between its supports and sag rods, and the torque of loads that miss its shear center."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import pairwise
from math import cos, radians, sin
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.diagrams import Diagram
from checks.analysis.lateral_buckling import Restraint
from checks.analysis.loading import Effects
from checks.analysis.loads import Distributed, Load, Point, scaled
from checks.analysis.stiffness import Response, solve
from checks.codes.members.elastic_moment import diagram_factor, face_heights, may_buckle
from checks.structures.beams.model import Beam, Framing, Sideways
from materials.shapes.section import Section

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

_FACES = {"top": 1, "bottom": -1}


def skew_of(section: Section) -> float:
    """The moment about y, for each unit of that about x, which keeps the section from moving sideways."""
    return 0.0 if section.is_principal else section.Ixy / section.x.I


class Solved:
    """For each part of the loading, and last for the beam's own weight."""

    def __init__(self, framing: Framing, sideways: Sideways, section: Section) -> None:
        self.framing, self.sideways, self.section = framing, sideways, section
        loading, weight, slope = framing.loading, section.weight * framing.self_weight, radians(sideways.slope)
        own = Distributed("D", 0.0, framing.layout.length, weight, weight, "centroid")
        self.along_y: list[Sequence[Load]] = [*loading.parts.values(), [scaled(own, cos(slope))]]
        self.along_x: list[Sequence[Load]] = [loading.parts_across.get(part, []) for part in loading.parts]
        self.along_x.append([scaled(own, sin(slope))])

    def _bent(self, load_sets: Sequence[Sequence[Load]], on_rods: bool) -> Response:
        loading = self.framing.loading
        return solve(loading.layout_across if on_rods else loading.layout, load_sets, loading.cuts)

    @cached_property
    def by_own_loads(self) -> Response:
        """Of the loads along x alone. Deflection is positive toward +x, and reactions toward −x."""
        return self._bent(self.along_x, on_rods=True)

    @cached_property
    def bending(self) -> Response:
        """An unsymmetric section also moves sideways under its loads along y, and the rods resist that too."""
        if not (skew := skew_of(self.section)):
            return self.by_own_loads
        pairs = zip(self.along_x, self.along_y, strict=True)
        return self._bent([[*own, *(scaled(load, skew) for load in others)] for own, others in pairs], on_rods=True)

    @cached_property
    def reactions_across(self) -> Array:
        """By set of loads and node of the layout across, positive toward −x."""
        import numpy as np

        reactions, layout = self.bending.reactions.copy(), self.framing.layout
        if skew := skew_of(self.section):
            nodes = np.searchsorted(self.framing.loading.layout_across.nodes, layout.nodes)
            reactions[:, nodes] -= skew * self._bent(self.along_y, on_rods=False).reactions
        return reactions

    def offset(self, face: str | None) -> float:
        """Along x, from the shear center to where a load along y acts."""
        about, sideways = self.section.y, self.sideways
        if face == "centroid":
            return -self.section.shear_centre[0]
        if sideways.from_shear_center or (face or self.framing.load_position) == "shear_center":
            return sideways.offset
        return (about.c_positive - about.c_negative) / 2 - self.section.shear_centre[0] + sideways.offset

    def height(self, face: str | None, usual: str) -> float:
        """Along y, to where a load along x acts: from the shear center, or from a deck that takes it."""
        heights, face = face_heights(self.section), face or usual
        own = heights[0] if face == "centroid" else heights[_FACES[face]] if face in _FACES else 0.0
        own += self.framing.beyond_face * (face == "top")
        return own - heights[1] * (self.framing.loading.rods is None)

    @property
    def usual_faces(self) -> tuple[str, ...]:
        position = self.framing.load_position
        if position in ("toward", "away"):
            return ("top",) if self.framing.loading.rods is None else tuple(_FACES)
        return (position,)

    @cached_property
    def twisting(self) -> list[Response]:
        """The torques, clockwise, solved as if they were loads: once for each face that the loads may be on."""

        def torques(usual: str) -> Iterator[list[Load]]:
            for along_y, along_x in zip(self.along_y, self.along_x, strict=True):
                arms = [(load, self.offset(load.face)) for load in _forces(along_y)]
                arms += [(load, self.height(load.face, usual)) for load in _forces(along_x)]
                yield [scaled(load, arm) for load, arm in arms]

        if self.sideways.twist_held is None:
            return []
        return [self._bent(list(torques(usual)), on_rods=False) for usual in self.usual_faces]

    @cached_property
    def bays(self) -> list[float]:
        """The ends of the lengths that twist on their own."""
        return sorted({*self.framing.layout.nodes, *(self.sideways.twist_held or ())})

    def twist(self, twisting: Response) -> Diagram:
        """GJ times the angle of twist, in uniform torsion. Its slope is the torque."""
        held = sorted({*self.framing.layout.supports, *(self.sideways.twist_held or ())})
        return twisting.moment.plus(twisting.moment.chords(held), -1)


def _forces(loads: Sequence[Load]) -> list[Distributed | Point]:
    return [load for load in loads if isinstance(load, Distributed | Point)]


_solved = lru_cache(maxsize=4)(Solved)


def solved_sideways(beam: Beam) -> Solved | None:
    framing = beam.framing
    return _solved(framing, framing.sideways, beam.member.section) if framing.sideways else None


def factors_of(effects: Effects) -> Array:
    """On each set of loads of `Solved`, by arrangement."""
    import numpy as np

    return np.column_stack([effects.factors[:, :-1], effects.dead])


class SideEffects(NamedTuple):
    """By arrangement; and `torque` and `twist` also by piece."""

    moment: Diagram  # About y. It is positive where it compresses the +x side.
    shear: Diagram
    torque: Array  # The greatest in the piece's bay, since warping carries its stress along the bay.
    twist: Array  # In radians.


def side_effects(beam: Beam, effects: Effects) -> SideEffects | None:
    import numpy as np

    if not (solved := solved_sideways(beam)):
        return None
    factors, section, metal = factors_of(effects), beam.member.section, beam.member.metal
    moment = effects.response.moment.times(0.0)
    if beam.framing.bends_about_y and beam.framing.loading.rods is not None:
        moment = solved.bending.moment.combined(factors).times(-1).plus(effects.response.moment, skew_of(section))
    torque, twist = np.zeros((2, *moment.terms.shape[1:]))
    counts, held = np.diff(moment.cuts.searchsorted(solved.bays)), beam.framing.layout.supports
    for twisting in solved.twisting:
        angle = solved.twist(twisting).combined(factors)
        torque = np.maximum(torque, angle.derivative().greatest_between(solved.bays).repeat(counts, 1))
        twist = np.maximum(twist, angle.magnitudes / (metal.G * section.J))
    # Between two restraints, warping stiffens a bay as it would under a uniform angle.
    warping = metal.E * section.Cw / (metal.G * section.J)
    bays = pairwise(solved.bays)
    stiffening = [1 + 8 * warping / (end - start) ** 2 * (held[0] <= start < held[-1]) for start, end in bays]
    return SideEffects(moment, moment.derivative(), torque, twist / np.repeat(stiffening, counts))


def is_major_about_y(section: Section) -> bool:
    return section.is_principal and section.y.I > section.x.I * (1 + 1e-3)


def elastic_moments_about_y(beam: Beam, side: SideEffects) -> Array:
    """By arrangement, for a section that lies on its side. Only the supports keep it from buckling, up or down."""
    import numpy as np

    layout, section, peaks = beam.framing.layout, beam.member.section, side.moment.magnitudes.max(1)
    found = np.full(len(peaks), np.inf)
    if is_major_about_y(section) and may_buckle(section, "free" in layout.ends, "y"):
        x = np.unique(np.linspace(side.moment.cuts[:-1], side.moment.cuts[1:], 13).round(6))
        restraint = Restraint(
            (0.0, *layout.nodes[1:-1], x[-1]), layout.supports, layout.supports * (len(layout.supports) == 1)
        )
        member = replace(beam.member, load_position="toward", load_face=0)
        for row, moments in enumerate(side.moment.at(x)):
            if peaks[row] > 1e-9 * peaks.max():
                found[row] = peaks[row] * diagram_factor(member, x.tolist(), moments.tolist(), restraint, "y")
    return found
