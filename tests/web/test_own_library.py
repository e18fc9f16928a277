"""An engineer's own alloys and shapes: kept from a form, offered again, and private."""

import pytest

from checks.calculation import calculate
from checks.reports.text import report_text
from materials.models import OwnAlloy, OwnShape

ALLOY = {"material.by": "strengths", "material.temper": "T6", "material.Ftu": "40", "material.Fty": "36"}
SHAPE = {"section.shape": "rectangular_tube", "section.d": "100", "section.b": "50", "section.t": "3", "units": "si"}


def keep(client, shelf="alloys", name="Mill 6061", **changes):
    values, where = (ALLOY, "material") if shelf == "alloys" else (SHAPE, "section")
    return client.post(f"/library/own/{shelf}/", values | {"own_path": where, "own_name": name} | changes)


def test_an_alloy_is_kept_with_its_units_and_offered_for_any_field(owner):
    pk = keep(owner).json()["id"]
    assert "Mill 6061" in owner.get("/checks/screw/").text
    assert owner.get(f"/library/own/alloys/{pk}/?path=part1.material").json() == {
        "part1.material.by": "strengths",
        "part1.material.name": "Mill 6061",
        "part1.material.temper": "T6",
        "part1.material.Ftu": "40 ksi",
        "part1.material.Fty": "36 ksi",
    }


def test_a_shape_is_kept_as_the_section_object_of_a_file(owner):
    pk = keep(owner, "shapes", "Die 114").json()["id"]
    section = OwnShape.objects.get().definition
    assert section.items() >= {"shape": "rectangular_tube", "d": "100 mm", "b": "50 mm", "t": "3 mm"}.items()
    assert 'value="100 mm"' in owner.get(f"/library/own/shapes/{pk}/check/").text


@pytest.mark.parametrize(
    ("drawn", "A"),
    [
        ({"shape": "centreline", "points": "0; 0; 0\n40; 0; 2\n40; 60; 2"}, 200),
        ({"shape": "outline", "outline": "0 0 40 0 40 2 2 2 2 60 0 60", "units": "mm"}, 196),
    ],
)
def test_a_drawn_shape_comes_back_whole_in_other_units(owner, drawn, A):
    pk = keep(owner, "shapes", "Die 7", **{f"section.{name}": value for name, value in drawn.items()}).json()["id"]
    values = owner.get(f"/library/own/shapes/{pk}/?path=section").json()
    result = owner.post("/checks/member/", values | {"material": "6063-T6", "length": "40"}).context["form"].result
    assert result.values["A"].value * 25.4**2 == pytest.approx(A, rel=1e-3)
    assert "Die 7 (user-defined)" in report_text(result)


def test_a_calculation_keeps_its_copy_and_marks_it(owner):
    pk = keep(owner).json()["id"]
    inputs = {"material": OwnAlloy.objects.get().definition, "section": "I 5 x 3.70", "length": "4 ft"}
    owner.post(f"/library/own/alloys/{pk}/delete/")
    assert not OwnAlloy.objects.exists()
    assert "Mill 6061 (user-defined strengths)" in report_text(calculate({"inputs": inputs}))


def test_a_name_is_replaced_only_on_asking_twice(owner):
    keep(owner)
    assert keep(owner, **{"material.Fty": "30"}).status_code == 409
    assert OwnAlloy.objects.get().definition["Fty"] == "36 ksi"
    assert keep(owner, own_replace="Mill 6061", **{"material.Fty": "30"}).status_code == 200
    assert OwnAlloy.objects.get().definition["Fty"] == "30 ksi"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"own_name": " "}, "Type a name"),
        ({"own_name": "x" * 61}, "Shorten it to 60"),
        ({"material.Fty": "50"}, "Fty cannot exceed Ftu"),
        ({"material.by": "", "material": "6061-T6"}, "already in the library"),
        ({"material.by": "guess"}, "not a choice"),
    ],
)
def test_what_cannot_be_read_is_not_kept(owner, changes, words):
    response = keep(owner, **changes)
    assert (response.status_code, OwnAlloy.objects.count()) == (400, 0)
    assert words in response.json()["message"]


@pytest.mark.parametrize("shelf", ["alloys", "shapes"])
def test_a_stranger_neither_sees_nor_changes_an_entry(owner, stranger, client, shelf):
    here = f"/library/own/{shelf}/{keep(owner, shelf, 'Secret').json()['id']}/"
    assert all("Secret" not in stranger.get(page).text for page in ("/library/own/", "/checks/member/"))
    for visitor, status in ((stranger, 404), (client, 302)):
        responses = visitor.get(here), visitor.get(f"{here}check/"), visitor.post(f"{here}delete/")
        assert [response.status_code for response in responses] == [status] * 3
    assert keep(client, shelf).status_code == 302
    assert keep(stranger, shelf, "Secret", own_replace="Secret").json()["id"] != int(here.split("/")[-2])
    assert owner.get(f"{here}delete/").status_code == 405
    assert "Secret" in owner.get("/library/own/").text


def test_a_name_stays_text(owner):
    keep(owner, name="<b>Bold</b>")
    assert all("<b>Bold" not in owner.get(page).text for page in ("/library/own/", "/checks/member/"))


def test_an_unknown_shelf_is_not_found(owner):
    assert keep(owner, "bolts").status_code == 404


def test_the_fasteners_page_is_searched(client):
    found = client.get("/library/fasteners/?q=5356+filler").text
    assert "<td>5356</td>" in found
    assert "<td>4043</td>" not in found
    assert "<h2>Threads" not in found
    assert "Nothing matches" in client.get("/library/fasteners/?q=zinc+nail").text
