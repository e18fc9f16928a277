"""The centerline model: straight walls that meet at nodes. As a table, and as an outline."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import atan2, dist, pi
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from shapely import Polygon

from materials.errors import InputError
from materials.shapes.extrusions.limits import MOST_WALLS
from materials.shapes.extrusions.polygons import Array, Indices, cross, normal, unit
from materials.shapes.geometry import Point

Row = Sequence[float]  # x, y, and the thickness of the wall that arrives there. Zero starts a new run of walls.


class Wall(NamedTuple):
    start: Point
    end: Point
    t: float

    @property
    def length(self) -> float:
        return dist(self.start, self.end)

    def other(self, node: Point) -> Point:
        return self.end if node == self.start else self.start

    def leaving(self, node: Point) -> Array:
        return unit(np.subtract(self.other(node), node))


Walls = tuple[Wall, ...]


def point(coordinates: Iterable[float]) -> Point:
    x, y = coordinates
    return float(x), float(y)


def walls_at(walls: Iterable[Wall]) -> dict[Point, list[Wall]]:
    """The walls that meet at each node."""
    meeting = defaultdict(list)
    for wall in walls:
        meeting[wall.start].append(wall)
        meeting[wall.end].append(wall)
    return dict(meeting)


def cell_nodes(walls: Walls) -> set[Point]:
    """The nodes that remain when every open branch is cut away."""
    while True:
        meeting = walls_at(walls)
        kept = tuple(wall for wall in walls if all(len(meeting[node]) > 1 for node in wall[:2]))
        if len(kept) == len(walls):
            return set(meeting)
        walls = kept


def groups(count: int, pairs: Sequence[tuple[int, int]] | Indices) -> Indices:
    """A number for each of `count` things, which is the same for those that a chain of pairs links."""
    first, second = np.reshape(np.array(pairs, int), (-1, 2)).T
    labels: Indices = connected_components(coo_array((np.ones(len(first)), (first, second)), (count, count)))[1]
    return labels


def is_connected(walls: Walls) -> bool:
    number = {node: index for index, node in enumerate(walls_at(walls))}
    return not groups(len(number), [(number[wall.start], number[wall.end]) for wall in walls]).any()


def without_specks(walls: Sequence[Wall]) -> Walls:
    """Walls far shorter than they are thick are shrunk to a node. As strips they would swamp the arithmetic."""
    nodes = list(walls_at(walls))
    number = {node: index for index, node in enumerate(nodes)}
    specks = [(number[wall.start], number[wall.end]) for wall in walls if wall.length < wall.t / 10]
    first: dict[int, Point] = {}
    to = {node: first.setdefault(label, node) for node, label in zip(nodes, groups(len(nodes), specks), strict=True)}
    moved = (Wall(to[start], to[end], t) for start, end, t in walls)
    return tuple({frozenset(wall[:2]): wall for wall in moved if wall.length}.values())


def _noded(walls: Sequence[Wall]) -> Walls:
    """Walls cut where others cross them or end on them, with ends that all but coincide made one."""
    close = min(wall.t for wall in walls) / 20
    lines = shapely.linestrings([wall[:2] for wall in walls])
    pairs = shapely.STRtree(lines).query(lines, "crosses")
    if pairs.shape[1] > 2 * MOST_WALLS:
        raise InputError("These walls cross each other too often.")
    crossings = shapely.get_coordinates(shapely.intersection(*lines[pairs]))
    nodes = np.vstack([list(walls_at(walls)), crossings])
    spots = shapely.points(nodes)
    nodes = nodes[np.unique(groups(len(nodes), shapely.STRtree(spots).query(spots, "dwithin", close).T), True)[1]]
    spots, pieces = shapely.points(nodes), list[Wall]()
    for wall, line in zip(walls, lines, strict=True):
        on = shapely.dwithin(spots, line, 2 * close)
        stops = [point(node) for node in nodes[on][np.argsort(shapely.line_locate_point(line, spots[on]))]]
        pieces += [Wall(*ends, wall.t) for ends in pairwise(stops)]
    return without_specks(pieces)


def _landed(walls: list[Wall]) -> list[Wall]:
    """A wall that stops in the metal of another is carried on to that one's centerline."""
    lines, half = shapely.linestrings([wall[:2] for wall in walls]), np.array([wall.t / 2 for wall in walls])
    landed = {}
    for node, (wall, *others) in walls_at(walls).items():
        gaps = shapely.distance(lines, shapely.Point(node))
        apart = np.array([wall.other(node) not in other[:2] for other in walls])
        if not others and (hit := apart & (gaps <= 1.001 * half)).any():
            nearest = lines[np.where(hit, gaps, np.inf).argmin()]
            landed[node] = point(shapely.shortest_line(nearest, shapely.Point(node)).coords[0])
    return [Wall(landed.get(start, start), landed.get(end, end), t) for start, end, t in walls]


