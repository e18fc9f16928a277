"""Runs a kind's own check on many rows at once, with columns in the place of numbers.

Nothing is assumed about the check. Rows that take one path through it are computed together; where they part, each
lot is run again by itself. So every row gets the verdict that it would get alone, and each split makes progress.
"""

from collections.abc import Iterator, Mapping
from copy import copy
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from checks.inputs import Context, Inputs
from checks.kinds import Kind
from checks.sheet import CalculationError, Result, Sheet, Status
from checks.sheet.column import Column, RowsDifferError, numbers_of
from checks.sheet.verdict import SEVERITY
from materials.errors import InputError

_FEW = 3  # So few rows are quicker one at a time.

Indices = NDArray[np.intp]


class Verdicts(NamedTuple):
    """Of some rows: their places in `SEVERITY`, and their greatest ratios. Either may be one value for all."""

    rows: Indices
    severity: Any
    ratio: Any


def screen(
    kind: Kind, inputs: Inputs, context: Context, columns: Mapping[str, NDArray[np.float64]], lots: list[Indices]
) -> Iterator[Verdicts]:
    """`columns` replace inputs. `lots` is a first guess at which rows go together: it affects only the time taken."""
    pending = list(lots)
    while pending:
        rows = pending.pop()
        varied = copy(inputs)
        differing = []
        for name, column in columns.items():
            numbers = column[rows]
            if len(rows) > 1 and (numbers != numbers[0]).any():
                differing.append(numbers)
                vars(varied)[name] = Column(numbers)
            else:
                vars(varied)[name] = float(numbers[0])
        if differing and len(rows) <= _FEW:
            pending += list(rows.reshape(-1, 1))
            continue
        sheet = Sheet(context.basis, context.units)
        try:
            with np.errstate(all="raise", under="ignore"):
                kind.run(sheet, varied, context)
        except (InputError, CalculationError):
            yield Verdicts(rows, SEVERITY.index(Status.INVALID), 0.0)
        except (RowsDifferError, TypeError, AttributeError) as error:
            if not differing:
                raise
            taken = getattr(error, "taken", None)
            if taken is None:
                values = np.unique(differing[0])
                taken = differing[0] < values[len(values) // 2]
            pending += [rows[taken], rows[~taken]]
        else:
            yield from _verdicts(sheet.result(), rows)


def _verdicts(result: Result, rows: Indices) -> Iterator[Verdicts]:
    """Asking for `result.status` would split the rows by which limit state governs. They part only by verdict."""
    greatest = np.zeros(len(rows))
    for state in result.limit_states:
        np.maximum(greatest, numbers_of(state.required) / numbers_of(state.available), out=greatest)
    pending = [(rows, greatest)]
    while pending:
        rows, ratios = pending.pop()
        try:
            status = result.status_at(cast(float, Column(ratios)))
        except RowsDifferError as error:
            pending += [(rows[side], ratios[side]) for side in (error.taken, ~error.taken)]
        else:
            yield Verdicts(rows, SEVERITY.index(status), ratios)
