"""Where the shear flow of a custom extrusion is greatest: in each of its elements, and in the whole of its metal."""

from math import pi, sqrt

import numpy as np
import shapely

from checks.codes.members.cuts import Cut, EquivalentWeb, is_stepped
from checks.codes.members.outline_buckling import obstacle, reduction
from materials.shapes.extrusions.buckling import outline_in_shear
from materials.shapes.extrusions.shear_flow import shear_stresses
from materials.shapes.section import CurvedElement, Element, FlatElement, Section

_WEB, _OUTSTAND = 1.25, 3.0  # What multiplies b/t in G.2 and G.3.


def _web(name: str, t: float, slenderness: float, remark: str) -> EquivalentWeb:
    b = slenderness * t
    return EquivalentWeb(name, (0.0, 0.0), (0.0, b), t, b, 2, b, remark=remark)


def flow_cuts(section: Section, direction: str, flat_webs_only: bool) -> list[Cut]:
    """Each cut's Q is the one that gives its stress as VQ/It."""
    stresses, axis = shear_stresses(section.outline, direction), section.other_axis(direction)

    def cut(index: int, element: Element) -> Cut:
        x, y = stresses.places[index].tolist()
        return Cut(round(axis.height((x, y)), 3), float(stresses.values[index]) * axis.I * element.t, [element])

    peak = int(stresses.values.argmax())
    t = float(stresses.widths[peak])
    has_no_rule = flat_webs_only and any(isinstance(each, CurvedElement) for each in section.elements)
    if section.by_outline or (has_no_rule and not obstacle(section)):
        strain = reduction(section, in_shear=True) * outline_in_shear(section, direction).load * stresses.values[peak]
        remark = "Its height is that of a web which buckles at the same stress as finite elements over the outline do."
        return [cut(peak, _web("equivalent web", t, pi / sqrt(strain) / _WEB, remark))]
    found = []
    paths = np.array([shapely.LineString(element.path) for element in section.elements])
    in_walls = np.flatnonzero(stresses.in_a_wall)
    spots = shapely.points(stresses.places[in_walls])
    nearest = shapely.STRtree(paths).nearest(spots)
    along = shapely.line_locate_point(paths[nearest], spots, normalized=True)
    for number, element in enumerate(section.elements):
        # What lies beyond its ends is in a junction, which yields but does not buckle.
        if len(own := in_walls[(nearest == number) & (along > 0) & (along < 1)]):
            index = own[stresses.values[own].argmax()]
            if np.ptp([axis.height(point) for point in element.path]) < 0.1 * element.area / element.t:
                # A flange's flow falls away from its supports, so its mean is what buckles it.
                index = own[np.abs(stresses.values[own] - stresses.values[own].mean()).argmin()]
            if isinstance(element, FlatElement) and is_stepped(element):
                slenderness = (1 if element.supported_edges == 2 else _OUTSTAND / _WEB) * element.b / element.t
                remark = f"It stands for the {element.name}, with the slenderness of that plate's thinnest part."
                element = _web("equivalent web", float(stresses.widths[index]), slenderness, remark)
            elif flat_webs_only and isinstance(element, FlatElement) and element.supported_edges == 1:
                slenderness = _OUTSTAND / _WEB * element.shear_width / element.t
                remark = f"It stands for the {element.name}, which has a free edge, as a web 2.4 times as wide."
                element = _web("equivalent web", element.t, slenderness, remark)
            found.append(cut(int(index), element))
    neck = _web("most stressed metal", t, 1, "The stress peaks there over too short a width to buckle it.")
    is_in_an_element = any(each.Q / each.elements[0].t > 0.999 * stresses.values[peak] * axis.I for each in found)
    return [each for each in found if each.Q > 0] + [cut(peak, neck)] * (not is_in_an_element)
