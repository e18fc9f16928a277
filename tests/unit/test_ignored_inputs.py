"""An input that an edition does not read is noted, and only such an input."""

import pytest

from checks.inputs.ignored import IGNORED_BY
from checks.kinds import get_kind, kind_names
from tests.support import run_example

BRIDGE = {"structure": "bridge"}


def noted(result):
    return [note for note in result["notes"] if "is not used in" in note]


@pytest.mark.parametrize(
    ("check", "name", "value", "code", "basis"),
    [
        ("member", "Cmx", 0.6, "adm2020", {}),
        ("member", "stress_increase", 1.33, "adm2020", {}),
        ("member", "load_position", "away", "asce1962", BRIDGE),
        ("member", "Lv", "10 in", "adm2005", {}),
        ("beam", "stress_increase", 1.33, "adm2015", {}),
        ("grating", "bridge_values", True, "adm2005", {}),
        ("bolt", "stress_increase", 1.33, "adm2020", {}),
        ("screw", "metal_washer", True, "adm2005", {}),
        ("weld", "edge", "part1", "adm2005", {}),
    ],
)
def test_an_ignored_input_is_noted_and_changes_nothing(check, name, value, code, basis):
    plain, changed = (run_example(check, {name: each}, code=code, **basis) for each in (None, value))
    assert changed["limit_states"] == plain["limit_states"]
    assert not noted(plain)
    assert [f"({name})" in note for note in noted(changed)] == [True]


def test_an_input_that_the_edition_reads_is_not_noted():
    assert not noted(run_example("member", {"Cmx": 0.6, "rye": "1.2ry"}, code="adm2005"))
    assert not noted(run_example("member", {"stress_increase": 1.33}, code="asce1962", **BRIDGE))


def test_every_listed_input_belongs_to_a_kind():
    kinds = IGNORED_BY.keys() & set(kind_names())
    assert {name for kind in kinds for name in IGNORED_BY[kind]} <= {
        name for kind in kinds for name in get_kind(kind).inputs.fields()
    }
