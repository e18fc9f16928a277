"""Runs one calculation, as the calculation file writes it, to a result."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from checks.codes.editions import EDITIONS
from checks.inputs import Choice, Context, Legend, Text
from checks.inputs.groups import is_blank, unknown_keys
from checks.inputs.links import Mark, forces_field
from checks.inputs.usual import unusual_values
from checks.kinds import Kind, get_kind, kind_names
from checks.kinds._carrying import run_kind
from checks.links.levels import Taker, check_levels, levels_offered
from checks.links.names import mark_of
from checks.links.resolver import Links, Sources
from checks.sheet import Basis, CalculationError, Detail, Edition, Result
from checks.sheet.comparison import Comparison
from checks.sheet.findings import NotCovered
from checks.sheet.prose import distinct
from materials.errors import InputError, listed
from materials.library.bundled import bundled_library
from materials.library.records import Library
from materials.units import MOMENT, Units

SETTINGS: dict[str, Choice | Text] = {
    "title": Text("Title", default="", placeholder="Such as Post P1"),
    "code": Choice("Edition", {edition.id: edition.short for edition in EDITIONS.values()}, default="adm2020"),
    "method": Choice("Method", {"asd": "ASD", "lrfd": "LRFD"}, default="asd"),
    "structure": Choice("Structure", {"building": "Building", "bridge": "Bridge"}, default="building"),
    "units": Choice("Units", {"us": "US", "si": "SI"}, default="us"),
    "detail": Choice(
        "Work shown",
        {"governing": "Governing limit states", "loaded": "All loaded limit states", "full": "All limit states"},
        default="loaded",
    ),
    "compare": Choice("Compare editions", {"false": "No", "true": "Yes"}, default="false"),
    "mark": Mark("Mark", default="", placeholder="Such as B1", help="Other calculations link to it by this."),
}
NEW_DETAIL = Detail.GOVERNING.value  # What a new calculation starts with. A file that names none is `loaded`.
KEPT = ("project", "linked")  # What a calculation's links resolved to.


class Settings(NamedTuple):
    """All of a calculation but its inputs."""

    kind: Kind
    basis: Basis
    units: Units
    title: str
    detail: Detail
    compare: bool


def read_settings(calculation: Any) -> Settings:
    if not isinstance(calculation, dict):
        raise InputError('A calculation is an object, such as {"check": "member", "inputs": {...}}.')
    fields = {"check": Choice("Check", dict.fromkeys(kind_names(), ""), default="member")} | SETTINGS
    errors, chosen = unknown_keys(calculation, fields | dict.fromkeys(("inputs", *KEPT))), {}
    errors |= {key: "Give an object here." for key in KEPT if not isinstance(calculation.get(key) or {}, dict)}
    for name, field in fields.items():
        try:
            chosen[name] = field.default if is_blank(calculation.get(name)) else field.parse(calculation[name])
        except InputError as error:
            errors |= error.under(name)
    if errors:
        raise InputError(errors)
    kind, basis = get_kind(chosen["check"]), Basis(EDITIONS[chosen["code"]], chosen["method"], chosen["structure"])
    if not kind.finds_loads:
        _check_basis(kind, basis)
    units, compare = kind.units(chosen["units"]), chosen["compare"] == "true" and not kind.finds_loads
    return Settings(kind, basis, units, chosen["title"], Detail(chosen["detail"]), compare)


def _check_basis(kind: Kind, basis: Basis) -> None:
    edition = basis.edition
    if edition not in kind.editions:
        offered = listed(other.short for other in kind.editions)
        raise InputError(f"This check is not covered in {edition.short}. Choose {offered}.", "code")
    if all(structure != basis.structure for _, structure in edition.bases):
        raise InputError(
            f"{edition.short} has no factors for a {basis.structure}. Choose another edition.", "structure"
        )
    if (basis.method, basis.structure) not in edition.bases:
        raise InputError(
            f"{edition.short} is not covered in {basis.method.upper()} for a {basis.structure}. Choose ASD.", "method"
        )


def read_inputs(calculation: dict[str, Any], settings: Settings, context: Context) -> Any:
    """With its links resolved through `context`, and the level of each linked load checked."""
    raw, declared = calculation.get("inputs"), settings.kind.inputs
    taker = _taker(settings, raw)
    context.combinations = taker.standard
    inputs = declared.parse({} if raw is None else raw, context)
    check_levels(context.links, raw, taker)
    for name, field in declared.fields().items():
        if field.site and isinstance(field, Choice):
            context.links.follow(field.site, getattr(inputs, name))
    return inputs


def _taker(settings: Settings, raw: Any) -> Taker:
    kind, standard = settings.kind, ""
    if isinstance(field := kind.inputs.fields().get("combinations"), Choice):
        typed = raw.get("combinations") if isinstance(raw, dict) else None
        standard = field.default if is_blank(typed) else str(typed).strip().lower()
    forces = forces_field(kind.inputs)
    legends = (each.title for each in kind.inputs.declared().values() if isinstance(each, Legend))
    required = kind.takes_combined_loads or any(title.startswith("Required strength") for title in legends)
    combines = not (forces or required or standard == "as_entered")
    return Taker((forces and forces.method) or settings.basis.method, combines, standard)


def calculate(
    calculation: Any,
    library: Library | None = None,
    *,
    trace: bool = True,
    folder: Path | None = None,
    sources: Sources | None = None,
) -> Result:
    """Bad input gives an invalid result, and raises nothing.

    `trace=False` skips the written solution and the figures. Paths in the inputs are read only if `folder` is given.
    `sources` are the calculations that it may link to.
    """
    try:
        settings = read_settings(calculation)
    except InputError as error:
        return Result(errors=error.errors)
    kind, basis, units, title, detail, compare = settings
    context = Context(library or bundled_library(), basis, units, folder, links=Links(calculation, sources))
    try:
        inputs = read_inputs(calculation, settings, context)
        unusual = unusual_values(kind.name, context.typed, units)
        if _has_moments_in_feet(calculation.get("inputs"), context):
            context.units = replace(units, moments_in_feet=True)
        result = run_kind(kind, inputs, context, detail if trace else Detail.NONE)
        if trace and detail is not Detail.FULL and not result.loaded and result.limit_states:
            # With no loads the strengths are the answer, so all of them are worked out in print.
            result = run_kind(kind, inputs, context, Detail.FULL)
        result = _with_links(result, calculation.get("inputs"), settings, context)
        if unusual:
            warnings = [*result.data.get("warnings", ()), *dict.fromkeys(unusual.values())]
            result = replace(result, unusual=unusual, data={**result.data, "warnings": warnings})
    except InputError as error:
        result = Result(basis, units, errors={path or "inputs": message for path, message in error.errors.items()})
        result = replace(result, sketch=error.sketch)
    except CalculationError as error:
        result = Result(basis, units, errors={"inputs": f"{error} Check their sizes and units."})
    resolved, mark = context.links.resolved, mark_of(calculation)
    result = replace(result, check=kind.name, title=title, mark=mark, readings=context.readings, resolved=resolved)
    if context.library.digest:
        used = {"digest": context.library.digest, "entries": sorted(context.firm_entries)}
        result = replace(result, data={**result.data, "firm_library": used})
    if not compare or result.errors:
        return result
    columns = {
        edition: result if edition is basis.edition else _in_edition(calculation, settings, edition, context)
        for edition in reversed(EDITIONS.values())
    }
    return replace(result, comparison=Comparison(basis.edition, columns))


def _has_moments_in_feet(raw: Any, context: Context) -> bool:
    """Whether the engineer typed them so. The report then shows them as they were typed."""
    typed = (str(raw.get(path, "")) for path, found in context.readings.items() if found.dimension is MOMENT)
    return isinstance(raw, dict) and any(re.search(r"ft|foot|feet|'", text, re.IGNORECASE) for text in typed)


def _in_edition(calculation: dict[str, Any], settings: Settings, edition: Edition, context: Context) -> Result:
    """Where the edition cannot run the calculation, the result's errors say why."""
    kind, basis = settings.kind, settings.basis
    if edition not in kind.editions:
        return Result(errors={"code": "This check is not covered in this edition."})
    if (basis.method, basis.structure) not in edition.bases:
        return Result(errors={"code": f"It is not covered in {basis.method.upper()} for a {basis.structure}."})
    other = calculation | context.links.resolved | {"code": edition.id, "compare": False}
    return calculate(other, context.library, trace=False, folder=context.folder)


def _with_links(result: Result, raw: Any, settings: Settings, context: Context) -> Result:
    links = context.links
    gaps = (
        NotCovered(f"reaction_{number}", "Linked forces", "Linked forces", "", reason, True)
        for number, reason in enumerate(distinct(links.gaps), 1)
    )
    return replace(
        result,
        levels=levels_offered(result.values, context.readings, result.levels, raw, links, _taker(settings, raw)),
        provenance=tuple(dict.fromkeys([*links.provenance, *result.provenance])),
        notes=(*result.notes, *distinct(links.notes)),
        not_covered=(*result.not_covered, *gaps),
    )
