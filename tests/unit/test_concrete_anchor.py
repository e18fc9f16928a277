"""Anchors in concrete. Expected values are worked here in lb and psi, from the chapter's equations."""

from math import pi, sqrt

import pytest

from tests.support import available, run

HEADED = {
    "type": "headed",
    "diameter": "1/2 in",
    "hef": "4 in",
    "futa": "58 ksi",
    "fya": "36 ksi",
    "Abrg": "0.291 in^2",
}
# These are examples, and no manufacturer's values.
WEDGE = {"type": "expansion", "diameter": "1/2 in", "hef": "4 in", "Nsa": "10 kip", "Vsa": "5 kip", "Np": "4 kip"}
BONDED = {"type": "adhesive", "diameter": "1/2 in", "hef": "4 in", "futa": "58 ksi", "fya": "36 ksi"}
BONDED |= {"tau_cr": "800 psi", "tau_uncr": "1100 psi"}
ROOT = sqrt(4000)
PAIR = {"columns": 2, "pitch": "6 in"}


def check(anchor, method="lrfd", **inputs):
    return run("concrete_anchor", {**anchor, "fc": "4000 psi", "thickness": "12 in", **inputs}, method=method)


def lb(result, name):
    return 1000 * (result["values"][name]["value"] if name in result["values"] else available(result, name))


def required(result, state):
    return 1000 * result["limit_states"][state]["required"]


def gaps(result):
    return [gap["id"] for gap in result["not_covered"] if gap["loaded"]]


def test_the_defaults_are_cracked_brittle_and_the_most_sensitive_category():
    result = check(WEDGE)
    assert lb(result, "tension.breakout") == pytest.approx(0.45 * 17 * ROOT * 8)
    assert [lb(result, name) for name in ("tension.steel", "tension.pullout", "shear.steel")] == pytest.approx(
        [0.65 * 10000, 0.45 * 4000, 0.60 * 5000]
    )


@pytest.mark.parametrize(
    ("anchor", "more", "k"),
    [(HEADED, {}, 30), (WEDGE, {}, 17 * 1.4), (WEDGE, {"kc": 24}, 24), (WEDGE, {"kc": 21, "kc_uncracked": 27}, 27)],
)
def test_uncracked_concrete_is_credited_once(anchor, more, k):
    assert lb(check(anchor, cracked=False, **more), "Ncbg") == pytest.approx(k * ROOT * 8)


def test_an_uncracked_value_is_not_used_in_cracked_concrete():
    result = check(WEDGE, kc_uncracked=27, Np_uncracked="9 kip")
    assert (lb(result, "Ncbg"), lb(result, "Npn")) == pytest.approx((17 * ROOT * 8, 4000))
    assert "kc" in check(WEDGE, kc=27)["errors"]


def test_splitting_near_an_edge_of_uncracked_concrete():
    result = check(WEDGE, cracked=False, kc_uncracked=24, edge_left="5 in", cac="10 in")
    assert lb(result, "Ncbg") == pytest.approx(11 * 12 / 144 * 0.95 * 0.6 * 24 * ROOT * 8)


def test_three_near_edges_lessen_the_depth():
    result = check(HEADED, hef="5.5 in", columns=2, pitch="9 in", edge_left="5 in", edge_top="6 in", edge_bottom="4 in")
    assert lb(result, "Ncbg") == pytest.approx((5 + 9 + 6) * 10 / 144 * 0.9 * 24 * ROOT * 8)


def test_strength_of_the_concrete_is_capped():
    assert lb(check(WEDGE, fc="12000 psi"), "Ncbg") == pytest.approx(17 * sqrt(8000) * 8)


def test_only_the_anchors_in_tension_count_and_their_eccentricity_does():
    result = check(HEADED, columns=3, pitch="4 in", tension="3 kip", My="16 kip-in")  # 3, 1 and -1 kip.
    assert required(result, "tension.breakout") == pytest.approx(4000)
    assert lb(result, "Ncbg") == pytest.approx(16 * 12 / 144 / (1 + 1 / 6) * 24 * ROOT * 8)


def test_a_far_anchor_lends_no_strength_to_one_at_an_edge():
    alone, pair = check(HEADED, edge_left="3 in"), check(HEADED, edge_left="3 in", columns=2, pitch="40 in")
    assert lb(pair, "Ncbg") == pytest.approx(2 * lb(alone, "Ncbg"))
    assert lb(pair, "Vcpg") == pytest.approx(2 * lb(alone, "Vcpg"))


