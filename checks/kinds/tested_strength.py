"""Available strength from the results of tests."""

from typing import Any

from checks.codes.adm2020.testing import CLAUSE, FAILURES, FEWEST, RELIABILITY, least_by_thickness
from checks.codes.editions import editions_with
from checks.codes.testing import TESTING, Sample
from checks.inputs import Amount, Choice, Context, Inputs, Legend
from checks.inputs.lists import Amounts, Table
from checks.kinds import Kind
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.sketches.tested_strength import panel_tests_sketch, results_sketch
from materials.errors import InputError, at_field
from materials.units import FORCE, LENGTH, MOMENT, MOMENT_PER_WIDTH, NUMBER, PRESSURE, Dimension, Quantity

_FORCES, _PANEL = ("test", ["force", "panel_fastener"]), ("test", ["panel"])
_MOMENTS, _PRESSURES = ("test", ["moment"]), ("test", ["pressure"])
# The fields that hold each kind of test's results and required strength.
_FIELDS = {
    "force": ("forces", "force", FORCE),
    "panel_fastener": ("forces", "force", FORCE),
    "moment": ("moments", "moment", MOMENT),
    "pressure": ("pressures", "pressure", PRESSURE),
}
_ELEMENTS = {"connection": "Connection", "tension_member": "Tension member", "beam_or_column": "Beam or column"}


def _results(dimension: Dimension, **options: Any) -> Amounts:
    return Amounts(Amount(dimension, "Results"), pasted=True, help="Paste the load at each failure.", **options)


def _required(dimension: Dimension, label: str, **options: Any) -> Amount:
    return Amount(dimension, label, sign="not negative", default=0.0, **options)


class TestedInputs(Inputs):
    _tests = Legend("Tests")
    test = Choice(
        "What was tested",
        {
            "force": "A part, to a force",
            "moment": "A part, to a moment",
            "pressure": "An assembly, to a pressure",
            "panel": "Roofing or siding, in bending",
            "panel_fastener": "Fasteners of roofing or siding",
        },
        default="force",
    )
    forces = _results(FORCE, when=_FORCES)
    moments = _results(MOMENT, when=_MOMENTS)
    pressures = _results(PRESSURE, when=_PRESSURES)
    panel_results = Table(
        "Results",
        {"thickness": Amount(LENGTH, "Thickness", least=0.001), "moment": Amount(MOMENT_PER_WIDTH, "Moment")},
        when=_PANEL,
        help="Paste a row for each test: the thickness, and the moment per width at failure.",
    )
    failure = Choice("Failure mode", {name: failure.label for name, failure in FAILURES.items()})
    procedure = Choice(
        "Method",
        {"1": "Method 1: a lower bound", "2": "Method 2: a factor on the mean"},
        default="1",
        when=("test", ["force", "moment", "pressure"]),
    )
    element = Choice("Type of element", _ELEMENTS, default="connection", when=("procedure", ["2"]))
    dead_to_live = Amount(
        NUMBER, "Ratio of dead to live load", symbol="alpha", sign="not negative", most=100, when=("procedure", ["2"])
    ).optional("0.2")

    _design = Legend("Required strength")
    thickness = Amount(LENGTH, "Panel's thickness", symbol="t", when=_PANEL, search="fixed")
    force = _required(FORCE, "Force", when=_FORCES)
    moment = _required(MOMENT, "Moment", when=_MOMENTS)
    pressure = _required(PRESSURE, "Pressure", when=_PRESSURES)
    panel_moment = _required(MOMENT_PER_WIDTH, "Moment", when=_PANEL)

    def errors(self) -> dict[str, str]:
        in_connection, errors = FAILURES[self.failure].in_connection, {}
        if self.test == "panel" and in_connection:
            errors["failure"] = "A panel in bending fails by yielding, buckling or rupture. Test its fasteners apart."
        if self.test == "panel_fastener" and self.failure in ("yielding", "buckling"):
            errors["failure"] = "Fasteners take the factors of connections. Choose how the connection failed."
        if in_connection and self.element != "connection":
            errors["element"] = "These tests failed in a connection, so choose Connection."
        if self.test not in ("panel", "panel_fastener"):
            field, fewest = _FIELDS[self.test][0], FEWEST[self.procedure]
            if len(getattr(self, field)) < fewest:
                errors[field] = f"Method {self.procedure} needs {fewest} results or more."
        return errors


