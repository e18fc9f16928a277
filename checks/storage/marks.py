"""Keeps links whole when a calculation is duplicated, restored or brought back from the bin."""

import re
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

from checks.links.names import LONGEST_NAME, mark_of, source_marks, with_marks_renamed
from checks.models import Calculation, Project, Revision
from checks.starting import free_mark
from checks.storage.linking import ProjectLinks, following_site
from checks.storage.saving import save_calculation


def next_mark(project: Project, mark: str) -> str:
    """B2 after B1. The marks of what is in the bin are passed over, since it may come back."""
    taken = Calculation.with_binned.filter(project=project).values_list("mark", flat=True)
    return free_mark(re.sub(r"\d+$", "", mark)[: LONGEST_NAME - 6], list(taken))


def copied_file(original: Calculation) -> dict[str, Any]:
    """It keeps its links, and takes a mark of its own."""
    file = following_site(original.current.file, original.project) | {"title": f"{original.title[:190]} (copy)"}
    return file | {"mark": next_mark(original.project, original.mark)} if original.mark else file


def restored_file(revision: Revision) -> dict[str, Any]:
    """An earlier revision's inputs, under the marks that it and its sources have now."""
    calculation, file = revision.calculation, revision.file
    if used := source_marks(file):
        earlier = Revision.objects.filter(
            calculation__project=calculation.project_id, created__lte=revision.created, conflict=False
        )
        rows = earlier.order_by("created").values_list("calculation", "calculation__mark", "file").iterator()
        last = {pk: (mark_of(then), now) for pk, now, then in rows}
        kept = {then for then, now in last.values() if then == now}
        renamed = {then: now for then, now in last.values() if then in used and now and then not in kept}
        file = with_marks_renamed(file, renamed) if renamed else file
    return following_site(file | {"mark": calculation.mark} if calculation.mark else file, calculation.project)


@transaction.atomic
def bring_back(calculation: Calculation, user: User) -> str:
    """Takes it from the bin. If its mark has been taken meanwhile it gets another, which the sentence returned says."""
    calculation.project.lock()
    mark, calculation.mark = calculation.mark, ""
    if not (mark and ProjectLinks(calculation.project).mark_problem(calculation, mark)):
        calculation.mark = mark
        calculation.take_from_bin()
        return ""
    calculation.save(update_fields=["mark"])
    calculation.take_from_bin()
    head, other = calculation.current, next_mark(calculation.project, mark)
    file = following_site(head.file, calculation.project) | {"mark": other}
    save_calculation(calculation, file, user, base=head.number, note=f"Restored from the trash as {other}")
    return f"Another calculation has taken the mark {mark}, so this one is now {other}."
