"""Roofing and siding. This edition's conditions for tests are not known, so those of 2020 stand in."""

from collections.abc import Iterator
from functools import partial

from checks.codes.adm2005.constants import constants_of
from checks.codes.adm2005.factors import N_U
from checks.codes.adm2005.member import CRIPPLING, CRIPPLING_FACTOR
from checks.codes.adm2005.stresses import elastic_stress, stress_in
from checks.codes.adm2020 import crippling
from checks.codes.adm2020 import panel as later
from checks.codes.adm2020.panel import CLAUSE, shape_obstacle
from checks.codes.curves import Constants
from checks.codes.panels import Panel
from checks.sheet import Sheet
from materials.shapes.section import FlatElement

__all__ = [
    "CLAUSE",
    "CRIPPLING_FACTORS",
    "crippling_with_bending",
    "formed_web_crippling",
    "inertia_at_flat_strength",
    "reasons_to_test",
    "shape_obstacle",
]

CRIPPLING_FACTORS = N_U
formed_web_crippling = partial(crippling.formed_web_crippling, rules=CRIPPLING)
crippling_with_bending = partial(crippling.crippling_with_bending, rules=CRIPPLING)


def reasons_to_test(sheet: Sheet, panel: Panel) -> Iterator[tuple[str, str]]:
    sheet.note("ADM 2005's own conditions for testing a panel are not known, so those of ADM 2020 are applied.")
    sheet.note(CRIPPLING_FACTOR)
    return later.reasons_to_test(sheet, panel)


def _allowable_stress(later_constants: Constants, flat: FlatElement) -> float:
    return stress_in(constants_of(later_constants.sheet, later_constants.metal), "beam_both_edges", flat.b / flat.t)


inertia_at_flat_strength = partial(
    later.inertia_at_flat_strength, stress=_allowable_stress, elastic_stress=elastic_stress
)
