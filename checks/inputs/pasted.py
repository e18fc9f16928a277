"""Text that was pasted from a spreadsheet, as rows of cells that the quantity parser can read.

A heading is read and never just skipped, because it may give another unit or another order than the form's.
"""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain

from checks.inputs.scalars import Amount
from checks.links.expressions import is_expression
from materials.errors import InputError, listed, quoted
from materials.units import NUMBER, is_bare_number, parse_quantity
from materials.units.spelling import read_unit

Row = list[str]
Columns = Mapping[str, Amount]

_FULL_WIDTH = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_PLAIN = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"), "") | _FULL_WIDTH
_WORDS = re.compile(r"[^\W_]+")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_FOREIGN_UNIT = re.compile(r"(?<![a-z])(kgf?|tons?|tonnes?|dan|bar)$", re.IGNORECASE)
_LABELS = frozenset("block case id item label level mark name no note notes row sample specimen test".split())
_THREE_DECIMALS = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_DECIMAL_COMMA = re.compile(r"[-+−]?(\d+,(\d{1,2}|\d{4,})|0,\d+)")


def read_pasted(text: str, columns: Columns, units: Sequence[str]) -> list[Row]:
    """A cell for each column, each with its unit. `units` are for bare numbers that no heading gives one."""
    lines = [line for line in text.translate(_PLAIN).splitlines() if line.strip(" \t\u00a0;,")]
    if lines and lines[0].startswith("Units:"):  # The page writes this line when its units are switched.
        stated = [unit.strip(" –") for unit in lines.pop(0).removeprefix("Units:").split(";")]
        units = [*stated, *units[len(stated) :]][: len(columns)]
    rows = [_cells(line, list(columns.values())) for line in lines]
    first = next((index for index, row in enumerate(rows) if not _is_heading(row)), 0)
    headings, rows = rows[:first], rows[first:]
    if len(columns) == 1 and (len(rows) == 1 or not any("\t" in line for line in lines)) and not _is_wide(headings):
        headings = [[_filled(row)[0]] for row in headings if any(row)]
        rows = [[cell] for row in rows for cell in _filled(row)]
    if not rows:
        return []
    places = _places(headings, rows, columns)
    by_column = []
    for (name, field), place, unit in zip(columns.items(), places, units, strict=True):
        cells = _with_decimal_points([_at(row, place) for row in rows], name)
        alike = [at for at, other in zip(places, columns.values(), strict=True) if other.dimension is field.dimension]
        shared = [cell for row in headings for at, cell in enumerate(row) if at in alike or not _is_wide([row])]
        unit = _unit_for(field, _filled([_at(row, place) for row in headings]), shared) or unit
        by_column.append([f"{cell} {unit}".strip() if is_bare_number(cell) else cell for cell in cells])
    return [list(row) for row in zip(*by_column, strict=True)]


def _at(row: Row, place: int) -> str:
    return row[place] if place < len(row) else ""


def _filled(row: Row) -> Row:
    return [cell for cell in row if cell]


def _is_wide(headings: list[Row]) -> bool:
    return any(len(_filled(row)) > 1 for row in headings)


