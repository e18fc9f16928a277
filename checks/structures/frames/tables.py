"""The tables of a frame's report, and its named values."""

from collections.abc import Sequence

import numpy as np

from checks.analysis.frames.model import FREEDOMS, Array, Node
from checks.analysis.frames.response import M_X, M_Y, V_X, V_Y, N, T, with_peaks
from checks.sheet import Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.frames.assessment import Assessment
from checks.structures.frames.model import SPRING, Frame
from materials.units import FORCE, LENGTH, MOMENT, NUMBER, SPAN, Dimension, Quantity, format_ratio

REACTIONS = {"Rx": FORCE, "Ry": FORCE, "Rz": FORCE, "RMx": MOMENT, "RMy": MOMENT, "RMz": MOMENT}
_MAGNITUDES = {"Mx": (M_X, MOMENT), "My": (M_Y, MOMENT), "T": (T, MOMENT), "Vy": (V_Y, FORCE), "Vx": (V_X, FORCE)}
_BATCH = 200_000  # Stations times rows.


def _cells(values: Array, dimensions: Sequence[Dimension]) -> list[Value]:
    return [Quantity(round(value, 6) + 0.0, each) for value, each in zip(values.tolist(), dimensions, strict=True)]


def _support(sheet: Sheet, node: Node) -> str:
    if all(node.held):
        return "fixed"
    held = [name for name, is_held in zip(FREEDOMS, node.held, strict=True) if is_held]
    words = ["pinned" if held == list("xyz") else " ".join(held)] if held else []
    for name, k in zip(FREEDOMS, node.springs, strict=True):
        if k and name in "xyz":
            words.append(f"k{name} = {sheet.units.show(k, SPRING)}")
        elif k:
            words.append(f"k{name} = {sheet.units.show(k, MOMENT)}/rad")
    return ", ".join(words)


def tabulate_model(sheet: Sheet, frame: Frame) -> None:
    if not sheet.recording:
        return
    geometry = frame.geometry
    sheet.heading("Nodes", "")
    sheet.table(
        ["Node", "x", "y", "z", "Support"],
        [[node.name, *(Quantity(at, SPAN) for at in node.at), _support(sheet, node)] for node in geometry.nodes],
    )
    sheet.heading("Members", "")
    rows: list[list[Value]] = []
    for bar, group, L in zip(geometry.bars, frame.group_of, geometry.lengths.tolist(), strict=True):
        ends = "tension only" if bar.tie else ", ".join("pinned" if each else "fixed" for each in bar.pinned)
        nodes = geometry.nodes[bar.start].name, geometry.nodes[bar.end].name
        rows.append([bar.name, *nodes, frame.groups[group].name, Quantity(L, SPAN), ends, f"{bar.roll:g}°"])
    sheet.table(["Member", "From", "To", "Group", "Length", "Ends", "Roll"], rows)


def tabulate_equilibrium(sheet: Sheet, found: Assessment) -> None:
    response, leans = found.response, len(found.analyses.leans)
    applied, resisted = response.applied, response.reactions[:, :3].sum(0)
    errors = abs(applied + resisted).max(0)
    sheet.value("equilibrium_error", float(errors.max()), FORCE)
    if not sheet.recording:
        return
    sheet.heading("Combinations and equilibrium", "")
    sheet.say("The sum of the loads in each combination, and the most by which the reactions differ from it.")
    rows: list[list[Value]] = []
    for number, combination in enumerate(found.frame.strength[sheet.basis.method]):
        own = slice(number * leans, (number + 1) * leans)
        factor = float(found.stability.factors[own].min())
        sums = _cells(np.append(applied[:, own.start], errors[own].max()), [FORCE] * 4)
        rows.append([combination.name, *sums, Quantity(factor, NUMBER) if factor < np.inf else "none"])
    sheet.table(["Combination", "Along x", "Along y", "Along z", "Difference", "Buckling factor"], rows)


def tabulate_reactions(sheet: Sheet, found: Assessment) -> None:
    if not sheet.recording:
        return
    by_case, combined, rows = found.analyses.by_case, found.response.reactions, list[list[Value]]()
    shown = [index for index in range(6) if index < 3 or abs(combined[:, index]).max() > 1e-6]
    dimensions = [list(REACTIONS.values())[index] for index in shown]
    for number, node in enumerate(found.frame.geometry.nodes):
        if node.is_support and abs(combined[number]).max() > 1e-6:
            own = [(case, by_case.reactions[number, shown, at]) for at, case in enumerate(found.frame.cases)]
            own = [(case, values) for case, values in own if abs(values).max() > 1e-9]
            own += [("Greatest", combined[number, shown].max(1)), ("Least", combined[number, shown].min(1))]
            rows += [[node.name, name, *_cells(values, dimensions)] for name, values in own]
    symbols = "R_x", "R_y", "R_z", "M_x", "M_y", "M_z"
    headers: list[Value] = ["Node", "Loads", *(Prose(f"${symbols[index]}$") for index in shown)]
    with sheet.on_first_sheet("Reactions"):
        sheet.say(
            "What each support puts on the frame, along and about the global axes, over the combinations. "
            "The extremes need not act together."
        )
        sheet.table(headers, [row for row in rows if row[1] in ("Greatest", "Least")])
    sheet.heading("Reactions by load case", "")
    sheet.say("Each is unfactored and first-order. A case that puts nothing on a support is left out.")
    sheet.table(headers, [row for row in rows if row[1] not in ("Greatest", "Least")])


