"""Setting up a force table: the file, what its columns mean, and its members."""

import re
from collections.abc import Mapping
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from checks.calculation import SETTINGS
from checks.codes.editions import EDITIONS
from checks.force_tables.assignments import BASIS, MOST_RULES, RULE_CELLS, Assignments
from checks.force_tables.cells import MOST_BYTES, MOST_ROWS
from checks.force_tables.layouts import CHOICES, ROLES
from checks.force_tables.source import check_map, open_table
from checks.kinds import get_kind
from checks.models import Blob, ForceTable, Role
from checks.storage.force_table_versions import Part, current_of, open_conflicts, save_version, versions_of
from checks.storage.force_tables import current_values, templates_of
from checks.views.access import get_in_project, get_project
from checks.views.pages import flat
from materials.errors import InputError
from materials.library.metals import material_names
from materials.stored import stored_library
from materials.units import US

_NOT_VALUES = ("csrfmiddlewaretoken", "base")
_SPARE_RULES = 3
_LISTED_MEMBERS = 30  # So few get a rule each to fill in.


@login_required
def add(request: HttpRequest, pk: int) -> HttpResponse:
    project, error = get_project(request, pk, Role.EDITOR), ""
    if request.method == "POST":
        file = request.FILES.get("file") or request.FILES.get("pasted")
        data = file.read(MOST_BYTES + 1) if file else request.POST.get("pasted", "").encode(errors="replace")
        title = request.POST.get("title", "").strip() or getattr(request.FILES.get("file"), "name", "Pasted forces")
        try:
            open_table(data)
        except InputError as problem:
            error = str(problem)
        else:
            table = project.force_tables.create(title=title.replace("\0", "")[:200], source=Blob.of(data))
            return redirect("force_table_columns", table.pk)
    context = {"project": project, "error": error, "typed": request.POST, "most_rows": f"{MOST_ROWS:,}"}
    return render(request, "force_tables/add.html", context, status=400 if error else 200)


def _saved(
    request: HttpRequest, table: ForceTable, part: Part, values: dict[str, str], errors: dict[str, str]
) -> HttpResponse | None:
    """Saves the values and checks the table again, unless something is wrong."""
    if errors:
        return None
    try:
        version = save_version(table, part, values, cast(User, request.user), request.POST.get("base"))
    except InputError as error:
        errors[""] = str(error)
        return None
    return redirect(f"{request.path}?version={version.number}" if version.conflict else table)


def _opened(request: HttpRequest, table: ForceTable, part: Part) -> dict[str, Any]:
    """The values of the version that the address asks for, or else the current ones."""
    asked = (each.values for each in versions_of(table, part) if str(each.number) == request.GET.get("version"))
    return next(asked, current_values(getattr(table, part)))


def _history(request: HttpRequest, table: ForceTable, part: Part) -> dict[str, Any]:
    versions = versions_of(table, part)
    current = current_of(versions)
    shown = next((each for each in versions if str(each.number) == request.GET.get("version")), current)
    pairs = {name: (current.values.get(name, ""), shown.values.get(name, "")) for name in current.values | shown.values}
    return {
        "base": request.POST.get("base", current.number),
        "versions": versions[::-1],
        "current": current,
        "shown": shown,
        "differences": [(_value_label(name), *pair) for name, pair in pairs.items() if pair[0] != pair[1]],
        "conflicts": open_conflicts(table, part),
    }


def _value_label(name: str) -> str:
    """Of a form's value, such as `2.section` or `unit-4`."""
    if cell := re.fullmatch(r"(\d{1,3})\.(.+)", name):
        return f"Rule {int(cell[1]) + 1}, {cell[2]}"
    if column := re.fullmatch(r"(role|unit)-(\d{1,3})", name):
        return f"Column {int(column[2]) + 1}, {column[1]}"
    return CHOICES[name][0] if name in CHOICES else name.replace("_", " ").capitalize()


@login_required
def columns(request: HttpRequest, pk: int) -> HttpResponse:
    table = get_in_project(request, ForceTable, pk, Role.EDITOR)
    errors: dict[str, str] = {}
    try:
        source = open_table(table.source.content)
    except InputError as error:  # An imported project may hold anything.
        return render(request, "force_tables/add.html", {"project": table.project, "error": error}, status=400)
    chosen = source.suggested.changed(
        flat(request.POST) if request.method == "POST" else _opened(request, table, "mapping")
    )
    if request.method == "POST":
        try:
            check_map(source, chosen)
        except InputError as error:
            errors = error.errors
        if response := _saved(request, table, "mapping", chosen.values(), errors):
            return response
    context = {
        **_history(request, table, "mapping"),
        "table": table,
        "source": source,
        "roles": ROLES,
        "error": errors.get(""),
        "columns": [
            {
                "name": source.column_name(index),
                "role": role,
                "unit": chosen.units[index],
                "sample": source.sample_of(index),
                "error": errors.get(str(index)),
                "doubt": not role and source.may_hold_a_force(index, source.sample_of(index)),
            }
            for index, role in enumerate(chosen.roles)
        ],
        "choices": [(name, *choice, getattr(chosen, name), errors.get(name)) for name, choice in CHOICES.items()],
    }
    return render(request, "force_tables/columns.html", context, status=400 if errors else 200)


def _first_rules(names: list[str]) -> dict[str, str]:
    listed = names if 1 < len(names) <= _LISTED_MEMBERS else []
    return {f"{row}.members": name for row, name in enumerate(["*", *listed])}


def _grid(assignments: Assignments, errors: Mapping[str, str]) -> list[list[tuple[str, str, str, str]]]:
    count = min(max(assignments.rules, default=0) + 1 + _SPARE_RULES, MOST_RULES)
    names = [[(cell, f"{row}.{cell}") for cell in RULE_CELLS] for row in range(count)]
    return [
        [(cell, name, assignments.values.get(name, ""), errors.get(name, "")) for cell, name in row] for row in names
    ]


@login_required
def members(request: HttpRequest, pk: int) -> HttpResponse:
    table = get_in_project(request, ForceTable, pk, Role.EDITOR)
    if "names" not in table.results:
        return redirect(table)
    names, library, templates = table.results["names"], stored_library(), templates_of(table.project)
    typed = {name: value for name, value in flat(request.POST).items() if value and name not in _NOT_VALUES}
    assignments = Assignments(
        typed or _opened(request, table, "assignments") or _first_rules(names), templates, library
    )
    errors = assignments.errors(names)
    if request.method == "POST" and (response := _saved(request, table, "assignments", assignments.values, errors)):
        return response
    basis = [SETTINGS[name].control(assignments.basis, name, US) for name in BASIS]
    basis[0].options = {edition.id: edition.short for edition in get_kind("member").editions}
    edition = EDITIONS.get(assignments.basis["code"]) or EDITIONS["adm2020"]
    context = {
        **_history(request, table, "assignments"),
        "table": table,
        "names": names,
        "values": assignments.values,
        "basis": [(control, errors.get(control.name)) for control in basis],
        "grid": _grid(assignments, errors),
        "error": errors.get(""),
        "schedule_error": errors.get("schedule"),
        "suggestions": {
            "section": [row.designation for row in library.sections],
            "material": material_names(library, edition.material_table),
            "like": templates,
        },
    }
    return render(request, "force_tables/members.html", context, status=400 if errors and typed else 200)


urlpatterns = [
    path("projects/<int:pk>/force-tables/", add, name="force_table_add"),
    path("force-tables/<int:pk>/columns/", columns, name="force_table_columns"),
    path("force-tables/<int:pk>/members/", members, name="force_table_members"),
]
