"""A steel part in a joint, by AISC 360 and AISI S100. The ADM has no rules for one."""

from typing import NamedTuple

from checks.codes.editions import UncoveredError
from checks.codes.fasteners.provisions import Case, Nominal, Values
from checks.codes.fasteners.rules import PlateRules, rules_for
from checks.sheet import Equation, Factors, Sheet
from materials.evidence import MECHANICS, UNCONFIRMED, Evidence
from materials.library.metals import Metal
from materials.library.steels import is_steel

YIELDING, RUPTURE, SHEET_BEARING = Factors(0.90, 1.67), Factors(0.75, 2.0), Factors(0.60, 2.5)
SCREWS = Factors(0.50, 3.0)


class OfSteel(NamedTuple):
    equation: Equation
    factors: Factors

    @property
    def clause(self) -> str:
        return self.equation.clause

    def nominal(self, sheet: Sheet, case: Case, values: Values) -> Nominal:
        if sheet.basis.structure == "bridge":
            raise UncoveredError("The rules for steel parts are those for buildings. None is known for a bridge.")
        return Nominal(sheet.solve(self.equation, **values), self.factors)


def _rule(text: str, label: str, clause: str, factors: Factors, evidence: Evidence = UNCONFIRMED) -> OfSteel:
    return OfSteel(Equation(text, label, clause=clause, evidence=evidence), factors)


BEARING = _rule("R_n = min(1.2*L_c, 2.4*D)*t*F_tu", "Bearing on steel", "AISC 360 J3.10", RUPTURE)
SLOT_BEARING = _rule("R_n = min(L_c, 2*D)*t*F_tu", "Bearing across a slot in steel", "AISC 360 J3.10", RUPTURE)
THIN_BEARING = _rule(
    "R_n = 0.75*min(3, max(1.8, 4 - 0.1*D/t))*D*t*F_tu", "Bearing without washers", "AISI S100 J3", SHEET_BEARING
)
PULL_THROUGH = _rule("R_n = L_p*t*F_su", "Pull-through", "Rational analysis", RUPTURE, MECHANICS)

SCREW_BEARING = _rule("R_n = 2.7*t*D*F_tu", "Bearing on steel", "AISI S100 J4", SCREWS)
SCREW_TEAR_OUT = _rule("R_n = d_e*t*F_tu", "Tear-out to the edge", "Rational analysis", SCREWS, MECHANICS)
SCREW_TILTING = _rule("R_n = 4.2*sqrt(t_2**3*D)*F_tu2", "Tilting in steel", "AISI S100 J4", SCREWS)
SCREW_PULL_OUT = _rule("R_n = 0.85*t_c*D*F_tu2", "Pull-out of steel", "AISI S100 J4", SCREWS)

_J4 = "AISC 360 J4"
PLATE = PlateRules(
    clause=_J4,
    net_width=Equation("b_n = b - n*d_h + s_g", "Net width", clause="AISC 360 B4", evidence=UNCONFIRMED),
    tension_yielding=_rule("R_n = F_ty*A_g", "Tensile yielding", _J4, YIELDING),
    tension_rupture=_rule("R_n = F_tu*min(A_n, 0.85*A_g)", "Tensile rupture", _J4, RUPTURE),
    shear_yielding=_rule("R_n = F_sy*A_g", "Shear yielding", _J4, YIELDING),
    shear_rupture=_rule("R_n = F_su*A_n", "Shear rupture", _J4, RUPTURE),
    flexure_yielding=_rule("M_np = 1.5*S_g*F_ty", "Yielding", _J4, YIELDING),
    flexure_rupture=_rule("M_nu = Z_n*F_tu", "Rupture", _J4, RUPTURE),
    block_shear=_rule("R_n = min(F_su*A_nv, F_sy*A_gv) + F_tu*A_nt", "Block shear", _J4, RUPTURE),
)


def plate_rules(sheet: Sheet, metal: Metal) -> PlateRules:
    return PLATE if is_steel(metal) else rules_for(sheet).plate
