"""What every kind's report shares: its verdict, its conclusion and its words."""

import pytest

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.reports.report import Report
from checks.reports.text import report_text
from checks.sheet import Result
from checks.sheet.prose import mid_sentence


def example(kind, **settings):
    return calculate({"check": kind, "inputs": dict(get_kind(kind).example), **settings})


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Flexure about x", "flexure about x"),
        ("A weld, by Table J.2", "a weld, by Table J.2"),
        ("Table B.4.2", "Table B.4.2"),
        ("Euler buckling", "Euler buckling"),
        ("RT 4 x 2 x 1/8", "RT 4 x 2 x 1/8"),
        ("I 5 x 3.70", "I 5 x 3.70"),
    ],
)
def test_names_and_symbols_keep_their_capitals(title, expected):
    assert mid_sentence(title) == expected


def test_a_table_of_stresses_has_no_verdict():
    assert "NO LOADS" not in report_text(example("stress_table"))


def test_a_member_without_loads_says_that_nothing_is_judged():
    result = calculate({"inputs": {"section": "I 5 x 3.70", "material": "6061-T6", "length": "4 ft"}})
    assert "NO LOADS. The strengths are calculated, but there is no pass or fail" in report_text(result)


def test_the_verdict_does_not_stutter():
    assert ", in bearing on a flat surface (J.8). " in Report(example("flat_bearing")).verdict


def test_the_conclusion_sets_apart_what_the_solution_leaves_out():
    brief, full = Report(example("member")), Report(example("member", detail="full"))
    assert [title for title, _ in brief.strengths] == ["Flexure about x", "Shear along y"]
    assert brief.other_strengths.startswith("tension, ")
    assert (len(full.strengths), full.other_strengths) == (7, "")


def test_an_assembly_derives_each_buckling_constant_once():
    lines = [line for line in report_text(example("guard_post")).splitlines() if line.startswith("    Bc = ")]
    assert len(lines) == 1


def test_an_unconfirmed_clause_is_named_once():
    result = Result(unconfirmed=("J.3 (hole)", "the safety factor 2.34", "J.3 (spacing)"))
    assert Report(result).unconfirmed == "J.3 (hole, spacing); the safety factor 2.34"


def test_a_guard_calls_its_base_plate_by_name():
    text = report_text(example("guard_post"))
    assert "Plate beside the weld" in text
    assert "part 2" not in text.lower()


@pytest.mark.parametrize(("typed", "shown"), [("6 kip-ft", "6 kip·ft"), ("72 kip-in", "72 kip·in")])
def test_a_moment_is_shown_as_it_was_typed(typed, shown):
    result = calculate({"check": "member", "inputs": {**get_kind("member").example, "Mx": typed}})
    assert f"Mx = {shown}" in report_text(result)
