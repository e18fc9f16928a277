"""Welds, guards, fatigue and tests by hand, on sizes that hide nothing, and at the edges of their rules."""

from math import exp, hypot, pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from tests.guards import unanchored_guard
from tests.support import available, run, run_example
from tests.unit.test_connection_formulas import inches, part, required, unmet


@pytest.mark.parametrize(
    ("unit", "legs", "limits"),
    [("in", (1 / 8, 3 / 16, 1 / 4, 5 / 16), (1 / 4, 1 / 2, 3 / 4)), ("mm", (3, 5, 6, 8), (6, 13, 20))],
)
def test_each_row_of_the_least_fillets(unit, legs, limits):
    def met(leg, t):
        parts = {"part1": part(0.1), "part2": {"material": "6061-T6", "thickness": f"{t} {unit}"}}
        return not unmet(run_example("weld", parts | {"size": f"{leg} {unit}", "edge": "none"}))

    # A row ends up to 6% later in the other system of units, and either figure may be used.
    for leg, next_leg, limit in zip(legs, legs[1:], limits, strict=False):
        assert (met(leg, limit), met(leg, 1.07 * limit), met(next_leg, 1.07 * limit)) == (True, False, True)


def test_the_edges_of_the_other_rules_on_welds():
    def weld(**changes):
        return run_example("weld", changes)

    fillet = 0.51 * 24 * 0.707 / 1.95
    assert available(weld(length="1.55 in"), "shear.weld_metal") == approx(fillet * 0.375 * 1.55)
    assert unmet(weld(intermittent=True, **inches(size=7 / 16, length=1.75))) == []
    assert unmet(weld(size="0.439 in")) == ["greatest_size"]
    stud = {"type": "stud", "size": "1/2 in", "length": None, "part1": None, "stud_material": "6061-T6 B221"}
    assert unmet(weld(**stud, part2=part(0.25))) == []
    assert unmet(weld(**stud, part2=part(0.12), stud_process="capacitor_discharge")) == ["base_thickness"]
    slot = weld(type="slot", **inches(size=0.75, length=3))
    assert available(slot, "shear.base_metal") == approx(14.4 * (2.25 * 0.75 + pi * 0.75**2 / 4) / 1.95)
    mixed = run_example("weld", {"part2": part(0.5, "6063-T6")}, code="adm2005")
    assert available(mixed, "shear.base_metal") == approx(11 * 0.375 * 16 / 1.95)


def ring(**inputs):
    joint = {"pattern": "circle", "diameter": "3 in", "filler": "5356", "part1": part(0.375), "part2": part(0.5)}
    return run("weld_group", joint | inputs)


def test_the_attached_part_and_a_groove_weigh_normal_force_against_shear():
    loads, f_v, f_z = {"Vx": "2 kip", "Vy": "3 kip", "P": "7 kip"}, hypot(2, 3) / (3 * pi), 7 / (3 * pi)
    assert required(ring(size="1/4 in", **loads), "attached.part_1") == approx(hypot(f_v, 0.6 * f_z))
    groove = ring(type="complete_groove", **loads)
    assert groove["limit_states"]["combined.shear_tension"]["ratio"] == approx(
        hypot(f_v / 14.4, f_z / 24) * 1.95 / 0.375
    )
    # The shear is greatest at +x and the normal force at -x. Weighed by their strengths, the shear decides.
    opposed = ring(type="complete_groove", Vy="3 kip", T="4.5 kip-in", P="4 kip", My="3 kip-in")
    assert opposed["limit_states"]["shear.base_metal"]["ratio"] == approx(6 / (3 * pi) / 14.4 * 1.95 / 0.375)
    assert ring(size="1/4 in")["status"] == ring(type="complete_groove")["status"] == "no_loads"


def test_a_shear_along_x_is_moved_to_the_centroid_of_the_welds():
    result = ring(size="1/4 in", Vx="2 kip", My="1 kip-in", T="1 kip-in", **inches(y=3, z=5))
    assert [result["values"][f"centroid_{name}"]["value"] for name in ("My", "T")] == approx([11, -5])


@pytest.mark.parametrize(("weld", "length"), [({}, 12), ({"type": "complete_groove", "size": None}, 11)])
def test_welds_all_round_a_tube_follow_its_outside_or_the_middle_of_its_wall(weld, length):
    tube = {"shape": "rectangular_tube"} | inches(d=4, b=2, t=0.25)
    assert run_example("weld_group", weld | {"section": tube})["values"]["Lw"]["value"] == approx(length)


