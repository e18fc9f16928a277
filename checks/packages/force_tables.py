"""A force table in a package: each member's governing row, and the worst member worked out."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from checks import __version__
from checks.calculation import calculate
from checks.force_tables.layouts import DIMENSIONS
from checks.force_tables.table import FORCES
from checks.models import ForceTable, Project
from checks.packages.chapters import Outcome
from checks.packages.makeup import alloys
from checks.sheet import Result, Status
from checks.sheet.verdict import SEVERITY, tally_words
from checks.storage.force_tables import changed_templates, check_table, member_file
from materials.stored import stored_library
from materials.units import Units, format_ratio, parse_quantity

MOST_LISTED = 1000
Member = dict[str, Any]


def checked_tables(project: Project) -> list[ForceTable]:
    """Those whose members have sections. One whose results are out of date is checked again first."""
    tables = [table for table in project.force_tables.order_by("created") if table.assignments]
    for table in tables:
        if table.busy or table.results.get("version") != __version__ or changed_templates(table):
            table.start(check_table)
            check_table.call(table.pk)
            table.refresh_from_db()
    return [table for table in tables if table.state == ForceTable.State.DONE and table.results.get("members")]


def member_results(results: Mapping[str, Any]) -> Iterator[Result]:
    library = stored_library()
    return (calculate(member_file(results, member), library, trace=False) for member in results.get("members", ()))


def _severity(member: Member) -> tuple[int, float]:
    return SEVERITY.index(Status(member["status"])), member["ratio"] or 0.0


def _ratio(member: Member) -> str:
    return "" if member["ratio"] is None else format_ratio(member["ratio"])


class TableSheets:
    def __init__(self, table: ForceTable) -> None:
        self.title, self.results = table.title, table.results
        self.members: list[Member] = table.results["members"]
        self.worst = max(self.members, key=_severity)
        self.tally = tally_words(Counter(member["status"] for member in self.members))
        self.is_cut = len(self.members) > MOST_LISTED

    @property
    def worst_file(self) -> dict[str, Any]:
        return member_file(self.results, self.worst)

    @property
    def alloys(self) -> list[str]:
        return alloys([member_file(self.results, member)["inputs"] for member in self.members])

    @property
    def outcome(self) -> Outcome:
        status, sections = Status(self.worst["status"]), list(dict.fromkeys(each["section"] for each in self.members))
        sizes = "; ".join(sections[:6]) + (f" and {len(sections) - 6} more" if len(sections) > 6 else "")
        governing = ", ".join(filter(None, (self.worst["name"], self.worst["governing"])))
        return Outcome(status, status.label, _ratio(self.worst), governing, (sizes, "; ".join(self.alloys)))

    def lines(self, moments_in_feet: bool) -> list[tuple[Member, str, str, str]]:
        """Each member, with its forces, its status and its ratio."""
        units = Units(self.results["basis"]["units"], moments_in_feet=moments_in_feet)
        members = sorted(self.members, key=_severity, reverse=True)[:MOST_LISTED] if self.is_cut else self.members

        def forces(inputs: Mapping[str, Any]) -> str:
            sizes = {name: parse_quantity(inputs.get(name, 0), DIMENSIONS[name]) for name in FORCES}
            return ", ".join(f"{name}\u00a0{units.show(F, DIMENSIONS[name], 3)}" for name, F in sizes.items() if F)

        return [(each, forces(each["inputs"]), Status(each["status"]).label, _ratio(each)) for each in members]
