"""The written solutions of the guards that the example does not reach."""

import pytest

from checks.calculation import calculate
from checks.reports.text import report_text
from checks.sheet.trace import Step
from tests.guards import BOSS_SCREWS, FASCIA, GLASS, GROUTED, INSERT, PICKETS, SCREWED, SHARED, UNANCHORED
from tests.unit.test_equations import check_printed

GUARDS = {
    "grouted": GROUTED | INSERT | GLASS | SHARED | {"insert_gap": "0.02 in"},
    "flat": GROUTED | PICKETS | {"section": "RT 2 x 2 x 0.125"},
    "fascia": FASCIA,
    "screwed": SCREWED | {"screws": BOSS_SCREWS | {"boss_shear": "900 lb"}},
    "unanchored": UNANCHORED | GLASS,
}


@pytest.mark.parametrize("name", GUARDS)
def test_each_substitution_gives_its_result_in_si(name):
    result = calculate({"check": "guard_post", "units": "si", "inputs": GUARDS[name]})
    assert "SOLUTION" in report_text(result)
    for step in (entry for part in result.parts for entry in part.entries if isinstance(entry, Step)):
        check_printed(step, result.units)
