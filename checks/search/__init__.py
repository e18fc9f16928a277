"""Searches the stock values of a calculation's inputs for those that pass. It works for every kind.

Passing is not assumed to be monotonic: every set of inputs that is offered has been run, whole. Answers are JSON.
"""

from collections.abc import Collection
from pathlib import Path
from typing import Any

from checks.pool import report_progress
from checks.search import answers, roles
from checks.search.forward import way_forward
from checks.search.stock import Value
from checks.search.trials import Bench, Move, OutOfTimeError, Trial
from materials.errors import InputError, listed, quoted
from materials.library.records import Library

MOST_OFFERS = 50


def searchable(calculation: Any, library: Library, folder: Path | None = None) -> list[dict[str, Any]]:
    """The inputs that a search can vary, and those that it must leave, with the reason."""
    return [answers.describe(variable) for variable in Bench(calculation, library, folder=folder).typed()]


def least(
    calculation: Any,
    library: Library,
    name: str,
    *,
    families: Collection[str] = (),
    keep: Collection[str] = (),
    most: int = 5,
    folder: Path | None = None,
) -> dict[str, Any]:
    """The least values of one input that pass; or the greatest, of a spacing or a span. None is skipped on the way."""
    bench = Bench(calculation, library, [each for each in keep if each != name], folder)
    variable = bench.variable(name, "input")
    if variable.held:
        raise InputError(variable.held, "input")
    if not 0 < most <= MOST_OFFERS:
        raise InputError(f"Ask for 1 to {MOST_OFFERS} values, not {most}.", "most")
    _check_families(families, library, variable.role is roles.SECTION)
    groups, passing, tried, complete = variable.best_first(families), list[Trial](), list[Value](), True
    try:
        for value in (value for group in groups for value in group):
            report_progress(len(tried), sum(map(len, groups)))
            trial = bench.attempt(bench.start, Move(name, value))
            tried.append(value)
            passing += [trial] if trial and trial.passes else []
            if len(passing) == most:
                break
    except OutOfTimeError:
        complete = False
    return answers.describe(variable) | {
        "passing": [answers.offer(bench, bench.start, trial) for trial in passing],
        "tried": [value.raw for value in tried],
        "complete": complete,
    }


def _check_families(families: Collection[str], library: Library, is_section: bool) -> None:
    known = dict.fromkeys(row.family for row in library.sections)
    for family in families:
        if not is_section:
            raise InputError("Families apply only to a search for a section.", "families")
        if family not in known:
            raise InputError(f"{quoted(family)} is not a family of sections. Choose {listed(known)}.", "families")


def ways_to_pass(
    calculation: Any, library: Library, *, keep: Collection[str] = (), folder: Path | None = None
) -> dict[str, Any]:
    """What falls short, the single changes that cure some of it, and the steps that lead to a pass."""
    bench = Bench(calculation, library, keep, folder)
    cures, steps, complete = way_forward(bench)
    last = steps[-1] if steps else bench.start
    return {
        "status": bench.start.result.status.value,
        "shortfalls": answers.shortfalls(bench.start, bench.start.shortfalls),
        "cures": [answers.offer(bench, bench.start, trial) for trial in cures],
        "steps": [answers.offer(bench, *pair) for pair in zip([bench.start, *steps], steps, strict=False)],
        "passes": last.passes,
        "remaining": answers.shortfalls(last, last.shortfalls),
        "complete": complete,
    }
