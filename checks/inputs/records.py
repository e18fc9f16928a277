"""A list of objects that a form shows as a table, which takes a paste from a spreadsheet."""

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from checks.inputs.base import Context, Field, Params
from checks.inputs.scalars import Amount
from materials.errors import InputError, did_you_mean, listed, quoted
from materials.units import Units, is_bare_number

T = TypeVar("T")
Columns = Mapping[str, Field[Any]]

_MOST_ERRORS = 6
_HEADING = re.compile(r"([^\W\d][\w ]*?)(?:\s*[(\[]([^()\[\]]+)[)\]])?")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a\0"))
_PLAIN = _INVISIBLE | {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_NOTES = ("comment", "comments", "description", "note", "notes", "remark", "remarks")  # Columns that are passed over.
_NO_ROW = re.compile(r"\s*(```|sep=|# )")


def _cells(line: str) -> list[str]:
    separator = next((each for each in "\t;," if each in line), ";")
    try:
        return [" ".join(cell.split()) for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [line]


def _headings(cells: Sequence[str], columns: Columns) -> list[tuple[str, str]] | None:
    """Each column's key and unit, if the line is one of headings."""
    matches = [_HEADING.fullmatch(cell) for cell in cells]
    folded = dict.fromkeys(_NOTES, _NOTES[0]) | {key.casefold(): key for key in columns} | {key: key for key in columns}
    keys = [folded.get(match[1], folded.get(match[1].casefold())) if match else None for match in matches]
    if not (next(iter(columns)) in keys and sum(map(bool, keys)) > 1):
        return None
    for cell, key in zip(cells, keys, strict=True):
        if cell and not key:
            advice = did_you_mean(cell, columns, 1) or f" Use {listed(columns)}."
            raise InputError(f"The heading {quoted(cell)} is not known.{advice}")
        if key in columns and keys.count(key) > 1:
            raise InputError(f"Two columns are headed {key}.")
    return [(key or "", match[2] or "" if match else "") for key, match in zip(keys, matches, strict=True)]


def read_records(text: str, columns: Columns, usual: Sequence[str], units: Units | None) -> list[dict[str, str]]:
    """A line of headings holds until the next. `units` are those of bare numbers that no heading gives one."""
    headings, records = [(key, "") for key in usual], list[dict[str, str]]()
    is_headed = False
    for line in text.translate(_PLAIN).splitlines():
        if stated := re.fullmatch(r"\s*Units: *(us|si)\s*", line, re.IGNORECASE):  # The page writes it on a switch.
            units = Units("si" if stated[1].lower() == "si" else "us")
        elif _NO_ROW.match(line) or not any(cells := _cells(line)):
            continue
        elif found := _headings(cells, columns):
            if not is_headed and all(len(record) < 2 for record in records):
                records.clear()  # They were the table's title.
            headings, is_headed = found, True
        else:
            record: dict[str, str] = {}
            for place, cell in enumerate(cells):
                key, unit = headings[place] if place < len(headings) else ("", "")
                if key == _NOTES[0]:
                    continue
                if cell and not key:
                    raise InputError(f"In row {len(records) + 1}, {quoted(cell)} is in a column that has no heading.")
                if cell and is_bare_number(cell) and isinstance(field := columns[key], Amount):
                    cell = f"{cell} {unit or (units.familiar(field.dimension) if units else '')}".strip()
                elif cell and unit and is_bare_number(cell):
                    cell = f"{cell} {unit}"
                record |= {key: cell} if cell else {}
            records.append(record)
    return records


def _cell(value: Any) -> str:
    words = list(map(str, value)) if isinstance(value, list) else [] if value is None else [str(value)]
    text = " ".join((", " if any(" " in word for word in words) else " ").join(words).split())
    return '"' + text.replace('"', '""') + '"' if ";" in text or text.startswith('"') else text


class Records(Field[tuple[T, ...]]):
    """`item` reads one row. The first of the `columns` is in every line of headings; `usual` stand where none is."""

    widget = "records"

    def __init__(
        self, label: str, item: Field[T], columns: Columns, usual: Sequence[str], most: int, **options: Any
    ) -> None:
        super().__init__(label, **options)
        self.item, self.columns, self.usual, self.most = item, columns, usual, most

    def parse(self, raw: Any, context: Context, path: str) -> tuple[T, ...]:
        rows = read_records(raw, self.columns, self.usual, None) if isinstance(raw, str) else raw
        if not isinstance(rows, list):
            raise InputError(f"Give {self.accepts()}.")
        if len(rows) > self.most:
            raise InputError(f"Give {self.most:,} {self.label.lower()} or fewer, not {len(rows):,}.")
        items, errors, quiet = [], dict[str, str](), replace(context, readings={})
        for number, row in enumerate(rows, 1):
            try:
                items.append(self.item.parse(row, quiet, f"{path}.{number}"))
            except InputError as error:
                errors |= in_row(number, error).errors
                if len(errors) >= _MOST_ERRORS:
                    break
        if errors:
            raise InputError(errors)
        return tuple(items)

    def accepts(self) -> str:
        return f"a list, each {self.item.accepts()}"

    def from_form(self, params: Params, path: str, units: Units) -> list[dict[str, str]] | str | None:
        """Text that makes no rows is kept as it is, so that nothing is lost and reading it gives the cause."""
        try:
            return read_records(params.get(path, ""), self.columns, self.usual, units) or None
        except InputError:
            return params[path]

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        if not isinstance(raw, list):
            return {path: str(raw)}
        lines, first = list[str](), next(iter(self.columns))
        rows = [row if isinstance(row, dict) else {first: row} for row in raw]
        blocks: list[list[dict[str, Any]]] = []
        for row in rows:  # Rows of another type have other columns.
            if not blocks or row.get("type") != blocks[-1][0].get("type"):
                blocks.append([])
            blocks[-1].append(row)
        for block in blocks:
            keys = list(dict.fromkeys([first, *(str(key) for row in block for key in row)]))
            keys += [key for key in self.usual if key not in keys][: 2 - len(keys) if len(keys) < 2 else 0]
            lines += ["; ".join(keys), *("; ".join(_cell(row.get(key)) for key in keys).rstrip("; ") for row in block)]
        return {path: "\n".join(lines)}


def in_row(number: int, error: InputError) -> InputError:
    """A table has one control, so each message says where it belongs."""
    return InputError(
        {
            f"{number}.{key}".rstrip("."): f"Row {number}{f', {key}' if key else ''}: {message}"
            for key, message in error.errors.items()
        }
    )
