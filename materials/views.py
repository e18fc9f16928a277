"""The library's pages."""

from itertools import groupby
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe

from materials.drawing.canvas import Canvas
from materials.drawing.sections import draw_section
from materials.errors import InputError
from materials.library.bundled import FAMILIES
from materials.library.metals import describe_range
from materials.library.sections import find_section, search_sections
from materials.models import Alloy, TypicalProperties
from materials.shapes.catalog import catalog_outline, property_rows
from materials.stored import stored_library
from materials.units import AREA, INERTIA, LENGTH, MODULUS, SI, STRESS, US, Dimension, Units, pretty_unit


def _units(request: HttpRequest) -> Units:
    return SI if request.GET.get("units") == "si" else US


def _cells(units: Units, dimension: Dimension, *values: float | None) -> list[str]:
    return [units.number(units.to_familiar(value, dimension)) if value else "–" for value in values]


def _page(request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    units = _units(request)
    named = {"length": LENGTH, "area": AREA, "modulus": MODULUS, "inertia": INERTIA, "stress": STRESS}
    labels = {name: pretty_unit(units.familiar(dimension)) for name, dimension in named.items()}
    return render(request, f"library/{template}.html", {"system": units.system, "unit": labels, **context})


def alloys(request: HttpRequest) -> HttpResponse:
    words = request.GET.get("q", "").lower().replace("-", " ").split()
    found = []
    for each in Alloy.objects.prefetch_related("tempers__strengths"):
        tempers = [
            temper
            for temper in each.tempers.all()
            if all(
                word
                in " ".join(
                    [each.name, temper.name, *(f"{s.spec} {s.product}" for s in temper.strengths.all())]
                ).lower()
                for word in words
            )
        ]
        if tempers:
            design = [temper.name for temper in tempers if temper.strengths.all()]
            found.append((each.name, design, [temper.name for temper in tempers if temper.name not in design]))
    return _page(request, "alloys", alloys=sorted(found, key=lambda row: row[0].split()[::-1]))


def alloy(request: HttpRequest, name: str) -> HttpResponse:
    if name not in Alloy.objects.values_list("name", flat=True):
        raise Http404
    units = _units(request)
    tables: dict[str, list[dict[str, Any]]] = {}
    for row in stored_library().strengths:
        if row.alloy == name:
            strengths = _cells(units, STRESS, row.Ftu, row.Fty, row.Fcy, row.Fsu, row.E, row.Ftuw, row.Ftyw)
            tables.setdefault(row.table, []).append(
                {"row": row, "range": describe_range(row, units), "cells": strengths}
            )
    typical = TypicalProperties.objects.filter(temper__alloy__name=name).select_related("temper")
    return _page(request, "alloy", name=name, tables=tables, typical=typical)


def sections(request: HttpRequest) -> HttpResponse:
    units, family = _units(request), request.GET.get("family", "")
    rows = [row for row in search_sections(stored_library(), request.GET.get("q", "")) if family in ("", row.family)]
    groups = []
    for name, members in groupby(
        sorted(rows, key=lambda row: list(FAMILIES).index(row.family)), lambda row: row.family
    ):
        listing = []
        for row in members:
            size, table = row.dimensions, row.tabulated
            cells = _cells(units, LENGTH, size.get("d", size.get("D")), size.get("b")) + _cells(
                units, AREA, table.get("A")
            )
            cells += _cells(units, INERTIA, table.get("Ix", table.get("I")), table.get("Iy", table.get("I")))
            listing.append((row.designation, cells + _cells(units, MODULUS, table.get("Sx", table.get("S")))))
        groups.append((FAMILIES[name].title, listing))
    return _page(request, "sections", groups=groups, families=FAMILIES, family=family, count=len(rows))


def section(request: HttpRequest, designation: str) -> HttpResponse:
    try:
        row = find_section(stored_library(), designation)
    except InputError:
        raise Http404 from None
    units, canvas = _units(request), Canvas(f"Dimensioned drawing of the {row.designation}")
    draw_section(canvas, catalog_outline(row), row.shape, row.dimensions, units, extent=240)
    return _page(
        request,
        "section",
        row=row,
        family=FAMILIES[row.family].title,
        drawing=mark_safe(canvas.svg()),
        dimensions=[
            (name, f"1:{1 / value:.3g}" if name == "slope" else units.show(value, LENGTH))
            for name, value in row.dimensions.items()
            if value
        ],
        properties=[
            (name, *(units.show(value, dimension) if value else "–" for value in values))
            for name, dimension, *values in property_rows(row)
        ],
    )


def fasteners(request: HttpRequest) -> HttpResponse:
    units, library = _units(request), stored_library()
    words = request.GET.get("q", "").casefold().split()

    def matches(*names: str) -> bool:
        return all(word in " ".join(names).casefold() for word in words)

    grades = [
        (row, _cells(units, LENGTH, row.d_min, row.d_max) + _cells(units, STRESS, row.Ftu, row.Fty, row.Fsu))
        for row in library.fasteners
        if matches(row.name, row.uses, row.material)
    ]
    threads = [
        (row, _cells(units, LENGTH, row.D, row.root_diameter, row.Asn))
        for row in library.threads
        if matches(row.size, row.series, "thread")
    ]
    fillers = [
        (row, _cells(units, STRESS, row.Ftuw, row.Fsuw_2005)) for row in library.fillers if matches(row.name, "filler")
    ]
    return _page(request, "fasteners", grades=grades, threads=threads, fillers=fillers)
