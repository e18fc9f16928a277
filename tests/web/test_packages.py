from io import BytesIO

import pytest
from django.core.exceptions import PermissionDenied
from PIL import Image
from pypdf import PdfReader, PdfWriter

from checks.models import Attachment, Blob, Package, Revision
from checks.packages import pieces
from checks.packages.building import build_package
from checks.packages.drawing import Painter, embedded_font, pdf_object
from checks.storage.saving import save_calculation
from tests.support import pdf_pages


@pytest.fixture
def renders(monkeypatch, _rendered={}):  # noqa: B006
    """The HTML that a test has had printed. What an earlier test printed is not printed again, to save time."""
    asked, real = [], pieces.html_to_pdf

    def print_once(html):
        asked.append(html)
        if html not in _rendered:
            _rendered[html] = real(html)
        return _rendered[html]

    monkeypatch.setattr(pieces, "html_to_pdf", print_once)
    return asked


@pytest.fixture
def build(owner, project, run_tasks, renders):
    def run(**options):
        address = owner.post(f"/projects/{project.pk}/packages/", {"form": "short"} | options).url
        assert b"<progress" in owner.get(address, headers={"HX-Request": "true"}).content
        run_tasks()
        assert owner.get(address, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
        return project.packages.first()

    return run


def edit(calculation, user, **inputs):
    file = calculation.current.file
    save_calculation(calculation, file | {"inputs": file["inputs"] | inputs}, user, base=calculation.current.number)


def marked_up_drawing():
    """A wide page with a line of text, a stamp and a script."""
    writer, file = PdfWriter(), BytesIO()
    page, stamp, font = writer.add_blank_page(1224, 792), writer.add_blank_page(200, 50), embedded_font(writer)
    for target, words in ((page, "Anchor data"), (stamp, "Reviewed")):
        painter = Painter(writer)
        painter.write(words, font, 30, 10, 10)
        painter.onto(target)
    look = {"/N": Painter(writer).form_of(stamp)}
    page.update(pdf_object({"/Annots": [{"/Subtype": "/Stamp", "/Rect": [900, 700, 1100, 750], "/AP": look}]}))
    writer.remove_page(1)
    page.update(pdf_object({"/AA": {"/O": {"/S": "/JavaScript"}}}))
    writer.write(file)
    return file.getvalue()


def test_a_package_holds_everything_in_order_with_true_sheet_numbers(build, owner, project, calculation):
    picture = BytesIO()
    Image.new("RGB", (60, 40), "teal").save(picture, "PNG")
    project.logo, project.criteria = Blob.of(picture.getvalue()), "Wind: 30 psf"
    project.save()
    Attachment.objects.create(project=project, kind="note", title="Scope <b>", text="<img src=x> & so on")
    Attachment.objects.create(project=project, kind="pdf", title="Anchors", blob=Blob.of(marked_up_drawing()))
    Attachment.objects.create(project=project, kind="picture", title="Site", text="Looking north", blob=project.logo)
    package = build(form="full", paper="a4", label="For permit")
    content = owner.get(f"/packages/{package.pk}/package.pdf").content
    pages, reader = pdf_pages(content), PdfReader(BytesIO(content))
    for number, page in enumerate(pages, 1):
        assert f"Sheet {number} of {len(pages)}" in page
        assert "North & Co" in page
    assert {round(page.mediabox.width) for page in reader.pages} == {595}
    marks = {mark.title: reader.get_destination_page_number(mark) for mark in reader.outline if type(mark) is not list}
    expected = {
        "Cover": "For permit",
        "Contents": "Anchors",
        "Design criteria": "Wind: 30 psf",
        "Summary of calculations": calculation.current.ratio,
        "Beam B1": "Member check",
        "Scope <b>": "<img src=x> & so on",
        "Anchors": "Reviewed",
        "Site": "Looking north",
    }
    assert list(marks) == list(expected)
    assert all(words in pages[marks[title]] for title, words in expected.items())
    assert all(f"{title} {index + 1}" in pages[1] for title, index in list(marks.items())[2:])
    links = [reader.get_page_number(link["/Dest"][0].get_object()) for link in reader.pages[1].annotations]
    assert list(dict.fromkeys(links)) == sorted(set(marks.values()))[1:]
    assert "SOLUTION" in " ".join(pages)
    assert b"/JavaScript" not in content


def test_sheet_numbers_allow_for_contents_of_two_sheets(build, project):
    for _ in range(60):
        Attachment.objects.create(project=project, kind="note", title="Note", text="The same")
    pages = pdf_pages(build().pdf.content)
    assert "Design criteria 4 Summary of calculations 5 Note 6" in pages[1]
    assert (len(pages), "The same" in pages[5], "The same" in pages[4]) == (65, True, False)


def test_only_what_changed_is_rendered_again(build, renders, owner, project, calculation):
    Attachment.objects.create(project=project, kind="note", title="Scope", text="A canopy")
    assert "SOLUTION" not in " ".join(pdf_pages(build().pdf.content))
    renders.clear()
    edit(calculation, owner.user, Mx="60 kip-ft")
    package = build()
    assert len(renders) == 2  # The calculation and the summary.
    assert list(project.packages.all()) == [package]
    assert "Not shown to be adequate: Beam B1" in owner.get(package.get_absolute_url()).text


def test_an_issued_package_never_changes(build, owner, project, calculation):
    package = build()
    before = owner.get(f"/packages/{package.pk}/package.pdf").content
    assert "Issued by owner" in owner.post(f"/packages/{package.pk}/issue/", follow=True).text
    edit(calculation, owner.user, Mx="60 kip-ft")
    assert build().pdf.content != before
    build_package.call(package.pk)
    for change in (package.delete, package.save):  # This copy does not even know that it was issued.
        with pytest.raises(PermissionDenied):
            change()
    assert owner.get(f"/packages/{package.pk}/package.pdf").content == before


def test_an_outdated_draft_cannot_be_issued(build, owner, calculation):
    package = build()
    edit(calculation, owner.user, Mx="60 kip-ft")
    assert "Not issued" in owner.post(f"/packages/{package.pk}/issue/", follow=True).text
    assert not Package.objects.get().issued


def test_a_draft_from_another_version_cannot_be_issued(build, owner, calculation, monkeypatch):
    package = build()
    monkeypatch.setattr("checks.packages.building.__version__", "99")
    assert "Not issued" in owner.post(f"/packages/{package.pk}/issue/", follow=True).text


def test_what_stops_a_build_is_named(build, owner, project, calculation):
    Revision.objects.update(result=calculation.current.result | {"ratio": 0.1})
    assert "“Beam B1” now gives another result" in build().error
    edit(calculation, owner.user, length="-1 ft")
    package = build()
    assert "“Beam B1” has inputs that need correcting" in owner.get(package.get_absolute_url()).text
    assert owner.get(f"/packages/{package.pk}/package.pdf").status_code == 404
    assert "Not issued" in owner.post(f"/packages/{package.pk}/issue/", follow=True).text
    calculation.move_to_bin()
    assert "empty" in build().error


def test_a_viewer_only_reads_and_a_stranger_finds_nothing(build, viewer, stranger, project, calculation):
    here = build().get_absolute_url()
    for client, reading, writing in ((viewer, 200, 403), (stranger, 404, 404)):
        assert {client.get(here + end).status_code for end in ("", "package.pdf")} == {reading}
        assert {client.post(to).status_code for to in (f"{here}issue/", f"/projects/{project.pk}/packages/")} == {
            writing
        }
