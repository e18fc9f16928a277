"""The firm's entries in the library's tables: their history, and putting them to use."""

import hashlib
import json
from dataclasses import fields
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from materials.library.firm import RECORDS, Entry, Values, key_of, name_of_row, row_of
from materials.models import Alloy, Fastener, FirmLibrary, LibraryChange, Section, Strength, Temper

Stored = Strength | Section | Fastener
MODELS: dict[str, type[Stored]] = {"strengths": Strength, "sections": Section, "fasteners": Fastener}
TABLES = {model: table for table, model in MODELS.items()}
UNREADABLE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)  # From a row written by hand.


def rows_of(table: str) -> QuerySet[Any]:
    return Strength.objects.select_related("temper__alloy") if table == "strengths" else MODELS[table].objects.all()


def stored_values(row: Stored) -> Values:
    names = (field.name for field in fields(RECORDS[TABLES[type(row)]]) if field.name not in ("firm", "alloy"))
    values = {name: getattr(row, name) for name in names}
    if isinstance(row, Strength):
        values |= {"alloy": row.temper.alloy.name, "temper": row.temper.name}
        values["evidence_welded"] = row.evidence_welded or None
    return values


def temper_named(alloy: str, name: str) -> Temper:
    return Temper.objects.get_or_create(alloy=Alloy.objects.get_or_create(name=alloy)[0], name=name)[0]


def set_values(row: Stored, values: Values) -> None:
    if isinstance(row, Strength):
        temper = temper_named(values["alloy"], values["temper"])
        values = values | {"temper": temper, "evidence_welded": values["evidence_welded"] or ""}
    for name in values.keys() - {"alloy"}:
        setattr(row, name, values[name])


def is_the_firms(row: Stored) -> bool:
    return bool(stored_values(row) != row.shipped)


def find_stored(table: str, values: Values) -> Stored | None:
    """The row that these values would correct."""
    key = key_of(table, values)
    return next((row for row in rows_of(table) if key_of(table, stored_values(row)) == key), None)


def entry_name(table: str, values: Values) -> str:
    try:
        return name_of_row(row_of(table, values))
    except UNREADABLE:
        return " ".join(str(part) for part in key_of(table, values) if part)


def obstacle(table: str, values: Values) -> str:
    """Why no check may use a row. The admin saves no such row, but a script or release 1 may have left one."""
    from materials.library.slips import problems  # Imports the shapes.

    try:
        return " ".join(problems(row_of(table, values)).values())
    except UNREADABLE:
        return "Its values cannot be read. Enter them again."


def lock_library() -> FirmLibrary:
    """Other changes to the library then wait until the transaction ends."""
    return FirmLibrary.objects.select_for_update().get_or_create(pk=1)[0]


def published_entries() -> list[Entry]:
    return [Entry(*entry) for each in FirmLibrary.objects.all() for entry in json.loads(each.entries)]


@transaction.atomic
def publish(author: str = "", reason: str = "") -> None:
    """Adds to the history whatever differs from it, and puts each sound entry to use in every process."""
    published, entries = lock_library(), []
    recorded = {(change.table, change.row): change.after for change in LibraryChange.objects.order_by("pk")}

    def record(table: str, pk: int, before: Any, after: Any) -> None:
        name = entry_name(table, after or before)
        LibraryChange.objects.create(
            table=table, row=pk, name=name, before=before, after=after, author=author, reason=reason
        )

    for table in MODELS:
        for row in rows_of(table):
            values, last = stored_values(row), recorded.pop((table, row.pk), None)
            if values != (before := last or row.shipped):
                record(table, row.pk, before, values)
            if values != row.shipped and not obstacle(table, values):
                entries.append(Entry(table, values, row.shipped))
    for (table, pk), last in recorded.items():
        if last:
            record(table, pk, last, None)
    published.entries = json.dumps(entries, sort_keys=True)
    published.digest = hashlib.sha256(published.entries.encode()).hexdigest()[:16] if entries else ""
    published.save()
