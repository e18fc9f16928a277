"""The forces that a beam puts on its supports, for the pieces that carry it."""

from collections.abc import Iterator
from functools import cache, partial
from math import cos, radians, sin

from checks.analysis.combinations import STANDARDS, WIND
from checks.analysis.loading import Part
from checks.analysis.loads import Axial, Distributed, Load
from checks.analysis.stiffness import Response, solve
from checks.links.forces import combine, total
from checks.sheet import Sheet
from checks.sheet.offers import Place, Wrench
from checks.structures.beams.model import Beam
from checks.structures.beams.sideways import solved_sideways


def _sideways(beam: Beam, x: float) -> Iterator[tuple[float, float, float]]:
    """For each part and the weight: the force toward +x on the support, its fixing moment, and the clockwise torque."""
    loading = beam.framing.loading
    if not (solved := solved_sideways(beam)):
        yield from [(0.0, 0.0, 0.0)] * (len(loading.parts) + 1)
        return
    node, cut = loading.layout_across.nodes.index(x), loading.cuts.index(x)
    forces, moments = solved.reactions_across[:, node], solved.bending.fixing_moments[:, node]
    if loading.rods is None:  # The deck brings the loads along x to the supports.
        forces, moments = solved.by_own_loads.reactions[:, node], 0 * moments
    # The torque steps by what stands on the support and what the support takes.
    torques = [
        each.reactions[:, loading.layout.nodes.index(x)]
        + (each.shear.drops - solved.twist(each).derivative().drops)[:, cut]
        for each in solved.twisting
    ]
    torque = max(torques, key=lambda each: abs(each).sum(), default=0 * forces)
    yield from zip(forces.tolist(), moments.tolist(), torque.tolist(), strict=True)


def _leveled(wrench: Wrench, slope: float) -> Wrench:
    """From the axes of a section that is tilted down toward −y."""
    c, s = cos(radians(slope)), sin(radians(slope))
    Fx, Fy, Fz, Mx, My, Mz = wrench
    turned = Fx, c * Fy - s * Fz, s * Fy + c * Fz, Mx, c * My - s * Mz, s * My + c * Mz
    return Wrench(*(each * (abs(each) > 1e-12) for each in turned))


def offer_supports(sheet: Sheet, beam: Beam, standard: str, wind_factor: float = 1.0, tilted_too: bool = True) -> None:
    """They are numbered from 1 at the left. `standard` names the beam's combinations.

    `wind_factor` brings its wind to strength level. With `tilted_too`, a sloped beam also offers them in its own axes.
    """
    loading, layout, method = beam.framing.loading, beam.framing.layout, sheet.basis.method
    slope = beam.framing.sideways.slope if beam.framing.sideways else 0.0
    parts: list[tuple[Part, list[Load]]] = list(loading.parts.items())
    if beam.framing.self_weight:
        parts.append((Part("D", None), [Distributed("D", 0.0, layout.length, beam.own_weight, beam.own_weight)]))

    @cache
    def response() -> Response:
        return solve(layout, [loads for _, loads in parts] or [[]])

    def place(x: float, tilt: float) -> Place:
        node = layout.nodes.index(x)
        # x points into the beam, so at its right end the axes are turned half round.
        inward = -1 if x == layout.length else 1
        takes_axial = x in (layout.supports[0], layout.supports[-1])
        whole: dict[str, list[Wrench]] = {}
        apart: dict[str, list[Wrench]] = {}
        for row, ((part, loads), (H, M_z, T)) in enumerate(zip(parts, _sideways(beam, x), strict=False)):
            compression = sum(load.P for load in loads if isinstance(load, Axial)) * takes_axial
            R, M = float(response().reactions[row, node]), float(response().fixing_moments[row, node])
            # Seen from the left end, the section's +x is to the right, which is −y here.
            _, Fy, Fz, Mx, My, Mz = _leveled(Wrench(0, -H, -R, T, M, -M_z), tilt)
            wrench = Wrench(-compression, inward * Fy, Fz, inward * Mx, inward * My, Mz)
            wrench = wrench.times(wind_factor) if part.case in WIND else wrench
            (whole if part.span is None else apart).setdefault(part.case, []).append(wrench)
        cases = {case: [total(wrenches)] for case, wrenches in whole.items()}
        found = Place(cases | {case: cases.get(case, []) + wrenches for case, wrenches in apart.items()}, standard)
        if standard in STANDARDS:
            return found
        own = list(dict.fromkeys(arrangement.combination for arrangement in beam.framing.strength))
        return found._replace(combined={method: combine(found, own)})

    for number, x in enumerate(layout.supports, 1):
        sheet.place(str(number), f"support {number}", partial(place, x, slope), kind="beam")
    for number, x in enumerate(layout.supports if slope and tilted_too else (), 1):
        sheet.place(f"{number}s", f"support {number}, in the axes of the slope", partial(place, x, 0.0), kind="beam")
