"""Saves a force table's columns or assignments, and keeps every version, so that no one's work is lost."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from checks.models import ForceTable
from checks.models.fields import name_of
from checks.storage.force_tables import VERSIONS, check_table, current_values
from materials.errors import InputError

Part = Literal["mapping", "assignments"]
_BUSY = "Not saved yet: the table is being checked. Try again in a moment."


class Version(NamedTuple):
    number: int
    author: str
    saved: str
    values: dict[str, str]
    conflict: bool  # It lost a race with another save, and never was the current one.


def versions_of(table: ForceTable, part: Part) -> list[Version]:
    """The oldest first. An import may hold anything, and release 1 kept only the current values."""
    stored = getattr(table, part)
    listed = stored.get(VERSIONS)
    records = [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []
    records = [each for each in records if isinstance(each.get("values"), dict)]
    if not records and current_values(stored):
        records = [{"values": current_values(stored)}]
    return [
        Version(
            number,
            str(each.get("author") or "someone"),
            str(each.get("saved", "")),
            {name: str(value) for name, value in each["values"].items()},
            each.get("conflict") is True,
        )
        for number, each in enumerate(records, 1)
    ]


def current_of(versions: list[Version]) -> Version:
    """Number 0 if nothing has been saved."""
    return next((each for each in reversed(versions) if not each.conflict), Version(0, "", "", {}, False))


def open_conflicts(table: ForceTable, part: Part) -> list[Version]:
    """Those since the last save."""
    versions = versions_of(table, part)
    return versions[current_of(versions).number :]


@transaction.atomic
def save_version(table: ForceTable, part: Part, values: Mapping[str, str], user: User, base: str | None) -> Version:
    """Makes these the current values, and checks the table again.

    `base` is the number of the version that the edit started from. If another has been saved since, that one stands,
    and these values are kept beside it as a conflict.
    """
    table.refresh_from_db(from_queryset=ForceTable.with_binned.select_for_update())
    versions = versions_of(table, part)
    current, typed = current_of(versions), current_values(values)
    conflict = base is not None and base != str(current.number) and typed != current.values
    if not conflict and table.started and table.busy:
        raise InputError(_BUSY)
    version = Version(len(versions) + 1, name_of(user), f"{timezone.localtime():%Y-%m-%d %H:%M}", typed, conflict)
    if not versions or (versions[-1].values, versions[-1].conflict) != (typed, conflict):
        versions.append(version)
    stored: dict[str, Any] = current_values(getattr(table, part)) if conflict else typed
    table.update(**{part: stored | {VERSIONS: [each._asdict() for each in versions]}})
    if not conflict:
        table.start(check_table)
    return versions[-1]
