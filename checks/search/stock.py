"""The values that are stocked or dimensioned in practice, in US and in SI units."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from checks.codes.nds.screws import LAGS, WOOD_SCREWS
from checks.inputs.wood import find_size
from checks.search import roles
from checks.search.roles import Role
from materials.library.records import Library
from materials.library.threads import bolt_sizes, designation, find_bolt_thread, find_thread
from materials.units import LENGTH, parse_quantity

MM = 1 / 25.4
MOST_COUNT = 12
MOST_BRACES = 8


class Value(NamedTuple):
    raw: Any  # As a calculation file writes it.
    size: float  # What orders it: a length in inches, a count, or a section's area.


# Each pair is in inches and in millimeters.
_LISTED = {
    roles.THICKNESS: (
        "0.032, 0.040, 0.050, 0.063, 0.080, 0.090, 0.100, 1/8, 3/16, 1/4, 5/16, 3/8, 1/2, 5/8, 3/4, 1, 1 1/4, 1 1/2, "
        "1 3/4, 2, 2 1/2, 3",
        "0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 80",
    ),
    roles.WELD: ("1/8, 3/16, 1/4, 5/16, 3/8, 7/16, 1/2, 5/8, 3/4", "3, 4, 5, 6, 8, 10, 12, 14, 16, 20"),
    roles.DIAMETER: (
        "1/8, 5/32, 3/16, 1/4, 5/16, 3/8, 1/2, 5/8, 3/4, 7/8, 1, 1 1/4, 1 1/2, 1 3/4, 2, 2 1/2, 3, 4",
        "3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 40, 50, 60, 80, 100",
    ),
}
# A step, and the length up to which it is used.
_DIMENSIONS = (
    ((1 / 8, 1), (1 / 4, 3), (1 / 2, 8), (1, 24), (2, 48), (6, 240)),
    ((2, 20), (5, 80), (10, 200), (25, 600), (50, 1200), (200, 6000)),
)
_SPACINGS = (
    ((1 / 8, 2), (1, 12), (2, 24), (3, 120), (6, 240), (12, 1200)),
    ((5, 50), (25, 300), (50, 1200), (100, 6000), (250, 30000)),
)


def written(length: float, system: str) -> str:
    """In millimeters; or in inches, as a fraction where it is one."""
    if system == "si":
        return f"{round(length / MM, 2):g} mm"
    if abs(length * 64 - round(length * 64)) > 1e-6:
        return f"{round(length, 3):g} in"
    whole, part = divmod(Fraction(round(length * 64), 64), 1)
    return " ".join([*(str(each) for each in (whole, part) if each), "in"])


def _in_feet(inches: float) -> str:
    return f"{inches // 12:g}'-{inches % 12:g}\""


def _stepped(steps: tuple[tuple[float, float], ...]) -> Iterator[float]:
    value = 0.0
    for step, end in steps:
        while value < end:
            value += step
            yield value


@cache
def lengths(role: Role, system: str) -> tuple[Value, ...]:
    """From the least to the greatest."""
    metric = system == "si"
    if role in _LISTED:
        texts = [f"{number} {'mm' if metric else 'in'}" for number in _LISTED[role][metric].split(", ")]
        return tuple(Value(text, parse_quantity(text, LENGTH)) for text in texts)
    sizes = [size * (MM if metric else 1) for size in _stepped((_SPACINGS if role.greatest else _DIMENSIONS)[metric])]
    in_feet = role.greatest and not metric
    return tuple(Value(_in_feet(size) if in_feet and size > 24 else written(size, system), size) for size in sizes)


def counts(present: float) -> list[Value]:
    return [Value(count, count) for count in range(1, max(MOST_COUNT, 2 * round(present)) + 1)]


def braces() -> list[Value]:
    """By the number of unbraced lengths in a span."""
    return [Value({"per_span": count} if count else "supports", count + 1) for count in range(MOST_BRACES + 1)]


def threads(typed: str, fastener: Mapping[str, Any], library: Library) -> tuple[float, list[Value]]:
    """The typed size's diameter, and the sizes of its own series. `fastener` is the inputs that it stands among."""
    if "G" in fastener:
        is_lag = str(fastener.get("type")).strip().lower() == "lag"
        sizes = LAGS if is_lag else WOOD_SCREWS
        return find_size(is_lag, typed)[1].D, [Value(name, size.D) for name, size in sizes.items()]
    is_screw = "screw_material" in fastener
    series = {"unc": "UNC", "spaced": "spaced"}.get(str(fastener.get("thread")).strip().lower())
    present = find_thread(library, series, typed) if is_screw else find_bolt_thread(library, typed)
    wanted = present.series if present.series in ("spaced", "metric") else "UNC"
    rows = dict.fromkeys(row for row in (*library.threads, *bolt_sizes(library)) if row.series == wanted)
    return present.D, [Value(designation(row) if is_screw else row.size, row.D) for row in rows]
