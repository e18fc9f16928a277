"""Screws in wood. Expected values are worked here in lb and psi, from the NDS's equations."""

from math import atan, cos, hypot, sin, sqrt

import pytest

from tests.support import available, run

LAG = {"type": "lag", "size": "1/2", "length": "6 in", "G": 0.5, "moisture": "dry", "load_case": "L"}
SCREW = {"type": "screw", "size": "#10", "length": "3 in", "head_diameter": "0.36 in"}
PULL = 1800 * 0.5**1.5 * 0.5**0.75 * (3.5 - 5 / 16)


def check(method="asd", **inputs):
    return run(
        "wood_screw", {**LAG, "part1": {"material": "6061-T6 B221", "thickness": "0.25 in"}, **inputs}, method=method
    )


def value(result, name):
    return result["values"][name]["value"]


def unmet(result):
    return [rule["id"] for rule in result["requirements"] if not rule["met"]]


@pytest.mark.parametrize(
    ("inputs", "factor"),
    [
        ({}, 1.0),
        ({"load_case": None}, 0.9),
        ({"load_case": "S"}, 1.15),
        ({"load_case": "Lr"}, 1.25),
        ({"load_case": "W"}, 1.6),
        ({"moisture": None}, 0.7),
        ({"moisture": "wet", "temperature": "150"}, 0.35),
        ({"temperature": "125"}, 0.8),
        ({"grain": "z"}, 0.75),
        ({"method": "lrfd"}, 3.32 * 0.65 * 0.8),
        ({"method": "lrfd", "load_case": "W"}, 3.32 * 0.65),
        ({"method": "lrfd", "load_case": None}, 3.32 * 0.65 * 0.6),
    ],
)
def test_adjustments_to_withdrawal(inputs, factor):
    assert 1000 * available(check(**inputs), "tension.withdrawal") == pytest.approx(factor * PULL)


def test_the_duration_never_raises_the_metal():
    live, wind = check(), check(load_case="W")
    for state in ("tension.screw", "holes.shear.bearing", "holes.tension.pull_through"):
        assert available(live, state) == available(wind, state)


def test_only_the_thread_within_the_wood_counts():
    # The thread runs from 2.25 in deep, and the wood ends at 3.5 in.
    assert 1000 * value(check(wood_thickness="3.5 in"), "Wp") == pytest.approx(PULL * 1.25 / (3.5 - 5 / 16))
    assert 1000 * value(check(**SCREW), "Wp") == pytest.approx(2850 * 0.25 * 0.19 * 2)


def test_mode_iv_at_an_angle_with_the_aluminum_as_side_plate():
    result, F_em = check(shear="100 lb", angle_to_grain=30), 5600 * 3150 / (5600 * 0.25 + 3150 * 0.75)
    Z = 0.371**2 / (3.2 * (1 + 0.25 / 3)) * sqrt(2 * F_em * 45000 / (3 * (1 + F_em / 47500)))
    assert 1000 * value(result, "Z_IV") == pytest.approx(Z)
    assert value(check(shear="100 lb", angle_to_grain=30, grain="y"), "Z") == pytest.approx(value(result, "Z"))


def test_shear_with_withdrawal_follows_equation_12_4_1():
    result, a = check(shear="200 lb", tension="500 lb"), atan(500 / 200)
    W, Z = (1000 * available(result, state) for state in ("tension.withdrawal", "shear.yield"))
    allowed = W * Z / (W * cos(a) ** 2 + Z * sin(a) ** 2)
    assert result["limit_states"]["combined.shear_tension"]["ratio"] == pytest.approx(hypot(200, 500) / allowed)


