"""The search for what passes, on a guard whose post, weld, plate and anchors all fail, and on other kinds."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks import Figure, median_seconds
from checks.kinds import get_kind
from checks.search import least, ways_to_pass
from materials.library.bundled import bundled_library

TARGET = 2
PIPE_GUARD = {
    "check": "guard_post",
    "inputs": {
        "height": "42 in",
        "spacing": "5'-0\"",
        "material": "6063-T6 B221",
        "section": "NPS 1 1/2 x SCH 40",
        "rail_material": "6063-T6 B429",
        "rail_section": "NPS 1 1/2 x SCH 40",
        "size": "1/8 in",
        "filler": "5356",
        "plate": {"material": "6061-T6 B209", "thickness": "1/4 in"},
        "plate_width": "5 in",
        "plate_depth": "5 in",
        "anchors_along": "3 1/2 in",
        "anchors_across": "3 1/2 in",
        "support": "concrete",
        "anchor": {
            "type": "adhesive",
            "diameter": "3/8 in",
            "hef": "2 1/2 in",
            "category": "1",
            "futa": "75 ksi",
            "fya": "55 ksi",
            "tau_cr": "1000 psi",
            "tau_uncr": "2000 psi",
        },
        "concrete": {"fc": "4000 psi", "thickness": "8 in", "edge_top": "5 in"},
    },
}


def _example(kind: str, **changes: Any) -> dict[str, Any]:
    return {"check": kind, "inputs": dict(get_kind(kind).example) | changes}


def measure() -> Iterator[Figure]:
    library = bundled_library()
    ways = ways_to_pass(PIPE_GUARD, library)
    if not ways["passes"]:
        raise RuntimeError("The search found no pass for the guard, so its time would mean nothing.")
    passing = PIPE_GUARD | {"inputs": ways["steps"][-1]["inputs"]}
    searches = {
        "A way to pass: a 1 1/2 in pipe guard, with its anchors": partial(ways_to_pass, PIPE_GUARD, library),
        "The five lightest posts of that guard": partial(least, passing, library, "section"),
        "The five greatest spacings of its posts": partial(least, passing, library, "spacing"),
        "The five least embedments of its anchors": partial(least, passing, library, "anchor.hef"),
        "A way to pass: a mullion, at 16 ft": partial(ways_to_pass, _example("mullion", spans=["16 ft"]), library),
        "The five greatest spans of a two-span beam": partial(least, _example("beam"), library, "spans"),
    }
    for name, search in searches.items():
        yield Figure(name, median_seconds(search, 3), "s", TARGET)
