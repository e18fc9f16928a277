"""What a frame reads: its layout and the faults in it, its loads and combinations, and pasted tables."""

import json
import re
from html import unescape

import pytest

from checks.calculation import calculate
from checks.inputs.frames import FrameInputs
from checks.kinds import get_kind
from checks.reports.report import Report
from checks.structures.frames.combinations import by_own_factors, by_standard
from materials.units import US
from tests.frames import PINNED, TIE, assess, bar, errors, frame, group, load, node, values
from tests.support import run, run_example

POSTS = [node("A", support="fixed"), node("B", z=100), node("C", 100, support="fixed"), node("D", 100, z=100)]
PORTAL = [bar("AB"), bar("CD"), bar("BD")]


def pictured(inputs):
    return json.loads(
        unescape(re.search('data-frame="(.*?)"', calculate({"check": "frame", "inputs": inputs}).sketch)[1])
    )


@pytest.mark.parametrize(
    ("nodes", "members", "message"),
    [
        ([node("E", 5, 5)], [], "No member reaches node E."),
        ([node("E", z=100)], [bar("BE")], "There is no length to member BE"),
        ([], [bar("AD"), bar("CB")], "Members AD and CB cross with no joint."),
        ([], [bar("DB")], "Members BD and DB overlap."),
        ([node("E", 40, z=100)], [bar("BE")], "Members BD and BE overlap."),
        ([node("E", 40, z=100)], [bar("AE")], "Members BD and AE touch but share no node."),
        ([node("E", 100, z=100), node("F", 150, z=100)], [bar("EF")], "Members CD and EF touch but share no node."),
        ([node("E", 150, z=100)], [bar("DE", **PINNED)], "The frame is a mechanism: node E can move freely"),
        ([node("E", 0, 50), node("F", 50, 50)], [bar("EF")], "The frame is a mechanism: nodes E and F can move"),
        ([node("A", 7)], [], "Rows 1 and 5 are both named “A”."),
        ([], [bar("BQ")], "Row 4, to: There is no node “Q”."),
        ([], [bar("AD", "Gee")], "Row 4, group: There is no group “Gee”."),
    ],
)
def test_a_bad_layout_is_named(nodes, members, message):
    [found] = errors(frame(POSTS + nodes, PORTAL + members, [])).values()
    assert found.startswith(message)


def test_crossed_ties_pass_each_other():
    assert (
        values(frame(POSTS, [*PORTAL, bar("AD", **TIE), bar("CB", **TIE)], [load("node", "B", Fx=1)]))["status"]
        == "pass"
    )


def test_a_mechanisms_picture_shows_its_motion():
    pinned = [each | {"support": each["support"] and "pinned"} for each in POSTS]
    inputs = frame(pinned, PORTAL, [load("node", "B", Fx=0.1)])
    assert "mostly along y. If the frame is braced out of its plane" in errors(inputs)["nodes"]
    assert (pictured(inputs)["marked"], pictured(inputs)["modes"][0]["name"]) == ([1, 3], "Mechanism")
    assert values(inputs | {"plane": "xz"})["status"] == "pass"


def test_a_pin_may_spin_until_a_moment_turns_it():
    nodes = [node("A", support="pinned"), node("B", 100, support="y z")]
    assert values(frame(nodes, [bar("AB")], [load("uniform", "AB", w=0.001)]))["status"] == "pass"
    assert (
        "nothing resists the moment that turns nodes A and B about x"
        in errors(frame(nodes, [bar("AB")], [load("node", "B", Mx=1)]))["nodes"]
    )


def test_too_many_members_are_refused_before_they_are_read():
    assert errors(frame(POSTS, [None] * 3001, []))["members"] == "Give 3,000 members or fewer, not 3,001."


