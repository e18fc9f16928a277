"""A beam of one to ten spans, from its loads."""

from checks.analysis.loads import Axial, Distributed, Layout, Load, Point
from checks.codes.editions import editions_with
from checks.codes.members.statement import state_section
from checks.codes.parts import cite_metal
from checks.inputs import Context, Inputs, Legend
from checks.inputs.beam_welds import BeamWelds
from checks.inputs.beams import Ends, loads_field, place_loads, spans_field
from checks.inputs.framing import FramingInputs
from checks.inputs.materials import material_field
from checks.inputs.members import MemberMethods
from checks.inputs.sections import section_field
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sketches.beam import beam_diagrams, beam_sketch, load_size
from checks.structures.beams import assess
from checks.structures.beams.inherited_bracing import warn_of_inherited_bracing
from checks.structures.beams.model import Beam, Framing
from checks.structures.beams.solution import write_solution
from checks.structures.beams.statement import lengths, state_assumptions, state_spans
from checks.structures.beams.supports import offer_supports
from materials.errors import at_field
from materials.shapes.section import Section
from materials.units import LINE_LOAD, PRESSURE, SPAN, Quantity

_FACES = {"top": "on the top", "shear_center": "at the shear center", "bottom": "on the bottom"}
_DIRECTIONS = {"vertical": "vertical", "normal": "normal to the slope", "across": "across the beam, toward +x"}


class _Spans(Inputs):
    _beam = Legend("Beam")
    material = material_field()
    section = section_field()
    spans = spans_field(10, help="Left to right, separated by semicolons. An overhang is a span with a free end.")
    ends = Ends()

    _loads = Legend("Loads")
    loads = loads_field()


class BeamInputs(BeamWelds, MemberMethods, FramingInputs, _Spans):
    def placed_loads(self, context: Context, layout: Layout) -> tuple[Load, ...]:
        with at_field("loads"):
            return place_loads(self.loads, layout, context.units)

    def beam_framing(self, context: Context) -> Framing:
        with at_field("ends"):
            layout = Layout(self.spans, self.ends)
        loads = self.placed_loads(context, layout)
        return self.framing(context, layout, loads, self.weld_positions(context, layout), self.weld_length)

    def beam(self, context: Context, framing: Framing, section: Section) -> Beam:
        weld = self.weld(section)
        member = self.build_member(context, self.material, section, framing.layout.length, weld=weld)
        return Beam(framing, member, self.filler.Ftuw) if self.filler else Beam(framing, member)


def _described(load: Load, sheet: Sheet, length: float, sloped: bool) -> Prose:
    where = Prose("")
    if isinstance(load, Distributed):
        ends = {"start": lengths((load.start,)), "end": lengths((load.end,))}
        where = Prose(" all along" if load.end - load.start == length else " from {start} to {end}", **ends)
    elif not isinstance(load, Axial):
        where = Prose(" at {x}", x=lengths((load.at,)))
    if isinstance(load, Point) and load.bearing:
        where = Prose("{where}, bearing on {L}", where=where, L=load.bearing)
    if isinstance(load, Distributed | Point) and load.face:
        where = Prose("{where}, {face}", where=where, face=_FACES[load.face])
    if isinstance(load, Distributed | Point) and load.direction and (sloped or load.direction == "across"):
        where = Prose("{where}, {direction}", where=where, direction=_DIRECTIONS[load.direction])
    size = Prose("{size}", size=load_size(load, sheet.units))
    if isinstance(load, Distributed) and load.width:
        p, width = Quantity(load.w_start / load.width, PRESSURE), Quantity(load.width, SPAN)
        size = Prose("{p} × {width} = {size}", p=p, width=width, size=size)
    return Prose("Load {case}: {size}{where}.", case=load.case, size=size, where=where)


def run(sheet: Sheet, inputs: BeamInputs, context: Context) -> None:
    framing = inputs.beam_framing(context)
    beam = inputs.beam(context, framing, inputs.section)
    found = assess(sheet.basis, beam, itemized=True)
    sheet.subject = f"Beam, {inputs.section.name}"
    sheet.sketch(lambda: beam_sketch(beam, sheet.units))
    state_section(sheet, beam.member, inputs.section.J)
    state_spans(sheet, framing)
    inputs.state_welds(sheet, beam)
    if inputs.filler:
        cite_metal(sheet, beam.member.welded_metal)
    loads = inputs.placed_loads(context, framing.layout)
    levels = {load.case: inputs.level_of(load.case, framing) for load in loads}
    for load in loads:
        level = levels.pop(load.case, "")  # Said once for each case.
        sheet.given(
            "{load}{level}",
            load=_described(load, sheet, framing.layout.length, bool(inputs.slope)),
            level=level and f" It is {level}.",
        )
    if framing.self_weight:
        sheet.given("Load D: the beam's own weight, {w}.", w=Quantity(beam.member.section.weight, LINE_LOAD))
    else:
        sheet.note("The beam's own weight is not added to the loads.")
    inputs.state(sheet, framing)
    sheet.required("Whether the beam is strong and stiff enough, and its reactions. Loads are positive downward.")
    write_solution(sheet, found, lambda: beam_diagrams(beam, found, sheet.units, not sheet.is_abridged))
    state_assumptions(sheet, beam)
    if inputs.bottom_bracing is None:
        warn_of_inherited_bracing(sheet, [found])
    offer_supports(sheet, beam, inputs.combinations)


KIND = Kind(
    name="beam",
    title="Beam",
    group="Beams and assemblies",
    summary="One to ten spans, from their loads: strength, deflection, reactions and the lightest size.",
    inputs=BeamInputs,
    example={
        "material": "6061-T6 B308",
        "section": "I 5 x 3.70",
        "spans": ["10 ft", "10 ft"],
        "loads": [{"type": "uniform", "case": "D", "w": "60 plf"}, {"type": "uniform", "case": "L", "w": "200 plf"}],
        "bottom_bracing": "supports",
        "deflection_limit": 240,
    },
    editions=editions_with("member"),
    run=run,
    moments_in_feet=True,
)
