"""A table's numbers, with either decimal mark. One that could be two values is refused."""

import re
from collections.abc import Iterable

from checks.force_tables.cells import Cell
from materials.errors import InputError, quoted
from materials.units import Dimension
from materials.units.parse import LARGEST
from materials.units.spelling import read_unit

ROUND_OFF = 1e-10  # kip or kip-in. Analysis programs print such values for zero.

_FULL_WIDTH = {chr(code + 0xFEE0): chr(code) for code in range(33, 127)}
_TIDY = str.maketrans(_FULL_WIDTH | dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("\u00a0\u202f\u2009'’", " "))
_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_WITH_UNIT = re.compile(r"(.*[\d).]) ?([A-Za-z#]\D*)")
_LONGEST = 80
_MARKS = {"point": ".", "comma": ","}


def _split(cell: str) -> tuple[str, str]:
    """The number, or nothing if there is none, and any unit after it. Accountants' brackets are a minus sign."""
    if _PLAIN.fullmatch(cell):
        return cell, ""
    text, unit = cell[:_LONGEST].translate(_TIDY).strip(), ""
    if not _PLAIN.fullmatch(text) and (parts := _WITH_UNIT.fullmatch(text)):
        text, unit = parts.groups()
    if text.startswith("(") and text.endswith(")"):
        text = f"-{text[1:-1]}"
    return text if len(cell) < _LONGEST and (_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text)) else "", unit


def _ungrouped(text: str) -> str:
    return text.replace(grouped[1], "") if (grouped := _GROUPED.fullmatch(text)) else text


def decimal_mark(cells: Iterable[Cell], delimiter: str) -> str:
    """The mark that the table's unmistakable numbers use. Empty if they leave it open, or use both."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or ("." not in marks and "." in cell)):
            text, _ = _split(cell)
            if text and not _EITHER.fullmatch(text):
                marks |= {".", ","} & set(_ungrouped(text))
    if not marks and delimiter == ",":
        return "point"
    return next((name for name, mark in _MARKS.items() if marks == {mark}), "")


def read_number(cell: Cell, size: float | None, dimension: Dimension, decimal: str, delimiter: str) -> float:
    """In kip and inch. `size` is that of the column's unit, if it has one. An empty cell is zero."""
    if isinstance(cell, str):
        if not cell:
            return 0.0
        text, unit = _split(cell)
        if not text:
            cause = "is a formula with no saved value" if cell.startswith("=") else "is not a number"
            raise InputError(f"{quoted(cell)} {cause}. Type a number, or leave the cell empty for no load.")
        if unit:
            known = read_unit(unit)
            if not known or known.powers != dimension.powers:
                raise InputError(f"{quoted(cell)} is not {dimension.name}, such as {dimension.example}.")
            size = known.size
        cell = _float(text, decimal, delimiter)
    if cell and size is None:
        raise InputError(
            f"The column has no unit. Put one in its header or below it, such as [{dimension.coherent[0]}]."
        )
    value = cell * (size or 0)
    if not abs(value) <= LARGEST:
        raise InputError(f"{quoted(cell)} is too large to be plausible.")
    return value if abs(value) > ROUND_OFF else 0.0


def _float(text: str, decimal: str, delimiter: str) -> float:
    if text[-4:-3] in ".," and (either := _EITHER.fullmatch(text)):
        mark = _MARKS.get(decimal) or ("." if either[1] == "." and delimiter != ";" else "")
        if not mark:
            raise InputError(
                f"{quoted(text)} could be two values, because {quoted(either[1])} can mark thousands or decimals. "
                "Choose the decimal mark (on the command line, --decimal point or --decimal comma)."
            )
        return float(text.replace(either[1], "." if either[1] == mark else ""))
    try:
        return float(text)
    except ValueError:
        return float(_ungrouped(text).replace(",", "."))
