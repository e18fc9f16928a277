"""A joint made with a bolt, a rivet or a pin."""

from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.fasteners.provisions import Case
from checks.codes.parts import Part
from checks.codes.terms import Terms
from materials.library.metals import Metal
from materials.library.records import FastenerRow, ThreadRow


class Layout(NamedTuple):
    """Where a fastener of any kind lies among its neighbors."""

    spacing: float | None = None
    greatest_spacing: float | None = None
    side_distance: float | None = None  # To an edge that the load does not run toward.
    with_welds: bool = False
    tension_member: bool | None = None  # None: only where the fasteners carry shear.
    ply_stress: float | None = None  # In the outer ply of a compression member, which lies along x.
    pitch: float | None = None  # The greatest, along that stress.
    gage: float | None = None  # The greatest between lines. None for one line.


class Prying(NamedTuple):
    """How a tension reaches the fastener."""

    parts: tuple[int, ...] = ()  # The indexes of those that are flanges.
    b: float = 0.0
    a: float | None = None
    width: float | None = None
    one_sided: bool = False
    assumed: bool = False  # The engineer gave no geometry.


NO_FLANGE = Prying()


@dataclass(frozen=True, kw_only=True)
class Joint:
    """In double shear, part 2 lies between the plies of part 1."""

    kind: str  # bolt, rivet or pin.
    name: str
    D: float
    hole_diameter: float
    material: FastenerRow | Metal  # Only a pin is made from a wrought product.
    part1: Part
    part2: Part
    edge_distances: tuple[float, float]
    layout: Layout
    terms: Terms
    filler: str | None  # Set where the parts are weld-affected.
    planes: int
    plies: int = 1  # Of part 1, each of its thickness.
    countersink_depth: float = 0.0
    grip: float = 0.0
    thread: ThreadRow | None = None
    threads_in_plane: bool = False
    slotted: tuple[bool, bool] = (False, False)
    along_slot: bool = False
    shear_area: float | None = None  # Of one plane, where the edition leaves it to the engineer.
    stated_shear: float | None = None  # The manufacturer's nominal strengths of the fastener itself.
    stated_tension: float | None = None
    slot_length: float = 0.0
    washer: float | None = None
    prying: Prying = NO_FLANGE
    by_tir_a9: bool = False
    grade_stands_for: str = ""  # What was typed, where that named only an alloy.

    @property
    def parts(self) -> tuple[Part, Part]:
        return self.part1, self.part2

    @property
    def outer_parts(self) -> dict[int, Part]:
        """By number. In double shear, part 1's thickness is that of both outer plies unless it was given for each."""
        if self.planes == 1:
            return {1: self.part1, 2: self.part2}
        return {1: self.part1._replace(thickness=self.part1.thickness * self.plies / 2)}

    def case(self, *parts: Part) -> Case:
        material, grade = self.material, self.material.name
        if isinstance(material, Metal):
            grade = "a user-defined metal" if material.user_defined else material.rows[0].name
        return Case(parts or self.parts, grade, self.filler, self.terms)
