"""A frame's members: their unbraced lengths, and their checks beside those of `member` and `beam`."""

from itertools import pairwise
from math import pi, sqrt

import pytest

from tests.frames import PINNED, TUBE, assess, bar, frame, group, load, node, values
from tests.support import run

I_BEAM, METAL = "I 6 x 4.03", "6061-T6 B221"
WELDED = {"weld": {"type": "transverse", "filler": "5356", "location": "ends"}}


def ratio(inputs, method="lrfd"):
    return max(verdict.ratio for verdict in assess(inputs, method).verdicts.values())


def member_ratio(section, **inputs):
    return run("member", {"material": METAL, "section": section, **inputs}, method="lrfd")["ratio"]


def beam_ratio(section, spans, loads, **inputs):
    plain = {"material": METAL, "combinations": "as_entered", "self_weight": False}
    return run("beam", {**plain, "section": section, "spans": spans, "loads": loads, **inputs}, method="lrfd")["ratio"]


def line(places, supports, loads, groups, extra_nodes=(), extra_bars=(), **options):
    """Members along x, between nodes A, B, C and so on."""
    names = "ABCDEFGHI"[: len(places)]
    nodes = [node(name, x, support=supports.get(name)) for name, x in zip(names, places, strict=True)]
    members = [bar(a + b) for a, b in pairwise(names)]
    return frame([*nodes, *extra_nodes], [*members, *extra_bars], loads, groups, **options)


@pytest.mark.parametrize("section", [TUBE, I_BEAM])
@pytest.mark.parametrize("places", [(0, 150), (0, 40, 150), (0, 50, 100, 150)])
def test_a_bare_node_does_not_brace_a_column(section, places):
    last = "ABCD"[len(places) - 1]
    inputs = line(places, {"A": "pinned", last: "y z"}, [load("node", last, Fx=-5)], [group(section)])
    assert ratio(inputs) == pytest.approx(member_ratio(section, length="150 in", compression="5 kip"))


def test_a_support_braces_a_column_only_in_its_own_direction():
    inputs = line((0, 75, 150), {"A": "pinned", "B": "y", "C": "y z"}, [load("node", "C", Fx=-5)], [group(I_BEAM)])
    assert assess(inputs).verdicts[0].lengths[:2] == pytest.approx((150, 75))


@pytest.mark.parametrize("places", [(0, 180), (0, 45, 90, 180)])
@pytest.mark.parametrize("w", [0.01, -0.01])
@pytest.mark.parametrize(
    "section", [I_BEAM, {"shape": "tee", "d": "5 in", "b": "4 in", "tf": "0.4 in", "tw": "0.4 in"}]
)
def test_a_simple_span_is_checked_as_a_beam_is(places, w, section):
    supports = {"A": "pinned", "ABCD"[len(places) - 1]: "y z"}
    inputs = line(places, supports, [load("uniform", "G", w=w)], [group(section)])
    expected = beam_ratio(section, ["180 in"], [{"type": "uniform", "case": "D", "w": f"{w} kip/in"}])
    assert ratio(inputs) == pytest.approx(expected, rel=0.01)


def test_a_member_drawn_backward_is_the_same_member():
    inputs = line((0, 60, 180), {"A": "pinned", "C": "y z"}, [load("uniform", "G", w=0.01)], [group(I_BEAM)])
    assert ratio(inputs | {"members": [bar("BA"), bar("BC")]}) == pytest.approx(ratio(inputs), rel=1e-3)


@pytest.mark.parametrize("length", [30, 120])
def test_a_cantilevers_free_tip_is_checked_as_a_beams_is(length):
    inputs = line((0, length), {"A": "fixed"}, [load("node", "B", Fz=-0.3)], [group(I_BEAM)])
    loads = [{"type": "point", "case": "D", "P": "0.3 kip", "at": f"{length} in"}]
    assert ratio(inputs) == pytest.approx(beam_ratio(I_BEAM, [f"{length} in"], loads, ends=["fixed", "free"]), rel=0.02)


@pytest.mark.parametrize("overhang", [24, 90])
def test_an_overhang_is_no_safer_than_in_a_beam(overhang):
    inputs = line((0, 120, 120 + overhang), {"A": "pinned", "B": "y z"}, [load("node", "C", Fz=-0.5)], [group(I_BEAM)])
    loads = [{"type": "point", "case": "D", "P": "0.5 kip", "at": f"{120 + overhang} in"}]
    expected = beam_ratio(I_BEAM, ["120 in", f"{overhang} in"], loads, ends=["pinned", "free"])
    assert 0.99 * expected <= ratio(inputs) < 1.1 * expected


