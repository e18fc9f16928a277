"""Dimensions, leaders and center lines that were exploded onto the outline's own layer."""

from collections import defaultdict
from itertools import combinations
from math import cos, radians

import numpy as np
import shapely
from numpy.typing import NDArray

from materials.shapes.extrusions.polygons import Array, Indices, unit
from materials.shapes.extrusions.walls import groups

Lines = NDArray[np.object_]
Mask = NDArray[np.bool_]

_MOST_AT_A_TIP = 12


def _nodes(points: Array, reach: float) -> Indices:
    """A number for each point, which those within reach of each other share."""
    distinct, inverse = np.unique(np.round(points / (reach / 4)), axis=0, return_inverse=True)
    spots = shapely.points(distinct)
    return groups(len(distinct), shapely.STRtree(spots).query(spots, "dwithin", 4).T)[inverse.ravel()]


def arrows(lines: Lines, reach: float) -> Mask:
    """Each arrowhead, open or closed, and its shaft: two like barbs, with a line that runs to the tip between them."""
    points, owner = shapely.get_coordinates(lines, return_index=True)
    counts, node = np.bincount(owner), _nodes(points, reach / 10)
    leaving: dict[int, list[tuple[int, int]]] = defaultdict(list)  # At each node, its points and the next along.
    for a in np.flatnonzero(owner[:-1] == owner[1:]).tolist():
        if node[a] != node[a + 1]:
            leaving[node[a]].append((a, a + 1))
            leaving[node[a + 1]].append((a + 1, a))
    found, tree = np.zeros(len(lines), bool), shapely.STRtree(lines)
    for here in (here for here in leaving.values() if len(here) <= _MOST_AT_A_TIP):
        for (tip, left), (_, right) in combinations([step for step in here if counts[owner[step[0]]] <= 4], 2):
            u, v = points[left] - points[tip], points[right] - points[tip]
            length = np.hypot(*u)
            if abs(np.hypot(*v) / length - 1) > 0.03 or not cos(radians(95)) < unit(u) @ unit(v) < cos(radians(5)):
                continue
            # Its barbs end on nothing, or on a base between them. A corner of the outline runs on.
            barbs = leaving[node[left]] + leaving[node[right]]
            if not {node[far] for _, far in barbs} <= {node[tip], node[left], node[right]}:
                continue
            on_the_axis = (shapely.Point(points[tip] + share * (u + v) / 2) for share in (0.1, 0.6))
            near = [tree.query(spot, "dwithin", 0.1 * np.hypot(*(u - v))) for spot in on_the_axis]
            head = [owner[near_end] for near_end, _ in barbs]
            shafts = np.setdiff1d(np.intersect1d(*near), head)
            shafts, point = shafts[~shapely.is_closed(lines[shafts])], shapely.Point(points[tip])
            # It points at something, or its shaft ends there. A pointed cell on a center line does neither.
            targets = np.setdiff1d(tree.query(point, "dwithin", reach), [*head, *shafts])
            if len(shafts) and (len(targets) or shapely.dwithin(shapely.boundary(lines[shafts]), point, reach).any()):
                found[[*head, *shafts]] = True
    return found


def _on_loops(ends: Indices) -> Mask:
    """Of lines that are joined end to end, those that remain when every loose end is cut back."""
    kept = np.ones(len(ends), bool)
    at: dict[int, set[int]] = defaultdict(set)
    for line, (start, end) in enumerate(ends.tolist()):
        at[start].add(2 * line)
        at[end].add(2 * line + 1)
    loose = [node for node, here in at.items() if len(here) == 1]
    while loose:
        if len(here := at[loose.pop()]) == 1:
            line, side = divmod(here.pop(), 2)
            kept[line] = False
            at[ends[line, 1 - side]].discard(2 * line + 1 - side)
            loose.append(ends[line, 1 - side])
    return kept


def strays(lines: Lines, touching: tuple[Indices, Indices], reach: float) -> Mask:
    """Straight lines that are no part of an outline. `touching` pairs their ends, two to a line, with other lines.

    Such a line ends on nothing, or on others of its kind. It may also end on a loop that is whole without it, as an
    extension line does, if its other end is loose or if it crosses a loop. A line that only divides a loop in two may
    be the joint between two parts, and stays.
    """
    end, other = touching
    tips = np.stack([shapely.get_coordinates(shapely.get_point(lines, side)) for side in (0, -1)], axis=1)
    looped = _on_loops(_nodes(tips.reshape(-1, 2), reach).reshape(-1, 2))
    straight, stray = shapely.get_num_coordinates(lines) == 2, np.zeros(len(lines), bool)
    crosses = np.zeros(len(lines), bool)
    if len(long := np.flatnonzero(straight & ~looped & (shapely.length(lines) > 8 * reach))):
        inward = np.diff(tips[long], axis=1) / shapely.length(lines[long])[:, None, None] * [[2 * reach], [-2 * reach]]
        crosses[long[shapely.STRtree(lines[looped]).query(shapely.linestrings(tips[long] + inward), "crosses")[0]]] = 1
    for _ in range(3):
        held, by_open = (
            np.isin(np.arange(2 * len(lines)), end[~stray[other] & which]).reshape(-1, 2)
            for which in (True, ~looped[other] & ~crosses[other])
        )
        stray = straight & (~held.any(axis=1) | (~looped & ~by_open.any(axis=1) & (crosses | ~held.all(axis=1))))
    return stray
