"""What the inputs of a weld, a weld group and a guard post share."""

from typing import Any

from checks.codes.parts import Part
from checks.codes.welds.joint import WeldedJoint
from checks.inputs.scalars import Amount, Choice, Flag
from materials.errors import InputError, at_field
from materials.library.records import FillerRow
from materials.units import ANGLE, LENGTH, Units

_SLACK = 1 + 1e-9


def size_field(**options: Any) -> Amount:
    return Amount(LENGTH, "Size", symbol="S_w", least=0.01, most=12, **options)


def edge_field(**options: Any) -> Choice:
    edges = {
        "thinner": "Edge of the thinner part",
        "part1": "Edge of part 1",
        "part2": "Edge of part 2",
        "built_out": "Edge of the thinner part, built out to full throat",
        "none": "None: a tee or a corner",
    }
    return Choice(
        "Edge that the fillet runs along", edges, default="thinner", help="An edge limits a fillet's size.", **options
    )


GROOVE_ANGLE = Amount(ANGLE, "V or bevel angle", symbol="theta", most=180, when=("type", ["partial_groove"])).optional(
    "J, U, or over 45°"
)
_FILLET = ("type", ["fillet"])
OTHER_LEG = Amount(
    LENGTH, "Other leg", least=0.01, most=12, when=_FILLET, help="The size is then the leg that lies against an edge."
).optional("equal legs")
SUPPORT_DISTANCE = Amount(
    LENGTH,
    "Distance from the welds to part 2's supports",
    symbol="a",
    sign="not negative",
    help="To the anchors or webs that hold part 2. Zero if it is backed under the welds.",
).optional("not known")
REINFORCING = Flag("It reinforces a groove weld", when=_FILLET, help="The minimum size does not apply.")


def welded_joint(
    kind: str, size: float | None, filler: FillerRow, parts: dict[str, Part], units: Units, **details: Any
) -> WeldedJoint:
    """`parts` are unwelded, under the names of their fields: first the attached one."""
    welded = []
    for field, (metal, thickness) in parts.items():
        with at_field(field):
            welded.append(Part(metal.weld_affected(filler.name, thickness), thickness))
    thinner = min(part.thickness for part in welded)
    if kind == "complete_groove":
        if size and abs(size / thinner - 1) > 0.01:
            raise InputError(
                f"A complete-penetration weld is as thick as the thinner part, {units.show(thinner, LENGTH)}. "
                "Leave the size blank, or choose partial penetration.",
                "size",
            )
        size = thinner
    if size is None:
        raise InputError("Size is required. Give a length, such as 3/16 in or 5 mm.", "size")
    if kind == "partial_groove" and size > thinner * _SLACK:
        raise InputError(f"The groove is deeper than the thinner part, {units.show(thinner, LENGTH)}.", "size")
    return WeldedJoint(kind, size, filler, welded[0], welded[1], unwelded=tuple(parts.values()), **details)
