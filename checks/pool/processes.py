"""One of the pool's processes, as the pool sees it."""

import logging
import multiprocessing
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import Any, NamedTuple

import psutil  # type: ignore[import-untyped]

from checks.pool import inside
from checks.pool.jobs import Job

logger = logging.getLogger(__name__)

# On Linux, processes are copied from one that has done the imports. Windows cannot do that, nor macOS safely.
START_METHOD = "forkserver" if sys.platform == "linux" else "spawn"


class Host(NamedTuple):
    """How a process is set up. See `inside.main`."""

    prepare: Callable[[], object]
    surround: inside.Surround
    start_method: str = START_METHOD


class Process:
    """Its messages go to `hear`, and the last is always `died`."""

    def __init__(self, host: Host, hear: Callable[["Process", tuple[Any, ...]], None]) -> None:
        self.ready = False
        self.job: Job | None = None
        self.parts: dict[tuple[int, int], Job] = {}  # What its job has shared out.
        self.idle_since = time.monotonic()
        self.last_heavy = (0.0, "")  # When it last finished more than quick work, and for which visitor.
        self._used_before = 0.0
        self._system: psutil.Process | None = None
        self._outbox: SimpleQueue[tuple[Any, ...] | None] = SimpleQueue()
        Thread(target=self._live, args=(host, hear), daemon=True).start()

    def _live(self, host: Host, hear: Callable[["Process", tuple[Any, ...]], None]) -> None:
        context: Any = multiprocessing.get_context(host.start_method)
        try:
            pipe, far_end = context.Pipe()
            process = context.Process(target=inside.main, args=(far_end, host.prepare, host.surround), daemon=True)
            with far_end:
                process.start()
            self._system = psutil.Process(process.pid)
            Thread(target=self._send_all, args=[pipe], daemon=True).start()
            with suppress(EOFError, OSError):
                while True:
                    hear(self, pipe.recv())
        except Exception:
            logger.exception("A process for calculations failed")
        self.kill()
        self._outbox.put(None)
        if not self.ready:
            time.sleep(1)  # The next may well fail too.
        hear(self, ("died",))

    def _send_all(self, pipe: Any) -> None:
        with pipe, suppress(OSError):
            while message := self._outbox.get():
                pipe.send(message)

    def send(self, *message: Any) -> None:
        self._outbox.put(message)

    def begin(self, job: Job) -> None:
        self.job, job.started, self._used_before = job, time.monotonic(), self._processor_seconds()
        self.send("run", job.call)

    def _processor_seconds(self) -> float:
        with suppress(psutil.Error):
            return float(sum(self._system.cpu_times()[:2])) if self._system else 0.0
        return 0.0

    @property
    def seconds_used(self) -> float:
        return self._processor_seconds() - self._used_before

    @property
    def megabytes(self) -> float:
        with suppress(psutil.Error):
            return float(self._system.memory_info().rss / 1e6) if self._system else 0.0
        return 0.0

    def kill(self) -> None:
        with suppress(psutil.Error):
            if self._system:
                self._system.kill()
