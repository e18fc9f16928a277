"""What an input is to a search, as its declaration tells."""

import re
from typing import Any, NamedTuple

from checks.inputs import Amount, Field, Named, Text
from materials.units import LENGTH


class Role(NamedTuple):
    name: str
    expense: float  # How reluctantly a plan changes it: a weld is easier to enlarge than a slab.
    greatest: bool = False  # The engineer wants the greatest value that passes, and not the least.


SECTION = Role("section", 1.5)
THICKNESS = Role("thickness", 1)
WELD = Role("weld", 0.7)
THREAD = Role("thread", 1)
DIAMETER = Role("diameter", 1)
EMBEDMENT = Role("embedment", 0.7)
SIZE = Role("size", 1.2)
EDGE = Role("edge", 1)
PITCH = Role("pitch", 1)  # Between fasteners.
COUNT = Role("count", 1.2)
SPACING = Role("spacing", 3, greatest=True)
SPAN = Role("span", 20, greatest=True)
SUPPORT = Role("support", 5)  # A dimension of the concrete or the wood, which others have often fixed.

_DECLARED = {role.name: role for role in (THICKNESS, EMBEDMENT, SIZE, EDGE, PITCH, COUNT, SPACING, SPAN, SUPPORT)}
_COUNTS = re.compile(r"columns|rows|anchors|fasteners|screws|sag_rods|bays|(\w+_)?count")
_LENGTHS = (  # The first pattern that matches the whole name decides.
    (r"(least|known|hole|head|washer|root|slot|thread|flange|weld|countersink|compressed)_\w+|\w+_limit", None),
    (r"slab_thickness|end_distance", SUPPORT),
    (r"core_diameter|insert_height", SIZE),
    (r"\w+_weld", WELD),
    (r"(\w+_)?thickness|t|tf|tw|tf_bottom", THICKNESS),
    (r"(\w+_)?diameter", DIAMETER),
    (r"hef|(\w+_)?embedment|engagement", EMBEDMENT),
    (r"(\w+_)?edge(_\w+)?|side_distance", EDGE),
    (r"pitch|gage|anchors_along|anchors_across|(anchor|fastener|screw|bolt)_spacing", PITCH),
    (r"(\w+_)?spacing", SPACING),
    (r"spans?", SPAN),
    (r"[dbD]|length|width|depth|(plate|bar|stiffener)_(width|depth)|(end_)?bearing_length", SIZE),
)


def role_of(name: str, field: Field[Any], siblings: dict[str, Field[Any]]) -> Role | None:
    """None for an input that no search varies, such as a load, a strength or a limit."""
    if field.search:
        return None if field.search == "fixed" else _DECLARED[field.search]
    if isinstance(field, Named | Text):
        return THREAD if name == "size" else None
    if not isinstance(field, Amount) or field.sign == "any":
        return None
    if field.whole:
        return COUNT if _COUNTS.fullmatch(name) else None
    if field.dimension.powers != LENGTH.powers:
        return None
    if field.symbol == "S_w":
        return WELD
    if name == "spacing" and "part1" in siblings:
        return PITCH
    if name == "edge_distance" and "fc" in siblings:
        return SUPPORT
    return next((role for pattern, role in _LENGTHS if re.fullmatch(pattern, name)), None)
