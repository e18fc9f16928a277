"""Groups of fasteners and their plates, against hand solutions and the laws of statics."""

from math import cos, hypot, pi, sin

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from checks.analysis.fastener_group import GroupLoads, fastener_forces, pattern_of, widest_gap
from tests.support import available, run_example

V_C, P_C = (pi / 4 * (0.5 - 1.191 / 13) ** 2 * F / 2.34 for F in (37, 62))
CONCENTRIC = {"Vy": None, "load_x": None, "Vx": "10 kip"}
NO_GRID = dict.fromkeys(("columns", "rows", "pitch", "gage")) | {"pattern": "coordinates"}


def bolts(code="adm2020", method="asd", structure="building", **changes):
    """Two columns and three rows of 1/2 in bolts at 3 in, 1.25 in from the edges of a 3/8 in plate."""
    return run_example("bolt_group", changes, code=code, method=method, structure=structure)


def at(*points):
    return NO_GRID | {"coordinates": [[f"{x} in", f"{y} in"] for x, y in points]}


def required(result, limit_state):
    return result["limit_states"][limit_state]["required"]


def test_a_bracket():
    # J = 6(1.5²) + 4(3²) = 49.5 and T = -21. The corner bolts nearest the load take the most.
    result = bolts()
    V_x, V_y = 21 * 3 / 49.5, -3.5 / 6 - 21 * 1.5 / 49.5
    assert (result["fasteners"][1]["Vx"], result["fasteners"][1]["Vy"]) == approx((V_x, V_y))
    assert result["ratio"] == approx(hypot(V_x, V_y) / V_C)
    assert required(result, "plate_flexure.rupture") == approx(3.5 * 4.5)
    assert required(result, "plate_shear.rupture") == approx(3.5)


def test_the_interaction_is_checked_fastener_by_fastener():
    # Σy² = 36 and Σx² = 13.5. The left column is pulled most, and the right one is sheared most.
    result = bolts(tension="3 kip", load_x=None, T="-21 kip-in", My="9 kip-in")
    assert [round(bolt["P"], 9) for bolt in result["fasteners"][:2]] == [1.5, -0.5]
    left = hypot(21 * 3 / 49.5, 21 * 1.5 / 49.5 - 3.5 / 6)
    assert result["limit_states"]["combined.shear_tension"]["ratio"] == approx(left / V_C + 1.5 / P_C)


def test_a_shear_that_stands_off_pulls_the_top_row():
    result = bolts(load_x=None, load_z="4 in")
    assert [bolt["P"] for bolt in result["fasteners"][::2]] == approx([14 * 3 / 36, 0, -14 * 3 / 36])


def test_three_fasteners_are_statically_determinate_in_tension():
    result = bolts(**at((0, 0), (4, 0), (0, 5)), Vy=None, tension="2 kip", load_x="1 in", load_y="2 in")
    assert [bolt["P"] for bolt in result["fasteners"]] == approx([2 * 0.35, 2 / 4, 2 * 2 / 5])


def test_one_line_resists_a_moment_along_it():
    result = bolts(columns=1, Vy=None, load_x=None, Mx="-6 kip-in")
    assert [bolt["P"] for bolt in result["fasteners"]] == approx([1, 0, -1])


HOLE = 9 / 16 + 1 / 32
NET = 0.375 * (8.5 - 3 * HOLE)


