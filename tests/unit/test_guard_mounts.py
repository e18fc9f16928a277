"""Each mount of a guard, down to its anchors: by hand, and against the same forces typed into a base plate."""

from math import cos, pi, radians, sin, sqrt

import pytest

from tests.guards import (
    BOSS_SCREWS,
    EXAMPLE,
    FASCIA,
    GROUTED,
    ON_STEEL,
    ON_WOOD,
    SCREWED,
    guard_from,
    required,
    unanchored_guard,
    untraced,
)
from tests.support import available

TWO = {"anchor_pattern": "two_along", "anchors_across": None}
CORNER = {"concrete": EXAMPLE["concrete"] | {"edge_left": "3 in"}}


def worst(result, piece):
    return max(state["ratio"] or 0 for name, state in result["limit_states"].items() if name.startswith(piece))


def test_a_new_guard_has_its_anchors_checked():
    result = guard_from(EXAMPLE)
    assert (result["status"], result.get("warnings")) == ("pass", None)
    assert required(result, "anchors.tension.breakout") > 0


def test_anchors_that_are_not_described_are_named_beside_the_verdict():
    assert "anchors are not checked" in unanchored_guard()["warnings"][0]


def test_concrete_takes_the_factored_load_in_either_method():
    asd, lrfd = guard_from(EXAMPLE), guard_from(EXAMPLE, method="lrfd")
    assert asd["anchors"] == lrfd["anchors"]
    V_x, V_y = (sum(anchor[name] for anchor in asd["anchors"]) for name in ("Vx", "Vy"))
    assert (V_x / 0.16) ** 2 + (V_y / 0.32) ** 2 == pytest.approx(1, 0.01)
    assert required(lrfd, "plate.tension_side.flexure") == pytest.approx(
        1.6 * required(asd, "plate.tension_side.flexure")
    )


@pytest.mark.parametrize("changes", [{}, CORNER, TWO, ON_WOOD, ON_STEEL])
def test_no_direction_is_worse_than_the_one_that_is_found(changes):
    inputs = EXAMPLE | changes
    kept = "material section size filler plate plate_width plate_depth support anchor concrete wood steel".split()
    rows = 2 if inputs["anchors_across"] else 1
    plate = {name: inputs.get(name) for name in kept} | {
        "columns": 2,
        "rows": rows,
        "pitch": "4.5 in",
        "gage": "4.5 in",
    }

    def typed(turn):
        V_x, V_y = 0.1 * sin(radians(turn)), 0.2 * cos(radians(turn))
        forces = {"Vx": f"{V_x:f} kip", "Vy": f"{V_y:f} kip", "Mx": f"{42 * V_y:f} k-in", "My": f"{42 * V_x:f} k-in"}
        return untraced("base_plate", plate | forces | {"load_case": "L"})

    found, around = guard_from(inputs), [typed(turn) for turn in range(0, 360, 7)]
    for piece in ("plate.", "anchors.", "holes.")[: 2 if changes is ON_STEEL else 3]:
        greatest = max(worst(result, piece) for result in around)
        assert 0.998 * greatest <= worst(found, piece) <= 1.03 * greatest, piece


@pytest.mark.parametrize("changes", [{}, ON_STEEL])
def test_a_fascias_anchors_balance_the_load(changes):
    result, k = guard_from(FASCIA, changes), 1.0 if changes else 1.6
    anchors = result["anchors"]
    V_x, torque = sum(each["Vx"] for each in anchors), sum(e["Vy"] * e["x"] - e["Vx"] * e["y"] for e in anchors)
    assert torque == pytest.approx(-V_x * (42 + 4))
    assert 0 < abs(V_x) <= 0.1 * k


def test_a_fascia_with_no_load_along_the_rail():
    stood_off = {"special": "stood_off", "allowable": {"tension": "3 kip", "shear": "30 kip", "least_spacing": "4 in"}}
    concrete = FASCIA["concrete"] | stood_off
    result = guard_from(FASCIA, {"sharing_posts": 10_000, "concrete": concrete})
    assert required(result, "anchors.tension.allowable") == pytest.approx(0.2 / 4 + 0.2 * 46 / 5 / 2, 5e-3)
    assert required(result, "weld.shear.weld_metal") == pytest.approx(0.2 / 16 + 0.2 * 46 / (2 * 8**2 / 6), 5e-3)
    top, bottom = 4 * 0.2 / 8 + 6 * 8.4 / 64, 2 * 0.2 / 8 + 6 * 8.4 / 64
    assert required(result, "post_held.shear_y.rupture") == pytest.approx(bottom**2 / (top + bottom) * 8 / 2, 1e-3)


def test_a_pipe_welded_to_a_fascia_needs_a_tested_moment():
    pipe = {"section": EXAMPLE["section"], "plate": {"material": "6061-T6 B209", "thickness": "1 in"}}
    assert guard_from(FASCIA, pipe)["status"] == "not_covered"
    assert guard_from(FASCIA, pipe | {"joint_moment": "12 kip-in"})["status"] == "pass"


