"""Finds fastener grades and fillers."""

import re
from dataclasses import dataclass
from math import inf

from materials.errors import InputError, listed, quoted
from materials.evidence import MECHANICS
from materials.library.records import FastenerRow, FillerRow, Library
from materials.library.threads import find_thread
from materials.units import LENGTH, US, Units

__all__ = ["Grade", "find_filler", "find_grade", "find_thread", "grades"]

# Grades with no strengths: any that a manufacturer rates, and the hot-driven rivet that only ASCE 1962 has.
_UNRATED = tuple(
    FastenerRow(name, uses, material, False, None, None, 0.0, None, 0.0, "", MECHANICS, "", "")
    for name, uses, material in (
        ("Other", "screw, bolt or rivet", "by the manufacturer's strengths"),
        ("6061-T43", "rivet", "aluminum, driven hot (ASCE 1962)"),
    )
)

_ALUMINUM_STANDARDS = re.compile(r"(astm ?)?\b(b ?316|f ?468)m?\b", re.IGNORECASE)  # They add nothing to an alloy.
_AUSTENITIC = ("300", "302", "303", "304", "305", "316")
_STAINLESS_WORDS = {"astm", "stainless", "steel", "ss", "sst", "series", "type", "alloy", "grade", "condition"}
_FINISHES = re.compile(  # They change no specified strength.
    r"\b(hot[ -]dip(ped)?|galv(anized)?|hdg|zinc|plated|coated|passivated|hex|head|bolts?|screws?)\b", re.IGNORECASE
)
_BLIND_RIVETS = re.compile(r"\b(1100|505[026]|30[245]|316|18-8|ss|stainless|steel|monel|blind|pop)\b", re.IGNORECASE)
_HEAD_MARKS = dict(zip("abcdefgh", ("AF", "A", "CW1", "CW2") * 2, strict=True))  # A to D in 304, and E to H in 316.


@dataclass(frozen=True)
class Grade:
    name: str
    rows: tuple[FastenerRow, ...]
    stands_for: str = ""  # What was typed, where that named only an alloy.

    def at(self, diameter: float, units: Units = US, numbered: bool = False) -> FastenerRow:
        """The row for this diameter. Numbered and small metric sizes, which the standards omit, take the first."""
        if numbered and diameter < 0.25 and min(row.d_min or 0 for row in self.rows) <= 0.25:
            return min(self.rows, key=lambda row: row.d_min or 0)
        rows = [row for row in self.rows if (row.d_min or 0) - 0.001 <= diameter <= (row.d_max or inf) + 1e-9]
        if not rows:
            low, high = min(row.d_min or 0 for row in self.rows), max(row.d_max or 0 for row in self.rows)
            raise InputError(
                f"{self.name} is listed for diameters from {units.show(low, LENGTH)} to "
                f"{units.show(high, LENGTH)}, not {units.show(diameter, LENGTH)}."
            )
        return max(rows, key=lambda row: (row.d_min or 0) <= diameter <= (row.d_max or inf))


def _words(text: str) -> set[str]:
    return set(re.findall(r"\d\.\d|[a-z0-9]+", text.lower())) - {"condition", "grade", "class"}


def grades(library: Library, use: str) -> dict[str, Grade]:
    """The grades for a `screw`, `bolt` or `rivet`, by name."""
    rows = [row for row in (*library.fasteners, *_UNRATED) if use in row.uses]
    return {row.name: Grade(row.name, tuple(same for same in rows if same.name == row.name)) for row in rows}


def _by_trade_name(typed: str) -> tuple[tuple[str, ...], bool]:
    """The grades that a head mark or an alloy's name stands for, and whether the condition is assumed."""
    text = re.sub(
        r"\b(a[24]|f)[ -]?(?=[578])", r"\1", re.sub(r"\b18[-/ ]8", "304", typed.lower().replace("s.s.", "ss"))
    )
    words = set(re.findall(r"[a-z]+|\d+", re.sub(r"\b(30\d|316)l\b", r"\1", text)))
    is_stainless = bool(words & {"stainless", "ss", "sst"})
    words -= _STAINLESS_WORDS
    if iso := re.search(r"\ba([24])([78]0)\b", text):
        return (
            (f"ISO 3506 A{iso[1]}-{iso[2]}",) if words <= {"a", "iso", "3506", iso[1] + iso[2], *_AUSTENITIC} else ()
        ), False
    if mark := re.search(r"\bf593[ -]?([a-h])\b", text):
        rest = words - {"f", "593", mark[1], *_AUSTENITIC}
        # F593 A, written apart, is condition A. F593A is the head mark of condition AF.
        condition = "A" if mark[0] == "f593 a" else _HEAD_MARKS[mark[1]]
        if not rest:
            return (f"ASTM F593 {condition}",), False
    if words & {"410", "416"} and words <= {"410", "416", "f", "593"}:
        return ("ASTM F593 Group 5 H",), True
    if "430" in words and words <= {"430", "f", "593"}:
        return ("ASTM F593 Group 4 A",), True
    rest = words - {"f", "593", "group", "1", "2", *_AUSTENITIC}
    if rest == {"cw"} and not re.search(r"cw ?[12]", text):
        return ("ASTM F593 CW1", "ASTM F593 CW2"), False
    if words in ({"a", "2"}, {"a", "4"}) or (not rest and (is_stainless or words & {"593", *_AUSTENITIC})):
        return ("ASTM F593 AF",), True
    return (), False


def find_grade(library: Library, use: str, typed: str) -> Grade:
    """The one grade that the words single out: `CW1`, `316 stainless CW1`, `F593C` and `ASTM F593 CW1` agree."""
    bare = _FINISHES.sub("", typed)
    known, (names, is_assumed) = grades(library, use), _by_trade_name(bare)
    if names and all(name in known for name in names):
        rows = tuple(row for name in names for row in known[name].rows)
        return Grade(names[0] if len(names) == 1 else "ASTM F593 CW", rows, typed if is_assumed else "")
    plain = re.sub(r"\bgr(ade)?(?![a-z])\.? ?", "grade ", _ALUMINUM_STANDARDS.sub("", bare.lower()))
    words = _words(re.sub(r"\b(ss|18-8)\b", "stainless", plain))
    found = [
        grade
        for name, grade in known.items()
        if _words("a307" if "A307" in name else name.split()[-1]) <= words
        if words <= _words(f"astm {name} {grade.rows[0].material}")
    ]
    if len(found) > 1 and not words & {"4", "430", "400"}:
        found = [grade for grade in found if "Group 4" not in grade.name]
    if not found and use == "rivet" and _BLIND_RIVETS.search(typed):
        return known["Other"]  # Only their makers rate them.
    if len(found) != 1:
        raise InputError(f"{quoted(typed)} does not name one {use} material. Choose {listed(known)}.")
    return found[0]


def find_filler(library: Library, typed: str) -> FillerRow:
    name = re.sub(r"^e?r\s*", "", typed.strip().lower())
    for row in library.fillers:
        if row.name == name:
            return row
    raise InputError(f"{quoted(typed)} is not a listed filler. Choose {listed(row.name for row in library.fillers)}.")
