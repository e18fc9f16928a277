"""Straight walls fitted to an outline's medial axis, and carried on to meet each other."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from materials.shapes.extrusions.medial import medial_axis
from materials.shapes.extrusions.polygons import Array, Gauge, cross, normal, trend, unit
from materials.shapes.extrusions.walls import Wall, Walls, groups, point, walls_at, without_specks
from materials.shapes.geometry import Outline

# In thicknesses.
_STRAIGHT = 0.06  # How far a wall's center or face may stray from a straight line.
_JOINT = 2.5  # The longest irregular stretch that is taken as part of a joint.
_MISS = 0.12  # A wall whose line misses its node by more gets a short wall to reach it.


class _End(NamedTuple):
    """Where a fitted wall stops short of its joint."""

    at: Array
    toward: Array
    t: float


def _lengths(circles: Array) -> Array:
    return np.concatenate([[0], np.cumsum(np.hypot(*np.diff(circles[:, :2], axis=0).T))])


def _straight_pieces(circles: Array) -> Iterator[tuple[int, int]]:
    """Douglas and Peucker's method on x, y and the radius. Gives the pieces that are longer than they are thick."""
    along, pending = _lengths(circles), [(0, len(circles) - 1)]
    while pending:
        first, last = pending.pop()
        piece, t = circles[first : last + 1], 2 * np.median(circles[first : last + 1, 2])
        if along[last] - along[first] < t or last - first < 2:
            continue
        offsets, chord = piece - piece[0], piece[-1] - piece[0]
        shares = np.clip(offsets @ chord / max(chord @ chord, 1e-30), 0, 1)
        strays = np.linalg.norm(offsets - shares[:, None] * chord, axis=1)
        if strays.max() > _STRAIGHT * t:
            split = first + int(strays.argmax())
            pending += [(split, last), (first, split)]
        elif (length := np.hypot(*chord[:2])) > 0.9 * t and abs(chord[2]) < 0.25 * length:
            # A short piece whose faces are not parallel is only the throat of a fillet.
            radii = np.interp(np.linspace(along[first], along[last], 11), along, circles[:, 2])
            if length > 1.8 * t or np.median(np.abs(radii - np.median(radii))) < 0.005 * t:
                yield first, last


def _pieces(circles: Array) -> Iterator[tuple[int, int, bool]]:
    """A chain cut into walls (True) and the parts of joints (False)."""
    along, last, done = _lengths(circles), len(circles) - 1, 0
    for first, end in [*_straight_pieces(circles), (last, last)]:
        length, diameters = along[first] - along[done], 2 * circles[done : first + 1, 2]
        # A whole chain that is longer than its neck is wide is a wall, as the metal around a bore is.
        if length > (1.5 * diameters.min() if (done, first) == (0, last) else _JOINT * diameters.max()):
            count = max(1, round(length / (1.5 * np.median(diameters))))
            cuts = np.searchsorted(along, np.linspace(along[done], along[first], count + 1)[1:-1])
            yield from ((a, b, True) for a, b in pairwise(sorted({done, *cuts.tolist(), first})))
        else:
            yield done, first, False
        if end > first:
            yield first, end, True
        done = end


def _fitted(gauge: Gauge, circles: Array) -> tuple[_End, _End]:
    """The line midway between the two faces."""
    start, chord = circles[0, :2], circles[-1, :2] - circles[0, :2]
    length, direction, t = float(np.hypot(*chord)), unit(chord), 2 * float(np.median(circles[:, 2]))
    stations = np.linspace(0.05, 0.95, 13) * length
    left, right = gauge.faces(start, direction, stations)
    shift, slope = trend(stations, (left - right) / 2)
    scatter = np.median(np.abs((left - right) / 2 - shift - slope * stations))
    if scatter < 0.005 * t and 0.8 * t < np.median(left + right) < 1.2 * t:  # Otherwise the faces are not flat.
        start, direction = start + shift * normal(direction), unit(direction + slope * normal(direction))
        t = float(np.median(np.add(*gauge.faces(start, direction, stations)))) or t
    if np.abs(direction).min() * length < 0.02 * t:
        start, direction = start + (direction - direction.round()) * length / 2, direction.round()
    return _End(start, -direction, t), _End(start + length * direction, direction, t)


