"""Wind, against hand calculations in psf and ft. The published examples are validation cases."""

from math import exp, log, radians, tan

import pytest

from checks.calculation import calculate
from checks.codes.asce7.appendages import canopy_pressures
from checks.codes.asce7.standard import ASCE7_22
from checks.codes.asce7.velocity import Wind
from checks.codes.editions import ADM2020
from checks.reports.text import report_text
from checks.sheet import Basis, Detail, Sheet
from checks.sheet.trace import Step
from tests.unit.test_equations import check_printed

SITE = {"V": "120 mph", "exposure": "C", "height": "30 ft"}
FREE = {"height": "10 ft", "length": "20 ft", "width": "40 ft", "flow": "clear"}
RIDGE = {"topography": "ridge", "hill_height": "30 ft", "hill_length": "60 ft"}


def q(z, V=120):
    """With Kd, in exposure C of ASCE 7-22."""
    return 0.00256 * 2.41 * (max(z, 15) / 2460) ** (2 / 9.8) * 0.85 * V**2


def wind(surface, units="us", **inputs):
    return calculate({"check": "wind", "units": units, "inputs": SITE | {"surface": surface} | inputs})


def values(result):
    assert not result.errors
    return {name: result.units.to_familiar(*quantity) for name, quantity in result.values.items()}


