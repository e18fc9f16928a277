"""A wall handrail by hand. The example's rail is 2.5 in out from its plates and 2.5 in above their arms."""

from itertools import product
from math import cos, hypot, radians, sin

import pytest

from checks.kinds import get_kind
from tests.guards import EXAMPLE, required, untraced, value
from tests.support import run_example

RATED = {"bracket": "rated", "bracket_load": "300 lb", "material": None, "section": None, "size": None}
IN_CONCRETE = {"support": "concrete", "wood": None, "anchor": EXAMPLE["anchor"], "concrete": EXAMPLE["concrete"]}


def handrail(changes=None, **settings):
    return run_example("handrail", changes, **settings)


def test_the_example_by_hand():
    result = handrail({"overhang": 0})
    assert result["status"] == "pass"
    assert (value(result, "bracket_load"), required(result, "rail.flexure_x.yielding")) == pytest.approx((0.25, 2.4))
    # The worst load is square to the line from the arm's root to the rail.
    assert required(result, "arm.flexure_x.yielding") == pytest.approx(0.25 * hypot(2.5, 2.5), 5e-3)
    assert required(result, "stem.flexure_x.yielding") == pytest.approx(0.25 * 2.5, 5e-3)


def test_an_overhang_levers_the_end_bracket():
    result = handrail(RATED | {"overhang": "18 in", "continuous_rail": False})
    assert required(result, "bracket.allowable") == pytest.approx(0.2 * 66 / 48)
    assert (
        required(result, "rail.flexure_x.yielding")
        == required(result, "overhang.flexure_x.yielding")
        == pytest.approx(3.6)
    )
    # On two spans the moment at the second bracket is a quarter of the overhang's. A longer rail adds a little.
    continuous = required(handrail(RATED | {"overhang": "18 in"}), "bracket.allowable")
    assert 1 <= continuous / (0.2 + 1.25 * 3.6 / 48) <= 1.01


def test_a_makers_bracket_meets_the_service_load_in_either_method():
    result = handrail(RATED | {"bracket_load": "240 lb"}, method="lrfd")
    assert (result["status"], required(result, "bracket.allowable")) == ("fail", pytest.approx(0.25))


def test_no_direction_is_worse_for_the_anchors_than_the_one_that_is_found():
    example = get_kind("handrail").example
    kept = "material section size filler plate plate_width plate_depth rows gage support wood".split()

    def typed(turn, tilt):
        turn, tilt = radians(turn), radians(tilt)
        along, out, up = 0.1 * sin(turn) * cos(tilt), 0.25 * cos(turn) * cos(tilt), 0.25 * sin(tilt)
        forces = {name: f"{F:f} kip" for name, F in (("Vx", along), ("Vy", up), ("tension", out))}
        forces |= {name: f"{2.5 * M:f} k-in" for name, M in (("Mx", up - out), ("My", along), ("T", -along))}
        return untraced("base_plate", {name: example[name] for name in kept} | forces | {"load_case": "L"})

    def worst(result):
        return max(state["ratio"] or 0 for name, state in result["limit_states"].items() if name.startswith("anchors."))

    greatest = max(worst(typed(*way)) for way in product(range(0, 181, 20), range(-80, 81, 16)))
    assert 0.998 * greatest <= worst(handrail()) <= 1.03 * greatest


def test_concrete_takes_the_factored_load_in_either_method():
    asd, lrfd = (handrail(IN_CONCRETE | RATED, method=method) for method in ("asd", "lrfd"))
    assert asd["anchors"] == lrfd["anchors"]


def test_one_anchor_cannot_hold_the_load_along_the_rail():
    assert handrail(RATED | {"rows": 1})["status"] != "pass"


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"overhang": "5 ft"}, "overhang"), ({"gage": "1.5 in"}, "gage"), ({"arm_offset": "2.4 in"}, "plate_depth")],
)
def test_impossible_input_is_an_error_at_its_field(changes, field):
    assert field in handrail(changes)["errors"]


def test_the_anchor_forces_are_the_greatest_of_any_direction():
    """No plate does better than to pivot on its edge, 4.25 in from the far screw and 5 in from the rail's height."""
    result = handrail({"overhang": 0})
    assert value(result, "anchors.anchor_tension") >= 0.25 * hypot(5, 2.5) / 4.25
    assert value(result, "anchors.anchor_shear") >= 0.25 / 2 * 0.98
