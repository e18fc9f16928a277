"""What the paper covers: two alloys, in bridges. For a building the bridge values may stand in.

Each `*_obstacle` gives the reason why the tables cannot be used, or an empty string if they can.
"""

import re
from dataclasses import replace
from typing import NamedTuple

from checks.codes.editions import ASCE1962
from checks.codes.terms import NO_BUILDING_VALUE, Terms
from checks.sheet import Equation, Sheet
from materials.evidence import PRINTED, UNCONFIRMED, Evidence
from materials.library.metals import Material, Metal, find_material
from materials.library.records import Library, StrengthRow

STAND_IN = "The paper's bridge values are used as a conservative stand-in. They are not its building values."
INCREASED = Equation("F_a = k*F_t", "Increase for wind and similar loads", clause="General", evidence=PRINTED)


class Row(NamedTuple):
    """A tabulated allowable stress. `spec` is its number, less the suffix: a for a bridge and b for a building."""

    spec: str
    bridge: float
    evidence: Evidence
    building: float | None = None


class _Table1Metal(Metal):
    def weld_affected(self, filler: str, thickness: float) -> Metal:
        welded = super().weld_affected(filler, thickness)
        return replace(welded, F_sy={20: 12.0, 15: 9.0}[round(welded.F_ty)])


class _Table1(Material):
    """Its shear yield strength and shear modulus are tabulated, and follow from no rule."""

    def _least(self, rows: list[StrengthRow]) -> Metal:
        return replace(_Table1Metal(**vars(super()._least(rows))), F_sy=20.0, G=3800.0)


def find_1962_material(library: Library, table: str, typed: str) -> Material:
    """Table 1, for every product of the paper's two alloys. It treats 6062 as 6061, and no later table lists it."""
    alloy = "6062" if re.match(r"\s*6062", typed) else "6061"
    found = find_material(library, table, typed.replace(alloy, "6061", 1))
    if not re.fullmatch(ASCE1962.alloys, found.rows[0].name):
        return found
    row = replace(
        found.rows[0],
        alloy=alloy, product="all products", t_min=None, t_max=None,
        Ftu=38.0, Fty=35.0, Fcy=35.0, Fsu=24.0, E=10000.0, kt=1.0,
        Ftuw=24.0, Ftyw=20.0, Fcyw=20.0, Fsuw=15.0, Ftyw_reduced=15.0, reduced_over_t=0.375, reduced_fillers="4043",
        evidence=PRINTED, evidence_welded=PRINTED, firm="",
    )  # fmt: skip
    return _Table1(found.name.replace("6061", alloy), (row,))


def material_obstacle(metal: Metal, welded: bool = False) -> str:
    """`welded` is for an unwelded metal that stands for a welded part. Weld-affected metal is never admitted."""
    if ASCE1962.covers(metal) or (ASCE1962.admits(metal) and not welded):
        return ""
    only = f"ASCE 1962 has values for 6061-T6 and 6062-T6 only, and not for {metal.name}"
    if ASCE1962.admits(metal):
        return f"{only} where it is welded."
    return f"{only}. Another aged alloy may use them if it is unwelded, is as strong, and has a kt of 1."


def welding_obstacle(sheet: Sheet, filler: str, thickness: float) -> str:
    """For Table 6a, which holds within an inch of a weld."""
    sheet.relies_on(UNCONFIRMED, "the fillers and thicknesses for which Table 6a holds")
    if filler in ("5356", "5556") or (filler == "4043" and thickness <= 0.375 + 1e-9):
        return ""
    return "Table 6a is used only for filler 5356 or 5556, or for 4043 in metal up to 3/8 in thick."


def structure_obstacle(sheet: Sheet, terms: Terms) -> str:
    """For a value that is known for bridges only. Where it stands in for a building's, the report says so."""
    if sheet.basis.structure == "bridge":
        return ""
    if not terms.bridge_values:
        return NO_BUILDING_VALUE
    if not sheet.data.get("bridge_values_stand_in"):
        sheet.data["bridge_values_stand_in"] = True
        sheet.given(STAND_IN)
        sheet.note(STAND_IN)
    return ""


def allowable_stress(sheet: Sheet, row: Row, terms: Terms) -> float:
    """The row's stress for this structure. With no building value, ask `structure_obstacle` first."""
    in_building = sheet.basis.structure == "building"
    F_t, suffix = (row.building, "b") if in_building and row.building else (row.bridge, "a")
    sheet.relies_on(row.evidence, f"the allowable stress of {row.spec}{suffix}", f"{F_t:g} ksi")
    stand_in = ", a bridge value used as a conservative stand-in," if in_building and suffix == "a" else ""
    sheet.say("Specification {spec}{stand_in} allows {F_t}.", spec=row.spec + suffix, stand_in=stand_in, F_t=F_t)
    return increased(sheet, F_t, terms)


def increased(sheet: Sheet, F_t: float, terms: Terms) -> float:
    if terms.stress_increase == 1:
        return F_t
    sheet.note("The allowable stresses are raised by {k=}, for wind or a similar load.", k=terms.stress_increase)
    return sheet.solve(INCREASED, k=terms.stress_increase, F_t=F_t)
