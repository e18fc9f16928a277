"""17.6.1 and 17.7.1: the steel of an anchor."""

from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.strengths import design_strength, provision, steel_phi
from checks.sheet import Sheet
from materials.units import FORCE, PER_LENGTH, Quantity

AREA = provision("A_se = pi/4*(d_a - 0.9743/n_t)**2", "Effective area", "17.6.1.2", n_t=PER_LENGTH)
STRENGTH = provision("f_uta = min(f_u, 1.9*f_ya, 125 ksi)", "Limited tensile strength", "17.6.1.2")
TENSION = provision("N_sa = A_se*f_uta", "Steel strength in tension", "17.6.1.2")
SHEAR = provision("V_sa = 0.6*A_se*f_uta", "Steel strength in shear", "17.7.1.2")
ON_GROUT = provision("V_sa = 0.8*V_sa0", "On a grout pad", "17.7.1.2.1")


def _rod(sheet: Sheet, joint: Anchorage) -> dict[str, float]:
    anchor = joint.anchor

    def terms() -> dict[str, float]:
        A_se = anchor.A_se or sheet.solve(AREA, d_a=anchor.d_a, n_t=anchor.threads_per_inch or 0.0)
        return {"A_se": A_se, "f_uta": sheet.solve(STRENGTH, f_u=anchor.f_uta or 0.0, f_ya=anchor.f_ya or 0.0)}

    return sheet.once("anchor rod", terms)


def steel_in_tension(sheet: Sheet, joint: Anchorage) -> float:
    """The design strength."""
    anchor = joint.anchor
    N_sa = (anchor.N_sa_seismic if joint.exposure.seismic else None) or anchor.N_sa
    if N_sa:
        sheet.say("As entered, {N_sa=}.", N_sa=Quantity(N_sa, FORCE))
    return design_strength(sheet, "N_sa", N_sa or sheet.solve(TENSION, **_rod(sheet, joint)), steel_phi(joint, False))


def steel_in_shear(sheet: Sheet, joint: Anchorage) -> float | None:
    """The design strength, or None where an earthquake needs a tested value that was not given."""
    anchor, V_sa = joint.anchor, joint.anchor.V_sa
    if joint.exposure.seismic:
        if not (anchor.V_sa_seismic or anchor.cast_in):
            return None
        V_sa = anchor.V_sa_seismic or V_sa
    if V_sa:
        sheet.say("As entered, {V_sa=}.", V_sa=V_sa)
    V_sa = V_sa or sheet.solve(SHEAR, **_rod(sheet, joint))
    if joint.concrete.grout_pad:
        V_sa = sheet.solve(ON_GROUT, V_sa0=V_sa)
    return design_strength(sheet, "V_sa", V_sa, steel_phi(joint, True))
