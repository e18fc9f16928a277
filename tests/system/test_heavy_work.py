"""One real server with small limits, reached through a real nginx."""

import json
import math
import os
from urllib.parse import urlencode
from urllib.request import Request

import pytest

from checks.views.check_form import CheckForm
from scripts.heavy_work import Visitor, answer, span_table
from scripts.nginx import find_nginx, scratch_nginx
from scripts.servers import PASSWORD, Engineer, installation

LIGHT = {"check": "member", "inputs": {"section": "I 5 x 3.70", "material": "6061-T6", "length": "8 ft"}}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with installation(tmp_path_factory.mktemp("data")) as office:
        yield office.serve("--no-worker")[0]


@pytest.fixture(scope="module")
def proxied(site, tmp_path_factory):
    if not (program := find_nginx()):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("nginx was not found.")
    with scratch_nginx(program, tmp_path_factory.mktemp("nginx"), site) as address:
        yield address


@pytest.fixture(scope="module")
def project(site):
    return Engineer(site).sign_up("owner").open("/projects/", {"name": "Depot"}).path


@pytest.mark.parametrize("way", ["site", "proxied"])
def test_heavy_work_shows_progress_holds_up_nobody_and_ends_when_it_is_abandoned(request, way):
    heavy, other = (Visitor(request.getfixturevalue(way), name) for name in ("heavy", "other"))
    file = span_table()
    waiting = [heavy.type(file), heavy.submit(file, "report.pdf"), heavy.send("/api/run", json.dumps(file))]
    heavy.wait_until(lambda jobs: len(jobs) == 3 and any(job["progress"] for job in jobs))
    assert {job["progress"][1] for job in heavy.jobs() if job["progress"]} == {384}
    assert not other.jobs()
    assert [answer(each)[0] for each in (other.type(LIGHT), heavy.type(LIGHT), other.send("/health/"))] == [200] * 3
    assert len(heavy.jobs()) == 3
    for connection in waiting:
        connection.close()
    seen = []
    heavy.wait_until(lambda jobs: seen.extend(jobs) or not jobs)
    assert all(not job["progress"] or job["progress"][0] < 300 for job in seen)


def test_a_pages_next_request_replaces_its_last(site):
    visitor = Visitor(site, "typist")
    first = visitor.type(span_table(), page="1")
    visitor.wait_until(len)
    second = visitor.type({"check": "span_table", "inputs": {"material": "none"}}, page="1")
    assert [answer(first)[0], answer(second)[0]] == [409, 200]


def test_a_save_is_stored_though_its_visitor_has_left(site, project):
    engineer, visitor = Engineer(site).log_in("owner"), Visitor(site, "leaver")
    session = next(cookie.value for cookie in engineer.cookies if cookie.name == "sessionid")
    file = span_table(rows=1) | {"title": "Left behind"}
    form = CheckForm.of_file(file).values | {"project": project.split("/")[2]}
    cookies = {"Cookie": f"csrftoken={visitor.token}; sessionid={session}"}
    saving = visitor.send("/checks/span_table/save/", urlencode(form), cookies)
    visitor.wait_until(len)
    saving.close()
    visitor.wait_until(lambda jobs: not jobs)
    assert "Left behind" in engineer.open(project).text


def test_past_the_time_limit_the_reason_is_given_and_what_was_typed_comes_back(tmp_path):
    with installation(tmp_path) as office:
        office.environment["ALUCHECK_TIME_LIMIT"] = "1"
        visitor, file = Visitor(office.serve("--no-worker")[0], "patient"), span_table() | {"title": "Purlins P7"}
        asked = [visitor.type(file), visitor.submit(file, "table.csv"), visitor.send("/api/run", json.dumps(file))]
        live, page, api = map(answer, asked)
    assert [live[0], page[0], api[0]] == [200, 422, 422]
    assert all(b"limit of 1 second." in content for _, content in (live, page, api))
    assert b'value="Purlins P7"' in page[1]
    assert json.loads(api[1])["errors"]


def _extrusion(corners):
    """A form whose address would take about 18 characters for each corner."""
    turns = [2 * math.pi * corner / corners for corner in range(corners)]
    outline = " ".join(f"{2 * math.cos(turn):.5f} {math.sin(turn):.5f}" for turn in turns)
    inputs = {"material": "6061-T6", "length": "-1 ft", "section": {"shape": "outline", "outline": outline}}
    return outline, CheckForm.of_file({"inputs": inputs}).values | {"check": "member"}


def _type(engineer, path, form):
    """Returns the address that the page then has."""
    token = next(cookie.value for cookie in engineer.cookies if cookie.name == "csrftoken")
    headers = {"HX-Request": "true", "X-CSRFToken": token}
    with engineer.opener.open(Request(engineer.site + path, urlencode(form).encode(), headers)) as response:
        return response.headers["HX-Replace-Url"]


@pytest.mark.parametrize("corners", [100, 300, 2000])
def test_behind_nginx_inputs_of_any_length_outlast_a_reload_and_a_lapsed_login(proxied, project, corners):
    engineer, (outline, form) = Engineer(proxied).log_in("owner"), _extrusion(corners)
    saved = engineer.add_calculation(project, "Mullion")
    assert outline in engineer.open(_type(engineer, "/checks/member/", form)).text
    address = _type(engineer, saved, form)

    for come_back in (lambda: engineer.open(address), lambda: engineer.open(f"{saved}save/", form)):
        engineer.cookies.clear("127.0.0.1", "/", "sessionid")
        login = come_back()
        assert login.path == "/accounts/login/"
        onward = login.find(r'name="next" value="([^"]+)"')
        page = engineer.open(login.path, {"username": "owner", "password": PASSWORD, "next": onward})
        assert (page.path, outline in page.text) == (saved, True)


def test_behind_nginx_a_large_upload_reaches_its_process_whole(proxied):
    padded = json.dumps(LIGHT).encode() + b" " * 5_000_000
    table = b"member,case,Mx (kip-ft)\nB1,1,2\n"
    parts = [
        b'--cut\r\nContent-Disposition: form-data; name="%s"; filename="f"\r\n\r\n%s\r\n' % pair
        for pair in ((b"calculation", padded), (b"table", table))
    ]
    headers = {"Content-Type": "multipart/form-data; boundary=cut"}
    status, content = answer(Visitor(proxied, "up").send("/api/run/forces", b"".join(parts) + b"--cut--", headers))
    assert (status, json.loads(content).get("rows")) == (200, 1), content
