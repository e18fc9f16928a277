"""A frame's forces as others take them, the reactions that it takes, and its sizing."""

from itertools import product

import pytest

from checks.calculation import calculate
from checks.inputs.frame_sizing import size_frame
from checks.linked_list import calculate_all
from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.library.sections import find_section
from materials.shapes.catalog import catalog_section
from tests.frames import TIE, bar, frame, group, load, node, read, values

ARM = [node("A", support="fixed"), node("B", 50)]


def place(inputs, name):
    return calculate({"check": "frame", "inputs": inputs}).places[name].build()


@pytest.mark.parametrize("name", ["AB", "BA"])
def test_a_members_end_gives_what_it_puts_on_its_joint(name):
    inputs = frame(ARM, [bar(name)], [load("node", "B", Fx=0.3, Fy=0.1, Fz=-0.2, Mx=4)])
    assert place(inputs, "A").cases["D"][0] == pytest.approx((0.3, 0.1, -0.2, 4, 10, 5))
    # At that end z is global x and y is global z, so x is global y.
    assert place(inputs, f"{name}.A").cases["D"][0] == pytest.approx((0.1, -0.2, 0.3, 10, 5, 4))


def test_a_support_gives_second_order_forces_in_both_methods():
    loads = [load("node", "B", Fz=-2), load("node", "B", "W3", Fx=0.1)]
    inputs = frame([node("A", support="fixed"), node("B", z=120)], [bar("AB")], loads, combinations="asce7-22")
    found = place(inputs, "A")
    assert found.cases["W3"][0].My == pytest.approx(12)
    for method in ("asd", "lrfd"):
        assert max(row.wrench.My for row in found.combined[method]) == pytest.approx(
            values(inputs, method)["AB.Mx_max"]
        )
    assert {row.terms for row in found.combined["lrfd"]} >= {(("D", 1.2), ("W", 1.0)), (("D", 0.9), ("W", 1.0))}


@pytest.mark.parametrize(("P", "analysis", "message"), [(9, "direct", "unstable"), (1, "first_order", "first-order")])
def test_forces_that_are_understated_are_not_given(P, analysis, message):
    inputs = frame(
        [node("A", support="fixed"), node("B", z=120)], [bar("AB")], [load("node", "B", Fz=-P)], analysis=analysis
    )
    with pytest.raises(InputError, match=message):
        place(inputs, "A")


def carrying(source, **where):
    loads = [{"type": "reaction", "from": "P1", **where}]
    taker = {"check": "frame", "mark": "F1", "inputs": frame(ARM, [bar("AB")], loads, combinations="asce7-22")}
    return calculate_all([source | {"mark": "P1"}, taker])[1]


def purlin(spans, **inputs):
    loads = [{"type": "uniform", "case": case, "w": f"{w} kip/in"} for case, w in (("D", 0.001), ("L", 0.004))]
    own = {"material": "6061-T6", "section": "I 5 x 3.70", "spans": spans, "loads": loads, "self_weight": False}
    return {"check": "beam", "inputs": own | inputs}


@pytest.mark.parametrize("where", [{"node": "B"}, {"member": "AB", "at": "20 in"}])
def test_a_frame_carries_a_beams_reaction_with_its_patterns(where):
    found = carrying(purlin(["100 in", "100 in"]), support=1, **where).values
    # Of two equal spans: 3/8 under both, 7/16 under the near one, and -1/16 under the far one.
    assert found["A.Rz_max"].value == pytest.approx(0.1 * 3 / 8 + 0.4 * 7 / 16)
    assert found["A.Rz_min"].value == pytest.approx(0.1 * 3 / 8 - 0.4 / 16)


def test_a_reactions_moment_needs_its_direction():
    source = purlin(["100 in"], ends=["fixed", "free"])
    assert "give turn" in carrying(source, support=1, node="B").errors["loads.1.turn"]
    assert carrying(source, support=1, node="B", turn=90).values["AB.T_max"].value == pytest.approx(25)


def test_reactions_that_do_not_add_up_by_case_are_refused():
    hung = frame(
        [*ARM, node("C", z=50, support="pinned")],
        [bar("AB"), bar("CB", **TIE)],
        [load("node", "B", Fz=-1)],
        combinations="asce7-22",
    )
    assert (
        "ties that can go slack"
        in carrying({"check": "frame", "inputs": hung}, support="A", node="B").errors["loads.1.from"]
    )


TUBES = ["RT 2 x 2 x 1/8", "RT 3 x 3 x 1/8", "RT 4 x 4 x 1/8", "RT 6 x 6 x 1/4"]


def portal(sections, **options):
    nodes = [node("A", support="pinned"), node("B", z=100), node("C", 140, support="pinned"), node("D", 140, z=100)]
    members = [bar("AB", "Posts"), bar("CD", "Posts"), bar("BD", "Beam")]
    groups = [group(each, name) for each, name in zip(sections, ("Posts", "Beam"), strict=True)]
    loads = [load("uniform", "BD", w=0.012), load("node", "B", Fx=0.25)]
    return frame(nodes, members, loads, groups, plane="xz", self_weight=True, **options)


@pytest.mark.parametrize("options", [{}, {"drift_limit": 150}])
@pytest.mark.parametrize("start", [0, -1])
def test_sizing_finds_the_lightest_pair_of_all(options, start):
    tried = [values(portal(pair, **options)) for pair in product(TUBES, TUBES)]
    sections = [catalog_section(find_section(bundled_library(), name)) for name in TUBES]
    sized = size_frame(*read(portal([TUBES[start]] * 2, **options)), {"Posts": sections, "Beam": sections})
    assert sized.passes
    assert sized.weight == pytest.approx(min(each["weight"] for each in tried if each["status"] == "pass"))


def test_sizing_says_when_nothing_passes():
    small = [catalog_section(find_section(bundled_library(), TUBES[0]))]
    assert not size_frame(*read(portal(TUBES[:2])), {"Posts": small, "Beam": small}).passes
