"""Bars that follow one another as one member, and how well the rest of the frame holds each such run against twist."""

from itertools import combinations, pairwise
from math import cos, radians
from typing import NamedTuple

import numpy as np

from checks.analysis.frames.geometry import Geometry
from checks.analysis.frames.model import Array
from checks.analysis.frames.system import System

_SHARPEST_KINK, _STRAIGHT = cos(radians(44)), cos(radians(1))
_ACROSS = 0.3  # A support holds a direction unless more than this share of it is free.
_BRACING = 0.5  # The share of its stiffness with which the frame braces a run: for crookedness, and for other runs.
_PROBES = 128  # At a time.


class Run(NamedTuple):
    """Its lists of places are indices of `nodes`, and always hold both ends."""

    bars: list[int]
    backward: list[bool]
    nodes: list[int]
    x: list[float]  # Each node's distance along it.
    joints: list[int]  # The places where anything else meets it, or it kinks or is hinged.


def find_runs(geometry: Geometry) -> list[Run]:
    meeting: list[list[tuple[int, int]]] = [[] for _ in geometry.nodes]
    ends, along, lengths = geometry.ends.tolist(), geometry.axes[:, 2].tolist(), geometry.lengths.tolist()
    for bar, pair in enumerate(ends):
        for end, node in enumerate(pair):
            meeting[node].append((bar, end))
    onward: dict[tuple[int, int], tuple[int, int]] = {}
    plain = set()
    for node, own in enumerate(meeting):
        pairs = []
        for a, b in combinations([each for each in own if not geometry.bars[each[0]].tie][:24], 2):
            (x, y, z), (u, v, w) = along[a[0]], along[b[0]]
            pairs.append(((x * u + y * v + z * w) * (-1 if a[1] == b[1] else 1), a, b))
        for straightness, a, b in sorted(pairs, reverse=True):
            # Among many members, as in a truss, those that meet at an angle are no one member.
            is_through = straightness > (_SHARPEST_KINK if len(own) < 5 else cos(radians(15)))
            if is_through and a not in onward and b not in onward:
                onward[a], onward[b] = b, a
                is_bare = len(own) == 2 and not geometry.nodes[node].is_support
                if is_bare and straightness > _STRAIGHT and not (geometry.pinned[a] or geometry.pinned[b]):
                    plain.add(node)
    runs, seen = [], set[int]()
    starts = [(bar, end) for end in (0, 1) for bar in range(len(ends))]
    for bar, end in sorted(starts, key=lambda start: start in onward):  # A ring starts anywhere.
        run = Run([], [], [ends[bar][end]], [0.0], [0])
        while bar >= 0 and bar not in seen:
            seen.add(bar)
            run.bars.append(bar)
            run.backward.append(bool(end))
            run.nodes.append(ends[bar][1 - end])
            run.x.append(run.x[-1] + lengths[bar])
            bar, end = onward.get((bar, 1 - end), (-1, 0))
            if bar < 0 or bar in seen or run.nodes[-1] not in plain:
                run.joints.append(len(run.bars))
        if run.bars:
            runs.append(run)
    return runs


def held_across(geometry: Geometry, across: Array) -> Array:
    """Whether a support holds each bar's end in each plane: by plane, bar and end."""
    return np.einsum("pmd,med->pme", across**2, ~geometry.held[geometry.ends][..., :3]) < _ACROSS**2


def forks(system: System, runs: list[Run]) -> Array:
    """By bar and end: whether it is taken as held against twist, though the model may let its node spin.

    So it is at a support that holds it both ways across; and, as in a truss, where it is pinned at both of its joints
    and meets other pinned bars at an angle. A pin at the tip of a cantilever, or at a hinge in a beam, holds nothing.
    """
    geometry = system.geometry
    solid, along = ~geometry.ties[:, None].repeat(2, 1), system.axes[:, 2]
    rigid = np.bincount(geometry.ends[~geometry.pinned], minlength=len(geometry.nodes))
    bar, end = solid.nonzero()
    spread = np.zeros((len(geometry.nodes), 3, 3))
    np.add.at(spread, geometry.ends[bar, end], along[bar, :, None] * along[bar, None])
    is_angled = np.linalg.eigvalsh(spread)[:, 1] > 1 - _STRAIGHT
    # A support that cannot hold a moment is a pin too.
    turns = np.array([node.is_support and not any(node.held[3:]) for node in geometry.nodes])
    is_pin = geometry.pinned | (turns & (rigid == 1))[geometry.ends]
    is_strut = np.zeros(len(geometry.bars), bool)
    for run in runs:
        for first, last in pairwise(run.joints):
            ends = (run.bars[first], int(run.backward[first])), (run.bars[last - 1], int(not run.backward[last - 1]))
            is_strut[run.bars[first:last]] = all(is_pin[each] for each in ends)
    in_truss = (is_angled & (rigid == 0))[geometry.ends] & is_strut[:, None]
    return (held_across(geometry, system.across).all(0) | in_truss) & solid


def twist_flexibility(system: System, runs: list[Run], rigidity: Array) -> list[Array]:
    """For each run: its nodes' twist about each of its bars, by bar and end, under a unit torque per length along it.

    A beam buckles sideways when M²/EI, which acts as such a torque per radian, overcomes its stiffness against twist.
    `rigidity` is each bar's GJ, with what warping adds.
    """
    geometry, along = system.geometry, system.axes[:, 2]
    torsional = rigidity / geometry.lengths * ~geometry.ties
    bar, end = forks(system, runs).nonzero()
    added = np.zeros((len(geometry.nodes), 6, 6))
    holds = 1e5 * torsional[bar, None, None] * along[bar, :, None] * along[bar, None]
    np.add.at(added[:, 3:, 3:], geometry.ends[bar, end], holds)
    added += 1e3 * system.faint[..., None] * np.eye(6)
    solve = system.factor(system.elastic * _BRACING, system.axial * _BRACING, torsional, _BRACING, added)
    found = []
    for first in range(0, len(runs), _PROBES):
        batch = runs[first : first + _PROBES]
        bars = np.concatenate([run.bars for run in batch])
        column = np.arange(len(batch)).repeat([len(run.bars) for run in batch])
        axis = along[bars] * np.where(np.concatenate([run.backward for run in batch]), -1, 1)[:, None]
        places = 6 * geometry.ends[bars][..., None] + np.arange(3, 6), column[:, None, None]
        torques = np.zeros((geometry.held.size, len(batch)))
        np.add.at(torques, places, (axis * geometry.lengths[bars, None] / 2)[:, None])
        turns = np.zeros(torques.shape)
        turns[system.free] = solve(torques[system.free]) if solve else 1e30
        found += np.split(abs((turns[places] * axis[:, None]).sum(2)), np.flatnonzero(np.diff(column)) + 1)
    return found
