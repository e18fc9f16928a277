"""A curtain wall mullion under wind. Its +y side is the outside, and its left end is its foot."""

from checks.analysis.combinations import ASD_WIND, STANDARDS, WIND
from checks.analysis.loads import Axial, Distributed, Layout, Load
from checks.codes.editions import editions_with
from checks.codes.members.statement import state_section
from checks.inputs import Amount, Choice, Context, Flag, Inputs, Legend
from checks.inputs.beams import bearing_field, position, spans_field
from checks.inputs.bracing import MOST_BRACES, Bracing
from checks.inputs.framing import Combined, by_standard, frame, service_wind_field, span_ratio_field, state_standard
from checks.inputs.lists import Amounts
from checks.inputs.materials import material_field
from checks.inputs.members import MemberMethods
from checks.inputs.sections import section_field
from checks.kinds import Kind
from checks.sheet import Equation, Sheet
from checks.sketches.beam import beam_diagrams, beam_sketch
from checks.structures.beams import assess
from checks.structures.beams.model import Beam, Limits
from checks.structures.beams.solution import write_solution
from checks.structures.beams.statement import lengths, state_assumptions, state_bracing, state_limits
from materials.errors import InputError, at_field
from materials.units import FORCE, LENGTH, PRESSURE, SPAN, Quantity

STANDARD = next(iter(STANDARDS))  # The editions agree on dead load with wind.
WIND_LOAD = Equation("w = p*b", "Line load", dims={"p": PRESSURE})


class _Wall(Inputs):
    _mullion = Legend("Mullion")
    material = material_field()
    section = section_field(help="Its +y side is the outside.")
    spans = spans_field(2, help="One, or two parted by a semicolon, from the foot up.")
    spacing = Amount(SPAN, "Tributary width", symbol="b")
    transoms = Amounts(
        position("Transoms at"), most=MOST_BRACES, default=(), help="From the foot. Each braces both flanges."
    )

    _wind = Legend("Wind")
    pressure = Amount(PRESSURE, "Pressure", symbol="p", sign="not negative", help="Inward.")
    suction = Amount(PRESSURE, "Suction", symbol="p", sign="any", help="Outward, whatever its sign.")
    wind_level = Choice(
        "These are",
        {"service": "ASD (service) pressures, already 0.6W", "strength": "Strength-level pressures, W (ASD takes 0.6)"},
        default="service",
    )
    service_wind = service_wind_field(when=("wind_level", ["strength"]))

    _deflection = Legend("Deflection limits")
    deflection_limit = span_ratio_field("At most L/n", default=175.0)
    curtain_wall_limit = Flag("At most L/240 + 1/4 in", default=True, help="It is the lesser beyond 13 ft 6 in.")
    deflection_cap = Amount(LENGTH, "At most", symbol="Delta", least=0.001, help="Often 3/4 in.").optional("no cap")

    _other = Legend("Dead load and anchors", folded=True)
    dead_load = Amount(FORCE, "Weight carried", symbol="P", sign="not negative", default=0.0, help="Its own included.")
    hung = Flag("It hangs from its head", help="If not, its weight is compression.")
    bearing_length = bearing_field("Bearing at anchors", help="For web crippling.")


class MullionInputs(MemberMethods, _Wall):
    def combined(self, method: str, cases: set[str]) -> Combined:
        standard = by_standard(STANDARD, method, cases, self.service_wind)
        if self.wind_level == "strength":
            return standard
        return Combined(*([each.scaled(WIND, 1 / ASD_WIND) for each in combinations] for combinations in standard))


def _loads(sheet: Sheet, inputs: MullionInputs, length: float) -> tuple[Load, ...]:
    if not (inputs.pressure or inputs.suction):
        raise InputError("Give a pressure or a suction greater than zero.", "pressure")
    loads: list[Load] = []
    with sheet.part("Wind loads"):
        for case, name, p, sense in (("W1", "pressure", inputs.pressure, 1), ("W2", "suction", inputs.suction, -1)):
            if p:
                sheet.say("Case {case} is the {name}, on the outside face.", case=case, name=name)
                w = sense * sheet.solve(WIND_LOAD, p=abs(p), b=inputs.spacing)
                loads.append(Distributed(case, 0.0, length, w, w))
    if inputs.dead_load:
        loads.append(Axial("D", -inputs.dead_load if inputs.hung else inputs.dead_load))
    return tuple(loads)


