"""What is ADM 2005's own in a member: slendernesses, rye (4.9), welds (7.2), and local with overall buckling (4.7)."""

from collections.abc import Sequence

from checks.codes.adm2005.stresses import elastic_stress
from checks.codes.adm2020.shear import TUBE_SLENDERNESS
from checks.codes.allowable.compression import FORCE_OF_STRESS
from checks.codes.allowable.design import StressDesign
from checks.codes.allowable.flexure import COMPRESSION, with_equal_flanges
from checks.codes.allowable.stresses import Affected, limit_state
from checks.codes.editions import UncoveredError
from checks.codes.members.bending import Bending
from checks.sheet import Condition, Equation
from materials.evidence import PRINTED, UNCONFIRMED, Evidence
from materials.shapes.section import CurvedElement, FlatElement
from materials.units import LENGTH

SMALL_WELDED_SHARE = 0.15


def _equation(text: str, label: str, clause: str, evidence: Evidence = UNCONFIRMED) -> Equation:
    return Equation(text, label, clause=clause, evidence=evidence)


def _rye(root: str) -> Equation:
    return _equation(f"r_ye = sqrt(I_y*d/S_c*{root})/1.7", "Effective radius", "4.9.1")


SINGLE_WEB = _equation("lam = L_b/(r_y*sqrt(C_b))", "Slenderness", "3.4.11", PRINTED)
BAR = _equation("lam = d/t*sqrt(L_b/(C_b*d))", "Slenderness", "3.4.13", PRINTED)
BOX = _equation("lam = L_b*S_c/(0.5*C_b*sqrt(I_y*J))", "Slenderness", "3.4.14")
_TWIST = "0.152*(J/I_y)*(L_b/d)**2"
RYE_AT_THE_AXIS = _rye(f"sqrt(1 + {_TWIST})")
RYE_ON_A_FLANGE = {"toward": _rye(f"(sqrt(1.25 + {_TWIST}) - 0.5)"), "away": _rye(f"(sqrt(1.25 + {_TWIST}) + 0.5)")}


def _interaction(clause: str, n: str, slenderness: str) -> tuple[Condition, Equation]:
    text = f"F_c = (pi**2*E/{slenderness}**2)**(1/3)*F_cr**(2/3)/{n}"
    return Condition(f"F_cr/{n} < F_c", clause=clause, evidence=UNCONFIRMED), _equation(text, "Interaction", clause)


IN_A_COLUMN, IN_A_BEAM = _interaction("4.7.4", "n_u", "lam"), _interaction("4.7.5", "n_y", "(lam/1.2)")


