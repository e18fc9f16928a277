"""Runs a list of calculations that may link to each other, in whatever order they stand."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from checks.calculation import calculate
from checks.links.names import mark_of, source_marks
from checks.links.ordering import in_order, loop_message
from checks.sheet import Result
from materials.errors import InputError
from materials.library.records import Library


class LinkedList:
    """The sources that a list's calculations have in each other. Their `project` values are shared."""

    def __init__(self, files: Sequence[Any]) -> None:
        self.files = files
        self._numbers: dict[str, list[int]] = {}
        for number, file in enumerate(files):
            if mark := mark_of(file):
                self._numbers.setdefault(mark, []).append(number)
        self._shared: list[dict[str, Any]] = [file["project"] if _shares_values(file) else {} for file in files]
        self.values = {name: str(text) for shared in reversed(self._shared) for name, text in shared.items()}
        self._results: dict[int, Result] = {}
        self._loop: list[int] = []

    @property
    def marks(self) -> Iterable[str]:
        return self._numbers

    def result(self, mark: str) -> Result | None:
        numbers = self._numbers.get(mark, [])
        if len(numbers) > 1:
            raise InputError(f"More than one calculation has the mark {mark}. Give each its own.")
        if numbers and (numbers[0] in self._loop or numbers[0] not in self._results):
            raise InputError(loop_message([mark_of(self.files[number]) for number in self._loop or numbers]))
        return self._results[numbers[0]] if numbers else None

    def run(self, work: Callable[[Any], Result]) -> list[Result]:
        """`work` calculates one file, with this list as its sources."""
        sources = {
            number: [source for mark in source_marks(file) for source in self._numbers.get(mark, [])[:1]]
            for number, file in enumerate(self.files)
        }
        order, loops = in_order(sources.__getitem__, sources)
        for number in order:
            self._loop = loops.get(number, [])
            result = work(self.files[number])
            if errors := self._clashes(number):
                result = Result(check=result.check, title=result.title, errors={**result.errors, **errors})
            self._results[number] = replace(result, mark=mark_of(self.files[number]))
        return [self._results[number] for number in sources]

    def _clashes(self, number: int) -> dict[str, str]:
        mark = mark_of(self.files[number])
        errors = {
            f"project.{name}": f"An earlier calculation in the list gives {name} as {self.values[name]}. Give it once."
            for name, text in self._shared[number].items()
            if str(text) != self.values[name]
        }
        if len(self._numbers.get(mark, [])) > 1:
            errors["mark"] = f"More than one calculation has the mark {mark}. Give each its own."
        return errors


def _shares_values(file: Any) -> bool:
    return isinstance(file, dict) and isinstance(file.get("project"), dict)


def calculate_all(
    files: Sequence[Any], library: Library | None = None, *, trace: bool = True, folder: Path | None = None
) -> list[Result]:
    """A result for each calculation, in the list's own order."""
    linked = LinkedList(files)
    return linked.run(lambda file: calculate(file, library, trace=trace, folder=folder, sources=linked))
