"""A piece of work, and the rules for whose turn it is.

Nobody knows beforehand how long a job will take. Each starts as quick, and grows as it uses processor time. Larger
jobs may fill only some of the processes, so a job that outgrows the room is put back to wait, and starts again later.
"""

import pickle
import time
import traceback
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple


class Size(IntEnum):
    QUICK = 0
    SHORT = 1
    LONG = 2


class Limits(NamedTuple):
    cores: int
    seconds: float
    megabytes: float
    quick_seconds: float = 0.3  # Of processor time.
    short_seconds: float = 3.0

    def places(self, size: Size) -> int:
        """For jobs of this size or larger."""
        return self.cores + (4, 2, 0)[size]

    def size_after(self, seconds: float) -> Size:
        return Size((seconds > self.quick_seconds) + (seconds > self.short_seconds))


@dataclass(eq=False)
class Job:
    call: bytes
    visitor: str = ""
    label: str = ""
    supersedes: str = ""  # A visitor's next job with the same key cancels this one.
    serial: int = 0  # Their order, which need not be that in which they arrive.
    size: Size = Size.QUICK
    most_seconds: float | None = None  # In place of the pool's limit.
    parent: "Job | None" = None  # The job that shared this one out.
    outcome: Future[bytes] = field(default_factory=Future)
    arrived: float = field(default_factory=time.monotonic)
    started: float | None = None
    stopping: float | None = None  # When its process was asked to stop it.
    pinned: bool = False  # It has begun to store something, so it is neither stopped nor run again.
    progress: tuple[int, int] | None = None


def _rivals(job: Job, size: Size, running: Sequence[Job]) -> list[Job]:
    return [other for other in running if other is not job and other.size >= size and not other.stopping]


def has_room(job: Job, running: Sequence[Job], limits: Limits) -> bool:
    """No visitor takes every process, so another's quick job finds one free."""
    if sum(other.visitor == job.visitor for other in running if other is not job) >= limits.places(Size.QUICK) - 1:
        return False
    return all(len(_rivals(job, size, running)) < limits.places(size) for size in Size if 0 < size <= job.size)


def displaced_by(job: Job, running: Sequence[Job], limits: Limits) -> Job | None:
    """The job that gives way: the newest of a visitor who has at least two places more than this job's visitor."""
    rivals = _rivals(job, job.size, running)
    held = Counter(other.visitor for other in rivals)
    excess = [other for other in rivals if held[other.visitor] >= held[job.visitor] + 2 and not other.pinned]
    newest = max(excess, key=lambda other: (held[other.visitor], -other.size, other.started), default=None)
    return newest if newest and has_room(job, [other for other in running if other is not newest], limits) else None


def in_turn(waiting: Sequence[Job], running: Sequence[Job]) -> list[Job]:
    """Smaller jobs first, and then the visitors who have least running.

    Until a visitor's jobs have proved long, the newest goes first, so that a light one passes a heap of heavy ones.
    """
    held = Counter(job.visitor for job in running)
    since = {(job.visitor, job.size): job.arrived for job in sorted(waiting, key=lambda job: -job.arrived)}

    def turn(job: Job) -> tuple[float, ...]:
        own_order = job.arrived if job.size is Size.LONG else -job.arrived
        return job.size, held[job.visitor], since[job.visitor, job.size], own_order

    return sorted(waiting, key=turn)


def outcome_of(call: bytes) -> bytes:
    """Runs a pickled call, and pickles what it returns or raises."""
    try:
        function: Callable[[], Any] = pickle.loads(call)
        return pickle.dumps((function(), None))
    except Exception as error:
        error.add_note(f"In the pool's process:\n{traceback.format_exc()}")
        return failure(error)


def failure(error: Exception) -> bytes:
    try:
        pickle.loads(packed := pickle.dumps((None, error)))
    except Exception:
        return pickle.dumps((None, RuntimeError("".join(traceback.format_exception_only(error)))))
    return packed


def unpacked(outcome: bytes) -> Any:
    value, error = pickle.loads(outcome)
    if error:
        raise error
    return value
