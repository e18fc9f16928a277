"""A force table as it was read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checks.sheet.verdict import tally_words
from materials.errors import InputError
from materials.units import LENGTH, parse_quantity, unit_size

FORCES = ("compression", "tension", "Mx", "My", "Vy", "Vx", "T")


@dataclass(frozen=True)
class Table:
    """Each list has an item for each row. Forces go by the names of the member's inputs, in kip and inch."""

    numbers: list[int]  # Where each row stands in the file.
    labels: Mapping[str, list[str]]  # The member, case and station.
    forces: Mapping[str, list[float]]
    units: Mapping[str, str]  # The file's own.
    either_sense: tuple[str, ...]  # The moments whose sign is not known.
    notes: list[str]
    unsigned: Sequence[int] = ()  # The indices of the rows in which no force's sign is known.
    partners: Mapping[int, int] = field(default_factory=dict)  # An envelope's Min row for each Max row, and back.
    cases: Mapping[str, list[str]] = field(default_factory=dict)  # By force, where each has a load case of its own.

    def __len__(self) -> int:
        return len(self.numbers)

    def members(self) -> dict[str, list[int]]:
        """The indices of each member's rows."""
        rows: dict[str, list[int]] = {}
        for index, member in enumerate(self.labels["member"]):
            rows.setdefault(member, []).append(index)
        return rows

    def last_station(self, rows: list[int]) -> str:
        """The greatest among the rows, with its unit. Empty unless all the stations are lengths."""
        stations = {f"{self.labels['station'][index]} {self.units.get('station', '')}".strip() for index in rows}
        try:
            return max(stations, key=lambda station: parse_quantity(station, LENGTH))
        except InputError:
            return ""

    def row(self, index: int, acting: Mapping[str, float]) -> dict[str, Any]:
        """Its number and labels, given the forces with which it was checked."""
        row = {"number": self.numbers[index], **{role: labels[index] for role, labels in self.labels.items()}}
        partner, cases = self.partners.get(index, index), []
        for name in (name for name in FORCES if acting.get(name)):
            is_axial = name in ("compression", "tension")
            origin = index if is_axial or abs(acting[name]) == abs(self.forces[name][index]) else partner
            if origin != index:
                row["with_row"] = self.numbers[origin]
            if own := self.cases.get(name) or (is_axial and self.cases.get("axial")):
                cases.append(f"{own[origin]} for {name}")
        return row | {"case": ", ".join(cases)} if cases else row

    def typed(self, name: str, value: float) -> str:
        """A force as a calculation file writes it."""
        return f"{value / unit_size(self.units[name]) + 0:.12g} {self.units[name]}"


def row_sentence(row: Mapping[str, Any], statuses: Mapping[str, int]) -> str:
    labels = ", ".join(f"{role} {row[role]}" for role in ("member", "case", "station") if row.get(role))
    where = f"Row {row['number']} of the force table{f' ({labels})' if labels else ''}"
    partner = f", with extremes from row {row['with_row']}" if "with_row" in row else ""
    return f"{where} governs{partner}. Rows checked: {tally_words(statuses)}."
