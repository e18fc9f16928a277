import json
from io import BytesIO, StringIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.core.management import call_command

from checks.calculation import calculate
from checks.models import Attachment, Blob, Calculation, Comment, ForceTable, Package, Project, Revision, RevisionNote
from checks.storage import importing
from checks.storage.exporting import KEYS
from checks.storage.saving import drift
from tests.files import upload
from tests.furnished import OWN_SHAPE, furnished_project

STORED = Path(__file__).parents[1] / "stored"


@pytest.fixture
def exported(owner, log_in):
    """The file, from an installation that is then emptied."""
    project = furnished_project(owner.user, log_in("editor").user, "Dépôt")
    content = owner.get(f"/projects/{project.pk}/export/").getvalue()
    project.delete()
    Blob.objects.all().delete()
    return content


def parts_of(content):
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    with ZipFile(output := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return output.getvalue()


def altered(content, path, value):
    parts = parts_of(content)
    within = manifest = json.loads(parts["project.json"])
    *parents, last = (int(key) if key.isdecimal() else key for key in path.split("."))
    for key in parents:
        within = within[key]
    within[last] = value
    return zipped(parts | {"project.json": json.dumps(manifest)})


def send(client, content):
    return client.post("/projects/import/", {"file": upload("project.alucheck", content)})


def test_a_project_imports_whole(exported, stranger, run_tasks):
    address = send(stranger, exported).url
    assert parts_of(stranger.get(f"{address}export/").getvalue()) == parts_of(exported)
    project = Project.objects.get()
    beam, _, tube, _, _ = project.items()
    assert (beam.current.number, beam.current.checker, beam.revisions.count()) == (2, "editor", 3)
    assert tube.current.file["inputs"]["section"] == OWN_SHAPE
    assert tube.current.result["values"]["A"]["value"] == pytest.approx(2 * 4 - 1.5 * 3.5)
    assert not drift(tube.current)
    assert [member.user for member in project.memberships.all()] == [stranger.user]
    package = Package.objects.get()
    assert stranger.get(f"/packages/{package.pk}/package.pdf").content == parts_of(exported)[f"files/{package.pdf_id}"]
    stranger.post(f"/force-tables/{ForceTable.objects.get().pk}/columns/")
    run_tasks()
    assert ForceTable.objects.get().results["members"][0]["status"] == "pass"


def test_a_new_field_is_either_exported_or_left_out_on_purpose():
    job = {"state", "done", "total", "error", "task_id"}
    left_out = {
        Project: {"deleted"},
        Calculation: {"head"},
        Revision: {"calculation", "user", "sources"},
        Attachment: set(),
        Package: job | {"fingerprint"},
        ForceTable: job | {"results"},
        RevisionNote: set(),
        Comment: set(),
    }
    for model, keys in KEYS.items():
        assert {field.name for field in model._meta.fields} - {"id", "project", *keys} == left_out[model]


def test_a_damaged_file_is_refused_with_the_cause_and_imports_nothing(exported, stranger):
    parts = parts_of(exported)
    name = next(name for name in parts if name.startswith("files/"))
    note = json.loads(parts["project.json"])["attachments"][1]
    for content, cause in (
        (b"%PDF-1.4", "not an exported project"),
        (exported[: len(exported) // 2], "cut short"),
        (exported[:200] + b"flaw" + exported[204:], "cannot be unpacked"),
        (zipped({"other.txt": ""}), "not an exported project"),
        (zipped(parts | {"project.json": "{"}), "not valid JSON"),
        (zipped(parts | {name: b"other"}), "was altered"),
        (zipped({"project.json": parts["project.json"]}), "is missing"),
        (altered(exported, "format_version", 3), "Update Alucheck"),
        (altered(exported, "project.name", "x" * 121), "name cannot be"),
        (altered(exported, "project.criteria", "\0"), "criteria cannot be"),
        (altered(exported, "project.created", "yesterday"), "created cannot be"),
        (altered(exported, "calculations.0.revisions", []), "out of order or missing"),
        (altered(exported, "calculations.0.revisions.1.number", 1), "out of order or missing"),
        (altered(exported, "calculations.0.revisions.1.result.ratio", "low"), "cannot be read"),
        (altered(exported, "calculations.0.revisions.1.file.check", "weld 2"), "needs a later version"),
        (altered(exported, "attachments.0.kind", "pdf"), "PDF is damaged"),
        (altered(exported, "attachments.1", note | {"kind": "picture"}), "does not have the file"),
        (altered(exported, "packages.0.contents", [1]), "contents"),
    ):
        response = send(stranger, content)
        assert (response.status_code, cause in response.text) == (400, True), cause
    assert not Project.with_binned.exists()


@pytest.mark.parametrize("limit", ["LARGEST_PROJECT", "LARGEST_PART"])
def test_a_file_that_unpacks_past_a_limit_is_refused_unread(stranger, monkeypatch, limit):
    monkeypatch.setattr(importing, limit, 10**6)
    assert "too large" in send(stranger, zipped({"project.json": " " * (10**6 + 1)})).text


def test_a_result_that_was_edited_in_the_file_is_not_taken_on_trust(exported, stranger):
    address = send(stranger, altered(exported, "calculations.0.revisions.1.result.ratio", 0.01)).url
    assert "Result has changed" in stranger.get(address).text


@pytest.mark.parametrize("stored", sorted(STORED.glob("*/project.alucheck")), ids=lambda file: file.parent.name)
def test_every_stored_export_still_imports(stranger, stored):
    assert "Imported Dépôt" in stranger.get(send(stranger, stored.read_bytes()).url).text
    items, package = Project.objects.get().items(), Package.objects.get()
    assert [
        getattr(item, "kind", "calculation") for item in items
    ] == "calculation picture calculation note pdf".split()
    assert all(stranger.get(each.get_absolute_url()).status_code == 200 for each in (*items, package))
    assert (items[0].current.checker, items[0].revisions.count()) == ("editor", 3)
    assert calculate(items[2].current.file).values["A"].value == pytest.approx(2 * 4 - 1.5 * 3.5)
    assert package.pdf.content == parts_of(stored.read_bytes())[f"files/{package.pdf_id}"]


def test_the_migrations_describe_the_models():
    call_command("makemigrations", dry_run=True, stdout=(said := StringIO()))
    assert "No changes detected" in said.getvalue()
