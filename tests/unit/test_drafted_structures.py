"""Canopies, signs and trusses against statics by hand, in pounds and feet."""

from math import atan, cos, pi, sin, sqrt

import numpy as np
import pytest

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.linked_list import calculate_all
from checks.starting import carrying, starting_file

# ASCE 7-22, 26.10, at 115 mph in exposure C, up to 15 ft; with Kd.
Q = 0.00256 * 2.41 * (15 / 2460) ** (2 / 9.8) * 115**2 * 0.85
QG = 0.85 * Q
ON_MEMBERS = 2.0 * QG
WALL = {"eave_height": "14 ft", "roof_height": "15 ft", "step": "5 ft", "upper_length": "40 ft", "W2": 0.45}
HUNG = WALL | {"support": "hung", "joints": None, "posts": None, "hangers": "NPS 1 x SCH 40", "hanger_rise": "3 ft"}
HUNG |= {"projection": "4 ft", "length": "8 ft", "height": "10 ft"}
TRUSS_SECTIONS = ("top_chord", "bottom_chord", "verticals", "diagonals")
GANGWAY = {"use": "gangway", "spacing": None, "span": "12 ft", "depth": "3 ft", "width": "4 ft", "panels": 4}
GANGWAY |= {"deck": "across", "infill": 0, "pg": "0 psf"}
GANGWAY |= dict.fromkeys((*TRUSS_SECTIONS, "floor_beams", "braces"), "RT 3 x 3 x 0.188")


def file_of(kind, **changes):
    inputs = {name: value for name, value in {**get_kind(kind).example, **changes}.items() if value is not None}
    return {"check": kind, "mark": "S1", "inputs": inputs}


def result_of(kind, **changes):
    result = calculate(file_of(kind, **changes), trace=False)
    assert not result.errors
    return result


def on(result, support, case):
    """What the structure puts on a support: forces in lb, then moments in lb-ft."""
    return np.array(result.places[support].build().cases[case][0]) * 1000 / [1, 1, 1, 12, 12, 12]


def resultant(result, case):
    """About the origin."""
    total = np.zeros(6)
    for node in (node for node in result.data["frame"]["nodes"] if "support" in node):
        at, wrench = [float(node[axis].split()[0]) / 12 for axis in "xyz"], on(result, node["name"], case)
        total += wrench + np.concatenate([np.zeros(3), np.cross(at, wrench[:3])])
    return total


def near(expected):
    return pytest.approx(expected, rel=1e-3, abs=0.05)


def test_a_carports_gravity_loads_reach_its_posts_by_their_areas():
    result = result_of("canopy")
    frame = 1.2 * (1.6875 * (7 * 12 + 2 * 20) + 1.9375 * 6 * 9)  # Each square inch weighs 1.2 plf; 6061 a little less.
    assert -resultant(result, "D")[2] == near(3 * 240 + frame * 0.098 / 0.1)
    assert -on(result, "FE2", "Lr1")[2] == near(20 * 6 * 10)
    # The balanced load is 0.7 x 1.1 x 1.2 x 25, and rain on snow adds 8 psf to a flat roof.
    assert -on(result, "FH1", "S1")[2] == near((23.1 + 8) * 6 * 5)
    assert result.values["R2.Mx_max"].value * 1000 / 12 > (3 + 0.7 * 31.1) * 10 / 3 * 12**2 / 8


def test_a_carports_wind_across_and_along():
    result = result_of("canopy")
    beams, posts, rafters = 2 * 20 * 5 / 12, 6 * 9 * 4 / 12, 2 * 12 * 5 / 12
    # W1 is clear flow in case A: CN is 1.2 on the windward half and 0.3 on the other.
    Fx, _, Fz, _, My, _ = resultant(result, "W1")
    assert (Fx, -Fz) == (near(ON_MEMBERS * (beams + posts)), near(QG * 1.5 * 120))
    assert My == near(QG * 120 * (1.2 * 3 + 0.3 * 9) + ON_MEMBERS * (beams * 9 + posts * 4.5))
    # W9 is obstructed flow along the beams: -1.2 up to h, -0.9 up to 2h, then -0.6.
    _, Fy, Fz, *_ = resultant(result, "W9")
    assert (Fy, Fz) == (near(ON_MEMBERS * (rafters + posts)), near(QG * 12 * (1.2 * 9 + 0.9 * 9 + 0.6 * 2)))
    # A rafter's effective area is 48 sf, over 4a², so its cladding coefficients are 1.2 and -1.2.
    assert resultant(result, "W14")[2] == near(1.2 * QG * 12 * 1.5 * 10 / 3)


