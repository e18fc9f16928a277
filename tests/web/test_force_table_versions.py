"""What the pages ask before a table is checked, and two people who edit one table."""

import pytest

from checks.models import Blob
from checks.storage.force_table_versions import versions_of
from tests.unit.test_force_table_programs import END_FORCES, ETABS, GENERIC
from tests.web.test_force_tables import RULES

STORIES = ETABS + "".join(
    f"{story},D,Combination,,{at},{P},0,0\n"
    for story, L, P in (("Roof,C1,8", 12, -1), ("L1,C1,2", 5, -9))
    for at in (0, L)
)


@pytest.fixture
def table(project):
    return project.force_tables.create(title="T", source=Blob.of(STORIES.encode()))


@pytest.fixture
def post(table, run_tasks):
    def post(client, step, values):
        response = client.post(f"{table.get_absolute_url()}{step}/", values)
        run_tasks()
        table.refresh_from_db()
        return response

    return post


def found(table, *names):
    return {each["name"]: tuple(each["inputs"].get(name) for name in names) for each in table.results["members"]}


def test_each_story_has_its_own_length_and_a_rule_names_a_label_on_all(owner, table, post):
    post(owner, "columns", {})
    post(owner, "members", RULES | {"0.members": "C1", "0.length": "", "stations": "true"})
    assert found(table, "length", "compression") == {"C1 (Roof)": ("12 ft", "1 kip"), "C1 (L1)": ("5 ft", "9 kip")}


def test_a_mapping_from_before_stories_were_read_gains_them(owner, table, post):
    post(owner, "columns", {"role-0": "", "role-2": ""})
    assert table.results["names"] == ["C1 (Roof)", "C1 (L1)"]


def test_end_forces_need_no_change_on_the_page(owner, table, post):
    table.update(source=Blob.of(END_FORCES.encode()))
    post(owner, "columns", {})
    post(owner, "members", RULES)
    assert found(table, "compression", "tension", "Mx") == {
        "4": ("3 kip", None, "40 kip-in"),
        "5": (None, "18 kip", None),
    }


def test_an_unknown_sign_and_an_unused_force_stop_the_confirmation(owner, table, post):
    table.update(source=Blob.of(GENERIC.encode()))
    assert "not known which sign" in post(owner, "columns", {}).text
    assert "looks like a force, but is not used" in post(owner, "columns", {"positive": "tension", "role-3": ""}).text
    assert not table.started
    post(owner, "columns", {"positive": "tension", "role-3": "dismissed"})
    assert "Not used: column D" in str(table.results["notes"])


def test_the_later_of_two_assignments_is_kept_and_shown_and_overwrites_nothing(owner, editor, viewer, table, post):
    post(owner, "columns", {})
    assert 'name="base" value="0"' in editor.get(f"{table.get_absolute_url()}members/").text
    post(owner, "members", RULES | {"0.length": "7 ft", "base": "0"})
    for _ in range(2):  # Sent twice, it is kept once.
        kept = post(editor, "members", RULES | {"0.length": "11 ft", "base": "0"}).url
    assert set(found(table, "length").values()) == {("7 ft",)}
    page = editor.get(kept).text
    assert "<td>Rule 1, length</td><td>7 ft</td><td>11 ft</td>" in page
    assert all(words in page for words in ("still stands", 'value="11 ft"', 'name="base" value="1"'))
    assert "kept from a conflict" in viewer.get(table.get_absolute_url()).text

    post(editor, "members", RULES | {"0.length": "11 ft", "base": "1"})
    assert set(found(table, "length").values()) == {("11 ft",)}
    assert "kept from a conflict" not in viewer.get(table.get_absolute_url()).text
    assert [each.values["0.length"] for each in versions_of(table, "assignments")] == ["7 ft", "11 ft", "11 ft"]
    assert 'value="7 ft"' in owner.get(f"{table.get_absolute_url()}members/?version=1").text


def test_a_mistake_in_a_stale_form_does_not_hide_the_conflict(owner, editor, table, post):
    post(owner, "columns", {})
    post(owner, "members", RULES | {"base": "0"})
    assert 'name="base" value="0"' in post(editor, "members", RULES | {"0.length": "11", "base": "0"}).text


def test_columns_conflict_too(owner, editor, table, post):
    post(owner, "columns", {"base": "0"})
    assert post(editor, "columns", {"base": "0", "positive": "compression"}).url.endswith("?version=2")
    assert table.mapping["positive"] == "tension"


@pytest.mark.parametrize("versions", [None, 3, [1, {}, {"values": []}], [{"values": {"a": None}, "conflict": True}]])
def test_stored_assignments_stay_whatever_their_versions_hold(owner, table, post, versions):
    table.update(assignments=RULES | {"versions": versions})
    post(owner, "columns", {})
    assert 'value="48 in"' in owner.get(f"{table.get_absolute_url()}members/").text
