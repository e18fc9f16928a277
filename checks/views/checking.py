"""The page on which a check is typed and recomputed, saved or not."""

import json
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import path, reverse
from django.utils.functional import SimpleLazyObject
from django_htmx.http import replace_url, reswap

from checks.codes.editions import EDITIONS
from checks.inputs import Context
from checks.links.names import source_marks
from checks.models import Calculation, Confirmed, Project, Revision, Role
from checks.reports.glyphs import font_warning
from checks.reports.pdf import PdfUnavailableError, TitleBlock, report_pdf
from checks.reports.report import Report
from checks.sheet import Basis, Result
from checks.storage.comparing import Change
from checks.storage.linking import following_site, saved_result
from checks.storage.saving import drift, obstacle_to_checking
from checks.views.access import projects_of, rights, user_of
from checks.views.changes import labeled_results
from checks.views.check_form import CheckForm, form_values, kind_or_404
from checks.views.kept_inputs import linked_values, shortened
from checks.views.live import OVER_LIMIT, is_live, only_retitled
from checks.views.next_pieces import new_file, next_pieces
from checks.views.pages import download, flat, panels, whole_number
from checks.views.preferences import remembered
from materials.errors import listed
from materials.models import OwnAnchor
from materials.stored import stored_library

MOST_SUGGESTIONS = 40
BASE = "from-revision"  # The revision that an edit started from. It stays in the address, to outlast a reload.
WITHIN, EDITING = "within-project", "editing"  # Whose calculations the page's links name.


def _place_named(request: HttpRequest, values: Mapping[str, str]) -> Calculation | None:
    """The calculation that a page is for, where it names a project of the user's. A new one is not saved yet."""
    pk = whole_number(values.get(WITHIN) or (values.get("project") if request.method == "GET" else None))
    if not (project := projects_of(request).filter(pk=pk).first() if pk else None):
        return None
    saved = project.calculations.select_related("head").filter(pk=whole_number(values.get(EDITING)) or 0).first()
    return saved or Calculation(project=project)


def form_from(request: HttpRequest, kind: str, place: Calculation | None = None) -> CheckForm:
    found, values = kind_or_404(kind), flat(request.POST if request.method == "POST" else linked_values(request))
    place = place or _place_named(request, values)
    if request.method == "POST":
        return CheckForm(found, values, place)
    if found.inputs.is_named_in(values):  # A link that holds inputs means the same to everyone.
        return CheckForm(found, values, place)
    usual = remembered(request, found)
    if place and not place.pk:
        return CheckForm(found, usual | form_values(found, new_file(found, place.project, values)) | values, place)
    return CheckForm.from_link(found, usual | values, place)


def saved_form(calculation: Calculation) -> CheckForm:
    return CheckForm.of_file(following_site(calculation.current.file, calculation.project), calculation)


def is_edited(form: CheckForm, calculation: Calculation) -> bool:
    return form.file != saved_form(calculation).file


def staleness(form: CheckForm) -> str:
    """Why the result on the page is out of date, if it is. What is typed anew rests only on its sources."""
    if not (form.place and form.links):
        return ""
    if form.place.pk and not is_edited(form, form.place):
        return form.links.why_stale(form.place)
    sources = filter(None, map(form.links.find, source_marks(form.file)))
    waiting = [source.mark for source in sources if source != form.place and form.links.why_stale(source)]
    return f"It depends on {listed(waiting, 'and')}, which must be updated." if waiting else ""


def _drift_shown(revision: Revision) -> list[Change]:
    changes = labeled_results(revision.file, revision.result, saved_result(revision).to_json())
    return [*changes.loaded, *changes.others] or drift(revision)


def _standing(request: HttpRequest, form: CheckForm, calculation: Calculation) -> dict[str, Any]:
    """How what is on the page stands to what is saved."""
    current, edited = calculation.current, is_edited(form, calculation)
    base = whole_number(form.values.get(BASE)) if edited else None
    return {
        "calculation": calculation,
        "edited": edited,
        "base": current.number if base is None else base,
        "drift": [] if OVER_LIMIT in request.META else SimpleLazyObject(lambda: drift(current)),
        "drift_shown": lambda: _drift_shown(current),
        "can_check": not edited and not obstacle_to_checking(current, user_of(request)),
        "conflicts": calculation.revisions.filter(number__gt=current.number).only("calculation", "number", "author"),
        **rights(request, calculation.project),
    }


def _confirm_address(form: CheckForm) -> str:
    if form.place and form.result.provenance:  # Its links are resolved only within its project.
        return reverse("project_unconfirmed", args=[form.place.project_id])
    return f"{reverse('check_unconfirmed', args=[form.kind.name])}?{shortened(form.query)}"


