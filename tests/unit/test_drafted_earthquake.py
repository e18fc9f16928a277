"""The earthquake on a canopy, a sign and a truss, against their weights."""

import pytest

from tests.unit.test_drafted_structures import GANGWAY, HUNG, near, result_of, resultant


@pytest.mark.parametrize(
    ("kind", "changes", "C_h"),
    [
        ("canopy", {"flow": "clear"}, 1.3),
        ("canopy", HUNG, 1.6),
        ("sign", {"risk": "III"}, 1.3 * 1.25),
        ("sign", {}, 1.3 * 1.5),
        ("truss", GANGWAY, 1.6),
        ("truss", {}, 0),
    ],
)
def test_the_base_shear_is_a_share_of_the_weight(kind, changes, C_h):
    result = result_of(kind, **changes, SDS=0.5)
    W = -resultant(result, "D")[2]
    assert resultant(result, "E1")[:3] == pytest.approx([0.5 * C_h * W, 0.15 * C_h * W, -0.1 * W], rel=3e-3, abs=0.05)


def test_heavy_snow_moves_with_the_roof():
    result = result_of("canopy", flow="clear", pg="50 psf", SDS=1)
    assert resultant(result, "E1")[0] == near(1.3 * (-resultant(result, "D")[2] + 0.2 * 0.7 * 1.1 * 1.2 * 50 * 240))


def test_a_heavy_sign_that_passes_in_wind_fails_in_an_earthquake():
    statuses = [result_of("sign", V="90 mph", dead="20 psf", SDS=S_DS).status for S_DS in (0, 2, None)]
    assert statuses == ["pass", "fail", "not_covered"]
