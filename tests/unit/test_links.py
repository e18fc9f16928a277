"""Links in a list of calculations. Expected values are by statics, worked beside each."""

import json
import random
from itertools import product
from math import pi

import pytest

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.linked_list import calculate_all
from checks.links.forces import Demand, patterns, total, turned
from checks.reports.text import report_text
from checks.scripting import InputError, run_all
from checks.sheet.offers import Wrench
from checks.sizing import lightest
from materials.library.bundled import bundled_library
from tests.linked import BOLT, TUBE, beam, bolt, load_path, post, reaction, uniform

PURLIN = load_path()[0]
ON_PURLIN = {"from": "P1", "support": 1}
WIND = {"check": "wind", "mark": "Roof", "inputs": dict(get_kind("wind").example)}
SNOW = {"check": "snow", "mark": "Snow", "inputs": dict(get_kind("snow").example)}


def last(*files):
    return calculate_all(files, trace=False)[-1]


def values(result, *names):
    return pytest.approx([result.values[name].value for name in names], abs=1e-9)


def required(result, action):
    return max(state.required for state in result.limit_states if state.id.startswith(action))


def test_a_load_path_runs_in_any_order():
    joint, column, girder, _ = calculate_all(load_path()[::-1], trace=False)
    # D + 0.7S = 0.12 + 0.7 × 0.6 = 0.54 kip, at the middle of 10 ft.
    assert values(girder, "M_max", "R1_max") == [0.54 * 120 / 4, 0.27]
    assert (values(column, "compression"), values(joint, "shear")) == ([0.27], [0.27])
    assert joint.data["combination"] == "D + 0.7S"


def test_cases_are_carried_unfactored_into_the_other_method():
    girder = last(PURLIN, beam("B1", reaction("P1", support=1.0, times=2), method="lrfd"))
    assert values(girder, "R1_max") == [1.2 * 0.12 + 1.0 * 0.6]
    assert values(last(PURLIN, bolt(method="lrfd", forces=ON_PURLIN)), "shear") == [1.2 * 0.12 + 0.6]


def test_equal_reactions_stand_at_their_spacing():
    girder = last(PURLIN, beam("B1", reaction("P1", at="2.5 ft", count=3, spacing="2.5 ft")))
    assert values(girder, "M_max") == [0.54 * 120 / 2]


@pytest.mark.parametrize("patterned", [True, False])
def test_a_carried_live_load_keeps_both_its_extremes(patterned):
    # At the end of two equal spans: 7wL/16 with the near one loaded, and −wL/16 with the far one. wL is 1.6 kip.
    source = beam("P1", uniform("L", "160 plf"), spans=["10 ft", "10 ft"])
    girder = beam("B1", reaction("P1"), pattern_live=patterned)
    assert values(last(source, girder), "R1_max", "R1_min") == [0.7 / 2, -0.1 / 2]
    column = last(source, girder, post("C1", "B1"))
    assert (required(column, "compression"), required(column, "tension")) == pytest.approx((0.35, 0.05))


def test_each_limit_state_is_taken_in_its_own_worst_combination():
    source = beam("B1", uniform("D", "20 plf"), uniform("S", "100 plf"), uniform("W2", "-120 plf"))
    column = calculate_all([source, post("C1", "B1")])[1]
    # Down, 0.1 + 0.7 × 0.5. Up, 0.6 × 0.6 − 0.6 × 0.1.
    assert (required(column, "compression"), required(column, "tension")) == pytest.approx((0.45, 0.30))
    assert column.values["tension"].value == 0
    assert "0.6D + 0.6W2" in report_text(column)


@pytest.mark.parametrize(("ends", "support"), [(["fixed", "free"], 1), (["free", "fixed"], 1)])
def test_a_cantilever_pulls_on_the_top_of_its_joint_at_either_end(ends, support):
    source = beam("B1", uniform("D", "100 plf"), spans=["2 ft"], ends=ends)
    layout = {"columns": 2, "rows": 2, "pitch": "3 in", "gage": "4 in"}
    group = {
        "check": "bolt_group",
        "inputs": BOLT | layout | {"forces": {"from": "B1", "support": support, "axis": "x"}},
    }
    # wL = 0.2 kip down, and wL²/2 = 2.4 kip-in, which compresses the bottom.
    assert values(last(source, group), "Vy", "Mx", "My", "T", "tension") == [-0.2, -2.4, 0, 0, 0]


def test_a_moment_that_the_piece_cannot_take_is_not_covered():
    source = beam("B1", uniform("D", "100 plf"), spans=["2 ft"], ends=["fixed", "free"])
    for piece in (bolt(forces={"from": "B1", "support": 1}), beam("B2", reaction("B1"))):
        assert last(source, piece).status == "not_covered"


