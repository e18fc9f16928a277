"""12.1 and 12.5: the least penetration, end and edge distances and spacings, and the geometry factor."""

from collections.abc import Sequence
from math import dist
from typing import NamedTuple

from checks.analysis.anchor_layout import gaps
from checks.analysis.fastener_group import closest_pair
from checks.codes.nds.reference import SMALL, bearing_length
from checks.codes.nds.screws import ScrewInWood, provision, rule
from checks.sheet import Sheet
from materials.evidence import SINGLE, UNCONFIRMED
from materials.shapes.geometry import Point

LAG_PENETRATION = rule("L_p >= 4*D", "Penetration, without the tip", "12.1.4.6", SINGLE)
SCREW_PENETRATION = rule("L_p >= 6*D", "Penetration", "12.1.5.6")
NO_END_GRAIN = rule("P_r <= 0 kip", "No withdrawal of a wood screw from end grain", "12.2.2.3", SINGLE)
LOADED_END = rule("d_end >= 3.5*D", "End distance", "12.5.1", SINGLE)
END = rule("d_end >= 2*D", "End distance", "12.5.1", SINGLE)
EDGE = rule("d_edge >= 1.5*D", "Distance to the wood's edge", "12.5.1")
LOADED_EDGE = rule("d_edge >= 4*D", "Distance to the wood's loaded edge", "12.5.1", SINGLE)
IN_ROW = rule("s >= 3*D", "Spacing in a row", "12.5.1", SINGLE)
ROWS_ALONG = rule("s >= 1.5*D", "Spacing between rows", "12.5.1")
ROWS_ACROSS = rule("s >= min(max(2.5*D, (5*L + 10*D)/8), 5*D)", "Spacing between rows", "12.5.1", SINGLE)
PULLED_END = rule("d_end >= 4*D", "End distance in withdrawal", "12.5.1", UNCONFIRMED)
PULLED_SPACING = rule("s >= 4*D", "Spacing in withdrawal", "12.5.1", UNCONFIRMED)
BY_END = provision("C_Delta = min(1, d_end/(k*D))", "Geometry factor, by the end", "12.5.1", SINGLE)
BY_SPACING = provision("C_Delta = min(1, s/(4*D))", "Geometry factor, by the spacing", "12.5.1", SINGLE)


class Directions(NamedTuple):
    """Whether any screw is loaded along the grain, across it, and out of the wood."""

    along: bool
    across: bool
    pulled: bool


def _spacings(joint: ScrewInWood, points: Sequence[Point]) -> tuple[float | None, float | None]:
    """The least along the grain, and across it."""
    x, y = (min(gaps(levels), default=None) for levels in zip(*points, strict=True))
    if joint.wood.grain == "z":
        return (min(filter(None, (x, y)), default=None),) * 2
    return (x, y) if joint.wood.grain == "x" else (y, x)


def geometry_factor(sheet: Sheet, joint: ScrewInWood, points: Sequence[Point], loaded: Directions) -> float:
    D, wood, factors = joint.screw.D, joint.wood, [1.0]
    if D < SMALL:
        return 1.0
    if wood.end_distance:
        factors.append(
            sheet.solve(BY_END, d_end=wood.end_distance, k=7 if loaded.along and wood.toward_end else 4, D=D)
        )
    in_rows = [s for s, acts in zip(_spacings(joint, points), loaded, strict=False) if s and acts]
    if in_rows:
        factors.append(sheet.solve(BY_SPACING, s=min(in_rows), D=D))
    return min(factors)


def check_placement(sheet: Sheet, joint: ScrewInWood, points: Sequence[Point], loaded: Directions, P_r: float) -> None:
    screw, wood, D = joint.screw, joint.wood, joint.screw.D
    with sheet.part("Penetration and distances", "NDS 12.5"):
        L_p = joint.within_wood(0.0, joint.reach - screw.tip * screw.lag)
        sheet.require("penetration", LAG_PENETRATION if screw.lag else SCREW_PENETRATION, L_p=L_p, D=D)
        if wood.grain == "z" and not screw.lag and P_r:
            sheet.require("end_grain", NO_END_GRAIN, P_r=P_r)
        if D < SMALL:
            sheet.note("For screws under 1/4 in, the NDS asks only for distances that do not split the wood.")
            _of_small_screws(sheet, joint, points)
            return
        if wood.end_distance:
            end = PULLED_END if loaded.pulled else LOADED_END if loaded.along and wood.toward_end else END
            sheet.require("end_distance", end, d_end=wood.end_distance, D=D)
        if wood.edge_distance:
            edge = LOADED_EDGE if loaded.across and wood.loaded_edge else EDGE
            sheet.require("wood_edge_distance", edge, d_edge=wood.edge_distance, D=D)
        _spacing(sheet, joint, points, loaded)


def _of_small_screws(sheet: Sheet, joint: ScrewInWood, points: Sequence[Point]) -> None:
    """Closer than a lag screw may be, wood cannot be assumed not to split."""
    wood, D = joint.wood, joint.screw.D
    s = dist(*(points[index] for index in closest_pair(points))) if len(points) > 1 else None
    limits = ((wood.edge_distance, 1.5), (wood.end_distance, 4.0), (s, 3.0))
    if any(distance and distance < times * D * (1 - 1e-9) for distance, times in limits):
        sheet.not_covered(
            "splitting",
            "The wood may split: a screw is within 1.5 diameters of an edge, 4 of an end, or 3 of another screw.",
        )


def _spacing(sheet: Sheet, joint: ScrewInWood, points: Sequence[Point], loaded: Directions) -> None:
    """A row lies along the load."""
    D, (s_along, s_across) = joint.screw.D, _spacings(joint, points)
    L = min(bearing_length(joint), joint.t_s)
    rules = (
        ("spacing_along_grain", IN_ROW, s_along, loaded.along),
        ("rows_along_grain", ROWS_ALONG, s_across, loaded.along),
        ("spacing_across_grain", IN_ROW, s_across, loaded.across),
        ("rows_across_grain", ROWS_ACROSS, s_along, loaded.across),
    )
    for name, condition, s, applies in rules:
        if s and applies:
            sheet.require(name, condition, s=s, D=D, L=L)
    if loaded.pulled and len(points) > 1:
        sheet.require("spacing", PULLED_SPACING, s=dist(*(points[index] for index in closest_pair(points))), D=D)
