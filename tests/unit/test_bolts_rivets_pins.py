"""Bolts, rivets, pins and flat bearing. Expected values are worked out here from each edition's formulas."""

from math import pi

import pytest
from pytest import approx  # noqa: PT013

from tests.support import available, run_example

ROOT, SHANK = pi / 4 * (0.5 - 1.191 / 13) ** 2, pi / 16  # Of a 1/2-13 bolt.
UNLOADED = {"shear": None, "tension": None}
BRIDGE_1962 = {"code": "asce1962", "structure": "bridge"}


def part(thickness, material="6061-T6 B221"):  # Ftu 38; welded, 24
    return {"material": material, "thickness": f"{thickness} in"}


def check(kind, code="adm2020", method="asd", structure="building", **changes):
    return run_example(kind, changes, code=code, method=method, structure=structure)


def unmet(result):
    return [rule["id"] for rule in result["requirements"] if not rule["met"]]


@pytest.mark.parametrize(
    ("code", "method", "structure", "fastener", "bearing"),
    [
        ("adm2020", "asd", "building", 1 / 2.34, 1 / 1.95),
        ("adm2020", "lrfd", "building", 0.65, 0.75),
        ("adm2015", "lrfd", "building", 0.65, 0.75),
        ("adm2015", "asd", "bridge", 1 / 2.64, 1 / 2.2),
        ("adm2005", "asd", "building", 1 / (1.2 * 1.95), 1 / 1.95),
        ("adm2005", "asd", "bridge", 1 / (1.2 * 2.2), 1 / 2.2),
    ],
)
def test_a_bolt_and_a_rivet_on_every_basis(code, method, structure, fastener, bearing):
    bolt = check("bolt", code, method, structure, edge_distance="0.8 in", edge_distance_2="3 in")
    assert available(bolt, "shear.bolt") == approx(ROOT * 37 * fastener)
    assert available(bolt, "tension.bolt") == approx(ROOT * 62 * fastener)
    assert available(bolt, "shear.bearing_1") == approx(0.8 * 0.375 * 38 * bearing)
    assert available(bolt, "shear.bearing_2") == approx(2 * 0.5 * 0.5 * 38 * bearing)
    rivet = check("rivet", code, method, structure)
    assert available(rivet, "shear.rivet") == approx(pi / 4 * 0.386**2 * 25 * fastener)
    assert available(rivet, "shear.bearing_1") == approx(2 * 0.386 * 0.375 * 38 * bearing)


@pytest.mark.parametrize(
    ("changes", "state", "expected"),
    [
        ({"threads_in_shear_plane": False}, "shear.bolt", SHANK * 37 / 2.34),
        ({"shear_planes": 2}, "shear.bolt", 2 * ROOT * 37 / 2.34),
        ({"shear_planes": 2}, "shear.bearing_1", 0.375 * 38 / 1.95),
        ({"shear_planes": 2, "outer_plies": True}, "shear.bearing_1", 0.75 * 38 / 1.95),
        ({"countersink_depth": "0.2 in"}, "shear.bearing_1", 0.275 * 38 / 1.95),
        ({"shear_planes": 2, "outer_plies": True, "countersink_depth": "0.2 in"}, "shear.bearing_1", 0.55 * 38 / 1.95),
        ({"slot": "part2", "slot_direction": "across"}, "shear.bearing_2", 1.33 * 0.5 * 0.5 * 38 / 1.95),
        ({"slot": "part2", "slot_direction": "across"}, "shear.bearing_1", 0.375 * 38 / 1.95),
        (
            {"code": "adm2005", "slot": "both", "slot_direction": "across", "edge_distance": "0.75 in"},
            "shear.bearing_2",
            2 * 38 / (1.5 * 1.95) * 0.25 * 0.75,
        ),
        ({"filler": "5356"}, "shear.bearing_1", 0.375 * 24 / 1.95),
        ({"code": "adm2005", "grip": "2.25 in"}, "shear.bolt", ROOT * 37 / 2.34),
        ({"code": "adm2005", "grip": "2.3 in"}, "shear.bolt", ROOT * 37 / 2.34 / (0.5 + 2.3 / 4.5)),
        ({"size": "1/2-13 UNC", "bolt_material": "2024-T4 ASTM F468"}, "shear.bolt", ROOT * 37 / 2.34),
        ({"manufacturer_shear": "50 kip"}, "shear.bolt", ROOT * 37 / 2.34),
        ({"manufacturer_shear": "4 kip"}, "shear.bolt", 4 / 2.34),
        ({"code": "adm2005", "manufacturer_tension": "8.5 kip"}, "tension.bolt", ROOT * 62 / 2.34),
        ({"code": "adm2005", "manufacturer_tension": "8 kip"}, "tension.bolt", 8 / 2.34),
        ({"size": "M12"}, "tension.bolt", pi / 4 * ((12 - 1.191 * 1.75) / 25.4) ** 2 * 62 / 2.34),
        ({"size": "1-1/4 in", "thread_pitch": "1/7 in"}, "tension.bolt", pi / 4 * (1.25 - 1.191 / 7) ** 2 * 62 / 2.34),
        ({"bolt_material": "F593 CW1"}, "shear.bolt", ROOT * 57.7 / 2.34),
        ({"bolt_material": "other", "manufacturer_shear": "7 kip", "shear_planes": 2}, "shear.bolt", 14 / 2.34),
        ({"code": "adm2005", "bolt_material": "Grade 5", "manufacturer_tension": "7 kip"}, "tension.bolt", 7 / 2.34),
    ],
)
def test_details_of_a_bolt(changes, state, expected):
    assert available(check("bolt", **changes), state) == approx(expected)


