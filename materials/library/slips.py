"""What a row of the firm's must satisfy before any check may use it. Messages are by the name of their field."""

import re
from collections.abc import Iterator
from decimal import Decimal
from inspect import signature
from math import inf, sqrt
from typing import Any

from materials.errors import InputError, listed, quoted
from materials.library.bundled import FAMILIES, bundled_library
from materials.library.fasteners import find_grade, grades
from materials.library.firm import Row, key_of, name_of_row
from materials.library.records import FastenerRow, Library, SectionRow, StrengthRow
from materials.library.sections import find_section
from materials.library.trade_names import read_trade_name
from materials.shapes.catalog import catalog_section
from materials.shapes.standard import BUILDERS

Problems = Iterator[tuple[str, str]]

ALLOY = re.compile(r"(Alclad )?[1-8]\d{3}A?", re.ASCII)
TEMPER = re.compile(r"O|H\d{1,4}|T(?!10$)[1-9]\d{0,4}", re.ASCII)
USES = ("bolt", "screw", "rivet", "bolt or screw")
# In ksi, by the first digit of the alloy. These bounds are Alucheck's own, to catch a value in MPa or a stray digit.
GREATEST_FTU = {"1": 30, "2": 80, "3": 45, "4": 60, "5": 65, "6": 65, "7": 100, "8": 80}
AGREEMENT = 0.03  # Between a section's tabulated properties and those of its dimensions.
_FROM_RULES = ("Fcy", "Fsu", "E", "Fcyw", "Fsuw")


def problems(row: Row) -> dict[str, str]:
    """Those of the row by itself."""
    if isinstance(row, StrengthRow):
        found = _of_strengths(row)
    else:
        found = _of_section(row) if isinstance(row, SectionRow) else _of_fastener(row)
    first = dict(reversed(list(found)))
    return first if row.source.strip() else first | {"source": "Name the document that gives these figures."}


def _outside(values: dict[str, Any], unit: str, least: float, most: float, *names: str) -> Problems:
    for name in names:
        if values.get(name) is not None and not least <= values[name] <= most:
            yield name, f"{name} must be from {least:g} to {most:g}{unit}. Check its digits and its unit."


def _out_of_order(row: Row, *pairs: str) -> Problems:
    for lower, upper in map(str.split, pairs):
        if (getattr(row, lower) or 0) > (getattr(row, upper) or inf):
            yield lower, f"{lower} cannot exceed {upper}."


def _of_strengths(row: StrengthRow) -> Problems:
    values = vars(row)
    if not ALLOY.fullmatch(row.alloy):
        yield "alloy", "Type a wrought alloy's four digits, such as 6061, 6005A or Alclad 3004."
    if not TEMPER.fullmatch(row.temper):
        yield "temper", "Type O, an H temper, or T1 to T9, such as H32 or T6."
    if row.table not in ("2020", "2005"):
        yield "table", "The table is that of 2020 or of 2005."
    if not re.fullmatch(r"B[0-9]{3}", row.spec) and (row.spec or row.table == "2020"):
        yield "spec", "Type the ASTM number, such as B221."
    greatest = GREATEST_FTU.get(row.alloy.removeprefix("Alclad ")[:1], 100)
    yield from _outside(values, " ksi", 1, greatest, *(name for name in values if name.startswith("F")))
    yield from _outside(values, " ksi", 9000, 11000, "E")
    yield from _outside(values, "", 1, 2, "kt")
    yield from _outside(values, " in", 0, 12, "t_min", "reduced_over_t")
    yield from _outside(values, " in", 0.001, 12, "t_max")
    yield from _out_of_order(row, "t_min t_max", "Fty Ftu", "Fcy Ftu", "Ftuw Ftu", "Ftyw Ftuw", "Ftyw Fty")
    yield from _out_of_order(row, "Fcyw Fcy", "Fcyw Ftuw", "Ftyw_reduced Ftyw")
    for shear, tensile in (("Fsu", "Ftu"), ("Fsuw", "Ftuw")):
        if (values[shear] or 0) > 0.75 * (values[tensile] or 0):
            yield shear, f"{shear} cannot exceed three quarters of {tensile}."
    if (row.Ftuw is None) != (row.Ftyw is None):
        yield "Ftyw" if row.Ftuw else "Ftuw", "Give both welded strengths, or neither."
    for name in _FROM_RULES:
        if row.table == "2020" and values[name] is not None:
            yield name, f"ADM 2020 and 2015 find {name} by a rule. Leave it empty."
        elif row.table == "2005" and values[name] is None and (row.Ftuw or not name.endswith("w")):
            yield name, f"ADM 2005 tabulates {name} and has no rule for it. Give its value."
    fillers = [filler.name for filler in bundled_library().fillers]
    if bool(row.Ftyw_reduced) != bool(row.reduced_fillers) or not set(row.reduced_fillers.split()) <= set(fillers):
        yield "reduced_fillers", f"A reduced Ftyw goes with its fillers, between spaces, from {listed(fillers, 'and')}."


