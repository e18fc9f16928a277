"""Which way a table's forces act, and which rows leave that open."""

from dataclasses import replace

from checks.force_tables import row_kinds
from checks.force_tables.layouts import LABELS, ColumnMap
from checks.force_tables.table import Table

_ENVELOPE = "The table looks like an envelope, which does not say which forces act together."
_TOGETHER = (
    "So each Max or Min row is also checked with the moments, shears and torque of its opposite row, which is safe. "
    "For a closer result, export each load combination instead."
)
_APART = (
    "Each row is checked as it stands, so the worst set of forces may be in none of them. "
    "Export each load combination instead."
)


def settled(table: Table, columns: ColumnMap) -> Table:
    """From the forces as they are written, and with every column of labels, to a table that can be checked."""
    labels, forces, units, notes = table.labels, dict(table.forces), dict(table.units), list(table.notes)
    unsigned = row_kinds.without_signs(labels, forces)
    if unsigned:
        notes.append(
            f"Response-spectrum results have no sign{row_kinds.cases_of(labels, unsigned)}, nor do absolute values. "
            "Their rows were checked in tension and in compression, with each moment in both senses: "
            f"{len(unsigned):,}."
        )
    if "axial" in forces:
        axial, unit = list(forces.pop("axial")), units.pop("axial")
        if columns.positive == "either":
            unsigned = list(range(len(table)))
        elif columns.ends == "paired":
            unsigned += _from_end_forces(table, axial, notes)
        sign = -1 if columns.positive == "compression" else 1
        forces["tension"], forces["compression"] = ([max(0.0, way * P) for P in axial] for way in (sign, -sign))
        units |= {"tension": unit, "compression": unit}
    senses = {name: sense for name, sense in (("Mx", columns.Mx_sense), ("My", columns.My_sense)) if name in forces}
    forces |= {name: [-M for M in forces[name]] for name, sense in senses.items() if sense == "reversed"}
    partners = row_kinds.envelope_partners(labels, adjacent=bool(table.cases))
    spectral = set(unsigned) if columns.ends != "paired" and columns.positive != "either" else set()
    stepped = (row for row, step in enumerate(labels["step"]) if step[:3].casefold() in ("max", "min"))
    if partners or any(row not in spectral for row in stepped):
        partners = partners if columns.envelope == "together" else {}
        notes.append(f"{_ENVELOPE} {_TOGETHER if partners else _APART}")
    shown = {role: labels[role] for role in LABELS}
    if any(labels["node"]) and not any(labels["station"]):
        shown["station"] = [node and f"node {node}" for node in labels["node"]]
    either_sense = tuple(name for name, sense in senses.items() if sense == "both")
    return replace(
        table,
        labels=shown,
        forces=forces,
        units=units,
        notes=notes,
        either_sense=either_sense,
        unsigned=unsigned,
        partners=partners,
    )


def _from_end_forces(table: Table, axial: list[float], notes: list[str]) -> list[int]:
    """Reverses the force at each end node. Returns the rows whose end is not known."""
    far, unknown = row_kinds.far_ends(table.labels)
    for row in far:
        axial[row] = -axial[row]
    notes.append(
        "These are end forces. The first row of each pair is taken as the start node, as exported, so the table must "
        "not have been sorted. A greater moment between the ends is not in the table."
    )
    if unknown:
        notes.append(
            "Rows that do not stand in such pairs were checked in tension and in compression: "
            f"{len(unknown):,}, from row {table.numbers[min(unknown)]} on."
        )
    return unknown
