"""From a drawing's curves to its bodies of metal, and to the gaps that keep an outline from closing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import KDTree
from shapely import LineString, Polygon

from materials.errors import InputError, listed
from materials.shapes.extrusions import annotation, limits
from materials.shapes.extrusions.annotation import Lines
from materials.shapes.extrusions.polygons import Array, Indices, extent, mean_thickness

# Shares of the profile's size.
_GRID = 1e-7
_SMALL_GAP = 1e-3
_SLIVER = 3e-4  # The mean width of what lies between a curve and its near duplicate.

NOT_CLOSED = "The outline does not close. Close it in the drawing, or leave out the layer of a stray line."


@dataclass(frozen=True)
class Profile:
    """Coordinates run from `origin`, in the drawing's units."""

    origin: Array
    bodies: list[Polygon]  # The largest first.
    open_lines: list[LineString]  # What may be part of an outline, but encloses nothing.
    strays: list[LineString]  # Center lines, dimensions and leaders.
    bridged: list[float]  # The small gaps that were closed.

    def gaps(self, body: Polygon | None = None) -> Array:
        """The loose ends that put this body in doubt: an open cell in it, or an open outline around it."""
        lines = self.open_lines
        if body is not None and lines:
            within = shapely.length(shapely.intersection(lines, body)) > 10 * _SMALL_GAP * extent(body)
            near = shapely.dwithin(lines, body, extent(body))
            around = shapely.multilinestrings(np.array(lines)[near]).convex_hull if near.any() else Polygon()
            lines = list(np.array(lines)[within | (near & around.covers(body))])
        return np.array([line.coords[end] for line in lines for end in (0, -1)]).reshape(-1, 2)

    def chosen(self, numbers: Sequence[int]) -> Polygon:
        """The bodies of these numbers, counted from 1, as one. A lone body needs no choosing."""
        if not self.bodies:
            raise InputError(self._not_closed(self.gaps()))
        if not numbers and len(self.bodies) > 1:
            areas = listed((f"{body.area:.5g}" for body in self.bodies[:8]), "and")
            raise InputError(
                f"The drawing has {len(self.bodies)} separate bodies. Choose one: from body 1 on, their areas are "
                f"{areas} in the drawing's units.",
                "bodies",
            )
        if any(not 1 <= number <= len(self.bodies) for number in numbers):
            raise InputError(f"Choose from bodies 1 to {len(self.bodies)}.", "bodies")
        body = shapely.union_all([self.bodies[number - 1] for number in numbers or [1]])
        if not isinstance(body, Polygon):
            raise InputError("These bodies share no edge, so they do not act as one. Check each by itself.", "bodies")
        if len(gaps := self.gaps(body)):
            raise InputError(self._not_closed(gaps))
        return body

    def _not_closed(self, gaps: Array) -> str:
        if not len(gaps):
            return "The curves on these layers enclose nothing. Choose the profile's layer."
        places = listed((f"({x:.6g}, {y:.6g})" for x, y in gaps[:4] + self.origin), "and")
        return f"{NOT_CLOSED} It has loose ends at {places}."


def _distinct(curves: Sequence[Array], grid: float) -> Lines:
    lines = shapely.set_precision([LineString(curve) for curve in curves], grid, mode="pointwise")
    lines = shapely.normalize(lines[shapely.length(lines) > 0])
    return np.array(list({line.wkb: line for line in lines}.values()))


def _ends(lines: Lines) -> NDArray[np.object_]:
    return np.stack([shapely.get_point(lines, 0), shapely.get_point(lines, -1)], axis=1).ravel()


def _pairs(things: NDArray[np.object_], lines: Lines, reach: float) -> Indices:
    """The things and the lines within reach of each other. Gives up early on a tangle, which could take minutes."""
    tree, found, excess = shapely.STRtree(lines), [], 0
    for first in range(0, len(things), 50):
        batch = things[first : first + 50]
        found.append(tree.query(batch, "dwithin" if reach else "intersects", reach) + np.array([[first], [0]]))
        excess += found[-1].shape[1] - 4 * len(batch)  # Each meets itself and its neighbors.
        if excess > 2 * limits.MOST_CROSSINGS:
            raise InputError(f"The curves cross or touch over {limits.MOST_CROSSINGS:,} times. Choose fewer layers.")
    return np.hstack(found)


