"""The hole, edge and spacing rules of a bolt, a rivet or a pin."""

from checks.codes.fasteners import tir_a9
from checks.codes.fasteners.common import explain_welds
from checks.codes.fasteners.joint import Joint
from checks.codes.fasteners.provisions import require
from checks.codes.fasteners.rules import Detailing
from checks.codes.fasteners.spacing import check_spacing
from checks.sheet import Sheet


def check_detailing(sheet: Sheet, joint: Joint, rules: Detailing, P_r: float, V_r: float = 0.0) -> None:
    layout, D = joint.layout, joint.D
    with sheet.part("Detailing", rules.clause):
        require(sheet, "hole_diameter", rules.hole, D_h=joint.hole_diameter, D=D)
        if joint.by_tir_a9:
            tir_a9.state_hole(sheet, D, joint.hole_diameter, joint.slot_length * any(joint.slotted))
        d_e = min(*joint.edge_distances, layout.side_distance or joint.edge_distances[0])
        require(sheet, "edge_distance", rules.edge, d_e=d_e, D=D)
        if rules.spacing:
            check_spacing(
                sheet, layout, rules.spacing, D, min(part.thickness for part in joint.outer_parts.values()), V_r
            )
        if rules.no_tension and P_r:
            sheet.say("A {kind} may not be loaded along its axis. Use a bolt for tension.", kind=joint.kind)
            require(sheet, "no_tension", rules.no_tension, P_r=P_r)
    explain_welds(sheet, layout)
