"""Walks the URL resolver, so a new route is tried as each kind of visitor, or fails here until it can be."""

import json
import re
from typing import NamedTuple

import pytest
from django.apps import apps
from django.test import Client
from django.urls import URLResolver, get_resolver

from checks.kinds import get_kind
from checks.models import ApiToken, Role
from materials.models import OwnShape
from tests.furnished import OWN_SHAPE, furnished_project

SECRET = "Confidential"
MARKUP = "\"'><blink>"
SHARED = ("projects", "calculations", "attachments", "packages", "comments", "force-tables")
# A parameter's value, by the part of the address before it. `pk` is a row's, and is filled in by `routes`.
PARAMETERS = {
    "checks": "member",
    "kinds": "member",
    "library": "alloys",
    "own": "shapes",
    "alloys": "6061",
    "sections": "I 5 x 3.70",
    "revisions": 1,
    "members": 0,
    "cases": 1,
    "invitations": "unknown",
    "reset": "MQ",
    "MQ": "unknown",
}
OPEN_TO_ALL = re.compile(r"/(accounts/(login|reset)|invitations)/")
BEAM = {"check": "member", "inputs": dict(get_kind("member").example)}
FORM = get_kind("member").inputs.to_form(BEAM["inputs"]) | {
    **dict.fromkeys(("name", "title", "text"), "Changed"),
    **{"check": "member", "paper": "a4", "form": "full", "from-revision": 2, "role": 3, "action": "disable"},
    "mark": "B1",  # Another calculation links to it.
}


class Route(NamedTuple):
    address: str
    holder: str  # "project" or "person"; empty if it names no row.


def _templates(patterns, prefix="/"):
    for each in patterns:
        if isinstance(each, URLResolver):
            yield from _templates(each.url_patterns, f"{prefix}{each.pattern}")
        else:
            yield f"{prefix}{each.pattern}"


@pytest.fixture(autouse=True)
def _reports_as_html(monkeypatch):
    """Quicker than PDFs, and what they say can be searched."""
    monkeypatch.setattr("checks.reports.pdf.html_to_pdf", lambda html, *_: html.encode())


@pytest.fixture
def routes(owner, log_in):
    """Every route, filled in with the owner's rows; and a viewer of them."""
    viewer, words = log_in("viewer"), SECRET + MARKUP
    owner.user.first_name = words
    owner.user.save()
    project = furnished_project(owner.user, log_in("editor").user, words)
    project.memberships.create(user=viewer.user, role=Role.VIEWER)
    project.invitations.create(invitee=words, digest="0", inviter=owner.user)
    ApiToken.make(owner.user, words)
    rows = {
        "projects": project,
        **{name: getattr(project, name.replace("-", "_")).first() for name in SHARED[1:]},
        "people": owner.user,
        "tokens": ApiToken.objects.get(),
        "shapes": OwnShape.objects.create(owner=owner.user, name=words, definition=OWN_SHAPE),
    }
    found = []
    for template in dict.fromkeys(_templates(get_resolver().url_patterns)):
        parts, holder = re.sub(r"\^\(\?P<app_label>(\w+)\)/\$", r"\1/", template).split("/"), ""
        for index, part in enumerate(parts):
            before = parts[index - 1]
            if part.endswith("pk>"):
                assert before in rows, f"Give this test a row for {template}"
                parts[index], holder = str(rows[before].pk), holder or ("project" if before in SHARED else "person")
            elif part == "<path:object_id>":
                parts[index] = str(apps.get_model("materials", before).objects.values_list("pk", flat=True).first())
            elif "<" in part:
                assert before in PARAMETERS, f"Give this test a value for {template}"
                parts[index] = str(PARAMETERS[before])
        if template != "/accounts/logout/":
            found.append(Route("/".join(parts), holder))
    assert len(found) > 80
    return found, viewer


def answers(client, address):
    """To each method, with what the route would accept from someone who may use it."""
    if not address.startswith("/api/"):
        return {"GET": client.get(address), "POST": client.post(address, FORM)}
    body = json.dumps({"name": "Changed"} if re.fullmatch(r"/api/projects(/\d+)?", address) else BEAM)
    methods = ("GET",) if address.endswith("run/report.pdf") else ("GET", "POST", "PUT", "PATCH", "DELETE")
    return {method: client.generic(method, f"{address}?base=2", body, "application/json") for method in methods}


def with_token(client):
    client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {ApiToken.make(client.user, 'test')}"
    return client


def stored():
    """Every row that users own. A token notes when it was used."""
    models = [*apps.get_app_config("checks").get_models(), OwnShape, apps.get_model("auth.User")]
    return {
        (model.__name__, row.pop(model._meta.pk.name)): repr(row | {"used": None})
        for model in models
        for row in model._base_manager.values()
    }


def needs_a_login(response):
    return response.status_code in (401, 405) or response.get("Location", "").startswith("/accounts/login/")


@pytest.mark.parametrize("logged_in", [False, True])
def test_a_stranger_reads_nothing_and_changes_nothing(routes, stranger, logged_in):
    client = with_token(stranger) if logged_in else Client()
    before = stored()
    for address, holder in routes[0]:
        for method, response in answers(client, address).items():
            assert SECRET.encode() not in response.getvalue(), (method, address)
            if holder or address.startswith("/admin/"):
                refused = response.status_code in (403, 404, 405) if logged_in else needs_a_login(response)
                assert refused, (method, address, response.status_code)
    changed = before.items() - stored().items()
    assert {key for key, _ in changed} <= {("User", stranger.user.pk)}


def test_a_viewer_changes_nothing(routes):
    found, viewer = routes
    viewer, before, read = with_token(viewer), stored(), []
    for address, holder in filter(lambda route: route.holder, found):
        for method, response in answers(viewer, address).items():
            if response.status_code < 400:
                read.append((method, address))
                assert holder == "project", (method, address)
            assert response.status_code in (200, 403, 404, 405), (method, address, response.status_code)
        assert stored() == before, address
    # These posts only recompute or print.
    assert all(re.fullmatch(r"/calculations/\d+/(report.pdf)?", address) for method, address in read if method != "GET")
    assert sum(address.endswith((".pdf", ".csv", ".xlsx", "/file/", "/export/")) for _, address in read) >= 8


def test_one_setting_requires_a_login_for_everything(routes, settings):
    settings.REQUIRE_LOGIN = True
    for client in (Client(), Client(headers={"Authorization": "Bearer unknown"})):
        for address, _ in routes[0]:
            for method, response in answers(client, address).items():
                assert needs_a_login(response) != bool(OPEN_TO_ALL.match(address)), (method, address)
    assert with_token(routes[1]).get("/api/projects").status_code == 200


def test_the_owner_reaches_each_row_and_users_text_stays_text(routes, owner):
    owner.user.is_superuser = True
    owner.user.save()
    owner = with_token(owner)
    for address, holder in routes[0]:
        response = owner.get(address)
        assert not holder or response.status_code in (200, 405) or address.endswith("/purge/"), address
        assert "default-src 'self'" in response["Content-Security-Policy"], address
        assert "<blink>" not in str(response.headers), address
        if response.get("Content-Type", "").startswith(("text/html", "application/pdf")):
            assert b"<blink>" not in response.content, address
