"""J.2.6: fillets and grooves in one joint, each checked on its own share about the axis of the whole group."""

from collections.abc import Mapping

from checks.analysis.weld_faces import common_centroid, shares_of
from checks.analysis.weld_groups import Loads, WeldPattern
from checks.codes.welds.group import WeldGroup, at_centroid, check_weld_group
from checks.codes.welds.joint import weld_rules
from checks.codes.welds.strength import fillet_sizes
from checks.sheet import Prose, Sheet
from materials.units import FORCE, LENGTH, MOMENT, Quantity


def throats(sheet: Sheet, groups: Mapping[str, WeldGroup]) -> list[tuple[WeldPattern, float]]:
    def throat(group: WeldGroup) -> float:
        if group.joint.type != "fillet":
            return group.joint.size
        return fillet_sizes(Sheet(sheet.basis), weld_rules(sheet), group.joint, min(group.pattern.run_lengths()))[1]

    return [(group.pattern, throat(group)) for group in groups.values()]


def check_mixed_welds(
    sheet: Sheet, groups: Mapping[str, WeldGroup], loads: Loads, at: tuple[float, float, float]
) -> list[Loads]:
    """The loads act at the point `at`. Returns each group's share, about its own centroid."""
    parts = throats(sheet, groups)
    x_c, y_c = common_centroid(parts)
    with sheet.part("Shares of the two types of weld", "J.2.6"):
        sheet.say("Each weld counts by its throat. The whole group's centroid is at {x_c=}, {y_c=}.", x_c=x_c, y_c=y_c)
        loads = at_centroid(sheet, loads, at[0] - x_c, at[1] - y_c, at[2])
        if not WeldPattern(tuple(weld for pattern, _ in parts for weld in pattern.welds)).resists(loads):
            sheet.not_covered("bending", "The welds lie on one line, and cannot resist a moment about it.")
        shares = shares_of(parts, loads)
        sheet.say("By the elastic method about that point, each type takes these forces about its own centroid:")
        sheet.table(
            ["Welds", "Throat", *(Prose(f"${name}$") for name in Loads._fields)],
            [
                [
                    name.capitalize(),
                    Quantity(throat, LENGTH),
                    *(Quantity(force, MOMENT if key[0] in "MT" else FORCE) for key, force in share._asdict().items()),
                ]
                for name, (_, throat), share in zip(groups, parts, shares, strict=True)
            ],
        )
    for (name, group), share in zip(groups.items(), shares, strict=True):
        with sheet.component(name, name.capitalize()) as piece:
            check_weld_group(piece, group, share)
    return shares
