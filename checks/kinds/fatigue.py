"""One detail in fatigue, under a constant stress range or a spectrum."""

from checks.codes.adm2020.fatigue import CATEGORIES
from checks.codes.editions import editions_with
from checks.codes.fatigue import FATIGUE
from checks.inputs import Amount, Choice, Context, Inputs, Legend
from checks.inputs.lists import Count, Table
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sheet.provisos import proviso
from checks.sketches.fatigue import s_n_plot
from materials.errors import InputError
from materials.units import STRESS, Quantity

_CONSTANT, _VARIABLE = ("amplitude", ["constant"]), ("amplitude", ["variable"])
_GREATEST_RANGE = 200  # ksi. No aluminum alloy comes near it: a greater value is a slip of the unit.
_STRONGEST, _WELDED = 28.0, 4.8  # ksi. Allowable tension: above that of any alloy here, and that of welded 6063.


class FatigueInputs(Inputs):
    _detail = Legend("Detail")
    category = Choice(
        "Stress category", {name: name for name in CATEGORIES}, help="From the specification's table of details."
    )
    _loading = Legend("Service loading")
    amplitude = Choice("Amplitude", {"constant": "Constant", "variable": "Variable"}, default="constant")
    stress_range = Amount(
        STRESS,
        "Stress range",
        symbol="S_ra",
        sign="not negative",
        most=_GREATEST_RANGE,
        default=0.0,
        when=_CONSTANT,
        help="The greatest stress less the least.",
    )
    cycles = Count("Cycles", symbol="N", least=1, when=_CONSTANT)
    spectrum = Table(
        "Spectrum",
        {
            "stress_range": Amount(STRESS, "Stress range", sign="not negative", most=_GREATEST_RANGE),
            "cycles": Count("Cycles", sign="not negative"),
        },
        when=_VARIABLE,
        help="Paste two columns: the stress range, and its cycles over the whole life.",
    )


def run(sheet: Sheet, inputs: FatigueInputs, context: Context) -> None:
    category, constant = CATEGORIES[inputs.category], inputs.amplitude == "constant"
    spectrum = ((inputs.stress_range, inputs.cycles),) if constant else inputs.spectrum
    if not constant and sum(cycles for _, cycles in spectrum) < 2:
        raise InputError(
            "The rows add up to about one cycle. Give the cycles over the whole life, not their shares.", "spectrum"
        )
    N, S_re = FATIGUE.of(sheet).check_fatigue(sheet, category, spectrum)
    sheet.value("cycles", N)
    sheet.subject = f"Fatigue, category {category.name}"
    sheet.sketch(lambda: s_n_plot(category, N, S_re, sheet.units))
    sheet.given(
        "A detail of category {name}, with {C_f=} and {m=}. Its fatigue limit is {S_lim=}.",
        name=category.name,
        C_f=Quantity(category.C_f, STRESS),
        m=category.m,
        S_lim=Quantity(category.limit, STRESS),
    )
    sheet.given("A life of {cycles} cycles, of {how} amplitude.", cycles=sheet.units.number(N, 9), how=inputs.amplitude)
    if S_re and len(spectrum) == 1:
        sheet.given("The stress range is {S_re=}.", S_re=Quantity(S_re, STRESS))
    sheet.required(
        "The allowable stress range{enough}.", enough=", and whether the detail keeps within it" * bool(S_re)
    )
    sheet.note("The stresses are from service loads, and no factor applies in either ASD or LRFD.")
    sheet.note("The category is the engineer's choice. The detail must be built as that category requires.")
    sheet.not_checked("Static strength, since the alloy and the mean stress are not given.")
    _screen_static_strength(sheet, max(S for S, cycles in spectrum if cycles))


def _screen_static_strength(sheet: Sheet, S: float) -> None:
    """Where the cycles are few, the curves allow more than the metal can carry once. The peak is S/2 at least."""
    values = {"S": Quantity(S, STRESS), "f": Quantity(S / 2, STRESS)}
    if S / 2 > _STRONGEST:
        with sheet.part("Static strength"):
            sheet.not_covered(
                "static_strength",
                "A range of {S} has a peak of at least {f}, which is above the allowable tensile stress of every "
                "alloy in the library.",
                **values,
            )
    elif S > _WELDED:
        proviso(
            sheet,
            "Static strength may govern. A range of {S} has a peak of at least {f}, and of {S} or more if the stress "
            "does not reverse. Check the member or the joint for its greatest load.",
            **values,
        )


KIND = Kind(
    name="fatigue",
    title="Fatigue",
    group="Tables and tests",
    summary="A detail under a constant stress range or a pasted spectrum, on its S-N curve.",
    inputs=FatigueInputs,
    example={
        "category": "B",
        "amplitude": "variable",
        "spectrum": [["9.5 ksi", "100,000"], ["10 ksi", "50,000"], ["7.1 ksi", "350,000"]],
    },
    editions=editions_with("fatigue"),
    run=run,
    takes_combined_loads=True,
)
