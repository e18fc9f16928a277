"""A frame's load cases and their combinations.

A case is a family's letter, with a number or without. The cases of one family are alternatives: W1 to W40 are winds
that act one at a time. W and E alone also act in reverse.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import combinations, product

from checks.analysis.combinations import Combination, Terms, standard_combinations
from materials.errors import InputError, quoted

FAMILIES = {"D": "dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain", "W": "wind", "E": "seismic"}
FAMILIES |= {"T": "temperature"}
TEMPERATURE_FACTORS = {"lrfd": 1.2, "asd": 1.0}
_CASE = re.compile(r"(D)|(Lr|[LSRWET])([1-9]|[1-3]\d|40)?", re.IGNORECASE | re.ASCII)


def read_case(typed: str) -> str:
    if not _CASE.fullmatch(typed):
        raise InputError(
            f"{quoted(typed)} is not a load case. Type D, L, Lr, S, R, W, E or T. "
            "Number those that are alternatives, from 1 to 40, as in W1 and W2."
        )
    return typed.capitalize()


def family(case: str) -> str:
    return case.rstrip("0123456789")


def in_order(cases: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(set(cases), key=lambda case: (list(FAMILIES).index(family(case)), len(case), case)))


def _alternatives(terms: Terms, cases: Collection[str]) -> Iterator[Terms]:
    """A term that names a family stands for each of its cases in turn."""

    def ways(name: str, factor: float) -> list[tuple[str, float]]:
        own = [case for case in cases if case == name or (family(case) == name and case not in dict(terms))]
        return [(case, sense * factor) for case in own for sense in ((1, -1) if case in ("W", "E") else (1,))]

    return product(*filter(None, (ways(*term) for term in terms)))


def _with_temperature(found: Iterable[Terms], cases: Collection[str], factor: float) -> tuple[Combination, ...]:
    changes: list[Terms] = [(), *(((case, factor),) for case in cases if family(case) == "T")]
    distinct = {frozenset(terms): terms for terms in found} or {frozenset(): ()}
    return tuple(Combination(terms + change) for terms in distinct.values() for change in changes if terms + change)


def by_standard(standard: str, method: str, cases: Collection[str]) -> tuple[Combination, ...]:
    """With each variable load also absent, unless the same load acts alone with a greater factor."""
    families = {family(case) for case in cases} - {"T"}
    printed = standard_combinations(standard, method, frozenset("W1" if each == "W" else each for each in families))
    found: dict[Terms, None] = {}
    for each in printed:
        terms = tuple((family(case), abs(factor)) for case, factor in each.terms)
        dead, variable = (tuple(term for term in terms if (term[0] == "D") == is_dead) for is_dead in (True, False))
        parts = (dead + part for count in range(len(variable), 0, -1) for part in combinations(variable, count))
        found |= dict.fromkeys((terms, *parts))

    def is_within(inner: Terms, outer: Terms) -> bool:
        is_lone = inner[-1][0] != "D" and all(case == "D" for case, _ in inner[:-1])
        return is_lone and inner[:-1] == outer[:-1] and inner[-1][0] == outer[-1][0] and inner[-1][1] < outer[-1][1]

    kept = (terms for terms in found if not any(is_within(terms, other) for other in found))
    directed = (each for terms in kept for each in _alternatives(terms, cases))
    return _with_temperature(directed, cases, TEMPERATURE_FACTORS[method])


def by_own_factors(written: Iterable[Terms], method: str, cases: Collection[str]) -> tuple[Combination, ...]:
    directed = (each for terms in written for each in _alternatives(terms, cases))
    return _with_temperature(directed, cases, TEMPERATURE_FACTORS[method])
