"""One pitch of a formed panel between its neighbors, and its spans."""

from checks.codes.panels import Panel
from materials.drawing.canvas import DARK_METAL, LOAD, Canvas
from materials.units import LENGTH, PRESSURE, Units

_WIDTH, _DEPTH = 300.0, 60.0


def panel_sketch(panel: Panel, units: Units) -> str:
    canvas, profile = Canvas("Profile and spans of the panel"), panel.profile
    bottom, depth = profile.levels[0], profile.levels[-1] - profile.levels[0]
    scale = min(_WIDTH / (2 * profile.pitch), _DEPTH / depth)
    corners = [profile.segments[0].start, *(segment.end for segment in profile.segments)]
    pitch, top = profile.pitch * scale, depth * scale
    left = _WIDTH / 2 - pitch
    line = [(left + (x - corners[0][0]) * scale, (y - bottom) * scale) for x, y in corners]
    canvas.line(*((x + pitch, y) for x, y in line), colour=DARK_METAL, width=2)
    canvas.line(*line, width=2)
    canvas.horizontal_dimension(left, left + pitch, top + 3, 10, f"s = {units.show(profile.pitch, LENGTH)}")
    canvas.vertical_dimension(0, top, left - 3, -12, units.show(depth, LENGTH))
    x, y = max(line, key=lambda corner: corner[1])
    canvas.leader((x + pitch + 4, y), (x + pitch + 16, y + 18), f"t = {units.show(profile.t, LENGTH)}")

    level, step = -58.0, _WIDTH / panel.spans
    canvas.line((0, level), (_WIDTH, level), width=2)
    for index in range(panel.spans + 1):
        x = index * step
        canvas.shape([(x, level - 1), (x - 5, level - 10), (x + 5, level - 10)], fill=DARK_METAL)
    canvas.horizontal_dimension(0, step, level - 12, -8, f"L = {units.show(panel.span, LENGTH)}")
    for q, x, ends in ((panel.pressure, 0.15 * _WIDTH, (26, 3)), (panel.suction, 0.65 * _WIDTH, (3, 26))):
        if q:
            canvas.arrow((x, level + ends[0]), (x, level + ends[1]))
            canvas.text((x + 7, level + 15), units.show(q, PRESSURE), "start", LOAD)
    return canvas.svg()