def test_wind_is_square_to_a_sloped_roof_and_snow_is_on_its_plan():
    result, theta = result_of("canopy", slope="1:12", flow="clear", bays=1), atan(1 / 12)
    normal, drag = QG * 1.5 * 120 / cos(theta), ON_MEMBERS * (2 * 20 * 5 / 12 + 2 * 19 * 4 / 12)
    Fx, _, Fz, *_ = resultant(result, "W1")
    assert (Fx, -Fz) == (near(drag - normal * sin(theta)), near(normal * cos(theta)))
    assert resultant(result, "W9")[0] == near(drag + 16 * 20 * 1)  # The least force, on a rise of 1 ft.
    assert -resultant(result, "S1")[2] == near(25 * 240)  # The minimum.


def test_continuous_beams_take_patterns():
    result = result_of("canopy", joints="welded", flow="clear")
    assert [-resultant(result, case)[2] for case in ("Lr2", "S2")] == [near(20 * 120), near(23.1 * 180)]


def test_a_hung_canopys_drift_and_the_thrust_in_its_hangers():
    result = result_of("canopy", **HUNG)
    gamma = 0.13 * 25 + 14
    h_d = 1.5 * sqrt(25**0.74 * 40**0.7 * 0.45**1.7 / gamma)
    p_d, p_end = gamma * h_d, gamma * h_d * (1 - 4 / (4 * h_d))
    moment = 8 * 4**2 * (23.1 / 2 + p_d / 6 + p_end / 3)  # About the wall.
    assert -resultant(result, "S2")[2] == near(32 * (23.1 + (p_d + p_end) / 2))
    assert on(result, "U1", "S2")[[0, 2]] == near([moment / 2 / 3, -moment / 2 / 4])
    # At 0.71 of the eave's height and 16 sf, GCp is -0.9 + 0.25 log(1.6).
    uplift = Q * (0.9 - 0.25 * np.log10(1.6))
    assert resultant(result, "W5")[2] == near(uplift * 32)
    assert result.values["G1.compression_max"].value > 0


def test_a_slender_rod_fails_under_uplift():
    assert result_of("canopy", **HUNG | {"hangers": {"shape": "rod", "D": "1/4 in"}}).status == "fail"


def test_a_sloped_canopy_on_a_wall_takes_a_free_roofs_coefficients_too():
    result = result_of("canopy", **WALL, support="wall_and_posts", slope="7.5 deg", pg="0 psf")
    assert result.values["p_negative"].value * 144_000 == near(-1.7 * QG)
    assert -resultant(result, "W1")[2] == near(1.6 * QG * 240)
    assert any("sloped canopy" in what for what in result.unconfirmed)


def test_a_roof_outside_the_figures_is_not_covered_until_coefficients_are_entered():
    narrow = {"projection": "6 ft", "flow": "clear"}
    assert result_of("canopy", **narrow).status == "not_covered"
    own = {"CNW_A": 1.2, "CNL_A": 0.3, "CNW_B": -1.1, "CNL_B": -0.1, "CN_positive": 1.8, "CN_negative": -1.7}
    assert -resultant(result_of("canopy", **narrow, **own), "W1")[2] == near(QG * 1.5 * 60)


