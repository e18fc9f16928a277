"""Warns of a typed value far outside what such jobs have, which is most often a number in the wrong unit.

The ranges are wide, and come from no standard. They change no result and no verdict.
"""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import NamedTuple

from checks.inputs.base import Typed
from materials.units import (
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    SPAN,
    SPEED,
    STRESS,
    Dimension,
    Units,
    parse_quantity,
    pretty_unit,
    unit_size,
)


class Usual(NamedTuple):
    """`inputs` are patterns of "kind.path", separated by spaces. A limit of "0" is none."""

    inputs: str
    least: str
    most: str


# The first range that matches an input is the one that holds.
_LENGTHS = (
    Usual("guard_post.height", "24 in", "12 ft"),
    Usual("guard_post.spacing handrail.spacing", "18 in", "16 ft"),
    Usual("member.length", "24 in", "100 ft"),
    Usual("member.L[xyzb] frame.*.Lb", "12 in", "100 ft"),
    Usual("panel.span", "16 in", "25 ft"),
    Usual("grating.span grating.table_spans", "12 in", "20 ft"),
    Usual("wind.roof_height wind.eave_height wind.canopy_height seismic.height", "5 ft", "1500 ft"),
    Usual("wind.height", "2 ft", "1500 ft"),
    Usual("wind.* snow.* seismic.*", "0", "0"),
    Usual("truss.span", "3 ft", "200 ft"),
    Usual("canopy.length", "18 in", "500 ft"),
    Usual("canopy.height canopy.eave_height", "6 ft", "200 ft"),
    Usual("transom.span transom.height_*", "6 in", "25 ft"),
    Usual("*.spans canopy.projection", "18 in", "60 ft"),
    Usual("sign.width sign.panel_height sign.height", "0", "100 ft"),
    Usual("beam.loads.*.width mullion.spacing mullion.width_* span_table.spacings", "4 in", "40 ft"),
    Usual("*deflection_limit *_cap", "0.01 in", "12 in"),
    Usual("*.concrete.thickness concrete_anchor.thickness *.slab_thickness", "2 in", "20 ft"),
    Usual("*.wood.* *.wood_thickness sign.thickness", "0", "0"),
    Usual("*thickness *.t *.tf *.tw", "0.012 in", "2.9 in"),
    Usual("*.size *.other_leg *_weld", "0.04 in", "1.5 in"),
    Usual("*.hef", "0.75 in", "36 in"),
    Usual("*.plate_width *.plate_depth", "1.5 in", "60 in"),
    Usual("*section.[dbD] *section.b_bottom", "0.1 in", "48 in"),
    Usual("bolt*diameter rivet*diameter screw*diameter *.anchor_diameter *.anchor.diameter", "0.05 in", "4 in"),
    Usual("*.edge_distance *.edge_distance_2 *.pitch *.gage", "0.1 in", "0"),
)
_SPANS_AND_LENGTHS = (_LENGTHS, ("in", "ft", "mm", "m"))
_RANGES: dict[Dimension, tuple[tuple[Usual, ...], tuple[str, ...]]] = {
    LENGTH: _SPANS_AND_LENGTHS,
    SPAN: _SPANS_AND_LENGTHS,
    FORCE: (
        (
            Usual("guard_post.point_load handrail.point_load", "50 lb", "2 kip"),
            Usual("screw.* wood_screw.* rivet.*", "5 lb", "30 kip"),
            Usual("beam.* bolt.*", "5 lb", "150 kip"),
            Usual("*", "5 lb", "1000 kip"),
        ),
        ("lb", "kip", "N", "kN"),
    ),
    MOMENT: ((Usual("*", "12 lb*in", "3000 kip*ft"),), ("kip*in", "kip*ft", "lb*in", "kN*m", "N*m")),
    LINE_LOAD: (
        (Usual("guard_post.line_load handrail.line_load", "10 plf", "500 plf"), Usual("*", "1 plf", "20 klf")),
        ("plf", "klf", "kN/m"),
    ),
    PRESSURE: (
        (
            Usual("mullion.pressure mullion.suction transom.pressure transom.suction", "5 psf", "400 psf"),
            Usual("grating.* tested_strength.*", "5 psf", "0"),
            Usual("*", "0.25 psf", "600 psf"),
        ),
        ("psf", "kPa", "Pa"),
    ),
    STRESS: (
        (
            Usual("*.E", "5000 ksi", "32000 ksi"),
            Usual("*.fc", "1500 psi", "20000 psi"),
            Usual("*.Ftu *.Fty *.Fcy *.Fsu *.Ftuw *.Ftyw *.futa *.fya *.Fyb", "2 ksi", "200 ksi"),
            Usual("*.Fc_perp *.tau_cr *.tau_uncr *.bearing", "30 psi", "6000 psi"),
            Usual("*.allowable_stress *.stress_range *.stress", "0.05 ksi", "70 ksi"),
        ),
        ("ksi", "psi", "MPa"),
    ),
    SPEED: ((Usual("*", "70 mph", "250 mph"),), ("mph", "m/s")),
}
_LEADING_NUMBER = re.compile(r"([-+]?\d*\.?\d+) ?[^\d\s.,/][^\d]*")


@cache
def _limit(text: str, dimension: Dimension) -> float:
    return parse_quantity(text, dimension)


@lru_cache(4096)
def _range(name: str, dimension: Dimension) -> tuple[float, float]:
    for usual in _RANGES[dimension][0] if dimension in _RANGES else ():
        if any(fnmatchcase(name, pattern) for pattern in usual.inputs.split()):
            least, most = _limit(usual.least, dimension), _limit(usual.most, dimension)
            return least * (1 - 1e-9), most * (1 + 1e-9) or float("inf")
    return 0.0, float("inf")


def _meant(typed: Typed, least: float, most: float, units: Units) -> str:
    """The same number in a unit that makes it usual, those of the calculation's own system first."""
    if not (number := _LEADING_NUMBER.fullmatch(typed.text)):
        return ""
    dimension = typed.dimension
    others = sorted(
        _RANGES[dimension][1], key=lambda unit: bool(re.search("^m+$|N|Pa|/s", unit)) != (units.system == "si")
    )
    fitting = (unit for unit in others if least <= abs(float(number[1])) * unit_size(unit) <= most)
    return next((f" Did you mean {number[1]} {pretty_unit(unit)}?" for unit in fitting), "")


def unusual_values(kind: str, amounts: Iterable[Typed], units: Units) -> dict[str, str]:
    """A warning for each input that is implausible, by its path. Zero is never one."""
    by_path: dict[str, Typed] = {}
    for typed in amounts:  # A list is judged by its greatest value, since a short overhang is ordinary.
        if typed.path not in by_path or abs(typed.value) > abs(by_path[typed.path].value):
            by_path[typed.path] = typed
    warnings = {}
    for path, typed in by_path.items():
        least, most = _range(f"{kind}.{path}", typed.dimension)
        if typed.value and not least <= abs(typed.value) <= most:
            size = "small" if abs(typed.value) < least else "large"
            meant = _meant(typed, least, most, units)
            warnings[path] = f"Check “{typed.label}”: {typed.text} is unusually {size}.{meant}"
    return warnings
