import csv
from io import BytesIO, StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from checks.force_tables.assignments import names
from checks.models import Blob, ForceTable
from checks.storage.saving import save_calculation
from tests.support import run

FORCES = """Frame,Station,OutputCase,P,V2,M3
Text,ft,Text,Kip,Kip,Kip-ft
B2,0,D,0,1,0
B2,4,D+L,0,2,7
B10,0,W,-3,0,1
B10,6,W,-3,0,-30
=1+1;@x,3,D,2,0,0
"""
I_BEAM = {"material": "6061-T6 B308", "section": "I 5 x 3.70"}
RULES = {"0.members": "*", "0.material": "6061-T6 B308", "0.section": "I 5 x 3.70", "0.length": "48 in"}


@pytest.fixture
def submit(owner, run_tasks):
    def post(step, values):
        response = owner.post(f"{ForceTable.objects.get().get_absolute_url()}{step}/", values)
        run_tasks()
        return response

    return post


@pytest.fixture
def here(owner, project, submit):
    """The address of a table whose columns are confirmed."""
    file = SimpleUploadedFile("frames.csv", FORCES.encode("utf-16"))
    page = owner.post(f"/projects/{project.pk}/force-tables/", {"file": file}, follow=True).text
    assert "the CSI layout" in page
    assert '<option value="tension" selected>' in page
    submit("columns", {})
    return ForceTable.objects.get().get_absolute_url()


def members():
    return {member["name"]: member for member in ForceTable.objects.get().results["members"]}


def test_each_member_gets_its_governing_row_and_opens_as_a_calculation(owner, here, submit):
    assert "5 rows of 3 members" in owner.get(here, follow=True).text
    submit("members", RULES)
    expected = run("member", I_BEAM | {"length": "4 ft", "Mx": "7 kip-ft", "Vy": "2 kip"})["ratio"]
    assert (members()["B2"]["ratio"], members()["B2"]["row"]["number"]) == (pytest.approx(expected), 4)
    assert members()["B10"]["statuses"] == {"pass": 1, "fail": 1}
    assert f"{expected:.3f}" in owner.get(f"{here}members/0/").text
    for order, first, second in (("", "B10", "B2"), ("member", "B2", "B10"), ("-ratio", "B2", "B10")):
        page = owner.get(here, {"sort": order}).text
        assert page.index(f">{first}<") < page.index(f">{second}<")


def test_a_paste_that_cannot_be_read_is_kept(owner, project):
    response = owner.post(f"/projects/{project.pk}/force-tables/", {"pasted": "B1,D,1,2\nmember,case,Mx,Vy"})
    assert response.status_code == 400
    assert all(words in response.text for words in ("above the header", "B1,D,1,2"))


@pytest.mark.parametrize("stored", [{}, {"role-0": [], "unit-3": 5, "0.members": None, "code": {}, "schedule": 1}])
def test_an_imported_table_is_confirmed_again_whatever_it_holds(owner, viewer, project, submit, stored):
    table = project.force_tables.create(title="T", source=Blob.of(FORCES.encode()), mapping=stored, assignments=stored)
    assert "not been checked" in viewer.get(table.get_absolute_url()).text
    assert "Confirm the columns" in owner.get(table.get_absolute_url(), follow=True).text
    submit("columns", {})
    assert "Assign the members" in owner.get(table.get_absolute_url(), follow=True).text


def test_columns_can_be_remapped(here, submit):
    submit("columns", {"positive": "compression", "role-5": "My", "unit-5": "kip-in", "role-4": "dismissed"})
    submit("members", RULES)
    inputs = members()["B10"]["inputs"]
    assert (inputs["tension"], inputs["My"], "Mx" in inputs) == ("3 Kip", "-30 kip-in", False)
    assert "not a unit of a moment" in submit("columns", {"unit-5": "kip"}).text