class Design2005(StressDesign):
    clauses = {
        "compression": "3.4",
        "flexure": "3.4",
        "twist": "3.4.7.3",
        "beam_elements": "3.4.15 to 3.4.19",
        "average_axial": "4.7.2",
        "average_flexure": "4.7.3",
        "stiffeners": "4.5, 4.6",
        "torsion": "4.2",
    }
    tension_limits = ("yielding", "rupture")
    limits_mid_height = True

    def counted(self, share: float) -> float:
        """With holes the share of the net area is not known, so all of it counts."""
        if 0 < share < SMALL_WELDED_SHARE and not self.member.holes:
            self.sheet.relies_on(UNCONFIRMED, "7.2 (welded members)")
            self.sheet.say("Less than 15% of this area is weld-affected, so 7.2.2 takes it as unwelded.")
            return 0.0
        return share

    def in_buckling(self, area: float, share: float) -> Affected:
        if self.member.weld and not self.member.zone_in_buckling.share:
            self.sheet.relies_on(UNCONFIRMED, "7.2 (welded members)")
            self.sheet.say("The welds are at the supported ends, so the member buckles as unwelded metal (7.2.1).")
        return Affected(self.counted(share), area)

    def twisting_column(self) -> tuple[bool, str]:
        if self.may_twist and not self.member.section.symmetry:
            return False, "An open section with no axis of symmetry is left to rational analysis, with no formula."
        return self.may_twist, ""

    def beam_slenderness(self, bending: Bending, case: str) -> float:
        sheet, member, section = self.sheet, self.member, bending.section
        span = {"L_b": member.L_b, "C_b": member.C_b}
        if member.C_b > 1 and not bending.is_symmetric and (member.reverses or not 0.1 < bending.lateral_share < 0.9):
            sheet.note("For this section with unequal flanges, 4.9.4 is taken to give {C_b=}.", C_b=1.0)
            span["C_b"] = 1.0
        if case == "box":
            return sheet.solve(BOX, S_c=bending.S_c, I_y=bending.lateral.I, J=section.J, **span)
        if case == "bar":
            d, t = bending.axis.depth, bending.lateral.depth
            if d > t * (1 + 1e-6):
                return sheet.solve(BAR, d=d, t=t, **span)
            sheet.say("A rod, a square bar or a rectangle about its minor axis takes the plateau at any length.")
            return 0.0
        twin = with_equal_flanges(sheet, bending)
        if member.rye == "1.2ry" or bending.lateral_share > 0.5 + 1e-6:
            return sheet.solve(SINGLE_WEB, r_y=twin.lateral.r, **span)
        values = {"I_y": twin.lateral.I, "d": twin.axis.depth, "S_c": twin.S_c, "J": twin.section.J, "L_b": member.L_b}
        r_ye = sheet.solve(RYE_ON_A_FLANGE.get(member.load_position, RYE_AT_THE_AXIS), **values)
        sheet.value("rye", r_ye, LENGTH)
        return sheet.solve(SINGLE_WEB.renamed(r_y="r_ye"), r_y=r_ye, **span)

    def tension_case(self, bending: Bending) -> str:
        return "web"

    def tube_in_shear(self, wall: CurvedElement) -> float:
        self.sheet.say("The tube is taken to have no ring stiffeners.")
        return self.sheet.solve(TUBE_SLENDERNESS.renamed(L_v="L_s"), R_b=wall.R_b, t=wall.t, L_v=self.member.length)

    def _interaction(
        self, rule: tuple[Condition, Equation], flats: Sequence[FlatElement], S: float, F_c: float
    ) -> float | None:
        (applies, equation), constants = rule, self.unwelded
        F_cr = elastic_stress(constants, flats)
        if not self.sheet.when(applies, **constants.values_for([applies], {"F_cr": F_cr, "F_c": F_c})):
            self.sheet.say("No element buckles elastically before the member does, so this does not apply.")
            return None
        with self.sheet.unprinted():
            if any(flat.lip and elastic_stress(constants, [flat]) == F_cr for flat in flats):
                raise UncoveredError("It may apply, and the elastic stress of a stiffened element is not known.")
        return constants.solve(equation, lam=S, F_cr=F_cr)

    def column_interaction(self, S: float, F_c: float) -> None:
        def strength() -> float | None:
            F = self._interaction(IN_A_COLUMN, self.member.section.flats, S, F_c)
            return F and self.sheet.solve(FORCE_OF_STRESS, F_c=F, A_g=self.member.section.A)

        if S:
            limit_state(self.sheet, "interaction", "Member and local buckling together", "4.7.4", strength)

    def beam_interaction(self, bending: Bending, S: float, F_c: float) -> None:
        flats = (placed.element for placed in bending.flanges)
        outstands = [flat for flat in flats if isinstance(flat, FlatElement) and flat.supported_edges == 1]

        def strength() -> float | None:
            F = self._interaction(IN_A_BEAM, outstands, S, F_c)
            return F and self.sheet.solve(COMPRESSION, F_c=F, S_c=bending.S_c)

        if outstands and not bending.section.withheld:
            limit_state(self.sheet, "interaction", "Lateral and local buckling together", "4.7.5", strength)
