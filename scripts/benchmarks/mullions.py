"""Mullions, transoms and sloped beams, worked out and written up."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks import Figure, median_seconds
from checks.calculation import calculate
from checks.kinds import get_kind

_STEEL = {
    "material": "A36",
    "section": {"shape": "bar", "d": "5 in", "t": "0.375 in"},
    "lengths": [["2 ft", "10 ft"]],
    "allowable_force": "2 kip",
}
_BREAK = {
    "outer_section": {"shape": "bar", "d": "0.25 in", "t": "2 in"},
    "distance": "3.5 in",
    "stiffness": "10 ksi",
    "allowable_shear": "200 lb/in",
    "allowable_tension": "100 lb/in",
}
_TALL = {
    "spans": ["12 ft"] * 10,
    "splices": [f"{12 * floor + 2} ft" for floor in range(1, 10)],
    "transoms": [f"{12 * floor + up} ft" for floor in range(10) for up in (3, 9)],
    "distribution": "trapezoidal",
}
_CASES: tuple[tuple[str, str, dict[str, Any], float | None], ...] = (
    ("Mullion of one span", "mullion", {}, 50),
    ("Mullion with steel over a part", "mullion", {"steel": _STEEL}, 50),
    ("Mullion with a thermal break", "mullion", {"thermal_break": _BREAK}, 50),
    ("Mullion of ten spliced spans, with trapezoidal wind on 21 lites", "mullion", _TALL, None),
    ("Transom", "transom", {}, 50),
    ("Beam of two spans on a slope, with sag rods", "beam", {"slope": 20, "sag_rods": {"per_span": 1}}, None),
)


def measure() -> Iterator[Figure]:
    for title, name, changes, target in _CASES:
        calculation = {"check": name, "inputs": {**get_kind(name).example, **changes}}
        yield Figure(title, 1000 * median_seconds(partial(calculate, calculation), 20), "ms", target)
