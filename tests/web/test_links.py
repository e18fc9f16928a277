"""Links within a project: nothing stays green on an old number, and nothing that is done to a project breaks one."""

import json
import re
from io import BytesIO

import pytest

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.models import ApiToken, Calculation, Project
from checks.storage.importing import import_project
from checks.storage.linking import ProjectLinks
from checks.storage.saving import mark_checked, save_calculation
from checks.storage.updating import accept_update
from checks.views.check_form import CheckForm
from materials.errors import InputError
from tests.linked import beam, bolt, load_path, reaction, uniform
from tests.support import pdf_pages

SITE = {"standard": "asce7-22", "V": "115", "exposure": "C", "pg": "30 psf", "values": "snow = 25 psf"}


def add(project, user, file):
    save_calculation(calculation := Calculation(project=project), file, user)
    return calculation


@pytest.fixture
def job(owner, project):
    owner.post(f"/projects/{project.pk}/site/", SITE)
    project.refresh_from_db()
    for file in load_path("=snow * 4 ft"):
        add(project, owner.user, file)
    return project


def get(project, mark):
    return Calculation.objects.get(project=project.pk, mark=mark)


def stale(project):
    project = Project.objects.get(pk=project.pk)
    calculations = list(project.calculations.all())
    found = ProjectLinks(project).find_stale(calculations)
    return [each.mark for each in calculations if each.pk in found]


def shear(project):
    return pytest.approx(get(project, "J1").current.result["values"]["shear"]["value"])


def edit(client, calculation, **changes):
    values = CheckForm.of_file(calculation.current.file).values | {"from-revision": calculation.current.number}
    return client.post(f"/calculations/{calculation.pk}/save/", values | changes, follow=True)


def accept(client, project):
    address = f"/projects/{project.pk}/update/"
    token = re.search(r'name="token" value="(\w+)"', client.get(address).text)[1]
    return client.post(address, {"token": token}, follow=True)


def test_a_change_is_seen_then_accepted_in_one_step(job, owner, editor, run_tasks):
    mark_checked(get(job, "J1"), editor.user, 1)
    review = owner.post(f"/projects/{job.pk}/site/", SITE | {"values": "snow = 200 psf"}, follow=True).text
    assert "4 calculations would get a new revision" in review
    assert "shear: 0.27\u00a0kip → 1.74\u00a0kip" in review  # (0.12 + 0.7 × 4.8)/2
    assert (stale(job), shear(job)) == (["P1", "B1", "C1", "J1"], 0.27)

    joint = get(job, "J1")
    for address in (job.get_absolute_url(), joint.get_absolute_url(), f"/calculations/{joint.pk}/revisions/"):
        page = owner.get(address).text
        assert "Out of date" in page
        assert not re.search(r'class="(status |verdict )pass"', page)
    assert owner.get(f"/calculations/{joint.pk}/report.pdf").status_code == 400
    with pytest.raises(InputError, match="out of date"):
        mark_checked(get(job, "C1"), editor.user, 1)
    owner.post(f"/projects/{job.pk}/packages/")
    run_tasks()
    assert "out of date" in job.packages.get().error

    assert "Updated 4 calculations" in accept(owner, job).text
    head = get(job, "J1").current
    assert (stale(job), shear(job), head.number, head.checked, head.status) == ([], 1.74, 2, None, "fail")
    assert calculate(joint.current.file).values["shear"].value == pytest.approx(0.27)  # The old one still reproduces.


def test_an_update_that_was_read_before_another_change_is_refused(job, owner):
    edit(owner, get(job, "P1"), **{"loads.1.w": "40 plf"})
    token = re.search(r'name="token" value="(\w+)"', owner.get(f"/projects/{job.pk}/update/").text)[1]
    edit(owner, get(job, "P1"), **{"loads.1.w": "60 plf"})
    assert "Nothing was saved" in owner.post(f"/projects/{job.pk}/update/", {"token": token}, follow=True).text
    assert stale(job) == ["B1", "C1", "J1"]


def test_a_change_that_moves_no_force_leaves_the_rest_checked(job, owner, editor):
    mark_checked(get(job, "J1"), editor.user, 1)
    edit(owner, get(job, "P1"), title="Purlin", section="RT 6 x 3 x 1/8")
    assert (stale(job), bool(get(job, "J1").current.checked)) == ([], True)


