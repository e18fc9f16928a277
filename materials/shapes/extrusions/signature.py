"""Signature curves: the buckling stress at each half-wavelength, its minima, and which kind of buckling each is."""

from dataclasses import dataclass
from functools import lru_cache
from math import log10
from typing import NamedTuple

import numpy as np

from materials.shapes.extrusions.plates import fold_lines
from materials.shapes.extrusions.polygons import Array, Indices, cross
from materials.shapes.extrusions.strips import Strips
from materials.shapes.extrusions.walls import Walls, cell_nodes
from materials.shapes.geometry import Point

LOCAL, DISTORTIONAL, MEMBER = "local", "distortional", "member"
_PER_DECADE = 12
_FOLDS_STAY = 0.3  # In local buckling no fold line moves by more than this share of the greatest movement.
_RIGID = 0.1  # In member buckling a rigid movement leaves less than this share of the movement unexplained.


class Mode(NamedTuple):
    kind: str
    length: float  # The half-wavelength.
    strain: float  # The buckling stress over E, where the reference stress is 1.
    places: Array
    moves: Array
    is_minimum: bool = True
    cells_held: bool = False  # Then it lies above the curve.


@dataclass(frozen=True)
class Signature:
    curve: tuple[Point, ...]  # Half-wavelengths and buckling strains.
    local: Mode
    distortional: Mode | None
    longest: Mode

    @property
    def governing(self) -> Mode:
        """A distortional minimum below the local one stands in for it."""
        return min(self.local, self.distortional or self.local, key=lambda mode: mode.strain)


@lru_cache(maxsize=16)
def _prepared(walls: Walls) -> tuple[Strips, Indices, Array]:
    strips, folds = Strips(walls), fold_lines(walls)
    size = float(np.ptp(strips.points, axis=0).max())
    shortest = max(min(size / 15, 8 * min(wall.t for wall in walls)), size / 300)
    lengths = np.geomspace(shortest, 100 * size, round(_PER_DECADE * log10(100 * size / shortest)))
    return strips, np.flatnonzero([node in folds for node in strips.nodes]), lengths


def is_too_large(walls: Walls) -> bool:
    """Whether a curve would take more than a few seconds, as that of a grid of many cells does."""
    return _prepared(walls)[0].work > 3e7


class _Analysis:
    def __init__(self, walls: Walls, uniform: float, gradient: Point) -> None:
        self.strips, self.folds, self.lengths = _prepared(walls)
        self.geometric = self.strips.geometric(uniform + self.strips.points @ gradient)

    def curve(self, held: Indices | None = None) -> Array:
        strains = [1e-2]
        for length in self.lengths:
            strains.append(self.strips.strain(self.geometric, length, held, strains[-1]))
        return np.array(strains[1:])

    def mode(self, length: float, strain: float, is_minimum: bool = True, held: Indices | None = None) -> Mode:
        freedoms = self.strips.mode(self.geometric, length, strain, held)
        places, moves = self.strips.deflected(freedoms)
        at_folds = moves[:, [0, -1]][np.isin(self.strips.pairs, self.folds)]
        if np.linalg.norm(at_folds, axis=1).max(initial=0) < _FOLDS_STAY:
            return Mode(LOCAL, float(length), float(strain), places, moves, is_minimum)
        arms, shifts = (values.reshape(-1, 2) - values.mean(axis=(0, 1)) for values in (places, moves))
        unexplained = shifts - cross(arms, shifts).sum() / (arms**2).sum() * arms[:, ::-1] * [-1, 1]
        kind = MEMBER if np.linalg.norm(unexplained) < _RIGID * np.linalg.norm(moves) else DISTORTIONAL
        return Mode(kind, float(length), float(strain), places, moves, is_minimum)

    def minimum(self, strains: Array, index: int, held: Indices | None = None) -> Mode:
        """Sought more finely between the neighbors of a point of the curve."""
        lengths = np.geomspace(self.lengths[index - 1], self.lengths[index + 1], 9)[1:-1]
        strain, length = min((self.strips.strain(self.geometric, L, held, strains[index]), L) for L in lengths)
        return self.mode(length, strain, held=held)

    def swaying_branches(self, walls: Walls) -> list[Mode]:
        """With the cells held. Member buckling may hide such a mode on the curve, but not in a braced member."""
        on_cells = cell_nodes(walls)
        held = np.array([index for index in self.folds if self.strips.nodes[index] in on_cells], int)
        if len(held) in (0, len(self.folds)):
            return []
        strains = self.curve(held)
        minima = (self.minimum(strains, index, held) for index in _dips(strains))
        return [mode._replace(kind=DISTORTIONAL, cells_held=True) for mode in minima if mode.kind != LOCAL]

    def hidden_local(self, strains: Array) -> Mode:
        """With no local minimum, the curve is read where buckling with the fold lines held is least.

        The legs of an angle have no such length: they twist about the heel at any, and their asymptote is taken.
        """
        held = self.curve(self.folds)
        index = int(np.argmax(held <= 1.005 * held.min()))
        free = index < len(held) - 1 and held[-1] > 1.02 * held[index]
        if not free:
            index = min(index, int(np.argmax(np.append(strains, 0) < 0.97 * held.min())))
        mode = self.mode(self.lengths[index], strains[index], is_minimum=False)
        return mode._replace(kind=LOCAL, strain=float(strains[: index + 1].min() if free else held.min()))


def _dips(values: Array) -> Indices:
    return np.flatnonzero((values[1:-1] < values[:-2]) & (values[1:-1] <= values[2:])) + 1


def _least(modes: list[Mode], kind: str) -> Mode | None:
    return min((mode for mode in modes if mode.kind == kind), key=lambda mode: mode.strain, default=None)


@lru_cache(maxsize=128)
def signature(walls: Walls, uniform: float, gradient: Point = (0.0, 0.0)) -> Signature:
    """Under the compressive reference stress `uniform + gradient·(x, y)`."""
    analysis = _Analysis(walls, uniform, gradient)
    lengths, strains = analysis.lengths, analysis.curve()
    minima = [analysis.minimum(strains, index) for index in _dips(strains)]
    # Member buckling has no minimum, so a dip that looks nearly rigid is still distortional.
    minima = [mode._replace(kind=DISTORTIONAL) if mode.kind == MEMBER else mode for mode in minima]
    # Where distortion runs into member buckling, its minimum flattens to a shoulder of the curve.
    fall = -np.gradient(np.log(strains), np.log(lengths))
    shoulders = [analysis.mode(lengths[i], strains[i], is_minimum=False) for i in _dips(fall) if 0 < fall[i] < 0.5]
    local = _least(minima, LOCAL) or analysis.hidden_local(strains)
    curve = sorted([*zip(lengths.tolist(), strains.tolist(), strict=True), *(mode[1:3] for mode in minima)])
    longest = analysis.mode(lengths[-1], strains[-1], is_minimum=False)
    distortional = _least(minima + shoulders + analysis.swaying_branches(walls), DISTORTIONAL)
    return Signature(tuple(curve), local, distortional, longest)
