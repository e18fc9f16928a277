"""A script runs wherever it ran before there was a firm's library, but never silently without that library."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from materials.errors import InputError
from materials.library import installed
from materials.library.bundled import bundled_library
from materials.library.installed import installed_library

FOREIGN = "postgres://shop@db/shop"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for name in ("DATABASE_URL", "ALUCHECK_LIBRARY", "ALUCHECK_SECRET_KEY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("ALUCHECK_DATA", str(tmp_path / "data"))
    monkeypatch.setattr(installed, "_foreign", set())
    return tmp_path / "data"


def publish(folder):
    folder.mkdir()
    with closing(sqlite3.connect(folder / "alucheck.sqlite3")) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("CREATE TABLE materials_firmlibrary AS SELECT 'ours' AS digest, '[]' AS entries")


def failing(monkeypatch, url, error):
    tries = []

    def query(url):
        tries.append(url)
        raise error

    monkeypatch.setenv("DATABASE_URL", url)
    monkeypatch.setattr(installed, "_query_postgresql", query)
    return tries


def test_no_data_folder_is_needed_or_made(folder):
    assert installed_library() is bundled_library()
    assert not folder.exists()


@pytest.mark.parametrize("error", [PermissionError("denied"), RuntimeError("no home")])
def test_a_home_that_cannot_be_entered_stops_only_a_named_folder(monkeypatch, error):
    def fail(path):
        raise error

    bundled = bundled_library()
    with monkeypatch.context() as patch:
        patch.setattr(Path, "expanduser", fail)
        with pytest.raises(InputError, match="cannot be read"):
            installed_library()
        patch.delenv("ALUCHECK_DATA")
        assert installed_library() is bundled


def test_a_read_only_folder_gives_its_entries_with_no_file_made(folder, monkeypatch):
    publish(folder)
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    monkeypatch.setattr(installed, "published_library", lambda digest, entries: digest)
    assert installed_library() == "ours"
    assert [file.name for file in folder.iterdir()] == ["alucheck.sqlite3"]


@pytest.mark.parametrize("error", [ConnectionError("refused"), ImportError("no psycopg")])
def test_another_applications_database_is_tried_once_and_passed_over(folder, monkeypatch, capsys, error):
    tries = failing(monkeypatch, FOREIGN, error)
    assert installed_library() is bundled_library()
    assert "goes on without" in capsys.readouterr().err
    publish(folder)
    monkeypatch.setattr(installed, "published_library", lambda digest, entries: digest)
    assert (installed_library(), tries) == ("ours", [FOREIGN])


@pytest.mark.parametrize(("url", "key"), [("postgres://db/alucheck", ""), (FOREIGN, "a key")])
def test_the_firms_own_database_must_be_readable(monkeypatch, url, key):
    failing(monkeypatch, url, ConnectionError("refused"))
    monkeypatch.setenv("ALUCHECK_SECRET_KEY", key)
    with pytest.raises(InputError, match="refused"):
        installed_library()
