"""The check of a mullion's steel, and of the fasteners that pass its share to it."""

from checks.analysis.combinations import ASD_WIND
from checks.codes.fasteners.common import Demand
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
BETWEEN = Equation("R_b = w*L_b", "On each fastening between them", dims={"R_b": FORCE})


def at_design_level(sheet: Sheet, allowable: float) -> float:
    """A manufacturer's allowable value, for a force that comes from the wind alone."""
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
    check_steel_piece(sheet, steel.section, steel.metal, Forces(M_x=M, V_y=V), steel.fastened_every)
    steps = dict(zip(shear.cuts.tolist(), abs(shear.drops).max(0).tolist(), strict=True))
    w = max(float(abs(shear.derivative().on_pieces(t)).max()) for t in (0.0, 0.5, 1.0))
    _fastening(sheet, steel, steps, w)


def _fastening(sheet: Sheet, steel: Steel, forces: dict[float, float], w: float) -> None:
    """`forces` are the steps in the steel's shear, by position, and `w` is the greatest line load that it takes."""
    groups = {x for bar in steel.bars for x in bar}
    R, each = max(forces.values()), "one screw at each fastening" if steel.screws else "like groups"
    sheet.value("end_force", max(forces[x] for x in groups), FORCE)
    with sheet.part("Forces between the steel and the aluminum"):
        sheet.say("A group of fasteners stands at each of these points, and passes this force across the mullion.")
        rows: list[list[Value]] = [
            [Quantity(x, SPAN), Quantity(force, FORCE)]
            for x, force in forces.items()
            if x in groups or force > 1e-6 * R
        ]
        sheet.table([Prose("$x$"), "Force"], rows)
        sheet.say("Between them the steel takes up to {w=}, through {each}.", w=w, each=each)
        R_b = sheet.solve(BETWEEN, w=w, L_b=steel.fastened_every)
        if steel.allowable_force:
            sheet.heading("A group of fasteners", "mechanics")
            allowed = at_design_level(sheet, steel.allowable_force)
            sheet.limit("fastening", "Fastening", "R", Quantity(max(R, R_b), FORCE), allowed)
        elif not steel.screws:
            reason = (
                "The steel takes its share only through its fasteners, which must pass {R}. Give their screws, or the "
                "allowable force of a group of fasteners or of a bearing."
            )
            sheet.not_covered("fastening", reason, R=max(R, R_b))
    if steel.screws:
        joint, count = steel.screws
        with sheet.component("screws", "Screws") as own:
            state_joint(own, joint)
            own.given("Each group has {n}, through the side of the mullion. They share {R} equally.", n=count, R=R)
            own.given("Between the groups, one screw stands every {L_b}.", L_b=steel.fastened_every)
            check_screw(own, joint, [Demand(max(R / count, R_b), 0.0)])
