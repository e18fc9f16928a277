"""A cut through the walls that carry a shear."""

from dataclasses import dataclass
from typing import NamedTuple

from materials.shapes.section import Element, FlatElement


@dataclass(frozen=True)
class EquivalentWeb(FlatElement):
    """Stands for metal that is no flat web. It has no place in the section, so any weld is taken to reach it."""

    remark: str = ""


class Cut(NamedTuple):
    """A line across the section, with the first moment of the area beyond it."""

    height: float
    Q: float
    elements: list[Element]


def is_stepped(flat: FlatElement) -> bool:
    """Of an extrusion's plate, whose `t` is then a mean, and whose `b` is scaled up to suit its thinnest part."""
    return flat.b > 1.1 * flat.length
