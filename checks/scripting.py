"""Alucheck for scripts and notebooks. It needs no server, no database and no set-up of Django.

>>> from checks.scripting import check
>>> check("member", material="6061-T6 B221", section="I 5 x 3.70", length="4 ft", Mx="6 kip-ft")["status"]
'pass'
"""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from checks import search
from checks.calculation import SETTINGS, calculate
from checks.calculation_file import read_json
from checks.linked_list import calculate_all
from checks.reports.text import report_text
from checks.sheet import Result
from materials.errors import InputError
from materials.library.installed import installed_library

__all__ = ["InputError", "check", "least", "report", "run", "run_all", "searchable", "ways_to_pass"]

File = dict[str, Any] | str | Path


def check(kind: str, /, **given: Any) -> dict[str, Any]:
    """The JSON result of a kind of check. The keywords are its inputs, and settings such as `code` and `units`."""
    settings = {name: given.pop(name) for name in SETTINGS if name in given}
    return run({"check": kind, **settings, "inputs": given})


def run(
    calculation: File, forces: str | Path | bytes | None = None, *, positive: str = "", decimal: str = ""
) -> dict[str, Any]:
    """The JSON result of a calculation, or of the file that holds one. Bad input raises `InputError`.

    `forces` is a force table's path or its bytes. `positive` and `decimal` are as on the command line.
    """
    return _result(calculation, forces, positive, decimal, trace=False).to_json()


def run_all(calculations: Sequence[dict[str, Any]] | str | Path) -> list[dict[str, Any]]:
    """The JSON results of a list of calculations, which may link to each other by their marks.

    Bad input raises `InputError`, whose paths start with the calculation's mark or its number in the list.
    """
    files, folder = _read(calculations)
    if not isinstance(files, list | tuple):
        raise InputError("Give a list of calculations. For a single one, use run.")
    results = calculate_all(files, installed_library(), trace=False, folder=folder)
    paths = (
        (f"{result.mark or number}.{path}", message)
        for number, result in enumerate(results, 1)
        for path, message in result.errors.items()
    )
    if errors := {path: f"{path}: {message}" for path, message in paths}:
        raise InputError(errors)
    return [result.to_json() for result in results]


def report(
    calculation: File, forces: str | Path | bytes | None = None, *, positive: str = "", decimal: str = ""
) -> str:
    """The whole hand calculation, as text."""
    return report_text(_result(calculation, forces, positive, decimal, trace=True))


def searchable(calculation: File) -> list[dict[str, Any]]:
    """The inputs that `least` and `ways_to_pass` can vary."""
    file, folder = _read(calculation)
    return search.searchable(file, installed_library(), folder)


def least(
    calculation: File, input: str, *, families: Collection[str] = (), keep: Collection[str] = (), most: int = 5
) -> dict[str, Any]:
    """The least stock values of one input that pass, or the greatest spacings or spans, in `passing`."""
    file, folder = _read(calculation)
    options: dict[str, Any] = {"families": _names(families), "keep": _names(keep), "most": most, "folder": folder}
    return search.least(file, installed_library(), input, **options)


def ways_to_pass(calculation: File, *, keep: Collection[str] = ()) -> dict[str, Any]:
    """The changes that each cure something, and the steps to a pass. `keep` names inputs that must not change."""
    file, folder = _read(calculation)
    return search.ways_to_pass(file, installed_library(), keep=_names(keep), folder=folder)


def _names(given: Collection[str]) -> Collection[str]:
    return [given] if isinstance(given, str) else given


def _read(given: Any) -> tuple[Any, Path]:
    """A file's content, and the folder in which its relative paths start."""
    return (
        (read_json(Path(given).read_bytes()), Path(given).parent) if isinstance(given, str | Path) else (given, Path())
    )


def _result(calculation: File, forces: str | Path | bytes | None, positive: str, decimal: str, trace: bool) -> Result:
    calculation, folder = _read(calculation)
    if forces is None:
        result = calculate(calculation, installed_library(), trace=trace, folder=folder)
    else:
        from checks.force_tables.governing import check_every_row  # Imports numpy.
        from checks.force_tables.reading import read_table

        table = read_table(forces if isinstance(forces, bytes) else Path(forces).read_bytes(), positive, decimal)
        result = check_every_row(calculation, table, installed_library(), trace=trace, folder=folder)
    if result.errors:
        raise InputError({path: f"{path}: {message}".removeprefix(": ") for path, message in result.errors.items()})
    return result
