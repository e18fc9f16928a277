"""Ordinary canopies, signs and trusses, from their dimensions to a verdict with every section sized."""

from collections.abc import Iterator
from time import process_time
from typing import Any

from benchmarks import Figure
from checks.calculation import calculate
from checks.inputs.generated import sized_fields
from checks.kinds import get_kind

_WALL = {"eave_height": "14 ft", "roof_height": "16 ft", "step": "4 ft", "upper_length": "40 ft", "W2": 0.45}
_HUNG = {"support": "hung", "joints": None, "projection": "4 ft", "length": "8 ft", "hanger_rise": "3 ft", **_WALL}
_GANGWAY = {"use": "gangway", "spacing": None, "span": "30 ft", "depth": "42 in", "width": "4 ft"}
_JOBS: dict[str, tuple[str, dict[str, Any]]] = {
    "A 12 x 20 ft carport": ("canopy", {}),
    "A 4 ft hung canopy": ("canopy", _HUNG),
    "A 4 x 8 ft sign": ("sign", {}),
    "A 30 ft gangway": ("truss", _GANGWAY | {"deck": "across", "infill": 0.15}),
}


def measure() -> Iterator[Figure]:
    """Each runs once, since a second run would find its sections remembered."""
    calculate({"check": "sign", "inputs": dict(get_kind("sign").example)})
    for title, (name, changes) in _JOBS.items():
        kind, start = get_kind(name), process_time()
        inputs = {**kind.example, **dict.fromkeys(sized_fields(kind.inputs)), **changes}
        result = calculate({"check": name, "inputs": inputs})
        yield Figure(f"{title}, sized ({result.status.value})", process_time() - start, "s", 4)
