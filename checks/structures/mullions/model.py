"""A mullion: its pieces, its steel and its thermal break. Its +y side is the outside, and its left end is its foot."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from checks.analysis.loads import Slip
from checks.codes.members.member import Member
from checks.codes.screws.joint import ScrewedJoint
from checks.structures.beams.model import Beam, Limits
from materials.library.metals import Metal
from materials.shapes.section import Section


class Bar(NamedTuple):
    """One length of steel. It takes its full share from `first` to `last`, and builds up to it outside them."""

    start: float
    first: float
    last: float
    end: float


class Steel(NamedTuple):
    section: Section
    metal: Metal
    bars: tuple[Bar, ...]
    fastened_every: float
    screws: tuple[ScrewedJoint, int] | None  # And how many are in each group.
    allowable_force: float | None  # Of one group of other fasteners.

    @property
    def EI(self) -> float:
        return self.metal.E * self.section.x.I

    @property
    def is_partial(self) -> bool:
        """Whether any length of it ends where the mullion has a moment."""
        return any(bar.start != bar.first or bar.last != bar.end for bar in self.bars)


class ThermalBreak(NamedTuple):
    """Between the mullion's own section, which is the inner face, and an outer face."""

    outer: Member
    a: float  # Between the faces' centroids.
    c: float  # Shear force per length, per slip.
    allowable_shear: float
    allowable_tension: float | None
    c_lateral: float | None = None  # As `c`, but in the plane of the wall.

    def slip(self, inner: Section, EI: float) -> Slip:
        A_1, A_2 = inner.A, self.outer.section.A
        return Slip(self.outer.metal.E * self.a**2 * A_1 * A_2 / (A_1 + A_2) / EI, self.c * self.a**2 / EI)


@dataclass(frozen=True, eq=False)
class Mullion:
    """The stiffnesses in its layout are multiples of that of all its aluminum, each piece about its own centroid."""

    beam: Beam
    others: tuple[Member, ...]  # Further pieces, which bend with the first and have no shear connection to it.
    steel: Steel | None
    thermal_break: ThermalBreak | None
    transoms: tuple[float, ...]
    lite_limits: Limits
    hung: bool

    @property
    def is_one_piece(self) -> bool:
        return not (self.others or self.steel or self.thermal_break)

    @cached_property
    def pieces(self) -> list[Beam]:
        """Each as a beam of its own. The first takes any torque."""
        framing = replace(self.beam.framing, sideways=None, beyond_face=0.0)
        return [self.beam, *(Beam(framing, member) for member in self.others)]

    @cached_property
    def aluminum(self) -> list[Beam]:
        outer = [Beam(self.pieces[-1].framing, self.thermal_break.outer)] if self.thermal_break else []
        return self.pieces + outer

    @cached_property
    def I_0(self) -> float:
        return sum(piece.member.section.x.I for piece in self.aluminum)

    @property
    def EI(self) -> float:
        return self.beam.member.metal.E * self.I_0

    @property
    def lite_edges(self) -> list[float]:
        return sorted({0.0, *self.transoms, self.beam.framing.layout.length})
