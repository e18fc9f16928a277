"""The tables of a beam's report: its reactions, its combinations and its unbraced segments."""

from checks.analysis.combinations import Combination
from checks.analysis.loading import Arrangement
from checks.sheet import LimitState, Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.beams import Assessment, greatest
from checks.structures.beams.demands import Demand
from checks.structures.beams.model import Segment
from materials.units import FORCE, LENGTH, MOMENT, NUMBER, SPAN, Dimension, Quantity, format_ratio


def tabulate_reactions(sheet: Sheet, found: Assessment) -> None:
    beam, response = found.beam, found.effects.response
    loading, layout = beam.framing.loading, beam.framing.layout
    cases = list(dict.fromkeys(["D"] * beam.framing.self_weight + loading.cases)) or ["D"]
    unfactored = [Arrangement(Combination(((case, 1.0),)), (None,)) for case in cases]
    alone = loading.effects(unfactored, beam.own_weight).response
    rows: list[list[Value]] = []

    def add(name: str, x: float, by_case: list[float], combined: list[float], dimension: Dimension) -> None:
        extremes = {"max": max(combined), "min": min(combined)}
        for which, value in extremes.items():
            sheet.value(f"{name.replace('_', '')}_{which}", value, dimension)
        cells = (Quantity(round(value, 9), dimension) for value in (*by_case, *extremes.values()))
        rows.append([Prose(f"${name}$"), Quantity(x, SPAN), *cells])

    for number, x in enumerate(layout.supports, 1):
        node = layout.nodes.index(x)
        add(f"R_{number}", x, alone.reactions[:, node].tolist(), response.reactions[:, node].tolist(), FORCE)
        if layout.fixities[node] == "fixed":
            by_case, combined = (each.fixing_moments[:, node].tolist() for each in (alone, response))
            add(f"M_{number}", x, by_case, combined, MOMENT)
    with sheet.on_first_sheet("Reactions"):
        sheet.say("For each case unfactored, then over the combinations. Positive is toward +y, or counterclockwise.")
        if beam.framing.bends_about_y:
            sheet.say("These are along the section's y. Those along its x are under “Bending about y”.")
        sheet.table(["", Prose("$x$"), *cases, "Greatest", "Least"], rows)


def tabulate_combinations(sheet: Sheet, found: Assessment) -> None:
    response, rows = found.effects.response, []
    for combination, own in found.effects.by_combination.items():
        checks = [check for check in found.checks if own[0] <= check.demand.row <= own[-1]]
        check = max(checks, key=lambda check: round(check.ratio, 9))
        worst = found.effects.arrangements[check.demand.row].name
        row: list[Value] = [
            combination.name,
            worst if worst != combination.name else "",
            Quantity(round(float(response.moment.magnitudes[own].max()), 9), MOMENT),
            Quantity(round(float(response.shear.magnitudes[own].max()), 9), FORCE),
            check.worst.name if check.worst else "",
            Quantity(check.demand.x, SPAN),
            format_ratio(check.ratio) + ("" if all(each.covered for each in checks) else ", not covered"),
        ]
        rows.append(row)
    headers: list[Value] = [
        "Combination",
        "Worst as",
        *map(Prose, ("$M_max$", "$V_max$", "Governed by", "$x$", "Ratio")),
    ]
    sheet.say("Each combination is checked along the whole beam.")
    if any(row[1] for row in rows):
        sheet.say("Where it is worse with a load patterned or left off, the second column gives the loads that act.")
        sheet.table(headers, rows)
    else:
        sheet.table([headers[0], *headers[2:]], [[row[0], *row[2:]] for row in rows])


def tabulate_segments(sheet: Sheet, found: Assessment) -> None:
    """Also names each one's values, as in `top_2.Cb`."""
    framing, worst = found.beam.framing, dict[Segment, tuple[Demand, LimitState]]()
    for check in found.checks:
        segment, state = check.demand.segment, greatest(each for each in check.states if each.id.startswith("flexure"))
        if segment.L_b and state and (segment not in worst or state.ratio > worst[segment][1].ratio):
            worst[segment] = check.demand, state
    rows: list[list[Value]] = []
    for segment, (demand, state) in sorted(worst.items(), key=lambda pair: (pair[0].start, -pair[0].sense)):
        side = framing.sides[segment.sense < 0]
        number = [each for each in framing.segments if each.sense == segment.sense].index(segment) + 1
        values = {
            "Lb": Quantity(segment.L_b, LENGTH),
            "Cb": Quantity(demand.member.C_b, NUMBER),
            "Mr": Quantity(state.required, MOMENT),
            "Mc": Quantity(state.available, MOMENT),
        }
        sheet.values |= {f"{side}_{number}.{name}": quantity for name, quantity in values.items()}
        loads = found.effects.arrangements[demand.row].name
        rows.append([Quantity(segment.start, SPAN), side, loads, *values.values(), format_ratio(state.ratio)])
    if rows:
        sheet.heading("Unbraced segments", "")
        sheet.say("Each segment in flexure, for each flange that is ever compressed, under its worst loads.")
        sheet.table(["From", "Flange", "Loads", *map(Prose, ("$L_b$", "$C_b$", "$M_r$", "$M_c$")), "Ratio"], rows)
