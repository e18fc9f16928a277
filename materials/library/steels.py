"""The steels that aluminum is screwed or bolted to. They serve as connected parts, and never as members."""

import re
from functools import cache

from materials.library.bundled import EVIDENCE, read_rows
from materials.library.metals import Material, Metal
from materials.library.records import StrengthRow

E_STEEL = 29000.0
_TABLE = "steel"
_FILLER_WORDS = {"astm", "steel", "grade", "gr", "ksi"}
_UNLISTED = "t_min t_max Fcy Fsu Ftuw Ftyw Fcyw Fsuw Ftyw_reduced reduced_over_t evidence_welded".split()


def _words(text: str) -> frozenset[str]:
    spaced = re.sub(r"\bgr(ade)?(?=\d)", " ", re.sub(r"\ba[ -](?=\d)", "a", text.lower()))
    return frozenset(word.removesuffix("s") for word in re.findall(r"[a-z0-9]+", spaced) if word not in _FILLER_WORDS)


def _steel(row: dict[str, str]) -> Material:
    strengths = StrengthRow(
        table=_TABLE,
        alloy=row["name"],
        temper="",
        spec="",
        product=row["product"],
        Ftu=float(row["Fu"]),
        Fty=float(row["Fy"]),
        E=E_STEEL,
        kt=1.0,
        reduced_fillers="",
        evidence=EVIDENCE[row["confidence"]],
        source="ASTM specified minimums, model-recalled",
        note="",
        firm="",
        **dict.fromkeys(_UNLISTED),
    )
    return Material(row["name"], (strengths,))


@cache
def _by_words() -> dict[frozenset[str], Material]:
    names = ((name, row) for row in read_rows("steels") for name in (row["name"], *row["aliases"].split(";")))
    return {_words(name): _steel(row) for name, row in names if name}


def steel_names() -> dict[str, str]:
    return {steel.name: steel.rows[0].product for steel in _by_words().values()}


def find_steel(typed: str) -> Material | None:
    """`A36`, `ASTM A572 Gr. 50` or `33 ksi steel stud`. A specification without its grade takes the weakest listed."""
    return _by_words().get(_words(typed))


def is_steel(metal: Metal) -> bool:
    return metal.rows[0].table == _TABLE


def is_cold_formed(metal: Metal) -> bool:
    return is_steel(metal) and metal.rows[0].product == "cold-formed steel"
