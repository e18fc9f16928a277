"""Connections by hand, on sizes and alloys that hide nothing: no dimension is 1 in, and kt is 1.25 where it counts."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.sheet.trace import Step
from tests.support import available, run_example

HOLE = 9 / 16 + 1 / 32  # Punched, for a 1/2 in bolt.
STRONG_2005 = {"Ftu": "60 ksi", "Fty": "53 ksi", "Fcy": "52 ksi", "Fsu": "35 ksi", "kt": 1.25, "temper": "T6"}


def part(thickness, material="6061-T6 B221"):
    return {"material": material, "thickness": f"{thickness} in"}


def inches(**sizes):
    return {name: f"{size} in" for name, size in sizes.items()}


def strengths(result, names):
    return {name: available(result, name) for name in names}


def required(result, name):
    return result["limit_states"][name]["required"]


def unmet(result):
    return [rule["id"] for rule in result["requirements"] if not rule["met"]]


PIN = inches(diameter=0.75, edge_distance=1.6, gap=0.1) | {"shear_planes": 1, "shear": "-2 kip"}
SUNK, PARTIAL = {"head": "countersunk", "size": "#8", "hole_diameter": "0.17 in"}, {"type": "partial_groove"}


@pytest.mark.parametrize(
    ("material", "F_tu", "F_ty", "F_su", "F_sy", "k_t"),
    [
        ({"pin_material": "6005-T5 B221"}, 38, 35, 22.8, 21, 1.25),
        ({"pin_metal": "steel", "pin_material": None, "pin_grade": "Grade 5"}, 120, 92, 69.2, 92 / sqrt(3), 1),
    ],
)
def test_a_pin(material, F_tu, F_ty, F_su, F_sy, k_t):
    result, A, Z = run_example("pin", PIN | material), pi * 0.75**2 / 4, pi * 0.75**3 / 21.3
    expected = {
        "shear.yielding": A * F_sy / 1.65,
        "shear.rupture": A * F_su / 2.34,
        "flexure.yielding": Z * F_ty / 1.65,
        "flexure.rupture": Z * F_tu / k_t / 2.34,
        "shear.bearing_1": 1.33 * 0.75 * 0.375 * 38 / 1.95,
    }
    assert strengths(result, expected) == approx(expected)
    assert result["values"]["moment"]["value"] == approx(2 * (0.375 / 2 + 0.1 + 0.5 / 2))


@pytest.mark.parametrize(
    ("kind", "changes", "code", "state", "expected"),
    [
        ("pin", PIN, "adm2005", "shear.bearing_1", 2 * 38 / 1.5 * 0.75 * 0.375 / 1.95),
        ("pin", PIN | inches(edge_distance=1.45), "adm2005", "shear.bearing_1", 38 / 1.5 * 1.45 * 0.375 / 1.95),
        ("pin", PIN, "asce1962", "shear.rupture", 10 * pi * 0.75**2 / 4),
        ("pin", PIN, "asce1962", "shear.bearing_1", 20 * 0.75 * 0.375),
        ("rivet", inches(edge_distance=0.74), "adm2005", "shear.bearing_1", 38 * 0.74 * 0.375 / 1.95),
        ("rivet", inches(edge_distance=0.74), "asce1962", "shear.bearing_1", 15 * 0.74 * 0.375),
        ("bolt", {"shear_planes": 2}, "adm2020", "shear.bearing_2", 0.5 * 38 / 1.95),
        ("screw", SUNK | {"part1": part(0.06)}, "adm2020", "tension.pull_over", (0.04428 + 0.087) * 0.06 * 35 / 3),
        ("screw", SUNK | {"part1": part(0.185)}, "adm2020", "tension.pull_over", 1.865 * 0.164 * 0.185 * 35 / 3),
        ("weld", PARTIAL | {"groove_angle": 46}, "adm2020", "shear.base_metal", 14.4 * 0.375 * 16 / 1.95),
        ("flat_bearing", {"filler": "5356"}, "asce1962", "bearing.flat_surface", 11 * 3 * 0.375),
        ("bolt_group", {"filler": "5356"}, "asce1962", "plate_tension.rupture", 10 * (8.5 - 3 * HOLE) * 0.375),
        ("screw", {}, "adm2005", "shear.bearing_1", 2 * 24 * 0.25 * 0.06 / 1.95),
        ("screw", inches(edge_distance=0.49), "adm2005", "shear.bearing_1", 24 * 0.49 * 0.06 / 1.95),
        ("screw", {}, "adm2020", "shear.tilting", 4.2 * sqrt(0.06**3 * 0.25) * 31 / 3),
        ("screw", inches(root_diameter=0.19), "adm2020", "shear.screw", pi * 0.19**2 / 4 * 41 / 1.25 / 3),
        ("screw", {"screw_slot": True} | inches(engagement=0.8), "adm2020", "tension.pull_out", 0.058 * 31 / 3),
    ],
)
def test_one_strength(kind, changes, code, state, expected):
    structure = "bridge" if code == "asce1962" else "building"
    assert available(run_example(kind, changes, code=code, structure=structure), state) == approx(expected)


def test_the_factors_of_bridges():
    result = run_example("pin", PIN, code="adm2015", structure="bridge")
    assert available(result, "shear.yielding") == approx(pi * 0.75**2 / 4 * 21 / 1.85)
    older = run_example("bolt_group", {"manufacturer_shear": "3 kip"}, code="adm2005", structure="bridge")
    expected = {"shear.bolt": 3 / 2.64, "plate_tension.yielding": 35 * 8.5 * 0.375 / 1.85}
    assert strengths(older, expected) == approx(expected)


def test_the_sense_of_a_shear_does_not_matter():
    assert run_example("bolt", {"shear": "-1.2 kip"})["ratio"] == run_example("bolt")["ratio"]


@pytest.mark.parametrize(
    ("thread", "L_e", "R_n"),
    [
        ("UNC", 0.079, 1.01 * 0.25 * 0.079 * 35),
        ("UNC", 0.128, 1.2 * 0.25 * 35 * 0.122 + 1.16 * 0.539 * 38 * 0.003),
        ("UNC", 0.255, 0.58 * 0.539 * 0.255 * 38),
        ("spaced", 0.145, 1.2 * 0.25 * 35 * (4 / 14 - 0.145) + 3.26 * 0.25 * 38 * (0.145 - 2 / 14)),
        ("spaced", 0.290, 1.63 * 0.25 * 0.29 * 38),
    ],
)
def test_pull_out_next_to_the_ends_of_its_ranges(thread, L_e, R_n):
    assert available(run_example("screw", {"thread": thread, "part2": part(L_e)}), "tension.pull_out") == approx(
        R_n / 3
    )


@pytest.mark.parametrize(("size", "hole"), [("#8", 0.177), ("#10", 0.201), ("#12", 0.228), ("1/4", 0.266)])
def test_a_metal_washer_counts_up_to_its_greatest_hole(size, hole):
    for D_h, R_n in ((hole, (0.5 + 1.7 * 0.04) * 0.04 * 35), (hole + 0.001, 0.04 * 38 * (0.499 - hole))):
        changes = {"size": size, "metal_washer": True, "part1": part(0.04)}
        result = run_example("screw", changes | inches(head_diameter=0.5, hole_diameter=D_h))
        assert available(result, "tension.pull_over") == approx(R_n / 3)


@pytest.mark.parametrize(
    ("kind", "changes", "rule"),
    [
        ("screw", inches(hole_diameter=0.313), "hole_diameter"),
        ("screw", inches(edge_distance_2=0.37), "edge_distance"),
        ("screw", inches(side_distance=0.37), "edge_distance"),
        ("screw", inches(spacing=4.21) | {"part2": part(0.25)}, "greatest_spacing"),
        ("bolt", inches(hole_diameter=0.58), "hole_diameter"),
        ("bolt", inches(spacing=6.76) | {"shear_planes": 2}, "greatest_spacing"),
        ("bolt", inches(spacing=10.6) | {"shear_planes": 2, "outer_plies": True}, "greatest_spacing"),
        ("pin", inches(hole_diameter=1.04), "hole_diameter"),
    ],
)
def test_a_rule_fails_just_beyond_its_limit(kind, changes, rule):
    in_tension = {"tension_member": True} if rule == "greatest_spacing" else {}
    assert unmet(run_example(kind, changes | in_tension)) == [rule]


def plate(material, code, gage=3, **changes):
    """Four bolts, 1.25 in from the edges of a 3/8 in plate."""
    sizes = inches(pitch=2, gage=gage, load_x=5) | {"rows": 2, "part1": part(0.375, material)}
    structure = "bridge" if code == "asce1962" else "building"
    loads = {"Vx": "4 kip", "Vy": "1.5 kip"}
    return run_example("bolt_group", sizes | loads | changes, code=code, structure=structure)


A_G, A_N = 5.5 * 0.375, (5.5 - 2 * HOLE) * 0.375
Z_G, Z_N = 0.375 * 5.5**2 / 4, 0.375 * (5.5**2 / 4 - 3 * HOLE)
S_N = 0.375 * (5.5**3 / 12 - 2 * (HOLE**3 / 12 + HOLE * 1.5**2)) / 2.75


@pytest.mark.parametrize(
    ("material", "code", "yielding", "rupture"),
    [
        ("2014-T6 B221", "adm2020", (53 * A_G, 31.8 * A_G, 53 * Z_G), (48 * A_N, 28.8 * A_N, 48 * Z_N)),
        ("5052-H32 B209", "adm2020", (23 * A_G, 13.8 * A_G, 20.7 * Z_G), (31 * A_N, 18.6 * A_N, 31 * Z_N)),
        (STRONG_2005, "adm2005", (53 * A_G, 53 / sqrt(3) * A_G, 67.6 * S_N), (48 * A_N, 35 * A_N, 68.16 * S_N)),
    ],
)
def test_the_plate_of_a_group(material, code, yielding, rupture):
    result, least = plate(material, code), []
    for action, R_y, R_u in zip(("tension", "shear", "flexure"), yielding, rupture, strict=True):
        expected = {f"plate_{action}.yielding": R_y / 1.65, f"plate_{action}.rupture": R_u / 1.95}
        assert strengths(result, expected) == approx(expected)
        least.append(min(expected.values()))
    assert required(result, "combined.plate") == approx(4 / least[0] + (1.5 / least[1]) ** 2 + 6 / least[2])


def test_the_plate_in_1962_and_under_countersinks():
    expected = {"plate_tension.rupture": 17 * A_N, "plate_shear.yielding": 11 * A_G, "plate_flexure.rupture": 23 * S_N}
    assert strengths(plate("6061-T6", "asce1962"), expected) == approx(expected)
    assert available(plate("6061-T6", "asce1962", filler="5356"), "plate_flexure.rupture") == approx(12 * S_N)
    sunk = plate("6061-T6", "adm2020", countersink_depth="0.2 in", Vx=None)
    assert sunk["values"]["net_area"]["value"] == approx(A_N - 2 * 0.2 * (0.2 * 1.2))
    assert "combined.plate" in sunk["limit_states"]


@pytest.mark.parametrize("gage", [1.3, 3.3, 3.6, 6])
@pytest.mark.parametrize("code", ["adm2020", "adm2015", "adm2005"])
def test_block_shear_on_either_side_of_its_branch(code, gage):
    """The holes are far from the sides, so the block between the two lines is the worst."""
    A_gv, A_nv, A_gt, A_nt = (0.375 * L for L in (6.5, 6.5 - 3 * HOLE, gage, gage - HOLE))
    F_su, F_sy, k_t = (35, 53 / sqrt(3), 1) if code == "adm2005" else (36, 31.8, 1.25)
    R_n = F_sy * A_gv + 60 * A_nt / k_t if 60 * A_nt >= F_su * A_nv else F_su * A_nv / k_t + 53 * A_gt
    if code == "adm2020":
        R_n = min(R_n, (F_su * (A_gv + A_nv) / 2 + 60 * A_nt) / k_t)
    result = plate(STRONG_2005 if code == "adm2005" else "2014-T6 B221", code, gage, Vy=None, side_distance="9 in")
    assert available(result, "block_shear.x") == approx(R_n / 1.95)


SKEW = {"pattern": "coordinates", "columns": None, "rows": None, "pitch": None, "gage": None}
FORCES = {"Vx": "2 kip", "Vy": "-3 kip", "tension": "1.5 kip", "load_x": None}
ECCENTRIC = inches(load_x=6, load_y=-2.5, load_z=1.5) | {"T": "4 kip-in", "Mx": "5 kip-in", "My": "-7 kip-in"}


@pytest.mark.parametrize(
    ("points", "loads"),
    [
        (((0, 0), (3, 0.5), (5, 4), (0.5, 2.5)), ECCENTRIC),
        (((0, 0), (3, 0.5), (5, 4), (0.5, 2.5)), {}),
        (((0, 0), (2, 3), (6, 9)), {"Mx": "6 kip-in", "My": "4 kip-in"}),
    ],
)
def test_the_steps_that_a_group_prints_reach_the_forces_that_it_checks(points, loads):
    layout = SKEW | {"coordinates": [[f"{x} in", f"{y} in"] for x, y in points]}
    result = calculate({"check": "bolt_group", "inputs": get_kind("bolt_group").example | layout | FORCES | loads})
    entries = next(part.entries for part in result.parts if part.title == "Forces on the fasteners")
    printed = {entry.equation.symbol: entry.value for entry in entries if isinstance(entry, Step)}
    assert (printed["V_r"], printed["P_r"]) == approx((result.values["V_max"].value, result.values["P_max"].value))
    if loads is ECCENTRIC:  # The centroid is at 2.125, 1.75.
        expected = {"T_c": 4 - 3 * 3.875 + 2 * 4.25, "M_xc": 5 + 1.5 * 4.25 - 4.5, "M_yc": -7 - 1.5 * 3.875 + 3}
        assert {name: printed[name] for name in expected} == approx(expected)
        assert printed["J"] == approx(result.values["polar_moment"].value)
