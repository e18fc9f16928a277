"""Wood as a support: its screws by the NDS, and the bearing of a plate on it."""

from collections.abc import Sequence
from dataclasses import dataclass

from checks.analysis.anchor_layout import Slab
from checks.analysis.fastener_group import FastenerForce
from checks.codes.aci318.anchor import PSI
from checks.codes.nds.adjustments import temperature_factor
from checks.codes.nds.check import check_screws_in_wood
from checks.codes.nds.screws import STANDARD, ScrewInWood, provision
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.structures.attachments.demands import Load
from checks.structures.attachments.supports import Points
from materials.evidence import UNCONFIRMED
from materials.units import NUMBER, Quantity

BEARING = provision("F_c = F_cperp*C_M*C_t*C_F", "Adjusted bearing stress", "4.3.1", UNCONFIRMED)
WET_BEARING, LRFD_BEARING = 0.67, 1.67 * 0.9
_MOISTURE = {
    "dry": "dry when built and in service",
    "wet": "wet in service",
    "dried": "wet when built, and dry in service",
}


@dataclass(frozen=True, kw_only=True)
class WoodSupport:
    joint: ScrewInWood
    F_c_perp: float | None = None
    unloaded_angle: float = 90.0  # To the grain, for the strength in shear where no shear acts.
    countersunk: bool = False
    assumed: Sequence[Prose] = ()
    standard: str = STANDARD
    factored: bool = False
    # Steel over wood across its grain. So soft a bed gives nearly the shortest lever arm, which is safe for screws.
    modular_ratio: float = 500.0

    @property
    def D(self) -> float:
        return self.joint.screw.D

    def plan(self, points: Points) -> Slab:
        """Which end and edge are the near ones is not known, so the drawing shows one of each."""
        wood = self.joint.wood
        end, edge = ("bottom", "left") if wood.grain == "y" else ("left", "bottom")
        return Slab.around(points, {end: wood.end_distance, edge: wood.edge_distance})

    def seat(self, points: Points) -> Slab:
        wood = self.joint.wood
        along, across = wood.end_distance, wood.edge_distance
        x, y = {"x": (along, across), "y": (across, along), "z": (across, across)}[wood.grain]
        return Slab.around(points, {"left": x, "right": x, "bottom": y, "top": y})

    def state(self, sheet: Sheet, points: Points) -> None:
        screw, wood = self.joint.screw, self.joint.wood
        sheet.given(
            "{count} {name}, {L=} long, with {D=}, {D_r=}, {L_thread=}, {F_yb=} and {F_tu=}{washer}.",
            count=str(len(points)) + " ×" if len(points) > 1 else "One",
            name=screw.name,
            L=screw.length,
            D=screw.D,
            D_r=screw.D_r,
            L_thread=screw.thread,
            F_yb=screw.F_yb,
            F_tu=screw.F_tu,
            washer=Prose(", on a washer {t} thick", t=screw.washer_thickness) if screw.washer_thickness else "",
        )
        sheet.given(
            "Wood: {G=}, {moisture}, at up to {temperature} °F. {grain}{thickness}",
            G=Quantity(wood.G, NUMBER),
            moisture=_MOISTURE[wood.moisture],
            temperature=str(wood.temperature),
            grain="The screws enter its end grain." if wood.grain == "z" else f"Its grain runs along {wood.grain}.",
            thickness=Prose(" It is {t} thick.", t=wood.thickness) if wood.thickness else "",
        )
        distances = {"end": wood.end_distance, "edge": wood.edge_distance}
        if near := [Prose("{d} from its nearest {what}", d=d, what=what) for what, d in distances.items() if d]:
            sheet.given("The outer screws are {near}.", near=joined(near))
        if len(near) < 2:
            sheet.note("An end or an edge of the wood that is not given is taken to be too far away to matter.")
        if not wood.thickness:
            sheet.note("The wood is taken to be thick enough to hold the whole screw.")
        for assumption in self.assumed:
            sheet.note("{assumption}", assumption=assumption)
        sheet.note("The aluminum touches the wood, with no shim or siding between them. Lead holes are by NDS 12.1.")
        sheet.not_checked("The wood member: its shear and splitting at the joint, and tension across its grain.")
        sheet.not_checked("Corrosion of the screws and the aluminum, above all against treated wood.")

    def check(self, sheet: Sheet, points: Points, forces: Sequence[FastenerForce], load: Load) -> None:
        check_screws_in_wood(sheet, self.joint, points, forces, load.terms, self.unloaded_angle)

    def check_bearing(self, sheet: Sheet, pressure: float, load: Load) -> None:
        wood = self.joint.wood
        with sheet.action("bearing", "Bearing on the wood", "NDS 3.10", "f", PSI, pressure):
            sheet.heading("Crushing across the grain", "NDS 3.10.2")
            if not self.F_c_perp:
                sheet.not_covered("wood", "Enter the wood's reference compression perpendicular to the grain.")
                return
            sheet.say("The greatest pressure is checked. No duration factor applies; $C_F$ converts to LRFD.")
            factors = {
                "C_M": WET_BEARING if wood.moisture == "wet" else 1.0,
                "C_t": temperature_factor(wood),
                "C_F": LRFD_BEARING if sheet.basis.method == "lrfd" else 1.0,
            }
            sheet.limit_state("wood", sheet.solve(BEARING, F_cperp=self.F_c_perp, **factors), None)
