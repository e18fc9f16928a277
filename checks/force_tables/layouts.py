"""What a table's columns can mean, and the mapping that the engineer confirms or changes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from checks.force_tables.headers import bare_unit
from materials.units import FORCE, MOMENT, Dimension

LABELS = {"member": "Member", "case": "Load case", "station": "Station"}
DESCRIPTIONS = {
    "story": "Story",
    "unique": "Member's unique name",
    "node": "Node",
    "case_type": "Type of load case",
    "step": "Step: Max, Min or Mode",
    "force_case": "Load case of the force to its left",
}
DISMISSED = "dismissed"  # The engineer has said that the column is not to be checked.
DIMENSIONS: dict[str, Dimension] = {
    "axial": FORCE,
    "compression": FORCE,
    "tension": FORCE,
    "Mx": MOMENT,
    "My": MOMENT,
    "Vy": FORCE,
    "Vx": FORCE,
    "T": MOMENT,
}
ROLES = LABELS | {
    "axial": "Axial force, signed",
    "compression": "Compression",
    "tension": "Tension",
    "Mx": "Moment Mx",
    "My": "Moment My",
    "Vy": "Shear Vy",
    "Vx": "Shear Vx",
    "T": "Torque T",
    **DESCRIPTIONS,
    DISMISSED: "Dismissed: do not check it",
}
AXIAL_SIGNS = {
    "tension": "Tension is positive",
    "compression": "Compression is positive",
    "either": "Not known: check it as both",
}
ENDS = {"internal": "Keeps its sign along a member", "paired": "Changes sign in the second row of each pair"}
ENVELOPES = {"together": "Let their extremes act together", "apart": "Check each row as it stands"}
SENSES = {"same": "As in the table", "reversed": "Reversed", "both": "The worse of both senses"}
DECIMAL_MARKS = {"point": "Point: 1,234.5", "comma": "Comma: 1.234,5"}
CHOICES = {
    "positive": ("Signed axial force", {"": "Choose, if there is one"} | AXIAL_SIGNS),
    "ends": ("A constant axial force", ENDS),
    "Mx_sense": ("Sign of Mx", SENSES),
    "My_sense": ("Sign of My", SENSES),
    "envelope": ("Max and Min rows", ENVELOPES),
    "decimal": ("Decimal mark", {"": "As the numbers show"} | DECIMAL_MARKS),
}


@dataclass
class ColumnMap:
    """A role and a unit for each column. A column with no role is left out."""

    roles: list[str]
    units: list[str]
    positive: str = ""  # Which axial force is positive.
    Mx_sense: str = "same"
    My_sense: str = "same"
    decimal: str = ""  # Found from the numbers unless it is given.
    ends: str = "internal"  # End forces come in pairs of rows, and `positive` is then the sign at the start.
    envelope: str = "together"

    def values(self) -> dict[str, str]:
        """Flat, as a form has them."""
        columns = {f"role-{index}": role for index, role in enumerate(self.roles)}
        columns |= {f"unit-{index}": unit for index, unit in enumerate(self.units)}
        return columns | {name: getattr(self, name) for name in CHOICES}

    def changed(self, values: Mapping[str, Any]) -> "ColumnMap":
        """By a form's values. One that is no choice changes nothing."""

        def chosen(name: str, options: Iterable[str], otherwise: str) -> str:
            return str(values[name]) if values.get(name) in list(options) else otherwise

        roles = [chosen(f"role-{index}", ["", *ROLES], role) for index, role in enumerate(self.roles)]
        if "ends" not in values:  # Stored by release 1, which had no roles for these columns.
            roles = [role or (own if own in DESCRIPTIONS else "") for role, own in zip(roles, self.roles, strict=True)]
        return ColumnMap(
            roles,
            [bare_unit(str(values.get(f"unit-{index}", unit))[:40]) for index, unit in enumerate(self.units)],
            **{name: chosen(name, options, getattr(self, name)) for name, (_, options) in CHOICES.items()},
        )
