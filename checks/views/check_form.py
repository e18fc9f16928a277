"""A kind's web form: from its flat values to a calculation file and its result, and back."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from django.http import Http404
from django.urls import reverse
from django.utils.safestring import mark_safe

from checks.calculation import NEW_DETAIL, SETTINGS
from checks.inputs import Control, Legend
from checks.kinds import Kind, get_kind
from checks.models import Calculation
from checks.remembering import calculate_once
from checks.reports.report import Report
from checks.sheet import Result
from checks.sheet.symbols import symbol_html
from checks.storage.linking import ProjectLinks
from checks.storage.saving import resolved_file
from checks.views.form_words import asks_for_a_value, for_a_form, full_labels, in_units
from checks.views.kept_inputs import shortened
from materials.stored import stored_library
from materials.units import NUMBER, is_bare_number

_OF_STRENGTH_ONLY = ("code", "method", "structure", "detail", "compare")
_LINKING = re.compile(r"mark$|forces\.")  # The controls that mean nothing outside a project.


@dataclass
class Row:
    """A control, with what the server has to say of its value."""

    control: Control
    shown: bool
    error: str = ""
    reading: str = ""
    full_label: str = ""  # For where it is named away from its place in the form.

    @property
    def symbol(self) -> str:
        return mark_safe(symbol_html(self.control.symbol)) if self.control.symbol else ""

    @property
    def template(self) -> str:
        return f"widgets/{self.control.widget}.html"

    @property
    def conditions(self) -> str:
        return urlencode([(name, "|".join(values)) for name, values in self.control.when])


@dataclass
class Fieldset:
    title: str
    folded: bool
    edition: str = ""
    rows: list[Row] = field(default_factory=list)
    entered: bool = False

    @property
    def open(self) -> bool:
        """A fold never hides an entry or an error."""
        return not self.folded or self.entered or any(row.error for row in self.rows)


def kind_or_404(name: str) -> Kind:
    try:
        return get_kind(name)
    except KeyError:
        raise Http404 from None


def form_values(kind: Kind, file: Mapping[str, Any]) -> dict[str, str]:
    """The form's values for a calculation file."""
    values = kind.inputs.to_form(file.get("inputs") or {})
    for name, setting in SETTINGS.items():
        if file.get(name):
            values |= setting.to_form(file[name], name)
    return values


