"""A curtain wall transom under wind and its glass. Its +y side is the outside, and its +x side is down."""

from functools import partial

from checks.analysis.loads import Distributed, Layout, Load, Point
from checks.codes.editions import editions_with
from checks.codes.members.statement import state_section
from checks.inputs import Amount, Context, Inputs, Legend
from checks.inputs.beams import LONGEST
from checks.inputs.framing import frame, span_ratio_field
from checks.inputs.materials import material_field
from checks.inputs.members import MemberMethods
from checks.inputs.sections import section_field
from checks.inputs.wall_wind import STANDARD, WallWind
from checks.kinds import Kind
from checks.sheet import Equation, Sheet
from checks.sketches.beam import beam_diagrams, beam_sketch
from checks.structures.beams import assess
from checks.structures.beams.model import Beam, Limits, Sideways
from checks.structures.beams.solution import write_solution
from checks.structures.beams.statement import lengths, state_assumptions
from checks.structures.beams.supports import offer_supports
from checks.structures.mullions.lites import along_an_edge
from checks.structures.mullions.transoms import judge_sag, name_needed_inertia
from materials.errors import InputError
from materials.units import LENGTH, PRESSURE, SPAN, Quantity

WIND_LOAD = Equation("w = p*(h_1 + h_2)/2", "Line load", dims={"p": PRESSURE})
ON_A_BLOCK = Equation("P = p_g*L*h_1/2", "On each setting block", dims={"p_g": PRESSURE})


def _height(label: str, symbol: str, help: str) -> Amount:
    return Amount(SPAN, label, symbol=symbol, sign="not negative", most=1200, help=help)


class _Transom(Inputs):
    _transom = Legend("Transom")
    material = material_field()
    section = section_field(help="Its +y side is the outside, and its +x side is down.")
    span = Amount(SPAN, "Span", symbol="L", least=6, most=LONGEST, help="Between the mullions.")
    height_above = _height("Lite above", "h_1", help="The height of the lite. Enter 0 at a head.")
    height_below = _height("Lite below", "h_2", help="The height of the lite. Enter 0 at a sill.")

    _glass = Legend("Glass")
    glass_weight = Amount(
        PRESSURE, "Glass weight", symbol="p_g", sign="not negative", help="13 psf for each inch of glass."
    )
    setting_blocks = Amount(SPAN, "Setting blocks", symbol="a", least=0.5, help="From each end of the span.").optional(
        "at the quarter points"
    )
    glass_offset = Amount(
        LENGTH,
        "Glass offset from the outside face",
        symbol="e",
        sign="any",
        least=-24,
        most=24,
        default=0.0,
        help="From the section's outside face. It is negative if the glass stands within the section's depth.",
    )


class _Limits(WallWind, _Transom):
    _deflection = Legend("Deflection limits")
    deflection_limit = span_ratio_field("Under wind, L/n", default=175.0)
    deflection_cap = Amount(LENGTH, "Maximum deflection under wind", least=0.001, default=0.75)
    sag_limit = span_ratio_field("Under the glass, L/n", default=360.0)
    sag_cap = Amount(
        LENGTH, "Maximum deflection under the glass", least=0.001, default=0.125, help="Often 1/16 in over a door."
    )


class TransomInputs(MemberMethods, _Limits):
    @property
    def blocks(self) -> tuple[float, float]:
        a = self.setting_blocks or self.span / 4
        if a > self.span / 2 + 1e-6:
            raise InputError("This is past the middle of the span. Measure it from the nearer end.", "setting_blocks")
        return round(a, 6), round(self.span - a, 6)