@pytest.mark.parametrize(
    ("far_end", "ends", "L_b"), [("fixed", "fixed", 90), ("fixed", "pinned", 180), (None, "fixed", 180)]
)
def test_a_cross_member_braces_a_beam_only_if_it_holds_it_against_twist(far_end, ends, L_b):
    stub = [node("S", 90, 40, support=far_end)], [bar("BS", "Stub", ends=ends)]
    loads, groups = [load("uniform", "G", w=0.01)], [group(I_BEAM), group(name="Stub")]
    found = assess(line((0, 90, 180), {"A": "x y z rx", "C": "y z rx"}, loads, groups, *stub))
    assert found.verdicts[0].lengths[2] == pytest.approx(L_b)


def test_a_deck_braces_the_top_flange_and_not_the_bottom():
    def decked(w):
        loads = [load("uniform", "G", w=w)]
        return ratio(line((0, 180), {"A": "pinned", "B": "y z"}, loads, [group(I_BEAM, bracing="top")]))

    assert decked(0.01) == pytest.approx(member_ratio(I_BEAM, length="180 in", Lb="0 in", Mx="40.5 kip-in"))
    assert decked(-0.01) > 2 * decked(0.01)


def test_a_weld_weakens_the_joint_and_not_the_midspan():
    def fixed(held):
        return ratio(line((0, 100), held, [load("uniform", "G", w=0.01)], [group(bracing="continuous", **WELDED)]))

    braced = {"length": "100 in", "Lb": "0 in"}
    at_joint = member_ratio(TUBE, **braced, **WELDED, Mx=f"{100 / 12} kip-in", Vy="0.5 kip")
    assert fixed({"A": "fixed", "B": "fixed"}) == pytest.approx(at_joint)
    assert fixed({"A": "pinned", "B": "y z"}) == pytest.approx(member_ratio(TUBE, **braced, Mx="12.5 kip-in"))


def test_a_welded_node_within_a_column_weakens_it_in_buckling():
    inputs = line((0, 40, 80), {"A": "pinned", "C": "y z"}, [load("node", "C", Fx=-9)], [group(**WELDED)])
    weld = {"type": "transverse", "filler": "5356", "location": "span"}
    assert ratio(inputs) == pytest.approx(member_ratio(TUBE, length="80 in", compression="9 kip", weld=weld))


def chord_on_springs(k, P):
    """Eight panels of 40 in, held up and down at each node, and sideways by springs."""
    inputs = line(range(0, 321, 40), {"A": "pinned", "I": "y z"}, [load("node", "I", Fx=-P)], [group()])
    for each in inputs["nodes"][1:-1]:
        each |= {"support": "z", "ky": f"{k} kip/in"}
    return inputs


def test_a_chord_on_springs_buckles_as_on_an_elastic_foundation():
    EI, k = 10_100 * (4**4 - 3.75**4) / 12, 0.3
    critical = min((n * pi / 320) ** 2 * EI + k / 40 * (320 / (n * pi)) ** 2 for n in range(1, 8))
    found = assess(chord_on_springs(k, 20))
    assert found.stability.factor == pytest.approx(critical / 20, rel=0.01)
    length = pi * sqrt(EI / critical)
    assert found.verdicts[3].lengths[:2] == pytest.approx((40, length), rel=0.01)
    assert found.verdicts[3].ratio == pytest.approx(
        member_ratio(TUBE, length=f"{length} in", compression="20 kip"), rel=0.015
    )


def test_weak_springs_fail_a_chord_that_its_panel_length_would_pass():
    assert member_ratio(TUBE, length="40 in", compression="32 kip") < 0.7
    assert [values(chord_on_springs(k, 32))["status"] for k in (0.3, 100)] == ["fail", "pass"]


def test_a_level_strut_with_a_free_end_is_checked_at_twice_its_length():
    result = assess(line((0, 60), {"A": "fixed"}, [load("node", "B", Fx=-15)], [group()])).result
    state = next(each for each in result.limit_states if each.id == "stability.member")
    assert state.ratio == pytest.approx(member_ratio(TUBE, length="120 in", compression="15 kip"), rel=0.015)


def test_a_pinned_truss_has_the_forces_of_statics_and_its_own_lengths():
    nodes = [node("A", support="pinned"), node("B", 96, support="z"), node("C", 48, z=36)]
    members = [bar(name, **PINNED) for name in ("AB", "AC", "BC")]
    angle = {"shape": "angle", "d": "2 in", "b": "2 in", "t": "0.25 in"}
    inputs = frame(nodes, members, [load("node", "C", Fz=-1.2)], [group(angle)], plane="xz")
    found = values(inputs)
    assert (found["AB.tension_max"], found["AC.compression_max"]) == pytest.approx((0.8, 1), rel=0.005)
    assert found["AC.ratio"] == pytest.approx(member_ratio(angle, length="60 in", compression="1 kip"), rel=0.005)


