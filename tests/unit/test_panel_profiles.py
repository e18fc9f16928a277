"""Corrugations, minor ribs, and the screws that hold a panel down."""

from math import cos, pi

import pytest
from pytest import approx  # noqa: PT013

from materials.shapes.rib_models import model_of
from materials.shapes.ribbed import ribbed_profile
from tests.support import available, run_example

PLAIN = [(0, 0), (9, 0), (10, 1.25), (11, 1.25), (12, 0)]
RIBBED = [(0, 0), (2, 0), (2.4, 0.2), (3.2, 0.2), (3.6, 0), (5.4, 0), (5.8, 0.2), (6.6, 0.2), (7, 0), *PLAIN[1:]]
LIGHT = {"span": "3 ft", "pressure": "15 psf", "suction": "15 psf"}


def panel(points=None, code="adm2020", **changes):
    profile = points and [[f"{x} in", f"{y} in"] for x, y in points]
    return run_example("panel", {"profile": profile, **LIGHT, **changes}, code=code)


def value(result, name):
    return result["values"][name]["value"]


@pytest.mark.parametrize("start", [0, 2, 10])
def test_minor_ribs_add_nothing_wherever_the_pitch_starts(start):
    points = RIBBED[start:-1] + [(x + 12, y) for x, y in RIBBED[: start + 1]]
    ribbed, plain = panel(points), panel(PLAIN)
    assert ribbed["status"] == "pass"
    for name in ("M_top", "M_bottom", "Ix", "R_end"):
        assert 0.85 < value(ribbed, name) / value(plain, name) <= 1 + 1e-9
    formed = ribbed_profile(points, 0.04, 0.0625)
    assert model_of(formed).section.x.I < formed.section.x.I
    assert model_of(formed).section.x.Z < formed.section.x.Z


@pytest.mark.parametrize("code", ["adm2020", "adm2005"])
def test_a_corrugated_sheet_reaches_a_verdict(code):
    result = panel(code=code, corrugation={"pitch": "2.67 in", "depth": "0.875 in"}, inside_radius=None)
    assert result["status"] == "pass"
    steps = [2 * pi * (step + 0.5) / 200 for step in range(200)]
    slope = pi * 0.875 / 2.67
    I = sum((0.4375 * cos(a)) ** 2 * (1 + slope**2 * (1 - cos(a) ** 2)) ** 0.5 for a in steps) * 0.04 * 2.67 / 200
    assert 0.95 * I < value(result, "Ix") <= I * 1.005
    first_yield = 22.5 * I / 0.4375 / 1.65  # This crest, with R/t of 18, is stocky.
    assert 0.8 * first_yield < value(result, "M_top") < 1.15 * first_yield


def test_a_wave_by_its_points_is_read_as_a_corrugation():
    points = [(round(2.67 * step / 8, 3), round(0.4375 * (1 + cos(pi * step / 4)), 3)) for step in range(9)]
    assert panel(points)["status"] == "pass"
    assert panel([(0, 0), (1, 1.2), (2, 0)], inside_radius="0.3 in")["status"] == "pass"


def test_a_shallow_corrugation_shows_its_strengths_but_needs_tests():
    result = panel(corrugation={"pitch": "2.67 in", "depth": "0.5 in"})
    assert (result["status"], [gap["id"] for gap in result["not_covered"]]) == ("not_covered", ["tests.slope"])
    assert value(result, "M_top") > 0


def test_a_panel_needs_one_profile():
    assert list(panel()["errors"]) == ["profile"]
    assert list(panel(PLAIN, corrugation={"pitch": "3 in", "depth": "1 in"})["errors"]) == ["profile"]
    assert list(panel(PLAIN, inside_radius=None)["errors"]) == ["inside_radius"]


def test_the_sheet_may_pull_over_its_screws():
    screws = {"washer_diameter": "0.375 in", "hole_diameter": "0.25 in"}
    result = panel(PLAIN, suction="20 psf", screws=screws)
    assert available(result, "fasteners.pull_over") == approx(0.04 * 32 * 0.125 / 3)
    assert (result["status"], result["governing"]) == ("fail", "fasteners.pull_over")
    assert panel(PLAIN, suction="20 psf", screws=screws | {"count": 2})["status"] == "pass"


def test_with_no_screws_given_the_number_needed_is_found():
    # 1.25 x 50 psf x 3 ft x 1 ft is 188 lb, and a 5/8 in washer holds 160 lb.
    assert value(panel(PLAIN, suction="50 psf"), "screws_per_pitch") == 2
    gaps = panel(PLAIN, suction="140 psf")["not_covered"]
    assert "fasteners.pull_over" in [gap["id"] for gap in gaps]
