"""A force table's results: each member's governing row, sorted, exported, and opened as a calculation."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_safe

from checks import __version__
from checks.calculation import read_settings
from checks.force_tables.export import to_csv, to_xlsx
from checks.force_tables.layouts import DIMENSIONS
from checks.force_tables.table import FORCES, row_sentence
from checks.models import ForceTable
from checks.sheet import Status
from checks.sheet.verdict import tally_words
from checks.storage.force_table_versions import open_conflicts
from checks.storage.force_tables import changed_templates, member_file
from checks.views.access import get_in_project, rights
from checks.views.check_form import CheckForm
from checks.views.checking import check_page
from checks.views.pages import download
from checks.views.progress import polled
from materials.stored import stored_library
from materials.units import Dimension, Units, format_ratio, parse_quantity

DOING = "Reading and checking the table"
PAGE = 200
Member = dict[str, Any]
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _naturally(text: str) -> list[str]:
    """B2 before B10."""
    return [part.rjust(20, "0") if part.isdecimal() else part for part in re.split(r"(\d+)", text.casefold())]


# Each column's heading, and its order on the first click.
ORDERS: dict[str, tuple[str, Callable[[Member], Any]]] = {
    "member": ("Member", lambda member: _naturally(member["name"])),
    "section": ("Section", lambda member: _naturally(member["section"])),
    "status": ("Status", lambda member: (list(Status).index(member["status"]), -(member["ratio"] or 0))),
    "ratio": ("Ratio", lambda member: -(member["ratio"] or 0)),
    "governing": ("Governed by", lambda member: member["governing"]),
    "row": ("Governing row", lambda member: member["row"]["number"] if member["row"] else 0),
}


def _members(table: ForceTable) -> list[Member]:
    """None while they are being checked again, so that an old result is never taken for the present one."""
    return table.results.get("members", []) if table.state == ForceTable.State.DONE else []


def _order(request: HttpRequest) -> str:
    order = request.GET.get("sort", "")
    return order if order.removeprefix("-") in ORDERS else "status"


def _sorted(table: ForceTable, order: str) -> list[Member]:
    members = [member | {"index": index} for index, member in enumerate(_members(table))]
    return sorted(members, key=ORDERS[order.removeprefix("-")][1], reverse=order.startswith("-"))


@login_required
@require_safe
def results(request: HttpRequest, pk: int) -> HttpResponse:
    table = get_in_project(request, ForceTable, pk)
    if answer := polled(request, table, DOING):
        return answer
    context, order = rights(request, table.project), _order(request)
    members = _sorted(table, order)
    if context["can_edit"] and not table.started:
        return redirect("force_table_columns", pk)
    if context["can_edit"] and table.state == ForceTable.State.DONE and not members:
        return redirect("force_table_members", pk)
    page = Paginator(members, PAGE).get_page(request.GET.get("page"))
    for member in page:
        member["verdict"], member["tally"] = Status(member["status"]).label, tally_words(member["statuses"])
        member["printed_ratio"] = "" if member["ratio"] is None else format_ratio(member["ratio"])
    if members:
        context |= {
            "basis": read_settings(table.results["basis"]).basis,
            "tally": tally_words(Counter(member["status"] for member in members)),
            "worst": min((member["status"] for member in members), key=list(Status).index),
            "outdated": table.results["version"] != __version__,
            "library_changed": table.results.get("library", "") != stored_library().digest,
            "changed": changed_templates(table),
        }
    headings = [(name, title, f"-{name}" if order == name else name) for name, (title, _) in ORDERS.items()]
    context |= {"table": table, "job": table, "doing": DOING, "page": page, "order": order, "headings": headings}
    context["conflicts"] = [
        *(("force_table_columns", "columns", kept) for kept in open_conflicts(table, "mapping")),
        *(("force_table_members", "assignments", kept) for kept in open_conflicts(table, "assignments")),
    ]
    return render(request, "force_tables/results.html", context)


def _number(typed: object, dimension: Dimension, units: Units) -> float:
    return float(f"{units.to_familiar(parse_quantity(typed, dimension), dimension):.10g}")


def _lines(members: list[Member], units: Units) -> Iterator[list[Any]]:
    forces = [f"{name} [{units.familiar(DIMENSIONS[name])}]" for name in FORCES]
    yield [*"member section length status ratio governing row case station".split(), *forces, "rows", "remark"]
    for member in members:
        row = member["row"] or {}
        yield [
            *(member[name] for name in ("name", "section", "length", "status", "ratio", "governing")),
            *(row.get(name) for name in ("number", "case", "station")),
            *(_number(member["inputs"].get(name, 0), DIMENSIONS[name], units) for name in FORCES),
            tally_words(member["statuses"]),
            member["remark"],
        ]


@login_required
@require_safe
def export(request: HttpRequest, pk: int, extension: str) -> HttpResponse:
    table = get_in_project(request, ForceTable, pk)
    if not (members := _sorted(table, _order(request))):
        raise Http404("The table has no results.")
    write, content_type = (to_csv, "text/csv; charset=utf-8") if extension == "csv" else (to_xlsx, _XLSX)
    return download(
        write(_lines(members, Units(table.results["basis"]["units"]))),
        content_type,
        f"{table.title} results",
        extension,
    )


@login_required
@require_safe
def calculation(request: HttpRequest, pk: int, index: int) -> HttpResponse:
    table = get_in_project(request, ForceTable, pk)
    if index >= len(members := _members(table)):
        raise Http404
    member = members[index]
    if member["row"]:
        messages.info(request, row_sentence(member["row"], member["statuses"]))
    form = CheckForm.of_file(member_file(table.results, member))
    form.values["project"] = str(table.project.pk)
    return check_page(request, form)


urlpatterns = [
    path("force-tables/<int:pk>/", results, name="force_table"),
    path("force-tables/<int:pk>/results.csv", export, {"extension": "csv"}, name="force_table_csv"),
    path("force-tables/<int:pk>/results.xlsx", export, {"extension": "xlsx"}, name="force_table_xlsx"),
    path("force-tables/<int:pk>/members/<int:index>/", calculation, name="force_table_member"),
]
