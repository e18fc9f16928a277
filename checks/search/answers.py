"""What a search found, as JSON."""

from collections.abc import Iterable
from typing import Any

from checks.search.entries import differences, dotted
from checks.search.ties import caution
from checks.search.trials import Bench, Trial
from checks.search.variables import Variable, all_entries


def describe(variable: Variable) -> dict[str, Any]:
    return {
        "input": variable.name,
        "label": variable.entry.label,
        "seeks": "greatest" if variable.role.greatest else "least",
        "held": variable.held,
    }


def shortfalls(trial: Trial, ids: Iterable[str]) -> list[dict[str, Any]]:
    """The worst first."""
    ordered = sorted(ids, key=lambda key: -trial.shortfalls[key].weight)
    return [{"id": key, **trial.shortfalls[key]._asdict()} for key in ordered]


def offer(bench: Bench, before: Trial, after: Trial) -> dict[str, Any]:
    """The change from one trial to another, the input that was searched first."""
    labels = {
        each.path: each.label for trial in (before, after) for each in all_entries(bench.kind.inputs, trial.inputs)
    }
    known = bench.variables(before.inputs)
    moved = [known[move.name] for move in after.moves[len(before.moves) :] if move.name in known]
    sought = [variable.entry.path for variable in moved[:1]]
    changed = sorted(differences(before.inputs, after.inputs), key=lambda change: change[0] not in sought)
    # A change brings the cautions of the inputs that follow it, too.
    varied = [*moved, *filter(None, (known.get(dotted(path)) for path, _, _ in changed))] if changed else []
    result = after.result
    return {
        "changes": [
            {"input": dotted(path), "label": labels.get(path) or labels[path[:-1]], "from": old, "to": new}
            for path, old, new in changed
        ],
        "inputs": after.inputs,
        "status": result.status.value,
        "ratio": result.ratio,
        "governing": result.governing.name if result.governing else None,
        "cures": shortfalls(before, after.cured(before)),
        "eases": shortfalls(after, after.eased(before)),
        "harms": shortfalls(after, after.harmed(before)),
        "cautions": list(dict.fromkeys(filter(None, (caution(each.entry, each.role) for each in varied)))),
    }
