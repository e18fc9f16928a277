"""The firm's own alloys, sections and fasteners, from the admin's form to the report."""

import gzip
import json
import os
import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from django.core.management import call_command
from django.test import Client

from checks.kinds import get_kind
from checks.models import Calculation
from checks.packages.building import fingerprint
from checks.storage.linking import why_stale
from checks.storage.saving import save_calculation
from checks.storage.updating import accept_update
from materials.library.bundled import bundled_library
from materials.library.slips import problems
from materials.models import Fastener, FirmLibrary, LibraryChange, Section, Strength
from materials.stored import load_library, stored_library

SOURCE = {"source": "Mill certificate 12", "evidence": "printed"}
ALLOY = {
    "alloy": "6082",
    "temper_name": "T4",
    "table": "2020",
    "spec": "B221",
    "product": "extrusion",
    "Ftu": 30,
    "Fty": 16,
    "kt": 1,
}
# A = 4.5² - 4.1² and I = (4.5⁴ - 4.1⁴)/12.
TUBE = {
    "designation": "RT 4.5 x 4.5 x 0.2",
    "family": "rectangular_tubes",
    "d": 4.5,
    "b": 4.5,
    "t": 0.2,
    "A": 3.44,
    "Ix": 10.6,
}
BOLT = {
    "name": "ASTM A449",
    "uses": "bolt",
    "material": "carbon steel",
    "d_min": 0.25,
    "d_max": 1,
    "Ftu": 120,
    "Fty": 92,
}
NEW = {"strength": ALLOY, "section": TUBE, "fastener": BOLT}


def tie(material="6061-T6 B221", section="RT 2 x 2 x 0.125"):
    return {
        "check": "member",
        "inputs": {"section": section, "material": material, "length": "4 ft", "tension": "17 kip"},
    }


@pytest.fixture
def admin(log_in):
    client = log_in("admin")
    client.user.is_superuser = True
    client.user.save()
    return client


def submit(client, address, values, confirm=True):
    opened = client.get(address).context["adminform"].form.initial
    values = {name: value for name, value in (opened | SOURCE | values).items() if value is not None}
    values = {name: value for name, value in values.items() if not isinstance(value, dict)}
    response = client.post(address, values)
    if confirm and (token := re.search(r'name="confirmed" value="(\w+)"', response.text)):
        return client.post(address, values | {"confirmed": token[1]})
    return response


def add(client, model, confirm=True, **values):
    return submit(client, f"/admin/materials/{model}/add/", NEW[model] | values, confirm)


def extrusion():
    return Strength.objects.get(temper__alloy__name="6061", temper__name="T6", spec="B221")


def correct(client, confirm=True, **values):
    return submit(client, f"/admin/materials/strength/{extrusion().pk}/change/", values, confirm)


def run(file):
    return Client().post("/api/run", file, content_type="application/json").json()


def available(result):
    return min(state["available"] for state in result["limit_states"].values() if state["required"])


def test_a_new_alloy_and_section_are_used_and_marked(admin):
    assert (add(admin, "strength").status_code, add(admin, "section").status_code) == (302, 302)
    result = run(tie("6082-T4", "HSS4.5x4.5x.2"))
    assert available(result) == pytest.approx(16 * 3.44 / 1.65)
    assert sum("is from the firm's library" in note and "Mill certificate 12" in note for note in result["notes"]) == 2
    assert len(result["firm_library"]["entries"]) == 2
    assert not any("firm's" in note for note in run(tie())["notes"])
    for page in ("alloys/6082/", "sections/RT 4.5 x 4.5 x 0.2/", "sections/"):
        assert admin.get(f"/library/{page}").status_code == 200


