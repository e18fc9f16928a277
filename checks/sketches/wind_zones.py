"""Where the wind's zones lie on a wall or a roof, with the chosen one shaded."""

from checks.codes.asce7.cladding import Building, Cladding
from checks.codes.asce7.free_roofs import FreeRoof
from checks.sketches.labels import length_label
from materials.drawing.canvas import FAINT, LOAD, Canvas
from materials.shapes.geometry import Point
from materials.units import PRESSURE, Units

_CHOSEN, _OTHER = "#f6d5d1", "#ffffff"
_WIDTH, _DEPTH = 220.0, 140.0
_BAND = 20.0  # Of an edge zone, where the drawing is not to scale.


class _Zones:
    def __init__(self, description: str, found: Cladding, units: Units) -> None:
        self.canvas, self.found, self.units = Canvas(description), found, units

    def _fill(self, zone: str) -> str:
        """A drawn zone such as 2 stands for 2e and 2' too, unless 1' is drawn apart."""
        chosen = self.found.zone or ""
        return _CHOSEN if zone == chosen or (zone != "1" and zone == chosen[:1]) else _OTHER

    def area(self, zone: str, *corners: Point) -> None:
        self.canvas.shape(corners, fill=self._fill(zone))

    def box(self, zone: str, left: float, bottom: float, right: float, top: float) -> None:
        if right > left and top > bottom:
            self.canvas.box(left, bottom, right, top, self._fill(zone))

    def inset(self, zone: str, by: float, width: float = _WIDTH, depth: float = _DEPTH) -> None:
        self.box(zone, by, by, width - by, depth - by)

    def labels(self, *placed: tuple[str, float, float]) -> None:
        for zone, x, y in placed:
            self.canvas.text((x, y), zone)

    def finish(self, caption: str, top: float = _DEPTH, below: float = -14) -> str:
        """With the pressures of the chosen zone above it."""
        positive, negative = (self.units.show(p, PRESSURE, 3) for p in self.found.pressures)
        zone = f"Zone {self.found.zone}: " if self.found.zone else ""
        self.canvas.text((_WIDTH / 2, top + 12), f"{zone}+{positive}, {negative}", colour=LOAD)
        self.canvas.text((_WIDTH / 2, below), caption, colour=FAINT)
        return self.canvas.svg()


def wall_zones(building: Building, found: Cladding, units: Units) -> str:
    zones, top = _Zones("Wind zones on the wall", found, units), 100.0
    edge = min(max(_WIDTH * found.a / building.B, 16), 90) if found.a and building.B else _BAND
    zones.box("5", 0, 0, _WIDTH, top)
    zones.box("4", edge, 0, _WIDTH - edge, top)
    zones.labels(("5", edge / 2, top / 2), ("4", _WIDTH / 2, top / 2), ("5", _WIDTH - edge / 2, top / 2))
    zones.canvas.line((-12, 0), (_WIDTH + 12, 0), width=1.6)
    zones.canvas.vertical_dimension(0, top, _WIDTH + 3, 16, length_label("h", building.h, units))
    zones.canvas.horizontal_dimension(0, edge, -3, -9, length_label("a", found.a, units) if found.a else "a")
    return zones.finish("Elevation", top, -21)


def roof_zones(building: Building, found: Cladding, units: Units) -> str:
    zones = _Zones("Wind zones on the roof, in plan", found, units)
    layout = found.figure.layout if found.figure else ""
    if layout == "flat":
        return _flat_roof(zones, building)
    if not layout:
        zones.inset("1", 0)
        return zones.finish("Plan. The coefficients are the engineer's.")
    (_hip_roof if layout == "hip" else _banded_roof)(zones, layout)
    if found.a:
        zones.canvas.vertical_dimension(0, _BAND, _WIDTH + 3, 12, length_label("a", found.a, units))
    return zones.finish("Schematic plan: take the zone from the book's figure")


