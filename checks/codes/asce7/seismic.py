"""The seismic force on a nonstructural component (Chapter 13)."""

from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.asce7.standard import ASCE7_16, ASCE7_22, Standard, equation
from checks.sheet import Sheet
from materials.evidence import CONFIRMED, UNCONFIRMED
from materials.units import NUMBER, Quantity

LEAST_R_MU = 1.3

HEIGHT_RATIO = equation("z/h = z/h", "Height in the building")
AT_ROOF = equation("z/h = min(z/h, 1)", "Height above the roof", "13.3.1", UNCONFIRMED)
FORCE = {
    ASCE7_16: equation("F_pe = 0.4*a_p*S_DS*W_p*(1 + 2*z/h)/(R_p/I_p)", "By the equation", "13.3.1", CONFIRMED),
    ASCE7_22: equation("F_pe = 0.4*S_DS*I_p*W_p*(H_f/R_mu)*(C_AR/R_po)", "By the equation", "13.3.1", CONFIRMED),
}
LINEAR_TERM, TOP_TERM, AMPLIFICATION, PLAIN_AMPLIFICATION, DUCTILITY = (
    {ASCE7_22: equation(text, label, "13.3.1", CONFIRMED)}
    for text, label in (
        ("a_1 = min(1 s/T_a, 2.5)", "First-mode term"),
        ("a_2 = max(1 - (0.4 s/T_a)**2, 0)", "Higher-mode term"),
        ("H_f = 1 + a_1*(z/h) + a_2*(z/h)**10", "Amplification with height"),
        ("H_f = 1 + 2.5*z/h", "Amplification, with the period unknown"),
        ("R_mu = max(sqrt(1.1*R/(I_e*Omega_0)), 1.3)", "Ductility of the building"),
    )
)
LEAST = equation("F_pmin = 0.3*S_DS*I_p*W_p", "Lower limit", "13.3.1", CONFIRMED)
GREATEST = equation("F_pmax = 1.6*S_DS*I_p*W_p", "Upper limit", "13.3.1", CONFIRMED)
DESIGN = equation("F_p = min(max(F_pe, F_pmin), F_pmax)", "Horizontal force", "13.3.1", CONFIRMED)
VERTICAL = equation("F_v = 0.2*S_DS*W_p", "Vertical force", "13.3.1", UNCONFIRMED)
ON_ANCHORS = equation("F_anchor = Omega_0p*F_p", "On anchors in concrete or masonry", "13.4", CONFIRMED)


class System(NamedTuple):
    """The building's seismic force-resisting system."""

    R: float
    Omega_0: float
    I_e: float


@dataclass(frozen=True)
class Component:
    """Attached at `z` in a building of height `h`.

    `amplification` and `reduction` are ap and Rp in ASCE 7-16, and CAR and Rpo in ASCE 7-22.
    """

    W_p: float
    I_p: float
    z: float
    h: float
    amplification: float
    reduction: float
    overstrength: float | None = None


class SeismicForces(NamedTuple):
    """At strength level. Each acts either way."""

    F_p: float
    F_v: float
    F_anchor: float | None
    H_f: float | None
    R_mu: float | None


def component_forces(
    sheet: Sheet,
    standard: Standard,
    S_DS: float,
    component: Component,
    T_a: float | None = None,
    system: System | None = None,
) -> SeismicForces:
    """Only ASCE 7-22 uses the building's period `T_a`, in seconds, and its `system`."""
    h, H_f, R_mu = component.h, None, None
    known = {"S_DS": S_DS, "I_p": component.I_p, "W_p": component.W_p}
    with sheet.part("Force on the component", "13.3.1"):
        sheet.solve(AT_ROOF if component.z > h else HEIGHT_RATIO, z=max(component.z, 0.0), h=h)
        z = min(max(component.z, 0.0), h)
        if standard == ASCE7_16:
            factors = {"a_p": component.amplification, "R_p": component.reduction, "z": z, "h": h}
        else:
            H_f, R_mu = _building_factors(sheet, z, h, T_a, system)
            factors = {"C_AR": component.amplification, "R_po": component.reduction, "H_f": H_f, "R_mu": R_mu}
        F_pe = sheet.solve(FORCE[standard], **known, **factors)
        F_p = sheet.solve(DESIGN, F_pe=F_pe, F_pmin=sheet.solve(LEAST, **known), F_pmax=sheet.solve(GREATEST, **known))
        F_v, F_anchor = sheet.solve(VERTICAL, **known), None
        if component.overstrength:
            F_anchor = sheet.solve(ON_ANCHORS, Omega_0p=component.overstrength, F_p=F_p)
        else:
            sheet.note(
                "Anchors in concrete or masonry usually take $F_p$ times an overstrength factor, not given here."
            )
    return SeismicForces(F_p, F_v, F_anchor, H_f, R_mu)


def _building_factors(
    sheet: Sheet, z: float, h: float, T_a: float | None, system: System | None
) -> tuple[float, float]:
    if not z:
        sheet.say("At or below grade, $H_f$ and $R_mu$ are both 1.")
        return 1.0, 1.0
    if T_a is None:
        H_f = sheet.solve(PLAIN_AMPLIFICATION[ASCE7_22], z=z, h=h)
    else:
        a_1, a_2 = (sheet.solve(term[ASCE7_22], T_a=T_a) for term in (LINEAR_TERM, TOP_TERM))
        H_f = sheet.solve(AMPLIFICATION[ASCE7_22], a_1=a_1, a_2=a_2, z=z, h=h)
    if system is None:
        sheet.say(
            "The building's system is not given, so its ductility takes the least value, {R_mu=}.",
            R_mu=Quantity(LEAST_R_MU, NUMBER),
        )
        return H_f, LEAST_R_MU
    return H_f, sheet.solve(DUCTILITY[ASCE7_22], **system._asdict())
