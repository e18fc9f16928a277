"""Mullions and transoms, against closed forms and a fine mesh."""

from math import cosh, pi, sqrt, tanh

import numpy as np
import pytest

from checks.analysis.beam_column import buckling_length
from checks.analysis.lateral_buckling import BucklingModel, Restraint, Rigidities
from checks.analysis.loads import Layout
from checks.calculation import calculate
from checks.kinds import get_kind
from checks.linked_list import calculate_all
from checks.starting import carrying, starting_file
from tests import fine_mesh
from tests.support import run, run_example

E, E_S, W = 10100, 29000, 0.01
TUBE = {"shape": "rectangular_tube", "d": "6 in", "b": "2 in", "t": "0.125 in"}
I_TUBE, A_TUBE = (2 * 6**3 - 1.75 * 5.75**3) / 12, 12 - 1.75 * 5.75
BAR = {"section": {"shape": "bar", "d": "5 in", "t": "0.5 in"}, "material": "A36"}
EI_BAR = E_S * 0.5 * 5**3 / 12
SCREWS = {"size": "1/4-20", "count": 4, "screw_material": "304", "head_diameter": "0.5 in", "edge_distance": "1 in"}
FACE, I_FACE = {"shape": "bar", "d": "0.25 in", "t": "2 in"}, 2 * 0.25**3 / 12


def inches(*lengths):
    return [f"{length} in" for length in lengths]


def inputs(*spans, **more):
    """With a suction of 0.01 kip/in."""
    base = {"material": "6063-T6 B221", "section": TUBE, "spacing": "60 in", "pressure": 0, "suction": "24 psf"}
    return base | {"spans": inches(*spans)} | more


def mullion(*spans, method="asd", **more):
    found = run("mullion", inputs(*spans, **more), method=method)
    assert found["status"] != "invalid", found["errors"]
    return found


def value(found, name):
    return found["values"][name]["value"]


def required(found, name):
    return found["limit_states"][name]["required"]


def broken(c, **more):
    return {
        "outer_section": FACE,
        "distance": "3.5 in",
        "stiffness": f"{c} ksi",
        "allowable_shear": "200 lb/in",
        **more,
    }


def test_a_splice_is_a_hinge():
    found = mullion(120, 120, splices=["144 in"])
    carried = W * 96 / 2
    assert value(found, "R3_min") == pytest.approx(-carried)
    assert value(found, "R1_min") == pytest.approx(-(W * 60 - (carried * 24 + W * 24**2 / 2) / 120))


def test_ten_spliced_spans_in_compression_match_a_fine_mesh():
    hinges = [60 * n + 12 for n in range(1, 10)]
    found = mullion(*[60] * 10, splices=inches(*hinges), dead_load="10 kip")
    mesh = {"length": 600, "supports": range(0, 601, 60), "w": W, "hinges": hinges}
    strength = fine_mesh.solve(**mesh, EI=0.8 * E * I_TUBE, P=16)
    assert value(found, "M_max") == pytest.approx(abs(strength["beam"]).max(), rel=3e-4)
    service = fine_mesh.solve(**mesh, EI=E * I_TUBE, P=10)
    assert value(found, "deflection_max") == pytest.approx(abs(service["y"]).max(), rel=3e-4)


def test_a_splice_at_an_anchor_leaves_simple_spans():
    assert value(mullion(100, 140, splices=["100 in"]), "M_max") == pytest.approx(W * 140**2 / 8)
    assert buckling_length(Layout((100.0, 140.0), hinges=(100.0,))) == pytest.approx(140)


def test_a_splice_passes_no_lateral_moment_in_buckling():
    """With a hinge at the middle support, a loaded span gets no help from its idle neighbor."""

    def factor(hinges):
        nodes = (0.0, 100.0, 200.0)
        model = BucklingModel(Rigidities(1e4, 400, 2e5, 0), Restraint(nodes, nodes, hinges=hinges))
        return model.factor(model.work(1.0 * (model.x > 100), 0 * model.x))

    assert factor((100.0,)) == pytest.approx(pi / 100 * sqrt(1e4 * (400 + pi**2 * 2e5 / 100**2)), rel=1e-3)
    assert factor(()) > 1.1 * factor((100.0,))