def test_blowout_of_one_anchor_at_a_corner_and_of_a_row():
    deep, one = {"hef": "10 in", "edge_bottom": "3 in", "tension": "2 kip"}, 160 * 3 * sqrt(0.291) * ROOT
    assert lb(check(HEADED, **deep, edge_left="6 in"), "Nsbg") == pytest.approx(one * 3 / 4)
    assert lb(check(HEADED, **deep, **PAIR), "tension.blowout") == pytest.approx(0.7 * one * (1 + 6 / 18))
    assert "tension.blowout" not in check(HEADED, hef="7.5 in", edge_bottom="3 in")["limit_states"]


def test_bond_near_an_edge_and_under_sustained_tension():
    result, N_ba = check(BONDED, edge_left="4 in", tension="1 kip"), 800 * pi * 0.5 * 4  # cNa is 5 in.
    assert lb(result, "Nag") == pytest.approx(0.9 * 0.94 * N_ba)
    assert lb(result, "Vcpg") == pytest.approx(2 * 0.9 * 0.94 * N_ba)
    assert lb(result, "tension.sustained") == pytest.approx(0.55 * 0.45 * N_ba)
    assert required(result, "tension.sustained") == pytest.approx(1000)
    assert "tension.sustained" not in check(BONDED, tension="1 kip", load_case="W")["limit_states"]
    assert required(check(BONDED, tension="1 kip", load_case="D", sustained=0), "tension.sustained") == 1000


def basic_shear(c):
    return 7 * 8**0.2 * sqrt(0.5) * ROOT * c**1.5


def test_shear_along_an_edge_and_at_an_angle_to_it():
    result = check(HEADED, edge_bottom="4 in", Vx="3 kip", Vy="-2 kip")
    V = 0.7 * basic_shear(4)
    assert (lb(result, "shear.toward_bottom"), lb(result, "shear.along_bottom")) == pytest.approx((V, 2 * V))
    assert result["limit_states"]["shear.inclined"]["ratio"] == pytest.approx(2500 / V)
    assert required(check(HEADED, edge_bottom="4 in", Vy="2 kip"), "shear.toward_bottom") == 0


def test_a_narrow_thin_member_lessens_the_edge_distance():
    sides = {"edge_left": "6 in", "edge_right": "4.5 in", "edge_bottom": "20 in"}
    result = check(HEADED, thickness="9 in", Vy="-1 kip", **sides)  # ca1 becomes 6 in.
    assert lb(result, "shear.toward_bottom") == pytest.approx(0.7 * 10.5 * 9 / 162 * 0.85 * basic_shear(6))


@pytest.mark.parametrize(("more", "near", "steel"), [({}, 1000, 500), ({"shear_shared": True}, 500, 1000)])
def test_the_near_row_takes_all_the_shear_unless_the_holes_are_tight(more, near, steel):
    result = check(HEADED, rows=2, gage="12 in", edge_bottom="3 in", thickness="30 in", Vy="-1 kip", **more)
    assert (required(result, "shear.toward_bottom"), required(result, "shear.steel")) == pytest.approx((near, steel))


def test_torsion_pushes_one_anchor_toward_the_edge():
    result = check(HEADED, **PAIR, edge_bottom="4 in", T="6 kip-in")
    assert result["limit_states"]["shear.toward_bottom"]["ratio"] == pytest.approx(1000 / (0.7 * basic_shear(4)))
    assert required(result, "shear.pryout") == pytest.approx(2000)


def test_tension_with_shear_fails_where_each_alone_passes():
    result = check(WEDGE, tension=f"{0.7 * 1800} lb", Vx=f"{0.7 * 3000} lb")
    assert (result["status"], result["ratio"]) == ("fail", pytest.approx(1.4 / 1.2))
    assert check(WEDGE, tension="1800 lb", Vx="600 lb")["status"] == "pass"


def test_a_grout_pad_and_lightweight_concrete():
    result = check(WEDGE, grout_pad=True, lambda_a=0.6)
    assert [lb(result, name) for name in ("shear.steel", "Ncbg", "Npn")] == pytest.approx(
        [2400, 0.6 * 17 * ROOT * 8, 2400]
    )


