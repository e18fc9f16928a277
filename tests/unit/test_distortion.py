"""Finite strips overrule the element method where a custom shape distorts, and only there."""

from math import pi, sqrt

import numpy as np
import pytest

from checks.calculation import calculate
from tests.support import available
from tests.unit.test_extrusions import E, drawn, member, rows, values

POST_BUCKLING = 2.27 * sqrt(45.0 * E)  # k_2*sqrt(B_p*E) of 6061-T6.


def box_with_fin(b, t, flange=0.0, t_flange=0.0):
    """A stout box, which all but clamps the fin on top of it."""
    box = rows(0.3, (-0.75, 0), (0.75, 0), (0.75, -1.5), (-0.75, -1.5), (-0.75, 0)) + rows(t, (0, 0), (0, b))
    return drawn(box + (rows(t_flange, (-flange / 2, b), (flange / 2, b)) if flange else ()))


def swaying_stress(b, t, flange, t_flange, nu=0.33):
    """Rayleigh's upper bound for a clamped plate with a beam on its edge, in the shape of a tip-loaded cantilever."""
    y = np.polynomial.Polynomial([0, 1])
    w = y**2 * (3 * b - y) / (2 * b**3)
    slope, curvature = w.deriv(), w.deriv(2)
    D, GJ = E * t**3 / (12 * (1 - nu**2)), E / (2 + 2 * nu) * flange * t_flange**3 / 3
    I, m = t_flange * flange**3 / 12, pi / np.geomspace(2 * b, 100 * b, 400)
    twist = ((1 - nu) * slope**2 - nu * w * curvature).integ()(b)
    plate = D * ((curvature**2).integ()(b) + m**4 * (w**2).integ()(b) + 2 * m**2 * twist)
    beam = E * I * m**4 + GJ * m**2 * slope(b) ** 2
    return min((plate + beam) / (m**2 * (t * (w**2).integ()(b) + flange * t_flange + I * slope(b) ** 2)))


NARROW, HEAVY = (4, 0.05, 0.9, 0.05), (4, 0.04, 1.5, 0.15)


@pytest.mark.parametrize("fin", [NARROW, HEAVY], ids=["a minimum on the curve", "hidden by member buckling"])
def test_a_flange_that_cannot_hold_its_web_gives_the_direct_strength(fin):
    section, bound = box_with_fin(*fin), swaying_stress(*fin)
    found = values(section)
    F_e = found["Fe_compression_distortional"]
    assert 0.9 * bound < F_e < bound
    result = member(section, compression="1 kip")
    P_n = found["A"] * POST_BUCKLING / (pi * sqrt(E / F_e))
    assert available(result, "compression.local_buckling") == pytest.approx(P_n / 1.65, rel=0.005)
    assert result["limit_states"]["compression.local_buckling"]["clause"] == "E.3.2"
    assert any("distortional buckling that the element method does not cover" in note for note in result["notes"])


def test_in_flexure_only_the_sense_that_compresses_the_flange_is_overruled():
    section = box_with_fin(*NARROW)
    found, (up, down) = values(section), (member(section, Mx=f"{M} kip-in") for M in (1, -1))
    M_n = found["Sx"] * 2.04 * sqrt(45.0 * E) / (pi * sqrt(E / found["Fe_flexure_x_distortional"]))
    assert available(up, "flexure_x.local_buckling") == pytest.approx(M_n / 1.65, rel=0.005)
    assert down["limit_states"]["flexure_x.local_buckling"]["clause"] != "F.3.2"


@pytest.mark.parametrize(
    ("code", "others"),
    [
        ("adm2020", {"compression": "0.1 kip", "weld": {"type": "transverse", "filler": "5356"}}),
        ("adm2005", {"compression": "0.1 kip"}),
        ("adm2005", {"Mx": "0.1 kip-in", "Lb": "0 in"}),
    ],
)
def test_without_a_direct_strength_it_is_held_below_its_elastic_buckling(code, others):
    section = box_with_fin(*NARROW)
    inputs = {"material": "6061-T6 B221", "section": section, "length": "24 in"}
    result, found = calculate({"code": code, "inputs": inputs | others}, trace=False).to_json(), values(section)
    if "Mx" in others:
        state, elastic = "flexure_x", found["Fe_flexure_x_distortional"] * found["Sx"]
    else:
        state, elastic = "compression", swaying_stress(*NARROW) * found["A"]
    assert result["status"] == "pass"
    assert 0.6 * elastic < 1.65 * available(result, f"{state}.local_buckling") < elastic


def test_one_slender_fin_leaves_the_weighted_average():
    section = box_with_fin(3, 0.05)
    A_fin = 2.85 * 0.05
    P_n = 35 * (values(section)["A"] - A_fin) + A_fin * POST_BUCKLING / (5 * 2.85 / 0.05)
    assert available(member(section), "compression.local_buckling") == pytest.approx(P_n / 1.65, rel=0.005)
