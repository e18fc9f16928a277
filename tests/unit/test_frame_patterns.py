"""Loads that a frame arranges for itself, and the joints that hold its members against twist."""

import pytest

from checks.linked_list import calculate_all
from checks.structures.frames import patterns
from tests.frames import PINNED, assess, bar, frame, group, load, node, values
from tests.support import run

I_BEAM, ROD, w, L = "I 6 x 4.03", {"shape": "rod", "D": "1 in"}, 1e-4, 180


def continuous(spans, section=ROD, w=w, **options):
    nodes = [node(f"N{n}", n * L, support="y z" if n else "pinned") for n in range(spans + 1)]
    bars = [bar(f"N{n}-N{n + 1}") for n in range(spans)]
    options = {"combinations": "asce7-22"} | options
    return frame(nodes, bars, [load("uniform", "G", "L", w=w)], [group(section)], **options)


def test_three_spans_reach_the_textbook_envelope():
    found = values(continuous(3), "asd")
    assert found["N0-N1.Mx_max"] == pytest.approx(7 / 60 * w * L**2, rel=1e-3)
    assert (found["N0.Rz_max"], found["N0.Rz_min"]) == pytest.approx((0.45 * w * L, -0.05 * w * L), rel=1e-3)
    assert values(continuous(3, pattern_live=False), "asd")["N0-N1.Mx_max"] == pytest.approx(w * L**2 / 10, rel=1e-3)


def test_a_beam_that_fails_with_one_span_loaded_fails_as_a_frame():
    loads = [{"type": "uniform", "case": "L", "w": "0.012 kip/in"}]
    beam = {"material": "6061-T6 B221", "section": I_BEAM, "spans": ["15 ft"] * 2, "loads": loads, "self_weight": False}
    assert run("beam", beam)["status"] == values(continuous(2, I_BEAM, 0.012), "asd")["status"] == "fail"
    assert values(continuous(2, I_BEAM, 0.012, pattern_live=False), "asd")["status"] == "pass"


def test_simple_spans_need_no_pattern():
    inputs = continuous(3)
    inputs["members"] = [each | PINNED for each in inputs["members"]]
    assert assess(inputs).frame.cases == ("L",)


def test_a_frame_too_large_to_pattern_is_not_covered(monkeypatch):
    monkeypatch.setattr(patterns, "MOST_WORK", 2)
    assert values(continuous(3), "asd")["status"] == "not_covered"


def test_a_beam_takes_a_patterned_reaction_with_its_uplift():
    source = {"check": "frame", "mark": "F1", "inputs": continuous(2)}
    loads = [{"type": "reaction", "from": "F1", "support": "N0", "at": "5 ft"}]
    beam = {"material": "6061-T6 B221", "section": I_BEAM, "spans": ["10 ft"], "loads": loads, "self_weight": False}
    found = calculate_all([source, {"check": "beam", "inputs": beam}], trace=False)[1].values
    assert (found["R1_max"].value, found["R1_min"].value) == pytest.approx((7 / 32 * w * L, -w * L / 32), rel=1e-3)


@pytest.mark.parametrize(("theirs", "own", "factor"), [("S1", "S", 0.7), ("S", "S2", 0.7), ("W3", "W", 0.6)])
def test_a_reaction_acts_with_the_frames_own_loads_however_their_cases_are_numbered(theirs, own, factor):
    def post(*loads):
        return frame([node("A", support="fixed"), node("B", z=50)], [bar("AB")], list(loads), combinations="asce7-22")

    reaction = {"type": "reaction", "from": "F1", "support": "A", "node": "B"}
    source = {"check": "frame", "mark": "F1", "inputs": post(load("node", "B", theirs, Fz=-1))}
    carrier = post(reaction, load("node", "B", own, Fz=2 if own == "W" else -2))  # Plain W also acts in reverse.
    found = calculate_all([source, {"check": "frame", "inputs": carrier}], trace=False)[1]
    assert found.values["A.Rz_max"].value == pytest.approx(3 * factor)


def test_a_pin_at_a_cantilevers_tip_does_not_hold_it_against_twist():
    nodes = [node("A", support="fixed"), node("B", 140), node("C", 140, 60, support="pinned")]
    bars = [bar("AB", ends=["fixed", "pinned"]), bar("BC", "Purlin", **PINNED)]
    found = values(frame(nodes, bars, [load("node", "B", Fz=-0.3)], [group(I_BEAM), group(name="Purlin")]), "asd")
    loads = [{"type": "point", "case": "D", "P": "0.3 kip", "at": "140 in"}]
    beam = {"material": "6061-T6 B221", "section": I_BEAM, "spans": ["140 in"], "ends": ["fixed", "free"]}
    assert found["AB.ratio"] >= 0.99 * run("beam", beam | {"loads": loads, "self_weight": False})["ratio"]


def test_a_hinge_holds_nothing_whether_one_side_is_pinned_or_both():
    def ratio(second):
        nodes = [node("A", support="fixed"), node("B", 120), node("C", 240, support="fixed")]
        bars = [bar("AB", ends=["fixed", "pinned"]), bar("BC", ends=[second, "fixed"])]
        return values(frame(nodes, bars, [load("node", "B", Fz=-0.7)], [group(I_BEAM)]))["AB.ratio"]

    assert ratio("pinned") >= 0.99 * ratio("fixed")


def test_shear_deformation_eases_a_short_propped_cantilevers_moment():
    inputs = frame([node("A", support="fixed"), node("B", 40, support="y z")], [bar("AB")], [load("uniform", "G", w=1)])
    EI, GA = 10_100 * (4**4 - 3.75**4) / 12, 10_100 * 3 / 8 * (4**2 - 3.75**2) / 2
    assert values(inputs)["AB.Mx_max"] == pytest.approx(40**2 / 8 / (1 + 3 * EI / (GA * 40**2)), rel=2e-3)
