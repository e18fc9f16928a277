"""The order of a member's check, and the axes that it bends about. An edition supplies the steps."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from checks.codes.members.bending import Bending, bending_of
from checks.codes.members.design import Design
from checks.codes.members.member import Bearing, Forces, Member
from checks.codes.members.principal_axes import bends_on_principal_axes, resolve, strength_alone, unloaded_senses
from checks.codes.members.round_sections import as_resultant, is_round, sum_both_axes
from checks.sheet import Action, Equation, Sheet


class Steps(NamedTuple):
    """`Any` is the edition's own kind of `Design`."""

    tension: Callable[[Any, float], Action]
    compression: Callable[[Any, float], Action]
    required_moments: Callable[[Sheet, Member, float, dict[str, float]], dict[str, float]]
    flexure: Callable[[Any, Bending, float], Action]
    shear: Callable[[Any, str, float], Action]
    torsion: Callable[[Any, float], Action]
    crippling: Callable[[Sheet, Member, Bearing], Action]
    combined_forces: Callable[[Any, Mapping[str, Action], Sequence[Action]], None]
    crippling_with_bending: Equation | None = None  # None where the edition has no rule for crippling.


def run_steps(steps: Steps, design: Design, forces: Forces, only: Collection[str]) -> dict[str, Action]:
    done = []
    if "tension" in only:
        done.append(steps.tension(design, forces.tension))
    if "compression" in only:
        done.append(steps.compression(design, forces.compression))
    axes = [axis for axis in "xy" if f"flexure_{axis}" in only]
    on_axes = _on_principal_axes if axes and bends_on_principal_axes(design.member, forces) else _on_geometric_axes
    bending = on_axes(design, forces, axes, steps)
    done += bending
    done += [
        steps.shear(design, axis, V) for axis, V in (("y", forces.V_y), ("x", forces.V_x)) if f"shear_{axis}" in only
    ]
    if "torsion" in only:
        done.append(steps.torsion(design, forces.T))
    actions = {action.id: action for action in done}
    if forces.bearing and "crippling" in only:
        actions["crippling"] = steps.crippling(design.sheet, design.member, forces.bearing)
        if forces.M_x and "x" in axes:
            _crippling_with_bending(design.sheet, steps, actions["crippling"], actions.get("flexure_x"))
    if is_round(design.member):
        sum_both_axes(design.sheet, forces, bending)
    steps.combined_forces(design, actions, bending[:2])
    return actions


def _sense(moment: float, unloaded: int = 1) -> int:
    return -1 if moment < 0 else 1 if moment else unloaded


def _on_geometric_axes(design: Design, forces: Forces, axes: list[str], steps: Steps) -> list[Action]:
    sheet, section = design.sheet, design.member.section
    if axes and not section.is_principal and section.shape != "angle":
        sheet.note("The section is unsymmetric. It bends about x only because it is held sideways all along.")
        axes = [axis for axis in axes if axis == "x"]
    given = {axis: M for axis, M in (("x", forces.M_x), ("y", forces.M_y)) if axis in axes}
    moments = steps.required_moments(sheet, design.member, forces.compression, given)
    moments = as_resultant(sheet, design.member, forces, moments)
    return [steps.flexure(design, bending_of(section, axis, _sense(M)), M) for axis, M in moments.items()]


def _on_principal_axes(design: Design, forces: Forces, axes: list[str], steps: Steps) -> list[Action]:
    """Flexure about w and about z; then, under a moment about x or y alone, the strength about that axis."""
    sheet, member = design.sheet, design.member
    alone, moment = ("y", forces.M_y) if forces.M_y or "x" not in axes else ("x", forces.M_x)
    moments = steps.required_moments(sheet, member, forces.compression, resolve(sheet, member, forces))
    senses = unloaded_senses(member, alone)
    actions = [
        steps.flexure(design, bending_of(member.section.principal, axis, _sense(M, senses[axis])), M)
        for axis, M in moments.items()
    ]
    if not (member.principal_axes or (forces.M_x and forces.M_y)):
        actions.append(strength_alone(sheet, member, alone, moment, *actions))
    return actions


def _crippling_with_bending(sheet: Sheet, steps: Steps, web: Action, bending: Action | None) -> None:
    R_c = next((state.available for state in web.limit_states if state.id == "crippling.web"), None)
    if not (web.required and R_c):
        return
    with sheet.part("Web crippling with bending", "J.9"):
        if bending and bending.available and steps.crippling_with_bending:
            sheet.say("The whole moment is taken to act at the concentrated force.")
            sheet.interaction(
                "combined.crippling_flexure",
                steps.crippling_with_bending,
                R_r=web.required,
                R_c=R_c,
                M_r=bending.required,
                M_c=bending.available,
            )
        else:
            sheet.not_covered("combined.crippling_flexure", "The strength in flexure about x alone is not known.")
