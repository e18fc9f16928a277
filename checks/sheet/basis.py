"""The design basis: edition, method and kind of structure, and the factors that follow from them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from checks.sheet.equation import Formula
from materials.evidence import CONFIRMED, MECHANICS, Evidence
from materials.library.metals import Metal


@dataclass(frozen=True)
class Edition:
    id: str
    short: str
    title: str
    bases: tuple[tuple[str, str], ...]  # Each method and structure that go together.
    material_table: str  # Which rows of the library it uses.
    material_clause: str
    welded_clause: str = ""  # Where the welded strengths have a table of their own.
    # Shared procedures cite ADM 2020. An older edition lists its own clause for each, and its own symbols.
    borrowed: Mapping[str, tuple[str, Evidence]] = field(default_factory=dict, compare=False)
    symbols: Mapping[str, str] = field(default_factory=dict, compare=False)
    alloys: str = ""  # A pattern for their names, where the edition is written for a few alloys only.
    least_strengths: tuple[float, float] | None = None  # Ftu and Fty, with which another alloy may stand for those.

    def admits(self, metal: Metal) -> bool:
        """Whether its rules for unwelded metal hold. A kt above 1 marks an alloy that is less ductile."""
        if self.covers(metal) or self.least_strengths is None:
            return self.covers(metal)
        F_tu, F_ty = self.least_strengths
        is_alike = metal.artificially_aged and not metal.welded and metal.k_t == 1 and metal.E >= 10000
        return is_alike and metal.F_tu >= F_tu and min(metal.F_ty, metal.F_cy) >= F_ty

    def covers(self, metal: Metal) -> bool:
        return not self.alloys or (not metal.user_defined and bool(re.fullmatch(self.alloys, metal.rows[0].name)))

    def clause(self, clause: str) -> str:
        return self.borrowed[clause][0] if clause in self.borrowed else clause


@lru_cache(maxsize=4096)
def restated(formula: Formula, edition: Edition) -> Formula:
    """With the edition's own clause, evidence and symbols."""
    symbols = {old: new for old, new in edition.symbols.items() if old not in formula.printed_as}
    if formula.clause in edition.borrowed:
        clause, evidence = edition.borrowed[formula.clause]
        formula = formula.cited(clause, MECHANICS if formula.evidence is MECHANICS else evidence)
    return formula.renamed(**symbols)


@dataclass(frozen=True)
class Basis:
    edition: Edition
    method: str = "asd"
    structure: str = "building"
    load_standard: str = ""  # Where a calculation finds loads, this alone is its basis.
    heading: str = ""  # In place of the usual words, where the standard for concrete or wood applies too.
    mixed: bool = False  # The aluminum is checked by ASD, and its anchors by strength design.

    @property
    def strength_word(self) -> str:
        return "available" if self.mixed else "design" if self.method == "lrfd" else "allowable"

    def __str__(self) -> str:
        return self.load_standard or self.heading or f"{self.edition.short}, {self.method.upper()}, {self.structure}"


@dataclass(frozen=True)
class Factors:
    """The resistance factor and the safety factors of one kind of limit state."""

    phi: float | None
    omega: float
    omega_bridge: float | None = None
    symbol: str = "Omega"
    evidence: Evidence = CONFIRMED
    bridge_evidence: Evidence = CONFIRMED
    phi_evidence: Evidence = CONFIRMED

    def on(self, basis: Basis) -> tuple[float, Evidence]:
        factor, evidence = self.omega, self.evidence
        if basis.method == "lrfd":
            factor, evidence = self.phi or 0, self.phi_evidence
        elif basis.structure == "bridge":
            factor, evidence = self.omega_bridge or 0, self.bridge_evidence
        if not factor:
            raise LookupError(f"{self} has no factor for {basis}")
        return factor, evidence
