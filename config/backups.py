"""A backup is an SQLite database, whichever database it came from, so it also moves an installation between them."""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django.core.management import call_command
from django.db import connection, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from checks.models.fields import digest_of
from materials.errors import InputError
from materials.stored import load_library

LEFT_OUT = ("sessions.Session", "checks.Attempt", "checks.Piece")
_MIGRATION_LOCK = 0x416C7563


def migrate() -> None:
    """Of several processes that start together on PostgreSQL, one migrates and the others wait."""
    shared = connection.vendor == "postgresql"
    try:
        if shared:
            connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        _refuse_a_later_version(MigrationLoader(connection), "The database")
        call_command("migrate", interactive=False, verbosity=0)
    finally:
        connection.close()  # This also releases the lock.


def _refuse_a_later_version(loader: MigrationLoader, what: str) -> None:
    if loader.applied_migrations.keys() - loader.disk_migrations.keys():
        raise InputError(f"{what} is from a later version of Alucheck. Update Alucheck to open it.")


@contextmanager
def _sqlite(file: Path) -> Iterator[BaseDatabaseWrapper]:
    alias, database = file.name, {"ENGINE": "django.db.backends.sqlite3", "NAME": file}
    connections.settings[alias] = connections.configure_settings({"default": database})["default"]
    try:
        yield connections[alias]
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]


def _tables(loader: MigrationLoader) -> list[Any]:
    """The models as the database has them, which before an upgrade's first start is not as the code has them."""
    return list(loader.project_state(list(loader.applied_migrations)).apps.get_models(include_auto_created=True))


def _copy(model: Any, source: BaseDatabaseWrapper, target: BaseDatabaseWrapper) -> None:
    """In plain SQL, so that no model's own rules or timestamps alter a row."""
    fields, quote = model._meta.concrete_fields, target.ops.quote_name
    columns, places = ", ".join(quote(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    size = 1 if any(field.get_internal_type() == "BinaryField" for field in fields) else 200
    rows = model._base_manager.using(source.alias).order_by().values_list(*(field.attname for field in fields))
    stream = rows.iterator(size)
    while batch := list(islice(stream, size)):
        prepared = [
            [field.get_db_prep_save(value, target) for field, value in zip(fields, row, strict=True)] for row in batch
        ]
        target.cursor().executemany(
            f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({places})", prepared
        )


@contextmanager
def _snapshot() -> Iterator[None]:
    """One moment's view of the database, which makes no writer wait."""
    if connection.in_atomic_block:
        yield
        return
    connection.cursor().execute("BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ")
    try:
        yield
    finally:
        connection.cursor().execute("ROLLBACK")


def back_up(file: Path) -> None:
    """The file appears whole or not at all."""
    loader = MigrationLoader(connection)
    if not any(app == "checks" for app, _ in loader.applied_migrations):
        raise InputError("There is no Alucheck database here to back up. Check ALUCHECK_DATA or DATABASE_URL.")
    _refuse_a_later_version(loader, "The database")
    with TemporaryDirectory(dir=file.parent, prefix=".alucheck-") as folder:
        draft = Path(folder, "backup")
        draft.touch(0o600)
        with _sqlite(draft) as copy:
            plan = dict.fromkeys(key for each in loader.applied_migrations for key in loader.graph.forwards_plan(each))
            MigrationExecutor(copy).migrate([], [(loader.graph.nodes[key], False) for key in plan])
            with _snapshot(), transaction.atomic(copy.alias):
                for model in _tables(loader):
                    if model._meta.label not in LEFT_OUT:
                        _copy(model, connection, copy)
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        draft.replace(file)


def _damaged_files(database: sqlite3.Connection) -> int:
    """SQLite's own check reads the structure of its pages, and not the bytes that they hold."""
    rows = database.execute("SELECT digest, data FROM checks_blob")
    return sum(not isinstance(data, bytes) or digest_of(data) != digest for digest, data in rows)


def _verify(file: Path, name: str) -> None:
    try:
        with closing(sqlite3.connect(file)) as database:
            whole = database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            ours = database.execute("SELECT 1 FROM django_migrations WHERE app = 'checks'").fetchone()
            if whole and ours and not database.execute("PRAGMA foreign_key_check").fetchone():
                if damaged := _damaged_files(database):
                    raise InputError(
                        f"{name} is damaged: {damaged} of its stored files, such as PDFs and pictures, "
                        "no longer match their checksums. Nothing was changed. Restore another backup."
                    )
                return
    except sqlite3.DatabaseError:
        pass
    raise InputError(f"{name} is not a backup of Alucheck, or it is damaged. Nothing was changed.")


def _replace_tables(source: BaseDatabaseWrapper, tables: list[Any]) -> None:
    cursor = connection.cursor()
    for model in tables:
        if model._meta.label == "sessions.Session":  # A login holds only while its account's password is the same.
            continue
        table = connection.ops.quote_name(model._meta.db_table)
        cursor.execute(f"DELETE FROM {table}")
        _copy(model, source, connection)
        if connection.vendor == "postgresql" and model._meta.auto_field:
            # As in SQLite, no number is given out twice: an open page must not save into another calculation.
            sequence = f"pg_get_serial_sequence('{table}', 'id')"
            cursor.execute(f"SELECT setval({sequence}, GREATEST(MAX(id), nextval({sequence}))) FROM {table}")


def restore(file: Path, replaced: Path) -> None:
    """In one transaction, so a running server sees the old data and then the new. The old goes to `replaced`."""
    with TemporaryDirectory() as folder:
        working = Path(shutil.copyfile(file, Path(folder, "restored")))
        _verify(working, str(file))
        with _sqlite(working) as source:
            executor = MigrationExecutor(source)
            _refuse_a_later_version(executor.loader, str(file))
            executor.migrate(executor.loader.graph.leaf_nodes())
            migrate()
            tables = _tables(MigrationLoader(connection))
            with transaction.atomic():
                if connection.vendor == "postgresql":
                    names = ", ".join(connection.ops.quote_name(model._meta.db_table) for model in tables)
                    connection.cursor().execute(f"LOCK TABLE {names} IN EXCLUSIVE MODE")
                back_up(replaced)
                _replace_tables(source, tables)
                load_library()
