"""Prying in a joint: by the geometry that the engineer gives, or as a test of a usual flange where none is given."""

from collections.abc import Mapping, Sequence
from math import inf

from checks.codes.fasteners.common import Demand, greatest, ratio_sums
from checks.codes.fasteners.flanges import Flange, check_flange
from checks.codes.fasteners.joint import Layout, Prying
from checks.codes.fasteners.provisions import Case
from checks.sheet import Action, Sheet
from checks.sheet.provisos import proviso
from checks.sheet.verdict import exceeds
from materials.units import format_ratio

Flanges = Mapping[int, Flange]  # By the part's number.


def flanges_of(
    prying: Prying, layout: Layout, cases: Sequence[Case], D: float, hole: float, edges: tuple[float, float]
) -> Flanges:
    """A stem that lies between two fasteners is at most half of their spacing from each."""
    flanges = {}
    for index in (index for index in prying.parts if index < len(cases)):
        edge, s = min(edges[index], layout.side_distance or inf), layout.spacing
        b = max(edge, (s or 0) / 2) if prying.assumed else prying.b
        width = prying.width or (min(s, edge + s / 2) if s else 2 * (layout.side_distance or edge))
        flanges[index + 1] = Flange(cases[index], D, hole, b, prying.a or edge, width, prying.one_sided)
    return flanges


def _pried(sheet: Sheet, flanges: Flanges, demands: Sequence[Demand]) -> list[Demand]:
    """Prying grows at least as fast as the tension, so the worst fastener's share of it is safe for all."""
    P = greatest(demands).tension
    P_r = max(check_flange(sheet, f"flange_{n}", f"Part {n} as a flange", flange, P) for n, flange in flanges.items())
    return [Demand(each.shear, each.tension * P_r / P if P else 0.0) for each in demands]


def with_prying(sheet: Sheet, prying: Prying, flanges: Flanges, demands: Sequence[Demand]) -> Sequence[Demand]:
    if flanges and not prying.assumed:
        sheet.note("Prying is by statics (Thornton, 1985), a method that was proved on steel. The ADM has no rule.")
        return _pried(sheet, flanges, demands)
    if not flanges and greatest(demands).tension:
        sheet.note(
            "No flange was described, so no prying of one is added to the fastener's tension. Where an angle's leg "
            "or a tee's flange bends, enter it under Prying."
        )
    return demands


def try_assumed_flanges(
    sheet: Sheet, prying: Prying, flanges: Flanges, demands: Sequence[Demand], shear: Action, tension: Action
) -> None:
    """An assumed flange cannot fail a joint, but a joint that it would fail is no pass."""
    if not (prying.assumed and flanges and tension.required and tension.available):
        return
    b, V_c, P_c = max(flange.b for flange in flanges.values()), shear.available or inf, tension.available

    def ratio_as(one_sided: bool) -> float:
        trial, shaped = Sheet(sheet.basis), {n: each._replace(one_sided=one_sided) for n, each in flanges.items()}
        sums = ratio_sums(_pried(trial, shaped, demands), V_c, P_c)
        return inf if trial.gaps else max(*sums, trial.result().ratio or 0)

    with sheet.part("Prying and flange bending"):
        if exceeds(as_tee := ratio_as(False)):
            sheet.not_covered(
                "tension.prying",
                "No flange was described, and one with its stem {b} from the fastener would not be shown adequate. "
                "Under Prying, enter the flange, or say that the load reaches the fastener directly.",
                b=b,
            )
        else:
            as_angle = ratio_as(True)
            proviso(
                sheet,
                "No flange was described. A tee's flange with its stem {b} from the fastener would pass with prying, "
                "at a ratio of {tee}, and a single angle's leg would {outcome} at {angle}. A longer arm is weaker. "
                "Under Prying, enter the flange, or say that there is none.",
                b=b,
                tee=format_ratio(as_tee),
                outcome="fail" if exceeds(as_angle) else "pass",
                angle=format_ratio(as_angle),
            )
