"""One block of inputs for anchors in concrete, wood, steel or masonry, and for their holes in the aluminum."""

from collections.abc import Iterator
from copy import copy
from typing import Any, Self, TypeVar

from checks.codes.nds.reference import SMALL
from checks.codes.parts import Part
from checks.inputs.anchors import AnchorInputs
from checks.inputs.base import Context, Control, Field, Params
from checks.inputs.concrete import MASONRY_RATIO, ConcreteInputs, RatedInputs
from checks.inputs.fasteners import SLACK, refuse
from checks.inputs.groups import Builds, Group, Inputs, Legend
from checks.inputs.metal_supports import MetalInputs
from checks.inputs.scalars import Amount, Choice
from checks.inputs.wood import WoodUnderPlateInputs
from checks.structures.attachments.anchorage import STANDARD_CLEARANCE
from checks.structures.attachments.metal import MetalSupport
from checks.structures.attachments.supports import Holes, Support
from checks.structures.attachments.wood import WoodSupport
from materials.errors import InputError, at_field, join_path
from materials.units import LENGTH, Units

T = TypeVar("T")

_OFF_THE_EDGE = "A hole breaks through the edge of the aluminum."


class Sections(Group[T]):
    """A nested object that keeps its own legends in the form."""

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        legend, any_typed = None, any(key.startswith(f"{path}.") and value for key, value in params.items())
        for name, member in self.inputs.declared().items():
            if isinstance(member, Legend):
                legend = member
                continue
            entered = any_typed and member.from_form(params, join_path(path, name), units) is not None
            for control in self.inputs.field_controls(name, params, path, units):
                control.extra = {**control.extra, "legend": legend, "entered": entered}
                legend = None
                yield control


class _Kept(Builds[Any]):
    """Inputs that are made into a support only once the aluminum is known."""

    def build(self, context: Context) -> Self:
        return self


class _Anchor(_Kept, AnchorInputs):
    pass


class _Concrete(_Kept, ConcreteInputs):
    pass


class _Wood(_Kept, WoodUnderPlateInputs):
    pass


class _Masonry(Inputs):
    _masonry = Legend("Anchors in masonry")
    diameter = Amount(LENGTH, "Diameter", symbol="D", least=0.125, most=4)
    edge_distance = Amount(LENGTH, "To the nearest edge", symbol="c_a").optional("far")


class MasonryInputs(RatedInputs, _Masonry):
    pass


class HoleInputs(Inputs):
    _holes = Legend("Holes for the anchors", folded=True)
    hole_diameter = Amount(
        LENGTH, "Hole", symbol="D_h", help="Or a slot's width. D + 1/16 in, or 1/32 for a screw."
    ).optional("standard")
    head_diameter = Amount(LENGTH, "Head or washer", symbol="D_w").optional("1.5 D")

    def holes(self, part: Part, support: Support, edge_distance: float, edge_field: str, **options: Any) -> Holes:
        """`part` is weld-affected where a weld is near. `edge_field` is the input to blame for a hole off the edge."""
        D, hole = support.D, self.hole(support)
        if isinstance(support, MetalSupport):
            refuse([(edge_field, edge_distance <= hole / 2, _OFF_THE_EDGE)])
            return Holes(part, hole, edge_distance, **options)
        refuse(
            [
                ("hole_diameter", hole * SLACK < D, "The hole is smaller than the anchor. Enter a larger value."),
                ("head_diameter", (self.head_diameter or 2 * hole) <= hole, "The head would pass through the hole."),
                (
                    "head_diameter",
                    not self.head_diameter and hole >= 1.5 * D,
                    "So large a hole needs a washer. Enter it.",
                ),
                (edge_field, edge_distance <= hole / 2, _OFF_THE_EDGE),
            ]
        )
        in_wood = isinstance(support, WoodSupport)
        if in_wood and hole > (D + STANDARD_CLEARANCE) * SLACK:
            raise InputError(
                "The NDS values need a hole within 1/16 in of the screw. Enter a smaller value.", "hole_diameter"
            )
        countersunk = isinstance(support, WoodSupport) and support.countersunk
        return Holes(
            part, hole, edge_distance, self.head_diameter, countersunk=countersunk, screwed=D < SMALL, **options
        )

    def hole(self, support: Support) -> float:
        if isinstance(support, MetalSupport):
            return support.joint.hole_diameter
        return self.hole_diameter or support.D + STANDARD_CLEARANCE / (2 if support.D < SMALL else 1)


def _on(support: str) -> tuple[str, list[str]]:
    return "support", [support]


class _Supports(Inputs):
    _support = Legend("Support")
    support = Choice(
        "Anchored to",
        {"concrete": "Concrete", "wood": "Wood", "steel": "Steel, or aluminum", "masonry": "Masonry"},
        default="concrete",
    )
    anchor = Sections[AnchorInputs]("Anchor", _Anchor, when=_on("concrete"))
    concrete = Sections[ConcreteInputs]("Concrete", _Concrete, when=_on("concrete"))
    wood = Sections[WoodUnderPlateInputs]("Screws and wood", _Wood, when=_on("wood"))
    steel = Sections[MetalInputs]("Fasteners in the steel", MetalInputs, when=_on("steel"))
    masonry = Sections[Any]("Anchors in masonry", MasonryInputs, when=_on("masonry"))


def _unless_steel(field: Field[float | None]) -> Field[float | None]:
    twin = copy(field)
    twin.when = "support", ["concrete", "wood", "masonry"]
    return twin


class SupportInputs(HoleInputs, _Supports):
    # Fasteners in steel give their own.
    hole_diameter = _unless_steel(HoleInputs.hole_diameter)
    head_diameter = _unless_steel(HoleInputs.head_diameter)

    def build_support(self, context: Context, part: Part) -> Support:
        """`part` is the aluminum under the heads, weld-affected where a weld is near."""
        if self.support == "wood":
            with at_field("wood"):
                return self.wood.support(part, self.wood.Fc_perp)
        if self.support == "steel":
            with at_field("steel"):
                return self.steel.support(context, part)
        if self.support == "masonry":
            masonry: MasonryInputs = self.masonry
            known = {"D": masonry.diameter, "edge_distance": masonry.edge_distance}
            return masonry.support(what="Anchors in masonry", modular_ratio=MASONRY_RATIO, **known)
        try:
            return self.concrete.support(context, self.anchor)
        except InputError as error:
            placed = {
                join_path("anchor" if name in AnchorInputs.fields() else "concrete", name): message
                for name, message in error.errors.items()
            }
            raise InputError(placed) from None
