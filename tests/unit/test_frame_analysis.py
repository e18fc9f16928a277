"""The frame's solver, against closed forms."""

from math import cos, cosh, pi, sin, sqrt, tan

import numpy as np
import pytest

from checks.analysis.frames import matrix
from checks.analysis.frames.buckling import buckling_factors
from checks.analysis.frames.geometry import Geometry
from checks.analysis.frames.loading import Loading
from checks.analysis.frames.model import Bar, LineLoad, Node, NodeLoad, PointLoad, Stiffness
from checks.analysis.frames.response import M_X, V_Y
from checks.analysis.frames.statics import Method, analyze
from checks.analysis.frames.system import System
from tests.frames import PINNED, TIE, assess, bar, frame, group, load, node, values

L, EI, DOWN = 100.0, 50_000.0, (0, 0, -1)
EULER = pi**2 * EI / L**2
SHARES = [0.1, 0.5, 0.9]
# The 4 x 4 x 1/8 tube, worked by hand.
E, G, A, I = 10_100, 3_800, 4**2 - 3.75**2, (4**4 - 3.75**4) / 12


def beam(left, right, loads, GA=1e12, pinned=(False, False)):
    """One bar along x. Its ends are held in the given freedoms."""
    held = [tuple(name in each.split() for name in ("x", "y", "z", "rx", "ry", "rz")) for each in (left, right)]
    nodes = [Node("A", (0, 0, 0), held[0]), Node("B", (L, 0, 0), held[1])]
    system = System(Geometry(nodes, [Bar("AB", 0, 1, pinned=pinned)]), [Stiffness(1e6, EI, 100 * EI, GA, 1e12, 1e4)])
    return analyze(Loading(system, loads, ["D"]), np.ones((1, 1)), Method(second_order=True))


def push(P, Q=0.0, M=0.0):
    return NodeLoad("D", 1, (-P, 0, -Q, 0, M, 0))


SIMPLE, FIXED, CANTILEVER = ("x y z rx", "y z"), ("x y z rx ry rz", "y z ry rz"), ("x y z rx ry rz", "")
UNIFORM = LineLoad("D", 0, 0, L, 0.01, 0.01, DOWN)


@pytest.mark.parametrize("share", SHARES)
class TestBeamColumns:
    """Timoshenko and Gere, Theory of Elastic Stability, chapter 1."""

    def test_uniform_load(self, share):
        response, u = beam(*SIMPLE, [UNIFORM, push(share * EULER)]), pi / 2 * sqrt(share)
        assert response.forces()[M_X, 6, 0] == pytest.approx(12.5 * 2 * (1 / cos(u) - 1) / u**2, rel=1e-4)
        sag = 5 * 0.01 * L**4 / (384 * EI) * 12 * (2 / cos(u) - 2 - u**2) / (5 * u**4)
        assert response.displacements()[6, 2, 0] == pytest.approx(-sag, rel=1e-4)

    def test_point_load(self, share):
        response, u = beam(*SIMPLE, [PointLoad("D", 0, L / 2, 1, DOWN), push(share * EULER)]), pi / 2 * sqrt(share)
        assert response.forces()[M_X].max() == pytest.approx(L / 4 * tan(u) / u, rel=1e-3)

    def test_fixed_ends(self, share):
        moments, u = beam(*FIXED, [UNIFORM, push(4 * share * EULER)]).forces()[M_X, :, 0], pi * sqrt(share)
        assert moments[0] == pytest.approx(-100 / 12 * 3 * (tan(u) - u) / (u**2 * tan(u)), rel=1e-3)
        assert moments[6] == pytest.approx(100 / 24 * 6 * (u - sin(u)) / (u**2 * sin(u)), rel=1e-3)

    def test_cantilever(self, share):
        response, kL = beam(*CANTILEVER, [push(share * EULER / 4, Q=1)]), pi / 2 * sqrt(share)
        assert response.forces()[M_X, 0, 0] == pytest.approx(-L * tan(kL) / kL, rel=1e-4)
        assert response.forces()[V_Y, -1, 0] == pytest.approx(1 / cos(kL), rel=1e-3)

    def test_equal_end_moments_grow_inside_the_member(self, share):
        loads = [push(share * EULER, M=-10), NodeLoad("D", 0, (0, 0, 0, 0, 10, 0))]
        assert beam(*SIMPLE, loads).forces()[M_X, 6, 0] == pytest.approx(10 / cos(pi / 2 * sqrt(share)), rel=1e-4)

    def test_tension_lessens_the_moment(self, share):
        moment, u = beam(*SIMPLE, [UNIFORM, push(-10 * share * EULER)]).forces()[M_X, 6, 0], pi / 2 * sqrt(10 * share)
        assert moment == pytest.approx(12.5 * 2 * (1 - 1 / cosh(u)) / u**2, rel=2e-3)

    def test_released_ends_are_simple_supports(self, share):
        response = beam(*FIXED, [UNIFORM, push(share * EULER)], pinned=(True, True))
        u = pi / 2 * sqrt(share)
        assert response.forces()[M_X, [0, 6], 0] == pytest.approx([0, 25 * (1 / cos(u) - 1) / u**2], rel=1e-4)


