"""Tables 4a, 5a and 6a, as far as they are known, and the two values for buildings."""

from contextlib import suppress
from functools import partial

from checks.codes.allowable.table_rows import GROUPS, TENSION_TITLES
from checks.codes.asce1962 import fasteners
from checks.codes.asce1962.rows import Tabulated, row_for, spec_of
from checks.codes.asce1962.scope import Row, material_obstacle, structure_obstacle
from checks.codes.asce1962.stresses import NO_CONSTANTS
from checks.codes.curves import Constants
from checks.codes.editions import UncoveredError
from checks.codes.elements.stress_tables import CurveGroup, CurveRow, Stated, StressRow, StressTable, stress_text
from checks.codes.terms import Terms
from checks.sheet import Sheet
from materials.evidence import UNCONFIRMED
from materials.library.metals import Metal

_STEPS = 120
_SLENDERNESS = {
    "column": "$L$/$r$",
    "column_curved": "$R$/$t$",
    "single_web": "$L_b$/$r_y$",
    "bar": "($d$/$t$)√($L_b$/$d$)",
    "box": "$L_b$$S_c$/$I_y$",
}
_POWERS = {"": "S", "1/2": "√S", "1/4": "S^¼"}
_FASTENERS = (
    (fasteners.RIVET_SHEAR["6061-T6"], "shear", "Shear in 6061-T6 rivets, cold driven"),
    (fasteners.RIVET_SHEAR["6061-T43"], "shear", "Shear in 6061-T43 rivets, hot driven"),
    (fasteners.BOLT_SHEAR["2024-T4"], "shear", "Shear in 2024-T4 bolts"),
    (fasteners.BOLT_TENSION["2024-T4"], "tension", "Tension in 2024-T4 bolts, on the root area"),
    (fasteners.PIN_SHEAR["6061-T6"], "shear", "Shear in 6061-T6 pins"),
)


def _stresses(sheet: Sheet, welded: bool, k: float) -> list[StressRow]:
    titles = {"tension": "Axial tension, net section"} | {f"{case}_rupture": it for case, it in TENSION_TITLES.items()}
    titles["web_rupture"] = "Beams: bars, plates, and outstanding flanges bent about y"
    rows = [(row_for(sheet, case, welded), "", title) for case, title in titles.items()]
    hole = fasteners.WELDED_HOLE_BEARING if welded else fasteners.HOLE_BEARING
    milled = fasteners.WELDED_MILLED_BEARING if welded else fasteners.MILLED_BEARING
    rows += [(hole, "", "Bearing on rivets and bolts"), (milled, "", "Bearing on milled surfaces and pins")]
    found = []
    for row, load, title in (*rows, *(() if welded else _FASTENERS)):
        if isinstance(row, Row):
            spec = spec_of(sheet, row)
            stress = row.building if row.building and spec.endswith("b") else row.bridge
            found.append((StressRow(f"{spec}.{load}" if load else spec, spec, title, k * stress), row.evidence))
    for stress_row, evidence in found:
        if sheet.basis.structure == "bridge" or sheet.data.get("bridge_values_stand_in"):
            sheet.relies_on(evidence, stress_row.clause)
    return [stress_row for stress_row, _ in found]


def _stated(sheet: Sheet, row: Tabulated, k: float) -> Stated:
    text, S = partial(stress_text, sheet), _POWERS[row.power]
    if row.slope:
        middle = f"{text(k * row.intercept)}\u00a0−\u00a0{text(k * row.slope)}{S}"
    else:
        middle = (
            f"{text(k * row.intercept)}/{S}" if row.intercept else "not covered" if row.S_1 else text(k * row.plateau)
        )
    tail = (
        f"{text(k * row.tail, 5 if row.tail > 1e4 else 4)}/S{'²' * bool(row.tail_power)}" if row.tail else "not covered"
    )
    stresses = {"plateau": row.plateau, "intercept": row.intercept, "slope": row.slope, "tail": row.tail}
    values = {name: k * stress for name, stress in stresses.items()} | {"lambda1": row.S_1, "lambda2": row.S_2}
    cells = text(k * row.plateau), f"{row.S_1:g}" if row.S_1 else "–", middle, f"{row.S_2:g}", tail
    return Stated(cells, {name: value for name, value in values.items() if value}, row.S_2)


def _curve(sheet: Sheet, case: str, row: Tabulated, k: float, title: str, slenderness: str, plot: str) -> CurveRow:
    def points(end: float) -> list[tuple[float, float]]:
        """As far as the row is known without a break."""
        scratch, found = Sheet(sheet.basis), []
        with suppress(UncoveredError):
            for S in (end * step / _STEPS for step in range(_STEPS + 1)):
                found.append((S, k * row.stress(scratch, S)))
        return found

    sheet.relies_on(row.evidence, row.spec)
    if row.doubtful_S_2:
        sheet.relies_on(UNCONFIRMED, f"the limit S2 of {row.spec}")
    stated = _stated(sheet, row, k)
    return CurveRow(row.spec, row.spec, title, _SLENDERNESS.get(case, slenderness), stated, points, plot=plot)


def _not_covered(sheet: Sheet, reason: str) -> None:
    with sheet.part("Scope"):
        sheet.not_covered("table", "{reason}", reason=reason)


def table(sheet: Sheet, metal: Metal, shape_factor: float, terms: Terms) -> StressTable:
    constants, k = Constants(sheet, metal, NO_CONSTANTS), terms.stress_increase
    too_thick = "Table 6a is not used for filler 4043 in metal over 3/8 in thick." * (metal.F_ty < 20)
    if obstacle := material_obstacle(metal) or too_thick:
        _not_covered(sheet, obstacle)
        return StressTable((), (), constants, ())
    if obstacle := structure_obstacle(sheet, terms):
        _not_covered(sheet, f"Only A-1b and A-7b are known. {obstacle}")
    suffixes, groups = ("b",) if obstacle else ("a", "b"), []
    for title, cases in GROUPS.items():
        rows = {case: row_for(sheet, case, metal.welded) for case in cases if case != "column_unsymmetric"}
        curves = [
            _curve(sheet, case, row, k, *cases[case])
            for case, row in rows.items()
            if isinstance(row, Tabulated) and row.spec.endswith(suffixes)
        ]
        groups += [CurveGroup(title, curves)] if curves else []
    sheet.note("The suffix a marks a value for bridges, and b one for buildings. Radii are to the outside of the wall.")
    if k != 1:
        sheet.note("The allowable stresses are raised by {k=}, for wind or a similar load.", k=k)
    if metal.welded:
        sheet.relies_on(UNCONFIRMED, "the fillers and thicknesses for which Table 6a holds")
        sheet.note("Table 6a is used only for filler 5356 or 5556, or for 4043 in metal up to 3/8 in thick.")
        sheet.note("I-7a, I-11a, I-13a and I-14a are used only for members supported and welded at both ends.")
        sheet.not_checked("Rows I-15a to I-24a (flanges, webs, shear and welds), which are not known.")
    stresses = [row for row in _stresses(sheet, metal.welded, k) if row.clause.endswith(suffixes)]
    return StressTable(stresses, groups, constants, ())
