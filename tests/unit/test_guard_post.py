"""A guard against a hand calculation. Its anchors are not described."""

from math import hypot, pi

import pytest

from tests.guards import required, unanchored_guard, value
from tests.support import available

I_POST, I_RAIL = pi * (3**4 - 2.625**4) / 64, pi * (1.9**4 - 1.61**4) / 64


def guard(settings=None, **changes):
    return unanchored_guard(changes, **settings or {})


def test_a_guard_by_hand():
    result = guard()
    assert result["status"] == "pass"
    assert required(result, "post.flexure_x.yielding") == pytest.approx(8.4)
    assert available(result, "post.flexure_x.yielding") == pytest.approx((27 - 2.625**3) / 6 * 15 / 1.65)
    assert required(result, "post_vertical.compression.member_buckling") == pytest.approx(0.2)
    assert required(result, "rail.flexure_x.yielding") == pytest.approx(2.4)
    assert available(result, "rail.flexure_x.yielding") == pytest.approx((1.9**3 - 1.61**3) / 6 * 15 / 1.65)
    assert required(result, "weld.shear.weld_metal") == pytest.approx(hypot(8.4 / (pi * 9 / 4), 0.2 / (3 * pi)))
    tension = 42.5 * hypot(0.2, 0.1) / 4.5 / 2
    assert (value(result, "anchor_tension"), value(result, "anchor_shear")) == pytest.approx((tension, 0.05))
    assert required(result, "plate.flexure_x.yielding") == pytest.approx(2 * tension * (4.5 - 2.4) / 2)
    assert available(result, "plate.flexure_x.yielding") == pytest.approx(4.5 * 0.5**2 / 4 * 15 / 1.65)
    post = 0.2 * 42**3 / (3 * 10100 * I_POST)
    assert required(result, "post.deflection") == pytest.approx(post)
    assert required(result, "rail.deflection") == pytest.approx(post + 0.2 * 48**3 / (48 * 10100 * I_RAIL))
    assert (available(result, "post.deflection"), available(result, "rail.deflection")) == pytest.approx((3.5, 2.25))


@pytest.mark.parametrize(
    ("changes", "post", "rail"),
    [
        ({"spacing": "10 ft"}, 0.5, 7.5),
        ({"spacing": "10 ft", "continuous_rail": True}, 0.625, 7.5),
        ({"spacing": "10 ft", "line_load": 0, "point_load": "300 lb"}, 0.3, 9),
    ],
)
def test_the_greater_of_the_two_loads_governs(changes, post, rail):
    result = guard(**changes)
    assert (value(result, "post_load"), value(result, "rail_moment")) == pytest.approx((post, rail))


def test_lrfd_factors_the_forces_and_not_the_deflection():
    asd, lrfd = guard(), guard({"method": "lrfd"})
    assert value(lrfd, "base_moment") == pytest.approx(1.6 * 8.4)
    assert value(lrfd, "post_deflection") == value(asd, "post_deflection")


@pytest.mark.parametrize(
    ("field", "piece", "M_x", "M_y"), [("rail_section", "rail", 2.4, 2.4), ("section", "post", 8.4, 4.2)]
)
def test_a_section_that_is_not_round_is_loaded_in_its_worst_direction(field, piece, M_x, M_y):
    states = guard(**{field: {"shape": "rectangular_tube", "d": "3 in", "b": "2 in", "t": "1/8 in"}})["limit_states"]
    M_cx, M_cy = (
        min(state["available"] for name, state in states.items() if name.startswith(f"{piece}.flexure_{axis}"))
        for axis in "xy"
    )
    # The greatest value of a·cos θ + b·sin θ is the hypotenuse of a and b.
    assert states[f"{piece}.combined.axial_flexure"]["ratio"] == pytest.approx(hypot(M_x / M_cx, M_y / M_cy), 1e-4)


def test_an_entered_limit_on_deflection_can_govern():
    result = guard(rail_deflection_limit="1/4 in")
    assert (result["status"], result["governing"]) == ("fail", "rail.deflection")


def test_the_rail_may_sag_by_a_96th_of_its_span():
    result = guard(spacing="10 ft")
    assert required(result, "rail_vertical.deflection") == pytest.approx(5 * 0.5 * 120**3 / (384 * 10100 * I_RAIL))
    assert available(result, "rail_vertical.deflection") == pytest.approx(1.25)
    assert guard(vertical_deflection_limit="0.1 in")["governing"] == "rail_vertical.deflection"


def test_anchors_close_to_a_round_post_bend_the_corners_of_the_plate():
    sizes = {"plate_width": "7 in", "plate_depth": "7 in", "anchors_along": "4.8 in", "anchors_across": "4.8 in"}
    result = guard(section={"shape": "round_tube", "D": "6 in", "t": "1/4 in"}, **sizes)
    arm, cut = hypot(2.4, 2.4) - 3, 2 * (hypot(3.5, 3.5) - 3)
    assert required(result, "plate.flexure_x.yielding") == pytest.approx(value(result, "anchor_tension") * arm)
    assert available(result, "plate.flexure_x.yielding") == pytest.approx(cut * 0.5**2 / 4 * 15 / 1.65)


def test_a_groove_weld_lies_along_the_middle_of_the_wall():
    result = guard(type="complete_groove", size=None)
    assert required(result, "weld.tension.base_metal") == pytest.approx(8.4 / (pi * 2.8125**2 / 4))
    assert available(result, "weld.tension.base_metal") == pytest.approx(24 * 0.1875 / 1.95)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"plate_width": "3.4 in", "anchors_along": "3 in"}, "plate_width"),
        ({"anchors_along": "6 in"}, "anchors_along"),
        ({"anchors_along": "2 in", "anchors_across": "2 in"}, "anchors_across"),
        ({"rail_material": "2014-T6 B221"}, "rail_material"),
    ],
)
def test_impossible_input_is_an_error_at_its_field(changes, field):
    assert list(guard(**changes)["errors"]) == [field]
