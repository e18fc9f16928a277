"""From a file's bytes, however it was saved, to numbered rows of cells."""

import csv
import re
from collections.abc import Iterable, Iterator
from io import StringIO
from itertools import islice
from typing import NamedTuple

from checks.calculation_file import unicode_encoding
from checks.force_tables.programs import HEADER_SEARCH, header_score
from checks.force_tables.workbook import Workbook
from materials.errors import InputError, listed, quoted

MOST_ROWS = 200_000
MOST_COLUMNS = 100
MOST_BYTES = 40 * 2**20
MOST_UNPACKED_BYTES = 200 * 2**20
_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"
TOO_MANY_ROWS = f"The table has more than {MOST_ROWS:,} rows. Split it by member or by load case."

Cell = str | float  # A workbook's numbers stay numbers, so their decimal mark is never in doubt.


class Row(NamedTuple):
    number: int  # As a spreadsheet shows it.
    cells: list[Cell]


class Grid(NamedTuple):
    """The rows that hold anything, read as they are asked for. A workbook has no `delimiter`."""

    rows: Iterator[Row]
    delimiter: str
    notes: list[str]


def read_grid(data: bytes) -> Grid:
    if len(data) > MOST_BYTES:
        raise InputError(f"The file is larger than {MOST_BYTES // 2**20} MB. Split it by member or by load case.")
    if data.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise InputError("This is an .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.")
    if data.startswith(b"PK") and b"opendocument.spreadsheet" in data[:100]:
        raise InputError("This is an OpenDocument spreadsheet (.ods). Save it as .xlsx or CSV.")
    notes: list[str] = []
    if data.startswith(b"PK\x03\x04"):
        return Grid(_filled(_workbook_rows(data, notes)), "", notes)
    text = _decode(data, notes)
    lines = (line for line in StringIO(text, newline=None) if line.strip(' \t\n,;|"'))
    if next(islice(lines, MOST_ROWS + HEADER_SEARCH, None), None):
        raise InputError(TOO_MANY_ROWS)
    delimiter = max("\t;,|", key=lambda delimiter: _fitness(text[:50_000], delimiter))
    return Grid(_filled(enumerate(_text_rows(text, delimiter), 1)), delimiter, notes)


def _filled(rows: Iterable[tuple[int, list[Cell]]]) -> Iterator[Row]:
    for number, cells in rows:
        if cells.count("") < len(cells):
            if len(cells) > MOST_COLUMNS and any(cell != "" for cell in cells[MOST_COLUMNS:]):
                raise InputError(f"Row {number} has more than {MOST_COLUMNS} columns. Delete those that hold no force.")
            yield Row(number, cells[:MOST_COLUMNS])


def _decode(data: bytes, notes: list[str]) -> str:
    encoding = unicode_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise InputError(f"The file is not whole {encoding.upper()} text. Save it again as CSV or xlsx.") from None
        encoding = _code_page(data)
        notes.append(f"The encoding was guessed to be {encoding}. If names look wrong, save the file as UTF-8.")
        text = data.decode(encoding, errors="replace")
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError("This is not a table. Give a CSV, TSV or xlsx file.")
    return text


def _code_page(data: bytes) -> str:
    """A wrong guess can only misspell names: every code page writes digits alike."""
    as_utf8 = data.decode(errors="replace")
    if len(re.findall("[^\0-\x7f]", as_utf8)) > 2 * as_utf8.count("\ufffd"):  # But for a stray byte.
        return "utf-8"
    if not re.search(rb"[\x80-\xff]{3}", data):  # Latin scripts have their accents one or two at a time.
        return "cp1252"
    from charset_normalizer import from_bytes

    guess = from_bytes(data[:100_000], cp_isolation=["cp1251", "cp1252", "cp1253", "cp932", "cp949", "gb18030"]).best()
    return guess.encoding if guess else "cp1252"


def _text_rows(text: str, delimiter: str) -> Iterator[list[Cell]]:
    # Spreadsheets put no quotes round an inch mark in what they copy, so one is special only where a cell starts.
    reader = csv.reader(StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > number and any(delimiter in cell and "\n" in cell for cell in cells):
                raise InputError(f'Row {number} opens a quotation mark (") that takes in the rows below. Remove it.')
            yield [cell.strip() for cell in cells]
    except csv.Error:
        raise InputError(f'A cell that ends on line {reader.line_num} is too long. Is a " left open?') from None


def _fitness(sample: str, delimiter: str) -> tuple[int, int]:
    """How well a delimiter brings out a header; failing that, how many cells it parts the first rows into."""
    rows = list(islice(csv.reader(StringIO(sample, newline=None), delimiter=delimiter), HEADER_SEARCH))
    score = max(map(header_score, rows), default=0)
    return score, 0 if score else sorted([0, *map(len, rows)])[(len(rows) + 1) // 2]


def _workbook_rows(data: bytes, notes: list[str]) -> Iterator[tuple[int, list[Cell]]]:
    try:
        workbook = Workbook(data)
        if sum(part.file_size for part in workbook.zip.infolist()) > MOST_UNPACKED_BYTES:
            raise InputError("The workbook is too large. Save the sheet of forces by itself, as CSV.")
        sheet = _sheet_of_forces(workbook, notes)
        if workbook.least_rows(sheet) > MOST_ROWS + HEADER_SEARCH:
            raise InputError(TOO_MANY_ROWS)
        yield from workbook.rows(sheet)
    except InputError:
        raise
    except Exception:  # The zip and XML readers raise a dozen kinds.
        raise InputError("The workbook cannot be read. Open it in a spreadsheet, and save it as xlsx or CSV.") from None


def _sheet_of_forces(workbook: Workbook, notes: list[str]) -> str:
    """CSI's programs add sheets of other things, some with a column that is named like a force."""
    scores = {
        sheet: max((header_score(cells) for _, cells in islice(workbook.rows(sheet), HEADER_SEARCH)), default=0)
        for sheet in workbook.sheets
    }
    best = max(scores, key=scores.__getitem__)
    found = [sheet for sheet, score in scores.items() if score >= min(scores[best], 2) > 0]
    if len(found) > 1:
        raise InputError(f"The sheets {listed(map(quoted, found), 'and')} all hold forces. Save each by itself.")
    if len(scores) > 1:
        notes.append(f"Of the workbook's {len(scores)} sheets, only {quoted(best)} was read.")
    return best
