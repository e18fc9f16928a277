"""The greatest span of each of some sections, against spacing and load."""

import itertools
from collections.abc import Iterator
from math import ceil, floor

from checks.analysis.combinations import CASES
from checks.analysis.loads import Distributed, Layout
from checks.codes.editions import editions_with
from checks.codes.members.member import Member
from checks.codes.members.statement import state_section
from checks.inputs import Amount, Context, Inputs, Legend
from checks.inputs.beams import LONGEST, case_field
from checks.inputs.framing import FramingInputs
from checks.inputs.lists import Amounts
from checks.inputs.materials import material_field
from checks.inputs.members import MemberMethods
from checks.inputs.rows import Rows
from checks.inputs.sections import section_field
from checks.kinds import Kind
from checks.pool import report_progress
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.sketches.beam import beam_sketch
from checks.structures.beams import Assessment, assess
from checks.structures.beams.greatest_span import greatest_span
from checks.structures.beams.inherited_bracing import warn_of_inherited_bracing
from checks.structures.beams.model import Beam
from checks.structures.beams.span_tables import STEPS, Cell, write_tables
from checks.structures.beams.statement import state_assumptions
from materials.errors import InputError
from materials.units import LENGTH, NUMBER, PRESSURE, SPAN, Quantity

MOST_CELLS = 400
SHORTEST = 6.0  # in


class _Table(Inputs):
    _sections = Legend("Sections")
    material = material_field()
    sections = Rows("Sections", section_field("Shape"), "section", most=20)

    _table = Legend("Spacings and loads")
    spacings = Amounts(Amount(SPAN, "Spacings", least=0.1), most=16, help="The rows: tributary widths.")
    pressures = Amounts(Amount(PRESSURE, "Loads", sign="any"), most=8, help="The columns. Positive is down.")
    case = case_field("Load case of the columns", default="L")
    dead = Amount(PRESSURE, "With dead load", sign="not negative", default=0.0)
    uplift = Amount(
        PRESSURE,
        "With wind uplift",
        sign="not negative",
        default=0.0,
        help="Case W2, in every cell. By ASCE 7 it is at strength level, and ASD takes 0.6 of it.",
    )
    continuous_spans = Amount(NUMBER, "Equal continuous spans", whole=True, most=5, default=1.0)
    longest = Amount(SPAN, "Longest span to list", least=2 * SHORTEST, most=LONGEST, default=480.0)


class SpanTableInputs(MemberMethods, FramingInputs, _Table):
    def check(self) -> None:
        if not self.sections:
            raise InputError("Give at least one section.", "sections")
        if (cells := len(self.sections) * len(self.spacings) * len(self.pressures)) > MOST_CELLS:
            raise InputError(f"These make {cells} cells. Split them into tables of {MOST_CELLS} or fewer.", "spacings")
        for name in ("bracing", "bottom_bracing", "sag_rods", "twist_held"):
            if (bracing := getattr(self, name)) and bracing.at:
                raise InputError("The spans vary, so give the braces by their spacing or their number.", name)
        if self.uplift and self.case == "W2":
            raise InputError("The uplift is case W2. Choose another case for the columns.", "case")

    def beam(self, context: Context, member: Member, span: float, spacing: float, pressure: float) -> Beam:
        layout = Layout((span,) * int(self.continuous_spans))
        pressures = (("D", self.dead), (self.case, pressure), ("W2", -self.uplift))
        loads = tuple(Distributed(case, 0.0, layout.length, p * spacing, p * spacing) for case, p in pressures if p)
        return Beam(self.framing(context, layout, loads), member)


def _cells(inputs: SpanTableInputs, context: Context, member: Member, done: Iterator[int]) -> list[list[Cell]]:
    total = len(inputs.sections) * len(inputs.spacings) * len(inputs.pressures)
    step, guess = STEPS[context.units.system], 96.0
    least, most = ceil(SHORTEST / step), floor(inputs.longest / step + 1e-6)

    def cell(spacing: float, pressure: float) -> Cell:
        nonlocal guess

        def assess_at(steps: int) -> Assessment:
            return assess(context.basis, inputs.beam(context, member, steps * step, spacing, pressure))

        reach = greatest_span(assess_at, least, most, round(guess / step))
        guess = reach.steps * step
        report_progress(next(done), total)
        return Cell(spacing, pressure, reach.steps * step, reach)

    return [[cell(spacing, pressure) for pressure in inputs.pressures] for spacing in inputs.spacings]


