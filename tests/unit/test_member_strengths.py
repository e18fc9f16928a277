"""Strengths across shapes, alloys, welds and senses, and the corners of each rule. Expected values are by hand.

Those in `members_worked_apart.json` come from a separate program, written from the specification. It integrates each
section over a grid, and takes only J, Cw and the shear center from Alucheck.
"""

import json
from math import asin, cos, pi, radians, sin, sqrt
from pathlib import Path

import pytest
from pytest import approx  # noqa: PT013

from checks.calculation import calculate
from tests.member_support import B_BR, E, G, check, ratio, shape, values
from tests.support import available, run

WORKED_APART = json.loads((Path(__file__).parent / "members_worked_apart.json").read_text("utf-8"))
BOX, ZEE = shape("rectangular_tube", d=4, b=2, t=0.25), shape("zee", d=6, b=2.5, tf=0.2, tw=0.2)
GIRDER = shape("i", d=40, b=12, tf=1, tw=0.2)


def along(*points, type="longitudinal"):
    return {"type": type, "filler": "5356", "at": [[f"{x} in", f"{y} in"] for x, y in points] or None}


def least(result, action):
    return min(state["available"] for name, state in result["limit_states"].items() if name.startswith(action))


@pytest.mark.parametrize("case", WORKED_APART, ids=lambda case: case["inputs"]["section"]["shape"])
def test_a_separate_program_agrees(case):
    result = calculate({key: case[key] for key in ("code", "method", "inputs")}, trace=False).to_json()
    assert {name: available(result, name) for name in case["expect"]} == approx(case["expect"], rel=1.2e-3)


def test_two_moments_add_with_the_worse_axial_force():
    moments = {"Mx": "10 kip-in", "My": "5 kip-in"}
    bent, loaded = check(BOX, 100, **moments), check(BOX, 100, tension="3 kip", compression="2 kip", **moments)
    flexure = 10 / least(bent, "flexure_x") + 5 / least(bent, "flexure_y")
    assert ratio(bent, "combined.axial_flexure") == approx(flexure)
    second_order = check(BOX, 100, tension="3 kip", compression="2 kip", second_order=True, **moments)
    assert ratio(second_order, "combined.axial_flexure") == approx(flexure + 2 / least(loaded, "compression"))


def test_compression_meets_shear_and_torsion_in_a_boxs_walls():
    P_c, V_c, T_c = 35 * 2.75 / 1.65, 22.8 * 2 / 1.95, 22.8 * 0.5 * 3.75 * 1.75 / 1.95
    sheared = check(BOX, 10, compression="20 kip", Vy="10 kip", Vx="1 kip")
    assert ratio(sheared, "combined.shear") == approx(20 / P_c + (10 / V_c) ** 2)
    twisted = check(BOX, 10, Mx="20 kip-in", T="10 kip-in")
    M_c = available(twisted, "flexure_x.local_buckling")
    assert ratio(twisted, "combined.torsion_flange") == approx(20 / M_c + (10 / T_c) ** 2)
    assert "combined.warping" not in twisted["limit_states"]


def test_both_moments_on_a_zee_are_resolved():
    both, alone = check(ZEE, 60, Mx="10 kip-in", My="3 kip-in"), check(ZEE, 60, My="3 kip-in")
    alpha = radians(values(both, "alpha")[0])
    required = [both["limit_states"][f"flexure_{axis}.yielding"]["required"] for axis in "wz"]
    assert required == approx([10 * cos(alpha) - 3 * sin(alpha), abs(10 * sin(alpha) + 3 * cos(alpha))])
    assert ratio(alone, "flexure_y.principal_axes") == approx(ratio(alone, "combined.axial_flexure"))


@pytest.mark.parametrize(("b", "L"), [(2.5, 40), (3.5, 100)])
def test_a_brace_holds_the_weak_axis_only_if_it_is_within_five_degrees(b, L):
    for legs, lengths in (({"d": 12, "b": b}, {"Ly": "40 in"}), ({"d": b, "b": 12}, {"Lx": "40 in"})):
        result = check(shape("angle", t=0.5, **legs), 100, Lz=0, **lengths)
        assert values(result, "lambda_c")[0] == approx(L / values(result, "rz")[0])