def walls_of(rows: Sequence[Row]) -> Walls:
    if rows[0][2]:
        raise InputError("Row 1 only starts the first wall, so give it a thickness of 0.")
    walls = []
    for number, (before, row) in enumerate(pairwise(rows), 2):
        wall = Wall(point(before[:2]), point(row[:2]), row[2])
        if wall.t and wall.length < wall.t / 20:
            raise InputError(f"Row {number} is at the point of the row before it, or its wall is far too thick.")
        walls += [wall] if wall.t else []
    if not walls:
        raise InputError("There is no wall. Give each point but the first the thickness of the wall that reaches it.")
    noded = _noded(_landed(walls))
    if not 0 < len(noded) <= MOST_WALLS:
        raise InputError(f"These points make {len(noded)} walls. Give 1 to {MOST_WALLS}.")
    if not is_connected(noded):
        raise InputError("The walls form separate bodies. End each run of walls on the centerline of another.")
    return noded


def rows_of(walls: Walls) -> list[tuple[float, float, float]]:
    """The table of these walls, in few runs."""
    rows, left = [], list(walls)
    while left:
        meeting = walls_at(left)
        node = min(meeting, key=lambda node: (len(meeting[node]) % 2 == 0, round(node[0], 4), node[1]))
        rows.append((*node, 0.0))
        while wall := next((wall for wall in left if node in wall[:2]), None):
            left.remove(wall)
            node = wall.other(node)
            rows.append((*node, wall.t))
    return rows


def _corner(node: Point, first: Wall, second: Wall) -> Polygon:
    """The mitre outside a corner, whose open side runs counterclockwise from the first wall to the second."""
    u, v = first.leaving(node), second.leaving(node)
    a, b = normal(u) * first.t / 2, -normal(v) * second.t / 2
    if abs(cross(u, v)) > 1e-9:
        mitre = a + u * cross(b - a, v) / cross(u, v)
        if np.linalg.norm(mitre) < 1.5 * max(first.t, second.t):
            return shapely.make_valid(Polygon(np.array([0 * a, a, mitre, b]) + node), method="structure")
    return shapely.MultiPoint(np.array([0 * a, a, b]) + node).convex_hull


def solid(walls: Walls) -> Polygon:
    """The metal of the walls, with sharp corners."""
    parts = [shapely.LineString(wall[:2]).buffer(wall.t / 2, cap_style="flat") for wall in walls]
    for node, meeting in walls_at(walls).items():
        around = sorted((atan2(*wall.leaving(node)[::-1]), wall) for wall in meeting)
        for (turn, wall), (next_turn, following) in zip(around, around[1:] + around[:1], strict=True):
            if (next_turn - turn) % (2 * pi) > pi + 1e-6:
                parts.append(_corner(node, wall, following))
    hair = 1e-5 * min(wall.t for wall in walls)  # Closes the seams that rounding leaves.
    whole = shapely.union_all(shapely.buffer(parts, hair, join_style="mitre", cap_style="flat"))
    metal = shapely.make_valid(whole.buffer(-hair, join_style="mitre").simplify(10 * hair), method="structure")
    body = max(shapely.get_parts(metal), key=lambda part: part.area)
    if body.area < 0.999 * metal.area:  # A seam stayed open, which rounded corners always close.
        lines = shapely.linestrings([wall[:2] for wall in walls])
        return shapely.union_all([metal, *shapely.buffer(lines, min(wall.t for wall in walls) / 2.01)])
    return body