def _flat_roof(zones: _Zones, building: Building) -> str:
    """Drawn with all four zones, although a small roof has only the outer ones."""
    band, canvas, h = 24.0, zones.canvas, building.h
    zones.inset("2", 0)
    zones.inset("1", band)
    zones.inset("1'", 2 * band)
    for x, across in ((0.0, 1), (_WIDTH, -1)):
        for y, up in ((0.0, 1), (_DEPTH, -1)):
            steps = ((0, 0), (3, 0), (3, 1), (1, 1), (1, 3), (0, 3))
            zones.area("3", *((x + across * i * band / 3, y + up * j * band / 3) for i, j in steps))
    middle = _WIDTH / 2
    zones.labels(("2", middle, band / 2), ("1", middle, 1.5 * band), ("1'", middle, _DEPTH / 2))
    canvas.leader((2, _DEPTH - 12), (-14, _DEPTH - 22), "3")
    for step in (0, 1):
        text = length_label("0.6h", 0.6 * h, zones.units)
        canvas.vertical_dimension(step * band, (step + 1) * band, _WIDTH + 3, 12, text)
    canvas.vertical_dimension(_DEPTH - band / 3, _DEPTH, _WIDTH + 3, 12, length_label("0.2h", 0.2 * h, zones.units))
    return zones.finish("Plan, not to scale")


def _banded_roof(zones: _Zones, layout: str) -> None:
    """Edges and corners; on a gable roof, those of each slope."""
    slopes = ((0.0, _DEPTH / 2), (_DEPTH / 2, _DEPTH)) if layout == "gable" else ((0.0, _DEPTH),)
    for bottom, top in slopes:
        zones.box("2", 0, bottom, _WIDTH, top)
        zones.box("1", _BAND, bottom + _BAND, _WIDTH - _BAND, top - _BAND)
        zones.labels(("1", _WIDTH / 2, (bottom + top) / 2), ("2", _BAND / 2, (bottom + top) / 2))
        for x in (0, _WIDTH - _BAND):
            for y in (bottom, top - _BAND):
                zones.box("3", x, y, x + _BAND, y + _BAND)
                zones.labels(("3", x + _BAND / 2, y + _BAND / 2))
    if layout == "gable":
        zones.canvas.line((0, _DEPTH / 2), (_WIDTH, _DEPTH / 2), width=2)


def _hip_roof(zones: _Zones, layout: str) -> None:
    half, near, clear = _DEPTH / 2, _BAND, 12.0
    zones.inset("3", 0)
    zones.inset("2", near)
    for y, up in ((near, 1), (_DEPTH - near, -1)):
        rise, start = half - near - clear, near + 1.4 * clear
        ridge = y + up * rise
        zones.area("1", (start, y), (_WIDTH - start, y), (_WIDTH - start - rise, ridge), (start + rise, ridge))
    for x, across in ((near, 1), (_WIDTH - near, -1)):
        side = half - near - 1.4 * clear
        zones.area("1", (x, half - side), (x + across * side, half), (x, half + side))
    for y in (0, _DEPTH):
        zones.canvas.line((0, y), (half, half), (_WIDTH - half, half), (_WIDTH, y), colour=FAINT, width=0.6)
    zones.labels(("3", _WIDTH / 2, near / 2), ("1", _WIDTH / 2, 1.9 * near), ("2", _WIDTH / 2, half + 5))


def free_roof_zones(roof: FreeRoof, found: Cladding, units: Units) -> str:
    zones = _Zones("Wind zones on the free roof, in plan", found, units)
    ridged = roof.shape == "pitched" and roof.slope >= 10
    band = 13.0 if ridged else _BAND
    for bottom, top in ((0.0, _DEPTH / 2), (_DEPTH / 2, _DEPTH)) if ridged else ((0.0, _DEPTH),):
        for step, zone in enumerate("321"):
            by = step * band
            zones.box(zone, by, bottom + by, _WIDTH - by, top - by)
        middle = (bottom + top) / 2
        zones.labels(("3", band / 2, middle), ("2", 1.5 * band, middle), ("1", _WIDTH / 2, middle))
    for step in (0, 1) if found.a else ():
        text = length_label("a", found.a or 0, units)
        zones.canvas.vertical_dimension(step * band, (step + 1) * band, _WIDTH + 3, 12, text)
    return zones.finish("Plan, not to scale")
