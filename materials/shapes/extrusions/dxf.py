"""The curves of a DXF drawing, as polylines in the drawing's own units."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from math import ceil, radians
from typing import Any

import numpy as np
from ezdxf.document import Drawing
from ezdxf.math import Matrix44
from ezdxf.path import Command, make_path
from scipy.interpolate import BSpline

from materials.errors import InputError, listed, quoted
from materials.shapes.extrusions import limits
from materials.shapes.extrusions.dxf_file import DAMAGED, open_dxf
from materials.shapes.extrusions.polygons import Array

_TURN = radians(3.75)  # Of each chord of a curve: a circle loses 0.07% of its area.
_CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_BROKEN_LINE = re.compile(r"cent(er|re)|dash|dot|hidden|phantom|divide|border|acad_iso(?!01)", re.IGNORECASE)
_ANNOTATION = re.compile(
    r"(?<![a-z])(dim|defpoints|te?xt|anno|note|cent(er|re)|axis|axes|hatch|title|border|hidden)", re.IGNORECASE
)


@dataclass
class Linework:
    layers: dict[str, list[Array]] = field(default_factory=dict)
    aside: set[str] = field(default_factory=set)  # Layers that are off, or are named as annotation.
    ignored: Counter[str] = field(default_factory=Counter)
    units: str = ""  # What the header says, which is often wrong.

    @property
    def usual_layers(self) -> list[str]:
        return [name for name in self.layers if name not in self.aside] or list(self.layers)

    def curves(self, layers: Iterable[str]) -> list[Array]:
        folded, chosen = {name.casefold(): name for name in self.layers}, {}
        for name in layers:
            if name.casefold() not in folded:
                raise InputError(f"No curve is on layer {quoted(name)}. Choose {listed(map(quoted, self.layers))}.")
            chosen[name.casefold()] = self.layers[folded[name.casefold()]]
        return [curve for curves in chosen.values() for curve in curves]


def _spline_points(entity: Any) -> Array:
    if len(entity.fit_points) > limits.MOST_FIT_POINTS and not len(entity.control_points):
        raise InputError(f"A spline has more than {limits.MOST_FIT_POINTS:,} fit points. Export it as a polyline.")
    spline = entity.construction_tool()
    if spline.degree > 11:
        raise InputError(DAMAGED)
    points, knots = np.array([point.xyz for point in spline.control_points]), np.array(spline.knots())
    weights = np.array(spline.weights() or [1.0] * len(points))[:, None]
    breaks = np.unique(knots[spline.degree : len(knots) - spline.degree])
    steps = 1 if spline.degree == 1 else 24 if len(breaks) < 100 else 4
    along = np.interp(np.arange((len(breaks) - 1) * steps + 1) / steps, np.arange(len(breaks)), breaks)
    weighted: Array = BSpline(knots, np.hstack([points * weights, weights]), spline.degree)(along)
    return weighted[:, :3] / weighted[:, 3:]


def _points(entity: Any) -> Array:
    """In the coordinates of the entity's block. ezdxf's paths see to bulges and to mirrored entities."""
    if entity.dxftype() == "SPLINE":
        return _spline_points(entity)
    if entity.dxftype() == "POLYLINE" and entity.dxf.flags & entity.SPLINE_FIT_VERTICES_ADDED:
        entity.vertices[:] = [vertex for vertex in entity.vertices if not vertex.dxf.flags & 16]  # Its control frame.
    path = make_path(entity)
    points = [path.start.xyz]
    for command in path.commands():
        if command.type == Command.CURVE4_TO:
            a, b, c, d = frame = np.array([points[-1], command.ctrl1.xyz, command.ctrl2.xyz, command.end.xyz])  # type: ignore[union-attr]
            turn = np.arctan2(np.linalg.norm(np.cross(b - a, d - c)), (b - a) @ (d - c))
            s = np.linspace(0, 1, max(1, ceil(turn / _TURN - 1e-6)) + 1)[1:-1, None]
            points.extend(np.hstack([(1 - s) ** 3, 3 * s * (1 - s) ** 2, 3 * s**2 * (1 - s), s**3]) @ frame)
        points.append(command.end.xyz)
    return np.array(points)


class _Reader:
    def __init__(self, document: Drawing) -> None:
        self.document = document
        self.linework = Linework(units=_UNITS.get(document.header.get("$INSUNITS", 0), ""))
        self.layers = {layer.dxf.name.casefold(): layer for layer in document.layers}
        self.known: dict[int, Array] = {}
        self.sizes: dict[str, int] = {}
        self.points = 0

    def block(self, insert: Any) -> Any:
        block = self.document.blocks.get(insert.dxf.name)
        if block is None:
            raise InputError(f"The block {quoted(insert.dxf.name)} is used but not defined. Export the drawing again.")
        return block

    def count(self, entities: Iterable[Any], depth: int = 0) -> int:
        """How many entities there are with the blocks expanded, without expanding them."""
        if depth > limits.DEEPEST_NESTING:
            raise InputError(
                f"Blocks are nested more than {limits.DEEPEST_NESTING} deep, or hold themselves. Explode them."
            )
        total = 0
        for entity in entities:
            if entity.dxftype() != "INSERT":
                total += 1
                continue
            key = f"{depth} {entity.dxf.name}"
            if key not in self.sizes:
                self.sizes[key] = self.count(self.block(entity), depth + 1)
            total += (1 + self.sizes[key]) * max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
        return total

    def read(self, entities: Iterable[Any], matrix: Matrix44, block_layer: str = "0", block_line: str = "") -> None:
        for entity in entities:
            kind = entity.dxftype()
            if kind not in _CURVES | {"INSERT"}:
                self.linework.ignored[kind.lower()] += 1
                continue
            name = block_layer if entity.dxf.layer == "0" else entity.dxf.layer
            layer = self.layers.get(name.casefold())
            inherited = {"BYLAYER": layer.dxf.linetype if layer else "", "BYBLOCK": block_line}
            line = inherited.get(entity.dxf.linetype.upper(), entity.dxf.linetype)
            if entity.dxf.invisible:
                self.linework.ignored["invisible entity"] += 1
            elif kind == "INSERT":
                for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                    self.read(self.block(entity), insert.matrix44() @ matrix, name, line)
            elif kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline):
                self.linework.ignored["mesh"] += 1
            else:
                # Center lines and hidden lines stand apart from their layer, so that they can still be chosen.
                broken = bool(_BROKEN_LINE.search(line))
                name += " (dashed)" if broken else ""
                if broken or _ANNOTATION.search(name) or (layer and (layer.is_off() or layer.is_frozen())):
                    self.linework.aside.add(name)
                self.add(entity, matrix, name)

    def add(self, entity: Any, matrix: Matrix44, layer: str) -> None:
        if id(entity) not in self.known:
            self.known[id(entity)] = _points(entity)
        rows = np.array(list(matrix.rows()))
        points = self.known[id(entity)] @ rows[:3, :3] + rows[3, :3]
        self.points += len(points)
        if self.points > limits.MOST_CURVE_POINTS:
            raise InputError(f"The curves need more than {limits.MOST_CURVE_POINTS:,} points. Export only the profile.")
        if not (np.abs(points) < 1e12).all():
            raise InputError(DAMAGED)
        *plan, rise = np.ptp(points, axis=0)
        if rise > 0.01 * max(plan):
            self.linework.ignored["curve out of the XY plane"] += 1
        elif max(plan) > 0:
            self.linework.layers.setdefault(layer, []).append(points[:, :2])


@lru_cache(maxsize=2)
def read_dxf(content: bytes) -> Linework:
    document = open_dxf(content)
    try:
        with np.errstate(all="ignore"):
            reader = _Reader(document)
            if reader.count(document.modelspace()) > limits.MOST_ENTITIES:
                raise InputError(
                    f"With its blocks, this drawing has more than {limits.MOST_ENTITIES:,} entities. "
                    "Export only the profile."
                )
            reader.read(document.modelspace(), Matrix44())
    except InputError:
        raise
    except Exception as error:  # A malformed entity fails only when it is used, and in many ways.
        raise InputError(DAMAGED) from error
    linework = reader.linework
    if not linework.layers:
        found = f", only {listed(map(quoted, list(linework.ignored)[:6]), 'and')}" if linework.ignored else ""
        raise InputError(
            f"The drawing's model space has no lines or curves{found}. "
            "Draw the profile in the XY plane, and explode regions and solids."
        )
    return linework
