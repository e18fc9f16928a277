"""A name that gives every dimension of a shape outside the catalog: `FB 2 x 1/4`, `3/4 rod`, `RT 4.5 x 2 x 1/8`."""

import re
from typing import NamedTuple

from materials.errors import InputError, quoted
from materials.library.trade_names import plain, read_trade_name

# In inches. Beyond these, the numbers are more likely millimeters or a weight.
LARGEST_SIDE, THICKEST_WALL, THICKEST_BAR, LARGEST_ROD = 16.0, 0.75, 2.0, 4.0
_SOLID = re.compile(r"(?<![a-z])(flat bar|solid|bar|rod|fb|pl|plate)(?![a-z])")
_TEE = re.compile(r"(?<![a-z])(tee|t)(?![a-z])")
_THICKNESS = re.compile(r"(\d/\d+|\.\d{3})\D*$")  # A tee's weight is never written so.


class Sized(NamedTuple):
    shape: str
    dimensions: dict[str, float]
    name: str


def _name(prefix: str, *sizes: float) -> str:
    return f"{prefix} {' x '.join(f'{size:g}' for size in sizes)}"


def read_sized_section(typed: str) -> Sized | None:
    """None unless the name leaves no doubt of the shape and its sizes, which are in inches."""
    text = plain(typed)
    solid, tee = _SOLID.findall(text), _TEE.search(text)
    name = read_trade_name(_TEE.sub(" ", _SOLID.sub(" ", text)))
    if name is None or name.schedule or name.weight or not name.sizes:
        return None
    kind, sizes = name.kind, name.sizes
    if min(sizes) <= 0 or max(sizes) > LARGEST_SIDE:
        return None
    if solid:
        if tee or re.search("tub|hss|pipe|wall", text):
            return None
        if len(sizes) == 1 and (kind == "round" or (not kind and "rod" in solid)):
            return Sized("rod", {"D": sizes[0]}, _name("Rod", *sizes)) if sizes[0] <= LARGEST_ROD else None
        if re.search(r"\b(sq|square)\b", text) and len(set(sizes)) == 1:
            kind, sizes = "", sizes[:1] * 2
        if kind or len(sizes) != 2 or "rod" in solid or min(sizes) > THICKEST_BAR:
            return None
        lies_flat = text.endswith(" flat") and "bar" in text.replace("fb", "bar")
        d, t = _upright(typed, "Bar", sizes, lies_flat)
        return Sized("bar", {"d": d, "t": t}, _name("Bar", max(sizes), min(sizes)) + " flat" * (d < t))
    t = sizes[-1]
    if t > THICKEST_WALL:
        return None
    if tee:
        if kind or len(sizes) != 3 or sizes[0] != sizes[1] or not _THICKNESS.search(text):
            return None
        return Sized("tee", {"d": sizes[0], "b": sizes[1], "tf": t, "tw": t}, _name("Tee", *sizes))
    if kind == "round" and len(sizes) == 2:
        return Sized("round_tube", {"D": sizes[0], "t": t}, f"{sizes[0]:g} OD x {t:g} WALL")
    if kind == "tube" and len(sizes) == 3:
        d, b = _upright(typed, "RT", sizes, name.flat)
        return Sized(
            "rectangular_tube", {"d": d, "b": b, "t": t}, _name("RT", max(d, b), min(d, b), t) + " flat" * (d < b)
        )
    if kind in ("angle", "square_end") and len(sizes) == 3 and sizes[0] >= sizes[1]:
        return Sized("angle", {"d": sizes[0], "b": sizes[1], "t": t}, _name("Angle", *sizes))
    return None


def _upright(typed: str, prefix: str, sizes: tuple[float, ...], lies_flat: bool) -> tuple[float, float]:
    """The depth and the width. The trade often writes the short side first, however the piece stands."""
    short, long = sorted(sizes[:2])
    if lies_flat:
        return short, long
    if sizes[0] < sizes[1]:
        name = _name(prefix, long, short, *sizes[2:])
        raise InputError(
            f"Which way does {quoted(typed)} stand? Type “{name}” if it is {long:g} in deep, "
            f"or “{name} flat” if it is {short:g} in deep."
        )
    return long, short