def test_a_post_takes_the_moment_of_a_shear_and_passes_it_on():
    source = beam("B1", uniform("D", "20 plf"), {"type": "compression", "case": "D", "P": "0.1 kip"})
    column = post("C1", "B1", cantilever=True)
    assert values(last(source, column), "compression", "Vx", "My") == [0.1, -0.1, -0.1 * 96]
    weld = {"check": "weld_group", "inputs": {**get_kind("weld_group").example, "Vy": 0, "T": 0}}
    weld["inputs"]["forces"] = {"from": "C1", "support": "base"}
    base = last(source, column, weld)
    P = 0.1 + 1.9375 * 96 * 0.098e-3  # With the post's own weight.
    assert values(base, "P", "Vx") == [-P, -0.1]
    # The tube has I_y = 1.432 in⁴, and ASD takes 1.6 P against 0.8 EI with k = 2.1.
    P_e = pi**2 * 0.8 * 10_100 * 1.432 / (2.1 * 96) ** 2
    assert base.values["My"].value == pytest.approx(-9.6 / (1 - 1.6 * P / P_e), rel=1e-3)
    assert "first-order" in last(source, post("C1", "B1", second_order=True)).errors["second_order"]


def test_a_post_with_a_typed_force_passes_nothing_on():
    joint = bolt(forces={"from": "C1", "support": "base"})
    assert "has no load case" in last(PURLIN, post("C1", "P1", Mx="1 kip-in"), joint).errors["forces.from"]


def test_a_compression_bears_only_where_it_is_centered():
    inputs = BOLT | {"columns": 2, "rows": 2, "pitch": "3 in", "gage": "4 in", "forces": ON_PURLIN | {"axis": "z"}}
    statuses = [last(PURLIN, {"check": "bolt_group", "inputs": inputs | {"load_x": x}}).status for x in (0, "9 in")]
    assert statuses == ["no_loads", "not_covered"]


@pytest.mark.parametrize("spans", ["=bay; 5 ft", "=bay\n5 ft", "=max(bay, 2 ft);5 ft"])
def test_an_expression_in_a_typed_list_is_no_heading(spans):
    file = beam("B1", uniform("D", "100 plf")) | {"project": {"bay": "5 ft"}}
    file["inputs"]["spans"] = spans
    assert values(last(file), "R2_max") == [1.25 * 0.5]


def test_every_axis_keeps_a_right_handed_set():
    for axis, turns in product(("z", "-z", "x", "-x", "y", "-y"), range(4)):
        (a, b, c), (d, e, f) = (turned(wrench, axis, turns)[:3] for wrench in (Wrench(Fx=1), Wrench(Fy=1)))
        assert (b * f - c * e, c * d - a * f, a * e - b * d) == turned(Wrench(Fz=1), axis, turns)[:3]
    assert Demand.of(turned(Wrench(Fz=-1), "-z", 0)).P == 1


def test_the_patterns_hold_the_extreme_of_any_mix_of_two_components():
    rng = random.Random(2)
    parts = [Wrench(Fz=rng.uniform(-1, 1), My=rng.uniform(-9, 9)) for _ in range(8)]
    sums = [total([parts[n] for n in subset]) for subset in patterns(parts)]
    for a, b in ((rng.uniform(-9, 9), rng.uniform(-1, 1)) for _ in range(200)):
        greatest = sum(max(0, a * part.Fz + b * part.My) for part in parts)
        assert max(a * each.Fz + b * each.My for each in sums) == pytest.approx(greatest)


def pressure(case, p):
    return {"type": "pressure", "case": case, "p": p, "width": "2 ft"}


@pytest.mark.parametrize(
    ("file", "field", "cause"),
    [
        (beam("B1", {"type": "point", "case": "D", "P": "=P1.R1_max", "at": "5 ft"}), "loads.1.P", "factored again"),
        (bolt(method="lrfd", shear="=P1.R1_max"), "shear", "too small for this LRFD check"),
        (bolt(method="lrfd", shear="=P1.loads.1.w * 6 ft"), "shear", "unfactored load"),
        (beam("B1", pressure("D", "=Roof.p_negative")), "loads.1.p", "is a wind load"),
        (beam("B1", pressure("S", "=Snow.ps"), combinations="asce7-16"), "loads.1.p", "snow load of ASCE 7-22"),
        (beam("B1", reaction("P1"), combinations="asce7-16"), "loads.1.from", "snow load of ASCE 7-22"),
        (beam("B1", reaction("P1"), combinations="as_entered"), "loads.1.from", "unfactored, case by case"),
        (beam("B1", reaction("P1", support=3)), "loads.1.support", "Choose 1 or 2"),
        (beam("B1", reaction("P1", at="11 ft")), "loads.1.at", "beyond the end"),
        (beam("B1", reaction("Roof")), "loads.1.from", "has no support"),
        (beam("B1", reaction("P2")), "loads.1.from", "Did you mean P1"),
        (beam("B1", reaction("B1")), "loads.1.from", "B1 links to itself"),
        (bolt(shear="=P1.R9_max"), "shear", "P1 has no value “R9_max”"),
        (bolt(shear="=P1.M_max"), "shear", "is a moment"),
        (bolt(shear="=P1"), "shear", "P1 is a calculation"),
        (bolt(shear="1 kip", forces=ON_PURLIN), "shear", "comes from P1, support 1"),
        (bolt(forces={"from": "P1"}), "forces.support", "Give a support"),
        (bolt("P1"), "mark", "More than one"),
        (bolt("J-1"), "mark", "cannot be a mark"),
    ],
)
def test_a_bad_link_is_an_error_at_its_field(file, field, cause):
    result = last(PURLIN, WIND, SNOW, file)
    assert result.status == "invalid"
    assert cause in result.errors[field]


