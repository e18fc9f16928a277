"""Table 3.4-3 with a metal's numbers, as Part VII prints it, from the equations that the checks solve."""

from math import sqrt
from typing import cast

from checks.codes.adm2005.constants import constants_of
from checks.codes.adm2005.curves import CURVES, TENSION
from checks.codes.adm2005.fasteners import HOLE_BEARING, PIN_BEARING
from checks.codes.adm2005.stresses import stress_in
from checks.codes.adm2020.stress_table import CONSTANT_ROWS
from checks.codes.allowable.table_rows import GROUPS, TENSION_TITLES
from checks.codes.curves import Constants, Terms
from checks.codes.elements.stress_tables import (
    CurveGroup,
    CurveRow,
    StressRow,
    StressTable,
    curve_row,
    stated_terms,
    stress_of,
)
from checks.codes.fasteners.provisions import Strength
from checks.codes.terms import Terms as EditionTerms
from checks.sheet import Sheet
from materials.library.metals import Metal

_STEPS = 120


def _stresses(constants: Constants) -> list[StressRow]:
    found = {case: constants.solve(equation) for case, equation in TENSION.items()}
    gross = StressRow("3.4.1.gross", "3.4.1", "Axial tension, on the gross area", found["flange_yielding"])
    rows = [] if constants.metal.welded else [gross]
    rows.append(StressRow("3.4.1.net", "3.4.1", "Axial tension, on the net area", found["flange_rupture"]))
    for case, title in TENSION_TITLES.items():
        clause = TENSION[f"{case}_yielding"].clause
        rows.append(StressRow(clause, clause, title, min(found[f"{case}_yielding"], found[f"{case}_rupture"])))
    for branch, title in ((HOLE_BEARING, "rivets and bolts"), (PIN_BEARING, "flat surfaces, pins and slots")):
        rule = cast(Strength, branch[2])
        stress, clause = stress_of(constants, rule.equation, rule.factors, D=1, t=1), rule.equation.clause
        rows.append(StressRow(clause, clause, f"Bearing on {title}", stress))
    return rows


def _row(constants: Constants, case: str, title: str, slenderness: str, plot: str) -> CurveRow:
    sheet, curve, known = constants.sheet, CURVES[case], {"m": 0.65} if case == "web" else {}
    row = curve_row(constants, None, curve, title, slenderness, plot, **known)
    terms = cast(Terms, row.terms)
    terms = terms._replace(lam_1=max(terms.lam_1, 0))
    if case == "stiffened_shear" and terms.lam_1 > terms.lam_2:
        # There is no line, and the manual gives the slenderness at which the tail meets the plateau.
        meeting = sqrt(terms.tail / terms.plateau.intercept)
        terms = terms._replace(lam_1=meeting, lam_2=meeting)
    stated = stated_terms(sheet, terms, curve.on_root)
    if case != "tube":
        return row._replace(terms=stated)
    values = {name: value for name, value in stated.values.items() if name != "tail"}

    def points(end: float) -> list[tuple[float, float]]:
        with sheet.unprinted():
            return [(S, stress_in(constants, case, S)) for S in (end * step / _STEPS for step in range(_STEPS + 1))]

    return row._replace(terms=stated._replace(cells=[*stated.cells[:-1], "as 3.4.10"], values=values), points=points)


def table(sheet: Sheet, metal: Metal, shape_factor: float, terms: EditionTerms) -> StressTable:
    constants = constants_of(sheet, metal)
    groups = [
        CurveGroup(title, [_row(constants, case, *words) for case, words in cases.items()])
        for title, cases in GROUPS.items()
    ]
    sheet.note("The safety factors are {n_u=}, {n_y=} and {n_a=}.", **{n: constants[n] for n in ("n_u", "n_y", "n_a")})
    sheet.note("Bearing is for an edge distance of two diameters or more. Nearer, it is less.")
    sheet.note(
        "3.4.18 is for a symmetric web, with {m=}. The manual's tables may take 0.67, which gives up to 3% less.",
        m=0.65,
    )
    sheet.note("An element with an edge stiffener lies between the rows for one edge and for both (3.4.9.1, 3.4.16.2).")
    if metal.welded:
        sheet.note("With a circumferential weld, 3.4.10, 3.4.12 and 3.4.16.1 hold only up to $R_b$/$t$ = 20.")
    return StressTable(_stresses(constants), groups, constants, [row for row in CONSTANT_ROWS if row[1] != "tb"])