def test_rules_a_template_stations_and_a_schedule_give_the_inputs(here, submit, calculation):
    rules = {"0.members": "*", "0.like": "Beam B1", "1.members": "b1-b5", "1.Lb": "2 ft", "stations": "true"}
    submit("members", rules | {"schedule": "Member\tLb [ft]\tcantilever\nB10\t3\ttrue"})
    found = members()
    assert [found[name]["length"] for name in found] == ["4 ft", "6 ft", "3 ft"]
    assert [found[name]["inputs"].get("Lb") for name in found] == ["2 ft", "3 ft", None]
    alone = run("member", I_BEAM | {"length": "3 ft", "tension": "2 kip"})  # Without the template's own forces.
    assert found["=1+1;@x"]["ratio"] == pytest.approx(alone["ratio"])


def test_results_say_when_their_template_has_changed(owner, here, submit, calculation):
    submit("members", {"0.members": "*", "0.like": "Beam B1"})
    assert "changed since" not in owner.get(here).text
    file = calculation.current.file
    save_calculation(calculation, file | {"inputs": file["inputs"] | {"length": "20 ft"}}, owner.user, base=1)
    assert "Beam B1, which has changed since" in owner.get(here).text


def test_a_member_that_was_not_assigned_heads_the_list(owner, here, submit):
    submit("members", RULES | {"0.members": "B*"})
    assert "Members: 1 invalid, 1 fail, 1 pass." in owner.get(here).text


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"0.section": "I 5 x 9"}, "not in the catalog"),
        ({"1.members": "Q7", "1.Lb": "3"}, "names no member"),
        ({"0.length": "12"}, "needs a unit"),
        ({"0.like": "Nothing"}, "just one member calculation"),
        ({"structure": "bridge"}, "no factors"),
        ({"schedule": "member,lenght\nB2,4 ft"}, "Did you mean length"),
        ({"schedule": "member,length\nB2,-4"}, "Row 2, length"),
        ({"schedule": "member,length\nB3,4 ft"}, "not a member of the table"),
    ],
)
def test_a_bad_assignment_is_named_and_kept(here, submit, values, message):
    response = submit("members", RULES | values)
    assert response.status_code == 400
    assert all(words in response.text for words in (message, *values.values()))


def test_a_bad_row_is_named_and_no_old_result_remains(owner, here, submit):
    submit("members", RULES)
    owner.post(f"{here}columns/", {"role-2": "Vx", "unit-2": "kip"})
    assert owner.get(f"{here}results.csv").status_code == 404
    assert "being checked" in submit("columns", {}).text
    assert "Row 3, column C" in owner.get(here).text


def test_exports_keep_text_from_being_a_formula(owner, here, submit):
    submit("members", RULES)
    lines = list(csv.reader(StringIO(owner.get(f"{here}results.csv").content.decode("utf-8-sig"))))
    assert [line[0] for line in lines] == ["member", "B10", "B2", "'=1+1;'@x"]
    assert float(lines[1][lines[0].index("Mx [kip*in]")]) == -360
    cell = load_workbook(BytesIO(owner.get(f"{here}results.xlsx").content)).active["A4"]
    assert (cell.value, cell.data_type) == ("=1+1;@x", "s")


def test_a_viewer_only_reads_and_a_stranger_finds_nothing(viewer, stranger, here, submit):
    submit("members", RULES)
    for client, reading, writing in ((viewer, 200, 403), (stranger, 404, 404)):
        assert {client.get(here + end).status_code for end in ("", "results.csv", "members/0/")} == {reading}
        assert {client.post(here + end).status_code for end in ("columns/", "members/", "delete/")} == {writing}


@pytest.mark.parametrize(
    ("pattern", "named"),
    [("*", "1 M2 M10 [a]"), ("m2, 1", "1 M2"), ("M1-9", "M2"), ("M3 to M10", "M10"), ("[a*", "[a]"), ("M", "")],
)
def test_patterns_name_members(pattern, named):
    assert [member for member in ("1", "M2", "M10", "[a]") if names(pattern, member)] == named.split()
