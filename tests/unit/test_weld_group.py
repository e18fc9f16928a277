"""Weld groups against hand solutions, and for equilibrium and independence of the axes."""

from math import cos, hypot, pi, sin

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from checks.analysis.weld_groups import Circle, Line, Loads, WeldPattern
from tests.support import available, run, run_example

PLATE = {"material": "6061-T6 B209", "thickness": "1/2 in"}
FILLET = 0.51 * 35 * 0.707 * 0.25 / 1.95  # kip/in, of a 1/4 in weld in 5356


def group(**inputs):
    return run("weld_group", {"size": "1/4 in", "filler": "5356", "part1": PLATE, "part2": PLATE} | inputs)


def lines(*rows):
    return {"pattern": "lines", "lines": [[f"{value} in" for value in row] for row in rows]}


def value(result, name):
    return result["values"][name]["value"]


def test_a_bracket_welded_on_three_sides():
    # b = 4 and d = 6: the centroid is b²/(2b + d) from the web, and Ip = (2b + d)³/12 - b²(b + d)²/(2b + d).
    result = group(pattern="rectangle", width="4 in", depth="6 in", sides="open_right", Vy="-3 kip", x="8 in")
    x, I_p = 16 / 14, 14**3 / 12 - 1600 / 14
    T = 3 * (10 - x)
    resultant = hypot(T * 3 / I_p, 3 / 14 + T * (4 - x) / I_p)
    assert result["ratio"] == pytest.approx(resultant / FILLET)
    assert (value(result, "critical_x"), abs(value(result, "critical_y"))) == pytest.approx((2, 3))


def test_a_rectangle_under_all_six_forces():
    forces = {"P": "2 kip", "Vx": "1 kip", "Vy": "3 kip", "Mx": "-10 kip-in", "My": "-4 kip-in", "T": "5 kip-in"}
    result = group(pattern="rectangle", width="4 in", depth="6 in", **forces)
    S_x, S_y, I_p = 24 + 36 / 3, 24 + 16 / 3, 1000 / 6
    expected = (1 / 20 - 15 / I_p, 3 / 20 + 10 / I_p, 2 / 20 + 10 / S_x + 4 / S_y)
    assert [value(result, name) for name in ("fx", "fy", "fz")] == pytest.approx(expected)


def test_a_circle_under_skew_bending_and_torque():
    result = group(pattern="circle", diameter="4 in", Mx="3 kip-in", My="4 kip-in", T="6 kip-in")
    assert value(result, "fr") == pytest.approx(hypot(5 / (4 * pi), 6 / (8 * pi)))


def test_an_angle_of_welds_bends_about_its_principal_axes():
    # Two legs of 6: Ix = Iy = 45 and Ixy = -27. At the tip (-1.5, 4.5), fz = (45·4.5 - 27·1.5)·M/1296 = M/8.
    result = group(**lines((0, 0, 6, 0), (0, 0, 0, 6)), Mx="-8 kip-in")
    assert (value(result, "fz"), value(result, "critical_y")) == pytest.approx((1, 6))


def test_a_force_that_stands_off_or_aside_bends_the_welds():
    result = group(pattern="circle", diameter="4 in", Vy="1 kip", z="10 in", P="2 kip", y="3 in", x="1 in")
    moments = [value(result, f"centroid_{name}") for name in ("Mx", "My", "T")]
    assert moments == pytest.approx((10 - 6, -2, 1))


def test_one_line_resists_bending_along_itself_and_not_about_itself():
    assert value(group(**lines((0, 0, 3, 4)), Mx="4 kip-in", My="3 kip-in"), "fr") == pytest.approx(5 / (25 / 6))
    result = group(**lines((0, 0, 0, 6)), Vy="1 lb", My="1 lb-in")
    assert result["status"] == "not_covered"
    assert "one line" in result["not_covered"][0]["reason"]


def test_a_groove_is_stronger_under_normal_force_than_in_shear():
    result = group(**lines((0, 0, 0, 6)), type="complete_groove", size=None, Mx="24 kip-in", Vy="6 kip")
    assert result["ratio"] == pytest.approx(1.95 * hypot(1 / (14.4 * 0.5), 4 / (24 * 0.5)))


def test_a_thin_plate_between_two_fillets_takes_the_force_of_both():
    thin = {"material": "6061-T6 B209", "thickness": "1/8 in"}
    result = group(**lines((0, 0, 0, 6), (0.125, 0, 0.125, 6)), part1=thin, edge="none", Vy="6 kip")
    assert result["limit_states"]["attached.part_1"]["ratio"] == pytest.approx(1.95 / (14.4 * 0.125))


def test_short_and_long_welds_count_in_part():
    short = group(**lines((0, 0, 0, 6), (4, 0, 4, 0.5)))
    assert available(short, "shear.weld_metal") == pytest.approx(FILLET / 2)
    returned = group(**lines((0, 0, 0, 6), (0, 0, 0.5, 0)))
    assert available(returned, "shear.weld_metal") == pytest.approx(FILLET)
    assert group(**lines((0, 0, 0, 50)), Vy="25 kip")["ratio"] == pytest.approx(1 / FILLET)
    assert group(**lines((0, 0, 0, 50)), Vy="25 kip", end_loaded=False)["ratio"] == pytest.approx(0.5 / FILLET)