def _loads_in_words(inputs: SpanTableInputs, context: Context, member: Member) -> dict[str, str]:
    """What the columns' loads are, and what else acts in every cell, each with its level and factors."""
    framing = inputs.beam(context, member, SHORTEST, 1.0, 1.0).framing

    def described(words: str, case: str) -> str:
        return ", ".join(filter(None, [words, inputs.level_of(case, framing)]))

    others = [
        described(f"{words} of {context.units.show(p, PRESSURE)} as case {case}", case)
        for words, case, p in (("a dead load", "D", inputs.dead), ("a wind uplift", "W2", inputs.uplift))
        if p
    ]
    return {
        "columns": described(f"case {inputs.case} ({CASES[inputs.case]})", inputs.case),
        "others": "; ".join(others),
    }


def _state(sheet: Sheet, inputs: SpanTableInputs, sample: Beam) -> None:
    count = int(inputs.continuous_spans)
    sheet.given("{spans}, on pinned supports.", spans=f"{count} equal continuous spans" if count > 1 else "One span")
    loads = [Prose("each column's load as case {case} ({meaning})", case=inputs.case, meaning=CASES[inputs.case])]
    for words, pressure in (("a dead load", inputs.dead), ("a wind uplift (W2)", inputs.uplift)):
        loads += [Prose("{words} of {p}", words=words, p=Quantity(pressure, PRESSURE))] if pressure else []
    loads += [Prose("the section's own weight")] if inputs.self_weight else []
    sheet.given("Uniform loads on a width of one spacing: {loads}.", loads=joined(loads))
    inputs.state(sheet, sample.framing)
    sheet.required("The greatest span of each section at each spacing and load, and what governs it.")
    sheet.note(
        "Each span passes the whole check of a beam, and one that is {step} longer does not.",
        step=Quantity(STEPS[sheet.units.system], LENGTH),
    )
    state_assumptions(sheet, sample)


def run(sheet: Sheet, inputs: SpanTableInputs, context: Context) -> None:
    inputs.check()
    members = [inputs.build_member(context, inputs.material, section, 1.0) for section in inputs.sections]
    done = itertools.count(1)
    tables = [(member.section.name, _cells(inputs, context, member, done)) for member in members]
    write_tables(sheet, tables, _loads_in_words(inputs, context, members[0]))
    samples = [rows[0][0].reach.tried[0].beam for _, rows in tables]
    if inputs.bottom_bracing is None:
        reaches = (cell.reach for _, rows in tables for row in rows for cell in row)
        warn_of_inherited_bracing(sheet, (reach.passing for reach in reaches if reach.passing))
    for number, (member, section) in enumerate(zip(members, inputs.sections, strict=True), 1):
        with sheet.component(f"section_{number}", f"Member {number}") as own:
            state_section(own, member, section.J)
    sheet.subject = "Span table"
    sheet.sketch(lambda: beam_sketch(samples[0], sheet.units))
    _state(sheet, inputs, min(samples, key=lambda beam: "y" in beam.member.section.symmetry))


KIND = Kind(
    name="span_table",
    title="Span table",
    group="Tables and tests",
    summary="The greatest span against spacing and load, and what governs it, as PDF and CSV.",
    inputs=SpanTableInputs,
    example={
        "material": "6063-T6 B221",
        "sections": ["RT 4 x 2 x 1/8"],
        "spacings": ["2 ft", "4 ft", "6 ft"],
        "pressures": ["20 psf", "40 psf"],
        "bottom_bracing": "supports",
        "deflection_limit": 180,
    },
    editions=editions_with("member"),
    run=run,
    slow=True,
)
