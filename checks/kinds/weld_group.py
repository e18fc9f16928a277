"""A group of welds under all six forces, with the member that they join."""

from dataclasses import replace

from checks.analysis.weld_faces import common_centroid
from checks.analysis.weld_groups import Loads, WeldPattern
from checks.codes.editions import editions_with
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.statement import state_section
from checks.codes.welds.group import WeldGroup, at_centroid, check_weld_group, shears_moved
from checks.codes.welds.joint import WeldedJoint, weld_rules
from checks.codes.welds.mixed import check_mixed_welds, throats
from checks.codes.welds.parts import attached_section, check_attached_yielding, check_base
from checks.codes.welds.statement import state_joint
from checks.inputs import Context
from checks.inputs.weld_groups import WeldGroupInputs, at_joint
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.sketches.weld_group import critical_point_sketch, weld_group_sketch
from materials.shapes.geometry import Point
from materials.units import FORCE, MOMENT, Quantity

ASSUMED_LENGTH = 20  # In diameters, of a round tube whose length is not known.


def run(sheet: Sheet, inputs: WeldGroupInputs, context: Context) -> None:
    member = inputs.member(context)
    group, outline = inputs.group(context, member), member.section.outline if member else ()
    if grooves := inputs.grooves(context, group):
        _run_mixed(sheet, inputs, group, grooves)
        return
    loads, pattern = Loads(inputs.P, inputs.Vx, inputs.Vy, inputs.Mx, inputs.My, inputs.T), group.pattern
    # A member brings its forces along its own axis, which may miss the centroid of the welds.
    centre = (0.0, 0.0) if member else pattern.centroid
    at = centre[0] if inputs.x is None else inputs.x, centre[1] if inputs.y is None else inputs.y

    sheet.subject = f"Weld group, {member.section.name if member else inputs.pattern}"
    sheet.sketch(lambda: weld_group_sketch(pattern, outline, loads, at, inputs.z, sheet.units))
    sheet.given("Layout: {layout}.", layout=inputs.describe())
    if pattern != inputs.layout():
        sheet.note("A complete groove was drawn on both faces of part 1. It is one weld, along the plate's middle.")
    state_joint(sheet, group.joint, "Member" if member else "Part 1")
    _state_loads(sheet, loads, at, inputs.z)
    # Unless they are placed, a member's shears pass through its shear center, and its axial force does not.
    x_o, y_o = member.section.shear_centre if member else (0.0, 0.0)
    unplaced = x_o * (inputs.x is None), y_o * (inputs.y is None)
    with sheet.part("Shear center"):
        on_welds = shears_moved(sheet, loads, *unplaced, "The shears pass through the section's shear center.")
    offset = (*pattern.from_centroid(at), inputs.z)
    check_weld_group(
        sheet, group, on_welds, offset, lambda worst: critical_point_sketch(pattern, outline, worst, sheet.units)
    )
    central = at_centroid(Sheet(sheet.basis), on_welds, *offset)
    check_base(sheet, group.joint, pattern, central, inputs.support_distance)
    sheet.not_checked("Both parts as members, away from the welds.")
    if member:
        with sheet.component("member", "Member") as piece:
            _member_at_joint(piece, member, loads, (*at, inputs.z), (unplaced[0] - x_o, unplaced[1] - y_o))
    elif not _as_member(sheet, group.joint, pattern, loads, (*at, inputs.z)):
        check_attached_yielding(sheet, weld_rules(sheet), group.joint, pattern, central)


