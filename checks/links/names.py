"""Marks and the names of project values: which are valid, which a calculation uses, and how a mark is renamed."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from checks.links.expressions import FUNCTIONS, Token, is_expression, names_in
from checks.links.measures import unit_dimension
from materials.errors import InputError, quoted

LONGEST_NAME = 24
_NAME = re.compile(rf"[A-Za-z]\w{{0,{LONGEST_NAME - 1}}}", re.ASCII)
_CELL = re.compile(r"=[^\t\n]*")  # In a list that was pasted as text.
_DEEPEST = 8  # No input is nested deeper.


def read_mark(text: str) -> str:
    if not _NAME.fullmatch(text):
        raise InputError(
            f"{quoted(text)} cannot be a mark. Start with a letter, and use up to {LONGEST_NAME} letters, digits and "
            "underscores, as in B1. In an expression a dash would be a minus."
        )
    return text


def read_value_name(text: str) -> str:
    if not _NAME.fullmatch(text):
        raise InputError(
            f"{quoted(text)} cannot be a name. Start with a letter, and use up to {LONGEST_NAME} letters, digits and "
            "underscores, as in roof_dead."
        )
    if text in FUNCTIONS or unit_dimension(text):
        what = "a function" if text in FUNCTIONS else "a unit"
        raise InputError(f"{quoted(text)} is {what} in an expression. Choose another name.")
    return text


def mark_of(file: Any) -> str:
    mark = file.get("mark") if isinstance(file, dict) else None
    return mark.strip() if isinstance(mark, str) else ""


def _marked_names(expression: str) -> list[Token]:
    with suppress(InputError):  # Reading the input will say what is wrong with it.
        return [token for token in names_in(expression) if "." in token.text]
    return []


def _with_marks(raw: Any, change: Callable[[str], str], key: str = "", depth: int = 0) -> Any:
    """A copy of some inputs, with `change` applied to each mark that they name."""

    def in_expression(text: str) -> str:
        for token in reversed(_marked_names(text)):
            mark = token.text.partition(".")[0]
            text = text[: token.start] + change(mark) + text[token.start + len(mark) :]
        return text

    if isinstance(raw, str):
        return in_expression(raw) if is_expression(raw) else _CELL.sub(lambda cell: in_expression(cell[0]), raw)
    if depth > _DEEPEST or not isinstance(raw, list | dict):
        return raw
    if isinstance(raw, list):
        return [_with_marks(each, change, key, depth + 1) for each in raw]
    copied = {name: _with_marks(each, change, name, depth + 1) for name, each in raw.items()}
    is_link = key == "forces" or str(raw.get("type")).strip().lower() == "reaction"
    if is_link and isinstance(raw.get("from"), str) and raw["from"].strip():
        copied["from"] = change(raw["from"].strip())
    return copied


def source_marks(file: Any) -> list[str]:
    """The marks that a calculation links to."""
    found: dict[str, str] = {}
    if isinstance(file, dict):
        _with_marks(file.get("inputs"), lambda mark: found.setdefault(mark, mark))
    return list(found)


def with_marks_renamed(file: Mapping[str, Any], renamed: Mapping[str, str]) -> dict[str, Any]:
    """The calculation, with its links and what they resolved to following the new marks. Its own mark stays."""
    changed = {**file, "inputs": _with_marks(file.get("inputs"), lambda mark: renamed.get(mark, mark))}
    if isinstance(file.get("linked"), dict):
        changed["linked"] = {renamed.get(mark, mark): kept for mark, kept in file["linked"].items()}
    return changed
