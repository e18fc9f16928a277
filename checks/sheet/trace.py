"""What a sheet records of the solution, in the order in which it happened."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checks.sheet.equation import Condition, Equation
from checks.sheet.prose import Prose, Value


class Step(NamedTuple):
    equation: Equation
    values: Mapping[str, float]
    value: float
    is_ratio: bool = False
    is_repeat: bool = False  # Its formula stands above, so only its numbers are printed.


class Comparison(NamedTuple):
    """A branch that was taken, or a requirement with its outcome."""

    condition: Condition
    values: Mapping[str, float]
    met: bool | None = None


class Heading(NamedTuple):
    title: str
    clause: str


class Table(NamedTuple):
    headers: Sequence[Value]
    rows: Sequence[Sequence[Value]]


class Figure(NamedTuple):
    svg: str
    caption: Prose


class Line(NamedTuple):
    """Short steps that share a line. Unless they are `worked`, only their results are printed."""

    steps: Sequence[Step]
    worked: bool = True


Entry = Prose | Step | Comparison | Heading | Table | Figure | Line


class Part(NamedTuple):
    """One numbered part of the solution."""

    title: str
    clause: str
    entries: Sequence[Entry]
    spare: frozenset[int] = frozenset()  # The places of the entries that belong to what does not govern.
    ratio: float | None = None  # Of a kind of load whose limit states are all covered.
    governed_by: Heading | None = None  # The one limit state whose working is left.
    greatest: float | None = None  # Of the ratios that it closes with, sums of ratios included.
