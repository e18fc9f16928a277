"""Which elements carry a shear, and the cuts that its flow must cross."""

from functools import lru_cache
from itertools import pairwise

from checks.codes.members.bending import Placed, bending_of
from checks.codes.members.cuts import Cut, EquivalentWeb, is_stepped
from checks.codes.members.weld_zones import Zone
from checks.sheet import Sheet
from materials.shapes.geometry import above, integrals
from materials.shapes.section import CurvedElement, Element, FlatElement, Section
from materials.units import MODULUS, Quantity

_PARALLEL = 0.999  # The cosine of 2.5 degrees.
_MOST_OF_THE_DEPTH = 0.7


def _crossing(section: Section, direction: str) -> list[Placed]:
    placed = bending_of(section, "x" if direction == "y" else "y", 1).placed
    return [each for each in placed if abs(each.end - each.start) > 0.1 * each.element.area / each.element.t]


def is_supported_twice(element: Element) -> bool:
    return isinstance(element, CurvedElement) or element.supported_edges == 2


@lru_cache(maxsize=2048)
def parallel_plates(section: Section, direction: str) -> list[FlatElement]:
    """The webs that span the section side by side, or else its outstands. Empty if the shear takes another path."""
    along = "xy".index(direction)
    if section.by_outline:
        return []
    if not section.has_outline:
        return [flat for flat in section.flats if flat.start[along] != flat.end[along]]
    crossing = [placed.element for placed in _crossing(section, direction)]
    webs = [element for element in crossing if is_supported_twice(element)]
    plates = [
        flat
        for flat in webs or crossing
        if isinstance(flat, FlatElement) and abs(flat.end[along] - flat.start[along]) > _PARALLEL * flat.length
    ]
    if type(section) is not Section and any(map(is_stepped, plates)):
        return []
    depth = section.other_axis(direction).depth
    if webs:
        return [web for web in plates if web.shear_width > _MOST_OF_THE_DEPTH * depth]
    if len(plates) < len(crossing):
        return []
    # A lip or a nib beside a much wider outstand carries next to nothing.
    return [plate for plate in plates if all(plate.shear_width >= other.shear_width / 2 for other in plates)]


@lru_cache(maxsize=64)
def cuts(section: Section, direction: str, flat_webs_only: bool = False) -> list[Cut]:
    """One for each band of the depth that the same elements cross, where its shear flow is greatest.

    A custom extrusion has one for each element instead. `flat_webs_only` is for an edition that knows no other kind.
    """
    if type(section) is not Section:  # Known without loading the numerical libraries.
        from checks.codes.members.extrusion_shear import flow_cuts

        return flow_cuts(section, direction, flat_webs_only)
    crossing, bending = _crossing(section, direction), bending_of(section, "x" if direction == "y" else "y", 1)
    outline, found = bending.upright(section.outline), []
    for low, high in pairwise(sorted({height for placed in crossing for height in (placed.start, placed.end)})):
        middle = (low + high) / 2
        elements = [placed.element for placed in crossing if min(placed.start, placed.end) < middle < placed.top]
        # A band no deeper than a wall is thick is a junction, where the wall across it carries the flow.
        if elements and high - low > min(section.thicknesses):
            height = min(max(low, 0), high)
            webs = [element for element in elements if is_supported_twice(element)]
            found.append(Cut(height, integrals(above(outline, height)).y, webs or elements))
    return [cut for cut in found if cut.Q > 0]


def state_cut(sheet: Sheet, section: Section, cut: Cut) -> None:
    sheet.say(
        "No web spans the section along this shear, so the shear flow $V$$Q$/$I$ is held to the strength of the "
        "elements that it crosses. The weakest cut is {c} from the neutral axis, where {Q=}.",
        c=abs(cut.height),
        Q=Quantity(cut.Q, MODULUS),
    )
    if type(section) is not Section:
        sheet.say("The flow is found over the whole outline, and $Q$ is the share of the one wall that is cut.")
    for web in cut.elements:
        if isinstance(web, EquivalentWeb):
            sheet.say("The cut is through the {name}, with {t=}. {remark}", name=web.name, t=web.t, remark=web.remark)


def welded_share(section: Section, zone: Zone, element: Element) -> float:
    """Of its shear area, which reaches into the elements that support it."""
    if isinstance(element, EquivalentWeb):
        return float(zone.share > 0)
    if isinstance(element, CurvedElement) or not zone.is_partial:
        return zone.share_of(section, element)
    (x0, y0), (x1, y1) = element.path
    beyond = (element.shear_width / element.length - 1) / element.supported_edges
    reaches = -beyond, 1 + beyond * (element.supported_edges - 1)
    return zone.share_along(section, [(x0 + (x1 - x0) * reach, y0 + (y1 - y0) * reach) for reach in reaches])
