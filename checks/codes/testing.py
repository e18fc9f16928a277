"""Test results, and what an edition makes of them."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from checks.codes.editions import Topic
from checks.sheet import Factors, Sheet
from materials.units import Dimension


class Failure(NamedTuple):
    label: str
    factors: Factors
    M_m: float = 1.00
    V_F: float = 0.05
    in_connection: bool = False


class Sample(NamedTuple):
    results: Sequence[float]
    dimension: Dimension


class TestingProvisions(Protocol):
    def method_1(self, sheet: Sheet, sample: Sample, failure: Failure) -> None: ...

    def method_2(
        self, sheet: Sheet, sample: Sample, failure: Failure, beta: float, dead_to_live: float | None
    ) -> None: ...

    def least_result(self, sheet: Sheet, sample: Sample, failure: Failure) -> None: ...

    def panel_moment(self, sheet: Sheet, tests: Sequence[Sequence[float]], t: float, failure: Failure) -> float | None:
        """The nominal moment, if the tested thicknesses reach as far as `t`."""


TESTING = Topic[TestingProvisions]("testing")
