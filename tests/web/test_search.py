"""The search's panel, and its endpoints."""

import html
import json
import re

import pytest

from checks.kinds import get_kind

# J.8: 1.33 × 38 ksi × 2 in × t/1.95 ≥ 20 kip, so t ≥ 0.386 in.
INPUTS = {
    "part": {"material": "6061-T6 B221", "thickness": "1/8 in"},
    "length": "2 in",
    "width": "8 in",
    "compression": "20 kip",
}
FILE = {"check": "flat_bearing", "inputs": INPUTS}
FORM = get_kind("flat_bearing").inputs.to_form(INPUTS)


def offered(response):
    return [json.loads(html.unescape(each)) for each in re.findall(r'data-values="([^"]*)"', response.text)]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"part.thickness": "1/2 in"}),
        ({"search-input": "no.such"}, {"part.thickness": "1/2 in"}),
        ({"search-keep": "part.thickness"}, {"length": "6 1/2 in"}),
        ({"search-input": "part.thickness", "units": "si"}, {"part.thickness": "10 mm"}),
    ],
)
def test_the_first_offer_fills_in_the_form(client, changes, expected):
    assert offered(client.post("/checks/flat_bearing/search/", FORM | changes))[0] == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"compression": "1 kip"}, "This calculation passes"),
        ({"compression": ""}, "Enter the loads first"),
        ({"length": "?", "search-input": '"><b>'}, 'value="&quot;&gt;&lt;b&gt;"'),
        ({"compression": "9000 kip", "search-input": "length"}, "None of the values"),
        ({"compression": "90000 kip"}, "No stock values were found that pass"),
    ],
)
def test_the_panel_says_why_it_offers_no_pass(client, changes, expected):
    assert expected in client.post("/checks/flat_bearing/search/", FORM | changes).text


def test_a_catalog_section_takes_the_place_of_a_shape_and_its_product(client):
    inputs = {"material": "6061-T6 B209", "length": "2 ft", "tension": "20 kip"}
    form = get_kind("member").inputs.to_form(inputs | {"section": {"shape": "round_tube", "D": "1 in", "t": "0.1 in"}})
    values = offered(client.post("/checks/member/search/", form | {"search-input": "section"}))[0]
    assert values["material"] in ("6061-T6 B221", "6061-T6 B429")
    assert "<strong>Pass.</strong>" in client.post("/checks/member/", form | values).text
    sized = client.post("/checks/member/sizing/list/", form | {"sizing-family": "pipes"})
    assert 'data-material="6061-T6 B429"' in sized.text


def test_the_api_searches(client):
    def ask(path):
        return client.post(f"/api/run/{path}", FILE, content_type="application/json")

    assert [each["input"] for each in ask("searchable").json()] == ["part.thickness", "length", "width"]
    [offer] = ask("least?input=part.thickness&most=1").json()["passing"]
    assert (offer["status"], offer["inputs"]["part"]["thickness"]) == ("pass", "1/2 in")
    assert ask("ways-to-pass?keep=part.thickness").json()["steps"][-1]["inputs"]["length"] == "6 1/2 in"
    refused = ask("least?input=compression")
    assert (refused.status_code, list(refused.json()["errors"])) == (422, ["input"])
