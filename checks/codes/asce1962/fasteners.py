"""Tables 4a, 5a and 6a: bearing, rivets, bolts and pins, and the plate that they connect."""

from collections.abc import Mapping
from typing import NamedTuple

from checks.codes.adm2020 import fasteners as later
from checks.codes.asce1962.scope import Row, allowable_stress, material_obstacle, structure_obstacle, welding_obstacle
from checks.codes.editions import UncoveredError
from checks.codes.fasteners.provisions import Branch, Case, Missing, Nominal, Range, Values, as_today
from checks.codes.fasteners.rules import Detailing, FastenerRules, PlateRules
from checks.sheet import Condition, Equation, Sheet
from materials.errors import listed
from materials.evidence import CONFIRMED, MECHANICS, PRINTED, UNCONFIRMED, Evidence

HOLE_BEARING, WELDED_HOLE_BEARING = Row("A-5", 30, CONFIRMED), Row("I-5", 16, CONFIRMED)
MILLED_BEARING, WELDED_MILLED_BEARING = Row("A-6", 20, CONFIRMED), Row("I-6", 11, CONFIRMED)
RIVET_SHEAR = {"6061-T6": Row("A-22", 10, PRINTED), "6061-T43": Row("A-23", 8, PRINTED)}
BOLT_SHEAR, BOLT_TENSION = ({"2024-T4": Row("A-24", stress, PRINTED)} for stress in (14, 23))
PIN_SHEAR = dict.fromkeys(("6061-T6", "6062-T6"), Row("A-25", 10, UNCONFIRMED))


def _allowable(sheet: Sheet, case: Case, row: Row, equation: Equation, values: Values) -> Nominal:
    for part in case.parts:
        if obstacle := material_obstacle(part.metal, bool(case.filler)):
            raise UncoveredError(obstacle)
    if not row.building and (obstacle := structure_obstacle(sheet, case.terms)):
        raise UncoveredError(obstacle)
    return Nominal(sheet.solve(equation, F_a=allowable_stress(sheet, row, case.terms), **values), None)


class OfPart(NamedTuple):
    """A stress in a connected part, with its row for metal within an inch of a weld."""

    equation: Equation
    row: Row
    welded: Row | None

    @property
    def clause(self) -> str:
        return self.equation.clause

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        if not case.filler:
            return _allowable(sheet, case, self.row, self.equation, values)
        if self.welded is None:
            raise UncoveredError("The row of Table 6a for this stress near a weld is not known.")
        if obstacle := welding_obstacle(sheet, case.filler, case.parts[0].thickness):
            raise UncoveredError(obstacle)
        if "d_e" in self.equation.variables:
            sheet.relies_on(UNCONFIRMED, f"{self.welded.spec}a (its reduction for edge distance)")
        return _allowable(sheet, case, self.welded, self.equation, values)


class OfFastener(NamedTuple):
    """A stress in a fastener, by its material."""

    equation: Equation
    rows: Mapping[str, Row]

    @property
    def clause(self) -> str:
        return self.equation.clause

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        if case.grade not in self.rows:
            raise UncoveredError(f"Table 5a has this stress for {listed(self.rows, 'and')}, and not for {case.grade}.")
        return _allowable(sheet, case, self.rows[case.grade], self.equation, values)


def _equation(text: str, label: str, clause: str, evidence: Evidence = PRINTED) -> Equation:
    return Equation(text, label, clause=clause, evidence=evidence)


def _unknown(what: str) -> Missing:
    return Missing(f"The paper's rule for {what} is not known.")


def _hole_bearing(text: str) -> OfPart:
    return OfPart(_equation(text, "Bearing", "A-5, I-5"), HOLE_BEARING, WELDED_HOLE_BEARING)


def _milled_bearing(text: str) -> OfPart:
    return OfPart(_equation(text, "Bearing", "A-6, I-6"), MILLED_BEARING, WELDED_MILLED_BEARING)


_NEAR_EDGE = Condition("d_e < 2*D", "Near the edge", clause="A-5", evidence=PRINTED)
_BEARING = Branch(_NEAR_EDGE, _hole_bearing("R_a = F_a*D*t*(d_e/(2*D))"), _hole_bearing("R_a = F_a*D*t"))
_EDGE, _SPACING = as_today(later.EDGE, "least edge distance"), _unknown("the spacing of fasteners")
_SHEAR = _equation("V_a = F_a*A_v", "Shear", "Table 5a")
_NO_TENSION = Missing("Table 5a gives no tension for this fastener.")

PLATE = PlateRules(
    clause="Table 4a",
    net_width=later.PLATE.net_width.cited("the net section rule of later editions", UNCONFIRMED),
    tension_yielding=None,
    tension_rupture=OfPart(
        _equation("P_a = F_a*A_n", "Net section", "A-1, I-1"), Row("A-1", 17, PRINTED, 19), Row("I-1", 10, CONFIRMED)
    ),
    shear_yielding=OfPart(_equation("V_a = F_a*A_g", "Gross section", "A-20"), Row("A-20", 11, CONFIRMED), None),
    shear_rupture=_unknown("shear on a net section"),
    flexure_yielding=None,
    flexure_rupture=OfPart(
        _equation("M_a = F_a*S_n", "Net section", "A-4, I-4"), Row("A-4", 23, CONFIRMED), Row("I-4", 12, UNCONFIRMED)
    ),
    block_shear=_unknown("block shear"),
)

RULES = FastenerRules(
    detailing={
        "bolt": Detailing(
            "",
            Range(later.BOLT_HOLE.cited("A-24", PRINTED), "A-24 holds for holes up to 1/16 in over the bolt's size."),
            _EDGE,
            _SPACING,
        ),
        "rivet": Detailing("", as_today(later.RIVET_HOLE, "greatest hole"), _EDGE, _SPACING, _NO_TENSION),
        "pin": Detailing("", as_today(later.PIN_HOLE, "greatest hole"), _EDGE, None, _NO_TENSION),
    },
    greatest_spacing=as_today(later.GREATEST_SPACING, "greatest spacing in a tension member"),
    tabulated=True,
    covers_steel=False,
    stated=Missing("The paper tabulates allowable stresses, and has no factor for a manufacturer's value."),
    root_area=later.RULES.root_area.cited("", MECHANICS),
    bolt_shear=OfFastener(_SHEAR, BOLT_SHEAR),
    bolt_tension=OfFastener(_equation("P_a = F_a*A_r", "Tension", "Table 5a"), BOLT_TENSION),
    rivet_shear=OfFastener(_SHEAR, RIVET_SHEAR),
    rivet_fills_hole=False,
    long_grip=None,
    countersunk_thickness=_unknown("a countersunk hole"),
    bearing={
        "bolt": _BEARING,
        "rivet": _BEARING,
        "pin": Branch(_NEAR_EDGE, _unknown("a pin within two diameters of an edge"), _milled_bearing("R_a = F_a*D*t")),
    },
    slot_bearing=_unknown("a slot"),
    flat_bearing=_milled_bearing("R_a = F_a*A_pb"),
    pull_through=OfPart(
        _equation("R_a = F_a*L_p*t", "Pull-through", "A-20", MECHANICS), Row("A-20", 11, CONFIRMED), None
    ),
    pin_shear={"rupture": OfFastener(_equation("V_a = F_a*pi*D**2/4", "Shear", "Table 5a"), PIN_SHEAR)},
    pin_flexure={"rupture": _unknown("bending in a pin")},
    pin_interaction=None,
    plate=PLATE,
)
