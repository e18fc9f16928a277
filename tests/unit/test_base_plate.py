"""Base plates, against a cracked section and cantilevers that are worked here."""

from math import pi, sqrt

import pytest

from checks.kinds import get_kind
from tests.support import available, run_example

EXAMPLE = get_kind("base_plate").example
N_A = 29000 / (57 * sqrt(4000)) * pi * 0.25**2  # One anchor, as an area of concrete.
UNLOADED = {"Vy": None, "Mx": None}
WOOD = {"type": "lag", "size": "1/2", "length": "6 in", "G": 0.5, "Fc_perp": "625 psi"}
ELSEWHERE = {"anchor": None, "concrete": None}


def check(method="asd", **changes):
    return run_example("base_plate", UNLOADED | changes, method=method)


def required(result, state):
    assert state in result["limit_states"], result.get("errors") or list(result["limit_states"])
    return result["limit_states"][state]["required"]


def cracked_section(b, d, area, M):
    """The depth in bearing, and the tension."""
    x = (sqrt(area**2 + 2 * b * area * d) - area) / b
    return x, M / (d - x / 3)


def test_a_moment_is_shared_as_in_a_cracked_section():
    result = check(Mx="10 kip-in")
    x, T = cracked_section(7, 6, 2 * N_A, 10)
    assert required(result, "anchors.tension.steel") == pytest.approx(1.6 * T / 2)
    assert required(result, "anchors.bearing.concrete") == pytest.approx(1.6 * 2 * T / (7 * x))
    assert available(result, "anchors.bearing.concrete") == pytest.approx(0.65 * 0.85 * 4)
    assert required(result, "holes.tension.pull_through") == pytest.approx(T / 2)
    strength = 1.5 * 15 * 0.75**2 / 6 / 1.65  # For an inch of weld-affected plate.
    states = result["limit_states"]
    assert states["plate.tension_side.flexure"]["ratio"] == pytest.approx(T / 2 * 1 / (2 * strength))
    assert states["plate.bearing_side.flexure"]["ratio"] == pytest.approx(T * (2 - x / 3) / (7 * strength))


def test_two_anchors_resist_a_moment_about_their_line_by_bearing():
    result = check("lrfd", rows=1, gage=None, Mx="5 kip-in")
    assert required(result, "anchors.tension.breakout") == pytest.approx(cracked_section(7, 3.5, 2 * N_A, 5)[1])


def test_the_shear_adds_its_moment_over_the_plate():
    result = check("lrfd", Vy="2 kip")
    assert required(result, "anchors.tension.breakout") == pytest.approx(cracked_section(7, 6, 2 * N_A, 1.5)[1])


def test_compression_bears_evenly_and_uplift_is_shared_equally():
    pressed, lifted = check("lrfd", tension="-49 kip"), check("lrfd", tension="4 kip")
    assert required(pressed, "anchors.bearing.concrete") == pytest.approx(1)
    assert required(pressed, "anchors.tension.steel") == 0
    assert (
        pressed["limit_states"]["plate.bearing_side.flexure"]["ratio"] >= 2**2 / 2 / (0.9 * 22.5 * 0.75**2 / 6) - 1e-9
    )
    assert (required(lifted, "anchors.tension.steel"), required(lifted, "anchors.bearing.concrete")) == (
        pytest.approx(1),
        0,
    )


def test_a_post_off_center_loads_the_nearer_anchors():
    result = check("lrfd", tension="4 kip", post_x="1 in", plate_width="10 in", pitch="8 in")
    assert required(result, "anchors.tension.steel") == pytest.approx(1 + 4 * 1 / 16)


def test_a_row_of_anchors_spreads_no_wider_than_the_post_allows():
    row = {"columns": 6, "pitch": "3 in", "plate_width": "18 in", "tension": "1.2 kip"}
    strips = check("lrfd", **row)["limit_states"]["plate.tension_side.flexure"]
    assert strips["ratio"] >= 6 * 0.1 * 1 / (3 + 2 * 1) / (0.9 * 22.5 * 0.75**2 / 6)


def test_a_thin_plate_fails_and_a_post_need_not_be_a_tube():
    assert check(Mx="10 kip-in", plate=EXAMPLE["plate"] | {"thickness": "3/8 in"})["status"] == "fail"
    for section in ("I 3 x 1.64", {"shape": "round_tube", "D": "3 in", "t": "0.25 in"}, "L 2 x 2 x 1/4"):
        assert check(Mx="0.5 kip-in", section=section, gage="5.4 in")["status"] == "pass"


