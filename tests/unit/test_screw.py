"""Screws. Expected values are worked out here from the formulas of J.5 and 5.4."""

from math import pi

import pytest
from pytest import approx  # noqa: PT013

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.reports.report import Report
from tests.support import available, run_example


def part(thickness):
    return {"material": "6063-T6 B221", "thickness": f"{thickness} in"}  # Ftu 30, Fty 25


def screw(code="adm2020", method="asd", structure="building", **changes):
    return run_example("screw", changes, code=code, method=method, structure=structure)


@pytest.mark.parametrize(
    ("thread", "L_e", "R_n"),
    [
        ("UNC", 0.060, 1.01 * 0.25 * 0.060 * 25),
        ("UNC", 0.080, 1.20 * 0.25 * 0.080 * 25),
        ("UNC", 0.125, 1.20 * 0.25 * 0.125 * 25),
        ("UNC", 0.200, 1.2 * 0.25 * 25 * 0.05 + 1.16 * 0.539 * 30 * 0.075),
        ("UNC", 0.300, 0.58 * 0.539 * 0.3 * 30),
        ("UNC", 0.750, 0.58 * 0.539 * 0.375 * 30),
        ("spaced", 0.038, 1.01 * 0.25 * 0.038 * 25),
        ("spaced", 0.140, 1.20 * 0.25 * 0.140 * 25),
        ("spaced", 0.200, 1.2 * 0.25 * 25 * (4 / 14 - 0.2) + 3.26 * 0.25 * 30 * (0.2 - 2 / 14)),
        ("spaced", 0.300, 1.63 * 0.25 * 0.3 * 30),
    ],
)
@pytest.mark.parametrize(("code", "method", "factor"), [("adm2020", "lrfd", 0.5), ("adm2005", "asd", 1 / 3)])
def test_pull_out_in_every_range(thread, L_e, R_n, code, method, factor):
    assert available(screw(code, method, thread=thread, part2=part(L_e)), "tension.pull_out") == approx(R_n * factor)


def test_a_slot_has_its_own_pull_out_and_no_bearing_rule():
    result = screw(screw_slot=True, engagement="1 in", part2=part(0.1))
    assert available(result, "tension.pull_out") == approx(0.29 * 0.25 * 1 * 30 / 3)
    assert result["status"] == "not_covered"
    assert screw(screw_slot=True, engagement="1 in", shear=None)["status"] == "pass"


@pytest.mark.parametrize(
    ("changes", "R_n"),
    [
        ({"head_diameter": "1 in"}, 0.1 * 30 * (0.625 - 0.26)),
        ({"fastening": "crown", "metal_washer": True}, 0.7 * 0.1 * 30 * (0.625 - 0.26)),
        ({"metal_washer": True}, (1 + 1.7 * 0.1 / 0.625) * 0.625 * 0.1 * 25),
        ({"metal_washer": True, "hole_diameter": "0.28 in"}, 0.1 * 30 * (0.625 - 0.28)),
        ({"metal_washer": True, "part1": part(0.5)}, (1 + 1.7 * 0.5) * 0.625 * 0.5 * 25),
        ({"metal_washer": True, "part1": part(0.039)}, 0.039 * 30 * (0.625 - 0.26)),
        ({"head": "countersunk"}, (0.27 + 1.45 * 0.1 / 0.25) * 0.25 * 0.1 * 25),
    ],
)
def test_pull_over(changes, R_n):
    result = screw(**{"part1": part(0.1), "hole_diameter": "0.26 in"} | changes)
    assert available(result, "tension.pull_over") == approx(R_n / 3)


def test_a_countersink_and_a_short_edge_reduce_bearing():
    result = screw(part1=part(0.1), head="countersunk", countersink_depth="0.06 in", edge_distance="0.4 in")
    assert available(result, "shear.bearing_1") == approx(0.4 * 0.07 * 30 / 3)


def test_a_screw_tilts_only_in_the_thinner_part():
    assert "shear.tilting" not in screw(part2=part(0.1))["limit_states"]
    assert "shear.tilting" in screw(part2=part(0.5), engagement="0.06 in")["limit_states"]


def test_tension_and_shear_add_up():
    result = screw(shear="150 lb", tension="60 lb")
    assert result["ratio"] == approx(150 / 240 + 60 / (1010 * 0.25 * 0.06 * 23 / 3))
    assert (result["status"], result["governing"]) == ("fail", "combined.shear_tension")


def test_a_steel_screw_is_marked_as_outside_the_adm():
    result = screw(screw_material="F593 CW1", size="#12", hole_diameter="0.228 in")
    assert available(result, "tension.screw") == approx(pi / 4 * 0.1664**2 * 100 / 1.25 / 3)
    assert any("Rockwell C35" in note for note in result["notes"])
    stated = screw("adm2005", screw_material="Grade 5", screw_shear_strength="3 kip", tension=None)
    assert (available(stated, "shear.screw"), stated["status"]) == (approx(1), "pass")


