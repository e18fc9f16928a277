"""An engineer's alloys and shapes, and the firm's anchors: saved from a check's form, and offered there again."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from checks.codes.editions import ADM2020, EDITIONS
from checks.inputs import Context, Field
from checks.inputs.anchors import AnchorInputs, product_field
from checks.inputs.materials import material_field
from checks.inputs.scalars import read_text
from checks.inputs.sections import section_field
from checks.kinds import get_kind, kind_names
from checks.sheet import Basis, CalculationError
from checks.views.access import user_of
from checks.views.check_form import CheckForm
from checks.views.checking import check_page
from checks.views.pages import flat
from materials.errors import InputError, join_path
from materials.models import Own, OwnAlloy, OwnAnchor, OwnShape
from materials.stored import stored_library
from materials.units import Units

LONGEST_NAME = 60
LONGEST_SHOWN = 24  # A longer value, such as an outline, is left out of an entry's summary.


class Shelf(NamedTuple):
    title: str
    model: type[Own]
    field: Callable[[], Field[Any]]
    input: str  # Its name in the check that an entry opens. Empty where its inputs are that check's own.
    kind: str = "member"
    action: str = "Check a member"
    shared: bool = False  # Everyone in the firm may use its entries.


SHELVES = {
    "alloys": Shelf("Alloys", OwnAlloy, material_field, "material"),
    "shapes": Shelf("Shapes", OwnShape, section_field, "section"),
    "anchors": Shelf(
        "The firm's anchors", OwnAnchor, product_field, "", "concrete_anchor", "Check anchors", shared=True
    ),
}


def _entries(request: HttpRequest, shelf: str) -> QuerySet[Own]:
    """The only way from a request to an entry."""
    if shelf not in SHELVES:
        raise Http404
    entries = SHELVES[shelf].model._default_manager.select_related("owner")
    return entries if SHELVES[shelf].shared else entries.filter(owner=user_of(request))


def _may_change(request: HttpRequest, entry: Own) -> bool:
    user = user_of(request)
    return entry.owner == user or user.is_superuser


def _summary(definition: dict[str, Any]) -> str:
    shown = {key: value for key, value in definition.items() if key not in ("name", "by")}
    return ", ".join(f"{key} {value}" for key, value in shown.items() if len(str(value)) <= LONGEST_SHOWN)


@login_required
def listing(request: HttpRequest) -> HttpResponse:
    shelves = [
        (
            name,
            shelf,
            [(entry, _summary(entry.definition), _may_change(request, entry)) for entry in _entries(request, name)],
        )
        for name, shelf in SHELVES.items()
    ]
    return render(request, "library/own.html", {"shelves": shelves})


def _definition(field: Field[Any], values: dict[str, str], name: str) -> dict[str, Any]:
    """What a check's form holds at `own_path`, provided that it can be read."""
    # A bare number is in the unit that the check's form showed beside it.
    system, check = "si" if values.get("units") == "si" else "us", values.get("check", "")
    where, units = values.get("own_path", ""), get_kind(check).units(system) if check in kind_names() else Units(system)
    raw = field.from_form(values | {join_path(where, "name"): name}, where, units)
    if not isinstance(raw, dict):
        raise InputError("That entry is already in the library. Enter your own first.")
    field.parse(raw, Context(stored_library(), Basis(EDITIONS.get(values.get("code", ""), ADM2020)), units), where)
    return raw


@login_required
@require_POST
def save(request: HttpRequest, shelf: str) -> HttpResponse:
    entries = _entries(request, shelf)
    values = {key: value.replace("\0", "") for key, value in flat(request.POST).items()}
    try:
        name = read_text(values.get("own_name", ""), LONGEST_NAME)
        if not name:
            raise InputError("Type a name for it.")
        definition = _definition(SHELVES[shelf].field(), values, name)
    except (InputError, CalculationError) as error:
        return JsonResponse({"message": f"Not saved. {error}"}, status=400)
    earlier = entries.filter(name=name).first()
    if earlier and not _may_change(request, earlier):
        message = f"Not saved. The firm already has {name}, which {earlier.owner} or an administrator may replace."
        return JsonResponse({"message": f"{message} Type another name."}, status=400)
    if earlier and values.get("own_replace") != name:
        has = "The firm already has" if SHELVES[shelf].shared else "You already have"
        message = f"{has} {name}. Save it again to replace that one, or type another name."
        return JsonResponse({"message": message, "name": name}, status=409)
    entry, _ = entries.update_or_create(name=name, defaults={"owner": user_of(request), "definition": definition})
    whose = "the firm's" if SHELVES[shelf].shared else "your"
    return JsonResponse({"message": f"Saved {name} in {whose} library.", "id": entry.pk, "name": name})


@login_required
def form_values(request: HttpRequest, shelf: str, pk: int) -> HttpResponse:
    """The entry as a form's values, for the field at `path`."""
    entry = get_object_or_404(_entries(request, shelf), pk=pk)
    where = request.GET.get("path", "")
    # An anchor's inputs stand among a check's own, so those that the entry lacks are named, to be cleared.
    blanks = {join_path(where, name): "" for name in AnchorInputs.fields()} if shelf == "anchors" else {}
    return JsonResponse(blanks | SHELVES[shelf].field().to_form(entry.definition, where))


@login_required
def check_with(request: HttpRequest, shelf: str, pk: int) -> HttpResponse:
    """A check that opens on the entry."""
    entry, kind = get_object_or_404(_entries(request, shelf), pk=pk), get_kind(SHELVES[shelf].kind)
    if name := SHELVES[shelf].input:
        inputs = {**kind.example, name: entry.definition}
    else:
        inputs = {key: value for key, value in kind.example.items() if key not in AnchorInputs.fields()}
        inputs |= entry.definition
    return check_page(request, CheckForm(kind, kind.inputs.to_form(inputs)))


@login_required
@require_POST
def delete(request: HttpRequest, shelf: str, pk: int) -> HttpResponse:
    entry = get_object_or_404(_entries(request, shelf), pk=pk)
    if not _may_change(request, entry):
        raise PermissionDenied
    entry.delete()
    messages.success(request, f"Deleted {entry.name}. Calculations that use it keep their own copy.")
    return redirect("own_library")


urlpatterns = [
    path("library/own/", listing, name="own_library"),
    path("library/own/<slug:shelf>/", save, name="own_save"),
    path("library/own/<slug:shelf>/<int:pk>/", form_values, name="own_values"),
    path("library/own/<slug:shelf>/<int:pk>/check/", check_with, name="own_check"),
    path("library/own/<slug:shelf>/<int:pk>/delete/", delete, name="own_delete"),
]
