"""What anchors are set in. Every support answers to one protocol, so that a plate or a clip stands on any."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import dist
from typing import NamedTuple, Protocol

from checks.analysis.anchor_layout import OUTWARD, Slab
from checks.analysis.fastener_group import FastenerForce, closest_pair
from checks.codes.fasteners.common import Demand, greatest, tension_with_shear
from checks.codes.parts import Part
from checks.sheet import Condition, Prose, Sheet
from checks.structures.attachments.demands import Load
from materials.shapes.geometry import Point
from materials.units import FORCE, STRESS, Quantity

Points = tuple[Point, ...]

SPACING = Condition("s >= s_min", "Anchor spacing", clause="The manufacturer's data")
EDGE = Condition("c_a >= c_min", "Distance to the support's edge", clause="The manufacturer's data")


class Holes(NamedTuple):
    """The aluminum around the anchors. Its part is weld-affected where a weld is near."""

    part: Part
    diameter: float  # Or a slot's width.
    edge_distance: float
    washer: float | None = None
    slot: str = ""  # The axis that it runs along, x or y.
    slot_length: float = 0.0
    countersunk: bool = False
    screwed: bool = False  # Screws of 1/4 in or less, which have rules of their own.

    @property
    def travel(self) -> float:
        """How far a bolt may stand from the middle of its slot."""
        return max(self.slot_length - self.diameter, 0.0) / 2


class Support(Protocol):
    @property
    def D(self) -> float:
        """The anchors' diameter."""

    @property
    def standard(self) -> str:
        """Besides the ADM; empty if there is none."""

    @property
    def factored(self) -> bool:
        """Whether it takes the LRFD forces, whatever the aluminum's method."""

    @property
    def modular_ratio(self) -> float:
        """The anchors' modulus over its own. Zero where the plate stands clear of it."""

    def plan(self, points: Points) -> Slab:
        """Where its edges lie, as far as that is known."""

    def seat(self, points: Points) -> Slab:
        """How far it surely reaches under a plate. Where only the nearest edge is known, every side is that near."""

    def state(self, sheet: Sheet, points: Points) -> None: ...

    def check(self, sheet: Sheet, points: Points, forces: Sequence[FastenerForce], load: Load) -> None: ...

    def check_bearing(self, sheet: Sheet, pressure: float, load: Load) -> None: ...


class Standardized(Protocol):
    @property
    def standard(self) -> str: ...

    @property
    def factored(self) -> bool: ...


def name_standard(sheet: Sheet, support: Standardized) -> None:
    """Heads the report with the support's standard beside the aluminum's. Call it once all is written."""
    basis = sheet.basis
    if support.standard:
        sheet.basis = replace(
            basis, heading=f"{basis}; {support.standard}", mixed=support.factored and basis.method == "asd"
        )


@dataclass(frozen=True, kw_only=True)
class RatedSupport:
    """Anchors that no standard here covers. They pass only on allowable values that the engineer enters."""

    D: float
    what: str  # Such as "Anchors in masonry".
    modular_ratio: float
    source: str = ""
    tension: float | None = None
    shear: float | None = None
    least_spacing: float | None = None
    least_edge: float | None = None
    edge_distance: float | None = None
    bearing: float | None = None
    standard: str = ""
    factored: bool = False

    def plan(self, points: Points) -> Slab:
        return Slab()

    def seat(self, points: Points) -> Slab:
        return Slab.around(points, dict.fromkeys(OUTWARD, self.edge_distance))

    def state(self, sheet: Sheet, points: Points) -> None:
        source = Prose(", from {source}", source=self.source) if self.source else ""
        sheet.given(
            "{what}, with {D=}. Their allowable values are entered{source}.", what=self.what, D=self.D, source=source
        )
        sheet.note(
            "{what} are outside Alucheck's standards. The entered values must hold for this support, embedment, "
            "spacing, edge distance and stand-off, and for the kind of load.",
            what=self.what,
        )
        if sheet.basis.method == "lrfd":
            sheet.note("Factored forces are compared with allowable values, which errs on the safe side.")
        sheet.not_checked("The member that holds the anchors.")

    def check(self, sheet: Sheet, points: Points, forces: Sequence[FastenerForce], load: Load) -> None:
        # An anchor that holds a plate clear of its support takes compression too.
        demands = [Demand(force.V, max(force.P, 0.0) if self.modular_ratio else abs(force.P)) for force in forces]
        V_r, P_r = greatest(demands)
        actions = []
        for name, symbol, required, allowed in (("shear", "V", V_r, self.shear), ("tension", "P", P_r, self.tension)):
            with sheet.action(name, f"{name.capitalize()} on one anchor", "", symbol, FORCE, required) as action:
                sheet.heading("The manufacturer's allowable value", "")
                if allowed:
                    sheet.say("As entered, it is {R_a}.", R_a=allowed)
                    sheet.limit_state("allowable", allowed, None)
                else:
                    sheet.not_covered(
                        "allowable",
                        "{what} are not covered. Enter a manufacturer's allowable {name}.",
                        what=self.what,
                        name=name,
                    )
            actions.append(action)
            sheet.value(f"anchor_{name}", required, FORCE)
        tension_with_shear(sheet, actions[0], actions[1], demands)
        with sheet.part("Spacing and edges"):
            self._distances(sheet, points)

    def _distances(self, sheet: Sheet, points: Points) -> None:
        if len(points) > 1 and self.least_spacing:
            s = dist(*(points[index] for index in closest_pair(points)))
            sheet.require("spacing", SPACING, s=s, s_min=self.least_spacing)
        elif len(points) > 1:
            sheet.not_covered(
                "spacing", "Anchors close together are weaker. Enter the spacing for which the values hold."
            )
        if not self.edge_distance:
            sheet.note("No edge of the support is given, so all are taken to be too far away to matter.")
        elif self.least_edge:
            sheet.require("edge_distance", EDGE, c_a=self.edge_distance, c_min=self.least_edge)
        else:
            sheet.not_covered("edge_distance", "Enter the edge distance for which the allowable values hold.")

    def check_bearing(self, sheet: Sheet, pressure: float, load: Load) -> None:
        with sheet.action("bearing", "Bearing on the support", "", "f", STRESS, pressure):
            sheet.heading("The entered allowable stress", "")
            if self.bearing:
                sheet.say("As entered, it is {F}.", F=Quantity(self.bearing, STRESS))
                sheet.limit_state("allowable", self.bearing, None)
            else:
                sheet.not_covered("allowable", "Enter the allowable bearing stress of the support.")
