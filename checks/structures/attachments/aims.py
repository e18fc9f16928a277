"""Lets a caller that checks many similar designs skip the search for each load's worst direction."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

T = TypeVar("T")


@dataclass
class Aims:
    """The directions that were last found to be worst.

    A design that fails in those directions fails. One that passes in them has not been checked, and must be run again.
    """

    known: dict[tuple[str, int], Any] = field(default_factory=dict)
    asked: Counter[str] = field(default_factory=Counter)  # Piece after piece asks under the same load's name.
    reuse: bool = False
    reused: bool = False  # Whether the last run took a direction from here.


_aims: ContextVar[Aims | None] = ContextVar("aims", default=None)


@contextmanager
def aiming(aims: Aims, reuse: bool) -> Iterator[None]:
    """Within this, the worst directions are recorded; and with `reuse`, those already recorded are taken."""
    aims.reuse, aims.reused, aims.asked = reuse, False, Counter()
    token = _aims.set(aims)
    try:
        yield
    finally:
        _aims.reset(token)


def aim(load: str, find: Callable[[], T]) -> T:
    """Outside `aiming`, this is `find()`."""
    aims = _aims.get()
    if aims is None:
        return find()
    aims.asked[load] += 1
    key = load, aims.asked[load]
    if aims.reuse and key in aims.known:
        aims.reused = True
    else:
        aims.known[key] = find()
    return cast(T, aims.known[key])
