"""Triangles over an outline."""

from math import radians

import numpy as np
import pythoncdt as cdt
import shapely

from materials.shapes.extrusions.polygons import Array, Indices, outline_of, polygon_of
from materials.shapes.geometry import Outline

_MOST_ADDED = 30_000


def triangulate(outline: Outline, spacing: float, largest_area: float | None = None) -> tuple[Array, Indices]:
    """Points and counterclockwise triangles. Without `largest_area`, all the points are on the boundary."""
    rings = outline_of(shapely.segmentize(polygon_of(outline), spacing))
    numbers = np.split(np.arange(sum(map(len, rings)), dtype=np.uint32), np.cumsum([len(ring) for ring in rings[:-1]]))
    mesh = cdt.Triangulation(cdt.VertexInsertionOrder.AUTO, cdt.IntersectingConstraintEdges.TRY_RESOLVE, 0.0)
    mesh.insert_vertices(np.vstack(rings).ravel().data)
    mesh.insert_edges(np.vstack([np.column_stack([ring, np.roll(ring, -1)]) for ring in numbers]).ravel().data)
    outside = mesh.collect_outer_triangles_and_holes()
    if largest_area:
        criteria = cdt.RefinementCriterion
        for criterion, limit in ((criteria.LARGEST_AREA, largest_area), (criteria.SMALLEST_ANGLE, radians(20))):
            mesh.refine_triangles(_MOST_ADDED, criterion, limit, outside, spacing / 20)
    mesh.finalize_triangulation(outside)
    vertices = mesh.vertices_array()
    used, triangles = np.unique(mesh.triangles_array()["vertices"], return_inverse=True)
    return np.column_stack([vertices["x"], vertices["y"]])[used], triangles.reshape(-1, 3)


def number_edges(triangles: Indices) -> tuple[Indices, Indices]:
    """The two points of each edge; and the edges of each triangle, the first from its first point to its second."""
    ends = np.sort(np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2), axis=2).reshape(-1, 2)
    _, first, edges = np.unique(ends[:, 0] * (ends.max() + 1) + ends[:, 1], return_index=True, return_inverse=True)
    return ends[first], edges.reshape(-1, 3)


def bisected(points: Array, triangles: Indices, chosen: Indices) -> tuple[Array, Indices]:
    """The chosen triangles cut in four, and their neighbors cut to match, each on its longest edge first."""
    sides = np.linalg.norm(points[np.roll(triangles, -1, axis=1)] - points[triangles], axis=2)
    triangles = np.take_along_axis(triangles, (sides.argmax(axis=1)[:, None] + np.arange(3)) % 3, axis=1)
    ends, edges = number_edges(triangles)
    cut = np.zeros(len(ends), bool)
    cut[edges[chosen]] = True
    while (lagging := cut[edges].any(axis=1) & ~cut[edges[:, 0]]).any():
        cut[edges[lagging, 0]] = True
    middles = np.where(cut, len(points) + np.cumsum(cut) - 1, -1)[edges]

    def halved(triangles: Indices, middle: Indices) -> tuple[Indices, Indices]:
        """Those that stay whole; and the halves, whose first edges are their parents' second and then third."""
        (a, b, c), m = triangles[middle >= 0].T, middle[middle >= 0]
        return triangles[middle < 0], np.vstack([np.column_stack([b, c, m]), np.column_stack([c, a, m])])

    whole, halves = halved(triangles, middles[:, 0])
    rest = halved(halves, middles[middles[:, 0] >= 0, 1:].T.ravel())
    return np.vstack([points, points[ends[cut]].mean(axis=1)]), np.vstack([whole, *rest])
