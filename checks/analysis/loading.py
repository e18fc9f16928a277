"""Every way in which a beam is loaded: each combination, with each pattern of its live loads."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from math import pi
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.beam_column import buckling_length
from checks.analysis.combinations import PATTERNED, Combination
from checks.analysis.loads import Axial, Distributed, Layout, Load, Point
from checks.analysis.stiffness import Response, edges_of, quarter_points, solve
from materials.errors import listed

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

EVERY_PATTERN_UP_TO = 4  # Loaded spans, those of L and of Lr counted apart.
Spans = tuple[int, ...] | None  # None is the whole beam.


class Part(NamedTuple):
    """The loads of one case, on one span if the case is patterned. Span −1 − n is a carried uplift on span n."""

    case: str
    span: int | None


def _on_spans(case: str, spans: tuple[int, ...]) -> str:
    shares = {case: [span + 1 for span in spans if span >= 0], f"{case} uplift": [-span for span in spans if span < 0]}
    words = (
        f"{load} on span{'s' * (len(numbers) > 1)} {listed(map(str, sorted(numbers)), 'and')}"
        for load, numbers in shares.items()
        if numbers
    )
    return ", ".join(words) or f"no {case}"


class Arrangement(NamedTuple):
    """One way in which a combination acts: where each of its terms is."""

    combination: Combination
    spans: tuple[Spans, ...]

    def factor(self, part: Part) -> float:
        for (case, factor), spans in zip(self.combination.terms, self.spans, strict=True):
            if case == part.case and (spans is None or part.span in spans or (spans and part.span is None)):
                return factor
        return 0.0

    @property
    def name(self) -> str:
        """The loads that act, and the spans of those that are patterned."""
        acting = [(term, spans) for term, spans in zip(self.combination.terms, self.spans, strict=True) if spans != ()]
        pattern = ", ".join(
            f"{case} on span{'s' * (len(spans) > 1)} {listed((str(span + 1) for span in spans), 'and')}"
            for (case, _), spans in acting
            if spans
        )
        name = Combination(tuple(term for term, _ in acting)).name or "no load"
        return f"{name} ({pattern})" if pattern else name


@dataclass(frozen=True, eq=False)
class Effects:
    """What each of some arrangements does to the beam. Arrays are by arrangement."""

    arrangements: Sequence[Arrangement]
    factors: Array  # On each part of the loading; and last, the intensity of the beam's own weight.
    response: Response
    axial: Array
    is_second_order: Array
    dead: Array  # The factor on D.

    @cached_property
    def by_combination(self) -> dict[Combination, list[int]]:
        rows: dict[Combination, list[int]] = {}
        for row, arrangement in enumerate(self.arrangements):
            rows.setdefault(arrangement.combination, []).append(row)
        return rows


@dataclass(frozen=True, eq=False)
class Loading:
    """Solves each part of the loads once. The section enters only by its weight, so one solution serves them all."""

    layout: Layout
    loads: tuple[Load, ...]
    patterned: bool = True
    marks: tuple[float, ...] = ()  # Further positions at which results are wanted.
    across: tuple[Load, ...] = ()  # Along the section's x, and positive toward +x. `loads` are along its y.
    rods: tuple[float, ...] | None = ()  # Further supports along x. None holds the beam all along.

    @cached_property
    def parts(self) -> dict[Part, list[Load]]:
        """Each has its loads along y, if any."""
        own = self._in_parts(self.loads)
        return own | {part: [] for part in self.parts_across if part not in own}

    @cached_property
    def parts_across(self) -> dict[Part, list[Load]]:
        return self._in_parts(self.across)

    @property
    def cases(self) -> list[str]:
        return list(dict.fromkeys(load.case for load in (*self.loads, *self.across)))

    @cached_property
    def layout_across(self) -> Layout:
        layout, rods = self.layout, self.rods or ()
        ends = zip(layout.ends, (0.0, layout.length), strict=True)
        left, right = ("pinned" if end == "free" and x in rods else end for end, x in ends)
        return replace(Layout.through((*layout.nodes, *rods), (left, right)), hinges=layout.hinges)

    @property
    def cuts(self) -> list[float]:
        cuts: list[float] = self._unit.moment.cuts.tolist()
        return cuts

    def _in_parts(self, loads: tuple[Load, ...]) -> dict[Part, list[Load]]:
        parts: dict[Part, list[Load]] = {}
        for load in loads:
            for span, piece in self._by_span(load):
                parts.setdefault(Part(load.case, span), []).append(piece)
        return parts

    def _by_span(self, load: Load) -> Iterator[tuple[int | None, Load]]:
        if isinstance(load, Point) and load.share:
            span = self.layout.span_at(load.at)
            yield (span if load.share > 0 else -1 - span), load
        elif not self.patterned or load.case not in PATTERNED or isinstance(load, Axial):
            yield None, load
        elif isinstance(load, Distributed):
            for span, (left, right) in enumerate(pairwise(self.layout.nodes)):
                start, end = max(left, load.start), min(right, load.end)
                if start < end:
                    w_start, w_end = load.intensity(start), load.intensity(end)
                    yield span, load._replace(start=start, end=end, w_start=w_start, w_end=w_end)
        else:
            yield self.layout.span_at(load.at), load

    def _solved(self, k2: float) -> Response:
        own_weight = [Distributed("D", 0.0, self.layout.length, 1.0, 1.0)]
        quarters = quarter_points(self.layout) if any(isinstance(load, Axial) for load in self.loads) else ()
        across = (*(self.rods or ()), *(x for load in self.across for x in edges_of(load)))
        return solve(self.layout, [*self.parts.values(), own_weight], (*self.marks, *quarters, *across), k2)

    @cached_property
    def _unit(self) -> Response:
        return self._solved(0.0)

    @cached_property
    def _shares(self) -> Array:
        """What each part adds to the moment, shear and deflection all along the beam, and to each reaction."""
        import numpy as np

        units, t = [self._unit], np.linspace(0, 1, 13)[:, None, None]
        if self.across:
            load_sets = [self.parts_across.get(part, []) for part in self.parts]
            units.append(solve(self.layout_across, [*load_sets, []], self.cuts))
        diagrams = (diagram for unit in units for diagram in (unit.moment, unit.shear, unit.deflection))
        along = [np.hstack(list(diagram.on_pieces(t))) for diagram in diagrams]
        return np.hstack([each / (abs(each[:-1]).max() or 1) for each in (*along, *(unit.reactions for unit in units))])

    def _patterns(self, combination: Combination) -> list[dict[str, Spans]]:
        """Of a few live parts, every pattern. Of more, each that makes some effect greatest or least somewhere."""
        import numpy as np

        factors = dict(combination.terms)
        rows = {part: row for row, part in enumerate(self.parts) if part.case in factors and part.span is not None}
        if len(rows) <= EVERY_PATTERN_UP_TO:
            chosen = set(product((True, False), repeat=len(rows)))
        else:
            shares = self._shares[list(rows.values())].T * np.sign([factors[part.case] for part in rows])
            chosen = set(map(tuple, np.vstack([shares > 1e-12, shares < -1e-12]).tolist()))
            chosen |= {(True,) * len(rows), (False,) * len(rows)}

        def spans_of(case: str, flags: tuple[bool, ...]) -> Spans:
            own = {part.span: on for part, on in zip(rows, flags, strict=True) if part.case == case}
            return None if all(own.values()) else tuple(sorted(span or 0 for span, on in own.items() if on))

        cases = {part.case for part in rows}
        return [{case: spans_of(case, flags) for case in cases} for flags in sorted(chosen, reverse=True)]

    def arrangements(self, combinations: Sequence[Combination]) -> list[Arrangement]:
        def places(case: str, combination: Combination, pattern: dict[str, Spans]) -> list[Spans]:
            if case in pattern:
                return [pattern[case]]
            return [None, ()] if case != "D" and combination.loads_may_be_absent else [None]

        return [
            Arrangement(combination, spans)
            for combination in combinations
            for pattern in self._patterns(combination)
            for spans in product(*(places(case, combination, pattern) for case, _ in combination.terms))
        ]

    def effects(
        self,
        arrangements: Sequence[Arrangement],
        own_weight: float = 0.0,
        softening: Callable[[float], float] | None = None,
    ) -> Effects:
        """With `softening`, which gives P/EI for a compression P, those that leave the beam stable are second-order."""
        import numpy as np

        parts = [*self.parts, Part("D", None)]
        factors = np.array([[arrangement.factor(part) for part in parts] for arrangement in arrangements])
        dead = factors[:, -1].copy()
        factors[:, -1] *= own_weight
        by_part = [sum(load.P for load in loads if isinstance(load, Axial)) for loads in self.parts.values()]
        response, axial = self._unit.combined(factors), factors[:, :-1] @ np.array(by_part)
        is_second_order = np.zeros(len(axial), bool)
        for P in set(axial[axial > 0].tolist()):
            if softening and (k2 := softening(P)) < (pi / buckling_length(self.layout)) ** 2:
                response = response.replaced(axial == P, self._solved(k2).combined(factors[axial == P]))
                is_second_order |= axial == P
        return Effects(arrangements, factors, response, axial, is_second_order, dead)

    def point_load(self, effects: Effects, x: float) -> Array:
        """The force that each arrangement puts at one position."""
        forces = [sum(p.P for p in loads if isinstance(p, Point) and p.at == x) for loads in self.parts.values()]
        total: Array = effects.factors[:, :-1] @ forces
        return total