@pytest.mark.parametrize("section", ["RT 3 x 3 x 0.25", {"shape": "round_tube", "D": "3 in", "t": "0.25 in"}])
def test_turning_or_mirroring_a_base_changes_nothing(section):
    def ratios(edge, sizes, Vx, Vy, Mx, My, T):
        inputs = dict(
            zip(("plate_width", "plate_depth", "pitch", "gage"), (f"{size} in" for size in sizes), strict=True)
        )
        inputs |= {"Vx": f"{Vx} lb", "Vy": f"{Vy} lb", "Mx": f"{Mx} lb-in", "My": f"{My} lb-in", "T": f"{T} lb-in"}
        concrete = {"fc": "4000 psi", "thickness": "8 in", f"edge_{edge}": "4 in"}
        result = check(section=section, concrete=concrete, tension="-300 lb", **inputs)
        return sorted(state["ratio"] for state in result["limit_states"].values())

    plain = pytest.approx(ratios("left", (9, 7, 6, 5), 100, 200, 7000, -3000, 500), rel=1e-3)
    assert ratios("bottom", (7, 9, 5, 6), -200, 100, -3000, -7000, 500) == plain
    assert ratios("right", (9, 7, 6, 5), -100, 200, 7000, 3000, -500) == plain


def test_a_plate_on_wood_needs_the_bearing_strength_and_takes_unfactored_forces():
    result = check(**ELSEWHERE, support="wood", wood=WOOD, tension="800 lb")
    assert (result["status"], required(result, "anchors.tension.withdrawal")) == ("pass", pytest.approx(0.2))
    assert available(result, "anchors.bearing.wood") == pytest.approx(0.625 * 0.67)
    assert check(**ELSEWHERE, support="wood", wood=WOOD | {"Fc_perp": None}, Mx="1 kip-in")["status"] == "not_covered"


def test_a_plate_on_masonry_passes_only_on_allowable_values():
    masonry = {"diameter": "1/2 in"}
    assert check(**ELSEWHERE, support="masonry", masonry=masonry, Mx="2 kip-in")["status"] == "not_covered"
    masonry |= {"tension": "600 lb", "shear": "600 lb", "least_spacing": "4 in", "bearing": "500 psi"}
    assert check(**ELSEWHERE, support="masonry", masonry=masonry, Mx="2 kip-in")["status"] == "pass"
    assert check(**ELSEWHERE, support="masonry", masonry=masonry, Mx="7 kip-in")["status"] == "fail"


def test_a_stood_off_plate_loads_its_anchors_both_ways():
    concrete = EXAMPLE["concrete"] | {"special": "stood_off", "allowable": {"tension": "1 kip"}}
    assert required(check(concrete=concrete, tension="-2 kip"), "anchors.tension.allowable") == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pitch": "3 in", "gage": "3 in"}, "pitch"),
        ({"plate_width": "5.4 in"}, "plate_width"),
        ({"load_case": None, "Mx": "1 kip-in"}, "load_case"),
        ({"concrete": {"fc": "4000 psi", "thickness": "3 in"}}, "concrete.thickness"),
        ({"anchor": EXAMPLE["anchor"] | {"futa": None}}, "anchor.futa"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert list(check(**changes)["errors"]) == [field]


def test_a_plate_that_overhangs_a_curb_bears_only_on_the_curb():
    curb = {"fc": "4000 psi", "thickness": "8 in", "edge_top": "2 in", "edge_bottom": "3 in"}
    result = check("lrfd", rows=1, gage=None, Mx="5 kip-in", concrete=curb)
    assert required(result, "anchors.tension.breakout") == pytest.approx(cracked_section(7, 2, 2 * N_A, 5)[1])


def test_a_plate_on_narrow_wood_bears_only_within_its_nearest_edge():
    wood = WOOD | {"wood_edge_distance": "1.75 in"}
    result = check(**ELSEWHERE, support="wood", wood=wood, rows=1, gage=None, Mx="-1 kip-in")
    T = cracked_section(7, 1.75, 2 * 500 * pi * 0.25**2, 1)[1]
    assert required(result, "anchors.tension.withdrawal") == pytest.approx(T / 2)
