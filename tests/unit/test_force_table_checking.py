import json
import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checks.calculation import calculate
from checks.codes.editions import EDITIONS
from checks.force_tables.governing import Job, check_every_row, governing_rows
from checks.force_tables.reading import read_table
from checks.force_tables.screening import screen
from checks.force_tables.table import FORCES
from checks.inputs import Context
from checks.kinds import get_kind
from checks.sheet import Basis, Equation
from checks.sheet.verdict import SEVERITY
from config.cli import main
from materials.library.bundled import bundled_library
from materials.units import FORCE, US
from tests.support import validation_cases

KIND = get_kind("member")
BEAM = {"check": "member", "inputs": {"material": "6061-T6 B308", "section": "I 5 x 3.70", "length": "4 ft"}}
UNITS = {name: "kip-in" if name[0] in "MT" else "kip" for name in FORCES}
MEMBERS = [case["calculation"] for case in validation_cases() if case["calculation"].get("check") == "member"]


def table_of(rows):
    lines = [
        [f"{name} [{unit}]" for name, unit in UNITS.items()],
        *([row.get(name, 0) for name in UNITS] for row in rows),
    ]
    return read_table("\n".join(",".join(map(str, line)) for line in lines).encode())


def changed(file, **inputs):
    return file | {"inputs": file["inputs"] | inputs}


def alone(file, row):
    return calculate(changed(file, **{name: f"{row.get(name, 0)} {unit}" for name, unit in UNITS.items()}), trace=False)


def rank(result):
    return SEVERITY.index(result.status), result.ratio or 0


def screened(kind, columns):
    """Each row's severity and ratio, and how many times the check ran."""
    context, runs = Context(bundled_library(), Basis(EDITIONS["adm2020"]), US), []
    counted = replace(kind, run=lambda *arguments: (runs.append(1), kind.run(*arguments)))
    count = len(next(iter(columns.values())))
    severity, ratio = np.full(count, -1), np.zeros(count)
    for each in screen(counted, KIND.inputs.parse(BEAM["inputs"], context), context, columns, [np.arange(count)]):
        severity[each.rows], ratio[each.rows] = each.severity, each.ratio
    return severity, ratio, len(runs)


@settings(max_examples=20)
@given(st.sampled_from(MEMBERS), st.integers(0, 2**32), st.sampled_from([0.02, 0.5, 5, 60]))
def test_agrees_with_checking_every_row_alone(file, seed, scale):
    chance = random.Random(seed)
    patterns = [{name: chance.choice([0, 1] if name.islower() else [-1, 0, 1]) for name in FORCES} for _ in range(3)]
    rows = [{name: round(sign * scale * chance.random(), 6) for name, sign in each.items()} for each in patterns * 12]
    files = [changed(file, length=f"{chance.uniform(20, 200):.1f} in") for _ in range(4)]
    jobs = [Job(each, range(number, len(rows), 4)) for number, each in enumerate(files)]
    for job, found in zip(jobs, governing_rows(table_of(rows), jobs), strict=True):
        results = [alone(job.file, rows[index]) for index in job.rows]
        assert found.statuses == Counter(result.status.value for result in results)
        assert rank(calculate(found.file, trace=False)) == pytest.approx(max(map(rank, results)), rel=1e-9)


def test_a_cantilevers_free_tip_is_judged_in_each_row():
    files = [changed(BEAM, section="I 12 x 11.7", cantilever=True, length=f"{length} in") for length in (90, 100)]
    rows = [{"Mx": M, "compression": M / 200} for M in range(100, 800, 14)]
    jobs = [Job(file, range(len(rows))) for file in files]
    for file, found in zip(files, governing_rows(table_of(rows), jobs), strict=True):
        assert found.statuses == Counter(alone(file, row).status.value for row in rows)
        assert found.statuses.keys() == {"pass", "fail"}


