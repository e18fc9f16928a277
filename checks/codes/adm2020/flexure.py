"""Chapter F: flexure. Each kind of limit state has its own module."""

from checks.codes.adm2020.angles import AngleRules, single_angle
from checks.codes.adm2020.flexure_local import local_buckling
from checks.codes.adm2020.flexure_section import rupture, yielding
from checks.codes.adm2020.lateral_torsional import lateral_torsional_buckling, rolling_over
from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.sheet import Action
from materials.units import MOMENT


def flexure(design: Design, bending: Bending, moment: float, angle_rules: AngleRules) -> Action:
    sheet, label = design.sheet, bending.label
    with sheet.action(f"flexure_{label}", f"Flexure about {label}", "Chapter F", "M", MOMENT, moment) as action:
        if not bending.is_symmetric:
            side = ("+" if bending.sense > 0 else "−") + bending.section.axis_label(bending.lateral.name)
            sheet.say(
                "The {side} side is in compression: {S_c=} and {S_t=}.", side=side, S_c=bending.S_c, S_t=bending.S_t
            )
        if bending.section.shape == "angle":
            single_angle(design, bending, angle_rules)
            return action
        M_np = yielding(design, bending)
        rupture(design, bending)
        if not bending.section.is_solid:
            local_buckling(design, bending, M_np, moment)
        if bending.is_about_major_axis:
            lateral_torsional_buckling(design, bending, M_np)
        else:
            sheet.say("Bending about the minor axis has no lateral-torsional buckling.")
            rolling_over(design, bending)
    return action
