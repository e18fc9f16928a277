"""Each edition's clauses, found from its equations, and what it leaves out.

An edition's equations are those that its package names, and those of shared procedures or of a later edition that
the cases and the forms' examples reach under it.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from functools import partial
from importlib import import_module
from pkgutil import walk_packages
from typing import Any, NamedTuple

from checks.calculation import calculate
from checks.codes.editions import EDITIONS
from checks.kinds import Kind, all_kinds
from checks.sheet import Edition, Result
from checks.sheet.equation import Formula
from checks.sheet.trace import Comparison, Step
from checks.verification.cases import Case, Origin
from materials.evidence import MECHANICS, Evidence

# Whole subjects, which no equation or run can reveal. A report names the narrower cases when it meets them.
IN_NO_EDITION = (
    "The analysis of frames: a member's required strengths must already include the second-order effects of its frame.",
    "The strength and stiffness of braces, fire, and the evaluation of existing structures.",
    "Castings, and members that act compositely with other materials or across a thermal break.",
    "Slip-critical joints, fasteners that share a load with welds, and screw chases.",
    "Anchors in masonry, glass, and the concrete, steel or wood members that support the aluminum.",
    "Ponding and vibration.",
    "Torsion of ovals, of custom extrusions, and of sections with holes.",
    "The direct strength of welded or curved-walled members.",
    "Curved elements with a transverse weld, at Rb/t of 20 or more.",
    "Formed panels with re-entrant, curved or V-shaped ribs.",
)


class Clause(NamedTuple):
    number: str
    subjects: list[str]
    evidence: dict[Evidence, int]  # How many equations and conditions stand at each level, the strongest first.
    borrowed_from: str  # The later edition whose equations all of these are.


class Coverage(NamedTuple):
    edition: Edition
    clauses: list[Clause]
    kinds: list[Kind]
    missing_kinds: list[Kind]
    gaps: list[tuple[str, str]]  # The title and the reason of each limit state that it lacks for the samples.


def _within(value: Any, seen: set[int]) -> Iterator[Formula]:
    if id(value) in seen:
        return
    seen.add(id(value))
    children: Iterable[Any] = ()
    if isinstance(value, Formula):
        yield value
    elif isinstance(value, Mapping):
        children = value.values()
    elif isinstance(value, tuple | list):
        children = value
    elif isinstance(value, partial):
        children = (*value.args, *value.keywords.values())
    elif is_dataclass(value) and not isinstance(value, type):
        children = [getattr(value, field.name) for field in fields(value)]
    for child in children:
        yield from _within(child, seen)


def _named_in(edition: Edition) -> list[Formula]:
    package = import_module(f"checks.codes.{edition.id}")
    modules = [import_module(found.name) for found in walk_packages(package.__path__, f"{package.__name__}.")]
    names = [value for module in modules for name, value in vars(module).items() if not name.startswith("__")]
    return list(_within(names, set()))


def _used_in(result: Result) -> list[Formula]:
    entries = [entry for part in result.parts for entry in part.entries]
    return [entry[0] for entry in entries if isinstance(entry, Step | Comparison)]


def _identity(formula: Formula) -> tuple[str, str, Evidence]:
    """A formula that is only printed with other symbols or another number is the same one."""
    return formula.clause, formula.text, formula.evidence


def _in_order(number: str) -> tuple[bool, list[str]]:
    """By chapter and section; then the appendices, and what is taken from elsewhere."""
    number = number.removeprefix("Table ").removeprefix("Figure ")
    return bool(re.search("[A-Za-z]{2}", number)), [piece.zfill(3) for piece in re.findall(r"\d+|[A-Za-z]+", number)]


def clauses_of(formulas: Iterable[Formula], owners: Mapping[Any, str]) -> list[Clause]:
    by_clause = defaultdict(list)
    for formula in {_identity(formula): formula for formula in formulas}.values():
        if formula.clause and formula.evidence is not MECHANICS:
            by_clause[formula.clause].append(formula)
    clauses = []
    for number in sorted(by_clause, key=_in_order):
        members = by_clause[number]
        counts = Counter(formula.evidence for formula in members)
        lenders = {owners.get(_identity(formula), "") for formula in members}
        clauses.append(
            Clause(
                number,
                list(dict.fromkeys(formula.label for formula in members if formula.label)),
                {level: counts[level] for level in Evidence if level in counts},
                lenders.pop() if len(lenders) == 1 else "",
            )
        )
    return clauses


def _gaps(results: list[Result]) -> list[tuple[str, str]]:
    """One of each sort, whatever its numbers and alloys. A sum of ratios only follows its terms."""
    gaps: dict[str, tuple[str, str]] = {}
    for result in results:
        for gap in result.not_covered:
            if not re.search(r"(^|\.)combined\.", gap.id):
                reason = gap.reason.render(result.units, False)
                gaps.setdefault(re.sub(r"\S*\d\S*", "", reason), (gap.name, reason))
    return sorted(gaps.values())


def coverage(cases: list[Case]) -> list[Coverage]:
    checks = {kind.name: kind for kind in all_kinds() if not kind.finds_loads}
    samples = [case.calculation for case in cases if case.origin is not Origin.NOTATION]
    samples = [sample for sample in samples if sample.get("check", "member") in checks]
    samples += [{"check": kind.name, "inputs": kind.example} for kind in checks.values()]
    owners: dict[Any, str] = {}
    found = []
    for edition in EDITIONS.values():  # The latest comes first, and the others are written as differences from it.
        results = [calculate({**sample, "code": edition.id, "detail": "full", "units": "us"}) for sample in samples]
        formulas = [formula for formula in _named_in(edition) if _identity(formula) not in owners]
        formulas += [formula for result in results for formula in _used_in(result)]
        kinds = [kind for kind in checks.values() if edition in kind.editions]
        missing = [kind for kind in checks.values() if edition not in kind.editions]
        found.append(Coverage(edition, clauses_of(formulas, owners), kinds, missing, _gaps(results)))
        owners = dict.fromkeys(map(_identity, formulas), edition.short) | owners
    return found
