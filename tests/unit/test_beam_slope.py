"""Beams on a slope: bending about y, sag rods and torque, by statics and against the member check."""

from math import atan, cos, degrees, hypot, pi, radians, sin, sqrt

import pytest

from checks.calculation import calculate
from tests.support import run, run_example

E, W, L = 10100, 0.004, 120
TUBE = {"shape": "rectangular_tube", "d": "4 in", "b": "2 in", "t": "0.125 in"}
ZEE = {"shape": "zee", "d": "5 in", "b": "3 in", "tf": "0.25 in", "tw": "0.25 in"}
COS, SIN = cos(radians(30)), sin(radians(30))


def inputs(section=TUBE, load=None, **more):
    loads = [{"type": "uniform", "case": "D", "w": f"{W} kip/in", **(load or {})}]
    base = {"material": "6061-T6", "section": section, "spans": [f"{L} in"], "loads": loads, "self_weight": False}
    return base | more


def beam(*arguments, **more):
    found = run("beam", inputs(*arguments, **more))
    assert found["status"] != "invalid", found["errors"]
    return found


def value(found, name):
    return found["values"][name]["value"]


def required(found, action):
    return max(state["required"] for name, state in found["limit_states"].items() if name.startswith(action))


def test_a_vertical_load_bends_a_sloped_beam_about_both_axes():
    found = beam(slope=30, twist_held="continuous")
    M = W * L**2 / 8
    forces = {"Mx": f"{M * COS} kip-in", "My": f"{M * SIN} kip-in", "Cb": 4 / sqrt(12.5)}
    member = run("member", {"material": "6061-T6", "section": TUBE, "length": f"{L} in", **forces})
    assert found["ratio"] == pytest.approx(member["ratio"])
    K = 5 * W * L**4 / (384 * E)
    assert value(found, "deflection_max") == pytest.approx(
        K * hypot(COS / value(found, "Ix"), SIN / value(found, "Iy"))
    )


@pytest.mark.parametrize(
    ("load", "share"), [({"case": "W1"}, 0), ({"direction": "normal"}, 0), ({"direction": "across"}, 1)]
)
def test_wind_is_normal_to_the_roof_unless_it_says_otherwise(load, share):
    found = beam(load=load, slope=30, combinations="as_entered")
    assert value(found, "My_max") == pytest.approx(share * W * L**2 / 8)
    assert value(found, "M_max") == pytest.approx((1 - share) * W * L**2 / 8)


@pytest.mark.parametrize(("rods", "moment", "force"), [(1, 1 / 32, 5 / 8), (2, 1 / 90, 11 / 30)])
def test_sag_rods_are_supports_about_y(rods, moment, force):
    found = beam(slope=30, sag_rods={"per_span": rods})
    assert value(found, "My_max") == pytest.approx(moment * W * SIN * L**2)
    assert value(found, "sag_rod_max") == pytest.approx(force * W * SIN * L)


def test_the_beams_own_weight_is_resolved_too():
    found = beam(slope=30, loads=[], self_weight=True)
    w = value(found, "A") * 0.098 / 1000
    assert (value(found, "M_max"), value(found, "My_max")) == pytest.approx((w * COS * L**2 / 8, w * SIN * L**2 / 8))


def test_live_load_across_the_beam_is_patterned():
    found = beam(load={"case": "L", "direction": "across"}, spans=[f"{L} in"] * 5)
    assert value(found, "My_max") == pytest.approx(0.1196 * W * L**2, rel=1e-3)


@pytest.mark.parametrize(
    ("more", "torque"),
    [
        ({"slope": 30}, W * SIN * 2 * L / 2),
        ({"slope": 30, "load_position": "shear_center"}, 0),
        ({"slope": 30, "sag_rods": "continuous", "load_offset": "1 in"}, W * COS * L / 2),
        ({"slope": 30, "load_position": "top", "load_offset": "-1 in"}, W * (2 * SIN - COS) * L / 2),
        ({"load_offset": "3 in", "twist_held": {"per_span": 2}}, W * 3 * L / 6),
        ({"load_offset": "3 in", "ends": ["fixed", "free"]}, W * 3 * L),
        ({"load_offset": "3 in", "spans": ["120 in", "90 in"], "ends": ["pinned", "free"]}, W * 3 * 90),
    ],
)
def test_the_torque_is_that_of_statics(more, torque):
    assert value(beam(**more), "T_max") == pytest.approx(torque)


