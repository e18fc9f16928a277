"""Every kind of check as a job to choose, on the home page and in a project."""

import re
from functools import cache
from typing import NamedTuple

from django.conf import settings

from checks.kinds import Kind, all_kinds

# A kind or a group that is not named here comes after those that are.
GROUPS = ("Beams and assemblies", "Members", "Connections", "Loads", "Tables and tests")
COMMONEST = (
    *("guard_post", "handrail", "beam", "mullion", "transom", "canopy", "sign", "truss", "frame"),
    *("member", "section"),
    *("screw", "screw_group", "bolt", "bolt_group", "weld", "weld_group", "base_plate", "clip", "concrete_anchor"),
    *("wind", "snow"),
)
# What an engineer may search for, beyond a kind's title and summary.
ALSO_CALLED = {
    "guard_post": "railing guardrail balcony balustrade fence picket",
    "handrail": "railing stair ramp grab bracket",
    "beam": "purlin joist girt rafter header lintel cantilever",
    "mullion": "storefront window glazing facade",
    "transom": "horizontal storefront window glazing curtain wall",
    "canopy": "awning carport patio cover pergola walkway sunshade",
    "truss": "gangway bridge catwalk",
    "member": "post strut brace tube pipe angle channel",
    "section": "die dxf",
    "screw": "self-drilling sheet metal fastener",
    "concrete_anchor": "wedge epoxy embed anchorage",
    "wood_screw": "ledger timber",
    "clip": "bracket",
    "panel": "deck sheet cladding",
    "wind": "components cladding uplift",
    "seismic": "earthquake",
}
ANY_PICTURE = "any"


class Job(NamedTuple):
    kind: Kind
    picture: str  # Its id in static/jobs.svg.
    also_called: str


def _place(name: str, order: tuple[str, ...]) -> int:
    return order.index(name) if name in order else len(order)


@cache
def jobs_by_group() -> dict[str, list[Job]]:
    pictures = re.findall(r'<symbol id="(\w+)"', (settings.ASSETS / "static" / "jobs.svg").read_text("utf-8"))
    kinds = sorted(all_kinds(), key=lambda kind: (_place(kind.group, GROUPS), _place(kind.name, COMMONEST), kind.title))
    groups: dict[str, list[Job]] = {}
    for kind in kinds:
        picture = kind.name if kind.name in pictures else ANY_PICTURE
        groups.setdefault(kind.group, []).append(Job(kind, picture, ALSO_CALLED.get(kind.name, "")))
    return groups
