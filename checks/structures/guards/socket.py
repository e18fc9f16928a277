"""A post that is held over a length, and the grout and concrete of a socket that holds it. These are mechanics.

The post turns as a rigid body, so the force on it varies in a straight line, and reverses at a pivot.
"""

from math import copysign, hypot

from checks.analysis.anchor_layout import Slab
from checks.analysis.fastener_group import FastenerForce, GroupLoads
from checks.analysis.weld_groups import LINE_FORCE
from checks.codes.aci318.anchor import PSI, Anchor, Anchorage, Exposure
from checks.codes.aci318.breakout import breakout_strength
from checks.codes.aci318.shear import ON_GROUP, check_edges
from checks.codes.aci318.strengths import breakout_phi, compare, design_strength
from checks.codes.fasteners.flanges import OWN_RULE
from checks.codes.members.member import Member
from checks.sheet import Equation, Sheet
from checks.structures.attachments.concrete import BEARING, BEARING_PHI
from checks.structures.attachments.demands import Load, at_worst
from checks.structures.guards.guard import Socket
from checks.structures.guards.loads import ROUND, PostLoads, Search, at_base, live_factor
from materials.shapes.geometry import edges, integrals
from materials.units import FORCE

_DIMS = dict.fromkeys(("w_0", "w_r", "w_c"), LINE_FORCE) | dict.fromkeys(("f_a", "f_b"), PSI)
_AT_SURFACE = Equation("w_0 = 4*V/L + 6*M/L**2", "Force per length, at the top", dims=_DIMS)
_PIVOT = Equation("z_p = L*(2*V*L + 3*M)/(3*V*L + 6*M)", "Depth at which it reverses")
_UPPER = Equation("R_1 = w_0*z_p/2", "Force above that depth", dims=_DIMS)
_LOWER = Equation("R_2 = R_1 - V", "Force below it, which is the post's greatest shear")
_GREATEST = Equation("M_max = M + V**2/w_0", "Bound on the post's greatest moment", dims=_DIMS)
_AT_PIVOT = Equation("M_p = M/2 + V*L/8", "Bound on its moment at that depth")
_BLOCKS = Equation("w_r = (2*M + V*L + sqrt((2*M + V*L)**2 + (V*L)**2))/L**2", "On two uniform blocks", dims=_DIMS)
_SPREAD = Equation("b_e = min(b, n*t*(1 + sqrt(F_ty/(3*f_b))))", "Effective bearing width", dims=_DIMS)
_CRUSHING = Equation("w_c = f_b*b_e", "Strength per length", dims=_DIMS)
_BOND = Equation("R_a = f_a*b_0*L", "Allowable force", dims=_DIMS)


def _grip(V: float, M: float, L: float) -> dict[str, float]:
    terms = {"V": abs(V), "M": abs(M), "L": L}
    for equation in (_AT_SURFACE, _PIVOT, _UPPER, _LOWER, _GREATEST, _AT_PIVOT):
        terms[equation.symbol] = equation.evaluate(terms) if M else 0.0
    return terms


def _within(forces: GroupLoads, L: float, shear: str, moment: str) -> GroupLoads:
    x, y = _grip(forces.V_x, forces.M_y, L), _grip(forces.V_y, forces.M_x, L)
    along, across = (
        [copysign(terms[name], M) for name in (shear, moment)] for terms, M in ((x, forces.M_y), (y, forces.M_x))
    )
    return forces._replace(V_x=along[0], M_y=along[1], V_y=across[0], M_x=across[1])


def below_surface(forces: GroupLoads, L: float) -> GroupLoads:
    """Where the moment is greatest, given the forces at the top of a grip of length `L`."""
    return _within(forces, L, "V", "M_max")


def at_pivot(forces: GroupLoads, L: float) -> GroupLoads:
    """Where the shear is greatest."""
    return _within(forces, L, "R_2", "M_p")


def explain_grip(sheet: Sheet, V: float, M: float, L: float) -> None:
    terms = {"V": V, "M": M, "L": L}
    with sheet.part("Forces within the mount"):
        sheet.say(
            "The mount holds the post over {L=}, with a force that varies in a straight line and reverses. For the "
            "live load across the guard, the whole post brings {V=} and {M=}:",
            **terms,
        )
        for equation in (_AT_SURFACE, _PIVOT, _UPPER, _LOWER, _GREATEST, _AT_PIVOT):
            terms[equation.symbol] = sheet.solve(equation, **terms)


