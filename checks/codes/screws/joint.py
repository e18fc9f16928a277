"""A screwed joint, and the provisions that an edition has for one."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Protocol

from checks.codes.editions import Topic
from checks.codes.fasteners import tir_a9
from checks.codes.fasteners.common import own_strength
from checks.codes.fasteners.joint import NO_FLANGE, Layout, Prying
from checks.codes.fasteners.provisions import Case, Nominal, Strength, attempt
from checks.codes.parts import Part
from checks.sheet import Condition, Equation, Factors, Sheet
from materials.evidence import UNCONFIRMED
from materials.library.records import FastenerRow, ThreadRow

ROOT_AREA = Equation("A_r = pi*D_r**2/4", "Root area")
STATED = Equation("R_n = R_m", "Manufacturer's value")


@dataclass(frozen=True)
class ScrewedJoint:
    """Part 1 is under the head, and part 2 holds the thread."""

    kind: ClassVar[str] = "screw"
    plies: ClassVar[int] = 1

    thread: ThreadRow
    grade: FastenerRow
    root_diameter: float
    head_diameter: float
    hole_diameter: float
    part1: Part
    part2: Part
    edge_distances: tuple[float, float]
    engagement: float
    layout: Layout
    countersink_depth: float = 0.0  # Zero for a protruding head.
    on_crown: bool = False
    metal_washer: bool = False
    in_slot: bool = False
    washer_thickness: float | None = None
    stated_shear: float | None = None  # The manufacturer's nominal strengths of the screw itself.
    stated_tension: float | None = None
    stated_pull_out: float | None = None
    stated_slot_shear: float | None = None  # Of a screw slot, for which the ADM has no rule.
    prying: Prying = NO_FLANGE
    by_tir_a9: bool = False
    grade_stands_for: str = ""  # What was typed, where that named only an alloy.

    @property
    def D(self) -> float:
        return self.thread.D

    @property
    def name(self) -> str:
        return f"{self.thread.size} {self.thread.series} screw"

    @property
    def outer_parts(self) -> dict[int, Part]:
        return {1: self.part1, 2: self.part2}

    def case(self, part: Part) -> Case:
        return Case((part,))


@dataclass(frozen=True)
class ScrewRules:
    clause: str
    shear_clause: str
    tension_clause: str
    factors: Factors
    bearing_factors: Factors
    covers_steel: bool
    root_depth: float | None  # What a UNC thread takes from the diameter, in pitches, if not the library's.
    scope: Condition
    edge: Condition
    spacing: Condition
    hole: Condition | None
    head_rules_need_tension: bool
    head: Condition
    washer: Condition
    bearing: Equation
    bearing_near_edge: Equation | None  # Within two diameters of an edge, where the edition has a separate rule.
    countersunk_thickness: Equation
    tilts: Condition
    tilting: Equation
    screw_shear: Equation
    pull_out: dict[str, tuple[tuple[Condition, Equation], ...]]  # By thread series, from the thinnest range up.
    least_engagement: dict[str, float]
    thinnest_with_warning: float | None  # Pull-out is extended below its range, as far as this.
    slot: Equation | None
    pull_over: Equation
    pull_over_metal_washer: Equation | None
    countersunk_range: Condition
    countersunk: Equation
    screw_tension: Equation
    recalled: Mapping[str, str]  # Unconfirmed details of provisions that are otherwise confirmed.

    def recall(self, sheet: Sheet, detail: str) -> None:
        """Lists the detail as unconfirmed, if it is so in this edition."""
        if detail in self.recalled:
            sheet.relies_on(UNCONFIRMED, self.recalled[detail])


def screw_itself(sheet: Sheet, joint: ScrewedJoint, rules: ScrewRules, load: str) -> None:
    """The screw's own strength, in shear or in tension."""
    equation = rules.screw_shear if load == "shear" else rules.screw_tension
    stated = joint.stated_shear if load == "shear" else joint.stated_tension
    grade, by_manufacturer = joint.grade, (Strength(STATED, rules.factors), stated)

    def steel_area() -> float:
        is_thinner = joint.thread.series == "spaced" or joint.root_diameter < joint.D - 1.3 / joint.thread.n
        return tir_a9.area(sheet, load, joint.thread, joint.root_diameter * is_thinner)

    def by_formula() -> Nominal:
        if joint.by_tir_a9:
            return tir_a9.rupture(sheet, load, grade, joint.D, steel_area())
        A_r = sheet.once(("root area", joint.root_diameter), lambda: sheet.solve(ROOT_AREA, D_r=joint.root_diameter))
        return Nominal(sheet.solve(equation, A_r=A_r, F_tu=grade.Ftu, F_su=grade.Fsu), rules.factors)

    with attempt(sheet, "screw", equation.label, tir_a9.CLAUSE if joint.by_tir_a9 else equation.clause):
        nominal = own_strength(sheet, grade, rules.covers_steel, by_formula, by_manufacturer, 1, joint.by_tir_a9)
        if grade.Fty and not grade.in_adm:
            nominal = tir_a9.capped(sheet, load, grade, nominal, steel_area())
        sheet.limit_state("screw", *nominal)


class ScrewProvisions(Protocol):
    @property
    def RULES(self) -> ScrewRules: ...


SCREWS = Topic[ScrewProvisions]("screws")
