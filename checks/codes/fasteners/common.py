"""What screws, bolts, rivets and pins have in common."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from checks.codes.editions import UncoveredError
from checks.codes.fasteners.joint import Layout
from checks.codes.fasteners.provisions import Case, Nominal, Provision
from checks.sheet import Action, Equation, Sheet
from materials.library.records import FastenerRow
from materials.units import NUMBER, Quantity

TENSION_WITH_SHEAR = Equation("U = V_r/V_c + P_r/P_c", "Tension with shear", clause="Rational analysis")


class Demand(NamedTuple):
    """The required strengths of one fastener."""

    shear: float
    tension: float


def greatest(demands: Sequence[Demand]) -> Demand:
    return Demand(max(abs(each.shear) for each in demands), max(each.tension for each in demands))


def ratio_sums(demands: Sequence[Demand], V_c: float, P_c: float) -> list[float]:
    return [abs(each.shear) / V_c + each.tension / P_c for each in demands]


def own_strength(
    sheet: Sheet,
    grade: FastenerRow,
    covers_steel: bool,
    by_formula: Callable[[], Nominal],
    stated: tuple[Provision, float | None],
    planes: int = 1,
    own_basis: bool = False,
) -> Nominal:
    """The strength of the fastener itself: the manufacturer's value if there is one, and otherwise by formula.

    A manufacturer's value cannot raise what the specification allows a fastener that it covers. With `own_basis`,
    the formula is another document's, which is written for steel.
    """
    provision, R_m = stated
    if R_m:
        nominal = provision.nominal(sheet, Case(), {"R_m": R_m, "n": planes})
        if grade.in_adm or own_basis:
            with suppress(UncoveredError):
                specified = by_formula()
                sheet.say("The lesser of the manufacturer's and the specification's strengths is used.")
                if _allowable(specified) <= _allowable(nominal):
                    sheet.note("The manufacturer's value is not used where it exceeds the specification's strength.")
                    return specified
        note_basis(sheet, "the manufacturer's nominal value", nominal)
        return nominal
    if not grade.Ftu:
        raise UncoveredError("No strength is listed for this fastener's material. Enter the manufacturer's.")
    if not (grade.in_adm or covers_steel or own_basis):
        edition = sheet.basis.edition.short
        raise UncoveredError(f"No strength is known in {edition} for a steel fastener. Enter the manufacturer's.")
    nominal = by_formula()
    if not (grade.in_adm or own_basis):
        note_basis(sheet, f"the aluminum fastener's formula on the strengths of {grade.name}", nominal)
    return nominal


def _allowable(nominal: Nominal) -> float:
    return nominal.strength / (nominal.factors.omega if nominal.factors else 1)


def note_basis(sheet: Sheet, basis: str, nominal: Nominal) -> None:
    """For a fastener whose own strength the specification does not give."""
    if nominal.factors:
        sheet.note(
            "The fastener's own strength is not the ADM's. It is {basis}, with the aluminum fastener's {word} factor "
            "of {factor}.",
            basis=basis,
            word="resistance" if sheet.basis.method == "lrfd" else "safety",
            factor=Quantity(nominal.factors.on(sheet.basis)[0], NUMBER),
        )


def tension_with_shear(sheet: Sheet, shear: Action, tension: Action, demands: Sequence[Demand] = ()) -> None:
    """Of several fasteners, checks the one whose two ratios have the greatest sum."""
    if not (shear.required and tension.required):
        return
    with sheet.part("Tension with shear"):
        V_c, P_c = shear.available, tension.available
        if V_c is None or P_c is None:
            sheet.not_covered("combined.shear_tension", "One of the strengths in the sum is not covered.")
            return
        demands = demands or [Demand(shear.required, tension.required)]
        sums = ratio_sums(demands, V_c, P_c)
        worst = sums.index(max(sums))
        sheet.say("The two ratios, each on its governing strength, may add up to 1 at most.")
        if len(demands) > 1:
            sheet.say("Their sum is greatest at fastener {number}.", number=str(worst + 1))
        sheet.note(
            "No rule is known for tension with shear. The linear sum is a rational analysis, not an ADM provision."
        )
        V_r, P_r = abs(demands[worst].shear), demands[worst].tension
        sheet.interaction("combined.shear_tension", TENSION_WITH_SHEAR, V_r=V_r, V_c=V_c, P_r=P_r, P_c=P_c)


def note_weakest_condition(sheet: Sheet, typed: str, grade: FastenerRow) -> None:
    if typed:
        sheet.note(
            "“{typed}” names an alloy and not its condition, so the weakest is taken: {grade}. A cold-worked or "
            "hardened fastener is stronger, if its grade is named.",
            typed=typed,
            grade=grade.name,
        )


def explain_welds(sheet: Sheet, layout: Layout) -> None:
    if layout.with_welds:
        with sheet.part("Fasteners with welds"):
            sheet.not_covered(
                "load_sharing",
                "Fasteners cannot share a load with welds (J.1 of ADM 2020). A weld is so much stiffer that it takes "
                "the load, and may break, before a fastener bears on its hole. Design the welds or the fasteners "
                "for the whole load.",
            )
