"""Holes, moment gradient, stiffened webs, torsion and web crippling. Expected values are worked out here."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from tests.member_support import B_BR, E, G, check, ratio, shape, values
from tests.support import available, run

PLATE, TUBE = shape("bar", d=8, t=0.5), shape("rectangular_tube", d=4, b=2, t=0.25)
GIRDER = shape("i", d=40, b=10, tf=1, tw=0.2)


def holes(*points, **others):
    return {"diameter": "0.75 in", "at": [[f"{s} in", f"{g} in"] for s, g in points]} | others


@pytest.mark.parametrize(
    ("given", "lost"),
    [
        ({"diameter": "0.75 in", "count": 2, "punched": True}, 2 * (0.75 + 1 / 32)),
        (holes((0, 0), (1.5, 2), (0, 4)), 3 * 0.75 - 2 * 1.5**2 / 8),
        (holes((0, 0), (3, 2), (0, 4)), 2 * 0.75),
        (holes((0, 0), (3, 0), (6, 0)), 0.75),
    ],
)
def test_the_net_area_is_that_of_the_weakest_path(given, lost):
    result = check(PLATE, 20, holes=given)
    assert available(result, "tension.rupture") == approx(38 * (8 - lost) * 0.5 / 1.95)
    assert available(result, "tension.yielding") == approx(35 * 4 / 1.65)
    assert available(result, "shear_y.rupture") == approx(22.8 * (8 - lost) * 0.5 / 1.95)
    # At worst the holes lie side by side at one edge, and leave a shallower plate.
    assert available(result, "flexure_x.rupture") == approx(38 * 0.5 * (8 - lost) ** 2 / 4 / 1.95, rel=1e-4)


@pytest.mark.parametrize(("connected", "A_e"), [(0, 4 * 0.75 * 0.9), (3, 3)])
def test_shear_lag_leaves_at_least_the_connected_elements(connected, A_e):
    lag = {"length": "4 in", "x": "1 in", "y": "0.4 in", "connected_area": f"{connected} in^2"}
    assert available(check(PLATE, 20, shear_lag=lag), "tension.rupture") == approx(38 * A_e / 1.95)


def diagram(*moments):
    return {name: f"{M} kip-in" for name, M in zip(("Mmax", "MA", "MB", "MC"), moments, strict=True)}


@pytest.mark.parametrize(
    ("code", "moments", "C_b"),
    [
        ("adm2020", (4, 3, 4, 3), 16 / sqrt(200)),
        ("adm2015", (4, 3, 4, 3), 50 / 44),
        ("adm2020", (1, 0, 0, 0), 3),
        ("adm2015", (-2, -1, 0, 1), 25 / 11),
    ],
)
def test_cb_from_the_quarter_points(code, moments, C_b):
    assert values(check(TUBE, 50, code=code, moments=diagram(*moments)), "Cb") == approx([C_b])


def test_double_curvature_lowers_cb_of_a_singly_symmetric_shape():
    result = check(shape("i", d=12, b=6, tf=0.5, tw=0.01, b_bottom=4), 50, moments=diagram(2, 1, 0, -1))
    assert values(result, "Cb") == approx([(0.5 + 2 * (64 / 280) ** 2) * 8 / sqrt(12)], rel=1e-4)


@pytest.mark.parametrize(("s", "least"), [(12, 0.55 * 12 / 38), (60, 0.088 * 38 / 60)])
def test_transverse_stiffeners_shorten_the_web_and_must_be_stiff(s, least):
    I_s = least * 10 * 38**2 / E
    stiff, soft = (
        check(GIRDER, 100, Vy="10 kip", stiffeners={"spacing": f"{s} in", "Is": f"{I_s * share} in^4"})
        for share in (1, 0.99)
    )
    b = min(s, 38) / sqrt(1 + 0.7 * (min(s, 38) / max(s, 38)) ** 2)
    F_s = 27.237 - 1.25 * 0.14144 * b / 0.2 if b < 12 else pi**2 * E / (1.25 * b / 0.2) ** 2
    assert available(stiff, "shear_y.yielding_buckling") == approx(F_s * 8 / 1.65, rel=1e-3)
    assert (stiff["status"], soft["status"]) == ("pass", "fail")


def test_a_longitudinal_stiffener_strengthens_the_web_in_flexure():
    stiffeners = {"spacing": "76 in", "Is": "1 in^4", "AL": "0.76 in^2", "IL": "1 in^4"}
    result = check(GIRDER, 10, Mx="4000 kip-in", local_buckling="limiting_element", stiffeners=stiffeners)
    (Ix,) = values(result, "Ix")
    F_b = 2.04 * sqrt(B_BR * E) / (0.29 * 190)
    assert available(result, "flexure_x.local_buckling") == approx(F_b * Ix / 19 / 1.65, rel=1e-4)
    assert 0.02 * 3.5 * (4000 * 19 / Ix) * 0.2 * 38**3 / E * (1.6 * 4 + 0.4) > 1
    assert [(rule["id"], rule["met"]) for rule in result["requirements"]] == [("longitudinal_stiffener", False)]


@pytest.mark.parametrize(
    ("section", "yielding", "rupture"),
    [
        (TUBE, 2 * 0.25 * 3.75 * 1.75, None),
        (shape("round_tube", D=2, t=0.25), pi * (2**4 - 1.5**4) / 32, None),
        (shape("rod", D=2), 0.196 * 8, 0.262 * 8),
        (shape("bar", d=100, t=0.1), 100 * 0.1**2 / 3, None),
    ],
)
def test_torsion_of_stocky_sections(section, yielding, rupture):
    result = check(section, 10)
    assert available(result, "torsion.yielding_buckling") == approx(21 * yielding / 1.65, rel=1e-3)
    assert available(result, "torsion.rupture") == approx(22.8 * (rupture or yielding) / 1.95, rel=1e-3)


def test_thin_tubes_buckle_in_torsion():
    box, pipe = check(shape("rectangular_tube", d=8, b=2, t=0.1), 200), check(shape("round_tube", D=8.05, t=0.05), 200)
    assert available(box, "torsion.yielding_buckling") == approx(38665 / 78**2 * 0.2 * 7.9 * 1.9, rel=1e-3)
    lam = 2.9 * 80**0.625 * 50**0.25
    assert available(pipe, "torsion.yielding_buckling") == approx(
        38665 / lam**2 * values(pipe, "J")[0] / 4.025, rel=1e-3
    )


def test_warping_stress_adds_to_bending_in_an_i_beam():
    result = check("I 5 x 3.70", 100, T="2 kip-in", Mx="20 kip-in")
    J, Cw = values(result, "J Cw")
    f = 2 * sqrt(E * Cw / (G * J)) * (3.5 * 4.68 / 4) / Cw
    assert ratio(result, "torsion.warping") == approx(f / (35 / 1.65))
    assert ratio(result, "combined.warping") == approx(f / (35 / 1.65) + ratio(result, "flexure_x.ltb"))


@pytest.mark.parametrize(("section", "power"), [(TUBE, 2), ("NPS 3 x SCH 40", 1)])
def test_torsion_combines_with_the_other_forces(section, power):
    result = check(section, 60, compression="2 kip", Mx="10 kip-in", Vy="2 kip", T="8 kip-in")
    P, M, V, T = (
        max(state["ratio"] for name, state in result["limit_states"].items() if name.startswith(action))
        for action in ("compression", "flexure_x", "shear_y", "torsion")
    )
    assert ratio(result, "combined.torsion") == approx(P + M**power + (V + T) ** 2)


def test_shear_meets_the_webs_own_bending_stress():
    result = check(TUBE, 10, Mx="40 kip-in", Vy="10 kip")
    f_b = 40 * 1.75 / values(result, "Ix")[0]
    assert ratio(result, "combined.shear") == approx((f_b / (52.5 / 1.65)) ** 2 + ratio(result, "shear_y.rupture") ** 2)


ROOT, C_WA = sqrt(E * 35 * 0.32 / 0.19) * 0.19**2, 0.19**2 * (0.46 * 35 + 0.02 * sqrt(E * 35))
SPREAD = (0.19 / 0.32) ** 1.5


@pytest.mark.parametrize(
    ("code", "bearing", "R_n"),
    [
        ("adm2020", {"length": "1 in"}, 0.4 * ROOT * (1 + 0.6 * SPREAD)),
        ("adm2020", {"length": "2 in"}, 0.4 * ROOT * (1 + 1.4 * SPREAD)),
        ("adm2020", {"length": "2 in", "location": "interior"}, 0.8 * ROOT * (1 + 1.2 * SPREAD)),
        ("adm2020", {"length": "2 in", "inside_radius": "0.2 in"}, 1.2 * C_WA * 3.3 / 0.6),
        ("adm2015", {"length": "2 in"}, 1.2 * C_WA * 3.3 / 0.4),
        ("adm2015", {"length": "2 in", "location": "interior"}, C_WA * 7.4 / 0.4),
    ],
)
def test_web_crippling_alone_and_with_bending(code, bearing, R_n):
    result = check("I 5 x 3.70", 48, code=code, Mx="50 kip-in", bearing=bearing | {"force": "3 kip"})
    assert available(result, "crippling.web") == approx(R_n / 1.95)
    assert ratio(result, "combined.crippling_flexure") == approx(
        (3 * 1.95 / R_n) ** 1.5 + ratio(result, "flexure_x.ltb") ** 1.5
    )


@pytest.mark.parametrize("section", ["NPS 3 x SCH 40", "L 4 x 4 x 3/8"])
def test_crippling_needs_a_flat_web(section):
    assert check(section, 48, bearing={"length": "2 in", "force": "0.1 kip"})["status"] == "not_covered"


def test_a_2015_bridge_takes_its_own_factors():
    inputs = {"material": "6061-T6 B221", "section": PLATE, "length": "1 ft"}
    result = run("member", inputs, code="adm2015", structure="bridge")
    assert [available(result, f"tension.{name}") for name in ("yielding", "rupture")] == approx([140 / 1.85, 152 / 2.2])


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"holes": {"diameter": "3 in", "count": 3}}, "holes.diameter"),
        ({"holes": holes((0, 0), count=2)}, "holes.count"),
        ({"shear_lag": {"length": "1 in", "x": "2 in"}}, "shear_lag.connected_area"),
        ({"stiffeners": {"spacing": "10 in", "Is": "1 in^4"}}, "stiffeners.spacing"),
        ({"moments": diagram(1, 2, 0, 0)}, "moments.Mmax"),
        ({"moments": diagram(1, 0, 0, 0), "Cb": 1.2}, "Cb"),
        ({"moments": diagram(1, 0, 0, 0), "cantilever": True}, "moments.Mmax"),
        ({"bearing": {"force": "1 kip"}}, "bearing.length"),
    ],
)
def test_details_that_make_no_sense_are_refused(inputs, field):
    assert field in check(PLATE, 20, **inputs)["errors"]
