"""What the page offers beside a verdict."""

import re
from html import unescape

import pytest

pytestmark = pytest.mark.django_db

TUBE = {"material": "6061-T6", "section": "RT 4 x 2 x 1/8", "length": "8 ft"}


def test_one_click_takes_the_bridge_values_of_1962(client):
    page = client.get("/checks/member/", TUBE | {"Mx": "5 kip-in", "code": "asce1962"}).text
    assert 'class="verdict not_covered"' in page
    link = unescape(re.search(r'href="([^"]*)">Use the bridge values<', page)[1])
    page = client.get(f"/checks/member/{link}").text
    assert 'class="verdict pass"' in page
    assert ">Use the bridge values<" not in page


def test_a_beam_that_yields_too_is_not_sent_for_braces(client):
    advice = "The section yields in bending however it is braced"
    verdict = re.search('class="verdict fail".*', client.get("/checks/member/", TUBE | {"Mx": "60 kip-in"}).text)[0]
    assert advice in verdict
    assert "torsional" not in verdict
    slender = TUBE | {"section": "I 8 x 6.18", "length": "30 ft", "Mx": "150 kip-in"}
    page = client.get("/checks/member/", slender).text
    assert 'class="verdict fail"' in page
    assert advice not in page
