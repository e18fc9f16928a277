"""Links within a project: resolving them, and finding which calculations are out of date.

Being out of date is never stored. It is found from what a revision kept and what its sources now give, so no way of
changing a project can leave a wrong mark behind.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from checks.calculation import KEPT
from checks.inputs import Choice
from checks.kinds import get_kind, kind_names
from checks.links.names import mark_of, source_marks
from checks.links.ordering import in_order, loop_message
from checks.links.records import DAMAGED, agree
from checks.links.resolver import offered_place, offered_value
from checks.models import Calculation, Project, Revision
from checks.remembering import calculate_once
from checks.sheet import CalculationError, Result
from checks.storage.comparing import result_changes
from materials.errors import InputError, listed, quoted
from materials.library.records import Library
from materials.stored import stored_library

File = dict[str, Any]
_FEW_QUERIES = 6  # Past this depth of links, one query for the whole project is quicker.


def saved_result(revision: Revision) -> Result:
    """What this version computes from the revision alone."""
    return _computed(json.dumps(revision.file), stored_library())


@lru_cache(maxsize=256)
def _computed(file: str, library: Library) -> Result:
    return calculate_once(json.loads(file), library, trace=False)


def _has_another_library(revision: Revision) -> bool:
    """Whether the firm's entries were other ones when it was saved, or where it was saved."""
    return bool(_kept(revision.result, "firm_library").get("digest", "") != stored_library().digest)


def as_typed(file: Mapping[str, Any]) -> File:
    return {key: value for key, value in file.items() if key not in KEPT}


def _kept(file: Mapping[str, Any], key: str) -> dict[str, Any]:
    return file[key] if isinstance(file.get(key), dict) else {}


def following_site(file: File, project: Project) -> File:
    """The file, with each choice that was the site's when it was saved set to what the site's is now."""
    kept, site, name = _kept(file, "project"), project.site, file.get("check") or "member"
    if not kept or name not in kind_names():
        return file
    moved = {
        key: site[field.site]
        for key, field in get_kind(name).inputs.fields().items()
        if isinstance(field, Choice)
        and field.site in kept
        and site.get(field.site, kept[field.site]) != kept[field.site]
    }
    return file | {"inputs": (file.get("inputs") or {}) | moved} if moved else file