@pytest.mark.parametrize(
    ("basis", "V_c", "P_c"), [({}, ROOT * 37 / 2.34, ROOT * 62 / 2.34), (BRIDGE_1962, 14 * ROOT, 23 * ROOT)]
)
@pytest.mark.parametrize(
    ("shear", "tension", "status"),
    [(0.66, 0, "pass"), (0.67, 0, "not_covered"), (0.4, 0.39, "pass"), (0.4, 0.41, "not_covered"), (1.01, 0, "fail")],
)
def test_a_long_grip_with_no_known_rule_passes_only_within_that_of_2005(basis, V_c, P_c, shear, tension, status):
    result = check("bolt", **basis, grip="4.5 in", shear=f"{shear * V_c} kip", tension=f"{tension * P_c} kip")
    assert (result["status"], available(result, "shear.bolt")) == (status, approx(V_c))  # 2005 would divide by 1.5.
    assert any("over 4.5 diameters" in note for note in result["notes"])


def test_a_steel_bolt_names_its_basis_and_its_factor():
    result = check("bolt", bolt_material="F593 CW1", shear="2 kip", tension="3 kip")
    assert any("not the ADM's" in note and "F593 CW1" in note and "2.34" in note for note in result["notes"])
    assert result["ratio"] == approx(2.34 / ROOT * (2 / 57.7 + 3 / 100))
    assert (result["status"], result["governing"]) == ("fail", "combined.shear_tension")


def test_a_pin_without_a_moment_takes_it_from_statics():
    result = check("pin", gap="1/16 in")
    M_r = 4 * (0.375 / 2 + 0.0625 + 0.5 / 4)
    assert result["values"]["moment"]["value"] == approx(M_r)
    assert available(result, "shear.bearing_2") == approx(1.33 * 0.25 * 38 / 1.95)
    V_c, M_c = pi / 4 * 0.6 * 42 / 2.34, pi * 42 / 21.3 / 2.34
    assert result["limit_states"]["combined.shear_flexure"]["ratio"] == approx((4 / V_c) ** 3 + M_r / M_c)
    assert check("pin", shear_planes=1)["values"]["moment"]["value"] == approx(4 * (0.375 + 0.5) / 2)


def test_a_moment_that_is_entered_stands_but_a_low_one_is_noted():
    for moment, noted in ((0, True), (1.2, True), (-1.25, False)):  # By statics, 4*(0.375/2 + 0.5/4) is 1.25.
        result = check("pin", moment=f"{moment} kip-in")
        assert result["limit_states"]["flexure.rupture"]["required"] == approx(abs(moment))
        assert any("less than" in note for note in result["notes"]) == noted


