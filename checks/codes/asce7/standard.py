"""The two editions of ASCE 7, and the way their formulas are written."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

from checks.sheet import Condition, Equation, Sheet
from checks.sheet.doubts import Doubt
from materials.evidence import MECHANICS, SINGLE, Evidence
from materials.units import DENSITY, FORCE, MOMENT, NUMBER, PERIOD, PRESSURE, SPAN, SPEED, SURFACE, Quantity

T = TypeVar("T")

FT, SQUARE_FT = 12.0, 144.0
PSF = 1 / 144_000


class Standard(NamedTuple):
    id: str
    name: str

    def pick(self, in_16: T, in_22: T) -> T:
        return in_16 if self == ASCE7_16 else in_22


ASCE7_22, ASCE7_16 = Standard("asce7-22", "ASCE 7-22"), Standard("asce7-16", "ASCE 7-16")
STANDARDS = {standard.id: standard for standard in (ASCE7_22, ASCE7_16)}

# ASCE 7 gives many letters another meaning than the aluminum specification does.
_SYMBOLS = {
    symbol: dimension
    for dimension, symbols in (
        (SPEED, "V"),
        (PERIOD, "T_a"),
        (DENSITY, "gamma"),
        (SURFACE, "A A_1 A_2 A_s A_f"),
        (SPAN, "B H W l_u l_l w w_s"),
        (FORCE, "F F_C F_min F_p F_pe F_pmin F_pmax F_v F_anchor W_p"),
        (MOMENT, "M T"),
        (PRESSURE, "p p_pos p_neg p_W p_L p_A p_B p_f p_g p_s p_m p_max p_r p_d p_peak p_end p_sl p_u q q_h q_p q_z"),
        (NUMBER, "G GC_p GC_pi GC_pn GC_ppos GC_pneg GC_pr I_s I_p I_e R R_p R_po R_mu S S_DS W_2"),
        (NUMBER, "a_1 a_2 a_p epsilon gamma_a gamma_E gamma_t mu"),
    )
    for symbol in symbols.split()
}


def equation(text: str, label: str, clause: str = "", evidence: Evidence = MECHANICS, number: str = "") -> Equation:
    return Equation(text, label, clause=clause, number=number, evidence=evidence, dims=_SYMBOLS, site=True)


def condition(text: str, label: str, clause: str = "", evidence: Evidence = MECHANICS) -> Condition:
    return Condition(text, label, clause=clause, evidence=evidence, dims=_SYMBOLS, site=True)


def wind_equation(
    text: str, label: str, clause: str, evidence: Evidence, clause_16: str = "", evidence_16: Evidence | None = None
) -> Mapping[Standard, Equation]:
    """In both editions, from ASCE 7-22's text. ASCE 7-16 has Kd within the velocity pressure."""
    return {
        ASCE7_22: equation(text, label, clause, evidence),
        ASCE7_16: equation(text.replace("*K_d", ""), label, clause_16 or clause, evidence_16 or evidence),
    }


def rests_on(sheet: Sheet, evidence: Evidence, what: str) -> None:
    """For a table or a curve, which no equation carries."""
    sheet.relies_on(evidence, what)
    if evidence is SINGLE:
        sheet.note_source(
            Doubt(sheet.basis.load_standard or "ASCE 7", what, ""),
            "Alucheck has a single source for {what}.",
            what=what,
        )


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Along straight lines between rising `xs`, and level beyond the ends."""
    if x <= xs[0]:
        return ys[0]
    for (x_1, y_1), (x_2, y_2) in pairwise(zip(xs, ys, strict=True)):
        if x <= x_2:
            return y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)
    return ys[-1]


def at_most(value: float, limit: float) -> bool:
    """A value exactly at a limit is within it, whatever floating point says."""
    return value <= limit + 1e-9 * abs(limit)


def length(value: float) -> Quantity:
    return Quantity(value, SPAN)


def pressure(value: float) -> Quantity:
    return Quantity(value, PRESSURE)
