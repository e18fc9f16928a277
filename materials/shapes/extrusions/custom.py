"""A custom extrusion as a `Section`. The heavy work is kept by geometry, so that it is done once."""

from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import lru_cache
from typing import Any

import shapely

from materials.shapes.extrusions.elements import elements_of
from materials.shapes.extrusions.fit import Fit, fit_of
from materials.shapes.extrusions.polygons import checked, mean_thickness, polygon_of
from materials.shapes.extrusions.prisms import is_too_large
from materials.shapes.extrusions.recognise import angle_dimensions, standard_shape
from materials.shapes.extrusions.tracing import traced_walls
from materials.shapes.extrusions.walls import Row, Wall, Walls, solid, walls_of
from materials.shapes.extrusions.warping import solve_warping
from materials.shapes.geometry import Outline, moved, turning
from materials.shapes.section import Element, Section, assemble, centred

_OUT_OF_TRUE = 0.004  # The share of the area by which a symmetric drawing may differ from its mirror image.

_warping = lru_cache(maxsize=64)(solve_warping)


@dataclass(frozen=True, eq=False)
class Extrusion(Section):
    """`walls` and `fit` stay as drawn, even in the copy that is turned to its principal axes."""

    walls: Walls = ()
    fit: Fit = field(default_factory=Fit)
    traced: bool = False  # Alucheck made the centerline model, and the engineer has not corrected it.


@lru_cache(maxsize=64)
def placed(outline: Outline, scale: float, mirror: bool, rotate: float) -> Outline:
    """In inches, mirrored left to right, turned counterclockwise, and about its centroid."""
    turn, sign = turning(rotate), -1 if mirror else 1
    outline = moved(outline, lambda point: turn((sign * scale * point[0], scale * point[1])))
    return centred(tuple(ring[::sign] for ring in outline))[0]


def _symmetry(outline: Outline) -> str:
    drawn = polygon_of(outline)
    images = {
        "x": shapely.transform(drawn, lambda p: p * [1, -1]),
        "y": shapely.transform(drawn, lambda p: p * [-1, 1]),
    }
    return "".join(axis for axis, image in images.items() if drawn.difference(image).area < _OUT_OF_TRUE * drawn.area)


def by_finite_elements(outline: Outline, symmetry: str) -> dict[str, Any]:
    """A section's torsion fields. The shear center of a symmetric one is put exactly on its axis."""
    J, Cw, (x_o, y_o), *_ = _warping(outline)
    return {"J": J, "Cw": Cw, "shear_centre": (0.0 if "y" in symmetry else x_o, 0.0 if "x" in symmetry else y_o)}


def greatest_warping(outline: Outline) -> float:
    """The sectorial coordinate at which a bimoment stresses the section most."""
    return _warping(outline).greatest


def _thicknesses(outline: Outline, of_elements: list[float]) -> list[float]:
    """The least and the greatest, which choose the alloy's row. A solid mass counts, but a mere junction does not."""
    polygon = polygon_of(outline)
    mass = 2 * shapely.maximum_inscribed_circle(polygon).length
    found = of_elements or [mean_thickness(polygon), mass]
    return [float(f"{t:.3g}") for t in (min(found), mass if mass > 2.5 * max(found) else max(found))]


def _model(outline: Outline, given: Walls | None) -> tuple[Walls, Fit, tuple[Element, ...]]:
    """The walls are traced if none are given. A shape that defeats the rules for walls and plates has no elements."""
    walls, fit, elements = given or (), Fit(), tuple[Element, ...]()
    with suppress(ArithmeticError, LookupError, StopIteration, ValueError, shapely.errors.GEOSException):
        walls = given or traced_walls(outline)
        fit = fit_of(outline, walls)
        elements = () if fit.fault else elements_of(outline, walls)
    if not (elements or fit.fault):
        fit = replace(fit, fault="the centerline model has no plates")
    return walls, fit, elements


def _extrusion(outline: Outline, given: Walls | None = None, corrected: bool = False) -> Extrusion:
    (walls, fit, elements), symmetry = _model(outline, given), _symmetry(outline)
    by_outline = bool(fit.fault) and not corrected and not is_too_large(outline)
    advice = "Correct the model, or clear its table." if corrected else "Correct the model."
    withheld = fit.fault and f"{fit.fault[0].upper()}{fit.fault[1:]}. {advice}"
    section = assemble(
        "custom extrusion",
        "extrusion",
        {},
        outline,
        elements,
        **by_finite_elements(outline, symmetry),
        thicknesses=_thicknesses(outline, [element.t for element in elements]),
        closed=len(outline) > 1,
        symmetry=symmetry,
        withheld="This shape has no flat or curved plates that the standard's rules fit." if by_outline else withheld,
        by_outline=by_outline,
        user_defined=True,
    )
    if size := angle_dimensions(section):  # F.5 then applies, in place of F.2 to F.4.
        equal = abs(size["d"] - size["b"]) < 0.02 * size["t"]
        section = replace(section, shape="angle", dimensions=size, symmetry="w" * equal)
    values = {entry.name: getattr(section, entry.name) for entry in fields(section)}
    return Extrusion(**values, walls=walls, fit=fit, traced=given is None)


@lru_cache(maxsize=64)
def from_outline(outline: Outline, rows: tuple[Row, ...] = (), name: str = "") -> Section:
    """The outline is about its centroid, as are the rows of a corrected centerline model."""
    if rows:
        section: Section = _extrusion(outline, walls_of(rows), corrected=True)
    else:
        section = standard_shape(outline) or _extrusion(outline)
    return replace(section, name=name or section.name)


@lru_cache(maxsize=64)
def from_centreline(rows: tuple[Row, ...], name: str = "") -> Section:
    walls = walls_of(rows)
    outline, (x, y) = centred(checked(solid(walls)))
    shifted = tuple(Wall((a[0] - x, a[1] - y), (b[0] - x, b[1] - y), t) for a, b, t in walls)
    section = _extrusion(outline, shifted)
    return replace(section, name=name or section.name)