@pytest.mark.parametrize(
    ("basis", "state", "expected"),
    [
        ({}, "plate_tension.yielding", 35 * 8.5 * 0.375 / 1.65),
        ({}, "plate_tension.rupture", 38 * NET / 1.95),
        ({"method": "lrfd"}, "plate_shear.yielding", 0.9 * 21 * 8.5 * 0.375),
        ({"method": "lrfd"}, "plate_shear.rupture", 0.75 * 22.8 * NET),
        ({}, "plate_flexure.yielding", 35 * 0.375 * 8.5**2 / 4 / 1.65),
        ({}, "plate_flexure.rupture", 38 * 0.375 * (8.5**2 / 4 - 6 * HOLE - HOLE**2 / 4) / 1.95),
        (
            {"code": "adm2005"},
            "plate_flexure.yielding",
            1.3 * 35 * 0.375 * (8.5**3 / 12 - 18 * HOLE - HOLE**3 / 4) / 4.25 / 1.65,
        ),
        ({"code": "adm2005"}, "plate_shear.yielding", 35 / 3**0.5 * 8.5 * 0.375 / 1.65),
        ({"code": "asce1962"}, "plate_tension.rupture", 19 * NET),
        ({"code": "asce1962", "structure": "bridge"}, "plate_tension.rupture", 17 * NET),
        (
            {"shear_planes": 2, "outer_plies": True, "punched": False},
            "plate_tension.rupture",
            38 * 0.75 * (8.5 - 27 / 16) / 1.95,
        ),
    ],
)
def test_the_plate(basis, state, expected):
    assert available(bolts(**CONCENTRIC, **basis), state) == approx(expected)


def test_the_net_section_follows_the_stagger():
    zigzag = bolts(**at((0, 0), (1, 2), (0, 4)) | CONCENTRIC)
    assert zigzag["values"]["net_area"]["value"] == approx(0.375 * (6.5 - 3 * HOLE + 2 * 1 / 8))
    straight = bolts(**at((0, 0), (3, 2), (0, 4)) | CONCENTRIC)
    assert straight["values"]["net_area"]["value"] == approx(0.375 * (6.5 - 2 * HOLE))


def block_strengths(A_gv, A_nv, A_gt, A_nt):
    def older(F_sy, F_su):
        return F_sy * A_gv + 38 * A_nt if 38 * A_nt >= F_su * A_nv else F_su * A_nv + 35 * A_gt

    newer = 22.8 * (A_gv + A_nv) / 2 + 38 * A_nt
    return {"adm2020": min(newer, older(21, 22.8)), "adm2015": older(21, 22.8), "adm2005": older(35 / 3**0.5, 24)}


@pytest.mark.parametrize("code", ["adm2020", "adm2015", "adm2005"])
@pytest.mark.parametrize(
    ("changes", "state", "lengths", "force"),
    [
        # Wide sides leave the block between the rows; the first is long, and the second short.
        ({"rows": 2, "gage": "1.5 in", "side_distance": "4 in"}, "x", (8.5, 8.5 - 3 * HOLE, 1.5, 1.5 - HOLE), 10),
        ({"columns": 1, "side_distance": "4 in"}, "x", (2.5, 2.5 - HOLE, 6, 6 - 2 * HOLE), 10),
        # A beam's web: down one column, and across to the end.
        ({"columns": 1, "Vx": None, "Vy": "-5 kip"}, "y", (7.25, 7.25 - 2.5 * HOLE, 1.25, 1.25 - HOLE / 2), 5),
    ],
)
def test_block_shear(code, changes, state, lengths, force):
    result = bolts(code, **CONCENTRIC | changes)
    expected = block_strengths(*(0.375 * length for length in lengths))[code] / 1.95
    assert available(result, f"block_shear.{state}") == approx(expected)
    assert required(result, f"block_shear.{state}") == approx(force)


def test_bearing_takes_the_edge_that_the_fasteners_push_toward():
    narrow = {"side_distance": "0.8 in"}
    assert available(bolts(**CONCENTRIC, **narrow), "shear.bearing_1") == approx(0.375 * 38 / 1.95)
    assert available(bolts(**narrow), "shear.bearing_1") == approx(0.8 * 0.375 * 38 / 1.95)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"Vx": "-1 kip", "Vy": None}, "pass"),
        ({"Vx": "-1 kip", "plate": False}, "pass"),
        ({"shares_with_welds": True}, "not_covered"),
        ({"code": "asce1962", "structure": "bridge"}, "not_covered"),
        ({"gage": "11 in", "tension_member": None}, "fail"),
        ({"pitch": "1.2 in", "Vy": "1 lb"}, "fail"),
        ({"side_distance": "0.7 in"}, "fail"),
        ({"columns": 1, "rows": 1, "load_x": None, "Vy": "1 kip"}, "pass"),
        ({"Vy": None}, "no_loads"),
    ],
)
def test_status(changes, status):
    assert bolts(**changes)["status"] == status


