"""A kind of load, and the steps from its nominal strengths to its ratio."""

from dataclasses import dataclass, field
from functools import cache

from checks.sheet.equation import Equation
from checks.sheet.findings import LimitState
from checks.sheet.prose import Prose, joined, mid_sentence
from materials.units import NUMBER, Dimension, Quantity


@dataclass
class Action:
    """One kind of load, such as flexure about x, and the limit states that resist it."""

    id: str
    title: str
    symbol: str
    dimension: Dimension
    required: float
    limit_states: list[LimitState] = field(default_factory=list)
    covered: bool = True

    @property
    def available(self) -> float | None:
        """The least strength, or None unless every limit state could be evaluated."""
        return min((state.available for state in self.limit_states), default=None) if self.covered else None

    @property
    def least(self) -> LimitState:
        return min(self.limit_states, key=lambda state: state.available)

    def conclusion(self) -> Prose:
        """Names the candidates and the least of them."""

        def named(state: LimitState) -> Prose:
            strength = Quantity(state.available, state.dimension)
            return Prose("{title} ({strength})", title=mid_sentence(state.title), strength=strength)

        least, several, symbol = self.least, len(self.limit_states) > 1, f"{self.symbol}_c"
        return Prose(
            ("Of {candidates}, the least is {least}" if several else "The strength is that of {least}")
            + f": {{{symbol}=}}{'.' if self.covered else ', unless a limit state that is not covered gives less.'}",
            candidates=joined([named(state) for state in self.limit_states]),
            least=mid_sentence(least.title),
            **{symbol: Quantity(least.available, least.dimension)},
        )


@cache
def available_strength(nominal: str, factor: str, dimension: Dimension) -> Equation:
    text = f"phi*{nominal}" if factor == "phi" else f"{nominal}/{factor}"
    label = "Design strength" if factor == "phi" else "Allowable strength"
    return Equation(f"{text} = {text}", label, dims={text: dimension, nominal: dimension, factor: NUMBER})


@cache
def demand_ratio(symbol: str, dimension: Dimension) -> Equation:
    text = f"{symbol}_r/{symbol}_c"
    return Equation(f"{text} = {text}", "Ratio", dims={f"{symbol}_r": dimension, f"{symbol}_c": dimension})
