"""Reads every row of a force table, once the meaning of its columns is settled."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import chain

from checks.force_tables import row_kinds
from checks.force_tables.cells import MOST_ROWS, TOO_MANY_ROWS, Cell, Row
from checks.force_tables.layouts import DESCRIPTIONS, DIMENSIONS, DISMISSED, LABELS, ROLES, ColumnMap
from checks.force_tables.numbers import decimal_mark, read_number
from checks.force_tables.senses import settled
from checks.force_tables.source import Source, check_map, open_table, text_of
from checks.force_tables.table import Table
from checks.garbage import uncollected
from materials.errors import InputError, listed, quoted
from materials.units import Units, unit_size

_MOST_ERRORS = 5
_STEP = re.compile(r"(abs\.? ?)?(max|min)(imum)?\.?( [FM][xyz]| ?abs)?", re.IGNORECASE)

Cells = Mapping[int, list[Cell]]  # By the index of their column.


def read_table(data: bytes, positive: str = "", decimal: str = "") -> Table:
    """With nobody to confirm the mapping, a column that might hold a force is never left out."""
    source = open_table(data)
    return read_rows(source, replace(source.suggested, positive=positive or source.suggested.positive, decimal=decimal))


def read_rows(source: Source, columns: ColumnMap, progress: Callable[[int], None] | None = None) -> Table:
    """Every row is read, or named in an error or a note. `progress` is told the count so far."""
    check_map(source, columns)
    notes = list(source.notes)
    with uncollected():
        rows = _data_rows(source, notes, progress)
        cells = {index: [row.cells[index] for row in rows] for index in range(len(columns.roles))}
        columns = _with_unassigned(source, columns, cells)
        notes.insert(len(source.notes), _description(source, columns))
        labels = _labels(columns, cells, notes)
        values = _numbers(source, columns, rows, cells, notes)
        modes = row_kinds.mode_shapes(labels)
        kept = sorted(set(range(len(rows))).difference(modes))
        if not kept:
            raise InputError("The table holds only mode shapes, which are not loads. Export the load combinations.")
        if modes:
            cases = row_kinds.cases_of(labels, modes)
            notes.append(f"Mode shapes are not loads, so their rows were left out{cases}: {len(modes):,}.")
        # A row that holds both ends of a member becomes a row for each.
        ends = sorted({source.ends[index] for index in values} - {""}) or [""]
        labels = {role: [texts[row] for row in kept for _ in ends] for role, texts in labels.items()}
        forces, units, cases_by_force = {}, {}, {}
        for role in dict.fromkeys(columns.roles[index] for index in values):
            own = {source.ends[index]: index for index in values if columns.roles[index] == role}
            # A force that is given at only one end is taken to act at the other too.
            by_end = [values[own.get(end, min(own.values()))] for end in ends]
            forces[role] = [column[row] for row in kept for column in by_end]
            units[role] = columns.units[min(own.values())] or Units().coherent(DIMENSIONS[role])
        for index, role in enumerate(columns.roles):
            if role == "force_case" and (to_the_left := [other for other in values if other < index]):
                names = [text_of(cells[index][row])[:100] for row in kept for _ in ends]
                cases_by_force[columns.roles[to_the_left[-1]]] = names
        units["station"] = dict(zip(columns.roles, columns.units, strict=True)).get("station", "")
        if any(ends) and not any(labels["station"]):
            labels["station"] = ends * len(kept)
        if ends[1:]:
            notes.append("Each row holds the forces at both ends, and counts as two rows.")
        numbers = [rows[row].number for row in kept for _ in ends]
        return settled(Table(numbers, labels, forces, units, (), notes, cases=cases_by_force), columns)


def _with_unassigned(source: Source, columns: ColumnMap, cells: Cells) -> ColumnMap:
    """Looks down the whole of each column that has no role, for forces and for the words Max and Min."""
    roles = list(columns.roles)
    for index in (index for index, role in enumerate(columns.roles) if not role):
        distinct = set(cells[index])
        if source.may_hold_a_force(index, distinct):
            raise InputError(source.unused_force(index))
        if "step" not in roles and any(isinstance(cell, str) and _STEP.fullmatch(cell) for cell in distinct):
            roles[index] = "step"
    return replace(columns, roles=roles)


def _numbers(
    source: Source, columns: ColumnMap, rows: list[Row], cells: Cells, notes: list[str]
) -> dict[int, list[float]]:
    """The values in each column of forces."""
    loads = {index: role for index, role in enumerate(columns.roles) if role in DIMENSIONS}
    decimal = columns.decimal or decimal_mark(chain(*(cells[index] for index in loads)), source.delimiter)
    found: dict[int, list[float]] = {index: [] for index in loads}
    errors = []
    for index, role in loads.items():
        size, values = unit_size(columns.units[index]) if columns.units[index] else None, found[index]
        for row, cell in zip(rows, cells[index], strict=True):
            try:
                values.append(read_number(cell, size, DIMENSIONS[role], decimal, source.delimiter))
                if values[-1] < 0 and role in ("compression", "tension"):
                    raise InputError(
                        f"{quoted(text_of(cell))} is negative. Give compression and tension as magnitudes."
                    )
            except InputError as error:
                errors.append((row.number, f"Row {row.number}, {source.column_name(index)}: {error}"))
                break
    if errors:
        raise InputError(" ".join(message for _, message in sorted(errors)[:_MOST_ERRORS]))
    if empty := sum(cells[index].count("") for index in loads):
        notes.append(f"Empty cells were taken as no load: {empty:,}.")
    return found


def _data_rows(source: Source, notes: list[str], progress: Callable[[int], None] | None) -> list[Row]:
    width, rows, repeats = len(source.headers), list[Row](), 0
    named = max(index + 1 for index, header in enumerate(source.headers) if header or index == 0)
    heading = [row.cells for row in source.heading]
    for row in source.rows:
        count = len(row.cells)
        if row.cells in heading:
            repeats += 1
            continue
        if (count < named and source.delimiter) or any(cell != "" for cell in row.cells[width:]):
            raise InputError(
                f"Row {row.number}, which starts {quoted(text_of(row.cells[0]))}, has {count} "
                f"cell{'s' * (count > 1)}, and the "
                f"header has {named}. Give it one cell for each column, or delete it."
            )
        row.cells.extend([""] * (width - count))
        rows.append(row)
        if len(rows) > MOST_ROWS:
            raise InputError(TOO_MANY_ROWS)
        if progress and not len(rows) % 10_000:
            progress(len(rows))
    if not rows:
        raise InputError(f"There is no row of forces below the header in row {source.heading[0].number}.")
    if re.fullmatch(r"(grand )?(total|sum)s?:?", text_of(rows[-1].cells[0]).casefold()):
        raise InputError(f"Row {rows[-1].number} is a total, and not the forces on a member. Delete it.")
    if repeats:
        notes.append(f"Rows that repeat the header were skipped: {repeats}.")
    return rows


def _labels(columns: ColumnMap, cells: Cells, notes: list[str]) -> dict[str, list[str]]:
    """Programs and merged cells name a member or a case only in its first row."""
    labels = {role: [""] * len(cells[0]) for role in LABELS | DESCRIPTIONS}
    for index, role in enumerate(columns.roles):
        if role in labels:
            texts = {cell: text_of(cell)[:100] for cell in set(cells[index])}
            if role in ("unique", "node"):  # These only tell rows apart, which the width of a digit must not.
                texts = {cell: unicodedata.normalize("NFKC", text) for cell, text in texts.items()}
            labels[role] = [texts[cell] for cell in cells[index]]
    # What describes a member or a case is carried down only while that stays the same.
    for role, owner in {"member": "", "case": "", "story": "", "unique": "member", "case_type": "case"}.items():
        names, owners = labels[role], labels.get(owner)
        if any(names) and not all(names):
            if not owners:
                notes.append(f"A row with no {ROLES[role].lower()} takes that of the row above.")
            for row in range(1, len(names)):
                if not names[row] and (not owners or owners[row] == owners[row - 1]):
                    names[row] = names[row - 1]
    return labels | {"member": row_kinds.member_names(labels)}


def _description(source: Source, columns: ColumnMap) -> str:
    read, unused = [], []
    for index, (role, unit) in enumerate(zip(columns.roles, columns.units, strict=True)):
        if role in DIMENSIONS:
            sense = getattr(columns, f"{role}_sense", "same")
            if role == "axial":
                sense = "both" if columns.positive == "either" else ""
            hows = {"same": "", "reversed": ", reversed", "both": ", in both senses"}
            how = hows.get(sense, f", {columns.positive} positive{' at the start node' * (columns.ends == 'paired')}")
            read.append(f"{quoted(source.headers[index])} as {role}{f' in {unit}' if unit else ''}{how}")
        elif role in ("", DISMISSED) and (source.headers[index] or any(source.sample_of(index))):
            unused.append(source.column_name(index))
    text = f"Read {'; '.join(read)}." + (f" Not used: {listed(unused, 'and')}." if unused else "")
    usual = source.suggested.positive
    if usual and "axial" in columns.roles and columns.positive not in (usual, "either"):
        text += f" The axial sign was chosen against that of {source.layout}, which has {usual} positive."
    return text
