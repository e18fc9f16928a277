"""Equations and conditions. The text that is evaluated is the text that is printed."""

import ast
import math
import re
from collections.abc import Callable, Mapping
from copy import copy
from functools import cached_property
from typing import Any, NamedTuple, Self, cast

from checks.sheet.column import Column, rowwise
from checks.sheet.symbols import dimension_of
from materials.evidence import MECHANICS, Evidence
from materials.units import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    LINE_LOAD,
    NUMBER,
    PERIOD,
    PRESSURE,
    PRESSURE_PER_SPEED2,
    SPAN,
    STRESS,
    SURFACE,
    Dimension,
    Units,
    unit_size,
)

TOLERANCE = 1e-9  # A value exactly at a limit meets it, whatever floating point says.
TYPED_LOADS = (PRESSURE, LINE_LOAD)  # Nobody types these in kip and inch.

FUNCTIONS: dict[str, Any] = {
    "pi": math.pi,
    "sqrt": rowwise(math.sqrt),
    "exp": rowwise(math.exp),
    "ln": rowwise(math.log),
    "log": rowwise(math.log10),
    "min": min,
    "max": max,
    "abs": abs,
    "sin": rowwise(lambda degrees: math.sin(math.radians(degrees))),
    "cos": rowwise(lambda degrees: math.cos(math.radians(degrees))),
    "tan": rowwise(lambda degrees: math.tan(math.radians(degrees))),
}
_CONSTANT_UNITS = {"psf/mph²": PRESSURE_PER_SPEED2, "ft²": SURFACE, "ft": LENGTH, "pcf": DENSITY, "s": PERIOD} | {
    "in": LENGTH,
    "mm": LENGTH,
    "ksi": STRESS,
    "psi": STRESS,
    "psf": PRESSURE,
    "kip": FORCE,
    "deg": ANGLE,
}
_CONSTANT = re.compile(rf"(?<![\w.])(\d+(?:\.\d+)?) ({'|'.join(_CONSTANT_UNITS)})\b")


class CalculationError(ArithmeticError):
    """An equation gave no number. The result is then invalid, and never a pass."""


class Constant(NamedTuple):
    """An empirical constant with its unit, such as `2250 ksi`."""

    text: str
    value: float
    dimension: Dimension


class Formula:
    """Python's arithmetic on the standard's symbols. Only Alucheck's own text is compiled, never a user's."""

    def __init__(
        self,
        text: str,
        label: str = "",
        *,
        clause: str = "",
        number: str = "",
        evidence: Evidence = MECHANICS,
        dims: Mapping[str, Dimension] | None = None,
        site: bool = False,
    ) -> None:
        self.site = site  # A formula of loads is printed in lb and ft, or kN and m, on any sheet.
        self.text, self.label, self.clause, self.number, self.evidence = text, label, clause, number, evidence
        self.constants: dict[str, Constant] = {}
        self.source = _CONSTANT.sub(self._name_constant, text)
        self.printed_as: dict[str, str] = {}
        self._dims = dims or {}
        self._renamed: dict[tuple[tuple[str, str], ...], Self] = {}

    def _name_constant(self, match: re.Match[str]) -> str:
        name = f"_{len(self.constants)}"
        self.constants[name] = Constant(match[0], float(match[1]) * unit_size(match[2]), _CONSTANT_UNITS[match[2]])
        return name

    @cached_property
    def tree(self) -> ast.expr:
        return ast.parse(self.source, mode="eval").body

    @cached_property
    def variables(self) -> dict[str, Dimension]:
        """Every name that needs a value, and every constant that has a unit."""
        names = (node.id for node in ast.walk(self.tree) if isinstance(node, ast.Name))
        return {name: self._dimension_of(name) for name in names if name not in FUNCTIONS}

    @cached_property
    def arguments(self) -> tuple[str, ...]:
        """The names that need a value."""
        return tuple(name for name in self.variables if name not in self.constants)

    def _dimension_of(self, name: str) -> Dimension:
        if name in self.constants:
            return self.constants[name].dimension
        return self._dims.get(name) or dimension_of(name)

    @cached_property
    def _scope(self) -> dict[str, Any]:
        constants = {name: constant.value for name, constant in self.constants.items()}
        return {"__builtins__": {}, **FUNCTIONS, **constants}

    def _compile(self, node: ast.expr) -> Callable[[Mapping[str, float]], float]:
        code, scope = compile(ast.Expression(node), self.text, "eval"), self._scope

        def evaluate(values: Mapping[str, float]) -> float:
            try:
                outcome = eval(code, scope, values)
                if type(outcome) is Column:
                    return cast(float, outcome)
                value = float(outcome)
            except (ArithmeticError, ValueError, TypeError):
                value = math.nan
            if not math.isfinite(value):
                raise CalculationError(f"These inputs give no finite value for {self.label.lower() or self.text}.")
            return value

        return evaluate

    def worked_in(self, units: Units) -> Units:
        return Units(units.system, site=True) if self.site or self._is_of_loads else units

    @property
    def _is_of_loads(self) -> bool:
        return False

    def cited(self, clause: str, evidence: Evidence, number: str = "", label: str = "") -> Self:
        """The same formula as another clause or edition prints it."""
        twin = copy(self)
        twin.clause, twin.evidence, twin.number, twin.label = clause, evidence, number, label or self.label
        twin._renamed = {}
        return twin

    def renamed(self, **symbols: str) -> Self:
        """The same formula printed with other symbols. Values are still passed under the original names."""
        key = tuple(symbols.items())
        if key not in self._renamed:
            twin = self.cited(self.clause, self.evidence, self.number)
            twin.printed_as = self.printed_as | symbols
            self._renamed[key] = twin
        return self._renamed[key]

    def __repr__(self) -> str:
        return f"<{self.clause} {self.text}>"


