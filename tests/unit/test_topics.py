import re
from pathlib import Path

import pytest

import checks.codes
from checks.codes.conformance import MODULES
from checks.codes.editions import editions_with


@pytest.mark.parametrize("topic", MODULES)
def test_every_edition_with_a_topic_is_checked_against_its_protocol(topic):
    found = {f"checks.codes.{edition.id}.{topic}" for edition in editions_with(topic)}
    assert {module.__name__ for module in MODULES[topic]} == found


def test_every_topic_is_listed():
    sources = "".join(path.read_text(encoding="utf-8") for path in Path(checks.codes.__file__).parent.rglob("*.py"))
    assert set(re.findall(r'Topic\[\w+\]\("(\w+)"\)', sources)) == set(MODULES)
