"""Puts numbers into a laid-out formula, with enough digits that a calculator gives the printed result."""

from collections.abc import Callable, Mapping
from math import isclose

from checks.sheet.equation import TYPED_LOADS, CalculationError, Condition, Equation, Formula
from checks.sheet.trace import Step
from checks.sheet.typeset import layout
from materials.units import NUMBER, Dimension, Units, format_ratio, unit_size

USUAL_DIGITS, MOST_DIGITS = 4, 12


def divisor(dimension: Dimension, units: Units) -> int:
    """A load is substituted as it was typed, over what converts it: 35 psf is (35/144,000), and never 0.0002431."""
    if dimension not in TYPED_LOADS:
        return 1
    return round(unit_size(units.coherent(dimension)) / unit_size(units.familiar(dimension)))


def _numbers(
    formula: Formula, values: Mapping[str, float], units: Units, agrees: Callable[[dict[str, float]], bool]
) -> dict[str, str]:
    known = {**values, **{name: constant.value for name, constant in formula.constants.items()}}
    divisors = {name: divisor(dimension, units) if known[name] else 1 for name, dimension in formula.variables.items()}
    exact = {name: units.to_coherent(known[name], each) * divisors[name] for name, each in formula.variables.items()}
    for digits in range(USUAL_DIGITS, MOST_DIGITS + 1):
        try:
            if agrees({name: float(f"{value:.{digits}g}") / divisors[name] for name, value in exact.items()}):
                break
        except CalculationError:
            continue
    texts = {name: units.number(value, digits) for name, value in exact.items()}
    texts |= {name: f"{texts[name]}/{units.number(by)}" for name, by in divisors.items() if by != 1}
    return {name: f"({text})" if text[0] == "−" or "×" in text or "/" in text else text for name, text in texts.items()}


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
    if step.is_repeat:
        del terms[1]
    return list(dict.fromkeys(terms))


def condition_terms(condition: Condition, values: Mapping[str, float], units: Units, html: bool) -> tuple[str, str]:
    """The condition in symbols, and in numbers."""
    holds, units = condition.holds(values), condition.worked_in(units)
    numbers = _numbers(condition, values, units, lambda row: condition.holds(row) == holds)
    _, symbols, template = (piece.html if html else piece.text for piece in layout(condition))
    return symbols, template.format_map(numbers)
