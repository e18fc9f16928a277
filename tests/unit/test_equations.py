"""Every equation of every kind is dimensionally sound, and prints what it computes."""

import ast
import gc
import pkgutil
from importlib import import_module

import pint
import pytest

import checks
from checks.calculation import calculate
from checks.reports.report import Report
from checks.reports.text import report_text
from checks.sheet import CalculationError, Condition, Equation
from checks.sheet.equation import Formula
from checks.sheet.substitute import condition_terms, equation_terms
from checks.sheet.trace import Comparison, Step
from checks.sheet.typeset import layout
from materials.units import SI, US
from tests.printed_math import evaluate
from tests.support import sample_calculations

REGISTRY = pint.UnitRegistry()
SAMPLES = sample_calculations()


def every_formula():
    for module in pkgutil.walk_packages(checks.__path__, "checks."):
        import_module(module.name)
    for calculation in SAMPLES.values():
        calculate(calculation, trace=False)  # Some equations are composed when first used.
    return [found for found in gc.get_objects() if issubclass(type(found), Formula) and found.label != "unsound"]


def unit_of(dimension):
    return REGISTRY.kip**dimension.force * REGISTRY.inch**dimension.length


def agreed(*dimensionalities):
    """Zero, which is None here, goes with any dimension."""
    known = [each for each in dimensionalities if each is not None]
    powers = [{base: round(power, 9) for base, power in each.items() if abs(power) > 1e-9} for each in known]
    assert all(each == powers[0] for each in powers), powers
    return known[0] if known else None


def dimensionality(node, formula):
    pure = REGISTRY.dimensionless.dimensionality
    match node:
        case ast.Constant(value):
            return pure if value else None
        case ast.Name(name):
            return pure if name == "pi" else unit_of(formula.variables[name]).dimensionality
        case ast.UnaryOp(_, operand):
            return dimensionality(operand, formula)
        case ast.BinOp(left, ast.Pow(), right):
            base = dimensionality(left, formula)
            agreed(pure, dimensionality(right, formula))
            return base if base == pure else base ** eval(ast.unparse(right), {})
        case ast.BinOp(left, operator, right):
            a, b = dimensionality(left, formula), dimensionality(right, formula)
            return a * b if isinstance(operator, ast.Mult) else a / b if isinstance(operator, ast.Div) else agreed(a, b)
        case ast.Call(ast.Name(function), arguments):
            inner = agreed(*(dimensionality(argument, formula) for argument in arguments))
            return (
                inner**0.5
                if function == "sqrt"
                else inner
                if function in ("min", "max", "abs")
                else agreed(pure, inner)
            )
        case ast.Compare(left, _, others):
            return agreed(*(dimensionality(side, formula) for side in (left, *others)))
    raise AssertionError(ast.dump(node))


def check_dimensions(formula):
    found = dimensionality(formula.tree, formula)
    if isinstance(formula, Equation):
        agreed(found, unit_of(formula.dimension).dimensionality)


def test_every_formula_is_dimensionally_sound_and_can_be_typeset():
    formulas, faults = every_formula(), []
    for formula in formulas:
        try:
            check_dimensions(formula)
            layout(formula)
        except (AssertionError, KeyError, SyntaxError) as error:
            faults.append(f"{formula}: {error}")
    assert len(formulas) > 100
    assert not faults


@pytest.mark.parametrize("text", ["P = F*b", "F = F_cy*(1 + sqrt(F_cy/2250))", "b = t + 0.25", "b = min(t, A)"])
def test_an_unsound_equation_is_noticed(text):
    with pytest.raises(AssertionError):
        check_dimensions(Equation(text, "unsound"))


def check_printed(step, units):
    html = layout(step.equation).numbers.html
    terms = equation_terms(step, units, html=True)
    numbers = [term for term in terms[1:] if not any(mark in term for mark in ("<i>", "Δ", "\u00a0", "°"))]
    if "{" in html and len(numbers) > 0:
        exact = step.equation.worked_in(units).to_coherent(step.value, step.equation.dimension)
        for term in numbers:
            assert evaluate(term) == pytest.approx(exact, rel=1e-3, abs=1e-3 if step.is_ratio else 1e-9), terms


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", SAMPLES)
def test_each_printed_substitution_gives_its_printed_result(name, units):
    result = calculate(SAMPLES[name] | {"units": units, "detail": "full"})
    assert result.errors or result.parts
    for entry in (entry for part in result.parts for entry in part.entries):
        if isinstance(entry, Step):
            check_printed(entry, result.units)
        elif isinstance(entry, Comparison) and entry.met is not False:
            numbers = condition_terms(entry.condition, entry.values, result.units, html=True)[1]
            assert evaluate(numbers.replace("≤", "- 1e-9 <=").replace("≥", "+ 1e-9 >=")), numbers
    assert all(body for _, _, body in Report(result).parts)
    assert (result.status_label.upper() in report_text(result)) == Report(result).judges


@pytest.mark.parametrize(
    "text",
    [
        "U = k - (m - n)",
        "U = k/(m*n)",
        "U = k/(m/n)/m",
        "U = (k/m)**n",
        "U = (k**m)**n",
        "U = -(k + m)*n",
        "U = -k**2",
        "U = k/(1 + m/n*k)",
        "U = sqrt(k*m**2 + m)**3",
        "U = abs(n - k)*min(k, m/n)",
    ],
)
@pytest.mark.parametrize("units", [US, SI])
def test_brackets_survive_typesetting(text, units):
    equation, values = Equation(text), {"k": 12345.6, "m": 2.0, "n": -3.0}
    step = Step(equation, values, equation.evaluate(values))
    assert evaluate(equation_terms(step, units, html=True)[2]) == pytest.approx(step.value, rel=1e-3)


def test_a_small_difference_is_printed_with_more_digits():
    equation, values = Equation("b = d - t"), {"d": 1.000012, "t": 1.0}
    assert equation_terms(Step(equation, values, 0.000012), US, html=False)[2] == "1.000012 − 1"


def test_an_empirical_constant_is_converted_in_si():
    equation = Equation("b = t + 1 in")
    assert equation_terms(Step(equation, {"t": 1}, 2), SI, html=False)[2:] == ["25.4 + 25.4", "50.8\u00a0mm"]


@pytest.mark.parametrize("text", ["U = 1/k", "U = sqrt(k - 1)", "U = (k - 1)**0.5", "U = exp(1000 + k)"])
def test_what_is_no_number_is_an_error(text):
    with pytest.raises(CalculationError):
        Equation(text).evaluate({"k": 0.0})


def test_a_value_at_a_limit_meets_it_whatever_floating_point_says():
    values = {"d": 0.3, "t": 0.1 + 0.2}
    assert Condition("d >= t").holds(values)
    assert not Condition("d < t").holds(values)
