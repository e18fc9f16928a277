"""The pool: it gives jobs to processes, and holds them to their limits."""

import pickle
import time
from collections.abc import Callable, Generator, Sequence
from functools import partial
from threading import Condition, Thread
from typing import Any, TypeVar

from checks.pool import LimitError
from checks.pool.jobs import Job, Limits, Size, displaced_by, failure, has_room, in_turn, unpacked
from checks.pool.processes import Host, Process

T = TypeVar("T")

TICK_SECONDS = 0.05
GRACE_SECONDS = 1.0  # For a job to stop, before its process is ended.
IDLE_SECONDS = 60
ADVICE = "Split it into smaller ones, or ask the administrator to raise the limit."


class Pool:
    """With `standing`, every process is kept ready. Otherwise they start when needed, and end when idle."""

    def __init__(self, host: Host, limits: Limits, standing: bool = True) -> None:
        self.host, self.limits, self.standing = host, limits, standing
        self._lock = Condition()
        self._processes: list[Process] = []
        self._waiting: list[Job] = []
        self._closed = False
        with self._lock:
            self._assign()
        Thread(target=self._watch, daemon=True).start()

    def submit(self, job: Job) -> Job:
        with self._lock:
            self._waiting.append(job)
            if job.supersedes:
                alike = [other for other in self.jobs_of(job.visitor) if other.supersedes == job.supersedes]
                for older in sorted(alike, key=lambda other: (other.serial, other.arrived))[:-1]:
                    self.cancel(older)
            self._assign()
        return job

    def cancel(self, job: Job) -> None:
        """A job that has begun to store something runs to its end."""
        with self._lock:
            if job.pinned or not job.outcome.cancel():
                return
            if job in self._waiting:
                self._waiting.remove(job)
            self._stop(job)

    def jobs_of(self, visitor: str) -> list[Job]:
        with self._lock:
            jobs = [job for job in self._running + self._waiting if not job.outcome.done()]
        return [job for job in jobs if job.visitor == visitor and not job.parent]

    def run_all(self, calls: Sequence[Callable[[], T]]) -> Generator[T, None, None]:
        jobs = [self.submit(Job(pickle.dumps(call), size=Size.LONG)) for call in calls]
        try:
            while jobs:
                yield unpacked(jobs.pop(0).outcome.result())
        finally:
            for job in reversed(jobs):
                self.cancel(job)

    def report_progress(self, done: int, total: int) -> None:
        """No page waits for the process that owns the pool."""

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for job in self._running + self._waiting:
                job.outcome.cancel()
            for process in self._processes:
                process.kill()
            self._lock.notify()

    @property
    def ready(self) -> int:
        return sum(process.ready for process in self._processes)

    @property
    def _running(self) -> list[Job]:
        return [process.job for process in self._processes if process.job]

    def _stop(self, job: Job) -> None:
        for process in self._processes:
            if process.job is job and not job.stopping:
                job.stopping = time.monotonic()
                process.send("stop")

    def _assign(self) -> None:
        if self._closed:
            return
        while idle := [process for process in self._processes if process.ready and not process.job]:
            running = self._running
            job = next((job for job in in_turn(self._waiting, running) if has_room(job, running, self.limits)), None)
            if not job:
                break
            self._waiting.remove(job)
            min(idle, key=partial(_preference, job)).begin(job)
            self._lock.notify()
        needed = min(self.limits.cores, len(self._running) + len(self._waiting))
        for _ in range((self.limits.places(Size.QUICK) if self.standing else needed) - len(self._processes)):
            self._processes.append(Process(self.host, self._hear))

    def _hear(self, process: Process, message: tuple[Any, ...]) -> None:
        with self._lock:
            match message, process.job:
                case ("ready",), _:
                    process.ready = True
                    if self._closed:
                        process.kill()
                case ("pinned",), Job() as job:
                    job.pinned, job.stopping = True, None
                case ("progress", done, total), Job() as job:
                    job.progress = done, total
                case ("share", batch, calls), Job() as job:
                    for index, call in enumerate(calls):
                        part = process.parts[batch, index] = Job(call, job.visitor, size=Size.LONG, parent=job)
                        part.outcome.add_done_callback(partial(_answer, process, (batch, index)))
                        self._waiting.append(part)
                case ("claim", batch), _:
                    unbegun = (key for key, part in process.parts.items() if key[0] == batch and part in self._waiting)
                    if key := next(unbegun, None):
                        self.cancel(process.parts.pop(key))
                    process.send("claimed", key and key[1])
                case ("withdraw", batch), _:
                    for key in [key for key in process.parts if key[0] == batch]:
                        self.cancel(process.parts.pop(key))
                case ("ended", outcome), _:
                    self._end(process, outcome)
                case ("died",), _:
                    self._bury(process)
            self._assign()

    def _end(self, process: Process, outcome: bytes | None) -> None:
        """With no outcome, the job waits to start again."""
        job, process.job, process.idle_since = process.job, None, time.monotonic()
        while process.parts:
            self.cancel(process.parts.popitem()[1])
        if not job or job.outcome.done():
            return
        if outcome is None:
            job.started = job.stopping = job.progress = None
            self._waiting.append(job)
            if job.parent:  # Its parent may be waiting for it, and can now take it back.
                for other in self._processes:
                    if other.job is job.parent:
                        other.send("returned")
            return
        job.outcome.set_result(outcome)
        if job.size > Size.QUICK:
            process.last_heavy = time.monotonic(), job.visitor
            if process.megabytes > self.limits.megabytes / 2:  # What it holds would count against the next job.
                self._retire(process)

    def _retire(self, process: Process) -> None:
        if process in self._processes:
            self._processes.remove(process)
        process.kill()

    def _bury(self, process: Process) -> None:
        if process not in self._processes:
            return
        self._retire(process)
        died = failure(LimitError("The calculation stopped unexpectedly. The server may have run out of memory."))
        self._end(process, None if process.job and process.job.stopping else died)
        if not process.ready and not self.ready:
            while self._waiting:
                unstarted = LimitError("The server cannot start a process for calculations. Its log has the cause.")
                self._waiting.pop().outcome.set_result(failure(unstarted))

    def _watch(self) -> None:
        while not self._closed:
            time.sleep(TICK_SECONDS)
            with self._lock:
                for process in list(self._processes):
                    if process.job:
                        self._inspect(process, process.job)
                    elif process.ready and not self.standing and time.monotonic() - process.idle_since > IDLE_SECONDS:
                        self._retire(process)
                self._share_fairly()
                self._assign()
                if not self._running:
                    self._lock.wait(IDLE_SECONDS)

    def _inspect(self, process: Process, job: Job) -> None:
        now, seconds = time.monotonic(), job.most_seconds or self.limits.seconds
        overdue = bool(job.stopping and now - job.stopping > GRACE_SECONDS)
        limit = f"{seconds:g} second{'s' * (seconds != 1)}" if now - (job.started or now) > seconds else ""
        limit = f"{self.limits.megabytes:,g} MB of memory" if process.megabytes > self.limits.megabytes else limit
        if limit or overdue:
            self._retire(process)
            error = LimitError(f"The calculation was stopped at this server's limit of {limit}. {ADVICE}")
            self._end(process, failure(error) if limit else None)
        elif (size := self.limits.size_after(process.seconds_used)) > job.size:
            job.size = size
            if not (job.pinned or job.stopping or has_room(job, self._running, self.limits)):
                self._stop(displaced_by(job, self._running, self.limits) or job)

    def _share_fairly(self) -> None:
        running = self._running
        if any(job.stopping for job in running):
            return
        for job in in_turn(self._waiting, running):
            if not has_room(job, running, self.limits) and (other := displaced_by(job, running, self.limits)):
                self._stop(other)
                return


def _preference(job: Job, process: Process) -> float:
    """A process remembers its results, so it is kept for the visitor whose heavy work it last did."""
    when, visitor = process.last_heavy
    return -when if visitor == job.visitor else when


def _answer(process: Process, key: tuple[int, int], outcome: Any) -> None:
    if not outcome.cancelled():
        process.send("answer", key, outcome.result())
