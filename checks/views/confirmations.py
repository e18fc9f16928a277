"""Unconfirmed provisions and values, which an engineer checks against the book once for the whole firm."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from checks.calculation import calculate
from checks.models import Confirmation
from checks.models.fields import name_of
from checks.packages.force_tables import member_results
from checks.reports.report import marked
from checks.sheet import Result
from checks.sheet.doubts import Doubt
from checks.views.access import get_project, rights, user_of
from checks.views.check_form import CheckForm, kind_or_404
from checks.views.kept_inputs import linked_values
from checks.views.pages import flat
from materials.stored import stored_library


def _screen(request: HttpRequest, results: Iterable[tuple[str, Result]], context: Mapping[str, Any]) -> HttpResponse:
    """Only what these results rely on, as it is computed now, can be confirmed."""
    users: dict[Doubt, dict[str, None]] = {}
    for title, result in results:
        for doubt in result.doubts:
            users.setdefault(doubt, {})[title] = None
    if request.method == "POST":
        user, ticked = user_of(request), set(request.POST.getlist("key"))
        found = [doubt for doubt in users if doubt.key in ticked]
        rows = [Confirmation(key=doubt.key, **doubt._asdict(), user=user, engineer=name_of(user)) for doubt in found]
        Confirmation.objects.bulk_create(rows, ignore_conflicts=True)
        if not ticked:
            messages.error(request, "Nothing was confirmed. Select each item that you have checked against the book.")
        elif len(found) < len(ticked):
            messages.error(request, "Some items changed after you opened this page, and were not confirmed.")
        return redirect(request.get_full_path())
    settled = Confirmation.objects.in_bulk([doubt.key for doubt in users])
    lines = [(doubt, list(users[doubt]), settled.get(doubt.key)) for doubt in sorted(users)]
    is_open = len(settled) < len(lines)
    return render(request, "packages/unconfirmed.html", {"lines": lines, "is_open": is_open, **context})


@login_required
def of_check(request: HttpRequest, kind: str) -> HttpResponse:
    form = CheckForm.from_link(kind_or_404(kind), flat(linked_values(request)))
    return _screen(request, [("", form.result)], {"frame": "base.html", "can_edit": True, "form": form})


@login_required
def of_project(request: HttpRequest, pk: int) -> HttpResponse:
    project, library = get_project(request, pk), stored_library()
    results = [
        (marked(each.mark, each.title), calculate(each.current.file, library))
        for each in project.calculations.select_related("head")
    ]
    results += [(table.title, each) for table in project.force_tables.all() for each in member_results(table.results)]
    return _screen(request, results, {"frame": "projects/frame.html", **rights(request, project)})


@login_required
def confirmations(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if request.method != "POST":
        return render(request, "packages/confirmations.html", {"confirmations": Confirmation.objects.all()})
    for confirmation in Confirmation.objects.filter(key=request.POST.get("key", "").replace("\0", "")):
        if confirmation.user_id != user.pk and not user.is_superuser:
            raise PermissionDenied("Only the engineer who confirmed it, or an administrator, can withdraw it.")
        confirmation.delete()
    return redirect("confirmations")


urlpatterns = [
    path("checks/<slug:kind>/unconfirmed/", of_check, name="check_unconfirmed"),
    path("projects/<int:pk>/unconfirmed/", of_project, name="project_unconfirmed"),
    path("confirmations/", confirmations, name="confirmations"),
]