def test_a_signs_cases_and_its_twist():
    result = result_of("sign", post_count=1)
    F, post = QG * 1.75 * 32, ON_MEMBERS * 0.5 * 6  # Cf is 1.75 at B/s = 2 and s/h = 0.4.
    assert on(result, "F1", "W1")[[0, 4, 5]] == near([F + post, F * 8 + post * 3, 0])
    assert [on(result, "F1", case)[5] for case in ("W2", "W3")] == near([F * 1.6, -F * 1.6])
    assert on(result, "F1", "W4")[[0, 5]] == near([QG * 16 * (2.25 + 1.5) + post, QG * 16 * 0.75 * 2])


def test_the_force_on_a_wall_acts_above_its_center():
    Fx, *_, My, _ = resultant(result_of("sign", height="4 ft"), "W1")
    assert (Fx, My) == (near(QG * 1.4 * 32), near(QG * 1.4 * 32 * 2.2))


def test_a_flexible_sign_is_not_covered_at_the_rigid_gust_factor():
    tall = {"height": "40 ft", "dead": "30 psf", "post_count": 1, "posts": "RT 8 x 8 x 0.500"}
    assert "wind.flexible" in [gap.id for gap in result_of("sign", **tall).not_covered]
    assert not result_of("sign", **tall, G=1.1).not_covered


@pytest.mark.parametrize(("pattern", "in_end_panel"), [("pratt", "TC1.compression_max"), ("warren", "BC1.tension_max")])
def test_a_roof_trusss_chords_by_the_method_of_sections(pattern, in_end_panel):
    """In four panels, the moment at the quarter point is three quarters of that in the middle."""
    slender = dict.fromkeys(TRUSS_SECTIONS, "RT 1 x 1 x 0.125")
    frame = result_of("truss", pattern=pattern, panels=4, joints="bolted", **slender).data["frame"]
    loads = [{"type": "node", "case": "D", "node": f"T{n}", "Fz": "-100 lb"} for n in (1, 2, 3)]
    plain = {"loads": loads, "self_weight": False, "combinations": "as_entered", "service_wind": None}
    values = calculate({"check": "frame", "inputs": frame | plain}, trace=False).values
    middle = (0.15 * 10 - 0.1 * 5) / 2.5
    assert values["TC2.compression_max"].value == pytest.approx(middle, rel=0.01)
    assert values["BC2.tension_max"].value == pytest.approx(0.75 * middle, rel=0.01)
    assert values[in_end_panel].value == pytest.approx(0.75 * middle, rel=0.01)


def test_a_roof_trusss_reactions():
    result = result_of("truss", enclosure="enclosed")
    assert -on(result, "B0", "S1")[2] == near(31.1 * 6 * 10)
    assert -on(result, "B0", "Lr2")[2] == near(20 * 6 * 10 * 3 / 4)
    assert on(result, "B0", "W2")[2] > Q * (1.4 + 0.18) * 6 * 10  # Zone 3 never falls below -1.4.


def test_a_gangways_reactions():
    result = result_of("truss", **GANGWAY)
    assert -resultant(result, "L1")[2] == near(100 * 48)
    assert resultant(result, "L4")[[1, 3]] == near([-2 * 50 * 12, 2 * 50 * 12 * 3 - 4800 * 2])
    face = 2 * 0.25 * (2 * 12 + 5 * 3 + 4 * 3 * sqrt(2))
    assert resultant(result, "W3")[[1, 2]] == near([ON_MEMBERS * face, 1.2 * QG * 48])


