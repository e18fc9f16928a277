"""17.7.2: concrete breakout in shear, toward an edge and along it."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from checks.analysis.anchor_layout import along, beside, gaps, groups, merged, outward, rows
from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.strengths import numbered, provision
from checks.sheet import Sheet
from materials.units import AREA, NUMBER, Quantity

NARROW = provision("c_a1 = min(c_a10, max(c_a2max/1.5, h_a/1.5, s/3))", "In a narrow, thin member", "17.7.2.1.2")
BEARING_LENGTH = provision("L_e = min(h_ef, 8*d_a)", "Load-bearing length", "17.7.2.2.1")
BASIC = provision(
    "V_b = min(7*(L_e/d_a)**0.2*sqrt(d_a), 9*sqrt(1 in))*lam_a*sqrt(f_c*1 psi)*c_a1**1.5",
    "Basic breakout strength",
    "17.7.2.2.1",
)
ONE_AREA = provision("A_Vco = 4.5*c_a1**2", "Projected area of one anchor", "17.7.2.1.3")
PROJECTED = provision("A_Vc = b*min(h_a, 1.5*c_a1)", "Projected area", "17.7.2.1.1")
ECCENTRIC = provision("psi_ec = 1/(1 + e_V/(1.5*c_a1))", "Eccentricity", "17.7.2.3")
EDGE = provision("psi_ed = min(1, 0.7 + 0.3*c_a2/(1.5*c_a1))", "Side edge", "17.7.2.4")
THIN = provision("psi_h = max(1, sqrt(1.5*c_a1/h_a))", "Thickness", "17.7.2.6")
TOWARD = provision("V_cbg = A_Vc/A_Vco*psi_ec*psi_ed*psi_c*psi_h*V_b", "Breakout toward the edge", "17.7.2.1")
ALONG = provision("V_cbg = 2*A_Vc/A_Vco*psi_ec*psi_c*psi_h*V_b", "Breakout along the edge", "17.7.2.1")
_BY_EDGE_BARS = {"none": 1.0, "bar": 1.2, "stirrups": 1.4}


class Wedge(NamedTuple):
    """Anchors of one row that break an edge out together, and the shear that they are checked for."""

    side: str
    parallel: bool
    row: int  # From 1, at the edge.
    members: Sequence[int]
    demand: float
    e_V: float


def _pushes(joint: Anchorage, side: str, parallel: bool) -> list[list[float]]:
    """Each anchor's shear toward the edge, or along it each way. Shear the other way gives no relief."""
    if parallel:
        components = [along(force[:2], side) for force in joint.forces]
        ways = [[max(sign * V, 0.0) for V in components] for sign in (1, -1)]
        return [way for way in ways if any(way)] or ways[:1]
    return [[max(outward(force[:2], side), 0.0) for force in joint.forces]]


def wedges(joint: Anchorage, side: str, parallel: bool) -> Iterator[Wedge]:
    """Each row takes all the shear, unless the rows share it and the next is `c_a1` or more behind this one."""
    lines = rows(joint.points, range(len(joint.points)), side)
    distances = [joint.slab.distance(joint.at(line), side) for line in lines]
    places = [along(point, side) for point in joint.points]
    for number, (line, c_a1) in enumerate(zip(lines, distances, strict=True), 1):
        relieved = joint.concrete.shear_shared and number < len(lines) and distances[number] >= 2 * c_a1 * (1 - 1e-9)
        loading = [index for each in (lines[:number] if relieved else lines) for index in each]
        found = groups(joint.points, line, 3 * c_a1)
        for members in found:
            own = [places[index] for index in members]
            nearest = [index for index in loading if len(found) == 1 or _is_nearest(places, index, members, line)]
            for pushes in _pushes(joint, side, parallel):
                demand, center = sum(pushes[index] for index in nearest), sum(own) / len(own)
                resultant = sum(pushes[index] * places[index] for index in nearest) / demand if demand else center
                e_V = 0.0 if parallel else abs(min(max(resultant, min(own)), max(own)) - center)
                yield Wedge(side, parallel, number, members, demand, round(e_V, 12))


def _is_nearest(places: Sequence[float], index: int, members: Sequence[int], line: Sequence[int]) -> bool:
    def reach(others: Sequence[int]) -> float:
        return min(abs(places[other] - places[index]) for other in others)

    return reach(members) <= reach(line) + 1e-9


def wedge_strength(sheet: Sheet, joint: Anchorage, wedge: Wedge) -> dict[str, float]:
    """`V_cbg`, with its terms."""
    anchor, concrete, side, points = joint.anchor, joint.concrete, wedge.side, joint.at(wedge.members)
    c_a1, h_a = joint.slab.distance(points, side), concrete.h_a
    c_low, c_high = (joint.slab.distance(points, end) for end in beside(side))
    places = [along(point, side) for point in points]
    sheet.say("It is worst for {anchors}, {c_a1=} from the edge.", anchors=numbered(wedge.members), c_a1=c_a1)
    if max(c_low, c_high, h_a) < 1.5 * c_a1:
        c_a1 = sheet.solve(NARROW, c_a10=c_a1, c_a2max=max(c_low, c_high), h_a=h_a, s=max(gaps(places), default=0.0))
    L_e = anchor.l_e or sheet.solve(BEARING_LENGTH, h_ef=anchor.h_ef, d_a=anchor.d_a)
    start, end, reach = min(places) - c_low, max(places) + c_high, 1.5 * c_a1
    b = sum(high - low for low, high in merged((max(at - reach, start), min(at + reach, end)) for at in places))
    psi_c, c_a2 = _BY_EDGE_BARS[concrete.edge_bars] if concrete.cracked else 1.4, min(c_low, c_high)
    terms = {"V_b": sheet.solve(BASIC, L_e=L_e, d_a=anchor.d_a, lam_a=concrete.lam_a, f_c=joint.f_c, c_a1=c_a1)}
    sheet.say(
        "The wedge reaches 1.5 $c_a1$ to each side, and is {b=} long at the edge. For cracks and edge bars, {psi_c=}.",
        b=b,
        psi_c=Quantity(psi_c, NUMBER),
    )
    terms |= {
        "A_Vc": sheet.solve(PROJECTED, b=b, h_a=h_a, c_a1=c_a1),
        "A_Vco": sheet.solve(ONE_AREA, c_a1=c_a1),
        "psi_ec": sheet.solve(ECCENTRIC, e_V=wedge.e_V, c_a1=c_a1) if wedge.e_V else 1.0,
        "psi_ed": sheet.solve(EDGE, c_a2=c_a2, c_a1=c_a1) if c_a2 < inf and not wedge.parallel else 1.0,
        "psi_h": sheet.solve(THIN, c_a1=c_a1, h_a=h_a),
        "psi_c": psi_c,
    }
    return terms | {"V_cbg": sheet.solve(ALONG if wedge.parallel else TOWARD, **terms), "c_a1": c_a1}


def record_terms(sheet: Sheet, terms: dict[str, float]) -> None:
    for name in ("A_Vc", "A_Vco"):
        sheet.value(name.replace("_", ""), terms[name], AREA)
    for name in ("psi_ec", "psi_ed", "psi_h"):
        sheet.value(f"{name}_V", terms[name])