def test_rows_of_which_none_dominates_another_take_few_runs():
    share = np.linspace(0.01, 0.99, 20_000)
    columns = {"compression": 20 * share, "Mx": 60 * (1 - share), "Vy": share[::-1], "length": 40 + 20 * share}
    _, ratio, runs = screened(KIND, columns)
    assert runs < 100
    for index in (0, int(ratio.argmax()), 12_345):
        row = {name: values[index] for name, values in columns.items()}
        assert ratio[index] == pytest.approx(alone(changed(BEAM, length=f"{row['length']} in"), row).ratio, rel=1e-12)


def test_code_that_takes_no_column_and_a_row_that_divides_by_zero_still_get_their_own_verdicts():
    strength = Equation("P_n = 1/(1/P_r)")

    def run(sheet, inputs, context):
        with sheet.action("tension", "Tension", "", "P", FORCE, math.hypot(inputs.tension, 0)):
            sheet.limit_state("made_up", 50 + 0 * sheet.solve(strength, P_r=inputs.Vy), None)

    severity, ratio, runs = screened(
        replace(KIND, run=run), {"tension": np.arange(1.0, 101), "Vy": np.arange(-3.0, 97)}
    )
    assert [SEVERITY[each] for each in severity] == ["pass"] * 3 + ["invalid"] + ["pass"] * 46 + ["fail"] * 50
    assert ratio[4:] == pytest.approx(np.arange(5, 101) / 50)
    assert runs < 200


def test_a_row_that_is_not_covered_governs_over_any_that_passes(monkeypatch):
    def run(sheet, inputs, context):
        KIND.run(sheet, inputs, context)
        if 1 < inputs.Mx < 3:
            sheet.not_covered("made_up", "Only small moments are not covered.")

    monkeypatch.setattr("checks.kinds.member.KIND", replace(KIND, run=run))
    result = check_every_row(BEAM, table_of([{"Mx": M} for M in (50, 40, 30, 2, 20, 10)])).to_json()
    assert (result["status"], result["row"]["number"]) == ("not_covered", 5)
    assert result["statuses"] == {"pass": 5, "not_covered": 1}


def test_a_moment_of_unknown_sign_is_checked_in_both_senses(monkeypatch):
    def run(sheet, inputs, context):
        with sheet.action("flexure_x", "Flexure", "", "P", FORCE, inputs.Mx):
            sheet.limit_state("made_up", 10 if inputs.Mx >= 0 else 4, None)

    monkeypatch.setattr("checks.kinds.member.KIND", replace(KIND, run=run))
    result = check_every_row(BEAM, read_table(b"z-z Moment[k-in]\n2\n5\n-1")).to_json()
    assert (result["ratio"], result["values"]["Mx"]["value"], result["statuses"]) == (1.25, -5, {"pass": 2, "fail": 1})


@pytest.fixture
def alucheck(tmp_path, capsysbinary):
    def run(file, table):
        (tmp_path / "member.json").write_text(json.dumps(file))
        (tmp_path / "forces.csv").write_text(table)
        paths = [str(tmp_path / "member.json"), "--forces", str(tmp_path / "forces.csv")]
        return main(["run", *paths, "--format", "json"]), json.loads(capsysbinary.readouterr().out)

    return run


def test_the_command_gives_the_governing_rows_result_and_the_count(alucheck):
    status, result = alucheck(changed(BEAM, Mx="99 k-ft", Vy="1 kip"), "member,Mx [k-ft]\nA,1\nB,-7\nC,0\n")
    expected = alone(BEAM, {"Mx": -84, "Vy": 1}).to_json()
    assert (status, result["rows"], result["row"]["member"]) == (0, 3, "B")
    assert result["limit_states"] == expected["limit_states"]
    assert any("no column for Vy" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("file", "table", "field"),
    [
        (BEAM, "Mx [k-ft]\nx", "forces"),
        (changed(BEAM, length="-1 ft"), "Mx [k-ft]\n1", "length"),
        ({"check": "screw"}, "Mx [k-ft]\n1", "check"),
        ({"check": "member"}, "Mx [k-ft]\n1", "section"),
    ],
)
def test_the_command_names_bad_input(alucheck, file, table, field):
    status, result = alucheck(file, table)
    assert status == 2
    assert field in result["errors"]
