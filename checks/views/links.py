"""A project's links: the names that a field offers, and the table of what a change moves."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from math import isclose

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path

from checks.inputs import Choice
from checks.inputs.site import SITE
from checks.models import Project
from checks.sheet import Result
from checks.sheet.verdict import status_label
from checks.storage.comparing import SAME
from checks.storage.linking import ProjectLinks
from checks.storage.updating import Move, accept_update, plan_update
from checks.views.access import get_project, rights, user_of
from checks.views.pages import whole_number
from materials.errors import InputError
from materials.units import unit_size

MOST_NAMES, MOST_CHANGES = 60, 4


def _values_of(mark: str, source: Result) -> Iterator[tuple[str, str]]:
    """Design loads and reactions first."""
    values = {**source.values, **source.readings}
    for name in sorted(values, key=lambda name: (name not in source.loads_found, not name.endswith(("_max", "_min")))):
        if level := source.levels.get(name):
            words = level.method.upper() or f"unfactored {level.case}".strip()
        yield f"{mark}.{name}", source.units.show(*values[name]) + (f", {words}" if level else "")


def _names(project: Project, offers: str, typed: str, source_mark: str, own: int | None) -> Iterator[tuple[str, str]]:
    mark, dot, _ = typed.partition(".")
    if offers == "supports" or (offers == "values" and dot):
        source = ProjectLinks(project).result(source_mark if offers == "supports" else mark) or Result()
        supports = ((name, offer.title) for name, offer in source.places.items() if "." not in name)
        yield from supports if offers == "supports" else _values_of(mark, source)
        return
    if offers == "values":
        yield from (pair for pair in project.shared_values.items() if not isinstance(SITE.get(pair[0]), Choice))
    for mark, title in project.calculations.exclude(mark="").exclude(pk=own or 0).values_list("mark", "title"):
        yield mark + "." * (offers == "values"), title


@login_required
def names(request: HttpRequest, pk: int) -> HttpResponse:
    query = request.GET
    typed, own = query.get("q", "")[:80], whole_number(query.get("own"))
    found = _names(get_project(request, pk), query.get("offers", "values"), typed, query.get("source", "").strip(), own)
    mark, dot, value = typed.partition(".")
    wanted = (value if dot else mark).casefold()
    matches = ((name, hint) for name, hint in found if wanted in name.removeprefix(f"{mark}." * bool(dot)).casefold())
    return JsonResponse({"suggestions": list(islice(matches, MOST_NAMES))})


def _changes(move: Move) -> list[str]:
    """The errors, if it would have any; or else the chief values that move."""
    result, before = move.result, move.before.result["values"]
    if result.errors:
        return list(dict.fromkeys(result.errors.values()))
    values, changes = {**result.values, **result.readings}, []
    chief = [*result.loads_found, *(name for name in values if name.endswith("_max") and name in result.levels)]
    for name in dict.fromkeys([*chief, *(name for name in values if name in result.levels)]):
        now, dimension = values[name]
        if name in before and before[name]["unit"] in dimension.coherent:
            was = before[name]["value"] * unit_size(before[name]["unit"])
            if not isclose(was, now, rel_tol=SAME, abs_tol=1e-12):
                changes.append(f"{name}: {result.units.show(was, dimension)} → {result.units.show(now, dimension)}")
    return changes[:MOST_CHANGES]


@login_required
def update(request: HttpRequest, pk: int) -> HttpResponse:
    project = get_project(request, pk)
    if request.method == "POST":
        try:
            moves = accept_update(project, user_of(request), request.POST.get("token", ""))
        except InputError as error:
            messages.error(request, f"Nothing was saved. {error}")
            return redirect("project_update", pk)
        messages.success(request, f"Updated {len(moves)} calculation{'s' * (len(moves) != 1)}.")
        return redirect(project)
    moves, token = plan_update(project)
    outcomes = Counter(status_label(move.result.status, bool(move.result.loads_found)) for move in moves)
    context = {
        "rows": [(move, _changes(move)) for move in moves],
        "token": token,
        "tally": ", ".join(f"{count} {label.lower()}" for label, count in sorted(outcomes.items())),
        "checked": sum(bool(move.before.checked) for move in moves),
    }
    return render(request, "projects/update.html", context | rights(request, project))


urlpatterns = [
    path("projects/<int:pk>/names/", names, name="project_names"),
    path("projects/<int:pk>/update/", update, name="project_update"),
]