def test_group_action_equals_that_of_a_row_of_springs():
    import numpy as np

    n, s, gamma, EA_m, EA_s = 5, 3.0, 270 * 0.5**1.5, 1400 * 5.25, 10100 * 1.5 * 0.25
    matrix = np.zeros((2 * n, 2 * n))  # The wood's joints, and then the plate's.
    springs = [(i, n + i, gamma) for i in range(n)]
    springs += [(start + i, start + i + 1, EA / s) for start, EA in ((0, EA_m), (n, EA_s)) for i in range(n - 1)]
    for a, b, k in springs:
        matrix[np.ix_([a, b], [a, b])] += [[k, -k], [-k, k]]
    moved = np.append(0, np.linalg.solve(matrix[1:, 1:], np.eye(2 * n - 1)[-1]))
    result = check(columns=n, pitch="3 in", Vx="100 lb", wood_area="5.25 in^2", wood_modulus="1400 ksi")
    assert value(result, "Cg") == pytest.approx(1 / (n * gamma * max(moved[n:] - moved[:n])))


@pytest.mark.parametrize(
    ("inputs", "C_delta"),
    [
        ({"Vx": "50 lb", "end_distance": "2.5 in"}, 5 / 7),
        ({"Vx": "50 lb", "end_distance": "1.5 in", "toward_end": False}, 3 / 4),
        ({"Vy": "50 lb", "end_distance": "1.5 in"}, 3 / 4),
        ({"Vx": "50 lb", "columns": 2, "pitch": "1.75 in"}, 3.5 / 4),
    ],
)
def test_short_distances_lower_the_lateral_value(inputs, C_delta):
    result = check(**inputs)
    assert (result["status"], value(result, "CDelta")) == ("pass", pytest.approx(C_delta))


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [
        ({"Vx": "9 lb", "end_distance": "1.7 in"}, "end_distance"),
        ({"tension": "9 lb", "end_distance": "1.9 in"}, "end_distance"),
        ({"Vy": "9 lb", "wood_edge_distance": "1.9 in"}, "wood_edge_distance"),
        ({"Vx": "9 lb", "columns": 2, "pitch": "1.4 in"}, "spacing_along_grain"),
        ({"Vy": "9 lb", "columns": 2, "pitch": "1.2 in"}, "rows_across_grain"),
        ({"Vy": "9 lb", "length": "2.5 in"}, "penetration"),
        ({"Vy": "9 lb", "edge_distance": "0.7 in"}, "holes.edge_distance"),
        (SCREW | {"tension": "9 lb", "grain": "z"}, "end_grain"),
    ],
)
def test_a_placement_under_a_least_dimension_fails(inputs, rule):
    assert unmet(check(**inputs)) == [rule]


def test_wood_that_dries_under_two_rows_loses_most_of_its_strength():
    assert value(check(moisture="dried", rows=2, gage="3 in"), "CM") == 0.4
    assert value(check(moisture="dried", columns=2, pitch="3 in"), "CM") == 1.0


def test_a_screw_pulls_over_thin_aluminum():
    result = check(
        **SCREW, part1={"material": "6063-T5 B221", "thickness": "0.04 in"}, hole_diameter="0.2 in", tension="60 lb"
    )
    assert available(result, "holes.tension.pull_over") == pytest.approx(0.04 * 22 * 0.16 / 3)
    assert (result["status"], result["governing"]) == ("fail", "holes.tension.pull_over")


def test_turning_the_joint_with_its_grain_changes_nothing():
    loads = {"tension": "300 lb", "T": "200 lb-in", "end_distance": "3 in", "columns": 2, "rows": 2}
    before = check(**loads, pitch="3 in", gage="2 in", Vx="90 lb", Vy="40 lb", Mx="300 lb-in")
    after = check(**loads, pitch="2 in", gage="3 in", Vx="-40 lb", Vy="90 lb", My="-300 lb-in", grain="y")
    assert {name: state["ratio"] for name, state in after["limit_states"].items()} == pytest.approx(
        {name: state["ratio"] for name, state in before["limit_states"].items()}
    )


@pytest.mark.parametrize(
    ("inputs", "field"),
    [({"size": "#10"}, "size"), ({"length": "1/2 in"}, "length"), ({"hole_diameter": "0.625 in"}, "hole_diameter")],
)
def test_bad_input_names_its_field(inputs, field):
    assert list(check(**inputs)["errors"]) == [field]