@pytest.mark.parametrize("method", ["asd", "lrfd"])
def test_a_tested_moment_meets_the_asd_load_in_its_worst_direction(method):
    result = guard_from(SCREWED, {"joint_moment": "9 kip-in"}, method=method)
    assert required(result, "joint.moment.allowable") == pytest.approx(8.4 * sqrt(1.25), 1e-3)
    assert (result["status"], result["governing"]) == ("fail", "joint.moment.allowable")


def test_screws_in_bosses():
    result = guard_from(SCREWED, {"screws": BOSS_SCREWS | {"boss_shear": "900 lb"}})
    assert required(result, "screws.tension.pull_out") == pytest.approx(8.4 * sqrt(1.25) / 2.25 / 2, 5e-3)
    assert available(result, "screws.tension.pull_out") == pytest.approx(0.29 * 0.25 * 1.5 * 38 / 3)
    assert available(result, "screws.shear.bearing_2") == pytest.approx(0.3)
    assert available(result, "post.flexure_x.yielding") == pytest.approx((27 - 2.5**3) / 4 * 35 / 1.65)


def test_a_boss_in_shear_is_not_covered_without_a_value():
    assert (
        guard_from(SCREWED, {"screws": BOSS_SCREWS, "point_load": "20 lb", "line_load": 0})["status"] == "not_covered"
    )


def test_a_grouted_post_by_hand():
    result, V, M, L = guard_from(GROUTED), 0.32, 0.32 * 42, 5
    top, bottom = 4 * V / L + 6 * M / L**2, 2 * V / L + 6 * M / L**2
    upper = top**2 / (top + bottom) * L / 2
    assert result["status"] == "pass"
    assert available(result, "post.flexure_x.yielding") == pytest.approx((27 - 2.625**3) / 6 * 35 / 1.65)
    assert 8.4 < required(result, "post.flexure_x.yielding") < 8.43
    assert required(result, "post_held.shear_y.rupture") == pytest.approx((upper - V) / 1.6)
    assert required(result, "concrete.shear.toward_top") == pytest.approx(upper)
    assert available(result, "concrete.shear.toward_top") == pytest.approx(0.7 * 9 * sqrt(4000) * 8**1.5 / 1000)
    assert available(result, "grout.bearing.crushing") == pytest.approx(0.65 * 0.85 * 4 * 3)
    assert available(result, "grout.bond.allowable") == pytest.approx(0.05 * pi * 3 * L, 1e-3)
    # Blocks of this intensity, which differ by V, balance the moment about the surface.
    w = required(result, "grout.bearing.crushing")
    pivot = (L + V / w) / 2
    assert w * (L - pivot) * (L + pivot) / 2 - w * pivot**2 / 2 == pytest.approx(M)


def test_a_flat_wall_bears_only_near_its_corners_unless_it_is_filled():
    tube = {"section": "RT 2 x 2 x 0.125"}
    hollow, filled = (
        available(guard_from(GROUTED, tube | {"filled": f}), "grout.bearing.crushing") for f in (False, True)
    )
    assert (hollow, filled) == pytest.approx((2.21 * 0.25 * (1 + sqrt(35 / 6.63)), 2.21 * 2))


def test_a_socket_near_an_edge_fails_and_one_without_bond_is_not_covered():
    near = guard_from(GROUTED, {"edge_distance": "3 in"})
    assert (near["status"], near["governing"][:14]) == ("fail", "concrete.shear")
    assert guard_from(GROUTED, {"grout_bond": None})["status"] == "not_covered"


@pytest.mark.parametrize(
    ("inputs", "changes", "field"),
    [
        (EXAMPLE, TWO | {"support": None, "anchor": None, "concrete": None}, "support"),
        (EXAMPLE, TWO | {"anchors_along": "3.8 in"}, "anchors_along"),
        (EXAMPLE, {"filler": None}, "filler"),
        (FASCIA, {"concrete": {"fc": "4000 psi", "thickness": "24 in"}}, "concrete.edge_top"),
        (FASCIA, ON_WOOD, "wood.wood_edge_distance"),
        (FASCIA, {"anchor_pattern": "two_across", "anchors_along": None}, "anchor_pattern"),
        (FASCIA, {"fascia_weld": None}, "fascia_weld"),
        (FASCIA, {"mount": "bracket", "fascia_weld": None}, "joint_moment"),
        (SCREWED, {}, "joint_moment"),
        (SCREWED, {"screws": BOSS_SCREWS, "screws_along": "3 in"}, "screws_along"),
        (SCREWED, {"screws": BOSS_SCREWS | {"hole_diameter": "0.2 in"}}, "screws.hole_diameter"),
        (GROUTED, {"core_diameter": "3 in"}, "core_diameter"),
        (GROUTED, {"slab_thickness": "4 in"}, "embedment"),
        (GROUTED, {"plate_width": "6 in"}, "plate_width"),
    ],
)
def test_an_impossible_mount_is_an_error_at_its_field(inputs, changes, field):
    assert list(guard_from(inputs, changes)["errors"]) == [field]
