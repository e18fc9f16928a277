"""The plate beyond a group of fasteners: as a column, and as a beam that can buckle sideways."""

from dataclasses import dataclass

from checks.codes.fasteners.provisions import Case
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.weld_zones import Weld
from checks.sheet import Equation, Sheet, Status
from checks.sheet.provisos import proviso
from materials.library.steels import is_steel
from materials.shapes.standard import BUILDERS

_SPREAD = Equation("b_e = min(b, g + 2*L_c*tan(30 deg))", "Width that the fasteners load")
_LAP = Equation("M_y = P*e/2", "From the offset of a single lap")


@dataclass(frozen=True)
class FreePlate:
    """One ply of part 1, from the last fasteners to what holds it."""

    case: Case
    plies: int
    width: float
    spread: tuple[float, float]  # The group's depth and length.
    offset: float  # Between the middles of two lapped parts.
    length: float | None
    least_length: float
    k: float


def _write(sheet: Sheet, plate: FreePlate, L: float, P: float, M: float) -> None:
    (metal, t), (g, L_c) = plate.case.parts[0], plate.spread
    b, M_y = plate.width, 0.0
    with sheet.part("Free length"):
        sheet.say("One ply stands free for {L=}, with {k=}.", L=L, k=plate.k)
        if P:
            sheet.say("The load spreads at 30° from the first fasteners to the middle of that length.")
            b = sheet.solve(_SPREAD, b=b, g=g, L_c=L_c + L / 2)
            M_y = sheet.solve(_LAP, P=P, e=plate.offset) if plate.offset else 0.0
    weld = Weld(plate.case.filler, transverse="span") if plate.case.filler and metal.welded else None
    member = Member(BUILDERS["bar"](d=b, t=t), metal, L, L, L, 0, L, L, k_y=plate.k, weld=weld, terms=plate.case.terms)
    # The loaded width takes its share of the moment's stress.
    forces = Forces(compression=P, M_x=M * (b / plate.width) ** 2, M_y=M_y)
    check_member(sheet, member, forces, only=forces.loaded)
    if is_steel(metal):
        sheet.note("The steel plate takes the ADM's curves for unaged tempers, with its own strengths and modulus.")


def check_buckling(sheet: Sheet, plate: FreePlate, compression: float, moment: float, assumed: float) -> None:
    """An assumed length cannot fail a joint, but a joint that it would fail is no pass."""
    P, M, L = compression / plate.plies, moment / plate.plies, plate.length

    def status(length: float) -> Status:
        trial = Sheet(sheet.basis)
        _write(trial, plate, length, P, M)
        return trial.result().status

    if not (P or M):
        return
    if L is None and status(assumed) is Status.PASS:
        longest = assumed
        for step in (2, 2, 2**0.5, 2**0.25):
            longest *= step if status(longest * step) is Status.PASS else 1
        proviso(
            sheet,
            "No free length was given. With {k=}, part 1 does not buckle if it is held within {L} of the last "
            "fasteners. If it stands free for longer, enter that length.",
            k=plate.k,
            L=longest,
        )
        if not P:
            return
        L = assumed
    elif L is None and P and status(plate.least_length) is Status.FAIL:
        sheet.note(
            "No free length was given. Part 1 fails even at {L}, the least that it can be.", L=plate.least_length
        )
        L = plate.least_length
    elif L is None:
        with sheet.part("Plate beyond the fasteners"):
            sheet.not_covered(
                "plate_compression.buckling" if P else "plate_flexure.buckling",
                "Over an assumed free length of {L}, part 1 is not shown adequate. Enter its true free length.",
                L=assumed,
            )
        return
    with sheet.component("plate_free", "Plate beyond the fasteners") as piece:
        _write(piece, plate, L, P, M)
