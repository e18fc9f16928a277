"""From a material's name and a part's thicknesses to the strengths that a check uses."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import inf, sqrt

from materials.errors import InputError, Uncovered, did_you_mean, listed, quoted
from materials.evidence import SINGLE, UNCONFIRMED, Evidence, weakest
from materials.library.records import Library, StrengthRow
from materials.units import LENGTH, US, Units

E_2020, G_2020 = 10100.0, 3800.0


# The 2005 table names products and not ASTM specifications.
_PRODUCTS_2005 = {
    "B209": ("sheet", "plate"),
    "B928": ("sheet", "plate"),
    "B221": ("extrusion",),
    "B308": ("extrusion",),
    "B241": ("pipe", "extrusion"),
    "B429": ("pipe", "extrusion"),
    "B210": ("drawn tube",),
    "B211": ("rod",),
}
_NAME = re.compile(r"(alclad)?\s*(\d{4}a?)[\s-]*(o|[ht]\d+)[\s,]*(?:(?:astm)?\s*(b)\s?(\d{3})m?)?", re.IGNORECASE)
_STEP = 0.001  # The tables give thickness to a thousandth of an inch.


@dataclass(frozen=True)
class Metal:
    """Strengths in ksi, for one part: all unwelded, or all weld-affected."""

    name: str
    F_tu: float
    F_ty: float
    F_cy: float
    F_su: float
    F_sy: float
    E: float
    G: float
    k_t: float
    artificially_aged: bool  # Tempers T5 to T9 have their own buckling constants.
    evidence: Evidence
    rows: tuple[StrengthRow, ...]
    user_defined: bool = False
    welded: bool = False

    def __hash__(self) -> int:
        return hash((self.name, self.F_cy, self.welded))

    def weld_affected(self, filler: str, thickness: float) -> "Metal":
        """The same metal within the weld-affected zone."""
        strengths, levels = [], []
        for row in self.rows:
            if row.Ftuw is None or row.Ftyw is None:
                message = f"{self.name} has no welded strengths, so it cannot be designed welded."
                advice = " If you have them from its supplier or from tests, enter the material by its strengths."
                raise InputError(Uncovered(message + advice) if row.is_outside_table else message)
            F_ty, F_cy = row.Ftyw, row.Fcyw or row.Ftyw
            levels.append(row.evidence_welded or row.evidence)
            if row.Ftyw_reduced and filler in row.reduced_fillers.split():
                is_quoted = (row.table, row.alloy, filler) == ("2020", "6061", "4043")
                levels.append(SINGLE if is_quoted else UNCONFIRMED)
                if thickness > (row.reduced_over_t or 0) + 1e-9:
                    F_ty = F_cy = row.Ftyw_reduced
            strengths.append((row.Ftuw, F_ty, F_cy, row.Fsuw or 0.6 * row.Ftuw))
        F_tu, F_ty, F_cy, F_su = map(min, zip(*strengths, strict=True))
        return replace(
            self,
            F_tu=F_tu,
            F_ty=F_ty,
            F_cy=F_cy,
            F_su=F_su,
            F_sy=F_ty * self.F_sy / self.F_ty,
            k_t=1.0,
            artificially_aged=False,
            evidence=weakest(*levels),
            welded=True,
        )

    def weakened(self, filler: str, thickness: float) -> "Metal":
        """Weld-affected, but nowhere stronger than unwelded: a check at a weld stands for the metal beyond it too."""
        welded = self.weld_affected(filler, thickness)
        share = min(welded.k_t * self.F_tu / (self.k_t * welded.F_tu), 1)
        return replace(welded, F_cy=min(welded.F_cy, self.F_cy), F_tu=share * welded.F_tu, F_su=share * welded.F_su)


@dataclass(frozen=True)
class Material:
    """An alloy and temper, with every row that could apply to it."""

    name: str
    rows: tuple[StrengthRow, ...]
    user_defined: bool = False

    def at(self, thicknesses: Iterable[float], units: Units = US) -> Metal:
        """The least strengths among the rows that cover these thicknesses."""
        rows: list[StrengthRow] = []
        for thickness in thicknesses:
            covering = _covering(self.rows, thickness)
            if not covering:
                ranges = listed((describe_row(row, units) for row in self.rows), "and")
                raise InputError(
                    f"{self.name} has no strengths at a thickness of {units.show(thickness, LENGTH)}. "
                    f"It is listed as {ranges}."
                )
            rows += [row for row in covering if row not in rows]
        return self._least(rows)

    def at_any_thickness(self) -> Metal:
        """The least strengths among all of its rows."""
        return self._least(list(self.rows))

    def _least(self, rows: list[StrengthRow]) -> Metal:
        # The welded strengths may be least in another row than the unwelded ones, so keep all that apply.
        rows.sort(key=_unwelded)
        F_ty, F_tu, F_cy, F_su, E = map(min, zip(*map(_unwelded, rows), strict=True))
        older = rows[0].table == "2005"
        return Metal(
            name=self.name,
            F_tu=F_tu,
            F_ty=F_ty,
            F_cy=F_cy,
            F_su=F_su,
            F_sy=F_ty / sqrt(3) if older else 0.6 * F_ty,
            E=E,
            G=3 * E / 8 if older else G_2020 * E / E_2020,
            k_t=max(row.kt for row in rows),
            artificially_aged=is_artificially_aged(rows[0].temper),
            evidence=weakest(*(row.evidence for row in governing_rows(rows))),
            rows=tuple(rows),
            user_defined=self.user_defined,
        )


def is_artificially_aged(temper: str) -> bool:
    return re.match(r"T[5-9]", temper) is not None


def _unwelded(row: StrengthRow) -> tuple[float, float, float, float, float]:
    F_cy = row.Fcy or (0.9 * row.Fty if row.temper.startswith("H") else row.Fty)
    return row.Fty, row.Ftu, F_cy, row.Fsu or 0.6 * row.Ftu, row.E or E_2020


def governing_rows(rows: Sequence[StrengthRow]) -> list[StrengthRow]:
    """The rows that give a least strength: one, unless no row is the weakest in every way."""
    return list(dict.fromkeys(min(rows, key=lambda row: _unwelded(row)[index]) for index in range(5)))


def _covering(rows: Sequence[StrengthRow], t: float) -> list[StrengthRow]:
    def within(margin: float) -> list[StrengthRow]:
        return [row for row in rows if (row.t_min or 0) - margin <= t <= (row.t_max or inf) + margin]

    # Between two rows (0.500 and 0.501) both apply. At an end, 3/16 is the table's 0.188.
    near = within(0.999 * _STEP)
    return near if len(near) > 1 else within(_STEP / 2 + 1e-9)


def describe_range(row: StrengthRow, units: Units) -> str:
    low, high = (units.show(t, LENGTH) if t else "" for t in (row.t_min, row.t_max))
    if low and high:
        return f"{low} to {high}"
    return f"up to {high}" if high else f"{low} and over" if low else "any thickness"


def describe_row(row: StrengthRow, units: Units) -> str:
    return f"{row.spec} {row.product} ({describe_range(row, units)})".strip()


def _specs(row: StrengthRow) -> list[str]:
    if row.spec:
        return [row.spec]
    return [spec for spec, words in _PRODUCTS_2005.items() if any(word in row.product for word in words)]


@lru_cache(maxsize=8)
def _rows_by_name(library: Library, table: str) -> dict[str, list[StrengthRow]]:
    rows: dict[str, list[StrengthRow]] = {}
    for row in library.strengths:
        if row.table == table:
            rows.setdefault(row.name, []).append(row)
    return rows


def material_names(library: Library, table: str) -> dict[str, str]:
    """Every name with its ASTM number, and the product that it stands for."""
    by_name = _rows_by_name(library, table)
    return {f"{name} {spec}": row.product for name, rows in by_name.items() for row in rows for spec in _specs(row)}


def find_material(library: Library, table: str, typed: str) -> Material:
    by_name = _rows_by_name(library, table)
    match = _NAME.fullmatch(re.sub("[‐‑‒–—−]", "-", " ".join(typed.split())))
    name = f"{'Alclad ' if match[1] else ''}{match[2]}-{match[3]}" if match else ""
    name = name.upper().replace("ALCLAD", "Alclad")
    if not match or name not in by_name:
        advice = did_you_mean(name or typed, by_name) or " Type an alloy and temper, such as 6061-T6 B221."
        raise InputError(f"{quoted(typed)} is not in this edition's table of minimum strengths.{advice}")
    if not match[5]:
        return Material(name, tuple(by_name[name]))
    spec = f"B{match[5]}"
    rows = tuple(row for row in by_name[name] if spec in _specs(row))
    if not rows:
        specs = sorted({other for row in by_name[name] for other in _specs(row)})
        raise InputError(f"{name} is not listed to ASTM {spec}. It is listed to {listed(specs, 'and')}.")
    return Material(f"{name} {spec}", rows)