def test_asd_forces_need_their_load_case_or_a_factor():
    assert "load_case" in check(HEADED, "asd", tension="1 kip")["errors"]
    assert check(HEADED, "asd")["status"] == "no_loads"
    assert "load_factor" in check(HEADED, tension="1 kip", load_factor=1.5)["errors"]


@pytest.mark.parametrize(
    ("level", "factor"),
    [
        ({"load_case": case}, factor)
        for case, factor in {"D": 1.4, "L": 1.6, "S": 1 / 0.7, "S16": 1.6, "W": 1 / 0.6}.items()
    ]
    + [({"load_case": "W", "load_factor": 2.5}, 2.5)],
)
def test_asd_forces_are_brought_to_strength_level(level, factor):
    assert required(check(HEADED, "asd", tension="1 kip", **level), "tension.steel") == pytest.approx(1000 * factor)


def test_an_earthquake_needs_tested_values_and_overstrength():
    loads = {"tension": "300 lb", "Vx": "300 lb", "load_case": "E"}
    assert gaps(check(WEDGE, **loads)) == ["tension.pullout", "shear.steel", "seismic.ductility"]
    assert "tension.seismic_bond" in gaps(check(BONDED, **loads))
    result = check(WEDGE, **loads, overstrength=True, Np_seismic="3 kip", Vsa_seismic="4 kip")
    assert result["status"] == "pass"
    assert [
        lb(result, name) for name in ("tension.pullout", "tension.steel", "shear.steel", "shear.pryout")
    ] == pytest.approx([0.75 * 0.45 * 3000, 6500, 2400, 0.7 * 2 * 17 * ROOT * 8])
    assert lb(check(WEDGE, **loads, low_seismic=True), "tension.pullout") == pytest.approx(1800)


def test_a_missing_pullout_value_is_no_pass():
    assert check(WEDGE, Np=None, tension="100 lb")["status"] == "not_covered"
    assert check(WEDGE, Np=None, no_pullout=True, tension="100 lb")["status"] == "pass"


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [
        ({"edge_top": "3.9 in"}, "edge_distance"),
        ({"edge_top": "5 in", "cmin": "5.5 in"}, "edge_distance"),
        ({"columns": 2, "pitch": "2.9 in"}, "spacing"),
        ({"thickness": "5.9 in"}, "thickness"),
        ({"thickness": "7 in", "hmin": "8 in"}, "thickness"),
    ],
)
def test_a_layout_under_a_least_dimension_fails(inputs, rule):
    result = check(WEDGE, tension="10 lb", **inputs)
    assert (result["status"], [each["id"] for each in result["requirements"] if not each["met"]]) == ("fail", [rule])


@pytest.mark.parametrize("special", ["masonry", "stood_off", "anchor_reinforcement"])
def test_what_the_chapter_leaves_out_passes_only_on_allowable_values(special):
    loads = {"special": special, "tension": "300 lb", "Vx": "200 lb"}
    assert check(WEDGE, "asd", **loads)["status"] == "not_covered"
    rated = {"tension": "600 lb", "shear": "800 lb"}
    result = check(WEDGE, "asd", **loads, allowable=rated)
    assert (result["status"], result["ratio"]) == ("pass", pytest.approx(0.75))
    assert gaps(check(WEDGE, "asd", **loads, **PAIR, edge_top="4 in", allowable=rated)) == ["spacing", "edge_distance"]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"Mx": "1 kip-in", **PAIR}, "Mx"),
        ({"T": "1 kip-in"}, "T"),
        ({"thickness": "4 in"}, "thickness"),
        ({"Nsa": None}, "Nsa"),
        ({"Np": "4000 kip"}, "Np"),
        ({"fc": "4000 ksi"}, "fc"),
        ({"columns": 2}, "pitch"),
    ],
)
def test_bad_input_names_its_field(inputs, field):
    assert list(check(WEDGE, **inputs)["errors"]) == [field]


def test_forces_of_several_loads_may_be_sustained_though_wind_is_among_them():
    result = check(BONDED, "asd", tension="1 kip", load_case="W", load_factor=1.5)
    assert required(result, "tension.sustained") == pytest.approx(1500)


def test_an_anchor_with_only_an_uncracked_value_is_not_covered_in_cracked_concrete():
    assert gaps(check(WEDGE, kc_uncracked=24, tension="100 lb")) == ["cracked"]
