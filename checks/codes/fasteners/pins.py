"""The check of a pin, on one of its shear planes."""

from math import sqrt

from checks.codes.editions import UncoveredError
from checks.codes.fasteners.bearing import bearing_on_parts
from checks.codes.fasteners.common import note_basis
from checks.codes.fasteners.detailing import check_detailing
from checks.codes.fasteners.joint import Joint
from checks.codes.fasteners.provisions import Provision, attempt
from checks.codes.fasteners.rules import rules_for
from checks.sheet import Action, Equation, Sheet
from materials.library.metals import Metal
from materials.units import FORCE, MOMENT

# By the number of planes. Each part's force acts at the middle of the length on which it bears.
MOMENT_ARMS = {
    1: Equation("M_r = V_r*(t_1/2 + g + t_2/2)", "Moment in single shear", clause="Rational analysis"),
    2: Equation("M_r = V_r*(t_1/2 + g + t_2/4)", "Moment in double shear", clause="Rational analysis"),
}


def moment_in_pin(sheet: Sheet, joint: Joint, V_r: float, gap: float) -> float:
    with sheet.part("Moment in the pin", loaded=bool(V_r)):
        sheet.say("Each part's force acts at the middle of its bearing, and the gap between parts is {g=}.", g=gap)
        if joint.planes == 1:
            sheet.say("In single shear the two forces make a couple. The pin is taken to carry all of it.")
        t_1, t_2 = (part.thickness for part in joint.parts)
        M_r = sheet.solve(MOMENT_ARMS[joint.planes], V_r=abs(V_r), t_1=t_1, t_2=t_2, g=gap)
    if V_r:
        sheet.note(
            "No moment was given, so it is found by statics, not by an ADM provision, with a gap of {g} between the "
            "parts. A moment that is entered, even zero, takes its place.",
            g=gap,
        )
    return M_r


def warn_of_low_moment(sheet: Sheet, joint: Joint, V_r: float, M_r: float, gap: float) -> None:
    by_statics = moment_in_pin(Sheet(sheet.basis), joint, V_r, gap)
    if abs(M_r) < 0.99 * by_statics:
        sheet.note("The moment entered is less than the {M} that statics gives for this shear.", M=by_statics)


def check_pin(sheet: Sheet, joint: Joint, V_r: float, M_r: float, P_r: float) -> None:
    rules = rules_for(sheet)
    detailing = rules.detailing["pin"]
    with sheet.action("shear", "Shear", detailing.clause, "V", FORCE, V_r) as shear:
        V_c = _own_strength(sheet, joint, shear, rules.pin_shear)
        bearing_on_parts(sheet, joint, rules, joint.D)
    with sheet.action("flexure", "Flexure", detailing.clause, "M", MOMENT, M_r) as flexure:
        M_c = _own_strength(sheet, joint, flexure, rules.pin_flexure)
    if V_r and M_r:
        with sheet.part("Shear with flexure", detailing.clause):
            if V_c and M_c and rules.pin_interaction:
                sheet.say("The strengths here are those of the pin itself, and not of bearing.")
                loads = {"V_r": shear.required, "M_r": flexure.required}
                sheet.interaction("combined.shear_flexure", rules.pin_interaction, V_c=V_c, M_c=M_c, **loads)
            else:
                sheet.not_covered("combined.shear_flexure", "One of the strengths in the sum is not covered.")
    check_detailing(sheet, joint, detailing, P_r)


def _own_strength(sheet: Sheet, joint: Joint, action: Action, provisions: dict[str, Provision]) -> float | None:
    """The least available strength of the pin itself."""
    material = joint.material
    if isinstance(material, Metal):
        values = {name: getattr(material, name) for name in ("F_tu", "F_ty", "F_su", "F_sy", "k_t")}
    else:
        F_ty = material.Fty or 0
        values = {"F_tu": material.Ftu, "F_ty": F_ty, "F_su": material.Fsu, "F_sy": F_ty / sqrt(3), "k_t": 1}
    for name, provision in provisions.items():
        with attempt(sheet, name, f"{name.capitalize()} of the pin", provision.clause):
            if not values["F_ty"]:
                raise UncoveredError(f"{material.name} has no listed yield strength, which a pin needs.")
            nominal = provision.nominal(sheet, joint.case(), values | {"D": joint.D})
            if not isinstance(material, Metal):
                note_basis(sheet, f"the aluminum pin's formula for {name} on the strengths of {material.name}", nominal)
            sheet.limit_state(name, *nominal)
    return action.available
