"""The beam and the mullion: statics by hand, and strengths against the member check on the same forces."""

from math import cos, pi, sqrt

import pytest

from checks.codes.editions import editions_with
from checks.structures.beams import demands
from tests.support import available, run, run_example

I_X, E = 13.94, 10100  # I 5 x 3.70
BASE = {"material": "6061-T6 B308", "section": "I 5 x 3.70"}


def uniform(w, case="D", **more):
    return {"type": "uniform", "case": case, "w": f"{w} kip/in", **more}


def point(P, at, case="D", **more):
    return {"type": "point", "case": case, "P": f"{P} kip", "at": f"{at} in", **more}


def inches(*lengths):
    return [f"{length} in" for length in lengths]


def beam(spans, loads, method="asd", **inputs):
    inputs = {**BASE, "spans": inches(*spans), "loads": loads, "self_weight": False, **inputs}
    return run("beam", inputs, method=method)


def member(**inputs):
    return run("member", BASE | inputs)


def value(result, name):
    assert "errors" not in result, result["errors"]
    return result["values"][name]["value"]


def ratio(result, name):
    return result["limit_states"][name]["ratio"]


def C_b(M_max, M_A, M_B, M_C):
    return 4 * M_max / sqrt(M_max**2 + 4 * M_A**2 + 7 * M_B**2 + 4 * M_C**2)


def test_a_simple_span_is_the_member_check_on_its_own_moment_and_gradient():
    found = beam([120], [uniform(0.01)])
    same = member(length="120 in", Mx="18 kip-in", Vy="0.6 kip", Cb=C_b(1, 0.75, 1, 0.75))
    for name in ("flexure_x.ltb", "flexure_x.yielding", "flexure_x.local_buckling", "shear_y.rupture"):
        assert ratio(found, name) == pytest.approx(ratio(same, name))
    assert available(found, "tension.yielding") == available(same, "tension.yielding")
    assert value(found, "deflection_max") == pytest.approx(5 * 0.01 * 120**4 / (384 * E * I_X), rel=2e-3)


def test_fixed_ends_with_a_load_at_midspan_have_the_gradient_of_example_19():
    found = beam([120], [point(1, 60)], ends=["fixed", "fixed"])
    assert value(found, "Cb") == pytest.approx(1.41, abs=0.005)
    assert (value(found, "M1_max"), value(found, "M2_max")) == pytest.approx((15, -15))


def test_live_load_is_patterned_unless_that_is_turned_off():
    loads = [uniform(0.01, "L")]
    patterned, whole = beam([100] * 3, loads), beam([100] * 3, loads, pattern_live=False)
    assert value(patterned, "M_max") == pytest.approx(7 / 60 * 100)
    assert value(patterned, "R1_min") == pytest.approx(-0.05)
    assert value(patterned, "R2_max") == pytest.approx(1.2)
    assert value(whole, "M_max") == pytest.approx(10)


@pytest.mark.parametrize(
    ("method", "combinations", "w", "service"),
    [
        ("asd", "asce7-16", 5, 5),
        ("asd", "asce7-22", 3.8, 3.8),
        ("lrfd", "asce7-16", 7.6, 5),
        ("lrfd", "asce7-22", 5.2, 3.8),
        ("lrfd", "as_entered", 5, 5),
    ],
)
def test_snow_by_each_standard_with_deflection_on_service_loads(method, combinations, w, service):
    found = beam([100], [uniform(0.001), uniform(0.004, "S")], method, combinations=combinations)
    assert value(found, "M_max") == pytest.approx(w * 10 / 8)
    assert value(found, "deflection_max") == pytest.approx(5 * service * 1e5 / (384 * E * I_X), rel=2e-3)


def test_own_factors_and_unfactored_deflection():
    found = beam([100], [uniform(0.001), uniform(0.002, "L")], "lrfd", combinations="own", factors="1.35D + 1.5L")
    assert value(found, "M_max") == pytest.approx(4.35 * 10 / 8)
    assert value(found, "deflection_max") == pytest.approx(5 * 3e5 / (384 * E * I_X), rel=2e-3)


def test_a_load_that_helps_is_also_taken_as_absent():
    found = beam([100], [uniform(-0.004, "S"), uniform(0.004, "L")], "lrfd")
    assert value(found, "M_max") == pytest.approx(1.6 * 5)


