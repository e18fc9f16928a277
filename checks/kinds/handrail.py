"""A wall-mounted handrail, with its brackets and their anchors."""

from functools import partial

from checks.codes.editions import ADM2015, ADM2020
from checks.codes.parts import cite_metal
from checks.inputs import Context
from checks.inputs.handrails import HandrailInputs
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sketches.base_plate import base_plate_sketch
from checks.sketches.handrail import handrail_sketch
from checks.sketches.weld_group import critical_point_sketch
from checks.structures.attachments.supports import name_standard
from checks.structures.guards.handrail import Handrail, check_handrail
from checks.structures.guards.statement import state_loads, state_piece
from materials.units import LINE_LOAD


def run(sheet: Sheet, inputs: HandrailInputs, context: Context) -> None:
    handrail = inputs.handrail(context)
    base = handrail.base
    sheet.subject = f"Handrail, {handrail.rail.section.name}"
    sheet.by_piece = True
    sheet.sketch(lambda: handrail_sketch(handrail, sheet.units))
    _state(sheet, inputs, handrail)
    sheet.value("line_load", handrail.w, LINE_LOAD)
    sheet.required("Whether the rail, its brackets and their anchors are adequate.")
    draw = (
        partial(critical_point_sketch, base.weld.pattern, base.post.outline, units=sheet.units) if base.weld else None
    )
    shares = check_handrail(sheet, handrail, draw)
    with sheet.part("The anchors, seen from the room", loaded=not sheet.is_abridged):
        sheet.figure(lambda: base_plate_sketch(sheet, base, shares), "The plate, under its anchors' worst load.")
    sheet.note(
        "The rail is checked as a simple span, and one bracket takes the whole point load across it. The rail gives "
        "a bracket no moment. The load acts at the rail's center, and self-weight is left out."
    )
    sheet.note("The plate bears directly on the support. A wallboard or a finish between them is not allowed for.")
    sheet.not_checked("The joint of the rail to a bracket. The deflection of the brackets and of an overhang.")
    sheet.not_checked("The rail's height, clearance and grip.")
    name_standard(sheet, base.support)


def _state(sheet: Sheet, inputs: HandrailInputs, handrail: Handrail) -> None:
    base = handrail.base
    sheet.given(
        "A handrail on brackets at {s=}, with {overhang}. It is {continuous}, and {welded}.",
        s=inputs.spacing,
        overhang=Prose("an overhang of {c=}", c=inputs.overhang) if inputs.overhang else "no overhang",
        continuous="continuous" if inputs.continuous_rail else "in simple spans",
        welded="weld-affected" if inputs.rail_welded else "not welded",
    )
    state_loads(sheet, "rail", handrail.P, handrail.w, inputs.occupancy)
    state_piece(sheet, "rail", "Rail", handrail.rail, inputs.rail_section.J)
    sheet.given(
        "The rail's center is {e=} from a bracket's plate, and {r=} above its arm.{arm}",
        e=handrail.projection,
        r=handrail.rise,
        arm=" The arm is weld-affected, and keeps its whole section through its bend." if handrail.arm else "",
    )
    if handrail.arm:
        state_piece(sheet, "arm", "Bracket's arm", handrail.arm, inputs.section.J)
    sheet.given(
        "Wall plate: {b_p=} along the rail and {d_p=} high, with {t=} of {row}, and holes of {D_h=}. The arm is {y=} "
        "above its center.",
        b_p=base.width,
        d_p=base.depth,
        t=base.holes.part.thickness,
        row=cite_metal(sheet, base.holes.part.metal),
        D_h=base.holes.diameter,
        y=base.post_at[1],
    )
    if base.support.factored and sheet.basis.method == "asd":
        sheet.given("The anchors in concrete take the LRFD combinations.")


KIND = Kind(
    name="handrail",
    title="Wall handrail",
    group="Beams and assemblies",
    summary="A handrail under 200 lb or 50 plf: the rail, its wall brackets, and their anchors in any support.",
    inputs=HandrailInputs,
    example={
        "spacing": "4'-0\"",
        "overhang": "6 in",
        "rail_material": "6061-T6 B429",
        "rail_section": "NPS 1 1/2 x SCH 40",
        "bracket": "welded",
        "projection": "2.5 in",
        "rise": "2.5 in",
        "material": "6061-T6 B221",
        "section": {"shape": "rod", "D": "1 in"},
        "size": "5/16 in",
        "filler": "5356",
        "plate": {"material": "6061-T6 B209", "thickness": "1/2 in"},
        "plate_width": "3 in",
        "plate_depth": "5 in",
        "rows": 2,
        "gage": "3.5 in",
        "support": "wood",
        "wood": {
            "type": "lag",
            "size": "3/8",
            "length": "4 in",
            "G": 0.5,
            "moisture": "dry",
            "grain": "y",
            "Fc_perp": "625 psi",
        },
    },
    editions=(ADM2020, ADM2015),
    run=run,
    small_units=True,
)
