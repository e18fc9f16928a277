"""Second-order beams, alternative loads, local welds, and what a beam's report says of its loads and bracing."""

import csv
from math import cos, pi, sin, sqrt, tan

import pytest
from pytest import approx  # noqa: PT013

from checks.analysis.beam_column import buckling_length
from checks.analysis.loads import Layout
from checks.calculation import calculate
from checks.reports.report import Report
from checks.reports.span_csv import span_table_csv
from tests.member_support import E, ratio, shape, values
from tests.support import available, run

TUBE = {"material": "6061-T6", "section": shape("rectangular_tube", d=3, b=3, t=0.125), "self_weight": False}
A, I = 9 - 2.75**2, (3**4 - 2.75**4) / 12
DECKED = {"material": "6061-T6", "section": "I 5 x 3.70", "spans": ["200 in"], "bracing": "continuous"}


def uniform(w, case="D", **more):
    return {"type": "uniform", "case": case, "w": f"{w} kip/in", **more}


def pushed(P, spans, *loads, method="asd", code="adm2020", **inputs):
    loads = [{"type": "compression", "case": "D", "P": f"{P} kip"}, *loads]
    inputs |= {"spans": [f"{span} in" for span in spans], "loads": loads, "combinations": "as_entered"}
    return run("beam", TUBE | inputs, method=method, code=code)


@pytest.mark.parametrize(
    ("spans", "ends", "length"),
    [
        ((100,), ("pinned", "pinned"), 100),
        ((100,), ("fixed", "fixed"), 50),
        ((100,), ("fixed", "pinned"), 69.916),
        ((100,), ("free", "fixed"), 200),
        ((100, 100, 100), ("pinned", "pinned"), 100),
    ],
)
def test_the_buckling_lengths_of_euler(spans, ends, length):
    assert buckling_length(Layout(spans, ends)) == approx(length, rel=1e-5)


@pytest.mark.parametrize(("method", "alpha", "P"), [("asd", 1.6, 1.9), ("lrfd", 1, 2.5)])
def test_an_overhang_in_compression_bends_the_span_behind_it(method, alpha, P):
    """The differential equation of the span, with the moment N·δ that the overhang puts on its end."""
    a, b, w, N = 120, 48, 0.095 / 12, alpha * P
    k = sqrt(N / (0.8 * E * I))
    g, f = N * tan(k * b) / k, (1 - k * a / tan(k * a)) / (N * a)
    M_0 = g * w * (tan(k * a / 2) - k * a / 2) / (N * k) / (1 - g * f)
    along = (w / k**2 * (cos(k * (x - a / 2)) / cos(k * a / 2) - 1) + M_0 * sin(k * x) / sin(k * a) for x in range(a))
    result = pushed(P, [a, b], uniform(w, end="120 in"), ends=["pinned", "free"], method=method)
    assert result["limit_states"]["flexure_x.yielding"]["required"] == approx(max(along), rel=1e-4)
    assert values(result, "R1_max")[0] == approx(w * a / 2 + M_0 / a, rel=1e-5)


def test_a_cantilever_in_compression_and_its_deflection():
    result = pushed(2, [60], {"type": "point", "case": "D", "P": "0.1 kip", "at": "60 in"}, ends=["fixed", "free"])
    k, service = sqrt(1.6 * 2 / (0.8 * E * I)), sqrt(2 / (E * I))
    expected = [0.1 * tan(60 * k) / k, 0.1 / 2 * (tan(60 * service) / service - 60)]
    assert values(result, "M_max deflection_max") == approx(expected, rel=1e-6)


def test_fixed_ends_with_the_stiffness_of_a_partly_yielded_section():
    rho = 1.6 * 22 / (35 * A)
    u = 25 * sqrt(1.6 * 22 / (0.8 * 4 * rho * (1 - rho) * E * I))
    result = pushed(22, [50], uniform(0.01), ends=["fixed", "fixed"])
    assert values(result, "M_max")[0] == approx(0.01 * 50**2 / 12 * 3 * (tan(u) - u) / (u**2 * tan(u)), rel=1e-6)


@pytest.mark.parametrize("code", ["adm2020", "adm2005"])
def test_past_the_buckling_load_of_the_whole_beam_it_fails(code):
    """With equal overhangs, the beam buckles as one pinned column of its whole length."""
    P_e = pi**2 * E * I / 160**2 * (0.8 / 1.6 if code == "adm2020" else 1 / 1.95)
    result = pushed(1.05 * P_e, [30, 100, 30], uniform(1e-4, start="30 in", end="130 in"), ends=["free"] * 2, code=code)
    assert (result["status"], ratio(result, "combined.stability_x")) == ("fail", approx(1.05, rel=1e-4))


@pytest.mark.parametrize(("one", "other"), [("S", "W2"), ("W1", "W2"), ("L", "W"), ("Lr", "E"), ("R", "S")])
def test_as_entered_no_case_relieves_another(one, other):
    loads = [uniform(0.001), uniform(0.004, one), uniform(-0.006, other)]
    result = run("beam", TUBE | {"spans": ["100 in"], "loads": loads, "combinations": "as_entered"})
    assert values(result, "R1_max R1_min") == approx([0.25, -0.25])