@pytest.mark.parametrize(
    ("more", "field", "words"),
    [
        ({"splices": ["130 in", "150 in"]}, "splices", "unstable"),
        ({"splices": ["240 in"]}, "splices", "within"),
        ({"width_left": "4 ft"}, "spacing", "not both"),
        ({"spacing": None, "width_left": "4 ft"}, "width_right", "each side"),
        ({"steel": BAR | {"lengths": [inches(20, 40)]}}, "steel.lengths", "too short"),
        ({"steel": BAR | {"lengths": [inches(0, 90), inches(80, 200)]}}, "steel.lengths", "overlap"),
        ({"steel": BAR | {"material": "6061-T6"}}, "steel.material", "not a steel"),
        ({"joint_allowance": "0.5 in"}, "temperature_range", "temperature"),
    ],
)
def test_bad_input_is_named(more, field, words):
    assert words in run("mullion", inputs(120, 120, **more))["errors"][field]


def test_unequal_bays_load_it_by_their_mean_and_twist_it():
    found = mullion(144, spacing=None, width_left="30 in", width_right="90 in", transoms=["72 in"])
    assert value(found, "M_max") == pytest.approx(W * 144**2 / 8)
    assert value(found, "T_max") == pytest.approx((0.0075 - 0.0025) * 1 * 72 / 2)


def test_trapezoidal_wind_has_the_moment_of_the_handbooks_and_the_whole_reaction():
    found = mullion(144, distribution="trapezoidal")
    assert value(found, "M_max") == pytest.approx(W * (3 * 144**2 - 4 * 30**2) / 24)
    assert value(found, "R1_min") == pytest.approx(-W * 72)


def test_a_transom_brings_its_share_back_as_a_point_load():
    """Two square lites: a triangle on each, and half of each lite's load at its ends."""
    found = mullion(120, distribution="trapezoidal", transoms=["60 in"])
    triangle = W * 60 / 2
    assert value(found, "M_max") == pytest.approx(triangle * 30 + triangle * 120 / 4)


def test_a_lite_is_measured_from_its_own_chord_and_sets_the_needed_inertia():
    def K(x):
        return W * x * (144**3 - 2 * 144 * x**2 + x**3) / 24

    found = mullion(144, transoms=inches(36, 108), lite_limit=1000)
    assert required(found, "deflection.lite") == pytest.approx((K(72) - K(36)) / (E * I_TUBE))
    assert value(found, "I_required") == pytest.approx((K(72) - K(36)) / (E * 0.072))
    assert value(found, "I_steel_required") == pytest.approx((value(found, "I_required") - I_TUBE) * E / E_S)
    assert value(mullion(144, steel=BAR), "I_required") == pytest.approx(K(72) / (E * 144 / 175))


def test_a_joint_takes_the_movement_between_the_anchors_that_hold_its_two_lengths():
    more = {"splices": inches(130, 280), "hung": True, "temperature_range": "100 C", "joint_allowance": "0.25 in"}
    found = mullion(120, 150, 100, **more)
    assert required(found, "movement.joint") == pytest.approx(13e-6 * 180 * 150)
    assert found["status"] == "fail"


def test_steel_over_the_whole_span_shares_by_stiffness():
    found, EI = mullion(144, steel=BAR | {"allowable_force": "1 kip"}), E * I_TUBE + EI_BAR
    assert required(found, "steel.flexure_x.yielding") == pytest.approx(W * 144**2 / 8 * EI_BAR / EI)
    assert required(found, "flexure_x.yielding") == pytest.approx(W * 144**2 / 8 * E * I_TUBE / EI)
    assert required(found, "shear_y.rupture") == pytest.approx(W * 72)
    assert value(found, "steel.end_force") == pytest.approx(W * 72 * EI_BAR / EI)
    assert value(found, "deflection_max") == pytest.approx(5 * W * 144**4 / (384 * EI))
    assert found["status"] == "pass"


@pytest.mark.parametrize(("spans", "start", "end"), [((180,), 30, 150), ((150, 150), 100, 200), ((150, 120), 20, 190)])
def test_steel_over_a_part_matches_two_beams_that_are_tied_together(spans, start, end):
    found = mullion(*spans, steel=BAR | {"lengths": [inches(start, end)], "allowable_force": "5 kip"})
    tied = {start, *range(start + 12, end - 11), end}
    supports = [0, *np.cumsum(spans).tolist()]
    mesh = fine_mesh.solve(sum(spans), supports, E * I_TUBE, W, steel=(EI_BAR, start, end, tied))
    assert 0.995 < value(found, "deflection_max") / abs(mesh["y"]).max() < 1.04
    assert required(found, "flexure_x.yielding") == pytest.approx(abs(mesh["beam"]).max(), rel=0.02)
    assert value(found, "steel.M_max") == pytest.approx(abs(mesh["steel"]).max(), rel=0.02)


