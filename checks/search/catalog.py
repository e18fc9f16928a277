"""Catalog sections to try, and the product in which each is made."""

from collections.abc import Collection, Sequence
from typing import Any

from materials.errors import InputError
from materials.library.metals import find_material, material_names
from materials.library.records import Library, SectionRow
from materials.shapes.catalog import catalog_section
from materials.shapes.section import Section

# The ASTM specifications that cover a family, the usual one first. An alloy that has none for pipe is extruded to B221.
_TUBE = ("B221", "B429", "B241", "B210")
_PRODUCTS = {
    "pipes": ("B429", "B241"),
    "round_tubes": _TUBE,
    "rectangular_tubes": _TUBE,
    "square_end_angles": ("B221",),
}
_PROFILE = ("B221", "B308")
_EXTRUDED = "B221"
_SAME = 0.99  # A dimension within this share of another is no smaller.


def fitting_material(material: Any, family: str, library: Library, table: str) -> Any:
    """The same alloy and temper in a product that the family is made in, or None if there is none.

    A material that is not the library's is kept, and so is one with no ASTM number, which takes its weakest product.
    """
    try:
        name = find_material(library, table, material).name if isinstance(material, str) else ""
    except InputError:
        name = ""
    alloy, _, number = name.partition(" B")
    known = material_names(library, table)
    if not any(each.startswith(f"{alloy} B") for each in known):
        return material
    fitting = [spec for spec in _PRODUCTS.get(family, _PROFILE) if f"{alloy} {spec}" in known]
    if not fitting and f"{alloy} {_EXTRUDED}" in known:
        fitting = [_EXTRUDED]
    if not fitting:
        return None
    return material if not number or f"B{number}" in fitting else f"{alloy} {fitting[0]}"


def by_weight(library: Library, families: Collection[str]) -> list[SectionRow]:
    def weight(row: SectionRow) -> tuple[float, float]:
        section = catalog_section(row)
        return round(section.A, 9), section.x.depth

    return sorted((row for row in library.sections if row.family in families), key=weight)


def families_of(library: Library, shape: str) -> list[str]:
    return list(dict.fromkeys(row.family for row in library.sections if row.shape == shape))


def steps_up(present: Section, rows: Sequence[SectionRow]) -> list[SectionRow]:
    """Those that are heavier, and no shallower, narrower or thinner: what an engineer tries after a failure."""

    def measures(section: Section) -> tuple[float, ...]:
        return section.x.depth, section.y.depth, min(section.thicknesses)

    def is_larger(section: Section) -> bool:
        pairs = zip(measures(section), measures(present), strict=True)
        return section.A * _SAME > present.A and all(new >= _SAME * old for new, old in pairs)

    return [row for row in rows if is_larger(catalog_section(row))]
