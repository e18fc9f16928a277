"""What a screw's report states before it solves anything."""

from checks.codes.fasteners import tir_a9
from checks.codes.fasteners.common import note_weakest_condition
from checks.codes.fasteners.statement import name_metal, state_strengths
from checks.codes.screws.joint import ScrewedJoint
from checks.sheet import Prose, Sheet
from materials.library.threads import designation
from materials.units import LENGTH


def state_joint(sheet: Sheet, joint: ScrewedJoint) -> None:
    thread, grade = joint.thread, joint.grade
    sheet.given(
        "Screw: {size} {series}, of {grade}, with {D=} and root diameter {D_r=}.",
        size=designation(thread),
        series=thread.series,
        grade=grade.name,
        D=joint.D,
        D_r=joint.root_diameter,
    )
    head = "Countersunk head" if joint.countersink_depth else "Head or washer"
    sunk = Prose(", sunk {d_cs=}", d_cs=joint.countersink_depth) if joint.countersink_depth else ""
    sheet.given(
        "{head}: {D_ws=}{sunk}, over a hole of {D_h=}.",
        head=head,
        D_ws=joint.head_diameter,
        sunk=sunk,
        D_h=joint.hole_diameter,
    )
    roles = ("under the head", "with the screw slot" if joint.in_slot else "which holds the thread")
    parts = (joint.part1, joint.part2)
    for number, (part, role, d_e) in enumerate(zip(parts, roles, joint.edge_distances, strict=True), 1):
        sheet.given(
            "Part {number}, {role}: {t} of {row}. Edge distance {d_e=}.",
            number=str(number),
            role=role,
            t=part.thickness,
            row=name_metal(sheet, part.metal, str(number)),
            d_e=d_e,
        )
    sheet.value("D", joint.D, LENGTH)
    sheet.value("root_diameter", joint.root_diameter, LENGTH)
    sheet.value("engagement", joint.engagement, LENGTH)
    state_strengths(sheet, parts, "screw", grade)
    _state_assumptions(sheet, joint)


def _state_assumptions(sheet: Sheet, joint: ScrewedJoint) -> None:
    grade = joint.grade
    sheet.note("The parts are not welded near the screw, and the hole in part 2 is of the size that its thread needs.")
    if not grade.in_adm:
        sheet.note("Steel screws of Rockwell C35 or harder are not permitted.")
        if grade.Ftu and (grade.d_min or 0) - 0.001 > joint.D:
            sheet.note(
                "{grade} omits metric and numbered sizes, so the row of its smallest diameters is used.",
                grade=grade.name,
            )
    note_weakest_condition(sheet, joint.grade_stands_for, grade)
    if joint.by_tir_a9:
        tir_a9.state_basis(sheet, joint.D)
