"""A curtain wall mullion under wind. Its +y side is the outside, and its left end is its foot."""

from checks.codes.editions import editions_with
from checks.codes.members.statement import state_section
from checks.codes.parts import cite_metal
from checks.inputs import Context
from checks.inputs.bracing import Bracing
from checks.inputs.frame_loads import EXPANSION
from checks.inputs.mullions import MullionInputs
from checks.inputs.wall_wind import STANDARD
from checks.kinds import Kind
from checks.sheet import Equation, Prose, Sheet
from checks.sheet.prose import joined
from checks.sketches.beam import beam_diagrams
from checks.sketches.mullion import mullion_sketch
from checks.structures.beams.statement import lengths, state_assumptions, state_bracing, state_limits
from checks.structures.mullions.anchors import dead_load_anchors, judge_movement, offer_anchors
from checks.structures.mullions.model import Mullion, Steel, ThermalBreak
from checks.structures.mullions.solution import check_mullion
from materials.units import LINE_LOAD, PRESSURE, SPAN, STRESS, Quantity

WIND_LOAD = Equation("w = p*b", "Line load", dims={"p": PRESSURE})


def _state_sections(sheet: Sheet, inputs: MullionInputs, mullion: Mullion) -> None:
    state_section(sheet, mullion.beam.member, inputs.section.J)
    for number, (member, section) in enumerate(zip(mullion.others, inputs.pieces, strict=True), 2):
        with sheet.component(f"piece_{number}", f"Piece {number}") as own:
            state_section(own, member, section.J)
    if mullion.others:
        sheet.note(
            "The pieces are interlocked or fastened so that they deflect together. None braces another, and each is "
            "checked under the whole weight. Each must be held at the anchors and the transoms."
        )
    if mullion.steel:
        _state_steel(sheet, mullion.steel, inputs.steel.transfer_length if inputs.steel else 0.0)
        if not (mullion.others or mullion.thermal_break) and mullion.steel.section.x.depth >= inputs.section.x.depth:
            warning = "The steel is at least as deep as the mullion, so it cannot fit inside it."
            sheet.data.setdefault("warnings", []).append(warning)
    if mullion.thermal_break:
        _state_break(sheet, mullion.thermal_break)


def _state_steel(sheet: Sheet, steel: Steel, L_t: float) -> None:
    runs = [Prose("from {a} to {b}", a=lengths((bar.start,)), b=lengths((bar.end,))) for bar in steel.bars]
    ends = Prose(" Each end that stops short has two groups of fasteners, {L_t} apart.", L_t=L_t)
    sheet.given(
        "Steel: {name} of {metal}, with {I_s=}, {runs}. It is fastened at least every {L_b}.{ends}",
        name=steel.section.name,
        metal=cite_metal(sheet, steel.metal, "_steel"),
        I_s=steel.section.x.I,
        runs=joined(runs),
        L_b=steel.fastened_every,
        ends=ends if steel.is_partial else "",
    )


def _state_break(sheet: Sheet, core: ThermalBreak) -> None:
    with sheet.component("outer_face", "Outer face") as own:
        state_section(own, core.outer, core.outer.section.J)
    sheet.given(
        "A thermal break joins the section to the outer face, whose centroid is {a=} farther out. From its "
        "manufacturer, its "
        "shear stiffness is {c=} and its allowable shear is {w}.",
        a=core.a,
        c=Quantity(core.c, STRESS),
        w=Quantity(core.allowable_shear, LINE_LOAD),
    )


def _write_wind(sheet: Sheet, inputs: MullionInputs, context: Context) -> None:
    with sheet.part("Wind loads"):
        for case, name, p in inputs.winds(context):
            sheet.say("Case {case} is the {name}, on the outside face.", case=case, name=name)
            sheet.solve(WIND_LOAD, p=abs(p), b=sum(inputs.widths) / 2)
        if inputs.distribution == "trapezoidal":
            sheet.say(
                "That is the average. Each lite sheds its load at 45° from its corners, and what goes to the transoms "
                "comes back to the mullion as point loads."
            )


def _state(sheet: Sheet, inputs: MullionInputs, mullion: Mullion) -> None:
    framing, (left, right) = mullion.beam.framing, inputs.widths
    sheet.given(
        "{noun}: {spans}, with a tributary width of {width}{bays}. The drawings lay the mullion flat, its foot at the "
        "left.",
        noun="Continuous spans"
        if len(inputs.spans) > 1 and not inputs.splices
        else "Span" + "s" * bool(inputs.splices),
        spans=lengths(inputs.spans),
        width=Quantity((left + right) / 2, SPAN),
        bays="" if inputs.spacing else Prose(", from bays of {both}", both=lengths((left, right))),
    )
    if hinges := framing.layout.hinges:
        sheet.given("Splices at {at} pass shear and torque, and no moment about either axis.", at=lengths(hinges))
        sheet.not_checked("The splices themselves.")
    state_bracing(sheet, framing, Bracing(at=inputs.transoms).words)
    inputs.state_wind(sheet, framing)
    if inputs.dead_load:
        sheet.given(
            "Dead load: {P}, in {sense}. It is carried at {at}.",
            P=inputs.dead_load,
            sense="tension" if inputs.hung else "compression",
            at=lengths(tuple(dead_load_anchors(framing.layout, inputs.hung))),
        )
    else:
        sheet.not_checked("The weight of the wall, because none was given.")
    state_limits(sheet, framing.limits, inputs.bearing_length)
    if inputs.temperature_range:
        degrees = abs(inputs.temperature_range)
        change = f"{degrees:.4g} °F" if sheet.units.system == "us" else f"{degrees / 1.8:.4g} °C"
        sheet.given("The metal's temperature ranges over {change}.", change=change)
    sheet.required("Whether the mullion is strong and stiff enough, and the forces on its anchors.")
    sheet.note("The same wind acts on every span. The glass gives no bracing.")
    if framing.sideways:
        sheet.note("Each bay's glass bears at its own edge of the section, and the transoms hold it against twist.")
    sheet.not_checked("The glass, the transoms, and movement in the plane of the wall.")


def run(sheet: Sheet, inputs: MullionInputs, context: Context) -> None:
    mullion = inputs.mullion(context)
    sheet.subject = f"Mullion, {inputs.section.name}"
    sheet.sketch(lambda: mullion_sketch(mullion, sheet.units))
    _state_sections(sheet, inputs, mullion)
    _write_wind(sheet, inputs, context)
    _state(sheet, inputs, mullion)
    with_loads = not sheet.is_abridged
    check_mullion(sheet, mullion, lambda found: beam_diagrams(mullion.beam, found, sheet.units, with_loads, True))
    if inputs.temperature_range:
        judge_movement(sheet, mullion, EXPANSION * abs(inputs.temperature_range), inputs.joint_allowance)
    state_assumptions(sheet, mullion.beam)
    offer_anchors(sheet, mullion, STANDARD, inputs.to_strength_level)


KIND = Kind(
    name="mullion",
    title="Mullion",
    group="Beams and assemblies",
    summary="A curtain wall mullion of up to ten spans under wind: spliced, reinforced, split or thermally broken.",
    inputs=MullionInputs,
    example={
        "material": "6063-T6 B221",
        "section": "RT 6 x 2 x 1/8",
        "spans": ["12 ft"],
        "spacing": "5 ft",
        "transoms": ["3 ft", "9 ft"],
        "pressure": "20 psf",
        "suction": "25 psf",
        "lite_limit": 175,
    },
    editions=editions_with("member"),
    run=run,
    small_units=True,
)