def test_own_weight_and_pressure_on_a_width():
    found = beam([120], [{"type": "pressure", "case": "D", "p": "30 psf", "width": "4 ft"}], self_weight=True)
    assert value(found, "M_max") == pytest.approx(0.1237 * 100 / 8 * 12, rel=1e-3)


def test_uplift_buckles_the_bottom_flange_that_a_deck_does_not_brace():
    loads, deck = [uniform(0.02, "W")], {"bracing": "continuous", "bottom_bracing": "supports", "load_position": "top"}
    same = member(length="200 in", Mx="-60 kip-in", Cb=C_b(1, 0.75, 1, 0.75), load_position="away")
    assert ratio(beam([200], loads, **deck), "flexure_x.ltb") == pytest.approx(ratio(same, "flexure_x.ltb"))
    assert beam([200], loads, **deck)["status"] == "fail"
    assert beam([200], [uniform(0.02, "W1")], **deck)["status"] == "pass"


@pytest.mark.parametrize("bracing", [inches(60, 120), {"every": "5 ft"}, {"per_span": 2}])
def test_braces_at_the_loads_leave_a_middle_segment_in_uniform_moment(bracing):
    found = beam([180], [point(1, 60), point(1, 120)], bracing=bracing)
    same = member(length="60 in", Mx="60 kip-in", load_position="none")
    assert ratio(found, "flexure_x.ltb") == pytest.approx(ratio(same, "flexure_x.ltb"))


@pytest.mark.parametrize(("ends", "at"), [(["fixed", "free"], 80), (["free", "fixed"], 0)])
def test_a_cantilever_takes_no_gradient_and_twice_its_length_for_deflection(ends, at):
    found = beam([80], [point(0.2, at)], ends=ends, deflection_limit=200)
    same = member(length="80 in", Mx="-16 kip-in", cantilever=True)
    assert ratio(found, "flexure_x.ltb") == pytest.approx(ratio(same, "flexure_x.ltb"))
    assert available(found, "deflection.total") == pytest.approx(0.8)


@pytest.mark.parametrize(
    ("limits", "name", "limit", "w"),
    [
        ({"deflection_limit": 180}, "total", 240 / 180, 3),
        ({"deflection_limit": 180, "curtain_wall_limit": True}, "total", 1.25, 3),
        ({"deflection_limit": 180, "deflection_cap": "3/4 in"}, "total", 0.75, 3),
        ({"live_deflection_limit": 360}, "live", 240 / 360, 2),
    ],
)
def test_deflection_limits(limits, name, limit, w):
    found = beam([240], [uniform(0.001), uniform(0.002, "L")], bracing="continuous", **limits)
    assert ratio(found, f"deflection.{name}") == pytest.approx(5 * w * 240**4 / (384e3 * E * I_X) / limit, rel=2e-3)


def test_a_flange_that_buckles_in_service_counts_with_its_effective_width():
    tube = {"shape": "rectangular_tube", "d": "4 in", "b": "8 in", "t": "0.06 in"}
    found = beam([100], [uniform(0.008)], section=tube, material="6061-T6 B221")
    b, t, y, M = 7.88, 0.06, 1.97, 10
    A, I = 32 - 7.88 * 3.88, (8 * 4**3 - 7.88 * 3.88**3) / 12
    I_e, e = I, 0
    for _ in range(50):
        lost = t * b * (1 - sqrt(pi**2 * E / (1.6 * b / t) ** 2 / (M * (y + e) / I_e)))
        e = lost * y / (A - lost)
        I_e = I + A * e**2 - lost * (y + e) ** 2
    assert I_e < 0.9 * I
    assert value(found, "deflection_max") == pytest.approx(5 * 0.008 * 1e8 / (384 * E * I_e))


def test_an_angle_that_is_free_to_move_sideways_deflects_more():
    angle = {"section": {"shape": "angle", "d": "4 in", "b": "4 in", "t": "0.25 in"}}
    free, held = (beam([60], [uniform(0.001)], bracing=how, **angle) for how in ("supports", "continuous"))
    assert value(free, "deflection_max") / value(held, "deflection_max") == pytest.approx(1.56, abs=0.02)


