"""Sets of inputs that the kinds built on a beam share."""

from collections.abc import Collection, Sequence
from math import copysign
from typing import Any, NamedTuple

from checks.analysis.combinations import (
    ASD_WIND,
    CASES,
    CLAUSES,
    STANDARDS,
    WIND,
    Combination,
    as_printed,
    own_combinations,
    standard_combinations,
)
from checks.analysis.loading import Loading
from checks.analysis.loads import Layout, Load
from checks.inputs.base import Context
from checks.inputs.beams import OwnCombinations, bearing_field
from checks.inputs.bracing import Bracing, BracingField
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag
from checks.inputs.slopes import SlopeInputs, resolve
from checks.sheet import Sheet
from checks.sheet.doubts import Doubt
from checks.structures.beams.model import Braces, Framing, Limits, marks_for
from checks.structures.beams.statement import state_bracing, state_limits
from materials.errors import InputError, at_field, listed
from materials.units import LENGTH, NUMBER

MOST_WORK = 250_000  # Arrangements times pieces: some seconds, and a few hundred megabytes.


def span_ratio_field(label: str, **options: Any) -> Amount:
    return Amount(NUMBER, label, least=10, most=5000, **options)


def service_wind_field(**options: Any) -> Amount:
    hint = "The factor on W for deflection. The IBC permits 0.42 on components and cladding."
    return Amount(NUMBER, "Service wind factor", least=0.3, most=1, default=ASD_WIND, help=hint, **options)


class Combined(NamedTuple):
    strength: Sequence[Combination]
    service: Sequence[Combination]


def by_standard(standard: str, method: str, cases: Collection[str], service_wind: float) -> Combined:
    """Service loads are the ASD combinations, whatever the method."""
    strength, service = (standard_combinations(standard, each, frozenset(cases)) for each in (method, "asd"))
    return Combined(strength, [each.scaled(WIND, service_wind / ASD_WIND) for each in service])


def frame(
    layout: Layout,
    loads: tuple[Load, ...],
    combined: Combined,
    braces: tuple[Braces, Braces],
    *,
    limits: Limits,
    patterned: bool = True,
    welds: tuple[float, ...] = (),
    weld_length: float = 0.0,
    across: tuple[Load, ...] = (),
    rods: Braces = (),
    marks: tuple[float, ...] = (),
    **options: Any,
) -> Framing:
    """`options` are further fields of `Framing`."""
    held = options["sideways"].twist_held if options.get("sideways") else None
    marks += marks_for(layout, (*braces, held), welds, weld_length)
    loading = Loading(layout, loads, patterned, marks, across, rods)
    live = dict.fromkeys(each.without("D") for each in combined.service if limits.live)
    sets = (*combined, [each for each in live if each.terms])
    strength, service, service_live = (tuple(loading.arrangements(each)) for each in sets)
    if (
        len(strength) * (len(layout.spans) + len(loading.marks) + len(loads) + len(across) + len(rods or ()))
        > MOST_WORK
    ):
        raise InputError(
            f"These loads act in {len(strength)} ways, which is too many for a beam with so many spans, braces and "
            "loads. Check it in parts, or with fewer load cases."
        )
    return Framing(loading, strength, service, service_live, *braces, welds, weld_length, limits=limits, **options)


class _Bracing(Inputs):
    _bracing = Legend("Bracing and supports")
    bracing = BracingField(
        "Top flange braced",
        default=Bracing(),
        help="Lateral bracing. It also applies to the bottom flange if that field is left blank.",
    )
    bottom_bracing = BracingField(
        "Bottom flange braced", help="A deck braces only the top flange. Uplift and continuity compress the bottom one."
    ).optional("Same as the top")
    load_position = Choice(
        "Loads are applied",
        {
            "toward": "On the worse face",
            "top": "On the top",
            "shear_center": "At the shear center",
            "bottom": "On the bottom",
            "away": "Always away from the shear center",
        },
        default="toward",
    )
    bearing_length = bearing_field("Bearing at supports", help="For web crippling.")


