"""Sizing on the whole catalog, a beam with a free tip, and a span table."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks import Figure, median_seconds
from checks.calculation import calculate
from checks.kinds import get_kind
from checks.sizing import lightest
from materials.library.bundled import FAMILIES, bundled_library


def _member(scale: float) -> dict[str, Any]:
    forces = {"compression": f"{2 * scale} kip", "Mx": f"{3 * scale} kip-ft", "Vy": f"{1.5 * scale} kip"}
    return {"check": "member", "inputs": {"material": "6061-T6", "length": "8 ft", **forces}}


def _three_spans(scale: float) -> dict[str, Any]:
    plf = {"D": 40, "L": 100, "S": 80, "W": 90}
    loads = [{"type": "uniform", "case": case, "w": f"{scale * w} plf"} for case, w in plf.items()]
    inputs = {"material": "6061-T6", "spans": ["10 ft", "14 ft", "10 ft"], "loads": loads, "deflection_limit": 240}
    return {"check": "beam", "inputs": inputs}


def measure() -> Iterator[Figure]:
    size = partial(lightest, library=bundled_library(), families=FAMILIES)
    for name, loaded, target in (("a beam-column", _member, 1), ("a three-span beam", _three_spans, 3)):
        light, heavy = partial(size, loaded(1)), partial(size, loaded(25), most=None)
        yield Figure(f"Sizing {name}, the lightest ten", median_seconds(light, 3), "s", target)
        # Few sections carry 25 times the loads, and the search runs to the end of the catalog.
        yield Figure(f"Sizing {name}, through every section", median_seconds(heavy, 3), "s", target)
    overhang = _three_spans(0.2)
    overhang["inputs"] |= {"section": "I 8 x 6.18", "spans": ["12 ft", "5 ft"], "ends": ["pinned", "free"]}
    yield Figure(
        "An I-beam with a free tip, under D, L, S and W", 1000 * median_seconds(lambda: calculate(overhang), 9), "ms"
    )
    five = _three_spans(1)
    five["inputs"] |= {"section": "CS 8 x 4.15", "spans": ["10 ft"] * 5}
    yield Figure("A channel on five spans, likewise", 1000 * median_seconds(lambda: calculate(five), 5), "ms")
    loads = {"spacings": [f"{n} ft" for n in range(1, 11)], "pressures": [f"{n} psf" for n in range(10, 60, 10)]}
    table = {"check": "span_table", "inputs": dict(get_kind("span_table").example) | loads}
    yield Figure("A span table of 50 cells", median_seconds(lambda: calculate(table), 3), "s")
