"""A linked load reaches an attachment at its own level, and no link takes a value that another case exceeds."""

import pytest

from checks.kinds import get_kind
from checks.linked_list import calculate_all
from tests.linked import beam, post, reaction, uniform

FORCES = ("tension", "shear", "Vx", "Vy", "Mx", "My", "T", "load_case")
UPLIFT = beam("B1", uniform("D", "180 plf"), uniform("W2", "-200 plf"))
CANTILEVER = beam("B1", uniform("W1", "50 plf"), spans=["4 ft"], ends=["fixed", "free"])
WALL = {"V": "120 mph", "exposure": "C", "surface": "sign", "height": "12 ft", "panel_height": "4 ft"}
DEAD = 168 + (6 * 2 - 5.75 * 1.75) * 96 * 0.098  # In lb, from the beam and of the post itself.


def piece(kind, mark="X", method="asd", **changes):
    inputs = {name: value for name, value in get_kind(kind).example.items() if name not in FORCES}
    return {"check": kind, "mark": mark, "method": method, "inputs": inputs | changes}


def last(*files):
    return calculate_all(list(files))[-1]


def state(result, name):
    assert not result.errors
    return result.to_json()["limit_states"][name]


@pytest.mark.parametrize(("method", "on_holes"), [("asd", 0.6 * (1260 - DEAD)), ("lrfd", 1260 - 0.9 * DEAD)])
def test_uplift_runs_from_a_purlin_to_the_anchors(method, on_holes):
    """Two purlins of 12 ft land 3 ft along a 10 ft beam: D = 2 × 120 × 0.7 and W = 2 × 900 × 0.7 lb."""
    purlin = beam("P1", uniform("D", "20 plf"), uniform("S", "100 plf"), uniform("W2", "-150 plf"), spans=["12 ft"])
    girder = beam("B1", reaction("P1", at="3 ft", times=2), method=method)
    base = last(
        purlin, girder, post("C1", "B1"), piece("base_plate", "X", method, forces={"from": "C1", "support": "base"})
    )
    assert 4000 * state(base, "anchors.tension.steel")["required"] == pytest.approx(1260 - 0.9 * DEAD, rel=1e-3)
    assert 4000 * state(base, "holes.tension.pull_through")["required"] == pytest.approx(on_holes, rel=1e-3)


@pytest.mark.parametrize("kind", ["concrete_anchor", "base_plate", "clip"])
def test_an_asd_combination_takes_no_one_loads_factor(kind):
    """0.6W − 0.6D is 60 lb, and over 0.6 that is 100 lb. The factored uplift, W − 0.9D, is 190 lb."""
    net = {"tension": "=abs(B1.R1_min)", "load_case": "W"}
    assert "ASD combination" in last(UPLIFT, piece(kind, **net)).errors["tension"]
    assert last(UPLIFT, piece(kind, **net, load_factor=3.2)).status == "pass"


@pytest.mark.parametrize("level", [{"load_case": "W"}, {"load_factor": 1.5}])
def test_a_factored_value_is_not_factored_again_for_concrete(level):
    anchors = piece("concrete_anchor", tension="=abs(B1.R1_min)", **level)
    assert "factored again" in last(UPLIFT | {"method": "lrfd"}, anchors).errors["tension"]


@pytest.mark.parametrize(("standard", "right", "wrong"), [("asce7-16", "S16", "S"), ("asce7-22", "S", "D")])
def test_concrete_takes_the_factor_of_the_load_that_is_linked(standard, right, wrong):
    snow = piece("snow", "N", standard=standard)
    found = [last(snow, piece("concrete_anchor", tension="=N.peak * 4 ft2", load_case=each)) for each in (right, wrong)]
    assert found[0].status == "pass"
    assert "another load" in found[1].errors["load_case"]


def test_linked_snow_does_not_gain_the_duration_of_wind_in_wood():
    def screw(**inputs):
        return last(piece("snow", "N"), piece("wood_screw", tension="=N.peak * 1 ft2", **inputs))

    assert "overstate" in screw(load_case="W").errors["load_case"]
    assert {screw(load_case="S").status, screw(load_case="D").status, screw(load_case="W", Vx="9 lb").status} == {
        "pass"
    }