def _of_fastener(row: FastenerRow) -> Problems:
    if row.uses not in USES:
        yield "uses", f"It is for a {listed(USES[:3])}."
    if row.in_adm != row.material.lower().startswith("aluminum"):
        yield "in_adm", "The ADM covers a fastener if, and only if, its material is “aluminum”."
    yield from _outside(vars(row), " ksi", 10, 85 if row.in_adm else 200, "Ftu", "Fty", "Fsu")
    yield from _outside(vars(row), " in", 0.01, 4, "d_min", "d_max")
    yield from _out_of_order(row, "d_min d_max", "Fty Ftu")
    if row.in_adm and row.Fsu > 0.7 * row.Ftu:
        yield "Fsu", "Fsu cannot exceed 0.7 Ftu."
    if not row.in_adm and not abs(row.Fsu - row.Ftu / sqrt(3)) < 0.15:
        yield "Fsu", f"Outside the ADM, Fsu is taken as Ftu/√3, which is {row.Ftu / sqrt(3):.1f} ksi."
    if not (row.in_adm or row.Fty or row.name == "ASTM A307 Grade A"):  # That standard specifies none.
        yield "Fty", "Give Fty. Without it, the yielding of a steel fastener would go unchecked."


def _of_section(row: SectionRow) -> Problems:
    if row.family not in FAMILIES or FAMILIES[row.family].shape != row.shape:
        yield "family", "The family is not one of this shape."
        return
    size, takes = row.dimensions, signature(BUILDERS[row.shape]).parameters
    wrong = [(name, "This shape has no such dimension.") for name in size if size[name] and name not in takes]
    wrong += [(name, "This shape needs it.") for name in takes if takes[name].default != 0 and not size.get(name)]
    wrong = [(name, message) for name, message in wrong if not name.endswith("_bottom") or size.get(name)]
    wrong += _outside(size, " in", 0.01, 60, "d", "b", "D")
    wrong += _outside(size, " in", 0.01, 4, "t", "tf", "tw")
    wrong += [*_outside(size, " in", 0, 4, "R", "R_tip", "t_tip"), *_outside(size, "", 0, 0.2, "slope")]
    if wrong:
        yield from wrong
        return
    try:
        section = catalog_section(row) if row.family != "canadian_i_beams" or "J" in row.tabulated else None
    except InputError as error:
        yield from error.errors.items()
        return
    if section is None or (section.J_tabulated or 0) > section.J:
        yield "family", "This family's checks use its printed J, which this section lacks or exceeds. Choose another."
        return
    if row.shape in ("rectangular_tube", "angle") and size["b"] > size["d"]:
        yield "b", "The catalog lists the long side first. Make d the greater."
    yield from _against_its_names(row)
    if any(each.dimensions == size and each.tabulated == row.tabulated for each in bundled_library().sections):
        return  # Two of the printed tees are rounded too far to agree.
    for name, computed in (("A", section.A), ("Ix", section.x.I), ("Iy", section.y.I)):
        printed = row.tabulated.get(name, row.tabulated.get(name[0]))
        if printed is not None and not abs(computed - printed) <= AGREEMENT * computed + _rounding(printed):
            yield name, f"The dimensions give {name} = {computed:.4g}, and not {printed:g}. One of them is mistyped."


def _rounding(printed: float) -> float:
    """Half of the last digit, for a value that is printed to two digits or more."""
    return min(0.5 * 10.0 ** int(Decimal(repr(float(printed))).as_tuple().exponent), 0.05 * printed)


def _against_its_names(row: SectionRow) -> Problems:
    size = row.dimensions
    sizes = [size[name] for name in (("D", "t") if "D" in size else ("d", "b", "t")) if name in size]
    for field, text in (("designation", row.designation), ("alias", row.alias)):
        name = read_trade_name(text)
        if field == "designation" and row.family == "pipes" and not (name and name.kind == "pipe" and name.schedule):
            yield field, "Name a pipe by its size and schedule, such as NPS 2 x SCH 40."
        elif name and name.kind not in ("", "pipe") and len(name.sizes) > 1:
            if not all(abs(named - real) < 0.0011 for named, real in zip(name.sizes, sizes, strict=False)):
                yield field, f"The sizes in {quoted(text)} are not those of its dimensions."
        elif text and not re.match(r"[A-Za-z0-9]", text):
            yield field, "Start it with a letter or a digit."


def clashes(row: Row, others: Library, together: Library) -> dict[str, str]:
    """Of a row with the rest. `others` is the library without it, and `together` the library with it."""
    if isinstance(row, StrengthRow):
        twice = any(key_of("strengths", vars(each)) == key_of("strengths", vars(row)) for each in others.strengths)
        return {"product": f"{name_of_row(row)} is listed already. Correct that row."} if twice else {}
    return dict(_taken_names(row, others) if isinstance(row, SectionRow) else _taken_grades(row, others, together))


def _taken_names(row: SectionRow, others: Library) -> Problems:
    for field, text in (("designation", row.designation), ("alias", row.alias)):
        try:
            yield field, f"{quoted(text)} already means {find_section(others, text).designation}. Correct that one."
        except InputError:
            continue


def _taken_grades(row: FastenerRow, others: Library, together: Library) -> Problems:
    for use in (each for each in USES[:3] if each in row.uses):
        for other in others.fasteners:
            low, high = max(row.d_min or 0, other.d_min or 0), min(row.d_max or inf, other.d_max or inf)
            if other.name == row.name and use in other.uses and low <= high:
                yield "d_min", f"Its diameters overlap those of {name_of_row(other)}. Correct that row."
        for name in grades(together, use):
            if _read_as(together, use, name) != name and (name == row.name or _read_as(others, use, name) == name):
                yield "name", f"Typing {quoted(name)} would not single out that grade. Choose another name."


def _read_as(library: Library, use: str, typed: str) -> str:
    try:
        return find_grade(library, use, typed).name
    except InputError:
        return ""
