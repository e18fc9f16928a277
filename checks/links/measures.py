"""A number with its dimension and the levels of the loads in it, as an expression works on them."""

import re
from typing import NamedTuple

from checks.sheet.offers import Level
from materials.errors import InputError, quoted
from materials.units import ANGLE, DENSITY, LENGTH, NUMBER, PERIOD, PRESSURE, SPEED, Dimension, parse_quantity
from materials.units.dimensions import NAMED
from materials.units.spelling import DEGREES, SECONDS, SPEEDS, read_unit

Powers = tuple[int, ...]  # Of force, length, speed, period and angle.
_APART = (SPEED, PERIOD, ANGLE)  # A `Dimension` counts these as plain numbers.
PLAIN: Powers = (0, 0, 0, 0, 0)


class Measure(NamedTuple):
    value: float
    powers: Powers = PLAIN
    levels: frozenset[Level] = frozenset()
    bare: frozenset[Level] = frozenset()  # Those of `levels` on which the engineer has put no factor.

    @property
    def words(self) -> str:
        known = (NUMBER, PRESSURE, *NAMED, DENSITY, *_APART)
        if name := next((each.name for each in known if powers_of(each) == self.powers), None):
            return name
        units = zip(("force", "length", "speed", "time", "angle"), self.powers, strict=True)
        return " × ".join(name if power == 1 else f"{name}^{power}" for name, power in units if power)

    def fits(self, dimension: Dimension) -> bool:
        return self.powers == powers_of(dimension) or (self.powers == PLAIN and (dimension is ANGLE or not self.value))


def powers_of(dimension: Dimension) -> Powers:
    return *dimension.powers, *(int(dimension is each) for each in _APART)


def unit_dimension(unit: str) -> Dimension | None:
    """Some dimension that the unit measures, or None if it is no unit."""
    for spellings, dimension in ((SPEEDS, SPEED), (SECONDS, PERIOD), (DEGREES, ANGLE)):
        if unit.lower() in spellings:
            return dimension
    known = read_unit(unit)
    return known and Dimension("a quantity", *known.powers, "30 psf", (unit, unit))


def read_measure(text: str) -> Measure:
    """A quantity of any dimension, such as `30 psf` or `4'-6"`."""
    for start in re.finditer(r"[A-Za-z#°]", text):
        if dimension := unit_dimension(text[start.start() :].strip()):
            return Measure(parse_quantity(text, dimension), powers_of(dimension))
    if re.search(r"""['"‘’′“”″]""", text):
        return Measure(parse_quantity(text, LENGTH), powers_of(LENGTH))
    if re.search(r"[A-DF-Za-df-z]", text):
        raise InputError(f"{quoted(text)} cannot be read. Type a number and its unit, such as 30 psf.")
    return Measure(parse_quantity(text, NUMBER))
