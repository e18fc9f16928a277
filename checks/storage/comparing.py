"""What differs between two revisions, or between a saved result and what this version computes."""

from collections.abc import Iterator, Mapping
from math import isclose
from textwrap import shorten
from typing import Any, NamedTuple

from checks.sheet import Result, Status
from checks.sheet.verdict import status_label
from materials.units import unit_size
from materials.units.display import format_number, pretty_unit

# Far below the last printed digit, and above what two machines' arithmetic differs by.
SAME = 1e-6
_COMMON_KEYS = {*Result().to_json(), "errors", "mark", "loads_found", "firm_library", "warnings"}
_OF_A_STATE = ("ratio", "required", "available")
# A calculation of loads shows its values as its report does.
_AS_LOADS = {"ksi": "psf", "in": "ft", "in^2": "ft^2", "kip": "lb", "kip*in": "lb*ft", "kip/in^3": "pcf"} | {
    "MPa": "kPa",
    "mm": "m",
    "mm^2": "m^2",
    "N": "kN",
    "N*mm": "kN*m",
    "N/mm^3": "kN/m^3",
}


class Change(NamedTuple):
    """`before` or `after` is None where that side has no such entry."""

    name: str
    before: Any
    after: Any
    unit: str = ""

    @property
    def texts(self) -> list[str]:
        """Both sides, with as many digits as tell them apart."""
        for digits in (4, 6, 8):
            texts = [_text(side, self.unit, digits) for side in (self.before, self.after)]
            if texts[0] != texts[1]:
                break
        return texts


class ResultChanges(NamedTuple):
    loaded: list[Change]  # The verdict, then what carries load, from the greatest ratio down.
    others: list[Change]  # Strengths with no load applied, and intermediate values.


def _text(value: Any, unit: str, digits: int) -> str:
    if value is None:
        return "none"
    if isinstance(value, float) and abs(value) < 1e300:
        return f"{format_number(value, digits)} {pretty_unit(unit)}".strip()
    if isinstance(value, bool):
        return "yes" if value else "no"
    return shorten(str(value), 300, placeholder="…")


def _leaves(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict) and value:
        for key, member in value.items():
            yield from _leaves(member, f"{path}.{key}" if path else key)
    elif isinstance(value, list) and value:
        for number, member in enumerate(value, 1):
            yield from _leaves(member, f"{path}.{number}")
    else:
        yield path, value


def _comparable(file: Mapping[str, Any]) -> dict[str, Any]:
    """Without the many numbers that its links resolved to. The results show what they changed."""
    return {key: value for key, value in file.items() if key != "linked"}


def input_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[Change]:
    """Between two calculation files."""
    old, new = (
        {path.removeprefix("inputs."): value for path, value in _leaves(_comparable(file))} for file in (before, after)
    )
    return [Change(path, old.get(path), new.get(path)) for path in old | new if old.get(path) != new.get(path)]


def _title(state: Mapping[str, Any]) -> str:
    return str(state.get("name", state["title"]))


def _findings(result: Mapping[str, Any]) -> dict[tuple[str, ...], tuple[str, Any, str]]:
    """The name, value and unit of each thing that a result states. Rewording changes no key and no value."""
    of_loads = "loads_found" in result
    found: dict[tuple[str, ...], tuple[str, Any, str]] = {
        ("status",): ("Status", status_label(Status(result["status"]), of_loads).lower(), ""),
        ("ratio",): ("Greatest ratio", result["ratio"], ""),
    }
    for name, state in result["limit_states"].items():
        for side in ("required", "available"):
            found[side, name, state["unit"]] = (f"{_title(state)}, {side}", state[side], state["unit"])
    for rule in result["requirements"]:
        found["rule", rule["id"]] = (rule["title"], "met" if rule["met"] else "not met", "")
    for gap in result["not_covered"]:
        found["gap", gap["id"]] = (gap["id"], "not covered", "")
    for name, quantity in result["values"].items():
        value, unit = quantity["value"], quantity["unit"]
        if of_loads and unit in _AS_LOADS:
            value, unit = value * unit_size(unit) / unit_size(_AS_LOADS[unit]), _AS_LOADS[unit]
        found["value", name, unit] = (name, value, unit)
    for path, value in _leaves({key: each for key, each in result.items() if key not in _COMMON_KEYS}):
        found["value", path] = (path, value, "")  # A kind's own additions, such as a table's cells.
    return found


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=SAME, abs_tol=1e-9)
    return bool(one == other)


def result_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[Change]:
    """Between two JSON results. An intermediate value that only one of them reports is no change."""
    old, new = _findings(before), _findings(after)
    changes = []
    for key, (name, _, unit) in (old | new).items():
        was, now = (side[key][1] if key in side else None for side in (old, new))
        if not _same(was, now) and (key[0] != "value" or (key in old and key in new)):
            changes.append(Change(name, was, now, unit))
    return changes


def spelled_out(key: str) -> str:
    """A result's own name, such as R1_max, as words. Its case is a symbol's, and stays."""
    return key.replace("_", " ").replace(".", ", ")


def _by_name(result: Mapping[str, Any]) -> dict[tuple[str, ...], tuple[str, Any, str]]:
    """With each limit state's ratio, and whatever the units."""
    found = {key[:2]: finding for key, finding in _findings(result).items()}
    for name, state in result["limit_states"].items():
        found["ratio", name] = (f"{_title(state)}, ratio", state["ratio"] or None, "")
        if not state["unit"]:  # An interaction is only its ratio.
            del found["required", name], found["available", name]
    for gap in result["not_covered"]:
        found["gap", gap["id"]] = (shorten(gap.get("reason") or spelled_out(gap["id"]), 200), "not covered", "")
    return found


def _converted(value: Any, unit: str, wanted: str) -> Any:
    if unit == wanted or not isinstance(value, int | float):
        return value
    try:
        return value * unit_size(unit) / unit_size(wanted)
    except KeyError:  # An imported result may name any unit.
        return _text(value, unit, 4)


def stated_changes(before: Mapping[str, Any], after: Mapping[str, Any], labels: Mapping[str, str]) -> ResultChanges:
    """For a person to read, in the later one's units. `labels` name the inputs; an empty one leaves its input out."""
    old, new = _by_name(before), _by_name(after)
    ratios = {
        name: state["ratio"]
        for side in (before, after)
        for name, state in side["limit_states"].items()
        if state["ratio"]
    }
    answers = after.get("loads_found", ())
    verdict, others = list[Change](), list[Change]()
    states = []
    for key, (name, _, unit) in (old | new).items():
        was = _converted(*old[key][1:], unit) if key in old else None
        change = Change(name, was, new[key][1] if key in new else None, unit)
        if _same(change.before, change.after):
            continue
        if key[0] == "value":
            if key in old and key in new and (label := labels.get(name, spelled_out(name))):
                (verdict if name in answers or name in labels else others).append(change._replace(name=label))
        elif key[0] not in _OF_A_STATE or len(key) == 1:
            verdict.append(change)
        elif key[1] in ratios:
            states.append(((-ratios[key[1]], key[1], _OF_A_STATE.index(key[0])), change))
        else:
            others.append(change)
    return ResultChanges(verdict + [change for _, change in sorted(states, key=lambda each: each[0])], others)
