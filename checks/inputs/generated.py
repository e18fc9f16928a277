"""Inputs that canopies, signs and trusses share."""

from collections.abc import Mapping
from typing import Any, Self

from checks.codes.asce7.snow import Snow
from checks.codes.asce7.standard import PSF, STANDARDS
from checks.inputs.base import Context, Field
from checks.inputs.groups import Inputs, Legend, Variant
from checks.inputs.materials import filler_field, material_field
from checks.inputs.scalars import Amount, Choice
from checks.inputs.sections import SHAPES, section_field
from checks.inputs.site_loads import RISK_CATEGORIES
from checks.inputs.snow import SHELTER, SnowSiteInputs
from checks.inputs.wind import WindSiteInputs
from materials.shapes.section import Section
from materials.units import NUMBER, PRESSURE


def sized_section(label: str, **options: Any) -> Field[Section | None]:
    field = section_field(label, **options).optional()
    field.named[1].placeholder = "the lightest that passes"  # type: ignore[attr-defined]
    return field


def sized_fields(inputs: type[Inputs]) -> list[str]:
    """The names of the sections that are sized where they are left out."""
    return [
        name
        for name, field in inputs.fields().items()
        if isinstance(field, Variant) and field.forms is SHAPES and field.default is None
    ]


def area_load(label: str, **options: Any) -> Amount:
    return Amount(PRESSURE, label, sign="not negative", most=1000 * PSF, **options)


def limit(label: str, default: float, **options: Any) -> Amount:
    return Amount(NUMBER, label, least=10, most=5000, default=default, **options)


class SnowyInputs(WindSiteInputs):
    """A site with both wind and snow."""

    risk = Choice("Risk category", RISK_CATEGORIES, default="II", site="risk")
    _snow = Legend("Snow")
    pg = SnowSiteInputs.pg
    roof_exposure = Choice("Exposure to the wind", SHELTER, default="sheltered", help="Shelter keeps more snow on it.")

    def snow(self, W_2: float | None = None) -> Snow:
        return Snow(STANDARDS[self.standard], self.pg, self.risk or "II", W_2)


class _Seismic(Inputs):
    _earthquake = Legend("Earthquake")
    SDS = Amount(
        NUMBER,
        "Short-period acceleration",
        symbol="S_DS",
        sign="not negative",
        most=5,
        site="SDS",
        help="In g, from the ASCE Hazard Tool.",
    ).optional("needed for a verdict")


class MetalInputs(_Seismic):
    """A kind adds the fields of its sections after these."""

    typed: Mapping[str, Any]  # The inputs as the file holds them.

    _members = Legend("Members")
    material = material_field()
    filler = filler_field()

    @classmethod
    def parse(cls, raw: Any, context: Context, path: str = "") -> Self:
        inputs = super().parse(raw, context, path)
        inputs.typed = raw
        return inputs
