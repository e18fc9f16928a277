"""The welds on a beam: where they stand along it, and how much of its section they affect."""

from math import ceil

from checks.analysis.loads import Layout
from checks.codes.members.weld_zones import REACH, Weld, zone_of
from checks.inputs.base import Context
from checks.inputs.beams import on_beam, position
from checks.inputs.groups import Inputs, Legend
from checks.inputs.lists import Amounts, Table
from checks.inputs.materials import filler_field
from checks.inputs.scalars import Amount, Choice
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.structures.beams.model import Beam
from checks.structures.beams.statement import lengths
from materials.errors import InputError, at_field
from materials.shapes.geometry import Point
from materials.shapes.section import Section
from materials.units import LENGTH

_EXTENTS = {"all_round": "All around", "top": "Across the top", "bottom": "Across the bottom", "points": "At points"}


def _reaches_metal(section: Section, point: Point) -> bool:
    return zone_of(section, (point,)).share > 1e-9


class BeamWelds(Inputs):
    _welds = Legend("Welds", folded=True)
    welds = Amounts(position("Welds at"), most=40, help="From the left end.").optional()
    filler = filler_field().optional()
    weld_length = Amount(
        LENGTH, "Length along the beam", sign="not negative", default=0.0, help="Of each, centered on its position."
    )
    weld_on = Choice("On the section", _EXTENTS, default="all_round", help="A clip or a lug affects only a part of it.")
    weld_points = Table(
        "Points",
        {name: Amount(LENGTH, name, sign="any") for name in "xy"},
        most=40,
        help="One per row: x; y from the centroid, no more than 2 in (50 mm) apart along the weld.",
        when=("weld_on", ["points"]),
    )

    def weld_positions(self, context: Context, layout: Layout) -> tuple[float, ...]:
        if self.welds and not self.filler:
            raise InputError("The welds need a filler, such as 5356.", "filler")
        if not self.welds and (self.filler or self.weld_length or self.weld_on != "all_round"):
            given = "A filler" if self.filler else "A weld's extent"
            raise InputError(f"{given} is given. Say where the welds are, or clear it.", "welds")
        with at_field("welds"):
            return tuple(sorted({on_beam(x, layout, context.units) for x in self.welds or ()}))

    def weld(self, section: Section) -> Weld | None:
        if not self.filler:
            return None
        if self.weld_on == "all_round":
            return Weld(self.filler.name, "span")
        if not section.has_outline:
            raise InputError("A section by its properties has no outline to place a weld on.", "weld_on")
        return Weld(self.filler.name, longitudinal=True, at=self._points(section), partial=True)

    def _points(self, section: Section) -> tuple[Point, ...]:
        if self.weld_on != "points":
            y = section.x.c_positive if self.weld_on == "top" else -section.x.c_negative
            count = ceil(section.y.depth / (2 * REACH))
            across = ((section.y.depth * step / count - section.y.c_negative, y) for step in range(count + 1))
            return tuple(point for point in across if _reaches_metal(section, point))
        if not self.weld_points:
            raise InputError("Give at least one point on the weld.", "weld_points")
        points = tuple((x, y) for x, y in self.weld_points)
        for number, point in enumerate(points, 1):
            if not _reaches_metal(section, point):
                raise InputError(f"Row {number} is clear of the metal. Measure from the centroid.", "weld_points")
        return points

    def state_welds(self, sheet: Sheet, beam: Beam) -> None:
        if not (weld := beam.member.weld):
            return
        where = Prose("all around the section" if self.weld_on == "all_round" else f"across the {self.weld_on}")
        if self.weld_on == "points":
            where = Prose("at {points}", points=joined([Prose("({x}, {y})", x=x, y=y) for x, y in weld.at]))
        sheet.given(
            "Welds of {filler} stand at {at}, {where}. Each affects {share} of the area, for {L} each way.",
            filler=weld.filler,
            at=lengths(beam.framing.welds),
            where=where,
            share=f"{beam.member.zone_at_section.share:.0%}",
            L=beam.framing.weld_reach,
        )
        sheet.not_checked("The sizes of the welds. Their metal is screened as if each were a full splice.")
