"""The least spacing of fasteners, and the greatest in a tension member."""

from checks.codes.fasteners.joint import Layout
from checks.codes.fasteners.provisions import Rule, require
from checks.codes.fasteners.rules import rules_for
from checks.sheet import Sheet


def check_spacing(sheet: Sheet, layout: Layout, least: Rule, D: float, outer_ply: float, V_r: float) -> None:
    if not layout.spacing:
        sheet.note("No spacing was given, so the fastener is taken to stand alone.")
        return
    require(sheet, "spacing", least, s=layout.spacing, D=D)
    rule, s = rules_for(sheet).greatest_spacing, layout.greatest_spacing or layout.spacing
    if layout.ply_stress and not layout.tension_member:
        return
    if layout.tension_member is None and not V_r:
        sheet.note("The fasteners carry no shear, so the greatest spacing for tension members is not applied.")
    elif layout.tension_member is False:
        sheet.note(
            "The parts are taken as no built-up tension or compression member, so no greatest spacing is applied."
        )
    else:
        require(sheet, "greatest_spacing", rule, s=s, t=outer_ply)
