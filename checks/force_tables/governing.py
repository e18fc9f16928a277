"""Each member's governing row: the one with the worst status and, among those, the greatest ratio."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checks.calculation import calculate, read_settings
from checks.force_tables.screening import Indices, screen
from checks.force_tables.table import FORCES, Table, row_sentence
from checks.inputs import Context
from checks.inputs.groups import is_blank
from checks.links.resolver import Links, Sources
from checks.sheet import Prose, Result, Status
from checks.sheet.verdict import SEVERITY
from materials.errors import InputError, listed
from materials.library.bundled import bundled_library
from materials.library.records import Library

LENGTHS = ("length", "Lb", "Lx", "Ly", "Lz")  # Members that differ only in these are screened together.

Columns = dict[str, NDArray[np.float64]]


class Job(NamedTuple):
    """A member's calculation file, and the indices of the rows to check it against."""

    file: Any
    rows: Sequence[int]


@dataclass(frozen=True)
class Governing:
    file: Any  # The member's calculation under the governing row's forces.
    row: dict[str, Any] | None  # Its number and labels. None if the member itself is invalid.
    statuses: dict[str, int]  # How many rows have each.


def governing_rows(
    table: Table,
    jobs: Sequence[Job],
    library: Library | None = None,
    folder: Path | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> list[Governing]:
    forces = {name: np.array(values) for name, values in table.forces.items()}
    found = [Governing(job.file, None, {Status.INVALID.value: len(job.rows)}) for job in jobs]
    done, total = 0.0, sum(len(job.rows) for job in jobs)
    for family in _families(jobs, table, library or bundled_library(), folder):
        rows = np.concatenate([jobs[index].rows for index in family.lengths]).astype(np.intp)
        counts = [len(jobs[index].rows) for index in family.lengths]
        given = next(iter(family.lengths.values()))
        columns = {name: np.repeat([each[name] for each in family.lengths.values()], counts) for name in given}
        columns, owner = _variants(columns, rows, forces, table)
        severity, ratio = np.zeros(len(owner), np.intp), np.zeros(len(owner))
        for verdicts in screen(read_settings(family.file).kind, family.inputs, family.context, columns, _lots(columns)):
            severity[verdicts.rows], ratio[verdicts.rows] = verdicts.severity, verdicts.ratio
            done += len(verdicts.rows) * len(rows) / len(owner)
            progress(min(done / total, 1))
        starts = np.searchsorted(owner, np.arange(len(rows) + 1))
        of_rows = np.maximum.reduceat(severity, starts[:-1])
        for index, count, end in zip(family.lengths, counts, np.cumsum(counts), strict=True):
            own = slice(starts[end - count], starts[end])
            # The first of equals governs, so that rounding never picks a reversed moment over the table's own.
            ratios = np.where(severity[own] == severity[own].max(), ratio[own], -1)
            worst = own.start + int(np.argmax(ratios >= ratios.max() * (1 - 1e-13)))
            acting, file = {name: columns[name][worst] for name in forces}, jobs[index].file
            typed = {name: table.typed(name, value) for name, value in acting.items() if value}
            tally = np.bincount(of_rows[end - count : end])
            found[index] = Governing(
                file | {"inputs": _without(file["inputs"], forces) | typed},
                table.row(int(rows[owner[worst]]), acting),
                {status.value: int(n) for status, n in zip(SEVERITY, tally, strict=False) if n},
            )
    return found


class _Family(NamedTuple):
    """Members that are alike but for their lengths, which are listed by the index of each one's job."""

    file: Any
    inputs: Any
    context: Context
    lengths: dict[int, dict[str, float]]


def _without(inputs: Mapping[str, Any], names: Any) -> dict[str, Any]:
    return {name: value for name, value in inputs.items() if name not in names}


def _families(jobs: Sequence[Job], table: Table, library: Library, folder: Path | None) -> Iterator[_Family]:
    """A member whose inputs cannot be read is left out, and `calculate` later says why."""
    families: dict[str, _Family] = {}
    for index, (file, _) in enumerate(jobs):
        try:
            kind, basis, units, *_ = read_settings(file)
            if kind.name != "member" or not isinstance(file.get("inputs"), dict):
                continue
            raw = _without(file["inputs"], table.forces)
            context = Context(library, basis, units, folder, links=Links(file))
            given = [name for name in LENGTHS if not is_blank(raw.get(name))]
            key = json.dumps([str(basis), given, _without(raw, given)], sort_keys=True)
            if key not in families:
                families[key] = _Family(file, kind.inputs.parse(raw, context), context, {})
            fields = kind.inputs.fields()
            families[key].lengths[index] = {name: fields[name].parse(raw[name], context, name) for name in given}
        except InputError:
            continue
    return iter(families.values())


def _variants(lengths: Columns, rows: Indices, forces: Columns, table: Table) -> tuple[Columns, Indices]:
    """Each set of forces that the rows may stand for, a row's own first; and the place in `rows` of each one's row."""
    columns = lengths | {name: values[rows] for name, values in forces.items()}
    owner = np.arange(len(rows))

    def add(chosen: Any, **changed: Any) -> None:
        nonlocal owner
        chosen = chosen & np.any([values != columns[name] for name, values in changed.items()], axis=0)
        for name, values in list(columns.items()):
            columns[name] = np.concatenate([values, changed.get(name, values)[chosen]])
        owner = np.concatenate([owner, owner[chosen]])

    moments = [name for name in ("Mx", "My") if name in forces]
    if table.partners:
        partner = np.array([table.partners.get(row, row) for row in rows.tolist()])
        greater = {
            name: np.where(np.abs(forces[name][partner]) > np.abs(columns[name]), forces[name][partner], columns[name])
            for name in forces.keys() & {"Vx", "Vy", "T"}
        }
        columns |= greater
        for name in moments:
            add(True, **{name: forces[name][partner[owner]]})
    unsigned = np.isin(rows, table.unsigned)
    if {"compression", "tension"} <= forces.keys():
        add(unsigned[owner], compression=columns["tension"], tension=columns["compression"])
    for name in moments:
        add(unsigned[owner] | (name in table.either_sense), **{name: -columns[name]})
    order = np.argsort(owner, kind="stable")
    return {name: values[order] for name, values in columns.items()}, owner[order]


def _lots(columns: Mapping[str, NDArray[np.float64]]) -> list[Indices]:
    """The rows by which forces act, and by the senses of the moments. These nearly always take different paths."""
    pattern: Any = 0
    for name in columns.keys() & FORCES:
        pattern = 3 * pattern + (np.sign(columns[name]) if name in ("Mx", "My") else columns[name] != 0)
    return [np.flatnonzero(pattern == each) for each in np.unique(pattern)]


def check_every_row(
    file: Any,
    table: Table,
    library: Library | None = None,
    *,
    trace: bool = True,
    folder: Path | None = None,
    sources: Sources | None = None,
) -> Result:
    """One member against the whole table: the governing row's result, with `rows`, `row` and `statuses`."""
    if isinstance(file, dict) and str(file.get("check") or "member").strip().lower() != "member":
        return Result(errors={"check": 'A force table is checked against a member. Set "check" to "member".'})
    if isinstance(file, dict) and isinstance(file.get("inputs"), dict):
        if file["inputs"].get("forces"):
            return Result(errors={"forces": "This member takes its forces from a link. Clear it to use a table."})
        if sources and "=" in json.dumps(file["inputs"]):
            resolved = calculate(file, library, trace=False, folder=folder, sources=sources)
            if resolved.errors:
                return resolved
            file = file | dict(resolved.resolved)
    (governing,) = governing_rows(table, [Job(file, range(len(table)))], library, folder)
    result = calculate(governing.file, library, trace=trace, folder=folder)
    notes = list(table.notes)
    if governing.row:
        notes.insert(0, row_sentence(governing.row, governing.statuses))
        if kept := [name for name in FORCES if name not in table.forces and not is_blank(file["inputs"].get(name))]:
            notes.append(f"The table has no column for {listed(kept)}, so the calculation's own acts in every row.")
        if result.errors:
            result = replace(result, errors={**result.errors, "forces": notes[0]})
    return replace(
        result,
        notes=(*(Prose("{note}", note=note) for note in notes), *result.notes),
        data={**result.data, "rows": len(table), "row": governing.row, "statuses": governing.statuses},
    )
