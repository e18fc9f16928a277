"""Appendix 3: fatigue, under service loads and with no further factor."""

from collections.abc import Sequence
from typing import Any

from checks.codes.fatigue import Category
from checks.sheet import Condition, Equation, Prose, Sheet
from materials.evidence import CONFIRMED, UNCONFIRMED
from materials.units import NUMBER, STRESS, Quantity

CLAUSE = "Appendix 3"
_CITED: dict[str, Any] = {
    "clause": CLAUSE,
    "evidence": CONFIRMED,
    "dims": dict.fromkeys(("S_rd", "S_re", "S_max", "S_lim", "C_f"), STRESS) | {"Sigma": NUMBER},
}
ALLOWABLE_RANGE = Equation("S_rd = C_f/N**(1/m)", "Allowable stress range", **_CITED)
_EQUIVALENT_RANGE = Equation("S_re = S_max*Sigma**(1/m)", "Equivalent stress range", **_CITED)
_LIFE = Equation("N_f = (C_f/S_re)**m", "Cycles allowed at this range", **_CITED)
_BELOW_LIMIT = Condition("S_max < S_lim", "Fatigue limit", **_CITED).cited(CLAUSE, UNCONFIRMED)


CATEGORIES = {
    category.name: category
    for category in (
        Category("A", 96.5, 6.85, 10.2),
        Category("B", 130, 4.84, 5.4, CONFIRMED),
        Category("C", 278, 3.64, 4.0, CONFIRMED),
        Category("D", 157, 3.73, 2.5),
        Category("E", 160, 3.45, 1.8),
        Category("F", 174, 3.42, 1.9),
        Category("F1", 29.0, 7.31, 3.2),
    )
}


def allowable_range(category: Category, N: float) -> float:
    return ALLOWABLE_RANGE.evaluate({"C_f": category.C_f, "m": category.m, "N": N})


def check_fatigue(sheet: Sheet, category: Category, spectrum: Sequence[Sequence[float]]) -> tuple[float, float]:
    """Each row is a stress range and its cycles. Returns all the cycles, and the equivalent range."""
    C_f, m, S_lim = category.C_f, category.m, category.limit
    N, S_max = sum(cycles for _, cycles in spectrum), max(S for S, cycles in spectrum if cycles)
    constants = f"Cf = {C_f:g} ksi, m = {m:g}, fatigue limit = {S_lim:g} ksi"
    sheet.relies_on(category.evidence, f"the fatigue constants of category {category.name}", constants)
    with sheet.part("Stress range and life", CLAUSE):
        S_re = _equivalent_range(sheet, spectrum, N, S_max, m) if len(spectrum) > 1 and S_max else S_max
        S_rd = sheet.solve(ALLOWABLE_RANGE, C_f=C_f, N=N, m=m)
        # Either test is enough. The limit is relied on only where it gives more than the curve.
        endless = S_max * S_rd <= S_re * S_lim and S_rd < S_lim and sheet.when(_BELOW_LIMIT, S_max=S_max, S_lim=S_lim)
        if endless:
            sheet.say("No range reaches the fatigue limit, so the number of cycles does not matter.")
        elif S_re:
            N_f = sheet.solve(_LIFE, C_f=C_f, S_re=S_re, m=m)
            sheet.value("allowable_cycles", N_f)
            sheet.value("damage", N / N_f)
    for name, stress in (("Srd", S_rd), ("Sre", S_re), ("fatigue_limit", S_lim)):
        sheet.value(name, stress, STRESS)
    with sheet.part("Fatigue", CLAUSE):
        sheet.heading("Greatest range, against the limit" if endless else "Stress range, against the curve", CLAUSE)
        found, allowed = (S_max, S_lim) if endless else (S_re, S_rd)
        sheet.say("The stress range may reach {S_c=}.", S_c=Quantity(allowed, STRESS))
        sheet.limit("fatigue.stress_range", "Fatigue", "S", Quantity(found, STRESS), allowed)
    return N, S_re


def _equivalent_range(sheet: Sheet, spectrum: Sequence[Sequence[float]], N: float, S_max: float, m: float) -> float:
    terms = [cycles / N * (S / S_max) ** m for S, cycles in spectrum]
    total = sum(terms)
    sheet.say("Each range counts by its share $alpha_i$ of the cycles. It is written as a part of the greatest range.")
    rows = [
        (Quantity(S, STRESS), sheet.units.number(cycles, 9), cycles / N, term, f"{100 * term / total:.1f}%")
        for (S, cycles), term in zip(spectrum, terms, strict=True)
    ]
    sheet.table(
        (Prose("$S_ri$"), "Cycles", Prose("$alpha_i$"), Prose("$alpha_i$($S_ri$/$S_max$)ᵐ"), "Share of the damage"),
        [*rows, (Prose("Sum, $Sigma$"), sheet.units.number(N, 9), 1.0, total, "100%")],
    )
    return sheet.solve(_EQUIVALENT_RANGE, S_max=S_max, Sigma=total, m=m)
