"""A rectangular plate with holes: its net sections, the blocks that could tear out, and the forces across it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from math import fsum, inf
from typing import NamedTuple

from checks.analysis.chains import SAME_LINE, Chain
from checks.analysis.fastener_group import FastenerForce, denoised
from materials.shapes.geometry import Point

Span = tuple[float, float]


class Plate(NamedTuple):
    """It has a free end on the left, and runs on to the right, where its load comes from."""

    holes: tuple[Point, ...]
    hole_width: float
    left: float
    bottom: float
    top: float

    @property
    def width(self) -> float:
        return self.top - self.bottom


class Block(NamedTuple):
    """Gross and net lengths of its shear planes and of its tension plane, and the force that tears it out."""

    holes: tuple[int, ...]
    planes: int
    L_gv: float
    L_nv: float
    L_gt: float
    L_nt: float
    force: float


def plate_around(holes: Sequence[Point], hole_width: float, end: float, side: float) -> Plate:
    xs, ys = zip(*holes, strict=True)
    return Plate(tuple(holes), hole_width, min(xs) - end, min(ys) - side, max(ys) + side)


def _lines(values: Iterable[float]) -> list[float]:
    ordered = sorted(values)
    return [value for index, value in enumerate(ordered) if not index or value - ordered[index - 1] > SAME_LINE]


def _solid(span: Span, centres: Iterable[float], width: float) -> list[Span]:
    """What is left of a span between holes at these centers."""
    (start, end), strips = span, []
    for centre in sorted(centres):
        strips.append((start, min(centre - width / 2, end)))
        start = max(start, centre + width / 2)
    return [(low, high) for low, high in (*strips, (start, end)) if high > low]


def _length(strips: Iterable[Span]) -> float:
    return fsum(high - low for low, high in strips)


def _moduli(strips: Sequence[Span], span: Span) -> tuple[float, float]:
    area = _length(strips)
    y_c = fsum(high**2 - low**2 for low, high in strips) / 2 / area
    inertia = fsum((high - y_c) ** 3 - (low - y_c) ** 3 for low, high in strips) / 3
    running = accumulate(high - low for low, high in strips)
    y_p = next(high - (below - area / 2) for (_, high), below in zip(strips, running, strict=True) if below >= area / 2)
    plastic = fsum((high - y_p) * abs(high - y_p) - (low - y_p) * abs(low - y_p) for low, high in strips) / 2
    return inertia / max(span[1] - y_c, y_c - span[0]), plastic


def net_moduli(plate: Plate, chain: Chain) -> tuple[float, float]:
    """The least elastic and plastic moduli per unit thickness, through any column of holes or through the chain."""
    span, radius = (0.0, plate.width), plate.hole_width / 2
    cuts = [[y for x, y in plate.holes if abs(x - line) < radius] for line in _lines(x for x, _ in plate.holes)]
    cuts.append([plate.holes[index][1] for index in chain.holes])
    sections = (_solid(span, (y - plate.bottom for y in cut), plate.hole_width) for cut in cuts)
    elastic, plastic = zip(*(_moduli(strips, span) if strips else (0.0, 0.0) for strips in sections), strict=True)
    return min(elastic), min(plastic)


def section_forces(plate: Plate, forces: Sequence[FastenerForce]) -> tuple[float, float, float]:
    """The greatest axial force, shear and moment across any column of holes, from the fasteners up to it."""
    middle, found = (plate.bottom + plate.top) / 2, []
    for line in _lines(x for x, _ in plate.holes):
        passed = [(x, y, force) for (x, y), force in zip(plate.holes, forces, strict=True) if x < line + SAME_LINE]
        found.append(
            (
                fsum(force.V_x for *_, force in passed),
                fsum(force.V_y for *_, force in passed),
                fsum(force.V_y * (x - line) - force.V_x * (y - middle) for x, y, force in passed),
            )
        )
    N, V, M = (denoised(max(map(abs, values))) for values in zip(*found, strict=True))
    return N, V, M


def blocks(plate: Plate, forces: Sequence[FastenerForce], along: str) -> list[Block]:
    """The blocks that could tear out along x, to the free end, or along y, to the top or the bottom."""
    holes, width = plate.holes, plate.hole_width
    if along == "x":
        from_end = [(x - plate.left, y) for x, y in holes]
        return list(_blocks(from_end, [force.V_x for force in forces], width, (plate.bottom, plate.top)))
    from_bottom, from_top = [(y - plate.bottom, x) for x, y in holes], [(plate.top - y, x) for x, y in holes]
    return [
        *_blocks(from_bottom, [force.V_y for force in forces], width, (plate.left, inf)),
        *_blocks(from_top, [-force.V_y for force in forces], width, (plate.left, inf)),
    ]


def _blocks(holes: Sequence[Point], pushes: Sequence[float], width: float, sides: Span) -> Iterator[Block]:
    """A hole is (u, v): from the edge that is torn to, and across. A tension plane gets no credit for stagger."""
    lines = _lines(v for _, v in holes)
    spans = [(sides[0], line) for line in lines] + [(line, sides[1]) for line in lines if sides[1] < inf]
    for low, high in spans + ([(lines[0], lines[-1])] if len(lines) > 1 else []):
        inside = tuple(index for index, (_, v) in enumerate(holes) if low - SAME_LINE <= v <= high + SAME_LINE)
        planes = [line for line in (low, high) if line not in sides]
        L_gv = L_nv = 0.0
        for line in planes:
            reach = max(u for u, v in holes if abs(v - line) <= SAME_LINE)
            L_gv += reach
            L_nv += _length(_solid((0.0, reach), (u for u, v in holes if abs(v - line) < width / 2), width))
        L_nt = _length(_solid((low, high), (holes[index][1] for index in inside), width))
        force = max(denoised(fsum(pushes[index] for index in inside)), 0.0)
        yield Block(inside, len(planes), L_gv, L_nv, high - low, L_nt, force)
