"""Finite strips as a guard on the strength of a custom extrusion by elements, in any edition.

The element method takes every fold line to stay straight, and trusts the way in which each plate was classified. So the
strips overrule it where they show distortional buckling, or local buckling that even the weakest element does not
explain. One slender element is no such reason: direct strength gives the whole section that element's stress, whereas
the standard lets the others go on carrying load.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from checks.codes.adm2020.constants import constants_of
from checks.codes.adm2020.direct_strength import direct_compressive_strength, direct_moment
from checks.codes.adm2020.factors import BUCKLING
from checks.codes.curves import Constants
from checks.codes.editions import UncoveredError
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.sheet import Sheet
from materials.shapes.section import Section

if TYPE_CHECKING:
    from materials.shapes.extrusions.signature import Signature

# The shares of the elements' strength below which the strips overrule it. Above them the methods merely scatter.
_DISTORTIONAL, _LOCAL = 0.95, 0.8
BY_OUTLINE = "So the whole outline is analyzed, and the lesser strength is used."


class Weakness(NamedTuple):
    """A mode of buckling that the element method misses."""

    mode: str
    F_e: float

    @property
    def sentence(self) -> str:
        return f"Finite strips show {self.mode} buckling that the element method does not cover."


class ByElements(NamedTuple):
    """Nominal strengths of the section: as found, and if its weakest element stood for all."""

    found: float
    weakest: float

    @classmethod
    def from_allowable(cls, sheet: Sheet, found: float, weakest: float) -> "ByElements":
        Omega, _ = BUCKLING.on(sheet.basis)
        return cls(Omega * found, Omega * weakest)


def _is_screened(section: Section) -> bool:
    """Raises if it needs to be and cannot be."""
    if type(section) is Section or section.withheld:  # Known without loading the numerical libraries.
        return False
    from materials.shapes.extrusions import buckling

    if not buckling.has_too_many_cells(section):
        return True
    if any(flat.lip for flat in section.flats):
        raise UncoveredError(
            f"The shape has a lip, and too many cells for finite strips to show whether it distorts. {BY_OUTLINE}"
        )
    return False


def _weakness(
    design: Design,
    signature: "Signature",
    share: float,
    elements: ByElements,
    direct: Callable[[Constants, float], float],
) -> Weakness | None:
    """For a weld, the direct strengths of the two metals are blended. That is an estimate, and is never reported."""
    member, scratch = design.member, Sheet(design.sheet.basis)
    metals = [(1 - share, member.metal), (share, member.welded_metal)]

    def strength(F_e: float) -> float:
        return sum(part * direct(constants_of(scratch, metal), F_e) for part, metal in metals if part)

    squash, found = strength(1e9), []
    for mode, limit in (
        (signature.local, _LOCAL * min(elements.weakest, squash)),
        (signature.distortional, _DISTORTIONAL * min(elements.found, squash)),
    ):
        if mode and strength(F_e := member.metal.E * mode.strain) < limit:
            found.append(Weakness(mode.kind, F_e))
    return min(found, key=lambda weakness: weakness.F_e, default=None)


def weakness_in_compression(design: Design, elements: ByElements) -> Weakness | None:
    section = design.member.section
    if not _is_screened(section):
        return None
    from materials.shapes.extrusions.buckling import in_compression

    def direct(constants: Constants, F_e: float) -> float:
        return direct_compressive_strength(constants, F_e) * section.A

    return _weakness(design, in_compression(section), design.member.zone_at_section.share, elements, direct)


def weakness_in_flexure(design: Design, bending: Bending, elements: ByElements) -> Weakness | None:
    if not _is_screened(bending.section):
        return None
    from materials.shapes.extrusions.buckling import in_flexure

    def direct(constants: Constants, F_e: float) -> float:
        M_np = constants["F_cy"] * min(bending.axis.Z, 1.5 * bending.axis.S)
        return direct_moment(constants, F_e, M_np, bending.S_c)

    _, share = bending.outer_third(design.member.zone_at_section)
    return _weakness(design, in_flexure(bending.section, bending.axis_name, bending.sense), share, elements, direct)


def distortional_stress(section: Section, E: float) -> float | None:
    """In compression, of a custom extrusion that has such a mode."""
    if type(section) is Section:
        return None
    from materials.shapes.extrusions import buckling

    mode = None if buckling.has_too_many_cells(section) else buckling.in_compression(section).distortional
    return E * mode.strain if mode else None


def needs_its_outline(sheet: Sheet, screen: Callable[[], Weakness | None]) -> bool:
    """For an edition that has no direct strength method. Says why, if it does."""
    try:
        if weakness := screen():
            sheet.say("{finding} {remedy}", finding=weakness.sentence, remedy=BY_OUTLINE)
    except UncoveredError as reason:
        sheet.say("{reason}", reason=str(reason))
        return True
    return weakness is not None