def test_a_pin_near_an_edge_and_a_steel_pin():
    near = check("pin", edge_distance="1.5 in")
    assert available(near, "shear.bearing_1") == approx(0.375 * 38 / 1.95)
    assert any("J.6.5" in item for item in near["unconfirmed"])
    steel = check("pin", pin_metal="steel", pin_material=None, pin_grade="Grade 5")
    assert available(steel, "flexure.yielding") == approx(pi * 92 / 21.3 / 1.65)


@pytest.mark.parametrize(
    ("basis", "stress"),
    [
        ({}, 1.33 * 38 / 1.95),
        ({"method": "lrfd"}, 1.33 * 38 * 0.75),
        ({"code": "adm2005"}, 76 / 1.5 / 1.95),
        (BRIDGE_1962, 20),
    ],
)
def test_bearing_on_a_flat_surface(basis, stress):
    assert available(check("flat_bearing", **basis), "bearing.flat_surface") == approx(stress * 3 * 0.375)


@pytest.mark.parametrize(
    ("kind", "changes", "state", "expected"),
    [
        ("bolt", {}, "shear.bolt", 14 * ROOT),
        ("bolt", {}, "tension.bolt", 23 * ROOT),
        ("bolt", {"shear_area": "0.18 in^2", "shear_planes": 2}, "shear.bolt", 14 * 0.36),
        ("bolt", {"part1": part(0.25, "6061-T6 B209")}, "shear.bearing_1", 30 * 0.5 * 0.25),
        ("bolt", {"part1": part(0.25, "6062-T6"), "edge_distance": "0.8 in"}, "shear.bearing_1", 30 * 0.5 * 0.25 * 0.8),
        ("bolt", {"filler": "4043"}, "shear.bearing_1", 16 * 0.5 * 0.375),
        ("bolt", {"stress_increase": 1.25}, "tension.bolt", 1.25 * 23 * ROOT),
        ("rivet", {}, "shear.rivet", 10 * pi / 4 * 0.375**2),
        ("rivet", {"rivet_material": "6061-T43"}, "shear.rivet", 8 * pi / 4 * 0.375**2),
        ("pin", {}, "shear.rupture", 10 * pi / 4),
        ("pin", {}, "shear.bearing_1", 20 * 0.375),
    ],
)
def test_1962_uses_its_tabulated_stresses(kind, changes, state, expected):
    assert available(check(kind, **BRIDGE_1962, **changes), state) == approx(expected)


def test_1962_bridge_values_serve_a_building_only_when_asked_for():
    assert check("bolt", "asce1962")["limit_states"] == {}
    asked = check("bolt", "asce1962", bridge_values=True)
    assert (asked["status"], available(asked, "shear.bolt")) == ("pass", approx(14 * ROOT))
    assert any("conservative stand-in" in note for note in asked["notes"])
    assert check("bolt", bridge_values=True, stress_increase=1.33)["ratio"] == check("bolt")["ratio"]


@pytest.mark.parametrize(
    ("kind", "changes"),
    [
        ("bolt", {"slot": "part1", "slot_direction": "along"}),
        ("bolt", {"countersink_depth": "0.1 in"}),
        ("bolt", {"bolt_material": "Other"}),
        ("bolt", {"shares_with_welds": True}),
        ("bolt", {"code": "adm2005", "bolt_material": "Grade 5"}),
        ("bolt", BRIDGE_1962 | {"bolt_material": "7075-T73"}),
        ("bolt", BRIDGE_1962 | {"part2": part(0.5, "6063-T6"), "shear": None}),
        ("bolt", BRIDGE_1962 | {"hole_diameter": "0.6 in"}),
        ("bolt", BRIDGE_1962 | {"edge_distance": "0.7 in"}),
        ("bolt", BRIDGE_1962 | {"spacing": "3 in"}),
        ("bolt", BRIDGE_1962 | {"filler": "4043"}),
        ("bolt", BRIDGE_1962 | {"manufacturer_shear": "9 kip"}),
        ("rivet", {"rivet_material": "6061-T43"}),
        ("rivet", {"code": "adm2005", "rivet_material": "7075-T6"}),
        ("rivet", BRIDGE_1962 | {"tension": "1 lb"}),
        ("pin", {"code": "adm2005"}),
        ("pin", BRIDGE_1962),
        (
            "pin",
            BRIDGE_1962
            | {
                "moment": 0,
                "pin_material": {
                    "name": "6061",
                    "temper": "T6",
                    "Ftu": "20 ksi",
                    "Fty": "9 ksi",
                    "Fcy": "9 ksi",
                    "Fsu": "9 ksi",
                },
            },
        ),
        ("pin", {"pin_metal": "steel", "pin_material": None, "pin_grade": "A307 Grade A"}),
        ("screw", {"shares_with_welds": True}),
    ],
)
def test_outside_the_rules_is_not_covered(kind, changes):
    result = check(kind, **changes)
    assert result["status"] == "not_covered", result.get("errors")
    assert all(gap["reason"] for gap in result["not_covered"])