class ProjectLinks:
    """A project's calculations as sources, as they stand while one request lasts."""

    def __init__(self, project: Project, calculations: Iterable[Calculation] | None = None) -> None:
        """`calculations` are all of the project's, if the caller has them already."""
        self.project, self.values = project, project.shared_values
        self.recomputed: dict[str, Result] = {}  # By mark: results that stand in for the saved ones.
        self._by_mark: dict[str, Calculation | None] = {}
        self._sources: dict[int, list[str]] = {}
        self._reasons: dict[int, str] = {}
        self._queries, self._complete = 0, calculations is not None
        self._by_mark |= {each.mark: each for each in calculations or () if each.mark}

    @cached_property
    def marks(self) -> list[str]:
        return list(self.project.calculations.exclude(mark="").values_list("mark", flat=True))

    def _load(self, marks: Iterable[str]) -> None:
        if self._complete or not (wanted := [mark for mark in marks if mark not in self._by_mark]):
            return
        self._queries += 1
        self._complete = self._queries > _FEW_QUERIES
        rows = self.project.calculations.select_related("head").exclude(mark="")
        valid = [mark for mark in wanted if mark.isascii() and mark.isidentifier()]
        found = {each.mark: each for each in (rows if self._complete else rows.filter(mark__in=valid))}
        self._by_mark = dict.fromkeys(wanted) | found | self._by_mark

    def find(self, mark: str) -> Calculation | None:
        self._load([mark])
        return self._by_mark.get(mark)

    def marks_used_by(self, calculation: Calculation) -> list[str]:
        if calculation.pk not in self._sources:
            self._sources[calculation.pk] = source_marks(calculation.current.file)
        return self._sources[calculation.pk]

    def sources_of(self, calculation: Calculation) -> list[Calculation]:
        self._load(marks := self.marks_used_by(calculation))
        return [source for mark in marks if (source := self._by_mark.get(mark))]

    def in_order(self, wanted: Iterable[Calculation]) -> tuple[list[Calculation], dict[Calculation, list[Calculation]]]:
        return in_order(self.sources_of, wanted)

    def heads(self, file: Mapping[str, Any]) -> dict[str, int | None]:
        """The current revision of each source, as `Revision.sources` keeps them."""
        return {mark: source.head_id if (source := self.find(mark)) else None for mark in source_marks(file)}

    def result(self, mark: str) -> Result | None:
        if mark in self.recomputed or not (source := self.find(mark)):
            return self.recomputed.get(mark)
        errors = source.current.result.get("errors")
        return Result(errors=errors) if errors else saved_result(source.current)

    def calculate(self, file: Mapping[str, Any], refused: Mapping[str, str], trace: bool = False) -> Result:
        """Whatever the file kept is set aside, so a link never reaches outside the project."""
        return calculate_once(as_typed(file), stored_library(), trace=trace, sources=_Guarded(self, refused))

    def calculate_edit(self, calculation: Calculation, file: Mapping[str, Any], trace: bool = False) -> Result:
        """For a file that would become the calculation's next revision."""
        result = self.calculate(file, self._loops_closed(calculation, file), trace)
        if problem := self.mark_problem(calculation, mark_of(file)):
            errors = {**result.errors, "mark": problem}
            return replace(Result(result.basis, result.units, errors), check=result.check, title=result.title)
        return result

    def _loops_closed(self, calculation: Calculation, file: Mapping[str, Any]) -> dict[str, str]:
        """A message for each source that, through any number of links, rests on this calculation."""
        own = {mark_of(file), calculation.mark} - {""}
        used, name = source_marks(file), mark_of(file) or calculation.mark
        refused = {mark: loop_message([name]) for mark in used if mark in own}
        self._load(used)
        toward: dict[Calculation, Calculation | None] = {}  # The next step back to this calculation.
        for each in self.in_order(filter(None, map(self.find, used)))[0] if own else ():
            if own & set(self.marks_used_by(each)):
                toward[each] = None
            elif step := next((source for source in self.sources_of(each) if source in toward), None):
                toward[each] = step
        for mark in used:
            loop, step = [name], self.find(mark)
            while step in toward and step:
                loop.append(step.mark)
                step = toward[step]
            if len(loop) > 1:
                refused.setdefault(mark, loop_message(loop))
        return refused

    def mark_problem(self, calculation: Calculation, mark: str) -> str:
        if mark == calculation.mark:
            return ""
        if not mark:
            names = [each.name for each in dependents(calculation)]
            return f"{listed(names[:5], 'and')} cannot link to this without a mark. Give it one." if names else ""
        others = self.project.calculations.exclude(pk=calculation.pk)
        holder = others.filter(mark__iexact=mark).first() if mark.isascii() and mark.isidentifier() else None
        return f"{quoted(holder.title)} has the mark {holder.mark} already. Choose another." if holder else ""

    def why_stale(self, calculation: Calculation) -> str:
        """A sentence, or nothing if the saved calculation is up to date."""
        if calculation.pk not in self._reasons:
            self.find_stale([calculation])
        return self._reasons[calculation.pk]

    def find_stale(self, calculations: Iterable[Calculation]) -> dict[int, str]:
        """The reason for each of these, and of their sources, that is out of date."""
        order, loops = self.in_order(calculations)
        for each in order:
            if "mark" in each.current.result.get("errors", ()):  # Only a save can give it a mark.
                self._reasons[each.pk] = ""
            elif each.pk not in self._reasons:
                waiting = [] if each in loops else [one.mark for one in self.sources_of(each) if self._reasons[one.pk]]
                upstream = f"It depends on {listed(waiting[:5], 'and')}, which must be updated." if waiting else ""
                self._reasons[each.pk] = self._own_reason(each, loops.get(each, [])) or upstream
        return {each.pk: self._reasons[each.pk] for each in order if self._reasons[each.pk]}

    def refused_in(self, loop: list[Calculation]) -> dict[str, str]:
        marks = [each.mark for each in loop]
        return dict.fromkeys(marks, loop_message(marks)) if marks else {}

    def _own_reason(self, calculation: Calculation, loop: list[Calculation]) -> str:
        revision, heads = calculation.current, self.heads(calculation.current.file)
        if names := [name for name, text in _kept(revision.file, "project").items() if self.values.get(name) != text]:
            return f"The project's {listed(names, 'and')} changed."
        has_errors, library_differs = revision.result.get("errors"), _has_another_library(revision)
        if library_differs and not has_errors and result_changes(revision.result, saved_result(revision).to_json()):
            return "The firm's library now gives another result."
        if not (heads or "=" in json.dumps(revision.file.get("inputs")) or (has_errors and library_differs)):
            return ""
        if has_errors:
            now = self.calculate(revision.file, self.refused_in(loop))
            return "" if now.errors else "A source or a value that was missing is now available."
        if loop:
            return loop_message([each.mark for each in loop])
        moved = (mark for mark, head in heads.items() if head is None or revision.sources.get(mark) != head)
        return next(filter(None, (self._moved(mark, _kept(revision.file, "linked").get(mark)) for mark in moved)), "")

    def _moved(self, mark: str, kept: Any) -> str:
        if kept is None:  # Text that only looks like an expression, such as a name.
            return ""
        if not (source := self.result(mark)):
            return f"{mark} is no longer in the project."
        try:
            same = not source.errors and all(agree(record, now) for record, now in _then_and_now(kept, source))
        except (*DAMAGED, CalculationError):
            same = False
        return "" if same else f"{mark} has changed."


def _then_and_now(kept: Mapping[str, Any], source: Result) -> Iterator[tuple[Any, Any]]:
    for section, offered in (("values", offered_value), ("places", offered_place)):
        for name, record in kept.get(section, {}).items():
            yield record, offered(source, name)


class _Guarded:
    """The project's sources, less those that would close a loop."""

    def __init__(self, links: ProjectLinks, refused: Mapping[str, str]) -> None:
        self.links, self.refused, self.values = links, refused, links.values

    @property
    def marks(self) -> Iterable[str]:
        return self.links.marks

    def result(self, mark: str) -> Result | None:
        if mark in self.refused:
            raise InputError(self.refused[mark])
        return self.links.result(mark)


def dependents(calculation: Calculation, with_binned: bool = False) -> list[Calculation]:
    """Those that link directly to it."""
    if not calculation.mark:
        return []
    rows = (Calculation.with_binned if with_binned else Calculation.objects).filter(project=calculation.project_id)
    others = rows.exclude(pk=calculation.pk).select_related("head").defer("head__result")
    return [each for each in others if calculation.mark in source_marks(each.current.file)]


def why_stale(calculation: Calculation) -> str:
    return ProjectLinks(calculation.project).why_stale(calculation)
