"""Runs work in other processes, where it can be stopped, limited and shared between the cores.

Functions are given by name, so they are defined at the top of a module. Their arguments and results are pickled. A
`Result` cannot be, so pass a calculation file and return JSON, HTML or bytes. Where no pool has been started, as on
the command line, the work runs in the caller.
"""

from collections.abc import Callable, Generator, Iterable, Sequence
from functools import partial
from typing import ParamSpec, Protocol, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
Item = TypeVar("Item")


class LimitError(Exception):
    """The work passed its limit of time or memory, or its process died. The message is written for the user."""


class Runner(Protocol):
    def run_all(self, calls: Sequence[Callable[[], T]]) -> Generator[T, None, None]: ...

    def report_progress(self, done: int, total: int) -> None: ...


_runner: Runner | None = None


def use(runner: Runner | None) -> None:
    global _runner
    _runner = runner


def run(function: Callable[P, T], /, *args: P.args, **options: P.kwargs) -> T:
    """Returns what the function returns, and raises what it raises."""
    call = partial(function, *args, **options)
    (answer,) = _runner.run_all([call]) if _runner else [call()]
    return answer


def run_all(function: Callable[[Item], T], items: Iterable[Item]) -> Generator[T, None, None]:
    """Works on several items at once, and yields the results in order. Leaving the loop early cancels the rest."""
    calls = [partial(function, item) for item in items]
    return _runner.run_all(calls) if _runner else (call() for call in calls)


def report_progress(done: int, total: int) -> None:
    """For the page that waits for this work. It is cheap enough for any loop."""
    if _runner:
        _runner.report_progress(done, total)
