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
