"""The clauses of each edition of ASCE 7, found from its equations and its curves."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from importlib import import_module
from itertools import product
from pkgutil import iter_modules

from checks.codes import asce7
from checks.codes.asce7.cladding_figures import Figure, canopy_figure, roof_figure, wall_figure
from checks.codes.asce7.standard import FT, STANDARDS, Standard
from checks.codes.editions import UncoveredError
from checks.sheet.equation import Formula
from checks.verification.coverage import Clause, clauses_of


def _formulas(standard: Standard) -> Iterator[Formula]:
    """One that differs by edition stands in a mapping from each edition."""
    for module in iter_modules(asce7.__path__):
        for value in vars(import_module(f"{asce7.__name__}.{module.name}")).values():
            own = value.get(standard) if isinstance(value, Mapping) else value
            if isinstance(own, Formula):
                yield own


def _figures(standard: Standard) -> Iterator[Figure]:
    for h, slope, shape in product((30 * FT, 100 * FT), (0, 8, 15, 25, 40), ("monoslope", "gable", "hip")):
        yield wall_figure(standard, h, 20)
        for overhang, parapet in ((False, False), (True, False), (False, True)):
            with suppress(UncoveredError):
                yield roof_figure(standard, h, shape, slope, overhang=overhang, parapet=parapet)
        with suppress(UncoveredError):
            yield canopy_figure(standard, h, 1.0)


def load_coverage() -> list[tuple[str, list[Clause]]]:
    found = []
    for standard in STANDARDS.values():
        curves = [
            # The title stands as the text too, so that each set of curves counts as one provision.
            Formula(figure.title, f"Curves for {figure.title}", clause=figure.clause, evidence=figure.evidence)
            for figure in _figures(standard)
        ]
        found.append((standard.name, clauses_of([*_formulas(standard), *curves], {})))
    return found