def deck(loads, places=(0, 40, 100), rise=0):
    """Three simple beams, 200 in long along y, tied at their ends."""
    nodes = [
        node(f"{end}{n}", x, y, x * rise, "pinned") for n, x in enumerate(places) for end, y in (("S", 0), ("N", 200))
    ]
    members = [bar(f"S{n}-N{n}", **PINNED) for n in range(3)] + [bar("S0-S1", "Edge"), bar("S1-S2", "Edge")]
    found = assess(frame(nodes, members, loads, [group(), group(name="Edge")], analysis="first_order"))
    return found.response.reactions[:, :3, 0].reshape(3, 2, 3)  # By beam, end and direction.


ROOF = "S0 S2 N2 N0"


def test_a_panel_loads_each_member_by_its_tributary_width():
    assert deck([load("area", ROOF, p="1 psi")])[:, 0, 2] == pytest.approx([2, 5, 3])


def test_a_drift_along_the_span_and_across_it():
    drift = {"p": "3 psi", "p2": "0 psi"}
    # A triangle of 3 psi over 60 in: 0.08 kip/in in the first bay, acting at 50/3 in; then 0.01, at 20/3 in.
    reactions = deck([load("area", ROOF, **drift, along="x", start=0, end=60)])[:, :, 2].sum(1) / 200
    assert reactions == pytest.approx([0.08 * (1 - 50 / 120), 0.08 * 50 / 120 + 0.01 * (1 - 1 / 9), 0.01 / 9])
    # From the north edge southward, over 120 in: 0.18 kip per inch of width, acting 40 in from that edge.
    assert deck([load("area", ROOF, **drift, along="y", start=200, end=80)])[1, :, 2] == pytest.approx(
        [9 * 0.2, 9 * 0.8]
    )


def test_a_sloped_panel_takes_snow_on_its_projection_and_wind_against_its_face():
    assert deck([load("area", ROOF, p="1 psi", projected=True)], rise=0.75).sum((0, 1)) == pytest.approx(
        [0, 0, 20], abs=1e-9
    )
    assert deck([load("area", ROOF, p="1 psi", direction="normal")], rise=0.75).sum((0, 1)) == pytest.approx(
        [-15, 0, 20], abs=1e-9
    )


def test_a_triangular_panel_keeps_its_whole_load_and_its_centroid():
    nodes = [node("A", support="pinned"), node("B", 120, support="pinned"), node("C", 30, 90, support="pinned")]
    inputs = frame(nodes, [bar(name, **PINNED) for name in ("AB", "BC", "CA")], [load("area", "A B C", p="1 psi")])
    assert assess(inputs).response.reactions[:, 2, 0] == pytest.approx([1.8] * 3)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (load("area", "A B D C", p="1 psi", span="y"), "Row 1, span: The panel cannot span that way"),
        (load("area", "A B D C", p="1 psi"), "Row 1, span: Part of this panel does not rest on two members"),
        (load("area", "A D B C", p="1 psi"), "Row 1, nodes: These nodes enclose no area."),
        (load("point", "BD", P=1, at=101), "Row 1, at: 8.41667\u00a0ft is beyond the end of BD"),
        (load("uniform", "BD", "X", w=1), "Row 1, case: “X” is not a load case."),
        (load("temperature", "BD", change="60"), "Row 1, change: “60” is not a change of temperature."),
    ],
)
def test_a_bad_load_is_named(row, message):
    [found] = errors(frame(POSTS, PORTAL, [row])).values()
    assert found.startswith(message)


def test_numbered_cases_are_alternatives_and_variable_loads_may_be_absent():
    names = {each.name for each in by_standard("asce7-22", "asd", ("D", "S1", "S2", "W1", "W7"))}
    both = {f"D + 0.45{wind} + 0.525{snow}" for wind in ("W1", "W7") for snow in ("S1", "S2")}
    winds = {f"{dead}D + 0.6{wind}" for dead in ("", "0.6") for wind in ("W1", "W7")}
    assert names == {"D", "D + 0.7S1", "D + 0.7S2", *both, *winds}
    assert "1.2D + W1" in {each.name for each in by_standard("asce7-22", "lrfd", ("D", "S", "W1"))}
    own = by_own_factors([(("D", 1.0), ("W", 0.6))], "asd", ("D", "W", "T"))
    assert [each.name for each in own] == ["D + 0.6W", "D + 0.6W + T", "D − 0.6W", "D − 0.6W + T"]


