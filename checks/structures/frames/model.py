"""A frame as the checks take it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.combinations import Combination
from checks.analysis.frames.model import Load, Stiffness
from checks.codes.members.member import Member
from materials.shapes.section import Section
from materials.units import Dimension

if TYPE_CHECKING:
    from checks.analysis.frames.geometry import Geometry

SPRING = Dimension("a stiffness", 1, -1, "20 kip/in or 3 kN/mm", ("kip/in", "N/mm"))
MOST_MEMBERS = 3000
MOST_WORK = 150_000  # Members times combinations.


class MemberGroup(NamedTuple):
    name: str
    member: Member  # Its section, metal, welds and methods. Each check sets the lengths anew.
    bracing: str = "joints"  # Or top or continuous: what is braced all along, against lateral-torsional buckling.
    L_b: float | None = None  # The spacing of braces that the model does not show.
    deflection_limit: float | None = None  # The n of L/n.
    F_filler: float = inf  # The strength of its welds' own metal.

    @property
    def stiffness(self) -> Stiffness:
        section, E, G = self.member.section.principal, self.member.metal.E, self.member.metal.G
        GA_y, GA_x = (G * _shear_area(section, axis) for axis in "yx")
        return Stiffness(E * section.A, E * section.x.I, E * section.y.I, GA_y, GA_x, G * section.J, section.turned_by)

    @property
    def squash_load(self) -> float:
        """With any weld that runs along it or stands in its span."""
        member, share = self.member, self.member.zone_in_buckling.share
        return member.section.A * (member.metal.F_cy * (1 - share) + member.welded_metal.F_cy * share)


def _shear_area(section: Section, along: str) -> float:
    """Of a thin-walled shape: its plates, each as far as it lies that way."""
    if section.is_solid:
        return section.A * 5 / 6
    if not section.has_outline or not section.flats:
        return section.A / 2
    axis = "xy".index(along)
    flats = sum(flat.area * ((flat.end[axis] - flat.start[axis]) / flat.length) ** 2 for flat in section.flats)
    return max(flats + (section.A - sum(flat.area for flat in section.flats)) / 2, section.A / 10)


class Patterning(NamedTuple):
    """The patterns that were made of a live load."""

    case: str
    loaded: Mapping[str, tuple[str, ...]]  # By each pattern's case: the members and nodes that carry the load.
    shortfall: float  # The most by which another pattern would exceed them, as a share of the load's greatest effect.


@dataclass(frozen=True, eq=False)
class Frame:
    geometry: Geometry
    groups: tuple[MemberGroup, ...]
    group_of: tuple[int, ...]  # By bar.
    loads: tuple[Load, ...]  # Without the frame's own weight.
    cases: tuple[str, ...]
    strength: Mapping[str, tuple[Combination, ...]]  # By method. Own factors give only the calculation's.
    service: tuple[Combination, ...]
    self_weight: bool = True
    direct: bool = True
    out_of_plumb: float = 500  # The n of h/n, or 0.
    drift_limit: float | None = None  # The n of h/n.
    deflection_cap: float | None = None
    crossings: tuple[tuple[str, str], ...] = ()  # Each case that joins those of different sources, and what it holds.
    patternings: tuple[Patterning, ...] = ()

    @property
    def weight(self) -> float:
        weights = (self.groups[group].member.section.weight for group in self.group_of)
        return float(sum(w * L for w, L in zip(weights, self.geometry.lengths, strict=True)))