def test_each_span_and_overhang_has_its_own_deflection_limit():
    EI, groups = 10_100 * (4**4 - 3.75**4) / 12, [group(deflection_limit=240)]

    def state(places, supports, loads):
        found = run("frame", line(places, supports, loads, groups))["limit_states"]["G.deflection"]
        return found["required"], found["available"]

    uniform = [load("uniform", "G", w=0.005)]
    simple = state((0, 50, 200), {"A": "pinned", "C": "y z"}, uniform)
    assert simple == pytest.approx((5 * 0.005 * 200**4 / (384 * EI), 200 / 240), rel=0.01)
    assert state((0, 200, 400), {"A": "pinned", "B": "z", "C": "y z"}, uniform) == pytest.approx(
        (0.005 * 200**4 / (184.6 * EI), 200 / 240), rel=0.025
    )
    assert state((0, 100), {"A": "fixed"}, uniform) == pytest.approx((0.005 * 100**4 / (8 * EI), 200 / 240), rel=0.01)


def test_drift_is_at_service_load_and_full_stiffness():
    nodes, loads = [node("A", support="fixed"), node("B", z=120)], [load("node", "B", "W", Fy=0.5)]
    result = run("frame", frame(nodes, [bar("AB")], loads, combinations="asce7-22", drift_limit=60), method="lrfd")
    drift = result["limit_states"]["deflection.drift"]
    expected = 0.3 * 120**3 / (3 * 10_100 * (4**4 - 3.75**4) / 12)
    assert (drift["required"], drift["available"], result["status"]) == (pytest.approx(expected, rel=0.005), 2, "fail")


def test_a_well_braced_chord_is_not_charged_with_anothers_weakness():
    weak, stiff = chord_on_springs(0.3, 20), chord_on_springs(100, 2)
    nodes = [each | {"name": each["name"].lower(), "y": "90 in"} for each in stiff["nodes"]]
    members = [bar(each["name"].lower(), "H") for each in stiff["members"]]
    loads = [*weak["loads"], load("node", "i", Fx=-2)]
    found = assess(frame(weak["nodes"] + nodes, weak["members"] + members, loads, [group(), group(name="H")]))
    assert found.verdicts[3].lengths[1] == pytest.approx(assess(weak).verdicts[3].lengths[1], rel=1e-3)
    assert 40 <= found.verdicts[11].lengths[1] < 75


def test_an_angle_strut_on_one_leg_must_carry_its_eccentricity():
    angle = {"shape": "angle", "d": "2 in", "b": "2 in", "t": "0.25 in"}
    lag = {"connection": "partial", "shear_lag": {"length": "3 in", "x": "0.59 in"}}

    def status(P, **options):
        loads = [load("node", "B", Fx=-P)]
        return values(line((0, 40), {"A": "pinned", "B": "y z"}, loads, [group(angle, **options)]))["status"]

    assert [status(6), status(6, **lag), status(1, **lag)] == ["pass", "not_covered", "pass"]


@pytest.mark.parametrize(("filler", "status"), [("5356", "not_covered"), ("5556", "pass")])
def test_a_weak_filler_bars_a_pass_as_in_a_member(filler, status):
    own = {"material": "7005-T53 B221", "weld": {"type": "transverse", "filler": filler, "location": "ends"}}
    inputs = line((0, 40), {"A": "pinned", "B": "y z"}, [load("node", "B", Fx=36.5)], [group() | own])
    alone = run("member", {**own, "section": TUBE, "length": "40 in", "tension": "36.5 kip"})
    assert values(inputs, "asd")["status"] == alone["status"] == status


@pytest.mark.parametrize(
    "section", [I_BEAM, {"shape": "tee", "d": "5 in", "b": "4 in", "tf": "0.3 in", "tw": "0.3 in"}]
)
@pytest.mark.parametrize("w", [0.02, -0.02])
def test_loads_that_oppose_each_other_tip_a_member_as_they_do_a_beam(section, w):
    loads = [load("uniform", "G", w=w), load("point", "AB", P=-50 * w, at=96)]
    inputs = line((0, 200), {"A": "fixed", "B": "fixed"}, loads, [group(section)])
    own = [{"type": "uniform", "case": "D", "w": f"{w} kip/in"}]
    own.append({"type": "point", "case": "D", "P": f"{-50 * w} kip", "at": "96 in"})
    assert ratio(inputs) == pytest.approx(beam_ratio(section, ["200 in"], own, ends=["fixed", "fixed"]), rel=0.03)
