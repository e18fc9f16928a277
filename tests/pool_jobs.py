"""Work for the pool's tests. It is a module of its own, since a process must be able to import it."""

import os
import time
from contextlib import contextmanager
from pathlib import Path

from checks.pool import report_progress, run_all
from materials.errors import InputError

_pins = []


def prepare():
    pass


@contextmanager
def surround(pin):
    _pins.append(pin)
    yield


def spin(gate, store=False):
    """Uses the processor until the file `gate` exists."""
    if store:
        _pins[-1]()
    while not Path(gate).exists():
        report_progress(1, 4)
    return os.getpid()


def stall():
    """Like a long call into a library, it cannot be stopped from within."""
    time.sleep(600)


def hoard():
    held = b"x" * 200_000_000
    time.sleep(600)
    return held


def refuse():
    raise InputError("Too long.", "span")


def meet(place):
    """Returns only when two processes are in it at once."""
    folder, number = place
    Path(folder, str(os.getpid())).touch()
    while len(list(Path(folder).iterdir())) < 2:
        time.sleep(0.01)
    return number * number


def share(folder):
    return list(run_all(meet, [(folder, number) for number in range(6)]))


def share_sums(count):
    return list(run_all(sum, [range(n) for n in range(count)]))


def first_of_many(gates):
    return next(run_all(spin, gates))
