"""Pull-through, prying, slots, clips and gussets. Expected values are worked out here by statics."""

from math import asin, pi

import pytest
from pytest import approx  # noqa: PT013

from tests.guards import unanchored_guard
from tests.support import available, run_example
from tests.unit.test_connection_formulas import inches, part, required, unmet

PULLED = {"shear": None}
GROUP = {"Vy": None, "load_x": None}
TEE = {"prying": "part1", "flange_shape": "tee"} | inches(flange_arm=1.5, flange_toe=1, flange_width=3)
M_C, DELTA = 3 * 0.375**2 / 4 * 38 / 1.95, 1 - 0.5625 / 3  # Rupture of a 3 in strip of 3/8 in 6061-T6.


@pytest.mark.parametrize(
    ("changes", "state", "area"),
    [
        ({"part1": part(0.063)}, "pull_through_1", pi * 0.75 * 0.063),
        ({"part2": part(0.063), "washer_diameter": "1.06 in"}, "pull_through_2", pi * 1.06 * 0.063),
        ({"washer_diameter": "4 in"}, "pull_through_1", pi * 1.5 * 0.375),
        ({"shear_planes": 2}, "pull_through_1", pi * 0.75 * 0.375 / 2),
        ({"slot": "part1", "slot_direction": "across"}, "pull_through_1", (pi - 2 * asin(0.75)) * 0.75 * 0.375),
    ],
)
def test_pull_through(changes, state, area):
    assert available(run_example("bolt", changes), f"tension.{state}") == approx(area * 0.6 * 38 / 1.95)


def test_four_bolts_cannot_pull_20_kip_through_a_sheet():
    pulled = GROUP | {"rows": 2, "tension": "20 kip", "bolt_material": "Grade 5", "part1": part(0.063)}
    assert run_example("bolt_group", pulled)["status"] == "fail"


@pytest.mark.parametrize(("P", "alpha"), [(1.0, 0), (2.5, (2.5 * 1.25 / M_C - 1) / DELTA), (3.2, 1)])
def test_a_tee_pries_once_its_flange_yields_at_the_stem(P, alpha):
    result = run_example("bolt", PULLED | TEE | {"tension": f"{P} kip"})
    assert required(result, "tension.bolt") == approx(P + DELTA * alpha * M_C / 1.25)
    assert available(result, "flange_1.bending") == approx((1 + DELTA) * M_C / 1.25)


def test_a_single_angle_levers_its_fastener():
    result = run_example("bolt", PULLED | TEE | {"flange_shape": None, "tension": "1 kip"})
    assert (required(result, "tension.bolt"), available(result, "flange_1.bending")) == approx((2, DELTA * M_C / 1.25))


@pytest.mark.parametrize(
    ("kind", "changes", "status"),
    [
        ("bolt", PULLED | {"part1": part(0.125), "tension": "0.3 kip"}, "pass"),
        ("bolt", PULLED | {"part1": part(0.125), "tension": "2 kip"}, "not_covered"),
        ("bolt", PULLED | {"part1": part(0.125), "tension": "2 kip", "prying": "none"}, "pass"),
        ("bolt", PULLED | {"part1": part(0.125), "tension": "2 kip"} | TEE, "fail"),
        ("bolt_group", GROUP | {"part1": part(0.125), "tension": "9 kip"}, "not_covered"),
        ("screw_group", GROUP | {"load_z": None, "tension": "1 kip"}, "not_covered"),
    ],
)
def test_a_joint_that_a_usual_flange_would_fail_is_no_pass(kind, changes, status):
    assert run_example(kind, changes)["status"] == status


def test_slots_leave_a_group_one_direction_to_push_in():
    # Six bolts at x = ±1.5 resist 21 kip-in by vertical forces alone.
    for direction in ("across", "x"):
        result = run_example("bolt_group", {"slot": "part2", "slot_direction": direction})
        assert required(result, "shear.bolt") == approx(3.5 / 6 + 21 / (6 * 1.5))
    assert available(result, "shear.bearing_2") == approx(1.33 * 0.5 * 0.5 * 38 / 1.95)
    strip = 0.5 * (1.25 - 0.5625 / 2) ** 2 / 4 * 38 / 1.95
    assert available(result, "shear.slot_edge_2") == approx(8 * strip / 1.25)
    for changes in ({"slot_direction": "y"}, {"slot_direction": "x", "columns": 1, "Vy": "1 kip"}):
        assert run_example("bolt_group", {"slot": "part2"} | changes)["status"] == "not_covered"


