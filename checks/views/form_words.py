"""How a form words what was written for a file, or in US units."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from checks.inputs import Control
from materials.units import Units, pretty_unit, unit_size

_IN_SI = {"in": "mm", "ft": "m", "ksi": "MPa", "psi": "MPa", "psf": "kPa", "plf": "kN/m", "lb": "N", "mph": "m/s"}
_NUMBER = r"\d+/\d+|\d[\d,]*(?:\.\d+)?"
_US_QUANTITY = re.compile(
    rf"(?<![\w/.,])(?:(?P<start>{_NUMBER}) to )?(?P<number>{_NUMBER}) (?P<unit>{'|'.join(_IN_SI)})\b(?![\^²/·-])"
    r"(?: (?P<inches>\d+) in\b)?(?:\.(?= or))?(?: \((?P<si>[\d.]+ (?:mm|m|kN|N|kN/m|kPa|MPa))\))?"
)
_ASKS = (" is required.", " is empty.")


def _value(text: str) -> float:
    top, _, bottom = text.replace(",", "").partition("/")
    return float(top) / float(bottom or 1)


def in_units(text: str, units: Units) -> str:
    """Help or a placeholder, with its US quantities in SI if the form is."""

    def converted(found: re.Match[str]) -> str:
        unit = _IN_SI[found["unit"]]
        scale = unit_size(found["unit"]) / unit_size(unit)
        values = [_value(found["start"])] if found["start"] else []
        values.append(_value(found["number"]) + float(found["inches"] or 0) / 12)
        numbers = " to ".join(units.number(value * scale, 2 if value * scale < 10 else 3) for value in values)
        return found["si"] or f"{numbers} {pretty_unit(unit)}"

    return _US_QUANTITY.sub(converted, text) if units.system == "si" else text


def asks_for_a_value(message: str) -> bool:
    return any(words in message for words in _ASKS)


def for_a_form(message: str) -> str:
    """Without what only a file could hold."""
    return re.sub(r"Give [^.]*\ban object\b.*", "Choose one, or fill it in.", message)


def full_labels(groups: Iterable[tuple[str, Sequence[Control]]]) -> dict[str, str]:
    """By name, a label that is clear away from the form: with its row, or its heading if another is the same."""
    placed = [(heading, control) for heading, controls in groups for control in controls]
    counts = Counter(control.label for _, control in placed)
    in_heading = Counter((heading, control.label) for heading, control in placed)
    labels, rows = {}, dict[str, str]()
    for heading, control in placed:
        label = control.label
        if control.widget == "list_row":
            rows[".".join(control.name.rsplit("-", 1))] = label
        elif row := rows.get(".".join(control.name.split(".")[:2])):
            label = f"{row}: {label}"
        elif counts[label] > 1:
            twin = control.symbol and in_heading[heading, label] > 1
            label = f"{heading}: {label} {control.symbol.replace('_', '') if twin else ''}".strip()
        labels[control.name] = label
    return labels