def _run_mixed(sheet: Sheet, inputs: WeldGroupInputs, fillets: WeldGroup, grooves: WeldGroup) -> None:
    groups = {"fillets": fillets, "grooves": grooves}
    loads = Loads(inputs.P, inputs.Vx, inputs.Vy, inputs.Mx, inputs.My, inputs.T)
    whole, center = WeldPattern(fillets.pattern.welds + grooves.pattern.welds), common_centroid(throats(sheet, groups))
    at = center[0] if inputs.x is None else inputs.x, center[1] if inputs.y is None else inputs.y
    sheet.subject = "Weld group, fillets and grooves"
    sheet.sketch(lambda: weld_group_sketch(whole, (), loads, at, inputs.z, sheet.units))
    for name, group in groups.items():
        with sheet.component(name, name.capitalize()) as piece:
            piece.given("Layout: {layout}.", layout=inputs.describe(grooves=group is grooves))
            state_joint(piece, group.joint, "Part 1")
    _state_loads(sheet, loads, at, inputs.z)
    shares = check_mixed_welds(sheet, groups, loads, (*at, inputs.z))
    is_member = _as_member(sheet, replace(fillets.joint, edge="none"), whole, loads, (*at, inputs.z))
    for (name, group), share in zip(groups.items(), shares, strict=True):
        with sheet.component(name, name.capitalize()) as piece:
            check_base(piece, group.joint, group.pattern, share, inputs.support_distance)
            if not is_member:
                check_attached_yielding(piece, weld_rules(sheet), group.joint, group.pattern, share)
    sheet.not_checked("Both parts as members, away from the welds.")


def _as_member(
    sheet: Sheet, joint: WeldedJoint, pattern: WeldPattern, loads: Loads, at: tuple[float, float, float]
) -> bool:
    """Checks the bar or tube that drawn welds show, exactly as if it had been named. False if they show none."""
    attached = attached_section(joint, pattern)
    if attached is None:
        return False
    section, (x, y, z) = attached.section, at
    central = at_centroid(Sheet(sheet.basis), loads, x - attached.center[0], y - attached.center[1], z)
    on_two_faces = section.shape == "bar" and not pattern.is_one_line
    on_end = on_two_faces or joint.type != "fillet" or joint.edge == "none"
    if not any(central) or not (on_end or central.P or central.M_x or central.M_y):
        return True  # A lapped plate that is loaded in its own plane has no cross-section at the welds.
    length = max(z, ASSUMED_LENGTH * section.dimensions.get("D", 1))
    member = at_joint(section, joint.unwelded[0].metal, joint.filler.name, length)
    with sheet.component("member", "Part 1") as piece:
        piece.note("The weld pattern implies a {name}, whose y axis runs along the longest weld.", name=section.name)
        if section.shape == "round_tube":
            piece.note("For buckling in shear, the tube is taken as {L} long.", L=length)
        _member_at_joint(piece, member, attached.turned(central), (0, 0, 0), (0, 0))
    return True


def _state_loads(sheet: Sheet, loads: Loads, at: Point, z: float) -> None:
    given = [
        Prose(f"{{{name}=}}", **{name: Quantity(load, MOMENT if name[0] in "MT" else FORCE)})
        for name, load in loads._asdict().items()
        if load
    ]
    if given:
        sheet.given(
            "Required strengths: {loads}, acting at {x=}, {y=} and {z=}.", loads=joined(given), x=at[0], y=at[1], z=z
        )
    enough = ", and whether it is enough at the critical point" if given else ""
    sheet.required("The {word} strength of the welds{enough}.", word=sheet.basis.strength_word, enough=enough)


def _member_at_joint(
    sheet: Sheet, member: Member, loads: Loads, offset: tuple[float, float, float], from_shear_centre: Point
) -> None:
    sheet.not_checked("Buckling of the member as a whole: only its weld-affected cross-section is checked here.")
    with sheet.part("Forces at the joint"):
        loads = at_centroid(sheet, loads, *offset)
        why = "The member twists about its shear center."
        P, V_x, V_y, M_x, M_y, T = shears_moved(sheet, loads, *from_shear_centre, why)
    forces = Forces(max(-P, 0.0), max(P, 0.0), M_x, M_y, V_y, V_x, T)
    state_section(sheet, member, member.section.J)
    check_member(sheet, member, forces, only=forces.loaded)


KIND = Kind(
    name="weld_group",
    title="Weld group",
    group="Connections",
    summary=(
        "Lines, a rectangle, a circle or welds all around a section under six forces, with the member at the joint."
    ),
    inputs=WeldGroupInputs,
    example={
        "section": "RT 3 x 3 x 0.25",
        "material": "6061-T6 B221",
        "length": "3 ft",
        "size": "1/4 in",
        "filler": "5356",
        "part2": {"material": "6061-T6 B209", "thickness": "1/2 in"},
        "Vy": "-0.8 kip",
        "T": "2 kip-in",
        "z": "18 in",
    },
    editions=editions_with("welds"),
    run=run,
)
