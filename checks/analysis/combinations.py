"""Load cases and their combinations: those of ASCE 7, and the engineer's own."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from materials.errors import InputError, listed, quoted

CASES = {
    "D": "dead",
    "L": "live",
    "Lr": "roof live",
    "S": "snow",
    "R": "rain",
    "W": "wind, both ways",
    "W1": "wind, one way",
    "W2": "other wind, one way",
    "E": "seismic, both ways",
}
PATTERNED = ("L", "Lr")
WIND = ("W", "W1", "W2")
STANDARDS = {"asce7-22": "ASCE 7-22", "asce7-16": "ASCE 7-16"}
CLAUSES = {"lrfd": "2.3.1 and 2.3.6", "asd": "2.4.1 and 2.4.5"}

# Independent secondary sources agree on these factors; the standard's own print was not seen.
# A bar parts alternatives. E is the whole seismic effect, its vertical part included.
_PRINTED = {
    ("asce7-16", "lrfd"): "1.4D; 1.2D + 1.6L + 0.5Lr|0.5S|0.5R; 1.2D + 1.6Lr|1.6S|1.6R + L|0.5W; "
    "1.2D + W + L + 0.5Lr|0.5S|0.5R; 0.9D + W; 1.2D + E + L + 0.2S; 0.9D + E",
    ("asce7-22", "lrfd"): "1.4D; 1.2D + 1.6L + 0.5Lr|0.3S|0.5R; 1.2D + 1.6Lr|S|1.6R + L|0.5W; "
    "1.2D + W + L + 0.5Lr|0.3S|0.5R; 0.9D + W; 1.2D + E + L + 0.15S; 0.9D + E",
    ("asce7-16", "asd"): "D; D + L; D + Lr|S|R; D + 0.75L + 0.75Lr|0.75S|0.75R; D + 0.6W; "
    "D + 0.75L + 0.45W + 0.75Lr|0.75S|0.75R; 0.6D + 0.6W; D + 0.7E; D + 0.525E + 0.75L + 0.75S; 0.6D + 0.7E",
    ("asce7-22", "asd"): "D; D + L; D + Lr|0.7S|R; D + 0.75L + 0.75Lr|0.525S|0.75R; D + 0.6W; "
    "D + 0.75L + 0.45W + 0.75Lr|0.525S|0.75R; 0.6D + 0.6W; D + 0.7E; D + 0.525E + 0.75L + 0.1S; 0.6D + 0.7E",
}
ASD_WIND = 0.6
_TERM = re.compile(r"\s*([+-]?)\s*(\d{1,2}(?:\.\d*)?|\.\d+)?\s*[*×]?\s*(Lr|W1|W2|[DLSRWE])\s*", re.I | re.ASCII)
_SPELLED = {case.lower(): case for case in CASES}

Terms = tuple[tuple[str, float], ...]  # Each case, with its factor.


def as_printed(standard: str, method: str) -> str:
    """For an engineer to compare with the book."""
    return re.sub(r"\S+\|[^\s;]+", lambda some: f"({some[0].replace('|', ' or ')})", _PRINTED[standard, method])


class Combination(NamedTuple):
    terms: Terms
    loads_may_be_absent: bool = False  # ASCE 7 asks for the effects of any variable load not acting.

    @property
    def name(self) -> str:
        signed = (f"{'−' if f < 0 else '+'} {'' if abs(f) == 1 else f'{abs(f):.4g}'}{case}" for case, f in self.terms)
        return " ".join(signed).removeprefix("+ ")

    def without(self, case: str) -> "Combination":
        return self._replace(terms=tuple(term for term in self.terms if term[0] != case))

    def scaled(self, cases: Collection[str], by: float) -> "Combination":
        return self._replace(terms=tuple((case, f * by if case in cases else f) for case, f in self.terms))


def read_terms(text: str) -> Terms:
    """Of one combination, such as `1.2D + 1.6L`."""
    factors: dict[str, float] = {}
    rest = text.replace("−", "-").replace("–", "-")
    while rest or not factors:
        match = _TERM.match(rest)
        if not match or (factors and not match[1]):
            raise InputError(
                f"{quoted(text)} is not a combination. Type factors and cases, such as 1.2D + 1.6L, with semicolons "
                f"between combinations. The cases are {listed(CASES, 'and')}."
            )
        case = _SPELLED[match[3].lower()]
        if case in factors:
            raise InputError(f"{quoted(text)} names {case} twice.")
        factors[case], rest = float(match[1] + (match[2] or "1")), rest[match.end() :]
    return tuple((case, factor) for case, factor in factors.items() if factor)


def _directed(terms: Terms, present: Collection[str]) -> Iterator[Terms]:
    """The terms of the cases that are present, with each direction of the wind and the earthquake in turn."""

    def ways(case: str, factor: float) -> list[tuple[str, float]]:
        both = [(case, factor), (case, -factor)] if case in ("W", "E") else [(case, factor)]
        one_way = [(wind, factor) for wind in WIND[1:] if case == "W" and wind not in dict(terms)]
        return [term for term in both + one_way if term[0] in present]

    return product(*filter(None, (ways(*term) for term in terms)))


def own_combinations(written: Iterable[Terms], present: Collection[str]) -> list[Combination]:
    found = dict.fromkeys(directed for terms in written for directed in _directed(terms, present))
    return [Combination(terms) for terms in found if terms]


def _lies_within(inner: Terms, outer: Terms) -> bool:
    """Whether `inner` is `outer` with some of its variable loads lessened."""
    within, around = dict(inner), dict(outer)
    lessened = all(case in around and 0 < factor / around[case] <= 1 for case, factor in inner)
    return within != around and within.get("D") == around.get("D") and lessened


@cache
def standard_combinations(standard: str, method: str, present: frozenset[str]) -> tuple[Combination, ...]:
    """Dead load alone, then each combination that can govern with the cases that are present."""
    written = (
        read_terms("+".join(choice))
        for printed in _PRINTED[standard, method].split(";")
        for choice in product(*(term.split("|") for term in printed.split("+")))
    )
    found = list({frozenset(each.terms): each.terms for each in own_combinations(written, present)}.values())
    variable = [terms for terms in found if dict(terms).keys() != {"D"}]
    kept = [terms for terms in variable if not any(_lies_within(terms, other) for other in variable)]
    return tuple(Combination(terms, True) for terms in found[: "D" in present] + kept)
