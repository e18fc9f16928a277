"""A value that is probably in the wrong unit gets a warning beside the verdict."""

import pytest

from checks.calculation import calculate, read_inputs, read_settings
from checks.inputs import Context
from checks.inputs.base import Typed
from checks.inputs.usual import unusual_values
from checks.kinds import get_kind, kind_names
from checks.reports.report import Report
from checks.storage.comparing import result_changes
from materials.library.bundled import bundled_library
from materials.units import LENGTH, US


def run(kind, units="us", **inputs):
    return calculate({"check": kind, "units": units, "inputs": {**get_kind(kind).example, **inputs}}, trace=False)


@pytest.mark.parametrize(
    ("kind", "name", "typed", "ending"),
    [
        ("guard_post", "height", "3.5 in", "small. Did you mean 3.5 ft?"),
        ("guard_post", "spacing", "8 in", "small. Did you mean 8 ft?"),
        ("guard_post", "point_load", "0.2 lb", "small. Did you mean 0.2 kip?"),
        ("guard_post", "post_deflection_limit", "360 in", "large."),
        ("beam", "spans", "9 in", "small. Did you mean 9 ft?"),
        ("beam", "spans", "120 ft", "large. Did you mean 120 in?"),
        ("member", "length", "9 in", "small. Did you mean 9 ft?"),
        ("mullion", "pressure", "1.5 psf", "small. Did you mean 1.5 kPa?"),
        ("panel", "span", "5 in", "small. Did you mean 5 ft?"),
        ("screw", "shear", "0.3 lb", "small. Did you mean 0.3 kip?"),
        ("wind", "V", "51 mph", "small. Did you mean 51 m/s?"),
    ],
)
def test_an_implausible_value_is_named_beside_the_verdict(kind, name, typed, ending):
    result = run(kind, **{name: typed})
    assert not result.errors
    warning = result.unusual[name]
    assert f"{typed} is unusually {ending}" in warning
    assert warning in result.to_json()["warnings"]
    assert warning in Report(result).verdict


def test_the_unit_that_is_offered_is_of_the_calculation_s_system():
    assert run("guard_post", "si", spacing="2 mm").unusual["spacing"].endswith("Did you mean 2 m?")


@pytest.mark.parametrize("kind", kind_names())
def test_no_example_is_unusual(kind):
    file = {"check": kind, "inputs": get_kind(kind).example}
    settings = read_settings(file)
    context = Context(bundled_library(), settings.basis, settings.units)
    read_inputs(file, settings, context)
    assert unusual_values(kind, context.typed, settings.units) == {}


def test_a_short_overhang_and_a_load_of_zero_are_ordinary():
    result = run("beam", spans=["10 ft", "9 in"], loads=[{"type": "uniform", "case": "D", "w": "0 plf"}])
    assert (result.errors, result.unusual) == ({}, {})


def test_a_slab_is_not_judged_as_a_plate():
    slab = Typed("slab_thickness", "Thickness of the slab", "8 in", 8.0, LENGTH)
    assert unusual_values("guard_post", [slab], US) == {}
    assert unusual_values("guard_post", [slab._replace(path="plate.thickness")], US) != {}


def test_a_warning_is_no_change_to_a_saved_result():
    now = run("member", length="9 in").to_json()
    assert result_changes(now | {"warnings": ["In other words."]}, now) == []
