from copy import deepcopy
from urllib.parse import parse_qs, urlsplit

import pytest

from checks import __version__
from checks.calculation import calculate
from checks.kinds import all_kinds
from checks.models import Calculation, Revision
from checks.storage.comparing import Change, input_changes, result_changes
from checks.storage.result_shape import is_result
from checks.storage.saving import drift, save_calculation
from checks.views.check_form import CheckForm
from tests.support import pdf_pages


@pytest.fixture
def post(calculation, beam_form):
    """Sends the calculation's form, as opened at revision `base`, and follows the answer."""

    def send(client, tail, base, **changes):
        form = beam_form | {"from-revision": base, **changes}
        response = client.post(f"/calculations/{calculation.pk}/{tail}", form, follow=True)
        calculation.refresh_from_db()
        return response

    return send


def lengths(calculation):
    return [revision.file["inputs"].get("length") for revision in calculation.revisions.order_by("number")]


def test_each_save_is_a_revision_that_can_be_compared_and_restored(owner, calculation, post):
    post(owner, "save/", 1, length="7 ft")
    post(owner, "save/", 2, length="8 ft", title="Beam B2")
    compared = owner.get(f"/calculations/{calculation.pk}/revisions/2/").text
    assert "<td>7 ft</td><td>8 ft</td>" in compared
    assert "<td>Title</td><td>Beam B1</td><td>Beam B2</td>" in compared
    post(owner, "revisions/2/restore/", 3)
    assert lengths(calculation)[1:] == ["7 ft", "8 ft", "7 ft"]
    assert calculation.title == "Beam B1"
    assert "Restored revision 2" in owner.get(f"/calculations/{calculation.pk}/revisions/").text


def test_settings_are_compared_in_the_form_s_words_and_a_default_is_no_change(owner, calculation, post):
    post(owner, "save/", 1, method="lrfd")
    first = calculation.revisions.filter(number=1)
    first.update(file={key: value for key, value in first.get().file.items() if key not in ("code", "method")})
    compared = owner.get(f"/calculations/{calculation.pk}/revisions/2/").text
    assert "<td>Method</td><td>ASD</td><td>LRFD</td>" in compared
    assert "<td>Edition</td>" not in compared


def test_a_save_sent_twice_is_one_revision_and_no_conflict(owner, calculation, post):
    post(owner, "save/", 1, length="7 ft")
    assert "Nothing has changed" in post(owner, "save/", 1, length="7 ft").text
    assert calculation.revisions.count() == 2


def test_of_two_people_editing_the_second_is_told_and_both_versions_are_kept(owner, editor, calculation, post):
    post(owner, "save/", 1, length="7 ft")
    page = post(editor, "save/", 1, length="8 ft").text
    assert "owner saved revision 2 while you were editing. Your version is kept as revision 3." in page
    assert "<td>7 ft</td><td>8 ft</td>" in page
    assert calculation.current.number == 2
    assert "kept from a conflict" in owner.get(calculation.get_absolute_url()).text
    post(editor, "revisions/3/restore/", 2)
    assert (calculation.current.number, lengths(calculation)[1:]) == (4, ["7 ft", "8 ft", "8 ft"])


def test_neither_a_reload_nor_a_lapsed_login_hides_a_conflict(client, owner, editor, calculation, beam_form, post):
    typed = beam_form | {"length": "8 ft", "from-revision": 1}
    reloaded = editor.post(calculation.get_absolute_url(), typed, headers={"HX-Request": "true"})["HX-Replace-Url"]
    after_login = parse_qs(urlsplit(client.post(f"/calculations/{calculation.pk}/save/", typed).url).query)["next"][0]
    post(owner, "save/", 1, length="7 ft")
    for address in (reloaded, after_login):
        page = editor.get(address).text
        assert all(
            words in page for words in ('value="8 ft"', 'name="from-revision" value="1"', "owner saved revision 2")
        )


@pytest.mark.parametrize("require_login", [False, True])
@pytest.mark.parametrize("is_new", [False, True])
def test_a_long_outline_outlasts_the_login(client, owner, calculation, beam_form, settings, is_new, require_login):
    settings.REQUIRE_LOGIN = require_login
    outline = "0 0 1 0 1 1 0 1 " * 1500 + "7.125 7.125"
    typed = beam_form | CheckForm.of_file({"inputs": {"section": {"shape": "outline", "outline": outline}}}).values
    response = client.post("/checks/member/save/" if is_new else f"/calculations/{calculation.pk}/save/", typed)
    client.force_login(owner.user)
    assert outline in client.get(parse_qs(urlsplit(response.url).query)["next"][0]).text


