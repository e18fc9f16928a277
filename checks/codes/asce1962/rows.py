"""Tables 4a and 6a, and the two rows of Table 4b that are known. The numbers are the tabulated ones."""

from dataclasses import dataclass
from functools import cached_property

from checks.codes.asce1962.scope import Row
from checks.codes.curves import STOCKY
from checks.codes.editions import UncoveredError
from checks.sheet import Condition, Equation, Sheet
from materials.evidence import CONFIRMED, PRINTED, UNCONFIRMED, Evidence

UP_TO_S2, BEYOND_S2 = Condition("lam <= lam_2"), Condition("lam > lam_2")


@dataclass(frozen=True, eq=False)
class Tabulated:
    """A plateau, a middle piece up to `S_2`, and a tail. With an intercept and no slope, the middle is a power law."""

    spec: str
    plateau: float
    S_1: float  # Zero where the plateau runs to the tail.
    intercept: float  # Zero where there is no middle piece, or it is not known.
    slope: float
    S_2: float
    tail: float  # Zero where it is not known.
    power: str = ""  # Of S in the middle piece, if it is not 1.
    tail_power: str = "**2"
    evidence: Evidence = CONFIRMED
    doubtful_S_2: bool = False

    def _equation(self, text: str, label: str) -> Equation:
        return Equation(f"F = {text}", label, clause=self.spec, evidence=self.evidence)

    @cached_property
    def middle(self) -> Equation:
        S = {"": "lam", "1/2": "sqrt(lam)"}.get(self.power, f"lam**({self.power})")
        piece = f"{self.intercept:g} ksi" + (f" - {self.slope:g} ksi*{S}" if self.slope else f"/{S}")
        cap = f", {self.tail:g} ksi/lam**2" if self.tail and not self.slope else ""  # It crosses the tail before S2.
        return self._equation(f"min({self.plateau:g} ksi, {piece}{cap})", "Inelastic buckling")

    @cached_property
    def elastic(self) -> Equation:
        return self._equation(f"min({self.plateau:g} ksi, {self.tail:g} ksi/lam{self.tail_power})", "Elastic buckling")

    def stress(self, sheet: Sheet, S: float) -> float:
        limits = {"lam": S, "lam_1": self.S_1, "lam_2": self.S_2}
        if self.doubtful_S_2 and S > 0.9 * self.S_2:
            sheet.relies_on(UNCONFIRMED, f"the limit S2 of {self.spec}", f"S2 = {self.S_2:g}")
        if sheet.when(BEYOND_S2, **limits):
            if not self.tail:
                raise UncoveredError(
                    f"{self.spec} is known only up to a slenderness of {self.S_2:g}, and this is {S:.1f}."
                )
            return sheet.solve(self.elastic, lam=S)
        if S and self.intercept:
            sheet.when(UP_TO_S2, **limits)
            return sheet.solve(self.middle, lam=S)
        if not sheet.when(STOCKY if self.S_1 else UP_TO_S2, **limits):
            raise UncoveredError(f"{self.spec} is not known between slendernesses of {self.S_1:g} and {self.S_2:g}.")
        sheet.relies_on(self.evidence, f"the allowable stress of {self.spec}", f"{self.plateau:g} ksi")
        sheet.say("Specification {spec} allows {F=}.", spec=self.spec, F=float(self.plateau))
        return self.plateau


UNWELDED: dict[str, Row | Tabulated] = {
    "tension": Row("A-1", 17, PRINTED, 19),
    "flange_rupture": Row("A-2", 17, CONFIRMED),
    "tube_rupture": Row("A-3", 21, CONFIRMED),
    "web_rupture": Row("A-4", 23, CONFIRMED),
    "column": Tabulated("A-7a", 17, 9.2, 18.1, 0.120, 67, 45000),
    "column_one_edge": Tabulated("A-8a", 17, 5.2, 21.0, 0.77, 12, 1720),
    "column_both_edges": Tabulated("A-9a", 17, 17, 21.0, 0.24, 38, 17000),
    "column_curved": Tabulated("A-10a", 17, 20, 20.0, 0.68, 125, 0, "1/2", doubtful_S_2=True),
    "single_web": Tabulated("A-11a", 17, 11, 18.1, 0.100, 80, 65000, doubtful_S_2=True),
    "tube": Tabulated("A-12a", 21, 21, 25.0, 0.19, 60, 0, evidence=UNCONFIRMED),
    "bar": Tabulated("A-13a", 23, 12, 31.0, 0.70, 29, 8800, evidence=UNCONFIRMED),
    "box": Tabulated("A-14a", 17, 33, 18.1, 0.192, 1760, 17700, "1/2", "", doubtful_S_2=True),
    "beam_one_edge": Tabulated("A-15a", 17, 6.0, 21.0, 0.69, 14, 2240, evidence=UNCONFIRMED),
    "beam_both_edges": Tabulated("A-16a", 17, 17, 21.0, 0.24, 38, 17000, doubtful_S_2=True),
    "free_edge": Tabulated("A-17a", 23, 7.3, 31.0, 1.1, 19, 3700),
    "web": Tabulated("A-18a", 17, 0, 0, 0, 110, 205000),
    "stiffened_web": Tabulated("A-19a", 17, 0, 0, 0, 227, 880000),
    "shear": Tabulated("A-20a", 11, 13, 12.1, 0.082, 66, 29000),
    "stiffened_shear": Tabulated("A-21a", 11, 0, 0, 0, 65, 47000),
}
WELDED: dict[str, Row | Tabulated] = {
    "tension": Row("I-1", 10, CONFIRMED),
    "flange_rupture": Row("I-2", 10, CONFIRMED),
    "tube_rupture": Row("I-3", 12, CONFIRMED),
    "web_rupture": Row("I-4", 12, UNCONFIRMED),
    "column": Tabulated("I-7a", 10, 0, 0, 0, 67, 45000),
    "column_one_edge": Tabulated("I-8a", 10, 4.7, 21.8, 0, 19, 1720, "1/2", evidence=UNCONFIRMED),
    "column_both_edges": Tabulated("I-9a", 10, 0, 0, 0, 41, 17000),
    "column_curved": Tabulated("I-10a", 10, 13, 18.9, 0, 200, 0, "1/4", doubtful_S_2=True),
    "single_web": Tabulated("I-11a", 10, 0, 0, 0, 81, 65000),
    "tube": Tabulated("I-12a", 12, 11, 21.9, 0, 135, 0, "1/4", doubtful_S_2=True),
    "bar": Tabulated("I-13a", 12, 8.8, 0, 0, 38, 8800, evidence=UNCONFIRMED),
    "box": Tabulated("I-14a", 10, 0, 0, 0, 1770, 17700, tail_power=""),
}
BUILDING_COLUMN = Tabulated("A-7b", 19, 10.4, 20.4, 0.135, 67, 51000, evidence=UNCONFIRMED)


def row_for(sheet: Sheet, case: str, welded: bool) -> Row | Tabulated | None:
    if case == "column" and not welded and sheet.basis.structure == "building":
        return BUILDING_COLUMN
    return (WELDED if welded else UNWELDED).get("column_one_edge" if case == "column_unsymmetric" else case)


def spec_of(sheet: Sheet, row: Row | Tabulated) -> str:
    """With its suffix: b for a building's own value, and a for a bridge's."""
    if isinstance(row, Tabulated):
        return row.spec
    return row.spec + ("b" if row.building and sheet.basis.structure == "building" else "a")
