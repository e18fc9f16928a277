"""Guards and handrails, worked out and written up, with every piece searched for its worst direction of load."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks import Figure, median_seconds
from checks.calculation import calculate
from checks.kinds import get_kind

_GUARD = dict(get_kind("guard_post").example)
_TUBE = "RT 3 x 3 x 0.25"
_RAIL = {"infill_bottom": "4 in", "infill_rail_material": "6061-T6", "infill_rail_section": "RT 2 x 2 x 0.125"}
_GLASS = _RAIL | {"infill": "panels", "panel_weight": "6 psf", "wind_pressure": "40 psf", "wind_level": "strength"}
_GROUTED = {
    name: value for name, value in _GUARD.items() if name.endswith(("height", "spacing", "material", "section"))
}
_GROUTED |= {
    "filler": "5356",
    "mount": "grouted",
    "embedment": "5 in",
    "core_diameter": "4 in",
    "grout_strength": "5000 psi",
    "grout_bond": "50 psi",
    "fc": "4000 psi",
    "slab_thickness": "12 in",
    "edge_distance": "9 in",
    "insert": True,
    "insert_material": "A36",
    "insert_section": {"shape": "round_tube", "D": "2.625 in", "t": "1/4 in"},
    "insert_height": "18 in",
    "continuous_rail": True,
    "shares_load": True,
    "sharing_posts": 6,
}
_FASCIA = {
    "mount": "fascia",
    "section": _TUBE,
    "size": None,
    "fascia_weld": "1/4 in",
    "plate_width": "8 in",
    "anchors_along": "6 in",
}
_GUARDS: dict[str, dict[str, Any]] = {
    "Guard of round tubes, on anchors in concrete": _GUARD,
    "Guard of square tubes, on anchors in concrete": _GUARD | {"section": _TUBE, "rail_section": _TUBE},
    "Guard on a concrete fascia": _GUARD | _FASCIA,
    "Guard with glass in the wind, on anchors in concrete": _GUARD | _GLASS,
    "Grouted guard with an insert, glass and a sharing rail": _GROUTED | _GLASS,
}


def _milliseconds(check: str, inputs: dict[str, Any]) -> float:
    work = partial(calculate, {"check": check, "inputs": inputs})
    if errors := work().errors:
        raise ValueError(errors)
    return 1000 * median_seconds(work, 20)


def measure() -> Iterator[Figure]:
    for title, inputs in _GUARDS.items():
        yield Figure(title, _milliseconds("guard_post", inputs), "ms", 50)
    yield Figure("Wall handrail, on lag screws", _milliseconds("handrail", dict(get_kind("handrail").example)), "ms")
