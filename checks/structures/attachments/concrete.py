"""Concrete as a support: its anchors by ACI 318, and the bearing of a plate on it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import sqrt

from checks.analysis.anchor_layout import Slab
from checks.analysis.combinations import WIND
from checks.analysis.fastener_group import FastenerForce
from checks.codes.aci318.anchor import PSI, STANDARD, Anchor, Anchorage, Concrete, Exposure
from checks.codes.aci318.check import check_anchors
from checks.codes.aci318.statement import state_anchors
from checks.codes.aci318.strengths import provision
from checks.sheet import Sheet
from checks.structures.attachments.demands import Load
from checks.structures.attachments.supports import Points

BEARING = provision("f_b = phi*0.85*f_c", "Design bearing stress", "22.8.3.2", f_b=PSI)
BEARING_PHI = 0.65
STEEL_MODULUS = 29_000.0


def modular_ratio(f_c: float) -> float:
    """Of steel to concrete, whose modulus is 57,000·√f'c in psi (ACI 19.2.2.1)."""
    return STEEL_MODULUS / (57 * sqrt(1000 * f_c))


@dataclass(frozen=True, kw_only=True)
class ConcreteSupport:
    anchor: Anchor
    concrete: Concrete
    edges: Mapping[str, float | None]  # From the outer anchors.
    seismic: bool = False  # The forces include an earthquake, whatever their load cases say.
    low_seismic: bool = False  # Seismic Design Category A or B.
    overstrength: bool = False
    sustained: float | None = None
    standard: str = f"{STANDARD}, strength design"
    factored: bool = True

    @property
    def D(self) -> float:
        return self.anchor.d_a

    @property
    def modular_ratio(self) -> float:
        return modular_ratio(self.concrete.f_c)

    def plan(self, points: Points) -> Slab:
        return Slab.around(points, self.edges)

    def seat(self, points: Points) -> Slab:
        return self.plan(points)

    def state(self, sheet: Sheet, points: Points) -> None:
        state_anchors(sheet, self.anchor, self.concrete, points, self.plan(points))

    def exposure(self, load: Load) -> Exposure:
        cases, brief = {case for case, factor in load.terms if factor}, {*WIND, "E"}
        # A named combination is one of a set, and what it sustains is greater in another with no wind or earthquake.
        usual = 0.0 if cases & brief and (load.name or cases <= brief) else 1.0
        sustained = 1.0 if cases == {"D"} else usual if self.sustained is None else self.sustained
        return Exposure(
            (self.seismic or "E" in dict(load.terms)) and not self.low_seismic, self.overstrength, sustained
        )

    def check(self, sheet: Sheet, points: Points, forces: Sequence[FastenerForce], load: Load) -> None:
        exposure = self.exposure(load)
        if self.low_seismic:
            sheet.note("The Seismic Design Category is A or B, so ACI 17.10 does not apply.")
        elif not (load.terms or exposure.seismic):
            sheet.note("The forces are taken to include no earthquake.")
        check_anchors(sheet, Anchorage(self.anchor, self.concrete, points, self.plan(points), forces, exposure))

    def check_bearing(self, sheet: Sheet, pressure: float, load: Load) -> None:
        with sheet.action("bearing", "Factored bearing on the concrete", "ACI 22.8", "f", PSI, pressure):
            sheet.heading("Crushing", "ACI 22.8.3.2")
            sheet.say("The greatest pressure is checked, with no increase for the concrete around the plate.")
            sheet.limit_state("concrete", sheet.solve(BEARING, phi=BEARING_PHI, f_c=self.concrete.f_c), None)
        if self.concrete.grout_pad:
            sheet.note(
                "The grout must be as strong as the concrete. Any moment of the shear over its height is left out."
            )
