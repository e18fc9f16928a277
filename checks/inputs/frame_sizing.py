"""Sizes a frame's groups, from its inputs."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from checks.inputs.base import Context
from checks.inputs.frames import FrameInputs
from checks.sheet import Result
from checks.structures.frames.model import MemberGroup
from materials.errors import InputError, quoted
from materials.library.records import Library
from materials.shapes.catalog import catalog_section
from materials.shapes.section import Section


class FrameSizing(NamedTuple):
    """If it does not pass, these are the last sections that were tried. Groups are by name."""

    sections: dict[str, Section]
    ratios: dict[str, float]  # In strength.
    passes: bool
    result: Result  # The verdict alone.
    weight: float
    analyses: int


def catalog_choices(library: Library, families: Collection[str], depth_limit: float | None = None) -> list[Section]:
    sections = (catalog_section(row) for row in library.sections if row.family in families)
    return [each for each in sections if depth_limit is None or each.x.depth <= depth_limit * (1 + 1e-9)]


def size_frame(inputs: FrameInputs, context: Context, choices: Mapping[str, Sequence[Section]]) -> FrameSizing:
    """`choices` holds the sections to choose from, for each group that is to be sized. Raises `InputError`."""
    from checks.structures.frames.sizing import size_groups

    if inputs.local_buckling == "direct_strength":
        raise InputError("Direct strength analyzes each shape, which is too slow for a catalog. Choose another method.")
    frame, built = inputs.frame(context), dict[int, list[MemberGroup]]()
    for number, group in enumerate(inputs.groups):
        if group.name in choices:
            built[number] = []
            for section in choices[group.name]:
                with suppress(InputError):  # The material may have no strengths for so thick a section.
                    built[number].append(inputs.member_group(context, group, section))
            if not built[number]:
                raise InputError(f"No section of those chosen suits group {quoted(group.name)}.")
    sized = size_groups(context.basis, frame, built)
    found, groups = sized.found, sized.found.frame.groups
    ratios = {groups[number].name: check.ratio if (check := found.governing(number)) else 0.0 for number in built}
    sections = {groups[number].name: groups[number].member.section for number in built}
    return FrameSizing(sections, ratios, sized.passes, found.result, found.frame.weight, sized.analyses)
