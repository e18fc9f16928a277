from dataclasses import astuple

from django.core.management import call_command

from materials.firm_tables import MODELS, rows_of, stored_values
from materials.library.bundled import FAMILIES, bundled_library
from materials.library.firm import values_of
from materials.models import Alloy, Section, Strength
from materials.stored import load_library, stored_library


def test_the_tables_hold_all_the_bundled_data():
    assert astuple(stored_library()) == astuple(bundled_library())
    for table in MODELS:
        assert list(map(stored_values, rows_of(table))) == list(map(values_of, getattr(bundled_library(), table)))
    assert Section.objects.count() == 753
    assert Section.objects.filter(family="canadian_i_beams").count() == 13


def test_loading_again_changes_nothing_and_mends_what_was_changed():
    before = list(Strength.objects.values())
    load_library()
    assert list(Strength.objects.values()) == before
    Section.objects.filter(family="pipes").delete()
    call_command("load_library")
    assert Section.objects.count() == 753


def test_the_models_have_their_migrations(capsys):
    call_command("makemigrations", check=True, dry_run=True)
    assert "No changes" in capsys.readouterr().out


def test_sections_are_searched(client):
    text = client.get("/library/sections/", {"q": "canadian"}).text
    assert "38 sections" in text
    assert "I 12 x 15.5" in text


def test_each_family_has_a_drawing_and_properties(client):
    for family in FAMILIES:
        designation = Section.objects.filter(family=family).last().designation
        text = client.get(f"/library/sections/{designation}/", {"units": "si"}).text
        assert "Dimensioned drawing" in text
        assert "mm⁴" in text
    assert client.get("/library/sections/none/").status_code == 404


def test_every_alloy_has_a_page_and_typical_properties_are_marked(client):
    assert all(client.get(f"/library/alloys/{alloy.name}/").status_code == 200 for alloy in Alloy.objects.all())
    assert "not for design" in client.get("/library/alloys/6061/").text
    found = client.get("/library/alloys/", {"q": "6063-t5"}).context["alloys"]
    assert found == [("6063", ["T5", "T52"], [])]


def test_fasteners_and_fillers_are_listed(client):
    text = client.get("/library/fasteners/").text
    assert all(name in text for name in ("7075-T73", "ASTM F593 CW1", "#12", "5356"))


def test_an_existing_database_gains_new_rows_when_it_is_migrated():
    Section.objects.filter(family="zees").delete()
    Strength.objects.filter(source__startswith="Outside").delete()
    Alloy.objects.get(name="6005A").tempers.filter(name="T5").delete()
    call_command("migrate", verbosity=0)
    assert Section.objects.filter(family="zees").count() == 13
    assert Strength.objects.get(temper__alloy__name="6005A", temper__name="T5").Fty == 31
