"""Snow and seismic loads, against hand calculations in lb and ft. The published examples are validation cases."""

from math import sqrt

import pytest

from checks.calculation import calculate
from checks.linked_list import calculate_all
from checks.reports.report import Report
from checks.sheet.trace import Step
from checks.storage.comparing import result_changes
from tests.unit.test_equations import check_printed

OLD = {"standard": "asce7-16"}
SNOW = {"pg": "40 psf", "W2": 0.5, "Ce": 1, "Ct": 1.2}
STEP = {"step": "12 ft", "upper_length": "50 ft", "lower_length": "30 ft"}
PART = {"SDS": 1.2, "Wp": "1000 lb", "Ip": 1, "height": "40 ft"}
NEW_PART = PART | {"CAR": 2.2, "Rpo": 1.5}


def h_d(l_u):
    """In ASCE 7-22, for `SNOW`, whose density is 19.2 pcf."""
    return 1.5 * sqrt(40**0.74 * l_u**0.7 * 0.5**1.7 / 19.2)


SNOW_BY_HAND = {
    "safe defaults": ({"Ce": None, "Ct": None}, {"ps": 0.7 * 1.2 * 1.2 * 40, "pm": 30}),
    "rain on light snow": ({"pg": "20 psf"}, {"p_rain": 24.8, "pm": 20, "p_uniform": 24.8}),
    "too steep for rain": ({"pg": "20 psf", "slope": 2, "run": "99 ft"}, {"p_uniform": 20}),
    "importance": (OLD | {"pg": "20 psf", "risk": "IV", "Ct": 1}, {"pf": 16.8, "pm": 24, "p_rain": 21.8}),
    "cold and slippery": ({"slope": 37, "slippery": True}, {"ps": 33.6 * 33 / 55, "p_uniform": 33.6 * 33 / 55}),
    "warm and poorly insulated": (OLD | {"slope": 40, "slippery": True, "Ct": 1}, {"Cs": 0.75}),
    "heated, between rows": ({"pg": "35 psf", "Ct": None, "thermal": "heated", "R_value": 25}, {"Ct": 1.0825}),
    "leeward drift": (STEP, {"hd": h_d(50), "width": 4 * h_d(50), "peak": 33.6 + 19.2 * h_d(50), "pd_end": 0}),
    "a full step": (
        STEP | {"step": "4.25 ft", "lower_length": "10 ft"},
        {"hd": 2.5, "width": 4 * h_d(50) ** 2 / 2.5, "p_greatest": 33.6 + 48},
    ),
    "short canopy": (STEP | {"lower_length": "4 ft"}, {"hd": 2.4, "reach": 4, "pd_end": 19.2 * 2.4 * (1 - 4 / 9.6)}),
    "lower but wider windward drift": (STEP | {"lower_length": "60 ft"}, {"width": 4 * h_d(50), "reach": 6 * h_d(60)}),
    "parapet": ({"step": "6 ft", "parapet": True, "lower_length": "80 ft"}, {"hd": 0.75 * h_d(80)}),
    "short upper roof": (
        OLD | STEP | {"pg": "5 psf", "upper_length": "10 ft"},
        {"leeward.hd": 0.43 * 20 ** (1 / 3) * 15**0.25 - 1.5},
    ),
    "very short upper roof": (OLD | STEP | {"pg": "5 psf", "upper_length": "4 ft"}, {"leeward.hd": sqrt(5 / 14.65)}),
    "no room for a drift": (STEP | {"step": "2 ft"}, {"pd": 0, "peak": 33.6, "reach": 30}),
    "no snow": (OLD | STEP | {"pg": "0 psf"}, {"p_greatest": 0}),
    "sliding": (STEP | {"upper_slope": "3:12", "upper_run": "30 ft"}, {"sliding.surcharge": 0.4 * 33.6 * 2}),
    "rough upper roof": (STEP | {"upper_slope": "2:12", "upper_slippery": False}, {"sliding.surcharge": 0}),
    "shape not stated": ({"slope": "4:12", "run": "40 ft"}, {"p_greatest": 33.6 + 19.2 * h_d(40) / sqrt(3)}),
    "steepest unbalanced gable": (
        {"roof": "gable", "slope": "7 on 12", "run": "20 ft"},
        {"unbalanced.surcharge": 19.2 * h_d(20) / sqrt(12 / 7), "unbalanced.rafters": 40, "unbalanced.windward": 10.08},
    ),
}
SEISMIC_BY_HAND = {
    "ASCE 7-16": (OLD | PART | {"ap": 2.5, "Rp": 2.5, "z": "20 ft"}, {"Fp": 960, "Fv": 240}),
    "upper limit": (OLD | PART | {"ap": 2.5, "Rp": 1.5, "z": "50 ft"}, {"Fp": 1920}),
    "nothing known of the building": (NEW_PART, {"Fp": 480 * 3.5 / 1.3 * 2.2 / 1.5}),
    "at grade": (NEW_PART | {"z": "0 ft"}, {"Fp": 480 * 2.2 / 1.5}),
    "a known building": (
        NEW_PART | {"Ta": "0.8 s", "R": 8, "Omega0": 2.5, "Ie": 1, "z": "36 ft"},
        {"Hf": 1 + 1.25 * 0.9 + 0.75 * 0.9**10, "Rmu": sqrt(3.52)},
    ),
}
BY_HAND = {name: ("snow", SNOW | inputs, expected) for name, (inputs, expected) in SNOW_BY_HAND.items()} | {
    name: ("seismic", *case) for name, case in SEISMIC_BY_HAND.items()
}


