"""The lites of glass: how they load the framing around them, and how far their edges bend."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from checks.analysis.diagrams import Diagram
from checks.analysis.loads import Distributed, Load, Point
from checks.sheet import Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.beams.deflection import DEFLECTION, SPAN_OVER_N, Deflections
from checks.structures.beams.model import Limits
from checks.structures.mullions.model import Mullion
from materials.units import LENGTH, SPAN, Quantity, format_ratio

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array


def along_an_edge(case: str, p: float, start: float, end: float, sizes: Sequence[float]) -> list[Distributed]:
    """The load from the lites on each side, which reach `sizes` away from it. They shed it at 45° from the corners."""
    half = (end - start) / 2
    ramps = [min(size / 2, half) for size in sizes if size]
    inner = {round(x, 6) for ramp in ramps for x in (start + ramp, end - ramp)}
    places = [start]
    for x in (*sorted(inner), end):
        places += [x] if x == end or places[-1] + 1e-3 < x < end - 1e-3 else []

    def w(x: float) -> float:
        return p * sum(min(x - start, end - x, ramp) for ramp in ramps)

    return [Distributed(case, left, right, w(left), w(right)) for left, right in pairwise(places)]


def trapezoids(case: str, p: float, edges: Sequence[float], widths: Sequence[float]) -> Iterator[Load]:
    """On a mullion. What goes to the transoms, the sill and the head comes back to it at their ends."""
    at_edges = dict.fromkeys(edges, 0.0)
    for start, end in pairwise(edges):
        own = along_an_edge(case, p, start, end, widths)
        direct = sum((load.w_start + load.w_end) * (load.end - load.start) / 2 for load in own)
        for x in (start, end):
            at_edges[x] += (p * sum(widths) * (end - start) / 2 - direct) / 2
        yield from own
    yield from (Point(case, x, P) for x, P in at_edges.items())


def from_chords(deflection: Diagram, edges: Sequence[float]) -> Array:
    """The greatest along each lite, from the straight line between its ends: by set of loads and lite."""
    return deflection.plus(deflection.chords(edges), -1).greatest_between(edges)


def lite_limit(sheet: Sheet, limits: Limits, L: float) -> float | None:
    found = [sheet.solve(SPAN_OVER_N, L=L, n=limits.total)] if limits.total else []
    if limits.cap:
        sheet.say("It may not exceed {Delta}.", Delta=limits.cap)
        found.append(limits.cap)
    return min(found, default=None)


def judge_lites(sheet: Sheet, mullion: Mullion, found: Deflections) -> None:
    edges, E = mullion.lite_edges, mullion.beam.member.metal.E
    by_row = from_chords(found.effects.response.deflection, edges)
    K, lites = by_row.max(0).tolist(), list(pairwise(edges))
    sheet.value("lite_deflection_max", max(K) / (E * found.I), LENGTH)
    limits = [lite_limit(Sheet(sheet.basis), mullion.lite_limits, end - start) or 0.0 for start, end in lites]
    if not all(limits):
        sheet.not_checked("Deflection along each lite of glass against a limit, because none was given.")
        return
    ratios = [each / (E * found.I * limit) for each, limit in zip(K, limits, strict=True)]
    worst = ratios.index(max(ratios))
    start, end = lites[worst]
    with sheet.part("Deflection along the glass"):
        sheet.heading("Along a lite", "")
        sheet.say(
            "Each lite runs between transoms, and its edge is measured from the straight line between its own ends. "
            "The one from {start} to {end} governs, under {loads}.",
            start=Quantity(start, SPAN),
            end=Quantity(end, SPAN),
            loads=found.effects.arrangements[int(by_row[:, worst].argmax())].name,
        )
        Delta = sheet.solve(DEFLECTION, K=K[worst], E=E, I=found.I)
        lite_limit(sheet, mullion.lite_limits, end - start)
        sheet.limit("deflection.lite", "Deflection", "Delta", Quantity(Delta, LENGTH), limits[worst])
        rows: list[list[Value]] = [
            [*(Quantity(x, SPAN) for x in lite), *(Quantity(x, LENGTH) for x in (r * limit, limit)), format_ratio(r)]
            for lite, limit, r in zip(lites, limits, ratios, strict=True)
        ]
        if len(rows) > 1:
            sheet.table(["From", "To", Prose("$Delta$"), "Limit", "Ratio"], rows)