class CheckForm:
    def __init__(self, kind: Kind, values: Mapping[str, str], place: Calculation | None = None) -> None:
        """`place` is the calculation, saved or new, in whose project its links are resolved."""
        self.kind, self.place = kind, place
        self.links = ProjectLinks(place.project) if place else None
        self.values = {name: value.replace("\0", "") for name, value in values.items()}
        self.units = kind.units("si" if values.get("units") == "si" else "us")

    @classmethod
    def of_file(cls, file: Mapping[str, Any], place: Calculation | None = None) -> "CheckForm":
        kind = kind_or_404(file.get("check", "member"))
        return cls(kind, form_values(kind, file), place)

    @classmethod
    def from_link(cls, kind: Kind, values: Mapping[str, str], place: Calculation | None = None) -> "CheckForm":
        """A link that names no input opens on the kind's example."""
        if kind.inputs.is_named_in(values):
            return cls(kind, values, place)
        return cls(kind, kind.inputs.to_form(kind.example) | {"detail": NEW_DETAIL} | dict(values), place)

    @cached_property
    def file(self) -> dict[str, Any]:
        chosen = {name: self.values.get(name, "").strip() or setting.default for name, setting in SETTINGS.items()}
        inputs = self.kind.inputs.from_form(self.values, "", self.units)
        return {"check": self.kind.name, **{name: value for name, value in chosen.items() if value}, "inputs": inputs}

    @cached_property
    def offers_links(self) -> bool:
        return bool(self.place) or any(value for name, value in self.values.items() if _LINKING.match(name))

    @cached_property
    def result(self) -> Result:
        if self.place and self.links:
            return self.links.calculate_edit(self.place, self.file, trace=True)
        return calculate_once(self.file, stored_library())

    @property
    def whole_file(self) -> dict[str, Any]:
        """With what its links resolved to, so that it runs alone."""
        return resolved_file(self.file, self.result) if self.place else self.file

    @property
    def query(self) -> str:
        """The inputs, for the page's address."""
        changed = {
            name: value for name, value in self.file.items() if name not in SETTINGS or value != SETTINGS[name].default
        }
        return urlencode(form_values(self.kind, changed))

    @property
    def address(self) -> str:
        """Of the page that opens on these inputs."""
        return f"{reverse('check', args=[self.kind.name])}?{shortened(self.query)}"

    @cached_property
    def _laid_out(self) -> list[Fieldset]:
        """Every control, which takes no calculation. The first fieldset is the basis."""
        settings = [setting.control(self.values, name, self.units) for name, setting in SETTINGS.items()]
        offered = {edition.id for edition in self.kind.editions} | {self.file["code"]}
        settings[1] = replace(
            settings[1], options={key: text for key, text in settings[1].options.items() if key in offered}
        )
        settings.insert(0, settings.pop())  # The mark stands before the title.
        if self.kind.finds_loads:
            settings = [control for control in settings if control.name not in _OF_STRENGTH_ONLY]
        groups: list[tuple[Fieldset, list[Control]]] = [(Fieldset("Basis", False), settings)]
        for name, member in self.kind.inputs.declared().items():
            if isinstance(member, Legend):
                groups.append((Fieldset(*member), []))
            else:
                for control in self.kind.inputs.field_controls(name, self.values, "", self.units):
                    if legend := control.extra.get("legend"):  # A nested object may keep its own.
                        groups.append((Fieldset(*legend), []))
                    groups[-1][1].append(control)
                    groups[-1][0].entered |= control.extra.get("entered", name in self.file["inputs"])
        current = {control.name: control.value for _, controls in groups for control in controls}
        labels = full_labels((fieldset.title, controls) for fieldset, controls in groups)
        for fieldset, controls in groups:
            for control in controls:
                control.help = in_units(control.help, self.units)
                control.placeholder = in_units(control.placeholder, self.units)
                if control.unit and is_bare_number(number := control.placeholder.removesuffix(f" {control.unit}")):
                    control.placeholder = number
                shown = all(_is_among(current.get(name, ""), wanted) for name, wanted in control.when)
                fieldset.rows.append(Row(control, shown, full_label=labels[control.name]))
        return [fieldset for fieldset, _ in groups]

    @property
    def all_rows(self) -> list[Row]:
        return [row for fieldset in self._laid_out for row in fieldset.rows]

    @cached_property
    def fieldsets(self) -> list[Fieldset]:
        fieldsets = [
            replace(fieldset, rows=rows)
            for fieldset in self._laid_out
            if (rows := [row for row in fieldset.rows if self.offers_links or not _LINKING.match(row.control.name)])
        ]
        fieldsets.sort(key=lambda fieldset: (fieldset.folded, fieldset.edition))
        self._annotate([row for fieldset in fieldsets for row in fieldset.rows if row.shown])
        return fieldsets

    @property
    def rows(self) -> list[Row]:
        return [row for fieldset in self.fieldsets for row in fieldset.rows]

    @property
    def remarks(self) -> dict[str, list[str]]:
        """Each control's error, reading and unit. The page's script puts them in place without touching the focus."""
        return {row.control.name: [row.error, row.reading, row.control.unit] for row in self.rows}

    @property
    def hints(self) -> dict[str, list[str]]:
        """The placeholder and the help of each control where they hold a number, and so follow the units."""
        hints = {row.control.name: [row.control.placeholder, row.control.help] for row in self.rows}
        return {name: texts for name, texts in hints.items() if re.search(r"\d", "".join(texts))}

    def _at_rows(self, messages: Mapping[str, str]) -> list[tuple[Row | None, str]]:
        shown = [row for row in self.rows if row.shown]
        return [(_row_for(path, shown), for_a_form(message)) for path, message in messages.items()]

    @cached_property
    def errors(self) -> list[tuple[Row | None, str]]:
        """Each message, with its row if it has one."""
        return self._at_rows(self.result.errors)

    @cached_property
    def unusual(self) -> list[tuple[Row | None, str]]:
        return self._at_rows(self.result.unusual) if self.result.unusual else []

    @cached_property
    def is_waiting(self) -> bool:
        """Whether nothing is wrong but that some fields are still blank."""
        return all(row and not row.control.value and asks_for_a_value(message) for row, message in self.errors)

    @property
    def finding(self) -> str:
        """The verdict's sentences, without the warnings that the page sets apart."""
        sentences = Report(self.result).verdict
        for warning in self.result.unusual.values():
            sentences = sentences.replace(warning, "")
        return sentences.strip()

    def _annotate(self, rows: list[Row]) -> None:
        for path, message in self.result.errors.items():
            if row := _row_for(path, rows):
                row.error = f"{row.error} {for_a_form(message)}".strip()
        for row in rows:
            if quantity := self.result.readings.get(row.control.name):
                reading = self.units.show(*quantity, digits=6)
                plain = quantity.dimension is NUMBER and is_bare_number(row.control.value)
                row.reading = "" if plain or _spelling(reading) == _spelling(row.control.value) else f"= {reading}"


def _is_among(value: str, wanted: Sequence[str]) -> bool:
    """A star stands for any entry."""
    return value in wanted or ("*" in wanted and bool(value.strip()))


def _spelling(text: str) -> list[str]:
    """Alike for -2 kip-in and −2 kip·in."""
    return text.replace("−", "-").replace("·", "-").split()


def _row_for(path: str, rows: list[Row]) -> Row | None:
    """The control of this path; or else the first one within it, or within its parent."""
    while path:
        within = (row for row in rows if row.control.name.startswith(f"{path}."))
        if row := next((row for row in rows if row.control.name == path), None) or next(within, None):
            return row
        path = path.rpartition(".")[0]
    return None
