"""Appendix 1: strength from tests."""

from collections.abc import Sequence
from functools import cache
from math import sqrt
from statistics import NormalDist, fmean, stdev
from typing import Any

from checks.codes.adm2020.factors import BUCKLING, FASTENER_RUPTURE, RUPTURE, SCREWS, YIELDING
from checks.codes.testing import Failure, Sample
from checks.sheet import Equation, Factors, Sheet
from materials.errors import InputError
from materials.evidence import PRINTED, UNCONFIRMED, Evidence
from materials.units import MOMENT_PER_WIDTH, NUMBER, Dimension, Quantity

CLAUSE, PANEL_CLAUSE = "Appendix 1", "Appendix 1.4"
FEWEST = {"1": 3, "2": 4}  # Tests, by method.


FAILURES = {
    "yielding": Failure("Yielding", YIELDING, M_m=1.10),
    "buckling": Failure("Buckling", BUCKLING),  # No mean is given for buckling, so it takes the lower one.
    "rupture": Failure("Rupture or bearing", RUPTURE),
    "weld": Failure("Rupture of a weld", RUPTURE, V_F=0.15, in_connection=True),
    "fastener": Failure("Rupture of a bolt, rivet or pin", FASTENER_RUPTURE, in_connection=True),
    "screw": Failure("Failure of a screwed joint", SCREWS, in_connection=True),
}
RELIABILITY = {"beam_or_column": 2.5, "tension_member": 3.0, "connection": 3.5}


def _statistic(text: str, label: str, evidence: Evidence = UNCONFIRMED) -> Equation:
    numbers = dict.fromkeys("V V_M V_F V_P V_Q M_m F_m".split(), NUMBER)
    return Equation(text, label, clause=CLAUSE, evidence=evidence, dims=numbers)


_CORRECTION = _statistic("C_n = (n**2 - 1)/(n**2 - 3*n)", "Correction for few tests")
_LOAD_VARIATION = _statistic("V_Q = sqrt((0.105*alpha)**2 + 0.25**2)/(1.05*alpha + 1)", "Of the loads", PRINTED)
_VARIATION = _statistic("V = sqrt(V_M**2 + V_F**2 + C_n*V_P**2 + V_Q**2)", "Combined variation")
_PHI = _statistic("phi_t = 1.5*M_m*F_m*exp(-beta*V)", "Factor from the tests")
_OMEGA = _statistic("Omega_t = (1.05*alpha + 1)/(M_m*F_m*(alpha + 1))*exp(beta*V)", "Factor from the tests")
_INTERPOLATED = Equation(
    "M_n = M_1*(M_2/M_1)**(log(t/t_1)/log(t_2/t_1))",
    "Between thicknesses",
    clause=PANEL_CLAUSE,
    number="1.4-1",
    evidence=PRINTED,
    dims=dict.fromkeys(("M_n", "M_1", "M_2"), MOMENT_PER_WIDTH),
)


@cache
def _on_results(text: str, label: str, dimension: Dimension) -> Equation:
    dims: dict[str, Any] = dict.fromkeys(("R_n", "R_m", "s"), dimension) | {"V_P": NUMBER}
    return Equation(text, label, clause=CLAUSE, evidence=UNCONFIRMED, dims=dims)


def tolerance_factor(n: int) -> float:
    """One-sided: with 95% confidence, 99% of a normal population exceeds the mean less K deviations."""
    from scipy.special import nctdtrit

    return float(nctdtrit(n - 1, NormalDist().inv_cdf(0.99) * sqrt(n), 0.95)) / sqrt(n)


def _statistics(sheet: Sheet, sample: Sample) -> dict[str, float]:
    found = {"R_m": fmean(sample.results), "s": stdev(sample.results)}
    sheet.value("mean", found["R_m"], sample.dimension)
    sheet.value("standard_deviation", found["s"], sample.dimension)
    shown = {name: Quantity(value, sample.dimension) for name, value in found.items()}
    sheet.say("The {n=} results have the mean {R_m=} and the standard deviation {s=}.", n=len(sample.results), **shown)
    if not found["s"]:
        sheet.note(
            "The results are all equal. If they are loads at which the tests were stopped, they show no scatter."
        )
    return found