@pytest.mark.parametrize(("apart", "welds"), [(0.87, 2), (0.88, 1)])
def test_lines_within_a_thickness_and_two_legs_load_the_attached_part_together(apart, welds):
    sides = {"pattern": "rectangle", "sides": "vertical", "diameter": None} | inches(width=apart, depth=5, size=0.25)
    assert required(ring(**sides, Vy="4 kip"), "attached.part_1") == approx(0.4 * welds)


def test_an_unsymmetric_post_deflects_freely():
    result = unanchored_guard({"section": {"shape": "angle"} | inches(d=2, b=2, t=0.5)})
    I_x = 0.5 * 2**3 / 3 + 1.5 * 0.5**3 / 3 - 1.1875**2 / 1.75
    I_xy = 0.5**2 * 2**2 / 4 + 0.5**2 * (2**2 - 0.5**2) / 4 - 1.1875**2 / 1.75
    assert required(result, "post.deflection") == approx(0.2 * 42**3 / (3 * 10100) * I_x / (I_x**2 - I_xy**2))


@pytest.mark.parametrize(("P", "w"), [(0.2, 0.15), (0.3, 0)])
def test_a_guard_with_a_rectangular_post_and_rail(P, w):
    def tube(d, b):
        return {"shape": "rectangular_tube"} | inches(d=d, b=b, t=0.25)

    loads = {"point_load": f"{P} kip", "line_load": f"{w} kip/ft", "continuous_rail": True}
    result = unanchored_guard(loads | {"section": tube(3, 2), "rail_section": tube(2, 1.5)}, method="lrfd")
    I_post, I_rail = (2 * 27 - 1.5 * 2.5**3) / 12, (2 * 1.5**3 - 1.5) / 12
    V, per_kip = max(P, 5 * w), 42**3 / (3 * 10100 * I_post)
    sag = max(P * 48**3 / 48, 5 * w / 12 * 48**4 / 384) / (10100 * I_rail)
    assert required(result, "post.deflection") == approx(V * per_kip)
    assert required(result, "rail.deflection") == approx(sag + max(P / 2, 5 * w) * per_kip)
    for axis in "xy":  # Each is reported for its own worst direction.
        assert required(result, f"rail.shear_{axis}.rupture") == approx(1.6 * max(P, 2.5 * w))
    anchor = 1.6 * 42.5 * hypot(V, P / 2) / 4.5 / 2
    assert required(result, "plate.flexure_x.yielding") == approx(2 * anchor * (4.5 - 2) / 2)
    assert available(result, "plate.flexure_x.yielding") == approx(0.9 * 5.5 * 0.5**2 / 4 * 15)


@pytest.mark.parametrize(
    ("category", "C_f", "m", "limit"),
    [
        ("A", 96.5, 6.85, 10.2),
        ("B", 130, 4.84, 5.4),
        ("C", 278, 3.64, 4.0),
        ("D", 157, 3.73, 2.5),
        ("E", 160, 3.45, 1.8),
        ("F", 174, 3.42, 1.9),
        ("F1", 29.0, 7.31, 3.2),
    ],
)
def test_each_fatigue_category(category, C_f, m, limit):
    for cycles, allowed in ((1e5, C_f * 1e5 ** (-1 / m)), (1e10, limit)):
        result = run("fatigue", {"category": category, "cycles": cycles, "stress_range": "1.5 ksi"})
        assert available(result, "fatigue.stress_range") == approx(allowed)


def test_tests_whose_deviation_and_load_ratio_are_not_one():
    given = {"forces": [f"{R} kip" for R in (97, 97, 100, 103, 103)], "failure": "rupture"}
    assert available(run("tested_strength", given), "tested.strength") == approx((100 - 5.741 * 3) / 1.95, 1e-4)
    given |= {"forces": [f"{R} kip" for R in (8, 8, 10, 12, 12)], "procedure": 2, "dead_to_live": 0.5}
    V = sqrt(0.06**2 + 0.05**2 + 2.4 * 0.2**2 + (0.0525**2 + 0.25**2) / 1.525**2)
    result = run("tested_strength", given | {"element": "tension_member"})
    assert available(result, "tested.strength") == approx(10 / (1.525 / 1.5 * exp(3 * V)))
    beam = run("tested_strength", given | {"element": "beam_or_column", "failure": "yielding"}, method="lrfd")
    assert available(beam, "tested.strength") == approx(10 * 1.5 * 1.1 * exp(-2.5 * V))


def test_a_panel_is_interpolated_between_its_two_nearest_tests():
    rows = [[f"{t} in", f"{M} kip-in/ft"] for t, M in ((0.02, 0.1), (0.03, 0.9), (0.05, 2.5), (0.07, 2.6))]
    given = {"test": "panel", "panel_results": rows, "failure": "buckling", "thickness": "0.04 in"}
    assert available(run("tested_strength", given), "tested.strength") == approx(1.6 / 12 / 1.65)
