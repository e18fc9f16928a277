"""The library of the installation on this machine, for the command line and the Python call. It needs no Django."""

import json
import os
from contextlib import closing
from functools import lru_cache
from pathlib import Path

from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.library.firm import Entry, with_entries
from materials.library.records import Library

_TABLE = "materials_firmlibrary"
_QUERY = f"SELECT digest, entries FROM {_TABLE}"


@lru_cache(maxsize=2)
def published_library(digest: str, entries: str) -> Library:
    return with_entries((Entry(*entry) for entry in json.loads(entries)), digest)


def installed_library() -> Library:
    """With the firm's entries, if the data folder or DATABASE_URL has any. Nothing is created or changed."""
    if os.environ.get("ALUCHECK_LIBRARY", "").strip().lower() == "bundled":
        return bundled_library()
    url = os.environ.get("DATABASE_URL", "").strip()
    found = _from_postgresql(url) if url.startswith(("postgres://", "postgresql://")) else _from_data_folder()
    return published_library(*found) if found else bundled_library()


def _unreadable(place: object, error: Exception) -> InputError:
    """To go on without the firm's corrections could pass what they would fail."""
    return InputError(
        f"The firm's library cannot be read from {place}: {str(error).strip().splitlines()[0]}. "
        "To run without it, set ALUCHECK_LIBRARY=bundled."
    )


def _from_data_folder() -> tuple[str, str] | None:
    from platformdirs import user_data_path

    folder = Path(os.environ.get("ALUCHECK_DATA") or user_data_path("alucheck", appauthor=False)).expanduser()
    if not (file := folder.resolve() / "alucheck.sqlite3").exists():
        return None
    import sqlite3

    try:
        with closing(sqlite3.connect(f"{file.as_uri()}?mode=ro", timeout=30, uri=True)) as database:
            has_table = database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [_TABLE]).fetchone()
            return database.execute(_QUERY).fetchone() if has_table else None
    except sqlite3.Error as error:
        raise _unreadable(file, error) from None


def _from_postgresql(url: str) -> tuple[str, str] | None:
    import psycopg

    try:
        with psycopg.connect(url, connect_timeout=10) as database:
            return database.execute(_QUERY).fetchone()
    except psycopg.errors.UndefinedTable:
        return None
    except psycopg.Error as error:
        raise _unreadable("the database of DATABASE_URL", error) from None
