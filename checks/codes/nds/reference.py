"""12.2 and 12.3: the reference values of one screw, in withdrawal and in single shear."""

from checks.codes.nds.screws import ScrewInWood, provision
from checks.sheet import Equation, Sheet
from materials.evidence import SINGLE
from materials.units import FORCE, STRESS, Quantity

LAG_WITHDRAWAL = provision("W = 1800 psi*G**1.5*D**0.75*(1 in)**0.25", "Withdrawal per length", "12.2.1")
SCREW_WITHDRAWAL = provision("W = 2850 psi*G**2*D", "Withdrawal per length", "12.2.2", SINGLE)
WITHDRAWAL = provision("W_p = W*L_t", "Withdrawal", "12.2")
SMALL_DOWEL = provision("F_em = 16600 psi*G**1.84", "Dowel bearing strength", "12.3.3")
PARALLEL = provision("F_par = 11200 psi*G", "Dowel bearing along the grain", "12.3.3")
ACROSS = provision("F_perp = 6100 psi*G**1.45/sqrt(D/1 in)", "Dowel bearing across the grain", "12.3.3")
HANKINSON = provision(
    "F_em = F_par*F_perp/(F_par*sin(theta)**2 + F_perp*cos(theta)**2)", "Dowel bearing at an angle", "12.3.4"
)
ANGLE_TERM = provision("K_t = 1 + 0.25*theta/90 deg", "Angle to the grain", "12.3.1")
SIZE_TERM = provision("K_D = max(2.2, 10*D_r/1 in + 0.5)", "Small diameter", "12.3.1")
TERMS = (
    provision("R_e = F_em/F_es", "Ratio of bearing strengths", "12.3.1"),
    provision("R_t = L_m/L_s", "Ratio of bearing lengths", "12.3.1"),
    provision(
        "k_1 = (sqrt(R_e + 2*R_e**2*(1 + R_t + R_t**2) + R_t**2*R_e**3) - R_e*(1 + R_t))/(1 + R_e)", "Mode II", "12.3.1"
    ),
    provision("k_2 = sqrt(2*(1 + R_e) + 2*F_yb*(1 + 2*R_e)*D_r**2/(3*F_em*L_m**2)) - 1", "Mode IIIm", "12.3.1"),
    provision("k_3 = sqrt(2*(1 + R_e)/R_e + 2*F_yb*(2 + R_e)*D_r**2/(3*F_em*L_s**2)) - 1", "Mode IIIs", "12.3.1"),
)
# Each yield mode, with its reduction term for a root of 1/4 in or more.
MODES: dict[str, tuple[Equation, float]] = {
    mode: (provision(f"Z_{mode} = {text}", f"Mode {mode}", "12.3.1"), R_d)
    for mode, text, R_d in (
        ("Im", "D_r*L_m*F_em/R_d", 4.0),
        ("Is", "D_r*L_s*F_es/R_d", 4.0),
        ("II", "k_1*D_r*L_s*F_es/R_d", 3.6),
        ("IIIm", "k_2*D_r*L_m*F_em/((1 + 2*R_e)*R_d)", 3.2),
        ("IIIs", "k_3*D_r*L_s*F_em/((2 + R_e)*R_d)", 3.2),
        ("IV", "D_r**2/R_d*sqrt(2*F_em*F_yb/(3*(1 + R_e)))", 3.2),
    )
}
SMALL = 0.25


def withdrawal(sheet: Sheet, joint: ScrewInWood) -> float:
    screw, reach = joint.screw, joint.reach
    W = sheet.solve(LAG_WITHDRAWAL if screw.lag else SCREW_WITHDRAWAL, G=joint.wood.G, D=screw.D)
    L_t = joint.within_wood(reach - screw.thread, reach - screw.tip * screw.lag)
    sheet.say("The thread in the wood, {tip} its tip, is {L_t=}.", tip="without" if screw.lag else "with", L_t=L_t)
    W_p = sheet.solve(WITHDRAWAL, W=W, L_t=L_t)
    sheet.value("W", W, LAG_WITHDRAWAL.dimension)
    sheet.value("Wp", W_p, FORCE)
    return W_p


def _to_50_psi(stress: float) -> float:
    return round(stress / 0.05) * 0.05


def _dowel_bearing(sheet: Sheet, joint: ScrewInWood, theta: float) -> float:
    terms = {"G": joint.wood.G, "D": joint.screw.D}
    sheet.say("Dowel bearing strengths are rounded to 50 psi, as the tables are.")
    if joint.screw.D < SMALL:
        return _to_50_psi(sheet.solve(SMALL_DOWEL, **terms))
    F_par = _to_50_psi(sheet.solve(PARALLEL, **terms)) if theta < 90 else 0.0
    F_perp = _to_50_psi(sheet.solve(ACROSS, **terms)) if theta else 0.0
    return sheet.solve(HANKINSON, F_par=F_par, F_perp=F_perp, theta=theta) if 0 < theta < 90 else F_par or F_perp


def bearing_length(joint: ScrewInWood) -> float:
    """Half of the tip counts (12.3.5.3)."""
    return joint.within_wood(0.0, joint.reach - joint.screw.tip / 2)


def lateral_value(sheet: Sheet, joint: ScrewInWood, theta: float) -> float:
    """`Z`, the least of the six yield modes, for a load at `theta` to the grain."""
    screw = joint.screw
    terms = {"D_r": screw.D_r, "F_yb": screw.F_yb, "F_es": joint.F_es, "L_s": joint.t_s, "L_m": bearing_length(joint)}
    sheet.say("The screw bears on {L_m=} of wood, with half its tip, and on {L_s=} of plate, with {F_es=}.", **terms)
    terms["F_em"] = _dowel_bearing(sheet, joint, theta)
    for equation in TERMS:
        terms[equation.symbol] = sheet.solve(equation, **terms)
    K_theta = sheet.solve(ANGLE_TERM, theta=theta) if screw.D >= SMALL else 1.0
    K_D = sheet.solve(SIZE_TERM, D_r=screw.D_r) if screw.D_r < SMALL else 0.0
    if not K_D:
        sheet.say("$R_d$ is $K_t$ times 4 in mode I, 3.6 in mode II, and 3.2 in modes III and IV.")
    else:
        sheet.say("In every mode, $R_d$ is $K_D$ times $K_t$." if screw.D >= SMALL else "$R_d$ is $K_D$.")
    found = {
        mode: sheet.solve(equation, R_d=(K_D or R_d) * K_theta, **terms) for mode, (equation, R_d) in MODES.items()
    }
    least = min(found, key=found.__getitem__)
    sheet.say("Mode {mode} is the least: {Z=}.", mode=least, Z=Quantity(found[least], FORCE))
    for name, Z in {"Z": found[least], **{f"Z_{mode}": Z for mode, Z in found.items()}}.items():
        sheet.value(name, Z, FORCE)
    sheet.value("Fem", terms["F_em"], STRESS)
    return found[least]
