"""Puts numbers into a laid-out formula, with enough digits that a calculator gives the printed result."""

from collections.abc import Callable, Mapping
from math import isclose

from checks.sheet.equation import CalculationError, Condition, Equation, Formula
from checks.sheet.trace import Step
from checks.sheet.typeset import layout
from materials.units import NUMBER, Units, format_ratio

USUAL_DIGITS, MOST_DIGITS = 4, 12


def _numbers(
    formula: Formula, values: Mapping[str, float], units: Units, agrees: Callable[[dict[str, float]], bool]
) -> dict[str, str]:
    known = {**values, **{name: constant.value for name, constant in formula.constants.items()}}
    exact = {name: units.to_coherent(known[name], dimension) for name, dimension in formula.variables.items()}
    for digits in range(USUAL_DIGITS, MOST_DIGITS + 1):
        try:
            if agrees({name: float(f"{value:.{digits}g}") for name, value in exact.items()}):
                break
        except CalculationError:
            continue
    texts = {name: units.number(value, digits) for name, value in exact.items()}
    return {name: f"({text})" if text[0] == "−" or "×" in text else text for name, text in texts.items()}


def equation_terms(step: Step, units: Units, html: bool) -> list[str]:
    """What stands between the equals signs: symbol, formula, numbers, and last the result."""
    equation: Equation = step.equation
    units = equation.worked_in(units)
    result, unit = units.to_coherent(step.value, equation.dimension), units.coherent(equation.dimension)
    numbers = _numbers(equation, step.values, units, lambda row: isclose(equation.evaluate(row), result, rel_tol=6e-4))
    left, symbols, template = (piece.html if html else piece.text for piece in layout(equation))
    terms = [left, symbols, template.format_map(numbers)]
    if step.is_ratio:
        terms.append(format_ratio(step.value))
    else:
        terms += [units.in_unit(step.value, unit), units.show(step.value, equation.dimension)]
    if equation.dimension is not NUMBER and terms[2] == units.number(result):
        del terms[2]  # A lone value would stand twice, once without its unit.
    return list(dict.fromkeys(terms))


def condition_terms(condition: Condition, values: Mapping[str, float], units: Units, html: bool) -> tuple[str, str]:
    """The condition in symbols, and in numbers."""
    holds, units = condition.holds(values), condition.worked_in(units)
    numbers = _numbers(condition, values, units, lambda row: condition.holds(row) == holds)
    _, symbols, template = (piece.html if html else piece.text for piece in layout(condition))
    return symbols, template.format_map(numbers)
