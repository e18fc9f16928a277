"""How each unbraced segment is bent and loaded in each arrangement: its Cb, and where its load acts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checks.analysis.loading import Effects
from checks.codes.members.bending import monosymmetry_factor
from checks.codes.members.member import MomentDiagram, moment_gradient
from checks.sheet import Sheet
from checks.structures.beams.model import Beam, Segment
from materials.units import NUMBER, Quantity

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

FACES = {"top": 1, "bottom": -1}
# Where a segment's load acts, and on which face.
POSITIONS = (("none", 0), ("shear_center", 0), ("toward", 1), ("toward", -1), ("away", 1), ("away", -1))
NOISE = 1e-9  # Of the greatest value of its kind.


def pieces_of(effects: Effects, segment: Segment) -> slice:
    return slice(*effects.response.deflection.cuts.searchsorted([segment.start, segment.end]).tolist())


def greatest_moments(effects: Effects, segment: Segment, sense: int) -> Array:
    """Of that sense within the segment, by arrangement."""
    greatest: Array = (sense * effects.response.moment.peaks[sense].value[:, pieces_of(effects, segment)]).max(1)
    return greatest


def moment_noise(beam: Beam, effects: Effects) -> float:
    return NOISE * effects.response.force_scale * min(beam.framing.layout.spans)


def moment_diagrams(beam: Beam, effects: Effects, segment: Segment) -> list[MomentDiagram | None]:
    """By arrangement. None where the segment's flange is not compressed."""
    import numpy as np

    moment, sense = effects.response.moment, segment.sense
    own, other = (greatest_moments(effects, segment, side) for side in (sense, -sense))
    quarters = moment.greater_at([segment.start + (segment.end - segment.start) * n / 4 for n in (1, 2, 3)])
    if beam.framing.top_braces == beam.framing.bottom_braces:
        peak = sense * np.where(own >= other, own, -other)
    else:
        # The other flange is checked over other lengths, so its greater moment must earn this one no credit.
        peak, quarters = sense * own, quarters.clip(-abs(own)[:, None], abs(own)[:, None])
    noise = moment_noise(beam, effects)
    rows = zip(peak.tolist(), quarters.tolist(), (other > noise).tolist(), (own > noise).tolist(), strict=True)
    return [
        MomentDiagram(M_max, M_A, M_B, M_C, reverses) if compressed else None
        for M_max, (M_A, M_B, M_C), reverses, compressed in rows
    ]


def gradient(sheet: Sheet, beam: Beam, segment: Segment, diagram: MomentDiagram | None) -> float:
    if diagram is None or segment.cantilever:
        return 1.0
    # A load may come from either side, so R_m takes the worse.
    R_m = monosymmetry_factor(beam.member.section, diagram.double_curvature)
    if R_m != 1 and sheet.recording:
        sheet.say("The section is singly symmetric and in double curvature, so {R_m=}.", R_m=Quantity(R_m, NUMBER))
    return moment_gradient(sheet, diagram, R_m)


def load_positions(beam: Beam, effects: Effects, segment: Segment) -> Array:
    """By arrangement, as an index of `POSITIONS`. Where loads act both ways, the worse way counts.

    The beam's own weight acts at its centroid, so it has no say in this.
    """
    import numpy as np

    framing, shear, pieces = beam.framing, effects.applied.shear, pieces_of(effects, segment)
    spread = -shear.derivative().terms[:, :, pieces] * framing.layout.length
    # A load at a brace cannot twist the beam, but one at a free tip can.
    tip = segment.tip
    first, last = pieces.start + (tip != segment.start), pieces.stop + (tip == segment.end)
    downward = np.hstack([spread[0], spread.sum(0), shear.drops[:, first:last]])
    noise = NOISE * effects.response.force_scale or -1.0  # With no load at all, the strength is that under one.
    down, up = ((sense * downward > noise).any(1) for sense in (1, -1))
    down_only, up_only, both = map(POSITIONS.index, positions_by_direction(beam))
    weight_alone = effects.factors[:, -1].astype(bool) & ~effects.factors[:, :-1].any(1)
    positions = [both, down_only, up_only, POSITIONS.index(("shear_center", 0))]
    return np.select([down & up, down, up, weight_alone], positions, POSITIONS.index(("none", 0)))


def positions_by_direction(beam: Beam) -> list[tuple[str, int]]:
    """Of loads that act down, of those that act up, and of both."""
    chosen = beam.framing.load_position
    farther = 1 if beam.member.section.shear_centre[1] <= 0 else -1  # The face that is farther from the shear centre.
    if face := FACES.get(chosen):
        return [("toward" if sense == face else "away", face) for sense in (1, -1, face)]
    sign = {"toward": 1, "shear_center": 0, "away": -1}[chosen]
    return [(chosen, sign * face) for face in (1, -1, farther)]
