"""`detail: governing` shortens the working, and nothing else."""

import pytest

from checks.calculation import calculate
from checks.codes.editions import EDITIONS
from checks.kinds import get_kind, kind_names
from checks.reports.report import Report
from checks.reports.text import report_text
from checks.sheet import Basis, Condition, Detail, Equation, Factors, Sheet
from checks.sheet.substitute import equation_terms
from checks.sheet.trace import Line, Step
from materials.units import FORCE, LINE_LOAD, PRESSURE, SI, US
from tests.guards import UNANCHORED

AREA = Equation("A = b*t", "Area")
UNUSED = Equation("A_n = b*t/2", "Net area")
STRENGTH = Equation("P_n = F*A", "Strength")


def example(kind, **settings):
    return calculate({"check": kind, "inputs": dict(get_kind(kind).example), **settings})


def steps_of(result):
    entries = [entry for part in result.parts for entry in part.entries]
    return [
        step
        for each in entries
        for step in (each.steps if isinstance(each, Line) else [each])
        if isinstance(step, Step)
    ]


def two_limit_states(also=lambda sheet: None):
    sheet = Sheet(Basis(EDITIONS["adm2020"]), detail=Detail.GOVERNING)
    with sheet.action("tension", "Tension", "D", "P", FORCE, 1.0):
        sheet.heading("Yielding", "D.1")
        A = sheet.solve(AREA, b=2.0, t=3.0)
        sheet.solve(UNUSED, b=2.0, t=3.0)
        also(sheet)
        sheet.limit_state("yielding", sheet.solve(STRENGTH, F=10.0, A=A), Factors(1, 2))
        sheet.heading("Rupture", "D.2")
        sheet.limit_state("rupture", sheet.solve(STRENGTH, F=4.0, A=A), Factors(1, 2))
    return sheet.result()


def test_a_step_that_the_governing_working_needs_is_brought_along():
    result = two_limit_states()
    assert [step.value for step in steps_of(result)] == [6, 24, 12, 1 / 12]
    assert [state.available for state in result.limit_states] == [30, 12]
    assert Report(result).parts[0][:2] == ("Tension: rupture", "D.2")


def test_a_detailing_rule_and_a_gap_are_never_cut():
    rule = Condition("t >= b", "Minimum concrete thickness")
    assert "not met" in Report(two_limit_states(lambda sheet: sheet.require("t", rule, t=1.0, b=2.0))).parts[0][2]
    body = Report(two_limit_states(lambda sheet: sheet.not_covered("odd", "It is odd."))).parts[0][2]
    assert "Not covered: It is odd." in body
    assert "unless a limit state that is not covered gives less" in body


@pytest.mark.parametrize("kind", kind_names())
def test_every_kind_finds_the_same_and_works_out_what_governs(kind):
    short, long = example(kind, detail="governing"), example(kind)
    assert short.to_json() == long.to_json()
    assert not long.is_abridged
    assert report_text(short)
    printed = {round(step.value, 9) for step in steps_of(short)}
    if long.governing and round(long.ratio, 9) in {round(step.value, 9) for step in steps_of(long)}:
        assert round(long.ratio, 9) in printed
    # No result that the longer report works out is used without its working.
    worked = {(step.equation.symbol, step.value) for step in steps_of(long)}
    used = {(name, step.values[name]) for step in steps_of(short) for name in step.equation.arguments}
    assert all(round(value, 9) in printed for _, value in used & worked)


def test_the_first_sheet_has_the_reactions_and_the_anchor_forces():
    assert [title for title, _ in Report(example("beam")).foremost] == ["Reactions"]
    assert [title for title, _ in Report(example("frame")).foremost] == ["Reactions"]
    assert [title for title, _ in Report(example("base_plate")).foremost] == ["Anchor forces"]
    assert report_text(calculate({"check": "guard_post", "inputs": UNANCHORED})).count("Design each anchor") == 1
    assert [title for title, _ in Report(example("guard_post")).foremost] == ["Anchor forces"]


def test_a_conclusion_lists_a_governing_sum_of_ratios():
    inputs = dict(get_kind("screw").example)
    report = Report(calculate({"check": "screw", "inputs": inputs}))
    assert any(row.governs for _, row in report.strengths)


def terms(equation, units, **values):
    return equation_terms(Step(equation, values, equation.evaluate(values)), units, html=False)


def test_a_load_is_substituted_as_it_was_typed():
    p, dims = 35 / 144_000, {"p": PRESSURE, "w": LINE_LOAD}
    assert terms(Equation("w = p*s", dims=dims), US, p=p, s=48.0)[2:] == ["35·4", "140\u00a0plf"]
    assert terms(Equation("M = p*s*L**2/8", dims=dims), US, p=p, s=48.0, L=120.0)[2] == "(35/144,000)·48·120^2/8"
    assert terms(Equation("P = p*A", dims=dims), SI, p=p, A=1.0)[2].startswith("(1.676/1000)")


def test_a_beam_shows_moments_in_feet_and_keeps_its_json_in_inches():
    loads = [{"type": "pressure", "case": "D", "p": "25 psf", "width": "4 ft"}]
    inputs = {"material": "6061-T6", "section": "I 5 x 3.70", "spans": ["10 ft"], "loads": loads, "self_weight": False}
    result = calculate({"check": "beam", "inputs": inputs})
    assert "25 psf × 4 ft = 100 plf" in report_text(result)
    assert "M = 1.25 kip·ft" in report_text(result)
    assert result.to_json()["values"]["M_max"] == {"value": pytest.approx(15), "unit": "kip*in"}


def test_a_thin_source_is_listed_with_the_doubts_and_stays_in_the_json():
    result = example("beam")
    (doubt,) = result.doubts
    assert "D + (Lr or 0.7S or R)" in doubt.formula
    assert not any("secondary sources" in note for note in Report(result).notes)
    assert any("secondary sources" in note for note in result.to_json()["notes"])
    assert (Report(result).unconfirmed, Report(result, confirmed={doubt.key}).unconfirmed) == (doubt.name, "")


def test_a_guard_works_out_one_check_of_each_piece_and_lists_them_all():
    short, whole = example("guard_post", detail="governing"), example("guard_post")
    assert short.limit_states == whole.limit_states
    titles = [part.title for part in short.parts]
    assert [title for title in titles if title.startswith("Plate, bending")] == [
        "Plate, bending under the anchors' pull"
    ]
    assert sum("Anchors, factored tension" in title or "Anchors, factored shear" in title for title in titles) == 1
    assert report_text(short).count("The plate is rigid.") == 1


def test_a_guard_works_out_every_check_that_fails():
    thin = {**get_kind("guard_post").example, "plate": {"material": "6061-T6 B209", "thickness": "1/4 in"}}
    short = calculate({"check": "guard_post", "inputs": thin, "detail": "governing"})
    assert sum(part.title.startswith("Plate, bending") for part in short.parts) == 2
