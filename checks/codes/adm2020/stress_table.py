"""The rows of the manual's Part VI stress tables, from the equations and the curves that the checks solve."""

from functools import partial
from typing import cast

from checks.codes.adm2020 import compression, fasteners, flexure_section, screws, shear, tension
from checks.codes.adm2020 import element_curves as curves
from checks.codes.adm2020.constants import constants_of
from checks.codes.adm2020.direct_strength import DIRECT_MOMENT
from checks.codes.adm2020.elements import stress_gradient
from checks.codes.adm2020.factors import BUCKLING, RUPTURE, SCREWS, YIELDING
from checks.codes.adm2020.lateral_torsional import LATERAL_TORSIONAL
from checks.codes.curves import Constants
from checks.codes.elements.stress_tables import CurveGroup, CurveRow, StressRow, StressTable, curve_row, stress_of
from checks.codes.fasteners.provisions import Strength
from checks.codes.terms import Terms
from checks.sheet import Sheet
from materials.library.metals import Metal

CONSTANT_ROWS = (
    ("Member buckling", "c"),
    ("Flat elements in uniform compression", "p"),
    ("Curved elements in uniform compression", "t"),
    ("Flat elements in flexure", "br"),
    ("Curved elements in flexure", "tb"),
    ("Shear", "s"),
)
FLAT, ROUND, DIRECT = "$b$/$t$", "√($R_b$/$t$)", "π√($E$/$F_e$)"
_MEMBER, _FLAT_COMPRESSED, _FLAT_BENT, _SHEAR = "Slenderness λ", "b/t, in compression", "b/t, in flexure", "λ, in shear"
_ROUND = "√(Rb/t)"
_UNIT_SIZES = dict.fromkeys(("A_g", "A_e", "A_n", "A_pb", "D", "t"), 1.0) | {"d_e": 2.0}


def _stresses(constants: Constants) -> list[StressRow]:
    rules = fasteners.RULES
    hole, slot, flat = (
        cast(Strength, rule) for rule in (rules.bearing["bolt"], rules.slot_bearing, rules.flat_bearing)
    )
    rows = (
        ("D.2.yielding", "D.2", "Tensile yielding, on the gross area", tension.GROSS_YIELDING, YIELDING),
        ("D.2.rupture", "D.2", "Tensile rupture, on the effective net area", tension.NET_RUPTURE, RUPTURE),
        ("G.1.rupture", "G, H.2", "Rupture in shear or torsion", shear.NET_RUPTURE, RUPTURE),
        ("J.3.6.hole", "J.3.6, J.4.6", "Bearing of bolts and rivets on holes", hole.equation, hole.factors),
        ("J.3.6.slot", "J.3.6, J.6.5", "Bearing of bolts on slots, and of pins", slot.equation, slot.factors),
        ("J.8.flat", "J.8", "Bearing on flat surfaces", flat.equation, flat.factors),
        ("J.5.5.1.screw", "J.5.5.1", "Bearing of screws on holes", screws.RULES.bearing, SCREWS),
    )
    constants.sheet.note("Bearing on a hole is for an edge distance of two diameters or more. Nearer, it is less.")
    return [
        StressRow(name, clause, title, stress_of(constants, equation, factors, **_UNIT_SIZES))
        for name, clause, title, equation, factors in rows
    ]


def _members(constants: Constants, shape_factor: float) -> list[CurveRow]:
    """On a unit section modulus, a moment is a stress."""
    row = partial(curve_row, constants, BUCKLING)
    beam = {"S_xc": 1.0, "M_np": constants.solve(flexure_section.PLASTIC, Z=shape_factor, S_t=1, S_c=1)}
    return [
        row(compression.COLUMN, "Columns", "$k$$L$/$r$", _MEMBER),
        row(LATERAL_TORSIONAL, "Lateral-torsional buckling", "by F.4.2", _MEMBER, **beam),
        row(DIRECT_MOMENT, "Direct strength", DIRECT, "", **beam),
    ]


def _in_compression(constants: Constants) -> list[CurveRow]:
    row = partial(curve_row, constants, BUCKLING)
    return [
        row(curves.ONE_EDGE_UNSYMMETRIC, "One edge, unsymmetric", FLAT, _FLAT_COMPRESSED)._replace(
            id="B.5.4.1-unsymmetric"
        ),
        row(curves.ONE_EDGE, "One edge, otherwise", FLAT, _FLAT_COMPRESSED),
        row(curves.BOTH_EDGES, "Both edges", FLAT, _FLAT_COMPRESSED),
        row(curves.INTERMEDIATE_STIFFENER, "Intermediate stiffener", "$lam_s$"),
        row(curves.CURVED, "Round or curved", ROUND, _ROUND),
        row(curves.DIRECT_IN_COMPRESSION, "Direct strength", DIRECT),
    ]


def _in_flexure(constants: Constants) -> list[CurveRow]:
    row, m = partial(curve_row, constants, BUCKLING), stress_gradient(constants.sheet, 1, -1)
    return [
        row(curves.WEB_IN_FLEXURE, "Both edges", FLAT, _FLAT_BENT, m=m),
        row(curves.FREE_EDGE_IN_FLEXURE, "Compression edge free", FLAT, _FLAT_BENT),
        row(curves.STIFFENED_WEB, "Longitudinal stiffener", FLAT, _FLAT_BENT),
        row(curves.TUBE_IN_FLEXURE, "Round tubes", ROUND, _ROUND),
        row(curves.DIRECT_IN_FLEXURE, "Direct strength", DIRECT),
    ]


def _in_shear(constants: Constants) -> list[CurveRow]:
    row = partial(curve_row, constants, BUCKLING)
    return [
        row(shear.WEB, "Both edges", FLAT, _SHEAR),
        row(shear.OUTSTAND, "One edge", FLAT, _SHEAR),
        row(shear.ROUND_TUBE, "Round or oval tubes", "by G.4", _SHEAR),
        row(shear.WEB, "Round tubes in torsion", "by G.4")._replace(id="H.2.1", clause="H.2.1"),
    ]


def table(sheet: Sheet, metal: Metal, shape_factor: float, terms: Terms) -> StressTable:
    constants = constants_of(sheet, metal)
    groups = [
        CurveGroup("Members", _members(constants, shape_factor)),
        CurveGroup("Elements in uniform compression", _in_compression(constants)),
        CurveGroup("Elements in flexure", _in_flexure(constants)),
        CurveGroup("Shear and torsion", _in_shear(constants)),
    ]
    sheet.note("The rows for beams are stresses on $S_xc$. Yielding and rupture (F.2) limit a beam as well.")
    sheet.note("The unsymmetric row of B.5.4.1 is for columns whose buckling axis is not an axis of symmetry.")
    sheet.note("The rows for webs in flexure have the neutral axis at mid-depth.")
    sheet.note("An element with an edge stiffener lies between the rows for one edge and for both (B.5.4.3).")
    if metal.welded:
        sheet.note("Direct strength is for unwelded sections only, so its rows are left out.")
        sheet.note("A round element with a transverse weld is covered only where $R_b$/$t$ is below 20.")
        groups = [CurveGroup(title, [row for row in rows if row.slenderness != DIRECT]) for title, rows in groups]
    return StressTable(_stresses(constants), groups, constants, CONSTANT_ROWS)
