"""The top of a force table: its header, and what its columns are taken to hold until the engineer confirms them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from checks.force_tables.cells import Cell, Row, read_grid
from checks.force_tables.headers import bare_unit, looks_like_a_force, read_header
from checks.force_tables.layouts import AXIAL_SIGNS, DIMENSIONS, DISMISSED, ROLES, ColumnMap
from checks.force_tables.programs import HEADER_SEARCH, header_score, recognize, suggested_map
from materials.errors import InputError, quoted
from materials.units.spelling import read_unit

SAMPLE_ROWS = 5


def text_of(cell: Cell) -> str:
    return " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"


def _has_digit(cell: Cell) -> bool:
    return any(letter.isdigit() for letter in text_of(cell))


@dataclass
class Source:
    """A table of which only the top has been read. Its `rows` can be gone through once."""

    heading: list[Row]  # The header, and the row of units if there is one.
    headers: list[str]
    ends: list[str]  # "i" or "j" for each column that holds the force at one end.
    layout: str
    suggested: ColumnMap
    sample: list[Row]
    rows: Iterator[Row]
    delimiter: str
    notes: list[str]

    def column_name(self, index: int) -> str:
        letters = (chr(64 + index // 26) if index > 25 else "") + chr(65 + index % 26)
        return f"column {letters} ({quoted(self.headers[index])})" if self.headers[index] else f"column {letters}"

    def sample_of(self, index: int) -> list[str]:
        return [text_of(row.cells[index]) if index < len(row.cells) else "" for row in self.sample]

    def may_hold_a_force(self, index: int, cells: Iterable[Cell]) -> bool:
        """By its name or its unit; or, with no header, by its numbers, which a decimal comma may have split off."""
        name = read_header(self.headers[index]).name
        if self.suggested.roles[index] in DIMENSIONS or looks_like_a_force(name, self.suggested.units[index]):
            return True
        numbers = [text for text in map(text_of, set(cells)) if text.lstrip("+-(.")[:1].isdigit()]
        units = {number.lstrip("+-0123456789.,() ") for number in numbers}
        return any(looks_like_a_force("", unit) for unit in units) or bool(index and numbers and not name)

    def unused_force(self, index: int) -> str:
        return (
            f"Row {self.heading[0].number}, {self.column_name(index)}: this looks like a force, but is not used. The "
            f"table was read as {self.layout}. Choose what the column holds, or dismiss it (on the command line, "
            "rename it as compression, tension, Mx, My, Vy, Vx or T, or delete it)."
        )


def open_table(data: bytes) -> Source:
    rows, delimiter, notes = read_grid(data)
    top = list(islice(rows, HEADER_SEARCH))
    if not top:
        raise InputError("The table is empty.")
    header = max(top, key=lambda row: header_score(row.cells))
    if not header_score(header.cells):
        header = max(top, key=lambda row: len(row.cells) - row.cells.count(""))
    above, below = top[: top.index(header)], top[top.index(header) + 1 :]
    headers = list(map(text_of, header.cells))
    if not delimiter:  # A workbook's rows end at their last value.
        headers += [""] * (max(len(row.cells) for row in [header, *below]) - len(headers))
    parsed = list(map(read_header, headers))
    layout, heading = recognize(parsed, " ".join(text_of(cell) for row in above for cell in row.cells)), [header]
    suggested = suggested_map(parsed, layout)
    roles, units = suggested.roles, suggested.units
    for row in above:
        if sum(not isinstance(cell, str) or cell.lstrip("+-")[:1].isdigit() for cell in row.cells) > 1 and len(
            row.cells
        ) >= len(headers):
            raise InputError(f"Row {row.number} holds numbers, but stands above the header in row {header.number}.")
    if above:
        notes.append(f"What stands above the header in row {header.number} was taken as a title.")
    if below and _holds_units(below[0], roles):
        heading.append(below.pop(0))
        for index, unit in enumerate(map(bare_unit, map(text_of, heading[1].cells[: len(units)]))):
            if unit and units[index] and read_unit(unit) != read_unit(units[index]):
                raise InputError(
                    f"Rows {header.number} and {heading[1].number} give {quoted(headers[index])} two units."
                )
            units[index] = unit or units[index]
    for index, unit in enumerate(units):  # "Load [kip]" is a force, and no load case.
        if roles[index] not in DIMENSIONS and looks_like_a_force("", unit):
            roles[index] = ""
    ends, sample = [each.end for each in parsed], below[:SAMPLE_ROWS]
    return Source(heading, headers, ends, layout.title, suggested, sample, chain(below, rows), delimiter, notes)


def _holds_units(row: Row, roles: Sequence[str]) -> bool:
    forces = [cell for cell, role in zip(row.cells, roles, strict=False) if role in DIMENSIONS] or row.cells
    return not any(map(_has_digit, forces)) and any(read_unit(bare_unit(text_of(cell))) for cell in forces)


def check_map(source: Source, columns: ColumnMap) -> None:
    """Raises the errors by the index of their column, or under `positive`."""
    errors = {}
    for index, (role, unit) in enumerate(zip(columns.roles, columns.units, strict=True)):
        where = f"Row {source.heading[-1].number}, {source.column_name(index)}"
        known = read_unit(unit)
        earlier = [end for other, end in zip(columns.roles[:index], source.ends, strict=False) if other == role]
        at_the_other_end = role in DIMENSIONS and sorted([*earlier, source.ends[index]]) == ["i", "j"]
        if not role and source.may_hold_a_force(index, source.sample_of(index)):
            errors[str(index)] = source.unused_force(index)
        elif earlier and not at_the_other_end and role not in ("", DISMISSED, "force_case"):
            errors[str(index)] = f"{where}: another column already holds “{ROLES[role]}”."
        elif role in DIMENSIONS and unit and (known is None or known.powers != DIMENSIONS[role].powers):
            wanted = DIMENSIONS[role]
            errors[str(index)] = f"{where}: {quoted(unit)} is not a unit of {wanted.name}, such as {wanted.example}."
    if "axial" in columns.roles and {"compression", "tension"} & set(columns.roles):
        errors["positive"] = "Give either a signed axial force, or compression and tension, but not both."
    elif "axial" in columns.roles and columns.positive not in AXIAL_SIGNS:
        errors["positive"] = (
            f"It is not known which sign is tension in {source.column_name(columns.roles.index('axial'))}. "
            "Choose which force is positive (on the command line, --positive tension or --positive compression)."
        )
    if not DIMENSIONS.keys() & columns.roles and not errors:
        errors[""] = (
            f"No column of forces was found in row {source.heading[0].number}. The plain layout has the columns "
            "member, case, compression, tension, Mx, My, Vy, Vx and T, separated by commas, semicolons or tabs."
        )
    if errors:
        raise InputError(errors)
