"""The shear flow VQ/I through any outline, open or closed, with no centerline model.

Triangles with all their corners on the boundary cut the metal along chords that run across its walls. Equilibrium
gives the flow over each chord. Where the walls close cells, the flow is also the one that leaves them untwisted.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import splu

from materials.shapes.extrusions.medial import inscribed_circles
from materials.shapes.extrusions.mesh import number_edges
from materials.shapes.extrusions.polygons import Array, cross, polygon_of
from materials.shapes.geometry import Outline, Point, above, integrals, moved

_LEVELS = 40


class Stresses(NamedTuple):
    """The mean shear stress on each cut under a unit shear, and the middle of the cut."""

    places: Array
    values: Array
    widths: Array
    in_a_wall: NDArray[np.bool_]  # Otherwise the cut runs across the whole section.


def stress_gradients(outline: Outline, direction: str) -> list[Point]:
    """How fast the bending stress at (x, y) grows along the member: held against side sway, and then free to sway."""
    whole = integrals(outline)
    along = np.eye(2)["xy".index(direction)]
    inertia = np.array([[whole.xx, whole.xy], [whole.xy, whole.yy]])
    held, free = along / (along @ inertia @ along), np.linalg.solve(inertia, along)
    return [(float(x), float(y)) for x, y in ([held] if abs(free @ along[::-1]) < 0.002 * held.max() else [held, free])]


@lru_cache(maxsize=16)
def _across_the_walls(outline: Outline) -> tuple[Array, Array, Array]:
    """The middle of each chord, its width, and its stress for a unit gradient along x and along y."""
    points, triangles, circles = inscribed_circles(outline)
    ends, edges = number_edges(triangles)
    order = np.argsort(edges.ravel(), kind="stable")
    shared = np.flatnonzero(np.diff(edges.ravel()[order]) == 0)
    first, second, chords = order[shared] // 3, order[shared + 1] // 3, points[ends[edges.ravel()[order[shared]]]]
    widths = np.linalg.norm(chords[:, 1] - chords[:, 0], axis=1)
    steps = np.linalg.norm(circles[first, :2] - circles[second, :2], axis=1)
    stiffness = widths / np.clip(steps, 1e-4 * widths, 10 * widths)
    rows = np.arange(len(first))
    links = coo_array(
        (np.repeat([1.0, -1.0], len(rows)), (np.tile(rows, 2), np.concatenate([first, second]))),
        (len(rows), len(triangles)),
    ).tocsr()
    K = (links.T @ diags_array(stiffness) @ links).tocsc()
    K[0, 0] *= 2  # Fixes the free constant.
    corners = points[triangles]
    areas = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
    flows = stiffness[:, None] * (links @ splu(K).solve(areas[:, None] * corners.mean(axis=1)))
    return chords.mean(axis=1), widths, flows / widths[:, None]


def _across_the_section(outline: Outline, gradient: Point) -> Stresses:
    """On cuts that are parallel to the neutral axis. These govern a solid shape, or a plate that is loaded flatwise."""
    size = float(np.hypot(*gradient))
    s, c = gradient[0] / size, gradient[1] / size
    upright = moved(outline, lambda p: (c * p[0] - s * p[1], s * p[0] + c * p[1]))
    polygon = polygon_of(upright)
    left, bottom, right, top = polygon.bounds
    heights = np.append(np.linspace(bottom, top, _LEVELS + 1)[1:-1], 0)
    lines = shapely.intersection(shapely.linestrings([[(left, y), (right, y)] for y in heights]), polygon)
    Q = np.array([integrals(above(upright, y)).y for y in heights])
    places = shapely.get_coordinates(shapely.point_on_surface(lines)) @ np.array([[c, -s], [s, c]])
    widths = shapely.length(lines)
    return Stresses(places, size * Q / widths, widths, np.zeros(len(Q), bool))


@lru_cache(maxsize=32)
def shear_stresses(outline: Outline, direction: str) -> Stresses:
    """For an outline about its centroid. Where x and y are not principal axes, for both ways in which it may bend."""
    middles, widths, by_axis = _across_the_walls(outline)
    found = []
    for gradient in stress_gradients(outline, direction):
        in_walls = Stresses(middles, np.abs(by_axis @ gradient), widths, np.ones(len(widths), bool))
        found += [in_walls, _across_the_section(outline, gradient)]
    return Stresses(*map(np.concatenate, zip(*found, strict=True)))
