"""Formed roofing and siding, from the centerline of one pitch."""

from dataclasses import replace

from checks.codes.editions import editions_with
from checks.codes.panels import Panel, PanelScrews
from checks.codes.parts import cite_metal, tabulate_metals
from checks.inputs import Amount, Context, Flag, Group, Inputs, Legend
from checks.inputs.groups import Builds
from checks.inputs.lists import Table
from checks.inputs.load_levels import ALREADY_COMBINED, state_load_level
from checks.inputs.materials import material_field
from checks.inputs.sections import size
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sketches.panel import panel_sketch
from checks.structures.panels import check_panel
from materials.errors import InputError, at_field
from materials.shapes.geometry import Point
from materials.shapes.rib_models import Corrugation, model_of, wave
from materials.shapes.ribbed import Profile, ribbed_profile
from materials.units import ANGLE, LENGTH, NUMBER, PRESSURE, Quantity


def _coordinate(name: str) -> Amount:
    return Amount(LENGTH, name, sign="any", least=-1000, most=1000)


def _pressure(label: str, help: str) -> Amount:
    return Amount(PRESSURE, label, symbol="q", sign="not negative", default=0.0, help=f"{help} {ALREADY_COMBINED}")


class CorrugationInputs(Builds[list[Point]]):
    pitch = Amount(LENGTH, "Or, corrugated: pitch", symbol="s", least=0.25, most=24)
    depth = Amount(LENGTH, "Its depth", symbol="d", least=0.05, most=12, help="From crest to valley, on one face.")

    def build(self, context: Context) -> list[Point]:
        return wave(self.pitch, self.depth)


class ScrewInputs(Builds[PanelScrews]):
    washer_diameter = size("Head or washer", "D_ws")
    hole_diameter = Amount(LENGTH, "Hole in the panel", symbol="D_h", least=0.1, most=0.5)
    count = Amount(NUMBER, "Screws in one pitch, at each support", whole=True, most=20, default=1.0)
    on_crown = Flag("They are in the crowns")

    def build(self, context: Context) -> PanelScrews:
        if self.washer_diameter <= self.hole_diameter:
            raise InputError("The head would pass through the hole. Type a larger one.", "washer_diameter")
        return PanelScrews(self.washer_diameter, self.hole_diameter, int(self.count), self.on_crown)


class PanelInputs(Inputs):
    _panel = Legend("Panel")
    material = material_field()
    thickness = size("Thickness", "t")
    inside_radius = Amount(LENGTH, "Inside radius of bends", symbol="R_i", sign="not negative", most=100).optional()
    profile = Table(
        "Centerline of one pitch",
        {"x": _coordinate("x"), "y": _coordinate("y")},
        fewest=3,
        most=60,
        help="One corner per row, x; y, from left to right. The last starts the next pitch. The supports are below.",
    ).optional()
    corrugation = Group("Corrugation", CorrugationInputs).optional()

    _supports = Legend("Supports")
    span = size("Span", "L")
    spans = Amount(NUMBER, "Equal spans", whole=True, most=10, default=1.0)
    bearing_length = size("Bearing length", "N")
    end_bearing_length = size("At the ends", "N").optional("the same")

    _loads = Legend("Loads")
    pressure = _pressure("Pressure", "Toward the supports, with the panel's own weight.")
    suction = _pressure("Suction", "Away from the supports. It is a separate load case.")
    deflection_ratio = Amount(NUMBER, "Deflection limit, L/n", least=10, most=5000).optional("not checked")

    _screws = Legend("Screws, for pull-over", folded=True)
    screws = Group("Screws", ScrewInputs).optional()

    _details = Legend("Details that call for tests", folded=True)
    fastener_in_each_rib = Flag("Each rib has a fastener at each support", default=True)
    clips = Flag("Clips or straps hold the panel")
    alternates = Flag("Panels alternate with another material")

    def formed(self) -> Profile:
        if bool(self.profile) == bool(self.corrugation):
            raise InputError("Give either the points of one pitch, or a corrugation's pitch and depth.", "profile")
        if self.corrugation:
            try:
                return ribbed_profile(self.corrugation, self.thickness, 0)
            except InputError:
                raise InputError("The corrugation is too small for this thickness.", "corrugation.depth") from None
        if self.inside_radius is None:
            raise InputError("Give the inside radius of the bends, such as 1/16 in.", "inside_radius")
        with at_field("profile"):
            return ribbed_profile([(x, y) for x, y in self.profile or ()], self.thickness, self.inside_radius)

    def panel(self, context: Context, formed: Profile) -> Panel:
        with at_field("thickness"):
            metal = self.material.at([self.thickness], context.units)
        end_bearing_length = self.end_bearing_length or self.bearing_length
        for name, length in (("bearing_length", self.bearing_length), ("end_bearing_length", end_bearing_length)):
            if length >= self.span:
                raise InputError("The bearing is as long as the span. Check both.", name)
        return Panel(
            model_of(formed),
            metal,
            self.span,
            int(self.spans),
            self.bearing_length,
            end_bearing_length,
            self.pressure,
            self.suction,
            self.span / self.deflection_ratio if self.deflection_ratio else None,
            self.alternates,
            self.clips,
            self.fastener_in_each_rib,
            self.screws,
        )