def test_a_linked_earthquake_brings_the_seismic_rules():
    quake = piece("seismic", "Q", Omega0p=2)

    def anchors(**inputs):
        return last(quake, piece("concrete_anchor", method="lrfd", **inputs))

    calm, shaken = anchors(tension="1 kip"), anchors(tension="=Q.Fp_anchor", overstrength=True)
    assert state(shaken, "tension.breakout")["available"] == pytest.approx(
        0.75 * state(calm, "tension.breakout")["available"]
    )
    assert anchors(tension="=Q.Fp").status == "not_covered"
    assert "Q.Fp_anchor" in anchors(tension="=Q.Fp", overstrength=True).errors["tension"]


@pytest.mark.parametrize(
    ("method", "load_case", "relief"),
    [("asd", "D", 0.9 * 140), ("lrfd", "D", 0.9 * 100), ("asd", "L", 0), ("lrfd", None, 0)],
)
def test_a_typed_force_relieves_a_linked_one_only_at_its_least(method, load_case, relief):
    """The wind's 4,800 lb-in pulls two anchors on an arm of 5 in, and four anchors share the relief."""
    link = {"forces": {"from": "B1", "support": 1}, "tension": "-140 lb", "load_case": load_case}
    anchors = last(CANTILEVER, piece("concrete_anchor", method=method, **link))
    assert 1000 * state(anchors, "tension.steel")["required"] == pytest.approx(4800 / 10 - relief / 4)


def test_a_signs_force_is_not_linked_where_case_c_exceeds_it():
    def bolt(width, name):
        return last(piece("wind", "W") | {"inputs": WALL | {"width": width}}, piece("bolt", shear=f"=0.6 * W.{name}"))

    assert "F_max" in bolt("12 ft", "F").errors["shear"]
    assert not any(bolt(*each).errors for each in (("12 ft", "F_max"), ("12 ft", "F_AB"), ("4 ft", "F")))


def drifted(load, **snow):
    return last(piece("snow", "N", **snow), beam("B1", {"type": "pressure", "case": "S", "width": "1 ft", **load}))


def test_a_drifts_width_is_not_linked_where_the_other_drift_is_wider():
    """With equal roofs the windward drift is 3/4 as high, and 8 × 3/4 = 6 leeward heights wide, against 4."""
    load, roofs = {"p": "=N.peak", "end": "=min(N.width, 10 ft)"}, {"upper_length": "60 ft", "lower_length": "60 ft"}
    assert "reach" in drifted(load, **roofs).errors["loads.1.end"]
    assert not drifted(load, **roofs | {"lower_length": "12 ft"}).errors


def test_snow_on_a_slope_is_not_linked_until_the_roof_has_a_shape():
    assert "unbalanced" in drifted({"p": "=N.p_greatest"}, slope="4:12").errors["loads.1.p"]
    for roof in ({"slope": "4:12", "roof": "monoslope"}, {"slope": "4:12", "run": "30 ft"}, {"slope": "2%"}):
        assert not drifted({"p": "=N.p_greatest"}, **roof).errors


def test_a_screw_does_not_pass_on_the_guess_that_uplift_shears_it():
    def screw(w, **axis):
        return last(beam("B1", uniform("W2", w)), piece("screw", forces={"from": "B1", "support": 1, **axis}))

    assert [screw("-60 plf", axis=axis).status for axis in "yz"] == ["pass", "fail"]
    assert screw("-60 plf").status == "not_covered"
    assert screw("-10 plf").status == "pass"


def test_anchors_do_not_pass_on_that_guess_where_only_factored_loads_lift():
    """0.6W − 0.6D is zero, and W − 0.9D is 100 lb, against a pullout of 0.45 × 100 lb."""
    wedge = {
        "type": "expansion",
        "Nsa": "9 kip",
        "Vsa": "9 kip",
        "Np": "100 lb",
        "futa": None,
        "fya": None,
        "Abrg": None,
        "edge_bottom": None,
    }
    source = beam("B1", uniform("D", "200 plf"), uniform("W2", "-200 plf"))
    link = {"from": "B1", "support": 1}
    found = [
        last(source, piece("concrete_anchor", **wedge, columns=1, rows=1, forces=link | axis))
        for axis in ({}, {"axis": "x"})
    ]
    assert [each.status for each in found] == ["not_covered", "pass"]


def test_a_screw_does_not_pass_on_the_guess_that_a_mullions_suction_shears_it():
    def screw(**link):
        return last(piece("mullion", "M1"), piece("screw", forces={"from": "M1", "support": 1, **link}))

    times = 0.9 / screw(axis="y").ratio
    assert [screw(axis=axis, times=times).status for axis in "yx"] == ["pass", "fail"]
    assert screw(times=times).status == "not_covered"
