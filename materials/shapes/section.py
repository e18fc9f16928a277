"""What the codes know of a shape. Coordinates run from the centroid, in inches."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import atan2, degrees, dist, sqrt
from typing import Any, NamedTuple

from materials.shapes.geometry import (
    Box,
    Outline,
    Point,
    bounds,
    integrals,
    moved,
    plastic_modulus,
    polar_moments,
    turning,
)

LB_PER_FT_PER_IN2 = 1.176  # The section tables weigh aluminum at 0.098 lb/in^3.
_NEGLIGIBLE_IXY = 0.002  # Of sqrt(Ix*Iy). Drawings of symmetric shapes are a little out of true.


class Lip(NamedTuple):
    """A stiffener on an element's free edge (B.5.4.3)."""

    d_s: float  # Flat width.
    t: float
    D_s: float  # Depth from the element's inner face.
    theta: float = 90.0
    r_s: float | None = None  # Its radius of gyration about the element's mid-thickness, unless it is straight.


@dataclass(frozen=True)
class FlatElement:
    """A flat plate at any inclination. Its centerline runs from face to face of the elements that adjoin it.

    If only one edge is supported, that edge is `start`. A lip is no support: the plate that it stiffens has one
    supported edge and a `lip`, and the lip is also an element of its own.
    """

    name: str
    start: Point
    end: Point
    t: float  # The average, where it tapers.
    b: float  # Width for slenderness: to the toes of the fillets.
    supported_edges: int
    shear_width: float  # Both edges supported: the overall depth. One: to the middle of the support.
    lip: Lip | None = None
    taper: float = 0.0  # (t_max - t_min)/t_min, where the thick edge is supported and the thin edge is free.

    @property
    def length(self) -> float:
        return dist(self.start, self.end)

    @property
    def area(self) -> float:
        return self.length * self.t

    @property
    def path(self) -> tuple[Point, ...]:
        return self.start, self.end

    def moved(self, move: Callable[[Point], Point]) -> "FlatElement":
        return replace(self, start=move(self.start), end=move(self.end))


@dataclass(frozen=True)
class CurvedElement:
    """A curved plate that is supported on both edges, or the whole wall of a tube."""

    name: str
    R_b: float  # Mid-thickness radius: the greatest, where it varies.
    t: float
    area: float
    path: tuple[Point, ...] = ()  # Points along its centerline. With none, it is taken to reach every extreme fiber.

    def moved(self, move: Callable[[Point], Point]) -> "CurvedElement":
        return replace(self, path=tuple(map(move, self.path)))


Element = FlatElement | CurvedElement


@dataclass(frozen=True)
class Axis:
    """Properties for bending about one centroidal axis."""

    name: str
    I: float
    Z: float
    r: float
    c_positive: float  # To the extreme fiber that a positive moment compresses.
    c_negative: float

    @property
    def S(self) -> float:
        """The lesser elastic modulus."""
        return self.I / max(self.c_positive, self.c_negative)

    @property
    def depth(self) -> float:
        return self.c_positive + self.c_negative

    def height(self, point: Point) -> float:
        """Distance from this axis, toward the side that a positive moment compresses."""
        return point[1] if self.name == "x" else point[0]


