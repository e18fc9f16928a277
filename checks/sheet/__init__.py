"""The calculation sheet: equations written once, the trace of their use, and the result."""

from checks.sheet.actions import Action
from checks.sheet.basis import Basis, Edition, Factors
from checks.sheet.equation import CalculationError, Condition, Equation
from checks.sheet.findings import LimitState
from checks.sheet.prose import Prose
from checks.sheet.result import Result
from checks.sheet.sheet import Sheet
from checks.sheet.statement import Detail
from checks.sheet.verdict import Status

__all__ = [
    "Action",
    "Basis",
    "CalculationError",
    "Condition",
    "Detail",
    "Edition",
    "Equation",
    "Factors",
    "LimitState",
    "Prose",
    "Result",
    "Sheet",
    "Status",
]