def test_a_pony_trusss_chord_buckles_as_a_bar_on_elastic_supports():
    """Engesser's load, 2 sqrt(kEI), is for even compression, with waves of number q = (k/EI)^(1/4).

    A truss's compression is a parabola. Expanding about its peak makes the wave's envelope a harmonic oscillator, whose
    lowest mode raises the load by a factor r, where r - 1 = sqrt(8r)/qL.
    """

    def i_shape(d, b):
        return {"shape": "i", "d": f"{d} in", "b": f"{b} in", "tf": "0.125 in", "tw": "0.125 in"}

    def inertia(d, b):
        return (b * d**3 - (b - 0.125) * (d - 0.25) ** 3) / 12

    h, a, b, E, rod = 36, 30, 48, 10_100, {"shape": "rod", "D": "0.3 in"}
    sections = {"top_chord": i_shape(4, 4), "bottom_chord": i_shape(4, 4), "verticals": i_shape(1.5, 2)}
    sections |= {"floor_beams": i_shape(3, 2), "diagonals": rod, "braces": "RT 1 x 1 x 0.125"}
    idle = {"live": "0 psf", "guard_line": "0 plf", "guard_point": "0 lb", "span": "60 ft", "panels": 24}
    frame = result_of("truss", **GANGWAY | sections | idle).data["frame"]
    loads = [{"type": "node", "case": "D", "node": f"B{side}{n}", "Fz": "-10 lb"} for side in "LR" for n in range(25)]
    plain = {"loads": loads, "self_weight": False, "combinations": "as_entered", "service_wind": None}
    factor = calculate({"check": "frame", "inputs": frame | plain}, trace=False).values["buckling_factor"].value
    k = 1 / (h**3 / (3 * E * inertia(1.5, 2)) + h**2 * b / (2 * E * inertia(3, 2))) / a
    EI = E * (2 * 0.125 * 4**3 + 3.75 * 0.125**3) / 12
    assert pi * (EI / k) ** 0.25 > 2 * a  # The wave is long enough for the frames to act as a bed.
    c = sqrt(2) / ((k / EI) ** 0.25 * 720)
    r = (c + sqrt(c**2 + 1)) ** 2
    assert factor * (0.01 / a * 720**2 / 8 / h) == pytest.approx(r * 2 * sqrt(k * EI), rel=0.02)


def test_sized_sections_pass_and_give_the_same_result_adopted_or_as_a_frame():
    sized = result_of("canopy", **HUNG | dict.fromkeys(("rafters", "beams", "hangers")))
    assert sized.status == "pass"
    assert set(sized.data["sized"]) == {"rafters", "beams", "hangers"}
    adopted = result_of("canopy", **HUNG | sized.data["sized"])
    frame = calculate({"check": "frame", "inputs": sized.data["frame"]}, trace=False)
    assert sized.limit_states == adopted.limit_states == frame.limit_states


def test_a_base_plate_takes_the_worst_post_and_follows_its_section():
    source, plate = file_of("sign"), get_kind("base_plate")
    joint = carrying(starting_file(plate, {}, ["S1"]), plate, source, result_of("sign"), "bases")
    alone = [
        joint
        | {"mark": f"J{n}1", "inputs": joint["inputs"] | {"forces": {"from": "S1", "support": f"F{n}", "turn": 270}}}
        for n in "12"
    ]
    _, every, *each = calculate_all([source, joint, *alone], trace=False)
    assert 1 <= every.ratio / max(result.ratio for result in each) < 1.002
    _, larger = calculate_all([file_of("sign", posts="RT 8 x 8 x 0.188"), joint], trace=False)
    assert (every.readings["section.d"].value, larger.readings["plate_width"].value) == (6, 14)


@pytest.mark.parametrize(
    ("kind", "changes", "field"),
    [
        ("canopy", HUNG | {"step": None}, "step"),
        ("canopy", HUNG | {"W2": None}, "W2"),
        ("canopy", HUNG | {"hanger_reach": "5 ft"}, "hanger_reach"),
        ("canopy", HUNG | {"eave_height": "9 ft"}, "eave_height"),
        ("canopy", {"length": "200 ft"}, "length"),
        ("canopy", {"posts": {"shape": "bar", "d": "30 in", "t": "20 in"}, "material": "6063-T5 B221"}, "material"),
        ("sign", {"panel_height": "11 ft"}, "panel_height"),
        ("sign", {"post_spacing": "9 ft"}, "post_spacing"),
        ("truss", {"parapet": True}, "drift"),
        ("truss", {"depth": "11 ft"}, "depth"),
    ],
)
def test_bad_input_names_its_field(kind, changes, field):
    assert list(calculate(file_of(kind, **changes), trace=False).errors) == [field]
