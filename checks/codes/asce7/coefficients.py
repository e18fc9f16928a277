"""What every cladding calculation shares: the effective area, reading a curve, entered values and the minimum."""

from collections.abc import Callable, Collection, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeVar

from checks.codes.asce7.cladding_figures import Curve, Figure
from checks.codes.asce7.standard import equation, pressure, rests_on
from checks.codes.editions import UncoveredError
from checks.sheet import Prose, Sheet
from materials.errors import InputError, listed
from materials.evidence import CONFIRMED, SINGLE
from materials.units import NUMBER, SURFACE, Quantity

T = TypeVar("T")

EFFECTIVE_AREA = equation("A = L*max(s, L/3)", "Effective wind area", "26.2", CONFIRMED)
ON_CURVE = equation("GC_p = C_1 + (C_2 - C_1)*ln(A/A_1)/ln(A_2/A_1)", "On the curve")
LEAST_POSITIVE = equation("p_pos = max(p, 16 psf)", "With the minimum", "30.2.2", CONFIRMED)
LEAST_NEGATIVE = equation("p_neg = min(p, -16 psf)", "With the minimum", "30.2.2", CONFIRMED)
EDGE = equation("a = max(min(0.1*B, 0.4*h), 0.04*B, 3 ft)", "Width of the edge zones", "30.3", CONFIRMED)
WIDE_EDGE = equation("a = max(min(0.04*B, 0.8*h), 3 ft)", "Width of the edge zones", "30.3", CONFIRMED)
TALL_EDGE = equation("a = max(0.1*B, 3 ft)", "Width of the edge zones", "Chapter 30", SINGLE)


class Pair(NamedTuple):
    """Of coefficients or of pressures. The positive one acts toward the surface."""

    positive: float
    negative: float


class Entered(NamedTuple):
    """The engineer's own coefficients, each in place of the standard's."""

    positive: float | None = None
    negative: float | None = None


NONE_ENTERED = Entered()


def effective_area(sheet: Sheet, span: float, spacing: float) -> float:
    with sheet.part("Effective wind area", "26.2"):
        A = sheet.solve(EFFECTIVE_AREA, L=span, s=spacing)
        sheet.say("This area only selects the coefficient. The pressure acts on the member's real tributary width.")
    return A


def covered_or_entered(look_up: Callable[[], T], entered: Collection[float | None]) -> T | None:
    """None where Alucheck lacks the coefficients and the engineer has entered them all."""
    try:
        return look_up()
    except UncoveredError as error:
        if None in entered:
            raise UncoveredError(f"{error} To continue, enter all of the coefficients yourself.") from None
        return None


def chosen_zone(sheet: Sheet, suctions: Mapping[str, float], zone: str | None, of_what: str) -> str:
    """With none given, the zone that has the most suction."""
    if zone is None:
        zone = min(reversed(list(suctions)), key=suctions.__getitem__)
        sheet.note("No zone is given, so the most severe one is used: zone {zone}.", zone=zone)
    elif zone not in suctions:
        raise InputError(f"There is no zone {zone} on {of_what}. Choose {listed(suctions)}.", "zone")
    return zone


def read_curve(sheet: Sheet, figure: Figure, curve: Curve, A: float, label: str) -> float:
    rests_on(sheet, figure.evidence, f"{figure.clause} ({figure.title})")
    for (A_1, C_1), (A_2, C_2) in pairwise(zip(*curve, strict=True)):
        if curve.areas[0] < A < curve.areas[-1] and A <= A_2 and C_1 != C_2:
            return sheet.solve(
                ON_CURVE.cited("", ON_CURVE.evidence, label=label), A=A, A_1=A_1, A_2=A_2, C_1=C_1, C_2=C_2
            )
    value = curve.at(A)
    sheet.say("{label}: the curve is level here, at {GC_p=}.", label=label, GC_p=Quantity(value, NUMBER))
    return value


def read_zone(sheet: Sheet, figure: Figure, zone: str, A: float) -> Pair:
    name = f"zone {zone}" if zone[0].isdigit() else f"the {zone} pressure"
    sheet.say(
        "From the curves for {title} ({clause}), for {name} at {A=}:",
        title=figure.title,
        clause=figure.clause,
        name=name,
        A=Quantity(A, SURFACE),
    )
    positive, negative = figure.zones[zone]
    return Pair(read_curve(sheet, figure, positive, A, "Positive"), read_curve(sheet, figure, negative, A, "Negative"))


def in_place_of(sheet: Sheet, symbol: str, own: float | None, entered: float | None) -> float:
    """The entered coefficient if there is one, with a warning where it is milder than the standard's `own`."""
    if entered is None:
        assert own is not None
        return own
    stated = Prose(f"{{{symbol}=}}", **{symbol: Quantity(entered, NUMBER)})
    sheet.say("The engineer entered {stated}, which is used.", stated=stated)
    if own and entered / own < 0.995:
        sheet.note(
            "Warning: the entered {stated} is milder than the standard's {own}.",
            stated=stated,
            own=Quantity(own, NUMBER),
        )
    else:
        sheet.note("The coefficient {stated} is the engineer's own.", stated=stated)
    return entered


def with_entered(sheet: Sheet, symbol: str, own: Pair | None, entered: Entered) -> Pair:
    return Pair(*(in_place_of(sheet, symbol, *both) for both in zip(own or (None, None), entered, strict=True)))


def with_minimum(sheet: Sheet, positive: float, negative: float) -> Pair:
    return Pair(sheet.solve(LEAST_POSITIVE, p=positive), sheet.solve(LEAST_NEGATIVE, p=negative))


def tabulate_zones(
    sheet: Sheet, symbol: str, coefficients: Mapping[str, Pair], pressures_of: Callable[[Pair], Pair]
) -> dict[str, Pair]:
    """The pressures in every zone, worked as those above were."""
    with sheet.unprinted():
        found = {zone: pressures_of(pair) for zone, pair in coefficients.items()}
    sheet.say("Every zone at this area, with the minimum applied:")
    sheet.table(
        ["Zone", Prose(f"Positive ${symbol}$"), Prose(f"Negative ${symbol}$"), Prose("$p_pos$"), Prose("$p_neg$")],
        [[zone, *coefficients[zone], *map(pressure, pair)] for zone, pair in found.items()],
    )
    return found


def coefficients_at(figure: Figure, A: float) -> dict[str, Pair]:
    return {name: Pair(zone.positive.at(A), zone.negative.at(A)) for name, zone in figure.zones.items()}
