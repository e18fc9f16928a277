"""A connected part, and the sentence that says where a metal's strengths come from."""

from collections.abc import Sequence
from typing import NamedTuple

from checks.sheet import Prose, Sheet
from checks.sheet.doubts import in_ksi
from materials.evidence import UNCONFIRMED
from materials.library.metals import Metal, describe_row, governing_rows
from materials.units import STRESS, Quantity


class Part(NamedTuple):
    metal: Metal
    thickness: float


def is_outside_edition(sheet: Sheet, metal: Metal) -> bool:
    """ASCE 1962 has two alloys. Another is found in a later table, whose strengths are not to be printed as its."""
    return not sheet.basis.edition.covers(metal)


def strength_table(sheet: Sheet, metal: Metal) -> str:
    edition = sheet.basis.edition
    if any(row.firm for row in metal.rows):
        return "the firm's library"
    if metal.rows[0].is_outside_table:
        return f"outside {edition.material_clause}"
    return edition.welded_clause if metal.welded and edition.welded_clause else edition.material_clause


def tabulated(metal: Metal) -> str:
    return f"{in_ksi(Ftu=metal.F_tu, Fty=metal.F_ty, Fcy=metal.F_cy, Fsu=metal.F_su)}, kt = {metal.k_t:g}"


def cite_metal(sheet: Sheet, metal: Metal, suffix: str = "") -> Prose:
    """Names the row, and records its strengths and its evidence. `suffix` tells the parts of a joint apart."""
    if is_outside_edition(sheet, metal) and sheet.basis.edition.admits(metal):
        sheet.note(
            "{name} is at least as strong as 6061-T6, so it takes that alloy's stresses where it is not welded. "
            "It must also have the same specified elongation: confirm that from its ASTM specification.",
            name=metal.name,
        )
        sheet.relies_on(UNCONFIRMED, f"the elongation of {metal.name}")
        sheet.relies_on(metal.evidence, f"the strengths of {metal.name}", tabulated(metal))
        return Prose(
            "{name}, with {F_tu=} and {F_ty=}, taken as 6061-T6", name=metal.name, F_tu=metal.F_tu, F_ty=metal.F_ty
        )
    if is_outside_edition(sheet, metal):
        return Prose("{name}, which {edition} does not cover", name=metal.name, edition=sheet.basis.edition.short)
    for name, strength in (("Ftu", metal.F_tu), ("Fty", metal.F_ty)):
        sheet.value(f"{name}{'w' if metal.welded else ''}{suffix}", strength, STRESS)
    if metal.user_defined:
        if metal.rows[0].note and metal.k_t > 1:
            sheet.note(
                "{name} was given no tension coefficient, so the greatest tabulated is assumed: {k_t=}.",
                name=metal.name,
                k_t=metal.k_t,
            )
        return Prose("{name} (user-defined strengths)", name=metal.name)
    table = strength_table(sheet, metal)
    sheet.relies_on(
        metal.evidence, f"the {'welded ' if metal.welded else ''}strengths of {metal.name}", tabulated(metal)
    )
    if metal.rows[0].is_outside_table:
        sheet.note(
            "{name} is outside the ADM's table of strengths. Its specified minimums are used with the ADM's rules, "
            "so require them of the supplier.",
            name=metal.name,
        )
    if len({(row.spec, row.product) for row in metal.rows}) > 1:
        sheet.note("Several products of {name} could apply, so the weakest is taken.", name=metal.name)
    rows = " and ".join(describe_row(row, sheet.units) for row in governing_rows(metal.rows))
    return Prose("{name}, {rows}, {table}", name=metal.rows[0].name, rows=rows, table=table)


def tabulate_metals(sheet: Sheet, metals: Sequence[Metal]) -> None:
    """A row of strengths for each, unwelded or weld-affected."""
    if is_outside_edition(sheet, metals[0]):
        return
    names = ("F_tu", "F_ty", "F_cy", "F_su", "F_sy", "E")
    sheet.table(
        ["Metal", *(Prose(f"${name}$") for name in (*names, "k_t"))],
        [
            [
                "Weld-affected" if metal.welded else "Unwelded",
                *(Quantity(getattr(metal, name), STRESS) for name in names),
                metal.k_t,
            ]
            for metal in metals
        ],
    )
