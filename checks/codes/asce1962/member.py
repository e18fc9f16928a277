"""Members, on the paper's tables. Its rules after B-1 are not known, so much is not covered."""

from collections.abc import Collection
from functools import partial

from checks.codes.adm2020.combined import combined_forces
from checks.codes.adm2020.tension import effective_area
from checks.codes.allowable.compression import compression
from checks.codes.allowable.design import StressDesign, as_given
from checks.codes.allowable.flexure import flexure, with_equal_flanges
from checks.codes.allowable.shear import shear, torsion
from checks.codes.allowable.stresses import Affected, limit_state
from checks.codes.asce1962.stresses import Stresses1962
from checks.codes.editions import UncoveredError
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.codes.members.member import Bearing, Forces, Member, MomentDiagram
from checks.codes.members.shear_paths import is_supported_twice
from checks.codes.members.steps import Steps, run_steps
from checks.sheet import Action, Equation, Sheet
from materials.evidence import PRINTED
from materials.shapes.section import CurvedElement
from materials.units import FORCE

SINGLE_WEB, BAR, BOX = (
    Equation(f"lam = {text}", "Slenderness", clause=clause, evidence=PRINTED)
    for text, clause in (("L_b/r_y", "A-11"), ("d/t*sqrt(L_b/d)", "A-13"), ("L_b*S_c/I_y", "A-14"))
)
TENSION = Equation("P_a = F_t*A_g", "With no holes, the net section is the gross one")
NET_TENSION = Equation("P_a = F_t*A_e", "Net section")


class Design1962(StressDesign):
    clauses = {
        "compression": "A-7 to A-10",
        "flexure": "A-2 to A-19",
        "twist": "B-1",
        "beam_elements": "A-15 to A-19",
        "stiffeners": "",
        "torsion": "A-20",
    }
    tension_limits = ("rupture",)

    def in_buckling(self, area: float, share: float) -> Affected:
        weld = self.member.weld
        if weld and weld.transverse and share:
            raise UncoveredError("Table 6a is used only for members supported at both ends and welded at those ends.")
        return Affected(1.0 if weld else 0.0, area)

    def twisting_column(self) -> tuple[bool, str]:
        section = self.member.section
        if self.may_twist and section.symmetry != "xy" and section.shape not in ("angle", "tee"):
            return False, "An unsymmetric open shape other than an angle or a tee needs a special analysis."
        return False, ""

    def beam_slenderness(self, bending: Bending, case: str) -> float:
        sheet, L_b = self.sheet, self.member.L_b
        if self.member.C_b < 1:
            raise UncoveredError("The paper has no factor for moment gradient, so it cannot allow for Cb below 1.")
        if self.member.C_b > 1:
            sheet.note("The paper has no factor for moment gradient, so $C_b$ is not used.")
        if bending.section.shape in ("rod", "oval_tube"):
            raise UncoveredError("The paper's rows for beams name no round bar, nor an oval tube's lateral buckling.")
        if case == "bar":
            return sheet.solve(BAR, d=bending.axis.depth, t=bending.lateral.depth, L_b=L_b)
        if case == "box":
            return sheet.solve(BOX, L_b=L_b, S_c=bending.S_c, I_y=bending.lateral.I)
        return sheet.solve(SINGLE_WEB, L_b=L_b, r_y=with_equal_flanges(sheet, bending).lateral.r)

    def tension_case(self, bending: Bending) -> str:
        outstanding = not any(is_supported_twice(placed.element) for placed in bending.webs)
        return "web" if bending.label == "y" and outstanding and not bending.is_about_major_axis else "flange"

    def tube_in_shear(self, wall: CurvedElement) -> float:
        raise UncoveredError("The paper's rule for shear in a curved wall is not known.")


def _tension(design: Design1962, required: float) -> Action:
    sheet, member = design.sheet, design.member
    affected = design.at_section(member.section.A, member.zone_at_section.share)
    clause = design.stresses.clause("tension", bool(affected.share))

    def strength() -> float:
        if member.holes or member.shear_lag:
            F_t = design.stresses.at("tension", 0, affected)
            sheet.note("The paper's own rules for finding a net section are not known, so those of ADM 2020 are used.")
            return sheet.solve(NET_TENSION, F_t=F_t, A_e=effective_area(sheet, member))
        return sheet.solve(TENSION, F_t=design.stresses.at("tension", 0, affected), A_g=member.section.A)

    with sheet.action("tension", "Tension", clause, "P", FORCE, required) as action:
        limit_state(sheet, "rupture", "Net section", clause, strength)
    return action


def _crippling(sheet: Sheet, member: Member, bearing: Bearing) -> Action:
    with sheet.action("crippling", "Web crippling", "", "R", FORCE, bearing.force) as action:
        sheet.heading("Web crippling", "")
        sheet.not_covered("web", "The paper's rule for a concentrated force on a web is not known.")
    return action


def _axial_flexure(design: Design, axial: list[Action], moments: list[Action]) -> None:
    what = "axial load with bending" if axial else "bending about both axes"
    design.sheet.not_covered("combined.axial_flexure", "The paper's rule for {what} is not known.", what=what)


STEPS = Steps(
    _tension,
    compression,
    as_given,
    flexure,
    shear,
    torsion,
    _crippling,
    partial(combined_forces, axial_flexure=_axial_flexure),
)


def check(sheet: Sheet, member: Member, forces: Forces, only: Collection[str]) -> dict[str, Action]:
    weld, thickness = member.weld, max(member.section.thicknesses)
    filler, along = (weld.filler, weld.longitudinal) if weld else ("", False)
    stresses = Stresses1962(sheet, member.metal, member.terms, filler, thickness, along)
    if (forces.V_x or forces.V_y or forces.T) and len(forces.loaded) > 1:
        sheet.note("The paper's rule for shear with other stresses is not known, so that of ADM 2005 is applied.")
    return run_steps(STEPS, Design1962(member, stresses), forces, only)


def moment_gradient(sheet: Sheet, diagram: MomentDiagram, R_m: float) -> float:
    sheet.say("The paper has no factor for moment gradient, so {C_b=}.", C_b=1.0)
    return 1.0
