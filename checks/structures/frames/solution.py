"""A frame's written solution: its analysis, its tables, and the worst member of each group in full."""

from collections.abc import Callable, Sequence

from checks.analysis.frames.model import named
from checks.codes.members.member import check_member
from checks.codes.members.statement import state_section
from checks.codes.parts import cite_metal
from checks.sheet import Prose, Sheet
from checks.sheet.prose import Value, joined
from checks.structures.frames import tables
from checks.structures.frames.assessment import Assessment
from checks.structures.frames.direct import ALPHA
from checks.structures.frames.strength import Checked
from materials.errors import listed
from materials.evidence import UNCONFIRMED
from materials.units import NUMBER, SPAN, Quantity

Drawing = Callable[[str], str]  # From what to show, to its picture.


def write_solution(sheet: Sheet, found: Assessment, loads: Sequence[Sequence[Value]], draw: Drawing) -> None:
    with sheet.part("Model"):
        sheet.figure(lambda: draw("names"), "The nodes and members. Global z is up.")
        tables.tabulate_model(sheet, found.frame)
        if loads:
            sheet.heading("Loads", "")
            sheet.table(["Case", "On", "Load"], loads)
        if found.frame.crossings:
            sheet.heading("Loads from different sources, acting together", "")
            sheet.table(["Case", "Load"], found.frame.crossings)
        patterns = [
            (name, f"{each.case}, only on {listed(names, 'and')}")
            for each in found.frame.patternings
            for name, names in each.loaded.items()
        ]
        if patterns:
            sheet.heading("Patterns of live load", "ASCE 7, 4.3.3")
            sheet.table(["Case", "Load"], patterns)
    with sheet.part("Analysis", "Chapter C"):
        _state_method(sheet, found)
        found.judge_first_order(sheet)
        found.judge_patterns(sheet)
        tables.tabulate_equilibrium(sheet, found)
        tables.tabulate_reactions(sheet, found)
    with sheet.part("Stability", "C.2"):
        found.stability.judge(sheet)
        if sheet.recording and found.stability.factor < 100:
            sheet.figure(lambda: draw("buckling"), "The mode in which the frame buckles.")
    with sheet.part("Members"):
        tables.tabulate_members(sheet, found)
    for number in sorted(set(found.frame.group_of)):
        with found.group_sheet(sheet, number) as own:
            _write_group(own, found, number)
    with sheet.part("Deflection"):
        sheet.figure(
            lambda: draw("deflection"), "The shape under the service loads that move the frame most, enlarged."
        )
        tables.tabulate_deflections(sheet, found)
        found.judge_deflections(sheet)
    tables.name_values(sheet, found)
    _state_assumptions(sheet, found)


def _state_method(sheet: Sheet, found: Assessment) -> None:
    frame, method = found.frame, sheet.basis.method
    if not frame.direct:
        sheet.say("The analysis is elastic and first-order, at full stiffness, with shear and axial deformation.")
        return
    sheet.say(
        "The direct analysis is elastic and second-order (P-Δ and P-δ), with flexural, shear and axial deformation. "
        "Every stiffness is multiplied by 0.8, and in bending also by $tau_b$."
    )
    if ALPHA[method] != 1:
        sheet.say("It runs at 1.6 times the ASD loads, and its forces are divided by 1.6.")
        sheet.relies_on(UNCONFIRMED, "C.2 (the factor 1.6 on ASD loads)")
    if frame.out_of_plumb:
        sheet.note(
            "The frame is out of plumb by h/{n}, along x and y at once, in each sense, which bounds every direction. "
            "The contract documents must hold it to that tolerance.",
            n=f"{frame.out_of_plumb:g}",
        )
    else:
        sheet.note("The frame is taken as exactly plumb. C.2 asks for the tolerances of the contract documents.")


