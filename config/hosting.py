"""How the pool's processes are set up for Django."""

import multiprocessing
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

from checks.pool.jobs import Limits
from checks.pool.manager import Pool
from checks.pool.processes import START_METHOD, Host

PRELOAD = "config.preload"


def begin_preloading() -> None:
    """Call it early, so that the imports are done while the server starts."""
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):  # The processes already fill the cores.
        os.environ.setdefault(name, "1")
    if START_METHOD == "forkserver":
        multiprocessing.set_forkserver_preload([PRELOAD])
        import_module("multiprocessing.forkserver").ensure_running()


def _prepare() -> None:
    import_module(PRELOAD)
    from django.db import Error, connection

    from materials.stored import stored_library

    with suppress(Error):  # A request will report it.
        stored_library()
    connection.close()


@contextmanager
def _as_a_request(pin: Callable[[], None]) -> Iterator[None]:
    """Each job begins as a request does. It can be stopped until its first statement that is not a plain read."""
    from django.core.signals import request_started
    from django.db import connection

    def guard(execute: Callable[..., Any], sql: str, *others: Any) -> Any:
        if not sql.lstrip(" (").startswith("SELECT") or connection.in_atomic_block:
            pin()
        return execute(sql, *others)

    request_started.send(sender=None)
    try:
        with connection.execute_wrapper(guard):
            yield
    except BaseException:
        connection.close()
        raise


def new_pool(standing: bool) -> Pool:
    from django.conf import settings

    if START_METHOD == "forkserver":
        multiprocessing.set_forkserver_preload([PRELOAD])
    limits = Limits(settings.CORES, settings.TIME_LIMIT, settings.MEMORY_LIMIT)
    return Pool(Host(_prepare, _as_a_request), limits, standing)
