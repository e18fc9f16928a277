"""A member under given forces."""

from dataclasses import replace

from checks.codes.editions import editions_with
from checks.codes.members.bending import monosymmetry_factor
from checks.codes.members.free_tip import check_free_tip, with_free_tip
from checks.codes.members.member import CANTILEVER_K, Forces, Member, MomentDiagram, check_member, moment_gradient
from checks.codes.members.reversal import check_opposite_sense
from checks.codes.members.screens import screen_eccentric_strut, screen_weld_metal
from checks.codes.members.statement import state_forces, state_member
from checks.codes.members.weld_statement import compare_with_unwelded
from checks.inputs import Amount, Choice, Context, Flag, Group, Inputs, Legend
from checks.inputs.links import SHEARS_AND_MOMENTS, ForcesFrom
from checks.inputs.materials import material_field
from checks.inputs.member_details import (
    BearingInputs,
    HoleInputs,
    QuarterPointInputs,
    ShearLagInputs,
    StiffenerInputs,
    check_details,
    holes_in,
    shear_lag_of,
)
from checks.inputs.members import MemberMethods, load_position_field, weld_field
from checks.inputs.sections import section_field
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sketches.curves import plot_governing
from checks.sketches.member import member_sketch
from materials.errors import InputError
from materials.library.fasteners import find_filler
from materials.units import FORCE, LENGTH, MOMENT, NUMBER, Quantity

_CANTILEVER_CB = "A doubly symmetric cantilever loaded at its centroid: 1.3 for a tip load, 2.1 for a uniform one."
_FACES = {"by_sense": 0, "positive": 1, "negative": -1}


def _unbraced(label: str, symbol: str) -> Amount:
    return Amount(LENGTH, label, symbol=symbol, sign="not negative", help="0 means braced all along.", search="spacing")


def _factor(label: str, symbol: str) -> Amount:
    return Amount(NUMBER, label, symbol=symbol, least=0.5, most=20)


def _moment_factor(symbol: str) -> Amount:
    hint = "0.85 with sway. Otherwise 0.6 − 0.4 M1/M2 under end moments alone. 1 is always safe."
    return Amount(NUMBER, "Moment factor", symbol=symbol, least=0.2, most=1, default=1.0, help=hint)


class _MemberAndForces(Inputs):
    _member = Legend("Member")
    material = material_field()
    section = section_field()
    length = Amount(LENGTH, "Length", symbol="L", search="span")
    cantilever = Flag("Cantilever")
    tip_held = Flag("The tip is held against twist", help="If not, the twist of a cantilever's free tip is checked.")
    weld = weld_field()

    _forces = Legend("Required strengths")
    forces = ForcesFrom(
        {"compression": "compression", "tension": "tension"} | SHEARS_AND_MOMENTS, beam_axis="z", length="length"
    )
    compression = Amount(FORCE, "Compression", symbol="P", sign="not negative", default=0.0)
    tension = Amount(FORCE, "Tension", symbol="P", sign="not negative", default=0.0)
    Mx = Amount(MOMENT, "Moment", symbol="M_x", sign="any", default=0.0, help="Positive compresses the +y side.")
    Vy = Amount(FORCE, "Shear", symbol="V_y", sign="any", default=0.0)
    My = Amount(MOMENT, "Moment", symbol="M_y", sign="any", default=0.0, help="Positive compresses the +x side.")
    Vx = Amount(FORCE, "Shear", symbol="V_x", sign="any", default=0.0)
    T = Amount(MOMENT, "Torque", symbol="T", sign="any", default=0.0)
    second_order = Flag("The moments are second-order", help="If not, moments that act with compression are amplified.")

    _bracing = Legend("Bracing", folded=True)
    Lb = _unbraced("Compression flange", "L_b").optional("length")
    load_position = load_position_field()
    Cb = Amount(NUMBER, "Moment gradient", symbol="C_b", least=0.1, most=3, help=_CANTILEVER_CB).optional("1")
    moments = Group("Quarter-point moments", QuarterPointInputs).optional()
    Lx = _unbraced("Buckling about x", "L_x").optional("length")
    kx = _factor("Length factor", "k_x").optional("1; cantilever 2.1")
    Ly = _unbraced("Buckling about y", "L_y").optional("length")
    ky = _factor("Length factor", "k_y").optional("1; cantilever 2.1")
    Lz = _unbraced("Twist", "L_z").optional("length")
    kz = _factor("Length factor", "k_z").optional("1")

    _unsymmetric = Legend("Angles and unsymmetric shapes", folded=True)
    axes = Choice(
        "Moments and lengths are about",
        {"geometric": "x and y", "principal": "The principal axes: w for x, z for y"},
        default="geometric",
    )
    restrained_at_peak = Flag("An angle is held against twist at its peak moment")
    load_face = Choice(
        "The load is on",
        {"by_sense": "The face that gravity loads act on", "positive": "The +y face", "negative": "The −y face"},
        default="by_sense",
        help="By default a load toward the shear center is on the compression face, or a cantilever's tension face.",
    )

    _holes = Legend("Holes and shear lag", folded=True)
    holes = Group("Holes", HoleInputs, search="fixed").optional()
    shear_lag = Group("Shear lag", ShearLagInputs, search="fixed").optional()

    _web = Legend("Web crippling and stiffeners", folded=True)
    bearing = Group("Bearing", BearingInputs).optional()
    stiffeners = Group("Stiffeners", StiffenerInputs).optional()


