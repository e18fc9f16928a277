"""One change of the snow, carried through a project: finding what is stale, recomputing it, and saving it all."""

from collections.abc import Iterator
from time import process_time
from typing import Any

from benchmarks import Figure

TUBE = {"material": "6061-T6 B221", "section": "RT 6 x 2 x 1/8"}
PLATE = {"material": "6061-T6", "thickness": "1/4 in"}
BOLT = {"size": "3/8", "bolt_material": "2024-T4", "edge_distance": "1 in", "part1": PLATE, "part2": PLATE}


def _bay(number: int) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """A purlin, its beam, a post and a bolt. No two bays are alike, so that no result can be reused."""
    pressures = {"D": "3 psf", "S": "=snow", "W2": "-25 psf"}
    loads = [{"type": "pressure", "case": case, "p": p, "width": "4 ft"} for case, p in pressures.items()]
    reaction = {"type": "reaction", "from": f"P{number}", "support": 1, "at": "5 ft"}
    yield "beam", f"P{number}", TUBE | {"spans": [f"{120 + number / 20} in"], "loads": loads}
    yield "beam", f"B{number}", TUBE | {"spans": ["10 ft"], "loads": [reaction]}
    yield "member", f"C{number}", TUBE | {"length": "8 ft", "forces": {"from": f"B{number}", "support": 1}}
    yield "bolt", f"J{number}", BOLT | {"forces": {"from": f"B{number}", "support": 2}}


def _seconds(count: int) -> float:
    from django.contrib.auth.models import User

    from checks.models import Calculation, Project
    from checks.storage.saving import save_calculation
    from checks.storage.updating import accept_update

    user = User.objects.create_user(f"links-{count}")
    project = Project.create_for(user, name="Canopy", values={"snow": "25 psf"})
    for number in range(count // 4):
        for kind, mark, inputs in _bay(number):
            save_calculation(Calculation(project=project), {"check": kind, "mark": mark, "inputs": inputs}, user)
    project.values = {"snow": "30 psf"}
    project.save()
    start = process_time()
    moves = accept_update(project, user)
    seconds = process_time() - start
    assert len(moves) == count
    assert not any(move.result.errors for move in moves)
    return seconds


def measure() -> Iterator[Figure]:
    few = _seconds(200)
    yield Figure("A change through 200 linked calculations, saved", few, "s", 5)
    yield Figure("The same through 2,000, as a multiple of that", _seconds(2000) / few, "x", 12)
