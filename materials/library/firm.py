"""The firm's entries: rows that it added to the bundled library, or corrected in it."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from materials.evidence import Evidence
from materials.library.bundled import bundled_library
from materials.library.records import FastenerRow, Library, SectionRow, StrengthRow

Row = StrengthRow | SectionRow | FastenerRow
Values = dict[str, Any]  # A row's fields, as JSON holds them.

RECORDS: dict[str, Any] = {"strengths": StrengthRow, "sections": SectionRow, "fasteners": FastenerRow}
PROVENANCE = ("evidence", "evidence_welded", "source", "note")
_KEYS = {
    "strengths": ("table", "alloy", "temper", "spec", "product", "t_min", "t_max"),
    "sections": ("designation",),
    "fasteners": ("name", "uses", "d_min", "d_max"),
}
_INCHES = "t_min t_max reduced_over_t d_min d_max d b tf tw t D R R_tip t_tip".split()


class Entry(NamedTuple):
    table: str
    values: Values
    shipped: Values | None  # The bundled row that it corrects.


def key_of(table: str, values: Mapping[str, Any]) -> tuple[Any, ...]:
    """What tells a row from the others of its table."""
    return tuple(values[name] for name in _KEYS[table])


def values_of(row: Row) -> Values:
    return {name: value for name, value in asdict(row).items() if name != "firm"}


def row_of(table: str, values: Values) -> Any:
    levels = {name: Evidence(level) if level else None for name, level in values.items() if name.startswith("evidence")}
    return RECORDS[table](**(values | levels))


def name_of_row(row: Row) -> str:
    if isinstance(row, SectionRow):
        return row.designation.removesuffix(" flat")
    if isinstance(row, FastenerRow):
        return f"{row.name} {row.uses}{_range(row.d_min, row.d_max)}"
    product = f"{row.name} {row.spec} {row.product}".replace("  ", " ")
    return f"{product}{_range(row.t_min, row.t_max)} (ADM {row.table})"


def _range(low: float | None, high: float | None) -> str:
    if low and high:
        return f", {low:g} to {high:g} in"
    return f", up to {high:g} in" if high else f", {low:g} in and over" if low else ""


def figures(values: Mapping[str, Any]) -> Values:
    """What a check can depend on, with a section's dimensions each by itself."""
    left_out = (*PROVENANCE, "dimensions", "tabulated")
    return {name: value for name, value in values.items() if name not in left_out} | dict(values.get("dimensions", {}))


def shown(name: str, value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "none" if value in (None, "") else str(value)
    unit = " in" if name in _INCHES else " ksi" if name.startswith(("F", "E")) else ""
    return f"{value:g}{unit}"


def differences(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[str]:
    old, new = figures(before), figures(after)
    return [
        f"{name} = {shown(name, new.get(name))} in place of {shown(name, old.get(name))}"
        for name in old | new
        if (old.get(name) or None) != (new.get(name) or None)
    ]


def _marked(entry: Entry) -> Row:
    row: Row = row_of(entry.table, entry.values)
    name = name_of_row(row)
    if entry.shipped is None:
        what = f"{name} is from the firm's library, and not from Alucheck's own"
    elif changes := differences(entry.shipped, entry.values):
        what = f"The firm's library corrects {name}: {', '.join(changes)}"
    else:
        what = f"The firm's library keeps the figures of {name}"
    return replace(row, firm=f"{what}. Its source: {' '.join(row.source.split()).rstrip('.')}.")


def with_entries(entries: Iterable[Entry], digest: str = "") -> Library:
    """The bundled library, with each correction in the place of its row and the additions at the end."""
    library, entries = bundled_library(), list(entries)
    tables: dict[str, Any] = {}
    for table in {entry.table for entry in entries}:
        rows = {key_of(table, vars(row)): row for row in getattr(library, table)}
        own = [entry for entry in entries if entry.table == table]
        rows |= {key_of(table, entry.shipped): _marked(entry) for entry in own if entry.shipped}
        tables[table] = (*rows.values(), *(_marked(entry) for entry in own if not entry.shipped))
    return replace(library, **tables, digest=digest) if entries else library
