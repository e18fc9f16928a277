"""Anchors, screws in wood, base plates and clips, worked out and written up. `live` times their examples' pages."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks import Figure, median_seconds
from checks.calculation import calculate
from checks.kinds import get_kind

_EDGES = {"edge_left": "5 in", "edge_right": "7 in", "edge_top": "6 in"}
_SIX_FORCES = {"tension": "300 lb", "Vx": "150 lb", "My": "4000 lb-in", "T": "500 lb-in"}
_CASES: tuple[tuple[str, str, dict[str, Any]], ...] = (
    ("Four anchors in concrete", "concrete_anchor", {}),
    ("Sixteen anchors, four edges, six forces", "concrete_anchor", {"columns": 4, "rows": 4, **_EDGES, **_SIX_FORCES}),
    ("Two lag screws", "wood_screw", {}),
    ("Base plate", "base_plate", {}),
    (
        "Base plate of a pipe, six forces",
        "base_plate",
        {"section": {"shape": "round_tube", "D": "3 in", "t": "0.25 in"}, **_SIX_FORCES},
    ),
    ("Angle clip", "clip", {}),
    ("Tee clip, three forces", "clip", {"shape": "tee", "width": "6 in", "gage": "3.5 in", "Vx": "100 lb"}),
)


def measure() -> Iterator[Figure]:
    for title, name, changes in _CASES:
        calculation = {"check": name, "inputs": {**get_kind(name).example, **changes}}
        assert not calculate(calculation).errors
        yield Figure(title, 1000 * median_seconds(partial(calculate, calculation), 20), "ms", 25)
