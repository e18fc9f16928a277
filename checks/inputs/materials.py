"""Fields for a material, a connected part and a fastener's grade."""

import re
from collections.abc import Mapping
from typing import Any

from checks.codes.asce1962.scope import find_1962_material
from checks.codes.editions import ADM2005, ASCE1962
from checks.codes.parts import Part
from checks.inputs.base import Context, Field
from checks.inputs.groups import Builds, Group, Variant
from checks.inputs.scalars import Amount, Named, Text, matching
from checks.sheet import Edition
from materials.errors import InputError, at_field, quoted
from materials.evidence import MECHANICS
from materials.library.fasteners import Grade, find_filler, find_grade, grades
from materials.library.metals import Material, find_material, is_artificially_aged, material_names
from materials.library.records import FillerRow, StrengthRow
from materials.units import LENGTH, NUMBER, STRESS

GREATEST_KT = 1.25


def _strength(label: str, symbol: str, **options: Any) -> Amount:
    # No aluminum alloy comes near 120 ksi: a greater value is a slip of the unit.
    return Amount(STRESS, label, symbol=symbol, least=1, most=120, **options)


class OwnStrengths(Builds[Material]):
    name = Text("Name", longest=60, default="")
    temper = Text("Temper", longest=12, help="Such as T6, H32 or O. It chooses the buckling constants.")
    Ftu = _strength("Tensile ultimate", "F_tu")
    Fty = _strength("Tensile yield", "F_ty")
    Ftuw = _strength("Welded ultimate", "F_tuw").optional()
    Ftyw = _strength("Welded yield", "F_tyw").optional()
    kt = Amount(NUMBER, "Tension coefficient", symbol="k_t", least=1, most=2).optional("1.25 for T5 to T9, else 1")
    Fcy = _strength("Compressive yield", "F_cy", help="Required in ADM 2005.").optional("from Fty")
    Fsu = _strength("Shear ultimate", "F_su", help="Required in ADM 2005.").optional("0.6 Ftu")
    E = Amount(STRESS, "Modulus", symbol="E", least=8000, most=12500).optional("10,100 ksi")

    def _errors(self, temper: str, edition: Edition) -> dict[str, str]:
        errors = {}
        if not re.fullmatch(r"O|H\d{0,4}|T[1-9]\d{0,4}", temper) or temper == "T10":
            errors["temper"] = f"{quoted(self.temper)} is not a temper. Type O, an H temper, or T1 to T9."
        for lower, upper in (("Fty", "Ftu"), ("Fsu", "Ftu"), ("Fcy", "Ftu"), ("Ftuw", "Ftu"), ("Ftyw", "Fty")):
            if (getattr(self, lower) or 0) > getattr(self, upper):
                errors[lower] = f"{lower} cannot exceed {upper}."
        if (self.Ftuw is None) != (self.Ftyw is None):
            errors["Ftyw" if self.Ftuw else "Ftuw"] = "Give both welded strengths, or neither."
        elif (self.Ftyw or 0) > (self.Ftuw or 0):
            errors["Ftyw"] = "Ftyw cannot exceed Ftuw."
        for name in ("Fcy", "Fsu") if edition is ADM2005 else ():
            if getattr(self, name) is None:
                errors[name] = f"ADM 2005 tabulates {name} and has no rule for it. Give its value."
        return errors

    def build(self, context: Context) -> Material:
        temper, table = self.temper.upper().lstrip("-"), context.basis.edition.material_table
        if errors := self._errors(temper, context.basis.edition):
            raise InputError(errors)
        row = StrengthRow(
            table=table,
            alloy=self.name,
            temper=temper,
            spec="",
            product="",
            t_min=None,
            t_max=None,
            Ftu=self.Ftu,
            Fty=self.Fty,
            Fcy=self.Fcy,
            Fsu=self.Fsu,
            E=self.E,
            kt=self.kt or (GREATEST_KT if is_artificially_aged(temper) else 1.0),
            Ftuw=self.Ftuw,
            Ftyw=self.Ftyw,
            Fcyw=None,
            Fsuw=None,
            Ftyw_reduced=None,
            reduced_over_t=None,
            reduced_fillers="",
            evidence=MECHANICS,
            evidence_welded=MECHANICS,
            source="Entered by the engineer",
            note="" if self.kt else "kt assumed",
        )
        return Material(self.name or f"{temper} temper", (row,), user_defined=True)


def _find(context: Context, typed: str) -> Material:
    find = find_1962_material if context.basis.edition is ASCE1962 else find_material
    material = find(context.library, context.basis.edition.material_table, typed)
    context.uses(*material.rows)
    return material


def _suggest(context: Context, typed: str) -> Mapping[str, str]:
    return matching(material_names(context.library, context.basis.edition.material_table), typed)


def material_field(label: str = "Material", **options: Any) -> Field[Material]:
    named = Named("Alloy and temper", _find, _suggest, help="With its ASTM number, or the weakest product is taken.")
    forms = {"strengths": ("By its strengths", OwnStrengths)}
    return Variant(label, "by", forms, ("From the library", named), **options)


class PartInputs(Builds[Part]):
    material = material_field()
    thickness = Amount(LENGTH, "Thickness", symbol="t")

    def build(self, context: Context) -> Part:
        with at_field("thickness"):
            return Part(self.material.at([self.thickness], context.units), self.thickness)


def part_field(label: str, **options: Any) -> Field[Part]:
    return Group(label, PartInputs, **options)


def grade_field(use: str, **options: Any) -> Field[Grade]:
    """The material of a `screw`, `bolt` or `rivet`."""

    def suggest(context: Context, typed: str) -> Mapping[str, str]:
        return matching({name: grade.rows[0].material for name, grade in grades(context.library, use).items()}, typed)

    def find(context: Context, typed: str) -> Grade:
        grade = find_grade(context.library, use, typed)
        context.uses(*grade.rows)
        return grade

    return Named("Material", find, suggest, **options)


def filler_field(**options: Any) -> Field[FillerRow]:
    def suggest(context: Context, typed: str) -> Mapping[str, str]:
        return matching({row.name: context.units.show(row.Ftuw, STRESS) for row in context.library.fillers}, typed)

    return Named("Filler", lambda context, typed: find_filler(context.library, typed), suggest, **options)
