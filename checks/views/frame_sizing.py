"""The panel that sizes a frame's groups."""

from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_POST

from checks.calculation import read_inputs, read_settings
from checks.inputs import Amount, Context
from checks.inputs.frame_sizing import catalog_choices, size_frame
from checks.inputs.frames import FrameInputs
from checks.links.resolver import Links
from checks.views.check_form import CheckForm
from checks.views.checking import form_from
from materials.errors import InputError, quoted
from materials.library.bundled import FAMILIES
from materials.shapes.section import Section
from materials.stored import stored_library
from materials.units import FORCE, LENGTH, format_ratio

_DEPTH_LIMIT = Amount(LENGTH, "Depth limit")
_OPTIONS = {"": "Its own shape", "keep": "Keep its section", **{name: each.title for name, each in FAMILIES.items()}}


def _choices(form: CheckForm, inputs: FrameInputs, context: Context) -> Mapping[str, list[Section]]:
    choices = {}
    for group in inputs.groups:
        family, field = form.values.get(f"sizing-family-{group.name}", ""), f"sizing-depth-{group.name}"
        try:
            typed = _DEPTH_LIMIT.from_form(form.values, field, form.units)
            depth = _DEPTH_LIMIT.parse(typed, context, field) if typed else None
        except InputError as error:
            raise InputError(f"The depth of {quoted(group.name)}: {error}") from None
        if family:
            sections = catalog_choices(context.library, [family], depth)
        else:  # A shape that the catalog lacks, such as a rod or a custom extrusion, is kept.
            sections = [
                each for each in catalog_choices(context.library, FAMILIES) if each.shape == group.section.shape
            ]
            family = "" if sections else "keep"
            sections = [each for each in sections if depth is None or each.x.depth <= depth * (1 + 1e-9)]
        if family != "keep":
            choices[group.name] = sections
    if not choices:
        raise InputError("Every group keeps its section. Choose a family for those that are to be sized.")
    return choices


def _sized(form: CheckForm) -> dict[str, Any]:
    file = form.whole_file
    _, basis, units, *_ = settings = read_settings(file)
    context = Context(stored_library(), basis, units, links=Links(file))
    inputs: FrameInputs = read_inputs(file, settings, context)
    found = size_frame(inputs, context, _choices(form, inputs, context))
    if not found.passes:
        result = found.result
        causes = [
            rule.comparison.condition.label.replace("The frame", "Whether the frame")
            for rule in result.requirements
            if not rule.met
        ]
        causes += [result.governing.name] if result.governing and result.status == "fail" else []
        causes += [f"{gap.name}, which is not covered" for gap in result.not_covered if gap.loaded]
        raise InputError(f"No sections were found that pass. What stands in the way: {causes[0]}.")
    rows = [
        {
            "name": group.name,
            "field": f"groups.{number}.section",
            "now": group.section.name,
            "section": found.sections[group.name].name,
            "ratio": format_ratio(found.ratios[group.name]),
        }
        for number, group in enumerate(inputs.groups, 1)
        if group.name in found.sections
    ]
    ratio = format_ratio(found.result.ratio or 0)
    return {"rows": rows, "weight": units.show(found.weight, FORCE, 3), "ratio": ratio, "analyses": found.analyses}


@require_POST
def frame_sizing(request: HttpRequest) -> HttpResponse:
    form = form_from(request, "frame")
    names = (str(group.get("name", "")) for group in form.file["inputs"].get("groups") or () if group)
    context: dict[str, Any] = {"options": _OPTIONS}
    context["groups"] = [
        {"name": name, **{key: form.values.get(f"sizing-{key}-{name}", "") for key in ("family", "depth")}}
        for name in names
    ]
    try:
        context |= _sized(form) if "sizing-run" in form.values else {}
    except InputError as error:
        context["problem"] = error.errors.get("") or "Correct the inputs first."
    return render(request, "check/frame_sizing.html", context)


urlpatterns = [path("checks/frame/sizing/groups/", frame_sizing, name="frame_sizing")]