def tabulate_members(sheet: Sheet, found: Assessment) -> None:
    if not sheet.recording:
        return
    rows: list[list[Value]] = []
    for number, bar in enumerate(found.frame.geometry.bars):
        ratio, covered, governs, row, x, lengths = found.verdicts[number]
        own: list[Value] = [*(Quantity(round(L, 1), LENGTH) for L in lengths[:3]), Quantity(lengths[3], NUMBER)]
        where: list[Value] = [found.row_name(row).partition(",")[0], Quantity(round(x, 3), SPAN)] if ratio else ["", ""]
        verdict = format_ratio(ratio) + ("" if covered else ", not covered")
        rows.append([bar.name, *where, *([""] * 4 if bar.tie else own), governs, verdict])
    sheet.say("Each member is checked along its length in every combination. This is where its ratio is greatest.")
    symbols = map(Prose, ("$x$", "$L_x$", "$L_y$", "$L_b$", "$C_b$"))
    sheet.table(["Member", "Loads", *symbols, "Governed by", "Ratio"], rows)


def tabulate_deflections(sheet: Sheet, found: Assessment) -> None:
    frame, deflections = found.frame, found.deflections
    order = "second-order" if frame.direct else "first-order"
    sheet.say("Service loads are analyzed at full stiffness, {order}, with the frame plumb.", order=order)
    rows: list[list[Value]] = []
    for axis, sizes in zip("xyz", deflections.at_nodes.T, strict=True):
        node = int(sizes.argmax())
        loads = frame.service[abs(deflections.response.movements[node, "xyz".index(axis)]).argmax()].name
        if sizes[node] > 1e-6:
            name = frame.geometry.nodes[node].name
            rows.append([f"A node, along {axis}", name, loads, Quantity(float(sizes[node]), LENGTH), "", ""])
    for each in deflections.limited:
        limit = Prose("{limit}", limit=Quantity(each.limit, LENGTH))
        if each.length:
            n, L = f"{each.length / each.limit:.4g}", Quantity(each.length, SPAN)
            limit = Prose("{L}/{n} = {limit}", L=L, n=n, limit=limit)
        Delta = Quantity(each.Delta, LENGTH)
        rows.append([each.title, each.where, frame.service[each.row].name, Delta, limit, format_ratio(each.ratio)])
    if rows:
        sheet.table(["Movement", "At", "Service loads", Prose("$Delta$"), "Limit", "Ratio"], rows)


def name_values(sheet: Sheet, found: Assessment) -> None:
    response, loading, geometry = found.response, found.analyses.loading, found.frame.geometry
    step = max(1, _BATCH // (len(response.stable) * int(np.diff(loading.first).max())))
    for start in range(0, len(geometry.bars), step):
        first = loading.first[start : start + step + 1]
        at = slice(first[0], first[-1])
        x = loading.t[at] * loading.lengths[at]
        forces = with_peaks(response.as_drawn(response.forces(at), at), x, loading.bar[at])
        most, least = (
            each.reduceat(each.reduce(forces, 2), first[:-1] - first[0], 1).T.round(9).tolist()
            for each in (np.maximum, np.minimum)
        )
        for number, (high, low) in enumerate(zip(most, least, strict=True), start):
            name = geometry.bars[number].name
            sheet.value(f"{name}.ratio", found.verdicts[number].ratio)
            sheet.value(f"{name}.tension_max", max(0.0, high[N]), FORCE)
            sheet.value(f"{name}.compression_max", max(0.0, -low[N]), FORCE)
            for force, (index, dimension) in _MAGNITUDES.items():
                sheet.value(f"{name}.{force}_max", max(0.0, high[index], -low[index]), dimension)
    greatest, least = (each(response.reactions, 2).round(9).tolist() for each in (np.max, np.min))
    for number, (node, moved) in enumerate(zip(geometry.nodes, found.deflections.at_nodes.tolist(), strict=True)):
        for axis, size in zip("xyz", moved, strict=True):
            sheet.value(f"{node.name}.d{axis}_max", size, LENGTH)
        for index, (name, dimension) in enumerate(REACTIONS.items() if node.is_support else ()):
            sheet.value(f"{node.name}.{name}_max", greatest[number][index] + 0.0, dimension)
            sheet.value(f"{node.name}.{name}_min", least[number][index] + 0.0, dimension)
    sheet.value("weight", found.frame.weight, FORCE)
