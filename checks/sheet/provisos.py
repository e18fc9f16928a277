"""What a verdict rests on that the engineer did not enter. It is a note, and it also stands beside that verdict."""

from collections.abc import Sequence
from dataclasses import replace

from checks.sheet.prose import Prose, Value
from checks.sheet.result import Result
from checks.sheet.sheet import Sheet
from checks.sheet.verdict import Status


class _Proviso(Prose):
    __slots__ = ()
    verdict = Status.PASS


class _Severity(_Proviso):
    __slots__ = ()
    verdict = Status.FAIL


def proviso(sheet: Sheet, template: str, /, **values: Value) -> None:
    """An assumption without which the check might not pass."""
    sheet.note("{sentence}", sentence=_Proviso(template, **values))


def severe_assumption(sheet: Sheet, template: str, /, **values: Value) -> None:
    """An assumption without which the check might not fail."""
    sheet.note("{sentence}", sentence=_Severity(template, **values))


def _within(note: Value | None) -> _Proviso | None:
    """An assembly wraps each note of a piece in the piece's title."""
    if isinstance(note, _Proviso):
        return note
    return _within(note.values.get("sentence")) if isinstance(note, Prose) else None


def _template(note: Prose) -> str:
    return found.template if (found := _within(note)) else ""


def further_provisos(printed: Result, others: Sequence[Result]) -> list[Prose]:
    """Those that only other combinations have, each from the one with the greatest ratio."""
    known = set(map(_template, printed.notes)) | {""}
    ordered = sorted(others, key=lambda other: other.ratio or 0.0)
    found = {_template(note): note for other in ordered for note in other.notes}
    return [note for template, note in found.items() if template not in known]


def with_provisos(result: Result) -> Result:
    """Adds those that bear on its verdict to its warnings."""
    notes = [note for note in result.notes if (found := _within(note)) and found.verdict is result.status]
    if not notes:
        return result
    warnings = [*result.data.get("warnings", ()), *(note.render(result.units, False) for note in notes)]
    return replace(result, data={**result.data, "warnings": list(dict.fromkeys(warnings))})
