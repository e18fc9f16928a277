"""One joint has one strength, however it is described; and the parts around a weld."""

from itertools import pairwise
from math import cos, hypot, pi, sin

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from checks.analysis.weld_faces import common_centroid, shares_of
from checks.analysis.weld_groups import Line, Loads, WeldPattern
from tests.guards import unanchored_guard
from tests.support import available, run, run_example

FILLET = 0.51 * 35 * 0.707 * 0.25 / 1.95  # kip/in, of a 1/4 in weld in 5356
quick = settings(max_examples=25, derandomize=True, deadline=None, database=None)


def part(t, material="6061-T6 B221"):
    return {"material": material, "thickness": f"{t} in"}


def rows(*lines):
    return [[f"{value:.10f} in" for value in line] for line in lines]


def group(**inputs):
    return run("weld_group", {"size": "1/4 in", "filler": "5356", "part2": part(0.5), "support_distance": 0} | inputs)


def drawn(t, *lines, **inputs):
    return group(**{"pattern": "lines", "lines": rows(*lines), "part1": part(t), "edge": "none"} | inputs)


def as_inputs(P, V_x, V_y, M_x, M_y, T):
    forces, moments = {"P": P, "Vx": V_x, "Vy": V_y}, {"Mx": M_x, "My": M_y, "T": T}
    return {name: f"{size:.10f} kip{'-in' * (name in moments)}" for name, size in (forces | moments).items()}


def worst(result, prefix):
    return max(state["ratio"] for name, state in result["limit_states"].items() if name.startswith(prefix))


sizes = st.integers(-8, 8).map(lambda quarters: quarters / 4)
loads = st.builds(Loads, *[sizes] * 6).filter(any)


@quick
@given(
    st.sampled_from([(0.25, 6, 0.25), (0.5, 3, 0.5), (2, 4, 0.25), (3, 3, 0.125)]), loads, st.floats(0, 6), st.randoms()
)
def test_a_section_a_rectangle_and_lines_in_any_pieces_order_and_direction_agree(size, forces, turn, random):
    b, d, t = size
    shape = {"shape": "bar", "d": f"{d} in", "t": f"{b} in"}
    if b > t:
        shape = {"shape": "rectangular_tube", "d": f"{d} in", "b": f"{b} in", "t": f"{t} in"}
    named = group(section=shape, material="6061-T6 B221", length="3 ft", **as_inputs(*forces))
    boxed = group(
        pattern="rectangle", width=f"{b} in", depth=f"{d} in", part1=part(t), edge="none", **as_inputs(*forces)
    )

    def turned(x, y):
        return x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn)

    path = [(0, 0), (b / 2, 0), (b, 0), (b, d / 3), (b, d), (0, d), (0, 0.8 * d), (0, 0)]
    pieces = [random.sample([turned(*start), turned(*end)], 2) for start, end in pairwise(path)]
    random.shuffle(pieces)
    M_y, M_x = turned(forces.M_y, forces.M_x)
    same = as_inputs(forces.P, *turned(forces.V_x, forces.V_y), M_x, M_y, forces.T)
    by_lines = drawn(t, *((*start, *end) for start, end in pieces), **same)
    for other in (boxed, by_lines):
        assert worst(other, "shear.") == approx(worst(named, "shear."), rel=1e-5)
        assert worst(other, "member.") == approx(worst(named, "member."), rel=1e-3)
    assert by_lines["ratio"] == approx(boxed["ratio"], rel=1e-3)


def test_a_circle_is_the_tube_that_it_goes_around():
    load = {"Mx": "4 kip-in", "P": "1 kip"}
    named = group(
        section={"shape": "round_tube", "D": "2 in", "t": "0.1 in"}, material="6061-T6 B221", length="3 ft", **load
    )
    assert group(pattern="circle", diameter="2 in", part1=part(0.1), edge="none", **load)["ratio"] == approx(
        named["ratio"]
    )


@pytest.mark.parametrize(
    "lines",
    [
        [(0, -3, 0, 3)],
        [(-0.25, -3, -0.25, 3), (0.25, 3, 0.25, -3)],
        [(-0.25, -3, -0.25, 0), (-0.25, 0, -0.25, 3), (0.25, -3, 0.25, 3), (-0.25, 3, 0.25, 3), (-0.25, -3, 0.25, -3)],
    ],
)
def test_a_complete_groove_holds_its_plate_once(lines):
    groove = {"type": "complete_groove", "size": None}
    assert worst(drawn(0.5, *lines, **groove, P="60 kip"), "tension.") == approx(60 * 1.95 / (24 * 3))
    assert worst(drawn(0.5, *lines, **groove, My="3 kip-in"), "tension.") == approx(3 * 1.95 / (24 * 6 * 0.25 / 4))


def test_partial_grooves_from_two_faces_cannot_overlap():
    result = drawn(0.5, (0, 0, 0, 6), (0.5, 0, 0.5, 6), type="partial_groove", size="0.4 in")
    assert "overlap" in result["errors"]["size"]


@pytest.mark.parametrize("gap", [0.25, 0.5])
def test_a_fin_bent_about_its_weak_axis(gap):
    result, Z = drawn(0.25, (0, -3, 0, 3), (gap, -3, gap, 3), My="1.6 kip-in"), 6 * 0.25**2 / 4
    assert worst(result, "attached.") == approx(1.6 * 1.95 / (24 * Z))
    assert result["ratio"] == approx(1.6 * 1.65 / (15 * Z))


def test_welds_that_show_no_known_section_hold_the_part_to_first_yield():
    result = drawn(0.125, (0, 0, 0, 6), (4, 0, 4, 6), Mx="12 kip-in")
    assert worst(result, "attached_normal.") == approx(1 / (15 * 0.125 / 1.65))


