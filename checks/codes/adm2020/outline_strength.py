"""Direct strength (E.3.2 and F.3.2) of any custom extrusion, with its elastic buckling stress from its outline.

No strength is taken above that stress. So local buckling cannot weaken the member's own, as in E.4 and F.4.3, and it
does not matter whether the mode is local or distortional.
"""

from checks.codes.adm2020.direct_strength import direct_compressive_strength, direct_flexural_strength, direct_moment
from checks.codes.adm2020.elements import WELDED
from checks.codes.adm2020.strip_strength import LOCAL_BUCKLING
from checks.codes.curves import Constants
from checks.codes.members import outline_buckling
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.sheet import Equation
from materials.evidence import MECHANICS
from materials.shapes.section import Section

_CAPPED = "No more than elastic buckling"
CAPPED_STRESS = Equation("F_c = min(F_cd, F_e)", _CAPPED, evidence=MECHANICS)
CAPPED_MOMENT = Equation("M_nlb = min(M_nd, F_e*S_xc)", _CAPPED, evidence=MECHANICS)
LEAST_MOMENT = Equation("M_nlb = min(M_nd, F_b*S_xc, F_e*S_xc)", _CAPPED, evidence=MECHANICS)
# A hinged plate buckles at about 0.6 of a clamped one's stress: 4.0/6.97 in compression, and 23.9/39.6 in flexure.
HINGED = Equation("F_eh = 0.6*F_e", "With no credit for restraint at the walls' edges", evidence=MECHANICS)
FIBER_MOMENT = Equation("M_nlb = F_c*S_xc", "At the extreme fiber", evidence=MECHANICS)


def _stands_alone(section: Section) -> bool:
    """No elements bound the strength, nor does the reduction for curved walls."""
    return section.by_outline and not outline_buckling.is_curved(section)


def _for_the_curves(design: Design, F_e: float) -> float:
    """The element method takes each plate as hinged. A shape must not gain because its plates could not be traced."""
    return design.sheet.solve(HINGED, F_e=F_e) if _stands_alone(design.member.section) else F_e


def _stress(constants: Constants, F_eh: float, F_e: float) -> float:
    return constants.sheet.solve(CAPPED_STRESS, F_cd=direct_compressive_strength(constants, F_eh), F_e=F_e)


def compressive_stress(design: Design) -> float:
    sheet, section, share = design.sheet, design.member.section, design.member.zone_at_section.share
    F_e = outline_buckling.in_compression(sheet, section, design.unwelded["E"])
    F_eh = _for_the_curves(design, F_e)
    if share:
        sheet.say("Direct strength is for unwelded members, so the section is taken as a single element.")
    return design.blend(WELDED, share, section.A, lambda metal: _stress(metal, F_eh, F_e))


def compression_strength(design: Design) -> float:
    return design.sheet.solve(LOCAL_BUCKLING, F_c=compressive_stress(design), A_g=design.member.section.A)


def flexural_strength(design: Design, bending: Bending, M_np: float) -> float:
    sheet, S_xc = design.sheet, bending.S_c
    F_e = outline_buckling.in_flexure(sheet, bending, design.unwelded["E"])
    F_eh = _for_the_curves(design, F_e)
    if design.member.zone_at_section.share:
        sheet.say("Direct strength is for unwelded members, so all the compressed metal is taken as one welded flange.")
        return sheet.solve(FIBER_MOMENT, F_c=_stress(design.welded, F_eh, F_e), S_xc=S_xc)
    if outline_buckling.is_curved(bending.section):
        sheet.say("A curved wall may buckle before the section is plastic, so it is taken as in uniform compression.")
        return sheet.solve(FIBER_MOMENT, F_c=_stress(design.unwelded, F_eh, F_e), S_xc=S_xc)
    M_nd = direct_moment(design.unwelded, F_eh, M_np, S_xc)
    if not _stands_alone(design.member.section):
        return sheet.solve(CAPPED_MOMENT, M_nd=M_nd, F_e=F_e, S_xc=S_xc)
    sheet.say("The extreme fiber is also held to the direct strength of an element in flexure, as ADM 2020 gives it.")
    F_b = direct_flexural_strength(design.unwelded, F_eh)
    return sheet.solve(LEAST_MOMENT, M_nd=M_nd, F_b=F_b, F_e=F_e, S_xc=S_xc)
