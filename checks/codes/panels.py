"""A formed panel as every edition takes it, and what an edition says of one."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from checks.codes.editions import Topic
from checks.codes.members.member import Member
from checks.sheet import Factors, Sheet
from materials.library.metals import Metal
from materials.shapes.rib_models import Corrugation
from materials.shapes.ribbed import Profile
from materials.shapes.section import Section


class PanelScrews(NamedTuple):
    washer_diameter: float
    hole_diameter: float
    per_pitch: int  # At each support.
    on_crown: bool = False


@dataclass(frozen=True)
class Panel:
    """Pressure acts down on the top of the profile, toward the supports. Suction acts away from them."""

    profile: Profile
    metal: Metal
    span: float
    spans: int
    bearing_length: float
    end_bearing_length: float
    pressure: float = 0.0
    suction: float = 0.0
    deflection_limit: float | None = None
    alternates: bool = False
    clips: bool = False
    fastener_in_each_rib: bool = True
    screws: PanelScrews | None = None

    def section(self, sense: int) -> Section:
        """One pitch, turned so that the side which a moment of this sense compresses is its top."""
        return (self.profile if sense > 0 else self.profile.inverted).section

    def member(self, sense: int) -> Member:
        """The ribs brace one another all along."""
        method = "limiting_element" if isinstance(self.profile, Corrugation) else "weighted_average"
        return Member(self.section(sense), self.metal, self.span, self.span, 0, 0, 0, self.span, local_buckling=method)


class PanelProvisions(Protocol):
    @property
    def CLAUSE(self) -> str: ...

    @property
    def CRIPPLING_FACTORS(self) -> Factors: ...

    def shape_obstacle(self, profile: Profile) -> str:
        """Why no strength can be calculated for this profile, or an empty string if one can."""

    def reasons_to_test(self, sheet: Sheet, panel: Panel) -> Iterator[tuple[str, str]]:
        """The id and the words of each further condition for testing that the panel meets."""

    def inertia_at_flat_strength(self, sheet: Sheet, panel: Panel, sense: int) -> float: ...

    def formed_web_crippling(
        self, sheet: Sheet, metal: Metal, *, t: float, N: float, R_i: float, theta: float, at_end: bool
    ) -> float:
        """The nominal strength of one flat web at `theta` degrees to the bearing."""

    def crippling_with_bending(self, sheet: Sheet, *, R_r: float, R_c: float, M_r: float, M_c: float) -> None:
        """Writes `combined.crippling_flexure`, on required and available strengths."""


PANEL = Topic[PanelProvisions]("panel")