def test_a_safe_mismatch_of_levels_is_a_note():
    source = PURLIN | {"method": "lrfd"}
    assert "overstates the load in ASD" in " ".join(last(source, bolt(shear="=P1.R1_max")).to_json()["notes"])


def test_loads_taken_as_entered_are_not_combined_anew():
    source = beam("P1", uniform("S", "100 plf"), combinations="as_entered")
    assert values(last(source, bolt(forces=ON_PURLIN)), "shear") == [0.5]
    assert "no LRFD combinations" in last(source, bolt(method="lrfd", forces=ON_PURLIN)).errors["forces.from"]
    assert "as entered" in last(source, beam("B1", reaction("P1"))).errors["loads.1.from"]


def test_a_loop_names_its_marks_and_what_follows_it_has_no_result():
    files = [bolt(shear="=B1.R1_max"), beam("B1", reaction("B2")), beam("B2", reaction("B1")), PURLIN]
    joint, first, second, purlin = calculate_all(files, trace=False)
    assert "B1 → B2 → B1" in first.errors["loads.1.from"] == second.errors["loads.1.from"]
    assert ("B1 has an error" in joint.errors["shear"], purlin.status) == (True, "pass")


def test_a_long_chain_needs_no_deep_recursion():
    files = [bolt(f"J{n}", shear=f"=J{n + 1}.shear") for n in range(1100)] + [bolt("J1100", shear="0.5 kip")]
    assert values(calculate_all(files, trace=False)[0], "shear") == [0.5]


def test_a_file_that_keeps_what_it_resolved_runs_alone_and_yields_to_a_live_source():
    files = load_path("=snow * 4 ft")
    files[0]["project"] = {"snow": "25 psf"}
    for file, result in zip(files, calculate_all(files), strict=True):
        alone = json.loads(json.dumps(file | result.resolved))
        assert report_text(calculate(alone)) == report_text(result)
    assert values(last(*load_path("200 plf")[:2], alone), "shear") == [(0.12 + 0.7 * 1.2) / 2]


@pytest.mark.parametrize("harm", [None, 5, {"places": []}, {"places": {"1": {"cases": {"D": [[1]]}}}}])
def test_a_damaged_record_is_refused(harm):
    assert "can be read" in calculate(bolt(forces=ON_PURLIN) | {"linked": {"P1": harm}}).errors["forces.from"]


def test_sizing_takes_every_linked_combination():
    source = beam("B1", uniform("D", "2000 plf"))
    file = post("C1", "B1") | last(source, post("C1", "B1")).resolved
    (sized,) = lightest(file, bundled_library(), {row.family for row in bundled_library().sections[:1]}, most=1).passing
    assert required(sized.result, "compression") == pytest.approx(10)


def test_a_script_runs_a_list():
    assert run_all(load_path())[3]["values"]["shear"]["value"] == pytest.approx(0.27)
    with pytest.raises(InputError, match=r"B1\.loads\.1\.from: No calculation has the mark “P1”"):
        run_all(load_path()[1:])


def frame(*loads):
    """A post 8 ft tall, fixed at A."""
    nodes = [{"name": "A", "x": 0, "y": 0, "z": 0, "support": "fixed"}, {"name": "B", "x": 0, "y": 0, "z": "8 ft"}]
    members, groups = [{"name": "P", "from": "A", "to": "B", "group": "G"}], [{"name": "G", **TUBE}]
    rows = [{"type": "node", "node": "B", "case": case, "Fz": Fz} for case, Fz in loads]
    inputs = {"nodes": nodes, "members": members, "groups": groups, "loads": rows}
    return {"check": "frame", "mark": "F1", "inputs": inputs | {"self_weight": False, "out_of_plumb": 0}}


def test_a_frames_numbered_cases_reach_a_joint_and_are_refused_by_a_beam():
    source = frame(("D", "-0.1 kip"), ("W3", "1 kip"))
    for place in ({"support": "A"}, {"member": "P", "end": "B"}):
        assert values(last(source, bolt(forces={"from": "F1", **place})), "tension") == [0.6 * 1 - 0.6 * 0.1]
    assert "case W3" in last(source, beam("B1", reaction("F1", "A"))).errors["loads.1.from"]


@pytest.mark.parametrize(
    ("load", "cause"), [(("D", "=P1.R1_max"), "factored again"), (("S2", "=Roof.p_negative * 9 ft2"), "is a wind load")]
)
def test_a_frame_holds_its_linked_loads_to_their_levels(load, cause):
    assert cause in last(PURLIN, WIND, frame(load)).errors["loads.1.Fz"]
