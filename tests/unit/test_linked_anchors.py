"""Anchors, screws, base plates and clips that take their forces from a beam's support."""

import pytest

from checks.kinds import get_kind
from checks.linked_list import calculate_all

FORCES = ("tension", "Vx", "Vy", "Mx", "My", "T", "load_case")


def beam(**loads):
    """Each support of this 10 ft span takes five times a load in plf, in lb."""
    rows = [{"type": "uniform", "w": f"{w} plf", "case": case} for case, w in loads.items()]
    inputs = {"material": "6061-T6 B221", "section": "I 5 x 3.70", "spans": "10 ft", "loads": rows}
    return {"check": "beam", "mark": "B1", "inputs": inputs | {"combinations": "asce7-22", "self_weight": False}}


def linked(kind, source, method="asd", axis="z", **changes):
    inputs = {name: value for name, value in get_kind(kind).example.items() if name not in FORCES}
    inputs |= {"forces": {"from": "B1", "support": 1, "axis": axis}, **changes}
    return calculate_all([source, {"check": kind, "method": method, "inputs": inputs}])[1].to_json()


def lb(result, state, what="required"):
    assert state in result["limit_states"], result.get("errors") or list(result["limit_states"])
    return 1000 * result["limit_states"][state][what]


@pytest.mark.parametrize("method", ["asd", "lrfd"])
def test_concrete_takes_the_lrfd_combinations_whatever_the_method(method):
    result = linked("concrete_anchor", beam(D=100, W=200), method)
    assert lb(result, "tension.breakout") == pytest.approx(1000 - 0.9 * 500)


def test_a_base_plate_checks_its_aluminum_by_asd_and_its_anchors_by_lrfd():
    result = linked("base_plate", beam(D=1, W=200))
    assert lb(result, "anchors.tension.steel") == pytest.approx((1000 - 0.9 * 5) / 4)
    assert lb(result, "holes.tension.pull_through") == pytest.approx(0.6 * (1000 - 5) / 4)


def test_uplift_that_asd_does_not_see_reaches_the_anchors():
    assert lb(linked("concrete_anchor", beam(D=100, W=95)), "tension.breakout") == pytest.approx(475 - 450)


def test_a_clip_takes_a_reaction_as_shear_along_it():
    result = linked("clip", beam(D=20, L=60), axis=None)
    assert lb(result, "member.shear.bolt") == pytest.approx(400 / 2)
    assert lb(result, "anchors.shear.steel") == pytest.approx(
        (1.2 * 100 + 1.6 * 300) * (0.5**2 + (1.75 / 4) ** 2) ** 0.5
    )


@pytest.mark.parametrize(
    ("loads", "V", "C_D"),
    [({"D": 40, "S": 10}, 200, 0.9), ({"D": 10, "L": 30, "W": 5}, 200, 1.0), ({"D": 5, "W": 100}, 325, 1.6)],
)
def test_wood_takes_the_duration_of_each_combination(loads, V, C_D):
    result = linked("wood_screw", beam(**loads), axis=None)
    assert (lb(result, "shear.yield"), result["values"]["CD"]["value"]) == pytest.approx((V / 2, C_D))


def test_wind_that_only_accompanies_snow_does_not_lend_its_time_effect():
    result = linked("wood_screw", beam(D=10, S=100, W=10), "lrfd", axis=None)
    assert lb(result, "shear.yield") == pytest.approx((60 + 500 + 25) / 2)
    assert result["values"]["CD"]["value"] == pytest.approx(3.32 * 0.65 * 0.8)


def test_a_force_that_is_typed_beside_a_link_needs_its_level_too():
    assert "load_case" in linked("concrete_anchor", beam(D=10), Vx="100 lb")["errors"]
    assert lb(linked("concrete_anchor", beam(D=10), Vx="100 lb", load_case="L"), "shear.steel") == pytest.approx(40)


def test_a_linked_earthquake_brings_its_rules():
    result = linked("concrete_anchor", beam(D=10, E=50))
    assert [gap["id"] for gap in result["not_covered"] if gap["loaded"]] == ["seismic.ductility"]


def test_a_typed_dead_load_is_checked_without_the_linked_wind():
    result = linked("wood_screw", beam(W=1), axis=None, tension="400 lb", load_case="D")
    assert result["values"]["CD"]["value"] == 0.9
