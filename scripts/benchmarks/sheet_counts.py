"""How many sheets an ordinary job takes at the length that new work starts with, and how long its PDF takes."""

from collections.abc import Iterator
from statistics import median
from time import process_time
from typing import Any

from django.contrib.auth.models import User

from benchmarks import Figure
from checks.calculation import NEW_DETAIL, calculate
from checks.kinds import get_kind
from checks.models import Calculation, Package, Project
from checks.packages.building import build_package
from checks.packages.pieces import Pdf
from checks.reports.pdf import report_pdf
from checks.storage.saving import save_calculation

File = dict[str, Any]
ALLOY = "6061-T6 B221"
PLATE = {"material": "6061-T6 B209", "thickness": "1/2 in"}


def _file(kind: str, mark: str, title: str, **inputs: Any) -> File:
    return {"check": kind, "mark": mark, "title": title, "detail": NEW_DETAIL, "inputs": inputs}


def canopy() -> list[File]:
    """Purlins on a beam, on a welded post, with bolts at the wall. Each takes its forces from the one before."""
    pressures = {"D": "5 psf", "Lr": "20 psf", "S": "35 psf", "W1": "18 psf", "W2": "-30 psf"}
    roof = [{"type": "pressure", "case": case, "p": p, "width": "4 ft"} for case, p in pressures.items()]
    purlins = [{"type": "reaction", "from": "P1", "support": 1, "times": 2, "at": at} for at in ("4 ft", "8 ft")]
    span = {"material": ALLOY, "spans": ["12 ft"], "deflection_limit": 180, "bearing_length": "3 in"}
    post = {"material": ALLOY, "section": "RT 4 x 4 x 1/4", "length": "10 ft"}
    weld = {"size": "1/4 in", "filler": "5356", "part2": PLATE}
    bolts = {"size": "1/2", "bolt_material": "F593 CW1", "edge_distance": "1.25 in", "part1": PLATE, "part2": PLATE}
    layout = {"columns": 1, "rows": 2, "gage": "3 in", "load_x": "2 in"}
    return [
        _file("beam", "P1", "Purlin", section="RT 6 x 2 x 1/8", loads=roof, **span),
        _file("beam", "B1", "Beam", section="RT 8 x 4 x 1/4", loads=purlins, **span),
        _file("member", "C1", "Post", forces={"from": "B1", "support": 1}, **post),
        _file("weld_group", "W1", "Base weld", forces={"from": "C1", "support": "base"}, **post, **weld),
        _file("bolt_group", "J1", "Bolts at the wall", forces={"from": "B1", "support": 2}, **bolts, **layout),
    ]


def built(files: list[File]) -> Package:
    user = User.objects.create_user(f"sheets{User.objects.count()}")
    project = Project.create_for(user, name="Entrance canopy")
    for file in files:
        save_calculation(Calculation(project=project), file, user)
    package = Package.objects.create(project=project)
    build_package.call(package.pk)
    package.refresh_from_db()
    assert package.pages, package.error
    return package


def _seconds(file: File) -> float:
    start = process_time()
    report_pdf([calculate(file)])
    return process_time() - start


def measure() -> Iterator[Figure]:
    guard = _file("guard_post", "G1", "Guard", **get_kind("guard_post").example)
    for name, file, target in (("A purlin", canopy()[0], 3), ("A guard", guard, 4)):
        yield Figure(name, Pdf.of(report_pdf([calculate(file)])).pages, "sheets", target)
    yield Figure("A canopy's package: purlin, beam, post, weld and bolts", built(canopy()).pages, "sheets", 15)
    shares = [_seconds(guard) / _seconds(guard | {"detail": "full"}) for _ in range(5)]
    yield Figure("A guard's standard PDF, over the time of its full one", median(shares), "times", 0.5)