def test_a_channel_twists_only_when_torque_is_asked_for():
    channel = {"shape": "channel", "d": "6 in", "b": "3 in", "tf": "0.25 in", "tw": "0.25 in"}
    assert "T_max" not in beam(channel)["values"]
    b, h = 2.875, 5.75  # On the centerline. The shear center is 3b²/(6b + h) behind the web.
    arm = 3 * b**2 / (6 * b + h) + 1.5 - 0.125
    assert value(beam(channel, twist_held="supports"), "T_max") == pytest.approx(W * arm * L / 2, rel=0.01)


def test_torque_grows_as_the_beam_nears_lateral_buckling():
    found = beam("I 5 x 3.70", load_offset="1 in", load_position="shear_center")
    I_y, J, C_w = (value(found, name) for name in ("Iy", "J", "Cw"))
    M_e = 1.13 * pi / L * sqrt(E * I_y * (3 / 8 * E * J + pi**2 * E * C_w / L**2))
    assert required(found, "torsion") == pytest.approx(W * L / 2 / (1 - 1.6 * W * L**2 / 8 / M_e), rel=3e-3)
    assert required(found, "flexure_y") > 0


def test_a_sag_rod_resists_a_zees_own_sideways_movement():
    found = beam(ZEE, sag_rods={"per_span": 1}, twist_held="continuous")
    skew = value(found, "Ixy") / value(found, "Ix")
    assert value(found, "sag_rod_max") == pytest.approx(abs(skew) * 5 / 8 * W * L)
    assert value(found, "My_max") == pytest.approx(abs(skew) * 5 / 8 * W * L * L / 4)


def test_a_zee_loaded_so_as_not_to_move_sideways_leaves_its_rod_idle():
    """At the slope whose tangent is −Ixy/Ix, the zee deflects straight along y."""
    plain = beam(ZEE)
    slope = degrees(atan(-value(plain, "Ixy") / value(plain, "Ix")))
    found = beam(ZEE, slope=slope, sag_rods={"per_span": 1})
    assert value(found, "sag_rod_max") == pytest.approx(0, abs=1e-9)


def test_compression_amplifies_the_moment_about_y():
    loads = [*inputs()["loads"], {"type": "compression", "case": "D", "P": "1 kip"}]
    found = beam(slope=30, twist_held="continuous", loads=loads)
    P_e = pi**2 * 0.8 * E * value(found, "Iy") / L**2
    assert required(found, "flexure_y") == pytest.approx(W * SIN * L**2 / 8 / (1 - 1.6 / P_e))


def test_a_sloped_beam_is_still_analyzed_for_buckling():
    found = beam("I 5 x 3.70", spans=["160 in"] * 3, slope=1, twist_held="continuous")
    level = beam("I 5 x 3.70", spans=["160 in"] * 3)
    name = "flexure_x.elastic_buckling"
    assert found["limit_states"][name]["available"] == pytest.approx(level["limit_states"][name]["available"])


def test_supports_are_offered_level_and_in_the_axes_of_the_slope():
    places = calculate({"check": "beam", "inputs": inputs(slope=30, load_position="top")}).places
    R, T = W * L / 2, W * SIN * 2 * L / 2
    assert places["1"].build().cases["D"] == [pytest.approx((0, 0, -R, T, 0, 0))]
    assert places["1s"].build().cases["D"] == [pytest.approx((0, -R * SIN, -R * COS, T, 0, 0))]
    assert places["2s"].build().cases["D"] == [pytest.approx((0, R * SIN, -R * COS, -T, 0, 0))]


def test_a_span_table_on_a_slope_lists_what_the_beam_passes():
    sloped = {"slope": 25, "sag_rods": {"per_span": 1}, "case": "S"}
    table = run_example("span_table", {"spacings": ["4 ft"], "pressures": ["30 psf"], **sloped})
    span = table["span_table"][0]["span"]
    same = {"material": "6063-T6 B221", "section": "RT 4 x 2 x 1/8", "deflection_limit": 180, "slope": 25}
    same |= {"sag_rods": {"per_span": 1}, "loads": [{"type": "pressure", "case": "S", "p": "30 psf", "width": "4 ft"}]}
    assert [run("beam", same | {"spans": [f"{span + more} in"]})["status"] for more in (0, 1)] == ["pass", "fail"]


def test_a_bar_on_its_side_buckles_between_its_supports_whatever_its_braces():
    """Loaded along x on its edge, it is the upright bar under the same load."""
    upright = beam({"shape": "bar", "d": "6 in", "t": "0.5 in"}, spans=["100 in"] * 2)
    flat = {"shape": "bar", "d": "0.5 in", "t": "6 in"}
    found = beam(flat, {"direction": "across"}, spans=["100 in"] * 2, bracing="continuous", twist_held="continuous")
    assert upright["ratio"] <= found["ratio"] < 2.5 * upright["ratio"]