def run(sheet: Sheet, inputs: TestedInputs, context: Context) -> None:
    if errors := inputs.errors():
        raise InputError(errors)
    sheet.subject = "Strength from tests"
    required = (_panel if inputs.test == "panel" else _sample)(sheet, inputs)
    sheet.given("Failure: {how}.", how=FAILURES[inputs.failure].label.lower())
    if required.value:
        sheet.given("Required strength: {required}.", required=required)
    enough = ", and whether it is enough" if required.value else ""
    sheet.required("The {word} strength that the tests show{enough}.", word=sheet.basis.strength_word, enough=enough)
    sheet.note("The results are used as entered. Adjust them first for specimens stronger or thicker than specified.")
    sheet.not_checked("The conduct and the number of the tests, and any way of failing that they did not bring out.")


def _sample(sheet: Sheet, inputs: TestedInputs) -> Quantity:
    rules, failure = TESTING.of(sheet), FAILURES[inputs.failure]
    field, required_field, dimension = _FIELDS[inputs.test]
    sample, required = Sample(getattr(inputs, field), dimension), getattr(inputs, required_field)
    results = joined([Prose("{it}", it=Quantity(result, dimension)) for result in sample.results])
    sheet.given("Results: {results}.", results=results)
    with sheet.action("tested", "Tested strength", CLAUSE, "R", dimension, required) as action, at_field(field):
        if inputs.test == "panel_fastener":
            rules.least_result(sheet, sample, failure)
        elif inputs.procedure == "1":
            rules.method_1(sheet, sample, failure)
        else:
            sheet.given("It serves as a {element}.", element=_ELEMENTS[inputs.element].lower())
            rules.method_2(sheet, sample, failure, RELIABILITY[inputs.element], inputs.dead_to_live)
    word = sheet.basis.strength_word.capitalize()
    levels = {"Nominal": sheet.values["nominal"].value, word: action.available, "Required": required}
    shown = {name: level for name, level in levels.items() if level}
    sheet.sketch(lambda: results_sketch(sample.results, shown, dimension, sheet.units))
    return Quantity(required, dimension)


def _panel(sheet: Sheet, inputs: TestedInputs) -> Quantity:
    rules, tests, t = TESTING.of(sheet), inputs.panel_results, inputs.thickness
    results = joined([Prose("{M} at {t}", M=Quantity(M, MOMENT_PER_WIDTH), t=tested) for tested, M in tests])
    sheet.given("Results, on panels of one profile, alloy and temper: {results}.", results=results)
    sheet.given("The panel to be used has {t=}.", t=t)
    with sheet.action("tested", "Tested strength", CLAUSE, "M", MOMENT_PER_WIDTH, inputs.panel_moment):
        M_n = rules.panel_moment(sheet, tests, t, FAILURES[inputs.failure])
    sheet.sketch(lambda: panel_tests_sketch(least_by_thickness(tests), t, M_n, sheet.units))
    return Quantity(inputs.panel_moment, MOMENT_PER_WIDTH)


KIND = Kind(
    name="tested_strength",
    title="Strength from tests",
    group="Tables and tests",
    summary="Available strength from pasted test results, by either method; tested panels and their fasteners.",
    inputs=TestedInputs,
    example={
        "forces": ["4.92 kip", "5.10 kip", "5.03 kip", "4.85 kip", "5.18 kip", "4.97 kip"],
        "failure": "rupture",
        "force": "2 kip",
    },
    editions=editions_with("testing"),
    run=run,
)
