"""Starting a project's next calculation, already linked to the one whose load it carries."""

from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.urls import reverse

from checks.kinds import Kind, get_kind
from checks.models import Calculation, Project
from checks.sheet import Result
from checks.starting import carriers, carrying, starting_file
from checks.storage.linking import ProjectLinks, dependents, saved_result

SOURCE, PLACE = "carry-from", "carry-at"


class Row(NamedTuple):
    title: str
    extremes: str
    starts: list[tuple[str, str]]  # A kind's title, and the address that starts one.


class NextPieces(NamedTuple):
    rows: list[Row]
    ends: list[tuple[str, str]]  # A frame has too many for a row each.
    joints: list[Kind]
    carried_by: list[str]
    of_loads: bool
    of_joints: bool = False


def new_file(kind: Kind, project: Project, query: Mapping[str, str]) -> dict[str, Any]:
    marks = Calculation.with_binned.filter(project=project).values_list("mark", flat=True)
    file = starting_file(kind, project.site, list(marks))
    if source := ProjectLinks(project).find(query.get(SOURCE, "")):
        return carrying(file, kind, source.current.file, saved_result(source.current), query.get(PLACE, ""))
    return file


def _address(kind: Kind, source: Calculation, place: str) -> str:
    query = {"project": source.project_id, SOURCE: source.mark, PLACE: place}
    return f"{reverse('check', args=[kind.name])}?{urlencode(query)}"


def _extremes(result: Result, place: str) -> str:
    for name in (f"R{place}", f"{place}.Rz"):
        if (least := result.values.get(f"{name}_min")) and (most := result.values.get(f"{name}_max")):
            return f"{result.units.show(*least, 3)} to {result.units.show(*most, 3)}"
    return ""


def next_pieces(calculation: Calculation) -> NextPieces | None:
    """For the saved revision. None if it has nothing that another calculation could carry."""
    result = saved_result(calculation.current)
    if not (result.places or result.carried):
        return None
    ends = {name: offer.title for name, offer in result.places.items() if offer.kind == "end" and "." in name}
    # A structure that names its own joints lists those, each with the kinds that suit it.
    suited = {name: offer.starts(calculation.mark) for name, offer in result.places.items() if offer.starts}
    if suited:
        ends = {name: offer.title for name, offer in result.places.items()}
    rows = [
        Row(
            offer.title,
            _extremes(result, name),
            [
                (kind.title, _address(kind, calculation, name))
                for kind in (map(get_kind, suited[name]) if suited else carriers(offer.kind))
            ],
        )
        for name, offer in result.places.items()
        if name not in ends or suited.get(name)
    ]
    if result.carried:
        pressures = ", ".join(result.units.show(*result.values[name], 3) for name in result.carried.values())
        walls = ("mullion", "transom") if {"W1", "W2"} <= result.carried.keys() else ()
        starts = [(kind.title, _address(kind, calculation, "")) for kind in map(get_kind, ("beam", *walls))]
        rows.append(Row("the design pressure", pressures, starts))
    carried_by = [each.name for each in dependents(calculation)]
    return NextPieces(rows, list(ends.items()), carriers("end"), carried_by[:12], not result.places, bool(suited))
