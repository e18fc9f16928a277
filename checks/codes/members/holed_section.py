"""What holes leave of a section in bending. The section is cut into thin strips, from which the holes are taken."""

from functools import lru_cache
from math import isclose
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checks.codes.members.bending import Bending
from checks.codes.members.net_section import Holes
from materials.shapes.geometry import Outline, moved, turning

_STRIPS, _SPLITS = 400, 21
Areas = NDArray[np.float64]


class Strips(NamedTuple):
    """From the bottom up, with the compression on top."""

    levels: Areas
    areas: Areas

    @property
    def heights(self) -> Areas:
        return (self.levels[1:] + self.levels[:-1]) / 2

    def moments(self, areas: Areas) -> Areas:
        """The plastic modulus of these areas about each strip's height. The least is the true one."""
        below, moment = np.cumsum(areas), np.cumsum(areas * self.heights)
        return np.asarray(self.heights * (2 * below - below[-1]) + moment[-1] - 2 * moment)


def _areas(outline: Outline, levels: Areas) -> Areas:
    ends = np.array([(*a, *b) for ring in outline for a, b in zip(ring, (*ring[1:], ring[0]), strict=True)])
    x_0, y_0, x_1, y_1 = ends[np.abs(ends[:, 1] - ends[:, 3]) > 1e-12].T
    low, high = np.maximum(y_0, levels[:, None]), np.maximum(y_1, levels[:, None])
    above = ((high - low) * (x_0 + (x_1 - x_0) * ((low + high) / 2 - y_0) / (y_1 - y_0))).sum(axis=1)
    return np.asarray(-np.diff(above))


@lru_cache(maxsize=256)
def _strips(bending: Bending) -> Strips:
    levels = np.linspace(bending.c - bending.axis.depth, bending.c, _STRIPS + 1)
    return Strips(levels, _areas(bending.upright(bending.section.outline), levels))


def runs_through_depth(bending: Bending, holes: Holes) -> bool:
    """As in a plate that is bent flat, where a hole takes the same share of every fiber, wherever it is."""
    sides = (isclose(holes.thickness, axis.depth, rel_tol=0.01) for axis in (bending.axis, bending.lateral))
    return bending.section.shape == "bar" and tuple(sides) == (True, False)


def _as_placed(bending: Bending, holes: Holes, strips: Strips) -> list[Areas]:
    """What is left, for each way that the holes could have been drilled."""
    turn = turning(-bending.section.turned_by)
    cuts = (bending.upright(moved(outline, turn)) for outline in holes.outlines)
    return [np.maximum(strips.areas - _areas(cut, strips.levels), 0) for cut in cuts]


def _without_outer_metal(areas: Areas, from_bottom: float, from_top: float) -> Areas:
    below = np.concatenate([[0], np.cumsum(areas)])
    return np.asarray(np.diff(np.clip(below, from_bottom, below[-1] - from_top)))


@lru_cache(maxsize=256)
def net_plastic_modulus(bending: Bending, holes: Holes) -> float:
    """Holes whose places are not given are taken where they reduce the strength most."""
    Z, A_h = bending.axis.Z, holes.area
    if runs_through_depth(bending, holes):
        return Z * (1 - A_h / bending.section.A)
    if not bending.section.has_outline:
        return Z - A_h * max(bending.c, bending.axis.depth - bending.c)
    strips = _strips(bending)
    gross = strips.moments(strips.areas)
    if holes.placed:
        return Z * float(min(strips.moments(left).min() for left in _as_placed(bending, holes, strips)) / gross.min())
    # Two safe bounds: no hole is worse than the outermost metal, nor than itself lying flat against an extreme fiber.
    splits = (_without_outer_metal(strips.areas, A, A_h - A) for A in np.linspace(0, A_h, _SPLITS))
    outermost = min(strips.moments(left).min() for left in splits)
    reach = min(holes.thickness, holes.width, bending.axis.depth)
    band = -np.diff(np.clip(strips.levels[0] + reach - strips.levels, 0, reach)) * A_h / reach
    lying_flat = (gross - np.maximum(strips.moments(band), strips.moments(band[::-1]))).min()
    return Z * float(max(outermost, lying_flat) / gross.min())


@lru_cache(maxsize=256)
def net_inertia(stretched: Bending, holes: Holes) -> tuple[float, float]:
    """The inertia, and how far the neutral axis moves away from the tension, which `stretched` has on top."""
    if runs_through_depth(stretched, holes):
        return stretched.axis.I * (1 - holes.area / stretched.section.A), 0.0
    strips = _strips(stretched)

    def properties(areas: Areas) -> tuple[float, float]:
        center = areas @ strips.heights / areas.sum()
        share = areas @ (strips.heights - center) ** 2 / (strips.areas @ strips.heights**2)
        return stretched.axis.I * float(share), max(round(-float(center), 6), 0.0)

    worst = [_without_outer_metal(strips.areas, 0, holes.area)]
    candidates = map(properties, _as_placed(stretched, holes, strips) if holes.placed else worst)
    return min(candidates, key=lambda found: found[0] / (stretched.c + found[1]))