class FramingInputs(SlopeInputs, _Bracing):
    _deflection = Legend("Deflection limits")
    deflection_limit = span_ratio_field("All service loads, L/n").optional("none")
    live_deflection_limit = span_ratio_field("Without dead load, L/n").optional("none")
    deflection_cap = Amount(LENGTH, "Maximum deflection", symbol="Delta", least=0.001).optional("no limit")
    curtain_wall_limit = Flag("At most L/240 + 1/4 in")

    _combinations = Legend("Load combinations", folded=True)
    combinations = Choice(
        "Combinations",
        STANDARDS | {"own": "Custom factors", "as_entered": "All loads as entered"},
        default="asce7-22",
        site="standard",
    )
    factors = OwnCombinations("Factors", placeholder="1.2D + 1.6L; 0.9D + W", when=("combinations", ["own"]))
    service_wind = service_wind_field(when=("combinations", list(STANDARDS)))
    pattern_live = Flag("Pattern L and Lr over the spans", default=True)
    self_weight = Flag("Add the beam's own weight to D", default=True)

    @property
    def limits(self) -> Limits:
        return Limits(self.deflection_limit, self.live_deflection_limit, self.deflection_cap, self.curtain_wall_limit)

    def framing(
        self,
        context: Context,
        layout: Layout,
        loads: tuple[Load, ...],
        welds: tuple[float, ...] = (),
        weld_length: float = 0.0,
    ) -> Framing:
        with at_field("bracing"):
            top = bottom = self.bracing.positions(layout, context.units)
        if self.bottom_bracing is not None:
            with at_field("bottom_bracing"):
                bottom = self.bottom_bracing.positions(layout, context.units)
        cases = {load.case for load in loads} | ({"D"} if self.self_weight else set())
        along_y, across = resolve(loads, self.slope)
        sideways, rods = self.sideways(context, layout, bool(across))
        return frame(
            layout,
            along_y,
            self._combined(context.basis.method, cases or {"D"}),
            (top, bottom),
            limits=self.limits,
            patterned=self.pattern_live,
            welds=welds,
            weld_length=weld_length,
            load_position=self.load_position,
            bearing_length=self.bearing_length,
            self_weight=self.self_weight,
            across=across,
            rods=rods,
            sideways=sideways,
        )

    def _combined(self, method: str, cases: set[str]) -> Combined:
        if self.combinations in STANDARDS:
            return by_standard(self.combinations, method, cases, self.service_wind)
        if self.combinations == "as_entered":
            # Uplift must not be relieved by snow, nor one wind by another, so any load but D may be absent.
            summed = [Combination(tuple((case, 1.0) for case in CASES if case in cases), loads_may_be_absent=True)]
            return Combined(summed, summed)
        own = own_combinations(self.factors, cases)
        if unused := cases - {case for each in own for case, _ in each.terms}:
            weight = " The beam's own weight is in D." if "D" in unused and self.self_weight else ""
            raise InputError(f"No combination includes {listed(sorted(unused))}. Give it a factor.{weight}", "factors")
        unfactored = (Combination(tuple((case, copysign(1, f)) for case, f in each.terms)) for each in own)
        return Combined(own, list(dict.fromkeys(unfactored)) if method == "lrfd" else own)

    def level_of(self, case: str, framing: Framing) -> str:
        return level_of(case, self.combinations, framing)

    def state(self, sheet: Sheet, framing: Framing) -> None:
        self._state_combinations(sheet, framing.loading.cases)
        self.state_slope(sheet, framing)
        state_bracing(sheet, framing, self.bracing.words, self.bottom_bracing and self.bottom_bracing.words)
        state_limits(sheet, framing.limits, framing.bearing_length)

    def _state_combinations(self, sheet: Sheet, cases: Collection[str]) -> None:
        if self.combinations in STANDARDS:
            state_standard(sheet, self.combinations, self.service_wind, cases)
        elif self.combinations == "as_entered":
            sheet.given(
                "The loads act as entered, with no factors, for strength and for deflection. They act together, and "
                "also with any case but D absent, so that no case relieves another."
            )
            if sheet.basis.method == "lrfd":
                sheet.note("The loads are taken as already factored for LRFD, so the deflection is overstated.")
        else:
            service = "with every factor set to 1" if sheet.basis.method == "lrfd" else "as entered"
            sheet.given("The combinations are the engineer's own. Deflection takes them {how}.", how=service)


def level_of(case: str, combinations: str, framing: Framing) -> str:
    """For wind, snow or seismic load: the level at which it is taken, and its factors in the checks of strength."""
    terms = (term for each in framing.strength for term in each.combination.terms)
    factors = sorted({abs(factor) for own, factor in terms if own == case}, reverse=True)
    if case not in (*WIND, "S", "E") or not factors:
        return ""
    level = "taken as typed"
    if combinations in STANDARDS:
        is_strength = any(case in own for own in _AT_STRENGTH_LEVEL[combinations].values())
        level = f"at {'strength' if is_strength else 'service'} level by {STANDARDS[combinations]}"
    return f"{level}, with a load factor of {listed(f'{factor:.4g}' for factor in factors)}"


def state_standard(sheet: Sheet, standard: str, service_wind: float, cases: Collection[str]) -> None:
    name, method = STANDARDS[standard], sheet.basis.method
    sheet.given(
        "The loads are combined by {name}, {clauses}, with any variable load also absent. Deflection takes the ASD "
        "combinations as service loads{wind}.",
        name=name,
        clauses=CLAUSES[method],
        wind=f", with {service_wind:g}W for 0.6W" if service_wind != ASD_WIND else "",
    )
    doubt = Doubt(name, f"the load combinations of {name}", as_printed(standard, method))
    sheet.note_source(
        doubt,
        "The factors of {name} are from secondary sources, and were not checked against the printed standard.",
        name=name,
    )
    if strength_level := [word for word, own in _AT_STRENGTH_LEVEL[standard].items() if set(own) & set(cases)]:
        sheet.note("{name} takes {loads} loads at strength level.", name=name, loads=listed(strength_level, "and"))
    if "E" in cases:
        sheet.note("E is taken as the whole seismic effect, its vertical part included.")
    if sheet.basis.structure == "bridge":
        sheet.note("The combinations of {name} are for buildings. A bridge's code may ask for others.", name=name)


_AT_STRENGTH_LEVEL = {
    "asce7-16": {"wind": WIND, "seismic": "E"},
    "asce7-22": {"wind": WIND, "snow": "S", "seismic": "E"},
}
