"""A continuous rail's sharing, against closed forms and a frame."""

import pytest

from checks.analysis.elastic_supports import on_springs
from tests import frames
from tests.guards import EXAMPLE, SHARED, required, unanchored_guard, value

RAIL = EXAMPLE["rail_section"]


def test_a_rigid_beam_on_three_springs():
    # Under a load at x from an end the moment is x·(5/6 - x/2).
    found = on_springs(3, 1e-6)
    assert (found.point_on_end, found.point_on_inner, found.point_moment) == pytest.approx(
        (5 / 6, 1 / 3, 25 / 72), 1e-3
    )


def test_two_spans_on_rigid_supports():
    found = on_springs(3, 1e9)
    assert (found.line_on_inner, found.line_on_end, found.line_moment) == pytest.approx((1.25, 7 / 16, 1 / 8), 3e-3)


def test_three_posts_by_the_closed_form():
    # The middle spring is the one redundant. A unit force there opens a gap of 1/6 + 3/(2α), in s³/EI.
    alpha = 3 * 42**-3 * 48**3
    result = unanchored_guard(SHARED | {"sharing_posts": 3, "section": RAIL})
    assert value(result, "inner_post_share") == pytest.approx((1 / 6 + 0.5 / alpha) / (1 / 6 + 1.5 / alpha))
    assert value(result, "end_post_share") == pytest.approx(1 - 0.25 / alpha / (1 / 6 + 1.5 / alpha))


def in_a_frame(post, loaded):
    """The share of a load at its top that one of five posts takes. They are pinned to the rail."""
    nodes = [frames.node(f"A{n}", 48 * n, support="x y z rx ry") for n in range(5)]
    nodes += [frames.node(f"T{n}", 48 * n, z=42, support="rx") for n in range(5)]
    members = [frames.bar(f"A{n}-T{n}", "P", ends=["fixed", "pinned"]) for n in range(5)]
    members += [frames.bar(f"T{n}-T{n + 1}", "R") for n in range(4)]
    groups, load = [frames.group(post, "P"), frames.group(RAIL, "R")], frames.load("node", f"T{loaded}", Fy=0.2)
    found = frames.values(frames.frame(nodes, members, [load], groups, analysis="first_order"), "asd")
    return max(abs(found[f"A{loaded}.Ry_{extreme}"]) for extreme in ("max", "min")) / 0.2


@pytest.mark.parametrize("post", [RAIL, EXAMPLE["section"]])
def test_shares_agree_with_a_frame(post):
    result = unanchored_guard(SHARED | {"section": post, "occupancy": "dwelling"})
    end, inner = in_a_frame(post, 0), max(in_a_frame(post, 1), in_a_frame(post, 2))
    # The frame's members also deform in shear, which the rail's analysis leaves out.
    assert value(result, "end_post_share") == pytest.approx(end, 5e-4)
    assert required(result, "post.flexure_x.yielding") == pytest.approx(end * 8.4, 5e-4)
    # The load may also stand between the frame's nodes, which adds a little.
    assert 0.9995 * inner <= value(result, "inner_post_share") <= 1.01 * inner


def test_no_post_takes_less_than_the_least_published_share():
    result = unanchored_guard(SHARED | {"section": RAIL, "occupancy": "dwelling", "posts_checked": "inner"})
    assert value(result, "inner_post_share") < 0.60
    assert value(result, "post_load") == pytest.approx(0.60 * 0.2)


def test_inner_posts_alone_are_said_to_be_so():
    result = unanchored_guard(SHARED | {"occupancy": "dwelling", "posts_checked": "inner"})
    assert value(result, "post_load") == pytest.approx(0.2 * value(result, "inner_post_share"))
    assert any("inner posts" in warning for warning in result["warnings"])


def test_sharing_relieves_no_vertical_load():
    result = unanchored_guard(SHARED | {"spacing": "8 ft"})
    assert required(result, "post_vertical.compression.member_buckling") == pytest.approx(1.25 * 0.4)


def test_a_stiff_rail_on_limber_posts_bends_more_than_a_simple_span():
    stiff, limber = {"shape": "round_tube", "D": "12 in", "t": "1/2 in"}, {"shape": "rod", "D": "3/4 in"}
    result = unanchored_guard(SHARED | {"sharing_posts": 3, "section": limber, "rail_section": stiff})
    assert value(result, "rail_moment") == pytest.approx(0.2 * 48 * 25 / 72, 1e-3)


def test_a_rail_counts_its_weaker_axis_unless_it_is_told():
    flat = {"rail_section": {"shape": "rectangular_tube", "d": "1 in", "b": "3 in", "t": "1/8 in"}}
    worse, x, y = (
        value(unanchored_guard(SHARED | flat | {"rail_axis": axis}), "end_post_share") for axis in (None, "x", "y")
    )
    assert worse == x > y


def test_a_continuous_rail_alone_shares_nothing():
    assert value(unanchored_guard({"continuous_rail": True, "sharing_posts": 5, "line_load": 0}), "post_load") == 0.2


@pytest.mark.parametrize(("occupancy", "load"), [("general", 0.6), ("industrial", 0.24), ("dwelling", 0.2)])
def test_the_occupancy_sets_the_line_load(occupancy, load):
    assert value(unanchored_guard({"occupancy": occupancy, "spacing": "12 ft"}), "post_load") == pytest.approx(load)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"shares_load": True}, "shares_load"),
        (SHARED | {"sharing_posts": 2, "posts_checked": "inner"}, "sharing_posts"),
        ({"occupancy": "dwelling", "line_load": "60 plf"}, "line_load"),
    ],
)
def test_contradictions_are_refused(changes, field):
    assert list(unanchored_guard(changes)["errors"]) == [field]
