"""Patterns of live load (ASCE 7, 4.3.3). Each span, and each loaded joint, may carry its load or not.

A first-order analysis gives each one's influence. Patterns are then added, the most harmful first, until no force or
reaction can be made much greater by another.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from checks.analysis.combinations import PATTERNED
from checks.analysis.frames.geometry import Geometry
from checks.analysis.frames.loading import Loading
from checks.analysis.frames.model import Array, Load, NodeLoad, Strain
from checks.analysis.frames.response import T
from checks.analysis.frames.runs import find_runs
from checks.analysis.frames.statics import Method, analyze
from checks.analysis.frames.system import System
from checks.structures.frames.model import MOST_WORK, Frame, Patterning

MOST_PATTERNS = 16  # Of each load.
CLOSE_ENOUGH = 0.01  # Of the greatest stress that the load causes in the group.
_SERVED = 1500  # The effects that one pattern is shaped for.


def _spans(geometry: Geometry, loads: Sequence[Load]) -> list[int]:
    """Each load's span, numbered from 0. A span runs between joints, through any bare node."""
    of_bar, of_node = dict[int, int](), dict[int, int]()
    for run in find_runs(geometry):
        for first, last in zip(run.joints, run.joints[1:], strict=False):
            of_bar |= dict.fromkeys(run.bars[first:last], run.bars[first])
            of_node |= dict.fromkeys(run.nodes[first + 1 : last], run.bars[first])
    keys = [of_node.get(each.node, ~each.node) if isinstance(each, NodeLoad) else of_bar[each.bar] for each in loads]
    return list(np.unique(keys, return_inverse=True)[1].tolist())


def _influences(frame: Frame, system: System, loads: Sequence[Load], spans: Sequence[int]) -> Array:
    """By effect and span: each force as a share of its group's greatest stress, and each reaction of the greatest."""
    names = [str(span) for span in range(max(spans) + 1)]
    loading = Loading(system, [each._replace(case=names[span]) for each, span in zip(loads, spans, strict=True)], names)
    response = analyze(loading, np.eye(len(names)), Method())
    forces, groups = response.forces(np.arange(len(loading.t))), np.array(frame.group_of)[loading.bar]
    effects = []
    for number in np.unique(groups).tolist():
        section = frame.groups[number].member.section.principal
        S_x, S_y = (2 * axis.I / axis.depth for axis in (section.x, section.y))
        moduli = np.array([section.A, S_x, S_y, section.A / 4, section.A / 4])
        effects.append((forces[:T, groups == number] / moduli[:, None, None]).reshape(-1, len(names)))
    effects.append(response.reactions[:, :3].reshape(-1, len(names)))
    return np.concatenate([each / max(abs(each).sum(1).max(), 1e-9) for each in effects])


def _harmful(influences: Array, most: int) -> tuple[list[Array], float]:
    """Which spans each pattern loads; and the most by which some other pattern would still exceed them all."""
    influences = influences[abs(influences).sum(1) > CLOSE_ENOUGH]
    influences = np.concatenate([influences, -influences])
    greatest, reached = influences.clip(0).sum(1), influences.sum(1).clip(0)
    patterns: list[Array] = []
    while (short := (greatest - reached).max(initial=0)) > CLOSE_ENOUGH and len(patterns) < most:
        # Of the effects that fall far short, the greatest is the likeliest to govern.
        harm, senses = ((greatest - reached - CLOSE_ENOUGH).clip(0) * greatest).round(9), np.zeros(influences.shape[1])
        harm[harm.argsort(kind="stable")[:-_SERVED]] = 0
        # Spans that hardly bear on that effect are free to serve the next, as those of a parallel beam are.
        while harm.max() > 0 and not senses.all():
            own = influences[harm.argmax()]
            order = abs(own).argsort()
            bears = order[abs(own)[order].cumsum() > CLOSE_ENOUGH / 2]
            senses[bears] = np.where(senses[bears], senses[bears], np.sign(own[bears]))
            harm[harm.argmax()] = 0
            at = np.flatnonzero(harm)
            settled, open_ = influences[at] @ (senses > 0), influences[at][:, senses == 0]
            is_served = (greatest[at] - settled - open_.clip(0).sum(1) < CLOSE_ENOUGH / 2) & (
                abs(open_).sum(1) > CLOSE_ENOUGH / 2
            )
            harm[at[~is_served]] = 0
        patterns.append(senses > 0)
        reached = np.maximum(reached, influences @ patterns[-1])
    return patterns, float(short)


def _loaded_names(geometry: Geometry, loads: Iterable[Load]) -> tuple[str, ...]:
    rows = (geometry.nodes[each.node] if isinstance(each, NodeLoad) else geometry.bars[each.bar] for each in loads)
    return tuple(dict.fromkeys(row.name for row in rows))


def with_patterns(frame: Frame, most: int = MOST_PATTERNS) -> Frame:
    """With further alternatives to plain L and Lr. The caller combines the cases anew."""
    geometry, added, found = frame.geometry, list[Load](), []
    for case in PATTERNED:
        loads = [each for each in frame.loads if each.case == case and not isinstance(each, Strain)]
        spans = _spans(geometry, loads) if loads else [0]
        if not max(spans):
            continue
        if max(spans) * len(geometry.bars) > MOST_WORK:
            found.append(Patterning(case, {}, np.inf))
            continue
        system = System(geometry, [frame.groups[group].stiffness for group in frame.group_of])
        system.refuse_mechanism(Loading(system, frame.loads, frame.cases).nodal.reshape(-1, len(frame.cases)))
        free = [name for number in range(1, 40) if (name := f"{case}{number}") not in frame.cases]
        patterns, short = _harmful(_influences(frame, system, loads, spans), min(most, len(free)))
        names = {}
        for name, loaded in zip(free, patterns, strict=False):
            own = [each._replace(case=name) for each, span in zip(loads, spans, strict=True) if loaded[span]]
            added, names[name] = added + own, _loaded_names(geometry, own)
        found.append(Patterning(case, names, short))
    return replace(frame, loads=(*frame.loads, *added), patternings=tuple(found))