def test_a_weld_weakens_the_section_where_it_stands():
    welded = {"bracing": "continuous", "filler": "5356"}
    same = member(length="100 in", Lb=0, Mx="1 kip-in", weld={"type": "transverse", "filler": "5356"})
    middle, near_the_end = (beam([100], [uniform(0.04)], welds=inches(at), **welded) for at in (50, 14))
    M_c = available(same, "flexure_x.yielding")
    assert ratio(middle, "flexure_x.yielding") == pytest.approx(50 / M_c)
    assert ratio(near_the_end, "flexure_x.yielding") == pytest.approx(0.04 * 15 * 85 / 2 / M_c)  # 1 in from the weld.


@pytest.mark.parametrize(("at", "weakens"), [(0, False), (3, False), (4, True)])
def test_only_a_weld_away_from_the_supports_weakens_it_in_buckling(at, weakens):
    plain, welded = beam([60], [uniform(0.04)]), beam([60], [uniform(0.04)], welds=inches(at), filler="5356")
    assert (ratio(welded, "flexure_x.ltb") > 1.01 * ratio(plain, "flexure_x.ltb")) == weakens


def test_axial_load_is_factored_and_combined():
    found = beam([100], [uniform(0.004), {"type": "compression", "case": "D", "P": "2 kip"}], "lrfd")
    k = sqrt(2.8 / (0.8 * E * value(found, "Ix")))
    M, M_A = (0.0056 / k**2 * (cos(k * x) / cos(k * 50) - 1) for x in (0, 25))
    forces = {"compression": "2.8 kip", "Mx": f"{M} kip-in", "Cb": C_b(M, M_A, M, M_A), "second_order": True}
    same = run("member", BASE | {"length": "100 in"} | forces, method="lrfd")
    assert ratio(found, "combined.axial_flexure") == pytest.approx(ratio(same, "combined.axial_flexure"))
    amplifier = 1 / (1 - 2 / (pi**2 * E * I_X / 100**2))
    assert value(found, "deflection_max") == pytest.approx(amplifier * 5 * 4e5 / (384 * E * I_X), rel=2e-3)


def test_crippling_at_an_end_as_in_example_4():
    tube = {
        "material": "6063-T6 B221",
        "section": {"shape": "rectangular_tube", "d": "3 in", "b": "3 in", "t": "0.095 in"},
    }
    found = beam([40], [uniform(0.02)], bearing_length="0.1 in", **tube)
    assert ratio(found, "crippling.web") == pytest.approx(0.4 / 2.0, rel=0.04)
    assert any("crippling" in item for item in beam([40], [uniform(0.02)], **tube)["not_checked"])


def test_crippling_under_a_point_load_meets_its_moment():
    found = beam([60], [point(3, 30, bearing="1 in")], bracing="continuous")
    assert found["limit_states"]["crippling.web"]["required"] == pytest.approx(3)
    bending = max(ratio(found, name) for name in found["limit_states"] if name.startswith("flexure_x"))
    assert ratio(found, "combined.crippling_flexure") == pytest.approx(
        ratio(found, "crippling.web") ** 1.5 + bending**1.5
    )


@pytest.mark.parametrize("section", ["I 5 x 3.70", "CS 5 x 2.21", "NPS 4 x SCH 40"])
def test_no_section_that_is_left_out_would_have_governed(section, monkeypatch):
    loads = [uniform(0.002), uniform(0.01, "L"), point(0.5, 70, "W1", bearing="2 in")]
    loads.append({"type": "compression", "case": "W1", "P": "1 kip"})
    inputs = {"ends": ["free", "fixed"], "bracing": inches(100), "bottom_bracing": "supports", "load_position": "top"}
    inputs |= {
        "section": section,
        "material": "6061-T6",
        "bearing_length": "3 in",
        "welds": inches(30),
        "filler": "5356",
    }
    quick = beam([30, 130], loads, **inputs)
    monkeypatch.setattr(demands, "_undominated", lambda table, rows: rows.tolist())
    full = beam([30, 130], loads, **inputs)
    ratios = [{name: ratio(each, name) for name in each["limit_states"]} for each in (quick, full)]
    assert ratios[0] == pytest.approx(ratios[1])
    assert quick["status"] == full["status"]


