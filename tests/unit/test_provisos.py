"""What was not entered: a verdict that rests on it says so, and what could govern is no pass."""

from math import hypot, pi

import pytest
from pytest import approx  # noqa: PT013

from checks.calculation import calculate
from checks.codes.fasteners.flanges import Flange, check_flange
from checks.codes.fasteners.provisions import Case
from checks.codes.parts import Part
from checks.sheet import Sheet
from materials.library.bundled import bundled_library
from materials.library.metals import find_material
from tests.member_support import check
from tests.support import available, run, run_example


def part(t, material="6061-T6"):
    return {"material": material, "thickness": f"{t} in"}


SCREW = {
    "size": "1/4-20",
    "screw_material": "Grade 5",
    "head_diameter": "5/8 in",
    "hole_diameter": "9/32 in",
    "edge_distance": "1 in",
    "part1": part(0.125),
    "part2": part(0.25),
}
GUSSET = {"Vy": None, "load_x": None, "Vx": "-2 kip"}


@pytest.mark.parametrize(
    ("kind", "changes", "words", "answer"),
    [
        ("bolt", {}, "No flange was described", {"prying": "none"}),
        ("bolt_group", GUSSET, "No free length", {"plate_length": "2 in"}),
        ("weld_group", {}, "No distance to the supports", {"support_distance": "0 in"}),
        ("flat_bearing", {}, "No free length", {"free_length": "1 in"}),
    ],
)
def test_a_pass_on_geometry_that_was_not_entered_says_so_until_it_is(kind, changes, words, answer):
    guessed, told = run_example(kind, changes), run_example(kind, changes | answer)
    assert guessed["status"] == told["status"] == "pass"
    assert [words in warning for warning in guessed["warnings"]] == [True]
    assert "warnings" not in told


def test_a_failure_has_no_proviso():
    assert "warnings" not in run_example("bolt_group", GUSSET | {"Vx": "-200 kip"})


def test_a_lone_screw_is_pried_as_a_group_of_one_is():
    # The tee's strip is 2 in wide: Mc = 38(2)(0.125²/4)/1.95, and (1 + 0.859)Mc/0.875 = 0.323 kip.
    for tension, status in (("0.31 kip", "pass"), ("0.34 kip", "not_covered")):
        alone = run("screw", SCREW | {"tension": tension})
        group = run("screw_group", SCREW | {"tension": tension, "columns": 1, "rows": 1})
        assert alone["status"] == group["status"] == status
    assert run("screw", SCREW | {"tension": "0.34 kip", "prying": "none"})["status"] == "pass"
    assert "a single angle's leg would fail" in run("screw", SCREW | {"tension": "0.31 kip"})["warnings"][0]


def test_a_single_angle_levers_on_its_toe_even_where_a_tee_may_not_pry():
    metal = find_material(bundled_library(), "2020", "6061-T6").at([0.5])
    flange = Flange(Case((Part(metal, 0.5),)), 0.5, 0.5625, 2.0, 1.0, 4.0, one_sided=True, may_pry=False)
    sheet = Sheet(calculate({"check": "screw", "inputs": SCREW}, trace=False).basis)
    assert check_flange(sheet, "leg", "Leg", flange, 1.0) == approx(1 + 1.75 / 1.25)


def test_a_recalled_figure_in_millimeters_is_listed_as_unconfirmed():
    def doubts(t):
        return set(run("screw", SCREW | {"tension": "10 lb", "part2": part(t)})["unconfirmed"])

    assert any("J.5.4.1" in doubt for doubt in doubts(1.5 / 25.4) - doubts(0.06))


@pytest.mark.parametrize(
    ("size", "changes", "words"),
    [
        ("3/8", {"hole_diameter": "13/32 in"}, "within the standard hole"),
        ("3/8", {}, "within the oversized hole"),
        ("1/2", {}, "within the standard hole"),
        ("1/2", {"slot": "part1", "slot_direction": "across", "slot_length": "3/4 in"}, "within the short slot"),
        ("1/2", {"slot": "part1", "slot_direction": "across"}, "within the long slot"),
        ("1/2", {"slot": "part1", "slot_direction": "across", "slot_length": "1.5 in"}, "larger than any"),
    ],
)
def test_tir_a9_names_the_hole(size, changes, words):
    result = run_example("bolt", {"size": size, "bolt_material": "F593C", "fastener_basis": "tir_a9", **changes})
    assert any(words in note for note in result["notes"])