@pytest.mark.parametrize("name", BY_HAND)
def test_agrees_with_a_hand_calculation(name):
    check, inputs, expected = BY_HAND[name]
    result = calculate({"check": check, "inputs": inputs})
    assert result.status_label == "Loads found", result.errors
    assert {key: result.units.to_familiar(*result.values[key]) for key in expected} == pytest.approx(expected)
    metric = calculate({"check": check, "units": "si", "inputs": inputs})
    for each in (result, metric):
        for step in (entry for part in each.parts for entry in part.entries if isinstance(entry, Step)):
            check_printed(step, each.units)


@pytest.mark.parametrize(
    ("check", "inputs", "field"),
    [
        ("snow", SNOW | STEP | {"W2": None}, "W2"),
        ("snow", SNOW | STEP | {"step": None}, "step"),
        ("snow", SNOW | STEP | {"upper_length": None}, "upper_length"),
        ("snow", SNOW | {"roof": "gable", "slope": 10}, "run"),
        ("snow", SNOW | {"thermal": "heated"}, "Ct"),
        ("snow", SNOW | {"pg": "40 ksi"}, "pg"),
        ("seismic", NEW_PART | {"R": 8, "Ie": 1}, "Omega0"),
        ("seismic", NEW_PART | {"ap": 1}, "ap"),
    ],
)
def test_bad_input_is_named(check, inputs, field):
    assert list(calculate({"check": check, "inputs": inputs}).errors) == [field]


def greatest_moment(snow, loads, span):
    """Of a cantilever from the wall, in lb·ft at 1.0S."""
    beam = {"material": "6061-T6", "section": "RT 8 x 4 x 1/4", "spans": [span], "ends": ["fixed", "free"]}
    files = [
        {"check": "beam", "method": "lrfd", "inputs": beam | {"self_weight": False, "loads": loads}},
        {"check": "snow", "mark": "Snow", "inputs": SNOW | snow},
    ]
    result = next(iter(calculate_all(files)))
    assert not result.errors
    return abs(result.values["M_max"].value) * 1000 / 12


def test_a_beam_takes_the_drift_by_its_peak_and_width():
    loads = [
        {
            "type": "linear",
            "case": "S",
            "w1": "=Snow.peak * 2 ft",
            "w2": "=(Snow.peak - Snow.pd) * 2 ft",
            "end": "=Snow.width",
        },
        {"type": "pressure", "case": "S", "p": "=Snow.ps", "width": "2 ft", "start": "=Snow.width"},
    ]
    expected = 2 * (33.6 * 14**2 / 2 + 19.2 * h_d(50) * (4 * h_d(50)) ** 2 / 6)
    assert greatest_moment(STEP | {"lower_length": "14 ft"}, loads, "14 ft") == pytest.approx(expected, rel=1e-4)


def test_a_beam_takes_a_drift_that_is_cut_off():
    loads = [
        {"type": "pressure", "case": "S", "p": "=Snow.ps", "width": "2 ft"},
        {"type": "linear", "case": "S", "w1": "=Snow.pd * 2 ft", "w2": "=Snow.pd_end * 2 ft", "end": "=Snow.reach"},
    ]
    expected = 2 * (33.6 * 4**2 / 2 + 46.08 * (4**2 / 2 - 4**3 / (3 * 9.6)))
    assert greatest_moment(STEP | {"lower_length": "4 ft"}, loads, "4 ft") == pytest.approx(expected, rel=1e-4)


def test_a_change_of_snow_is_shown_in_psf():
    before, after = (calculate({"check": "snow", "inputs": SNOW | {"pg": pg}}).to_json() for pg in ("40 psf", "50 psf"))
    changes = {change.name: change.texts for change in result_changes(before, after)}
    assert changes["ps"] == ["33.6 psf", "42 psf"]


def test_a_warning_stands_with_the_answers():
    result = calculate({"check": "snow", "inputs": SNOW | STEP | {"lower_length": "60 ft"}})
    assert "the other drift is lower but wider" in Report(result).verdict