def _write_group(sheet: Sheet, found: Assessment, number: int) -> None:
    member = found.frame.groups[number].member
    state_section(sheet, member, member.section.J)
    if member.weld:
        where = "at both ends of each member" if member.weld.transverse == "ends" else "anywhere along the members"
        sheet.given("Welds of {filler} are {where}.", filler=member.weld.filler, where=where)
        cite_metal(sheet, member.welded_metal)
    if governing := found.governing(number):
        _write_section(sheet, found, governing)
    for result in (check.sheet.result() for check in found.checks[number]):
        for sentence in result.not_checked:
            sheet.not_checked(sentence.template, **sentence.values)
        for what in result.unconfirmed:
            sheet.relies_on(UNCONFIRMED, what)
    if member.section.shape in ("i", "channel", "tee", "zee", "angle") and not member.shear_lag:
        sheet.note("The end connections reach every element. If they reach only some, give the shear lag.")
    if found.slight_torque[number]:
        sheet.note(
            "The standard has no rule for its torsion. A torque that stresses it by under 1% of yield is ignored."
        )


def _write_section(sheet: Sheet, found: Assessment, check: Checked) -> None:
    bar, row, x, member, forces = check.demand
    with sheet.part("The governing section"):
        sizes = [("compression {P=}", "P", forces.compression), ("tension {P=}", "P", forces.tension)]
        sizes += [(f"{{{name}=}}", name, getattr(forces, name)) for name in ("M_x", "M_y", "V_y", "V_x", "T")]
        geometry = found.frame.geometry
        sheet.say(
            "Under {loads}, member {name} carries {forces}, at {x} from node {node}.{axes}",
            loads=found.row_name(row),
            name=geometry.bars[bar].name,
            forces=joined([Prose(text, **{name: size}) for text, name, size in sizes if size]),
            x=Quantity(x, SPAN),
            node=geometry.nodes[geometry.bars[bar].start].name,
            axes="" if member.section.is_principal else " Here x and y stand for the principal axes, w and z.",
        )
        if member.weld and member.weld.transverse and member.weld.at_section:
            sheet.say("That section is weld-affected.")
        if forces.compression:
            sheet.say(
                "As a column it has {L_x=} and {L_y=}, and {L_z=} in twist.",
                L_x=member.L_x,
                L_y=member.L_y,
                L_z=member.L_z,
            )
        if (forces.M_x or forces.M_y) and member.L_b:
            sheet.say("As a beam it has {L_b=} and {C_b=}.", L_b=member.L_b, C_b=member.C_b)
    check_member(sheet, member, forces, forces.loaded)


def _state_assumptions(sheet: Sheet, found: Assessment) -> None:
    frame, geometry = found.frame, found.frame.geometry
    sheet.note(
        "Members meet at their centroids, and loads pass through their shear centers. A joint is rigid or pinned as "
        "modeled. A support that holds a member both ways across it, also holds it against twist. So does a joint at "
        "which every member is pinned, for a member that is pinned at both ends."
    )
    sheet.note(
        "A node shortens an unbraced length only as far as the frame holds it. Against lateral-torsional buckling, "
        "only restraint against twist counts, at half its stiffness."
    )
    for group in frame.groups:
        side = {"top": "the +y flange", "continuous": "both flanges"}.get(group.bracing)
        if side:
            sheet.given(
                "Group {name}: braces outside the model hold {side} all along.",
                name=group.name,
                side=side,
            )
        if group.L_b:
            sheet.given("Group {name} is also held against twist every {L}.", name=group.name, L=group.L_b)
    is_welded = [bool(frame.groups[group].member.weld) for group in frame.group_of]
    welded = set(geometry.ends[is_welded].ravel().tolist())
    beside = {frame.group_of[n] for n, bar in enumerate(geometry.bars) if {bar.start, bar.end} & welded}
    if bare := [frame.groups[group].name for group in sorted(beside) if not frame.groups[group].member.weld]:
        sheet.note("Nothing is welded to {groups}, though welded members meet there.", groups=named("group", bare))
    elif not welded:
        sheet.note("No member is welded. A weld can halve the strength, so give each welded group its welds.")
    if found.deflections.softening > 1.001:
        factor = Quantity(found.deflections.softening, NUMBER)
        sheet.note("A flange buckles under service loads (L.3), so every deflection is multiplied by {n}.", n=factor)
    if not found.deflections.limited:
        sheet.not_checked("Deflection and drift, since no limit is given.")
    sheet.not_checked("The joints and supports, web crippling where loads bear, fatigue and vibration.")
