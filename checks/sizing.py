"""The lightest sections of the catalog that pass a calculation."""

from collections.abc import Callable, Collection, Iterator, Mapping
from copy import copy
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from checks.calculation import read_inputs, read_settings
from checks.codes.members.member import check_member
from checks.inputs import Context
from checks.kinds import Kind
from checks.kinds._carrying import run_kind
from checks.links.resolver import Links
from checks.pool import report_progress
from checks.search.catalog import by_weight, fitting_material
from checks.sheet import CalculationError, Detail, Result, Sheet, Status
from checks.structures.beams import assess, screen
from checks.structures.beams.model import Framing
from materials.errors import InputError
from materials.library.records import Library
from materials.shapes.catalog import catalog_section
from materials.shapes.section import Section

Check = Callable[[Section], Result | Status]  # A status alone, where a part of the check rules the section out.
BEST_C_B = 3.0  # No moment diagram earns more.
_RULED_OUT = (Status.FAIL, Status.NOT_COVERED)
_AS_GIVEN = object()
_NOT_MADE = "they are not made in this alloy and temper"


class Sized(NamedTuple):
    section: Section
    result: Result


class Sizing(NamedTuple):
    """`passed_over` counts the sections that were tried and could not be judged, by the reason."""

    passing: list[Sized]
    passed_over: dict[str, int]


def _as_a_member(kind: Kind, inputs: Any, context: Context) -> Check:
    """The loaded actions alone rule most sections out."""

    def check(section: Section) -> Result | Status:
        trial, screened, whole = copy(inputs), Sheet(context.basis), Sheet(context.basis, context.units)
        trial.section = section
        if trial.forces:
            return run_kind(kind, trial, context, Detail.NONE)
        member, forces = trial.member(context), trial.required_forces()
        check_member(screened, replace(member, C_b=BEST_C_B) if trial.moments else member, forces, forces.loaded)
        if (status := screened.result().status) in _RULED_OUT:
            return status
        kind.run(whole, trial, context)
        return whole.result()

    return check


def _as_a_beam(kind: Kind, inputs: Any, context: Context) -> Check:
    """Most sections fail under the arrangement of loads that the last failure did, and need no more checking."""
    framing: Framing = inputs.beam_framing(context)
    critical: Framing | None = None

    def check(section: Section) -> Result | Status:
        nonlocal critical
        beam = inputs.beam(context, framing, section)
        if critical and (status := screen(context.basis, beam._replace(framing=critical))) in _RULED_OUT:
            return status
        found = assess(context.basis, beam)
        if found.result.status in _RULED_OUT:
            critical = found.critical_framing()
        return found.result

    return check


SIZED_KINDS = {"member": _as_a_member, "beam": _as_a_beam}


def lightest(
    calculation: dict[str, Any],
    library: Library,
    families: Collection[str],
    depth_limit: float | None = None,
    most: int | None = 10,
) -> Sizing:
    """The calculation's own section is ignored. Raises `InputError` if its other inputs are bad, or hold no load."""
    return lightest_in(calculation, library, dict.fromkeys(families, _AS_GIVEN), depth_limit, most)


def fitting_materials(calculation: dict[str, Any], library: Library, families: Collection[str]) -> dict[str, Any]:
    """For each family, the calculation's alloy and temper in the product that it is made in. None if there is none."""
    table, material = read_settings(calculation).basis.edition.material_table, calculation["inputs"].get("material")
    return {family: fitting_material(material, family, library, table) for family in families}


def lightest_in(
    calculation: dict[str, Any],
    library: Library,
    materials: Mapping[str, Any],
    depth_limit: float | None = None,
    most: int | None = 10,
) -> Sizing:
    """As `lightest`, with a material for each family."""
    kind, basis, units, *_ = settings = read_settings(calculation)
    context, passed_over = Context(library, basis, units, links=Links(calculation)), dict[str, int]()
    any_section = {**calculation["inputs"], "section": library.sections[0].designation}
    inputs = read_inputs(calculation | {"inputs": any_section}, settings, context)
    if context.links.gaps:
        raise InputError("A linked reaction brings forces that a beam cannot take, so no section would pass.")
    if inputs.local_buckling == "direct_strength":
        raise InputError("Direct strength analyses each shape, which is too slow for a catalog. Choose another method.")
    check = SIZED_KINDS[kind.name](kind, inputs, context)
    read = kind.inputs.fields()["material"].parse
    made_of = {
        family: inputs.material if raw is _AS_GIVEN else raw and read(raw, context, "material")
        for family, raw in materials.items()
    }
    sections = [(catalog_section(row), made_of[row.family]) for row in by_weight(library, materials)]
    shallow = [each for each in sections if depth_limit is None or each[0].x.depth <= depth_limit * (1 + 1e-9)]

    def passing() -> Iterator[Sized]:
        for done, (section, material) in enumerate(shallow):
            report_progress(done, len(shallow))
            if not material:
                passed_over[_NOT_MADE] = passed_over.get(_NOT_MADE, 0) + 1
                continue
            inputs.material = material
            try:
                result = check(section)
            except (InputError, CalculationError) as error:
                reason = _reason(error)
            else:
                status = result.status if isinstance(result, Result) else result
                if status is Status.NO_LOADS:
                    raise InputError("Enter the loads first. Without loads, every section passes.")
                if isinstance(result, Result) and status is Status.PASS:
                    yield Sized(section, result)
                if status is not Status.NOT_COVERED:
                    continue
                reason = "a loaded limit state is not covered"
            passed_over[reason] = passed_over.get(reason, 0) + 1

    return Sizing(list(islice(passing(), most)), passed_over)


def _reason(error: Exception) -> str:
    if isinstance(error, InputError) and "material" in error.errors:
        return "the material has no strengths for them"
    return "the other inputs do not suit them"
