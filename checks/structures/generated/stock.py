"""The catalog sections from which a group is sized: tubes with walls thick enough to weld or to bolt."""

from collections.abc import Callable
from typing import NamedTuple

from checks.structures.generated.draft import depth, width
from materials.library.records import Library
from materials.shapes.catalog import catalog_section
from materials.shapes.section import Section

THINNEST = 0.125  # in


class Stock(NamedTuple):
    words: str
    family: str
    suits: Callable[[Section], bool]


def _square(least: float) -> Stock:
    words = f"square tubes of {least:g} in or more"
    return Stock(words, "rectangular_tubes", lambda section: depth(section) == width(section) >= least)


STOCK = {
    "post": _square(3),
    "chord": _square(2),
    "web": _square(1),
    "beam": Stock("tubes at least 2 in wide", "rectangular_tubes", lambda section: width(section) >= 2),
    "hanger": Stock(
        "Schedule 40 pipes", "pipes", lambda section: section.name.endswith("SCH 40") and depth(section) > 1
    ),
}


def stocked(library: Library, name: str) -> list[Section]:
    """The lightest first."""
    stock = STOCK[name]
    sections = (catalog_section(row) for row in library.sections if row.family == stock.family)
    kept = (each for each in sections if stock.suits(each) and min(each.thicknesses) >= THINNEST)
    return sorted(kept, key=lambda each: (round(each.A, 9), depth(each)))
