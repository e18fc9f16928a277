"""What a weld's report states before it solves anything."""

from checks.codes.parts import cite_metal
from checks.codes.welds.joint import Weld, WeldedJoint, weld_rules
from checks.sheet import Prose, Sheet
from checks.sheet.doubts import in_ksi
from materials.units import LENGTH, STRESS, Quantity

_NAMES = {
    "fillet": "fillet, with equal legs {S_w=}",
    "complete_groove": "complete-penetration groove, as thick as the thinner part, {S_w=}",
    "partial_groove": "partial-penetration groove, prepared to a depth {S_w=}",
    "plug": "plug, in a hole of {D=}",
    "slot": "slot, of width {b=}",
    "stud": "stud, with {D=}",
}
_EDGES = {
    "thinner": "along the edge of the thinner part",
    "part1": "along the edge of part 1",
    "part2": "along the edge of part 2",
    "built_out": "along the edge of the thinner part, and is to be built out to its full throat",
    "none": "in an inside corner, not along the edge of a part",
}
_DIRECTIONS = {
    "end_loaded": "along the weld, and enters at its end",
    "longitudinal": "along the weld, and enters all along it",
    "transverse": "across the weld",
}


def state_joint(sheet: Sheet, joint: WeldedJoint, attached_name: str) -> None:
    rules, filler, size = weld_rules(sheet), joint.filler, Quantity(joint.size, LENGTH)
    older = rules.tabulates_filler_shear
    is_short = sheet.is_abridged and not older  # The strengths are then given with the parts, and not in a table.
    sheet.given(
        "Weld: {weld}, of filler {filler}{strength}.{edge}",
        weld=Prose("fillet, with legs of {a} and {b}", a=size, b=joint.other_leg)
        if joint.other_leg
        else Prose(_NAMES[joint.type], S_w=size, D=size, b=size),
        filler=filler.name,
        strength=Prose(" ({F_tuw=})", F_tuw=filler.Ftuw) if is_short and filler.Ftuw else "",
        edge=f" It runs {_EDGES[joint.edge]}." if joint.type == "fillet" else "",
    )
    sheet.value("size", *size)
    parts, names = (joint.part1, joint.part2), (attached_name, joint.base_name)
    for number, (name, part) in enumerate(zip(names, parts, strict=True), 1):
        row = cite_metal(sheet, part.metal, str(number))
        welded = Prose(", with {F_tuw=} and {F_suw=}", F_tuw=part.metal.F_tu, F_suw=part.metal.F_su) if is_short else ""
        sheet.given("{name}: {t} of {row}{welded}.", name=name, t=part.thickness, row=row, welded=welded)
    strengths = in_ksi(Ftuw=filler.Ftuw, Fsuw=filler.Fsuw_2005 if older else None)
    sheet.relies_on(
        filler.evidence_2005 if older else filler.evidence, f"the strengths of filler {filler.name}", strengths
    )
    with sheet.part("Weld-affected strengths", loaded=not is_short):
        rows = [(name, p.metal.name, p.metal.F_tu, p.metal.F_su) for name, p in zip(names, parts, strict=True)]
        rows.append(("Filler", filler.name, filler.Ftuw, filler.Fsuw_2005 if older else 0))
        sheet.table(
            ("", "Material", Prose("$F_tuw$"), Prose("$F_suw$")),
            [(role, name, *(Quantity(F, STRESS) if F else "" for F in strengths)) for role, name, *strengths in rows],
        )
    if joint.reinforcing:
        sheet.note("The fillet reinforces a groove weld. The groove's own strength is not added to it.")
    if joint.type == "complete_groove":
        sheet.note(
            "Penetration counts as complete only if the groove is welded from both sides with the root backgouged, "
            "or from one side with backing, an AC-GTAW root pass or keyhole PAW-VP."
        )
    if joint.type == "partial_groove" and not joint.groove_angle:
        sheet.note("The groove is a J or a U, or a V or bevel of more than 45°.")
    sheet.not_checked("Whether the filler suits the alloys and the service. Fatigue. Post-weld heat treatment.")


def state_weld(sheet: Sheet, weld: Weld) -> None:
    joint, noun = weld.joint, "intermittent weld" if weld.intermittent else "weld"
    state_joint(sheet, joint, "Stud" if joint.type == "stud" else "Part 1")
    sheet.given(
        "{count}{length}{sides}.",
        count=f"{weld.count} {noun}s" if weld.count > 1 else f"One {noun}",
        length=Prose(", each of length {L=}" if weld.count > 1 else ", of length {L=}", L=weld.length)
        if weld.length
        else "",
        sides=", on each face of part 1" if weld.both_sides else "",
    )
    if joint.type == "fillet":
        sheet.given("The shear acts {direction}.", direction=_DIRECTIONS[weld.direction])
    if joint.type == "stud":
        process = weld.stud_process.replace("_", " ")
        sheet.given("It has {n} threads per inch, and is {how} welded.", n=f"{weld.threads_per_inch:g}", how=process)
    sheet.note(
        "The forces pass through the center of the welds, which share them with no fastener. For an eccentric "
        "force, use a weld group."
    )
    sheet.not_checked("The connected parts as members, away from the welds.")