def test_as_entered_cases_that_add_still_act_together():
    loads = [uniform(0.004, "W1"), uniform(0.002, "W2"), uniform(0.001, "S")]
    result = run("beam", TUBE | {"spans": ["100 in"], "loads": loads, "combinations": "as_entered"})
    assert values(result, "R1_max") == approx([0.35])


def test_a_span_table_does_not_take_the_uplift_from_the_snow_and_its_csv_gives_their_levels():
    table = {"material": "6063-T6", "sections": ["RT 4 x 2 x 1/8"], "spacings": ["5 ft"], "pressures": ["30 psf"]}
    table |= {"case": "S", "combinations": "as_entered"}
    alone, lifted = (run("span_table", table | more)["span_table"] for more in ({}, {"uplift": "25 psf"}))
    assert alone == lifted
    result = calculate({"check": "span_table", "inputs": table | {"uplift": "25 psf", "combinations": "asce7-16"}})
    [row] = csv.DictReader(span_table_csv(result).decode("utf-8-sig").splitlines())
    assert row["The load is"] == "case S (snow), at service level by ASCE 7-16, with a load factor of 1 or 0.75"
    assert "as case W2, at strength level by ASCE 7-16, with a load factor of 0.6 or 0.45" in row["With"]


def test_a_pass_that_leans_on_the_top_flanges_bracing_says_so_beside_the_verdict():
    def verdict(w, **more):
        return Report(calculate({"check": "beam", "inputs": DECKED | {"loads": [uniform(w, "W2")]} | more})).verdict

    unbraced = run("beam", DECKED | {"loads": [uniform(-0.02, "W2")], "bottom_bracing": "supports"})
    assert f"the beam fails, with a ratio of {unbraced['ratio']:.2f}" in verdict(-0.02)
    assert "bottom flange" not in verdict(0.02) + verdict(-0.02, bottom_bracing="continuous")


def test_loads_print_as_typed_and_a_combination_names_only_what_acts():
    snow = {"type": "pressure", "case": "S", "p": "25 psf", "width": "4 ft"}
    result = calculate({"check": "beam", "inputs": DECKED | {"loads": [snow, uniform(-0.0001, "W2")]}})
    given = " ".join(line.render(result.units, False) for line in result.given).replace("\xa0", " ")
    assert (
        "Load S: 25 psf × 4 ft = 100 plf all along. It is at strength level by ASCE 7-22, with a load factor" in given
    )
    [rows] = [entry.rows for part in result.parts if part.title == "Combinations" for entry in part.entries[-1:]]
    assert ["D + 0.45W2 + 0.525S", "D + 0.525S"] in [row[:2] for row in rows]


def test_a_decked_zee_deflects_as_it_twists_about_its_top_flange():
    zee = {"section": shape("zee", d=4, b=2, tf=0.125, tw=0.125), "spans": ["96 in"], "loads": [uniform(0.07 / 12)]}
    result = run("beam", DECKED | zee | {"bottom_bracing": "supports"})
    assert values(result, "deflection_max")[0] == approx(0.353, rel=0.01)  # By hand. Held wholly, it is 0.267.


def test_a_local_weld_weakens_only_its_part_of_the_section_and_only_near_it():
    def beam(at, **weld):
        loads = {"spans": ["100 in"], "loads": [uniform(0.04)], "self_weight": False, "bottom_bracing": "continuous"}
        return ratio(run("beam", DECKED | loads | {"welds": [f"{at} in"], "filler": "5356"} | weld), name)

    def member(**weld):
        inputs = {"material": "6061-T6", "section": "I 5 x 3.70", "length": "100 in", "Lb": 0, "Mx": "1 kip-in"}
        return available(run("member", inputs | weld), name)

    name, across = "flexure_x.yielding", [[f"{x} in", "2.5 in"] for x in (-1.75, 0, 1.75)]
    plain, welded = member(), member(weld={"type": "partial", "filler": "5356", "at": across})
    assert beam(50, weld_on="top") == beam(50, weld_on="points", weld_points=across) == approx(50 / welded)
    assert beam(50, weld_on="top") < beam(50)
    assert beam(10, weld_on="top") == approx(50 / plain)
    assert beam(30, weld_on="top", weld_length="18 in") == approx(0.04 * 40 * 60 / 2 / welded)


@pytest.mark.parametrize(
    ("weld", "field", "message"),
    [
        ({"weld_on": "top"}, "welds", "Say where"),
        (
            {"welds": ["9 in"], "filler": "5356", "weld_on": "points", "weld_points": [["9 in", "0 in"]]},
            "weld_points",
            "clear",
        ),
    ],
)
def test_a_weld_that_is_nowhere_is_refused(weld, field, message):
    assert message in run("beam", DECKED | {"loads": [uniform(0.01)]} | weld)["errors"][field]


def test_a_weld_across_the_bottom_of_a_tee_affects_only_the_tip_of_its_stem():
    tee = {"section": shape("tee", d=4, b=6, tf=0.25, tw=0.25), "loads": [uniform(0.001)]}
    weld = {"welds": ["100 in"], "filler": "5356", "weld_on": "bottom"}
    result = calculate({"check": "beam", "inputs": DECKED | tee | weld})
    assert any(f"affects {0.25 / 2.4375:.0%} of the area" in line.render(result.units, False) for line in result.given)