def test_a_choice_follows_the_site_unless_it_departed_from_it(job, owner):
    wind = {"check": "wind", "mark": "Wall", "inputs": {**get_kind("wind").example, "V": "=V", "exposure": "C"}}
    add(job, owner.user, wind)
    add(job, owner.user, wind | {"mark": "Shore", "inputs": wind["inputs"] | {"exposure": "D"}})
    owner.post(f"/projects/{job.pk}/site/", SITE | {"exposure": "B"})
    assert stale(job) == ["Wall"]
    accept(owner, job)
    assert [get(job, mark).current.file["inputs"]["exposure"] for mark in ("Wall", "Shore")] == ["B", "D"]


def test_renaming_keeps_links_even_in_old_revisions_and_in_the_bin(job, owner):
    edit(owner, get(job, "J1"), size="1/2")
    (column := get(job, "C1")).move_to_bin()
    edit(owner, get(job, "B1"), mark="Girder")
    add(job, owner.user, beam("B1", uniform("D", "900 plf")))
    owner.post(f"/calculations/{column.pk}/restore/")
    joint = get(job, "J1")
    owner.post(f"/calculations/{joint.pk}/revisions/1/restore/", {"from-revision": joint.current.number})
    assert [get(job, mark).current.file["inputs"]["forces"]["from"] for mark in ("C1", "J1")] == ["Girder"] * 2
    assert (stale(job), shear(job), get(job, "J1").current.file["inputs"]["size"]) == ([], 0.27, "3/8")


@pytest.mark.parametrize(("mark", "cause"), [("p1", "has the mark P1 already"), ("", "cannot link to this")])
def test_a_mark_is_neither_shared_nor_cleared_under_its_links(job, owner, mark, cause):
    assert cause in edit(owner, get(job, "B1"), mark=mark).text
    assert get(job, "B1").current.status == "invalid"
    assert stale(job) == ["C1", "J1"]
    edit(owner, get(job, "B1"), mark="B1")
    assert stale(job) == []


def test_deleting_a_source_warns_and_bringing_it_back_heals(job, owner):
    girder = get(job, "B1")
    assert "will have no result" in owner.get(f"/calculations/{girder.pk}/delete/").text
    owner.post(f"/calculations/{girder.pk}/delete/")
    assert stale(job) == ["C1", "J1"]
    accept(owner, job)
    assert "No calculation has the mark “B1”" in get(job, "J1").current.result["errors"]["forces.from"]
    owner.post(f"/calculations/{girder.pk}/restore/")
    accept(owner, job)
    assert (stale(job), shear(job)) == ([], 0.27)


def test_what_comes_back_from_the_bin_does_not_take_a_mark_in_use(job, owner):
    (old := get(job, "B1")).move_to_bin()
    new = add(job, owner.user, beam("B1", reaction("P1", times=2)))
    assert "is now B2" in owner.post(f"/calculations/{old.pk}/restore/", follow=True).text
    assert (get(job, "B1"), get(job, "B2"), stale(job)) == (new, old, ["C1", "J1"])


def test_a_duplicate_keeps_its_links_under_a_mark_of_its_own(job, owner):
    owner.post(f"/calculations/{get(job, 'B1').pk}/duplicate/")
    edit(owner, get(job, "P1"), **{"loads.1.w": "40 plf"})
    assert stale(job) == ["B1", "C1", "J1", "B2"]


def test_a_loop_is_an_error_at_the_field_and_can_be_undone(job, owner):
    closing = {"loads.1.type": "reaction", "loads.1.from": "B1", "loads.1.support": "1", "loads.1.at": "2 ft"}
    assert "P1 → B1 → P1" in edit(owner, get(job, "P1"), **closing).text
    accept(owner, job)
    assert {each.current.status for each in job.calculations.all()} == {"invalid"}
    assert stale(job) == []
    edit(owner, get(job, "P1"), **{"loads.1.type": "uniform", "loads.1.case": "D", "loads.1.w": "20 plf"})
    accept(owner, job)
    assert shear(job) == 0.27


def test_a_link_never_reaches_into_another_project(job, owner, stranger):
    other, file = Project.create_for(owner.user, name="Other"), get(job, "J1").current.file
    assert add(other, owner.user, file).current.status == "invalid"
    typed = CheckForm.of_file(file).values | {"within-project": job.pk, "mark": "J9"}
    assert "D + 0.7S" in owner.post("/checks/bolt/", typed).text
    assert "No calculation has the mark" in stranger.post("/checks/bolt/", typed).text
    assert stranger.get(f"/checks/beam/?project={job.pk}&carry-from=P1&carry-at=1").context["form"].place is None


