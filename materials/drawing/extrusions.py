"""A drawing as it was read, a centerline model over its outline, and buckled shapes."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import numpy as np
import shapely

from materials.drawing.canvas import ACCENT, DARK_METAL, FAINT, INK, LOAD, METAL, Canvas
from materials.drawing.sections import draw_section
from materials.shapes.extrusions.bodies import Profile
from materials.shapes.extrusions.custom import Extrusion
from materials.shapes.extrusions.polygons import Array, normal, outline_of, unit
from materials.shapes.extrusions.signature import Mode
from materials.shapes.extrusions.walls import point, walls_at
from materials.shapes.geometry import Point, moved
from materials.shapes.section import Element, Section
from materials.units import LINE_LOAD, Units, format_number

_AREA_ONLY, _CHOSEN = "#e8c46a", "#b9d3ec"
_MOST_LINES = 400


def profile_drawing(profile: Profile, chosen: Sequence[shapely.Polygon], gaps: Array) -> str:
    """The bodies with their numbers, and a ring around each loose end. Sizes are in the drawing's own units."""
    canvas = Canvas("The drawing as it was read")
    shown = [*profile.bodies, *profile.open_lines] or profile.strays
    if not shown:
        return ""
    left, bottom, right, top = shapely.total_bounds(shown)
    scale = min(320 / max(right - left, 1e-12), 230 / max(top - bottom, 1e-12))

    def place(points: Iterable[Point]) -> list[Point]:
        return [((x - left) * scale, (y - bottom) * scale) for x, y in points]

    for body in profile.bodies:
        canvas.shape(*map(place, outline_of(body.simplify(0.2 / scale))), fill=_CHOSEN if body in chosen else METAL)
    for line in shapely.clip_by_rect(
        profile.strays[:_MOST_LINES], *shapely.box(left, bottom, right, top).buffer(9 / scale).bounds
    ):
        if isinstance(line, shapely.LineString) and line.length:
            canvas.line(*place(line.coords), colour=FAINT, width=0.5, dash="3 3")
    for line in profile.open_lines[:_MOST_LINES]:
        canvas.line(*place(line.simplify(0.2 / scale).coords))
    for end in place(map(point, gaps[:_MOST_LINES])):
        canvas.circle(end, 7, stroke=LOAD)
    for number, body in enumerate(profile.bodies if profile.bodies[1:] else [], 1):
        [at] = place(body.representative_point().coords)
        canvas.circle(at, 8, fill="#fff", stroke=ACCENT)
        canvas.text(at, str(number), colour=ACCENT)
    if chosen:
        box = shapely.total_bounds(chosen)
        (x_1, y_1), (x_2, y_2) = place([box[:2], box[2:]])
        canvas.horizontal_dimension(x_1, x_2, y_1 - 3, -13 - y_1, format_number(box[2] - box[0], 5))
        canvas.vertical_dimension(y_1, y_2, x_1 - 3, -13 - x_1, format_number(box[3] - box[1], 5))
    return canvas.svg()


def _number(canvas: Canvas, number: int, element: Element, place: Callable[[Point], Point], scale: float) -> None:
    """Beside the element's middle, on the side away from the centroid."""
    steps = list(pairwise(element.path))
    start, end = np.array(steps[len(steps) // 2])
    middle, side = (start + end) / 2, normal(unit(end - start))
    beside = middle + side * (1 if side @ middle > -1e-6 else -1) * (element.t / 2 + 8 / scale)
    canvas.text(place(point(beside)), str(number), colour=ACCENT)


def section_drawing(section: Section, units: Units, extent: float, numbered: bool = False) -> str:
    """The outline with its size, weight and shear center; and over it, an extrusion's centerline model."""
    canvas = Canvas(f"Cross-section of {section.name}")
    place = draw_section(canvas, section.outline, section.shape, section.dimensions, units, extent)
    key = [(f"{units.show(section.weight, LINE_LOAD)}", INK), ("+ shear center", LOAD)]
    if isinstance(section, Extrusion) and not section.by_outline:
        fit = section.fit
        canvas.shape(*moved(fit.lumps, place), fill=_AREA_ONLY, stroke="none")
        canvas.shape(*moved(fit.missed, place), fill=LOAD, stroke="none")
        for wall in section.walls:
            astray = wall in fit.astray
            canvas.line(place(wall.start), place(wall.end), colour=LOAD if astray else ACCENT, width=1 + 1.5 * astray)
        for node in walls_at(section.walls):
            canvas.circle(place(node), 1.5, fill=ACCENT, stroke="none")
        for number, element in enumerate(section.elements if numbered else (), 1):
            _number(canvas, number, element, place, place((1, 0))[0] - place((0, 0))[0])
        key += [("blue: centerline", ACCENT)] + [("amber: area only", "#8a6200")] * bool(fit.lumps)
        key += [("red: does not fit", LOAD)] * bool(fit.missed or fit.astray)
    x, y = place(section.shear_centre)
    canvas.line((x - 4, y), (x + 4, y), colour=LOAD, width=1.4)
    canvas.line((x, y - 4), (x, y + 4), colour=LOAD, width=1.4)
    left = canvas.right + 12
    for line, (text, colour) in enumerate(key):
        canvas.text((left, 30 - 15 * line), text, "start", colour)
    return canvas.svg()


def modes_drawing(modes: Sequence[tuple[Mode, Sequence[str]]], extent: float = 95) -> str:
    """Buckled shapes in a row, each over its lines of caption."""
    canvas = Canvas("Buckled shapes")
    for index, (mode, caption) in enumerate(modes):
        low, high = mode.places.min(axis=(0, 1)), mode.places.max(axis=(0, 1))
        scale = extent / (high - low).max()
        places = (mode.places - [(low[0] + high[0]) / 2, low[1]]) * scale + [175 * index, 0]
        for strip in places:
            canvas.line(point(strip[0]), point(strip[-1]), colour=DARK_METAL)
        for strip in places + 0.1 * extent * mode.moves:
            canvas.line(*map(point, strip), colour=ACCENT, width=1.5)
        for line, text in enumerate(caption):
            canvas.text((175 * index, -22 - 14 * line), text)
    return canvas.svg()
