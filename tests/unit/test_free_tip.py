"""A cantilever that the standard's equations pass, but whose free tip twists over first, does not pass."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx  # noqa: PT013
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from checks.sizing import lightest
from materials.library.bundled import bundled_library
from tests.member_support import E, beam_curve, check, shape, values
from tests.support import run, run_example

BY_ANALYSIS = "flexure_x.elastic_buckling"
TIPS_OVER = "fail", BY_ANALYSIS
GIRDER = shape("i", d=12, b=7, tf=0.47, tw=0.29)
I_Y = 2 * 0.47 * 7**3 / 12 + 11.06 * 0.29**3 / 12
S_X, Z_X = (7 * 12**3 - 6.71 * 11.06**3) / 12 / 6, (7 * 12**2 - 6.71 * 11.06**2) / 4


def buckling_load(back, reach, a, couple):
    """At the tip, 6 in above the center, by integrating the equation of twist. No `back` span means built in.

    If `a` is not 0, the bottom flange is braced all along at that depth below the center. A `couple` of the
    same moment at the root may take the load's place.
    """
    J, C_w = values(check(GIRDER, 10), "J Cw")
    GJ, EC = 3 / 8 * E * J, E * (C_w + I_Y * a**2)

    def carried(states, length, M_0, V):
        def rate(x, phi):
            M = M_0 + V * x
            bending = 2 * a * (M * phi[2] + V * phi[1]) if a else M**2 * phi[0] / (E * I_Y)
            return [*phi[1:], (GJ * phi[2] + bending) / EC]

        return np.array([solve_ivp(rate, (0, length), state, rtol=1e-8, atol=1e-12).y[:, -1] for state in states])

    def determinant(P):
        root, V = np.array([0, 0, 1, 0]), 0 if couple else P
        if back:
            one, other = carried([[0, 1, 0, 0], [0, 0, 0, 1]], back, 0, P * reach / back)
            root = (one * other[0] - other * one[0]) / other[0]
        phi = carried([root, [0, 0, 0, 1]], reach, P * reach, -V).T
        return np.linalg.det([phi[2], GJ * phi[1] - EC * phi[3] - V * (6 + a) * phi[0]])

    P = 1.0
    while determinant(P) * determinant(1.3 * P) > 0:
        P *= 1.3
    return brentq(determinant, P, 1.3 * P, rtol=1e-5)


def allowable_load(back, reach, a=0, couple=False):
    """The true elastic moment, on the curve of F.4."""
    M_e = buckling_load(back, reach, a, couple) * reach
    return beam_curve(pi * sqrt(E * S_X / M_e), 35 * Z_X, S_X) / reach


def inputs_of(back, reach, P, mirrored=False, **changes):
    order = -1 if mirrored else 1
    return {
        "material": "6061-T6 B221",
        "section": GIRDER,
        "spans": [f"{span} in" for span in (back, reach)[::order] if span],
        "ends": ["pinned" if back else "fixed", "free"][::order],
        "loads": [{"type": "point", "case": "D", "P": f"{P} kip", "at": f"{0 if mirrored else back + reach} in"}],
        "self_weight": False,
        "combinations": "as_entered",
    } | changes


def free_ratio(result):
    return result["limit_states"][BY_ANALYSIS]["ratio"]


def verdict(result):
    return result["status"], result["governing"]


@pytest.mark.parametrize(("back", "reach"), [(192, 96), (48, 96), (96, 48), (0, 96)])
@pytest.mark.parametrize(("sense", "mirrored"), [(1, False), (1, True), (-1, False)])
def test_a_beam_passes_up_to_its_true_buckling_strength(back, reach, sense, mirrored):
    P = sense * allowable_load(back, reach)
    under, over = (run("beam", inputs_of(back, reach, share * P, mirrored)) for share in (0.99, 1.01))
    assert under["status"] == "pass"
    assert free_ratio(under) == approx(0.99, rel=0.005)
    assert verdict(over) == TIPS_OVER
    assert over["limit_states"]["flexure_x.ltb"]["ratio"] < 0.9


@pytest.mark.parametrize(
    "changes",
    [
        {"bracing": ["288 in"]},
        {"bracing": "continuous", "bottom_bracing": "supports"},
        {"load_position": "shear_center"},
        {"load_position": "bottom"},
        {"section": shape("rectangular_tube", d=12, b=4, t=0.25)},
    ],
    ids=str,
)
def test_what_cures_it(changes):
    assert run("beam", inputs_of(192, 96, 1.2 * allowable_load(192, 96), **changes))["status"] == "pass"


@pytest.mark.parametrize("code", ["adm2015", "adm2005"])
def test_no_edition_passes_it(code):
    result = run("beam", inputs_of(192, 96, 1.2 * allowable_load(192, 96)), code=code)
    assert verdict(result) == TIPS_OVER


@pytest.mark.parametrize(("code", "n"), [("adm2015", 1.85), ("adm2005", 1.85), ("asce1962", 2.2)])
def test_every_edition_allows_the_elastic_load_over_its_safety_factor(code, n):
    result = run("beam", inputs_of(400, 100, 0.1), code=code, structure="bridge")
    assert free_ratio(result) == approx(0.1 * n / buckling_load(400, 100, 0, False), rel=0.015)


def test_a_tip_twists_about_a_compressed_flange_that_is_braced_all_along():
    P = allowable_load(192, 96, a=6)

    def result(share, **changes):
        return run("beam", inputs_of(192, 96, share * P, bottom_bracing="continuous", **changes))

    assert free_ratio(result(0.99)) == approx(0.99, rel=0.005)
    assert verdict(result(1.01)) == TIPS_OVER
    assert result(1.5, load_position="bottom")["status"] == "pass"


def test_a_zee_that_is_braced_all_along_still_bends_about_x():
    zee = {"section": shape("zee", d=4, b=2, tf=0.25, tw=0.25), "bottom_bracing": "continuous"}
    zee |= {"load_position": "shear_center"}
    P = 0.7 / run("beam", inputs_of(60, 30, 1, **zee))["ratio"]
    assert run("beam", inputs_of(60, 30, P, **zee))["status"] == "pass"


def test_sizing_lists_only_what_passes_with_its_tip_free():
    inputs = inputs_of(192, 96, 3)
    found = lightest({"check": "beam", "inputs": inputs}, bundled_library(), ["aa_i_beams"], most=3)
    assert not found.passed_over
    assert BY_ANALYSIS in {each.result.governing.id for each in found.passing}
    assert {run("beam", inputs | {"section": each.section.name})["status"] for each in found.passing} == {"pass"}


@pytest.mark.parametrize("own", [{}, {"Cb": 1}, {"Cb": 2.1}, {"Lb": "96 in"}, {"Lb": "48 in"}], ids=str)
def test_a_member_takes_the_worse_of_a_tip_load_and_a_spread_one_whatever_is_typed(own):
    P = allowable_load(0, 96)

    def result(share, **more):
        return check(GIRDER, 96, cantilever=True, Mx=f"{share * P * 96} kip-in", Vy=f"{share * P} kip", **own | more)

    assert verdict(result(1.01)) == TIPS_OVER
    assert result(0.9)["status"] == "pass"
    assert result(1.01, tip_held=True)["status"] == result(1.01, load_position="shear_center")["status"] == "pass"


def test_a_moment_that_the_shear_does_not_explain_is_taken_to_act_at_the_tip():
    def ratio(**more):
        return check(shape("bar", d=6, t=0.25), 48, cantilever=True, Mx="1 kip-in", **more)["ratio"]

    assert ratio() == ratio(load_position="none")
    assert ratio() > ratio(Vy=f"{0.5 / 48} kip") > ratio(Vy=f"{1 / 48} kip")
    assert ratio(Vy=f"{1 / 48} kip") == ratio(tip_held=True)


@pytest.mark.parametrize(
    "section",
    [shape("bar", d=6, t=0.25), shape("rectangular_tube", d=8, b=1.5, t=0.125), shape("angle", d=6, b=2, t=0.125)],
    ids=lambda section: section["shape"],
)
def test_opposed_forces_near_the_tip_act_as_a_moment(section):
    forces = [{"type": "point", "case": "D", "P": f"{P} kip", "at": f"{at} in"} for P, at in ((1, 200), (-1, 199))]
    couple = [{"type": "moment", "case": "D", "M": "1 kip-in", "at": "200 in"}]
    opposed, applied = (
        run("beam", inputs_of(0, 200, 0, section=section, loads=loads, load_position="shear_center"))["limit_states"]
        for loads in (forces, couple)
    )
    name = next(name for name in applied if name.endswith("elastic_buckling"))
    assert opposed[name]["ratio"] == approx(applied[name]["ratio"], rel=0.01)


@pytest.mark.parametrize("kind", ["beam", "member"])
def test_an_end_moment_buckles_a_cantilever_sooner(kind):
    """One that does not warp buckles as a span of twice its length."""

    def result(section, L, M):
        if kind == "member":
            return check(section, L, cantilever=True, load_position="none", Mx=f"{M} kip-in")
        loads = [{"type": "moment", "case": "D", "M": f"{M} kip-in", "at": f"{L} in"}]
        return run("beam", inputs_of(0, L, 0, section=section, loads=loads))

    bar, tube = shape("bar", d=6, t=0.25), shape("rectangular_tube", d=8, b=1.5, t=0.125)
    cases = [(GIRDER, 200, 200 * allowable_load(0, 200, couple=True))]
    I_y, J = 6 * 0.25**3 / 12, 6 * 0.25**3 / 3 * (1 - 0.63 * 0.25 / 6)
    cases.append((bar, 48, pi / 96 * E * sqrt(3 / 8 * I_y * J) / 1.65))
    I_y, J, S, Z = values(check(tube, 10), "Iy J Sx Zx")
    cases.append((tube, 120, beam_curve(pi * sqrt(S / (pi / 240 * sqrt(3 / 8 * I_y * J))), 35 * Z, S)))
    for section, L, M in cases:
        assert free_ratio(result(section, L, 0.98 * M)) == approx(0.98, rel=0.01)
        assert verdict(result(section, L, 1.02 * M)) == TIPS_OVER
    pipe = shape("round_tube", D=3, t=0.25)
    assert result(pipe, 96, 0.999 / result(pipe, 96, 1)["ratio"])["status"] == "pass"


def test_a_column_with_a_free_tip_twists_over_twice_its_length():
    channel = shape("channel", d=4, b=4, tf=0.25, tw=0.25)
    free = check(channel, 30, cantilever=True, kz=2.1, compression="1 kip")["ratio"]

    def status(share, **own):
        return check(channel, 30, cantilever=True, compression=f"{share / free} kip", **own)["status"]

    assert [status(0.99), status(1.01), status(1.01, tip_held=True)] == ["pass", "fail", "pass"]
    assert status(1.01, kz=1) == status(1.01, Lz="30 in") == status(1.01, Lz=0) == "fail"


def test_an_open_guard_post_is_checked_with_its_tip_free():
    post = shape("i", d=4, b=3, tf=0.125, tw=0.125)
    states = run_example("guard_post", {"section": post, "height": "30 in"})["limit_states"]
    assert states[f"post.{BY_ANALYSIS}"]["ratio"] > states["post.flexure_x.ltb"]["ratio"]
