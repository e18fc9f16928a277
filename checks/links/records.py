"""What a calculation keeps of its sources, under `linked` in its file, so that it reproduces alone."""

import re
from math import isclose, isfinite
from typing import Any

from checks.links.measures import PLAIN, Measure, powers_of, unit_dimension
from checks.sheet.offers import Acting, Level, Offer, Place, PlaceKind, Wrench
from materials.units import Quantity

Record = dict[str, Any]
DAMAGED = (KeyError, TypeError, ValueError, AttributeError, OverflowError)  # What reading a record may raise.
_NOISE = 1e-10  # Of a force or a moment that rounding has left where there is none.
_CASE = re.compile(r"[A-Z]r?\d{0,2}", re.ASCII)  # A frame has more than a beam: T, W3, S2.
_KINDS: dict[str, PlaceKind] = {"support": "support", "beam": "beam", "end": "end"}


def value_record(quantity: Quantity, level: Level | None) -> Record:
    record = {"value": float(quantity.value), "unit": quantity.dimension.coherent[0]}
    return record | {"level": level._asdict()} if level else record


def read_value(record: Record) -> Measure:
    dimension = unit_dimension(record["unit"]) if record["unit"] else None
    if record["unit"] and not dimension:
        raise ValueError(record["unit"])
    levels = frozenset(
        [Level(**{key: str(word) for key, word in record["level"].items()})] if "level" in record else []
    )
    return Measure(_number(record["value"]), powers_of(dimension) if dimension else PLAIN, levels, levels)


def place_record(offer: Offer) -> Record:
    def listed(wrench: Wrench) -> list[float]:
        return [float(component) if abs(component) > _NOISE else 0.0 for component in wrench]

    place = offer.build()
    record: Record = {"title": offer.title, "kind": offer.kind, "standard": place.standard}
    record["cases"] = {case: list(map(listed, parts)) for case, parts in place.cases.items()}
    if place.combined is not None:
        record["combined"] = {
            method: [[name, [list(term) for term in terms], listed(wrench)] for name, terms, wrench in rows]
            for method, rows in place.combined.items()
        }
    return record


def read_place(record: Record) -> Offer:
    def wrench(components: list[Any]) -> Wrench:
        if len(components) != len(Wrench._fields):
            raise ValueError(components)
        return Wrench(*map(_number, components))

    def acting(name: Any, terms: Any, components: Any) -> Acting:
        return Acting(str(name), tuple((_case(case), _number(factor)) for case, factor in terms), wrench(components))

    cases = {_case(case): list(map(wrench, parts)) for case, parts in record["cases"].items()}
    place = Place(cases, str(record["standard"]))
    if "combined" in record:
        combined = {method: [acting(*row) for row in rows] for method, rows in record["combined"].items()}
        place = place._replace(combined=combined)
    return Offer(str(record["title"]), _KINDS[record["kind"]], lambda: place)


def _number(raw: Any) -> float:
    if isinstance(raw, bool) or not isinstance(raw, int | float) or not isfinite(raw) or abs(raw) > 1e15:
        raise ValueError(raw)
    return float(raw)


def _case(name: Any) -> str:
    if not _CASE.fullmatch(name):
        raise ValueError(name)
    return str(name)


def agree(first: Any, second: Any) -> bool:
    """Whether two records differ by no more than rounding."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(agree(each, second[key]) for key, each in first.items())
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(agree, first, second))
    if isinstance(first, int | float) and isinstance(second, int | float):
        return isclose(first, second, rel_tol=1e-9, abs_tol=1e-13)
    return bool(first == second)
