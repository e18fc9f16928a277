"""Units as engineers spell them. Only these spellings reach pint, which would misread free text."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple


class Unit(NamedTuple):
    size: float  # in kip and inch
    powers: tuple[int, int]  # of force and length
    metric: bool


class _Word(NamedTuple):
    pint_name: str
    force: int
    length: int
    metric: bool


_SPELLINGS = {
    'in inch inches "': _Word("inch", 0, 1, False),
    "ft foot feet '": _Word("foot", 0, 1, False),
    "k kip kips": _Word("kip", 1, 0, False),
    "lb lbs lbf pound pounds #": _Word("lbf", 1, 0, False),
    "ksi": _Word("ksi", 1, -2, False),
    "psi": _Word("psi", 1, -2, False),
    "ksf": _Word("kip/foot**2", 1, -2, False),
    "psf": _Word("lbf/foot**2", 1, -2, False),
    "pcf": _Word("lbf/foot**3", 1, -3, False),
    "sf sqft": _Word("foot**2", 0, 2, False),
    "klf": _Word("kip/foot", 1, -1, False),
    "plf": _Word("lbf/foot", 1, -1, False),
    "kli": _Word("kip/inch", 1, -1, False),
    "pli": _Word("lbf/inch", 1, -1, False),
    "mm": _Word("millimeter", 0, 1, True),
    "cm": _Word("centimeter", 0, 1, True),
    "m meter meters metre metres": _Word("meter", 0, 1, True),
    "n newton newtons": _Word("newton", 1, 0, True),
    "kn": _Word("kilonewton", 1, 0, True),
    "dan": _Word("decanewton", 1, 0, True),
    "meganewton": _Word("meganewton", 1, 0, True),
    "kgf": _Word("kgf", 1, 0, True),
    "tf tonf mton": _Word("tf", 1, 0, True),  # The metric ton, as analysis programs mean it.
    "pa": _Word("pascal", 1, -2, True),
    "kpa": _Word("kilopascal", 1, -2, True),
    "mpa": _Word("megapascal", 1, -2, True),
    "gpa": _Word("gigapascal", 1, -2, True),
}
_WORDS = {spelling: word for spellings, word in _SPELLINGS.items() for spelling in spellings.split()}
_FACTOR = re.compile(
    rf"({'|'.join(map(re.escape, sorted(_WORDS, key=len, reverse=True)))})\.?(?:(?:\^|\*\*)?([2-6]))?[ *·⋅×-]*"
)
_SUPERSCRIPTS = str.maketrans("²³⁴⁶", "2346")
DEGREES = ("deg", "degree", "degrees", "°")
_METER_PER_SECOND = 1 / 0.44704
SPEEDS = {"mph": 1.0, "m/s": _METER_PER_SECOND, **dict.fromkeys(("km/h", "kph"), _METER_PER_SECOND / 3.6)}  # In mph.
SECONDS = dict.fromkeys(("s", "sec", "second", "seconds"), 1.0)
_PER_SPEED_SQUARED = {"psf/mph²": ("psf", "mph"), "kPa/(m/s)²": ("kPa", "m/s")}
# pint's full registry takes longer to load than a check takes to run. A test holds these few definitions to it.
_DEFINITIONS = """
milli- = 1e-3
centi- = 1e-2
deca- = 1e1
kilo- = 1e3
mega- = 1e6
giga- = 1e9
meter = [length]
newton = [force]
pascal = newton / meter**2
inch = 0.0254 * meter
foot = 12 * inch
lbf = 0.45359237 * 9.80665 * newton
kgf = 9.80665 * newton
tf = 1000 * kgf
kip = 1000 * lbf
psi = lbf / inch**2
ksi = kip / inch**2
"""


@cache
def _registry() -> Any:
    import pint  # Slow to import, and a calculation in kip and inch never needs it.

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.splitlines())
    return registry


@cache
def _size(word: _Word) -> float:
    if word.pint_name in ("inch", "kip", "ksi"):
        return 1.0
    return float(_registry().Quantity(1, word.pint_name).m_as(f"kip**{word.force} * inch**{word.length}"))


def _factors(text: str) -> list[tuple[_Word, int]] | None:
    factors, position = [], 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match:
            return None
        factors.append((_WORDS[match[1]], int(match[2] or 1)))
        position = match.end()
    return factors


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit | None:
    """The unit that the text spells, such as `k-ft` or `N/mm²`, or None."""
    text = re.sub("(?<![A-Za-z])MN", "meganewton", text)  # Only its capitals tell it from a millinewton.
    above, slash, below = (part.strip() for part in text.lower().translate(_SUPERSCRIPTS).partition("/"))
    numerator, denominator = _factors("" if slash and above == "1" else above), _factors(below)
    if numerator is None or denominator is None or not (denominator if slash else numerator):
        return None
    factors = numerator + [(word, -power) for word, power in denominator]
    systems = {word.metric for word, _ in factors}
    # Otherwise "km" would be kip-meters, and "mN" a moment.
    if len(systems) > 1 or len(numerator) > 2 or len(denominator) > 1 or above == "mn":
        return None
    size, force, length = 1.0, 0, 0
    for word, power in factors:
        size *= _size(word) ** power
        force += word.force * power
        length += word.length * power
    return Unit(size, (force, length), systems.pop())


def unit_size(name: str) -> float:
    """One of a unit that Alucheck itself names, in kip and inch."""
    if not name or name in DEGREES:
        return 1.0
    if size := SPEEDS.get(name) or SECONDS.get(name):
        return size
    if name in _PER_SPEED_SQUARED:
        pressure, speed = map(unit_size, _PER_SPEED_SQUARED[name])
        return pressure / speed**2
    unit = read_unit(name)
    if unit is None:
        raise KeyError(name)
    return unit.size
