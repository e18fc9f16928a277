from django.core.files.uploadedfile import SimpleUploadedFile

from checks.models import Calculation
from tests.drawings import TWO_CELLS, box, dxf


def upload(client, content, **choices):
    return client.post("/extrusions/drawing/", {"file": SimpleUploadedFile("die.dxf", content), **choices}).json()


def form(client, **others):
    outline = upload(client, dxf(*TWO_CELLS))["outline"]
    return {"section.shape": "outline", "section.outline": outline, "section.units": "mm", **others}


def test_an_upload_shows_its_size_and_weight(client):
    html = upload(client, dxf(*TWO_CELLS))["html"]
    assert "50 × 100\xa0mm" in html
    assert "1.23 lb/ft" in html  # 676 mm² is 1.048 in².


def test_a_gap_is_marked_and_gives_no_outline(client):
    answer = upload(client, dxf(draw=lambda space: space.add_lwpolyline([*box(0, 0, 9, 9), (0, 1)])))
    assert not answer["outline"]
    assert "does not close" in answer["html"]
    assert answer["html"].count("<circle") == 2


def test_a_layers_name_stays_text(client):
    content = dxf(*TWO_CELLS, draw=lambda space: space.add_circle((90, 0), 5, {"layer": "cap"}))
    answer = upload(client, content.replace(b"\ncap\n", b"\n<b>cap\n"))
    assert "&lt;b&gt;cap" in answer["html"]
    assert not answer["outline"]
    assert upload(client, content, chosen="true", layer="0")["outline"]


def test_bad_requests_get_a_message(client):
    assert "DWG" in upload(client, b"AC1027")["html"]
    for outline in ("", "0 0 1 1", "0 0 2 2 2 0 0 2", "<b> 1 2 3 4 5"):
        assert 'class="error"' in client.post("/extrusions/drawing/", {"outline": outline}).json()["html"]
    assert "required" in client.post("/extrusions/centreline/", {"field": "section"}).json()["error"]


def test_the_traced_table_is_in_the_forms_units(client):
    table = client.post("/extrusions/centreline/", form(client, field="section", units="si")).json()["table"]
    assert {"24; 49; 2", "-24; -49; 2"} <= set(table.splitlines())


def test_a_saved_calculation_keeps_its_own_geometry(owner, project, beam_form):
    values = beam_form | form(owner, Mx="1", Vy="0", project=project.pk)
    owner.post("/checks/member/save/", values)
    saved = Calculation.objects.get()
    assert saved.revisions.get().file["inputs"]["section"]["outline"] == values["section.outline"]
    assert b"Centerline model" in owner.get(saved.get_absolute_url()).content
