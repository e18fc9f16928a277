"""A package of 200 sheets: its first build on one core and on two, its memory, and its rebuild after one edit.

It runs in a process of its own, as a worker does, so that the peak memory is the package's alone.
"""

import re
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from time import perf_counter

from benchmarks import Figure
from config import start_django

SHEETS = 200


def _builds() -> list[Figure]:
    start_django()
    from django.conf import settings
    from django.contrib.auth.models import User

    from checks import pool
    from checks.calculation import NEW_DETAIL, calculate
    from checks.kinds import get_kind
    from checks.models import Calculation, Package, Piece, Project
    from checks.packages.building import build_package
    from checks.packages.pieces import Pdf
    from checks.reports.pdf import report_pdf
    from checks.storage.saving import save_calculation
    from config.hosting import new_pool

    def file(number: int, length: int) -> dict[str, object]:
        changes = {"length": f"{length} in", "compression": "2 kip", "My": "1 kip-in", "Mx": "2 kip-ft"}
        inputs = {**get_kind("member").example, **changes}
        return {"check": "member", "title": f"Post P{number}", "detail": NEW_DETAIL, "inputs": inputs}

    def build() -> tuple[float, int]:
        package, start = Package.objects.create(project=project), perf_counter()
        build_package.call(package.pk)
        seconds = perf_counter() - start
        package.refresh_from_db()
        assert package.pages >= SHEETS, package.error
        return seconds, package.pages

    def first_build_on(cores: int) -> float:
        """As a worker does it, and with the time that its processes take to start."""
        Piece.objects.all().delete()
        settings.CORES = cores
        pool.use(processes := new_pool(standing=False))
        try:
            return build()[0]
        finally:
            pool.use(None)
            processes.close()

    user = User.objects.create_user("packages")
    project, each = Project.create_for(user, name="Canopy"), Pdf.of(report_pdf([calculate(file(0, 40))])).pages
    for number in range(1, SHEETS // each + 2):
        calculation = Calculation(project=project)
        save_calculation(calculation, file(number, 40 + number), user)
    first, pages = build()
    save_calculation(calculation, file(number, 30), user, base=1)
    again, _ = build()
    figures = [
        Figure(f"Package of {pages} sheets, first build", first, "s"),
        Figure("The same after one edit", again, "s", first / 10),
    ]
    # Linux only. getrusage would not do: its peak starts at that of the parent process.
    if (status := Path("/proc/self/status")).exists():
        (peak,) = re.findall(r"VmHWM:\s*(\d+) kB", status.read_text())
        figures.append(Figure("Peak memory of those builds", int(peak) * 1024 / 1e6, "MB", 400))
    one, two = first_build_on(1), first_build_on(2)
    return [
        *figures,
        Figure("The first build in a worker, on one core", one, "s"),
        Figure("  on two cores", two, "s"),
        Figure("  faster on two cores than on one", one / two, "times", 1.6, at_least=True),
    ]


def measure() -> Iterator[Figure]:
    with ProcessPoolExecutor(1, get_context("spawn")) as worker:
        yield from worker.submit(_builds).result()
