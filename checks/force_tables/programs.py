"""The layouts that analysis programs export. A sign or an axis is taken only from one that is known for certain."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from checks.force_tables.headers import Header, read_header
from checks.force_tables.layouts import DESCRIPTIONS, DIMENSIONS, LABELS, ColumnMap

HEADER_SEARCH = 60  # The header is among so many rows.


def _names(**roles: str) -> dict[str, str]:
    return {name: role for role, names in roles.items() for name in names.split()}


class Layout(NamedTuple):
    """`names` maps each header, in lower case and without spaces or punctuation, to its role.

    The table must have one name from each of the `marks`. A moment whose sign is not known is checked in both senses.
    """

    title: str
    names: Mapping[str, str]
    marks: tuple[str, ...] = ()
    positive: str = ""
    Mx_sense: str = "both"
    My_sense: str = "both"
    ends: str = "internal"


_LABEL_NAMES = _names(
    member="member memberlabel memberid membername mark frame label beam column brace pier spandrel bar elem element",
    case="case loadcase outputcase lc combo combination loadcombination loadcasecombo load",
    station="station sec loc dist",
    story="story storey level",
    unique="uniquename",
    case_type="casetype",
    step="steptype",
    node="node jt joint",
)
_CSI = _names(axial="p", Vy="v2", Vx="v3", T="t", My="m2", Mx="m3")
_RISA = _names(axial="axial", Vy="yshear", Vx="zshear", T="torque", My="yymoment", Mx="zzmoment")
_STAAD = _names(
    axial="fx axial axialforce",
    Vy="fy sheary",
    Vx="fz shearz",
    T="mx torsion",
    My="my momy momenty",
    Mx="mz momz momentz",
)
_CSI_TITLE, _STAAD_TITLE = "the CSI layout (SAP2000, ETABS)", "STAAD.Pro's member end forces"
_NUMBERED_AXES, _RISA_AXES = "v2 v3 m2 m3", "yshear zshear yymoment zzmoment"
_STAAD_AXES = "fx fy fz mz sheary shearz momz momentz"
_CSI_LABELS = "frame outputcase loadcasecombo casetype uniquename story"
_NUMBERED = Layout("a table with the local axes 2 and 3", _CSI, (_NUMBERED_AXES,))
# Of those that know the most columns, the first is taken.
_LAYOUTS = (
    Layout(
        "Alucheck's plain layout",
        _names(
            axial="p axial", compression="compression", tension="tension", Mx="mx", My="my", Vy="vy", Vx="vx", T="t"
        ),
        Mx_sense="same",
        My_sense="same",
    ),
    Layout(_CSI_TITLE, _CSI, (_NUMBERED_AXES, _CSI_LABELS), "tension", Mx_sense="same"),
    Layout(_CSI_TITLE, _CSI, tuple(_CSI), "tension", Mx_sense="same"),
    _NUMBERED,
    Layout("the RISA layout", _RISA, (_RISA_AXES, "sec"), "compression"),
    Layout("a table with the local axes y and z, named as in RISA", _RISA, (_RISA_AXES,)),
    Layout(_STAAD_TITLE, _STAAD, (_STAAD_AXES, "beam", "lc", "node"), "compression", ends="paired"),
    Layout(_STAAD_TITLE, _STAAD, (_STAAD_AXES, "member", "load", "jt"), "compression", ends="paired"),
    Layout("STAAD.Pro's section forces", _STAAD, (_STAAD_AXES, "beam", "lc", "dist")),
    Layout(
        "the forces of a plane frame that bends its members about x",
        _names(axial="p axial axialforce", Vy="shear shearforce", Mx="moment bendingmoment", T="torque"),
    ),
)
_UNKNOWN = Layout("a layout whose axes Alucheck does not know", _names(axial="p axial axialforce"))
_IN_GLOBAL_AXES = Layout("forces in global axes, as its title says, which are not the member's own", {})
_GLOBAL = re.compile(r"\(\s*global\s*\)|\bglobal\s+(\w+\s+){0,2}(ax[ei]s|forces|coord)|\bforces\W+(in\s+)?global", re.I)
_OTHER_RISA = re.compile(r"risa\W*(floor|foundation)", re.IGNORECASE)  # These have tension positive.
_ANY_FORCE = {name for layout in _LAYOUTS for name in layout.names}
_ON_AN_AXIS = re.compile(r"[fmqv][xyz123]{1,2}|(shear|mom|moment)[xyz]|[xyz]{1,2}(shear|moment)")


def header_score(cells: Iterable[object]) -> int:
    """How many known names a row holds; or 0 if none is a force's."""
    names = {read_header(cell).name for cell in cells if isinstance(cell, str)}
    return len(names & _ANY_FORCE) and len(names & (_ANY_FORCE | _LABEL_NAMES.keys()))


def recognize(headers: Sequence[Header], title: str = "") -> Layout:
    """A layout must account for every column that names an axis: beside an Mz, Mx may well be the torque."""
    if _GLOBAL.search(title):
        return _IN_GLOBAL_AXES
    names = {header.name for header in headers}
    on_an_axis = set(filter(_ON_AN_AXIS.fullmatch, names))
    fitting = [
        layout
        for layout in _LAYOUTS
        if on_an_axis <= layout.names.keys() and all(names.intersection(mark.split()) for mark in layout.marks)
    ]
    layout = max(fitting, key=lambda layout: len(names & layout.names.keys()), default=_UNKNOWN)
    if layout.names is _RISA and _OTHER_RISA.search(title):
        layout = layout._replace(positive="")
    if any(header.end for header in headers):  # These may be internal forces or end forces, whose signs differ.
        layout = _NUMBERED if layout.names is _CSI else layout
        return layout._replace(positive="", Mx_sense="both", My_sense="both", ends="internal")
    return layout


def suggested_map(headers: Sequence[Header], layout: Layout) -> ColumnMap:
    """A second column of labels is left out. A second one of a force keeps its role, and is refused later."""
    found = [layout.names.get(header.name) or _LABEL_NAMES.get(header.name, "") for header in headers]
    first_force = next((index for index, role in enumerate(found) if role in DIMENSIONS), len(found))
    if "case" not in found[:first_force] and [header.name for header in headers].count("lc") > 1:
        found = ["force_case" if role == "case" else role for role in found]
    once = (LABELS.keys() | DESCRIPTIONS.keys()) - {"force_case"}
    roles = ["" if role in once and role in found[:index] else role for index, role in enumerate(found)]
    units = [header.unit for header in headers]
    return ColumnMap(roles, units, layout.positive, layout.Mx_sense, layout.My_sense, ends=layout.ends)
