"""What the check page says and remembers, and how revisions are compared."""

import re

import pytest

from checks.calculation import calculate
from checks.kinds import all_kinds, get_kind
from checks.views.changes import labeled_inputs, labeled_results
from checks.views.check_form import CheckForm
from checks.views.form_words import in_units
from materials.units import SI, US


@pytest.mark.parametrize(
    ("us", "si"),
    [
        ("D + 1/16 in", "D + 1.6 mm"),
        ("2 to 8 ft", "0.61 to 2.4 m"),
        ("This governs over L/175 for spans over 13 ft 6 in.", "This governs over L/175 for spans over 4.1 m."),
        ("Within 1 in (25 mm) of it.", "Within 25 mm of it."),
        ("10 in. or less", "254 mm or less"),
        ("At 2,500 psi.", "At 17.2 MPa."),
        ("Snow in 7-22 is at strength level.", "Snow in 7-22 is at strength level."),
    ],
)
def test_help_follows_the_units(us, si):
    assert (in_units(us, US), in_units(us, SI)) == (us, si)


@pytest.mark.parametrize("kind", all_kinds(), ids=lambda kind: kind.name)
def test_an_empty_form_never_speaks_of_objects_or_keys(db, kind):
    said = " ".join(message for _, message in CheckForm(kind, {}).errors)
    assert not re.search(r"\b(an object|keys?)\b", said)


def test_only_a_new_check_starts_in_the_remembered_units_and_edition(client):
    client.cookies.load({"alucheck-units": "si", "alucheck-code": "asce1962"})

    def basis(address):
        file = client.get(address).context["form"].file
        return file["units"], file["code"]

    assert basis("/checks/member/") == ("si", "asce1962")
    assert basis("/checks/screw/") == ("si", "adm2020")  # The 1962 code has no screws.
    assert basis("/checks/member/?length=48") == ("us", "adm2020")


def test_a_saved_calculation_is_headed_by_its_title(owner, calculation):
    assert "Beam B1" in re.search("<h1>.*</h1>", owner.get(calculation.get_absolute_url()).text)[0]


def _beam(pressure, **settings):
    loads = [
        {"type": "uniform", "case": "D", "w": "10 plf"},
        {"type": "pressure", "case": "L", "p": pressure, "width": "4 ft"},
    ]
    return {"check": "beam", **settings, "inputs": {**get_kind("beam").example, "loads": loads}}


def test_revisions_are_compared_by_labels_with_what_is_loaded_first():
    older, newer = _beam("20 psf"), _beam("30 psf")
    assert [change[:3] for change in labeled_inputs(older, newer)] == [("Load 2: Pressure", "20 psf", "30 psf")]
    loaded, others = labeled_results(newer, calculate(older).to_json(), calculate(newer).to_json())
    assert [change.name for change in loaded[:2]] == ["Greatest ratio", f"{calculate(newer).governing.name}, ratio"]
    assert not [change.name for change in loaded + others if re.search(r"_|\w\.\w", change.name)]


def test_a_change_of_wind_names_its_pressures(db):
    older, newer = ({"check": "wind", "inputs": {**get_kind("wind").example, "V": V}} for V in ("115 mph", "130 mph"))
    loaded, _ = labeled_results(newer, calculate(older).to_json(), calculate(newer).to_json())
    assert "Suction, zone 5" in [change.name for change in loaded]


def test_a_switch_of_units_changes_no_result():
    older, newer = _beam("20 psf"), _beam("20 psf", units="si")
    assert [change[:3] for change in labeled_inputs(older, newer)] == [("Units", "US", "SI")]
    assert labeled_results(newer, calculate(older).to_json(), calculate(newer).to_json()) == ([], [])
