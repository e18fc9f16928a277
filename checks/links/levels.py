"""The level of each linked load: none is factored twice, and none meets a strength of the other method."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from checks.analysis.combinations import CASES, STANDARDS
from checks.links.resolver import Links, Use
from checks.sheet import Prose
from checks.sheet.offers import Level, Place
from materials.errors import InputError, quoted
from materials.units import FORCE, MOMENT, Quantity


class Taker(NamedTuple):
    """How a calculation treats the loads that it is given."""

    method: str
    combines: bool  # It takes unfactored loads. Otherwise they come already combined.
    standard: str = ""  # Its combinations: an edition of ASCE 7, `own` or `as_entered`.


def family(case: str) -> str:
    """W1 and W2 are both wind."""
    return case.rstrip("0123456789")


def _case_beside(path: str, inputs: Any) -> str:
    """The load case of the row that holds this input, if it has one."""
    for key in path.split(".")[:-1]:
        if isinstance(inputs, list):
            inputs = inputs[int(key) - 1] if key.isdigit() and int(key) <= len(inputs) else None
        elif isinstance(inputs, dict) and not key.isdigit():  # A lone row needs no list.
            inputs = inputs.get(key)
    return str(inputs.get("case") or "").strip().capitalize() if isinstance(inputs, dict) else ""


def levels_offered(
    values: Mapping[str, Quantity],
    readings: Mapping[str, Quantity],
    declared: Mapping[str, Level],
    raw: Any,
    links: Links,
    taker: Taker,
) -> dict[str, Level]:
    """Of each value and input that is a load. `declared` holds what the kind itself said."""
    if declared and not any(level.method for level in declared.values()):
        alike = next(iter(declared.values()))
        alike = alike._replace(case=family(alike.case))
        loads = (name for name, each in {**values, **readings}.items() if each.dimension.force)
        return dict.fromkeys(loads, alike) | dict(declared)
    combined = Level(taker.method)
    levels = {name: combined for name, each in values.items() if each.dimension in (FORCE, MOMENT)}
    linked = {use.path: use.measure.levels for use in links.uses if use.measure.levels}
    for path, each in readings.items():
        case = _case_beside(path, raw)
        if not each.dimension.force:
            continue
        if taker.combines and case:
            levels[path] = Level("", case, taker.standard if taker.standard in STANDARDS else "")
        elif not taker.combines and (case or path in linked or each.dimension in (FORCE, MOMENT)):
            levels[path] = combined
        elif path in linked:
            levels[path] = min(linked[path])
        else:
            levels.pop(path, None)
    return levels | dict(declared)


def check_levels(links: Links, raw: Any, taker: Taker) -> None:
    """A mismatch that could be unsafe is an error at its field. One that is only wasteful is a note."""
    errors: dict[str, str] = {}
    for use in links.uses:
        try:
            for level in sorted(use.measure.levels) if use.measure.powers[0] else ():
                if taker.combines:
                    _check_unfactored(use, level, _case_beside(use.path, raw), taker)
                elif note := _check_combined(use, level, taker.method):
                    links.notes.append(Prose("{note}", note=note))
        except InputError as error:
            errors |= error.under(use.path)
    if errors:
        raise InputError(errors)


def _check_unfactored(use: Use, level: Level, case: str, taker: Taker) -> None:
    typed = quoted(use.expression)
    if level.method:
        raise InputError(
            f"{typed} is already combined by {level.method.upper()}, and would be factored again here. Link to an "
            "unfactored load, or carry the support with a load of the type Reaction."
        )
    if case and level.case and family(case) != family(level.case):
        meaning = CASES.get(family(level.case), level.case).partition(",")[0]
        raise InputError(f"{typed} is a {meaning} load, and case {case} has other factors. Choose case {level.case}.")
    if family(level.case) == "S" and taker.standard in STANDARDS and level.standard not in ("", taker.standard):
        raise InputError(f"{typed} is {_other_snow(level.standard, taker.standard)}")


def _other_snow(theirs: str, mine: str) -> str:
    return (
        f"a snow load of {STANDARDS.get(theirs, theirs)}, and this calculation combines by {STANDARDS[mine]}. The two "
        "editions give snow at different levels, so use one edition for both."
    )


def _check_combined(use: Use, level: Level, method: str) -> str:
    typed = quoted(use.expression)
    if level.method == "asd" and method == "lrfd":
        raise InputError(
            f"{typed} is an ASD value, which is too small for this LRFD check. Set its source to LRFD, or take the "
            "forces from its support."
        )
    if level.method:
        return "" if level.method == method else f"{typed} is an LRFD value, which overstates the load in ASD."
    if level not in use.measure.bare:
        return f"{typed} holds an unfactored load. Its factor for {method.upper()} is the engineer's own."
    at_strength_level = family(level.case) in ("W", "E") or (family(level.case), level.standard) == ("S", "asce7-22")
    if method == "lrfd" and not at_strength_level:
        raise InputError(f"{typed} is an unfactored load, and this LRFD check applies no factor. Multiply it by one.")
    return f"{typed} is taken with a load factor of 1, and is not combined with other loads."


def check_combinations_agree(mark: str, place: Place, standard: str) -> None:
    """For load cases that are carried from `mark` into a calculation that combines them by `standard`."""
    if place.standard == standard:
        return
    if place.standard in STANDARDS and standard in STANDARDS:
        if any(any(part) for case, parts in place.cases.items() if case[0] == "S" for part in parts):
            raise InputError(f"{mark} carries {_other_snow(place.standard, standard)}", "from")
    elif standard == "as_entered":
        raise InputError(
            f"{mark}'s reactions come unfactored, case by case, and this calculation takes its loads as entered. "
            f"Choose the combinations that {mark} has.",
            "from",
        )
    elif place.standard not in STANDARDS:
        how = "has factors of its own" if place.standard == "own" else "takes its loads as entered"
        raise InputError(
            f"{mark} {how}, so its loads may be at another level than these combinations assume. Choose the same "
            "combinations in both.",
            "from",
        )
