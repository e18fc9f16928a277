"""Formed panels. The example has a pitch of 6 in and two spans of 72 in, under 40 psf or 30 psf of suction."""

from math import pi, sin

import pytest

from materials.shapes.ribbed import ribbed_profile
from tests.support import run_example

W_DOWN, W_UP, L = 40 * 6 / 144_000, 30 * 6 / 144_000, 72


def panel(points=None, **changes):
    profile = {"profile": [[f"{x} in", f"{y} in"] for x, y in points]} if points else {}
    return run_example("panel", changes | profile)


def required(result, name):
    return result["limit_states"][name]["required"]


def test_the_forces_on_two_spans_are_the_textbook_ones():
    result = panel()
    assert required(result, "bottom.flexure_x.local_buckling") == pytest.approx(W_DOWN * L**2 / 8)
    assert required(result, "top.flexure_x.local_buckling") == pytest.approx(W_UP * L**2 / 8)
    assert required(result, "bottom.shear_y.rupture") == pytest.approx(5 * W_DOWN * L / 8)
    assert required(result, "crippling_end.web") == pytest.approx(3 * W_DOWN * L / 8)
    assert required(result, "crippling_interior.web") == pytest.approx(1.25 * W_DOWN * L)
    assert result["values"]["uplift_per_pitch"]["value"] == pytest.approx(1.25 * W_UP * L)
    R, M = (
        result["limit_states"][name]["ratio"] for name in ("crippling_interior.web", "bottom.flexure_x.local_buckling")
    )
    assert result["limit_states"]["combined.crippling_flexure"]["ratio"] == pytest.approx(R**1.5 + M**1.5)


def test_one_span_deflects_on_its_gross_inertia_until_a_flat_buckles():
    def inertia(psf):
        result = panel(spans=1, pressure=f"{psf} psf", suction=None)
        assert required(result, "shear_y.rupture") == pytest.approx(psf * 6 / 144_000 * L / 2)
        Delta = result["values"]["deflection"]["value"]
        return 5 * psf * 6 / 144_000 * L**4 / (384 * 10100 * Delta) / result["values"]["Ix"]["value"]

    assert inertia(5) == pytest.approx(1)
    assert inertia(80) < 0.98


@pytest.mark.parametrize(
    "points",
    [
        [(1, 0), (2, 0), (2.75, 1.5), (5.25, 1.5), (6, 0), (7, 0)],
        [(0, 0), (2, 0), (2.375, 0.75), (2.75, 1.5), (4, 1.5), (5.25, 1.5), (6, 0)],
        [(4, 1.5), (5.25, 1.5), (6, 0), (8, 0), (8.75, 1.5), (10, 1.5)],
        [(2.375, 0.75), (2.75, 1.5), (5.25, 1.5), (6, 0), (8, 0), (8.375, 0.75)],
        [(0, 0), (2, 0), (2.75, 1.5), (4, 1.505), (5.25, 1.5), (6, 0)],
    ],
)
def test_points_along_a_flat_support_nothing(points):
    ratios = [{name: state["ratio"] for name, state in it["limit_states"].items()} for it in (panel(points), panel())]
    assert ratios[0] == pytest.approx(ratios[1])


def test_two_ribs_to_a_pitch_give_the_same_strength_for_each_foot():
    rib = [(2, 0), (2.75, 1.5), (5.25, 1.5), (6, 0)]
    double, single = panel([(0, 0), *rib, *((x + 6, y) for x, y in rib)]), panel()
    for name in ("M_top", "M_bottom", "R_end", "Ix_top"):
        assert double["values"][f"{name}_per_width"] == pytest.approx(single["values"][f"{name}_per_width"])
    assert double["ratio"] == pytest.approx(single["ratio"])


def test_wide_bends_are_rounded():
    section = ribbed_profile([(0, 0), (2, 0), (2, 2), (4, 2), (4, 0)], 0.04, 0.48).section
    bends = 48 * sin(2 * pi / 48) * 0.5  # Four of them make a polygon of 48 sides.
    assert pytest.approx(0.04 * (4 + bends)) == section.A


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"points": [(0, 0), (2, 0), (3.6, 1.5), (5, 1.5), (6.6, 0)]}, "profile", "45°"),
        ({"points": [(0, 0), (2, 0), (2.2, 1.5), (5, 1.5), (6, 0)]}, "profile", "not symmetric"),
        ({"points": [(0, 0), (2, 0), (2, 1), (3, 1), (3, 0), (5, 0), (5, 2), (6, 2), (6, 0)]}, "profile", "depth"),
        ({"points": [(0, 0), (2, 0), (3, 1.5), (4, 0)]}, "profile", "no flat"),
        ({"clips": True}, "clips", "Clips"),
        ({"alternates": True}, "other_materials", "alternate"),
        ({"fastener_in_each_rib": False}, "fasteners", "uplift"),
        # b/t = 750, so 1230/q^(1/3) is reached at 4.4 psf.
        ({"points": [(0, 0), (30, 0), (30, 1.5), (32, 1.5), (32, 0)], "span": "1 ft"}, "flat_width", "slender"),
    ],
)
def test_what_must_be_tested_is_never_a_pass(changes, name, words):
    result = panel(**changes, pressure="5 psf", suction="5 psf")
    (gap,) = result["not_covered"]
    assert (result["status"], gap["id"]) == ("not_covered", f"tests.{name}")
    assert words in gap["reason"]


@pytest.mark.parametrize(
    ("points", "words"),
    [
        ([(0, 0), (2, 0), (3, 1)], "level with the first"),
        ([(0, 0), (2, 0), (4, 0)], "no rib"),
        ([(0, 0), (0, 1), (0, 0)], "too short"),
        ([(0, 0), (2, 0), (2, 0), (3, 1), (4, 0)], "Row 3 repeats"),
        ([(0, 0), (2, 0), (1.5, 1), (4, 1), (3.5, 0)], "Row 3 goes back"),
        ([(0, 0), (2, 0), (2, 1), (2.1, 1), (2.1, 0)], "too short"),
    ],
)
def test_a_bad_profile_is_explained(points, words):
    assert words in panel(points)["errors"]["profile"]


def test_the_greater_load_governs_deflection_and_the_need_for_tests():
    both, alone = panel(pressure="5 psf"), panel(pressure=None)
    assert required(both, "deflection.total") == pytest.approx(required(alone, "deflection.total"))
    gaps = panel(pressure="5 psf", suction="9000 psf")["not_covered"]
    assert [gap["id"] for gap in gaps] == ["tests.flat_width", "fasteners.pull_over"]


def test_pressure_alone_on_four_spans():
    result = panel(spans=4, suction=None)
    assert required(result, "crippling_interior.web") == pytest.approx(32 / 28 * W_DOWN * L)
    assert required(result, "bottom.shear_y.rupture") == pytest.approx(17 / 28 * W_DOWN * L)