def test_the_ends_of_partial_steel_need_fasteners():
    steel, share = BAR | {"lengths": [inches(30, 150)]}, EI_BAR / (E * I_TUBE + EI_BAR)
    bare = mullion(180, steel=steel)
    assert (bare["status"], bare["not_covered"][0]["id"]) == ("not_covered", "steel.fastening")
    R = share * W * 42 * 138 / 2 / 12
    assert value(bare, "steel.end_force") == pytest.approx(R)
    assert required(bare, "flexure_x.yielding") == pytest.approx(W * 30 * 150 / 2)
    assert required(bare, "shear_y.rupture") == pytest.approx(R - W * 48)
    screwed = mullion(180, steel=steel | {"screws": SCREWS})
    on_a_screw = {state["required"] for name, state in screwed["limit_states"].items() if ".screws.shear." in name}
    assert list(on_a_screw) == [pytest.approx(R / 4)]
    for method in ("asd", "lrfd"):
        found = mullion(180, method=method, steel=steel | {"allowable_force": "1 kip"})
        assert found["limit_states"]["steel.fastening"]["ratio"] == pytest.approx(R)


def test_an_edition_with_no_screws_asks_for_an_allowable_force():
    found = run("mullion", inputs(144, material="6061-T6", steel=BAR | {"screws": SCREWS}), code="asce1962")
    assert "allowable force" in found["errors"]["steel.screws.size"]


def test_an_open_mullion_must_brace_its_steel_too():
    """The same aluminum buckles under the same total moment, of which it now has only its share."""
    alone, helped = (mullion(200, section="I 5 x 3.70", material="6061-T6", **more) for more in ({}, {"steel": BAR}))
    I_x, I_y, J, C_w = (value(alone, name) for name in ("Ix", "Iy", "J", "Cw"))
    share = E * I_x / (E * I_x + EI_BAR)
    M_e = 1.13 * pi / 200 * sqrt(E * I_y * (3 / 8 * E * J + pi**2 * E * C_w / 200**2))
    assert M_e < value(helped, "Mex_analysis") / share < 1.4 * M_e  # A suction on the outside face steadies it.
    assert helped["governing"] in ("flexure_x.elastic_buckling", "deflection.total")


def test_pieces_share_by_stiffness():
    small = {"shape": "rectangular_tube", "d": "4 in", "b": "1.5 in", "t": "0.125 in"}
    I_small = (1.5 * 4**3 - 1.25 * 3.75**3) / 12
    found, share = mullion(144, 120, pieces=[small]), I_small / (I_small + I_TUBE)
    alone = mullion(144, 120, section=small, suction=f"{24 * share} psf")
    for name in ("flexure_x.ltb", "flexure_x.yielding", "shear_y.rupture"):
        assert found["limit_states"][f"piece_2.{name}"]["ratio"] == pytest.approx(alone["limit_states"][name]["ratio"])
    assert value(found, "deflection_max") == pytest.approx(value(alone, "deflection_max"))


def test_the_pieces_may_be_two_loose_bodies_of_one_drawing(tmp_path):
    import ezdxf

    drawing = ezdxf.new()
    for left, depth in ((0, 4), (1, 3)):
        corners = [(left, 0), (left + 0.5, 0), (left + 0.5, depth), (left, depth)]
        drawing.modelspace().add_lwpolyline(corners, close=True)
    drawing.saveas(tmp_path / "split.dxf")
    first, second = ({"shape": "dxf", "file": "split.dxf", "units": "in", "bodies": [n]} for n in (1, 2))
    file = {"check": "mullion", "inputs": inputs(60, section=first, pieces=[second])}
    found = calculate(file, folder=tmp_path).to_json()
    assert value(found, "piece_2.M_share") == pytest.approx(W * 60**2 / 8 * 27 / (27 + 64))


@pytest.mark.parametrize("c", [0.1, 2, 10, 300])
def test_a_thermal_break_on_a_simple_span_has_its_closed_form(c):
    found, L, a = mullion(144, thermal_break=broken(c)), 144, 3.5
    I_0 = I_TUBE + I_FACE
    I_s = I_0 + a**2 * A_TUBE * 0.5 / (A_TUBE + 0.5)
    nu = 1 - I_0 / I_s
    lam = sqrt(c * a**2 * L**2 / (E * I_s * nu * (1 - nu)))
    relief = (1 - 1 / cosh(lam / 2)) / lam**2
    N = nu / a * W * L**2 * (1 / 8 - relief)
    expected = {
        "deflection_max": W * L**4 / (E * I_s) * (5 / 384 + nu / (1 - nu) * (1 / 8 - relief) / lam**2),
        "N_max": N,
        "q_max": nu / a * W * L * (1 / 2 - tanh(lam / 2) / lam),
        "inner_face.M_max": (W * L**2 / 8 - N * a) * I_TUBE / I_0,
        "outer_face.stress_max": N / 0.5 + (W * L**2 / 8 - N * a) * 0.125 / I_0,
    }
    assert {name: value(found, name) for name in expected} == pytest.approx(expected, rel=3e-4)
    assert required(found, "outer_face.tension.yielding") == pytest.approx(N, rel=1e-3)