def test_a_new_fastener_is_used_and_marked(admin):
    assert add(admin, "fastener").status_code == 302
    result = run({"check": "bolt", "inputs": dict(get_kind("bolt").example) | {"bolt_material": "A449"}})
    assert any("ASTM A449 bolt, 0.25 to 1 in is from the firm's library" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("model", "slip", "words"),
    [
        ("strength", {"Ftu": 205, "Fty": 110}, "from 1 to 65 ksi"),
        ("strength", {"Ftu": 16, "Fty": 30}, "Fty cannot exceed Ftu"),
        ("strength", {"Ftuw": 24}, "both welded"),
        ("strength", {"Ftuw": 34, "Ftyw": 15}, "Ftuw cannot exceed Ftu"),
        ("strength", {"kt": 0.125}, "from 1 to 2"),
        ("strength", {"t_max": 25}, "to 12 in"),
        ("strength", {"Fcy": 30}, "by a rule"),
        ("strength", {"table": "2005"}, "tabulates Fcy"),
        ("strength", {"Fty": "nan"}, "Enter a number"),
        ("strength", {"temper_name": "6"}, "H temper"),
        ("strength", {"source": " "}, "required"),
        ("strength", {"alloy": "6061", "temper_name": "T6"}, "listed already"),
        ("section", {"t": 0.25}, "not those of its dimensions"),
        ("section", {"designation": "Post 1", "t": 0.25}, "is mistyped"),
        ("section", {"designation": "Post 1", "t": 3}, "walls fill"),
        ("section", {"tf": 0.2}, "no such dimension"),
        ("section", {"t": ""}, "needs it"),
        ("section", {"alias": "I 5 x 3.70"}, "already means"),
        ("fastener", {"Ftu": 830}, "to 200 ksi"),
        ("fastener", {"Fsu": 96}, "taken as"),
        ("fastener", {"Fty": ""}, "Give Fty"),
        ("fastener", {"name": "SAE J429 Grade 2"}, "overlap"),
        ("fastener", {"name": "316"}, "single out"),
    ],
)
def test_a_slip_is_refused(admin, model, slip, words):
    assert words in add(admin, model, **slip).text
    assert not LibraryChange.objects.exists()


def test_the_bundled_rows_keep_the_same_rules():
    library = bundled_library()
    assert not any(map(problems, (*library.strengths, *library.fasteners, *library.sections[::10])))


def test_what_could_raise_a_strength_is_read_back_first(admin):
    assert "Fty = 37 ksi in place of 35 ksi" in correct(admin, confirm=False, Fty=37).text
    assert "Ftu = 30 ksi (207 MPa)" in add(admin, "strength", confirm=False).text
    assert correct(admin, confirm=False, Fty=37, confirmed="on").status_code == 200
    assert "Someone changed" in correct(admin, Fty=30, seen="earlier").text
    assert stored_library().digest == ""
    assert correct(admin, confirm=False, Fty=30).status_code == 302


def test_a_correction_shows_in_saved_results_and_has_a_history(admin, owner, project):
    reached, other = Calculation(project=project), Calculation(project=project)
    assert save_calculation(reached, tie(), owner.user).status == "pass"
    save_calculation(other, tie("6063-T6"), owner.user)
    before = fingerprint(project, project.items())
    correct(admin, Fty=25, reason="A weak lot")
    assert owner.get(project.get_absolute_url()).text.count("library now gives another result") == 1
    assert "Out of date" in owner.get(reached.get_absolute_url()).text
    assert fingerprint(project, project.items()) != before
    [move] = accept_update(project, owner.user)
    assert (move.after.status, available(move.after.result)) == ("fail", pytest.approx(25 * 0.9375 / 1.65))
    assert any("Fty = 25 ksi in place of 35 ksi" in note for note in move.after.result["notes"])
    admin.post("/admin/materials/strength/", {"action": "restore", "_selected_action": extrusion().pk})
    assert why_stale(Calculation.objects.get(pk=reached.pk))
    assert "firm_library" not in run(tie())
    history = admin.get(f"/admin/materials/strength/{extrusion().pk}/history/", follow=True).text
    assert all(words in history for words in ("A weak lot", "Fty = 35 ksi in place of 25 ksi", "Mill certificate 12"))


def test_only_the_firms_own_rows_can_be_deleted(admin):
    add(admin, "strength")
    assert admin.post(f"/admin/materials/strength/{extrusion().pk}/delete/", {"post": "yes"}).status_code == 403
    assert admin.post(f"/admin/materials/temper/{extrusion().temper_id}/delete/", {"post": "yes"}).status_code == 403
    admin.post(f"/admin/materials/strength/{Strength.objects.last().pk}/delete/", {"post": "yes"})
    assert run(tie("6082-T4"))["errors"]
    assert LibraryChange.objects.first().before["Fty"] == 16


