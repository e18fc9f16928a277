"""The check of screws in wood whose forces are known."""

from collections.abc import Sequence
from math import atan2, degrees, hypot

from checks.analysis.combinations import Terms
from checks.analysis.fastener_group import FastenerForce
from checks.codes.fasteners.common import Demand, greatest
from checks.codes.fasteners.provisions import Case, resist
from checks.codes.fasteners.rules import rules_for
from checks.codes.nds.adjustments import duration_factor, group_factor, moisture_factor, row_along, temperature_factor
from checks.codes.nds.placement import Directions, check_placement, geometry_factor
from checks.codes.nds.reference import lateral_value, withdrawal
from checks.codes.nds.screws import ScrewInWood, provision
from checks.codes.screws.joint import ROOT_AREA
from checks.sheet import Equation, Sheet
from materials.shapes.geometry import Point
from materials.units import FORCE

LATERAL = provision("Z_c = Z*C_D*C_M*C_t*C_g*C_Delta*C_eg", "Adjusted lateral value", "11.3.1")
WITHDRAWAL = provision("W_c = W_p*C_D*C_M*C_t*C_eg", "Adjusted withdrawal value", "11.3.1")
# Equation 12.4-1, with the sine and cosine of the load's angle written out.
COMBINED = provision("U = (V_r**2/Z_c + P_r**2/W_c)/sqrt(V_r**2 + P_r**2)", "Shear with withdrawal", "12.4.1")


def _angle_to_grain(joint: ScrewInWood, force: FastenerForce) -> float:
    along, across = (force.V_x, force.V_y) if joint.wood.grain == "x" else (force.V_y, force.V_x)
    return 90.0 if joint.wood.grain == "z" else round(degrees(atan2(abs(across), abs(along))), 7)


def check_screws_in_wood(
    sheet: Sheet,
    joint: ScrewInWood,
    points: Sequence[Point],
    forces: Sequence[FastenerForce],
    terms: Terms,
    unloaded_angle: float = 90.0,
) -> None:
    wood, demands = joint.wood, [Demand(force.V, max(force.P, 0.0)) for force in forces]
    V_r, P_r = greatest(demands)
    angles = [_angle_to_grain(joint, force) for force in forces if force.V]
    loaded = Directions(any(angle < 90 for angle in angles), any(angles), bool(P_r))
    with sheet.part("Duration of the load", "NDS 11.3", loaded=bool(V_r or P_r)):
        service = {"C_D": duration_factor(sheet, terms), "C_t": temperature_factor(wood)}
    sheet.value("CD", service["C_D"])

    def as_printed(equation: Equation) -> Equation:
        return equation.renamed(C_D="C_F") if sheet.basis.method == "lrfd" else equation

    with sheet.action("shear", "Shear on one screw", "NDS 12.3", "V", FORCE, V_r):
        sheet.heading("Yielding of the wood and the screw", "NDS 12.3.1")
        theta = max(angles, default=90.0 if wood.grain == "z" else unloaded_angle)
        sheet.say("The greatest angle between a screw's shear and the grain is {theta=}.", theta=theta)
        Z = lateral_value(sheet, joint, theta)
        axes = [axis for axis in (0, 1) if any(force[axis] for force in forces)]
        factors = service | {
            "C_M": moisture_factor(joint, points, lateral=True),
            "C_g": min((group_factor(sheet, joint, row_along(points, axis)) for axis in axes), default=1.0),
            "C_Delta": geometry_factor(sheet, joint, points, loaded),
            "C_eg": 0.67 if wood.grain == "z" else 1.0,
        }
        for name in ("C_M", "C_t", "C_g", "C_Delta"):
            sheet.value(name.replace("_", ""), factors[name])
        Z_c = sheet.limit_state("yield", sheet.solve(as_printed(LATERAL), Z=Z, **factors), None).available
    with sheet.action("tension", "Tension on one screw", "NDS 12.2", "P", FORCE, P_r):
        sheet.heading("Withdrawal", "NDS 12.2")
        factors = service | {"C_M": moisture_factor(joint, points, False), "C_eg": 0.75 if wood.grain == "z" else 1.0}
        W_c = sheet.solve(as_printed(WITHDRAWAL), W_p=withdrawal(sheet, joint), **factors)
        sheet.limit_state("withdrawal", W_c, None)
        _screw_itself(sheet, joint)
    if both := [each for each in demands if all(each)]:
        with sheet.part("Shear with withdrawal", "NDS 12.4"):
            V, P = max(both, key=lambda each: (each.shear**2 / Z_c + each.tension**2 / W_c) / hypot(*each))
            sheet.interaction("combined.shear_tension", COMBINED, V_r=V, P_r=P, Z_c=Z_c, W_c=W_c)
    sheet.value("anchor_tension", P_r, FORCE)
    sheet.value("anchor_shear", V_r, FORCE)
    check_placement(sheet, joint, points, loaded, P_r)


def _screw_itself(sheet: Sheet, joint: ScrewInWood) -> None:
    """The NDS leaves the metal to its own standard (11.2.3), and no duration factor applies to it."""
    provision = rules_for(sheet).bolt_tension
    sheet.say("The screw's own strength is that of a bolt on its root area.")
    A_r = sheet.solve(ROOT_AREA, D_r=joint.screw.D_r)
    resist(sheet, "screw", "Screw tension", provision, Case(), A_r=A_r, F_tu=joint.screw.F_tu)
