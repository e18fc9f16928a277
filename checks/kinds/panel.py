"""Formed roofing and siding, from the centreline of one pitch."""

from checks.codes.editions import editions_with
from checks.codes.panels import Panel
from checks.codes.parts import cite_metal, tabulate_metals
from checks.inputs import Amount, Context, Flag, Inputs, Legend
from checks.inputs.lists import Table
from checks.inputs.materials import material_field
from checks.inputs.sections import size
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sketches.panel import panel_sketch
from checks.structures.panels import check_panel
from materials.errors import InputError, at_field
from materials.shapes.ribbed import ribbed_profile
from materials.units import ANGLE, LENGTH, NUMBER, PRESSURE, Quantity


def _coordinate(name: str) -> Amount:
    return Amount(LENGTH, name, sign="any", least=-1000, most=1000)


def _pressure(label: str, help: str) -> Amount:
    return Amount(PRESSURE, label, symbol="q", sign="not negative", default=0.0, help=help)


class PanelInputs(Inputs):
    _panel = Legend("Panel")
    material = material_field()
    thickness = size("Thickness", "t")
    inside_radius = Amount(LENGTH, "Inside radius of bends", symbol="R_i", sign="not negative", most=100)
    profile = Table(
        "Centreline of one pitch",
        {"x": _coordinate("x"), "y": _coordinate("y")},
        fewest=3,
        most=60,
        help="One corner to a row, x; y, from left to right. The last starts the next pitch. The supports are below.",
    )

    _supports = Legend("Supports")
    span = size("Span", "L")
    spans = Amount(NUMBER, "Equal spans", whole=True, most=10, default=1.0)
    bearing_length = size("Bearing length", "N")
    end_bearing_length = size("At the ends", "N").optional("the same")

    _loads = Legend("Loads")
    pressure = _pressure("Pressure", "Toward the supports, with the panel's own weight.")
    suction = _pressure("Suction", "Away from the supports. It is a separate load case.")
    deflection_ratio = Amount(NUMBER, "Deflection limit, L/n", least=10, most=5000).optional("not checked")

    _details = Legend("Details that call for tests", folded=True)
    fastener_in_each_rib = Flag("Each rib has a fastener at each support", default=True)
    clips = Flag("Clips or straps hold the panel")
    alternates = Flag("Panels alternate with another material")

    def panel(self, context: Context) -> Panel:
        with at_field("thickness"):
            metal = self.material.at([self.thickness], context.units)
        with at_field("profile"):
            profile = ribbed_profile([(x, y) for x, y in self.profile], self.thickness, self.inside_radius)
        end_bearing_length = self.end_bearing_length or self.bearing_length
        for name, length in (("bearing_length", self.bearing_length), ("end_bearing_length", end_bearing_length)):
            if length >= self.span:
                raise InputError("The bearing is as long as the span. Check both.", name)
        return Panel(
            profile,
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
        )


def _state(sheet: Sheet, panel: Panel) -> None:
    profile, word = panel.profile, sheet.basis.strength_word
    sheet.given(
        "A formed sheet: {t=}, with bends of {R_i=} and a pitch of {s=}.", t=profile.t, R_i=profile.R_i, s=profile.pitch
    )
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
        sheet.note("Each load is uniform over all the spans, and the panel's own weight is not added.")
        if sheet.basis.method == "lrfd":
            sheet.note("The loads are factored, which is on the safe side for deflection and for the need for tests.")
    if panel.fastener_in_each_rib and not (panel.clips or panel.alternates):
        sheet.given("Each rib is fastened at each support, with no clips, and no other material alternates with it.")
    sheet.required("The {word} strengths and the stiffness of the panel, and whether it must be tested.", word=word)
    sheet.note("Flat widths run from corner to corner of the centreline. Holes for fasteners are not deducted.")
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
    panel = inputs.panel(context)
    sheet.subject = "Formed panel"
    sheet.sketch(lambda: panel_sketch(panel, sheet.units))
    _state(sheet, panel)
    _state_properties(sheet, panel)
    check_panel(sheet, panel)


KIND = Kind(
    name="panel",
    title="Formed panel",
    group="Beams and assemblies",
    summary="Ribbed roofing and siding: moments both ways, crippling, stiffness, and when tests are needed.",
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
