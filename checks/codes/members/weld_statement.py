"""What a member's report says of its welds, and what they cost in strength."""

from collections.abc import Mapping
from dataclasses import replace

from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.weld_zones import REACH, Weld
from checks.codes.parts import cite_metal
from checks.sheet import Action, Detail, Prose, Sheet
from checks.sheet.prose import Value
from materials.units import AREA, LENGTH, Quantity

_TRANSVERSE = {"ends": "transverse, only within 5% of the length from its ends", "span": "transverse, in the span"}


def state_weld(sheet: Sheet, member: Member, weld: Weld) -> None:
    kinds = [_TRANSVERSE[weld.transverse]] if weld.transverse else []
    if weld.longitudinal:
        kinds.append("transverse, on part of the section" if weld.partial else "longitudinal")
    sheet.given("Welds: {kinds}; filler {filler}.", kinds=", and ".join(kinds), filler=weld.filler)
    cite_metal(sheet, member.welded_metal)
    sheet.not_checked("The weld metal itself, which can be weaker than the metal beside it.")
    if weld.transverse and weld.at_section:
        sheet.note("The forces are taken to act at the transverse weld, where the whole section is weld-affected.")
    if weld.partial:
        sheet.note("A weld on part of the section is taken to weaken that part along the whole member.")
    if weld.longitudinal:
        _state_zone(sheet, member, weld)


def _state_zone(sheet: Sheet, member: Member, weld: Weld) -> None:
    A_wz = member.zone_along.share * member.section.A
    sheet.value("Awz", A_wz, AREA)
    if not (weld.at or member.section.junctions):
        sheet.note(
            "No weld lines were given, so the whole section is taken as weld-affected. Give them to gain strength."
        )
        return
    sheet.given(
        "The weld-affected zone, shaded in the figure, reaches {reach} each way from {where}: {A_wz=}.",
        reach=Quantity(REACH, LENGTH),
        where="each weld line" if weld.at else "every junction of two plates",
        A_wz=A_wz,
    )


def compare_with_unwelded(sheet: Sheet, member: Member, forces: Forces, actions: Mapping[str, Action]) -> None:
    """A table of each printed strength beside that of the same member with no welds."""
    if member.weld is None or sheet.detail is Detail.NONE:
        return
    unwelded = check_member(Sheet(sheet.basis), replace(member, weld=None), forces)
    rows: list[list[Value]] = []
    for name, action in actions.items():
        with_weld, without = action.available, unwelded[name].available
        if with_weld and without and (action.required or sheet.detail is Detail.FULL):
            strengths = (Quantity(strength, action.dimension) for strength in (without, with_weld))
            rows.append([action.title, *strengths, f"{with_weld / without:.0%}"])
    if rows:
        with sheet.part("With and without the welds"):
            word = sheet.basis.strength_word.capitalize()
            sheet.table(
                (Prose("{word} strength", word=word), "Unwelded", "As welded", "Fraction of strength kept"), rows
            )
