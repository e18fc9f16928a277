"""A beam's page offers each kind of attachment for its supports, already linked."""

import re

import pytest

from tests.unit.test_linked_anchors import beam
from tests.web.test_links import add


@pytest.mark.parametrize("title", ["Anchors in concrete", "Screws in wood", "Base plate", "Clip"])
def test_one_click_opens_an_attachment_on_a_support(owner, project, title):
    page = owner.get(add(project, owner.user, beam(D=10, W=20)).get_absolute_url()).text
    address = re.search(rf'href="([^"]+)" aria-label="{title} for support 2"', page)[1].replace("&amp;", "&")
    form = owner.get(address).context["form"]
    assert (form.file["inputs"]["forces"], form.result.status) == ({"from": "B1", "support": "2"}, "pass")
    assert "load_case" not in form.file["inputs"]  # The example's would be an assumed load factor.
