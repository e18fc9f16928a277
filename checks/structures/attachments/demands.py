"""The forces on an attachment, in each combination, and the search for the one that governs a piece."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple, TypeVar

from checks.analysis.combinations import Terms
from checks.analysis.fastener_group import GroupLoads
from checks.sheet import Prose, Sheet
from checks.sheet.equation import TOLERANCE
from checks.sheet.prose import joined
from materials.units import format_ratio

T = TypeVar("T")
FORCES = ("P", "V_x", "V_y", "M_x", "M_y", "T")


class Load(NamedTuple):
    """Forces that act together. `P` pulls away from the support, and is negative where it presses on it."""

    forces: GroupLoads
    terms: Terms = ()  # The load cases and their factors, as far as they are known.
    name: str = ""

    def times(self, factor: float) -> "Load":
        scaled = {name: factor * getattr(self.forces, name) for name in FORCES}
        return self._replace(forces=self.forces._replace(**scaled))

    @property
    def acts(self) -> bool:
        return any(getattr(self.forces, name) for name in FORCES)

    @property
    def in_words(self) -> Prose:
        acting = {name: getattr(self.forces, name) for name in FORCES if getattr(self.forces, name)}
        return joined([Prose(f"{{{name}=}}", **{name: force}) for name, force in acting.items()] or [Prose("none")])


class Demands(NamedTuple):
    """`own` are by the calculation's method. `factored` are by LRFD, and are needed only for anchors in concrete."""

    own: Sequence[Load]
    factored: Sequence[Load] = ()


def at_worst(sheet: Sheet, loads: Sequence[Load], write: Callable[[Sheet, Load], T]) -> T:
    """Writes a piece's check for the load that is worst for it, after a table of all of them."""
    if len(loads) == 1:
        return write(sheet, loads[0])
    severities, rows = [], []
    for load in loads:
        trial = Sheet(sheet.basis, sheet.units)
        write(trial, load)
        result = trial.result()
        ratio, unmet = result.ratio or 0.0, not all(rule.met for rule in result.requirements)
        uncovered = any(gap.loaded for gap in result.not_covered)
        # What is not covered is worse than any pass, and any failure is worse still.
        severities.append((inf if unmet else max(ratio, uncovered * (1 + TOLERANCE)), ratio))
        rows.append((load.name, load.in_words, format_ratio(ratio), result.status.label))
    worst = loads[severities.index(max(severities))]
    with sheet.part("Combinations"):
        sheet.table(("Combination", "Forces", "Ratio", "Result"), rows)
        sheet.say("The worst is {name}, which is worked out below.", name=worst.name)
    return write(sheet, worst)
