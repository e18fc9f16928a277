"""Carries a change down a project's load path: what would move, and accepting it all in one step."""

import json
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.db import transaction

from checks import __version__
from checks.links.records import agree
from checks.models import Calculation, Project, Revision
from checks.models.fields import digest_of, name_of
from checks.sheet import Result
from checks.storage.comparing import result_changes
from checks.storage.linking import ProjectLinks, following_site
from checks.storage.saving import add_revisions, resolved_file
from materials.errors import InputError
from materials.stored import stored_library


class Move(NamedTuple):
    """A calculation that a change reaches, and the revision that it would get."""

    calculation: Calculation
    reason: str
    before: Revision
    after: Revision
    result: Result


class Update(NamedTuple):
    moves: Sequence[Move]  # Sources first.
    token: str  # Of the project as it was when these were worked out.


def _token(project: Project, heads: Iterable[tuple[int, int | None]]) -> str:
    return digest_of(json.dumps([project.shared_values, sorted(heads), __version__, stored_library().digest]))


def plan_update(project: Project) -> Update:
    """Saves nothing. Each calculation that is out of date is computed once, after its sources."""
    calculations = list(project.calculations.select_related("head"))
    links = ProjectLinks(project, calculations)
    reasons, (order, loops), moves = links.find_stale(calculations), links.in_order(calculations), []
    for calculation in (each for each in order if each.pk in reasons):
        before = calculation.current
        typed = following_site(before.file, project)
        result = links.calculate(typed, links.refused_in(loops.get(calculation, [])))
        after = Revision(file=resolved_file(typed, result), result=result.to_json(), version=__version__)
        if agree(before.file, after.file) and not result_changes(before.result, after.result):
            continue
        if calculation.mark:
            links.recomputed[calculation.mark] = result
        changed = [source.mark for source in links.sources_of(calculation) if source.mark in links.recomputed]
        reason = f"{changed[0]} has changed." if changed else reasons[calculation.pk]
        moves.append(Move(calculation, reason, before, after, result))
    return Update(moves, _token(project, ((each.pk, each.head_id) for each in calculations)))


def accept_update(project: Project, user: User, token: str | None = None) -> Sequence[Move]:
    """Gives each calculation that moves a new revision, or none of them. `token` is of the update that was read."""
    update = plan_update(project)
    with transaction.atomic():
        project.lock()
        rows: Any = project.calculations.select_for_update().order_by("pk").values_list("pk", "head")
        now = _token(Project.with_binned.get(pk=project.pk), rows)
        if now != update.token or token not in (None, now):
            raise InputError("The project has changed since these changes were listed. Read them again.")
        for move in update.moves:
            move.after.calculation, move.after.user, move.after.author = move.calculation, user, name_of(user)
            move.after.note = f"Updated from its links. {move.reason}"[:200]
        add_revisions([move.after for move in update.moves])
        links = ProjectLinks(project, project.calculations.only("mark", "head", "project"))
        for move in update.moves:
            move.after.sources = links.heads(move.after.file)
            Revision.objects.filter(pk=move.after.pk).update(sources=move.after.sources)
    return update.moves
