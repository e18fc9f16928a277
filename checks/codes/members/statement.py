"""What a member's report states before it solves anything: the givens, the properties and the assumptions."""

from checks.codes.members.assumptions import state_assumptions
from checks.codes.members.extrusion_statement import state_extrusion
from checks.codes.members.member import Forces, Member
from checks.codes.members.weld_statement import state_weld
from checks.codes.parts import cite_metal, is_outside_edition, strength_table, tabulate_metals
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from materials.shapes.section import Axis, Section
from materials.units import ANGLE, AREA, INERTIA, LENGTH, MODULUS, NUMBER, STRESS, WARPING, Quantity

_SYMBOLS = {"tf": "t_f", "tw": "t_w", "b_bottom": "b_2", "tf_bottom": "t_f2"}
_OF_AN_AXIS = ("I", INERTIA), ("S", MODULUS), ("Z", MODULUS), ("r", LENGTH)
_LOAD_POSITIONS = {
    "toward": "The transverse load is on a face and acts toward the shear center",
    "shear_center": "The transverse load is at the shear center",
    "away": "The transverse load is on a face and acts away from the shear center",
    "none": "No transverse load acts between the braces",
}


def state_section(sheet: Sheet, member: Member, J_computed: float) -> None:
    """The section, the material and their properties."""
    section = member.section
    symbols = {_SYMBOLS.get(name, name): Quantity(value, LENGTH) for name, value in section.dimensions.items()}
    sizes = joined([Prose(f"{{{symbol}=}}", **symbols) for symbol in symbols])
    name = f"{section.name} (user-defined)" if section.user_defined else section.name
    sheet.given("Section: {name}, with {sizes}." if symbols else "Section: {name}.", name=name, sizes=sizes)
    sheet.given("Material: {row}.", row=cite_metal(sheet, member.metal))
    with sheet.part("Properties"):
        _state_metal(sheet, member)
        _state_properties(sheet, section)
    state_extrusion(sheet, section)
    if section.J_tabulated:
        sheet.note(
            "The table of Canadian I-beams prints {J_table}; the computed constant is {J}. The {which} one is used.",
            J_table=section.J_tabulated,
            J=J_computed,
            which="computed" if J_computed == section.J else "printed",
        )
    if not section.has_outline:
        sheet.note("The section's properties are as entered. Its two elements are taken as its most slender ones.")


def state_member(sheet: Sheet, member: Member, forces: Forces, J_computed: float) -> None:
    state_section(sheet, member, J_computed)
    sheet.given("Length: {L}{free}.", L=member.length, free=", as a cantilever" if member.cantilever else "")
    _state_bracing(sheet, member)
    if member.weld:
        state_weld(sheet, member, member.weld)
    _state_details(sheet, member)
    state_assumptions(sheet, member, forces)
    sheet.not_checked("Deflection, fatigue, the end connections, and the strength and stiffness of braces.")
    if forces.M_x or forces.M_y or forces.V_x or forces.V_y:
        _state_bending(sheet, member, forces)
    if forces.compression or forces.tension:
        sheet.note("The axial force acts at the centroid. An eccentric connection adds a moment, which must be given.")


def _state_bending(sheet: Sheet, member: Member, forces: Forces) -> None:
    section = member.section
    if not forces.bearing:
        sheet.not_checked("Web crippling, web yielding and flange bending, since no concentrated force is given.")
    if section.symmetry != "xy" and not forces.T:
        sheet.note("The loads pass through the shear center, or the member is held against twist where they act.")


def _state_details(sheet: Sheet, member: Member) -> None:
    if absent := [name for name, detail in (("holes", member.holes), ("welds", member.weld)) if not detail]:
        sheet.note("The section has no {absent}.", absent=" and no ".join(absent))
    if holes := member.holes:
        sheet.given(
            "Holes: {n} of {D=}, {made}, through {t=}.",
            n=len(holes.at),
            D=holes.diameter,
            made="punched" if holes.punched else "drilled or reamed",
            t=holes.thickness,
        )
        for hole in holes.placed:
            sheet.given("A hole is centered at {x=} and {y=} from the centroid.", x=hole.center[0], y=hole.center[1])
    if (lag := member.shear_lag) and not lag.length:
        sheet.given("The end connection has one fastener in each line, and does not reach every element.")
    elif lag:
        sheet.given(
            "The end connection has {L_c=}, and is eccentric by {x_c=} and {y_c=}.",
            L_c=lag.length,
            x_c=lag.x,
            y_c=lag.y,
        )
    if stiffeners := member.stiffeners:
        sheet.given("The web has transverse stiffeners at {s=}, with {I_s=}.", s=stiffeners.spacing, I_s=stiffeners.I_s)
        sheet.note("The stiffeners are not counted in the section, and any welds on them must be given as welds.")
    if member.principal_axes and not member.section.is_principal:
        sheet.given(
            "The moments and lengths given for x and y are about the principal axes w and z. The shears are not."
        )


