"""A part that bears on a flat surface, such as the milled end of a stiffener."""

from checks.codes.editions import editions_with
from checks.codes.fasteners.bearing import check_flat_bearing
from checks.codes.fasteners.provisions import Case
from checks.codes.fasteners.statement import name_metal, state_welding
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.weld_zones import Weld
from checks.codes.parts import Part
from checks.inputs import Amount, Context, Inputs, Legend
from checks.inputs.asce1962 import Asce1962Inputs
from checks.inputs.fasteners import as_welded, filler_field
from checks.inputs.materials import part_field
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sheet.provisos import proviso
from checks.sheet.verdict import exceeds
from checks.sketches.fastener import flat_bearing_sketch
from materials.errors import InputError
from materials.shapes.standard import BUILDERS
from materials.units import FORCE, LENGTH


class _Contact(Inputs):
    _part = Legend("The part that bears")
    part = part_field("Part")
    length = Amount(LENGTH, "Length in contact", symbol="L")
    width = Amount(LENGTH, "Width of the part behind the contact", symbol="b").optional("not known")
    free_length = Amount(
        LENGTH, "Unbraced length of the part", symbol="L_c", help="Along the load, with its ends held sideways."
    ).optional("held all along")
    filler = filler_field()
    _loads = Legend("Required strength")
    compression = Amount(FORCE, "Compression", symbol="P", sign="not negative", default=0.0)


class FlatBearingInputs(Asce1962Inputs, _Contact):
    pass


def run(sheet: Sheet, inputs: FlatBearingInputs, context: Context) -> None:
    part, L, P_r = as_welded(inputs.part, inputs.filler), inputs.length, inputs.compression
    sheet.subject = f"Bearing of {part.metal.name} on a flat surface"
    sheet.sketch(lambda: flat_bearing_sketch(L, part.thickness, P_r, sheet.units))
    sheet.given(
        "A part of {row}, with {t=}, bears over {L=}.", row=name_metal(sheet, part.metal), t=part.thickness, L=L
    )
    state_welding(sheet, inputs.filler)
    if P_r:
        sheet.given("Required strength: {P_r=}.", P_r=P_r)
    sheet.required("The {word} bearing strength.", word=sheet.basis.strength_word)
    sheet.note("The surfaces are milled or otherwise flat, and touch over the whole area.")
    sheet.not_checked("The surface that it bears on, which must be at least as strong.")
    if (inputs.width or L) < L:
        raise InputError("The part cannot be narrower than its contact. Enter a larger value.", "width")
    check_flat_bearing(sheet, Case((part,), filler=inputs.filler, terms=inputs.terms), L, P_r)
    if P_r:
        _behind_the_contact(sheet, inputs, part)


def _as_a_strut(sheet: Sheet, inputs: FlatBearingInputs, part: Part) -> None:
    L_c, bar = inputs.free_length or 0.0, BUILDERS["bar"](d=inputs.width or inputs.length, t=part.thickness)
    weld = Weld(inputs.filler, transverse="span") if inputs.filler else None
    strut = Member(
        bar, inputs.part.metal, L_c or part.thickness, L_c, L_c, L_c, L_c, L_c, weld=weld, terms=inputs.terms
    )
    check_member(sheet, strut, Forces(compression=inputs.compression), only=["compression"])


def _behind_the_contact(sheet: Sheet, inputs: FlatBearingInputs, part: Part) -> None:
    """The bearing stress may be well above yield, which only a part that is wider than its contact can carry."""
    if not inputs.free_length:
        proviso(sheet, "No free length was given, so the part is taken as held against buckling all along.")
    if inputs.width or inputs.free_length:
        with sheet.component("part", "The part") as piece:
            _as_a_strut(piece, inputs, part)
        return
    trial = Sheet(sheet.basis)
    _as_a_strut(trial, inputs, part)
    if exceeds(trial.result().ratio or 0.0):
        with sheet.part("The part behind the contact"):
            sheet.not_covered(
                "part.yielding", "If the part is no wider than its contact, it yields under this load. Enter its width."
            )


KIND = Kind(
    name="flat_bearing",
    title="Bearing on a flat surface",
    group="Connections",
    summary="The milled end or edge of a part, bearing on a flat surface.",
    inputs=FlatBearingInputs,
    example={"part": {"material": "6061-T6 B221", "thickness": "3/8 in"}, "length": "3 in", "compression": "18 kip"},
    editions=editions_with("fasteners"),
    run=run,
)
