"""How a mullion's moment divides among its pieces, its steel and the couple across its thermal break."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from math import inf, pi
from typing import TYPE_CHECKING

from checks.analysis.beam_column import buckling_length
from checks.analysis.diagrams import Diagram
from checks.analysis.loading import Effects
from checks.sheet import Basis, Sheet
from checks.structures.beams.deflection import inertia
from checks.structures.beams.model import Beam
from checks.structures.beams.second_order import is_solved, softening
from checks.structures.mullions.model import Mullion

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array


class Sharing:
    """Under the strength combinations. The transoms may hang the wall on any piece, so each takes all its weight."""

    def __init__(self, basis: Basis, mullion: Mullion) -> None:
        self.basis, self.mullion, framing = basis, mullion, mullion.beam.framing
        solved = all(is_solved(basis, piece) for piece in mullion.pieces)
        self.whole = framing.loading.effects(framing.strength, 0.0, self._softening if solved else None)

    def _softening(self, P: float) -> float:
        stiffness = sum(1 / softening(self.basis, piece, P) for piece in self.mullion.aluminum)
        return 1 / stiffness if stiffness else inf

    @cached_property
    def amplifiers(self) -> Array:
        """By arrangement, in a column: on the forces of one in compression that was not solved to second order."""
        import numpy as np

        squared = (buckling_length(self.mullion.beam.framing.layout) / pi) ** 2
        rows = zip(self.whole.axial.tolist(), self.whole.is_second_order.tolist(), strict=True)
        nearness = [self._softening(P) * squared if P > 0 and not is_done else 0.0 for P, is_done in rows]
        found: Array = 1 / (1 - np.minimum(nearness, 0.99))[:, None]
        return found

    @cached_property
    def bending(self) -> Diagram:
        """All the moment but the couple across a thermal break."""
        response = self.whole.response
        return response.moment.plus(response.couple, -1) if response.couple else response.moment

    @property
    def steel_share(self) -> float:
        steel = self.mullion.steel
        return steel.EI / (steel.EI + self.mullion.EI) if steel else 0.0

    @cached_property
    def _transfer(self) -> Diagram:
        """The steel's moment near its ends, which runs straight from nothing to its share."""
        import numpy as np

        cuts, middles = self.bending.cuts, self.bending.middles
        terms = np.zeros((2, *self.bending.terms.shape[1:]))
        for bar in self.mullion.steel.bars if self.mullion.steel else ():
            for tip, full in ((bar.start, bar.first), (bar.end, bar.last)):
                if tip != full:
                    M = self.steel_share * self.bending.at(np.array([full]))
                    ramp, is_within = (cuts - tip) / (full - tip), (middles - tip) * (middles - full) < 0
                    terms += np.array([M * ramp[:-1], M * np.diff(ramp)]) * is_within
        return Diagram(cuts, terms)

    @cached_property
    def in_steel(self) -> Diagram:
        middles, bars = self.bending.middles, self.mullion.steel.bars if self.mullion.steel else ()
        is_shared = sum((bar.first < middles) & (middles < bar.last) for bar in bars)
        return self.bending.times(self.steel_share * is_shared).plus(self._transfer)

    def share(self, piece: Beam) -> float:
        """Of the aluminum's moment."""
        return piece.member.section.x.I / self.mullion.I_0

    def moment_in(self, piece: Beam) -> Diagram:
        return self.bending.plus(self.in_steel, -1).times(self.share(piece))

    def effects_on(self, piece: Beam) -> tuple[Effects, Effects | None]:
        """Its own; and with those of the steel and the outer face that lean on it, if there are any."""
        mullion, response, share = self.mullion, self.whole.response, self.share(piece)
        if mullion.is_one_piece:
            return self.whole, None
        is_first, section = piece is mullion.beam, piece.member.section
        moment, carried = self.moment_in(piece), share
        if is_first and mullion.thermal_break and response.couple:
            moment, carried = moment.plus(response.couple, section.x.S / (section.A * mullion.thermal_break.a)), 1.0
        # The anchors hold the aluminum, so the steel relieves it of no shear.
        shear = response.shear.plus(self._transfer.derivative(), -1).times(carried)
        own = replace(response, moment=moment, shear=shear, reactions=response.reactions * (1.0 if is_first else share))
        with_others = replace(self.whole, response=replace(response, moment=response.moment.times(carried)))
        return replace(self.whole, response=own), with_others if piece.framing.braces_others else None

    def inertia(self, sheet: Sheet, _: Beam, M: float) -> float:
        """Of all the aluminum, under a service moment."""
        return sum(inertia(sheet, piece, M * self.share(piece)) for piece in self.mullion.aluminum)