@dataclass(frozen=True, eq=False)
class Section:
    """`assemble` makes one from an outline and its elements."""

    name: str
    shape: str  # A key of `standard.BUILDERS`, or any other word for a shape that has no rules of its own.
    dimensions: dict[str, float]
    outline: Outline
    elements: tuple[Element, ...]
    thicknesses: tuple[float, ...]  # These choose the material's row.
    A: float
    x: Axis
    y: Axis
    J: float
    Cw: float
    closed: bool = False  # It has at least one cell.
    J_tabulated: float | None = None  # Set where a table prints a J that is not the computed one.
    Ixy: float = 0.0
    shear_centre: Point = (0.0, 0.0)
    symmetry: str = ""  # The axes that mirror it: x, y, or w, the major principal axis. None is always safe.
    withheld: str = ""  # Why its elements cannot be relied on. Local buckling and shear are then not covered.
    by_outline: bool = False  # Though its elements are withheld, its whole outline can be analyzed in their place.
    user_defined: bool = False
    junctions: tuple[Box, ...] = ()  # Where its plates meet, which is where a built-up shape is welded.
    betas: Mapping[str, float] = field(default_factory=dict)  # By axis, where they do not follow from the outline.
    lateral_share: float | None = None  # With no outline: the + side's share of the lateral stiffness, if known.
    turned_by: float = 0.0  # Degrees from the x axis of the section as drawn to this one's, counterclockwise.

    @property
    def weight(self) -> float:
        """In kip/in."""
        return self.A * LB_PER_FT_PER_IN2 / 12000

    @property
    def is_solid(self) -> bool:
        return self.shape in ("bar", "rod")

    @property
    def is_stiff_in_twist(self) -> bool:
        """A shape with one small cell twists like an open one."""
        return self.is_solid or (self.closed and min(self.x.I, self.y.I) <= self.J)

    @property
    def has_outline(self) -> bool:
        """False for a section that is given by its properties. Its outline is only the box that holds it."""
        return self.shape != "properties"

    @cached_property
    def flats(self) -> list[FlatElement]:
        return [element for element in self.elements if isinstance(element, FlatElement)]

    def axis(self, name: str) -> Axis:
        return self.x if name == "x" else self.y

    def other_axis(self, name: str) -> Axis:
        return self.y if name == "x" else self.x

    def beta(self, axis: str) -> float:
        """The monosymmetry constant about a principal axis, for a positive moment. A negative one changes its sign."""
        if axis in self.symmetry:
            return 0.0
        if axis in self.betas:
            return self.betas[axis]
        about = self.axis(axis)
        return 2 * about.height(self.shear_centre) - about.height(self._polar_moments) / about.I

    @cached_property
    def _polar_moments(self) -> Point:
        return polar_moments(self.outline)

    @property
    def is_principal(self) -> bool:
        """Whether x and y are principal axes."""
        return abs(self.Ixy) <= _NEGLIGIBLE_IXY * sqrt(self.x.I * self.y.I)

    @cached_property
    def principal(self) -> "Section":
        """The section itself if x and y are principal. Else it is turned, so that x is the major axis w, and y is z."""
        if self.is_principal:
            return self
        angle = degrees(atan2(-2 * self.Ixy, self.x.I - self.y.I)) / 2
        turn = turning(-angle)
        outline = moved(self.outline, turn)
        _, x, y = area_and_axes(outline)
        return replace(
            self,
            outline=outline,
            elements=tuple(element.moved(turn) for element in self.elements),
            x=x,
            y=y,
            Ixy=0.0,
            shear_centre=turn(self.shear_centre),
            symmetry="x" if "w" in self.symmetry else "",
            junctions=(),
            turned_by=angle,
        )

    def axis_label(self, axis: str) -> str:
        """What a report calls this section's x or y."""
        return {"x": "w", "y": "z"}[axis] if self.turned_by else axis


def centred(outline: Outline) -> tuple[Outline, Point]:
    """The outline about its centroid, and where that centroid was."""
    whole = integrals(outline)
    cx, cy = whole.x / whole.A, whole.y / whole.A
    return moved(outline, lambda point: (point[0] - cx, point[1] - cy)), (cx, cy)


def area_and_axes(outline: Outline) -> tuple[float, Axis, Axis]:
    """Properties of an outline whose origin is its centroid."""
    whole = integrals(outline)
    left, bottom, right, top = bounds(outline)
    turned = tuple(tuple((-y, x) for x, y in ring) for ring in outline)
    Z_x, Z_y = plastic_modulus(outline, whole), plastic_modulus(turned, whole._replace(y=whole.x))
    x = Axis("x", whole.yy, Z_x, sqrt(whole.yy / whole.A), top, -bottom)
    y = Axis("y", whole.xx, Z_y, sqrt(whole.xx / whole.A), right, -left)
    return whole.A, x, y


def assemble(
    name: str,
    shape: str,
    dimensions: dict[str, float],
    outline: Outline,
    elements: Sequence[Element],
    *,
    J: float,
    Cw: float,
    shear_centre: Point | None = None,
    junctions: Sequence[Box] = (),
    thicknesses: Sequence[float] = (),
    **others: Any,
) -> Section:
    """A section from parts that share any origin. By default the shear center is at the centroid."""
    outline, (cx, cy) = centred(outline)

    def shift(point: Point) -> Point:
        return point[0] - cx, point[1] - cy

    return Section(
        name,
        shape,
        dimensions,
        outline,
        tuple(element.moved(shift) for element in elements) if abs(cx) + abs(cy) > 1e-9 else tuple(elements),
        tuple(dict.fromkeys(thicknesses or (element.t for element in elements))),
        *area_and_axes(outline),
        J,
        Cw,
        Ixy=0.0 if {"x", "y"} & set(others.get("symmetry", "")) else integrals(outline).xy,
        shear_centre=shift(shear_centre) if shear_centre else (0.0, 0.0),
        junctions=tuple((*shift(box[:2]), *shift(box[2:])) for box in junctions),
        **others,
    )
