"""Reads an uploaded drawing, and traces a centerline model, for any form with a section. Nothing is stored."""

from typing import Any

from django.http import HttpRequest, JsonResponse
from django.template.loader import render_to_string
from django.urls import path
from django.views.decorators.http import require_POST

from checks.codes.editions import EDITIONS
from checks.inputs import Context
from checks.inputs.extrusions import DRAWING_UNITS, LARGEST, SMALLEST, ByOutline, table_text
from checks.sheet import Basis
from checks.views.pages import flat
from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.shapes.extrusions.limits import MOST_MEGABYTES
from materials.shapes.section import LB_PER_FT_PER_IN2
from materials.units import LENGTH, SI, US, format_number, unit_size

_KG_PER_M_IN_A_PLF = 1.48816


def _readings(width: float, depth: float, area: float) -> list[dict[str, str]]:
    """The size and weight of the outline in each unit that would make it an extrusion."""
    rows = []
    for unit in DRAWING_UNITS:
        scale, units = unit_size(unit), US if unit in ("in", "ft") else SI
        if SMALLEST <= scale * max(width, depth) <= LARGEST:
            plf = area * scale**2 * LB_PER_FT_PER_IN2
            size = f"{units.number(units.to_familiar(width * scale, LENGTH))} × {units.show(depth * scale, LENGTH)}"
            weight = f"{format_number(plf, 3)} lb/ft, {format_number(plf * _KG_PER_M_IN_A_PLF, 3)} kg/m"
            rows.append({"unit": unit, "size": size, "weight": weight})
    return rows


def _read(request: HttpRequest, shown: dict[str, Any]) -> str:
    """The outline's text. `shown` gains what the page shows, as far as reading gets."""
    import numpy as np

    from materials.drawing.extrusions import profile_drawing
    from materials.shapes.extrusions.bodies import Profile, find_bodies
    from materials.shapes.extrusions.dxf import read_dxf
    from materials.shapes.extrusions.polygons import outline_text, polygon_of, read_outline

    form = request.POST
    numbers = [int(number) for number in form.getlist("body") if number.isdecimal() and len(number) < 6]
    if upload := request.FILES.get("file"):
        linework = read_dxf(upload.read(MOST_MEGABYTES * 2**20 + 1))
        # By number, because a layer's name need not survive a form.
        ticked = [name for number, name in enumerate(linework.layers) if str(number) in form.getlist("layer")]
        layers = ticked if "chosen" in form else linework.usual_layers
        shown |= {"linework": linework, "ignored": sorted(linework.ignored.items()), "frame": "frame" in form}
        shown["layers"] = [(name, len(curves), name in layers) for name, curves in linework.layers.items()]
        profile = find_bodies(linework.curves(layers), "frame" in form)
    else:
        profile = Profile(np.zeros(2), [polygon_of(read_outline(form.get("outline", "")))], [], [], [])
    chosen = [body for number, body in enumerate(profile.bodies, 1) if number in numbers or not profile.bodies[1:]]
    gaps = np.vstack([profile.gaps(body) for body in chosen] or [profile.gaps()])
    shown |= {"profile": profile, "picture": profile_drawing(profile, chosen, gaps)}
    shown["bodies"] = [(format_number(body.area), body in chosen) for body in profile.bodies]
    shown["widest_gap"] = format_number(max(profile.bridged, default=0), 2)
    body = profile.chosen(numbers)
    left, bottom, right, top = body.bounds
    text = outline_text(body)
    shown["readings"] = _readings(right - left, top - bottom, body.area)
    return text


@require_POST
def read_drawing(request: HttpRequest) -> JsonResponse:
    shown: dict[str, Any] = {}
    try:
        outline = _read(request, shown)
    except InputError as error:
        outline, shown["error"] = "", str(error)
    html = render_to_string("widgets/outline_reading.html", shown)
    return JsonResponse({"outline": outline, "html": html.encode(errors="replace").decode()})


@require_POST
def trace_centreline(request: HttpRequest) -> JsonResponse:
    """The table of the traced model, for the engineer to correct. `field` is the path of the form's section."""
    from materials.shapes.extrusions.tracing import traced_walls
    from materials.shapes.extrusions.walls import rows_of

    values = flat(request.POST)
    units = SI if values.get("units") == "si" else US
    raw = ByOutline.from_form(values, values.get("field", ""), units) | {"walls": None}
    try:
        inputs = ByOutline.parse(raw, Context(bundled_library(), Basis(EDITIONS["adm2020"]), units))
        walls = traced_walls(inputs.placed(inputs.outline, units))
    except InputError as error:
        return JsonResponse({"error": str(error)})
    if not walls:
        return JsonResponse({"error": "No thin wall was found in this outline."})
    size = unit_size(units.familiar(LENGTH))
    return JsonResponse({"table": table_text([[round(value / size, 4) for value in row] for row in rows_of(walls)])})


urlpatterns = [
    path("extrusions/drawing/", read_drawing, name="read_drawing"),
    path("extrusions/centreline/", trace_centreline, name="trace_centreline"),
]