@pytest.mark.parametrize(
    ("ends", "loads", "GA", "critical"),
    [
        (SIMPLE, [push(1)], 1e12, EULER),
        (FIXED, [push(1)], 1e12, 4 * EULER),
        (CANTILEVER, [push(1)], 1e12, EULER / 4),
        (SIMPLE, [push(1)], 200, EULER / (1 + EULER / 200)),  # Engesser
        (CANTILEVER, [LineLoad("D", 0, 0, L, 1 / L, 1 / L, (-1, 0, 0))], 1e12, 7.837 * EI / L**2),  # Greenhill
        (CANTILEVER, [PointLoad("D", 0, L / 2, 1, (-1, 0, 0))], 1e12, EULER),
    ],
)
def test_buckling_loads(ends, loads, GA, critical):
    assert buckling_factors(beam(*ends, loads, GA), np.array([0]))[0] == pytest.approx(critical, rel=2e-3)


@pytest.mark.parametrize(("ends", "critical"), [(SIMPLE, EULER), (FIXED, 4 * EULER), (CANTILEVER, EULER / 4)])
def test_stability_ends_at_the_buckling_load(ends, critical):
    assert [bool(beam(*ends, [push(n * critical)]).stable[0]) for n in (0.99, 1.01, 5)] == [True, False, False]


def test_shear_deforms_a_bar_and_shifts_its_moments():
    assert beam(*CANTILEVER, [push(0, Q=1)], 500).movements[1, 2, 0] == pytest.approx(-(L**3) / (3 * EI) - L / 500)
    propped = beam("x y z rx ry rz", "y z", [UNIFORM], 50)
    prop = (0.01 * L**4 / (8 * EI) + 0.01 * L**2 / (2 * 50)) / (L**3 / (3 * EI) + L / 50)
    assert propped.reactions[1, 2, 0] == pytest.approx(prop)


def test_a_load_at_the_very_end_puts_no_step_in_the_diagram():
    response = beam(*CANTILEVER, [PointLoad("D", 0, L, 1, DOWN), PointLoad("D", 0, 0, 5, DOWN)])
    assert response.forces()[V_Y, :, 0] == pytest.approx(np.ones(13))
    assert response.reactions[0, 2, 0] == pytest.approx(6)


def test_a_peak_between_stations_is_found():
    nodes = [node("A", support="pinned"), node("B", 100, support="y z")]
    found = values(frame(nodes, [bar("AB")], [load("uniform", "AB", w=0.01, end=30)]))
    assert found["AB.Mx_max"] == pytest.approx(0.255**2 / (2 * 0.01), rel=1e-6)
    found = values(frame(nodes, [bar("AB")], [load("linear", "AB", w1=0, w2=0.01)]))
    assert found["AB.Mx_max"] == pytest.approx(0.01 * 100**2 / (9 * sqrt(3)), rel=1e-4)


def flagpole(loads, height=120, **options):
    return frame([node("A", support="fixed"), node("B", z=height)], [bar("AB")], loads, **options)


@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1), ("asd", 1.6)])
def test_the_direct_analysis_leans_and_softens_a_flagpole(method, alpha):
    found, kL = (
        values(flagpole([load("node", "B", Fz=-2)], out_of_plumb=200), method),
        120 * sqrt(2 * alpha / (0.8 * E * I)),
    )
    for moment in ("AB.Mx_max", "AB.My_max", "A.RMy_max"):
        assert found[moment] == pytest.approx(2 * 120 / 200 * tan(kL) / kL, rel=0.01)
    assert found["A.Rx_max"] == pytest.approx(0, abs=1e-7)
    assert found["buckling_factor"] == pytest.approx(pi**2 * E * I / 240**2 / 2, rel=0.005)


def test_tau_b_softens_a_post_near_its_squash_load():
    P = 0.8 * 35 * A
    found = assess(flagpole([load("node", "B", Fz=-P, Fx=0.1)], height=15))
    tau, GA = 4 * 0.8 * 0.2, found.frame.groups[0].stiffness.GA_y
    softer = 1 - P / (0.8 * tau * GA)
    kL = 15 * sqrt(P / (0.8 * tau * E * I * softer))
    assert abs(found.response.forces()[M_X, 0, 0]) == pytest.approx(0.1 * 15 * tan(kL) / kL / softer, rel=1e-3)


