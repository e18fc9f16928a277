"""The forms that a provision takes, so that one procedure can apply any edition's."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, Protocol

from checks.codes.editions import UncoveredError
from checks.codes.metric import either
from checks.codes.parts import Part
from checks.codes.terms import Terms
from checks.sheet import Condition, Equation, Factors, Sheet
from materials.evidence import MECHANICS, Evidence

Values = Mapping[str, float]


class Case(NamedTuple):
    """What a provision is applied to."""

    parts: tuple[Part, ...] = ()
    grade: str = ""  # The fastener's material.
    filler: str | None = None  # Set where the parts are weld-affected.
    terms: Terms = Terms()


class Nominal(NamedTuple):
    """With no factors, the strength already is an allowable one."""

    strength: float
    factors: Factors | None


class Provision(Protocol):
    @property
    def clause(self) -> str: ...

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal: ...


class Strength(NamedTuple):
    """One formula, for any material unless `grades` lists those that the edition has."""

    equation: Equation
    factors: Factors
    grades: tuple[str, ...] = ()

    @classmethod
    def of(cls, text: str, label: str, clause: str, evidence: Evidence, factors: Factors) -> "Strength":
        return cls(Equation(text, label, clause=clause, evidence=evidence), factors)

    @property
    def clause(self) -> str:
        return self.equation.clause

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        if self.grades and case.grade not in self.grades:
            raise UncoveredError(f"No strength is known in {sheet.basis.edition.short} for {case.grade}.")
        return Nominal(sheet.solve(self.equation, **values), self.factors)


class Branch(NamedTuple):
    """One provision where the condition holds, and another where it does not."""

    condition: Condition
    then: Provision
    otherwise: Provision

    @property
    def clause(self) -> str:
        return self.otherwise.clause

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        return (self.then if sheet.when(self.condition, **values) else self.otherwise).nominal(sheet, case, values)


class Lesser(NamedTuple):
    """Two provisions that have the same factors, and the reason for taking the lesser."""

    first: Provision
    second: Provision
    why: str

    @property
    def clause(self) -> str:
        return self.first.clause

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        sheet.say("The lesser of two rules is taken.")
        sheet.note(self.why)
        both = [provision.nominal(sheet, case, values) for provision in (self.first, self.second)]
        return min(both, key=lambda nominal: nominal.strength)


class Missing(NamedTuple):
    """A strength or a rule that the edition lacks, or whose text is not known."""

    reason: str
    clause: str = ""

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        raise UncoveredError(self.reason)


class Range(NamedTuple):
    """In place of a detailing rule that is not known: outside this range the joint is not covered."""

    condition: Condition
    reason: str
    assumption: str = ""  # Noted where the joint is within the range.


def as_today(condition: Condition, what: str) -> Range:
    """An older edition's own limit is not known, so its strengths are used only within that of ADM 2020."""
    unknown = f"This edition's {what} is not known."
    return Range(
        condition.cited("as ADM 2020", MECHANICS),
        f"{unknown} The joint does not meet that of ADM 2020.",
        f"{unknown} The joint meets that of ADM 2020.",
    )


Rule = Condition | Range | Missing


@contextmanager
def attempt(sheet: Sheet, name: str, title: str, clause: str) -> Iterator[None]:
    """The steps of one limit state, which is not covered if any of them is not."""
    sheet.heading(title, clause)
    try:
        yield
    except UncoveredError as gap:
        sheet.not_covered(name, "{why}", why=str(gap))


def resist(sheet: Sheet, name: str, title: str, provision: Provision, case: Case, /, **values: float) -> None:
    with attempt(sheet, name, title, provision.clause):
        sheet.limit_state(name, *provision.nominal(sheet, case, values))


def require(sheet: Sheet, id: str, rule: Rule, /, **values: float) -> None:
    if isinstance(rule, Condition):
        sheet.require(id, either(rule, **values), **values)
    elif isinstance(rule, Missing) or not sheet.when(
        either(rule.condition, **values) if rule.assumption else rule.condition, **values
    ):
        sheet.not_covered(f"detailing.{id}", rule.reason)
    elif rule.assumption:
        sheet.note(rule.assumption)