@pytest.mark.parametrize(("rho", "weld"), [(0.52, None), (0.7, along())])
def test_a_stocky_column_softens_past_half_its_yield_load(rho, weld):
    P_y = 35 * 2.75 - (20 * 4 * 0.25 * 2 if weld else 0)  # The corners' zones meet across the narrow walls.
    result = check(BOX, 30, compression=f"{rho * P_y / 1.6} kip", Mx="1 kip-in", weld=weld)
    P_e = pi**2 * 0.8 * 4 * rho * (1 - rho) * E * values(result, "Ix")[0] / 30**2
    assert result["limit_states"]["flexure_x.yielding"]["required"] == approx(1 / (1 - rho * P_y / P_e))


def test_a_column_past_its_buckling_or_its_yield_load_fails_by_that_ratio():
    slender, stocky = (check(BOX, L, compression=f"{P} kip", Mx="1 kip-in") for L, P in ((300, 5), (5, 70)))
    P_e = pi**2 * 0.8 * E * values(slender, "Ix")[0] / 300**2
    assert ratio(slender, "combined.stability_x") == approx(8 / P_e)
    assert ratio(stocky, "combined.stability_x") == approx(112 / (35 * 2.75))


def test_the_shortcut_radius_counts_only_where_it_is_the_lesser():
    short, long = (check("I 5 x 3.70", L, rye="1.2ry") for L in (10, 200))
    assert values(long, "rye") == approx([1.2 * values(long, "ry")[0]])
    assert values(short, "rye") == approx(values(check("I 5 x 3.70", 10), "rye"))


@pytest.mark.parametrize(("b_bottom", "gain"), [(4.7, 1), (4.9, 2)])
@pytest.mark.parametrize("sense", [1, -1])
def test_cb_counts_while_each_flange_has_a_tenth_of_the_lateral_stiffness(b_bottom, gain, sense):
    girder = shape("i", d=12, b=10, tf=0.5, tw=0.1, b_bottom=b_bottom)
    flat, peaked = (values(check(girder, 200, Mx=f"{sense} kip-in", Cb=Cb), "lambda_bx")[0] for Cb in (1, 2))
    assert (flat / peaked) ** 2 == approx(gain)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_partly_welded_section_yields_at_no_more_than_one_and_a_half_times_its_elastic_moment(sense):
    result = check(shape("tee", d=6, b=4, tf=0.25, tw=0.25), 10, Mx=f"{sense} kip-in", weld=along((0, -4)))
    tip = 6 - (1 * 0.125 + 1.4375 * 3.125) / 2.4375
    (Ix,) = values(result, "Ix")
    F_y = 35 - 20 * 0.25 * (tip**3 - 3**3) / 3 / Ix
    assert available(result, "flexure_x.yielding") == approx(1.5 * Ix / tip * F_y / 1.65)


def test_a_seam_weakens_a_bar_and_a_tube_in_shear():
    bar = check(shape("bar", d=6, t=0.5), 10, weld=along((0, 3)))
    assert available(bar, "shear_y.yielding_buckling") == approx((21 * 2.5 + 9 * 0.5) * 2 / 3 / 1.65)
    assert available(bar, "shear_y.rupture") == approx((22.8 * 2.5 + 14.4 * 0.5) / 1.95)
    tube = check(shape("round_tube", D=6.25, t=0.25), 10, weld=along((3, 0)))
    A_v, A_wz = pi * 3 * 0.25, 2 * asin(1 / 3) * 3 * 0.25
    assert available(tube, "shear_y.rupture") == approx((22.8 * (A_v - A_wz) + 14.4 * A_wz) / 1.95, rel=1e-3)


def test_the_thickest_plate_sets_the_welded_strength_of_6061():
    result = check(shape("i", d=6, b=4, tf=0.5, tw=0.25), 10, weld={"type": "transverse", "filler": "4043"})
    assert values(result, "Ftyw") == [11]


def test_a_weld_across_part_of_a_thin_tube_is_not_covered():
    weld = along((2, 0), type="partial")
    assert check(shape("round_tube", D=4.1, t=0.1), 10, Mx="1 kip-in", weld=weld)["status"] == "not_covered"


def test_holes_lie_at_the_farther_fibre_in_flexure():
    result = check(shape("tee", d=4, b=4, tf=0.25, tw=0.25), 10, holes={"diameter": "0.5 in"})
    # The stem loses its last half inch. Half of the 1.8125 in² that is left is the top 0.2266 in of the flange.
    top = 1.8125 / 2 / 4
    Z_n = 4 * (top**2 + (0.25 - top) ** 2) / 2 + 0.25 * 3.25 * (0.25 - top + 3.25 / 2)
    assert available(result, "flexure_x.rupture") == approx(38 * Z_n / 1.95, rel=1e-3)


