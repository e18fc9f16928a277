"""Moves a stored file a piece at a time, since a package can be larger than the memory that one request should take."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.db import connection, transaction
from django.utils import timezone

from checks.models import Blob

PIECE = 2**22
LARGEST_BLOB = 10**9  # SQLite and PostgreSQL hold no larger value.


def read_blob(digest: str) -> Iterator[bytes]:
    cursor: Any = connection.cursor()
    if connection.vendor == "sqlite":
        [row] = cursor.execute("SELECT rowid FROM checks_blob WHERE digest = %s", [digest]).fetchone()
        with connection.connection.blobopen("checks_blob", "data", row, readonly=True) as blob:
            yield from iter(lambda: blob.read(PIECE), b"")
        return
    start, query = 1, "SELECT substring(data FROM %s::int FOR %s::int) FROM checks_blob WHERE digest = %s"
    while piece := cursor.execute(query, [start, 4 * PIECE, digest]).fetchone()[0]:
        start += len(piece)
        yield bytes(piece)


@transaction.atomic
def write_blob(digest: str, size: int, pieces: Iterable[bytes]) -> None:
    """The caller has checked that the pieces have this digest and this size."""
    if Blob.objects.filter(pk=digest).update(stored=timezone.now()):
        return
    cursor: Any = connection.cursor()
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    if connection.vendor == "sqlite":
        cursor.execute(
            "INSERT INTO checks_blob (digest, stored, data) VALUES (%s, %s, zeroblob(%s))", [digest, now, size]
        )
        with connection.connection.blobopen("checks_blob", "data", cursor.lastrowid) as blob:
            for piece in pieces:
                blob.write(piece)
        return
    cursor.execute("CREATE TEMPORARY TABLE pieces (number int, data bytea)")
    for number, piece in enumerate(pieces):
        cursor.execute("INSERT INTO pieces VALUES (%s, %s)", [number, piece])
    cursor.execute(
        "INSERT INTO checks_blob (digest, stored, data) "
        "SELECT %s, %s, coalesce(string_agg(data, ''::bytea ORDER BY number), ''::bytea) FROM pieces "
        "ON CONFLICT DO NOTHING",
        [digest, now],
    )
    cursor.execute("DROP TABLE pieces")
