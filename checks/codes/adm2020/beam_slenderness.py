"""F.4.2: the slenderness for lateral-torsional buckling. Its equations take x as the bending axis."""

from checks.codes.members.bending import Bending, bending_of
from checks.codes.members.member import Member
from checks.sheet import Condition, Equation, Sheet
from materials.evidence import CONFIRMED, MECHANICS, SINGLE
from materials.shapes.flanged import i_shape
from materials.units import LENGTH, MOMENT, Quantity


def _equation(text: str, label: str, clause: str, number: str = "") -> Equation:
    dims = dict.fromkeys(("u", "U", "beta_x"), LENGTH)
    return Equation(text, label, clause=clause, number=number, evidence=CONFIRMED, dims=dims)


OPEN = _equation("lam = L_b/(r_ye*sqrt(C_b))", "Slenderness", "F.4.2.1", "F.4-3")
RYE_AT_SHEAR_CENTER = _equation(
    "r_ye = sqrt(sqrt(I_y)/S_x*sqrt(C_w + 0.038*J*L_b**2))", "Effective radius", "F.4.2.1", "F.4-4"
)
RYE_ON_A_FACE = _equation(
    "r_ye = sqrt(I_y/S_x*(u + sqrt(u**2 + C_w/I_y + 0.038*J*L_b**2/I_y)))", "Effective radius", "F.4.2.1", "F.4-5"
)
LOAD_HEIGHT = {
    "toward": _equation("u = -(d/4)", "Load toward the shear center", "F.4.2.1"),
    "away": _equation("u = d/4", "Load away from the shear center", "F.4.2.1"),
}
RYE_SHORTCUT = _equation("r_ye = 1.2*r_y", "Effective radius", "F.4.2.1")
RYE_LESSER = Equation("r_ye = min(r_ye, 1.2*r_y)", "The lesser", clause="F.4.2.1", evidence=MECHANICS)
SMALLER_FLANGE = Condition("I_yc <= I_yt", clause="F.4.2.2", evidence=SINGLE)
CLOSED = _equation("lam = 2.3*sqrt(L_b*S_xc/(C_b*sqrt(I_y*J)))", "Slenderness", "F.4.2.3", "F.4-6")
BAR = _equation("lam = 2.3/t*sqrt(d*L_b/C_b)", "Slenderness", "F.4.2.4", "F.4-7")
I_SHAPE_BETA = _equation("beta_x = 0.9*d_f*(2*I_yc/I_y - 1)*(1 - (I_y/I_x)**2)", "Monosymmetry", "F.4.2.5")
HEIGHT_AND_BETA = _equation("U = C_1*g_0 + C_2*beta_x/2", "Load height and monosymmetry", "F.4.2.5")
ELASTIC_MOMENT = _equation(
    "M_e = pi**2*E*I_y/L_b**2*(U + sqrt(U**2 + 0.038*J*L_b**2/I_y + C_w/I_y))", "Elastic moment", "F.4.2.5"
)
ANY_SHAPE = _equation("lam = pi*sqrt(E*S_xc/(C_b*M_e))", "Slenderness", "F.4.2.5", "F.4-8")


def slenderness(sheet: Sheet, member: Member, bending: Bending) -> float:
    section, span = bending.section, {"L_b": member.L_b, "C_b": member.C_b}
    if not 0.1 < bending.lateral_share < 0.9 and member.C_b > 1:
        sheet.note("Unless each side of a section is known to have over a tenth of $I_y$, F.4.1 takes {C_b=}.", C_b=1.0)
        span["C_b"] = 1.0
    # A shape with one small cell twists like an open one.
    if (section.closed and bending.lateral.I <= section.J) or section.shape == "rod":
        sheet.say("The section is closed or round (F.4.2.3), and the height of the load does not enter.")
        return sheet.solve(CLOSED, S_xc=bending.S_c, I_y=bending.lateral.I, J=section.J, **span)
    if section.shape == "bar":
        sheet.say("The section is a rectangular bar (F.4.2.4), and the height of the load does not enter.")
        return sheet.solve(BAR, d=bending.axis.depth, t=bending.lateral.depth, **span)
    symmetric = None if member.rye == "any_shape" else _symmetric_stand_in(sheet, bending)
    if symmetric is None:
        M_e = _elastic_moment(sheet, member, bending)
        sheet.value("Me", M_e, MOMENT)
        return sheet.solve(ANY_SHAPE, E=member.metal.E, S_xc=bending.S_c, M_e=M_e, **span)
    r_ye = _effective_radius(sheet, member, symmetric)
    sheet.value("rye", r_ye, LENGTH)
    return sheet.solve(OPEN, r_ye=r_ye, **span)