def _loads(sheet: Sheet, inputs: TransomInputs, context: Context) -> tuple[tuple[Load, ...], tuple[Load, ...]]:
    """Those of the wind, and those of the glass."""
    sizes, wind = {"h_1": inputs.height_above, "h_2": inputs.height_below}, list[Load]()
    if not any(sizes.values()):
        raise InputError("Give the height of the lite above, or of the one below.", "height_above")
    with sheet.part("Loads"):
        for case, name, p in inputs.winds(context):
            sheet.say("Case {case} is the {name}.", case=case, name=name)
            if inputs.distribution == "trapezoidal":
                wind += (own := along_an_edge(case, p, 0.0, inputs.span, list(sizes.values())))
                w = max(abs(load.w_end) for load in own)
                sheet.say("Each lite sheds it at 45° from its corners, so it rises to {w=}.", w=w)
            else:
                w = sheet.solve(WIND_LOAD, p=abs(p), **sizes) * p / abs(p)
                wind.append(Distributed(case, 0.0, inputs.span, w, w))
        sheet.say("Case D is the lite above, with the transom's own weight.")
        P = sheet.solve(ON_A_BLOCK, p_g=inputs.glass_weight, L=inputs.span, **sizes)
    return tuple(wind), tuple(Point("D", x, P) for x in inputs.blocks if P)


def _state(sheet: Sheet, inputs: TransomInputs, beam: Beam) -> None:
    sheet.given(
        "Span: {L}, between a lite of {above} above and one of {below} below. The section's +y side is the outside, "
        "and its +x side is down.",
        L=Quantity(inputs.span, SPAN),
        above=Quantity(inputs.height_above, SPAN),
        below=Quantity(inputs.height_below, SPAN),
    )
    sheet.given(
        "The glass weighs {p}. It stands on setting blocks at {at}, with its center {e} outside the outside face.",
        p=Quantity(inputs.glass_weight, PRESSURE),
        at=lengths(inputs.blocks),
        e=inputs.glass_offset,
    )
    inputs.state_wind(sheet, beam.framing)
    sheet.given(
        "Deflection is limited to $L$/{n} and {Delta} under wind, and to $L$/{n_g} and {Delta_g} under the glass.",
        n=inputs.deflection_limit,
        Delta=inputs.deflection_cap,
        n_g=inputs.sag_limit,
        Delta_g=inputs.sag_cap,
    )
    sheet.required("Whether the transom is strong and stiff enough about both axes, and the forces at its ends.")
    sheet.note("Its ends are pinned about both axes, and held against twist. The glass gives no bracing.")
    sheet.not_checked("The glass, and the chairs or the ledge under the setting blocks.")


def run(sheet: Sheet, inputs: TransomInputs, context: Context) -> None:
    member = inputs.build_member(context, inputs.material, inputs.section, inputs.span)
    state_section(sheet, member, inputs.section.J)
    wind, glass = _loads(sheet, inputs, context)
    framing = frame(
        Layout((inputs.span,)),
        wind,
        inputs.combined(sheet.basis.method, {"D", *(load.case for load in wind)}),
        ((), ()),
        limits=Limits(inputs.deflection_limit, cap=inputs.deflection_cap),
        across=glass,
        load_position="top",
        sides=("outside", "inside"),
        beyond_face=inputs.glass_offset,
        sideways=Sideways(slope=90.0, twist_held=(), deflects_apart=True),
    )
    beam = Beam(framing, member)
    found = assess(sheet.basis, beam, itemized=True)
    sheet.subject = f"Transom, {inputs.section.name}"
    sheet.sketch(lambda: beam_sketch(beam, sheet.units, outlined=True))
    _state(sheet, inputs, beam)
    write_solution(sheet, found, partial(beam_diagrams, beam, found, sheet.units, not sheet.is_abridged, outlined=True))
    judge_sag(sheet, found, Limits(inputs.sag_limit, cap=inputs.sag_cap))
    name_needed_inertia(sheet, found)
    state_assumptions(sheet, beam)
    offer_supports(sheet, beam, STANDARD, wind_factor=inputs.to_strength_level, tilted_too=False)


KIND = Kind(
    name="transom",
    title="Transom",
    group="Beams and assemblies",
    summary="A curtain wall's horizontal, under wind and the glass on its setting blocks, about both axes.",
    inputs=TransomInputs,
    example={
        "material": "6063-T6 B221",
        "section": "RT 4 x 2 x 1/8",
        "span": "5 ft",
        "height_above": "6 ft",
        "height_below": "3 ft",
        "glass_weight": "6.5 psf",
        "pressure": "20 psf",
        "suction": "25 psf",
    },
    editions=editions_with("member"),
    run=run,
    small_units=True,
)
