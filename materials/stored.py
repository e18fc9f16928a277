"""Loads the bundled data into the library's tables, and gives each process the library that is in use."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from threading import local
from typing import Any

from django.db import models, transaction

from materials.firm_tables import MODELS, UNREADABLE, lock_library, publish, rows_of, set_values, stored_values
from materials.library.bundled import EVIDENCE, bundled_library, optional_number, read_rows, tempers_of
from materials.library.firm import Values, figures, key_of, values_of
from materials.library.installed import published_library
from materials.library.records import Library
from materials.models import Alloy, Filler, FirmLibrary, LibraryChange, Temper, Thread, TypicalProperties

_in_use = local()


def _typical_rows() -> list[dict[str, Any]]:
    words = ("alloy", "temper", "source", "confidence", "note")
    tempers = {(temper.alloy.name, temper.name): temper.pk for temper in Temper.objects.select_related("alloy")}
    rows = []
    for row in read_rows("typical_properties"):
        for name in tempers_of(row):
            if (row["alloy"], name) not in tempers:
                alloy, _ = Alloy.objects.get_or_create(name=row["alloy"])
                tempers[row["alloy"], name] = Temper.objects.create(alloy=alloy, name=name).pk
            numbers = {key: optional_number(text) for key, text in row.items() if key not in words}
            about = {"source": row["source"], "note": row["note"], "evidence": EVIDENCE[row["confidence"]]}
            rows.append({"temper_id": tempers[row["alloy"], name], **numbers, **about})
    return rows


def _load_plain(model: type[models.Model], rows: list[dict[str, Any]], *key: str) -> None:
    """A table that the firm does not edit. A row that was added by hand is kept all the same."""
    table = model._default_manager
    stored = {tuple(row[name] for name in key): row for row in table.order_by("-pk").values("pk", *rows[0])}
    for row in rows:
        if not (found := stored.get(tuple(row[name] for name in key))):
            table.create(**row)
        elif found != found | row:
            table.filter(pk=found["pk"]).update(**row)


def _has_figures(values: Values, bundled: Values) -> bool:
    try:
        return figures(values) == figures(bundled)
    except UNREADABLE:
        return False


def _load_correctable(table: str) -> None:
    """A bundled row follows the files unless the firm has corrected it."""
    model: Any = MODELS[table]
    waiting = {key_of(table, values): values for values in map(values_of, getattr(bundled_library(), table))}
    in_history = set(LibraryChange.objects.filter(table=table).values_list("row", flat=True))
    for row in sorted(rows_of(table), key=lambda row: row.shipped is None):
        values = stored_values(row)
        bundled = waiting.pop(key_of(table, row.shipped or values), None)
        # Release 1 did not mark its rows, so they are known by their figures.
        unmarked = bundled and not row.shipped and row.pk not in in_history and _has_figures(values, bundled)
        is_untouched = values == row.shipped or unmarked
        if bundled == row.shipped:
            continue
        if is_untouched and not bundled:
            row.delete()
            continue
        if is_untouched and bundled:
            set_values(row, bundled)
        row.shipped = bundled
        row.save()
    new = [model(shipped=values) for values in waiting.values()]
    for row in new:
        set_values(row, row.shipped)
    model.objects.bulk_create(new)


@contextmanager
def changing_library(author: str = "", reason: str = "") -> Iterator[None]:
    """What is saved or deleted inside is one step of the history, and is put to use at its end."""
    with transaction.atomic():
        lock_library()
        _in_use.is_changing = True
        try:
            yield
        finally:
            _in_use.is_changing = False
        publish(author, reason)
    look_again()


def publish_a_change(using: str, **_: Any) -> None:
    """For a row that a script saves or deletes through its model."""
    if using == "default" and not getattr(_in_use, "is_changing", False):
        publish()
        look_again()


@changing_library(reason="Found when the library was loaded.")
def load_library() -> None:
    """Brings the bundled rows up to date. What the firm added or corrected stays as it is."""
    library = bundled_library()
    for table in MODELS:
        _load_correctable(table)
    _load_plain(TypicalProperties, _typical_rows(), "temper_id")
    _load_plain(Thread, list(map(asdict, library.threads)), "series", "size")
    _load_plain(Filler, list(map(asdict, library.fillers)), "name")


def look_again(**_: Any) -> None:
    """Each request and each task begins with this, and then keeps one library to its end."""
    _in_use.library = None


def stored_library() -> Library:
    """What the web application checks with. It is the same object for as long as the firm's entries are the same."""
    library: Library | None = getattr(_in_use, "library", None)
    if library is None:
        published = FirmLibrary.objects.values_list("digest", "entries").first()
        library = _in_use.library = published_library(*published) if published else bundled_library()
    return library
