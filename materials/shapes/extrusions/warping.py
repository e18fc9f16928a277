"""Saint-Venant's warping function by six-node triangles, and the constants that follow from it."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import splu

from materials.shapes.extrusions.mesh import bisected, number_edges, triangulate
from materials.shapes.extrusions.polygons import Array, Indices, cross, mean_thickness, polygon_of
from materials.shapes.geometry import Outline, Point, integrals

_MOST_TRIANGLES = 40_000

# A six-point rule in area coordinates, exact to the fourth degree.
_POINTS = np.array([np.roll([1 - 2 * a, a, a], i) for a in (0.445948490915965, 0.091576213509771) for i in range(3)])
_WEIGHTS = np.repeat([0.223381589678011, 0.109951743655322], 3)
_NEXT = np.roll(_POINTS, -1, axis=1)
SHAPES = np.hstack([_POINTS * (2 * _POINTS - 1), 4 * _POINTS * _NEXT])  # By point, then node.
_SLOPES = np.concatenate(  # By point, node and area coordinate.
    [
        (4 * _POINTS - 1)[:, :, None] * np.eye(3),
        4 * (_NEXT[:, :, None] * np.eye(3) + _POINTS[:, :, None] * np.roll(np.eye(3), 1, axis=1)),
    ],
    axis=1,
)


class Warping(NamedTuple):
    J: float
    Cw: float
    shear_centre: Point
    triangles: int
    greatest: float  # The greatest warping ordinate, about the shear center.


class Quadrature(NamedTuple):
    """By triangle and point of integration; the slopes of the shape functions, also by node."""

    nodes: Indices
    dA: Array
    x: Array
    y: Array
    N_x: Array
    N_y: Array


def quadrature(points: Array, triangles: Indices) -> Quadrature:
    nodes = np.hstack([triangles, len(points) + number_edges(triangles)[1]])
    corners = points[triangles]
    opposite = np.roll(corners, -2, axis=1) - np.roll(corners, -1, axis=1)
    doubled = cross(opposite[:, 0], opposite[:, 1])
    dA = doubled[:, None] / 2 * _WEIGHTS
    x, y = corners[..., 0] @ _POINTS.T, corners[..., 1] @ _POINTS.T
    N_x, N_y = (
        (side / doubled[:, None] @ _SLOPES.reshape(-1, 3).T).reshape(-1, 6, 6)
        for side in (-opposite[..., 1], opposite[..., 0])
    )
    return Quadrature(nodes, dA, x, y, N_x, N_y)


def _solve(points: Array, triangles: Indices) -> tuple[Warping, Array]:
    """The constants, and each triangle's estimated part in the error of J."""
    nodes, dA, x, y, N_x, N_y = quadrature(points, triangles)
    stiffness = sum((N * dA[..., None]).transpose(0, 2, 1) @ N for N in (N_x, N_y))
    load = ((y * dA)[:, None] @ N_x - (x * dA)[:, None] @ N_y)[:, 0]
    K = coo_array((np.ravel(stiffness), (np.repeat(nodes, 6, axis=1).ravel(), np.tile(nodes, 6).ravel()))).tocsc()
    K[0, 0] *= 2  # Fixes the function's free constant.
    factors = splu(K, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    nodal = factors.solve(np.bincount(nodes.ravel(), load.ravel()))[nodes]
    shear = np.stack([(N_x @ nodal[..., None])[..., 0] - y, (N_y @ nodal[..., None])[..., 0] + x], axis=2)
    J = np.sum((shear**2).sum(axis=2) * dA)

    # Trefftz's shear center is the pole about which warping does no work with an axial force or a moment.
    omega, basis = (nodal @ SHAPES.T).ravel(), np.stack([np.ones(x.size), x.ravel(), y.ravel()])
    weighted = basis * dA.ravel()
    linear = np.linalg.solve(weighted @ basis.T, weighted @ omega)
    Cw = (omega - linear @ basis) ** 2 @ dA.ravel()
    greatest = np.abs(nodal[:, :3] - linear[0] - points[triangles] @ linear[1:]).max()

    # The true stress is continuous, so its scatter among the triangles at a point shows the error.
    at_corners = np.linalg.pinv(_POINTS) @ shear
    sums = np.stack([np.bincount(triangles.ravel(), at_corners[..., i].ravel()) for i in (0, 1)], axis=1)
    mean = sums / np.bincount(triangles.ravel())[:, None]
    error = ((at_corners - mean[triangles]) ** 2).sum(axis=(1, 2)) * dA.sum(axis=1) / 3
    return Warping(float(J), float(Cw), (float(-linear[2]), float(linear[1])), len(triangles), float(greatest)), error


def solve_warping(outline: Outline, tolerance: float = 0.01) -> Warping:
    """For an outline about its centroid. The mesh is refined until J's estimated error is within the tolerance."""
    spacing, whole = 2 * mean_thickness(polygon_of(outline)), integrals(outline)
    points, triangles = triangulate(outline, spacing, min(spacing**2 / 2, whole.A / 30))
    while True:
        warping, error = _solve(points, triangles)
        # A compact or closed shape warps little, and Cw needs that little to be right.
        scale = min(warping.J, max((whole.xx + whole.yy - warping.J) / 4, warping.J / 200))
        if error.sum() <= tolerance * scale or len(triangles) > _MOST_TRIANGLES:
            return warping
        worst = np.argsort(-error)
        count = np.searchsorted(np.cumsum(error[worst]), 0.8 * error.sum()) + 1
        points, triangles = bisected(points, triangles, worst[:count])
