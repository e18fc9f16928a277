"""What lies beside a member's own check, yet could govern under its forces. Where it could, there is no pass."""

from collections.abc import Mapping
from dataclasses import replace

from checks.codes.members.member import Forces, Member, check_member
from checks.sheet import Action, Sheet
from checks.sheet.verdict import Status, exceeds
from materials.units import NUMBER, Quantity


def _rupture_ratio(action: Action) -> float:
    ruptures = [state for state in action.limit_states if state.id.endswith(".rupture")]
    return max((state.ratio for state in ruptures or action.limit_states), default=0.0)


def screen_weld_metal(sheet: Sheet, member: Member, actions: Mapping[str, Action], F_filler: float) -> None:
    """A transverse weld may be a splice, which carries the forces in a filler that is weaker than the metal."""
    weld, F_tuw = member.weld, member.welded_metal.F_tu
    if not (weld and (weld.transverse or weld.partial) and F_filler < F_tuw):
        return
    on_axes = ("flexure_w", "flexure_z") if "flexure_w" in actions else ("flexure_x", "flexure_y")
    normal, shear = (
        sum(_rupture_ratio(actions[name]) for name in names if name in actions)
        for names in (("tension", *on_axes), ("shear_x", "shear_y", "torsion"))
    )
    if exceeds(ratio := max(normal, shear) * F_tuw / F_filler) and not exceeds(max(normal, shear)):
        with sheet.part("Weld metal"):
            sheet.not_covered(
                "weld_metal",
                "Filler {filler} is weaker than the metal beside it, and a full splice of it would have a ratio of "
                "{ratio}. Choose a stronger filler, or check the weld itself.",
                filler=weld.filler,
                ratio=Quantity(ratio, NUMBER),
            )


def screen_eccentric_strut(sheet: Sheet, member: Member, forces: Forces) -> None:
    """D.3.2 allows for an eccentric connection in tension only. In compression it bends the member."""
    lag, symmetry, P = member.shear_lag, member.section.symmetry, forces.compression
    if not (lag and P) or forces.M_x or forces.M_y or member.principal_axes:
        return
    e_x, e_y = lag.x * ("y" not in symmetry), lag.y * ("x" not in symmetry)
    if not (e_x or e_y):
        return
    for sign_x in (1, -1) if e_x else (1,):
        for sign_y in (1, -1) if e_y else (1,):
            trial, bent = Sheet(sheet.basis), replace(forces, tension=0.0, M_x=sign_y * P * e_y, M_y=sign_x * P * e_x)
            check_member(trial, replace(member, second_order=False), bent, bent.loaded)
            if trial.result().status is not Status.PASS:
                with sheet.part("Eccentric compression"):
                    sheet.not_covered(
                        "eccentricity",
                        "The end connection is eccentric, and the member is not shown to carry the moment that the "
                        "compression then causes. Give that moment, with its sign.",
                    )
                return
    sheet.note("The member also carries the moment of its compression at the eccentricity of the end connection.")
