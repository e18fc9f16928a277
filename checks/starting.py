"""The file that a project's new calculation starts from: the site and defaults, and a link to what it carries."""

from collections.abc import Collection, Mapping
from itertools import count
from typing import Any

from checks.analysis.combinations import STANDARDS
from checks.calculation import NEW_DETAIL
from checks.inputs import Amount, Choice, Variant
from checks.inputs.generated import sized_fields
from checks.inputs.links import forces_field
from checks.inputs.rows import Rows
from checks.inputs.site import DEFAULTS
from checks.kinds import Kind, all_kinds
from checks.sheet import Result
from materials.units import FORCE, LINE_LOAD, MOMENT, PRESSURE, STRESS

File = dict[str, Any]
_LOADS = (FORCE, MOMENT, LINE_LOAD, PRESSURE, STRESS)
_LOAD_LEGENDS = ("Required strength", "Service loading", "Loads", "Wind", "Dead load")
_PREFIXES = {"member": "M", "beam": "B", "frame": "F"}


def free_mark(prefix: str, taken: Collection[str]) -> str:
    folded = {mark.casefold() for mark in taken}
    return next(mark for number in count(1) if (mark := f"{prefix}{number}").casefold() not in folded)


def _prefix(kind: Kind) -> str:
    if kind.name in _PREFIXES:
        return _PREFIXES[kind.name]
    return "J" if kind.group == "Connections" else kind.name.rpartition("_")[2].capitalize()


def _example_loads(kind: Kind) -> set[str]:
    """A manufacturer's strength is a force too, so only those under a legend of loads count."""
    names, among_loads = {"loads", "load_case"}, False
    for name, member in kind.inputs.declared().items():
        if isinstance(member, tuple):
            among_loads = member.title.startswith(_LOAD_LEGENDS) and not kind.finds_loads
        elif among_loads and isinstance(member, Amount) and member.dimension in _LOADS:
            names.add(name)
    forces = forces_field(kind.inputs)
    return names | set(forces.components if forces else ())


def starting_file(kind: Kind, site: Mapping[str, str], marks: Collection[str]) -> File:
    """The kind's example, with the site's values in place of its own, and without its loads or sized sections."""
    loads = _example_loads(kind).union(sized_fields(kind.inputs) if kind.drafts_frame else ())
    inputs = {name: value for name, value in kind.example.items() if name not in loads}
    for name, field in kind.inputs.fields().items():
        if field.site in site:
            inputs[name] = site[field.site] if isinstance(field, Choice) else f"={field.site}"
        elif field.site:
            inputs.pop(name, None)
    settings = {name: site[name] for name in DEFAULTS if name in site}
    if not any(edition.id == settings.get("code") for edition in kind.editions):
        settings.pop("code", None)
    return {
        "check": kind.name,
        "mark": free_mark(_prefix(kind), marks),
        "detail": NEW_DETAIL,
        **settings,
        "inputs": inputs,
    }


def _load_types(kind: Kind) -> Collection[str]:
    loads = kind.inputs.fields().get("loads")
    return loads.item.forms if isinstance(loads, Rows) and isinstance(loads.item, Variant) else ()


def carriers(place_kind: str) -> list[Kind]:
    """The kinds that can carry a place of this kind, members first."""
    kinds = (
        kind
        for kind in all_kinds()
        if forces_field(kind.inputs) or (place_kind != "end" and "reaction" in _load_types(kind))
    )
    return sorted(kinds, key=lambda kind: (kind.name not in _PREFIXES, kind.group, kind.title))


def _overlaid(inputs: Mapping[str, Any], known: Mapping[str, Any]) -> dict[str, Any]:
    """None clears an input. A section or a material is replaced whole, and any other object key by key."""
    merged = dict(inputs)
    for name, value in known.items():
        is_nested = isinstance(value, dict) and isinstance(merged.get(name), dict)
        merged[name] = _overlaid(merged[name], value) if is_nested and name not in ("section", "material") else value
    return {name: value for name, value in merged.items() if value is not None}


def carrying(file: File, kind: Kind, source_file: Mapping[str, Any], source: Result, place: str) -> File:
    """`file`, linked to a place of its source; or, with no place, to the source's design pressures."""
    inputs, mark, given = dict(file["inputs"]), source.mark, source_file.get("inputs") or {}
    standard = given.get("combinations", "asce7-22")
    if place in source.places and forces_field(kind.inputs):
        member, dot, end = place.rpartition(".")
        at_end = dot and source.places[place].kind == "end"
        inputs["forces"] = {"from": mark, **({"member": member, "end": end} if at_end else {"support": place})}
        if (starts := source.places[place].starts) and (known := starts(mark).get(kind.name)):
            inputs = _overlaid(inputs, known)
        # Where the example's load stood is no part of this one.
        inputs = {name: value for name, value in inputs.items() if name not in ("load_x", "load_y", "load_z", "z")}
    elif place in source.places and "reaction" in _load_types(kind):
        inputs["loads"] = [{"type": "reaction", "from": mark, "support": place}]
    elif not place and source.carried and "pressure" in _load_types(kind):
        rows = source.carried.items()
        inputs["loads"] = [{"type": "pressure", "case": case, "p": f"={mark}.{name}"} for case, name in rows]
        standard = source.levels[next(iter(source.carried.values()))].standard
    elif not place and "wind_level" in kind.inputs.fields() and {"W1", "W2"} <= source.carried.keys():
        inputs |= {name: f"={mark}.{source.carried[case]}" for name, case in (("pressure", "W1"), ("suction", "W2"))}
        inputs["wind_level"] = "strength"
    if "combinations" in kind.inputs.fields() and standard in STANDARDS:
        inputs["combinations"] = standard
    alike = ("units",) if source.loads_found else ("units", "method")
    return {**file, **{name: source_file[name] for name in alike if source_file.get(name)}, "inputs": inputs}
