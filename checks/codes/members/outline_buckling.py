"""The elastic buckling stress of a custom extrusion from its whole outline, for where its elements will not serve."""

from typing import TYPE_CHECKING

from checks.codes.members.bending import Bending
from checks.sheet import Equation, Sheet
from materials.evidence import MECHANICS
from materials.shapes.section import Section

if TYPE_CHECKING:
    from materials.shapes.extrusions.prisms import Buckling

REDUCED = Equation("F_e = k*F_cr", "Elastic buckling stress", evidence=MECHANICS)
LIKE_A_WEB = Equation("lam = pi*sqrt(E/F_e)/1.25", "The b/t of a web that buckles at that stress", evidence=MECHANICS)
_TOO_LARGE = "The element method does not cover how this shape may buckle, and its outline is too intricate to analyze."
_MESH = 0.95  # A mesh is a little stiffer than the metal.
# Imperfections weaken a curved wall. These keep a tube near or below B.5.4.5, and G.4 up to 50 diameters.
_CURVED_IN_COMPRESSION, _CURVED_IN_SHEAR = 0.5, 0.4


def is_curved(section: Section) -> bool:
    from materials.shapes.extrusions.prisms import has_curved_walls

    return has_curved_walls(section.outline)


def reduction(section: Section, in_shear: bool = False) -> float:
    if is_curved(section):
        return _CURVED_IN_SHEAR if in_shear else _CURVED_IN_COMPRESSION
    return _MESH


def obstacle(section: Section) -> str:
    """Why the outline cannot be analyzed, if it cannot."""
    from materials.shapes.extrusions.prisms import is_too_large

    return _TOO_LARGE if is_too_large(section.outline) else ""


def _stated(sheet: Sheet, section: Section, found: "Buckling", E: float, in_shear: bool = False) -> float:
    k = reduction(section, in_shear)
    sheet.note("Local and distortional buckling come from finite elements over the whole outline.")
    sheet.say(
        "Finite elements over the whole outline give the least stress at which the section buckles locally or "
        "distorts: {F_cr=}, at a half-wavelength of {L}. The factor $k$ allows for {what}.",
        F_cr=E * found.load,
        L=found.length,
        what="the mesh" if k == _MESH else "the imperfections of its curved walls",
    )
    return sheet.solve(REDUCED, k=k, F_cr=E * found.load)


def in_compression(sheet: Sheet, section: Section, E: float) -> float:
    from materials.shapes.extrusions.buckling import outline_in_compression

    return _stated(sheet, section, outline_in_compression(section), E)


def in_flexure(sheet: Sheet, bending: Bending, E: float) -> float:
    """At the extreme compression fiber."""
    from materials.shapes.extrusions.buckling import outline_in_flexure

    return _stated(sheet, bending.section, outline_in_flexure(bending.section, bending.axis_name, bending.sense), E)


def slenderness_in_torsion(sheet: Sheet, section: Section, E: float, C: float) -> float:
    """As a web's in shear. The stress of a torque T is T/C."""
    from materials.shapes.extrusions.prisms import under_torque

    found = under_torque(section.outline)
    F_e = _stated(sheet, section, found._replace(load=found.load / C), E, in_shear=True)
    return sheet.solve(LIKE_A_WEB, E=E, F_e=F_e)
