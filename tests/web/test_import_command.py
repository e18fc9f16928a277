"""`alucheck import`, on the export that release 1 made."""

from contextlib import nullcontext
from pathlib import Path

import pytest

from checks.models import Project, Role
from config.cli import main

EXPORT = Path(__file__).parents[1] / "stored/format-1/project.alucheck"


@pytest.fixture(autouse=True)
def _on_the_tests_database(monkeypatch, django_user_model):
    django_user_model.objects.create_user("ana")
    monkeypatch.setattr("config.commands.import_.start_django", lambda: None)
    monkeypatch.setattr("config.commands.import_.using_the_database", nullcontext)
    monkeypatch.setattr("config.backups.migrate", lambda: None)


def test_the_command_imports_a_project_for_its_owner(capsys):
    assert main(["import", str(EXPORT), "--owner", "ana"]) == 0
    project = Project.objects.get()
    assert project.memberships.get(role=Role.OWNER).user.username == "ana"
    assert project.calculations.exists()
    assert capsys.readouterr().out == f"Imported {project.name}.\n"


@pytest.mark.parametrize(("size", "owner", "cause"), [(None, "bo", "No account has"), (900, "ana", "cut short")])
def test_the_command_names_what_stops_it(tmp_path, capsys, size, owner, cause):
    (file := tmp_path / "job.alucheck").write_bytes(EXPORT.read_bytes()[:size])
    assert main(["import", str(file), "--owner", owner]) == 2
    assert cause in capsys.readouterr().err
    assert not Project.objects.exists()
