"""A guard, from the loads on its rail and its infill down to its anchors."""

from functools import partial

from checks.codes.editions import editions_with
from checks.inputs import Context
from checks.inputs.guards import GuardInputs
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sketches.base_plate import base_plate_sketch
from checks.sketches.guard_post import guard_sketch
from checks.sketches.weld_group import critical_point_sketch
from checks.structures.attachments.supports import name_standard
from checks.structures.guards.check import check_guard
from checks.structures.guards.guard import AnchoredPlate, BarePlate, Socket
from checks.structures.guards.statement import state_guard, state_loads, state_piece
from materials.units import LINE_LOAD


def run(sheet: Sheet, inputs: GuardInputs, context: Context) -> None:
    guard = inputs.guard(context)
    mount, insert, infill = guard.mount, guard.insert, guard.infill
    sheet.subject = f"Guard, {guard.post.section.name} post"
    sheet.by_piece = True
    sheet.sketch(lambda: guard_sketch(guard, sheet.units))
    sheet.given("A guard of height {h=}, with posts at {s=}.", h=inputs.height, s=inputs.spacing)
    state_loads(sheet, "top rail", guard.P, guard.w, inputs.occupancy)
    sheet.value("line_load", guard.w, LINE_LOAD)
    for name, title, member, entered in (
        ("post", "Post", guard.post, inputs.section),
        ("insert", "Insert", insert and insert.member, inputs.insert_section),
        ("rail", "Rail", guard.rail, inputs.rail_section),
        ("picket", "Picket", infill and infill.picket, inputs.picket_section),
        ("infill_rail", "Lower rail", infill and infill.rail, inputs.infill_rail_section),
    ):
        if member and entered:
            state_piece(sheet, name, title, member, entered.J)
    state_guard(sheet, guard)
    if isinstance(mount, BarePlate):
        sheet.required(
            "Whether the post, the rail, the weld and the plate are adequate, and the forces on the anchors."
        )
    else:
        sheet.required("Whether the guard is adequate, from its rail down to what holds its posts.")
    shares = check_guard(sheet, guard, partial(critical_point_sketch, units=sheet.units))
    if isinstance(mount, AnchoredPlate):
        with sheet.part("Plan of the anchors", loaded=not sheet.is_abridged):
            sheet.figure(
                lambda: base_plate_sketch(sheet, mount.base, shares), "The plate, under its anchors' worst load."
            )
        name_standard(sheet, mount.base.support)
    elif isinstance(mount, Socket):
        name_standard(sheet, mount)


KIND = Kind(
    name="guard_post",
    title="Guard post",
    group="Beams and assemblies",
    summary="A guard under 200 lb, 50 plf or wind: rail, infill, post, insert and mount, down to the anchors.",
    inputs=GuardInputs,
    example={
        "height": "42 in",
        "spacing": "4'-0\"",
        "material": "6061-T6 B221",
        "section": {"shape": "round_tube", "D": "3 in", "t": "3/16 in"},
        "rail_material": "6061-T6 B221",
        "rail_section": {"shape": "round_tube", "D": "1.9 in", "t": "0.145 in"},
        "size": "1/4 in",
        "filler": "5356",
        "plate": {"material": "6061-T6 B209", "thickness": "5/8 in"},
        "plate_width": "6.5 in",
        "plate_depth": "6.5 in",
        "anchors_along": "4.5 in",
        "anchors_across": "4.5 in",
        "support": "concrete",
        "anchor": {
            "type": "headed",
            "diameter": "1/2 in",
            "hef": "4 in",
            "ductile": True,
            "futa": "58 ksi",
            "fya": "36 ksi",
            "Abrg": "0.291 in^2",
        },
        "concrete": {"fc": "4000 psi", "thickness": "8 in", "edge_top": "4 in"},
    },
    editions=tuple(edition for edition in editions_with("member") if edition in editions_with("welds")),
    run=run,
    small_units=True,
)