@pytest.mark.parametrize("hinges", [(), (170,)])
def test_a_continuous_thermal_break_matches_a_fine_mesh(hinges):
    found = mullion(150, 110, thermal_break=broken(5), splices=inches(*hinges) or None)
    core = E * A_TUBE * 0.5 / (A_TUBE + 0.5), 3.5, 5
    mesh = fine_mesh.solve(260, (0, 150, 260), E * (I_TUBE + I_FACE), W, hinges, core=core)
    assert value(found, "deflection_max") == pytest.approx(abs(mesh["y"]).max(), rel=1e-3)
    assert value(found, "N_max") == pytest.approx(abs(mesh["faces"]).max(), rel=3e-3)
    assert value(found, "q_max") == pytest.approx(abs(np.diff(mesh["faces"])).max(), rel=5e-3)
    assert value(found, "inner_face.M_max") == pytest.approx(abs(mesh["beam"]).max(), rel=0.01)


@pytest.mark.parametrize("method", ["asd", "lrfd"])
def test_a_break_is_held_to_its_makers_allowable_values_by_either_method(method):
    found = mullion(144, method=method, thermal_break=broken(10, allowable_tension="8 lb/in"))
    at_an_anchor = I_FACE / (I_FACE + I_TUBE) * 720 / 3.5
    assert found["limit_states"]["thermal_break.tension"]["ratio"] == pytest.approx((10 + at_an_anchor) / 8)
    assert found["status"] == "fail"


def gaps(found):
    return [gap["id"] for gap in found["not_covered"]]


def test_a_break_that_is_pulled_needs_its_strength_in_tension():
    found = mullion(120, thermal_break=broken(10))
    assert (found["status"], gaps(found)) == ("not_covered", ["thermal_break.tension"])
    assert mullion(120, thermal_break=broken(10, allowable_tension="50 lb/in"))["status"] == "pass"
    pressed = {"thermal_break": broken(10), "pressure": "24 psf", "suction": 0}
    assert mullion(120, **pressed)["status"] == "pass"
    assert gaps(mullion(120, 20, **pressed)) == ["thermal_break.tension"]  # The short span lifts off its anchor.


@pytest.mark.parametrize(("typed", "c_y"), [(None, 0.01), ("0.002 ksi", 0.002)])
def test_the_outer_face_buckles_as_a_column_on_an_elastic_foundation(typed, c_y):
    found = mullion(144, pressure="24 psf", thermal_break=broken(10, lateral_stiffness=typed))
    N_e = 2 * sqrt(c_y * E * 0.25 * 2**3 / 12)
    states = found["limit_states"]
    least = min(state["available"] for name, state in states.items() if name.startswith("outer_face.compression."))
    if typed:  # It is slender enough to be elastic.
        assert least == pytest.approx(0.85 * N_e / 1.65)
    else:
        assert 0.75 * N_e / 1.65 < least <= 0.85 * N_e / 1.65 * (1 + 1e-9)


def test_steel_over_the_whole_span_needs_fasteners_too():
    found = mullion(144, steel=BAR)
    assert (found["status"], gaps(found)) == ("not_covered", ["steel.fastening"])


def test_a_screw_between_the_groups_takes_its_length_of_the_steels_load():
    found = mullion(144, steel=BAR | {"screws": SCREWS, "fastened_every": "48 in"})
    on_a_screw = {state["required"] for name, state in found["limit_states"].items() if ".screws.shear." in name}
    assert list(on_a_screw) == [pytest.approx(W * 48 * EI_BAR / (E * I_TUBE + EI_BAR))]


def test_steel_that_cannot_fit_is_warned_of():
    deep = BAR | {"section": {"shape": "bar", "d": "7 in", "t": "0.5 in"}}
    assert "cannot fit" in mullion(144, steel=deep)["warnings"][0]


WIND = {"check": "wind", "mark": "Wall", "inputs": dict(get_kind("wind").example)}


