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
    "Choose this piece's axis. It passes with the reaction of {mark} in shear. If {pulled}, it fails with a ratio of "
    "{ratio}."
)
_PULLED = {
    "z": "the beam sits on it, so that uplift pulls along its axis",
    "x": "its axis lies along x, so that a suction or a tension pulls on it",
}


def doubting_the_axis(result: Result, link: Carried, run_with: Callable[[Carried], Result]) -> Result:
    for axis, pulled in _PULLED.items() if link.guessed and result.status == "pass" else ():
        turned = link._replace(axis=axis, guessed=False)
        if axis == link.axis or not _is_pulled(turned):
            continue
        with suppress(InputError):  # A tension that is typed beside the link shows that it does not lie this way.
            if (other := run_with(turned)).status == "fail":
                reason = Prose(_AXIS_MATTERS, mark=link.mark, pulled=pulled, ratio=format_ratio(other.ratio or 0.0))
                gap = NotCovered("axis", "Linked forces", "Linked forces", "", reason, True)
                return replace(result, not_covered=(*result.not_covered, gap))
    return result


def _is_pulled(link: Carried) -> bool:
    demands: list[Demand] = []
    for method in ("asd", "lrfd"):  # Concrete takes LRFD, which may lift where ASD does not.
        with suppress(InputError):  # A beam with its own factors has only one method.
            demands += [Demand.of(way.wrench) for way in link.ways(method)]
    # A support that holds a moment is built in, and is no seat.
    return any(each.P > 0 for each in demands) and not any(each.Mx or each.My for each in demands)
