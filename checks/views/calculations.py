"""Saving, reopening and duplicating calculations."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required, login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from checks.models import Calculation, Project, Role
from checks.storage.linking import ProjectLinks, dependents, following_site
from checks.storage.marks import bring_back, copied_file
from checks.storage.saving import ConflictError, save_calculation
from checks.views.access import get_calculation, get_in_project, get_project, user_of
from checks.views.check_form import CheckForm
from checks.views.checking import BASE, check_page, form_from, is_edited, pdf_or_page, saved_form
from checks.views.kept_inputs import linked_values, to_login
from checks.views.pages import whole_number


def _form_of(request: HttpRequest, calculation: Calculation) -> CheckForm:
    """What was typed, or is in the address; or else what was saved."""
    saved = saved_form(calculation)
    if request.method == "POST" or saved.kind.inputs.is_named_in(linked_values(request)):
        return form_from(request, saved.kind.name, calculation)
    return saved


def saved(request: HttpRequest, calculation: Calculation, file: dict[str, Any], **options: Any) -> HttpResponse:
    """Saves, and leads to the calculation; or, if someone else saved first, to both versions."""
    before, base = calculation.head, whole_number(request.POST.get(BASE))
    mark = calculation.mark
    try:
        revision = save_calculation(calculation, file, user_of(request), base=base, **options)
    except ConflictError as conflict:
        messages.error(request, str(conflict))
        return redirect("revision", calculation.pk, conflict.kept.number)
    if revision == before:
        messages.info(request, f"Nothing has changed since revision {revision.number}.")
    else:
        cleared = " The checked mark is cleared." if before and before.checked else ""
        messages.success(request, f"Saved in {calculation.project.name} as revision {revision.number}.{cleared}")
        return _onward(request, calculation, mark)
    return redirect(calculation)


def _onward(request: HttpRequest, calculation: Calculation, former_mark: str) -> HttpResponse:
    """To the table of what the save moves, if it moves anything; or else back to the calculation."""
    if not (former_mark and (linked := dependents(calculation))):
        return redirect(calculation)
    if former_mark != calculation.mark:
        messages.info(request, f"The links to {former_mark} now name {calculation.mark}, each in a new revision.")
    links = ProjectLinks(calculation.project)
    if calculation.current.result.get("errors") or not any(map(links.why_stale, linked)):
        return redirect(calculation)
    return redirect("project_update", calculation.project_id)


@login_not_required  # It leads to the login itself, without losing what was typed.
@require_POST
def save_new(request: HttpRequest, kind: str) -> HttpResponse:
    form = form_from(request, kind)
    if not request.user.is_authenticated:
        return to_login(request, reverse("check", args=[kind]), form.query)
    if chosen := whole_number(form.values.get("project")):
        return saved(request, Calculation(project=get_project(request, chosen)), form.file, result=form.result)
    name = " ".join(form.values.get("project_name", "").split())
    if not 0 < len(name) <= 120:
        messages.error(request, "Not saved yet: choose a project, or name a new one in 120 characters or fewer.")
        return check_page(request, form, status=400)
    result = form.result  # Computed before the transaction, which makes others wait.
    with transaction.atomic():
        project = Project.create_for(user_of(request), name=name)
        return saved(request, Calculation(project=project), form.file, result=result)


@login_required
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = get_calculation(request, pk, Role.VIEWER)  # A viewer may try other inputs, but not save them.
    return check_page(request, _form_of(request, calculation), calculation)


@login_not_required
@require_POST
def save(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        # The login has lapsed. What was typed comes back in the address.
        typed, base = form_from(request, request.POST.get("check", "")), whole_number(request.POST.get(BASE))
        return to_login(request, reverse("calculation", args=[pk]), f"{typed.query}&{BASE}={base or 0}")
    calculation = get_in_project(request, Calculation.with_binned.select_related("project", "head"), pk)
    if calculation.deleted:
        renamed = bring_back(calculation, user_of(request))
        messages.info(request, f"Someone had moved this calculation to the trash. Saving has restored it. {renamed}")
    form = _form_of(request, calculation)
    if not is_edited(form, calculation):  # The form may spell a file from the API differently, which is no edit.
        return saved(request, calculation, following_site(calculation.current.file, calculation.project))
    return saved(request, calculation, form.file, result=form.result)


@login_required
def report(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = get_calculation(request, pk, Role.VIEWER)
    return pdf_or_page(request, _form_of(request, calculation), calculation)


@login_required
@require_POST
def duplicate(request: HttpRequest, pk: int) -> HttpResponse:
    original = get_calculation(request, pk)
    file = copied_file(original)
    note = f"Copied from revision {original.current.number} of {original.title[:150]}"
    return saved(request, Calculation(project=original.project), file, note=note)


urlpatterns = [
    path("checks/<slug:kind>/save/", save_new, name="check_save"),
    path("calculations/<int:pk>/", edit, name="calculation"),
    path("calculations/<int:pk>/save/", save, name="calculation_save"),
    path("calculations/<int:pk>/report.pdf", report, name="calculation_report"),
    path("calculations/<int:pk>/duplicate/", duplicate, name="calculation_duplicate"),
]
