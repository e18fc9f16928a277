"""Direct strength (E.3.2 and F.3.2) of any custom extrusion, with its elastic buckling stress from its outline.

No strength is taken above that stress. So local buckling cannot weaken the member's own, as in E.4 and F.4.3, and it
does not matter whether the mode is local or distortional.
"""

from checks.codes.adm2020.direct_strength import direct_compressive_strength, direct_moment
from checks.codes.adm2020.elements import WELDED
from checks.codes.adm2020.strip_strength import LOCAL_BUCKLING
from checks.codes.curves import Constants
from checks.codes.members import outline_buckling
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.sheet import Equation
from materials.evidence import MECHANICS

_CAPPED = "No more than elastic buckling"
CAPPED_STRESS = Equation("F_c = min(F_cd, F_e)", _CAPPED, evidence=MECHANICS)
CAPPED_MOMENT = Equation("M_nlb = min(M_nd, F_e*S_xc)", _CAPPED, evidence=MECHANICS)
FIBER_MOMENT = Equation("M_nlb = F_c*S_xc", "At the extreme fiber", evidence=MECHANICS)


def _stress(constants: Constants, F_e: float) -> float:
    return constants.sheet.solve(CAPPED_STRESS, F_cd=direct_compressive_strength(constants, F_e), F_e=F_e)


def compressive_stress(design: Design) -> float:
    sheet, section, share = design.sheet, design.member.section, design.member.zone_at_section.share
    F_e = outline_buckling.in_compression(sheet, section, design.unwelded["E"])
    if share:
        sheet.say("Direct strength is for unwelded members, so the section is taken as a single element.")
    return design.blend(WELDED, share, section.A, lambda metal: _stress(metal, F_e))


def compression_strength(design: Design) -> float:
    return design.sheet.solve(LOCAL_BUCKLING, F_c=compressive_stress(design), A_g=design.member.section.A)


def flexural_strength(design: Design, bending: Bending, M_np: float) -> float:
    sheet, S_xc = design.sheet, bending.S_c
    F_e = outline_buckling.in_flexure(sheet, bending, design.unwelded["E"])
    if design.member.zone_at_section.share:
        sheet.say("Direct strength is for unwelded members, so all the compressed metal is taken as one welded flange.")
        return sheet.solve(FIBER_MOMENT, F_c=_stress(design.welded, F_e), S_xc=S_xc)
    if outline_buckling.is_curved(bending.section):
        sheet.say("A curved wall may buckle before the section is plastic, so it is taken as in uniform compression.")
        return sheet.solve(FIBER_MOMENT, F_c=_stress(design.unwelded, F_e), S_xc=S_xc)
    return sheet.solve(CAPPED_MOMENT, M_nd=direct_moment(design.unwelded, F_e, M_np, S_xc), F_e=F_e, S_xc=S_xc)
