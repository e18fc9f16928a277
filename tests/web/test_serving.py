"""What the server promises around the calculations: its errors, its health, and when it does not calculate."""

import re
import shutil
from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import pytest
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.test import Client

from checks import remembering
from checks.models import ApiToken
from checks.views.api import api
from materials.stored import stored_library

LIVE = {"HX-Request": "true"}
OPERATIONS = [
    (method.upper(), re.sub(r"\{\w+\}", "1", path))
    for path, methods in api.get_openapi_schema(path_prefix="/api/")["paths"].items()
    for method in methods
]


def test_with_a_login_required_the_whole_api_answers_401(client, settings):
    settings.REQUIRE_LOGIN = True
    for method, path in [*OPERATIONS, ("GET", "/api/openapi.json")]:
        response = client.generic(method, path)
        assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer"), path
        assert "token" in response.json()["detail"]


@pytest.mark.parametrize("required", [False, True])
@pytest.mark.parametrize("path", ["/api/", "/api/nothing", "/api/run/", "/api/projects/x", "/api/run"])
def test_an_unknown_path_or_method_of_the_api_answers_in_json(client, settings, path, required):
    settings.REQUIRE_LOGIN = required
    for method in ("GET", "DELETE"):
        response = client.generic(method, path)
        assert response.status_code in (401, 404, 405)
        assert response.json()["detail"]


def test_a_crash_in_the_api_answers_in_json(monkeypatch):
    monkeypatch.setattr("checks.views.api.checking.all_kinds", lambda: 1 / 0)
    response = Client(raise_request_exception=False).get("/api/kinds")
    assert (response.status_code, response.json()) == (500, {"detail": "Internal server error."})


def test_health_fails_on_a_full_disk(client, monkeypatch):
    full = shutil.disk_usage(".")._replace(free=4096)
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: full)
    response = client.get("/health/")
    assert (response.status_code, response.json()["status"]) == (503, "disk full")


@pytest.mark.parametrize("key", ["", "short"])
def test_health_fails_without_a_secret_key(client, settings, key):
    settings.SECRET_KEY = key
    response = client.get("/health/")
    assert (response.status_code, response.json()["status"]) == (503, "no secret key")


@pytest.mark.parametrize("way", ["own page", "link", "command"])
def test_a_new_password_revokes_the_tokens_of_that_account_alone(owner, stranger, way, monkeypatch):
    own, other = (ApiToken.make(each.user, "script") for each in (owner, stranger))
    new = dict.fromkeys(("new_password1", "new_password2"), "another long phrase")
    if way == "own page":
        owner.post("/accounts/password/", new | {"old_password": "a long pass phrase"})
    elif way == "link":
        stranger.user.is_superuser = True
        stranger.user.save()
        link = stranger.post(f"/accounts/people/{owner.user.pk}/", {"action": "reset"}).context["link"]
        visitor = Client()
        visitor.post(visitor.get(link).url, new)
    else:
        monkeypatch.setattr("getpass.getpass", lambda prompt: new["new_password1"])
        call_command("changepassword", "owner")
    assert [ApiToken.holder_of(own), ApiToken.holder_of(other)] == [None, stranger.user]


def test_a_login_that_rehashes_the_password_revokes_nothing(owner, settings):
    token, old = ApiToken.make(owner.user, "script"), owner.user.password
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.ScryptPasswordHasher", *settings.PASSWORD_HASHERS]
    assert Client().login(username="owner", password="a long pass phrase")
    assert ApiToken.holder_of(token).password != old


@pytest.mark.parametrize("required", [False, True])
@pytest.mark.parametrize("length", [100, 3000, 20_000])
def test_any_address_outlasts_a_lapsed_login(client, owner, calculation, settings, required, length):
    settings.REQUIRE_LOGIN, typed = required, "1, " * (length // 3) + "7"
    response = client.get(calculation.get_absolute_url(), {"section.shape": "outline", "section.outline": typed})
    assert len(response.url) < 2600
    assert typed in owner.get(parse_qs(urlsplit(response.url).query)["next"][0]).text


def test_an_address_whose_inputs_have_expired_says_so(client, beam_form):
    typed = beam_form | {"section.shape": "outline", "section.outline": "0 1 " * 1000}
    address = client.post("/checks/member/", typed, headers=LIVE)["HX-Replace-Url"]
    assert "have expired" not in client.get(address).text
    Session.objects.all().delete()
    assert client.get(address).text.count("have expired") == 1


@pytest.fixture
def calculated(monkeypatch):
    """The files that are really calculated."""
    files, calculate = [], remembering.calculate
    monkeypatch.setattr(remembering, "_results", type(remembering._results)())
    monkeypatch.setattr(
        remembering, "calculate", lambda file, *args, **options: files.append(file) or calculate(file, *args, **options)
    )
    return files


def test_a_new_title_alone_is_answered_with_no_result(owner, calculation, beam_form, calculated):
    typed, headers = beam_form | {"title": "Beam B2"}, LIVE | {"X-Changed": "title"}
    response = owner.post(calculation.get_absolute_url(), typed, headers=headers)
    assert (response["HX-Reswap"], calculated) == ("none", [])
    assert "title=Beam+B2" in response["HX-Replace-Url"]
    assert "Unsaved changes" in response.text
    refused = owner.post(calculation.get_absolute_url(), typed | {"title": "B" * 5000}, headers=headers)
    assert "title" in refused.context["form"].result.errors


def test_retitling_printing_and_saving_calculate_nothing_again(owner, project, beam_form, calculated, monkeypatch):
    monkeypatch.setattr("checks.reports.pdf.html_to_pdf", lambda html, *_: html.encode())
    typed = beam_form | {"within-project": project.pk, "project": project.pk}
    owner.post("/checks/member/", typed, headers=LIVE)
    owner.post("/checks/member/", typed | {"title": "Second"}, headers=LIVE)
    assert "<h1>Third</h1>" in owner.post("/checks/member/report.pdf", typed | {"title": "Third"}).text
    owner.post("/checks/member/save/", typed | {"title": "Fourth"})
    assert (len(calculated), project.calculations.get().current.result["title"]) == (1, "Fourth")
    owner.post("/checks/member/", typed | {"length": "7 ft"}, headers=LIVE)
    assert len(calculated) == 2


def test_a_result_is_not_used_again_with_another_library_shared_value_or_source(calculated):
    class Sources:
        values, marks, results = {"L": "8 ft"}, ["A"], {}
        result = results.get

    def member(length, **inputs):
        return {"inputs": {"section": "I 5 x 3.70", "material": "6061-T6", "length": length, **inputs}}

    def length(file, library=None):
        result = remembering.calculate_once(file, library or stored_library(), sources=Sources)
        assert not result.errors
        return result.readings["length"].value

    assert [length(member("=L")), length(member("=L")), len(calculated)] == [96, 96, 1]
    assert [length(member("=L"), replace(stored_library())), len(calculated)] == [96, 2]
    Sources.values = {"L": "9 ft"}
    assert length(member("=L")) == 108
    for feet in (5, 6):
        Sources.results["A"] = remembering.calculate_once(member(f"{feet} ft"), stored_library())
        assert length(member("=A.length")) == 12 * feet
