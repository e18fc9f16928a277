"""The list of the lightest sections, for the panel above a result."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_POST

from checks.inputs import Amount, Context
from checks.sheet import Basis
from checks.sizing import SIZED_KINDS, Sized, fitting_materials, lightest_in
from checks.views.check_form import CheckForm
from checks.views.checking import form_from
from materials.errors import InputError
from materials.library.bundled import FAMILIES
from materials.library.sections import find_section
from materials.stored import stored_library
from materials.units import LENGTH, LINE_LOAD, Units, format_ratio

DEPTH_LIMIT = Amount(LENGTH, "Depth limit")
_KG_PER_M = 17857.97  # In one kip/in.


def _row(sized: Sized, units: Units, materials: dict[str, Any]) -> dict[str, str]:
    section, state = sized.section, sized.result.governing
    material = materials[find_section(stored_library(), section.name).family]
    in_kg = f"{units.number(section.weight * _KG_PER_M, 3)} kg/m"
    return {
        "name": section.name,
        "material": material if isinstance(material, str) else "",
        "weight": in_kg if units.system == "si" else units.show(section.weight, LINE_LOAD, 3),
        "depth": units.show(section.x.depth, LENGTH),
        "ratio": format_ratio(state.ratio) if state else "",
        "governs": state.name if state else "",
    }


def _depth_limit(form: CheckForm) -> float | None:
    typed = DEPTH_LIMIT.from_form(form.values, "sizing-depth", form.units)
    context = Context(stored_library(), Basis(form.kind.editions[0]), form.units)
    return DEPTH_LIMIT.parse(typed, context, "") if typed else None


@require_POST
def sizing(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in SIZED_KINDS:
        raise Http404
    form, families = form_from(request, kind), request.POST.getlist("sizing-family")
    template = "check/sizing_list.html"
    try:
        depth_limit = _depth_limit(form)
    except InputError as error:
        return render(request, template, {"problem": f"Depth limit: {error}"})
    try:
        if not families:
            raise InputError("Select at least one family.")
        materials = fitting_materials(form.whole_file, stored_library(), families)
        found = lightest_in(form.whole_file, stored_library(), materials, depth_limit)
        context: dict[str, Any] = {"rows": [_row(sized, form.units, materials) for sized in found.passing]}
        context |= {"passed_over": found.passed_over, "limit": depth_limit and form.units.show(depth_limit, LENGTH)}
    except InputError as error:
        context = {"problem": error.errors.get("") or "Correct the inputs first."}
    return render(request, template, context)


def sizing_form(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in SIZED_KINDS:
        raise Http404
    return render(request, "check/sizing_form.html", {"kind": kind, "families": FAMILIES})


urlpatterns = [
    path("checks/<slug:kind>/sizing/", sizing_form, name="sizing_form"),
    path("checks/<slug:kind>/sizing/list/", sizing, name="sizing"),
]
