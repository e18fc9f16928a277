"""A limit that the ADM prints in inches and in millimeters is met by either figure."""

from functools import cache

from checks.sheet import Condition
from materials.evidence import UNCONFIRMED

MM = 1 / 25.4
# Only where the figure in millimeters is the more generous one.
_IN_MILLIMETERS = {
    "D <= D_h <= D + 0.03125 in": "D <= D_h <= D + 1 mm",
    "D <= D_h <= D + 0.0625 in": "D <= D_h <= D + 2 mm",
    "D_h <= D + 0.0625 in": "D_h <= D + 1.6 mm",
    "0.06 in <= t_1 < 0.19 in": "1.5 mm <= t_1 < 0.19 in",
    "0.060 in <= L_e <= 0.125 in": "1.5 mm <= L_e <= 3 mm",
}
_RECALLED = {"D_h <= D + 1.6 mm", "1.5 mm <= L_e <= 3 mm"}  # No source for these figures was seen.


@cache
def _metric(condition: Condition) -> Condition:
    text = _IN_MILLIMETERS[condition.text]
    evidence = UNCONFIRMED if text in _RECALLED else condition.evidence
    twin = Condition(text, condition.label, clause=condition.clause, evidence=evidence)
    return twin.renamed(**condition.printed_as)


def either(condition: Condition, **values: float) -> Condition:
    """The condition in inches, unless only its figure in millimeters is met."""
    if condition.text in _IN_MILLIMETERS and not condition.holds(values) and _metric(condition).holds(values):
        return _metric(condition)
    return condition
