"""The firm's anchor products: entered once with their report, and offered to everyone."""

import pytest

from checks.calculation import calculate
from checks.kinds import get_kind
from checks.reports.text import report_text
from materials.models import OwnAnchor

# These are examples, and no manufacturer's values.
FORM = {"type": "expansion", "report": "EXAMPLE-1", "diameter": "0.5", "hef": "3.25", "Nsa": "9000", "Vsa": "5000"}
FORM |= {"no_pullout": "true"}
KEPT = {"type": "expansion", "name": "Wedge", "report": "EXAMPLE-1", "diameter": "0.5 in", "hef": "3.25 in"}
KEPT |= {"Nsa": "9000 lb", "Vsa": "5000 lb", "no_pullout": True}


def keep(client, path="", **changes):
    values = {f"{path}.{name}".lstrip("."): value for name, value in (FORM | changes).items()}
    check = "base_plate" if path else "concrete_anchor"
    return client.post(
        "/library/own/anchors/", values | {"check": check, "fc": "4000", "own_path": path, "own_name": "Wedge"}
    )


@pytest.mark.parametrize("path", ["", "anchor"])
def test_a_product_is_kept_in_the_units_that_its_form_showed(owner, path):
    assert keep(owner, path).status_code == 200
    assert OwnAnchor.objects.get().definition == KEPT
    assert "EXAMPLE-1" in owner.get("/library/own/").text


def test_a_product_replaces_every_value_of_the_anchor_before_it(owner):
    pk = keep(owner).json()["id"]
    values = owner.get(f"/library/own/anchors/{pk}/?path=anchor").json()
    assert (values["anchor.Nsa"], values["anchor.Np"], values["anchor.ductile"]) == ("9000 lb", "", "")
    page = owner.get(f"/library/own/anchors/{pk}/check/").text
    assert "from evaluation report EXAMPLE-1" in page
    assert "of brittle steel" in page


@pytest.mark.parametrize(("changes", "words"), [({"report": ""}, "evaluation report"), ({"Vsa": ""}, "in shear")])
def test_a_product_needs_its_report_and_its_values(owner, changes, words):
    response = keep(owner, **changes)
    assert (response.status_code, OwnAnchor.objects.count()) == (400, 0)
    assert words in response.json()["message"]


def test_a_calculation_keeps_its_own_copy(owner):
    pk = keep(owner).json()["id"]
    file = {"check": "clip", "inputs": {**get_kind("clip").example, "anchor": OwnAnchor.objects.get().definition}}
    owner.post(f"/library/own/anchors/{pk}/delete/")
    assert not OwnAnchor.objects.exists()
    assert "Nsa = 9000 lb" in report_text(calculate(file))


def test_a_colleague_uses_a_product_and_a_visitor_does_not_see_it(owner, stranger, client):
    pk = keep(owner).json()["id"]
    assert stranger.get(f"/library/own/anchors/{pk}/").json()["Nsa"] == "9000 lb"
    assert "Wedge" in stranger.get("/checks/clip/").text
    assert "by owner" in stranger.get("/library/own/").text
    assert client.get(f"/library/own/anchors/{pk}/").status_code == 302
    assert "Wedge" not in client.get("/checks/clip/").text


def test_only_its_author_or_an_administrator_changes_a_product(owner, stranger):
    pk = keep(owner).json()["id"]
    assert keep(stranger, Nsa="1", own_replace="Wedge").status_code == 400
    assert stranger.post(f"/library/own/anchors/{pk}/delete/").status_code == 403
    assert OwnAnchor.objects.get().definition == KEPT
    stranger.user.is_superuser = True
    stranger.user.save()
    assert keep(stranger, Nsa="8000").status_code == 409
    assert keep(stranger, Nsa="8000", own_replace="Wedge").json()["id"] == pk
    assert OwnAnchor.objects.values_list("owner__username", "definition__Nsa").get() == ("stranger", "8000 lb")
