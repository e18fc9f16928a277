"""A segment's lateral buckling by analysis, under its own moment diagram and with its loads at their height."""

from collections.abc import Hashable
from dataclasses import replace
from functools import lru_cache
from math import inf

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.lateral_buckling import Flange, Restraint
from checks.codes.members.elastic_moment import diagram_factor, face_heights, may_buckle
from checks.codes.members.member import Member
from checks.structures.frames.lengths import Segment
from checks.structures.frames.model import MemberGroup
from materials.shapes.section import Section

_STEPS = 200  # Diagrams are alike if they round to the same steps of their peaks.
_MOST_BRACES = 12


def major_plane(member: Member) -> int:
    section = member.section.principal
    return int(section.x.I < section.y.I)


def needs_analysis(group: MemberGroup, member: Member, segment: Segment) -> bool:
    """Between braces that the model does not show, the diagram earns no C_b, and the standard's rule stands."""
    has_tip = segment.tip is not None
    if group.bracing == "continuous" or (not has_tip and min(group.L_b or inf, segment.L_b) < 0.99 * segment.length):
        return False
    return may_buckle(member.section.principal, has_tip, "xy"[major_plane(member)])


@lru_cache(maxsize=64)
def _free_to_warp(section: Section) -> Section:
    return replace(section, Cw=section.Cw * 1e-4)


def buckling_factor(
    group: MemberGroup, member: Member, segment: Segment, x: Array, M: Array, known: dict[Hashable, float]
) -> float:
    """On the moments `M`, which stand at `x` along the segment and any span behind it.

    `known` keeps the analyses of one group, so that diagrams that are alike share one.
    """
    if not (peak := float(abs(M).max())):
        return inf
    order = np.lexsort((-abs(M), x.round(4)))  # Where the moment steps at a node, the greater stands.
    kept = order[np.diff(x[order].round(4), prepend=-1) > 0]
    section, L, share = member.section.principal, segment.length, 1.0
    is_decked = group.bracing == "top" and member.section.is_principal and not major_plane(member)
    flanges = (Flange(face_heights(section)[1], None),) if is_decked else ()
    if segment.tip is None:
        # Ends that yield in twist lengthen the segment.
        places = tuple((x[kept] * max(segment.L_b / L, 1)).round(4).tolist())
        restraint = Restraint((places[0], places[-1]), (places[0], places[-1]), (), flanges)
    else:
        places = tuple(x[kept].round(4).tolist())
        tip, back = (places[-1], places[0]) if segment.tip == segment.last else (places[0], places[-1])
        root = min(places, key=lambda place: abs(abs(place - tip) - L))
        count = int(L / group.L_b + 1e-6) if group.L_b else 0
        shares = (min(step * (group.L_b or 0) / L, 1) for step in range(count, 0, -(count // _MOST_BRACES + 1)))
        held = tuple(dict.fromkeys((back, root, *(root * (1 - each) + tip * each for each in shares))))
        restraint = Restraint(tuple(sorted({back, root, tip})), held, (root,) if root == back else (), flanges)
        share = min(L / segment.L_b, 1) ** 2  # Its root may yield in twist.
        if root == back and not segment.built_in:
            section = _free_to_warp(section)
    key = section, member.load_position, places, restraint, (np.rint(M[kept] / peak * _STEPS) + 0).tobytes()
    if key not in known:
        shape, axis = (M[kept] / peak).tolist(), "xy"[major_plane(member)]
        known[key] = diagram_factor(replace(member, section=section), places, shape, restraint, axis)
    return share * known[key] / peak
