"""A beam's written solution: the analysis, the governing case in full, and the rest as tables."""

from collections.abc import Callable, Collection

from checks.codes.members.member import ACTIONS, check_member
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.structures.beams import Assessment, Checked, greatest, keep_the_worst
from checks.structures.beams.deflection import judge_deflections
from checks.structures.beams.gradients import gradient, moment_diagrams
from checks.structures.beams.second_order import state_second_order
from checks.structures.beams.sideways_report import write_sideways
from checks.structures.beams.tables import tabulate_combinations, tabulate_reactions, tabulate_segments
from materials.evidence import UNCONFIRMED
from materials.units import FORCE, LENGTH, MOMENT, NUMBER, SPAN, Quantity

_WORDS = {"flexure_y": "flexure about y", "shear_x": "shear along x"}


def write_solution(sheet: Sheet, found: Assessment, diagrams: Callable[[], str]) -> None:
    write_analysis(sheet, found, diagrams)
    write_strength(sheet, found)
    judge_deflections(sheet, found.beam, found.deflections)
    conclude(sheet, found)
    name_extremes(sheet, found)


def write_analysis(sheet: Sheet, found: Assessment, diagrams: Callable[[], str]) -> None:
    with sheet.part("Analysis"):
        sheet.say("The beam is solved exactly by the stiffness method. Positions $x$ run from its left end.")
        strength = found.effects.arrangements[found.governing.demand.row].name
        service = found.deflections.greatest.arrangement.name
        sheet.figure(
            diagrams,
            "The bands are the envelopes. The lines are for {loads}.",
            loads=strength if strength == service else f"{strength}, and in deflection for {service}",
        )
        tabulate_reactions(sheet, found)
        state_second_order(sheet, found.beam, found.effects)
        write_sideways(sheet, found)


def write_strength(sheet: Sheet, found: Assessment) -> None:
    with sheet.part("Combinations"):
        tabulate_combinations(sheet, found)
        tabulate_segments(sheet, found)
    _write_sections(sheet, found)


def conclude(sheet: Sheet, found: Assessment) -> None:
    """Leaves each limit state as it stands where it is worst."""
    take_in(sheet, found)
    sheet.limit_states += found.result.limit_states
    sheet.gaps += found.result.not_covered
    sheet.requirements += found.result.requirements
    keep_the_worst(sheet)


def name_extremes(sheet: Sheet, found: Assessment) -> None:
    response = found.effects.response
    sheet.value("M_max", float(response.moment.magnitudes.max()), MOMENT)
    sheet.value("V_max", float(response.shear.magnitudes.max()), FORCE)
    sheet.value("deflection_max", found.deflections.greatest.Delta, LENGTH)


def take_in(sheet: Sheet, found: Assessment) -> None:
    """The remarks of the checks that are not printed."""
    for add, sentences in ((sheet.note, found.result.notes), (sheet.not_checked, found.result.not_checked)):
        for sentence in sentences:
            add(sentence.template, **sentence.values)
    for what in found.result.unconfirmed:
        sheet.relies_on(UNCONFIRMED, what)


def _write_sections(sheet: Sheet, found: Assessment) -> None:
    """The governing cross-section in full; then each action that it lacks, or that is worse elsewhere."""

    def ratio(check: Checked, action: str) -> float:
        state = greatest(state for state in check.states if state.id.startswith(f"{action}."))
        return state.ratio if state else 0.0

    others: dict[int, list[str]] = {}
    for action in ACTIONS:
        ratios = [ratio(check, action) for check in found.checks]
        if max(ratios) > ratio(found.governing, action) * (1 + 1e-6):
            others.setdefault(ratios.index(max(ratios)), []).append(action)
    loaded = found.governing.demand.forces.loaded
    elsewhere = {action for actions in others.values() for action in actions if action not in loaded}
    _write_section(sheet, found, found.governing, "The governing section", set(ACTIONS) - elsewhere)
    values = dict(sheet.values)
    for number, actions in others.items():
        words = " and ".join(dict.fromkeys(_WORDS.get(action, action.partition("_")[0]) for action in actions))
        _write_section(sheet, found, found.checks[number], f"The worst section in {words}", actions)
    sheet.values |= values


def _write_section(sheet: Sheet, found: Assessment, check: Checked, title: str, actions: Collection[str]) -> None:
    row, x, segment, member, forces = check.demand
    with sheet.part(title, loaded=bool(forces.loaded)):
        named = [("{M=}", forces.M_x), ("{V=}", forces.V_y), ("compression {P=}", forces.compression)]
        named += [
            ("{M_y=}", forces.M_y),
            ("{V_x=}", forces.V_x),
            ("a torque {T=}", forces.T),
            ("tension {P=}", forces.tension),
            ("a concentrated force {R=}", forces.bearing.force if forces.bearing else 0.0),
        ]
        acting = [Prose(text, **dict.fromkeys((*"MVPRT", "M_y", "V_x"), size)) for text, size in named if size]
        sheet.say(
            "Under {loads}, the section at {x=} in span {span} carries {forces}.{weld}",
            loads=found.effects.arrangements[row].name,
            x=Quantity(x, SPAN),
            span=str(segment.span + 1),
            forces=joined(acting) if acting else "no force",
            weld=" It is weld-affected." if member.weld and member.weld.at_section else "",
        )
        if forces.compression and "compression" in actions:
            sheet.say("As a column, its effective lengths are {L_x=} and {L_y=}.", L_x=member.L_x, L_y=member.L_y)
        if forces.M_x and "flexure_x" in actions:
            _write_segment(sheet, found, check)
    check_member(sheet, member, forces, actions)


def _write_segment(sheet: Sheet, found: Assessment, check: Checked) -> None:
    row, _, segment, member, _ = check.demand
    side = found.beam.framing.sides[segment.sense < 0]
    sheet.values.setdefault("Lb", Quantity(member.L_b, LENGTH))
    sheet.values.setdefault("Cb", Quantity(member.C_b, NUMBER))
    if not segment.L_b:
        sheet.say("The {side} flange is compressed, and is braced all along.", side=side)
        return
    ends = {"start": Quantity(segment.start, SPAN), "end": Quantity(segment.end, SPAN)}
    sheet.say(
        "The {side} flange is compressed, and is unbraced from {start} to {end}: {L_b=}.",
        side=side,
        L_b=segment.L_b,
        **ends,
    )
    if segment.cantilever:
        sheet.say("Its tip is free, and $C_b$ is taken as 1.")
    elif sheet.recording:
        key = found.beam.framing.segments.index(segment), row
        gradient(sheet, found.beam, segment, moment_diagrams(found.beam, found.effects)[key])
