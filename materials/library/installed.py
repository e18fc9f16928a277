"""The library of the installation on this machine, for the command line and the Python call. It needs no Django."""

import json
import os
import sys
from contextlib import closing
from functools import lru_cache
from pathlib import Path

from materials.errors import InputError
from materials.library.bundled import bundled_library
from materials.library.firm import Entry, with_entries
from materials.library.records import Library

_TABLE = "materials_firmlibrary"
_QUERY = f"SELECT digest, entries FROM {_TABLE}"
_PASSED_OVER = "Alucheck cannot read the database of DATABASE_URL, and goes on without any firm's library in it."
_foreign: set[str] = set()  # So that a script does not wait for another application's database at every call.

Rows = list[tuple[str, str]]


@lru_cache(maxsize=2)
def published_library(digest: str, entries: str) -> Library:
    return with_entries((Entry(*entry) for entry in json.loads(entries)), digest)


def installed_library() -> Library:
    """With the firm's entries, if the data folder or DATABASE_URL has any. Nothing is changed."""
    if os.environ.get("ALUCHECK_LIBRARY", "").strip().lower() == "bundled":
        return bundled_library()
    url = os.environ.get("DATABASE_URL", "").strip()
    rows = _from_postgresql(url) if url.startswith(("postgres://", "postgresql://")) and url not in _foreign else None
    rows = _from_data_folder() if rows is None else rows
    return published_library(*rows[0]) if rows else bundled_library()


def _unreadable(place: object, error: Exception) -> InputError:
    """To go on without the firm's corrections could pass what they would fail."""
    cause = str(error).strip().partition("\n")[0]
    return InputError(
        f"The firm's library cannot be read from {place}: {cause}. To run without it, set ALUCHECK_LIBRARY=bundled."
    )


def _from_data_folder() -> Rows:
    from platformdirs import user_data_path

    named = os.environ.get("ALUCHECK_DATA")
    try:
        file = Path(named or user_data_path("alucheck", appauthor=False)).expanduser().resolve() / "alucheck.sqlite3"
        if not file.exists():
            return []
    except (OSError, RuntimeError) as error:
        if named:
            raise _unreadable(named, error) from None
        return []  # An account with no home that it may enter has no installation there.
    import sqlite3

    # In a read-only folder SQLite cannot start its log. With no log, the file is whole and nobody is writing to it.
    is_at_rest = not os.access(file.parent, os.W_OK) and not Path(f"{file}-wal").exists()
    address = f"{file.as_uri()}?mode=ro&immutable={int(is_at_rest)}"
    try:
        with closing(sqlite3.connect(address, timeout=30, uri=True)) as database:
            has_table = database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [_TABLE]).fetchone()
            return database.execute(_QUERY).fetchall() if has_table else []
    except sqlite3.Error as error:
        raise _unreadable(file, error) from None


def _query_postgresql(url: str) -> Rows | None:
    import psycopg

    try:
        with psycopg.connect(url, connect_timeout=10) as database:
            return database.execute(_QUERY).fetchall()
    except psycopg.errors.UndefinedTable:
        return None
    except psycopg.Error as error:
        raise ConnectionError(error) from None


def _from_postgresql(url: str) -> Rows | None:
    """None if the database is another application's, as many use the name DATABASE_URL."""
    is_ours = "alucheck" in url.casefold() or bool(os.environ.get("ALUCHECK_SECRET_KEY"))
    try:
        rows = _query_postgresql(url)
    except (ImportError, ConnectionError, ValueError) as error:
        if is_ours:
            raise _unreadable("the database of DATABASE_URL", error) from None
        print(_PASSED_OVER, file=sys.stderr)
        rows = None
    if rows is None and not is_ours:
        _foreign.add(url)
    return rows
