"""Deleting goes to a bin. An editor brings things back, and only an owner deletes for good."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from checks.models import Attachment, Calculation, ForceTable, Project, Role
from checks.storage.linking import dependents
from checks.storage.marks import bring_back
from checks.views.access import get_in_project, get_project, projects_of, rights, user_of

# By the first part of their addresses.
BINNABLE: dict[str, Any] = {"calculations": Calculation, "attachments": Attachment, "force-tables": ForceTable}


def _ask(request: HttpRequest, doomed: object, back: str, for_good: bool = False) -> HttpResponse:
    linked = dependents(doomed) if isinstance(doomed, Calculation) and not for_good else []
    return render(
        request, "projects/delete.html", {"doomed": doomed, "back": back, "for_good": for_good, "linked": linked}
    )


@login_required
def contents(request: HttpRequest, pk: int) -> HttpResponse:
    project = get_project(request, pk)
    rows = [
        (model._meta.model_name, model._meta.verbose_name, row)
        for model in BINNABLE.values()
        for row in model.with_binned.filter(project=project).exclude(deleted=None).only("title", "deleted")
    ]
    rows.sort(key=lambda each: each[2].deleted, reverse=True)
    return render(request, "projects/bin.html", {"rows": rows, **rights(request, project)})


@login_required
def delete(request: HttpRequest, pk: int, model: Any) -> HttpResponse:
    doomed = get_in_project(request, model, pk, Role.EDITOR)
    if request.method != "POST":
        return _ask(request, doomed, doomed.project.get_absolute_url())
    doomed.move_to_bin()
    messages.success(request, f"Moved {doomed} to the trash.")
    return redirect(doomed.project)


@login_required
@require_POST
def restore(request: HttpRequest, pk: int, model: Any) -> HttpResponse:
    row = get_in_project(request, model.with_binned.all(), pk)
    if not isinstance(row, Calculation):
        row.take_from_bin()
    elif row.deleted and (renamed := bring_back(row, user_of(request))):
        messages.warning(request, renamed)
    messages.success(request, f"Restored {row}.")
    return redirect(row.project)


@login_required
def purge(request: HttpRequest, pk: int, model: Any) -> HttpResponse:
    doomed = get_in_project(request, model.with_binned.exclude(deleted=None), pk, Role.OWNER)
    back = redirect("bin", doomed.project_id)
    if request.method != "POST":
        return _ask(request, doomed, back.url, for_good=True)
    doomed.delete()
    messages.success(request, f"Deleted {doomed} permanently.")
    return back


@login_required
def delete_project(request: HttpRequest, pk: int) -> HttpResponse:
    doomed = get_project(request, pk, Role.OWNER)
    if request.method != "POST":
        return _ask(request, doomed, doomed.get_absolute_url())
    doomed.move_to_bin()
    messages.success(request, f"Moved {doomed} to the trash.")
    return redirect("projects")


def _binned_project(request: HttpRequest, pk: int) -> Project:
    return get_object_or_404(projects_of(request, Role.OWNER, binned=True), pk=pk)


@login_required
@require_POST
def restore_project(request: HttpRequest, pk: int) -> HttpResponse:
    project = _binned_project(request, pk)
    project.take_from_bin()
    return redirect(project)


@login_required
def purge_project(request: HttpRequest, pk: int) -> HttpResponse:
    doomed, back = _binned_project(request, pk), redirect("projects")
    if doomed.packages.exclude(issued=None).exists():
        messages.error(request, f"{doomed} has an issued package, which is kept permanently, so it stays in the trash.")
    elif request.method != "POST":
        return _ask(request, doomed, back.url, for_good=True)
    else:
        doomed.delete()
        messages.success(request, f"Deleted {doomed} permanently.")
    return back


urlpatterns = [
    path("projects/<int:pk>/bin/", contents, name="bin"),
    path("projects/<int:pk>/delete/", delete_project, name="project_delete"),
    path("projects/<int:pk>/restore/", restore_project, name="project_restore"),
    path("projects/<int:pk>/purge/", purge_project, name="project_purge"),
    *(
        path(f"{folder}/<int:pk>/{view.__name__}/", view, {"model": model}, f"{model._meta.model_name}_{view.__name__}")
        for folder, model in BINNABLE.items()
        for view in (delete, restore, purge)
    ),
]
