"""A drafted frame's joints: each detail's forces at all its places, and the checks that it starts."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import groupby

from checks.sheet import Sheet
from checks.sheet.offers import Acting, Offer, Place, Wrench
from checks.structures.generated.draft import Draft, Joint, Row, Sections, depth, width
from materials.shapes.section import Section
from materials.units import LENGTH

_TUBES = ("rectangular_tube", "round_tube")


def _everywhere(places: Mapping[str, Offer], names: Sequence[str]) -> Place:
    """One row for each combination at each place. Its leans differ little, so each force is the greatest of theirs."""
    built = {name: places[name].build() for name in names}
    combined: dict[str, list[Acting]] = {}
    for name, place in built.items():
        for method, rows in (place.combined or {}).items():
            for words, leans in groupby(rows, lambda row: row.name.partition(", leaning")[0]):
                first, *others = leans
                components = zip(first.wrench, *(each.wrench for each in others), strict=True)
                wrench = Wrench(*(max(each, key=abs) for each in components))
                combined.setdefault(method, []).append(Acting(f"{words}, at {name}", first.terms, wrench))
    return Place({}, built[names[0]].standard, combined)


def _starts(
    joint: Joint, sections: Sections, groups: Mapping[str, Row], filler: str, has_overstrength: bool, mark: str
) -> dict[str, Row]:
    """By kind, the inputs that follow from the structure. Sizes are links, so that they follow a new section."""
    section, material = sections[joint.group], groups[joint.group]["material"]

    def size(name: str, group: str = joint.group) -> str:
        return f"={mark}.{group}.{name}"

    def part(group: str) -> Row:
        return {"material": material, "thickness": size("wall", group)}

    shape = groups[joint.group]["section"]
    if section.shape in _TUBES:
        shape = {"shape": section.shape} | {name: size(name) for name in section.dimensions}
    weld = {"section": shape, "material": material, "filler": filler}
    if joint.detail == "footing":
        return {}
    if joint.detail == "base":
        plate = {"plate_width": f"{size('width')} + 6 in", "plate_depth": f"{size('depth')} + 6 in"}
        anchors = {"pitch": f"{size('width')} + 3 in", "gage": f"{size('depth')} + 3 in"}
        # A post's depth lies along the frame's x, and a plate's along its own y.
        concrete = {"concrete": {"overstrength": True}} if has_overstrength else {}
        return {"base_plate": weld | plate | anchors | concrete | {"forces": {"turn": "270"}}}
    if joint.detail in ("wall", "bearing"):
        forces = {"forces": {"axis": "x"}} if joint.detail == "wall" else {}
        return {
            "clip": forces | {"member": {"part2": part(joint.group)}},
            "concrete_anchor": forces,
            "wood_screw": forces,
        }
    if joint.detail == "welded":
        return {"weld_group": weld | {"part2": part(joint.onto), "length": size("length")}}
    # The bolts pass through the member's sides, in a line down its depth.
    if joint.detail == "pin":
        return {"bolt": {"forces": {"axis": "x"}, "part1": part(joint.group), "part2": part(joint.onto)}}
    line = {"columns": 2, "rows": 1, "pitch": f"{size('depth')} / 2", "gage": None}
    return {"bolt_group": {"forces": {"axis": "x"}, "part1": part(joint.group), **line}}


def _name_sizes(sheet: Sheet, group: str, section: Section, length: float) -> None:
    sizes = {"depth": depth(section), "width": width(section), "wall": min(section.thicknesses), "length": length}
    for name, size in (sizes | (dict(section.dimensions) if section.shape in _TUBES else {})).items():
        sheet.value(f"{group}.{name}", size, LENGTH)


def offer_joints(
    sheet: Sheet, draft: Draft, sections: Sections, groups: Mapping[str, Row], filler: str, lengths: Mapping[str, float]
) -> None:
    """After the frame has offered its own places. `lengths` holds each group's longest member."""
    places = dict(sheet.places)
    for group, section in sections.items():
        _name_sizes(sheet, group, section, lengths[group])
    for joint in draft.joints:
        sheet.places[joint.name] = Offer(
            f"{joint.title} ({sections[joint.group].name})",
            places[joint.places[0]].kind,
            partial(_everywhere, places, joint.places),
            partial(_starts, joint, sections, groups, filler, draft.has_overstrength),
        )
