"""A welded joint, and the provisions that an edition has for one."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from checks.codes.editions import Topic
from checks.codes.parts import Part
from checks.sheet import Condition, Equation, Factors, Sheet
from materials.library.records import FillerRow

TYPES = {
    "fillet": "Fillet",
    "complete_groove": "Groove, complete penetration",
    "partial_groove": "Groove, partial penetration",
    "plug": "Plug",
    "slot": "Slot",
    "stud": "Stud",
}


@dataclass(frozen=True)
class WeldedJoint:
    """Both parts have their weld-affected strengths. Part 1 is the attached one: it holds a hole, or is the stud."""

    type: str
    size: float  # A fillet's leg, a groove's depth, a slot's width, or the diameter of a plug or a stud.
    filler: FillerRow
    part1: Part
    part2: Part
    edge: str = "none"  # Whose edge a fillet runs along: thinner, part1, part2, built_out or none.
    groove_angle: float | None = None
    base_name: str = "Part 2"  # What the report calls it.
    other_leg: float | None = None  # Of a fillet with unequal legs.
    reinforcing: bool = False  # The fillet lies over a groove weld.
    unwelded: tuple[Part, ...] = ()  # The two parts away from the weld.

    @property
    def across_faces(self) -> float:
        """Two welds no farther apart than this lie on the two faces of part 1."""
        t = self.part1.thickness
        return t + 2 * max(self.size, self.other_leg or 0) + 1e-6 if self.type == "fillet" else 1.9 * t

    @property
    def thicknesses(self) -> tuple[float, float]:
        return self.part1.thickness, self.part2.thickness


@dataclass(frozen=True)
class Weld:
    """`count` equal welds that share a load equally."""

    joint: WeldedJoint
    length: float = 0.0
    count: int = 1
    direction: str = "end_loaded"  # Of the shear on a fillet; or longitudinal, or transverse.
    both_sides: bool = False
    intermittent: bool = False
    threads_per_inch: float = 0.0
    stud_process: str = "arc"


class Stresses(NamedTuple):
    """Nominal stresses, from the weld-affected strengths of the base metal and of the filler."""

    base: Equation
    weld: Equation


class SizeRules(NamedTuple):
    least_fillet: Condition
    thin_edge: Condition
    thick_edge: Condition
    segment: Condition
    slot_length: Condition
    stud_base: dict[str, Condition]


@dataclass(frozen=True)
class WeldRules:
    clause: str
    factors: Factors
    yielding: Factors
    tabulates_filler_shear: bool
    stresses: dict[tuple[str, str], Stresses]  # By type of weld, and shear or tension.
    transverse_fillet: Equation | None
    base_metal: Equation
    weld_metal: Equation
    part_rupture: dict[str, Equation]
    throat: Equation
    is_short: Condition
    short_size: Equation
    end_loaded_length: Equation
    stud_area: Equation | None
    sizes: SizeRules | None


class WeldProvisions(Protocol):
    @property
    def RULES(self) -> WeldRules: ...


WELDS = Topic[WeldProvisions]("welds")


def weld_rules(sheet: Sheet) -> WeldRules:
    return WELDS.of(sheet).RULES
