"""Local buckling of a custom extrusion whose elements will not serve, as one outstand that buckles when it does."""

from checks.codes.adm2020.factors import BUCKLING
from checks.codes.allowable.design import StressDesign
from checks.codes.allowable.stresses import Affected
from checks.codes.editions import UncoveredError
from checks.codes.members import outline_buckling
from checks.codes.members.bending import Bending
from checks.sheet import Equation
from materials.evidence import MECHANICS

EQUIVALENT = Equation("lam = pi*sqrt(E/F_e)/5.0", "Equivalent element supported on one edge", evidence=MECHANICS)
CAPPED = Equation("F_c = min(F_ca, F_e/n)", "No more than elastic buckling", evidence=MECHANICS)
FORCE = Equation("P_a = F_c*A_g", "The whole section", evidence=MECHANICS)
MOMENT = Equation("M_a = F_c*S_c", "At the extreme fiber", evidence=MECHANICS)


def _require_a_mesh(design: StressDesign) -> None:
    if reason := outline_buckling.obstacle(design.member.section):
        raise UncoveredError(reason)


def _stress(design: StressDesign, F_e: float, affected: Affected) -> float:
    sheet = design.sheet
    sheet.say(
        "The section is taken as an outstanding element of a column, with the $b$/$t$ that buckles at the same stress."
    )
    F_ca = design.stresses.at("column_unsymmetric", sheet.solve(EQUIVALENT, E=design.member.metal.E, F_e=F_e), affected)
    return sheet.solve(CAPPED, F_ca=F_ca, F_e=F_e, n=BUCKLING.on(sheet.basis)[0])


def compression_strength(design: StressDesign, affected: Affected) -> float:
    sheet, member = design.sheet, design.member
    _require_a_mesh(design)
    F_e = outline_buckling.in_compression(sheet, member.section, member.metal.E)
    return sheet.solve(FORCE, F_c=_stress(design, F_e, affected), A_g=member.section.A)


def flexural_strength(design: StressDesign, bending: Bending, affected: Affected) -> float:
    _require_a_mesh(design)
    F_e = outline_buckling.in_flexure(design.sheet, bending, design.member.metal.E)
    return design.sheet.solve(MOMENT, F_c=_stress(design, F_e, affected), S_c=bending.S_c)