def test_a_leaning_post_loads_the_one_that_holds_it():
    nodes = [node("A", support="fixed"), node("B", z=120), node("C", 60, support="pinned"), node("D", 60, z=120)]
    members = [bar("AB"), bar("CD"), bar("BD", **PINNED)]
    found = values(frame(nodes, members, [load("node", "D", Fz=-3), load("node", "B", Fx=0.1)], plane="xz"))
    assert found["AB.Mx_max"] == pytest.approx(12 / (1 - 3 * 120**2 / (3 * 0.8 * E * I)), rel=0.005)


def test_a_frame_that_buckles_fails_with_its_factor():
    found = values(flagpole([load("node", "B", Fz=-10)]))
    assert (found["status"], found["buckling_factor"]) == (
        "fail",
        pytest.approx(pi**2 * E * I / 240**2 / 10, rel=0.005),
    )


def test_a_first_order_analysis_cannot_pass_compression():
    assert values(flagpole([load("node", "B", Fz=-1)], analysis="first_order"))["status"] == "not_covered"
    assert values(flagpole([load("node", "B", Fx=0.1)], analysis="first_order"))["status"] == "pass"


def test_a_spring_and_a_change_of_temperature():
    nodes = [node("A", support="fixed"), node("B", 100, support="y z", kx="50 kip/in")]
    found = values(frame(nodes, [bar("AB")], [load("temperature", "AB", "T", change="50 C")], analysis="first_order"))
    force = 13e-6 * 90 * 100 / (1 / 50 + 100 / (E * A))
    assert (found["AB.compression_max"], found["B.Rx_min"]) == pytest.approx((force, -force))


def test_a_zee_deflects_sideways_on_its_principal_axes():
    zee = {"shape": "zee", "d": "4 in", "b": "2 in", "tf": "0.25 in", "tw": "0.25 in"}
    inputs = frame(
        [node("A", support="fixed"), node("B", 200)], [bar("AB")], [load("node", "B", Fz=-0.01)], [group(zee)]
    )
    found = assess(inputs)
    section = found.frame.groups[0].member.section
    scale = 0.01 * 200**3 / (3 * E * (section.x.I * section.y.I - section.Ixy**2))
    assert found.analyses.service.movements[1, 1:3, 0] == pytest.approx(
        [scale * section.Ixy, -scale * section.y.I], rel=0.003
    )
    assert [values(inputs)[name] for name in ("AB.Mx_max", "AB.My_max")] == pytest.approx([2, 0], abs=1e-6)


def braced_bay(loads, ties=("AD", "CB"), **options):
    nodes = [node("A", support="pinned"), node("B", z=90), node("C", 120, support="pinned"), node("D", 120, z=90)]
    members = [*(bar(name, **PINNED) for name in ("AB", "CD", "BD")), *(bar(name, "T", **TIE) for name in ties)]
    groups = [group(), group({"shape": "rod", "D": "0.5 in"}, "T")]
    return frame(nodes, members, loads, groups, plane="xz", **options)


def test_a_slack_tie_neither_shows_nor_takes_force():
    found = values(braced_bay([load("node", "B", Fx=1)], analysis="first_order"))
    assert [found[name] for name in ("CB.tension_max", "CB.compression_max", "CB.ratio")] == [0, 0, 0]
    assert [found[name] for name in ("AD.tension_max", "A.Rx_min", "C.Rx_min")] == pytest.approx(
        [1.25, -1, 0], abs=1e-6
    )


@pytest.mark.parametrize("n", [0, 500])
def test_crossed_ties_that_gravity_slackens_still_brace_the_bay(n):
    found = values(braced_bay([load("node", top, Fz=-5) for top in "BD"], out_of_plumb=n))
    assert found["status"] == "pass"
    # The bay sways until one tie is taut again: by its lean, and by 90/120 of what the posts shorten.
    sway = 90 / 500 + 0.75 * 5 * 90 / (0.8 * E * A) if n else 0
    assert found["AD.tension_max"] == pytest.approx(1.25 * 10 * sway / 90, rel=0.03, abs=1e-6 if n else 0.01)


def test_a_lone_tie_that_goes_slack_fails_the_frame():
    result = assess(braced_bay([load("node", "B", Fx=-0.1)], ties=["AD"])).result
    assert (result.status, [rule.id for rule in result.requirements if not rule.met]) == ("fail", ["stability.ties"])


def test_the_sparse_factorization_agrees_with_the_banded_one(monkeypatch):
    monkeypatch.setattr(matrix, "WIDEST_BAND", 0)
    response, kL = beam(*CANTILEVER, [push(EULER / 8, Q=1)]), pi / 2 * sqrt(0.5)
    assert response.forces()[M_X, 0, 0] == pytest.approx(-L * tan(kL) / kL, rel=1e-4)
    assert not beam(*CANTILEVER, [push(EULER / 3)]).stable[0]