def check_socket(sheet: Sheet, socket: Socket, post: Member, loads: PostLoads) -> None:
    """Writes the components `grout` and `concrete`, by LRFD whatever the aluminum's method."""
    L = socket.embedment
    with sheet.component("grout", "Grout") as piece:
        across = loads.each("lrfd", at_base, Search((0,)))
        at_worst(piece, across, lambda on, load: _bearing(on, socket, post, load))
        _bond(piece, socket, post, loads.vertical + loads.dead)
    width = min(post.section.x.depth, post.section.y.depth)
    slab = Slab.around([(0.0, 0.0)], {"top": socket.edge_distance, "right": socket.end_distance})
    if socket.two_edges:
        slab = slab._replace(bottom=-slab.top)

    def joint(force: FastenerForce, l_e: float) -> Anchorage:
        anchor = Anchor(type="expansion", d_a=width, h_ef=L, l_e=min(l_e, 8 * width))
        return Anchorage(anchor, socket.concrete, ((0.0, 0.0),), slab, [force], Exposure())

    def breakout(on: Sheet, load: Load) -> None:
        forces = load.forces
        terms = {"V": hypot(forces.V_x, forces.V_y), "M": hypot(forces.M_x, forces.M_y), "L": L}
        with on.part(ON_GROUP, "ACI 17.7.2"):
            on.say(
                "The upper force is taken as the shear on an anchor as wide as the post, with no help from the lower."
            )
            for equation in (_AT_SURFACE, _PIVOT, _UPPER):
                terms[equation.symbol] = on.solve(equation, **terms)
            R_x, R_y = (terms["R_1"] * M / terms["M"] for M in (forces.M_y, forces.M_x))
            check_edges(on, joint(FastenerForce(R_x, R_y, 0.0), terms["z_p"]))

    with sheet.component("concrete", "Concrete") as piece:
        search = Search(range(0, 91, 15), (8, 4, 2))
        at_worst(piece, loads.each("lrfd", at_base, search), breakout)
        N_ua = live_factor("lrfd") * loads.vertical
        pulled = joint(FastenerForce(0.0, 0.0, N_ua), L)
        with piece.part("Factored uplift", "ACI 17.6.2"):
            piece.heading("Breakout", "ACI 17.6.2")
            N_cbg = breakout_strength(piece, pulled, [0], 0.0)["N_cbg"]
            strength = design_strength(piece, "N_cbg", N_cbg, breakout_phi(pulled))
            compare(piece, "tension.breakout", "Factored uplift", N_ua, strength)
    sheet.note(
        "ACI 318 has no rule for a grouted post. Its formulas for an anchor are used, with the lowest factors, on "
        "forces found by rational analysis. A sleeve is not counted on."
    )
    sheet.note("Coat the aluminum where it meets the grout, and keep water from collecting in the post.")
    sheet.not_checked("The slab as a member, under the post's moment. Reinforcement that the core cuts.")


def _bearing(sheet: Sheet, socket: Socket, post: Member, load: Load) -> None:
    section, terms = post.section, {"V": load.forces.V_y, "M": load.forces.M_x, "L": socket.embedment}
    with sheet.part("Factored force on the grout", OWN_RULE):
        sheet.say("At its strength, the grout bears evenly on the post: one way above a pivot, and the other below.")
        w_r = sheet.solve(_BLOCKS, **terms)
    with sheet.action("bearing", "Factored bearing", "ACI 22.8", "w", LINE_FORCE, w_r):
        sheet.heading("Crushing", "ACI 22.8.3.2")
        sheet.say("The weaker of the grout and the concrete counts, with no increase for confinement.")
        f_b = sheet.solve(BEARING, phi=BEARING_PHI, f_c=min(socket.f_grout, socket.concrete.f_c))
        b_e = min(section.x.depth, section.y.depth)
        if section.is_solid or section.shape in ROUND or socket.filled:
            sheet.say("The post bears on its least width, {b_e=}.", b_e=b_e)
        else:
            sheet.say("A flat wall bends, so it bears only near the {n=} walls behind it.", n=1 + section.closed)
            wall = {"t": min(section.thicknesses), "F_ty": post.metal_at_section.F_ty, "n": 1 + section.closed}
            b_e = sheet.solve(_SPREAD, b=b_e, f_b=f_b, **wall)
        sheet.limit_state("crushing", sheet.solve(_CRUSHING, f_b=f_b, b_e=b_e), None)


def _bond(sheet: Sheet, socket: Socket, post: Member, P: float) -> None:
    with sheet.action("bond", "Vertical service load", "", "R", FORCE, P):
        sheet.heading("Bond", "The manufacturer's data")
        if not socket.bond:
            sheet.not_covered(
                "allowable",
                "Only the grout's bond holds the post against uplift, and no standard gives it. Enter the "
                "manufacturer's "
                "allowable bond stress.",
            )
            return
        ring = max(post.section.outline, key=lambda each: integrals((each,)).A)
        b_0 = sum(hypot(end[0] - start[0], end[1] - start[1]) for start, end in edges(ring))
        sheet.say("The entered stress acts on the post's perimeter, {b_0=}. It must suit the post's finish.", b_0=b_0)
        sheet.limit_state("allowable", sheet.solve(_BOND, f_a=socket.bond, b_0=b_0, L=socket.embedment), None)
