"""Confirming provisions once, the revision list and review comments, on their pages and in a package."""

import re
from html import unescape

import pytest

from checks.calculation import calculate
from checks.codes.editions import ADM2020
from checks.kinds import get_kind
from checks.models import Blob, Calculation, Comment, Confirmation
from checks.packages import pieces
from checks.packages.building import is_outdated
from checks.sheet import Basis, Equation, Sheet
from checks.storage.force_tables import check_table
from checks.storage.saving import save_calculation
from materials.evidence import UNCONFIRMED
from tests.files import blank_pdf
from tests.support import pdf_pages

WELD = {"check": "weld_group", "mark": "W1", "title": "Base weld", "inputs": dict(get_kind("weld_group").example)}
NOTE = "Not yet checked against the book"


@pytest.fixture
def weld(owner, project):
    save_calculation(saved := Calculation(project=project), WELD, owner.user)
    return saved


@pytest.fixture
def build(owner, project, run_tasks, monkeypatch):
    """Gives the package, and the words of its pieces. Only the front matter is really printed."""
    htmls, real = [], pieces.html_to_pdf
    monkeypatch.setattr(pieces, "html_to_pdf", lambda html: real(html) if "report front" in html else blank_pdf())
    monkeypatch.setattr(pieces, "_stored", lambda key: None)
    render = pieces.render_to_string
    monkeypatch.setattr(pieces, "render_to_string", lambda *args: htmls.append(render(*args)) or htmls[-1])

    def run(**options):
        htmls.clear()
        owner.post(f"/projects/{project.pk}/packages/", options)
        run_tasks()
        package = project.packages.first()
        assert not package.error
        return package, " ".join(unescape(re.sub("<[^>]+>", " ", " ".join(htmls))).split())

    return run


def keys_on(page):
    return re.findall(r'name="key" value="(\w+)"', page.text)


def test_nothing_is_confirmed_until_an_engineer_says_so(owner, viewer, project, weld, build):
    screen = f"/projects/{project.pk}/unconfirmed/"
    doubts = calculate(WELD).doubts
    assert doubts
    assert all(doubt.formula in unescape(owner.get(screen).text) for doubt in doubts)
    assert owner.get(weld.get_absolute_url()).text.count(NOTE) == 1
    package, words = build()
    assert NOTE not in words
    assert " ".join(pdf_pages(package.pdf.content)).count(f"ADM 2020, {doubts[0].name[:12]}") >= 1
    keys = keys_on(owner.get(screen))
    assert viewer.post(screen, {"key": keys}).status_code == 403
    assert "Nothing was confirmed" in owner.post(screen, follow=True).text
    assert "were not confirmed" in owner.post(screen, {"key": "0" * 64}, follow=True).text
    assert not Confirmation.objects.exists()

    assert "By owner on" in owner.post(screen, {"key": keys}, follow=True).text
    assert is_outdated(package)
    assert NOTE not in viewer.get(weld.get_absolute_url()).text
    assert calculate(WELD).to_json()["unconfirmed"]  # Alucheck's own evidence is what it was.
    words = build()[1]
    assert "Provisions to confirm" not in words
    assert "Confirmed against the printed standards. ADM 2020" in words

    assert viewer.post("/confirmations/", {"key": keys[0]}).status_code == 403
    owner.post("/confirmations/", {"key": keys[0]})
    assert NOTE in owner.get(weld.get_absolute_url()).text


def test_a_lone_check_leads_to_its_own_provisions(owner):
    address = unescape(re.search(r'href="([^"]+)">Review and confirm', owner.get("/checks/weld_group/").text)[1])
    owner.post(address, {"key": keys_on(owner.get(address))})
    assert NOTE not in owner.get("/checks/weld_group/").text


