"""The forces at a frame's supports and member ends, for the calculations that link to them."""

from collections.abc import Callable
from functools import partial

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.frames.response import Response
from checks.sheet import Sheet
from checks.sheet.offers import Acting, Place, Wrench
from checks.structures.frames.assessment import Assessment
from checks.structures.frames.combinations import family
from materials.errors import InputError

Reading = Callable[[Response], Array]  # The components of a `Wrench`, by row.


def _at_support(node: int, response: Response) -> Array:
    return -response.reactions[node]


def _at_end(bar: int, end: int, response: Response) -> Array:
    """Seen from the joint, the far end's section is mirrored: its x is reversed."""
    station = [response.loading.first[bar + end] - end]
    N, M_x, M_y, V_y, V_x, T = response.as_drawn(response.forces(station), station)[:, 0]
    return np.array([-V_x, V_y if end else -V_y, N, -M_x, -M_y if end else M_y, T])


def _wrenches(reading: Reading, response: Response) -> list[Wrench]:
    return [Wrench(*row) for row in (reading(response).T.round(7) + 0.0).tolist()]


def _place(found: Assessment, standard: str, reading: Reading) -> Place:
    frame, analyses, combined = found.frame, found.analyses, {}
    if found.is_compressed and not frame.direct:
        raise InputError("That frame's analysis is first-order, which understates its forces. Make it direct.")
    for method, combinations in frame.strength.items():
        response = analyses.strength(method)
        if not response.stable.all():
            raise InputError(f"That frame is unstable in {method.upper()}, so it has no forces to give. Stiffen it.")
        rows: dict[tuple[int, Wrench], Acting] = {}
        for row, wrench in enumerate(_wrenches(reading, response)):
            number = row // len(analyses.leans)
            terms = tuple((family(case), factor) for case, factor in combinations[number].terms)
            rows.setdefault((number, wrench), Acting(analyses.row_name(method, row), terms, wrench))
        combined[method] = list(rows.values())
    # Where ties go slack, the cases do not add up.
    alone = [] if frame.geometry.ties.any() else _wrenches(reading, analyses.by_case)
    cases = {case: [wrench] for case, wrench in zip(frame.cases, alone, strict=False)}
    for each in frame.patternings if cases else ():
        # The spans that press it down most, and the rest, are two parts of which either may be absent.
        whole = cases[each.case][0]
        down = min([whole, *(cases.pop(name)[0] for name in each.loaded)], key=lambda wrench: wrench.Fz)
        if down != whole:
            cases[each.case] = [down, Wrench(*(a - b for a, b in zip(whole, down, strict=True)))]
    return Place(cases, standard, combined)


def offer_places(sheet: Sheet, found: Assessment, standard: str) -> None:
    geometry, place = found.frame.geometry, partial(_place, found, standard)
    for number, node in enumerate(geometry.nodes):
        if node.is_support:
            sheet.place(node.name, f"support {node.name}", partial(place, partial(_at_support, number)))
    for number, bar in enumerate(geometry.bars):
        for end, node in enumerate(geometry.nodes[each] for each in (bar.start, bar.end)):
            title = f"the end of {bar.name} at {node.name}"
            sheet.place(f"{bar.name}.{node.name}", title, partial(place, partial(_at_end, number, end)), "end")
