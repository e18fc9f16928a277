"""A member in an edition of allowable stresses. Each edition answers what is its own."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from checks.codes.adm2020.deflection import Lost, reduced_inertia
from checks.codes.adm2020.member_elements import missing_elements
from checks.codes.allowable.stresses import Affected, Stresses
from checks.codes.editions import UncoveredError
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.codes.members.member import Member
from checks.sheet import Sheet
from materials.shapes.section import CurvedElement


def as_given(sheet: Sheet, member: Member, P_r: float, moments: dict[str, float]) -> dict[str, float]:
    """These editions amplify no moment before the sum of ratios."""
    return moments


class StressDesign(Design, ABC):
    clauses: ClassVar[dict[str, str]]  # Only an edition with weighted averages has the `average_` ones.
    tension_limits: ClassVar[Sequence[str]]
    limits_mid_height: ClassVar[bool] = False  # Of an unsymmetric element in flexural tension.

    def __init__(self, member: Member, stresses: Stresses) -> None:
        super().__init__(member, stresses.unwelded, stresses.welded)
        self.stresses = stresses

    @property
    def may_twist(self) -> bool:
        """As a column."""
        return bool(self.member.L_z) and not self.member.section.principal.is_stiff_in_twist

    def at_section(self, area: float, share: float) -> Affected:
        member, weld = self.member, self.member.weld
        if weld is None:
            return Affected()
        across = weld.partial or bool(weld.transverse and weld.at_section)
        at_ends = weld.transverse == "ends" and not (weld.longitudinal or member.cantilever)
        return Affected(self.counted(share), area, across, at_ends)

    def require_elements(self) -> None:
        if reason := missing_elements(self.member.section):
            raise UncoveredError(reason)
        if self.member.local_buckling == "direct_strength":
            raise UncoveredError("This edition has no direct strength method. Choose the weighted average.")

    def net_section(self, stretched: Bending) -> tuple[float, float]:
        """The inertia with the holes, and how far they move the neutral axis from the tension."""
        sheet, section, holes, I = self.sheet, stretched.section, self.member.holes, stretched.axis.I
        if holes is None:
            return I, 0.0
        is_lumped = holes.area * stretched.c**2 * section.A < I * (section.A - holes.area)
        if is_lumped and not (holes.placed or section.is_solid):
            sheet.say("All the holes are taken to lie at the extreme tension fiber.")
            return reduced_inertia(sheet, section.A, I, [Lost(holes.area, stretched.c)])
        if not section.has_outline:
            raise UncoveredError("So much is lost to holes that the section's outline must be known.")
        from checks.codes.members.holed_section import net_inertia

        I_n, e = net_inertia(stretched, holes)
        sheet.say(
            "With the holes {where}, the net section has {I_n=}, and its neutral axis moves {e=} from the tension.",
            where="at their given places" if holes.placed else "where they reduce the strength most",
            I_n=I_n,
            e=e,
        )
        return I_n, e

    def counted(self, share: float) -> float:
        """How much of a weld-affected share the edition counts."""
        return share

    @abstractmethod
    def in_buckling(self, area: float, share: float) -> Affected: ...

    @abstractmethod
    def twisting_column(self) -> tuple[bool, str]:
        """Whether torsional buckling enters the slenderness, and why it is not covered, if it is not."""

    @abstractmethod
    def beam_slenderness(self, bending: Bending, case: str) -> float:
        """`case` is `single_web`, `box` or `bar`."""

    @abstractmethod
    def tension_case(self, bending: Bending) -> str:
        """That of the elements that bend in their own plane: `web`, or `flange` where they gain nothing."""

    @abstractmethod
    def tube_in_shear(self, wall: CurvedElement) -> float:
        """Its slenderness."""

    def column_interaction(self, S: float, F_c: float) -> None:
        """Writes the limit state of local with overall buckling, where the edition has it."""

    def beam_interaction(self, bending: Bending, S: float, F_c: float) -> None:
        """Likewise, for a single-web beam."""
