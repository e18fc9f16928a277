"""Sets of inputs that describe a member. A kind inherits those that it needs, after its own fields or before."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from checks.codes.members.member import Member
from checks.codes.members.weld_zones import Weld, zone_of
from checks.inputs.asce1962 import Asce1962Inputs
from checks.inputs.base import Context, Control, Field, Params
from checks.inputs.groups import Builds, Legend, Variant
from checks.inputs.lists import Table
from checks.inputs.materials import filler_field
from checks.inputs.scalars import Amount, Choice
from materials.errors import InputError, at_field
from materials.library.metals import Material
from materials.shapes.section import Section
from materials.units import LENGTH, Units

LOAD_POSITIONS = {
    "toward": "On a face, toward the shear center",
    "shear_center": "At the shear center",
    "away": "On a face, away from the shear center",
    "none": "None, or only at the braces",
}


def load_position_field() -> Choice:
    hint = "Gravity load on the top flange acts toward the shear center, which is the worst case."
    return Choice("Transverse load", LOAD_POSITIONS, default="toward", help=hint)


class TransverseWeld(Builds[Weld]):
    filler = filler_field()
    location = Choice(
        "Transverse welds",
        {"span": "In the span", "ends": "Only at the ends"},
        default="span",
        help="At the ends means within 5% of the length from them.",
    )

    def build(self, context: Context) -> Weld:
        return Weld(self.filler.name, transverse=self.location)


def _coordinate(name: str) -> Amount:
    return Amount(LENGTH, name, sign="any")


class BothWelds(TransverseWeld):
    at = Table(
        "Weld lines",
        {"x": _coordinate("x"), "y": _coordinate("y")},
        most=40,
        help="One per row: x; y from the centroid. A weld affects the metal within 1 in (25 mm) of it.",
    ).optional("wherever plates meet")

    def build(self, context: Context) -> Weld:
        return super().build(context)._replace(longitudinal=True, at=tuple((x, y) for x, y in self.at or ()))


class LongitudinalWeld(BothWelds):
    """It has no use for `location`, but a file may give one."""

    def build(self, context: Context) -> Weld:
        return super().build(context)._replace(transverse="")

    @classmethod
    def controls(cls, params: Params, path: str, units: Units) -> Iterator[Control]:
        return (control for control in super().controls(params, path, units) if not control.name.endswith("location"))


class PartialWeld(LongitudinalWeld):
    def build(self, context: Context) -> Weld:
        if not self.at:
            raise InputError("Give points along the weld, no more than 2 in (50 mm) apart.", "at")
        return super().build(context)._replace(partial=True)


def weld_field() -> Field[Weld | None]:
    forms: dict[str, tuple[str, type[Builds[Weld]]]] = {
        "transverse": ("Transverse, all around", TransverseWeld),
        "longitudinal": ("Longitudinal", LongitudinalWeld),
        "partial": ("Transverse, on part of the section", PartialWeld),
        "both": ("Transverse and longitudinal", BothWelds),
    }
    return Variant("Welds", "type", forms).optional("None")


class MemberMethods(Asce1962Inputs):
    """The choices that the standard leaves to the engineer."""

    _methods = Legend("Methods", folded=True)
    local_buckling = Choice(
        "Local buckling",
        {
            "weighted_average": "Weighted average",
            "limiting_element": "Limiting element, in flexure",
            "direct_strength": "Direct strength",
        },
        default="weighted_average",
    )
    rye = Choice(
        "Open beams",
        {"exact": "Exact effective radius", "1.2ry": "1.2 ry", "any_shape": "F.4.2.5 for every shape"},
        symbol="r_ye",
        default="exact",
    )
    torsion_constant = Choice(
        "Canadian I-beams",
        {"tabulated": "Tabulated J", "computed": "Computed J"},
        default="tabulated",
        help="Their table prints a J that is a third to a sixth of the true one.",
    )

    def build_member(
        self, context: Context, material: Material, section: Section, length: float, **options: Any
    ) -> Member:
        """`options` are fields of `Member`. An unbraced length that is left out, or None, is the whole length.

        Errors name the inputs `material` and `weld`.
        """
        if section.J_tabulated and self.torsion_constant == "tabulated":
            section = replace(section, J=section.J_tabulated)
        for name in ("L_x", "L_y", "L_z", "L_b", "L_v"):
            if options.get(name) is None:
                options[name] = length
        with at_field("material"):
            metal = material.at(section.thicknesses, context.units)
            options |= {"rye": self.rye, "local_buckling": self.local_buckling, "terms": self.terms}
            member = Member(section, metal, length, **options)
            _ = member.welded_metal
        for number, point in enumerate(member.weld.at if member.weld else (), 1):
            if not section.has_outline:
                raise InputError("A section by its properties has no outline to place welds on. Clear this.", "weld.at")
            if zone_of(section, (point,)).share < 1e-9:
                raise InputError(f"Row {number} is clear of the metal. Measure x and y from the centroid.", "weld.at")
        return member