@pytest.mark.parametrize(
    ("kind", "field", "at_limit", "beyond", "rule"),
    [
        ("bolt", "hole_diameter", "14.7 mm", "0.58 in", "hole_diameter"),
        ("bolt", "edge_distance", "19.05 mm", "0.74 in", "edge_distance"),
        ("bolt", "side_distance", "0.75 in", "0.74 in", "edge_distance"),
        ("bolt", "spacing", "1.25 in", "1.24 in", "spacing"),
        ("bolt", "spacing", "10.5 in", "10.6 in", "greatest_spacing"),
        ("rivet", "hole_diameter", "0.39 in", "0.391 in", "hole_diameter"),
        ("rivet", "edge_distance_2", "9/16 in", "0.56 in", "edge_distance"),
        ("rivet", "spacing", "1.125 in", "1.12 in", "spacing"),
        ("rivet", "tension", "0 lb", "1 lb", "no_tension"),
        ("pin", "hole_diameter", "1-1/32 in", "1.04 in", "hole_diameter"),
        ("pin", "edge_distance", "1.5 in", "1.49 in", "edge_distance"),
        ("pin", "tension", "0 lb", "1 lb", "no_tension"),
        ("screw", "spacing", "4.2 in", "4.3 in", "greatest_spacing"),
    ],
)
def test_a_detailing_rule_is_met_at_its_limit_and_fails_beyond(kind, field, at_limit, beyond, rule):
    given = UNLOADED | ({"tension_member": True} if rule == "greatest_spacing" else {})
    assert check(kind, **given | {field: at_limit})["status"] == "no_loads"
    failed = check(kind, **given | {field: beyond})
    assert (failed["status"], unmet(failed)) == ("fail", [rule])


def test_the_greatest_spacing_is_for_tension_members():
    assert check("bolt", spacing="24 in", tension_member=False)["status"] == "pass"


@pytest.mark.parametrize(
    ("kind", "changes", "field", "words"),
    [
        ("bolt", {"hole_diameter": "0.49 in"}, "hole_diameter", "smaller than the bolt"),
        ("bolt", {"edge_distance": "0.25 in"}, "edge_distance", "breaks through"),
        ("bolt", {"spacing": "0.5 in"}, "spacing", "overlap"),
        ("bolt", {"size": "0.51 in"}, "size", "not a listed size"),
        ("bolt", {"thread_pitch": "13 in"}, "thread_pitch", "so coarse"),
        ("bolt", {"bolt_material": "F593 CW2"}, "bolt_material", "listed for diameters"),
        ("bolt", {"countersink_depth": "0.4 in"}, "countersink_depth", "deeper"),
        ("bolt", {"grip": "0.5 in"}, "grip", "holds the parts"),
        ("bolt", {"shear_area": "1 in^2"}, "shear_area", "more than the hole"),
        ("bolt", {"shear_planes": 2, "countersink_depth": "0.1 in"}, "outer_plies", "one outer ply"),
        ("bolt", {"slot": "both"}, "slot_direction", "required"),
        ("bolt", {"moment": "1 kip-in"}, "moment", "no lever arm"),
        ("screw", {"moment": "1 lb-in"}, "moment", "no lever arm"),
        ("rivet", {"hole_diameter": "0.37 in"}, "hole_diameter", "smaller than the rivet"),
        ("pin", {"pin_metal": "steel", "pin_material": None, "pin_grade": "2024-T4"}, "pin_grade", "is aluminum"),
    ],
)
def test_bad_input_is_an_error_at_its_field(kind, changes, field, words):
    errors = check(kind, **changes)["errors"]
    assert list(errors) == [field]
    assert words in errors[field]