def test_rivets_may_not_resist_a_moment_by_tension():
    result = run_example("rivet_group", {"Mx": "1 kip-in"})
    assert [rule["id"] for rule in result["requirements"] if not rule["met"]] == ["no_tension"]


def test_screws_share_the_load_in_the_same_way():
    result = run_example("screw_group")  # J = 6.25, T = -0.5 and Σy² = 4.
    assert required(result, "shear.tilting") == approx(hypot(0.5 / 6.25, 0.0625 + 0.5 * 0.75 / 6.25))
    assert required(result, "tension.pull_out") == approx(0.25 / 4)


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"columns": 1, "rows": 1}, "load_x", "One fastener cannot resist a moment"),
        ({"columns": 1, "rows": 1, "load_x": None, "T": "1 kip-in"}, "T", "One fastener cannot resist a moment"),
        ({"columns": 1, "rows": 1, "load_x": None, "My": "1 kip-in"}, "My", "One fastener cannot resist a moment"),
        ({"pitch": "0.5 in"}, "pitch", "overlap"),
        ({"gage": "0.5 in"}, "gage", "overlap"),
        ({"gage": None}, "gage", "between the rows"),
        ({"columns": 20, "rows": 20}, "rows", "at most"),
        ({"side_distance": "0.2 in"}, "side_distance", "break through"),
        (at((0, 0), (3, 0), (3, 0.1)), "coordinates", "Holes 2 and 3 overlap"),
    ],
)
def test_bad_input_is_an_error_at_its_field(changes, field, words):
    errors = bolts(**changes)["errors"]
    assert list(errors) == [field]
    assert words in errors[field]


def test_the_widest_gap_is_between_clusters():
    assert widest_gap([(0, 0), (1, 0), (9, 0), (10, 0)]) == 8


numbers = st.integers(-80, 80).map(lambda number: number / 4)
places = st.tuples(numbers, numbers)
patterns = st.lists(places, min_size=3, max_size=12, unique=True).map(pattern_of)
loadings = st.builds(GroupLoads, places, *[numbers] * 7)
seeded = settings(max_examples=60, derandomize=True, deadline=None, database=None)


@seeded
@given(patterns, loadings)
def test_the_fasteners_balance_the_loads(pattern, loads):
    assume(not pattern.in_line)
    x_0, y_0 = loads.at
    totals = [
        (f.V_x, f.V_y, f.P, f.V_y * (x - x_0) - f.V_x * (y - y_0), -f.P * (y - y_0), -f.P * (x - x_0))
        for (x, y), f in zip(pattern.points, fastener_forces(pattern, loads), strict=True)
    ]
    _, V_x, V_y, P, T, M_x, M_y, z = loads
    assert list(map(sum, zip(*totals, strict=True))) == approx([V_x, V_y, P, T, M_x + V_y * z, M_y + V_x * z], abs=1e-5)


@seeded
@given(patterns, loadings, places, st.floats(0, 2 * pi))
def test_the_forces_do_not_depend_on_the_origin_or_the_axes(pattern, loads, shift, angle):
    def turned(x, y):
        return x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)

    def moved(point):
        return turned(point[0] + 50 * shift[0], point[1] + 50 * shift[1])

    assume(not pattern.in_line)
    (V_x, V_y), (M_y, M_x) = turned(loads.V_x, loads.V_y), turned(loads.M_y, loads.M_x)
    other = loads._replace(at=moved(loads.at), V_x=V_x, V_y=V_y, M_x=M_x, M_y=M_y)
    after = fastener_forces(pattern_of(list(map(moved, pattern.points))), other)
    for first, second in zip(fastener_forces(pattern, loads), after, strict=True):
        assert second == approx((*turned(first.V_x, first.V_y), first.P), rel=1e-5, abs=1e-5)
