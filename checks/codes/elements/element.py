"""One plate or curved wall of a section, checked by itself, as every edition takes it."""

from dataclasses import dataclass
from math import radians
from typing import Protocol

from checks.codes.editions import Topic
from checks.codes.terms import AS_TABULATED, Terms
from checks.sheet import Sheet
from materials.library.metals import Metal

IN_COMPRESSION = {
    "one_edge": "Flat, supported on one edge",
    "both_edges": "Flat, supported on both edges",
    "edge_stiffener": "Flat, with an edge stiffener",
    "intermediate_stiffener": "Flat, with an intermediate stiffener",
    "curved": "Round or curved",
    "direct_compression": "Any section, by direct strength",
}
IN_FLEXURE = {
    "web": "Flat, compression edge supported",
    "free_edge": "Flat, compression edge free",
    "stiffened_web": "Web with a longitudinal stiffener",
    "tube": "Round tube",
    "direct_flexure": "Any section, by direct strength",
}


@dataclass(frozen=True)
class Stiffener:
    """What its kind of element does not use is zero."""

    width: float = 0.0  # Of its flat.
    t: float = 0.0
    angle: float = 90.0
    depth: float = 0.0  # From the element's inner face.
    r_s: float = 0.0  # Zero for a straight lip.
    A_s: float = 0.0
    I: float = 0.0  # Io of an intermediate stiffener, or IL of a longitudinal one.
    spacing: float = 0.0  # Of the transverse stiffeners.
    both_sides: bool = False


@dataclass(frozen=True)
class ElementWeld:
    metal: Metal  # Weld-affected.
    filler: str
    width: float | None  # Affected by a longitudinal weld. A transverse one affects it all.


@dataclass(frozen=True)
class LoneElement:
    """`type` is a key of `IN_COMPRESSION` or `IN_FLEXURE`. A size that it does not use is zero."""

    type: str
    metal: Metal
    b: float = 0.0
    t: float = 0.0
    t_tip: float = 0.0  # At the free edge, or the second edge. It is `t` unless the element tapers.
    R_b: float = 0.0
    arc: float = 360.0
    compressed_depth: float = 0.0  # From the neutral axis to the most compressed edge.
    symmetric: bool = False  # In a beam, or in a column that buckles about an axis of symmetry.
    stiffener: Stiffener = Stiffener()
    F_e: float = 0.0
    shape_factor: float = 1.0
    weld: ElementWeld | None = None
    in_beam: bool = False  # The older editions allow more in a beam than in a column.
    terms: Terms = AS_TABULATED

    @property
    def in_flexure(self) -> bool:
        return self.type in IN_FLEXURE

    @property
    def tapers(self) -> bool:
        return self.t_tip != self.t

    @property
    def compressed_width(self) -> float:
        if self.R_b:
            return self.R_b * radians(180 if self.in_flexure else self.arc)
        if self.in_flexure:
            return min(self.compressed_depth, self.b)
        return 2 * self.b if self.type == "intermediate_stiffener" else self.b

    @property
    def compressed_area(self) -> float:
        return self.compressed_width * (self.t + self.t_tip) / 2

    @property
    def weld_affected_area(self) -> float:
        """Where the element tapers, the weld is taken to lie in its thickest metal."""
        if self.weld is None:
            return 0.0
        if self.weld.width is None:
            return self.compressed_area
        return min(self.weld.width * max(self.t, self.t_tip), self.compressed_area)


class ElementProvisions(Protocol):
    def check(self, sheet: Sheet, element: LoneElement, stress: float) -> None: ...


ELEMENT = Topic[ElementProvisions]("element_check")


def check_element(sheet: Sheet, element: LoneElement, stress: float) -> None:
    ELEMENT.of(sheet).check(sheet, element, stress)
