"""The paper's allowable stress for each case, within its scope."""

from checks.codes.allowable.stresses import Affected, Stresses
from checks.codes.asce1962.rows import Tabulated, row_for, spec_of
from checks.codes.asce1962.scope import (
    allowable_stress,
    increased,
    material_obstacle,
    structure_obstacle,
    welding_obstacle,
)
from checks.codes.curves import Constants, ConstantTable
from checks.codes.editions import UncoveredError
from checks.codes.terms import Terms
from checks.sheet import Equation, Sheet
from materials.evidence import PRINTED, UNCONFIRMED
from materials.library.metals import Metal
from materials.shapes.section import CurvedElement, FlatElement

NO_CONSTANTS = ConstantTable("Table 1", {}, {})
OUTSIDE_RADIUS = Equation("lam = (R_b + t/2)/t", "Slenderness, on the outside radius", evidence=PRINTED)
LONGITUDINAL = "The paper's rule for longitudinal and partial welds is not known."


class Stresses1962(Stresses):
    def __init__(self, sheet: Sheet, metal: Metal, terms: Terms, filler: str, thickness: float, along: bool) -> None:
        """`along` says that some weld is not a transverse one across the whole section."""
        constants = Constants(sheet, metal, NO_CONSTANTS)
        super().__init__(constants, constants)
        self.terms, self.filler, self.welded_thickness, self.along = terms, filler, thickness, along

    def clause(self, case: str, welded: bool = False) -> str:
        row = row_for(self.sheet, case, welded)
        return spec_of(self.sheet, row) if row else "Table 6a" if welded else "Table 4a"

    def at(self, case: str, S: float, affected: Affected, **known: float) -> float:
        sheet, welded = self.sheet, bool(affected.share)
        obstacle = material_obstacle(self.unwelded.metal, bool(self.filler)) or (LONGITUDINAL if self.along else "")
        if obstacle := obstacle or (welding_obstacle(sheet, self.filler, self.welded_thickness) if welded else ""):
            raise UncoveredError(obstacle)
        row = row_for(sheet, case, welded)
        if row is None:
            raise UncoveredError(f"The paper's row for this stress{' near a weld' if welded else ''} is not known.")
        if spec_of(sheet, row).endswith("a") and (obstacle := structure_obstacle(sheet, self.terms)):
            raise UncoveredError(obstacle)
        if not isinstance(row, Tabulated):
            return allowable_stress(sheet, row, self.terms)
        if row.spec.endswith("a") and sheet.basis.structure == "building":
            sheet.say("{spec} is a bridge value, used as a conservative stand-in.", spec=row.spec)
        if case == "column" and S > 120:
            sheet.relies_on(UNCONFIRMED, "B-2 (columns with L/r over 120)")
            sheet.note("B-2 has a rule for $L$/$r$ over 120 whose content is not known. It may lower this strength.")
        return increased(sheet, row.stress(sheet, S), self.terms)

    def curved_slenderness(self, wall: CurvedElement, affected: Affected) -> float:
        return self.sheet.solve(OUTSIDE_RADIUS, R_b=wall.R_b, t=wall.t)

    def web(self, web: FlatElement, top: float, bottom: float, affected: Affected) -> float:
        if top + bottom <= 0.1 * top:
            return self.of("web", web, affected)
        self.sheet.say("Most of it is compressed, which A-18 does not allow for, so it is taken as a flange.")
        return self.uniform(web, "beam", affected)
