"""Where each load acts on the section, and so where the standard takes the load of each unbraced segment to act."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checks.analysis.loading import Effects
from checks.analysis.loads import Distributed, Point
from checks.structures.beams.gradients import NOISE, greatest_within, piece_ranges
from checks.structures.beams.model import Beam

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

FACES = {"top": 1, "bottom": -1}
Position = tuple[str, int]  # A member's `load_position` and `load_face`.


def position_of(beam: Beam, face: str | None, sense: int) -> Position:
    """Of a load that acts down (1) or up (-1), on its own `face` or else where the beam's loads act."""
    chosen = face or beam.framing.load_position
    if side := FACES.get(chosen):
        return "toward" if sense == side else "away", side
    return chosen, {"toward": 1, "shear_center": 0, "away": -1}[chosen] * sense


def positions_by_severity(beam: Beam) -> list[Position]:
    """The mildest first."""
    far = 1 if beam.member.section.shear_centre[1] <= 0 else -1  # The face that is farther from the shear center.
    return [("none", 0), ("away", far), ("away", -far), ("shear_center", 0), ("toward", -far), ("toward", far)]


def _loads_by_face(beam: Beam, effects: Effects) -> dict[str | None, Array]:
    """By arrangement and cut: the load just after each cut, the load just before it, and the force on it."""
    import numpy as np

    cuts, loading = effects.response.deflection.cuts, beam.framing.loading
    found: dict[str | None, Array] = {}
    for number, loads in enumerate(loading.parts.values()):
        for load in (load for load in loads if isinstance(load, Distributed | Point)):
            own = found.setdefault(load.face, np.zeros((3, len(loading.parts), len(cuts))))[:, number]
            if isinstance(load, Point):
                own[2] += load.P * (cuts == load.at)
            else:
                whole = np.interp(cuts, (load.start, load.end), (load.w_start, load.w_end), 0, 0) * cuts[-1]
                own[:2] += whole * (cuts < load.end), whole * (cuts > load.start)
    return {face: effects.factors[:, :-1] @ by_part for face, by_part in found.items()}


def load_positions(beam: Beam, effects: Effects) -> Array:
    """By segment and arrangement, the worst of its loads' positions, as an index of `positions_by_severity`.

    The beam's own weight acts at its centroid, so it counts only where nothing else acts on the beam.
    """
    import numpy as np

    ranks, segments = positions_by_severity(beam), beam.framing.segments
    found = np.zeros((len(segments), len(effects.axial)), int)
    if not effects.response.force_scale:  # With no load at all, the strength is that under one.
        return found + max(ranks.index(position_of(beam, None, sense)) for sense in (1, -1))
    noise, is_loaded = NOISE * effects.response.force_scale, effects.factors[:, :-1].any(1)
    found[:, ~is_loaded] = ranks.index(("shear_center", 0))
    ranges, cuts = piece_ranges(beam, effects), effects.response.deflection.cuts
    has_tip = np.array([[each.tip is not None] for each in segments])
    tips = cuts.searchsorted([each.tip or 0.0 for each in segments])
    for face, (after, before, forces) in _loads_by_face(beam, effects).items():
        for sense in (1, -1):
            is_spread = greatest_within(ranges, np.maximum(sense * after[:, :-1], sense * before[:, 1:])) > noise
            # A force at a brace cannot twist the beam, but one at a free tip can.
            is_force = sense * forces.T > noise
            count = is_force.cumsum(0)
            acts = is_spread | (count[ranges[:, 1] - 1] > count[ranges[:, 0]]) | (has_tip & is_force[tips])
            found = np.maximum(found, ranks.index(position_of(beam, face, sense)) * acts)
    found *= np.array([[each.L_b > 0] for each in segments])
    return found
