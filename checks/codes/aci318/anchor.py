"""An anchor, the concrete that holds it, and the factored forces on a set of anchors."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checks.analysis.anchor_layout import Slab
from checks.analysis.fastener_group import FastenerForce
from materials.shapes.geometry import Point
from materials.units import Dimension

STANDARD = "ACI 318-19"
PSI = Dimension("a stress", 1, -2, "4000 psi or 28 MPa", ("ksi", "MPa"), ("psi", "MPa"))
TYPES = {
    "headed": "Cast-in headed bolt",
    "expansion": "Expansion, torque-controlled (wedge)",
    "drop_in": "Expansion, displacement-controlled (drop-in)",
    "undercut": "Undercut",
    "screw": "Screw",
    "adhesive": "Adhesive",
}
MECHANICAL = ("expansion", "drop_in", "undercut", "screw")


@dataclass(frozen=True, kw_only=True)
class Anchor:
    """One diameter and embedment. A value that is None was not given, and the chapter's general one applies."""

    type: str
    d_a: float
    h_ef: float
    name: str = ""
    report: str = ""
    category: int = 3
    ductile: bool = False
    A_se: float | None = None
    threads_per_inch: float | None = None
    f_uta: float | None = None
    f_ya: float | None = None
    A_brg: float | None = None
    deep_formula: bool = False
    N_sa: float | None = None
    N_sa_seismic: float | None = None
    V_sa: float | None = None
    V_sa_seismic: float | None = None
    k_cr: float | None = None
    k_uncr: float | None = None
    N_p: float | None = None
    N_p_uncracked: float | None = None
    N_p_seismic: float | None = None
    no_pullout: bool = False
    exponent: float = 0.0  # Of f'c/2500 psi, on the pull-out or the bond strength.
    tau_cr: float = 0.0
    tau_uncr: float = 0.0
    seismic_bond: float | None = None
    l_e: float | None = None
    k_cp: float | None = None
    c_ac: float | None = None
    h_min: float | None = None
    c_min: float | None = None
    s_min: float | None = None
    phi_steel_tension: float | None = None
    phi_steel_shear: float | None = None
    phi_breakout: float | None = None
    phi_pullout: float | None = None  # For an adhesive anchor, that of bond.
    phi_shear: float | None = None

    @property
    def cast_in(self) -> bool:
        return self.type == "headed"


@dataclass(frozen=True, kw_only=True)
class Concrete:
    f_c: float
    h_a: float
    cracked: bool = True
    lam_a: float = 1.0
    edge_bars: str = "none"  # Or bar, or stirrups.
    supplementary: bool = False
    grout_pad: bool = False
    shear_shared: bool = False  # The holes are tight or filled, so that every row takes its share of the shear.
    five_thirds: bool = False  # Tension and shear interact by the commentary's curve.


class Exposure(NamedTuple):
    """What the chapter asks about the forces, besides their size."""

    seismic: bool = False  # They include an earthquake, in design category C to F.
    overstrength: bool = False
    sustained: float = 1.0  # The share of the tension.


@dataclass(frozen=True)
class Anchorage:
    anchor: Anchor
    concrete: Concrete
    points: tuple[Point, ...]
    slab: Slab
    forces: Sequence[FastenerForce]
    exposure: Exposure

    @cached_property
    def tensions(self) -> list[float]:
        return [max(force.P, 0.0) for force in self.forces]

    @cached_property
    def shears(self) -> list[float]:
        return [force.V for force in self.forces]

    @cached_property
    def in_tension(self) -> list[int]:
        """With no tension, the strength is that of all the anchors pulled equally."""
        least = 1e-9 * max(self.tensions)
        return [index for index, N in enumerate(self.tensions) if least < N] or list(range(len(self.points)))

    @property
    def f_c(self) -> float:
        """17.3.1 limits what counts."""
        return min(self.concrete.f_c, 10.0 if self.anchor.cast_in else 8.0)

    def at(self, members: Sequence[int]) -> list[Point]:
        return [self.points[index] for index in members]
