"""The finite elements of lateral-torsional buckling, against closed forms."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from checks.analysis.lateral_buckling import BucklingModel, Flange, Restraint, Rigidities

L, EI, GJ, EC = 100.0, 23_000.0, 330.0, 125_000.0


def under_uniform_moment(sense=1, beta=0.0, flanges=()):
    model = BucklingModel(Rigidities(EI, GJ, EC, beta), Restraint((0, L), held=(0, L), flanges=flanges))
    return model.factor(model.work(sense + 0 * model.x, 0 * model.x))


def between_braces(length, beta=0.0):
    return pi**2 * EI / length**2 * (beta / 2 + sqrt(beta**2 / 4 + EC / EI + GJ * length**2 / (pi**2 * EI)))


@pytest.mark.parametrize(("sense", "beta"), [(1, 0), (1, 3), (-1, 3)])
def test_a_uniform_moment(sense, beta):
    assert under_uniform_moment(sense, beta) == approx(between_braces(L, sense * beta), rel=1e-3)


def test_braces_on_both_flanges_halve_the_length():
    flanges = Flange(2.5, [L / 2]), Flange(-2.5, [L / 2])
    assert under_uniform_moment(flanges=flanges) == approx(between_braces(L / 2), rel=3e-3)


def test_a_flange_braced_all_along_lets_only_the_other_one_buckle():
    top = [Flange(2.5, None)]
    about_the_top = (GJ + (EC + EI * 2.5**2) * pi**2 / L**2) / (2 * 2.5)
    assert under_uniform_moment(-1, flanges=top) == approx(about_the_top, rel=1e-3)
    assert under_uniform_moment(1, flanges=top) > 1e6 * about_the_top


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_cantilever_that_does_not_warp(mirrored):
    """Prandtl's loads, from the first zeros of Bessel's J(-1/4) and J(-1/6); and an end moment."""
    root = L if mirrored else 0
    model = BucklingModel(Rigidities(EI, GJ, 0, 0), Restraint((0, L), held=(root,), built_in=(root,)))
    t = 1 - abs(model.x - root) / L
    factors = [model.factor(model.work(-moments / L, 0 * t)) / sqrt(EI * GJ) for moments in (t, t**2 / 2, t**0)]
    assert factors == approx([2 * 2.0063, 6 * 2.1423, pi / 2], rel=0.002)


@pytest.mark.parametrize("at", [L, 0.37 * L])
def test_a_load_above_a_laterally_rigid_cantilever_tips_it_over(at):
    """It twists uniformly, and falls when P·arm equals GJ over the distance to the load."""
    model = BucklingModel(Rigidities(1e9 * EI, GJ, 0, 0), Restraint((0, L), (0,), (0,)), forces=[at])
    work = model.work((model.x - at).clip(None, 0), 2.0 * (model.dx == 0))
    assert model.factor(work) == approx(GJ / (at * 2.0), rel=0.004)
