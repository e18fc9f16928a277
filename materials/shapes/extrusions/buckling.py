"""The elastic buckling of any flat-walled section, custom or standard."""

from math import cos, radians, sin

from materials.shapes.extrusions import prisms
from materials.shapes.extrusions.custom import Extrusion
from materials.shapes.extrusions.fit import fit_of
from materials.shapes.extrusions.shear_flow import stress_gradients
from materials.shapes.extrusions.signature import Signature, is_too_large, signature
from materials.shapes.extrusions.tracing import traced_walls
from materials.shapes.extrusions.walls import Walls
from materials.shapes.geometry import Point
from materials.shapes.section import CurvedElement, Section


def obstacle(section: Section) -> str:
    """Why the finite strips cannot be used, if they cannot."""
    if section.withheld:
        return section.withheld
    if not section.elements or any(isinstance(element, CurvedElement) for element in section.elements):
        return "Finite strips and the direct strength method are for shapes whose walls are all flat."
    if not isinstance(section, Extrusion) and (fault := fit_of(section.outline, _walls(section)).fault):
        return f"The shape is too stocky for finite strips: {fault}."
    return "The shape has too many cells for finite strips." if has_too_many_cells(section) else ""


def has_too_many_cells(section: Section) -> bool:
    return is_too_large(_walls(section))


def _walls(section: Section) -> Walls:
    return section.walls if isinstance(section, Extrusion) else traced_walls(section.outline)


def in_compression(section: Section) -> Signature:
    return signature(_walls(section), 1.0)


def _gradient(section: Section, axis: str, sense: int, turned_by: float) -> Point:
    """The stress varies only with the height above the axis, and its reference is the extreme compression fiber's."""
    about, turn = section.axis(axis), radians(turned_by)
    slope = sense / (about.c_positive if sense > 0 else about.c_negative)
    x, y = (-sin(turn), cos(turn)) if axis == "x" else (cos(turn), sin(turn))
    return slope * x, slope * y


def in_flexure(section: Section, axis: str, sense: int) -> Signature:
    turned_by = section.turned_by if isinstance(section, Extrusion) else 0.0
    return signature(_walls(section), 0.0, _gradient(section, axis, sense, turned_by))


def outline_in_compression(section: Section) -> prisms.Buckling:
    return prisms.under_normal_stress(section.outline, 1.0)


def outline_in_flexure(section: Section, axis: str, sense: int) -> prisms.Buckling:
    return prisms.under_normal_stress(section.outline, 0.0, _gradient(section, axis, sense, 0.0))


def outline_in_shear(section: Section, direction: str) -> prisms.Buckling:
    gradients = stress_gradients(section.outline, direction)
    return min((prisms.under_shear(section.outline, each) for each in gradients), key=lambda found: found.load)
