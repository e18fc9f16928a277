"""Runs a check on many rows at once, parting them wherever they take different paths through it."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

import numpy as np

from checks.analysis.frames.model import Array
from checks.sheet.column import Column, RowsDifferError

T = TypeVar("T")
_FEW = 2  # So few rows are quicker one at a time.


def on_columns(
    work: Callable[[dict[str, Any]], T], columns: Mapping[str, Array], rows: Array
) -> Iterator[tuple[Array, T]]:
    """`work` gets a `Column` for each name, or a float where all the rows agree."""
    pending = [rows] if len(rows) else []
    while pending:
        rows = pending.pop()
        values: dict[str, Any] = {}
        for name, column in columns.items():
            numbers = column[rows]
            values[name] = Column(numbers) if (numbers != numbers[0]).any() else float(numbers[0])
        differing = [value.numbers for value in values.values() if isinstance(value, Column)]
        if differing and len(rows) <= _FEW:
            pending += list(rows.reshape(-1, 1))
            continue
        try:
            with np.errstate(all="raise", under="ignore"):
                found = work(values)
        except (RowsDifferError, TypeError, AttributeError) as error:
            if not differing:
                raise
            taken = getattr(error, "taken", None)
            if taken is None:
                distinct = np.unique(differing[0])
                taken = differing[0] < distinct[len(distinct) // 2]
            pending += [rows[taken], rows[~taken]]
        else:
            yield rows, found