def _tip(gauge: Gauge, end: _End) -> Array:
    """A free wall runs on to the boundary, past a rounded corner."""
    starts = end.at - 0.2 * end.t * end.toward + np.outer([-0.4, 0, 0.4], normal(end.toward) * end.t)
    return end.at + (float(gauge.reach(starts, end.toward)[0].max()) - 0.2 * end.t) * end.toward


def _node(ends: list[_End]) -> Array:
    """The point nearest to all their lines. Along lines that are all but parallel, it stays amid the ends."""
    middle: Array = np.mean([end.at for end in ends], axis=0)
    across = np.array([normal(end.toward) for end in ends])
    misses = [cross(end.toward, end.at - middle) for end in ends]
    spread = max(np.hypot(*(end.at - middle)) + end.t for end in ends)
    shifts = (np.linalg.lstsq(across, misses, rcond=rcond)[0] for rcond in (0.1, 0.6))
    return middle + next((shift for shift in shifts if np.hypot(*shift) < spread), 0)


def _merged(walls: Walls) -> Walls:
    """Walls in line and of one thickness become one, as they are on each side of a nib."""
    meeting = walls_at(walls)
    for node in list(meeting):
        if len(meeting[node]) != 2:
            continue
        short, long = sorted(meeting[node], key=lambda wall: wall.length)
        whole = Wall(long.other(node), short.other(node), long.t)
        alike = abs(short.t - long.t) < 0.03 * long.t or (short.length < _JOINT * long.t and short.t > long.t)
        if alike and whole.length > long.length:
            direction = whole.leaving(whole.start)
            if abs(cross(direction, np.subtract(node, whole.start))) < _STRAIGHT * long.t:
                del meeting[node]
                for old, end in ((long, whole.start), (short, whole.end)):
                    meeting[end][meeting[end].index(old)] = whole
    return tuple(dict.fromkeys(wall for here in meeting.values() for wall in here))


def _stepped(gauge: Gauge, wall: Wall) -> list[Wall]:
    """A tapered wall becomes three of even thickness."""
    stations = np.linspace(0.2, 0.9, 15) * wall.length
    thickness = np.add(*gauge.faces(np.array(wall.start), wall.leaving(wall.start), stations))
    t, slope = trend(stations, thickness)
    steady = np.median(np.abs(thickness - t - slope * stations)) < 0.002 * wall.t
    steps = t + slope * wall.length * np.array([1, 3, 5]) / 6
    if wall.length < 2 * wall.t or not steady or np.ptp(steps) < 0.06 * wall.t or steps.min() < 0.2 * wall.t:
        return [wall]
    stops = [wall.start, *map(point, np.linspace(wall.start, wall.end, 4)[1:3]), wall.end]
    return [Wall(*ends, float(step)) for ends, step in zip(pairwise(stops), steps, strict=True)]


@lru_cache(maxsize=256)
def traced_walls(outline: Outline) -> Walls:
    """Empty for an outline that has no walls, such as a round bar's."""
    gauge, (circles, chains) = Gauge(outline), medial_axis(outline)
    pieces = [(chain[a : b + 1], is_wall) for chain in chains for a, b, is_wall in _pieces(circles[chain])]
    pieces = [(piece, is_wall and np.ptp(circles[piece][[0, -1], :2], axis=0).any()) for piece, is_wall in pieces]
    joint = groups(len(circles), [(piece[0], piece[-1]) for piece, is_wall in pieces if not is_wall])
    fitted = [
        tuple(zip(joint[[piece[0], piece[-1]]], _fitted(gauge, circles[piece]), strict=True))
        for piece, is_wall in pieces
        if is_wall and joint[piece[0]] != joint[piece[-1]]
    ]
    meeting = defaultdict(list)
    for number, end in (pair for both in fitted for pair in both):
        meeting[number].append(end)
    nodes = {number: _node(ends) if ends[1:] else _tip(gauge, ends[0]) for number, ends in meeting.items()}
    walls = list[Wall]()
    for both in fitted:
        stops = []
        for number, end in both:
            node, miss = nodes[number], cross(end.toward, nodes[number] - end.at)
            stops.append(point(node if abs(miss) <= _MISS * end.t else node - miss * normal(end.toward)))
            walls += [Wall(stops[-1], point(node), end.t)] if stops[-1] != point(node) else []
        walls.append(Wall(stops[0], stops[1], both[0][1].t))
    return tuple(step for wall in _merged(without_specks(walls)) for step in _stepped(gauge, wall))
