"""A canopy of 120 members in 20 second-order combinations, beside PyNite; and one of ten times as many members."""

import tracemalloc
from collections.abc import Callable, Iterator
from itertools import pairwise, product
from time import process_time
from typing import Any

from frame_peer import peer_model

from benchmarks import Figure
from checks.calculation import calculate, read_settings
from checks.inputs import Context
from checks.inputs.frames import FrameInputs
from checks.structures.frames.direct import Analyses
from checks.structures.frames.model import Frame
from materials.library.bundled import bundled_library

_FACTORS = [f"{D}D + {S}S + {W}W" for D in (1.2, 0.9) for S, W in ((1, 0.5), (0.3, 1), (0, 1), (0.5, 0.5), (1, 0.2))]


def canopy(across: int, along: int, beams: str = "RT 6 x 2 x 1/8") -> dict[str, Any]:
    """A grid of posts, with beams both ways."""
    grid = list(product(range(across), range(along)))
    nodes = [{"name": f"N{i}_{j}", "x": f"{10 * i} ft", "y": f"{12 * j} ft", "z": f"{9 + i / 4} ft"} for i, j in grid]
    nodes += [node | {"name": f"A{node['name'][1:]}", "z": "0 ft", "support": "fixed"} for node in nodes]
    pairs = [(f"A{i}_{j}", f"N{i}_{j}", "Posts") for i, j in grid]
    pairs += [(f"N{a}_{j}", f"N{b}_{j}", "Beams") for a, b in pairwise(range(across)) for j in range(along)]
    pairs += [(f"N{i}_{a}", f"N{i}_{b}", "Purlins") for a, b in pairwise(range(along)) for i in range(across)]
    sections = {"Posts": "RT 4 x 4 x 1/4", "Beams": beams, "Purlins": beams}
    loads = [
        ("D", "Purlins", 30, "-z"),
        ("S", "Purlins", 200, "-z"),
        ("W", "Posts", 25, "+x"),
        ("W", "Beams", 60, "+z"),
    ]
    inputs = {
        "nodes": nodes,
        "members": [{"name": f"M{n}", "from": a, "to": b, "group": group} for n, (a, b, group) in enumerate(pairs)],
        "groups": [{"name": name, "material": "6061-T6", "section": each} for name, each in sections.items()],
        "loads": [
            {"type": "uniform", "case": case, "member": group, "w": f"{w} plf", "direction": way}
            for case, group, w, way in loads
        ],
        "combinations": "own",
        "factors": _FACTORS,
        "self_weight": False,
    }
    return {"check": "frame", "method": "lrfd", "inputs": inputs}


def _frame(file: dict[str, Any]) -> Frame:
    _, basis, units, *_ = read_settings(file)
    context = Context(bundled_library(), basis, units)
    return FrameInputs.parse(file["inputs"], context).frame(context)


def _seconds(work: Callable[[], object], runs: int) -> float:
    """Of the processor, in the quickest run."""
    times = []
    for _ in range(runs):
        start = process_time()
        work()
        times.append(process_time() - start)
    return min(times)


def _analyze_with_peer(frame: Frame) -> None:
    model = peer_model(frame, frame.strength["lrfd"])
    model.analyze_PDelta(check_stability=False)
    for combination, member in product(model.load_combos, model.members.values()):
        member.moment_array("Mz", 13, combination)
        member.moment_array("My", 13, combination)


def measure() -> Iterator[Figure]:
    small, large = canopy(5, 9), canopy(15, 28)
    frame = _frame(small)
    name = f"{len(frame.group_of)} members in {len(frame.strength['lrfd'])} combinations"
    ours = _seconds(lambda: Analyses(frame).strength("lrfd").forces(), 7)
    yield Figure(f"{name}: analysis, in four leans", 1000 * ours, "ms")
    theirs = _seconds(lambda: _analyze_with_peer(frame), 1)
    yield Figure("The same in PyNite, plumb", 1000 * theirs, "ms")
    yield Figure("Times faster than PyNite", theirs / ours, "times", 20, at_least=True)
    whole = _seconds(lambda: calculate(small), 3)
    yield Figure(f"{name}: checked whole, with the report", whole, "s", 1)
    opened = canopy(5, 9, "I 6 x 4.03")
    yield Figure("The same with I-beams", _seconds(lambda: calculate(opened), 2), "s", 1)
    tenfold = f"{len(large['inputs']['members']):,} members"
    yield Figure(f"{tenfold}, checked whole", _seconds(lambda: calculate(large), 1) / whole, "times", 15)
    tracemalloc.start()
    calculate(large)
    yield Figure(f"{tenfold}, the most memory allocated", tracemalloc.get_traced_memory()[1] / 1e6, "MB", 1000)
    tracemalloc.stop()