@pytest.mark.parametrize(
    ("changes", "field", "message"),
    [
        ({"spans": ["10 ft"], "ends": ["pinned", "free"]}, "ends", "missing at the right end"),
        ({"spans": ["1 ft"] * 11}, "spans", "1 to 10"),
        ({"loads": [uniform(1), point(1, 241)]}, "loads.2.at", "beyond the end"),
        ({"loads": [uniform(1, start="9 ft", end="2 ft")]}, "loads.1.start", "before it ends"),
        ({"loads": [{"type": "uniform", "w": "1 plf"}]}, "loads.1.case", "required"),
        ({"loads": [uniform(1), None]}, "loads.2", "empty"),
        ({"bracing": ["21 ft"]}, "bracing", "beyond the end"),
        ({"bracing": "continous"}, "bracing", "continuous"),
        ({"welds": ["2 ft"]}, "filler", "filler"),
        ({"combinations": "own", "factors": "1.4D"}, "factors", "includes L"),
    ],
)
def test_bad_input_is_named_at_its_field(changes, field, message):
    assert message in run_example("beam", changes)["errors"][field]


def test_a_beam_that_would_take_minutes_is_refused():
    loads = [uniform(0.001, case) for case in "D L Lr S R W W1 W2 E".split()]
    assert "too many" in beam([100] * 10, loads, bracing={"per_span": 19})["errors"]["inputs"]


def test_no_load_is_no_pass():
    found = beam([100], [], deflection_limit=240)
    assert found["status"] == "no_loads"
    assert available(found, "flexure_x.ltb") == available(member(length="100 in"), "flexure_x.ltb")


def test_spans_in_metres_reach_a_load_at_their_sum():
    found = run_example("beam", {"spans": ["1.1 m", "2.2 m"], "loads": [point(1, 0) | {"at": "3.3 m"}]})
    assert value(found, "R3_max") > 1


@pytest.mark.parametrize(("span", "limit"), [(144, 144 / 175), (192, 192 / 240 + 0.25)])
def test_a_mullion_takes_the_lesser_curtain_wall_limit(span, limit):
    assert available(run_example("mullion", {"spans": inches(span)}), "deflection.total") == pytest.approx(limit)


@pytest.mark.parametrize(
    ("level", "method", "strength", "service"),
    [
        ("service", "asd", 1, 1),
        ("service", "lrfd", 1 / 0.6, 1),
        ("strength", "asd", 0.6, 0.6),
        ("strength", "lrfd", 1, 0.6),
    ],
)
def test_a_mullions_wind_at_each_level(level, method, strength, service):
    found = run_example("mullion", {"wind_level": level, "suction": "-25 psf"}, method=method)
    w = 0.025 * 5 / 12
    assert value(found, "M_max") == pytest.approx(strength * w * 144**2 / 8)
    assert value(found, "R1_min") == pytest.approx(-strength * w * 72)
    assert value(found, "deflection_max") == pytest.approx(service * 5 * w * 144**4 / (384 * E * value(found, "Ix")))


def test_the_worst_span_and_the_least_limit_govern_deflection():
    found = beam([100, 50], [uniform(0.01)], deflection_limit=100, deflection_cap="0.75 in")
    M = 0.01 * (100**3 + 50**3) / (8 * 150)
    K = max(0.01 * x * (100**3 - 200 * x**2 + x**3) / 24 - M * x * (100**2 - x**2) / 600 for x in range(100))
    assert value(found, "deflection_max") == pytest.approx(K / (E * I_X), rel=2e-3)
    assert ratio(found, "deflection.total") == pytest.approx(K / (E * I_X) / 0.75, rel=2e-3)


@pytest.mark.parametrize(("at", "location"), [(3.4, "end"), (3.6, "interior"), (96.6, "end")])
def test_a_bearing_is_at_an_end_if_its_edge_is_within_half_the_depth(at, location):
    same = member(length="100 in", bearing={"length": "2 in", "location": location})
    found = beam([100], [point(1, at, bearing="2 in")])
    assert available(found, "crippling.web") == pytest.approx(available(same, "crippling.web"))


def test_every_edition_with_members_has_a_rule_for_deflection():
    assert editions_with("deflection") == editions_with("member")


@pytest.mark.parametrize(("filler", "status"), [("5356", "pass"), ("1100", "not_covered")])
def test_a_weld_in_a_beam_is_screened_for_its_filler(filler, status):
    """At 0.99 of the welded metal's yield, 9.5/1.65 ksi, a splice of 1100 is past its rupture, 11/1.95 ksi."""
    welded = {"welds": ["50 in"], "bracing": "continuous", "material": "5052-H32 B209"}
    strength = 0.01 / beam([100], [uniform(0.01)], filler="5356", **welded)["ratio"]
    assert beam([100], [uniform(0.99 * strength)], filler=filler, **welded)["status"] == status
