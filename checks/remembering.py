"""Recent results, so that changing a title, saving or printing does not calculate again."""

import json
from collections import OrderedDict
from collections.abc import Iterable
from dataclasses import replace
from threading import Lock
from typing import Any, NamedTuple

from checks.calculation import calculate, read_settings
from checks.links.resolver import Sources
from checks.sheet import Result
from materials.errors import InputError
from materials.library.records import Library

MOST_RESULTS = 32


class _Remembered(NamedTuple):
    result: Result
    library: Library
    sources: dict[str, Result | None]


class _Watched:
    """Sources that note what was asked of them."""

    def __init__(self, sources: Sources) -> None:
        self.sources, self.values = sources, sources.values
        self.asked: dict[str, Result | None] = {}

    @property
    def marks(self) -> Iterable[str]:
        return self.sources.marks

    def result(self, mark: str) -> Result | None:
        self.asked[mark] = self.sources.result(mark)
        return self.asked[mark]


_results: OrderedDict[tuple[str, bool], _Remembered] = OrderedDict()
_lock = Lock()


def _still_holds(known: _Remembered, library: Library, sources: Sources | None) -> bool:
    try:
        same = not sources or all(sources.result(mark) is result for mark, result in known.sources.items())
    except InputError:
        return False
    return same and known.library is library


def calculate_once(calculation: Any, library: Library, *, trace: bool = True, sources: Sources | None = None) -> Result:
    """As `calculate`. A result is used again only for the same inputs, library, shared values and linked results."""
    try:
        title = read_settings(calculation).title
    except InputError:
        return calculate(calculation, library, trace=trace, sources=sources)
    untitled = {name: value for name, value in calculation.items() if name != "title"}
    key = json.dumps([untitled, dict(sources.values) if sources else None], default=repr)
    for traced in {trace, True}:
        if (known := _results.get((key, traced))) and _still_holds(known, library, sources):
            return replace(known.result, title=title)
    watched = _Watched(sources) if sources else None
    result = calculate(calculation, library, trace=trace, sources=watched)
    if not result.errors:
        with _lock:
            _results[key, trace] = _Remembered(result, library, watched.asked if watched else {})
            while len(_results) > MOST_RESULTS:
                _results.popitem(last=False)
    return result
