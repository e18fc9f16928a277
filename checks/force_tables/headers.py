"""A column's header: its name, its unit, and the end of the member that it belongs to."""

import re
import unicodedata
from typing import NamedTuple

from materials.units.spelling import read_unit

_LIKE_A_FORCE = re.compile(
    r"([fmnpqvt][xyzuwt123]{0,2}|[fmnpvt][ar][xyz]?|bm|sf)(m(ax|in)|[es]d|[ij])?|normal|uplift"
    r"|.*(force|mom|bend|shear|axial|tor[sq]|compr|tens|thrust).*"
)
_LIKE_A_UNIT_OF_FORCE = re.compile(r"(t|tons?|tonnes?|kg|kp|mp)([ *·.-]*(m|cm|mm|ft|in))?", re.IGNORECASE)
_BRACKETED = re.compile(r"(.*?)[\[({](.*)[\])}]", re.DOTALL)
_END = re.compile(
    r"(?:[(\[] ?|[ _-]|(?<=[VM][23]))(i|j|start|end)(?:[ -]?end)?(?: ?[)\]]|(?=$|[ _,(\[]))", re.IGNORECASE
)


class Header(NamedTuple):
    name: str
    unit: str
    end: str = ""  # "i" or "j", where a row holds the forces at both ends.


def bare_unit(text: str) -> str:
    """Without its brackets."""
    return text.strip("[](){} ").replace("_", "-")


def _tidy(header: object) -> str:
    return " ".join(unicodedata.normalize("NFKC", str(header or "")[:200]).split())


def split_header(header: object) -> tuple[str, str]:
    """The name, folded, and the unit of `Mx [kip-in]`, `Mx (kip-in)` or `Axial Force kip`."""
    name, unit = _tidy(header), ""
    if bracketed := _BRACKETED.fullmatch(name):
        name, unit = bracketed.groups()
    elif gap := next((gap for gap in re.finditer("[ ,_]+", name) if read_unit(bare_unit(name[gap.end() :]))), None):
        name, unit = name[: gap.start()], name[gap.end() :]
    return re.sub(r"[\W_]", "", name.casefold()), bare_unit(unit)


def read_header(header: object) -> Header:
    """Also reads `V2(i)`, `M3_j [kip-ft]` and `Mx start`."""
    text = _tidy(header)
    if end := _END.search(text):
        name, unit = split_header(f"{text[: end.start()]} {text[end.end() :]}")
        if _LIKE_A_FORCE.fullmatch(name):
            return Header(name, unit, "i" if end[1].casefold() in ("i", "start") else "j")
    return Header(*split_header(text))


def looks_like_a_force(name: str, unit: str) -> bool:
    known = read_unit(unit)
    return (
        known.powers[0] == 1 if known else bool(_LIKE_A_FORCE.fullmatch(name) or _LIKE_A_UNIT_OF_FORCE.fullmatch(unit))
    )
