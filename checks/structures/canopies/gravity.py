"""A canopy's dead load, roof live load and snow, as cases on its frame."""

from collections.abc import Iterator
from typing import NamedTuple

from checks.codes.asce7.drifts import SLIDING_WIDTH, Drifts
from checks.codes.asce7.snow import Balanced
from checks.structures.canopies.layout import Canopy
from checks.structures.generated.draft import Draft

_BESIDE_A_JOINT = 1.0  # in


class CanopySnow(NamedTuple):
    balanced: Balanced
    drifts: Drifts | None = None
    sliding: float = 0.0


def _patterns(c: Canopy) -> Iterator[tuple[str, list[tuple[str, float, float]]]]:
    """Of the bays that are loaded, where the beams are continuous. Equal bays are worst at the first inner support."""
    bay = c.B / c.bays
    if c.welded and c.bays > 1:
        for words, first in (("the odd bays", 0), ("the even bays", 1)):
            yield words, [("y", n * bay, (n + 1) * bay) for n in range(first, c.bays, 2)]
    if c.welded and c.bays > 2:
        yield "the first two bays, then every other", [("y", n * bay, (n + 1) * bay) for n in (0, *range(1, c.bays, 2))]


def add_roof_live(draft: Draft, c: Canopy, p: float, P: float) -> None:
    """`P` is a worker's weight. It is placed only where it can exceed the effect of `p`."""
    if p:
        draft.pressure(draft.case("Lr", "Roof live load"), c.deck, p)
    for words, bands in _patterns(c) if p else ():
        case = draft.case("Lr", f"Roof live load on {words}")
        for band in bands:
            draft.pressure(case, c.deck, p, band=band)
    middle = 1 + c.spaces // 2
    on_rafter = p * c.L * c.spacing / (2 if c.rafters == 2 else 1)
    span = c.rafter_length * (c.hanger_reach / c.L if len(c.pieces(middle)) == 2 else 1)
    if on_rafter * (span / c.rafter_length) < 2 * P:
        draft.point(draft.case("Lr", "A worker at the middle of a rafter"), f"R{middle}", P, span / 2)
        draft.point(draft.case("Lr", "A worker at a rafter's outer end"), f"R{middle}", P, span - _BESIDE_A_JOINT)
        if not c.is_free:
            draft.point(draft.case("Lr", "A worker at the wall"), f"R{middle}", P, _BESIDE_A_JOINT)
    if P and c.support == "hung":
        draft.force(draft.case("Lr", "A worker at an outer corner"), "E1", Fz=-P)


def add_snow(draft: Draft, c: Canopy, snow: CanopySnow) -> None:
    balanced, drifts, sliding = snow
    has_drift = bool(drifts and drifts.governing.p_d)
    if balanced.uniform > balanced.p_s or not (has_drift or sliding):
        draft.pressure(draft.case("S", "Uniform snow"), c.deck, balanced.uniform)
    if drifts and has_drift:
        case = draft.case("S", "Balanced snow and the drift at the wall")
        draft.pressure(case, c.deck, balanced.p_s)
        draft.pressure(case, c.deck, drifts.governing.p_d, band=("x", 0, drifts.reach), p2=drifts.p_end)
    if sliding:
        case = draft.case("S", "Balanced snow and sliding snow")
        draft.pressure(case, c.deck, balanced.p_s)
        draft.pressure(case, c.deck, sliding, band=("x", 0, min(SLIDING_WIDTH, c.L)))
    for words, bands in _patterns(c):
        case = draft.case("S", f"Balanced snow on {words}, and half of it elsewhere")
        for band in (None, *bands):
            draft.pressure(case, c.deck, balanced.p_s / 2, band=band)
