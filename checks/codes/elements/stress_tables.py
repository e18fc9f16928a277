"""A table of available stresses, as plain rows that any edition fills from the equations of its checks."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, Protocol

from checks.codes.curves import Constants, Curve, Polynomial, Terms
from checks.codes.editions import Topic
from checks.codes.terms import Terms as EditionTerms
from checks.sheet import Equation, Factors, Prose, Sheet
from checks.sheet.prose import Value
from materials.library.metals import Metal
from materials.units import NUMBER, STRESS


class StressRow(NamedTuple):
    """A stress that does not depend on slenderness. `id` is the name of its value."""

    id: str
    clause: str
    title: str
    stress: float


class Stated(NamedTuple):
    """A curve in another form than `Terms` has: its five cells, and its values by name."""

    cells: Sequence[str]
    values: Mapping[str, float]
    lam_2: float


class CurveRow(NamedTuple):
    """`terms` and `points` are available stresses. `id` starts the names of its values."""

    id: str
    clause: str
    title: str
    slenderness: str  # A template, as `Prose` takes it.
    terms: Terms | Stated
    points: Callable[[float], list[tuple[float, float]]]  # From zero to a slenderness.
    squared: bool = False  # The edition states its limits on λ², as Rb/t.
    plot: str = ""  # Rows that share this name for their slenderness are plotted together.


class CurveGroup(NamedTuple):
    title: str
    rows: Sequence[CurveRow]


class StressTable(NamedTuple):
    stresses: Sequence[StressRow]
    groups: Sequence[CurveGroup]
    constants: Constants
    constant_rows: Sequence[tuple[str, str]]  # Each row's title, and the subscript of its B, D and C.


class StressTableProvisions(Protocol):
    def table(self, sheet: Sheet, metal: Metal, shape_factor: float, terms: EditionTerms) -> StressTable: ...


STRESS_TABLE = Topic[StressTableProvisions]("stress_table")


def stress_table(sheet: Sheet, metal: Metal, shape_factor: float, terms: EditionTerms) -> StressTable:
    """`shape_factor` is Z/S, for the rows that depend on the plastic moment."""
    return STRESS_TABLE.of(sheet).table(sheet, metal, shape_factor, terms)


def stress_of(constants: Constants, equation: Equation, factors: Factors, **sizes: float) -> float:
    """The available stress that a strength equation gives on a unit area."""
    return constants.sheet.available(constants.solve(equation, **sizes), factors, "F", STRESS)


def curve_row(
    constants: Constants,
    factors: Factors | None,
    curve: Curve,
    title: str,
    slenderness: str,
    plot: str = "",
    **known: float,
) -> CurveRow:
    """With no factors, the curve gives allowable stresses itself."""
    sheet = constants.sheet
    sheet.relies_on(curve.line.evidence, curve.clause)
    share, nominal = sheet.available(1.0, factors, "F", STRESS) if factors else 1.0, curve.tabulate(constants, **known)
    plateau, line = (Polynomial(*(share * term for term in branch)) for branch in (nominal.plateau, nominal.line))
    terms = nominal._replace(plateau=plateau, line=line, tail=share * nominal.tail)

    def points(end: float) -> list[tuple[float, float]]:
        return [(lam, share * F) for lam, F in curve.points(constants, end, **known)]

    return CurveRow(curve.clause, curve.clause, title, slenderness, terms, points, plot=plot)


def stress_text(sheet: Sheet, stress: float, digits: int = 3) -> str:
    return sheet.units.number(sheet.units.to_familiar(stress, STRESS), digits)


def _polynomial(sheet: Sheet, branch: Polynomial, lam: str) -> str:
    text = stress_text(sheet, branch.intercept, 4 if branch.slope else 3)
    for coefficient, power in ((-branch.slope, lam), (branch.quadratic, f"{lam}²")):
        if coefficient:
            text += f"\u00a0{'−' if coefficient < 0 else '+'}\u00a0{stress_text(sheet, abs(coefficient), 4)}{power}"
    return text


def write_stresses(sheet: Sheet, rows: Sequence[StressRow]) -> None:
    for row in rows:
        sheet.value(row.id, row.stress, STRESS)
    heading = f"Stress, {sheet.units.familiar(STRESS)}"
    sheet.table(["Clause", "Limit state", heading], [[r.clause, r.title, stress_text(sheet, r.stress)] for r in rows])


def write_curves(sheet: Sheet, rows: Sequence[CurveRow]) -> None:
    lam = sheet.basis.edition.symbols.get("lam", "lam")
    low, high = f"${lam}$\u00a0≤\u00a0${lam}_1$", f"${lam}$\u00a0≥\u00a0${lam}_2$"
    headers = "Clause", "", f"${lam}$", low, f"${lam}_1$", "Between", f"${lam}_2$", high
    cells: list[list[Value]] = []
    for row in rows:
        stated = row.terms if isinstance(row.terms, Stated) else stated_terms(sheet, row.terms, row.squared)
        for name, value in stated.values.items():
            sheet.value(f"{row.id}.{name}", value, NUMBER if name.startswith("lambda") else STRESS)
        cells.append([row.clause, row.title, Prose(row.slenderness), *stated.cells])
    sheet.table([Prose(header) for header in headers], cells)


def stated_terms(sheet: Sheet, terms: Terms, squared: bool) -> Stated:
    plateau, lam_1, line, lam_2, tail, divisor = terms
    if squared:
        lam_1, lam_2, divisor = lam_1**2, lam_2**2, divisor.replace("λ/", "√λ/").replace("λ²", "λ")
    stresses = {"plateau": plateau.intercept, "intercept": line.intercept, "slope": line.slope, "tail": tail}
    where_any = {"plateau_slope": plateau.slope, "quadratic": line.quadratic}
    values = stresses | {name: term for name, term in where_any.items() if term} | {"lambda1": lam_1, "lambda2": lam_2}
    branch, limit = partial(_polynomial, sheet, lam="√λ" if squared else "λ"), partial(sheet.units.number, digits=3)
    elastic = f"{stress_text(sheet, tail, 5 if tail > 1e4 else 4)}/{divisor}"
    cells = branch(plateau), limit(lam_1), branch(line), limit(lam_2), elastic
    return Stated([cell.replace("λ", sheet.basis.edition.symbols.get("lam", "λ")) for cell in cells], values, lam_2)


def write_constants(sheet: Sheet, table: StressTable) -> None:
    """Derives each constant in print, and then lists them."""
    rows: list[list[Value]] = []
    for title, kind in table.constant_rows:
        B, D, C = (table.constants[f"{letter}_{kind}"] for letter in "BDC")
        sheet.value(f"B{kind}", B, STRESS)
        sheet.value(f"D{kind}", D, STRESS)
        sheet.value(f"C{kind}", C)
        rows.append(
            [title, Prose(f"$B_{kind}$, $D_{kind}$, $C_{kind}$"), stress_text(sheet, B, 4), stress_text(sheet, D, 4), C]
        )
    unit = sheet.units.familiar(STRESS)
    sheet.table(["For", "Symbols", f"Intercept, {unit}", f"Slope, {unit}", "Intersection"], rows)
