"""The medial axis of an outline: the centers of its inscribed circles, less the spurs into corners, nibs and bosses."""

from dataclasses import dataclass
from functools import lru_cache
from heapq import heapify, heappop, heappush
from math import dist
from typing import NamedTuple

import numpy as np

from materials.shapes.extrusions.mesh import number_edges, triangulate
from materials.shapes.extrusions.polygons import Array, Indices, cross, mean_thickness, polygon_of
from materials.shapes.geometry import Outline

_MOST_SAMPLES = 12_000
Graph = dict[int, list[int]]


class _Branch(NamedTuple):
    """The longest way from a point of the axis to the boundary, through the part that hangs from that point."""

    reach: float
    area: float
    tip: int
    forked: bool = False


@dataclass
class _Pruning:
    centres: list[list[float]]
    radii: list[float]
    t: float  # The outline's mean thickness.
    A: float

    def extended(self, branch: _Branch, child: int, parent: int) -> _Branch:
        step = dist(self.centres[child], self.centres[parent])
        return branch._replace(reach=branch.reach + step, area=branch.area + 2 * step * self.radii[child])

    def is_detail(self, branch: _Branch, root: int) -> bool:
        """A corner, a nib, or something small and curled such as a screw boss or a gasket groove."""
        protrusion = branch.reach - self.radii[root]
        if protrusion < 1.5 * (self.t if branch.forked else max(branch.area / branch.reach, self.t)):
            return True
        span = dist(self.centres[root], self.centres[branch.tip]) + self.radii[branch.tip]
        curled = branch.forked or branch.reach > 1.1 * span
        return branch.area < 0.05 * self.A and span < (8 if curled else 3) * self.t

    def kept(self, graph: Graph) -> set[int]:
        """Burns the axis inward from its tips, and then grows back what is no detail."""
        degree = {node: len(others) for node, others in graph.items()}
        hanging: dict[int, list[tuple[_Branch, int]]] = {node: [] for node in graph}
        fire = [(self.radii[node], node) for node in graph if degree[node] == 1]
        heapify(fire)
        unburnt = set(graph)
        while fire and len(unburnt) > 1:
            node = heappop(fire)[1]
            unburnt.remove(node)
            parent = next(other for other in graph[node] if other in unburnt)
            longest = max(hanging[node])[0] if hanging[node] else _Branch(self.radii[node], 0, node)
            if len(hanging[node]) > 1 and min(hanging[node])[0].reach > self.radii[node] + 1.5 * self.t:
                longest = longest._replace(area=longest.area + min(hanging[node])[0].area, forked=True)
            hanging[parent].append((self.extended(longest, node, parent), node))
            degree[parent] -= 1
            if degree[parent] == 1:
                heappush(fire, (max(hanging[parent])[0].reach, parent))
        kept, growing = set(unburnt), [(node, 2 if len(unburnt) == 1 else 0) for node in unburnt]
        while growing:
            node, main = growing.pop()
            branches = sorted(hanging[node], reverse=True)
            if main == 1 and len(branches) > 1 and branches[1][0].reach > 0.7 * branches[0][0].reach:
                main = 0  # A fork of equals, such as the corners of a square tip: neither carries the wall on.
            for rank, (branch, child) in enumerate(branches):
                if rank < main or not self.is_detail(branch, node):
                    kept.add(child)
                    growing.append((child, 1))
        return kept


def _chains(graph: Graph) -> list[list[int]]:
    """The paths between tips and junctions. A plain ring is one path, which ends where it starts."""
    ends = [node for node, others in graph.items() if len(others) != 2] or [min(graph)]
    chains, walked, stops = [], set(), set(ends)
    for start in ends:
        for step in graph[start]:
            if (start, step) not in walked:
                chain = [start, step]
                while chain[-1] not in stops:
                    chain.append(next(node for node in graph[chain[-1]] if node != chain[-2]))
                walked.add((chain[-1], chain[-2]))
                chains.append(chain)
    return chains


@lru_cache(maxsize=8)
def inscribed_circles(outline: Outline) -> tuple[Array, Indices, Array]:
    """Points along the boundary, triangles between them, and each one's circle as a row of x, y and radius."""
    polygon = polygon_of(outline)
    t = mean_thickness(polygon)
    points, triangles = triangulate(outline, max(t / 6, polygon.length / _MOST_SAMPLES))
    a = points[triangles[:, 0]]
    b, c = points[triangles[:, 1]] - a, points[triangles[:, 2]] - a
    doubled = np.maximum(2 * cross(b, c), 1e-12 * t**2)[:, None]
    offset = ((b**2).sum(axis=1)[:, None] * c - (c**2).sum(axis=1)[:, None] * b)[:, ::-1] * [1, -1] / doubled
    return points, triangles, np.column_stack([a + offset, np.hypot(*offset.T)])


def medial_axis(outline: Outline) -> tuple[Array, list[list[int]]]:
    """Circles as rows of x, y and radius; and the chains of their row numbers."""
    polygon, (_, triangles, circles) = polygon_of(outline), inscribed_circles(outline)
    t = mean_thickness(polygon)
    edges = number_edges(triangles)[1].ravel()
    order = np.argsort(edges, kind="stable")
    shared = np.flatnonzero(np.diff(edges[order]) == 0)
    graph: Graph = {node: [] for node in range(len(triangles))}
    for first, second in zip((order[shared] // 3).tolist(), (order[shared + 1] // 3).tolist(), strict=True):
        graph[first].append(second)
        graph[second].append(first)
    kept = _Pruning(circles[:, :2].tolist(), circles[:, 2].tolist(), t, polygon.area).kept(graph)
    return circles, _chains({node: [other for other in graph[node] if other in kept] for node in sorted(kept)})
