"""The wind on a mullion or a transom, typed or linked, and the level at which it is given."""

from collections.abc import Iterator

from checks.analysis.combinations import ASD_WIND, STANDARDS, WIND
from checks.inputs.base import Context
from checks.inputs.framing import Combined, by_standard, service_wind_field, state_standard
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice
from checks.links.resolver import Use
from checks.sheet import Sheet
from checks.sheet.offers import Level
from checks.structures.beams.model import Framing
from materials.errors import InputError, quoted
from materials.units import PRESSURE, Quantity

STANDARD = next(iter(STANDARDS))  # The editions agree on dead load with wind.
_NAMES = ("pressure", "suction")


class WallWind(Inputs):
    _wind = Legend("Wind")
    pressure = Amount(PRESSURE, "Pressure", symbol="p", sign="not negative", help="Inward.")
    suction = Amount(PRESSURE, "Suction", symbol="p", sign="any", help="Outward, whatever its sign.")
    wind_level = Choice(
        "Pressure level",
        {"service": "ASD (service) pressures, already 0.6W", "strength": "Strength-level pressures, W (ASD takes 0.6)"},
        default="service",
    )
    service_wind = service_wind_field(when=("wind_level", ["strength"]))
    distribution = Choice(
        "Load distribution",
        {"uniform": "Uniform, over the tributary width", "trapezoidal": "Trapezoids, at 45° from each lite's corners"},
        default="uniform",
    )

    @property
    def to_strength_level(self) -> float:
        return 1.0 if self.wind_level == "strength" else 1 / ASD_WIND

    def combined(self, method: str, cases: set[str]) -> Combined:
        standard = by_standard(STANDARD, method, cases, self.service_wind)
        return Combined(*([each.scaled(WIND, self.to_strength_level) for each in some] for some in standard))

    def winds(self, context: Context) -> Iterator[tuple[str, str, float]]:
        """Each one's case, its name, and its pressure, which is positive inward."""
        if errors := {
            use.path: why for use in context.links.uses if use.path in _NAMES and (why := self._mismatch(context, use))
        }:
            raise InputError(errors)
        if not (self.pressure or self.suction):
            raise InputError("Give a pressure or a suction greater than zero.", "pressure")
        both = (("W1", "pressure", self.pressure), ("W2", "suction", -abs(self.suction)))
        return (each for each in both if each[2])

    def _mismatch(self, context: Context, use: Use) -> str:
        typed = quoted(use.expression)
        bare = frozenset() if context.links.is_lessened(use) else use.measure.bare
        for level in sorted(use.measure.levels):
            if level.case and not level.case.startswith("W"):
                return f"{typed} is a load of case {level.case}, and this is wind. Link to a wind pressure."
            if level in use.measure.bare and self.wind_level == "service":
                return (
                    f"{typed} is at strength level, and these pressures are set to service level. Set “Pressure level” "
                    "(wind_level) to strength, or multiply it by 0.6."
                )
            if level not in bare and self.wind_level == "strength":
                return (
                    f"{typed} already has a factor, and at strength level it would be factored again. Remove the "
                    "factor, or set “Pressure level” (wind_level) to service and make the factor that for ASD."
                )
        return ""

    def state_wind(self, sheet: Sheet, framing: Framing) -> None:
        factors = (factor for each in framing.strength for case, factor in each.combination.terms if case in WIND)
        is_strength = self.wind_level == "strength"
        sheet.given(
            "Wind: a pressure of {pressure} and a suction of {suction}, at {level}, with a load factor of {factor}.",
            factor=f"{max(factors):.4g}",
            pressure=Quantity(self.pressure, PRESSURE),
            suction=Quantity(abs(self.suction), PRESSURE),
            level="strength level" if is_strength else "service level, which is 0.6W in ASCE 7",
        )
        if is_strength:
            state_standard(sheet, STANDARD, self.service_wind, WIND)
        elif sheet.basis.method == "lrfd":
            sheet.given(
                "For strength, the wind is divided by 0.6 and combined by ASCE 7. Deflection takes it as given."
            )
        # Whatever links to these pressures must know their level. The forces that are found are combined.
        sheet.levels |= dict.fromkeys(_NAMES, Level("", "W", STANDARD) if is_strength else Level("asd"))
        sheet.levels["M_max"] = Level(sheet.basis.method)