def test_an_upgrade_changes_the_bundled_rows_and_keeps_the_firms(admin, monkeypatch):
    correct(admin, Fty=25)
    add(admin, "section")
    library = bundled_library()
    later = replace(library, strengths=tuple(replace(row, Ftu=row.Ftu + 1) for row in library.strengths[1:]))
    monkeypatch.setattr("materials.stored.bundled_library", lambda: later)
    load_library()
    assert (extrusion().Ftu, extrusion().Fty, extrusion().shipped["Ftu"]) == (38, 25, 39)
    assert Strength.objects.first().Ftu == library.strengths[1].Ftu + 1
    assert (Section.objects.count(), LibraryChange.objects.count()) == (754, 2)


def test_a_row_saved_by_a_script_is_kept_and_used_only_if_it_is_sound(admin):
    Fastener.objects.create(**BOLT | {"Ftu": 830}, **SOURCE, in_adm=False, Fsu=479, Fsu_basis="")
    call_command("load_library")
    assert len(stored_library().fasteners) == Fastener.objects.count() - 1
    assert "NOT IN USE" in admin.get("/admin/materials/fastener/", {"origin": "firm"}).text


def test_each_request_sees_what_another_process_published(admin):
    correct(admin, Fty=25)
    published, first = FirmLibrary.objects.get(), run(tie())
    FirmLibrary.objects.update(digest="other", entries=published.entries.replace('"Fty": 25.0', '"Fty": 20.0'))
    assert available(run(tie())) == pytest.approx(available(first) * 20 / 25)


def test_the_admin_has_no_login_of_its_own(admin, owner):
    assert Client().post("/admin/login/", {"username": "admin", "password": "a long pass phrase"}).status_code == 404
    assert Client().get("/admin/").url == "/accounts/login/?next=/admin/"
    assert owner.post("/admin/materials/strength/add/", ALLOY | SOURCE).status_code == 403


def test_release_1s_hand_edits_survive_an_upgrade_and_a_backup_and_reach_the_command_line(tmp_path):
    def alucheck(*arguments, **settings):
        environment = os.environ | {"ALUCHECK_DATA": str(tmp_path / "data"), "DATABASE_URL": ""} | settings
        environment.pop("DJANGO_SETTINGS_MODULE", None)
        command = [sys.executable, "-m", "config", *map(str, arguments)]
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)

    old, file = tmp_path / "old.sqlite3", tmp_path / "tie.json"
    old.write_bytes(gzip.decompress((Path(__file__).parents[1] / "stored/format-1/database.sqlite3.gz").read_bytes()))
    with closing(sqlite3.connect(old)) as database, database:
        database.execute("UPDATE materials_strength SET Fty = 25 WHERE spec = 'B308'")
        database.execute(
            "INSERT INTO materials_section (evidence, source, note, designation, alias, family, shape, dimensions, "
            "tabulated) "
            "VALUES ('printed', 'Die 7', '', 'Post 1', '', 'rectangular_tubes', 'rectangular_tube', ?, '{}')",
            [json.dumps({"d": 4.5, "b": 4.5, "t": 0.2})],
        )
    restored = alucheck("restore", old)
    assert restored.returncode == 0, restored.stderr
    file.write_text(json.dumps(tie("6061-T6 B308", "Post 1")))
    assert available(json.loads(alucheck("run", file, "--format", "json").stdout)) == pytest.approx(25 * 3.44 / 1.65)
    assert alucheck("run", file, ALUCHECK_LIBRARY="bundled").returncode == 2
    # If a bundled figure changes, release 1's row must still be known as bundled, and not be taken for the firm's.
    with closing(sqlite3.connect(tmp_path / "data/alucheck.sqlite3")) as database:
        assert database.execute("SELECT COUNT(*) FROM materials_librarychange").fetchone() == (2,)
