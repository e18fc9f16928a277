"""Weld groups, worked out and written up."""

from collections.abc import Iterator
from functools import partial

from benchmarks import Figure, median_seconds
from checks.calculation import calculate
from checks.kinds import get_kind

_CASES: tuple[tuple[str, str, dict[str, str]], ...] = (
    ("Weld group all round an I-beam, with its member", "weld_group", {"section": "I 5 x 3.70"}),
)


def measure() -> Iterator[Figure]:
    for title, name, changes in _CASES:
        calculation = {"check": name, "inputs": {**get_kind(name).example, **changes}}
        yield Figure(title, 1000 * median_seconds(partial(calculate, calculation), 20), "ms")
