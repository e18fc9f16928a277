"""A force table as it was read."""

from collections.abc import Mapping
from dataclasses import dataclass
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

    def typed(self, name: str, value: float) -> str:
        """A force as a calculation file writes it."""
        return f"{value / unit_size(self.units[name]) + 0:.12g} {self.units[name]}"


def row_sentence(row: Mapping[str, Any], statuses: Mapping[str, int]) -> str:
    labels = ", ".join(f"{role} {label}" for role, label in row.items() if role != "number" and label)
    where = f"Row {row['number']} of the force table{f' ({labels})' if labels else ''}"
    return f"{where} governs. Rows checked: {tally_words(statuses)}."
