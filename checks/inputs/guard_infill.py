"""The inputs for what fills a guard, and for the wind on it."""

from collections.abc import Callable

from checks.analysis.combinations import ASD_WIND
from checks.codes.members.member import Member
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.materials import material_field
from checks.inputs.scalars import Amount, Choice, Flag
from checks.inputs.sections import section_field
from checks.structures.guards.guard import Infill
from materials.units import FORCE, LENGTH, NUMBER, PRESSURE

Build = Callable[[str, float, bool], Member]  # From the prefix of a piece's inputs, its length, and if it is welded.

INFILLS = {
    "none": "Not described",
    "pickets": "Pickets, on a bottom rail",
    "rails": "Intermediate rails",
    "panels": "Glass or panels",
}
WIND_LEVELS = {"strength": "Strength, as ASCE 7 gives it", "asd": "ASD, already times 0.6"}
_ANY, _PICKETS, _PANELS = (("infill", kinds) for kinds in (list(INFILLS)[1:], ["pickets"], ["panels"]))


class InfillInputs(Inputs):
    _infill = Legend("Infill")
    infill = Choice("Infill", INFILLS, default="none")
    infill_load = Amount(FORCE, "Load on one square foot", symbol="P_i", default=0.05, when=_ANY)
    infill_bottom = Amount(
        LENGTH,
        "Height of the lowest infill rail",
        symbol="z_b",
        sign="not negative",
        when=_ANY,
        help="Or of the panels' lower edge. It is measured as the guard's height is.",
    )
    infill_welded = Flag(
        "Welded", default=True, when=_ANY, help="Its rails and pickets, to each other and to the posts."
    )
    picket_material = material_field("Picket material", when=_PICKETS)
    picket_section = section_field("Picket section", when=_PICKETS, help="Its depth runs across the guard.")
    picket_spacing = Amount(LENGTH, "Picket spacing, on center", least=0.25, when=_PICKETS)
    panel_weight = Amount(PRESSURE, "Panel weight", symbol="p_D", sign="not negative", when=_PANELS)
    wind_pressure = Amount(
        PRESSURE,
        "Net wind pressure",
        symbol="p",
        sign="any",
        when=_PANELS,
        help="It acts either way, so give the greater. Type 0 indoors.",
    )
    wind_level = Choice("Wind pressure level", WIND_LEVELS, when=_PANELS).optional("As in the linked calculation")
    solidity = Amount(NUMBER, "Solid fraction of the panel area", symbol="C_s", most=1, default=1.0, when=_PANELS)
    wind_with_live = Flag("Wind acts with the guard's live load", default=True, when=_PANELS)
    infill_rail_material = material_field("Lower rail's material", when=_ANY).optional()
    infill_rail_section = section_field(
        "Lower rail's section", when=_ANY, help="Its depth is vertical. Leave it blank if the posts hold the panels."
    ).optional()

    def build_infill(self, context: Context, h: float, s: float, build: Build) -> Infill | None:
        if self.infill == "none":
            return None
        has_rail = self.infill != "panels" or bool(self.infill_rail_section or self.infill_rail_material)
        refuse(
            [
                (
                    "infill_bottom",
                    self.infill_bottom >= h,
                    "This is no lower than the top rail. Enter a smaller value.",
                ),
                ("infill_rail_material", has_rail and not self.infill_rail_material, "Give the lower rail's material."),
                ("infill_rail_section", has_rail and not self.infill_rail_section, "Give the lower rail's section."),
            ]
        )
        return Infill(
            type=self.infill,
            P=self.infill_load,
            bottom=self.infill_bottom,
            rail=build("infill_rail_", s, self.infill_welded) if has_rail else None,
            picket=build("picket_", h - self.infill_bottom, self.infill_welded) if self.infill == "pickets" else None,
            picket_spacing=self.picket_spacing or 0.0,
            weight=self.panel_weight or 0.0,
            wind=abs(self.wind_pressure or 0.0) / (ASD_WIND if self._level(context) == "asd" else 1.0),
            solidity=self.solidity,
            wind_with_live=self.wind_with_live,
        )

    def _level(self, context: Context) -> str:
        """A wind calculation's pressure is at strength level, unless the engineer has put a factor on it."""
        uses = [use for use in context.links.uses if use.path == "wind_pressure"]
        measures, is_lessened = [use.measure for use in uses], any(map(context.links.is_lessened, uses))
        levels = {level for measure in measures for level in measure.levels}
        is_bare = bool(levels) and not is_lessened and all(measure.levels == measure.bare for measure in measures)
        is_other = any(level.case and not level.case.startswith("W") for level in levels)
        refuse(
            [
                ("wind_pressure", is_other, "This is linked to a load that is not wind. Link to a wind pressure."),
                (
                    "wind_level",
                    bool(self.wind_pressure) and not (self.wind_level or is_bare),
                    "Say whether this pressure is at strength level or at ASD level.",
                ),
                (
                    "wind_level",
                    is_lessened and self.wind_level == "strength",
                    "The linked pressure has been reduced, so it is no longer at strength level. Choose ASD, or remove "
                    "the factor. Openings are entered as the solid share of the area.",
                ),
                (
                    "wind_level",
                    is_bare and self.wind_level == "asd",
                    "The linked pressure is at strength level. Choose that, or clear this.",
                ),
            ]
        )
        return self.wind_level or "strength"
