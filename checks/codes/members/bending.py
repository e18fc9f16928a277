"""A section under a moment of one sense about one axis: which elements it compresses, and how."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from checks.codes.members.weld_zones import Zone
from materials.shapes.geometry import Outline, above, integrals, moved, plastic_moduli, turning
from materials.shapes.section import Axis, CurvedElement, Element, FlatElement, Section

_LEVEL = 1e-6  # in


class Placed(NamedTuple):
    """An element, with the heights of its edges above the neutral axis, toward the compression."""

    element: Element
    start: float
    end: float

    @property
    def top(self) -> float:
        return max(self.start, self.end)

    @property
    def is_uniform(self) -> bool:
        """Whether it counts as uniformly stressed, at its greatest stress. That is the safe reading of a doubt."""
        if isinstance(self.element, CurvedElement) or abs(self.start - self.end) < _LEVEL:
            return True
        near, far = sorted((self.start, self.end), key=abs)
        if self.element.supported_edges == 2:
            return near / far >= 0.5
        # The rules for flexure have a free edge either in tension, or in compression with little at the support.
        return near / far >= (0.25 if far == self.end else _LEVEL)

    @property
    def I(self) -> float:  # noqa: E743
        """About the neutral axis, as a line."""
        return self.element.area * (self.start**2 + self.start * self.end + self.end**2) / 3

    def compressed_share(self, section: Section, zone: Zone) -> tuple[float, float]:
        """The compressed area of a flat element, and the share of it that is weld-affected."""
        (low, (x0, y0)), (high, (x1, y1)) = sorted(zip((self.start, self.end), self.element.path, strict=True))
        stretched = max(low / (low - high), 0)
        path = (x0 + (x1 - x0) * stretched, y0 + (y1 - y0) * stretched), (x1, y1)
        return self.element.area * (1 - stretched), zone.share_along(section, path)


@dataclass(frozen=True)
class Bending:
    """`bending_of` gives one that remembers what it has worked out."""

    section: Section
    axis_name: str
    sense: int

    @property
    def axis(self) -> Axis:
        return self.section.axis(self.axis_name)

    @property
    def lateral(self) -> Axis:
        return self.section.other_axis(self.axis_name)

    @property
    def label(self) -> str:
        return self.section.axis_label(self.axis_name)

    @property
    def is_about_major_axis(self) -> bool:
        """True of both axes of a square or round section."""
        return self.axis.I >= self.lateral.I * (1 - 1e-3)

    @property
    def is_symmetric(self) -> bool:
        return self.axis_name in self.section.symmetry

    @property
    def c(self) -> float:
        """To the extreme compression fiber."""
        return self.axis.c_positive if self.sense > 0 else self.axis.c_negative

    @property
    def S_c(self) -> float:
        return self.axis.I / self.c

    @property
    def S_t(self) -> float:
        return self.axis.I / (self.axis.depth - self.c)

    @property
    def beta(self) -> float:
        return self.sense * self.section.beta(self.axis_name)

    def face_to_shear_centre(self, in_compression: bool) -> float:
        centre = self.sense * self.axis.height(self.section.shear_centre)
        return self.c - centre if in_compression else self.axis.depth - self.c + centre

    def upright(self, outline: Outline) -> Outline:
        """Turned so that the compression is on top."""
        return moved(outline, turning((0 if self.axis_name == "x" else 90) + (0 if self.sense > 0 else 180)))

    @cached_property
    def lateral_share(self) -> float:
        """I_yc/I_y: the compression side's share of the lateral stiffness. Where it is unknown, the worst."""
        if self.is_symmetric:
            return 0.5
        if not self.section.has_outline:
            share = self.section.lateral_share
            return 0.0 if share is None else share if self.sense > 0 else 1 - share
        return integrals(above(self.upright(self.section.outline), 0)).xx / self.lateral.I

    @cached_property
    def placed(self) -> list[Placed]:
        return [Placed(element, *self._heights(element)) for element in self.section.elements]

    def _heights(self, element: Element) -> tuple[float, float]:
        if not self.section.has_outline and isinstance(element, FlatElement):
            # Its place is unknown, so it takes the worst: a web starts at the extreme fiber, and all else lies there.
            if self.axis_name == "y" or element.start[1] == element.end[1]:
                return self.c, self.c
            top = element.b / 2 if self.is_symmetric and element.supported_edges == 2 else self.c
            return top - element.b, top
        if self.section.shape == "round_tube":
            return -self.c, self.c
        heights = [self.sense * self.axis.height(point) for point in element.path] or [self.c]
        return (min(heights), max(heights)) if isinstance(element, CurvedElement) else (heights[0], heights[1])

    @cached_property
    def uniform(self) -> list[Placed]:
        """The elements in uniform compression."""
        return [placed for placed in self.placed if placed.top > _LEVEL and placed.is_uniform]

    @property
    def flanges(self) -> list[Placed]:
        """The flat ones among those."""
        return [placed for placed in self.uniform if isinstance(placed.element, FlatElement)]

    @cached_property
    def webs(self) -> list[Placed]:
        """The flat elements in flexure that have some compression."""
        return [placed for placed in self.placed if placed.top > _LEVEL and not placed.is_uniform]

    @cached_property
    def I_w(self) -> float:
        """Of all the elements in flexure."""
        return sum(placed.I for placed in self.placed if not placed.is_uniform)

    @cached_property
    def has_flange_over_webs(self) -> bool:
        """Whether the strengths of flanges and webs may be averaged."""
        if not (self.uniform and self.webs and self.section.has_outline and self.I_w < self.axis.I):
            return False
        return max(web.top for web in self.webs) <= max(flange.top + flange.element.t / 2 for flange in self.uniform)

    def outer_third(self, zone: Zone) -> tuple[float, float]:
        return self.compressed_beyond(2 * self.c / 3, zone)

    def compressed_beyond(self, height: float, zone: Zone) -> tuple[float, float]:
        """The area farther than `height` into the compression, and the share of it that is weld-affected."""
        if not zone.is_partial:
            return self.section.A, zone.share
        A_f, A_wz = (
            integrals(above(self.upright(outline), height)).A
            for outline in (self.section.outline, zone.outline(self.section))
        )
        return A_f, A_wz / A_f

    def plastic_moduli(self, zone: Zone, strength_ratio: float) -> tuple[float, float]:
        """Z of the unaffected and of the weld-affected metal, about the line that halves their strength."""
        whole, affected = self.upright(self.section.outline), self.upright(zone.outline(self.section))
        Z, Z_wz = plastic_moduli(whole, integrals(whole), affected, 1 - strength_ratio)
        return Z - Z_wz, Z_wz

    def inertia_share(self, zone: Zone) -> float:
        return integrals(self.upright(zone.outline(self.section))).yy / self.axis.I


@lru_cache(maxsize=4096)
def bending_of(section: Section, axis_name: str, sense: int) -> Bending:
    return Bending(section, axis_name, sense)


def monosymmetry_factor(section: Section, double_curvature: bool, top: int = 0) -> float:
    """R_m of F.4.1, about the major axis. `top` is the side, 1 or -1, that the load comes from; with 0, the worse."""
    section = section.principal
    if not double_curvature:
        return 1.0
    axis = "x" if section.x.I >= section.y.I else "y"
    share = min(bending_of(section, axis, side).lateral_share for side in ((top,) if top else (1, -1)))
    # A flange with a tenth of the stiffness or less leaves Cb at 1, and no lower.
    return 1.0 if section.has_outline and share <= 0.1 else round(0.5 + 2 * share**2, 9)