@pytest.mark.parametrize(("load", "gain"), [("Vx", 1.36), ("P", 1.36), ("Vy", 1)])
def test_only_a_force_across_the_fillets_gains(load, gain):
    lines = ((0, 0, 0, 6), (4, 0, 4, 6))
    assert available(drawn(0.5, *lines, **{load: "1 kip"}), "shear.weld_metal") == approx(gain * FILLET)
    around = drawn(0.5, *lines, (0, 0, 4, 0), (0, 6, 4, 6), Vx="1 kip")
    assert available(around, "shear.weld_metal") == approx(FILLET)


def test_the_base_bends_between_its_supports():
    pull = {"P": "12 kip", "part2": part(0.25)}
    lines = ((0, 0, 0, 6), (4, 0, 4, 6))
    result = drawn(0.5, *lines, **pull, support_distance="2 in")
    assert available(result, "base.bending") == approx(2 * (10 * 0.25**2 / 4 * 15 / 1.65) / (2 * 6))
    assert drawn(0.5, *lines, **pull, support_distance=None)["status"] == "not_covered"
    assert drawn(0.5, *lines, **pull)["status"] == "pass"


def test_mixed_welds_share_by_their_throats():
    result = drawn(0.5, (0, 0, 0, 6), groove_lines=rows((4, 0, 4, 6)), Vy="10 kip")
    states, throat = result["limit_states"], 0.707 * 0.25
    assert states["fillets.shear.weld_metal"]["required"] == approx(10 / 6 * throat / (throat + 0.5))
    assert states["grooves.shear.base_metal"]["required"] == approx(10 / 6 * 0.5 / (throat + 0.5))
    assert "twice" in drawn(0.5, (0, 0, 0, 6), groove_lines=rows((0.5, 0, 0.5, 6)))["errors"]["groove_lines"]


@quick
@given(loads)
def test_the_shares_of_mixed_welds_balance_the_loads(applied):
    parts = [
        (WeldPattern((Line((0, 0), (1, 6)), Line((1, 6), (3, 6)))), 0.2),
        (WeldPattern((Line((4, 0), (6, 5)),)), 0.5),
    ]
    (x_c, y_c), total = common_centroid(parts), [0.0] * 6
    for (pattern, _), (P, V_x, V_y, M_x, M_y, T) in zip(parts, shares_of(parts, applied), strict=True):
        x, y = pattern.centroid[0] - x_c, pattern.centroid[1] - y_c
        moved = P, V_x, V_y, M_x - P * y, M_y - P * x, T + V_y * x - V_x * y
        total = [so_far + share for so_far, share in zip(total, moved, strict=True)]
    assert total == approx(list(applied), abs=1e-8)


def test_a_weld_group_declares_nothing_about_second_order_moments():
    assert not any("declared" in note for note in run_example("weld_group", {"P": "-1 kip"})["notes"])


@pytest.mark.parametrize(
    ("changes", "state", "length"),
    [
        ({"type": "plug", "length": None, "part1": part(0.063)}, "shear.part_1", pi * 0.75),
        ({"type": "plug", "length": None, "part2": part(0.063)}, "shear.part_2", pi * 0.75),
        ({"type": "slot", "length": "2 in", "part1": part(0.063)}, "shear.part_1", 2.5 + pi * 0.75),
    ],
)
def test_the_sheet_tears_around_a_plug_or_a_slot(changes, state, length):
    assert available(run_example("weld", changes | {"size": "0.75 in"}), state) == approx(length * 0.063 * 14.4 / 1.95)


def test_an_annealed_part_yields_before_its_groove_breaks():
    soft = part(0.25, "5083-O B209")
    butt = {"type": "complete_groove", "size": None, "filler": "5183", "part1": soft, "part2": soft}
    result = run_example("weld", butt | {"shear": None, "tension": "50 kip"})
    assert result["ratio"] == approx(50 * 1.65 / (18 * 0.25 * 16))


def test_unequal_legs_and_a_reinforcing_fillet():
    result = run_example("weld", {"other_leg": "1/2 in"})
    assert available(result, "shear.weld_metal") == approx(0.51 * 24 * 16 * 0.375 * 0.5 / hypot(0.375, 0.5) / 1.95)
    assert available(result, "shear.base_metal") == approx(14.4 * 0.375 * 16 / 1.95)
    small = {"size": "1/8 in", "shear": "1 kip"}
    assert [run_example("weld", small | {"reinforcing": flag})["status"] for flag in (False, True)] == ["fail", "pass"]


def test_a_guards_base_fillet_gains_from_its_transverse_load():
    result = unanchored_guard({"section": "RT 2 x 2 x 0.250"})
    assert available(result, "weld.shear.weld_metal") == approx(1.36 * FILLET, rel=1e-3)
    assert worst(result, "weld.") == approx(8.4 * 1.25**0.5 / (16 / 3) / (14.4 * 0.25 / 1.95), rel=2e-3)


@pytest.mark.parametrize("a", [None, "2 in"])
def test_a_tee_bends_its_base_as_the_same_group_does(a):
    tee = {"size": "1/4 in", "filler": "5356", "edge": "none", "part2": part(0.25), "support_distance": a}
    one = run("weld", tee | {"length": "6 in", "both_sides": True, "part1": part(0.5), "tension": "12 kip"})
    same = drawn(0.5, (0, 0, 0, 6), (0.5, 0, 0.5, 6), **tee, P="12 kip")
    assert one["status"] == same["status"] == ("fail" if a else "not_covered")
    assert one["limit_states"].get("base.bending") == same["limit_states"].get("base.bending")
