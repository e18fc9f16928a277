"""A project's site, defaults and named values."""

import json
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from checks.inputs import Amount, Choice, Field
from checks.inputs.site import FIELDS, read_site, read_value_lines, site_units
from checks.models import Project
from checks.models.fields import digest_of
from checks.storage.linking import ProjectLinks
from checks.views.access import get_project, rights
from materials.errors import InputError
from materials.units import Units


def _form_field(name: str, field: Field[Any], units: Units) -> forms.Field:
    if isinstance(field, Choice):
        return forms.ChoiceField(choices=[("", "Not set"), *field.options.items()], label=field.label, required=False)
    if not isinstance(field, Amount):
        return forms.CharField(label=field.label, required=False)
    widget = forms.TextInput({"placeholder": units.familiar(field.dimension)})
    return forms.CharField(label=field.label, required=False, widget=widget, help_text=f"In a calculation, ={name}")


class SiteForm(forms.Form):
    """If the site changed after the form was opened, it shows what that now holds and waits for a second save."""

    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, project: Project) -> None:
        lines = "\n".join(f"{name} = {text}" for name, text in project.values.items())
        seen = digest_of(json.dumps([project.site, project.values]))
        super().__init__(data, initial={**project.site, "values": lines, "seen": seen})
        self.fields |= {name: _form_field(name, field, site_units(project.site)) for name, field in FIELDS.items()}
        self.fields["values"] = forms.CharField(
            label="Named values",
            required=False,
            widget=forms.Textarea(
                {"rows": 6, "placeholder": "roof_dead = 3 psf\nspacing = 4 ft", "spellcheck": "false"}
            ),
            help_text="One per line. A calculation can use them in any quantity, as in =roof_dead * spacing.",
        )

    def clean_values(self) -> dict[str, str]:
        try:
            return read_value_lines(self.cleaned_data["values"])
        except InputError as error:
            raise forms.ValidationError(str(error)) from None

    def clean(self) -> None:
        typed = {name: self.cleaned_data.get(name) for name in FIELDS}
        try:
            self.cleaned_data["site"] = read_site(typed, bare_numbers=True)
        except InputError as error:
            for name, message in error.errors.items():
                self.add_error(name, message)
        if self.cleaned_data.get("seen") not in ("", self.initial["seen"]):
            self.data = {name: self.data.get(name) for name in self.data} | {"seen": self.initial["seen"]}
            for name in (*FIELDS, "values"):
                if (stored := self.initial.get(name, "")).split() != (self.data.get(name) or "").split():
                    self.add_error(name, f"Someone saved since you opened this, and it reads “{stored}”.")
            if self.errors:
                self.add_error(None, "Not saved yet. Copy what you want from the other version, and save again.")


@login_required
def edit_site(request: HttpRequest, pk: int) -> HttpResponse:
    project = get_project(request, pk)
    if request.method != "POST":
        return render(request, "projects/site.html", {"form": SiteForm(None, project), **rights(request, project)})
    with transaction.atomic():
        project.lock()
        project.refresh_from_db()
        if not (form := SiteForm(request.POST, project)).is_valid():
            return render(request, "projects/site.html", {"form": form, **rights(request, project)})
        project.site, project.values = form.cleaned_data["site"], form.cleaned_data["values"]
        project.save(update_fields=["site", "values"])
    messages.success(request, "Saved the site and its values.")
    calculations = list(project.calculations.select_related("head"))
    stale = ProjectLinks(project, calculations).find_stale(calculations)
    return redirect("project_update", pk) if stale else redirect(project)


urlpatterns = [path("projects/<int:pk>/site/", edit_site, name="project_site")]
