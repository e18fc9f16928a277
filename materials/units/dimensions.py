"""Kinds of quantity, and the units that each is shown in."""

from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, eq=False)
class Dimension:
    """Each pair of units is (US, SI).

    `coherent` units need no factors in an equation, so substitutions and JSON use them. People read and type
    the `familiar` ones, or the `small` ones in checks of light things such as a screw.
    """

    name: str
    force: int
    length: int
    example: str
    coherent: tuple[str, str]
    familiar: tuple[str, str] | None = None
    small: tuple[str, str] | None = None

    @property
    def powers(self) -> tuple[int, int]:
        return self.force, self.length


class Quantity(NamedTuple):
    value: float
    dimension: Dimension


NUMBER = Dimension("a plain number", 0, 0, "1.5", ("", ""))
ANGLE = Dimension("an angle", 0, 0, "45 deg", ("deg", "deg"))
LENGTH = Dimension("a length", 0, 1, "4'-6\", 3/8 in or 150 mm", ("in", "mm"))
SPAN = Dimension("a length", 0, 1, "10'-6\" or 3.2 m", ("in", "mm"), ("ft", "m"))
PER_LENGTH = Dimension("a count per length", 0, -1, "10 /ft", ("1/in", "1/mm"))
AREA = Dimension("an area", 0, 2, "1.5 in^2 or 900 mm^2", ("in^2", "mm^2"))
MODULUS = Dimension("a section modulus", 0, 3, "5.6 in^3", ("in^3", "mm^3"))
INERTIA = Dimension("a moment of inertia", 0, 4, "14 in^4", ("in^4", "mm^4"))
WARPING = Dimension("a warping constant", 0, 6, "12.5 in^6", ("in^6", "mm^6"))
FORCE = Dimension("a force", 1, 0, "5 kip, 200 lb or 10 kN", ("kip", "N"), ("kip", "kN"), ("lb", "N"))
MOMENT = Dimension("a moment", 1, 1, "7 kip-ft or 2 kN-m", ("kip*in", "N*mm"), ("kip*in", "kN*m"), ("lb*in", "N*m"))
MOMENT_PER_WIDTH = Dimension(
    "a moment per width", 1, 0, "1.2 kip-in/ft", ("kip*in/in", "N*mm/mm"), ("kip*in/ft", "kN*m/m")
)
LINE_LOAD = Dimension("a load per length", 1, -1, "50 plf or 0.7 kN/m", ("kip/in", "N/mm"), ("plf", "kN/m"))
STRESS = Dimension("a stress", 1, -2, "35 ksi or 240 MPa", ("ksi", "MPa"))
PRESSURE = Dimension("a pressure", 1, -2, "30 psf or 1.5 kPa", ("ksi", "MPa"), ("psf", "kPa"))
SURFACE = Dimension("an area", 0, 2, "40 ft^2 or 3.5 m^2", ("in^2", "mm^2"), ("ft^2", "m^2"))
DENSITY = Dimension("a unit weight", 1, -3, "18 pcf or 2.8 kN/m^3", ("kip/in^3", "N/mm^3"), ("pcf", "kN/m^3"))
# Time is no base unit here. A speed is held in mph and a period in seconds, as an angle is in degrees.
SPEED = Dimension("a speed", 0, 0, "115 mph or 51 m/s", ("mph", "m/s"))
PERIOD = Dimension("a period", 0, 0, "0.65 s", ("s", "s"))
PRESSURE_PER_SPEED2 = Dimension("a pressure per speed squared", 1, -2, "", ("psf/mph²", "kPa/(m/s)²"))

NAMED = (LENGTH, AREA, MODULUS, INERTIA, WARPING, FORCE, MOMENT, LINE_LOAD, STRESS)
