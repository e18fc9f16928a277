"""The strict quantity parser: it reads what engineers type, and refuses what could mean two things."""

import re
import unicodedata

from materials.errors import InputError, quoted
from materials.units.dimensions import ANGLE, NAMED, NUMBER, PERIOD, SPEED, Dimension
from materials.units.spelling import DEGREES, SECONDS, SPEEDS, read_unit

LONGEST_TEXT = 80
SMALLEST, LARGEST = 1e-12, 1e12

_TIMED = {SPEED: SPEEDS, PERIOD: SECONDS}
_PLAIN = str.maketrans(
    dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("“”″„", '"')
    | dict.fromkeys("‐‑‒–—−", "-")
    | {"⁄": "/"}
    | {part: " " + unicodedata.normalize("NFKC", part).replace("⁄", "/") for part in "½⅓⅔¼¾⅛⅜⅝⅞"}
)
_FRACTION = r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?!\d)(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:e[+-]?\d{1,3})?"
_NUMBER = rf"(?:{_FRACTION}|{_DECIMAL})"
_QUANTITY = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>.*)", re.ASCII | re.IGNORECASE)
_FEET_AND_INCHES = re.compile(
    rf"""(?P<feet>\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(?P<inches>{_NUMBER}) ?(?:"|in\.?|inch|inches)?""",
    re.ASCII | re.IGNORECASE,
)


def parse_quantity(typed: object, dimension: Dimension) -> float:
    """The value in kip and inch. A bare number is valid only for a pure number, an angle or zero."""
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        raise InputError(f"Type {dimension.name}, such as {dimension.example}.")
    if isinstance(typed, int) and abs(typed) > LARGEST:
        raise InputError("This number is too large to be plausible.")
    sign, text = _split_sign(str(typed))
    value = _read(text, typed, dimension)
    if value and not SMALLEST <= value <= LARGEST:
        raise InputError(f"{quoted(typed)} is too {'large' if value > 1 else 'small'} to be plausible.")
    return sign * value if value else 0.0


def is_bare_number(typed: str) -> bool:
    match = _QUANTITY.fullmatch(_split_sign(typed)[1][:LONGEST_TEXT])
    return match is not None and not match["unit"]


def _split_sign(typed: str) -> tuple[int, str]:
    text = " ".join(typed.translate(_PLAIN).replace("''", '"').split())
    if text[:1] in ("+", "-"):
        return (-1 if text[0] == "-" else 1), text[1:].lstrip()
    return 1, text


def _read(text: str, typed: object, dimension: Dimension) -> float:
    advice = f"Type {dimension.name}, such as {dimension.example}."
    match = _QUANTITY.fullmatch(text) if len(text) <= LONGEST_TEXT else None
    if not match:
        raise InputError(f"{quoted(typed)} cannot be read. {advice}")
    square_feet = dimension.powers == (0, 2) and match["unit"].lower() == "ft2"  # Not feet and 2 inches.
    if not square_feet and (mixed := _FEET_AND_INCHES.fullmatch(text)):
        if dimension.powers != (0, 1):
            raise InputError(f"{quoted(typed)} is a length. {advice}")
        inches = _number(mixed["inches"], typed, comma_groups=False)
        if inches >= 12:
            raise InputError(f"{quoted(typed)} has 12 inches or more after the feet. {advice}")
        return 12 * int(mixed["feet"]) + inches
    if not match["unit"] or (dimension is ANGLE and match["unit"].lower() in DEGREES):
        value = _number(match["number"], typed, comma_groups=False)
        if value and dimension not in (NUMBER, ANGLE):
            raise InputError(f"{quoted(typed)} needs a unit. {advice}")
        return value
    for timed, sizes in _TIMED.items():
        if size := sizes.get(match["unit"].lower()):
            if dimension is not timed:
                raise InputError(f"{quoted(typed)} is {timed.name}. {advice}")
            return _number(match["number"], typed, comma_groups=False) * size
    unit = read_unit(match["unit"])
    if unit is None:
        raise InputError(f"{quoted(match['unit'])} is not a unit that Alucheck knows. {advice}")
    if unit.powers != dimension.powers or unit.powers == (0, 0):
        found = next((other.name for other in NAMED if other.powers == unit.powers), "in the wrong unit")
        raise InputError(f"{quoted(typed)} is {found}. {advice}")
    return _number(match["number"], typed, comma_groups=not unit.metric) * unit.size


def _number(text: str, typed: object, comma_groups: bool) -> float:
    """`comma_groups` says that a lone comma before three digits marks thousands, as it does in US units."""
    if fraction := re.fullmatch(_FRACTION, text):
        whole, above, below = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
        if below == 0 or (fraction[1] and above >= below):
            raise InputError(f"{quoted(typed)} is not a proper fraction. Type it like 1 1/2 or 1.5.")
        return whole + above / below
    digits, e, exponent = text.lower().partition("e")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not comma_groups:
        raise InputError(
            f"{quoted(typed)} could be two values, because a comma can mark thousands or decimals. "
            f"Type {digits.replace(',', '')} or {digits.replace(',', '.')}."
        )
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(" ", "").replace(",", ".") + e + exponent)
    except ValueError:
        raise InputError(f"{quoted(typed)} has too many points or commas to be a number.") from None