def test_a_channel_warps_most_at_its_tips_and_buckles_in_its_slenderest_plate():
    result = check(shape("channel", d=6, b=3, tf=0.08, tw=0.125), 200)
    J, Cw, xo, Iy, Sy = values(result, "J Cw xo Iy Sy")
    width = 3 - 0.125 / 2
    offset = -xo - (width - Iy / Sy)  # From the web's centerline to the shear center.
    F_c = 2.27 * sqrt(45.0 * E) / (5 * 2.875 / 0.08)
    T_n = F_c * Cw / ((width - offset) * 5.92 / 2 * sqrt(E * Cw / (G * J)))
    assert available(result, "torsion.warping") == approx(T_n / 1.65, rel=1e-4)
    assert available(result, "torsion.yielding_buckling") == approx(
        pi**2 * E / (3 * width / 0.08) ** 2 * J / 0.125 / 1.65
    )


def test_a_slender_web_buckles_first_in_torsion():
    result = check(GIRDER, 100)
    assert available(result, "torsion.yielding_buckling") == approx(
        pi**2 * E / 237.5**2 * values(result, "J")[0] / 1.65
    )


@pytest.mark.parametrize(("share", "met"), [(1, True), (0.99, False)])
def test_stiffeners_are_just_stiff_enough(share, met):
    box = shape("rectangular_tube", d=40.4, b=10, t=0.2)
    f = 300 * 20 / values(check(box, 100), "Ix")[0]
    I_s, I_L = 0.088 * 5 * 40**2 / E * 40 / 17, 0.02 * f * 0.2 * 40**3 / E * (1.6 * (17 / 40) ** 2 + 0.4)
    given = {"spacing": "17 in", "Is": f"{I_s * share} in^4", "AL": "0.8 in^2", "IL": f"{I_L * share} in^4"}
    result = check(box, 100, Mx="300 kip-in", Vy="10 kip", stiffeners=given | {"both_sides": True})
    assert [rule["met"] for rule in result["requirements"]] == [met, met]
    assert "must lie 8\xa0in" in " ".join(result["notes"])


def test_a_longitudinal_stiffener_counts_only_if_half_the_web_is_in_tension():
    stiffeners = {"spacing": "76 in", "Is": "9 in^4", "AL": "1 in^2", "IL": "90 in^4"}
    girder, options = GIRDER | {"b_bottom": "14 in"}, {"local_buckling": "limiting_element", "stiffeners": stiffeners}
    Ix, Sx = values(result := check(girder, 10, **options), "Ix Sx")
    c_c = Ix / Sx - 1
    F_b = 2.04 * sqrt(B_BR * E) / ((1.15 + (c_c - 38) / (2 * c_c)) * 190)
    assert available(result, "flexure_x.local_buckling") == approx(F_b * Ix / c_c / 1.65, rel=1e-4)


def test_crippling_takes_the_thinner_flange_and_a_long_bearing_past_a_fifth_of_the_depth():
    result = check(shape("i", d=10, b=5, tf=0.5, tw=0.2, tf_bottom=0.3), 10, bearing={"length": "2.15 in"})
    R_n = 0.4 * 0.04 * (1 + 0.66 * (2 / 3) ** 1.5) * sqrt(E * 35 * 1.5)
    assert available(result, "crippling.web") == approx(R_n / 1.95)


def test_a_section_by_its_properties_has_each_element_at_its_worst_place():
    sizes = shape("properties", d=6, b=4, t=0.1, flange_width=1.9, web_height=5.8, web_thickness=0.04)
    given = {"A": "1.1 in^2", "Ix": "7.5 in^4", "Iy": "1 in^4", "J": "0.003 in^4", "symmetry": "both"}
    result = check(sizes | given | {"web_support": "both"}, 10)
    web, flange = (2.27 * sqrt(45.0 * E) / x for x in (1.6 * 145, 5 * 19))
    F_b = 2.04 * sqrt(B_BR * E) / (0.65 * 145)
    expected = [web * 1.1, min(flange / 3, F_b / 2.9) * 7.5, web / 2]
    found = [available(result, f"{action}.local_buckling") for action in ("compression", "flexure_x", "flexure_y")]
    assert found == approx([each / 1.65 for each in expected], rel=1e-4)


