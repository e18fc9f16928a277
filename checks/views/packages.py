"""Building, downloading and issuing a project's submittal packages."""

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST, require_safe

from checks.models import Form, Package, Paper
from checks.packages.building import is_outdated, issue_package, printed_texts, start_package
from checks.packages.front_matter import TITLES
from checks.reports.glyphs import font_warning
from checks.sheet import Status
from checks.views.access import get_in_project, get_project, rights, user_of
from checks.views.pages import download
from checks.views.progress import polled
from materials.errors import InputError

DOING = "Building the package"


class BuildForm(forms.Form):
    paper = forms.ChoiceField(choices=Paper.choices, required=False)
    form = forms.ChoiceField(choices=Form.choices, required=False)
    label = forms.CharField(max_length=120, required=False)


@login_required
@require_POST
def build(request: HttpRequest, pk: int) -> HttpResponse:
    project, form = get_project(request, pk), BuildForm(request.POST)
    if form.is_valid():
        return redirect(start_package(project, user_of(request), **form.cleaned_data))
    messages.error(request, "Not built: choose a paper and a form, and a purpose of 120 characters or fewer.")
    return redirect(project)


@login_required
@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    package = get_in_project(request, Package, pk)
    if answer := polled(request, package, DOING):
        return answer
    doubtful = (Status.INVALID, Status.FAIL, Status.NOT_COVERED)
    lines = [each for each in package.contents if isinstance(each, dict)]  # An import may have brought anything.
    context = {
        "package": package,
        "job": package,
        "doing": DOING,
        "outdated": package.pdf_id and not package.issued and is_outdated(package),
        "doubts": [each.get("title") for each in lines if each.get("status") in doubtful],
        "font_warning": font_warning(package.label, *printed_texts(package.project)) if not package.issued else "",
        "open_comments": package.project.comments.filter(closed=None).count(),
        "has_unconfirmed": any(each.get("title") == TITLES["unconfirmed"] for each in lines),
        "left_out": [each for each in package.project.force_tables.all() if not each.results.get("members")],
    }
    return render(request, "packages/detail.html", context | rights(request, package.project))


def package_download(package: Package) -> HttpResponse:
    if not package.pdf:
        raise Http404("The package has not been built.")
    name = f"{package.project.number} {package.project.name} {package.label} {'' if package.issued else 'draft'}"
    return download(package.pdf.content, "application/pdf", name, "pdf")


@login_required
@require_safe
def pdf(request: HttpRequest, pk: int) -> HttpResponse:
    return package_download(get_in_project(request, Package, pk))


@login_required
@require_POST
def issue(request: HttpRequest, pk: int) -> HttpResponse:
    package = get_in_project(request, Package, pk)
    try:
        issue_package(package, user_of(request))
    except InputError as error:
        messages.error(request, f"Not issued. {error}")
    return redirect(package)


urlpatterns = [
    path("projects/<int:pk>/packages/", build, name="package_build"),
    path("packages/<int:pk>/", detail, name="package"),
    path("packages/<int:pk>/package.pdf", pdf, name="package_pdf"),
    path("packages/<int:pk>/issue/", issue, name="package_issue"),
]