def test_a_save_brings_back_what_someone_deleted_meanwhile(editor, calculation, post):
    calculation.move_to_bin()
    assert "Saving has restored it" in post(editor, "save/", 1, length="7 ft").text
    assert Calculation.objects.get().current.number == 2


def test_only_a_second_person_marks_it_checked_and_an_edit_clears_the_mark(owner, editor, calculation, post):
    assert "a second person must" in post(owner, "checked/", 1).text
    assert "Checked by editor" in post(editor, "checked/", 1).text
    assert "Checked editor" in pdf_pages(post(owner, "report.pdf", 1).content)[0]
    assert "editor" not in pdf_pages(post(owner, "report.pdf", 1, length="7 ft").content)[0]
    assert "The checked mark is cleared" in post(owner, "save/", 1, length="7 ft").text
    assert list(calculation.revisions.values_list("checker", flat=True)) == ["", "editor"]


def test_a_mark_never_lands_on_a_revision_that_the_checker_did_not_see(owner, editor, calculation, post):
    post(owner, "save/", 1, length="7 ft")
    assert "has saved revision 2 since" in post(editor, "checked/", 1).text
    assert not Revision.objects.exclude(checked=None)


def test_a_revision_keeps_the_values_that_it_used_and_the_version(calculation):
    assert {"Fty", "Ftu", "E", "A", "Ix"} <= calculation.current.result["values"].keys()
    assert calculation.current.version == __version__


def test_if_this_version_computes_something_else_the_page_shows_both_and_asks(owner, editor, calculation, post):
    saved = calculation.current
    saved.version, saved.result = "0.0.9", saved.result | {"ratio": 0.1234}
    saved.save()
    page = owner.get(calculation.get_absolute_url()).text
    assert all(words in page for words in ("version 0.0.9", "<td>Greatest ratio</td><td>0.1234</td>", "Accept the new"))
    assert "Result has changed" in owner.get(calculation.project.get_absolute_url()).text
    assert post(owner, "report.pdf", 1).status_code == 400
    assert "Not marked" in post(editor, "checked/", 1).text
    assert calculation.current.result["ratio"] == 0.1234
    assert "Accept the new" not in post(owner, "revisions/1/restore/", 1).text
    assert [revision.version for revision in calculation.revisions.all()] == [__version__, "0.0.9"]


@pytest.mark.parametrize("kind", all_kinds(), ids=lambda kind: kind.name)
def test_what_a_page_saves_of_any_kind_reopens_unchanged(owner, project, kind):
    owner.post(f"/checks/{kind.name}/save/", kind.inputs.to_form(kind.example) | {"project": project.pk})
    saved = Calculation.objects.get()
    assert is_result(saved.current.result)
    assert not drift(saved.current)
    assert "Unsaved changes" not in owner.get(saved.get_absolute_url()).text


def test_a_file_comes_back_exactly_from_either_database(owner, project):
    file = {"check": "member", "title": "a\0b\ud800", "inputs": {"zz": 1e22, "a": -0.0, "mmm": 1.0}}
    save_calculation(Calculation(project=project), file, owner.user)
    assert (repr(Revision.objects.get().file), Calculation.objects.get().title) == (repr(file), "ab")


def test_rounding_and_rewording_are_no_change_but_any_number_or_gap_is(calculation):
    saved = calculate(calculation.current.file).to_json() | {"table": [[1.0, 2.0]]}
    later = deepcopy(saved) | {"ratio": saved["ratio"] * (1 + 1e-12), "notes": ["Other words."]}
    later["values"]["newly_reported"] = {"value": 1.0, "unit": "in"}
    assert result_changes(saved, later) == []
    later |= {"table": [[1.0, 2.001]], "not_covered": [*saved["not_covered"], {"id": "fatigue"}]}
    assert result_changes(saved, later) == [Change("table.1.2", 2.0, 2.001), Change("fatigue", None, "not covered")]


def test_inputs_are_compared_entry_by_entry():
    before = {"inputs": {"loads": [{"P": "1 kip"}], "k": 1}}
    after = {"inputs": {"loads": [{"P": "1 kip"}, {"P": "2 kip"}]}}
    assert input_changes(before, after) == [Change("k", 1, None), Change("loads.2.P", None, "2 kip")]
    assert Change("ratio", 0.500001, 0.500002).texts == ["0.500001", "0.500002"]
