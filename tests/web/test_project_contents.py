import re
from io import BytesIO

import pytest
from django.utils import timezone
from PIL import Image

from checks.models import Attachment, Blob, Calculation, Project, Revision
from checks.storage import uploads
from tests.files import blank_pdf, picture, upload

SETTINGS = {"name": "Canopy", "paper": "a4", "form": "short"}


def attach(client, project, name, content):
    return client.post(f"/projects/{project.pk}/files/new/", {"file": upload(name, content)})


def titles(project):
    return [item.title for item in project.items()]


def test_notes_pictures_and_pdfs_stand_in_the_engineers_order(owner, project, calculation):
    owner.post(f"/projects/{project.pk}/notes/new/", {"title": "Loads", "text": "Wind governs."})
    attach(owner, project, "Site.PNG", picture())
    attach(owner, project, "Anchor report.txt", blank_pdf())
    assert [each.kind for each in Attachment.objects.all()] == ["note", "picture", "pdf"]
    assert titles(project) == ["Beam B1", "Loads", "Site", "Anchor report"]
    for index, place in ((0, 3), (3, 1), (0, "x"), (1, 99)):
        owner.post(f"/projects/{project.pk}/order/", {"item": project.items()[index].key, "to": place})
    assert titles(project) == ["Anchor report", "Site", "Beam B1", "Loads"]
    download = owner.get(f"/attachments/{project.items()[0].pk}/file/")
    assert (download.content, download["Content-Type"]) == (blank_pdf(), "application/pdf")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a picture"),
        (picture("JPEG", size=(400, 400))[:900], "damaged"),
        (picture(mode="1", size=(9000, 9000)), "million pixels"),
        (blank_pdf()[:200], "PDF is damaged"),
        (blank_pdf(0), "0 pages"),
        (blank_pdf(password="secret"), "protected"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_would_not_print_is_refused_with_the_cause(owner, project, content, cause):
    assert cause in attach(owner, project, "a.png", content).text
    assert not Attachment.objects.exists()


def test_a_file_past_the_limit_is_refused(owner, project, monkeypatch):
    monkeypatch.setattr("checks.views.attachments.LARGEST_FILE", 10)
    assert "larger than" in attach(owner, project, "a.png", picture()).text


def test_a_picture_is_stored_upright_in_a_form_that_prints():
    on_its_side = Image.Exif()
    on_its_side[0x0112] = 6
    for content, kind, size in (
        (picture("JPEG", exif=on_its_side), "JPEG", (20, 40)),
        (picture("JPEG", "CMYK"), "JPEG", (40, 20)),
        (picture("GIF", "P", transparency=0), "PNG", (40, 20)),
        (picture("TIFF", "I;16"), "PNG", (40, 20)),
        (picture("BMP", size=(6000, 10)), "PNG", (3000, 5)),
    ):
        stored = uploads.read_picture(content)
        assert (Image.open(BytesIO(stored)).format, Image.open(BytesIO(stored)).size) == (kind, size)
        assert uploads.read_picture(stored) == stored  # An import relies on this.


def test_a_logo_is_set_passed_to_the_firms_next_project_and_removed(owner, project):
    address = f"/projects/{project.pk}/settings/"
    owner.post(address, SETTINGS | {"firm": "North & Co", "new_logo": upload("logo.png", picture())})
    following = owner.post("/projects/", {"name": "Depot", "firm": "North & Co"}).url
    owner.post(address, SETTINGS | {"remove_logo": "on"})
    assert owner.get(f"{following}logo/").content == picture()
    assert owner.get(f"/projects/{project.pk}/logo/").status_code == 404


def test_the_second_of_two_people_editing_the_criteria_sees_both_texts_first(owner, editor, project):
    address, seen = f"/projects/{project.pk}/settings/", re.compile(r'name="seen" value="(\w+)"')
    opened = SETTINGS | {"seen": seen.search(owner.get(address).text)[1]}
    owner.post(address, opened | {"criteria": "Wind 30 psf"})
    refused = editor.post(address, opened | {"criteria": "Snow 25 psf"}).text
    assert all(words in refused for words in ("Wind 30 psf", "Snow 25 psf"))
    assert Project.objects.get().criteria == "Wind 30 psf"
    editor.post(address, SETTINGS | {"seen": seen.search(refused)[1], "criteria": "Both"})
    assert Project.objects.get().criteria == "Both"


def test_a_deleted_calculation_waits_in_the_bin_with_its_history(owner, editor, project, calculation):
    address = calculation.get_absolute_url()
    assert owner.post(f"{address}purge/").status_code == 404
    editor.post(f"{address}delete/")
    assert titles(project) == []
    assert "Beam B1" in editor.get(f"/projects/{project.pk}/bin/").text
    editor.post(f"{address}restore/")
    assert Calculation.objects.get().current == calculation.current
    editor.post(f"{address}delete/")
    assert "cannot be undone" in owner.get(f"{address}purge/").text
    owner.post(f"{address}purge/")
    assert not Revision.objects.exists()


def test_a_deleted_project_is_closed_to_all_until_its_owner_brings_it_back(owner, editor, project, calculation):
    owner.post(f"/projects/{project.pk}/delete/")
    assert editor.get(calculation.get_absolute_url()).status_code == 404
    assert editor.post(f"/projects/{project.pk}/restore/").status_code == 404
    assert "Restore" in owner.get("/projects/").text
    owner.post(f"/projects/{project.pk}/restore/")
    assert editor.get(calculation.get_absolute_url()).status_code == 200


@pytest.mark.parametrize("issued", [None, timezone.now()], ids=["draft", "issued"])
def test_a_project_is_deleted_for_good_unless_it_has_an_issued_package(owner, project, calculation, issued):
    project.packages.create(pdf=Blob.of(blank_pdf()), issued=issued)
    calculation.move_to_bin()
    project.move_to_bin()
    owner.post(f"/projects/{project.pk}/purge/")
    assert Project.with_binned.exists() == Revision.objects.exists() == bool(issued)
