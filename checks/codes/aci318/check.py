"""The check of a set of anchors whose forces are known."""

from checks.codes.aci318.anchor import Anchorage
from checks.codes.aci318.detailing import check_detailing
from checks.codes.aci318.shear import check_shear
from checks.codes.aci318.strengths import provision
from checks.codes.aci318.tension import check_tension
from checks.sheet import Sheet
from materials.units import FORCE, NUMBER, Quantity

LINEAR = provision("U = (U_N + U_V)/1.2", "Tension with shear", "17.8.3")
CURVED = provision("U = U_N**(5/3) + U_V**(5/3)", "Tension with shear", "R17.8")
NEGLIGIBLE = 0.2


def check_anchors(sheet: Sheet, joint: Anchorage) -> None:
    first = len(sheet.limit_states)
    check_shear(sheet, joint, check_tension(sheet, joint))
    U_N, U_V = (
        max((state.ratio for state in sheet.limit_states[first:] if state.id.startswith(load)), default=0.0)
        for load in ("tension.", "shear.")
    )
    sheet.value("anchor_tension", max(joint.tensions), FORCE)
    sheet.value("anchor_shear", max(joint.shears), FORCE)
    if U_N and U_V:
        _interaction(sheet, joint, U_N, U_V)
    _earthquake(sheet, joint, bool(U_N or U_V))
    _qualification(sheet, joint, bool(U_N or U_V))
    check_detailing(sheet, joint)


def _interaction(sheet: Sheet, joint: Anchorage, U_N: float, U_V: float) -> None:
    with sheet.part("Tension with shear", "ACI 17.8"):
        sheet.say("The greatest ratios in tension and in shear are {U_N=} and {U_V=}.", U_N=U_N, U_V=U_V)
        if joint.concrete.five_thirds:
            sheet.interaction("combined.shear_tension", CURVED, U_N=U_N, U_V=U_V)
        elif min(U_N, U_V) > NEGLIGIBLE:
            sheet.interaction("combined.shear_tension", LINEAR, U_N=U_N, U_V=U_V)
        else:
            sheet.say("One is no more than {limit}, so the other may reach 1.", limit=Quantity(NEGLIGIBLE, NUMBER))


def _qualification(sheet: Sheet, joint: Anchorage, loaded: bool) -> None:
    anchor = joint.anchor
    if anchor.cast_in or not joint.concrete.cracked or anchor.k_cr:
        return
    sheet.note("No $k_cr$ was entered, so 17 is taken. The anchor's report must qualify it for cracked concrete.")
    if anchor.k_uncr and loaded:
        with sheet.part("Cracked concrete", "ACI 17.6.2"):
            sheet.not_covered(
                "cracked", "Only an uncracked value was entered, as for an anchor that is not qualified for cracks."
            )


def _earthquake(sheet: Sheet, joint: Anchorage, loaded: bool) -> None:
    if not joint.exposure.seismic:
        return
    sheet.note(
        "The forces include an earthquake in Seismic Design Category C to F, so the concrete's strengths in tension "
        "are multiplied by 0.75."
    )
    if joint.exposure.overstrength:
        sheet.note("The earthquake's forces are stated to include the overstrength factor (ACI 17.10.5.3, 17.10.6.3).")
    elif loaded:
        with sheet.part("Seismic design option", "ACI 17.10"):
            sheet.not_covered(
                "seismic.ductility",
                "Anchors must be ductile, be protected by a part that yields, or resist the earthquake's forces with "
                "overstrength. Only the last is covered: put $Omega_0$ in the forces, and state that they include it.",
            )
