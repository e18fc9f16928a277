"""A cross-section with its axes and dimensions."""

from collections.abc import Callable, Mapping

from materials.drawing.canvas import ACCENT, Canvas
from materials.shapes.geometry import Box, Outline, Point, bounds, moved, turning
from materials.shapes.section import Section
from materials.units import LENGTH, Units

Dimensions = Mapping[str, float]

WELD_AFFECTED, _CENTRELINE = "#e8a04c", "8 2 1 2"


def _callouts(shape: str, size: Dimensions, box: Box) -> dict[str, Point]:
    """Where each thickness is pointed out."""
    left, bottom, right, top = box
    low = bottom + 0.28 * (top - bottom)
    if "tw" in size:
        web = left + size["tw"] if shape == "channel" else size["tw"] / 2
        points = {"tf": (right, top - size["tf"] / 3), "tw": (web, low)}
        if "tf_bottom" in size:
            points |= {"tf": (size["b"] / 2, points["tf"][1]), "tf_bottom": (size["b_bottom"] / 2, bottom)}
        return points
    if shape in ("round_tube", "oval_tube"):
        return {"t": (0.707 * right, 0.707 * top)}
    if shape == "angle":
        # The heel is on the sides that are nearer the centroid.
        return {"t": (left + size["t"] if -left < right else right, 0.8 * max(top, bottom, key=abs))}
    return {"t": (right, top - 0.2 * (top - bottom))} if shape == "rectangular_tube" else {}


def _widths(shape: str, size: Dimensions, box: Box) -> list[tuple[str, float, float, int]]:
    """Each width's name, its two ends, and whether it is drawn above or below."""
    left, _, right, _ = box
    if "b_bottom" in size:
        return [
            (name, -size[key] / 2, size[key] / 2, side) for name, key, side in (("b", "b", 1), ("b2", "b_bottom", -1))
        ]
    if shape == "zee":
        return [("b", left, size["tw"] / 2, -1)]
    return [("D" if "D" in size else "t" if shape == "bar" else "b", left, right, 1 if shape == "tee" else -1)]


def draw_section(
    canvas: Canvas,
    outline: Outline,
    shape: str,
    size: Dimensions,
    units: Units,
    extent: float = 120,
    shaded: Outline = (),
) -> Callable[[Point], Point]:
    """Draws an outline whose origin is its centroid. Returns the map from inches to the canvas."""
    box = bounds(outline)
    width, depth = box[2] - box[0], box[3] - box[1]
    scale = extent / max(width, depth)

    def place(point: Point) -> Point:
        return point[0] * scale, point[1] * scale

    def label(name: str, value: float) -> str:
        return f"{name} = {units.show(value, LENGTH)}"

    left, bottom, right, top = (side * scale for side in box)
    if shape == "properties":
        canvas.line(*map(place, (*outline[0], outline[0][0])), dash="4 3")
    else:
        canvas.shape(*moved(outline, place))
    if shaded:
        canvas.shape(*moved(shaded, place), fill=WELD_AFFECTED, stroke="none")
        canvas.shape(*moved(outline, place), fill="none")
    widths = _widths(shape, size, box)
    clear = top + (32 if any(side > 0 for *_, side in widths) else 12)
    canvas.line((left - 6, 0), (right + 12, 0), colour=ACCENT, width=0.5, dash=_CENTRELINE)
    canvas.line((0, bottom - 6), (0, top + 12), colour=ACCENT, width=0.5, dash=_CENTRELINE)
    canvas.text((right + 15, 0), "x", "start", ACCENT)
    canvas.text((0, clear + 9), "y", colour=ACCENT)
    for name, start, end, side in widths:
        edge = top if side > 0 else bottom
        canvas.horizontal_dimension(start * scale, end * scale, edge + 3 * side, 13 * side, label(name, end - start))
    if "D" not in size:
        # Above the x axis, where a channel has its shear center.
        canvas.vertical_dimension(bottom, top, left - 3, -13, label("d", depth), at=0.75)
    for name, point in _callouts(shape, size, box).items():
        x, y = place(point)
        level = max(y + 8, 15) if y > 0 else min(y - 4, -15)
        canvas.leader((x, y), (right + 16, level), label(name.replace("_bottom", "2"), size[name]))
    return place


def draw_centres(canvas: Canvas, section: Section, place: Callable[[Point], Point]) -> None:
    """The shear center and the principal axes, where they are not the centroid and x and y."""
    x, y = place(section.shear_centre)
    if abs(x) + abs(y) > 2:
        canvas.circle((x, y), 2.2, fill=ACCENT, stroke="white")
        canvas.text((x + 5, y + 8), "S", "start", ACCENT)
    if not section.is_principal:
        turn = turning(section.principal.turned_by)
        for name, (dx, dy) in (("w", turn((1, 0))), ("z", turn((0, 1)))):
            canvas.line((-30 * dx, -30 * dy), (40 * dx, 40 * dy), colour=ACCENT, width=0.5, dash="2 2")
            canvas.text((47 * dx, 47 * dy), name, colour=ACCENT)