def _state_profile(sheet: Sheet, profile: Profile, formed: Profile) -> None:
    if isinstance(profile, Corrugation):
        sheet.given(
            "A corrugated sheet: {t=}, {d=} deep, with a pitch of {s=}.", t=profile.t, d=profile.depth, s=profile.pitch
        )
        sheet.note(
            "The corrugation is checked by a safe bound from mechanics. Its crest is taken as {crest} above "
            "mid-depth, and each side as a flat web along the chord from the valley to the crest.",
            crest="one arc through all the metal" if profile.is_smooth else "a flat as wide as all the metal",
        )
        return
    sheet.given(
        "A formed sheet: {t=}, with bends of {R_i=} and a pitch of {s=}.", t=profile.t, R_i=profile.R_i, s=profile.pitch
    )
    if profile is not formed:
        sheet.note(
            "Minor ribs, up to a third of the depth, are given no credit and are not taken as ribs of another depth, "
            "which would need tests. Each flat is checked as plain over its whole width, at the level of its centroid."
        )
    sheet.note("Flat widths run from corner to corner of the centerline. Holes for fasteners are not deducted.")


def _state(sheet: Sheet, panel: Panel) -> None:
    word = sheet.basis.strength_word
    sheet.given("Material: {row}, unwelded.", row=cite_metal(sheet, panel.metal))
    sheet.given(
        "{count} of {L=}, bearing on {a} at the ends" + (" and {b} between." if panel.spans > 1 else "."),
        count="One span" if panel.spans == 1 else f"Continuous over {panel.spans} spans",
        L=panel.span,
        a=panel.end_bearing_length,
        b=panel.bearing_length,
    )
    if panel.pressure or panel.suction:
        sheet.given(
            "Loads, from {method} combinations, each by itself: a pressure of {down} and a suction of {up}.",
            method=sheet.basis.method.upper(),
            down=Quantity(panel.pressure, PRESSURE),
            up=Quantity(panel.suction, PRESSURE),
        )
        state_load_level(sheet)
        sheet.note("Each load is uniform over all the spans, and the panel's own weight is not added.")
        if sheet.basis.method == "lrfd":
            sheet.note("The loads are factored, which is on the safe side for deflection and for the need for tests.")
    if panel.fastener_in_each_rib and not (panel.clips or panel.alternates):
        sheet.given("Each rib is fastened at each support, with no clips, and no other material alternates with it.")
    sheet.required("The {word} strengths and the stiffness of the panel, and whether it must be tested.", word=word)
    sheet.not_checked("Concentrated and foot loads, the free edges and laps, ponding, and diaphragm action.")


def _state_properties(sheet: Sheet, panel: Panel) -> None:
    section = panel.section(1)
    with sheet.part("Properties"):
        tabulate_metals(sheet, [panel.metal])
        rows = [
            (*(Quantity(size, LENGTH) for size in (*part.start, part.length)), Quantity(abs(part.slope), ANGLE))
            for part in panel.profile.segments
        ]
        sheet.table([Prose("From $x$"), Prose("$y$"), Prose("Width $b$"), Prose("Slope $theta$")], rows)
        sheet.say(
            "One pitch has {A=}, {I_x=} and {Z=}. The neutral axis is {top} from the top and {bottom} from the bottom.",
            A=section.A,
            I_x=section.x.I,
            Z=section.x.Z,
            top=Quantity(section.x.c_positive, LENGTH),
            bottom=Quantity(section.x.c_negative, LENGTH),
        )


def run(sheet: Sheet, inputs: PanelInputs, context: Context) -> None:
    formed = inputs.formed()
    panel = inputs.panel(context, formed)
    sheet.subject = "Formed panel"
    sheet.sketch(lambda: panel_sketch(replace(panel, profile=formed), sheet.units))
    _state_profile(sheet, panel.profile, formed)
    _state(sheet, panel)
    _state_properties(sheet, panel)
    check_panel(sheet, panel)


KIND = Kind(
    name="panel",
    title="Formed panel",
    group="Beams and assemblies",
    summary="Ribbed or corrugated roofing and siding: bending, crippling, stiffness, and when tests are needed.",
    inputs=PanelInputs,
    example={
        "material": "3004-H34 B209",
        "thickness": "0.04 in",
        "inside_radius": "1/16 in",
        "profile": [["0 in", "0 in"], ["2 in", "0 in"], ["2.75 in", "1.5 in"], ["5.25 in", "1.5 in"], ["6 in", "0 in"]],
        "span": "6'-0\"",
        "spans": 2,
        "bearing_length": "2 in",
        "pressure": "40 psf",
        "suction": "30 psf",
        "deflection_ratio": 120,
    },
    editions=editions_with("panel"),
    run=run,
    takes_combined_loads=True,
    small_units=True,
)