def test_an_export_keeps_the_site_the_links_and_what_is_stale(job, owner):
    edit(owner, get(job, "P1"), **{"loads.1.w": "40 plf"})
    copy = import_project(BytesIO(b"".join(owner.get(f"/projects/{job.pk}/export/"))), owner.user)
    assert (copy.site["V"], copy.values, stale(copy)) == ("115 mph", {"snow": "25 psf"}, ["B1", "C1", "J1"])
    accept_update(copy, owner.user)
    assert (shear(copy), shear(job)) == (0.33, 0.27)


def test_a_new_calculation_starts_from_the_site_and_from_what_it_carries(job, owner):
    def opened(address):
        return owner.get(address).context["form"].file

    assert {"V": "=V", "exposure": "C"}.items() <= opened(f"/checks/wind/?project={job.pk}")["inputs"].items()
    assert "loads" not in opened(f"/checks/beam/?project={job.pk}")["inputs"]
    page = owner.get(get(job, "B1").get_absolute_url()).text
    file = opened(re.search(r'href="([^"]+)" aria-label="Bolt group for support 2"', page)[1].replace("&amp;", "&"))
    assert (file["mark"], file["inputs"]["forces"]) == ("J2", {"from": "B1", "support": "2"})
    assert "Vy" not in file["inputs"]


def test_names_are_offered_with_their_values_and_levels(job, viewer):
    def offered(**query):
        return dict(viewer.get(f"/projects/{job.pk}/names/", query).json()["suggestions"])

    assert list(offered(q="")) == ["V", "pg", "snow", "P1.", "B1.", "C1.", "J1."]
    assert offered(q="P1.r1_ma") == {"P1.R1_max": "0.54\u00a0kip, ASD"}
    assert list(offered(offers="supports", source="B1")) == ["1", "2"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"V": "30 psf"}, "Type a speed"), ({"values": "ft = 3"}, "is a unit"), ({"values": "a 3"}, "not a name and")],
)
def test_a_bad_site_is_refused_and_what_was_typed_stays(job, owner, change, cause):
    page = owner.post(f"/projects/{job.pk}/site/", SITE | change).text
    assert cause in page
    assert all(typed in page for typed in change.values())
    assert stale(job) == []


def test_a_package_names_each_sources_sheet_and_writes_its_criteria_from_the_site(owner, project, run_tasks):
    owner.post(f"/projects/{project.pk}/site/", SITE)
    project.refresh_from_db()
    add(project, owner.user, bolt("J1", shear="=J2.shear + snow * 1 ft2"))
    add(project, owner.user, bolt("J2", shear="0.3 kip"))
    add(project, owner.user, {"check": "wind", "mark": "W", "inputs": {**get_kind("wind").example, "V": "130 mph"}})
    accept_update(project, owner.user)
    owner.post(f"/projects/{project.pk}/packages/", {"form": "short"})
    run_tasks()
    package = project.packages.get()
    assert not package.error
    pages, (criteria, _, first, second, _) = (
        pdf_pages(package.pdf.content),
        (each["sheet"] for each in package.contents[2:] if each["title"] != "Provisions to confirm"),
    )
    assert "J2.shear + snow * 1 ft2" in pages[first - 1]
    assert f"sheet {second}" in pages[first - 1]
    assert all(words in pages[criteria - 1] for words in ("115 mph", "25 psf", "Basic wind speed: 130 mph"))


def test_the_api_says_what_is_stale_and_accepts_the_update(job, owner):
    owner.defaults["HTTP_AUTHORIZATION"] = f"Bearer {ApiToken.make(owner.user, 'test')}"
    address = f"/api/projects/{job.pk}"
    assert owner.patch(address, {"values": {"snow": "fifty"}}, "application/json").status_code == 422
    assert owner.patch(address, {"values": {"snow": "50 psf"}}, "application/json").json()["site"]["V"] == "115 mph"
    assert {each["status"] for each in owner.get(f"{address}/calculations").json()} == {"stale"}
    assert owner.get(f"/api/calculations/{get(job, 'J1').pk}/report.pdf").status_code == 409
    update = owner.get(f"{address}/update").json()
    assert [each["mark"] for each in update["moves"]] == ["P1", "B1", "C1", "J1"]
    assert owner.post(f"{address}/update?token={update['token']}").status_code == 200
    assert shear(job) == 0.48
    added = owner.post(f"{address}/calculations", bolt("J2", shear="=B1.R1_max"), "application/json").json()
    assert (added["mark"], added["status"], added["result"]["values"]["shear"]["value"]) == ("J2", "pass", shear(job))
    listed = owner.post("/api/run", json.dumps(load_path()[::-1]), "application/json").json()
    assert listed[0]["values"]["shear"]["value"] == pytest.approx(0.27)
