"""Long names, and text in other scripts, on a sheet and in a file's name."""

from io import BytesIO
from urllib.parse import unquote

from pypdf import PdfReader

from checks.reports.glyphs import font_warning
from checks.reports.pdf import TitleBlock, report_pdf
from checks.sheet import Result
from checks.views.pages import download
from tests.web.test_api import with_token

NO_FONT_HAS = "\U00018b00"  # Of the Khitan small script.


def test_the_longest_names_stay_within_the_sheet():
    block = TitleBlock("W" * 120, "W" * 120, "W" * 40, "W" * 60, "W" * 150, "W" * 12)
    page, heights = PdfReader(BytesIO(report_pdf([Result(title="Post")], block))).pages[0], []

    def note(text, matrix, place, *_):
        if "W" in text:
            heights.append(place[5] * matrix[3] + matrix[5])

    page.extract_text(visitor_text=note)
    assert 792 - 86 < min(heights) < max(heights) < 792 - 20


def test_text_without_a_font_is_named_before_building(owner, project, calculation):
    assert font_warning("Dépôt “A” – 3½″ Δλ") == ""
    project.firm = f"North {NO_FONT_HAS}"
    project.save()
    for address in (project.get_absolute_url(), calculation.get_absolute_url()):
        assert f"no font for {NO_FONT_HAS}," in owner.get(address).text


def test_the_api_names_text_without_a_font(owner, project, calculation):
    api, file = with_token(owner), calculation.current.file
    assert "Alucheck-Warning" not in api.post("/api/run/report.pdf", file, "application/json")
    project.firm = f"North {NO_FONT_HAS}"
    project.save()
    unsaved = api.post("/api/run/report.pdf", file | {"title": NO_FONT_HAS}, "application/json")
    for report in (unsaved, api.get(f"/api/calculations/{calculation.pk}/report.pdf")):
        assert f"no font for {NO_FONT_HAS}," in unquote(report["Alucheck-Warning"])
    assert f"no font for {NO_FONT_HAS}," in api.post(f"/api/projects/{project.pk}/packages").json()["warning"]


def test_a_download_keeps_its_name_in_any_script():
    assert unquote(download(b"", "application/pdf", "雨棚 B1", "pdf")["Content-Disposition"]).endswith("雨棚-b1.pdf")
