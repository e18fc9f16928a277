"""The check of one of a guard's members, under the load that is worst for it."""

from collections.abc import Sequence

from checks.codes.members.free_tip import with_free_tip
from checks.codes.members.member import Forces, Member, check_member
from checks.sheet import Sheet
from checks.structures.attachments.demands import Load, at_worst
from checks.structures.steel_piece import check_steel_piece
from materials.library.steels import is_steel


def check_piece(sheet: Sheet, member: Member, forces: Forces) -> None:
    if is_steel(member.metal):
        check_steel_piece(sheet, member.section, member.metal, forces, member.L_b)
    else:
        check_member(sheet, with_free_tip(sheet, member, forces), forces, only=forces.loaded)


def check_at_worst(sheet: Sheet, id: str, title: str, member: Member, loads: Sequence[Load]) -> None:
    """Writes the component `id`."""

    def write(on: Sheet, load: Load) -> None:
        _, V_x, V_y, P, T, M_x, M_y, _ = load.forces
        check_piece(on, member, Forces(max(-P, 0.0), max(P, 0.0), M_x, M_y, V_y, V_x, T))

    with sheet.component(id, title) as piece:
        at_worst(piece, loads, write)