def _state(sheet: Sheet, inputs: MullionInputs, beam: Beam) -> None:
    sheet.given(
        "{noun}: {spans}, with a tributary width of {width}. The drawings lay the mullion flat, its foot at the left.",
        noun="Continuous spans" if len(inputs.spans) > 1 else "Span",
        spans=lengths(inputs.spans),
        width=Quantity(inputs.spacing, SPAN),
    )
    state_bracing(sheet, beam.framing, Bracing(at=inputs.transoms).words)
    sheet.given(
        "Wind: a pressure of {pressure} and a suction of {suction}, at {level}, with a load factor of {factor}.",
        factor=f"{max(f for each in beam.framing.strength for case, f in each.combination.terms if case in WIND):.4g}",
        pressure=Quantity(inputs.pressure, PRESSURE),
        suction=Quantity(abs(inputs.suction), PRESSURE),
        level="strength level" if inputs.wind_level == "strength" else "service level, which is 0.6W in ASCE 7",
    )
    if inputs.wind_level == "strength":
        state_standard(sheet, STANDARD, inputs.service_wind, WIND)
    elif sheet.basis.method == "lrfd":
        sheet.given("For strength, the wind is divided by 0.6 and combined by ASCE 7. Deflection takes it as given.")
    if inputs.dead_load:
        sheet.given(
            "Dead load: {P}, in {sense}.", P=inputs.dead_load, sense="tension" if inputs.hung else "compression"
        )
    else:
        sheet.not_checked("The weight of the wall, because none was given.")
    state_limits(sheet, beam.framing.limits, inputs.bearing_length)
    sheet.required("Whether the mullion is strong and stiff enough, and the forces on its anchors.")
    sheet.note("The wind is uniform on every span. The glass gives no bracing, and the section acts as one piece.")
    sheet.not_checked("The glass, the transoms, splices, thermal breaks, and movement in the plane of the wall.")


def run(sheet: Sheet, inputs: MullionInputs, context: Context) -> None:
    layout = Layout(inputs.spans)
    with at_field("transoms"):
        braces = Bracing(at=inputs.transoms).positions(layout, context.units)
    member = inputs.build_member(context, inputs.material, inputs.section, layout.length)
    state_section(sheet, member, inputs.section.J)
    loads = _loads(sheet, inputs, layout.length)
    framing = frame(
        layout,
        loads,
        inputs.combined(sheet.basis.method, {load.case for load in loads}),
        (braces, braces),
        limits=Limits(inputs.deflection_limit, None, inputs.deflection_cap, inputs.curtain_wall_limit),
        load_position="top",
        bearing_length=inputs.bearing_length,
        self_weight=False,
        sides=("outside", "inside"),
    )
    beam = Beam(framing, member)
    found = assess(sheet.basis, beam, itemized=True)
    sheet.subject = f"Mullion, {inputs.section.name}"
    sheet.sketch(lambda: beam_sketch(beam, sheet.units))
    _state(sheet, inputs, beam)
    write_solution(sheet, found, lambda: beam_diagrams(beam, found, sheet.units, not sheet.is_abridged))
    state_assumptions(sheet, beam)


KIND = Kind(
    name="mullion",
    title="Mullion",
    group="Beams and assemblies",
    summary="A curtain wall mullion of one or two spans, under wind pressure and suction.",
    inputs=MullionInputs,
    example={
        "material": "6063-T6 B221",
        "section": "RT 6 x 2 x 1/8",
        "spans": ["12 ft"],
        "spacing": "5 ft",
        "transoms": ["3 ft", "9 ft"],
        "pressure": "20 psf",
        "suction": "25 psf",
    },
    editions=editions_with("member"),
    run=run,
    small_units=True,
)
