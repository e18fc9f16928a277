"""J.1.3: an outer ply of a built-up compression member, between its fasteners."""

from checks.codes.elements.element import LoneElement, check_element
from checks.codes.fasteners.joint import Layout
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.parts import Part
from checks.sheet import Equation, Sheet
from materials.evidence import PRINTED
from materials.library.steels import is_steel
from materials.shapes.standard import BUILDERS

_BETWEEN_LINES = Equation("b = 0.8*g", "Width between lines", clause="J.1.3", evidence=PRINTED)
_STRIP = Equation("P_r = f*b*t", "On the strip")


def check_outer_plies(sheet: Sheet, layout: Layout, plies: dict[int, Part], edge: float) -> None:
    """In a compression member an outer ply may buckle between its fasteners, along the stress or across it."""
    if not (layout.ply_stress and layout.pitch):
        return
    f = layout.ply_stress
    for number, (metal, t) in plies.items():
        if is_steel(metal):
            with sheet.part(f"Part {number} between fasteners", "J.1.3"):
                sheet.not_covered(f"ply_{number}.buckling", "The rule is for aluminum, and this ply is steel.")
            continue
        with sheet.component(f"ply_{number}", f"Part {number} between fasteners") as piece:
            with piece.part("Width and length", "J.1.3"):
                b = piece.solve(_BETWEEN_LINES, g=layout.gage) if layout.gage else edge
                piece.say(
                    "Under {f=}, a strip of {b=} is a column of half the pitch {s=}, and an element held on {edges}.",
                    f=f,
                    b=b,
                    s=layout.pitch,
                    edges="both edges" if layout.gage else "one edge",
                )
                P_r, L = piece.solve(_STRIP, f=f, b=b, t=t), layout.pitch / 2
            strip = Member(BUILDERS["bar"](d=b, t=t), metal, L, 0, L, 0, 0, L)
            check_member(piece, strip, Forces(compression=P_r), only=["compression"])
        with sheet.component(f"ply_{number}_across", f"Part {number} across the stress") as piece:
            check_element(
                piece, LoneElement("both_edges" if layout.gage else "one_edge", metal, b, t, t, symmetric=True), f
            )
