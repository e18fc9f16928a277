"""The field for a section: a catalog designation, or a shape by its dimensions."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar

from checks.inputs.base import Context, Field
from checks.inputs.extrusions import EXTRUSION_SHAPES
from checks.inputs.groups import Builds, Variant
from checks.inputs.scalars import Amount, Named
from checks.inputs.section_properties import ByProperties, name_field, size
from materials.errors import InputError, quoted
from materials.library.bundled import FAMILIES
from materials.library.sections import read_section, search_sections
from materials.library.sized_sections import Sized, read_sized_section
from materials.library.trade_sections import NotInCatalogError
from materials.shapes.catalog import catalog_section
from materials.shapes.section import Section
from materials.shapes.standard import BUILDERS
from materials.units import LENGTH

__all__ = ["SHAPES", "section_field", "size"]

DEPTH, WIDTH, THICKNESS = size("Depth", "d"), size("Width", "b"), size("Thickness", "t")
DIAMETER = size("Outside diameter", "D")
FILLET = Amount(LENGTH, "Fillet radius", symbol="R", sign="not negative", default=0.0)


class ByDimensions(Builds[Section]):
    shape: ClassVar[str]
    name = name_field()

    def build(self, context: Context) -> Section:
        section = BUILDERS[self.shape](**{key: value for key, value in vars(self).items() if value and key != "name"})
        return replace(section, name=self.name or section.name, user_defined=True)


class Flanged(ByDimensions):
    d, b = DEPTH, WIDTH
    tf = size("Flange thickness", "t_f")
    tw = size("Web thickness", "t_w")
    R = FILLET


class IShape(Flanged):
    shape = "i"
    b_bottom = size("Bottom flange: width", "b_2").optional("b")
    tf_bottom = size("Bottom flange: thickness", "t_f2").optional("tf")


class Channel(Flanged):
    shape = "channel"


class Tee(Flanged):
    shape = "tee"


class Zee(Flanged):
    shape = "zee"


class RectangularTube(ByDimensions):
    shape = "rectangular_tube"
    d, b, t = DEPTH, WIDTH, THICKNESS


class OvalTube(RectangularTube):
    shape = "oval_tube"


class Angle(RectangularTube):
    shape = "angle"
    R = FILLET


class RoundTube(ByDimensions):
    shape = "round_tube"
    D, t = DIAMETER, THICKNESS


class Bar(ByDimensions):
    shape = "bar"
    d, t = DEPTH, THICKNESS


class Rod(ByDimensions):
    shape = "rod"
    D = DIAMETER


SHAPES: dict[str, tuple[str, type[Builds[Section]]]] = {
    "i": ("I-shape or plate girder", IShape),
    "channel": ("Channel", Channel),
    "tee": ("Tee", Tee),
    "zee": ("Zee", Zee),
    "angle": ("Angle", Angle),
    "rectangular_tube": ("Rectangular tube", RectangularTube),
    "round_tube": ("Round tube", RoundTube),
    "oval_tube": ("Oval tube", OvalTube),
    "bar": ("Rectangular bar", Bar),
    "rod": ("Rod", Rod),
    **EXTRUSION_SHAPES,
    "properties": ("By its properties", ByProperties),
}


def _find(context: Context, typed: str) -> Section:
    try:
        row, assumed = read_section(context.library, typed)
    except NotInCatalogError:
        # In SI, sizes with no unit may well be millimeters.
        if context.units.system != "us" or not (sized := read_sized_section(typed)):
            raise
        return _by_its_sizes(context, typed, sized)
    if assumed:
        context.notes.append(assumed)
    context.uses(row)
    return catalog_section(row)


def _by_its_sizes(context: Context, typed: str, sized: Sized) -> Section:
    try:
        section = BUILDERS[sized.shape](**sized.dimensions)
    except InputError as error:
        raise InputError(f"{quoted(typed)} is not a possible shape. {error}") from None
    sizes = ", ".join(f"{name} = {size:g} in" for name, size in sized.dimensions.items())
    context.notes.append(f"{quoted(typed)} is not in the catalog, so it is taken by its dimensions: {sizes}.")
    return replace(section, name=sized.name, user_defined=True)


def _suggest(context: Context, typed: str) -> Mapping[str, str]:
    return {row.designation: FAMILIES[row.family].title for row in search_sections(context.library, typed)}


def section_field(label: str = "Section", **options: Any) -> Field[Section]:
    return Variant(label, "shape", SHAPES, ("From the catalog", Named("Designation", _find, _suggest)), **options)