@pytest.mark.parametrize(("s", "lost"), [(1.9, 2 * 0.53125 - 1.9**2 / 8), (2.1, 0.53125)])
def test_a_stagger_counts_until_one_punched_hole_alone_takes_more(s, lost):
    holes = {"diameter": "0.5 in", "punched": True, "at": [["3 in", "1 in"], [f"{3 + s} in", "3 in"]]}
    assert values(check(shape("bar", d=4, t=1), 10, holes=holes), "An") == approx([4 - lost])


@pytest.mark.parametrize("inputs", [{"compression": "1 kip"}, {"My": "1 kip-in"}, {"axes": "principal"}])
def test_a_held_zee_still_takes_its_principal_axes_under_more_than_one_force(inputs):
    assert "flexure_w.yielding" in check(ZEE, 60, Lb=0, Mx="1 kip-in", **inputs)["limit_states"]


def test_an_unloaded_angle_reports_the_strength_under_a_positive_moment():
    angle = shape("angle", d=4, b=3, t=0.125)
    unloaded, loaded = (available(check(angle, 60, Mx=M), "flexure_x.principal_axes") for M in (0, "1 kip-in"))
    assert unloaded == approx(loaded)


def test_the_moment_that_reverses_is_the_only_one_or_else_that_about_the_major_axis():
    moments = {"Mmax": "4 kip-in", "MA": "2 kip-in", "MB": 0, "MC": 0, "Mopposite": "1 kip-in"}
    channel = shape("channel", d=6, b=3, tf=0.1, tw=0.1)
    alone, opposite = check(channel, 30, My="-4 kip-in", moments=moments), check(channel, 30, My="1 kip-in")
    assert ratio(alone, "reversed.flexure_y.local_buckling") == approx(ratio(opposite, "flexure_y.local_buckling"))
    both = check(channel, 30, Mx="1 kip-in", My="-4 kip-in", moments=moments)
    assert not any(name.startswith("reversed") for name in both["limit_states"])


def test_direct_strength_in_flexure_between_its_limits():
    tube = shape("rectangular_tube", d=6, b=4, t=0.125)
    result, (F_e,) = (
        check(tube, 10, local_buckling="direct_strength"),
        values(run("section", {"section": tube}), "Fe_flexure_x"),
    )
    Sx, Zx = values(result, "Sx Zx")
    share = (pi * sqrt(E / F_e) - 33.29) / (61.42 - 33.29)
    assert 0 < share < 1
    M_n = 35 * Zx - (35 * Zx - pi**2 * E * Sx / 61.42**2) * share
    assert available(result, "flexure_x.local_buckling") == approx(M_n / 1.65, rel=1e-3)


def test_beta_of_a_squat_i_shape():
    result = check(shape("i", d=6, b=6, tf=0.5, tw=0.25, b_bottom=4), 100)
    Ix, Iy = values(result, "Ix Iy")
    assert values(result, "beta_x") == approx([0.9 * 5.5 * (18 / Iy - 1) * (1 - (Iy / Ix) ** 2)])


@pytest.mark.parametrize(("length", "applies"), [(20, True), (400, False)])
def test_a_flange_interacts_only_if_it_buckles_before_the_beam(length, applies):
    result = check(shape("i", d=8, b=4, tf=0.1, tw=0.1), length)
    assert ("flexure_x.interaction" in result["limit_states"]) == applies


def test_the_plastic_axis_of_a_welded_girder_halves_its_strength():
    result = check(shape("i", d=10, b=2, tf=1, tw=0.5), 10, weld=along((0, 5)))
    # The top flange yields at 30 kip, the web at 17.5 kip an inch and the bottom flange at 70 kip.
    below = (120 - 70) / 17.5
    M_p = 70 * (below + 0.5) + 17.5 * (below**2 + (8 - below) ** 2) / 2 + 30 * (8.5 - below)
    assert available(result, "flexure_x.yielding") == approx(M_p / 1.65, rel=1e-5)


def test_the_weaker_of_two_flanges_stands_for_both_in_weak_axis_bending():
    result = check(shape("i", d=8, b=6, tf=0.1, tw=0.2, tf_bottom=0.5), 10)
    F_b = pi**2 * E / (3.5 * 29) ** 2
    assert available(result, "flexure_y.local_buckling") == approx(F_b * values(result, "Sy")[0] / 1.65)
