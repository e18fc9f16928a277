"""A segment's lateral buckling by analysis, under its own moment diagram and with its loads at their height."""

from collections.abc import Hashable
from dataclasses import replace
from functools import lru_cache
from math import inf

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.frames.response import M_X, V_Y, Response
from checks.analysis.lateral_buckling import BucklingModel, Flange, Restraint
from checks.codes.members.elastic_moment import face_heights, may_buckle, rigidities
from checks.codes.members.member import Member
from checks.structures.frames.lengths import Segment
from checks.structures.frames.model import MemberGroup
from materials.shapes.section import Section

_STEPS = 200  # Diagrams are alike if they round to the same steps of their peaks.
_MOST_BRACES = 12
_SAME_PLACE = 1e-3  # in


def major_plane(member: Member) -> int:
    section = member.section.principal
    return int(section.x.I < section.y.I)


def along(segment: Segment, response: Response, forces: Array, offset: Array, force: int) -> tuple[Array, Array]:
    """A segment's stations in order, and a moment or a shear at each. `offset` is each bar's start in `forces`."""
    loading, run, across = response.loading, segment.run, response.loading.system.across[(force - M_X) % 2]
    places, moments = [], []
    for at in range(segment.first, segment.last):
        bar, step = run.bars[at], -1 if run.backward[at] else 1
        t = loading.t[loading.first[bar] : loading.first[bar + 1]]
        own = forces[force, offset[bar] : offset[bar] + len(t)][::step] * (step if force >= V_Y else 1)
        places.append(run.x[at] - run.x[segment.first] + (t if step > 0 else 1 - t[::-1]) * (run.x[at + 1] - run.x[at]))
        moments.append(own if at == segment.first or across[bar] @ across[run.bars[segment.first]] > 0 else -own)
    return np.concatenate(places), np.concatenate(moments)


def needs_analysis(group: MemberGroup, member: Member, segment: Segment) -> bool:
    """Between braces that the model does not show, the diagram earns no C_b, and the standard's rule stands."""
    has_tip = segment.tip is not None
    if group.bracing == "continuous" or (not has_tip and min(group.L_b or inf, segment.L_b) < 0.99 * segment.length):
        return False
    return may_buckle(member.section.principal, has_tip, "xy"[major_plane(member)])


@lru_cache(maxsize=64)
def _free_to_warp(section: Section) -> Section:
    return replace(section, Cw=section.Cw * 1e-4)


def point_loads(segment: Segment, x: Array, V: Array) -> Array:
    """Toward +, at each station and by row: where the shear steps, and at a free tip."""
    steps = np.zeros(V.shape)
    steps[:-1] = np.diff(V, axis=0) * (np.diff(x) < _SAME_PLACE).reshape(-1, *[1] * (V.ndim - 1))
    if segment.tip is not None:
        end = 0 if segment.tip == segment.first else -1
        steps[end] = -V[end] if end else V[end]
    return steps


def _factor(member: Member, restraint: Restraint, x: Array, M: Array, V: Array, P: Array) -> float:
    """A point load and a spread one that oppose each other both tip the beam, so they are kept apart."""
    section, axis = member.section, "xy"[major_plane(member)]
    heights, dx = face_heights(section, axis), np.diff(x)
    spread = np.diff(V) * (dx > _SAME_PLACE) / dx.clip(_SAME_PLACE)
    is_force = abs(P) > 0.01 * abs(V).max()
    is_braced = bool(restraint.flanges) or not set(restraint.held) <= set(restraint.nodes)
    stiffness = rigidities(section, member.metal.E, axis, is_braced)
    places, place = np.unique(x[is_force], return_inverse=True)
    model = BucklingModel(stiffness, restraint, np.unique(x).tolist(), places.tolist())
    piece = (x.searchsorted(model.x) - 1).clip(0, len(dx) - 1)
    moments = np.interp(model.x, x, M) - spread[piece] * (model.x - x[piece]) * (x[piece + 1] - model.x) / 2
    loads = spread[piece] * model.dx
    loads[len(loads) - len(places) :] = np.bincount(place, P[is_force], len(places))
    arms = np.where(loads < 0, abs(heights[1]), abs(heights[-1])) * (member.load_position == "toward")
    return model.factor(model.work(moments, abs(loads) * arms))


def buckling_factor(
    group: MemberGroup, member: Member, segment: Segment, x: Array, M: Array, V: Array, known: dict[Hashable, float]
) -> float:
    """On the moments `M` and shears `V`, which stand at `x` along the segment and any span behind it.

    `known` keeps the analyses of one group, so that diagrams that are alike share one.
    """
    if not (peak := float(abs(M).max())):
        return inf
    stretch = (
        max(segment.L_b / segment.length, 1) if segment.tip is None else 1
    )  # Ends that yield in twist lengthen it.
    x, V = (x * stretch).round(4), V / stretch
    places = tuple(x.tolist())
    section, L, share = member.section.principal, segment.length, 1.0
    is_decked = group.bracing == "top" and member.section.is_principal and not major_plane(member)
    flanges = (Flange(face_heights(section)[1], None),) if is_decked else ()
    if segment.tip is None:
        restraint = Restraint((places[0], places[-1]), (places[0], places[-1]), (), flanges)
    else:
        tip, back = (places[-1], places[0]) if segment.tip == segment.last else (places[0], places[-1])
        root = min(places, key=lambda place: abs(abs(place - tip) - L))
        count = int(L / group.L_b + 1e-6) if group.L_b else 0
        shares = (min(step * (group.L_b or 0) / L, 1) for step in range(count, 0, -(count // _MOST_BRACES + 1)))
        held = tuple(dict.fromkeys((back, root, *(root * (1 - each) + tip * each for each in shares))))
        restraint = Restraint(tuple(sorted({back, root, tip})), held, (root,) if root == back else (), flanges)
        share = min(L / segment.L_b, 1) ** 2  # Its root may yield in twist.
        if root == back and not segment.built_in:
            section = _free_to_warp(section)
    key = section, member.load_position, places, restraint, (np.rint(M / peak * _STEPS) + 0).tobytes()
    if key not in known:
        P = point_loads(segment, x, V)
        known[key] = _factor(replace(member, section=section), restraint, x, M / peak, V / peak, P / peak)
    return share * known[key] / peak
