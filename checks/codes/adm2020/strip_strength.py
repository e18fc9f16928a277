"""E.3.2 and F.3.2 for a whole section, with its elastic buckling stress from finite strips."""

from checks.codes.adm2020.direct_strength import direct_compressive_strength, direct_moment
from checks.codes.adm2020.strip_screen import BY_OUTLINE, Weakness
from checks.codes.curves import Constants
from checks.codes.editions import UncoveredError
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.codes.members.signature_curves import compression_stress, flexural_stress
from checks.sheet import Equation
from materials.evidence import CONFIRMED
from materials.shapes.section import Section

LOCAL_BUCKLING = Equation("P_nc = F_c*A_g", "Direct strength", clause="E.3.2", evidence=CONFIRMED)


def obstacle(section: Section) -> str:
    """Why the method does not apply to this shape, if it does not."""
    from materials.shapes.extrusions import buckling

    return buckling.obstacle(section)


def overrule(design: Design, weakness: Weakness, loading: str, clause: str) -> None:
    """Turns from the element method to direct strength, or raises where that does not apply."""
    sheet, member = design.sheet, design.member
    if member.zone_at_section.share or obstacle(member.section):
        raise UncoveredError(f"{weakness.sentence} {BY_OUTLINE}")
    sheet.note("{finding} So the lesser, direct strength is used in {it}.", finding=weakness.sentence, it=loading)
    sheet.heading(f"{weakness.mode.capitalize()} buckling by direct strength", clause)
    sheet.say("{finding} Direct strength is less, and is used instead.", finding=weakness.sentence)


def elastic_stress(constants: Constants, section: Section) -> float:
    """F_e in compression, unprinted."""
    with constants.sheet.unprinted():
        return compression_stress(constants.sheet, section, constants["E"])


def compression_strength(constants: Constants, section: Section, mode: str = "") -> float:
    F_c = direct_compressive_strength(constants, compression_stress(constants.sheet, section, constants["E"], mode))
    return constants.sheet.solve(LOCAL_BUCKLING, F_c=F_c, A_g=section.A)


def flexural_strength(constants: Constants, bending: Bending, M_np: float, mode: str = "") -> float:
    F_e = flexural_stress(constants.sheet, bending.section, bending.axis_name, bending.sense, constants["E"], mode)
    return direct_moment(constants, F_e, M_np, bending.S_c)
