"""What the report of a bolt, a rivet or a pin states before it solves anything."""

from collections.abc import Sequence

from checks.codes.fasteners import tir_a9
from checks.codes.fasteners.common import note_weakest_condition
from checks.codes.fasteners.joint import Joint
from checks.codes.fasteners.rules import rules_for
from checks.codes.parts import Part, cite_metal
from checks.sheet import Prose, Sheet
from checks.sheet.doubts import in_ksi
from materials.library.metals import Metal
from materials.library.records import FastenerRow
from materials.library.steels import is_steel
from materials.units import LENGTH, STRESS, Quantity

_ROLES = {
    (1, 1): ("", ""),
    (2, 1): (", the outer plies together", ", in the middle"),
    (2, 2): (", each of two outer plies", ", in the middle"),
}


def name_metal(sheet: Sheet, metal: Metal, suffix: str = "") -> Prose:
    """An edition that tabulates its stresses uses none of the library's strengths, but to admit another alloy."""
    if is_steel(metal):
        sheet.relies_on(metal.evidence, f"the strengths of {metal.name}", in_ksi(Fu=metal.F_tu, Fy=metal.F_ty))
        sheet.value(f"Ftu{suffix}", metal.F_tu, STRESS)
        sheet.value(f"Fty{suffix}", metal.F_ty, STRESS)
        sheet.note("A steel part is outside the ADM. It follows AISC 360 and AISI S100, with their factors.")
        sheet.note("Aluminum must be isolated from bare steel wherever the joint can get wet.")
        return Prose("{name} ({product})", name=metal.name, product=metal.rows[0].product)
    edition = sheet.basis.edition
    if rules_for(sheet).tabulated and edition.covers(metal) == edition.admits(metal):
        return Prose("{name}", name=metal.name)
    return cite_metal(sheet, metal, suffix)


def state_joint(sheet: Sheet, joint: Joint) -> None:
    material = joint.material
    sheet.given(
        "{name} of {material}, with {D=}, in a hole of {D_h=}, in {planes} shear.",
        name=joint.name[0].upper() + joint.name[1:],
        material=name_metal(sheet, material, "_pin") if isinstance(material, Metal) else material.name,
        D=joint.D,
        D_h=joint.hole_diameter,
        planes="double" if joint.planes == 2 else "single",
    )
    if joint.countersink_depth:
        sheet.given("The head is countersunk {d_cs=} into part 1.", d_cs=joint.countersink_depth)
    roles = _ROLES[joint.planes, joint.planes if joint.kind == "pin" else joint.plies]
    slot = f", with a slot {'along' if joint.along_slot else 'across'} the load"
    for index, part in enumerate(joint.parts):
        sheet.given(
            "Part {number}{role}: {t} of {row}{slot}. Edge distance {d_e=}.",
            number=str(index + 1),
            role=roles[index],
            t=part.thickness,
            row=name_metal(sheet, part.metal, str(index + 1)),
            slot=slot if joint.slotted[index] else "",
            d_e=joint.edge_distances[index],
        )
    sheet.value("D", joint.D, LENGTH)
    sheet.value("hole_diameter", joint.hole_diameter, LENGTH)
    sheet.value("shear_planes", joint.planes)
    if not rules_for(sheet).tabulated:
        state_strengths(sheet, joint.parts, joint.kind, material)
    state_welding(sheet, joint.filler)
    _state_assumptions(sheet, joint)


def state_strengths(sheet: Sheet, parts: Sequence[Part], kind: str, material: FastenerRow | Metal) -> None:
    def row(role: str, of: FastenerRow | Metal) -> list[str | Quantity]:
        strengths = (of.F_tu, of.F_ty, of.F_su) if isinstance(of, Metal) else (of.Ftu, of.Fty, of.Fsu)
        return [role, of.name, *(Quantity(F, STRESS) if F else "" for F in strengths)]

    if isinstance(material, FastenerRow):
        strengths = in_ksi(Ftu=material.Ftu, Fty=material.Fty, Fsu=material.Fsu)
        sheet.relies_on(material.evidence, f"the strengths of {material.name}", strengths)
        if material.Ftu and not material.in_adm:
            sheet.note("{name} is outside the ADM. Its $F_su$ is taken as $F_tu$/√3.", name=material.name)
    with sheet.part("Properties"):
        sheet.say("The minimum strengths of the parts and of the {kind} are:", kind=kind)
        rows = [row(f"Part {number}", part.metal) for number, part in enumerate(parts, 1)]
        headers = ("", "Material", Prose("$F_tu$"), Prose("$F_ty$"), Prose("$F_su$"))
        sheet.table(headers, [*rows, row(kind.capitalize(), material)])


def state_welding(sheet: Sheet, filler: str | None) -> None:
    if filler:
        sheet.given("The metal is taken as wholly weld-affected, with filler {filler}.", filler=filler)
    else:
        sheet.note("The metal is not weld-affected: no weld lies within {d} of where it bears.", d=1.0)


def _state_assumptions(sheet: Sheet, joint: Joint) -> None:
    if joint.kind == "rivet" and not joint.stated_shear:
        sheet.note("The rivet is solid. For a hollow or blind rivet, enter the manufacturer's strength.")
    if joint.kind == "bolt":
        sheet.note("The bolt bears on its hole: the joint is not slip-critical.")
        if not joint.threads_in_plane:
            sheet.note("The bolt's threads must be kept out of every shear plane.")
        sheet.note("The nut is a standard one for the bolt's grade, which develops the bolt's strength.")
    if isinstance(joint.material, FastenerRow):
        note_weakest_condition(sheet, joint.grade_stands_for, joint.material)
    if joint.by_tir_a9:
        tir_a9.state_basis(sheet, joint.D)
    if any(joint.slotted):
        sheet.note("The slot is taken as {L} long overall.", L=joint.slot_length)


def state_scope_of_one(sheet: Sheet) -> None:
    sheet.not_checked("The connected parts as members, away from the fastener. A fastener group checks a plate.")