def _touching(lines: Lines, reach: float) -> tuple[Indices, Indices]:
    """Each end, numbered two to a line, paired with each other line that is within reach of it."""
    end, line = _pairs(_ends(lines), lines, reach)
    return end[end // 2 != line], line[end // 2 != line]


def _bridges(lines: Lines, reach: float, grid: float) -> list[LineString]:
    """Short lines from each loose end to the nearest loose end, or else to the nearest curve."""
    ends = shapely.get_coordinates(_ends(lines))
    loose = np.flatnonzero(KDTree(ends).query(ends, 2)[0][:, 1] > grid / 2)
    if not len(loose):
        return []
    gaps, nearest = (found[:, 1] for found in KDTree(ends[loose]).query(ends[loose], 2))
    pairs = {tuple(sorted((loose[i], loose[nearest[i]]))) for i in np.flatnonzero(gaps <= reach)}
    bridges = [LineString(ends[list(pair)]) for pair in pairs]
    end, other = _touching(lines, reach)
    for index in np.intersect1d(loose[gaps > reach], end):
        point = shapely.Point(ends[index])
        bridges.append(min(shapely.shortest_line(point, lines[other[end == index]]), key=lambda line: line.length))
    return bridges


def _refuse_a_tangle(lines: Lines) -> None:
    points, owner = shapely.get_coordinates(lines, return_index=True)
    segments = shapely.linestrings(np.stack([points[:-1], points[1:]], axis=1)[owner[:-1] == owner[1:]])
    _pairs(segments, segments, 0)


def _metal(faces: list[Polygon], sliver: float, framed: bool) -> list[Polygon]:
    """From the outside in, faces are metal and void by turns."""
    whole = shapely.get_parts(shapely.union_all(faces))
    front = shapely.multilinestrings(shapely.get_exterior_ring(whole))
    remaining = [face for face in faces if mean_thickness(face) > sliver]
    metal, is_metal = list[Polygon](), not framed
    for _ in range(limits.DEEPEST_NESTING):
        if not remaining:
            return metal
        band = front.buffer(2 * sliver, quad_segs=1)
        shapely.prepare(band)
        edges = shapely.boundary(remaining)
        shared = np.array([edge.intersection(band).length if band.intersects(edge) else 0 for edge in edges])
        # A face that meets the front only at a point lies deeper.
        met = shared >= min(20 * sliver, shared.max())
        layer = [face for face, hit in zip(remaining, met, strict=True) if hit]
        remaining = [face for face, hit in zip(remaining, met, strict=True) if not hit]
        metal += layer if is_metal else []
        front, is_metal = shapely.multilinestrings(shapely.get_rings(layer)), not is_metal
    raise InputError(f"Outlines lie {limits.DEEPEST_NESTING} or more deep within each other. Choose fewer layers.")


def find_bodies(curves: Sequence[Array], framed: bool = False) -> Profile:
    """`framed` says that the outermost line is a border around the profile."""
    if not curves:
        raise InputError("Choose at least one layer.")
    if len(curves) > limits.MOST_CURVES:
        raise InputError(f"These layers have more than {limits.MOST_CURVES:,} curves. Choose only the profile's.")
    points = np.vstack(curves)
    origin = points.min(axis=0)
    # A stray mark far away must not widen the gaps that count as small.
    size = min(np.ptp(points, axis=0).max(), 4 * max(np.ptp(curve, axis=0).max() for curve in curves))
    if not 1e-9 * max(np.abs(points).max(), 1) < size:
        raise InputError("The curves are too small for their distance from the origin. Move the profile nearer to it.")
    grid, reach = 10.0 ** round(np.log10(_GRID * size)), _SMALL_GAP * size
    lines = _distinct([curve - origin for curve in curves], grid)
    _refuse_a_tangle(lines)
    stray = annotation.arrows(lines, reach)
    if not stray.all():
        stray[~stray] = annotation.strays(lines[~stray], _touching(lines[~stray], reach), reach)
    strays, lines = list(lines[stray]), lines[~stray]
    if not len(lines):
        return Profile(origin, [], [], strays, [])
    bridges = _bridges(lines, reach, grid)
    network = shapely.get_parts(shapely.union_all([*lines, *bridges], grid_size=grid))
    faces, cuts, dangles, _ = (list(shapely.get_parts(found)) for found in shapely.polygonize_full(network))
    if len(faces) > limits.MOST_REGIONS:
        raise InputError(
            f"The curves enclose more than {limits.MOST_REGIONS} regions. Choose only the profile's layer."
        )
    unclosed = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(cuts + dangles)))
    bodies = _metal(faces, _SLIVER * size, framed) if faces else []
    bodies.sort(key=lambda body: (-float(f"{body.area:.4g}"), body.bounds))
    bridged = [bridge.length for bridge in bridges if bridge.length > 100 * grid]
    return Profile(origin, bodies, [line for line in unclosed if line.length > reach], strays, bridged)
