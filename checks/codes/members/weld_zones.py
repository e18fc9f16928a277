"""A member's welds, the metal that they affect, and the blend of unwelded and welded strengths."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import dist
from typing import NamedTuple

from checks.codes.curves import Constants
from checks.sheet import Equation
from checks.sheet.equation import TOLERANCE
from materials.shapes.geometry import Box, Outline, Point, integrals, moved, turning, within
from materials.shapes.section import Element, Section

REACH = 1.0  # in, each way from a weld's centerline or a fillet's heel


class Weld(NamedTuple):
    filler: str  # The library's name, such as 5356.
    transverse: str = ""  # Across the whole section: `ends`, within 0.05L of the supports, or `span`.
    longitudinal: bool = False  # Along the member, or across only a part of the section.
    at: tuple[Point, ...] = ()  # Where those welds are, from the centroid. By default, wherever plates meet.
    at_section: bool = True  # False: the forces act away from the transverse weld, which only affects buckling.
    partial: bool = False  # The welds of `longitudinal` run across the member.


@dataclass(frozen=True, eq=False)
class Zone:
    """The weld-affected part of a section. Its methods take that section, as drawn or on its principal axes."""

    share: float  # Of the gross area.
    boxes: tuple[Box, ...] = ()  # These do not overlap.
    metal: Outline = ()

    @property
    def is_partial(self) -> bool:
        return 0 < self.share < 1

    def outline(self, section: Section) -> Outline:
        return section.outline if self.share == 1 else moved(self.metal, turning(-section.turned_by))

    def share_along(self, section: Section, path: Sequence[Point]) -> float:
        """How much of a line is affected."""
        if not self.is_partial:
            return self.share
        segments = list(pairwise(map(turning(section.turned_by), path)))
        length = sum(dist(*segment) for segment in segments)
        inside = sum(dist(*segment) * _share_inside(*segment, box) for segment in segments for box in self.boxes)
        return min(inside / length, 1.0) if length else 1.0

    def share_of(self, section: Section, element: Element) -> float:
        return self.share_along(section, element.path)


NO_ZONE, WHOLE = Zone(0.0), Zone(1.0)


def _share_inside(start: Point, end: Point, box: Box) -> float:
    first, last = 0.0, 1.0
    for a, b, low, high in zip(start, end, box[:2], box[2:], strict=True):
        if abs(b - a) > TOLERANCE:
            enters, leaves = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= a < high:
            return 0.0
    return max(last - first, 0.0)


def _disjoint(boxes: Sequence[Box]) -> list[Box]:
    """The same area as upright strips."""
    strips: list[Box] = []
    for left, right in pairwise(sorted({x for box in boxes for x in (box[0], box[2])})):
        for bottom, top in sorted((box[1], box[3]) for box in boxes if box[0] <= left and right <= box[2]):
            if strips and strips[-1][0] == left and bottom <= strips[-1][3]:
                strips[-1] = left, strips[-1][1], right, max(top, strips[-1][3])
            else:
                strips.append((left, bottom, right, top))
    return strips


@lru_cache(maxsize=1024)
def zone_of(section: Section, at: tuple[Point, ...] = ()) -> Zone:
    """Around these points, or else around the junctions. With neither, the whole section is taken as affected."""
    seats = [(x, y, x, y) for x, y in at] or section.junctions
    boxes = _disjoint([(left - REACH, low - REACH, right + REACH, top + REACH) for left, low, right, top in seats])
    metal = tuple(ring for box in boxes for ring in within(section.outline, box))
    share = integrals(metal).A / integrals(section.outline).A
    return Zone(share, tuple(boxes), metal) if seats and share < 1 - 1e-6 else WHOLE


def blended(
    unwelded: Constants,
    welded: Constants,
    strength: Callable[[Constants], float],
    equation: Equation,
    A_wz: float,
    A_g: float,
) -> float:
    """Weights a strength by area. If `equation` gives `F_c`, it names `F_co`, `F_cw`, `A_wz` and `A_g`."""
    sheet = unwelded.sheet
    if A_wz <= A_g * TOLERANCE:
        return strength(unwelded)
    if A_wz >= A_g * (1 - TOLERANCE):
        sheet.say("It is all weld-affected, so it takes the welded strengths.")
        return strength(welded)
    sheet.say("The strength is first found as if no metal were weld-affected.")
    terms = {f"{equation.symbol}o": strength(unwelded)}
    sheet.say(
        "It is then found as if all the metal were weld-affected, with the welded strengths and their "
        "buckling constants."
    )
    terms[f"{equation.symbol}w"] = strength(welded)
    return sheet.solve(equation, A_wz=A_wz, A_g=A_g, **terms)
