"""Catalog rows as sections. Properties are computed from the dimensions, with fillets."""

from dataclasses import replace
from functools import lru_cache

from materials.library.records import SectionRow
from materials.shapes.geometry import Outline
from materials.shapes.section import Section
from materials.shapes.standard import BUILDERS
from materials.units import ANGLE, AREA, INERTIA, LENGTH, LINE_LOAD, MODULUS, WARPING, Dimension

_PROPERTIES = {
    name: dimension
    for dimension, names in (
        (LINE_LOAD, "W"),
        (AREA, "A"),
        (INERTIA, "Ix Iy Iz J"),
        (MODULUS, "Sx Sy Zx Zy"),
        (LENGTH, "rx ry rz ro x y xo"),
        (WARPING, "Cw"),
        (ANGLE, "alpha"),
    )
    for name in names.split()
}


def catalog_section(row: SectionRow) -> Section:
    # The Canadian table prints a J that is a third to a sixth of the true one.
    J_tabulated = row.tabulated["J"] if row.family == "canadian_i_beams" else None
    return _named(row.designation, row.shape, tuple(row.dimensions.items()), J_tabulated)


@lru_cache(maxsize=1024)  # Holds the whole catalog.
def _named(name: str, shape: str, dimensions: tuple[tuple[str, float], ...], J_tabulated: float | None) -> Section:
    section = BUILDERS[shape](**{key: value for key, value in dimensions if value})
    return replace(section, name=name, J_tabulated=J_tabulated)


def catalog_outline(row: SectionRow) -> Outline:
    return catalog_section(row).outline


def property_rows(row: SectionRow) -> list[tuple[str, Dimension, float | None, float | None]]:
    """Each property's name, dimension, tabulated value and computed value."""
    tabulated = {name + ("x" if name in "ISZr" else ""): value for name, value in row.tabulated.items()}
    if "W" in tabulated:
        tabulated["W"] /= 12000
    section = catalog_section(row)
    computed = {"A": section.A, "W": section.weight, "J": section.J, "Cw": section.Cw}
    computed |= {name + axis.name: getattr(axis, name) for axis in (section.x, section.y) for name in "ISZr"}
    computed |= {name: axis.c_negative for name, axis in (("x", section.y), ("y", section.x)) if name in tabulated}
    if row.shape == "tee" and "y" in tabulated:  # From the flange's face.
        computed["y"] = section.x.c_positive
    if "xo" in tabulated:
        computed["xo"] = abs(section.shear_centre[0])
    if not section.is_principal:
        turned = section.principal
        computed |= {"Iz": turned.y.I, "rz": turned.y.r, "alpha": abs(turned.turned_by)}
    return [
        (name, dimension, tabulated.get(name), computed.get(name))
        for name, dimension in _PROPERTIES.items()
        if tabulated.get(name) or computed.get(name)
    ]
