"""A span table as CSV: one row for each cell, in the units that people read."""

from checks.force_tables.export import to_csv
from checks.sheet import Result
from materials.errors import InputError
from materials.units import PRESSURE, SPAN, Dimension, unit_size


def span_table_csv(result: Result) -> bytes:
    """Raises `InputError` for any other result."""
    if "span_table" not in result.data:
        raise InputError(dict(result.errors) or "Only a span table has a CSV form.")
    units = result.units

    def number(coherent: float | None, dimension: Dimension) -> float | None:
        if coherent is None:
            return None
        return round(units.to_familiar(coherent * unit_size(units.coherent(dimension)), dimension), 4)

    length = units.familiar(SPAN)
    headers = ["Section", f"Spacing ({length})", f"Load ({units.familiar(PRESSURE)})", f"Greatest span ({length})"]
    rows: list[list[str | float | None]] = [
        [*headers, "Governed by", "Limit state", "Basis", "The load is", "With", "Warning"]
    ]
    loads = result.data["span_table_loads"]
    remarks = str(result.basis), loads["columns"], loads["others"], " ".join(result.data.get("warnings", ()))
    for cell in result.data["span_table"]:
        sizes = number(cell["spacing"], SPAN), number(cell["pressure"], PRESSURE), number(cell["span"], SPAN)
        rows.append([cell["section"], *sizes, cell["governs"], cell["governing"], *remarks])
    return to_csv(rows)