@pytest.mark.parametrize(
    "text",
    [
        "A\t0\t1.22E-16\t0\tfixed\nB\t1.5\t\t10",
        "\ufeffName,Z (in),X [mm],Support\r\nA,0,0,fixed\r\nB,120,457.2,\r\n,,,\r\n",
        "Nodes of the canopy\n\nname\tx\tz\tsupport\tRemarks\nA\t0\t0\tfixed\tbase\nB\t１.５\t10\t\ttip",
        "Units: si\nname; x; z; support\nA; 0; 0; fixed\n\nB; 0,4572; 3.048",
        'name\tx\tz\tsupport\nA\t0\t0\tx y z rx ry rz\nB\t"1\'-6"""\t10\'',
    ],
)
def test_a_table_takes_a_paste(text):
    inputs = frame(FrameInputs.from_form({"nodes": text}, "", US)["nodes"], [bar("AB")], [])
    assert assess(inputs).frame.geometry.points.ravel() == pytest.approx([0, 0, 0, 18, 0, 120])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name; x; hight\nA; 0; 1", "The heading “hight” is not known."),
        ("name; x\nA; 0; 7", "In row 1, “7” is in a column"),
    ],
)
def test_a_paste_that_cannot_be_read_is_kept_and_explained(text, message):
    assert FrameInputs.from_form({"nodes": text}, "", US)["nodes"] == text
    assert errors(frame(text, [bar("AB")], []))["nodes"].startswith(message)


def test_the_form_gives_back_the_frame_that_it_was_given():
    nodes = [each | {"name": f"{each['name']} 1"} for each in POSTS]
    members = [each | {"from": f"{each['from']} 1", "to": f"{each['to']} 1"} for each in PORTAL]
    members[2]["ends"] = ["fixed", "pinned"]
    loads = [load("area", ["A 1", "C 1", "D 1", "B 1"], p="9 psf", direction="+y"), load("node", "B 1", Fx=0.2)]
    inputs = frame(nodes, members, loads)
    assert values(FrameInputs.from_form(FrameInputs.to_form(inputs), "", US)) == values(inputs)


def test_names_stay_text_in_the_report_and_the_picture():
    name = '<b x="{a}$">'
    inputs = frame(
        [node(name, support="fixed"), node("B", z=50)],
        [bar("AB", name) | {"from": name}],
        [load("node", "B", Fx=0.1)],
        [group(name=name)],
    )
    result = calculate({"check": "frame", "inputs": inputs})
    assert "<b x" not in result.sketch + "".join(body for _, _, body in Report(result).parts)
    assert pictured(inputs)["nodes"][0]["name"] == name


def test_a_trace_of_torque_does_not_bar_a_section_that_has_no_rule_for_it():
    sizes = {"d": "4 in", "b": "4 in", "t": "0.125 in", "A": "1.9 in^2", "Ix": "4.8 in^4", "Iy": "4.8 in^4"}
    section = {"shape": "properties", **sizes, "J": "7.2 in^4", "closed": True, "symmetry": "both"}
    nodes, loads = (
        [node("A", support="fixed"), node("B", 50)],
        [load("node", "B", Fx=1, Mx=0.05), load("node", "B", Mx=5)],
    )
    found = [run("frame", frame(nodes, [bar("AB")], loads[:count], [group(section)]))["status"] for count in (1, 2)]
    assert found == ["pass", "not_covered"]


def test_the_example_passes_and_a_frame_without_loads_says_so():
    assert run_example("frame")["status"] == "pass"
    assert run("frame", {**get_kind("frame").example, "loads": [], "self_weight": False})["status"] == "no_loads"
