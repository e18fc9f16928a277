"""A component on its building, with the seismic forces on it."""

from checks.codes.asce7.seismic import Component, SeismicForces
from materials.drawing.canvas import DARK_METAL, LOAD, Canvas
from materials.units import FORCE, SPAN, Units

_HEIGHT = 120.0


def component_sketch(component: Component, found: SeismicForces, units: Units) -> str:
    canvas = Canvas("The component on its building")
    level = _HEIGHT * min(max(component.z / component.h, 0), 1)
    canvas.box(-70, 0, 0, _HEIGHT)
    canvas.line((-82, 0), (60, 0), width=1.6)
    canvas.box(0, level, 26, level + 14, DARK_METAL)
    canvas.arrow((28, level + 7), (62, level + 7))
    canvas.text((66, level + 7), f"Fp = {units.show(found.F_p, FORCE, 3)}", "start", LOAD)
    canvas.arrow((13, level + 16), (13, level + 38))
    canvas.text((20, level + 32), f"Fv = {units.show(found.F_v, FORCE, 3)}", "start", LOAD)
    canvas.vertical_dimension(0, _HEIGHT, -73, -12, f"h = {units.show(component.h, SPAN, 3)}")
    if level > 16:
        canvas.vertical_dimension(0, level, 28, 12, f"z = {units.show(component.z, SPAN, 3)}", 0.4)
    return canvas.svg()
