"""Inputs that an edition does not read. They are accepted, so that one calculation runs in every edition."""

from collections.abc import Iterator

from checks.inputs.groups import Inputs, Legend
from checks.sheet import Sheet

_2005, _1962 = ("adm2005",), ("asce1962",)
_MEMBERS = {
    **dict.fromkeys(("second_order", "Lv", "load_face", "restrained_at_peak"), _2005 + _1962),
    **dict.fromkeys(("load_position", "rye", "kz", "torsion_constant"), _1962),
}
_FASTENERS = {"shear_area": ("adm2020", "adm2015", "adm2005"), "tension_member": _2005 + _1962, "metal_washer": _2005}
_WELDS: dict[str, tuple[str, ...]] = dict.fromkeys(("edge", "direction", "intermittent"), _2005)
# By kind and input, the editions that do not read it. A legend with an `edition` speaks for all the inputs under it.
IGNORED_BY: dict[str, dict[str, tuple[str, ...]]] = {
    **dict.fromkeys(("member", "beam", "mullion", "transom", "span_table", "frame"), _MEMBERS),
    **dict.fromkeys(("bolt", "bolt_group", "rivet", "rivet_group", "screw", "screw_group"), _FASTENERS),
    "weld": _WELDS,
    **dict.fromkeys(("weld_group", "guard_post", "handrail"), _MEMBERS | _WELDS),
    "element": {"shape_factor": ("adm2020", "adm2005", "asce1962")},
    "stress_table": {"shape_factor": _2005 + _1962},
}


def ignored_inputs(kind: str, inputs: Inputs, edition: str) -> Iterator[str]:
    """The names of those that this edition does not read, unless they are at their defaults or switched off."""
    read_by, listed = "", IGNORED_BY.get(kind, {})
    for name, member in inputs.declared().items():
        if isinstance(member, Legend):
            read_by = member.edition
            continue
        is_ignored = read_by not in ("", edition) or edition in listed.get(name, ())
        if is_ignored and getattr(inputs, name) not in (None, "false", member.default):
            yield name


def note_ignored(sheet: Sheet, kind: str, inputs: Inputs) -> None:
    edition = sheet.basis.edition
    for name in ignored_inputs(kind, inputs, edition.id):
        sheet.note(
            "The input “{label}” ({name}) is not used in {edition}, so it has no effect on this result.",
            label=inputs.fields()[name].label,
            name=name,
            edition=edition.short,
        )
