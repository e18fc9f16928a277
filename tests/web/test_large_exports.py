"""Whatever is exported imports, in little memory, and leaves the receiving firm's library alone."""

import random
import tracemalloc
from io import BytesIO
from tempfile import TemporaryFile
from zipfile import ZipFile

from django.utils import timezone

from checks.models import Blob, Calculation, Package, Project
from checks.storage import blob_streams, exporting, importing
from checks.storage.linking import why_stale
from checks.storage.saving import save_calculation
from materials.models import OfferedEntry
from materials.stored import stored_library
from tests.files import upload
from tests.web.test_firm_library import admin, correct, extrusion, submit, tie  # noqa: F401


def test_a_package_and_a_history_above_every_limit_travel_in_pieces(owner, project, monkeypatch):
    for module in (blob_streams, importing):
        monkeypatch.setattr(module, "PIECE", 2**17)
    monkeypatch.setattr(importing, "LARGEST_PART", 20_000)
    monkeypatch.setattr(importing, "LARGEST_PROJECT", 20_000)
    monkeypatch.setattr(exporting, "ROOM_FOR_REVISIONS", 10_000)
    calculation, content = Calculation(project=project), b"%PDF-" + random.Random(1).randbytes(20_000_000)
    for number in range(25):
        save_calculation(calculation, tie() | {"title": f"Tie {number}"}, owner.user, base=number)
    Package.objects.create(project=project, pdf=Blob.of(content), issued=timezone.now())
    history = list(calculation.revisions.values_list("number", "file", "result"))
    with TemporaryFile() as file:
        tracemalloc.start()
        try:
            exporting.export_project(project, file)
            Package.objects.all().delete()
            Blob.objects.only("pk").delete()
            copy = importing.import_project(file, owner.user)
            assert tracemalloc.get_traced_memory()[1] < len(content) / 3
        finally:
            tracemalloc.stop()
        assert any(name.startswith("revisions/") for name in ZipFile(file).namelist())
    assert copy.packages.get().pdf.content == content
    assert list(copy.calculations.get().revisions.values_list("number", "file", "result")) == history
    assert copy.calculations.get().current.number == 25


def test_an_import_offers_the_senders_entries_and_changes_no_library(admin, owner, project):  # noqa: F811
    correct(admin, Fty=25)
    save_calculation(Calculation(project=project), tie(), owner.user)
    exporting.export_project(project, file := BytesIO())
    admin.post("/admin/materials/strength/", {"action": "restore", "_selected_action": extrusion().pk})
    page = owner.post("/projects/import/", {"file": upload("job.alucheck", file.getvalue())}, follow=True).text
    assert "Your library is unchanged" in page
    assert "library now gives another result" in page
    assert stored_library().digest == ""
    address = f"/admin/materials/strength/{extrusion().pk}/change/?offer={OfferedEntry.objects.get().pk}"
    assert address in admin.get("/admin/materials/offeredentry/").text
    submit(admin, address, {})
    assert (extrusion().Fty, OfferedEntry.objects.count()) == (25, 0)
    assert not why_stale(Project.objects.latest("pk").calculations.get())
