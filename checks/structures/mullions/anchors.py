"""Which anchors carry a mullion's weight, what each anchor takes, and how far its joints move."""

from functools import partial
from itertools import pairwise

from checks.analysis.combinations import WIND, Combination
from checks.analysis.loading import Arrangement
from checks.analysis.loads import Axial, Layout
from checks.sheet import Equation, Sheet
from checks.sheet.offers import Place, Wrench
from checks.structures.mullions.model import Mullion
from materials.units import LENGTH, NUMBER, SPAN, Quantity

MOVEMENT = Equation("Delta = epsilon*L", "Thermal movement", dims={"epsilon": NUMBER})


def dead_load_anchors(layout: Layout, hung: bool) -> list[float]:
    """One for each length between splices: its highest if it hangs, and else its lowest. There may be too few."""
    lengths = pairwise((0.0, *layout.hinges, layout.length))
    own = ([x for x in layout.supports if start <= x <= end] for start, end in lengths)
    return [anchors[-1 if hung else 0] for anchors in own if anchors]


def offer_anchors(sheet: Sheet, mullion: Mullion, standard: str, to_strength_level: float) -> None:
    """Numbered from 1 at the foot. Their x points out of the wall, so a suction pulls on the anchor."""
    loading, layout = mullion.beam.framing.loading, mullion.beam.framing.layout
    weight = sum(abs(load.P) for load in loading.loads if isinstance(load, Axial))
    winds = [case for case in loading.cases if case in WIND]

    def place(node: int) -> Place:
        alone = [Arrangement(Combination(((case, to_strength_level),)), (None,)) for case in winds]
        reactions = loading.effects(alone).response.reactions[:, node].tolist()
        cases = {case: [Wrench(Fx=-R)] for case, R in zip(winds, reactions, strict=True)}
        carried = weight * dead_load_anchors(layout, mullion.hung).count(layout.nodes[node])
        return Place(cases | ({"D": [Wrench(Fz=-carried)]} if carried else {}), standard)

    for node in range(len(layout.nodes)):
        sheet.place(str(node + 1), f"anchor {node + 1}", partial(place, node), kind="beam")


def judge_movement(sheet: Sheet, mullion: Mullion, strain: float, allowed: float | None) -> None:
    """Each length is held along its axis only at the anchor that carries its weight."""
    layout = mullion.beam.framing.layout
    held = [0.0, *dead_load_anchors(layout, mullion.hung), layout.length]
    joints = zip((0.0, *layout.hinges, layout.length), pairwise(held), strict=True)
    L, x = max((end - start, x) for x, (start, end) in joints)
    with sheet.part("Thermal movement"):
        sheet.heading("At a joint", "mechanics")
        sheet.say(
            "The strain is $epsilon$ = {strain}. The joint at {x} moves most, since it takes up {L=} of aluminum.",
            strain=f"{strain:.3g}",
            x=Quantity(x, SPAN),
            L=L,
        )
        Delta = Quantity(sheet.solve(MOVEMENT, epsilon=strain, L=L), LENGTH)
        if allowed:
            sheet.limit("movement.joint", "Thermal movement", "Delta", Delta, allowed)
        else:
            sheet.not_checked("The joints against their thermal movement, because no allowance was given.")
    sheet.value("thermal_movement", *Delta)
    sheet.not_checked("The building's own movements, which the joints must take as well.")
