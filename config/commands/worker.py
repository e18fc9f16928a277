"""Run background tasks, such as building packages. `alucheck serve` starts one worker itself."""

import signal
from argparse import ArgumentParser, Namespace

from config import start_django


def add_arguments(parser: ArgumentParser) -> None:
    pass


def work() -> None:
    # Ctrl+C must not reach a task as an exception, which would fail it for good. An interrupted one is run again.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    start_django()
    from multiprocessing import current_process

    from checks import pool
    from config.hosting import new_pool
    from config.worker import ResumingWorker

    current_process().daemon = False  # A daemon may start no processes. These end when this one does.
    pool.use(new_pool(standing=False))
    ResumingWorker().work()


def execute(options: Namespace) -> int:
    print("The worker is running. Ctrl+C stops it.", flush=True)
    work()
    return 0
