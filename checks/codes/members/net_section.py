"""Holes in a member, the chain of them that leaves the least metal, and a connection's shear lag."""

from typing import NamedTuple

from checks.analysis.chains import Chain, weakest_chain
from materials.shapes.geometry import Outline, Point, Ring
from materials.shapes.section import Element

PUNCHING_DAMAGE = 1 / 32  # in


class PlacedHole(NamedTuple):
    center: Point  # From the centroid.
    along: Point | None  # The direction of the wall that it is in. None in a rod or a square bar.
    t: float
    wall: Element | None = None

    def ring(self, width: float, along: Point) -> Ring:
        """The metal that it takes from the cross-section. `along` stands in where the wall has no direction."""
        (x, y), (c, s) = self.center, self.along or along
        corners = ((u * width / 2, v * self.t / 2) for u, v in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
        return tuple((x + u * c - v * s, y + u * s + v * c) for u, v in corners)


class Holes(NamedTuple):
    diameter: float
    thickness: float
    at: tuple[Point, ...]  # Along the member, and across it with its plates unfolded.
    punched: bool = False
    centers: tuple[Point, ...] = ()  # In the cross-section, where they are known.
    placed: tuple[PlacedHole, ...] = ()  # The same, each in its wall.

    @property
    def width(self) -> float:
        """What one hole takes from the section."""
        return self.diameter + PUNCHING_DAMAGE * self.punched

    @property
    def chain(self) -> Chain:
        return weakest_chain(self.at, self.width)

    @property
    def area(self) -> float:
        return self.chain.width_lost * self.thickness

    @property
    def outlines(self) -> set[Outline]:
        """The placed holes, for each way that they could have been drilled."""
        return {tuple(hole.ring(self.width, along) for hole in self.placed) for along in ((1, 0), (0, 1))}

    def area_in_shear(self, direction: str, is_solid: bool) -> float:
        """That of the holes in the walls that run along the shear. All of them, unless their places are known."""
        if is_solid or not self.placed:
            return self.area
        index = "xy".index(direction)
        return sum(self.width * hole.t for hole in self.placed if not hole.along or abs(hole.along[index]) > 0.1)


class ShearLag(NamedTuple):
    """An end connection that reaches only some of the elements."""

    length: float  # Zero where one fastener stands in each line.
    x: float  # The eccentricities of the connection from the centroid.
    y: float
    connected_area: float = 0.0  # The net area of the connected elements.
    area_assumed: bool = False  # That area was not given, and is that of the smallest element.

    @property
    def is_too_short(self) -> bool:
        """Whether nothing but the connected elements counts."""
        return max(self.x, self.y) >= self.length
