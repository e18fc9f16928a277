"""What a guard's report states before it solves anything."""

from checks.codes.members.member import Member
from checks.codes.members.statement import state_section
from checks.codes.parts import cite_metal
from checks.sheet import Prose, Sheet
from checks.structures.guards.guard import AnchoredPlate, BarePlate, Guard, Infill, Insert, Socket
from materials.evidence import UNCONFIRMED
from materials.library.steels import is_steel
from materials.units import PRESSURE, Quantity

_RELIEF = {
    "dwelling": "It serves a one- or two-family dwelling, where the line load does not apply.",
    "industrial": "It serves an industrial or storage area that is not public and holds fewer than 50 people.",
}


def state_loads(sheet: Sheet, where: str, P: float, w: float, occupancy: str) -> None:
    line = Prose(", or {w=}", w=w) if w else ""
    relief = f" {_RELIEF[occupancy]}" if occupancy in _RELIEF else ""
    sheet.given("Loads on the {where}: {P=} at any point{line}.{relief}", where=where, P=P, line=line, relief=relief)
    if relief:
        sheet.note(
            "The reduced line load is from a secondary source for the IBC. Confirm that the adopted code allows it."
        )


def state_piece(sheet: Sheet, id: str, title: str, member: Member, J_computed: float) -> None:
    with sheet.component(id, title) as piece:
        if not is_steel(member.metal):
            state_section(piece, member, J_computed)
            return
        section, metal = member.section, member.metal
        piece.given(
            "Section: {name}, with {I_x=}, {S_x=} and {Z_x=}. Material: {steel} steel, with {F_ty=} and {E=}.",
            name=section.name,
            I_x=section.x.I,
            S_x=section.x.S,
            Z_x=section.x.Z,
            steel=metal.rows[0].alloy,
            F_ty=metal.F_ty,
            E=metal.E,
        )
        piece.relies_on(UNCONFIRMED, f"the strengths of {metal.rows[0].alloy} steel")


def state_guard(sheet: Sheet, guard: Guard) -> None:
    if guard.post.weld:
        post = Prose("a weld-affected cantilever")
    elif guard.weld_height is None:
        post = Prose("a cantilever with no weld below the top rail")
    else:
        post = Prose("a cantilever, whose lowest weld is at {z_w=}", z_w=guard.weld_height)
    rail = "is weld-affected" if guard.rail.weld else "has no weld within its span"
    if guard.sharing and not guard.rail.weld:
        rail += ", nor at its posts"
    sheet.given("The post is {post}. The rail {rail}.", post=post, rail=rail)
    if guard.insert:
        _state_insert(sheet, guard, guard.insert)
    if guard.infill:
        _state_infill(sheet, guard.infill)
    else:
        sheet.not_checked("Infill, and wind on it.")
    if isinstance(guard.mount, Socket):
        _state_socket(sheet, guard.mount)
    else:
        _state_plate(sheet, guard.mount)
    sheet.note(
        "{rail}A post's own check takes the vertical load apart from the horizontal one. The line load does not act "
        "along the rail. Loads pass through the shear center, and the aluminum's weight is left out.",
        rail=""
        if guard.sharing
        else "The rail is checked as a simple span, and one post takes the whole point load across the guard. ",
    )
    sheet.not_checked("The joint of the rail to the post. An end of the rail that overhangs a post.")


def _state_insert(sheet: Sheet, guard: Guard, insert: Insert) -> None:
    sheet.given(
        "The insert rises {a=} above the base, and {fixed}. On each side it has a gap of {g_y=} across the guard and "
        "{g_x=} along it.",
        a=insert.member.length,
        fixed="is welded to the plate" if insert.weld else "runs down to the bottom of the mount",
        g_x=insert.gaps[0],
        g_y=insert.gaps[1],
    )
    if guard.weld_height is None and guard.post.weld:
        sheet.given("The post has no weld between its base and the top rail.")


