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


def piece_ranges(beam: Beam, effects: Effects) -> Array:
    """Each segment's first piece, and the one after its last."""
    ranges: Array = effects.response.deflection.cuts.searchsorted([each[:2] for each in beam.framing.segments])
    return ranges


def greatest_within(ranges: Array, values: Array) -> Array:
    """Of values by arrangement and piece, by range and arrangement. No range is empty."""
    import numpy as np

    greatest: Array = np.maximum.reduceat(np.hstack([values, values[:, -1:]]), ranges.ravel(), axis=1)[:, ::2].T
    return greatest


def greatest_moments(beam: Beam, effects: Effects) -> tuple[Array, Array]:
    """By segment and arrangement: the greatest that compresses its own flange, and that compresses the other."""
    import numpy as np

    ranges, peaks = piece_ranges(beam, effects), effects.response.moment.peaks
    sagging, hogging = (greatest_within(ranges, sense * peaks[sense].value) for sense in (1, -1))
    is_top = np.array([[each.sense > 0] for each in beam.framing.segments])
    return np.where(is_top, sagging, hogging), np.where(is_top, hogging, sagging)


def moment_noise(beam: Beam, effects: Effects) -> float:
    return NOISE * effects.response.force_scale * min(beam.framing.layout.spans)


def moment_diagrams(beam: Beam, effects: Effects) -> dict[tuple[int, int], MomentDiagram]:
    """By segment and arrangement, wherever the segment is unbraced and its flange is compressed."""
    import numpy as np

    (own, other), noise = greatest_moments(beam, effects), moment_noise(beam, effects)
    start, end, sense, L_b = np.array(
        [[[s.start], [s.end], [s.sense], [s.L_b]] for s in beam.framing.segments]
    ).swapaxes(0, 1)
    places = (start + (end - start) * np.array([1, 2, 3]) / 4).ravel()
    quarters = effects.response.moment.greater_at(places).reshape(-1, len(own), 3).T
    if beam.framing.top_braces == beam.framing.bottom_braces:
        peak = sense * np.where(own >= other, own, -other)
    else:
        # The other flange is checked over other lengths, so its greater moment must earn this one no credit.
        peak, quarters = sense * own, quarters.clip(-abs(own), abs(own))
    wanted = (own > noise) & (L_b > 0)
    columns = (each[wanted].tolist() for each in (peak, *quarters, other > noise))
    keys = zip(*(each.tolist() for each in wanted.nonzero()), strict=True)
    return dict(zip(keys, map(MomentDiagram, *columns), strict=True))


def gradient(sheet: Sheet, beam: Beam, segment: Segment, diagram: MomentDiagram) -> float:
    if segment.cantilever:
        return 1.0
    # A load may come from either side, so R_m takes the worse.
    R_m = monosymmetry_factor(beam.member.section, diagram.double_curvature)
    if R_m != 1 and sheet.recording:
        sheet.say("The section is singly symmetric and in double curvature, so {R_m=}.", R_m=Quantity(R_m, NUMBER))
    return moment_gradient(sheet, diagram, R_m)
