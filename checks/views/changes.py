"""What differs between two revisions, under the labels of the form and the summary."""

from collections.abc import Mapping
from typing import Any

from checks.storage.comparing import Change, ResultChanges, input_changes, spelled_out, stated_changes
from checks.views.check_form import CheckForm, Row

_FLAGS = {"true": "Yes", "false": "No"}


def _entry(row: Row | None) -> str | None:
    if not (row and row.shown and row.control.value):
        return None
    control = row.control
    return (_FLAGS if control.widget == "checkbox" else control.options).get(control.value, control.value)


def _only_in(text: str | None, other: str | None) -> str | None:
    """Of a table, the lines that the other side lacks; or all of it, if only their order differs."""
    lines, others = (text or "").splitlines(), (other or "").splitlines()
    return text if set(lines) == set(others) else " | ".join(line for line in lines if line not in others) or None


def labeled_inputs(older: Mapping[str, Any], newer: Mapping[str, Any]) -> list[Change]:
    """Between two calculation files, in the order of the form."""
    old, new = ({row.control.name: row for row in CheckForm.of_file(file).all_rows} for file in (older, newer))
    changes = []
    for name, row in (new | {name: row for name, row in old.items() if name not in new}).items():
        before, after = _entry(old.get(name)), _entry(new.get(name))
        if before == after:
            continue
        if row.control.widget == "outline":
            changes.append(Change(row.full_label, before and "The earlier drawing", after and "The new drawing"))
        else:
            changes.append(Change(row.full_label, _only_in(before, after), _only_in(after, before)))
    shared = input_changes(older.get("project") or {}, newer.get("project") or {})
    changes += [change._replace(name=f"Project value “{change.name}”") for change in shared]
    if changes:
        return changes
    # A file from the API may hold what the form has no field for.
    others = input_changes({"inputs": older.get("inputs")}, {"inputs": newer.get("inputs")})
    return [change._replace(name=spelled_out(change.name)) for change in others if change.name not in old | new]


def labeled_results(file: Mapping[str, Any], before: Mapping[str, Any], after: Mapping[str, Any]) -> ResultChanges:
    """A typed input is left out, since it is compared as it was typed. One that is linked shows its value."""
    form = CheckForm.of_file(file)
    rows = form.all_rows
    labels = {row.control.name: row.full_label if "=" in row.control.value else "" for row in rows if row.control.value}
    answers = form.result.loads_found if form.kind.finds_loads else {}
    return stated_changes(before, after, {**answers, **labels})
