"""The firm's entries that travel with a project. The receiving firm's administrator decides whether to take them."""

import json
import re
from collections.abc import Collection
from typing import Any

from materials.firm_tables import UNREADABLE, entry_name, obstacle, published_entries
from materials.library.firm import RECORDS, figures, values_of
from materials.models import OfferedEntry
from materials.stored import stored_library


def entries_named(names: Collection[str]) -> list[dict[str, Any]]:
    entries = (entry for entry in published_entries() if entry_name(entry.table, entry.values) in names)
    return [{"table": entry.table, "values": entry.values} for entry in entries]


def is_entry(record: dict[str, Any]) -> bool:
    try:
        is_storable = not re.search(r"\\u(0000|d[89a-f])", json.dumps(record, allow_nan=False))
        return is_storable and record["table"] in RECORDS and not obstacle(record["table"], record["values"])
    except UNREADABLE:
        return False


def offer_entries(records: list[dict[str, Any]], importer: str) -> list[str]:
    """The names of those that this library lacks, or has with other figures."""
    names = []
    for record in records:
        table, values = record["table"], record["values"]
        if all(figures(values_of(row)) != figures(values) for row in getattr(stored_library(), table)):
            names.append(entry_name(table, values))
            if all(offer.values != values for offer in OfferedEntry.objects.filter(name=names[-1])):
                OfferedEntry.objects.create(table=table, name=names[-1], values=values, importer=importer)
    return names
