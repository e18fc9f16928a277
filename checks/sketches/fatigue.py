"""A detail's S-N curve, with the design point on it."""

from checks.codes.adm2020.fatigue import allowable_range
from checks.codes.fatigue import Category
from materials.drawing.plot import Axis, Mark, Series, line_plot
from materials.units import STRESS, Units


def s_n_plot(category: Category, N: float, S_re: float, units: Units) -> str:
    first, last = min(N / 2, 1e4), max(2 * N, 1e8)

    def shown(stress: float) -> float:
        return units.to_familiar(stress, STRESS)

    curve = Series(f"Category {category.name}", [(n, shown(allowable_range(category, n))) for n in (first, last)])
    limit = Series("Fatigue limit", [(n, shown(category.limit)) for n in (first, last)])
    return line_plot(
        "The S-N curve of the detail",
        Axis("Cycles", log=True, low=first, high=last),
        Axis(f"Stress range, {units.familiar(STRESS)}", log=True),
        [curve, limit],
        [Mark((N, shown(S_re)), units.show(S_re, STRESS))] if S_re else [],
        width=300,
        height=150,
    )