def test_a_bearing_stress_above_yield_needs_a_wider_part():
    # On 1.125 in², bearing allows 1.33(38)/1.95 = 25.9 ksi, and yielding 35/1.65 = 21.2 ksi.
    load = {"compression": "27 kip"}
    assert run_example("flat_bearing", load)["status"] == "not_covered"
    narrow = run_example("flat_bearing", load | {"width": "3 in"})
    assert (narrow["status"], narrow["ratio"]) == ("fail", approx(24 * 1.65 / 35))
    assert run_example("flat_bearing", load | {"width": "4 in"})["status"] == "pass"
    tall = run_example("flat_bearing", {"free_length": "20 in"})
    euler = pi**2 * 10100 * (3 * 0.375**3 / 12) / 20**2
    assert available(tall, "part.compression.member_buckling") == approx(0.85 * euler / 1.65)
    assert "width" in run_example("flat_bearing", {"width": "2 in"})["errors"]


def test_a_few_cycles_do_not_pass_a_stress_that_no_alloy_can_carry():
    def fatigue(S, cycles):
        return run("fatigue", {"category": "C", "stress_range": f"{S} ksi", "cycles": cycles})

    assert fatigue(70, 10)["status"] == "not_covered"
    assert "Static strength may govern" in fatigue(20, 1000)["warnings"][0]
    assert "warnings" not in fatigue(3, 1000)


@pytest.mark.parametrize(("b", "t", "status"), [(2.5, 0.375, "pass"), (6, 0.05, "not_covered")])
def test_a_longitudinal_stiffener_must_not_itself_buckle(b, t, status):
    girder = {"shape": "i", "d": "40 in", "b": "12 in", "tf": "1 in", "tw": "0.25 in"}
    stiffeners = {"spacing": "20 in", "Is": "50 in^4", "AL": f"{b * t} in^2", "IL": f"{t * b**3 / 3} in^4"}
    assert check(girder, 60, Mx="6000 kip-in", stiffeners=stiffeners)["status"] == status


@pytest.mark.parametrize(
    ("kind", "changes"),
    [
        ("weld", {"part1": part(0.5, "6063-T4")}),
        ("bolt", {"part1": part(0.375, "6005A-T5"), "filler": "5356"}),
        ("beam", {"material": "6005A-T5", "welds": ["5 ft"], "filler": "5356"}),
        ("guard_post", {"material": "6005A-T5"}),
        ("weld_group", {"material": "6063-T4"}),
    ],
)
def test_a_welded_alloy_from_outside_the_table_is_not_covered(kind, changes):
    result = run_example(kind, changes)
    assert result["status"] == "not_covered", result.get("errors")
    assert "no welded strengths" in result["not_covered"][0]["reason"]


def test_a_post_that_fails_for_want_of_its_shear_says_so():
    alone = check("I 4 x 2.31", 72, cantilever=True, Mx="24 kip-in")
    assert (alone["status"], "enter its shear" in alone["warnings"][0]) == ("fail", True)
    told = check("I 4 x 2.31", 72, cantilever=True, Mx="24 kip-in", Vy="334 lb")
    assert (told["status"], told.get("warnings")) == ("pass", None)


def test_two_moments_on_a_pipe_keep_their_sum_of_ratios():
    both = check("NPS 3 x SCH 40", 96, Mx="28 kip-in", My="20 kip-in")
    alone = check("NPS 3 x SCH 40", 96, Mx=f"{hypot(28, 20)} kip-in")
    assert both["limit_states"]["combined.axial_flexure"]["ratio"] == approx(alone["ratio"])


def test_a_beam_that_is_solved_to_second_order_keeps_its_rule_of_stability():
    loads = [{"type": "compression", "case": "D", "P": "1 kip"}, {"type": "uniform", "case": "L", "w": "50 plf"}]
    rules = run_example("beam", {"loads": loads})["requirements"]
    assert [(rule["id"], rule["met"]) for rule in rules] == [("stability_x", True)]
