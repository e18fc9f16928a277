"""The verification manual in the words and tables that its pages and its PDF show."""

from collections.abc import Iterable
from functools import cache, cached_property
from typing import NamedTuple

from checks.sheet import Status
from checks.verification.cases import Case, Comparison, Origin, worked_cases
from checks.verification.coverage import IN_NO_EDITION, Clause, Coverage, coverage
from checks.verification.load_coverage import load_coverage
from checks.verification.printed_tables import printed_tables
from materials.evidence import Evidence
from materials.units import pretty_unit

LEVELS = {
    Evidence.PRINTED: "Read from the printed text of the standard.",
    Evidence.CONFIRMED: "Reproduces printed answers, or independent sources agree on it.",
    Evidence.SINGLE: "Taken from one imperfect source.",
    Evidence.UNCONFIRMED: "Recalled or reconstructed. A report that relies on it says so.",
}


class Line(NamedTuple):
    title: str
    expected: str
    found: str
    unit: str
    difference: str
    allowed: str
    agrees: bool


class Tally(NamedTuple):
    """Of the numbers in some cases."""

    cases: int
    numbers: int
    agreeing: int
    greatest: str
    agrees: bool

    @classmethod
    def of(cls, cases: list[Case]) -> "Tally":
        compared = [comparison for case in cases for comparison in case.comparisons]
        greatest = max((each.difference for each in compared if each.quantity), key=abs, default=0)
        agreeing = sum(comparison.agrees for comparison in compared)
        return cls(len(cases), len(compared), agreeing, _percent(greatest), all(case.agrees for case in cases))


class Entry(NamedTuple):
    """`number` is the case's place among the worked cases, by which it opens."""

    number: int
    case: Case

    @property
    def tally(self) -> Tally:
        return Tally.of([self.case])

    @property
    def lines(self) -> list[Line]:
        case = self.case
        lines = [_line(case, comparison) for comparison in case.comparisons]
        # A publication prints numbers. The status that follows from them is shown only if it surprises.
        if (case.status and case.origin is not Origin.PUBLISHED) or not case.status_agrees:
            expected = Status(case.status).label if case.status else "Valid"
            lines.append(Line("Status", expected, case.result.status.label, "", "", "", case.status_agrees))
        return lines


def _percent(share: float) -> str:
    return f"{share:+.1%}".replace("-", "−") if abs(share) >= 0.0005 else "0.0%"


def _line(case: Case, comparison: Comparison) -> Line:
    (key, value, allowed), units = comparison.expected, case.result.units
    if comparison.quantity is None:
        return Line(key, str(value), "missing", "", "", "", False)
    dimension = comparison.quantity.dimension
    if isinstance(value, str):
        unit, texts = units.coherent(dimension), (value, units.number(comparison.found))
    else:
        scale = units.to_familiar(1, dimension) / units.to_coherent(1, dimension)
        unit, texts = units.familiar(dimension), (units.number(value * scale), units.number(comparison.found * scale))
    shares = _percent(comparison.difference), f"{allowed / (abs(float(value)) or 1):.1%}"
    title = comparison.title or key.replace("_", " ").replace(".", ", ")
    return Line(title, *texts, pretty_unit(unit), *shares, comparison.agrees)


def _cases(entries: Iterable[Entry]) -> list[Case]:
    return [entry.case for entry in entries]


class Manual:
    levels, in_no_edition = LEVELS, IN_NO_EDITION

    def __init__(self, cases: list[Case], tables: dict[str, list[Case]]) -> None:
        self.entries = [Entry(number, case) for number, case in enumerate(cases, 1)]
        self.tables = [
            (title, [(case, Tally.of([case])) for case in sorted(members, key=lambda case: case.name)])
            for title, members in tables.items()
        ]
        published, self.computed, self.notation = (
            [entry for entry in self.entries if entry.case.origin is origin] for origin in Origin
        )
        self.stress_tables = [entry for entry in published if entry.case.calculation.get("check") == "stress_table"]
        self.examples = [entry for entry in published if entry not in self.stress_tables]
        table_cases = [case for members in tables.values() for case in members]
        self.summary = [
            ("Published examples", "examples", Tally.of(_cases(self.examples))),
            ("Published tables", "tables", Tally.of(_cases(self.stress_tables) + table_cases)),
            ("Our own calculations: not independent", "computed", Tally.of(_cases(self.computed))),
            ("Reading of typed quantities: no engineering evidence", "notation", Tally.of(_cases(self.notation))),
        ]
        self.disagreeing = [case for case in cases + table_cases if not case.agrees]

    @cached_property
    def coverage(self) -> list[Coverage]:
        return coverage(_cases(self.entries))

    @cached_property
    def load_coverage(self) -> list[tuple[str, list[Clause]]]:
        return load_coverage()


@cache
def manual() -> Manual:
    """Once for a process, since neither the code nor the bundled library changes within one."""
    return Manual(worked_cases(), printed_tables())
