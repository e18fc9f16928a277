"""What a report says of a beam's slope, its bending about y and its torque."""

from checks.sheet import Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.beams import Assessment
from checks.structures.beams.sideways import Solved, factors_of, side_effects, solved_sideways
from materials.units import ANGLE, FORCE, MOMENT, SPAN, Quantity


def write_sideways(sheet: Sheet, found: Assessment) -> None:
    solved, side = solved_sideways(found.beam), side_effects(found.beam, found.effects)
    if not (solved and side):
        return
    M_y, V_x, T = (float(each.max()) for each in (side.moment.magnitudes, side.shear.magnitudes, side.torque))
    for name, value, dimension in (("My_max", M_y, MOMENT), ("Vx_max", V_x, FORCE), ("T_max", T, MOMENT)):
        sheet.value(name, value, dimension)
    if M_y:
        sheet.heading("Bending about y", "")
        sheet.say(
            "The loads along x are solved on the supports and any sag rods. The greatest moment is {M_y=}, and the "
            "greatest shear {V_x=}.",
            M_y=M_y,
            V_x=V_x,
        )
        _tabulate_reactions(sheet, found, solved)
    if T:
        _write_torque(sheet, solved, T, float(side.twist.max()))


def _tabulate_reactions(sheet: Sheet, found: Assessment, solved: Solved) -> None:
    loading, rows = found.beam.framing.loading, list[list[Value]]()
    reactions, supports = factors_of(found.effects) @ solved.reactions_across, loading.layout.supports
    rods = [0.0]
    for x, column in zip(loading.layout_across.nodes, reactions.T.tolist(), strict=True):
        if x in supports:
            name = f"Support {supports.index(x) + 1}"
            sheet.value(f"Rx{supports.index(x) + 1}_max", max(column), FORCE)
            sheet.value(f"Rx{supports.index(x) + 1}_min", min(column), FORCE)
        elif x in loading.layout_across.supports:
            name = "Sag rod"
            rods += column
        else:
            continue
        rows.append([name, Quantity(x, SPAN), *(Quantity(round(pick(column), 9), FORCE) for pick in (max, min))])
    sheet.say("The reactions along x, over the combinations. Positive is toward −x, which is up the slope.")
    sheet.table(["", Prose("$x$"), "Greatest", "Least"], rows)
    if len(rods) > 1:
        sheet.value("sag_rod_max", max(map(abs, rods)), FORCE)
        if max(rods) > 1e-9 and min(rods) < -1e-9:
            warning = "The sag rods are pushed as well as pulled. They must be struts, or be tied on both sides."
            sheet.data.setdefault("warnings", []).append(warning)
            sheet.note("{warning}", warning=warning)


def _write_torque(sheet: Sheet, solved: Solved, T: float, twist: float) -> None:
    sheet.heading("Torque", "")
    sheet.say("Loads along y act {e_x=} from the shear center, toward +x.", e_x=round(solved.offset(None), 9))
    if solved.framing.loading.across:
        for face in solved.usual_faces:
            sheet.say("Loads along x act on an arm of {e_y=}.", e_y=round(solved.height(None, face), 9))
    sheet.say(
        "The torque is found by statics between the points that are held against twist. Every section takes the "
        "greatest in its bay, which is at most {T=}. The twist is at most {theta=}, and turns a part of $M_x$ into "
        "$M_y$. Where the beam can buckle laterally, the torque and the twist are multiplied by "
        "1/(1 − $alpha$$M$/$M_e$), with $M_e$ from the buckling analysis.",
        T=T,
        theta=Quantity(twist * 57.29578, ANGLE),
    )
