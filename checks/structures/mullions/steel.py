"""The check of a mullion's steel, and of the fasteners that pass its share to it."""

from checks.analysis.combinations import ASD_WIND
from checks.codes.fasteners.common import Demand
from checks.codes.fasteners.steel import YIELDING
from checks.codes.members.member import Forces
from checks.codes.screws import check_screw
from checks.codes.screws.statement import state_joint
from checks.sheet import Equation, Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.mullions.model import Steel
from checks.structures.mullions.sharing import Sharing
from checks.structures.steel_piece import check_steel_piece
from materials.units import FORCE, MOMENT, SPAN, Quantity

SHARE = Equation("k_s = E_s*I_s/(E*I + E_s*I_s)", "The steel's share")
ELASTIC = Equation("M_e = pi/L_b*sqrt(E*I_y*(G*J + pi**2*E*C_w/L_b**2))", "Elastic buckling moment")
BUCKLING = Equation("M_n = F_ty*S/sqrt(1 + (F_ty*S/M_e)**2)", "Lateral buckling")


def at_design_level(sheet: Sheet, allowable: float) -> float:
    """A maker's allowable value, for a force that comes from the wind alone."""
    if sheet.basis.method == "asd":
        return allowable
    sheet.say("The allowable value is divided by 0.6, because it holds for the ASD wind.")
    return allowable / ASD_WIND


def check_steel(sheet: Sheet, sharing: Sharing, steel: Steel) -> None:
    moment = sharing.in_steel.times(sharing.amplifiers)
    shear = moment.derivative()
    M, V = float(moment.magnitudes.max()), float(shear.magnitudes.max())
    with sheet.part("Share of the moment"):
        sheet.say(
            "The steel deflects with the aluminum, and has no shear connection to it. This is a rational analysis."
        )
        E, I = sharing.mullion.beam.member.metal.E, sharing.mullion.I_0
        sheet.value("share", sheet.solve(SHARE, E_s=steel.metal.E, I_s=steel.section.x.I, E=E, I=I))
        if steel.is_partial:
            sheet.say(
                "Where it stops short, its moment builds up between two groups of fasteners. The aluminum carries the "
                "rest, with the shear of that couple, and the stiffness steps up midway between the groups."
            )
        sheet.say("The steel's greatest moment is {M=}, and its greatest shear {V=}.", M=M, V=V)
    sheet.value("M_max", M, MOMENT)
    sheet.value("V_max", V, FORCE)
    if sheet.basis.structure == "bridge":
        with sheet.part("Strength"):
            sheet.not_covered("strength", "The rules for steel are those for buildings. None is known for a bridge.")
        return
    check_steel_piece(sheet, steel.section, steel.metal, Forces(M_x=M, V_y=V))
    _buckling(sheet, steel, M)
    _fastening(sheet, steel, dict(zip(shear.cuts.tolist(), abs(shear.drops).max(0).tolist(), strict=True)))


def _buckling(sheet: Sheet, steel: Steel, M: float) -> None:
    section, metal = steel.section, steel.metal
    with sheet.action("buckling", "Buckling between fasteners", "", "M", MOMENT, M):
        sheet.heading("Lateral buckling", "mechanics")
        sheet.say("The moment is taken as uniform. The curve is a safe bound from mechanics, and stops at first yield.")
        values = {"E": metal.E, "G": metal.E / 2.6, "I_y": section.y.I, "J": section.J, "C_w": section.Cw}
        M_e = sheet.solve(ELASTIC, L_b=steel.fastened_every, **values)
        sheet.limit_state("lateral", sheet.solve(BUCKLING, F_ty=metal.F_ty, S=section.x.S, M_e=M_e), YIELDING)


def _fastening(sheet: Sheet, steel: Steel, forces: dict[float, float]) -> None:
    """`forces` are the steps in the steel's shear, by position."""
    groups = {x for bar in steel.bars for x in bar}
    R = max(forces.values())
    sheet.value("end_force", max(forces[x] for x in groups), FORCE)
    with sheet.part("Forces between the steel and the aluminum"):
        sheet.say("A group of fasteners stands at each of these points, and passes this force across the mullion.")
        rows: list[list[Value]] = [
            [Quantity(x, SPAN), Quantity(force, FORCE)]
            for x, force in forces.items()
            if x in groups or force > 1e-6 * R
        ]
        sheet.table([Prose("$x$"), "Force"], rows)
        if steel.allowable_force:
            sheet.heading("A group of fasteners", "mechanics")
            allowed = at_design_level(sheet, steel.allowable_force)
            sheet.limit("fastening", "Fastening", "R", Quantity(R, FORCE), allowed)
        elif not steel.screws and steel.is_partial:
            reason = "The steel's ends need fasteners for {R}. Give their screws, or a group's allowable force."
            sheet.not_covered("fastening", reason, R=R)
        elif not steel.screws:
            sheet.not_checked("The fasteners or the bearing that keep it moving with the aluminum, for {R}.", R=R)
    if steel.screws:
        joint, count = steel.screws
        with sheet.component("screws", "Screws") as own:
            state_joint(own, joint)
            own.given("Each group has {n}, through the side of the mullion. They share {R} equally.", n=count, R=R)
            check_screw(own, joint, [Demand(R / count, 0.0)])
