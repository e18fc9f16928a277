"""Fields that hold many values: a list of quantities, and a table pasted from a spreadsheet."""

import re
from dataclasses import replace
from typing import Any

from checks.inputs.base import Context, Control, Field, Params
from checks.inputs.pasted import Columns, Row, read_pasted
from checks.inputs.scalars import Amount
from materials.errors import InputError, listed, quoted
from materials.units import NUMBER, Units, pretty_unit


class Count(Amount):
    """A large number, such as of cycles, in which a comma before three digits marks thousands."""

    def __init__(self, label: str, **options: Any) -> None:
        super().__init__(NUMBER, label, **options)

    def parse(self, raw: Any, context: Context, path: str) -> float:
        text = raw.strip() if isinstance(raw, str) else ""
        if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
            raise InputError(
                f"{quoted(raw)} could be two values, because a point can mark thousands or decimals. "
                f"Type {text.replace('.', '')} or {text}0."
            )
        if re.fullmatch(r"[1-9]\d{0,2}([.,'’])\d{3}(\1\d{3})*", text):
            raw = re.sub(r"\D", "", text)
        elif power := re.fullmatch(r"(?:([\d.,]+) ?[x×*] ?)?10\^(\d+)", text):
            raw = f"{power[1] or 1}e{power[2]}"
        return super().parse(raw, context, path)


def _within(count: int, fewest: int, most: int, noun: str) -> None:
    if not fewest <= count <= most:
        raise InputError(f"Give {fewest} to {most} {noun}, not {count}.")


def _read(field: Amount, raw: Any, context: Context, where: str) -> float:
    if raw == "":
        raise InputError(f"{where} is blank. Fill it in, or delete the row.")
    try:
        return field.parse(raw, replace(context, readings={}), "")
    except InputError as error:
        raise InputError(f"{where}: {error}") from None


def _from_file(text: str, columns: Columns) -> list[Row]:
    """A file may hold pasted text too. There a bare number has no unit but its heading's."""
    return read_pasted(text, columns, [""] * len(columns))


def _from_form(text: str, columns: Columns, units: Units) -> list[Row] | str:
    """Text that makes no rows is kept as it is, so that nothing is lost and reading it gives the cause."""
    try:
        return read_pasted(text, columns, [units.familiar(field.dimension) for field in columns.values()])
    except InputError:
        return text


class Amounts(Field[tuple[float, ...]]):
    """A list of quantities. In a form they are separated by semicolons, tabs or new lines."""

    def __init__(self, item: Amount, fewest: int = 1, most: int = 1000, pasted: bool = False, **options: Any) -> None:
        super().__init__(item.label, **options)
        self.item, self.fewest, self.most = item, fewest, most
        self.widget = "textarea" if pasted else "text"
        self._column = {item.label.lower(): item}

    def parse(self, raw: Any, context: Context, path: str) -> tuple[float, ...]:
        if isinstance(raw, str):
            raw = [cell for [cell] in _from_file(raw, self._column)]
        items = raw if isinstance(raw, list) else [raw]
        _within(len(items), self.fewest, self.most, "values")
        values = tuple(_read(self.item, item, context, f"Value {number}") for number, item in enumerate(items, 1))
        for item, value in zip(items, values, strict=True):
            self.item.record(item, value, context, path)
        return values

    def accepts(self) -> str:
        return f"a list, each {self.item.accepts()}"

    def from_form(self, params: Params, path: str, units: Units) -> list[str] | str | None:
        rows = _from_form(params.get(path, ""), self._column, units)
        return rows if isinstance(rows, str) else [cell for [cell] in rows] or None

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        items = raw if isinstance(raw, list) else [raw]
        return {path: ("\n" if self.widget == "textarea" else "; ").join(map(str, items))}

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        return replace(control, unit=pretty_unit(units.familiar(self.item.dimension)), extra={"list": True})


class Table(Field[tuple[tuple[float, ...], ...]]):
    """Rows of quantities. A file's row is a list in column order, or an object by column name."""

    widget = "textarea"

    def __init__(self, label: str, columns: Columns, fewest: int = 1, most: int = 1000, **options: Any) -> None:
        super().__init__(label, **options)
        self.columns, self.fewest, self.most = columns, fewest, most

    def _cells(self, row: Any) -> Any:
        return [row[name] for name in self.columns] if isinstance(row, dict) and set(row) == set(self.columns) else row

    def parse(self, raw: Any, context: Context, path: str) -> tuple[tuple[float, ...], ...]:
        if isinstance(raw, str):
            raw = _from_file(raw, self.columns)
        if not isinstance(raw, list):
            raise InputError(f"Give {self.accepts()}.")
        _within(len(raw), self.fewest, self.most, "rows")
        rows = []
        for number, cells in enumerate(map(self._cells, raw), 1):
            if not isinstance(cells, list) or len(cells) != len(self.columns):
                raise InputError(f"Row {number} must hold {listed(self.columns, 'and')}.")
            pairs = zip(self.columns.items(), cells, strict=True)
            rows.append(tuple(_read(field, cell, context, f"Row {number}, {name}") for (name, field), cell in pairs))
        return tuple(rows)

    def accepts(self) -> str:
        return f"a list of rows, each with {listed(self.columns, 'and')}"

    def from_form(self, params: Params, path: str, units: Units) -> list[Row] | str | None:
        return _from_form(params.get(path, ""), self.columns, units) or None

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        rows = map(self._cells, raw if isinstance(raw, list) else [raw])
        return {path: "\n".join("; ".join(map(str, row)) if isinstance(row, list) else str(row) for row in rows)}

    def control(self, params: Params, path: str, units: Units) -> Control:
        unit = "; ".join(pretty_unit(units.familiar(field.dimension)) or "–" for field in self.columns.values())
        return replace(super().control(params, path, units), unit=unit, extra={"list": True})