@pytest.mark.parametrize("check", ["mullion", "transom"])
@pytest.mark.parametrize(
    ("typed", "level", "is_taken"),
    [
        ("=Wall.p_negative", "strength", True),
        ("=0.6*Wall.p_negative", None, True),
        ("=Wall.p_negative", None, False),
        ("=-Wall.p_negative", "service", False),
        ("=0.6*Wall.p_negative", "strength", False),
        ("=Wall.p_negative/1.6", "strength", False),
    ],
)
def test_a_linked_pressure_is_taken_only_at_its_own_level(check, typed, level, is_taken):
    own = {**get_kind(check).example, "pressure": 0, "suction": typed, "wind_level": level}
    wind, found = (each.to_json() for each in calculate_all([WIND, {"check": check, "inputs": own}]))
    if is_taken:
        same = run_example(check, {"pressure": 0, "suction": f"{0.6 * value(wind, 'p_negative')} ksi"})
        assert found["ratio"] == pytest.approx(same["ratio"])
    else:
        assert "wind_level" in found["errors"]["suction"]


@pytest.mark.parametrize("check", ["mullion", "transom"])
def test_one_that_is_started_from_the_wind_takes_it_at_strength_level(check):
    file = carrying(starting_file(get_kind(check), {}, []), get_kind(check), WIND, calculate(WIND), "")
    assert file["inputs"]["wind_level"] == "strength"
    assert calculate_all([WIND, file])[1].ratio


def test_a_mullions_service_pressure_cannot_be_linked_as_a_strength_level_one():
    source = {"check": "mullion", "mark": "M1", "inputs": inputs(144)}
    taker = {**get_kind("transom").example, "suction": "=M1.suction", "wind_level": "strength"}
    assert "ASD" in calculate_all([source, {"check": "transom", "inputs": taker}])[1].errors["suction"]


def test_anchors_get_wind_at_strength_level_and_the_weight_where_it_hangs():
    source = {"check": "mullion", "mark": "M1", "inputs": inputs(144, dead_load="0.4 kip", hung=True)}
    places = calculate(source).places
    assert places["1"].build().cases == {"W2": [pytest.approx((W * 72 / 0.6, 0, 0, 0, 0, 0))]}
    assert places["2"].build().cases["D"] == [(0, 0, -0.4, 0, 0, 0)]
    example = {name: each for name, each in get_kind("clip").example.items() if name not in ("tension", "Vx", "Vy")}
    clip = calculate_all([source, {"check": "clip", "inputs": example | {"forces": {"from": "M1", "support": 2}}}])[1]
    assert not clip.errors
    assert clip.ratio


def transom(**more):
    base = {"section": TUBE, "span": "80 in", "height_above": "72 in", "height_below": "48 in", "glass_weight": "6 psf"}
    return run_example("transom", base | {"suction": "24 psf"} | more)


def test_a_transom_bends_both_ways_and_twists_under_its_glass():
    found = transom(setting_blocks="10 in", glass_offset="0.5 in")
    P, w, I_y = 0.006 * 80 * 72 / 144 / 2, A_TUBE * 0.098e-3, (6 * 2**3 - 5.75 * 1.75**3) / 12
    assert value(found, "M_max") == pytest.approx(W * 80**2 / 8)
    assert value(found, "My_max") == pytest.approx(P * 10 + w * 80**2 / 8)
    assert value(found, "T_max") == pytest.approx(P * 3.5)
    bent = (P * 10 * (3 * 80**2 - 4 * 10**2) / 24 + 5 * w * 80**4 / 384) / (E * I_y)
    assert value(found, "sag") == pytest.approx(bent + P * 3.5 * 10 / (3800 * value(found, "J")) * 3.5, rel=5e-3)
    assert required(found, "deflection.total") == pytest.approx(5 * W * 80**4 / (384 * E * I_TUBE))
    assert "combined.axial_flexure" in found["limit_states"]


def test_a_short_transom_takes_a_triangle_of_wind_from_each_lite():
    found = transom(span="48 in", distribution="trapezoidal")
    assert value(found, "M_max") == pytest.approx(0.024 / 144 * 48 * 48**2 / 12)


def test_a_transoms_ends_offer_its_weight_down_and_its_wind_level():
    cases = calculate({"check": "transom", "inputs": dict(get_kind("transom").example)}).places["1"].build().cases
    assert cases["D"][0].Fz == pytest.approx(-(0.0065 * 30 + 1.4375 * 0.098e-3 * 60) / 2, rel=1e-3)
    assert cases["W2"][0][:3] == pytest.approx((0, -0.025 * 4.5 * 5 / 2 / 0.6, 0))
