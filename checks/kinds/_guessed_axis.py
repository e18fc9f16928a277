"""A joint at a beam's support is taken in shear unless its axis is chosen. No pass may rest on that guess."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from checks.inputs.links import Carried
from checks.links.forces import Demand
from checks.sheet import Prose, Result
from checks.sheet.findings import NotCovered
from materials.errors import InputError
from materials.units import format_ratio

_AXIS_MATTERS = (
    "Choose this piece's axis. It passes with the reaction of {mark} in shear. If the beam sits on it, uplift pulls "
    "along the axis, and it fails with a ratio of {ratio}."
)


def doubting_the_axis(result: Result, link: Carried, run_with: Callable[[Carried], Result]) -> Result:
    if not (link.guessed and result.status == "pass"):
        return result
    seated = link._replace(axis="z", guessed=False)
    demands: list[Demand] = []
    for method in ("asd", "lrfd"):  # Concrete takes LRFD, which may lift where ASD does not.
        with suppress(InputError):  # A beam with its own factors has only one method.
            demands += [Demand.of(way.wrench) for way in seated.ways(method)]
    # A support that holds a moment is built in, and is no seat.
    if not any(each.P > 0 for each in demands) or any(each.Mx or each.My for each in demands):
        return result
    try:
        other = run_with(seated)
    except InputError:  # A tension is typed beside the link, so the joint does not lie this way.
        return result
    if other.status != "fail":
        return result
    reason = Prose(_AXIS_MATTERS, mark=link.mark, ratio=format_ratio(other.ratio or 0.0))
    gap = NotCovered("axis", "Linked forces", "Linked forces", "", reason, True)
    return replace(result, not_covered=(*result.not_covered, gap))
