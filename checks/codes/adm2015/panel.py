"""Roofing and siding, as in 2020 but for web crippling."""

from functools import partial

from checks.codes.adm2015.member import ONE_RULE_FOR_ALL_WEBS
from checks.codes.adm2020 import crippling
from checks.codes.adm2020.panel import (
    CLAUSE,
    CRIPPLING_FACTORS,
    crippling_with_bending,
    inertia_at_flat_strength,
    reasons_to_test,
    shape_obstacle,
)

__all__ = [
    "CLAUSE",
    "CRIPPLING_FACTORS",
    "crippling_with_bending",
    "formed_web_crippling",
    "inertia_at_flat_strength",
    "reasons_to_test",
    "shape_obstacle",
]

formed_web_crippling = partial(crippling.formed_web_crippling, rules=ONE_RULE_FOR_ALL_WEBS)
