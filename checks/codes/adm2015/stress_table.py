"""The stress tables: as in 2020, but that round elements are stated on Rb/t, and B.5.5.5 is F.3.2."""

from checks.codes.adm2020 import stress_table
from checks.codes.elements.stress_tables import CurveGroup, CurveRow, StressTable
from checks.codes.terms import Terms
from checks.sheet import Sheet
from materials.library.metals import Metal


def table(sheet: Sheet, metal: Metal, shape_factor: float, terms: Terms) -> StressTable:
    later = stress_table.table(sheet, metal, shape_factor, terms)
    by_id = {row.id: row for group in later.groups for row in group.rows}

    def restated(row: CurveRow) -> CurveRow:
        if row.id == "B.5.5.5":
            return row._replace(terms=by_id["F.3.2"].terms, points=by_id["F.3.2"].points)
        return row._replace(slenderness="$R_b$/$t$", squared=True) if row.slenderness == stress_table.ROUND else row

    sheet.note("The constants $C_t$ and $C_tb$ are given on √($R_b$/$t$). ADM 2015 prints their squares.")
    return later._replace(groups=[CurveGroup(title, list(map(restated, rows))) for title, rows in later.groups])
