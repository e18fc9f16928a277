"""What the page's viewer draws. It travels in the sketch, as JSON whose long arrays are packed as 16-bit numbers."""

from __future__ import annotations

import json
from base64 import b64encode
from collections import Counter
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from checks.analysis.frames.model import Array, Bar, LineLoad, Node, NodeLoad, PointLoad
from checks.analysis.frames.response import with_peaks
from materials.units import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension, Units, format_ratio, pretty_unit

if TYPE_CHECKING:
    from checks.structures.frames.assessment import Assessment

FORCES = {"Axial force": FORCE, "Moment Mx": MOMENT, "Moment My": MOMENT, "Shear Vy": FORCE, "Shear Vx": FORCE}
FORCES |= {"Torque": MOMENT}
_MOST_STATIONS = 16_000  # Over the combinations that are sent. Beyond it, only those that govern most are.
_MOST_LOADS = 4000


def _packed(values: Array, factor: float = 1.0) -> dict[str, Any]:
    step = float(abs(values).max()) / 32000 or 1.0
    return {"step": step * factor, "bytes": b64encode(np.rint(values / step).astype("<i2").tobytes()).decode()}


def with_model(svg: str, model: dict[str, Any]) -> str:
    return svg.replace("<svg ", f'<svg data-frame="{escape(json.dumps(model, separators=(",", ":")))}" ', 1)


def bare_model(
    nodes: Sequence[Node], bars: Sequence[Bar], colors: Sequence[str], view: Sequence[float]
) -> dict[str, Any]:
    def support(node: Node) -> str:
        return (
            "fixed" if all(node.held) else "held" if node.held[2] or sum(node.held[:3]) > 1 or any(node.springs) else ""
        )

    return {
        "view": view,
        "nodes": [
            {"name": node.name, "at": [round(each, 2) for each in node.at], "support": support(node)} for node in nodes
        ],
        "bars": [
            {"name": bar.name, "ends": [bar.start, bar.end], "pinned": bar.pinned, "tie": bar.tie, "color": color}
            for bar, color in zip(bars, colors, strict=True)
        ],
    }


def mechanism(bars: Sequence[Bar], motion: Array) -> dict[str, Any]:
    """Each bar has a station at each end."""
    shape = {"name": "Mechanism", **_packed(motion[[(bar.start, bar.end) for bar in bars]])}
    return {"first": list(range(0, 2 * len(bars) + 1, 2)), "t": _packed(np.tile([0, 1], len(bars))), "modes": [shape]}


def _unit(units: Units, dimension: Dimension) -> tuple[float, str]:
    return units.to_familiar(1.0, dimension), pretty_unit(units.familiar(dimension))


def _diagrams(found: Assessment, units: Units) -> list[dict[str, Any]]:
    """The envelope; and each combination, in the lean that governs most members."""
    response, loading, leans = found.response, found.analyses.loading, len(found.analyses.leans)
    governing = Counter(verdict.row for verdict in found.verdicts.values())
    ranked = sorted(range(len(response.stable)), key=lambda row: -governing[row])
    chosen: dict[int, int] = {}
    for row in ranked:
        chosen.setdefault(row // leans, row)
    rows = sorted(list(chosen.values())[: max(1, _MOST_STATIONS // len(loading.t))])
    parts = []
    for bars in np.array_split(
        np.arange(len(loading.first) - 1), min(len(loading.t) * len(ranked) // 200_000 + 1, len(loading.first) - 1)
    ):
        at = slice(loading.first[bars[0]], loading.first[bars[-1] + 1])
        forces = with_peaks(
            response.as_drawn(response.forces(at), at), loading.t[at] * loading.lengths[at], loading.bar[at]
        )
        parts.append(np.dstack([forces.max(2), forces.min(2), forces[..., rows]]).round(7))
    sets = [("Envelope", [0, 1]), *((found.row_name(row), [place]) for place, row in enumerate(rows, 2))]
    return [
        {
            "name": name,
            "unit": _unit(units, dimension)[1],
            "sets": [{"name": title, "lines": lines} for title, lines in sets],
            **_packed(values.T, _unit(units, dimension)[0]),
        }
        for (name, dimension), values in zip(FORCES.items(), np.concatenate(parts, 1), strict=True)
    ]


def _loads(found: Assessment, units: Units) -> list[dict[str, Any]]:
    """By case. An arrow's place is a node, or a bar and shares of its length."""
    lengths, by_case = found.frame.geometry.lengths, dict[str, list[dict[str, Any]]]()
    for load in found.frame.loads[:_MOST_LOADS]:
        own = by_case.setdefault(load.case, [])
        if isinstance(load, NodeLoad):
            for index, size in enumerate(load.forces):
                text = units.show(abs(size), FORCE if index < 3 else MOMENT, 3)
                way = [float(index % 3 == axis) for axis in range(3)]
                own += [{"node": load.node, "way": way, "sizes": [size], "text": text, "turns": index > 2}] * bool(size)
        elif isinstance(load, LineLoad | PointLoad):
            is_line = isinstance(load, LineLoad)
            places, sizes = (load[2:4], load[4:6]) if is_line else (load[2:3], load[3:4])
            text = units.show(float(abs(np.array(sizes)).max()), LINE_LOAD if is_line else FORCE, 3)
            t, way = (np.array(places) / lengths[load.bar]).round(4).tolist(), np.round(load.direction, 3).tolist()
            own.append({"bar": load.bar, "t": t, "way": way, "sizes": sizes, "text": text})
    return [{"name": case, "arrows": by_case[case]} for case in found.frame.cases if by_case.get(case)]


def results(found: Assessment, units: Units) -> dict[str, Any]:
    frame, loading, service = found.frame, found.analyses.loading, found.deflections.response
    sizes = (
        abs(service.movements[:, :3]).max((0, 1))
        + abs(service.amplitudes).max((0, 1, 2)) * frame.geometry.lengths.mean() / 4
    )
    rows = np.sort(np.argsort(-sizes, kind="stable")[: max(1, _MOST_STATIONS // len(loading.t))])
    moved, (factor, unit) = service.displacements(rows) * found.deflections.softening, _unit(units, LENGTH)
    shapes = [
        {
            "name": frame.service[row].name,
            "unit": unit,
            "usual": bool(sizes[row] == sizes.max()),
            **_packed(moved[..., at], factor),
        }
        for at, row in enumerate(rows)
    ]
    mode, stability = found.stability.mode, found.stability
    name = (
        f"Buckles at {units.number(stability.factor, 3)} × ({found.row_name(stability.row).partition(',')[0]})"
        if mode is not None
        else ""
    )
    facts = []
    for number, group in enumerate(frame.groups[each] for each in frame.group_of):
        verdict = found.verdicts[number]
        ratio = format_ratio(verdict.ratio) + ("" if verdict.covered else ", not covered")
        where = f"{verdict.governs}, under {found.row_name(verdict.row)}" if verdict.ratio else "No force"
        facts.append([f"{group.name}, {group.member.section.name}", ratio, where])
    return {
        "first": loading.first.tolist(),
        "t": _packed(loading.t),
        "axes": _packed(frame.geometry.axes[:, :2]),
        "facts": facts,
        "diagrams": _diagrams(found, units),
        "shapes": shapes,
        "modes": [] if mode is None else [{"name": name, **_packed(mode)}],
        "loads": _loads(found, units),
    }