@pytest.mark.parametrize(
    ("columns", "load"), [(2, {"load_z": "2 in"}), (2, {"Mx": "1 kip-in"}), (1, {"load_z": "2 in"})]
)
def test_a_clip_with_one_line_bears_on_its_edge(columns, load):
    result = run_example("bolt_group", {"rows": 1, "columns": columns, "load_x": None, "Vy": "0.5 kip"} | load)
    assert (result["status"], required(result, "tension.bolt")) == ("pass", approx(1 / (2 / 3 * 1.25) / columns))
    width = 3 * (columns - 1) + 2.5 - columns * 0.5625
    assert available(result, "heel.bending") == approx(width * 0.375**2 / 4 * 38 / 1.95)


def test_a_gusset_in_compression_is_a_column():
    pushed = GROUP | {"Vx": "-3 kip", "shear_planes": 2, "outer_plies": True, "part1": part(0.125)}
    result = run_example("bolt_group", pushed | {"plate_length": "6 in", "plate_k": 1})
    euler = 0.85 * pi**2 * 10100 / (6 * 12**0.5 / 0.125) ** 2
    assert available(result, "plate_free.compression.member_buckling") == approx(euler * 8.5 * 0.125 / 1.65)
    assert result["status"] == "pass"
    assert [run_example("bolt_group", pushed | {"Vx": f"-{P} kip"})["status"] for P in (3, 11)] == [
        "pass",
        "not_covered",
    ]
    assert run_example("bolt_group", pushed | {"plate_length": "12 in"})["status"] == "fail"


def test_the_greatest_spacing_applies_by_default_only_under_shear():
    spaced = {"spacing": "16 in", "tension_member": None}
    assert unmet(run_example("screw", spaced)) == ["greatest_spacing"]
    assert unmet(run_example("screw", spaced | PULLED)) == unmet(run_example("screw", {"spacing": "16 in"})) == []
    assert unmet(run_example("screw", spaced | PULLED | {"tension_member": True})) == ["greatest_spacing"]


def test_an_outer_ply_in_compression_buckles_between_its_fasteners():
    plies = GROUP | {"plate": False, "part1": part(0.063), "ply_stress": "2 ksi"} | inches(pitch=6, gage=5)
    states = run_example("bolt_group", plies)["limit_states"]
    euler = 0.85 * pi**2 * 10100 / (3 * 12**0.5 / 0.063) ** 2
    assert states["ply_1.compression.member_buckling"]["ratio"] == approx(2 * 1.65 / euler)
    across = min(state["available"] for name, state in states.items() if name.startswith("ply_1_across"))
    assert across == approx(2.27 * (45.0 * 10100) ** 0.5 / (1.6 * 4 / 0.063) / 1.65, rel=2e-3)


@pytest.mark.parametrize(
    ("kind", "changes"),
    [
        ("pin", {"diameter": "20 mm", "hole_diameter": "21 mm", "shear": "3 kN"}),
        ("bolt", {"size": "M12", "hole_diameter": "14 mm", "tension": None}),
        ("screw", {"part2": {"material": "5052-H32", "thickness": "1.5 mm"}}),
        ("screw", {"head": "countersunk", "part1": {"material": "5052-H32", "thickness": "1.5 mm"}, "shear": None}),
    ],
)
def test_a_rule_is_met_by_its_figure_in_millimeters(kind, changes):
    assert run_example(kind, changes)["status"] == "pass"


def test_a_guards_plate_at_its_holes():
    result = unanchored_guard({"anchor_diameter": "3/8 in"})
    assert available(result, "plate.tension.pull_through") == approx(pi * 0.5625 * 0.5 * 14.4 / 1.95)
    assert available(result, "plate.shear.bearing") == approx(0.75 * 0.5 * 24 / 1.95)


def test_a_block_tears_out_of_part_2():
    result = run_example("bolt_group", GROUP | {"Vx": "6 kip", "part2": part(0.125, "A36")})
    shear, tension = min(0.6 * 58 * 2 * (4.25 - 1.5 * 0.625), 0.6 * 36 * 2 * 4.25), 58 * (6 - 2 * 0.625)
    assert available(result, "block_shear_2.x") == approx((shear + tension) * 0.125 / 2)


def test_an_older_edition_passes_no_spacing_that_today_is_too_wide():
    assert run_example("bolt", {"spacing": "24 in", "tension_member": True}, code="adm2005")["status"] == "not_covered"
