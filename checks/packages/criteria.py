"""The facts of the design criteria sheet, taken from the site and the calculations so that they cannot disagree."""

from collections.abc import Iterable
from math import isclose
from typing import Any

from checks.inputs import Amount, Choice, Field
from checks.inputs.site import FIELDS, SITE
from checks.kinds import get_kind
from checks.models import Calculation, Project
from checks.packages.makeup import alloys
from checks.reports.report import Report, marked
from checks.sheet import Result
from checks.sheet.doubts import Doubt
from checks.sheet.symbols import symbol_html
from materials.units import parse_quantity


def _words(field: Field[Any], text: str) -> str:
    return field.options.get(text, text) if isinstance(field, Choice) else text


class Criteria:
    def __init__(self, project: Project) -> None:
        self.project, self.values = project, list(project.values.items())
        self.site = [
            (field.label, symbol_html(field.symbol) if field.symbol else "", _words(field, project.site[name]))
            for name, field in FIELDS.items()
            if name in project.site and name in ("address", *SITE)
        ]
        self.loads: list[tuple[str, str, str, list[tuple[str, str, str]]]] = []
        self.exceptions: list[tuple[str, str, str]] = []
        self.bases: dict[str, None] = {}
        self.materials: dict[str, None] = {}
        self.doubts: dict[Doubt, dict[str, None]] = {}  # With the name of each calculation that relies on it.

    @property
    def any(self) -> bool:
        return bool(self.site or self.values or self.loads)

    def take_basis(self, name: str, result: Result, materials: Iterable[str] = ()) -> None:
        if not result.errors:
            self.bases |= dict.fromkeys(str(result.basis).split("; "))
        self.materials |= dict.fromkeys(materials)
        for doubt in result.doubts:
            self.doubts.setdefault(doubt, {})[name] = None

    def take_in(self, calculation: Calculation, result: Result) -> None:
        if result.errors:
            return
        name, given = marked(calculation.mark, calculation.title), calculation.current.file.get("inputs") or {}
        self.take_basis(calculation.name, result, alloys(given))
        if result.loads_found:
            self.loads.append((name, calculation.mark, str(result.basis), Report(result).loads_found))
        for key, field in get_kind(result.check).inputs.fields().items():
            if (stated := self.project.site.get(field.site)) is None:
                continue
            if isinstance(field, Amount) and (used := result.values.get(key)):
                if not isclose(used.value, parse_quantity(stated, field.dimension), rel_tol=1e-6):
                    self.exceptions.append((name, field.label, result.units.show(*used)))
            elif isinstance(field, Choice):
                chosen = field.parse(given[key]) if given.get(key) else field.default
                if isinstance(chosen, str) and chosen != stated:
                    self.exceptions.append((name, field.label, _words(field, chosen)))