ENCLOSED = {"enclosure": "enclosed"}
BY_HAND = {
    "wall under a flat roof": (
        "wall",
        ENCLOSED | {"roof": "flat", "zone": "4", "width": "100 ft"},
        {"p_positive": q(30) * (0.9 + 0.18), "p_negative": -q(30) * (0.99 + 0.18), "a": 10},
    ),
    "wall with nothing known": ("wall", {}, {"p_positive": q(30) * 1.55, "p_negative": -q(30) * 1.95}),
    "mullion's area": (
        "wall",
        ENCLOSED | {"span": "15 ft", "spacing": "3 ft", "zone": "5"},
        {"A": 75, "p_negative": -q(30) * (1.4 - 0.6 * log(7.5) / log(50) + 0.18)},
    ),
    "tall wall": (
        "wall",
        ENCLOSED | {"height": "200 ft", "component_height": "50 ft", "zone": "5", "area": "20 sf", "width": "90 ft"},
        {"p_positive": 0.9 * q(50) + 0.18 * q(200), "p_negative": -1.98 * q(200), "a": 9},
    ),
    "very wide building": ("wall", {"height": "15 ft", "width": "500 ft", "roof": "flat"}, {"a": 12}),
    "minimum": (
        "roof",
        ENCLOSED | {"V": "85 mph", "zone": "1'", "area": "1000 sf"},
        {"p_positive": 16, "p_negative": -16},
    ),
    "parapet on a flat roof": (
        "roof",
        ENCLOSED | {"zone": "3", "parapet": True},
        {"p_positive": q(30) * 1.18, "p_negative": -q(30) * 2.48},
    ),
    "overhang": (
        "roof",
        {"enclosure": "open", "overhang": True, "zone": "1", "area": "200 sf"},
        {"p_negative": -q(30) * (1.6 - 0.6 * log(2) / log(5))},
    ),
    "gable at a limit": ("roof", ENCLOSED | {"roof": "gable", "slope": 20}, {"p_negative": -q(30) * 3.78}),
    "hip between two slopes": (
        "roof",
        ENCLOSED | {"roof": "hip", "slope": 36, "zone": "3"},
        {"p_negative": -q(30) * (2.2 + 0.18)},
    ),
    "monoslope by its pitch": (
        "roof",
        ENCLOSED | {"roof": "monoslope", "slope": "1/12", "area": "100 sf"},
        {"p_negative": -q(30) * 1.78, "zone2p.p_negative": -q(30) * 1.68},
    ),
    "entered where not covered": (
        "roof",
        ENCLOSED | {"roof": "gable", "slope": 50, "GCp_positive": 1, "GCp_negative": -2},
        {"p_positive": q(30) * 1.18, "p_negative": -q(30) * 2.18},
    ),
    "parapet at a corner": (
        "parapet",
        ENCLOSED,
        {"p_positive": q(30) * 4.2, "p_negative": -q(30) * 2.4, "skin.p_negative": -q(30) * 3.38},
    ),
    "canopy at half the eave's height": (
        "canopy",
        {"canopy_height": "14 ft", "eave_height": "28 ft", "slope": "1/4:12"},
        {"p_negative": -0.6 * q(30), "p_positive": 0.9 * q(30), "upper.p_negative": -1.15 * q(30)},
    ),
    "canopy high on a tower": (
        "canopy",
        {"height": "100 ft", "canopy_height": "90 ft", "eave_height": "100 ft", "area": "100 sf"},
        {"p_negative": -2.1 * q(100)},
    ),
    "sloped free roof": (
        "free_roof",
        FREE | {"roof": "monoslope", "slope": 11.25, "fascia": "1 ft"},
        {
            "B0.windward": -1.65 * 0.85 * q(10),
            "A180.leeward": 1.55 * 0.85 * q(10),
            "p_positive": 1.7 * 0.85 * q(10),
            "F_fascia": 2.5 * q(10) * 40,
            "F_min": 16 * 40 * (20 * tan(radians(11.25)) + 1),
        },
    ),
    "pitched and obstructed": (
        "free_roof",
        FREE | {"roof": "pitched", "slope": 15, "flow": "obstructed"},
        {"B180.leeward": -1.6 * 0.85 * q(10), "B90.band1": 0.5 * 0.85 * q(10), "p_positive": 16},
    ),
    "long free roof": ("free_roof", FREE | {"length": "100 ft"}, {"A0.windward": -0.8 * 0.85 * q(10)}),
    "narrow free roof, entered": (
        "free_roof",
        FREE | {"length": "6 ft", "CNW_A": 1.5, "CNL_A": 0.3, "CNW_B": -1.4, "CNL_B": 0, "flexible": True, "G": 1.1},
        {"A180.windward": 1.65 * q(10), "p_negative": -1.54 * q(10)},
    ),
    "free roof's cladding at a step": (
        "free_roof_cladding",
        FREE | {"area": "9 sf"},
        {"a": 3, "p_negative": -3.3 * 0.85 * q(10), "zone2.p_positive": 1.8 * 0.85 * q(10)},
    ),
    "free roof's purlin": (
        "free_roof_cladding",
        FREE | {"roof": "monoslope", "slope": 22.5, "area": "37 sf"},
        {"p_positive": 2.2 * 0.85 * q(10)},
    ),
    "long freestanding wall": (
        "sign",
        {"height": "8 ft", "panel_height": "8 ft", "width": "40 ft", "return_wall": "8 ft"},
        {
            "F": q(8) * 0.85 * 1.35 * 320,
            "z_F": 4.4,
            "C.region1": q(8) * 0.85 * 3.1 * 0.8 * 0.75,
            "F_C": q(8) * 0.85 * 0.8 * (3.1 * 0.75 + 2 + 1.45 + 1.05 + 1.05) * 64,
        },
    ),
    "sign where case C governs": (
        "sign",
        {"height": "12 ft", "panel_height": "6 ft", "width": "24 ft", "solidity": 0.75},
        {
            "Cf": 1.7 * 0.875,
            "F_max": q(12) * 0.85 * 0.875 * 7.2 * 36,
            "e_C": 2.5,
            "p_positive": q(12) * 0.85 * 0.875 * 2.9,
        },
    ),
    "thick pipes": (
        "open_frame",
        {"area": "20 sf", "solidity": 0.3, "diameter": "8 in"},
        {"F": q(30) * 0.85 * 1.1 * 20},
    ),
    "thin pipes": ("open_frame", {"area": "20 sf", "solidity": 0.09, "diameter": "2 in"}, {"Cf": 1.2}),
    "solar": ("solar", {"zone": "2", "area": "100 sf"}, {"p_negative": -q(30) * (2.3 - 0.9 * log(10) / log(50)) * 0.6}),
    "escarpment in the mountains": (
        "wall",
        RIDGE
        | {"topography": "escarpment", "hill_height": "60 ft", "crest_distance": "120 ft", "elevation": "5000 ft"},
        {"Kzt": (1 + 0.425 * 0.75 * exp(-0.625)) ** 2, "Ke": exp(-0.181)},
    ),
    "low ridge in exposure B": ("wall", RIDGE | {"exposure": "B"}, {"Kzt": 1}),
    "tall wall on a crest, windiest at its foot": (
        "wall",
        RIDGE | {"height": "70 ft", "enclosure": "open"},
        {"p_positive": 0.9 * q(0) * 1.725**2},
    ),
}


@pytest.mark.parametrize("name", BY_HAND)
def test_agrees_with_a_hand_calculation(name):
    surface, inputs, expected = BY_HAND[name]
    found = values(wind(surface, **inputs))
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", BY_HAND)
def test_each_substitution_gives_its_result(name, units):
    result = wind(BY_HAND[name][0], units, **BY_HAND[name][1])
    assert "<svg" in result.sketch
    for step in (entry for part in result.parts for entry in part.entries if isinstance(entry, Step)):
        check_printed(step, result.units)
    assert not {"ksi", "MPa", "ADM"} & set(report_text(result).split())


