"""Fields that screwed, bolted and riveted joints share: a part that may be steel, the basis, and prying."""

from collections.abc import Mapping
from typing import Any

from checks.codes.fasteners.joint import Prying
from checks.codes.parts import Part
from checks.inputs.base import Context, Field
from checks.inputs.groups import Group, Inputs, Legend, Variant
from checks.inputs.materials import PartInputs, material_field
from checks.inputs.scalars import Amount, Choice, Named, matching
from materials.errors import InputError, listed
from materials.library.metals import Material
from materials.library.records import FastenerRow
from materials.library.steels import find_steel, steel_names
from materials.units import LENGTH

_FLANGES = {"part1": (0,), "part2": (1,), "both": (0, 1)}
_GIVEN = ("prying", list(_FLANGES))
BASIS = Choice(
    "Designed to",
    {"adm": "The ADM", "tir_a9": "AAMA TIR-A9"},
    default="adm",
    help="AAMA TIR-A9 is for steel and stainless fasteners, in ASD.",
)


def aluminum_or_steel_field() -> Field[Material]:
    field = material_field()
    assert isinstance(field, Variant)
    assert field.named
    title, aluminum = field.named
    assert isinstance(aluminum, Named)

    def find(context: Context, typed: str) -> Material:
        try:
            return find_steel(typed) or aluminum.find(context, typed)
        except InputError as error:
            if "steel" in typed.lower() or "stud" in typed.lower():
                raise InputError(f"Name the steel. Choose {listed(steel_names())}.") from error
            raise

    def suggest(context: Context, typed: str) -> Mapping[str, str]:
        return {**aluminum.suggest(context, typed), **matching(steel_names(), typed)}

    hint = "An alloy and temper, or a steel such as A36."
    field.named = title, Named(aluminum.label, find, suggest, help=f"{hint} {aluminum.help}")
    return field


class ConnectedPartInputs(PartInputs):
    material = aluminum_or_steel_field()


def connected_part_field(label: str, **options: Any) -> Field[Part]:
    return Group(label, ConnectedPartInputs, **options)


def by_tir_a9(basis: str, grade: FastenerRow, context: Context) -> bool:
    if basis != "tir_a9":
        return False
    if (context.basis.method, context.basis.structure) != ("asd", "building"):
        raise InputError("AAMA TIR-A9 gives allowable loads for buildings. Choose ASD, or the ADM.", "fastener_basis")
    if grade.in_adm or not grade.Fty:
        raise InputError("AAMA TIR-A9 needs a steel or stainless grade with a yield strength.", "fastener_basis")
    return True


class PryingInputs(Inputs):
    _prying = Legend("Prying", folded=True)
    prying = Choice(
        "The tension passes through",
        {
            "unknown": "Not stated",
            "none": "No flange: it acts at the fastener",
            "part1": "A flange of part 1",
            "part2": "A flange of part 2",
            "both": "A flange of each part",
        },
        default="unknown",
    )
    flange_shape = Choice(
        "Type of flange",
        {"angle": "A single angle, free to turn", "tee": "A tee, or angles that cannot turn"},
        default="angle",
        when=_GIVEN,
    )
    flange_arm = Amount(LENGTH, "From the fastener to the stem's face", symbol="b", when=_GIVEN)
    flange_toe = Amount(LENGTH, "From the fastener to the toe", symbol="a", when=_GIVEN).optional("the edge distance")
    flange_width = Amount(LENGTH, "Tributary width per fastener", symbol="b_f", when=_GIVEN).optional("from the layout")

    def flange(self, hole: float, assumed: tuple[int, ...]) -> Prying:
        """`assumed` holds the indexes of the parts that are tried as flanges if the engineer says nothing."""
        if self.prying not in _FLANGES:
            return Prying(assumed, assumed=True) if self.prying == "unknown" else Prying()
        for name in ("flange_arm", "flange_toe", "flange_width"):
            if (getattr(self, name) or 2 * hole) <= hole * (1.25 if name == "flange_width" else 0.5):
                raise InputError("The hole does not fit in this. Enter a larger value.", name)
        size = self.flange_arm, self.flange_toe, self.flange_width
        return Prying(_FLANGES[self.prying], *size, one_sided=self.flange_shape == "angle")
