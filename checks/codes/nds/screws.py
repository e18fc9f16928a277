"""A lag screw or a wood screw, the wood that holds it, and their standard sizes."""

from dataclasses import dataclass
from typing import NamedTuple

from checks.sheet import Condition, Equation
from materials.evidence import CONFIRMED, SINGLE, Evidence
from materials.units import FORCE, NUMBER, Dimension

STANDARD = "NDS 2018"
PER_INCH = Dimension("a force per length", 1, -1, "380 lb/in", ("kip/in", "N/mm"), ("lb/in", "N/mm"))
_DIMS = (
    dict.fromkeys(("G", "R_e", "R_t", "R_d", "R_EA", "u", "lam"), NUMBER)
    | dict.fromkeys(("W_p", "W_c", "Z", "Z_c", "Z_Im", "Z_Is", "Z_II", "Z_IIIm", "Z_IIIs", "Z_IV"), FORCE)
    | {"W": PER_INCH}
)


def provision(text: str, label: str, clause: str, evidence: Evidence = CONFIRMED) -> Equation:
    return Equation(text, label, clause=f"NDS {clause}", evidence=evidence, dims=_DIMS)


def rule(text: str, label: str, clause: str, evidence: Evidence = CONFIRMED) -> Condition:
    return Condition(text, label, clause=f"NDS {clause}", evidence=evidence, dims=_DIMS)


class Size(NamedTuple):
    """Of a standard screw of carbon steel (NDS Appendices I and L)."""

    D: float
    D_r: float
    tip: float
    F_yb: float
    evidence: Evidence


LAGS = {
    "1/4": Size(0.25, 0.173, 5 / 32, 70, SINGLE),
    "5/16": Size(0.3125, 0.227, 3 / 16, 60, SINGLE),
    "3/8": Size(0.375, 0.265, 7 / 32, 45, CONFIRMED),
    "7/16": Size(0.4375, 0.328, 9 / 32, 45, SINGLE),
    "1/2": Size(0.5, 0.371, 5 / 16, 45, CONFIRMED),
    "5/8": Size(0.625, 0.471, 13 / 32, 45, SINGLE),
    "3/4": Size(0.75, 0.579, 1 / 2, 45, SINGLE),
}
WOOD_SCREWS = {
    f"#{number}": Size(D, D_r, 2 * D, F_yb, SINGLE)
    for number, D, D_r, F_yb in (
        (6, 0.138, 0.113, 100),
        (7, 0.151, 0.122, 90),
        (8, 0.164, 0.131, 90),
        (9, 0.177, 0.142, 90),
        (10, 0.190, 0.152, 80),
        (12, 0.216, 0.171, 80),
        (14, 0.242, 0.196, 70),
    )
}


def standard_thread(lag: bool, D: float, length: float) -> float:
    """The threaded length, with the tip."""
    if not lag:
        return min(max(4 * D, 2 * length / 3), length)
    return min(0.75, length) if length <= 1 else min(length / 2 + 0.5, 6.0)


@dataclass(frozen=True, kw_only=True)
class WoodScrew:
    lag: bool
    name: str
    D: float
    D_r: float
    tip: float
    length: float
    thread: float  # With the tip.
    F_yb: float
    F_tu: float
    washer_thickness: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Wood:
    """The distances run from the outer screws to the nearest end and edge. None is far."""

    G: float
    grain: str = "x"  # Or y; or z, where the screws enter end grain.
    thickness: float | None = None
    moisture: str = "wet"  # Or dry, or dried: wet when built and dry in service.
    temperature: int = 100  # The greatest that is sustained, in °F.
    end_distance: float | None = None
    edge_distance: float | None = None
    toward_end: bool = True
    loaded_edge: bool = True
    E: float = 1000.0
    area: float | None = None


@dataclass(frozen=True)
class ScrewInWood:
    screw: WoodScrew
    wood: Wood
    t_s: float  # The side plate's thickness.
    F_es: float

    @property
    def reach(self) -> float:
        """From the face of the wood to the screw's point."""
        return self.screw.length - self.t_s - self.screw.washer_thickness

    def within_wood(self, start: float, end: float) -> float:
        """Of the length between two depths below the face."""
        return max(min(end, self.wood.thickness or end) - max(start, 0.0), 0.0)
