"""Alucheck's cap on breakout: no more than the chapter would give with an edge farther away.

With three near edges, 17.6.2.1.2 lessens the depth, which can raise the strength in tension. In a thin slab, the side
edge's factor in shear can rise faster than the area of a long row falls.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from math import inf, sqrt

from checks.analysis.anchor_layout import OUTWARD, along, beside, outward
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.breakout import breakout_at_depth, greatest_spacing, near_edges
from checks.codes.aci318.edge_breakout import Wedge, wedge_strength
from checks.sheet import Sheet
from materials.units import FORCE, Quantity

_STATIONS, _REFINEMENTS = 4, 8
_GOLDEN = (sqrt(5) - 1) / 2


def least_breakout(sheet: Sheet, joint: Anchorage, members: Sequence[int], tau_uncr: float, eccentric: bool) -> float:
    """The least `N_cbg` with farther edges. It is infinite where the member is not narrow."""
    points, h_ef, scratch = joint.at(members), joint.anchor.h_ef, Sheet(sheet.basis)
    near = sorted(near_edges(joint, points))
    if len(near) < 3:
        return inf

    def strength(moved: Anchorage, depth: float) -> float:
        return breakout_at_depth(scratch, moved, members, tau_uncr, eccentric, depth)["N_cbg"]

    # The third edge sets the least depth, which holds once any fourth is far away.
    shallowest = min(h_ef, max(near[2] / 1.5, greatest_spacing(points) / 3))
    found = [strength(joint, shallowest)]
    for side in OUTWARD:
        c = joint.slab.distance(points, side)
        if c <= near[-1]:  # Moved out to 1.5 times a depth, this edge sets that depth and cuts nothing off.
            moved = _with_edge(joint, side, inf)
            found.append(_least(partial(strength, moved), max(shallowest, c / 1.5), h_ef))
    return min(found)


def least_wedge(sheet: Sheet, joint: Anchorage, wedge: Wedge, c_a1: float) -> float:
    """The least `V_cbg` with farther edges. `c_a1` is the distance that counts now."""
    points, scratch = joint.at(wedge.members), Sheet(sheet.basis)
    (c_a2, _), (_, far_side) = sorted((joint.slab.distance(points, end), end) for end in beside(wedge.side))
    places = [along(point, wedge.side) for point in points]
    # The strength goes as (c_a2 + length + r)·(0.7 + 0.3·c_a2/r), with r = 1.5·c_a1, which is least here.
    weakest = sqrt(3 / 7 * c_a2 * (c_a2 + max(places) - min(places))) / 1.5
    if wedge.parallel or not max(c_a1, joint.concrete.h_a / 1.5) < weakest < inf:
        return inf
    open_sided, row = _with_edge(joint, far_side, inf), outward(points[0], wedge.side)

    def strength(c: float) -> float:
        return wedge_strength(scratch, _with_edge(open_sided, wedge.side, row + c), wedge)["V_cbg"]

    return _least(strength, max(c_a1, joint.concrete.h_a / 1.5), weakest)


def _with_edge(joint: Anchorage, side: str, out: float) -> Anchorage:
    """`out` is measured outward from the origin."""
    return replace(joint, slab=joint.slab._replace(**{side: out * sum(OUTWARD[side])}))


def _least(f: Callable[[float], float], low: float, high: float) -> float:
    step = (high - low) / _STATIONS
    least, at = min((f(low + step * n), low + step * n) for n in range(_STATIONS + 1 if step else 1))
    if not step or (at == low and f(low + step / 1000) >= least):
        return least
    a, b = max(low, at - step), min(high, at + step)
    x, y = b - _GOLDEN * (b - a), a + _GOLDEN * (b - a)
    f_x, f_y = f(x), f(y)
    for _ in range(_REFINEMENTS):
        if f_x < f_y:
            b, y, f_y = y, x, f_x
            f_x = f(x := b - _GOLDEN * (b - a))
        else:
            a, x, f_x = x, y, f_y
            f_y = f(y := a + _GOLDEN * (b - a))
    return min(least, f_x, f_y)


def capped(sheet: Sheet, by_chapter: float, least: float) -> float:
    if least >= by_chapter * (1 - 1e-9):
        return by_chapter
    sheet.say(
        "With an edge farther away, the chapter would give only {least}. A nearer edge "
        "cannot add strength, so that is used. This cap is a rational analysis.",
        least=Quantity(least, FORCE),
    )
    return least
