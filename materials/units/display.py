"""Numbers to text, in US or SI units."""

from dataclasses import dataclass
from functools import cache
from math import floor, log10

from materials.units.dimensions import MOMENT, PRESSURE_PER_SPEED2, Dimension
from materials.units.spelling import unit_size

NO_BREAK = "\u00a0"
_THIN = "\u202f"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

# The coherent units in which loads are worked out, by the powers of force and length.
_SITE = {
    (0, 1): ("ft", "m"),
    (0, 2): ("ft^2", "m^2"),
    (1, 0): ("lb", "kN"),
    (1, 1): ("lb*ft", "kN*m"),
    (1, -1): ("plf", "kN/m"),
    (1, -2): ("psf", "kPa"),
    (1, -3): ("pcf", "kN/m^3"),
}


def format_number(value: float, digits: int = 4, separator: str = ",") -> str:
    """At most `digits` significant figures, with no trailing zeros."""
    plain = f"{abs(value):.{digits}g}"
    rounded = float(plain)
    if 0 < rounded < 10_000 and "e" not in plain:
        return "−" + plain if value < 0 else plain
    if rounded == 0:
        return "0"
    power = floor(log10(rounded))
    if -6 < power < 9:
        text = f"{rounded:{',' if power > 3 else ''}.{max(digits - 1 - power, 0)}f}"
        text = (text.rstrip("0").rstrip(".") if "." in text else text).replace(",", separator)
    else:
        text = f"{rounded / 10**power:.{digits}g}×10{str(power).translate(_RAISED)}"
    return "−" + text if value < 0 else text


def format_ratio(ratio: float) -> str:
    """Three decimals. A ratio that fails never prints as 1.000."""
    if ratio >= 1000:
        return format_number(ratio)
    return f"{max(ratio, 1.001) if ratio > 1 + 1e-9 else ratio:.3f}"


@cache
def pretty_unit(unit: str) -> str:
    head, caret, power = unit.replace("*", "·").partition("^")
    return head + power.translate(_RAISED) if caret else head


@dataclass(frozen=True)
class Units:
    """The units of a calculation's output. `small` prefers lb to kip, and N to kN.

    `site` is for loads on a building: it works and shows everything in lb and ft, or in kN and m.
    """

    system: str = "us"
    small: bool = False
    site: bool = False
    moments_in_feet: bool = False

    def coherent(self, dimension: Dimension) -> str:
        if self.site and dimension is not PRESSURE_PER_SPEED2:
            return _SITE.get(dimension.powers, dimension.coherent)[self.system == "si"]
        return dimension.coherent[self.system == "si"]

    def familiar(self, dimension: Dimension) -> str:
        if self.site:
            return self.coherent(dimension)
        if self.moments_in_feet and dimension is MOMENT and self.system == "us":
            return "lb*ft" if self.small else "kip*ft"
        pair = (dimension.small if self.small else None) or dimension.familiar or dimension.coherent
        return pair[self.system == "si"]

    def to_coherent(self, value: float, dimension: Dimension) -> float:
        return value / unit_size(self.coherent(dimension))

    def to_familiar(self, value: float, dimension: Dimension) -> float:
        return value / unit_size(self.familiar(dimension))

    def number(self, value: float, digits: int = 4) -> str:
        # Where SI is used, a comma may be read as a decimal point.
        return format_number(value, digits, _THIN if self.system == "si" else ",")

    def in_unit(self, value: float, unit: str, digits: int = 4) -> str:
        number = self.number(value / unit_size(unit), digits)
        if unit == "deg":
            return number + "°"
        return number + NO_BREAK + pretty_unit(unit).removeprefix("1") if unit else number

    def show(self, value: float, dimension: Dimension, digits: int = 4) -> str:
        """The value and its familiar unit."""
        return self.in_unit(value, self.familiar(dimension), digits)


US, SI = Units("us"), Units("si")
