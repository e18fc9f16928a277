"""Inputs under which a member or a beam could pass with a limit state unchecked. Expected values are by hand."""

from math import asin, pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from tests.member_support import E, beam_curve, check, ratio, shape, values
from tests.support import available, run

TEE = shape("tee", d=4, b=4, tf=0.25, tw=0.125)
STEM_BUCKLES = pi**2 * E / (3.5 * 30) ** 2 / 1.65  # The allowable stress at its tip, by B.5.5.2.
REVERSING = {"Mmax": "14 kip-in", "MA": "10 kip-in", "MB": "5 kip-in", "MC": "-1 kip-in"}


@pytest.mark.parametrize(
    ("section", "V_c"),
    [
        (shape("round_tube", D=4, t=0.25), 22.8 * pi * 3.75 * 0.25 / 2 / 1.95),
        (shape("rod", D=1), 22.8 * pi / 4 / 1.95),
        (shape("bar", d=2, t=1), 21 * 2 * 2 / 3 / 1.65),
    ],
)
def test_two_shears_on_the_same_metal_count_as_their_resultant(section, V_c):
    result = check(section, 10, Vx=f"{0.8 * V_c} kip", Vy=f"{0.7 * V_c} kip")
    assert (result["status"], result["ratio"]) == ("fail", approx(0.8**2 + 0.7**2))


def test_two_shears_on_different_plates_do_not_add():
    result = check(shape("rectangular_tube", d=4, b=4, t=0.25), 10, Vx="20 kip", Vy="20 kip")
    assert result["ratio"] == approx(20 / (22.8 * 2 / 1.95))


@pytest.mark.parametrize(("opposite", "M", "status"), [(None, 14, "fail"), ("-2 kip-in", 2, "pass")])
def test_a_moment_that_reverses_is_checked_in_both_senses(opposite, M, status):
    result = check(TEE, 60, Mx="14 kip-in", moments=REVERSING | {"Mopposite": opposite})
    assert ratio(result, "reversed.flexure_x.local_buckling") == approx(M / (STEM_BUCKLES * values(result, "Sx")[0]))
    assert result["status"] == status


def test_a_symmetric_section_is_checked_in_the_opposite_sense_only_for_its_welds():
    bar, weld = shape("bar", d=6, t=0.25), {"type": "longitudinal", "filler": "5356", "at": [[0, "-3 in"]]}
    for given in (None, weld):
        result = check(bar, 60, Mx="1 kip-in", moments=REVERSING, weld=given)
        assert ("reversed.flexure_x.ltb" in result["limit_states"]) == bool(given)


@pytest.mark.parametrize("opposite", ["0.5 kip-in", "15 kip-in"])
def test_an_opposite_peak_that_the_diagram_cannot_have_is_refused(opposite):
    assert "moments.Mopposite" in check(TEE, 60, moments=REVERSING | {"Mopposite": opposite})["errors"]


@pytest.mark.parametrize(("position", "C_2"), [("shear_center", 0.5), ("none", 1)])
def test_a_load_at_the_shear_centre_halves_the_effect_of_beta(position, C_2):
    result = check(TEE, 40, Mx="-1 kip-in", load_position=position)
    Iy, J, Cw, Sx, beta = values(result, "Iy J Cw Sx beta_x")
    U = C_2 * beta / 2
    M_e = pi**2 * E * Iy / 40**2 * (U + sqrt(U**2 + 0.038 * J * 40**2 / Iy + Cw / Iy))
    assert available(result, "flexure_x.ltb") == approx(
        beam_curve(pi * sqrt(E * Sx / M_e), 1.5 * Sx * 35, Sx), rel=1e-4
    )


@pytest.mark.parametrize(
    ("position", "w", "face"),
    [("toward", -1, "bottom"), ("toward", 1, "top"), ("away", -1, "top"), ("away", 1, "bottom")],
)
def test_a_beams_load_stays_on_its_face_where_the_moment_changes_sign(position, w, face):
    def lateral_ratio(load_position):
        loads = [{"case": "D", "type": "uniform", "w": f"{20 * w} plf"}]
        girder = shape("i", d=8, b=4, tf=0.25, tw=0.2, b_bottom=2)
        inputs = {"material": "6061-T6", "section": girder, "spans": ["12 ft"], "ends": ["fixed", "fixed"]}
        options = {"loads": loads, "self_weight": False, "rye": "any_shape", "load_position": load_position}
        return ratio(run("beam", inputs | options), "flexure_x.ltb")

    assert lateral_ratio(position) == approx(lateral_ratio(face))


def test_a_weld_never_strengthens_a_member():
    weld = {"type": "transverse", "location": "ends", "filler": "5356"}
    result = check(shape("bar", d=2, t=1), 10, "5454-H112 B221", weld=weld)
    assert available(result, "flexure_x.yielding") == approx(0.9 * 12 / 1.65)


def test_nor_does_it_strengthen_an_element_or_an_entered_alloy():
    inputs = {"material": "5454-H112 B221", "type": "both_edges", "b": "1 in", "t": "0.5 in", "filler": "5356"}
    assert available(run("element", inputs | {"weld": "transverse"}), "compression.local_buckling") == approx(
        10.8 / 1.65
    )
    alloy = {"temper": "T5", "Ftu": "22 ksi", "Fty": "16 ksi", "Ftuw": "20 ksi", "Ftyw": "8 ksi", "kt": 1.25}
    result = check(shape("bar", d=2, t=1), 10, alloy, weld={"type": "transverse", "filler": "5356"})
    assert available(result, "tension.rupture") == approx(2 * 22 / 1.25 / 1.95)


def test_a_tee_in_double_curvature_keeps_a_cb_of_one():
    moments = {"Mmax": "10 kip-in", "MA": "9 kip-in", "MB": "9 kip-in", "MC": "-9 kip-in"}
    assert values(check(TEE, 200, moments=moments), "lambda_bx") == approx(values(check(TEE, 200), "lambda_bx"))


def test_a_seam_at_a_tubes_neutral_axis_weakens_its_compressed_half():
    tube, seam = shape("round_tube", D=4.1, t=0.1), {"type": "longitudinal", "filler": "5356", "at": [["2 in", 0]]}
    hard, soft, seamed = (
        available(check(tube, 10, weld=weld), "flexure_x.local_buckling") for weld in (None, seam | {"at": None}, seam)
    )
    assert seamed == approx(hard - (hard - soft) * asin(1 / 2) / pi, rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"Mx": "1 kip-in"}, "keeps its sign"),
        ({"tension": "1 kip"}, "give the shear lag"),
        ({"compression": "1 kip", "cantilever": True}, "The tip is free to twist"),
        ({"Mx": "1 kip-in", "cantilever": True, "Cb": 1.3}, "need double symmetry"),
        ({"Mx": "1 kip-in", "restrained_at_peak": True}, "only for an equal-leg angle"),
        ({"Mx": "1 kip-in", "rye": "1.2ry"}, "so it is not used"),
        ({"Mx": "1 kip-in", "axes": "principal"}, "are its principal axes"),
    ],
)
def test_the_report_states_a_default_that_can_be_unsafe_and_an_option_that_does_not_apply(inputs, words):
    assert words in " ".join(check(TEE, 60, **inputs)["notes"])
    assert words not in " ".join(check(TEE, 60, Vy="1 kip")["notes"])
