"""The one way in which a calculation is saved, from a page or from the API."""

import json
import re
from collections.abc import Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from checks import __version__
from checks.links.names import mark_of, source_marks, with_marks_renamed
from checks.models import Calculation, Revision
from checks.models.fields import name_of
from checks.sheet import Result
from checks.storage.comparing import Change, result_changes
from checks.storage.linking import ProjectLinks, as_typed, dependents, saved_result, why_stale
from materials.errors import InputError


class ConflictError(Exception):
    """Someone else saved first. `current` stands, and the refused save is in the history as `kept`."""

    def __init__(self, current: Revision, kept: Revision) -> None:
        super().__init__(
            f"{current.author} saved revision {current.number} while you were editing. "
            f"Your version is kept as revision {kept.number}."
        )
        self.current, self.kept = current, kept


def _lock(calculation: Calculation) -> None:
    """Brings it up to date, and makes other saves of it wait until the transaction ends."""
    calculation.refresh_from_db(from_queryset=Calculation.with_binned.select_for_update())


def save_calculation(
    calculation: Calculation,
    file: dict[str, Any],
    user: User,
    *,
    base: int | None = None,
    result: Result | None = None,
    note: str = "",
) -> Revision:
    """Makes `file` the current revision. A new calculation is given as `Calculation(project=...)`.

    `base` is the number of the revision that the edit started from. If that is no longer the current one, the file is
    stored beside it and `ConflictError` is raised, so do not call this within a transaction that the error would undo.
    Invalid inputs are stored too, so that nothing typed is lost. A save that changes nothing makes no revision.
    """
    links = ProjectLinks(calculation.project)
    if not result or links.values or calculation.mark or mark_of(file) or _may_link(file):
        result = links.calculate_edit(calculation, file)
    file = resolved_file(file, result)
    title = re.sub("[\0\ud800-\udfff]", "", str(file.get("title") or result.subject))[:200] or "Untitled"
    revision = Revision(
        file=file, result=result.to_json(), version=__version__, note=note, user=user, author=name_of(user)
    )
    revision.sources = links.heads(file)
    mark = calculation.mark if "mark" in result.errors else mark_of(file)
    with transaction.atomic():
        if mark != calculation.mark:
            calculation.project.lock()
            if problem := links.mark_problem(calculation, mark):  # Someone took it just now.
                mark, revision.result = calculation.mark, Result(errors={"mark": problem}, check=result.check).to_json()
        if calculation.pk:
            _lock(calculation)
        else:
            calculation.save()
        head = calculation.head
        if head and head.file == file and not result_changes(head.result, revision.result):
            return head
        revision.calculation, revision.conflict = calculation, head is not None and head.number != base
        revision.number = calculation.revisions.aggregate(last=Max("number", default=0))["last"] + 1
        revision.save()
        if not revision.conflict:
            if calculation.mark not in ("", mark):
                _rename_links(calculation, mark, user)
            calculation.head, calculation.title, calculation.mark = revision, title, mark
            calculation.save(update_fields=["head", "title", "mark"])
    if revision.conflict:
        raise ConflictError(calculation.current, revision)
    return revision


def _may_link(file: dict[str, Any]) -> bool:
    return bool(source_marks(file)) or "=" in json.dumps(file.get("inputs")) or file != as_typed(file)


def resolved_file(file: dict[str, Any], result: Result) -> dict[str, Any]:
    """With what its links resolved to, so that it reproduces alone."""
    return as_typed(file) | dict(result.resolved)


def add_revisions(revisions: Sequence[Revision]) -> None:
    """Makes each the current one of its calculation, which the caller has locked."""
    for revision in revisions:
        calculation = revision.calculation
        revision.number = calculation.revisions.aggregate(last=Max("number", default=0))["last"] + 1
        revision.save()
        calculation.head = revision
        calculation.save(update_fields=["head"])


def _rename_links(source: Calculation, mark: str, user: User) -> None:
    """Gives each calculation that links to `source` a revision that names it by its new mark."""
    revisions = []
    for calculation in dependents(source, with_binned=True):
        _lock(calculation)
        head, note = calculation.current, f"{source.mark} was renamed {mark}"
        file = with_marks_renamed(head.file, {source.mark: mark})
        kept = {"result": head.result, "version": head.version}
        revisions.append(
            Revision(calculation=calculation, file=file, note=note, user=user, author=name_of(user), **kept)
        )
    add_revisions(revisions)


@transaction.atomic
def mark_checked(calculation: Calculation, user: User, number: int | None) -> None:
    """`number` is that of the revision which the checker read."""
    _lock(calculation)
    revision = calculation.current
    if revision.number != number:
        raise InputError(f"{revision.author} has saved revision {revision.number} since you opened it. Check that one.")
    if obstacle := obstacle_to_checking(revision, user):
        raise InputError(obstacle)
    if reason := why_stale(calculation):
        raise InputError(f"It is out of date. {reason} Accept the project's changes first.")
    if drift(revision):
        raise InputError("This version of Alucheck computes another result. Accept or correct it first.")
    revision.checker, revision.checked = name_of(user), timezone.now()
    revision.save(update_fields=["checker", "checked"])


def drift(revision: Revision) -> list[Change]:
    """How what this version computes differs from the saved result."""
    if revision.result.get("errors") and (mark_of(revision.file) or _may_link(revision.file)):
        return []  # What was wrong may lie in the project, as a loop does, which the file alone cannot show.
    return result_changes(revision.result, saved_result(revision).to_json())


def obstacle_to_checking(revision: Revision, user: User) -> str:
    if revision.checked:
        return f"{revision.checker} has checked it already."
    if revision.user_id == user.pk or (revision.user_id is None and revision.author == name_of(user)):
        return "You saved this revision, so a second person must check it."
    return "Its inputs need correcting first." if revision.result.get("errors") else ""