class MemberInputs(MemberMethods, _MemberAndForces):
    Lv = Amount(LENGTH, "Length from maximum to zero shear", symbol="L_v", help="For round tubes.").optional("length")

    _adm2005 = Legend("ADM 2005 only", folded=True, edition="adm2005")
    Cmx = _moment_factor("C_mx")
    Cmy = _moment_factor("C_my")

    def member(self, context: Context) -> Member:
        if self.moments and self.Cb is not None:
            raise InputError("Give either Cb or the moments from which it is computed.", "Cb")
        if self.moments and self.cantilever:
            raise InputError("These give Cb only between two braces. For a cantilever, type Cb.", "moments.Mmax")
        k = CANTILEVER_K if self.cantilever else 1.0
        member = self.build_member(
            context,
            self.material,
            self.section,
            self.length,
            L_x=self.Lx,
            L_y=self.Ly,
            L_z=self.Lz,
            L_b=self.Lb,
            L_v=self.Lv,
            k_x=self.kx or k,
            k_y=self.ky or k,
            k_z=self.kz or 1.0,
            C_b=self.Cb or 1.0,
            cantilever=self.cantilever,
            tip_held=self.tip_held,
            second_order=self.second_order,
            load_position=self.load_position,
            load_face=_FACES[self.load_face],
            principal_axes=self.axes == "principal",
            restrained_at_peak=self.restrained_at_peak,
            reverses=self.moments is not None and self.moments.double_curvature,
            weld=self.weld,
            holes=holes_in(self.section, self.holes),
            shear_lag=shear_lag_of(self.section, self.shear_lag, self.holes),
            stiffeners=self.stiffeners,
            C_mx=self.Cmx,
            C_my=self.Cmy,
        )
        check_details(member)
        return member

    def required_forces(self) -> Forces:
        return Forces(self.compression, self.tension, self.Mx, self.My, self.Vy, self.Vx, self.T, self.bearing)


def _with_gradient(sheet: Sheet, member: Member, diagram: MomentDiagram) -> Member:
    with sheet.part("Moment gradient", "F.4.1"):
        sheet.say("These moments give the shape of the diagram. Its peak is taken to be the required moment.")
        R_m = monosymmetry_factor(member.section, diagram.double_curvature)
        if R_m != 1 and not sheet.basis.edition.borrowed:
            sheet.say(
                "In double curvature, $R_m$ is 0.5 + 2($I_yf$/$I_y$)² = {R}, on the lesser flange.",
                R=Quantity(R_m, NUMBER),
            )
        return replace(member, C_b=moment_gradient(sheet, diagram, R_m))


def run(sheet: Sheet, inputs: MemberInputs, context: Context) -> None:
    member, forces = inputs.member(context), inputs.required_forces()
    if inputs.moments:
        member = _with_gradient(sheet, member, inputs.moments)
    sheet.subject = f"Member check, {member.section.name}"
    sheet.sketch(lambda: member_sketch(member, forces, sheet.units))
    state_member(sheet, member, forces, J_computed=inputs.section.J)
    state_forces(sheet, forces)
    member = with_free_tip(sheet, member, forces)
    actions = check_member(sheet, member, forces)
    check_free_tip(sheet, member, forces)
    if inputs.moments:
        check_opposite_sense(sheet, member, forces, inputs.moments)
    screen_eccentric_strut(sheet, member, forces)
    if member.weld:
        screen_weld_metal(sheet, member, actions, find_filler(context.library, member.weld.filler).Ftuw)
    compare_with_unwelded(sheet, member, forces, actions)
    plot_governing(sheet)


KIND = Kind(
    name="member",
    title="Member",
    group="Members",
    summary="A beam, column or tie under given forces.",
    inputs=MemberInputs,
    example={"material": "6061-T6 B308", "section": "I 5 x 3.70", "length": "4'-0\"", "Mx": "6 kip-ft", "Vy": "6 kip"},
    editions=editions_with("member"),
    run=run,
)
