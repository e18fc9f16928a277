"""From the page of a canopy, sign or truss: its sections adopted or sized anew, or the same structure as a frame."""

from urllib.parse import urlencode

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from checks.inputs.generated import sized_fields
from checks.models import Calculation
from checks.starting import free_mark
from checks.views.check_form import CheckForm
from checks.views.checking import BASE, form_from
from checks.views.kept_inputs import shortened


def _drafting_form(request: HttpRequest, kind: str) -> CheckForm:
    form = form_from(request, kind)
    if not form.kind.drafts_frame:
        raise Http404
    return form


def _has_frame(request: HttpRequest, form: CheckForm) -> bool:
    if "frame" not in form.result.data:
        messages.error(request, "There is no frame until the inputs are corrected and the loads are covered.")
    return "frame" in form.result.data


def _open(form: CheckForm) -> HttpResponse:
    """On the page of its saved calculation, if it has one. Nothing is saved."""
    page, more = reverse("check", args=[form.kind.name]), {}
    if form.place and form.place.pk:
        page, more = form.place.get_absolute_url(), {BASE: form.values.get(BASE, "")}
    elif form.place:
        more = {"project": str(form.place.project_id)}
    return redirect(f"{page}?{shortened('&'.join(filter(None, (form.query, urlencode(more)))))}")


@require_POST
def adopt(request: HttpRequest, kind: str) -> HttpResponse:
    form = _drafting_form(request, kind)
    sized = form.result.data["sized"] if _has_frame(request, form) else {}
    return _open(CheckForm(form.kind, form.values | sized, form.place))


@require_POST
def resize(request: HttpRequest, kind: str) -> HttpResponse:
    """A shape by its dimensions is the engineer's own, and stays."""
    form = _drafting_form(request, kind)
    return _open(CheckForm(form.kind, form.values | dict.fromkeys(sized_fields(form.kind.inputs), ""), form.place))


@require_POST
def as_frame(request: HttpRequest, kind: str) -> HttpResponse:
    form = _drafting_form(request, kind)
    if not _has_frame(request, form):
        return _open(form)
    file, place = form.file | {"check": "frame", "inputs": form.result.data["frame"], "mark": ""}, None
    if form.place:
        place = Calculation(project=form.place.project)
        marks = Calculation.with_binned.filter(project=place.project).values_list("mark", flat=True)
        file["mark"] = free_mark("F", list(marks))
    messages.info(
        request, "This frame is a copy. Its loads are now numbers, which follow neither the site nor the sections."
    )
    for gap in form.result.not_covered:
        if gap.id.startswith("wind."):
            messages.warning(request, f"Its wind is not covered. {gap.reason.render(form.units, False)}")
    return _open(CheckForm.of_file(file, place))


urlpatterns = [
    path("checks/<slug:kind>/adopt/", adopt, name="check_adopt"),
    path("checks/<slug:kind>/resize/", resize, name="check_resize"),
    path("checks/<slug:kind>/as-frame/", as_frame, name="check_as_frame"),
]
