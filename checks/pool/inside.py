"""What runs in each of the pool's processes."""

import _thread
import gc
import os
import pickle
import signal
import time
from collections.abc import Callable, Generator, Sequence
from contextlib import AbstractContextManager, suppress
from itertools import count
from queue import SimpleQueue
from threading import Thread
from traceback import walk_stack
from types import FrameType
from typing import Any, TypeVar

from checks import pool
from checks.pool.jobs import outcome_of, unpacked

T = TypeVar("T")
Surround = Callable[[Callable[[], None]], AbstractContextManager[object]]

# Code that keeps nothing half made from one job to the next. Anywhere else, a job is stopped by ending its process.
_STOPPABLE = ("checks.", "materials.", "weasyprint.layout")


class Stopped(BaseException):
    """Not an `Exception`, so that no handler of errors takes it for one."""


class _Process:
    def __init__(self, pipe: Any) -> None:
        self.pipe = pipe
        self.inbox: SimpleQueue[tuple[Any, ...]] = SimpleQueue()
        self.batches = count()
        self.answers: dict[tuple[int, int], bytes] = {}
        self.must_stop = self.may_interrupt = self.pinned = False
        self.reported = 0.0

    def listen(self) -> None:
        """Even a server that is killed leaves no process behind."""
        with suppress(EOFError, OSError):
            while True:
                if self.must_stop and self.may_interrupt and not self.pinned and not self.pipe.poll(0):
                    _thread.interrupt_main()
                    time.sleep(0.001)
                    continue
                message = self.pipe.recv()
                if message[0] in ("run", "stop"):
                    self.must_stop = message[0] == "stop"
                if message[0] == "run":
                    self.may_interrupt, self.pinned = True, False
                self.inbox.put(message)
        os._exit(0)

    def _stop_if_asked(self) -> None:
        if self.must_stop and self.may_interrupt and not self.pinned:
            self.may_interrupt = False
            raise Stopped

    def interrupted(self, _: int, frame: FrameType | None) -> None:
        modules = [each.f_globals.get("__name__", "") for each, _ in walk_stack(frame)]
        importing = any(name.startswith("importlib.") for name in modules)
        if modules[0].startswith(_STOPPABLE) and not modules[0].startswith("checks.pool") and not importing:
            self._stop_if_asked()

    def pin(self) -> None:
        if not self.pinned:
            self._stop_if_asked()
            self.pinned = True
            self.pipe.send(("pinned",))

    def report_progress(self, done: int, total: int) -> None:
        self._stop_if_asked()
        if time.monotonic() - self.reported > 0.2:
            self.reported = time.monotonic()
            self.pipe.send(("progress", done, total))

    def _receive(self) -> tuple[Any, ...]:
        message = self.inbox.get()
        self._stop_if_asked()
        if message[0] == "answer":
            self.answers[message[1]] = message[2]
        return message

    def _claim(self, batch: int) -> int | None:
        """Takes back the first call that no other process has begun."""
        self.pipe.send(("claim", batch))
        while (message := self._receive())[0] != "claimed":
            pass
        index: int | None = message[1]
        return index

    def run_all(self, calls: Sequence[Callable[[], T]]) -> Generator[T, None, None]:
        """Idle processes help. This one works too, so jobs that wait for their parts can never fill the pool."""
        if len(calls) < 2:
            yield from (call() for call in calls)
            return
        batch, packed = next(self.batches), [pickle.dumps(call) for call in calls]
        self.pipe.send(("share", batch, packed))
        try:
            for wanted in range(len(calls)):
                while (batch, wanted) not in self.answers:
                    if (index := self._claim(batch)) is not None:
                        self.answers[batch, index] = outcome_of(packed[index])
                    elif (batch, wanted) not in self.answers:
                        self._receive()
                self.report_progress(wanted + 1, len(calls))
                yield unpacked(self.answers.pop((batch, wanted)))
        finally:
            self.pipe.send(("withdraw", batch))

    def work(self, surround: Surround) -> None:
        while True:
            if (message := self.inbox.get())[0] != "run":
                continue
            outcome = None
            with suppress(Stopped), surround(self.pin):
                outcome = outcome_of(message[1])
            self.may_interrupt = False
            self.answers.clear()
            gc.enable()  # A job may have been stopped while it had paused the collector.
            self.pipe.send(("ended", outcome))


def main(pipe: Any, prepare: Callable[[], object], surround: Surround) -> None:
    """`surround` encloses each job. It is given a function to call before the job first stores anything."""
    process = _Process(pipe)
    signal.signal(signal.SIGINT, process.interrupted)  # Ctrl+C does nothing here: the process ends with its server.
    Thread(target=process.listen, daemon=True).start()
    prepare()
    pool.use(process)
    pipe.send(("ready",))
    process.work(surround)