@pytest.mark.parametrize(
    ("surface", "inputs"),
    [
        ("roof", {"standard": "asce7-16", "roof": "hip", "slope": 20}),
        ("roof", {"roof": "monoslope", "slope": 31, "GCp_negative": -3}),
        ("roof", {"roof": "gable", "slope": 20, "height": "61 ft"}),
        ("roof", {"roof": "gable", "slope": 20, "overhang": True}),
        ("roof", {"enclosure": "open"}),
        ("parapet", {"roof": "gable", "slope": 50}),
        ("canopy", {"slope": "1:12"}),
        ("canopy", {"standard": "asce7-16", "height": "61 ft"}),
        ("canopy", {"canopy_height": "25 ft", "eave_height": "24 ft"}),
        ("free_roof", FREE | {"length": "9 ft"}),
        ("free_roof", FREE | {"length": "50 ft", "roof": "pitched", "slope": 10}),
        ("free_roof_cladding", FREE | {"length": "50 ft"}),
        ("sign", {"width": "9 ft", "panel_height": "9 ft", "flexible": True}),
        ("solar", {"standoff": "11 in"}),
    ],
)
def test_what_is_not_covered_gives_no_load(surface, inputs):
    result = wind(surface, **inputs)
    assert result.status == "not_covered"
    assert not {"p_positive", "p_negative", "F", "qh"} & set(result.values)
    assert "NOT COVERED." in report_text(result)


@pytest.mark.parametrize(
    ("surface", "inputs", "field"),
    [
        ("wall", {"zone": "2"}, "zone"),
        ("wall", {"V": "120"}, "V"),
        ("wall", {"V": "120 psf"}, "V"),
        ("wall", {"height": "30 mph"}, "height"),
        ("wall", {"area": "9 sf", "span": "3 ft", "spacing": "3 ft"}, "area"),
        ("wall", {"span": "3 ft"}, "spacing"),
        ("wall", {"GCp_negative": 1.4}, "GCp_negative"),
        ("roof", {"slope": 20}, "roof"),
        ("roof", {"roof": "gable"}, "slope"),
        ("roof", {"roof": "gable", "slope": "4/0:12"}, "slope"),
        ("canopy", {"height": "10 ft", "eave_height": "20 ft"}, "eave_height"),
        ("sign", {"width": "9 ft"}, "panel_height"),
        ("sign", {"width": "9 ft", "panel_height": "31 ft"}, "panel_height"),
        ("sign", {"width": "9 ft", "panel_height": "9 ft", "solidity": 0.7}, "solidity"),
        ("open_frame", {"area": "9 sf", "solidity": 0.8}, "solidity"),
    ],
)
def test_bad_input_is_named(surface, inputs, field):
    assert list(wind(surface, **inputs).errors) == [field]


def test_a_milder_entered_coefficient_is_warned_of():
    assert "Warning" in report_text(wind("wall", GCp_negative=-1))
    assert "Warning" not in report_text(wind("wall", GCp_negative=-2))


def test_metric_inputs_give_the_printed_metric_equation():
    found = values(wind("wall", "si", V="180 km/h", height="10 m", area="2 m2"))
    assert found["qh"] == pytest.approx(0.613e-3 * 2.41 * (10 / 750) ** (2 / 9.8) * 50**2, rel=1e-3)


def test_it_reads_as_loads_found_under_its_own_standard():
    file = {"check": "wind", "code": "adm2005", "method": "lrfd", "compare": True}
    result = calculate(file | {"inputs": SITE | {"surface": "wall", "standard": "asce7-16"}})
    assert (result.to_json()["status"], result.status_label) == ("no_loads", "Loads found")
    assert str(result.basis) == "ASCE 7-16"
    assert result.to_json()["values"]["qh"]["unit"] == "ksi"
    assert result.comparison is None


def test_on_another_calculations_sheet_it_is_still_worked_in_psf():
    sheet = Sheet(Basis(ADM2020), detail=Detail.FULL)
    found = canopy_pressures(sheet, Wind(ASCE7_22, 120, "C"), h=360, A=144)
    assert found.pressures.negative * 144_000 == pytest.approx(-1.4 * q(30))
    assert "max(27.65, 16) = 27.65 psf" in report_text(sheet.result())
