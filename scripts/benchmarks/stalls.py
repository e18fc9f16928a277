"""Light work on a real server, while heavy work is abandoned or goes on."""

import json
import time
from collections.abc import Callable, Iterator
from http.client import HTTPConnection
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from heavy_work import Visitor, answer, span_table
from servers import installation

from benchmarks import Figure, median_seconds
from checks.kinds import get_kind

HEAVY = 12
_variants = count(1)


def _member() -> dict[str, Any]:
    inputs = dict(get_kind("member").example) | {"length": f"{96 + next(_variants) / 100} in"}
    return {"check": "member", "inputs": inputs}


def _seconds(send: Callable[[], HTTPConnection], runs: int = 1) -> float:
    def request() -> None:
        status, content = answer(send())
        assert status == 200, content

    return median_seconds(request, runs, warm=False)


def _heavy(visitors: list[Visitor]) -> list[HTTPConnection]:
    """Pages, reports and the API in turn, at the pace of typing."""
    connections = []
    for number in range(HEAVY):
        visitor, file = visitors[number % len(visitors)], span_table(variant=next(_variants))
        match number % 3:
            case 0:
                connections.append(visitor.type(file))
            case 1:
                connections.append(visitor.submit(file, "report.pdf"))
            case _:
                connections.append(visitor.send("/api/run", json.dumps(file)))
        time.sleep(0.1)
    return connections


def _abandon(connections: list[HTTPConnection]) -> None:
    for connection in connections:
        connection.close()


def _figures(site: str) -> Iterator[Figure]:
    me, crowd = Visitor(site, "me"), [Visitor(site, f"other{number}x") for number in range(HEAVY)]

    def light(runs: int) -> float:
        return _seconds(lambda: me.type(_member()), runs)

    def report() -> float:
        return _seconds(lambda: me.submit(_member(), "report.pdf"), 3)

    light(10)
    idle, idle_report = light(40), report()
    yield Figure("A live recompute over HTTP, idle", 1000 * idle, "ms", 25)
    yield Figure("A member's report over HTTP, idle", idle_report, "s")

    for name, visitors in (("one visitor", [me]), (f"{HEAVY} visitors", crowd)):
        _abandon(_heavy(visitors))
        yield Figure(f"{HEAVY} heavy requests of {name} abandoned: recompute over idle", light(9) / idle, "times", 5)

    wanted = _heavy(crowd[:1])
    yield Figure(f"{HEAVY} heavy requests still wanted: recompute over idle", light(9) / idle, "times")
    yield Figure("The same: /health/", 1000 * _seconds(lambda: me.send("/health/"), 9), "ms")
    _abandon(wanted)

    long = me.submit(span_table(variant=next(_variants)), "report.pdf")
    yield Figure("A short report during a long one, over idle", report() / idle_report, "times", 3)
    yield Figure("The long report was still running", len(me.jobs()), "", 1, at_least=True)
    long.close()

    table = span_table(rows=1, variant=next(_variants))
    yield Figure("A span table of 24 cells", _seconds(lambda: me.type(table)), "s")
    yield Figure("The same with a new title", _seconds(lambda: me.type(table | {"title": "Purlins"})), "s")


def measure() -> Iterator[Figure]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder, installation(Path(folder)) as office:
        yield from _figures(office.serve("--no-worker")[0])
