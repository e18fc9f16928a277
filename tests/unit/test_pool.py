"""The pool, with its processes started as Windows and macOS start them."""

import os
import pickle
import time
from functools import partial

import psutil
import pytest

from checks import pool as calls
from checks.pool import LimitError
from checks.pool.jobs import Job, Limits, Size, in_turn, unpacked
from checks.pool.manager import Pool
from checks.pool.processes import Host
from materials.errors import InputError
from tests import pool_jobs as work

HOST = Host(work.prepare, work.surround, "spawn")
LIMITS = Limits(cores=2, seconds=600, megabytes=150, quick_seconds=0.03, short_seconds=0.08)


def until(condition):
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.01)


@pytest.fixture(scope="module")
def started():
    pool = Pool(HOST, LIMITS)
    yield pool
    pool.close()


@pytest.fixture
def pool(started):
    until(lambda: started.ready == 6 and not started._running)
    yield started
    for job in started._waiting + started._running:
        started.cancel(job)


def submit(pool, function, *args, **options):
    return pool.submit(Job(pickle.dumps(partial(function, *args)), **options))


def result(job):
    return unpacked(job.outcome.result(60))


def running_long(jobs):
    return [job for job in jobs if job.size is Size.LONG and job.started and not job.stopping]


def test_with_no_pool_the_work_runs_in_the_caller():
    assert calls.run(os.getpid) == os.getpid()
    assert list(calls.run_all(abs, [-1, 2, -3])) == [1, 2, 3]


def test_a_call_returns_its_value_or_raises_its_error_from_another_process(monkeypatch):
    on_demand = Pool(HOST, LIMITS, standing=False)
    monkeypatch.setattr(calls, "_runner", on_demand)
    assert calls.run(os.getpid) != os.getpid()
    assert list(calls.run_all(abs, [-1, 2, -3])) == [1, 2, 3]
    with pytest.raises(InputError) as caught:
        calls.run(work.refuse)
    assert caught.value.errors == {"span": "Too long."}
    on_demand.close()


def test_a_canceled_job_stops_and_its_process_lives_on(pool, tmp_path):
    before = list(pool._processes)
    job = submit(pool, work.spin, tmp_path / "gate")
    until(lambda: job.progress == (1, 4))
    pool.cancel(job)
    until(lambda: not pool._running)
    assert job.outcome.cancelled()
    assert pool._processes == before


def test_a_job_that_cannot_be_stopped_loses_its_process(pool):
    job = submit(pool, work.stall)
    (pid,) = [process._system.pid for process in pool._processes if process.job is job]
    time.sleep(0.1)
    pool.cancel(job)
    until(lambda: not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE)


def test_a_job_that_has_begun_to_store_is_never_canceled(pool, tmp_path):
    job = submit(pool, work.spin, tmp_path / "gate", True)
    until(lambda: job.pinned)
    pool.cancel(job)
    (tmp_path / "gate").touch()
    assert result(job)


def test_a_newer_job_supersedes_only_its_own_visitors(pool, tmp_path):
    old, other, new = (submit(pool, work.spin, tmp_path / "gate", visitor=who, supersedes="page") for who in "ABA")
    (tmp_path / "gate").touch()
    assert old.outcome.cancelled()
    assert result(other) and result(new)  # noqa: PT018


def test_a_job_that_arrives_after_its_successor_gives_way(pool, tmp_path):
    new, old = (submit(pool, work.spin, tmp_path / "gate", supersedes="page", serial=serial) for serial in (2, 1))
    assert (old.outcome.cancelled(), new.outcome.cancelled()) == (True, False)


def test_one_visitor_never_takes_every_process(pool):
    heap = [submit(pool, time.sleep, 0.5, visitor="A") for _ in range(6)]
    assert submit(pool, abs, -1, visitor="B").started
    assert sum(job.started is None for job in heap) == 1


def test_long_jobs_leave_room_for_quick_ones_and_are_shared_between_visitors(pool, tmp_path):
    heavy = [submit(pool, work.spin, tmp_path / "gate", visitor="A") for _ in range(7)]
    until(lambda: all(job.size is Size.LONG for job in heavy) and len(pool._running) == len(running_long(heavy)) == 2)
    assert [result(submit(pool, abs, -1, visitor=who)) for who in "AB"] == [1, 1]
    late = submit(pool, work.spin, tmp_path / "gate", visitor="B")
    until(lambda: running_long([late]) and len(running_long(heavy)) == 1)
    (tmp_path / "gate").touch()
    assert all(map(result, [*heavy, late]))  # Those that were put back have run again.


def test_whose_turn_it_is():
    long_1, long_2, old, new, other = (
        Job(b"", visitor, size=size, arrived=arrived)
        for arrived, (visitor, size) in enumerate(zip("AAAAB", [Size.LONG] * 2 + [Size.QUICK] * 3, strict=True))
    )
    assert in_turn([long_1, long_2, old, new, other], [Job(b"", "A")]) == [other, new, old, long_1, long_2]


@pytest.mark.parametrize(
    ("function", "args", "seconds", "message"),
    [
        (work.stall, (), 0.1, "limit of 0.1 seconds"),
        (work.hoard, (), None, "limit of 150 MB of memory"),
        (os._exit, (1,), None, "stopped unexpectedly"),
    ],
)
def test_a_job_past_a_limit_says_which_and_the_pool_goes_on(pool, function, args, seconds, message):
    with pytest.raises(LimitError, match=message):
        result(submit(pool, function, *args, most_seconds=seconds))
    assert result(submit(pool, abs, -1)) == 1


def test_a_job_shares_its_parts_between_processes(pool, tmp_path):
    assert result(submit(pool, work.share, tmp_path)) == [0, 1, 4, 9, 16, 25]


def test_jobs_that_all_wait_for_their_parts_cannot_block_the_pool(pool):
    jobs = [submit(pool, work.share_sums, 30, visitor=str(n)) for n in range(8)]
    assert all(result(job) == [n * (n - 1) // 2 for n in range(30)] for job in jobs)


def test_parts_that_are_no_longer_wanted_are_canceled(pool, tmp_path):
    job = submit(pool, work.first_of_many, [tmp_path / str(n) for n in range(5)])
    until(lambda: len(pool._running) > 1)
    pool.cancel(job)
    until(lambda: not pool._running and not pool._waiting)
