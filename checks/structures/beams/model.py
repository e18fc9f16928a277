"""A beam as every edition takes it: its loading, bracing, welds and limits, and then its section."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import cos, inf, radians
from typing import NamedTuple

from checks.analysis.beam_column import buckling_length
from checks.analysis.loading import Arrangement, Loading
from checks.analysis.loads import Layout
from checks.codes.members.member import CANTILEVER_K, Member
from checks.codes.members.weld_zones import REACH

NEAR_AN_END = 0.05  # Of the length: a transverse weld so near a support does not weaken the member against buckling.

Braces = tuple[float, ...] | None  # Positions between the supports. None is braced all along.


class Segment(NamedTuple):
    """A length of one flange between its braces; or a span of it, if it is braced all along."""

    start: float
    end: float
    span: int
    sense: int
    L_b: float
    tip: float | None  # Its end that is free and has no brace.
    welded: bool  # It has a weld away from the supports.

    @property
    def cantilever(self) -> bool:
        return self.tip is not None


class Limits(NamedTuple):
    """On each span's deflection. `total` and `live` are the n of L/n."""

    total: float | None = None
    live: float | None = None
    cap: float | None = None
    curtain_wall: bool = False  # L/240 + 1/4 in.


NO_LIMITS = Limits()


class Sideways(NamedTuple):
    """Of a beam that is also bent about y, or twisted."""

    slope: float = 0.0  # In degrees. Its weight acts that far from −y, toward +x.
    twist_held: Braces = None  # Besides the supports. None is all along, so that there is no torque.
    offset: float = 0.0  # Along x, of the loads along y, from the middle of the section's width.
    from_shear_center: bool = False  # The offset is from there instead.
    deflects_apart: bool = False  # The deflection along x has its own limit, and is left out of the usual ones.


@dataclass(frozen=True, eq=False)
class Framing:
    """All of a beam that does not depend on its section. Its loading is cut at `marks_for` its braces and welds."""

    loading: Loading
    strength: tuple[Arrangement, ...]
    service: tuple[Arrangement, ...]
    service_live: tuple[Arrangement, ...]
    top_braces: Braces = ()
    bottom_braces: Braces = ()
    welds: tuple[float, ...] = ()
    weld_length: float = 0.0  # Of each, along the beam and centered on its position.
    load_position: str = "toward"  # Or top or bottom, the face that is loaded; or shear_center or away.
    bearing_length: float | None = None
    self_weight: bool = True
    limits: Limits = NO_LIMITS
    sides: tuple[str, str] = ("top", "bottom")  # What a report calls the +y side and the other.
    braces_others: bool = False  # Other pieces bend with it, and lean on it sideways.
    beyond_face: float = 0.0  # How far above the top a load on the top acts.
    sideways: Sideways | None = None

    @property
    def layout(self) -> Layout:
        return self.loading.layout

    @property
    def weld_reach(self) -> float:
        """From a weld's position to the end of the metal that it affects."""
        return REACH + self.weld_length / 2

    @property
    def bends_about_y(self) -> bool:
        return bool(self.sideways and (self.sideways.slope or self.loading.across or self.loading.rods))

    @cached_property
    def segments(self) -> list[Segment]:
        return [
            self._segment(start, end, sense, unbraced=braces is not None)
            for sense, braces in ((1, self.top_braces), (-1, self.bottom_braces))
            for start, end in pairwise(sorted({*self.layout.nodes, *(braces or ())}))
        ]

    def _segment(self, start: float, end: float, sense: int, unbraced: bool) -> Segment:
        layout, braces = self.layout, (self.top_braces if sense > 0 else self.bottom_braces) or ()
        span = layout.span_at(start)
        tip = next((x for x in (start, end) if x not in layout.supports and x not in braces), None)
        return Segment(start, end, span, sense, (end - start) * unbraced, tip, self.is_welded_within(start, end))

    def is_welded_within(self, start: float, end: float) -> bool:
        """Whether a weld between these points, which lie in one span, lessens their strength against buckling."""
        layout = self.layout
        reach = -1.0 if layout.is_cantilever(layout.span_at(start)) else NEAR_AN_END * (end - start) * (1 + 1e-9)
        half = self.weld_length / 2
        within = [(max(x - half, start), min(x + half, end)) for x in self.welds if start - half <= x <= end + half]
        places = (x for left, right in within for x in (left, (left + right) / 2, right))
        return any(min(abs(x - at) for at in layout.supports) > reach for x in places)

    @cached_property
    def column_lengths(self) -> list[tuple[float, float]]:
        """Each span's effective lengths: in the plane of bending, and out of it between braces of both flanges."""
        top, bottom = self.top_braces, self.bottom_braces
        both = top if bottom is None else bottom if top is None else tuple(set(top) & set(bottom))
        in_plane = self._effective_lengths(())
        return list(
            zip(in_plane, [0.0] * len(in_plane) if both is None else self._effective_lengths(both), strict=True)
        )

    def _effective_lengths(self, braces: tuple[float, ...]) -> list[float]:
        layout, held = self.layout, {*self.layout.supports, *braces}
        bays = list(pairwise(sorted({*layout.nodes, *braces})))
        longest = [0.0] * len(layout.spans)
        if layout.hinges:  # The bay that holds one leans on its neighbors.
            braced = Layout.through((*layout.nodes, *braces))
            hinges = (min((*braced.nodes, x), key=lambda at: abs(at - x) + 0.25 * (at == x)) for x in layout.hinges)
            longest = [buckling_length(replace(braced, hinges=tuple(hinges)))] * len(longest)
        for number, (start, end) in enumerate(bays):
            length = end - start
            if start not in held or end not in held:
                # The bay behind an overhang lets its root turn, and adds at most its own length.
                behind = bays[1:2] if number == 0 else bays[-2:-1]
                length = CANTILEVER_K * length + sum(right - left for left, right in behind)
            span = layout.span_at(start)
            longest[span] = max(longest[span], length)
        return longest


def marks_for(
    layout: Layout, braces: Iterable[Braces], welds: Iterable[float], weld_length: float
) -> tuple[float, ...]:
    zones = (min(max(x + side * (REACH + weld_length / 2), 0.0), layout.length) for x in welds for side in (-1, 1))
    return *(x for each in braces for x in each or ()), *zones


class Beam(NamedTuple):
    framing: Framing
    member: Member  # Its section, metal, filler and methods. Each check sets the lengths anew.
    F_filler: float = inf  # The tensile strength of its welds' metal.

    @property
    def own_weight(self) -> float:
        """Along y."""
        slope = self.framing.sideways.slope if self.framing.sideways else 0.0
        return self.member.section.weight * round(cos(radians(slope)), 15) if self.framing.self_weight else 0.0
