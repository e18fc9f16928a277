"""Runs one calculation, as the calculation file writes it, to a result."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from checks.codes.editions import EDITIONS
from checks.inputs import Choice, Context, Text
from checks.inputs.groups import is_blank, unknown_keys
from checks.inputs.ignored import note_ignored
from checks.kinds import Kind, get_kind, kind_names
from checks.sheet import Basis, CalculationError, Detail, Edition, Result, Sheet
from checks.sheet.comparison import Comparison
from materials.errors import InputError, listed
from materials.library.bundled import bundled_library
from materials.library.records import Library
from materials.units import Units

SETTINGS: dict[str, Choice | Text] = {
    "title": Text("Title", default="", placeholder="Such as Post P1"),
    "code": Choice("Edition", {edition.id: edition.short for edition in EDITIONS.values()}, default="adm2020"),
    "method": Choice("Method", {"asd": "ASD", "lrfd": "LRFD"}, default="asd"),
    "structure": Choice("Structure", {"building": "Building", "bridge": "Bridge"}, default="building"),
    "units": Choice("Units", {"us": "US", "si": "SI"}, default="us"),
    "detail": Choice("Print", {"loaded": "What is loaded", "full": "Everything"}, default="loaded"),
    "compare": Choice("Compare editions", {"false": "No", "true": "Yes"}, default="false"),
}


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
    errors, chosen = unknown_keys(calculation, fields | {"inputs": None}), {}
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


def calculate(
    calculation: Any, library: Library | None = None, *, trace: bool = True, folder: Path | None = None
) -> Result:
    """Bad input gives an invalid result, and raises nothing.

    `trace=False` skips the written solution and the figures. Paths in the inputs are read only if `folder` is given.
    """
    try:
        settings = read_settings(calculation)
    except InputError as error:
        return Result(errors=error.errors)
    kind, basis, units, title, detail, compare = settings
    context = Context(library or bundled_library(), basis, units, folder)
    readings = context.readings
    try:
        raw = calculation.get("inputs")
        inputs = kind.inputs.parse({} if raw is None else raw, context)
        result = _run(kind, inputs, context, detail if trace else Detail.NONE)
        if trace and detail is Detail.LOADED and not result.loaded and result.limit_states:
            # With no loads the strengths are the answer, so all of them are worked out in print.
            result = _run(kind, inputs, context, Detail.FULL)
        result = replace(result, values={**inputs.quantities(), **result.values})
    except InputError as error:
        result = Result(basis, units, errors={path or "inputs": message for path, message in error.errors.items()})
    except CalculationError as error:
        result = Result(basis, units, errors={"inputs": f"{error} Check their sizes and units."})
    result = replace(result, check=kind.name, title=title, readings=readings)
    if not compare or result.errors:
        return result
    columns = {
        edition: result if edition is basis.edition else _in_edition(calculation, settings, edition, context)
        for edition in reversed(EDITIONS.values())
    }
    return replace(result, comparison=Comparison(basis.edition, columns))


def _in_edition(calculation: dict[str, Any], settings: Settings, edition: Edition, context: Context) -> Result:
    """Where the edition cannot run the calculation, the result's errors say why."""
    kind, basis = settings.kind, settings.basis
    if edition not in kind.editions:
        return Result(errors={"code": "This check is not covered in this edition."})
    if (basis.method, basis.structure) not in edition.bases:
        return Result(errors={"code": f"It is not covered in {basis.method.upper()} for a {basis.structure}."})
    other = calculation | {"code": edition.id, "compare": False}
    return calculate(other, context.library, trace=False, folder=context.folder)


def _run(kind: Kind, inputs: Any, context: Context, detail: Detail) -> Result:
    sheet = Sheet(context.basis, context.units, detail)
    kind.run(sheet, inputs, context)
    for sentence in context.notes:
        sheet.note("{sentence}", sentence=sentence)
    note_ignored(sheet, kind.name, inputs)
    return sheet.result()
