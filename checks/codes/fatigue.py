"""A detail in fatigue, and what an edition says of one."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from checks.codes.editions import Topic
from checks.sheet import Sheet
from materials.evidence import UNCONFIRMED, Evidence


class Category(NamedTuple):
    name: str
    C_f: float
    m: float
    limit: float  # Under constant amplitude.
    evidence: Evidence = UNCONFIRMED


class FatigueProvisions(Protocol):
    def check_fatigue(
        self, sheet: Sheet, category: Category, spectrum: Sequence[Sequence[float]]
    ) -> tuple[float, float]:
        """Each row is a stress range and its cycles. Returns all the cycles, and the equivalent range."""


FATIGUE = Topic[FatigueProvisions]("fatigue")
