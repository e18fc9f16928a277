"""Custom extrusions: a DXF file, an outline held by value, and a table of centerline points."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from checks.inputs.base import Context, Control, Field, Params
from checks.inputs.groups import Builds
from checks.inputs.lists import Amounts, Table
from checks.inputs.scalars import Amount, Choice, Flag, Text, read_text
from materials.errors import InputError, at_field, quoted
from materials.shapes.extrusions.limits import MOST_MEGABYTES, MOST_VERTICES, MOST_WALLS
from materials.shapes.extrusions.starting_points import STARTING_POINTS
from materials.shapes.geometry import Outline, bounds
from materials.shapes.section import Section
from materials.units import ANGLE, LENGTH, NUMBER, Units, unit_size

DRAWING_UNITS = {"mm": "Millimeters", "in": "Inches", "cm": "Centimeters", "m": "Meters", "ft": "Feet"}
SMALLEST, LARGEST = 0.1, 100.0  # in, overall


def table_text(rows: Iterable[Iterable[float]]) -> str:
    return "\n".join("; ".join(f"{number + 0.0:g}" for number in row) for row in rows)


class Centreline(Table):
    """`tool` is what the widget offers to fill the table with: `starts` or `trace`."""

    widget = "centreline"

    def __init__(self, label: str, tool: str, **options: Any) -> None:
        columns = {name: Amount(LENGTH, name, sign="any", least=-1e4, most=1e4) for name in "xy"}
        columns["t"] = Amount(LENGTH, "Thickness", sign="not negative", most=LARGEST)
        super().__init__(label, columns, 2, 2 * MOST_WALLS, **options)
        self.tool = tool

    def parse(self, raw: Any, context: Context, path: str) -> tuple[tuple[float, ...], ...]:
        rows = super().parse(raw, context, path)
        for number, (_, _, t) in enumerate(rows, 1):
            if 0 < t < 0.001:
                raise InputError(f"Row {number}: {context.units.show(t, LENGTH)} is too thin. Check its unit.")
        return rows

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        starts = {
            name: {system: table_text(shapes[name]) for system, shapes in STARTING_POINTS.items()}
            for name in (STARTING_POINTS["us"] if self.tool == "starts" else ())
        }
        return replace(control, extra={**control.extra, "starts": starts})


class OutlineText(Field[Outline]):
    widget = "outline"

    def parse(self, raw: Any, context: Context, path: str) -> Outline:
        from materials.shapes.extrusions.polygons import read_outline

        if not isinstance(raw, str) or len(raw) > 50 * MOST_VERTICES:
            raise InputError(
                f"Give up to {MOST_VERTICES:,} points as the text “x y x y …”, with a semicolon before each hole."
            )
        return read_outline(raw)

    def accepts(self) -> str:
        return "the closed outline of one body"

    def control(self, params: Params, path: str, units: Units) -> Control:
        return replace(super().control(params, path, units), extra={"megabytes": MOST_MEGABYTES})


class Names(Field[tuple[str, ...]]):
    def parse(self, raw: Any, context: Context, path: str) -> tuple[str, ...]:
        return tuple(read_text(name, 300) for name in (raw if isinstance(raw, list) else [raw]))

    def accepts(self) -> str:
        return "a list of names"


def _known(label: str) -> Field[float | None]:
    hint = "The true overall size, before any rotation. Give it in place of the units if the drawing is not to scale."
    return Amount(LENGTH, label, help=hint).optional("from the units")


def _check_size(outline: Outline, units: Units, scale: float = 1.0) -> None:
    left, bottom, right, top = bounds(outline)
    size = scale * max(right - left, top - bottom)
    if not SMALLEST <= size <= LARGEST:
        raise InputError(
            f"That makes the shape {units.show(size, LENGTH)} across, and an extrusion is from "
            f"{units.show(SMALLEST, LENGTH)} to {units.show(LARGEST, LENGTH)}. Check the units."
        )


NAME = Text("Name", longest=80, default="", placeholder="Such as the die number")


class _HasOutline(Builds[Section]):
    outline = OutlineText("Drawing")


class _Drawn(Builds[Section]):
    units = Choice("Drawn in", DRAWING_UNITS).optional("Confirm the units")
    known_width = _known("Or a known width")
    known_depth = _known("Or a known depth")
    rotate = Amount(ANGLE, "Rotate", sign="any", default=0.0, help="Counterclockwise.")
    mirror = Flag("Mirror left to right", help="Before any rotation.")
    name = NAME
    walls = Centreline(
        "Corrected centerline model: x; y; t",
        "trace",
        default=(),
        placeholder="Empty: traced from the outline",
        help="From the centroid, as the sketch shows it. t is that of the wall that reaches the point; 0 starts a run.",
    )

    def _scale(self, outline: Outline, units: Units) -> float:
        left, bottom, right, top = bounds(outline)
        scales = {
            "units": self.units and unit_size(self.units),
            "known_width": self.known_width and self.known_width / (right - left),
            "known_depth": self.known_depth and self.known_depth / (top - bottom),
        }
        given = {name: scale for name, scale in scales.items() if scale}
        if not given:
            raise InputError(
                f"The outline is {right - left:.5g} wide and {top - bottom:.5g} deep. Confirm its units, or give one "
                "known dimension: a drawing's own units are often missing or wrong.",
                "units",
            )
        *others, (name, scale) = given.items()
        if others:
            raise InputError("Give only one of the units, a known width and a known depth.", name)
        with at_field(name):
            _check_size(outline, units, scale)
        return scale

    def placed(self, outline: Outline, units: Units) -> Outline:
        from materials.shapes.extrusions.custom import placed

        return placed(outline, self._scale(outline, units), self.mirror, self.rotate)

    def section(self, outline: Outline, units: Units, name: str = "") -> Section:
        from materials.shapes.extrusions.custom import from_outline

        outline = self.placed(outline, units)
        with at_field("walls"):
            return from_outline(outline, self.walls, self.name or name)


class ByOutline(_Drawn, _HasOutline):
    def build(self, context: Context) -> Section:
        return self.section(self.outline, context.units)


@lru_cache(maxsize=8)
def _dxf_outline(content: bytes, layers: tuple[str, ...], bodies: tuple[float, ...], frame: bool) -> Outline:
    from materials.shapes.extrusions.bodies import find_bodies
    from materials.shapes.extrusions.dxf import read_dxf
    from materials.shapes.extrusions.polygons import outline_text, read_outline

    linework = read_dxf(content)
    profile = find_bodies(linework.curves(layers or linework.usual_layers), frame)
    # Through its text, so that the command line and an upload give the very same outline.
    return read_outline(outline_text(profile.chosen([int(number) for number in bodies])))


class ByDxf(_Drawn):
    file = Text("DXF file", longest=1000)
    layers = Names("Layers", default=())
    bodies = Amounts(Amount(NUMBER, "Bodies", whole=True), default=())
    frame = Flag("The outermost line is a frame")

    def _content(self, folder: Path | None) -> bytes:
        if folder is None:
            raise InputError("Only the command line reads a path. Upload the drawing, or give its outline.")
        path = folder / self.file
        try:
            if not path.is_file():
                raise InputError(f"There is no file {quoted(self.file)}. A path starts at the calculation file.")
            with path.open("rb") as stream:
                return stream.read(MOST_MEGABYTES * 2**20 + 1)
        except OSError as error:
            raise InputError(f"{quoted(self.file)} cannot be read: {error.strerror}.") from None

    def build(self, context: Context) -> Section:
        try:
            outline = _dxf_outline(self._content(context.folder), self.layers, self.bodies, self.frame)
        except InputError as error:
            raise InputError({path or "file": message for path, message in error.errors.items()}) from None
        return self.section(outline, context.units, Path(self.file).stem)


class ByCentreline(Builds[Section]):
    points = Centreline(
        "Centerline points: x; y; t",
        "starts",
        help="t is the thickness of the wall that reaches the point. 0 starts a new run, for a branch or a cell.",
    )
    name = NAME

    def build(self, context: Context) -> Section:
        from materials.shapes.extrusions.custom import from_centreline

        with at_field("points"):
            _check_size((tuple((x, y) for x, y, _ in self.points),), context.units)
            return from_centreline(self.points, self.name)


# A form with no title is for files only.
EXTRUSION_SHAPES: dict[str, tuple[str, type[Builds[Section]]]] = {
    "outline": ("Custom, from a DXF drawing", ByOutline),
    "centreline": ("Custom, from centerline points", ByCentreline),
    "dxf": ("", ByDxf),
}
