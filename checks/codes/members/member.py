"""A member and the forces on it, as every edition takes them, and the ways into an edition's rules."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

from checks.codes.editions import Topic
from checks.codes.members.bending import Bending
from checks.codes.members.net_section import Holes, ShearLag
from checks.codes.members.weld_zones import NO_ZONE, WHOLE, Weld, Zone, zone_of
from checks.codes.terms import AS_TABULATED, Terms
from checks.sheet import Action, Equation, Sheet
from materials.library.metals import Metal
from materials.shapes.section import Section

ACTIONS = ("tension", "compression", "flexure_x", "flexure_y", "shear_y", "shear_x", "torsion", "crippling")
CANTILEVER_K = 2.1
NEARLY_PRINCIPAL = 5  # degrees
ALL_WEBS = Equation("R_n = n*R_nw", "All the webs")


class WebStiffeners(NamedTuple):
    """On the webs that run along y. The longitudinal one is there if `A_L` is."""

    spacing: float
    I_s: float
    A_L: float = 0.0
    I_L: float = 0.0
    both_sides: bool = False


@dataclass(frozen=True)
class Member:
    """An unbraced length of zero means braced all along."""

    section: Section
    metal: Metal
    length: float
    L_x: float
    L_y: float
    L_z: float
    L_b: float
    L_v: float
    k_x: float = 1.0
    k_y: float = 1.0
    k_z: float = 1.0
    C_b: float = 1.0
    cantilever: bool = False
    tip_held: bool = False  # A cantilever's tip cannot move sideways or twist.
    elastic_moments: tuple[tuple[str, float], ...] = ()  # At which an analysis found it to buckle, by axis label.
    second_order: bool = False
    load_position: str = "toward"  # Or shear_center, away, or none where no load acts between the braces.
    load_face: int = 0  # 1 or -1: the side that a positive moment compresses, or the other. 0: as for gravity.
    rye: str = "exact"  # Or 1.2ry, or any_shape to use F.4.2.5 for every open shape.
    local_buckling: str = "weighted_average"
    principal_axes: bool = False  # The moments and lengths of an unsymmetric section are about w and z already.
    restrained_at_peak: bool = False  # A single angle cannot move sideways or twist at the greatest moment.
    reverses: bool = False  # The moment changes sign between the braces.
    weld: Weld | None = None
    holes: Holes | None = None
    shear_lag: ShearLag | None = None
    stiffeners: WebStiffeners | None = None
    C_mx: float = 1.0  # ADM 2005 only.
    C_my: float = 1.0
    terms: Terms = AS_TABULATED

    @property
    def is_braced_askew(self) -> bool:
        """Whether the unbraced lengths are about axes that are far from the principal ones."""
        tilt = abs(self.section.principal.turned_by)
        return not self.principal_axes and NEARLY_PRINCIPAL < tilt < 90 - NEARLY_PRINCIPAL

    def buckling_length(self, axis: str) -> dict[str, float]:
        """About x or y of `section.principal`."""
        x, y = {"k": self.k_x, "L": self.L_x}, {"k": self.k_y, "L": self.L_y}
        if self.is_braced_askew:
            return max(x, y, key=lambda length: length["k"] * length["L"])
        swapped = not self.principal_axes and abs(self.section.principal.turned_by) > 45
        return x if (axis == "x") != swapped else y

    def loads_compression_face(self, sense: int) -> bool:
        return self.load_face == sense if self.load_face else (self.load_position == "toward") != self.cantilever

    def load_height(self, bending: Bending) -> float:
        """g_0: from the shear center to the load, and negative where the load points toward the shear center."""
        distance = bending.face_to_shear_centre(self.loads_compression_face(bending.sense))
        return {"toward": -abs(distance), "away": distance}.get(self.load_position, 0.0)

    @cached_property
    def welded_metal(self) -> Metal:
        """Raises `InputError` for an alloy that has no welded strengths."""
        return self.metal.weakened(self.weld.filler, max(self.section.thicknesses)) if self.weld else self.metal

    def differs_by_sense(self, axis: str) -> bool:
        """Whether a moment about x or y may meet another strength if its sign changes."""
        return axis not in self.section.symmetry or bool(
            (self.weld and self.weld.at) or (self.holes and self.holes.placed)
        )

    @cached_property
    def zone_along(self) -> Zone:
        """What longitudinal and partial welds affect."""
        return zone_of(self.section, self.weld.at) if self.weld and self.weld.longitudinal else NO_ZONE

    @property
    def zone_at_section(self) -> Zone:
        """What is weld-affected in the checks of the cross-section."""
        if self.weld and self.weld.partial and not self.weld.at_section:
            return NO_ZONE
        return WHOLE if self.weld and self.weld.transverse and self.weld.at_section else self.zone_along

    @property
    def metal_at_section(self) -> Metal:
        """For a rule that cannot blend: the welded metal, if any of the cross-section is weld-affected."""
        return self.welded_metal if self.zone_at_section.share else self.metal

    @property
    def zone_in_buckling(self) -> Zone:
        """What is weld-affected in member buckling. Welds at two supported ends do not count."""
        across = self.weld.transverse if self.weld else ""
        return WHOLE if across == "span" or (across and self.cantilever) else self.zone_along


class Bearing(NamedTuple):
    """A concentrated force along y, on all the webs together."""

    force: float
    length: float
    at_end: bool = True  # Within half the depth of the member's end.
    inside_radius: float = 0.0  # Of a formed shape's bends.


@dataclass(frozen=True)
class Forces:
    """Required strengths. A positive `M_x` compresses the +y side, and a positive `M_y` the +x side."""

    compression: float = 0.0
    tension: float = 0.0
    M_x: float = 0.0
    M_y: float = 0.0
    V_y: float = 0.0
    V_x: float = 0.0
    T: float = 0.0
    bearing: Bearing | None = None

    @property
    def loaded(self) -> list[str]:
        """The actions that these forces load."""
        sizes = self.tension, self.compression, self.M_x, self.M_y, self.V_y, self.V_x, self.T, self.bearing
        return [action for action, size in zip(ACTIONS, sizes, strict=True) if size]


class MomentDiagram(NamedTuple):
    """The moments in an unbraced segment: the greatest, and those at its quarter points."""

    M_max: float
    M_A: float
    M_B: float
    M_C: float
    reverses: bool = False  # It changes sign, even if these four do not.
    M_opposite: float = 0.0  # The greatest of the other sign, where it is known.

    @property
    def double_curvature(self) -> bool:
        return self.reverses or bool(self.M_opposite) or min(self[:4]) < 0 < max(self[:4])


class MemberProvisions(Protocol):
    def check(self, sheet: Sheet, member: Member, forces: Forces, only: Collection[str]) -> dict[str, Action]: ...

    def moment_gradient(self, sheet: Sheet, diagram: MomentDiagram, R_m: float) -> float: ...


MEMBER = Topic[MemberProvisions]("member")


def check_member(sheet: Sheet, member: Member, forces: Forces, only: Collection[str] = ACTIONS) -> dict[str, Action]:
    """Writes the member's limit states on the sheet, in the sheet's edition, and returns each action by its id.

    `only=forces.loaded` is the quickest check. The sums of ratios take in whichever actions are checked.
    """
    return MEMBER.of(sheet).check(sheet, member, forces, only)


def moment_gradient(sheet: Sheet, diagram: MomentDiagram, R_m: float = 1.0) -> float:
    """C_b of a segment that is braced at both ends. `bending.monosymmetry_factor` gives `R_m`."""
    return MEMBER.of(sheet).moment_gradient(sheet, diagram, R_m)
