"""A cantilever that is known only by the forces at its root, and whose tip is free to twist.

The standard's equations are those of a length that is held at both ends. They are reported as they stand, and the
strength with the tip free stands beside them wherever it is less.
"""

from dataclasses import replace
from functools import lru_cache

from checks.analysis.lateral_buckling import Flange, Restraint
from checks.codes.members.elastic_moment import MESH_ALLOWANCE, buckling_at, diagram_factor, face_heights, may_buckle
from checks.codes.members.member import CANTILEVER_K, Forces, Member, check_member
from checks.sheet import Sheet
from checks.sheet.provisos import severe_assumption
from materials.units import NUMBER, Quantity

_STEPS = 20  # Of the length, in a moment diagram; and of the share of the moment that the shear accounts for.


def _is_free(member: Member) -> bool:
    return member.cantilever and not member.tip_held


@lru_cache(maxsize=512)
def _root_moment(member: Member, axis: str, sense: int, share: float) -> float:
    """At which it buckles. Loads across it cause `share` of that moment, and a moment at its tip the rest."""
    L, along = member.length, [step / _STEPS for step in range(_STEPS + 1)]
    flanges = () if member.L_b else (Flange(face_heights(member.section, axis)[sense], None),)
    restraint = Restraint((0, L), (0,), (0,), flanges)

    def under(power: int) -> float:
        moments = [sense * (1 - share + share * (1 - t) ** power) for t in along]
        return diagram_factor(member, [L * t for t in along], moments, restraint, axis)

    return min(under(1), under(2)) if share else under(1)


def _share_across(member: Member, M: float, V: float) -> float:
    """Of the moment at the root, the share that loads across the member are known to cause."""
    if member.load_position == "none":
        return 0.0
    if not V:
        return float(member.load_position != "toward")  # Any but the default says that there is such a load.
    reach = 1.02 * abs(V) * member.length  # The forces may have been rounded.
    return next((step / _STEPS for step in range(_STEPS, 0, -1) if reach >= abs(M) * step / _STEPS), 0.0)


def with_free_tip(sheet: Sheet, member: Member, forces: Forces) -> Member:
    """Before `check_member`: the member, with the moment at which it buckles if its tip is free."""
    if not _is_free(member):
        return member
    is_turned = member.principal_axes and not member.section.is_principal
    section = member.section.principal if is_turned else member.section
    free = member
    for axis, M, V in (("x", forces.M_x, forces.V_y), ("y", forces.M_y, forces.V_x)):
        # An unsymmetric section's two moments buckle it about the same principal axis, where the stronger one counts.
        is_weaker = section.axis(axis).I < section.other_axis(axis).I
        is_lesser = is_weaker and not member.section.is_principal and (is_turned or (forces.M_x and forces.M_y))
        if not M or is_lesser or not may_buckle(section, True, axis):
            continue
        share, sense = _share_across(member, M, V), 1 if M > 0 else -1
        M_e = _root_moment(replace(member, section=section), axis, sense, share)
        if share < 1 and member.load_position != "none":
            if not is_weaker:
                _state_end_moment(sheet, share)
            M_e = min(M_e, _root_moment(replace(member, section=section), axis, sense, 1.0))
        free = (
            replace(free, elastic_moments=(("w", MESH_ALLOWANCE * M_e),)) if is_turned else buckling_at(free, M_e, axis)
        )
        sheet.note(
            "The tip is free to twist, so lateral buckling is also found by an elastic analysis of the whole length, "
            "whatever $L_b$ and $C_b$ are. The root is taken not to warp. If the tip is held against twist, say so."
        )
    return free


def _state_end_moment(sheet: Sheet, share: float) -> None:
    sheet.note(
        "The shear times the length accounts for {share} of the moment, so the rest may act at the tip, where it "
        "buckles a cantilever sooner. If loads across the member cause the moment, enter their shear.",
        share=Quantity(share, NUMBER),
    )


def _greatest_ratio(sheet: Sheet) -> float:
    ratios = (state.ratio for state in sheet.limit_states if state.id.startswith("compression."))
    return max(ratios, default=0.0)


def check_free_tip(sheet: Sheet, member: Member, forces: Forces) -> None:
    """After `check_member`: a column whose tip is free twists over twice its length. Writes `free_tip.*`."""
    section = member.section
    is_limited = _is_free(member) and any(state.id.endswith(".elastic_buckling") for state in sheet.limit_states)
    if is_limited and member.load_position == "toward" and not (forces.V_x or forces.V_y):
        severe_assumption(
            sheet,
            "No shear was entered, so the whole moment is taken to act at the tip, which lowers the strength in "
            "buckling. If wind or another load across the member causes the moment, enter its shear.",
        )
    if not (_is_free(member) and forces.compression) or section.is_stiff_in_twist:
        return
    if member.k_z * member.L_z >= 2 * member.length:
        return
    free, trial = replace(member, k_z=CANTILEVER_K, L_z=member.length), Sheet(sheet.basis)
    check_member(trial, free, forces, ["compression"])
    is_known = {gap.id for gap in trial.gaps} <= {gap.id for gap in sheet.gaps}
    if is_known and _greatest_ratio(trial) <= _greatest_ratio(sheet) * (1 + 1e-6):
        return
    sheet.note(
        "The tip is free to twist, so the column is also checked with {k_z=} on its whole length. "
        "If the tip is held against twist, say so.",
        k_z=CANTILEVER_K,
    )
    with sheet.component("free_tip", "With the tip free") as own:
        check_member(own, free, forces, forces.loaded)
