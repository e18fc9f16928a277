"""The forces that a beam puts on its supports, for the pieces that carry it."""

from functools import cache, partial

from checks.analysis.combinations import STANDARDS
from checks.analysis.loads import Axial, Distributed, Load
from checks.analysis.stiffness import Response, solve
from checks.links.forces import combine, total
from checks.sheet import Sheet
from checks.sheet.offers import Place, Wrench
from checks.structures.beams.model import Beam


def offer_supports(sheet: Sheet, beam: Beam, standard: str) -> None:
    """They are numbered from 1 at the left. `standard` names the beam's combinations."""
    loading, layout, method = beam.framing.loading, beam.framing.layout, sheet.basis.method
    parts: list[tuple[str, bool, list[Load]]] = [
        (part.case, part.span is not None, loads) for part, loads in loading.parts.items()
    ]
    if beam.own_weight:
        parts.append(("D", False, [Distributed("D", 0.0, layout.length, beam.own_weight, beam.own_weight)]))

    @cache
    def response() -> Response:
        return solve(layout, [loads for _, _, loads in parts] or [[]])

    def place(x: float) -> Place:
        node = layout.nodes.index(x)
        # x points into the beam, so at its right end the axes are turned half round.
        inward = -1 if x == layout.length else 1
        takes_axial = x in (layout.supports[0], layout.supports[-1])
        whole: dict[str, list[Wrench]] = {}
        apart: dict[str, list[Wrench]] = {}
        for row, (case, patterned, loads) in enumerate(parts):
            compression = sum(load.P for load in loads if isinstance(load, Axial)) * takes_axial
            R, M = float(response().reactions[row, node]), float(response().fixing_moments[row, node])
            (apart if patterned else whole).setdefault(case, []).append(Wrench(-compression, 0, -R, 0, inward * M))
        cases = {case: [total(wrenches)] for case, wrenches in whole.items()}
        found = Place(cases | {case: cases.get(case, []) + wrenches for case, wrenches in apart.items()}, standard)
        if standard in STANDARDS:
            return found
        own = list(dict.fromkeys(arrangement.combination for arrangement in beam.framing.strength))
        return found._replace(combined={method: combine(found, own)})

    for number, x in enumerate(layout.supports, 1):
        sheet.place(str(number), f"support {number}", partial(place, x), kind="beam")
