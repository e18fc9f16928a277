"""Short ways to write frames in tests. Numbers are in kip and inch."""

from checks.calculation import read_settings
from checks.inputs import Context
from checks.inputs.frames import FrameInputs
from checks.structures.frames.assessment import Assessment
from materials.library.bundled import bundled_library
from tests.support import run

TUBE = {"shape": "rectangular_tube", "d": "4 in", "b": "4 in", "t": "0.125 in"}
PINNED = {"ends": "pinned"}
TIE = {"only": "tension"}
_UNITS = {"w": "kip/in", "P": "kip", "F": "kip", "M": "kip-in", "a": "in", "s": "in", "e": "in"}


def node(name, x=0, y=0, z=0, support=None, **springs):
    return {"name": name, "x": f"{x} in", "y": f"{y} in", "z": f"{z} in", "support": support, **springs}


def bar(name, group="G", **options):
    """`AB` runs from node A to node B, and `A1-B2` from A1 to B2."""
    start, end = name.split("-") if "-" in name else name
    return {"name": name, "from": start, "to": end, "group": group, **options}


def load(kind, on, case="D", **sizes):
    typed = {key: size if isinstance(size, str | bool) else f"{size!r} {_UNITS[key[0]]}" for key, size in sizes.items()}
    return {"type": kind, "case": case, {"node": "node", "area": "nodes"}.get(kind, "member"): on, **typed}


def group(section=TUBE, name="G", **options):
    return {"name": name, "material": "6061-T6 B221", "section": section, **options}


def frame(nodes, members, loads, groups=None, **options):
    """Unfactored, weightless and plumb, unless the options say otherwise."""
    plain = {"combinations": "as_entered", "self_weight": False, "out_of_plumb": 0}
    return {"nodes": nodes, "members": members, "loads": loads, "groups": groups or [group()], **plain, **options}


def read(inputs, method="lrfd"):
    _, basis, units, *_ = read_settings({"check": "frame", "method": method})
    context = Context(bundled_library(), basis, units)
    return FrameInputs.parse(inputs, context), context


def assess(inputs, method="lrfd"):
    parsed, context = read(inputs, method)
    return Assessment(context.basis, parsed.frame(context))


def values(inputs, method="lrfd"):
    result = run("frame", inputs, method=method)
    assert "errors" not in result, result["errors"]
    return {name: each["value"] for name, each in result["values"].items()} | {"status": result["status"]}


def errors(inputs):
    return run("frame", inputs)["errors"]
