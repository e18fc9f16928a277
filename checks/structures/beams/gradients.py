"""How each unbraced segment is bent in each arrangement, and so its Cb."""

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
