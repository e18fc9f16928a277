"""The C_b of a cantilever or an overhang, from the elastic buckling of it and of the span behind it together."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.lateral_buckling import Flange, Restraint, buckling_factors
from checks.analysis.loading import Effects
from checks.analysis.loads import Couple
from checks.codes.members.bending import bending_of
from checks.codes.members.free_tip import may_tip_over, moment_between_braces, rigidities
from checks.structures.beams.gradients import (
    POSITIONS,
    greatest_moments,
    load_positions,
    moment_noise,
    positions_by_direction,
)
from checks.structures.beams.model import Beam, Segment

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

# If holding the tip gains less than this, it is the span behind that buckles, and the standard's rule for that stands.
TIP_MATTERS = 1.05


class TipLimit(NamedTuple):
    """The arrays are by arrangement, and infinite where the tip sets no limit."""

    segment: Segment
    C_b: Array
    factor: Array  # On the loads, at elastic buckling.


def _restraint(beam: Beam, span: int) -> Restraint:
    """Beyond the span behind, only another overhang is counted. Any other span has its own check."""
    framing, upright = beam.framing, bending_of(beam.member.section.principal, "x", 1)
    layout = framing.layout
    spans = [each for each in range(len(layout.spans)) if abs(each - span) <= 1 + layout.is_cantilever(each)]
    top = Flange(upright.face_to_shear_centre(True), framing.top_braces)
    bottom = Flange(-upright.face_to_shear_centre(False), framing.bottom_braces)
    built_in = layout.supports if len(layout.spans) == 1 else ()
    return Restraint(layout.nodes[spans[0] : spans[-1] + 2], layout.supports, built_in, (top, bottom))


def _load_height(beam: Beam, position: tuple[str, int], sense: int = 1) -> float:
    member = replace(beam.member, load_position=position[0], load_face=position[1])
    return member.load_height(bending_of(member.section.principal, "x", sense))


def _moments_by_the_standard(beam: Beam, effects: Effects, segment: Segment) -> Array:
    import numpy as np

    bending = bending_of(beam.member.section.principal, "x", segment.sense)
    moments = [
        moment_between_braces(bending, segment.L_b, _load_height(beam, position, segment.sense), position[0] != "none")
        for position in POSITIONS
    ]
    by_arrangement: Array = beam.member.metal.E * np.array(moments)[load_positions(beam, effects, segment)]
    return by_arrangement


def _span_limits(beam: Beam, effects: Effects, span: int, tip: float) -> dict[int, TipLimit]:
    import numpy as np

    response, restraint, section = effects.response, _restraint(beam, span), beam.member.section
    stiffness = rigidities(bending_of(section.principal, "x", 1), beam.member.metal.E)
    down, up, _ = positions_by_direction(beam)
    arms = -_load_height(beam, down), -_load_height(beam, up)
    noise = moment_noise(beam, effects)
    # The tip can also twist about a compressed flange that is braced all along. A short length stands in for that.
    segments = {
        number: each._replace(L_b=each.L_b or section.x.depth / 4)
        for number, each in enumerate(beam.framing.segments)
        if each.span == span
    }
    shares = {}  # Of the standard's elastic moment.
    for number, each in segments.items():
        peak = greatest_moments(effects, each, each.sense)
        shares[number] = np.where(peak > noise, peak / _moments_by_the_standard(beam, effects, each), np.inf)
    rows = np.flatnonzero(np.isfinite(list(shares.values())).any(0)).tolist()
    free = buckling_factors(response, rows, stiffness, restraint, arms)
    held = buckling_factors(response, rows, stiffness, restraint._replace(held=(*restraint.held, tip)), arms)
    factors = np.full(len(effects.axial), np.inf)
    factors[rows] = np.where(held > TIP_MATTERS * free, free, np.inf)
    return {number: TipLimit(each, factors * shares[number], factors) for number, each in segments.items()}


def free_tips(beam: Beam) -> dict[int, float]:
    """The positions of those that take the second look, by span."""
    section, under_a_couple = beam.member.section, any(isinstance(load, Couple) for load in beam.framing.loading.loads)
    if not may_tip_over(section, under_a_couple) or (section.is_principal and section.x.I < section.y.I):
        return {}
    return {each.span: each.tip for each in beam.framing.segments if each.L_b and each.tip is not None}


def free_tip_limits(beam: Beam, effects: Effects) -> dict[int, TipLimit]:
    """For each segment of a span with a free tip, by its index."""
    tips = free_tips(beam)
    return {key: limit for span, tip in tips.items() for key, limit in _span_limits(beam, effects, span, tip).items()}