@pytest.mark.parametrize(
    "changes",
    [
        {"size": "5/16", "hole_diameter": "0.33 in"},
        {"size": "#6", "hole_diameter": "0.15 in"},
        {"head": "countersunk", "part1": part(0.19)},
        {"thread": "spaced", "part2": part(0.037), "shear": None},
        {"code": "adm2005", "structure": "bridge"},
        {"code": "adm2005", "screw_material": "Grade 5"},
        {"code": "adm2005", "part2": part(0.03), "shear": None},
    ],
)
def test_outside_the_rules_is_not_covered(changes):
    result = screw(**changes)
    assert result["status"] == "not_covered"
    assert all(gap["reason"] for gap in result["not_covered"])


@pytest.mark.parametrize(
    ("field", "at_limit", "beyond"),
    [
        ("edge_distance", "9.525 mm", "0.374 in"),
        ("spacing", "5/8 in", "0.62 in"),
        ("hole_diameter", "5/16 in", "0.32 in"),
        ("head_diameter", "5/16 in", "0.31 in"),
        ("washer_thickness", "1.27 mm", "0.049 in"),
    ],
)
def test_a_detailing_rule_is_met_at_its_limit_and_fails_beyond(field, at_limit, beyond):
    unloaded = {"shear": None, "tension": None}
    assert screw(**unloaded, **{field: at_limit})["status"] == "no_loads"
    failed = screw(**unloaded, **{field: beyond})
    assert failed["status"] == "fail"
    assert [rule["id"] for rule in failed["requirements"] if not rule["met"]] == [field]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"hole_diameter": "0.2 in"}, "hole_diameter"),
        ({"head_diameter": "0.25 in"}, "head_diameter"),
        ({"root_diameter": "0.3 in"}, "root_diameter"),
        ({"engagement": "1 in"}, "engagement"),
        ({"screw_slot": True}, "engagement"),
        ({"countersink_depth": "0.03 in"}, "countersink_depth"),
        ({"size": "#7"}, "size"),
        ({"part1": part(2)}, "part1.thickness"),
        ({"code": "adm2005", "method": "lrfd"}, "method"),
        ({"structure": "bridge"}, "structure"),
    ],
)
def test_bad_input_is_an_error_at_its_field(changes, field):
    assert list(screw(**changes)["errors"]) == [field]


@pytest.mark.parametrize(
    ("method", "structure", "factor"),
    [("asd", "building", 1 / 3), ("lrfd", "building", 0.5), ("asd", "bridge", 1 / 3.5)],
)
def test_2015_has_the_same_strengths_and_a_bridge_factor(method, structure, factor):
    result = screw("adm2015", method, structure)
    assert available(result, "shear.bearing_1") == approx(2 * 0.25 * 0.06 * 24 * factor)
    assert available(result, "tension.pull_over") == approx(0.06 * 24 * (0.625 - 9 / 32) * factor)
    assert ("the safety factor 3.5" in result["unconfirmed"]) == (structure == "bridge")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"edge_distance": "0.4 in"}, "reduced for edge distance"),
        ({"part2": part(0.1)}, "Ks = 1.20"),
        ({"part1": part(0.07)}, "equally thick"),
        ({"head_diameter": "0.75 in"}, "widest washer"),
        ({"head": "countersunk", "size": "#8", "hole_diameter": "0.17 in", "part1": part(0.185)}, "t1/D"),
    ],
)
def test_2005_lists_a_recalled_detail_only_when_it_relies_on_it(changes, words):
    plain = {"part1": part(0.12), "part2": part(0.07)}
    assert not any(words in item for item in screw("adm2005", **plain)["unconfirmed"])
    assert any(words in item for item in screw("adm2005", **plain | changes)["unconfirmed"])


def test_2005_reduces_bearing_near_an_edge():
    result = screw("adm2005", part1=part(0.1), edge_distance="0.4 in")
    assert available(result, "shear.bearing_1") == approx(2 * 30 * 0.25 * 0.1 / 1.95 * 0.4 / 0.5)


def test_shear_across_a_crown_is_not_covered():
    assert screw(fastening="crown", tension=None)["status"] == "not_covered"
    assert screw(fastening="crown", shear=None)["status"] == "pass"


def test_the_conclusion_lists_the_sum_that_governs():
    report = Report(calculate({"check": "screw", "inputs": get_kind("screw").example}))
    assert [row.title for _, row in report.strengths if row.governs] == ["Tension with shear"]
