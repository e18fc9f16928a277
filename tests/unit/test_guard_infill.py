"""Pickets, lower rails and the wind on panels, by hand."""

from math import hypot

import pytest

from checks.kinds import get_kind
from checks.linked_list import calculate_all
from tests.guards import EXAMPLE, GLASS, GROUTED, PICKETS, UNANCHORED, guard_from, required, unanchored_guard, value
from tests.support import available

WIND = 0.050 * 38 / 12 * 4  # On a post, in kip. It acts 23 in above the base.


@pytest.mark.parametrize(("spacing", "count"), [("4 in", 3), ("4.5 in", 2), ("14 in", 1)])
def test_the_pickets_under_a_square_foot_share_its_load(spacing, count):
    result = unanchored_guard(PICKETS | {"picket_spacing": spacing})
    assert required(result, "picket.flexure_x.yielding") == pytest.approx(0.05 / count * (38 / 4 - 12 / 8))
    assert required(result, "infill_rail.flexure_y.yielding") == pytest.approx(0.05 * 48 / 4)


def test_a_welded_bottom_rail_weakens_a_grouted_post():
    welded, screwed = (guard_from(GROUTED, PICKETS | {"infill_welded": flag}) for flag in (True, False))
    assert required(welded, "post_at_weld.flexure_x.yielding") == pytest.approx(0.2 * 39)
    assert available(welded, "post_at_weld.flexure_x.yielding") == pytest.approx((27 - 2.625**3) / 6 * 15 / 1.65)
    assert "post_at_weld.flexure_x.yielding" not in screwed["limit_states"]


@pytest.mark.parametrize(
    ("method", "together", "moment"),
    [
        ("asd", True, 0.75 * 8.4 + 0.45 * WIND * 23),
        ("asd", False, 0.6 * WIND * 23),
        ("lrfd", True, 8.4 + WIND * 23),
        ("lrfd", False, WIND * 23),
    ],
)
def test_wind_reaches_the_post_in_the_combinations(method, together, moment):
    result = unanchored_guard(GLASS | {"wind_with_live": together}, method=method)
    assert required(result, "post.flexure_x.yielding") == pytest.approx(moment)
    assert value(result, "weld.centroid_Mx") == pytest.approx(moment)


def test_wind_and_weight_on_the_rails():
    result, M_W = unanchored_guard(GLASS), WIND / 2 * 48 / 8
    assert required(result, "rail.flexure_x.yielding") == pytest.approx(0.75 * 2.4 + 0.45 * M_W)
    assert required(result, "infill_rail.flexure_y.yielding") == pytest.approx(0.75 * 0.6 + 0.45 * M_W)
    assert required(result, "infill_rail.flexure_x.yielding") == pytest.approx(0.006 * 38 / 12 * 4 * 48 / 8)


def test_wind_reaches_the_anchors():
    bare = 0.75 * 42.5 * hypot(0.2, 0.1) / 9 + 0.45 * WIND * 23.5 / 9
    assert value(unanchored_guard(GLASS), "anchor_tension") == pytest.approx(bare)
    anchors = guard_from(EXAMPLE, GLASS)["anchors"]
    assert abs(sum(anchor["Vy"] for anchor in anchors)) == pytest.approx(0.2 + WIND, 0.03)


def test_a_pressure_at_asd_level_is_not_lessened_again():
    result = unanchored_guard(GLASS | {"wind_pressure": "-30 psf", "wind_level": "asd", "solidity": 0.5})
    assert value(result, "post_wind") == pytest.approx(WIND / 2)


def linked(pressure, level=None):
    inputs = UNANCHORED | GLASS | {"wind_pressure": pressure, "wind_level": level}
    sources = [
        {"check": name, "mark": name.title(), "inputs": dict(get_kind(name).example)} for name in ("wind", "snow")
    ]
    return [result.to_json() for result in calculate_all([*sources, {"check": "guard_post", "inputs": inputs}])]


def test_a_linked_pressure_brings_its_level():
    wind, _, guard = linked("=Wind.p_negative")
    assert value(guard, "post_wind") == pytest.approx(-value(wind, "p_negative") * 38 * 48)


@pytest.mark.parametrize(
    ("pressure", "level", "field"),
    [
        ("50 psf", None, "wind_level"),
        ("=0.6*Wind.p_negative", None, "wind_level"),
        ("=0.6*Wind.p_negative", "strength", "wind_level"),
        ("=Wind.p_negative/1.6", None, "wind_level"),
        ("=Wind.p_negative", "asd", "wind_level"),
        ("=Snow.pf", "strength", "wind_pressure"),
    ],
)
def test_a_pressure_of_unknown_or_wrong_level_is_refused(pressure, level, field):
    assert list(linked(pressure, level)[2]["errors"]) == [field]


def test_a_net_pressure_that_is_greater_than_its_link_stays_at_strength_level():
    wind, _, guard = linked("=1.3*Wind.p_negative", "strength")
    assert value(guard, "post_wind") == pytest.approx(-1.3 * value(wind, "p_negative") * 38 * 48)