def _state_infill(sheet: Sheet, infill: Infill) -> None:
    what = {
        "pickets": Prose("pickets at {s}, on a bottom rail", s=infill.picket_spacing),
        "rails": Prose("intermediate rails, with the lowest"),
        "panels": Prose(
            "panels that weigh {p}, {held}",
            p=Quantity(infill.weight, PRESSURE),
            held="on a bottom rail" if infill.rail else "held by the posts, with their lower edge",
        ),
    }[infill.type]
    member = infill.rail or infill.picket
    sheet.given(
        "Infill: {what} at {z_b=}.{welded} It takes {P_i=} on one square foot, apart from the loads on the top rail.",
        what=what,
        z_b=infill.bottom,
        welded=(" It is weld-affected." if member.weld else " It is not welded.") if member else "",
        P_i=infill.P,
    )
    sheet.not_checked("The joints of the infill, its deflection, and the size of its openings.")
    if infill.type != "panels":
        sheet.not_checked("Wind on the open infill.")
        return
    sheet.not_checked("The glass or the panels themselves, and their clips.")
    if not infill.wind:
        sheet.given("No wind acts on the panels.")
        return
    sheet.given(
        "Wind: {p} at strength level, either way, on {C_s=} of the panels' area. The load combinations are those of "
        "ASCE 7, {together}.",
        p=Quantity(infill.wind, PRESSURE),
        C_s=infill.solidity,
        together="with the live load and the wind together"
        if infill.wind_with_live
        else "but by the engineer's choice the wind does not act with the live load",
    )


def _state_socket(sheet: Sheet, socket: Socket) -> None:
    concrete = socket.concrete
    sheet.given(
        "The post is grouted {L=} deep in a hole of {D_h=}{filled}. The grout has {f_g=}.",
        L=socket.embedment,
        D_h=socket.diameter,
        filled=", and is filled to the surface" * socket.filled,
        f_g=socket.f_grout,
    )
    sheet.given(
        "Concrete: {f_c=}, {cracked}, {h_a=} thick, with {lam_a=}. The post's center is {c} from {edges}{end}. It is "
        "checked under the LRFD combinations.",
        f_c=concrete.f_c,
        cracked="cracked" if concrete.cracked else "uncracked",
        h_a=concrete.h_a,
        lam_a=concrete.lam_a,
        c=socket.edge_distance,
        edges="each edge" if socket.two_edges else "the edge",
        end=Prose(", and {c} from the end", c=socket.end_distance) if socket.end_distance else ", and far from any end",
    )


def _state_plate(sheet: Sheet, mount: BarePlate | AnchoredPlate) -> None:
    if isinstance(mount, BarePlate):
        sheet.given(
            "Base plate: {b_p=} along the guard and {d_p=} across it, with four anchors at {s_x=} and {s_y=}.",
            b_p=mount.width,
            d_p=mount.depth,
            s_x=mount.s_x,
            s_y=mount.s_y,
        )
        return
    base, part = mount.base, mount.base.holes.part
    sheet.given(
        "{name}: {b_p=} along the guard and {d_p=} {way}, with {t=} of {row}, and holes of {D_h=}.",
        name="Fascia plate" if mount.stand_off else "Base plate",
        b_p=base.width,
        d_p=base.depth,
        way="high" if mount.stand_off else "across it",
        t=part.thickness,
        row=cite_metal(sheet, part.metal),
        D_h=base.holes.diameter,
    )
    if mount.stand_off:
        sheet.given(
            "The post runs down to the bottom of the plate, with its centroid {e=} from it. On the plate, y is up.",
            e=mount.stand_off,
        )
    if mount.screws:
        x, y = mount.screws.points[1]
        sheet.given("Four screws hold the post, {s_x} apart along the guard and {s_y} across.", s_x=2 * x, s_y=2 * y)
        sheet.note("The plate bends on the lines of the screws, where their holes take {b} of it.", b=base.lost_width)
    if base.support.factored and sheet.basis.method == "asd":
        sheet.given("The anchors in concrete take the LRFD combinations.")
