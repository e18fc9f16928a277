"""Reads a stored force table and checks its members, in the background."""

from collections.abc import Mapping
from time import monotonic
from typing import TYPE_CHECKING, Any

from django_tasks import task

from checks import __version__
from checks.calculation import calculate
from checks.force_tables.assignments import Assignments
from checks.force_tables.reading import read_rows
from checks.force_tables.source import open_table
from checks.force_tables.table import FORCES, Table
from checks.links.expressions import is_expression
from checks.models import ForceTable, Project
from checks.pool import LimitError, run
from checks.sheet import Result
from materials.errors import InputError, join_path
from materials.stored import stored_library

if TYPE_CHECKING:
    from checks.force_tables.governing import Governing

MOST_MEMBERS = 10_000
VERSIONS = "versions"  # The key, in a table's mapping and assignments, of every version that has been saved.
_STEPS = 100


def current_values(stored: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in stored.items() if name != VERSIONS}


def _with_links_as_values(raw: Any, values: Mapping[str, Any], path: str = "") -> Any:
    if isinstance(raw, dict):
        return {name: _with_links_as_values(each, values, join_path(path, name)) for name, each in raw.items()}
    return "{value:.12g} {unit}".format(**values[path]) if is_expression(raw) and path in values else raw


def templates_of(project: Project) -> dict[str, Any]:
    """The inputs of the project's member calculations, less their forces. None where two share a title."""
    templates: dict[str, Any] = {}
    for calculation in project.calculations.select_related("head"):
        file, title = calculation.current.file, calculation.title
        if file.get("check", "member") == "member":
            given = _with_links_as_values(file.get("inputs") or {}, calculation.current.result["values"])
            inputs = {name: value for name, value in given.items() if name not in (*FORCES, "forces")}
            templates[title] = None if title in templates else inputs
    return templates


def changed_templates(table: ForceTable) -> list[str]:
    """The calculations that gave its members their inputs, and have since been edited, renamed or deleted."""
    used = table.results.get("templates")
    now = templates_of(table.project) if used else {}
    return [title for title, inputs in (used or {}).items() if now.get(title) != inputs]


def member_file(results: Mapping[str, Any], member: Mapping[str, Any]) -> dict[str, Any]:
    """The calculation file of one of the results' members."""
    inputs = results["templates"].get(member["like"], {}) | member["inputs"]
    title = ", ".join(filter(None, (member["name"], (member.get("row") or {}).get("case"))))
    return {"check": "member", "title": title[:200], **results["basis"], "inputs": inputs}


@task()
def check_table(pk: int) -> None:
    stored = ForceTable.with_binned.filter(pk=pk).first()
    if stored and stored.busy:
        try:
            stored.update(results=run(_Run(stored).results), state=ForceTable.State.DONE)
        except (InputError, LimitError) as error:
            stored.update(results={}, state=ForceTable.State.FAILED, error=str(error))


class _Run:
    def __init__(self, stored: ForceTable) -> None:
        self.stored, self.told = stored, 0.0

    def _advance(self, share: float) -> None:
        if monotonic() - self.told > 0.5:
            self.told = monotonic()
            self.stored.advance(round(share * _STEPS), _STEPS)

    def results(self) -> dict[str, Any]:
        """Until members have been assigned, only their names."""
        self._advance(0)
        source = open_table(self.stored.source.content)
        columns = source.suggested.changed(self.stored.mapping)
        table = read_rows(source, columns, lambda count: self._advance(0.5 * count / (count + 50_000)))
        rows = table.members()
        if len(rows) > MOST_MEMBERS:
            raise InputError(f"The table has {len(rows):,} members. Split it into tables of {MOST_MEMBERS:,} or fewer.")
        results = {"version": __version__, "rows": len(table), "notes": table.notes, "names": list(rows)}
        return results | self._checked(table, rows) if self.stored.assignments else results

    def _checked(self, table: Table, rows: Mapping[str, list[int]]) -> dict[str, Any]:
        from checks.force_tables.governing import Job, governing_rows  # Imports numpy.

        library, templates = stored_library(), templates_of(self.stored.project)
        assignments = Assignments(current_values(self.stored.assignments), templates, library)
        if assignments.errors(list(rows)):  # The columns have changed under them. Their page says what to correct.
            return {}
        members: list[dict[str, Any]] = []
        for name, indices in rows.items():
            like, inputs = assignments.of(name)
            if assignments.values.get("stations") == "true" and (length := table.last_station(indices)):
                inputs.setdefault("length", length)
            members.append({"name": name, "like": like, "inputs": inputs, "rows": len(indices)})
        used = {member["like"]: templates[member["like"]] for member in members if member["like"]}
        results = {"library": library.digest, "basis": assignments.basis, "templates": used, "members": members}
        jobs = [Job(member_file(results, member), rows[member["name"]]) for member in members]
        found = governing_rows(table, jobs, library, progress=lambda share: self._advance(0.5 + 0.3 * share))
        for count, (member, governing) in enumerate(zip(members, found, strict=True)):
            member["inputs"] |= {name: value for name, value in governing.file["inputs"].items() if name in FORCES}
            member |= _outcome(governing, calculate(governing.file, library, trace=False))
            self._advance(0.8 + 0.2 * count / len(members))
        return results


def _outcome(governing: "Governing", result: Result) -> dict[str, Any]:
    causes = [*result.errors.values()]
    causes += [f"Not met: {rule.comparison.condition.label.lower()}." for rule in result.requirements if not rule.met]
    causes += [f"Not covered: {gap.reason.render(result.units, False)}" for gap in result.not_covered if gap.loaded]
    state, section = result.governing, governing.file["inputs"].get("section", "")
    return {
        "section": section if isinstance(section, str) else result.subject.partition(", ")[2],
        "length": str(governing.file["inputs"].get("length", "")),
        "status": result.status.value,
        "ratio": result.ratio,
        "governing": f"{state.name} ({state.clause})" if state else "",
        "remark": " ".join(dict.fromkeys(causes)),
        "row": governing.row,
        "statuses": governing.statuses,
    }