def _state_bracing(sheet: Sheet, member: Member) -> None:
    lengths = {"L_x": member.L_x, "L_y": member.L_y, "L_z": member.L_z, "L_b": member.L_b}
    factors = {"k_x": member.k_x, "k_y": member.k_y, "k_z": member.k_z, "C_b": member.C_b}
    for group, dimension in ((lengths, LENGTH), (factors, NUMBER)):
        for symbol, value in group.items():
            sheet.value(symbol.replace("_", ""), value, dimension)
    sheet.given(
        "As a column: {L_x=} with {k_x=}, {L_y=} with {k_y=}, and against twist {L_z=} with {k_z=}.",
        **lengths,
        **factors,
    )
    if member.L_b:
        position = _LOAD_POSITIONS[member.load_position]
        sheet.given("As a beam: {L_b=} and {C_b=}. {at}.", at=position, **lengths, **factors)
    else:
        sheet.given("As a beam: the compression flange is braced all along.")


def _state_metal(sheet: Sheet, member: Member) -> None:
    metal = member.metal
    if is_outside_edition(sheet, metal):
        return
    sheet.value("Fcy", metal.F_cy, STRESS)
    sheet.value("E", metal.E, STRESS)
    sheet.value("kt", metal.k_t)
    if not sheet.recording:
        return
    metals = [metal, member.welded_metal] if member.weld else [metal]
    tables = " and ".join(dict.fromkeys(strength_table(sheet, each) for each in metals))
    source = "as entered" if metal.user_defined else f"from {tables}"
    sheet.say("The minimum strengths are {source}, with {G=}.", source=source, G=metal.G)
    tabulate_metals(sheet, metals)
    if member.weld and member.welded_metal.F_ty < min(row.Ftyw or 0 for row in metal.rows):
        sheet.say(
            "With filler {filler}, metal this thick has a reduced welded yield strength.", filler=member.weld.filler
        )


def _state_properties(sheet: Sheet, section: Section) -> None:
    for name, quantity in section_values(section).items():
        sheet.value(name, *quantity)
    if not sheet.recording:
        return
    sheet.say(
        "The section's properties are {source}: {A_g=}, {J=} and {C_w=}.",
        source="computed from its dimensions" if section.has_outline else "as entered",
        A_g=section.A,
        J=section.J,
        C_w=section.Cw,
    )
    if section.symmetry != "xy":
        x_o, y_o = (round(offset, 9) + 0.0 for offset in section.shear_centre)
        sheet.say("The shear center is at {x_o=} and {y_o=} from the centroid.", x_o=x_o, y_o=y_o)
    if not section.is_principal:
        theta = section.principal.turned_by
        sheet.say(
            "With {I_xy=}, the major axis w lies {theta=} counterclockwise from x.", I_xy=section.Ixy, theta=theta
        )
    axes = _axes(section)
    if sheet.is_abridged and section.shape in ("round_tube", "rod"):
        axes = {"Any": section.x}
    sheet.table(
        ["Axis", *(Prose(f"${name}$") for name in "ISZr")],
        [
            [label, *(Quantity(getattr(axis, name), dimension) for name, dimension in _OF_AN_AXIS)]
            for label, axis in axes.items()
        ],
    )


def _axes(section: Section) -> dict[str, Axis]:
    return {each.axis_label(name): each.axis(name) for each in (section, section.principal) for name in "xy"}


def section_values(section: Section) -> dict[str, Quantity]:
    values = {"A": Quantity(section.A, AREA), "J": Quantity(section.J, INERTIA), "Cw": Quantity(section.Cw, WARPING)}
    values |= {name: Quantity(offset, LENGTH) for name, offset in zip(("xo", "yo"), section.shear_centre, strict=True)}
    if not section.is_principal:
        values |= {"Ixy": Quantity(section.Ixy, INERTIA), "alpha": Quantity(section.principal.turned_by, ANGLE)}
    for label, axis in _axes(section).items():
        values |= {name + label: Quantity(getattr(axis, name), dimension) for name, dimension in _OF_AN_AXIS}
    return values


def state_forces(sheet: Sheet, forces: Forces) -> None:
    templates = {
        "compression": "compression {P=}",
        "tension": "tension {P=}",
        **{name: f"{{{name}=}}" for name in ("M_x", "M_y", "V_y", "V_x", "T")},
    }
    given = [
        Prose(template, **{name if "_" in name or name == "T" else "P": getattr(forces, name)})
        for name, template in templates.items()
        if getattr(forces, name)
    ]
    if bearing := forces.bearing:
        place = "within half the depth of an end" if bearing.at_end else "away from the ends"
        sheet.given("A concentrated force bears on {N=}, {place}.", N=Quantity(bearing.length, LENGTH), place=place)
        given += [Prose("concentrated force {R=}", R=bearing.force)] if bearing.force else []
    word = sheet.basis.strength_word
    if given:
        sheet.given(
            "Required strengths, from {method} combinations: {all}.",
            method=sheet.basis.method.upper(),
            all=joined(given),
        )
        sheet.required("The member's {word} strengths, and whether they are enough for these forces.", word=word)
    else:
        sheet.required("The member's {word} strengths.", word=word)
