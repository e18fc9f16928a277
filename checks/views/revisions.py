"""A calculation's history: comparing and restoring revisions, and the checked mark."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from checks import __version__
from checks.storage.comparing import result_changes
from checks.storage.linking import why_stale
from checks.storage.marks import restored_file
from checks.storage.saving import mark_checked
from checks.views.access import get_calculation, rights, user_of
from checks.views.calculations import saved
from checks.views.changes import labeled_inputs, labeled_results
from checks.views.check_form import CheckForm
from checks.views.checking import BASE
from checks.views.kept_inputs import shortened
from checks.views.pages import whole_number
from materials.errors import InputError


@login_required
def history(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = get_calculation(request, pk)
    page = Paginator(calculation.revisions.all(), 50).get_page(request.GET.get("page"))
    context = {
        "calculation": calculation,
        "page": page,
        "stale": why_stale(calculation),
        **rights(request, calculation.project),
    }
    return render(request, "projects/history.html", context)


@login_required
def revision(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """Beside the revision named `with`; or else the current one; or, if it is that, the one before."""
    calculation = get_calculation(request, pk)
    revisions = calculation.revisions.all()
    shown = get_object_or_404(revisions, number=number)
    if named := whole_number(request.GET.get("with")):
        other = get_object_or_404(revisions, number=named)
    elif shown == calculation.head:
        other = revisions.filter(number__lt=number, conflict=False).first() or shown
    else:
        other = calculation.current
    older, newer = sorted((shown, other), key=lambda each: each.number)
    query = CheckForm.of_file(shown.file).query
    context = {
        "calculation": calculation,
        "shown": shown,
        "stale": why_stale(calculation),
        "other": other,
        "sides": [older, newer],
        "numbers": revisions.values_list("number", flat=True),
        "inputs": labeled_inputs(older.file, newer.file),
        "results": labeled_results(newer.file, older.result, newer.result),
        "query": shortened(query),
    }
    return render(request, "projects/revision.html", context | rights(request, calculation.project))


@login_required
@require_POST
def restore(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """Saves its inputs as a new revision. For the current one, that accepts what this version computes."""
    calculation = get_calculation(request, pk)
    restored = get_object_or_404(calculation.revisions, number=number)
    note = f"Recomputed by Alucheck {__version__}" if restored == calculation.head else f"Restored revision {number}"
    response = saved(request, calculation, restored_file(restored), note=note)
    now = calculation.current
    if now != restored and now.file == restored.file and result_changes(restored.result, now.result):
        messages.warning(request, f"The result differs from the one saved in revision {number}. The history has both.")
    return response


@login_required
@require_POST
def check(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = get_calculation(request, pk)
    try:
        mark_checked(calculation, user_of(request), whole_number(request.POST.get(BASE)))
        messages.success(request, f"Marked revision {calculation.current.number} as checked.")
    except InputError as error:
        messages.error(request, f"Not marked as checked. {error}")
    return redirect(calculation)


urlpatterns = [
    path("calculations/<int:pk>/revisions/", history, name="history"),
    path("calculations/<int:pk>/revisions/<int:number>/", revision, name="revision"),
    path("calculations/<int:pk>/revisions/<int:number>/restore/", restore, name="revision_restore"),
    path("calculations/<int:pk>/checked/", check, name="calculation_checked"),
]