def test_a_change_of_formula_clears_its_confirmation():
    def key(text):
        sheet = Sheet(Basis(ADM2020))
        with sheet.component("piece", "Piece") as piece:
            piece.solve(Equation(text, "Rupture", clause="J.7", evidence=UNCONFIRMED), F=1.0, A=1.0)
        (doubt,) = sheet.result().doubts
        return doubt.key

    assert key("R_n = 0.6*F*A") == key("R_n = 0.6 * F * A") != key("R_n = 0.5*F*A")


def test_a_comment_is_answered_closed_and_printed(owner, editor, project, calculation, build):
    here = f"/projects/{project.pk}/review/"
    for text, printed in (("A private doubt", ""), ("Show the uplift.", "on")):
        editor.post(f"{here}comments/", {"reviewer": "City", "subject": "Beam B1", "text": text, "printed": printed})
    address = f"/comments/{Comment.objects.last().pk}/"
    assert "Write a response before" in owner.post(address, {"action": "close"}).text
    seen = re.findall(r'name="seen" value="(\w+)"', owner.get(here).text)[-1]
    editor.post(address, {"answer": "See sheet 4.", "printed": "on", "seen": seen})
    late = owner.post(address, {"answer": "My own words", "printed": "on", "seen": seen}).text
    assert ("See sheet 4." in late, "My own words" in late) == (True, True)
    owner.post(address, {"answer": "See sheet 4.", "printed": "on", "action": "close"})
    comment = Comment.objects.last()
    assert (comment.state, comment.answerer, comment.closer) == ("Closed", "editor", "owner")
    package, words = build()
    assert all(each in words for each in ("2. Beam B1. City", "Show the uplift.", "See sheet 4.", "Closed by owner"))
    assert "A private doubt" not in words
    assert "1 review comment is not closed" in owner.get(package.get_absolute_url()).text
    owner.post(address, {"action": "reopen"})
    assert (Comment.objects.last().state, is_outdated(package)) == ("Answered", True)


def test_a_new_revision_is_listed_and_goes_into_the_title_block(owner, project, calculation, build):
    for label, note in (("0", "For permit"), ("1", "Snow rasied"), ("1", "Snow raised")):
        owner.post(f"/projects/{project.pk}/review/revisions/", {"label": label, "note": note})
    assert owner.post(f"/projects/{project.pk}/review/revisions/", {"label": "2"}).status_code == 400
    words = build()[1]
    assert all(each in words for each in ("For permit", "Snow raised", "Rev. 1"))
    assert "rasied" not in words


def test_a_draft_with_another_purpose_is_kept(project, calculation, build):
    for label in ("For permit", "For review", "For permit"):
        build(label=label)
    assert [each.label for each in project.packages.all()] == ["For permit", "For review"]


def test_the_summary_has_sizes_alloys_and_force_tables(project, calculation, weld, build):
    forces = b"member\tcase\tMx [kip-in]\nJ1\tD\t40\nJ1\tD+S\t55\nJ2\tD\t400\n"
    rules = {"0.members": "*", "0.material": "6063-T6 B221", "0.section": "I 5 x 3.70", "0.length": "48 in"}
    table = project.force_tables.create(title="Roof joists", source=Blob.of(forces), assignments=rules)
    table.start(check_table)
    package, words = build()
    assert "RT 3 x 3 x 0.250; 1/4 in weld" in words
    assert "6061-T6 B221; 6061-T6 B209; filler 5356" in words
    assert "D+S Mx 55 kip·in" in words
    assert "J2, D" in words  # The worst member's calculation.
    assert [(line["title"], line["status"]) for line in package.contents[-1:]] == [("Roof joists", "fail")]
    assert [line["sheet"] for line in package.contents[1:4]] == [2, 2, 2]
    assert (package.form, "state that governs each check is worked out" in words) == ("standard", True)


def test_a_seismic_clause_is_credited_to_asce_7():
    doubts = calculate({"check": "truss", "inputs": dict(get_kind("truss").example)}).doubts
    assert "ASCE 7, 12.4.2.2 (vertical force, per dead load)" in [doubt.title for doubt in doubts]
