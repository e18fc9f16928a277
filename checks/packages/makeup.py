"""What a calculation's piece is made of, in a few words for the package's summary."""

from collections.abc import Iterator
from typing import Any

from checks.sheet import Result
from materials.errors import join_path


def _inputs(raw: Any, path: str = "") -> Iterator[tuple[str, str, Any]]:
    """The path, the name and the value of each, however deep."""
    members = raw.items() if isinstance(raw, dict) else enumerate(raw) if isinstance(raw, list) else ()
    for name, value in members:
        yield join_path(path, str(name)), str(name), value
        yield from _inputs(value, join_path(path, str(name)))


def _typed(value: Any) -> str:
    return " ".join(str(value).split())


def alloys(inputs: Any) -> list[str]:
    named = (value for _, name, value in _inputs(inputs) if name.endswith("material") and value)
    names = (f"{each.get('name') or 'An alloy'} (user-defined)" if isinstance(each, dict) else each for each in named)
    return list(dict.fromkeys(map(_typed, names)))


def makeup(title: str, inputs: Any, result: Result) -> tuple[str, str]:
    """Its sizes, but for those that its title gives, and its alloys."""

    def length(path: str, value: Any) -> str:
        found = result.readings.get(path)
        return result.units.show(*found) if found and str(value).startswith("=") else _typed(value)

    sizes, fillers = [] if result.subject in title else [result.subject], []
    for path, name, value in _inputs(inputs):
        owner = path.removesuffix(name).rstrip(".").rpartition(".")[2]
        if name.endswith("section") and isinstance(value, dict):
            lengths = [
                f"{key} = {length(f'{path}.{key}', value[key])}" for key in value if f"{path}.{key}" in result.readings
            ]
            form = "custom" if value.get("shape") == "centreline" else value.get("shape")
            shape = _typed(value.get("name") or form or "section").replace("_", " ")
            sizes.append(f"{shape} ({', '.join(lengths)})" if 0 < len(lengths) <= 5 else shape)
        elif name.endswith("section") and isinstance(value, str) and value.strip():
            is_the_subject = name == path == "section" and "," in result.subject and result.check != "section"
            sizes += [] if is_the_subject else [_typed(value)]
        elif name in ("size", "diameter", "thickness") and path in result.readings:
            noun = {"size": "weld", "diameter": "diameter", "thickness": owner.replace("part", "part ") or "thick"}
            sizes.append(f"{length(path, value)} {noun[name]}")
        elif name == "filler" and value:
            fillers.append(f"filler {_typed(value)}")
    return "; ".join(dict.fromkeys(sizes)), "; ".join(dict.fromkeys([*alloys(inputs), *fillers]))
