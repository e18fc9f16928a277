"""The cross-sections of a beam that can govern, each with the forces that act on it together.

Every end and every peak of every piece is a candidate, in every arrangement. One is dropped only if another, alike in
kind, has forces and unbraced lengths at least as great and a Cb and an elastic buckling moment no greater.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from checks.analysis.beam_column import buckling_length
from checks.analysis.diagrams import Diagram
from checks.analysis.loading import Effects
from checks.analysis.loads import Point
from checks.codes.adm2020.stability import load_factor
from checks.codes.members.elastic_moment import buckling_at
from checks.codes.members.member import Bearing, Forces, Member
from checks.sheet import Sheet
from checks.structures.beams.gradients import NOISE, gradient, greatest_moments, moment_diagrams, piece_ranges
from checks.structures.beams.load_heights import load_positions, positions_by_severity
from checks.structures.beams.model import Beam, Segment
from checks.structures.beams.sideways import elastic_moments_about_y, is_major_about_y, side_effects

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array


class Demand(NamedTuple):
    row: int  # Its arrangement.
    x: float
    segment: Segment
    member: Member
    forces: Forces


def _bearings(beam: Beam, effects: Effects) -> tuple[Array, Array, list[tuple[float, bool]]]:
    """The concentrated force at each cut, by arrangement; and each cut's kind of bearing, as an index of the kinds."""
    import numpy as np

    framing, cuts = beam.framing, effects.response.deflection.cuts
    layout, loading = framing.layout, framing.loading
    found = [
        (load.at, load.bearing, loading.point_load(effects, load.at))
        for load in loading.loads
        if isinstance(load, Point) and load.bearing
    ]
    if framing.bearing_length:
        reactions = zip(layout.nodes, effects.response.reactions.T, strict=True)
        found += [(x, framing.bearing_length, R) for x, R in reactions if x in layout.supports]
    forces, kind_at = np.zeros((len(effects.axial), len(cuts))), np.zeros(len(cuts), int)
    kinds = [(0.0, False)]
    for x, N, R in sorted(found, key=lambda each: -each[1]):  # Where two meet, the shorter takes the greater force.
        cut = cuts.searchsorted(x)
        kind = N, min(x, layout.length - x) - N / 2 <= beam.member.section.x.depth / 2
        kinds += [kind] * (kind not in kinds)
        forces[:, cut], kind_at[cut] = np.maximum(forces[:, cut], abs(R)), kinds.index(kind)
    return forces, kind_at, kinds


def _cleaned(values: Array, scale: Any) -> Array:
    cleaned: Array = values * (abs(values) > NOISE * scale)
    return cleaned


def _undominated(table: Array, rows: Array) -> list[int]:
    """Those of `rows`, taken in order, that no earlier one equals or exceeds in every column."""
    kept, columns = [], table[rows].T.copy()
    columns = columns[(columns != columns[:, :1]).any(1)]  # One that never varies decides nothing.
    while len(rows):
        kept.append(int(rows[0]))
        is_left = (columns > columns[:, :1] + 1e-11 * abs(columns[:, :1])).any(0)
        rows, columns = rows[is_left], columns.compress(is_left, 1)
    return kept