def _font_warning(form: CheckForm) -> str:
    block = (getattr(form.place.project, name) for name in Project.TITLE_BLOCK) if form.place else ()
    return font_warning(form.result.title, *block)


def check_page(
    request: HttpRequest, form: CheckForm, calculation: Calculation | None = None, status: int = 200
) -> HttpResponse:
    """The whole page; or, to HTMX, only what typing changes."""
    context: dict[str, Any] = {"form": form, "kind": form.kind}
    if calculation:
        context |= _standing(request, form, calculation)
    query = f"{form.query}&{BASE}={context['base']}" if calculation else form.query
    query += f"&project={form.place.project_id}" if form.place and not calculation else ""
    if only_retitled(request, form):
        response = reswap(render(request, "check/retitled.html", context), "none")
        return replace_url(response, f"{request.path}?{shortened(query)}")
    if stopped := request.META.get(OVER_LIMIT):
        form.result, status = Result(errors={"inputs": stopped}), 422
    context |= {"report": Report(form.result, confirmed=Confirmed()), "stale": "" if stopped else staleness(form)}
    context["bridge_query"] = lambda: shortened(f"{query}&bridge_values=true")
    context |= {"confirm_address": lambda: _confirm_address(form), "font_warning": _font_warning(form)}
    if is_live(request):
        return replace_url(render(request, "check/live.html", context), f"{request.path}?{shortened(query)}")
    context |= {
        "projects": projects_of(request, Role.EDITOR),
        "chosen_project": form.values.get("project", ""),
        "panels": panels("check"),
        "firm_anchors": OwnAnchor.objects.all(),
        "next_pieces": next_pieces(calculation) if calculation and context["can_edit"] and not stopped else None,
    }
    if form.place and not calculation and (own := context["projects"].filter(pk=form.place.project_id)):
        context |= {"projects": own, "chosen_project": str(form.place.project_id), "bound": True}
    return render(request, "check/page.html", context, status=status)


def check(request: HttpRequest, kind: str) -> HttpResponse:
    return check_page(request, form_from(request, kind))


def _title_block(form: CheckForm, calculation: Calculation) -> TitleBlock:
    block = TitleBlock.of(calculation.project)
    if is_edited(form, calculation):
        return replace(block, checker="", revision="unsaved")
    return replace(block, checker=calculation.checker)


def pdf_or_page(request: HttpRequest, form: CheckForm, calculation: Calculation | None = None) -> HttpResponse:
    if form.result.errors:
        problem = "There is no report until the inputs are corrected."
    elif staleness(form):
        problem = "There is no report while it is out of date. Accept the project's changes first."
    elif calculation and not is_edited(form, calculation) and drift(calculation.current):
        problem = "There is no report until an editor accepts the new result."
    else:
        try:
            pdf = report_pdf([form.result], _title_block(form, calculation) if calculation else None, Confirmed())
            return download(pdf, "application/pdf", Report(form.result).heading, "pdf")
        except PdfUnavailableError as error:
            problem = str(error)
    messages.error(request, problem)
    return check_page(request, form, calculation, status=400)


def report(request: HttpRequest, kind: str) -> HttpResponse:
    return pdf_or_page(request, form_from(request, kind))


def calculation_file(request: HttpRequest, kind: str) -> HttpResponse:
    form = form_from(request, kind)
    content = json.dumps(form.whole_file, indent=2, ensure_ascii=False).encode()
    return download(content, "application/json", Report(form.result).heading, "json")


def suggestions(request: HttpRequest, kind: str) -> HttpResponse:
    form = CheckForm(kind_or_404(kind), {"units": request.GET.get("units", "")})
    controls = form.kind.inputs.controls(flat(request.GET), "", form.units)
    suggest = next((control.suggest for control in controls if control.name == request.GET.get("field")), None)
    if suggest is None:
        raise Http404
    edition = EDITIONS.get(request.GET.get("code", ""), form.kind.editions[0])
    found = suggest(Context(stored_library(), Basis(edition), form.units), request.GET.get("q", "")[:80])
    return JsonResponse({"suggestions": list(islice(found.items(), MOST_SUGGESTIONS))})


urlpatterns = [
    path("checks/<slug:kind>/", check, name="check"),
    path("checks/<slug:kind>/report.pdf", report, name="check_report"),
    path("checks/<slug:kind>/calculation.json", calculation_file, name="check_file"),
    path("checks/<slug:kind>/suggestions/", suggestions, name="check_suggestions"),
]
