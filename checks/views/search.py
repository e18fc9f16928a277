"""The panel above a result that finds a way to pass, or the least value of one input that passes."""

import json
from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_POST

from checks.search import least, searchable, ways_to_pass
from checks.views.check_form import CheckForm
from checks.views.checking import form_from
from materials.errors import InputError
from materials.stored import stored_library
from materials.units import format_ratio

MOST_NAMED = 3  # Limit states in a cell. The rest fold away.
_VERDICTS = {"pass": "Would pass", "fail": "Would fail", "not_covered": "Not covered"}


def _words(raw: Any) -> str:
    """An input's value, as it reads in a sentence."""
    if isinstance(raw, dict) and "per_span" in raw:
        return f"{raw['per_span']} in each span"
    if isinstance(raw, dict):
        shape = str(raw.get("shape", "")).replace("_", " ")
        sizes = " × ".join(str(value) for key, value in raw.items() if key not in ("shape", "name"))
        return raw.get("name") or f"{shape} {sizes}".strip()
    return "; ".join(map(_words, raw)) if isinstance(raw, list) else "the default" if raw is None else str(raw)


def _named(shortfalls: list[dict[str, Any]]) -> dict[str, list[str]]:
    names = [each["name"] for each in shortfalls]
    shown = len(names) if len(names) <= MOST_NAMED + 1 else MOST_NAMED
    return {"first": names[:shown], "rest": names[shown:]}


def _row(form: CheckForm, offer: Mapping[str, Any]) -> dict[str, Any]:
    """`values` holds the controls that adopting it fills in."""
    now, then = (form.kind.inputs.to_form(inputs) for inputs in (form.file["inputs"], offer["inputs"]))
    values = {name: then.get(name, "") for name in now | then if now.get(name) != then.get(name)}
    return {
        **offer,
        "changes": [change | {end: _words(change[end]) for end in ("from", "to")} for change in offer["changes"]],
        "values": json.dumps(values),
        "verdict": _VERDICTS[offer["status"]],
        "ratio": format_ratio(offer["ratio"]) if offer["ratio"] else "",
        **{effect: _named(offer[effect]) for effect in ("cures", "eases", "harms")},
    }


def _rows(form: CheckForm, offers: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A table gives each caution once."""
    rows, given = [_row(form, offer) for offer in offers], set[str]()
    for row in rows:
        row["cautions"] = [caution for caution in row["cautions"] if caution not in given]
        given.update(row["cautions"])
    return rows


def _found(form: CheckForm, chosen: str, keep: list[str]) -> dict[str, Any]:
    file, library = form.whole_file, stored_library()
    inputs = searchable(file, library)
    keep = [each["input"] for each in inputs if each["input"] in keep]
    context: dict[str, Any] = {"inputs": inputs, "keep": keep}
    if sought := next((each for each in inputs if each["input"] == chosen), None):
        if sought["held"]:
            return context | {"chosen": chosen, "problem": sought["held"]}
        found = least(file, library, chosen, keep=keep)
        rows = _rows(form, found["passing"])
        return context | {"chosen": chosen, "least": found, "rows": rows, "tried": list(map(_words, found["tried"]))}
    ways = ways_to_pass(file, library, keep=keep)
    rows_by_name = {name: _rows(form, ways[name]) for name in ("steps", "cures")}
    return context | rows_by_name | {"ways": ways, "remaining": _named(ways["remaining"])}


@require_POST
def search(request: HttpRequest, kind: str) -> HttpResponse:
    chosen, keep = request.POST.get("search-input", ""), request.POST.getlist("search-keep")
    try:
        context = _found(form_from(request, kind), chosen, keep)
    except InputError as error:
        # What was chosen outlasts a slip in the typing.
        context = {"problem": error.errors.get("") or "Correct the inputs first.", "chosen": chosen, "keep": keep}
    return render(request, "search/found.html", context)


urlpatterns = [path("checks/<slug:kind>/search/", search, name="search")]
