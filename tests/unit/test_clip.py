"""Clips, and fasteners into steel, against statics that are worked here."""

from math import pi, sqrt

import pytest

from checks.kinds import get_kind
from tests.support import available, run, run_example

EXAMPLE = get_kind("clip").example
TEE = {"shape": "tee", "width": "6 in", "gage": "3.5 in"}
BOLTS = {
    "size": "3/8",
    "bolt_material": "A307",
    "part2": {"material": "A36", "thickness": "1/2 in"},
    "edge_distance": "1.5 in",
}
ON_STEEL = {"support": "steel", "steel": BOLTS, "anchor": None, "concrete": None}
STRIP = 1.5 * 0.375**2 / 6 * 38 / 1.95  # The allowable moment of an inch of the leg, which rupture sets.


def check(**changes):
    return run_example("clip", {"tension": None, "Vy": None, **changes})


def state(result, name):
    assert name in result["limit_states"], result.get("errors") or list(result["limit_states"])
    return result["limit_states"][name]


def gaps(result):
    return [gap["id"] for gap in result["not_covered"] if gap["loaded"]]


def test_an_angle_pries_on_its_toe():
    result, area = check(tension="600 lb"), 2 * 29000 / (57 * sqrt(4000)) * pi * 0.25**2
    # The toe bears on a triangle of depth x. Bisection finds the x at which the strains agree with the statics.
    low, high = 0.0, 1.25
    for _ in range(50):
        x = (low + high) / 2
        Q = 0.6 * 1.75 / (1.25 - x / 3)
        low, high = (x, high) if area * (1.25 - x) / (6 * x**2 / 2) > (0.6 + Q) / Q else (low, x)
    assert state(result, "anchors.tension.breakout")["required"] == pytest.approx((0.6 + Q) / 0.6)
    assert state(result, "base.leg.flexure")["ratio"] == pytest.approx(0.3 * 1.75 / ((3 - 0.5625) * STRIP))


def test_a_long_toe_gives_no_more_leverage():
    pulls = [
        state(check(tension="600 lb", width=width), "anchors.tension.steel")["required"] for width in ("4 in", "9 in")
    ]
    assert pulls[0] == pytest.approx(pulls[1])


def test_a_tee_shares_a_pull_and_bends_at_its_stem():
    result = check(**TEE, tension="1200 lb")
    P = 0.3 + 1.2 * 0.375 / 2 / 3.5 / 2  # With the member against one face of the stem.
    assert state(result, "holes.tension.pull_through")["required"] == pytest.approx(P)
    assert state(result, "base.tension_side.bending")["ratio"] == pytest.approx(P * (1.5625 - 0.25) / (3 * STRIP))


def test_shear_across_the_stem_bends_both_legs():
    result = check(Vx="-200 lb")
    assert state(result, "stem.flexure_y.rupture")["ratio"] == pytest.approx(0.2 * 2.125 / (6 * STRIP))
    assert state(result, "base.leg.flexure")["required"] == pytest.approx(0.2 * 2.5 / 2)
    assert state(result, "member.tension.bolt")["required"] == pytest.approx(0.1)


def test_shear_along_an_angle_twists_its_anchors():
    result = check(Vy="400 lb")
    assert state(result, "holes.shear.bearing")["required"] == pytest.approx(sqrt(0.2**2 + (0.4 * 1.75 / 4) ** 2))
    assert gaps(check(Vy="400 lb", anchors=1, anchor_spacing=None)) == ["anchors.forces"]


@pytest.mark.parametrize("shape", [{}, TEE])
def test_mirroring_a_clip_changes_nothing(shape):
    def ratios(edge, Vy):
        concrete = {"fc": "4000 psi", "thickness": "8 in", f"edge_{edge}": "4 in"}
        result = check(**shape, concrete=concrete, tension="300 lb", Vx="70 lb", Vy=Vy)
        return sorted(each["ratio"] for each in result["limit_states"].values())

    assert ratios("top", "200 lb") == pytest.approx(ratios("bottom", "-200 lb"))


def test_slots_carry_load_across_them_and_none_along_them():
    slotted = {"slot": "y", "slot_length": "1 in"}
    result = check(**slotted, tension="600 lb")
    assert (result["status"], available(result, "member.shear.bearing_1")) == (
        "pass",
        pytest.approx(1.33 * 0.375**2 * 38 / 1.95),
    )
    assert (
        state(result, "anchors.tension.steel")["ratio"]
        > state(check(tension="600 lb"), "anchors.tension.steel")["ratio"]
    )
    assert check(**slotted, Vy="50 lb")["status"] == "not_covered"
    assert check(**slotted | {"slot": "x"}, tension="50 lb")["status"] == "not_covered"
    in_base = {"anchor_slot": "1 in", "head_diameter": "1.25 in"}
    assert check(**in_base, tension="300 lb")["status"] == "pass"
    assert "holes.shear.slip" in gaps(check(**in_base, Vy="50 lb"))
    assert gaps(check(anchor_slot="1 in", tension="50 lb")) == ["holes.tension.pull_through"]


def test_bolts_into_steel_are_checked_as_a_bolted_joint_is():
    result = check(**ON_STEEL, tension="300 lb", Vy="100 lb")
    aluminum = {"material": "6061-T6 B221", "thickness": "3/8 in"}
    alone = run(
        "bolt", BOLTS | {"part1": aluminum, "edge_distance": "1 in", "edge_distance_2": "1.5 in", "spacing": "4 in"}
    )
    for name in ("shear.bolt", "shear.bearing_1", "shear.bearing_2", "tension.bolt"):
        assert available(result, f"anchors.{name}") == pytest.approx(available(alone, name))
    assert result["status"] == "pass"
    assert state(result, "anchors.tension.bolt")["required"] > 0.15 * (1 + 1.75 / 1.25)


def test_screws_into_a_steel_stud_pull_out():
    stud = {"material": "33 ksi steel stud", "thickness": "0.0451 in"}
    screws = {"type": "screw", "size": "#12-14", "screw_material": "304", "head_diameter": "0.41 in"}
    result = check(**ON_STEEL | {"steel": screws | {"part2": stud, "edge_distance": "3/4 in"}}, tension="200 lb")
    assert available(result, "anchors.tension.pull_out") == pytest.approx(0.85 * 0.0451 * 0.216 * 45 / 3)
    assert result["status"] == "fail"


def test_a_base_plate_stands_on_steel():
    result = run_example("base_plate", ON_STEEL | {"Vy": None, "Mx": None, "tension": "2 kip"})
    assert (result["status"], state(result, "anchors.tension.bolt")["required"]) == ("pass", pytest.approx(0.5))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"gage": "0.6 in"}, "gage"),
        ({"width": "1.9 in"}, "width"),
        ({"depth": "2.6 in"}, "depth"),
        ({"stand_off": "0.5 in"}, "stand_off"),
        ({"anchor_spacing": "5.6 in"}, "length"),
        ({"fastener_spacing": None}, "fastener_spacing"),
        ({"member": EXAMPLE["member"] | {"size": "huge"}}, "member.size"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert list(check(**changes)["errors"]) == [field]
