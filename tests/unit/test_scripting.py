import json
import subprocess
import sys
from inspect import signature
from pkgutil import resolve_name

import pytest

from checks.scripting import InputError, check, report, run

POST = {"material": "6061-T6 B308", "section": "I 5 x 3.70", "length": "4 ft"}


def test_needs_no_django():
    script = "import doctest, sys, checks.scripting as s; print(*doctest.testmod(s), 'django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "0 2 False\n"


def test_settings_and_inputs_are_both_keywords():
    assert check("member", units="si", **POST)["values"]["length"] == {"value": pytest.approx(1219.2), "unit": "mm"}


def test_bad_input_raises_and_names_the_field():
    with pytest.raises(InputError, match=r"^length: .*needs a unit") as error:
        check("member", **POST | {"length": 48})
    assert list(error.value.errors) == ["length"]


def test_runs_a_file_against_a_force_table(tmp_path):
    (file := tmp_path / "post.json").write_text(json.dumps({"check": "member", "inputs": POST}))
    assert run(file, b"Mx [kip-ft]\n1\n70\n2")["row"]["number"] == 3
    assert "Row 3 of the force table governs" in report(str(file), b"Mx [kip-ft]\n1\n70\n2")


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("checks.scripting.check", "kind given"),
        ("checks.scripting.run", "calculation forces positive decimal"),
        ("checks.scripting.report", "calculation forces positive decimal"),
        ("checks.calculation.calculate", "calculation library trace folder"),
        ("checks.sizing.lightest", "calculation library families depth_limit most"),
    ],
)
def test_the_public_calls_keep_their_paths_and_arguments(name, arguments):
    released = arguments.split()
    assert list(signature(resolve_name(name)).parameters)[: len(released)] == released