@pytest.mark.parametrize(("start", "per_length"), [(25, 1), (26, 25 / 49)])
def test_a_long_weld_given_in_pieces_still_counts_in_part(start, per_length):
    result = group(**lines((0, 50, 0, start), (0, 0, 0, 10), (0, 25, 0, 10)), Vy="25 kip")
    assert result["ratio"] == pytest.approx(per_length / FILLET)


def test_the_weld_affected_member_can_fail_where_its_welds_pass():
    tube = {"shape": "round_tube", "D": "2 in", "t": "0.1 in"}
    result = run_example("weld_group", {"section": tube, "Vy": None, "T": None, "Mx": "4.5 kip-in"})
    assert result["limit_states"]["shear.weld_metal"]["ratio"] == pytest.approx(4.5 / pi / (1.36 * FILLET))
    assert available(result, "member.flexure_x.yielding") == pytest.approx((8 - 1.8**3) / 6 * 15 / 1.65)
    assert (result["status"], result["governing"].partition(".")[0]) == ("fail", "member")


def test_a_channel_brings_its_force_at_its_own_centroid():
    channel = {"shape": "channel", "d": "4 in", "b": "2 in", "tf": "0.25 in", "tw": "0.25 in"}
    result = run_example("weld_group", {"section": channel, "Vy": None, "T": None, "P": "1 kip"})
    of_metal = (1 * 1 + 0.875 * 0.125) / 1.875
    of_welds = (4 * 1 + 0.5 * 2 + 3.5 * 1.125 + 3.5 * 0.25) / 15.5
    assert (value(result, "Lw"), value(result, "centroid_My")) == pytest.approx((15.5, of_welds - of_metal))


def test_a_channels_shear_twists_the_welds_and_twists_the_member_only_off_its_shear_centre():
    free, placed = (run_example("weld_group", {"section": "CS 4 x 1.74", "T": None, "x": x}) for x in (None, 0))
    assert not any(name.startswith("member.torsion") for name in free["limit_states"])
    twist = max(state["required"] for name, state in placed["limit_states"].items() if "torsion.y" in name)
    assert value(free, "centroid_T") - value(placed, "centroid_T") == pytest.approx(twist)
    # Centroid to web, 0.65 - 0.075; and web to shear center, 3·b²·tf/(6·b·tf + h·tw) = 0.79.
    assert twist == pytest.approx(0.8 * (0.575 + 0.79), rel=0.03)


@pytest.mark.parametrize(
    ("rows", "words"),
    [([(0, 0, 0, 6), (1, 1, 1, 1)], "Row 2 starts and ends"), ([(0, 0, 0, 6), (0, 8, 0, 5)], "Rows 1 and 2 overlap")],
)
def test_impossible_lines(rows, words):
    assert words in group(**lines(*rows))["errors"]["lines"]


numbers = st.integers(-20, 20).map(lambda halves: halves / 2)
points = st.tuples(numbers, numbers)
straight = st.builds(Line, points, points).filter(lambda line: line.length)
patterns = st.lists(straight | st.builds(Circle, points, st.integers(1, 9)), min_size=1, max_size=4).map(
    lambda welds: WeldPattern(tuple(welds))
)
loads = st.builds(Loads, *[numbers] * 6)
quick = settings(max_examples=40, derandomize=True, deadline=None, database=None)


def quadrature(weld):
    """Points and weights that integrate any quadratic exactly."""
    if isinstance(weld, Circle):
        return [(weld.at(degrees), weld.length / 4) for degrees in (0, 90, 180, 270)]
    return [(weld.start, weld.length / 6), (weld.centre, 4 * weld.length / 6), (weld.end, weld.length / 6)]


@quick
@given(patterns, loads)
def test_the_forces_balance_the_loads_and_none_exceeds_the_critical_one(pattern, applied):
    assume(pattern.resists(applied))
    total, peak = [0.0] * 6, hypot(*pattern.forces(applied, pattern.critical_point(applied)))
    for point, weight in (pair for weld in pattern.welds for pair in quadrature(weld)):
        (x, y), (f_x, f_y, f_z) = pattern.from_centroid(point), pattern.forces(applied, point)
        shares = f_z, f_x, f_y, -f_z * y, -f_z * x, f_y * x - f_x * y
        total = [so_far + weight * share for so_far, share in zip(total, shares, strict=True)]
        assert hypot(f_x, f_y, f_z) <= peak * (1 + 1e-9)
    assert total == pytest.approx(list(applied), abs=1e-6)


@quick
@given(patterns, loads, points, st.floats(0, 2 * pi))
def test_origin_and_rotation_change_nothing(pattern, applied, shift, turn):
    assume(not pattern.is_one_line)

    def turned(x, y):
        return x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn)

    def placed(point):
        return turned(point[0] + 100 * shift[0], point[1] + shift[1])

    def peak(welds, forces):
        return hypot(*welds.forces(forces, welds.critical_point(forces)))

    moved = [
        Circle(placed(w.centre), w.diameter) if isinstance(w, Circle) else Line(*map(placed, w)) for w in pattern.welds
    ]
    M_y, M_x = turned(applied.M_y, applied.M_x)
    same = Loads(applied.P, *turned(applied.V_x, applied.V_y), M_x, M_y, applied.T)
    assert peak(WeldPattern(tuple(moved)), same) == pytest.approx(peak(pattern, applied), rel=1e-5)