def _parted(line: str, separator: str) -> Row:
    try:
        return [" ".join(cell.split()) for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [line]


def _cells(line: str, fields: list[Amount]) -> Row:
    # A comma alone is a separator of last resort: 1,200 lb and 2,5 m are single values.
    for separator in "\t;":
        if separator in line:
            return _parted(line, separator)
    by_commas = _parted(line, ",")
    if len(fields) == 1 and is_expression(line):
        return [line.strip()]
    if re.search(r",\s", line) and not _is_heading([line]):
        return [cell.strip() for cell in re.split(r",\s", line)]
    if len(fields) == 1:
        return by_commas if len(by_commas) == 1 else [line.strip()]
    by_spaces = re.split(r"\s+(?=[-+−]?[.\d])", line.strip())
    readable = [
        row
        for row in (by_spaces, by_commas)
        if len(row) == len(fields) and all(any(_is_number(cell, field) for field in fields) for cell in row)
    ]
    if len(readable) > 1:
        raise InputError(f"{quoted(line)} can be split in two ways. Put tabs or semicolons between its values.")
    if readable:
        return readable[0]
    words = re.split(r"\s+(?![(\[\s])", line.strip())
    is_spaced_heading = len(words) == len(fields) and _is_heading([line]) and not re.search(r",| in ", line)
    return words if is_spaced_heading else by_commas


def _is_number(cell: str, field: Amount) -> bool:
    with suppress(InputError):
        return is_bare_number(cell) or parse_quantity(cell, field.dimension) is not None
    return False


def _is_heading(row: Row) -> bool:
    """Words, and no cell that could be a mistyped value or a spreadsheet's error such as #N/A; or a comment."""
    if re.match(r"# [^\W\d]+:", " ".join(row)):
        return True
    return not any(re.match(r"=|\W*[\d½¼¾⅛⅜⅝⅞]|#\w|n/a$|nan$|\w\d*[.,]\d", cell, re.IGNORECASE) for cell in row)


def _words(text: str) -> set[str]:
    return {word.casefold().removesuffix("s") for word in _WORDS.findall(_BRACKETED.sub("", text).replace("#", " no "))}


def _places(headings: list[Row], rows: list[Row], columns: Columns) -> list[int]:
    """Where each column stands: by its heading if that names it, and otherwise in the form's order."""
    used = sorted({place for row in rows for place, cell in enumerate(row) if cell})
    titles = [row for row in headings if _is_wide([row])]
    words = {place: _words(" ".join(_at(row, place) for row in titles)) for place in used}
    names = {name: _words(f"{name} {field.label} {field.symbol}") for name, field in columns.items()}
    named: dict[str, int] = {}
    for name, own in names.items():
        own = own.difference(*(others for other, others in names.items() if other != name), _LABELS)
        found = [place for place in used if own & words[place]]
        if len(found) == 1 and found[0] not in named.values():
            named[name] = found[0]
    rest = [place for place in used if place not in named.values()]
    if len(named) == len(columns):
        return list(named.values())
    if len(used) > len(columns):
        rest = [place for place in rest if not (words[place] and words[place] <= _LABELS)]
    if len(named) + len(rest) != len(columns):
        number, row = next((pair for pair in enumerate(rows, 1) if len(_filled(pair[1])) != len(columns)), (1, rows[0]))
        raise InputError(
            f"Row {number}, {quoted('; '.join(row))}, must hold just {listed(columns, 'and')}. "
            "Paste only that, with tabs or semicolons between columns."
        )
    return [named[name] if name in named else rest.pop(0) for name in columns]


def _unit_for(field: Amount, own: Row, others: Row) -> str:
    """The unit that a column's own headings name, or else a title or a neighbor, as in `x, y (mm)`."""
    if field.dimension.powers == (0, 0):
        for heading in own if field.dimension is NUMBER else ():
            if re.search(r"%|10\^|10\*\*|1,?000|1e\d|thousand|million", heading.lower()):
                raise InputError(f"The heading {quoted(heading)} scales its column. Paste the numbers in full.")
        return ""
    # A unit that is not known is kept, so that it is refused by name.
    unknown = _BRACKETED.findall(own[-1]) + _FOREIGN_UNIT.findall(own[-1]) if own else []
    return next(chain(_known_units(field, own), unknown, _known_units(field, others)), "")


def _known_units(field: Amount, headings: Row) -> Iterator[str]:
    for heading in reversed(headings):
        tails = [heading[match.end() :] for match in re.finditer(r"[\s,_/]+", heading)]
        for text in (*_BRACKETED.findall(heading), heading, *tails):
            if (unit := read_unit(text.strip())) and unit.powers == field.dimension.powers:
                yield text.strip()


def _with_decimal_points(cells: Row, name: str) -> Row:
    """Beside 1,3 the number 1,250 has a decimal comma too."""
    if not any(_DECIMAL_COMMA.fullmatch(cell) for cell in cells):
        return cells
    for number, cell in enumerate(cells, 1):
        if _THREE_DECIMALS.fullmatch(cell) and "." in cell:
            raise InputError(
                f"Row {number}, {name}: {quoted(cell)} could be two values, because other rows have a decimal comma. "
                f"Type {cell.replace('.', '')} or {cell.replace('.', ',')}."
            )
    return [cell.replace(",", ".") if _THREE_DECIMALS.fullmatch(cell) else cell for cell in cells]