class _Candidates:
    """Every candidate's place, forces and restraint, as arrays."""

    def __init__(self, sheet: Sheet, beam: Beam, effects: Effects, M_e: Array | None) -> None:
        import numpy as np

        self.beam, self.effects, self.side = beam, effects, side_effects(beam, effects)
        self._find_forces()
        self._find_restraint(sheet)
        self.M_e = np.where(self.M != 0, np.inf if M_e is None else M_e[self.segment, self.row], np.inf)
        self._find_sideways(sheet, M_e)

    def _find_forces(self) -> None:
        import numpy as np

        effects, layout = self.effects, self.beam.framing.layout
        moment, shear = effects.response.moment, effects.response.shear
        diagrams = [moment, shear]
        if self.side and self.side.moment.terms.any():
            # The sum of the two moments' ratios can peak between their own peaks.
            weight = self.beam.member.section.x.S / self.beam.member.section.y.S
            diagrams += [self.side.moment, *(moment.plus(self.side.moment, k * weight) for k in (1, -1, 0.3, -0.3))]
        peaks = [diagram.peaks[sense].t for diagram in diagrams for sense in (1, -1)]
        t = np.array([0 * peaks[0], 0 * peaks[0] + 1, *peaks])
        wanted = (t > 0) & (t < 1)
        wanted[:2] = True
        station, self.row, self.piece = wanted.nonzero()
        self.t = t[wanted]
        self.x = moment.cuts[self.piece] + t[wanted] * moment.lengths[self.piece]
        scale = effects.response.force_scale
        self.M = _cleaned(moment.on_pieces(t)[wanted], scale * min(layout.spans))
        self.V = abs(_cleaned(shear.on_pieces(t)[wanted], scale))
        self.P = _cleaned(effects.axial, abs(effects.axial).max())[self.row]
        forces, kind_at, self.bearings = _bearings(self.beam, effects)
        cut = self.piece + (station == 1)
        self.R = _cleaned(forces[self.row, cut], scale) * (station < 2)
        self.bearing = kind_at[cut] * (self.R > 0)

    def _find_restraint(self, sheet: Sheet) -> None:
        import numpy as np

        beam, effects, framing = self.beam, self.effects, self.beam.framing
        cuts, layout = effects.response.moment.cuts, framing.layout
        segments = framing.segments
        segment_of = np.zeros((2, len(cuts) - 1), int)  # By flange and piece.
        position = load_positions(beam, effects)
        C_b, reverses = np.ones(position.shape), np.zeros(position.shape, bool)
        for number, (first, last) in enumerate(piece_ranges(beam, effects).tolist()):
            segment_of[int(segments[number].sense < 0), first:last] = number
        for (number, row), diagram in moment_diagrams(beam, effects).items():
            C_b[number, row], reverses[number, row] = gradient(sheet, beam, segments[number], diagram), diagram.reverses
        self.segment = segment_of[(self.M < 0).astype(int), self.piece]
        bent = (self.M != 0) | ~self.M.any()  # A beam that nothing bends still reports its unbraced strength.
        self.C_b = np.where(bent, C_b[self.segment, self.row], 1)
        self.reverses, self.position = (each[self.segment, self.row] * bent for each in (reverses, position))
        own = [(each.L_b, each.cantilever, each.welded, each.span) for each in segments]
        L_b, self.cantilever, welded, span = np.array(own)[self.segment].T
        spans = zip(layout.spans, framing.column_lengths, pairwise(layout.nodes), strict=True)
        traits = [(L, *lengths, framing.is_welded_within(*ends)) for L, lengths, ends in spans]
        self.L, self.L_x, self.L_y, span_is_welded = np.array(traits)[span.astype(int)].T
        self.is_second_order = effects.is_second_order[self.row]
        if (is_amplified := (self.P > 0) & ~self.is_second_order).any():
            # The whole beam bows together, so no span's moments may be amplified on a shorter length than its.
            self.L_x = np.maximum(self.L_x, buckling_length(layout) * is_amplified)
        self.L_b = L_b * (bent | (self.side is not None))
        self.welded = np.maximum(welded * (self.L_b > 0), span_is_welded * (self.P > 0))  # In buckling.
        middles = (cuts[:-1] + cuts[1:]) / 2
        self.at_weld = (abs(middles[:, None] - np.array(framing.welds)) < framing.weld_reach).any(1)[self.piece]

    def _find_sideways(self, sheet: Sheet, M_e: Array | None) -> None:
        import numpy as np

        self.M_y, self.V_x, self.T = np.zeros((3, len(self.x)))
        if not (side := self.side):
            return
        self.M_ey = elastic_moments_about_y(self.beam, side)[self.row]
        at, alpha = (self.row, self.piece), load_factor(sheet.basis)
        M_y, V_x = (Diagram(each.cuts, each.terms[:, *at]).on_pieces(self.t) for each in (side.moment, side.shear))
        nearness = (
            0 * self.effects.axial if M_e is None else (greatest_moments(self.beam, self.effects)[0] / M_e).max(0)
        )
        amplifier = 1 / (1 - (alpha * nearness).clip(0, 0.95))[self.row]  # Any nearer, it fails in buckling.
        turned = alpha * amplifier * side.twist[at] * abs(self.M) * (self.beam.framing.loading.rods is not None)
        scale = max(self.effects.response.force_scale, side.shear.magnitudes.max())
        L = min(self.beam.framing.layout.spans)
        M_y = _cleaned(M_y, scale * L)
        self.M_y = _cleaned(M_y + np.where(M_y, np.sign(M_y), self._weaker_sense()) * turned, scale * L)
        self.V_x, self.T = abs(_cleaned(V_x, scale)), _cleaned(amplifier * side.torque[at], scale * L)

    def _weaker_sense(self) -> Array:
        """Of a moment about y that may have either sign."""
        import numpy as np

        section = self.beam.member.section
        if not section.is_principal:
            senses: Array = -np.sign(self.M * section.Ixy)
            return senses
        return np.full(len(self.x), 1 if section.y.c_positive >= section.y.c_negative else -1)

    def severity(self, in_flexure: bool = False) -> Array:
        """A row for each candidate, in which greater is worse. What must be equal stands with both signs."""
        import numpy as np

        sizes = [abs(self.M), abs(self.P), self.L_b, -self.C_b, 1 / self.M_e, self.reverses]
        kinds = [np.sign(self.M), np.sign(self.P), self.position, self.cantilever, self.welded, self.at_weld]
        if not in_flexure:
            sizes += [self.V, self.R, self.L, self.L_x * (self.P > 0), self.L_y * (self.P > 0)]
            kinds += [self.bearing, self.is_second_order]
        if self.side and not in_flexure:
            sizes += [abs(self.M_y), self.V_x, self.T, 1 / self.M_ey]
            kinds += [np.sign(self.M_y)]
        return np.vstack([np.array(sizes), np.array(kinds), -np.array(kinds)]).T

    def ranked(self) -> tuple[Array, Array]:
        """The severities, and the candidates in the order of them."""
        import numpy as np

        table = self.severity()
        return table, np.lexsort(-table.T[::-1].astype("float32"))  # Rounded, so that of two alike the earlier leads.

    def demand(self, i: int) -> Demand:
        beam, P = self.beam, float(self.P[i])
        weld = beam.member.weld if self.welded[i] or self.at_weld[i] else None
        if weld:
            across = "" if weld.partial else "span" if self.welded[i] else "ends"
            weld = weld._replace(transverse=across, at_section=bool(self.at_weld[i]))
        position, face = positions_by_severity(beam)[self.position[i]]
        member = replace(
            beam.member,
            length=float(self.L[i]),
            L_x=float(self.L_x[i]),
            L_y=float(self.L_y[i]),
            L_z=float(self.L_y[i]),
            L_b=float(self.L_b[i]),
            L_v=float(self.L[i]),
            C_b=float(self.C_b[i]),
            cantilever=bool(self.cantilever[i]),
            second_order=bool(self.is_second_order[i]),
            reverses=bool(self.reverses[i]),
            load_position=position,
            load_face=face,
            weld=weld,
        )
        member = buckling_at(member, float(self.M_e[i]))
        bearing = Bearing(float(self.R[i]), *self.bearings[self.bearing[i]]) if self.bearing[i] else None
        forces = Forces(max(P, 0.0), max(-P, 0.0), M_x=float(self.M[i]), V_y=float(self.V[i]), bearing=bearing)
        if self.side:
            forces = replace(forces, M_y=float(self.M_y[i]), V_x=float(self.V_x[i]), T=float(self.T[i]))
            if forces.M_y and is_major_about_y(member.section):
                # The flanges' braces and the diagram about x say nothing of buckling under the moment about y.
                layout = beam.framing.layout
                is_free = layout.is_cantilever(beam.framing.segments[self.segment[i]].span)
                member = replace(member, L_b=member.length, C_b=1.0, cantilever=is_free, reverses=True)
                member = buckling_at(replace(member, load_position="toward", load_face=0), float(self.M_ey[i]), "y")
        return Demand(int(self.row[i]), float(self.x[i]), beam.framing.segments[self.segment[i]], member, forces)


def find_demands(sheet: Sheet, beam: Beam, effects: Effects, M_e: Array | None, itemized: bool = False) -> list[Demand]:
    """Those that can govern the beam; or, if `itemized`, any one combination or unbraced segment.

    `M_e` is the elastic buckling moment, by segment and arrangement.
    """
    candidates = _Candidates(sheet, beam, effects, M_e)
    table, order = candidates.ranked()
    if not itemized:
        return [candidates.demand(i) for i in _undominated(table, order)]
    kept, row = [], candidates.row[order]
    for rows in effects.by_combination.values():
        kept += _undominated(table, order[(rows[0] <= row) & (row <= rows[-1])])
    table, unbraced = candidates.severity(in_flexure=True), order[candidates.L_b[order] > 0]
    for number in range(len(beam.framing.segments)):
        kept += _undominated(table, unbraced[candidates.segment[unbraced] == number])
    return [candidates.demand(i) for i in dict.fromkeys(kept)]