def _flange(bending: Bending, side: int) -> tuple[float, float]:
    """The width and thickness of an I-shape's flange: on side 1, the one in compression."""
    size = bending.section.dimensions
    return (size["b"], size["tf"]) if side == bending.sense else (size["b_bottom"], size["tf_bottom"])


def _is_unequal_i(bending: Bending) -> bool:
    return "b_bottom" in bending.section.dimensions and bending.section.shape == "i" and bending.axis_name == "x"


def _symmetric_stand_in(sheet: Sheet, bending: Bending) -> Bending | None:
    """The section on which F.4.2.1 may be used, if there is one."""
    if bending.is_symmetric:
        sheet.say("The section is open, and symmetric about the bending axis (F.4.2.1).")
        return bending
    if not _is_unequal_i(bending):
        return None
    size, (b, tf), (b_t, tf_t) = bending.section.dimensions, _flange(bending, 1), _flange(bending, -1)
    R = size.get("R", 0)
    if 2 * (tf + R) >= size["d"] or not sheet.when(SMALLER_FLANGE, I_yc=tf * b**3 / 12, I_yt=tf_t * b_t**3 / 12):
        return None
    twin = i_shape(size["d"], b, tf, size["tw"], R)
    sheet.say(
        "The smaller flange is in compression, so F.4.2.2 takes a section with two such flanges: "
        "{I_y=}, {S_x=}, {J=} and {C_w=}.",
        I_y=twin.y.I,
        S_x=twin.x.S,
        J=twin.J,
        C_w=twin.Cw,
    )
    return bending_of(twin, "x", 1)


def _effective_radius(sheet: Sheet, member: Member, bending: Bending) -> float:
    section, lateral = bending.section, bending.lateral
    shortcut = member.rye == "1.2ry" and bending.axis_name == "x" and section.shape in ("i", "channel")
    if shortcut and member.load_position != "toward":
        return sheet.solve(RYE_SHORTCUT, r_y=lateral.r)
    values = {"I_y": lateral.I, "S_x": bending.S_c, "C_w": section.Cw, "J": section.J, "L_b": member.L_b}
    if member.load_position not in LOAD_HEIGHT:
        return sheet.solve(RYE_AT_SHEAR_CENTER, **values)
    u = sheet.solve(LOAD_HEIGHT[member.load_position], d=bending.axis.depth)
    r_ye = sheet.solve(RYE_ON_A_FACE, u=u, **values)
    if shortcut:
        sheet.note("1.2$r_y$ can overstate $r_ye$ where the load acts toward the shear center, so the lesser is used.")
        return sheet.solve(RYE_LESSER, r_ye=r_ye, r_y=lateral.r)
    return r_ye


def _elastic_moment(sheet: Sheet, member: Member, bending: Bending) -> float:
    section, I_y = bending.section, bending.lateral.I
    sheet.say("The rule for any shape applies (F.4.2.5).")
    if _is_unequal_i(bending) and I_y < 0.5 * bending.axis.I:
        (b, tf), (_, tf_t) = _flange(bending, 1), _flange(bending, -1)
        d_f = bending.axis.depth - (tf + tf_t) / 2
        beta_x = sheet.solve(I_SHAPE_BETA, d_f=d_f, I_yc=tf * b**3 / 12, I_y=I_y, I_x=bending.axis.I)
    else:
        beta_x = bending.beta
        sheet.say("In this sense of bending the section has {beta_x=}.", beta_x=Quantity(beta_x, LENGTH))
    sheet.value("beta_x", beta_x, LENGTH)
    position, g_0 = member.load_position, member.load_height(bending)
    if position in LOAD_HEIGHT:
        face = "compression" if member.loads_compression_face(bending.sense) else "tension"
        sheet.say("The load is on the {face} face: {g_0=}.", face=face, g_0=g_0)
    unloaded = position == "none"
    U = sheet.solve(HEIGHT_AND_BETA, C_1=0 if unloaded else 0.5, C_2=1 if unloaded else 0.5, g_0=g_0, beta_x=beta_x)
    return sheet.solve(ELASTIC_MOMENT, E=member.metal.E, I_y=I_y, L_b=member.L_b, U=U, J=section.J, C_w=section.Cw)
