"""Projects: their list, contents, order and settings, and their export and import."""

from functools import partial
from tempfile import TemporaryFile
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Count, Q
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.text import slugify
from django.views.decorators.http import require_POST

from checks import __version__
from checks.models import Blob, Calculation, Project, Role
from checks.packages.building import printed_texts
from checks.reports.glyphs import font_warning
from checks.storage.exporting import EXTENSION, export_project
from checks.storage.importing import import_project
from checks.storage.linking import ProjectLinks
from checks.storage.saving import drift
from checks.storage.uploads import read_picture
from checks.views.access import get_project, projects_of, rights, user_of
from checks.views.attachments import ReadFileField, stored_file
from checks.views.jobs import jobs_by_group
from checks.views.load_path import load_path
from checks.views.pages import SharedForm, panels, whole_number
from materials.errors import InputError

HELP = {"checker": "Printed on a calculation that has no checked mark. Leave it empty to print only the marks."}


class NewProjectForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Project
        fields = Project.TITLE_BLOCK
        help_texts = HELP


class SettingsForm(SharedForm):
    new_logo = ReadFileField(read_picture, "image/*", label="Logo", required=False, help_text="For a package's cover.")
    remove_logo = forms.BooleanField(required=False)

    field_order = [*Project.TITLE_BLOCK, "paper", "form", "new_logo", "remove_logo"]

    class Meta:
        model = Project
        fields = (*Project.TITLE_BLOCK, "paper", "form", "criteria")
        labels = {"form": "Form of the package"}
        help_texts = HELP | {
            "criteria": "Your own words, which follow the site and its loads on a package's criteria sheet."
        }

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if not self.instance.logo_id:
            del self.fields["remove_logo"]

    def save(self, commit: bool = True) -> Any:
        if content := self.cleaned_data["new_logo"]:
            self.instance.logo = Blob.of(content)
        elif self.cleaned_data.get("remove_logo"):
            self.instance.logo = None
        return super().save(commit)


def _list(request: HttpRequest, form: NewProjectForm | None = None, import_error: str = "") -> HttpResponse:
    latest = projects_of(request, Role.OWNER).first()
    size = Count("calculations", filter=Q(calculations__deleted=None))
    context = {
        "projects": [
            (each, Role(each.role))  # type: ignore[attr-defined]
            for each in projects_of(request).annotate(size=size).order_by("-created")
        ],
        "binned": projects_of(request, Role.OWNER, binned=True),
        "form": form or NewProjectForm(initial={"firm": latest.firm, "author": latest.author} if latest else {}),
        "extension": EXTENSION,
        "import_error": import_error,
    }
    return render(request, "projects/list.html", context, status=400 if import_error else 200)


@login_required
def projects(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _list(request)
    form = NewProjectForm(request.POST)
    if not form.is_valid():
        return _list(request, form)
    same_firm = projects_of(request, Role.OWNER).filter(firm=form.cleaned_data["firm"]).exclude(firm="").first()
    style = {"logo_id": same_firm.logo_id, "paper": same_firm.paper} if same_firm else {}
    return redirect(Project.create_for(user_of(request), **form.cleaned_data, **style))


def _has_drifted(item: object) -> bool:
    """What this version saved on this installation is not computed again for a mere list."""
    if not isinstance(item, Calculation):
        return False
    return (item.current.version != __version__ or item.current.user_id is None) and bool(drift(item.current))


@login_required
def project(request: HttpRequest, pk: int) -> HttpResponse:
    found = get_project(request, pk)
    items = found.items()
    calculations = [item for item in items if isinstance(item, Calculation)]
    links = ProjectLinks(found, calculations)
    stale = links.find_stale(calculations)
    context = {
        "font_warning": font_warning(*printed_texts(found)),
        "items": [(item, _has_drifted(item), isinstance(item, Calculation) and stale.get(item.pk)) for item in items],
        "stale_count": len(stale),
        "load_path": load_path(links, calculations, stale),
        "groups": jobs_by_group(),
        "panels": panels("projects"),
    }
    return render(request, "projects/detail.html", context | rights(request, found))


@login_required
def edit_settings(request: HttpRequest, pk: int) -> HttpResponse:
    form = SettingsForm(request.POST or None, request.FILES or None, instance=get_project(request, pk))
    if form.is_valid():
        messages.success(request, "Saved the settings.")
        return redirect(form.save())
    return render(request, "projects/settings.html", {"form": form, **rights(request, get_project(request, pk))})


@login_required
def logo(request: HttpRequest, pk: int) -> HttpResponse:
    return stored_file(get_project(request, pk).logo, "logo")


@login_required
@require_POST
@transaction.atomic
def move(request: HttpRequest, pk: int) -> HttpResponse:
    """Puts `item` at the place `to`, counted from 1."""
    found = get_project(request, pk)
    found.lock()
    items, place = found.items(), whole_number(request.POST.get("to"))
    moved = next((item for item in items if item.key == request.POST.get("item")), None)
    if not (moved and place):
        return redirect(found)
    items.remove(moved)
    items.insert(place - 1, moved)
    for position, item in enumerate(items, 1):
        if item.position != position:
            item.position = position
            item.save(update_fields=["position"])
    return redirect(f"{found.get_absolute_url()}#{moved.key}")


@login_required
def export(request: HttpRequest, pk: int) -> FileResponse:
    found, file = get_project(request, pk), TemporaryFile()  # noqa: SIM115 The response closes it.
    export_project(found, file)
    file.seek(0)
    name = f"{slugify(found.name)[:80] or 'project'}{EXTENSION}"
    return FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")


@login_required
@require_POST
def import_(request: HttpRequest) -> HttpResponse:
    if "file" not in request.FILES:
        return _list(request, import_error="Choose an exported project.")
    try:
        imported = import_project(request.FILES["file"], user_of(request), partial(messages.warning, request))  # type: ignore[arg-type]
    except InputError as error:
        return _list(request, import_error=f"Nothing was imported. {error}")
    messages.success(request, f"Imported {imported.name}.")
    return redirect(imported)


urlpatterns = [
    path("projects/", projects, name="projects"),
    path("projects/import/", import_, name="project_import"),
    path("projects/<int:pk>/", project, name="project"),
    path("projects/<int:pk>/settings/", edit_settings, name="project_settings"),
    path("projects/<int:pk>/logo/", logo, name="project_logo"),
    path("projects/<int:pk>/order/", move, name="project_order"),
    path("projects/<int:pk>/export/", export, name="project_export"),
]