def method_1(sheet: Sheet, sample: Sample, failure: Failure) -> None:
    sheet.heading("Method 1", CLAUSE)
    found, K = _statistics(sheet, sample), tolerance_factor(len(sample.results))
    sheet.say("For 99% exceedance at 95% confidence, this number of tests gives {K=}.", K=K)
    R_n = sheet.solve(_on_results("R_n = R_m - K*s", "Nominal strength", sample.dimension), K=K, **found)
    if R_n <= 0:
        raise InputError(
            f"These {len(sample.results)} results scatter too widely for Method 1 to give any strength. "
            "Add tests, or choose Method 2."
        )
    sheet.value("K", K)
    _close(sheet, R_n, sample.dimension, failure.factors)


def method_2(sheet: Sheet, sample: Sample, failure: Failure, beta: float, dead_to_live: float | None) -> None:
    sheet.heading("Method 2", CLAUSE)
    found, alpha = _statistics(sheet, sample), 0.2 if dead_to_live is None else dead_to_live
    terms = {"M_m": failure.M_m, "F_m": 1.00, "V_M": 0.06, "V_F": failure.V_F, "beta": beta, "alpha": alpha}
    terms["V_Q"] = 0.21 if dead_to_live is None else sheet.solve(_LOAD_VARIATION, alpha=alpha)
    sheet.say(
        "The appendix gives {M_m=} and {V_M=} for the material, {F_m=} and {V_F=} for fabrication, and the "
        "reliability index {beta=}. The loads have {alpha=} and {V_Q=}.",
        **{name: Quantity(value, NUMBER) for name, value in terms.items()},
    )
    V_P = sheet.solve(_on_results("V_P = s/R_m", "Variation of the tests", sample.dimension), **found)
    V = sheet.solve(_VARIATION, C_n=sheet.solve(_CORRECTION, n=len(sample.results)), V_P=V_P, **terms)
    is_lrfd, (own, evidence) = sheet.basis.method == "lrfd", failure.factors.on(sheet.basis)
    tested = sheet.solve(_PHI if is_lrfd else _OMEGA, V=V, **terms)
    factor = min(tested, own) if is_lrfd else max(tested, own)
    sheet.relies_on(evidence, f"the specification's factor {own:g}")
    sheet.say(
        "The factor may not be more generous than the specification's own, {own}. It applies to the mean.",
        own=Quantity(own, NUMBER),
    )
    sheet.value("phi" if is_lrfd else "Omega", factor)
    R_n = sheet.solve(_on_results("R_n = R_m", "Nominal strength", sample.dimension), **found)
    _close(sheet, R_n, sample.dimension, Factors(factor, factor, factor))


def least_result(sheet: Sheet, sample: Sample, failure: Failure) -> None:
    sheet.heading("Least result", PANEL_CLAUSE)
    R_n = min(sample.results)
    sheet.say("The least result, {R_n=}, takes the factor of Chapter J.", R_n=Quantity(R_n, sample.dimension))
    _close(sheet, R_n, sample.dimension, failure.factors)


def least_by_thickness(tests: Sequence[Sequence[float]]) -> dict[float, float]:
    """From rows of thickness and moment, thinnest first."""
    return dict(sorted(((round(t, 9), M) for t, M in tests), key=lambda row: (row[0], -row[1])))


def panel_moment(sheet: Sheet, tests: Sequence[Sequence[float]], t: float, failure: Failure) -> float | None:
    """Returns the nominal moment, if the tested thicknesses reach as far as `t`."""
    sheet.heading("Tested moment", PANEL_CLAUSE)
    least, t = least_by_thickness(tests), round(t, 9)
    sheet.note("Where a thickness was tested more than once, its least result is taken.")
    t_1, t_2 = (
        max((each for each in least if each <= t), default=0),
        min((each for each in least if each >= t), default=0),
    )
    if not (t_1 and t_2):
        reason = "The tests run from {t_1} to {t_2} thick, and give nothing at {t=}."
        sheet.not_covered("strength", reason, t_1=min(least), t_2=max(least), t=t)
        return None
    if t_1 == t_2:
        M_n = least[t]
        sheet.say("This thickness was tested, and gave {M_n=}.", M_n=Quantity(M_n, MOMENT_PER_WIDTH))
    else:
        sheet.say("Between the two nearest thicknesses, the logarithm of the moment is linear in that of thickness.")
        M_n = sheet.solve(_INTERPOLATED, t=t, t_1=t_1, t_2=t_2, M_1=least[t_1], M_2=least[t_2])
    _close(sheet, M_n, MOMENT_PER_WIDTH, failure.factors)
    return M_n


def _close(sheet: Sheet, nominal: float, dimension: Dimension, factors: Factors) -> None:
    sheet.value("nominal", nominal, dimension)
    sheet.limit_state("strength", nominal, factors)