class Equation(Formula):
    """`Equation("R_n = 4.2*sqrt(t_2**3*D)*F_tu2", "Tilting", clause="J.5.5.2", evidence=CONFIRMED)`.

    Symbols take their usual dimensions (see `symbols`), or those in `dims`. Angles are in degrees.
    """

    @cached_property
    def symbol(self) -> str:
        """The left side, which may be an expression such as `b/t`."""
        return self.source.partition(" = ")[0]

    @cached_property
    def tree(self) -> ast.expr:
        padding = len(self.symbol) + 3  # Keeps each node's offset true to `source`.
        return ast.parse(f"({' ' * (padding - 1)}{self.source[padding:]})", mode="eval").body

    @cached_property
    def dimension(self) -> Dimension:
        if self.symbol.isidentifier():
            return self._dimension_of(self.symbol)
        return self._dims.get(self.symbol, NUMBER)

    @cached_property
    def _is_of_loads(self) -> bool:
        """Such as `w = p*s`, which an engineer works in psf and feet."""
        dimensions = set(self.variables.values())
        has_only_loads = dimensions <= {*TYPED_LOADS, LENGTH, SPAN, NUMBER} and not dimensions.isdisjoint(TYPED_LOADS)
        return has_only_loads and self.dimension in TYPED_LOADS

    @cached_property
    def evaluate(self) -> Callable[[Mapping[str, float]], float]:
        return self._compile(self.tree)


class Condition(Formula):
    """A comparison or a chain of them, such as `0.060 in <= L_e <= 0.125 in`."""

    @cached_property
    def _is_of_loads(self) -> bool:
        return bool(self.variables) and set(self.variables.values()) <= set(TYPED_LOADS)

    @cached_property
    def comparison(self) -> ast.Compare:
        if not isinstance(self.tree, ast.Compare):
            raise SyntaxError(f"{self.text} compares nothing")
        return self.tree

    @cached_property
    def terms(self) -> list[Callable[[Mapping[str, float]], float]]:
        return [self._compile(node) for node in (self.comparison.left, *self.comparison.comparators)]

    def holds(self, values: Mapping[str, float]) -> bool:
        left = self.terms[0](values)
        for place, operator in enumerate(self.comparison.ops, 1):
            right = self.terms[place](values)
            if not _compare(left, operator, right):
                return False
            left = right
        return True


def _compare(left: float, operator: ast.cmpop, right: float) -> bool:
    gap = abs(left - right)
    if gap <= TOLERANCE * abs(left) or gap <= TOLERANCE * abs(right):  # `math.isclose` takes no column.
        return isinstance(operator, (ast.LtE, ast.GtE))
    return (left < right) == isinstance(operator, (ast.Lt, ast.LtE))
