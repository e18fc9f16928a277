"""A canopy's inputs."""

from math import ceil
from typing import Any

from checks.codes.asce7.standard import FT, PSF
from checks.inputs.base import Field
from checks.inputs.fasteners import refuse
from checks.inputs.framing import service_wind_field
from checks.inputs.generated import MetalInputs, SnowyInputs, area_load, limit, sized_section
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice
from checks.inputs.site_loads import Slope, size
from checks.inputs.snow import SnowSiteInputs
from checks.structures.canopies.layout import Canopy
from materials.units import FORCE, LENGTH, NUMBER

SUPPORTS = {"posts": "On posts", "wall_and_posts": "On a wall and posts", "hung": "Hung from a wall"}
MOST_RAFTERS = 41
_FREE, _HUNG = ("support", ["posts"]), ("support", ["hung"])
_POSTED, _ATTACHED = ("support", ["posts", "wall_and_posts"]), ("support", ["wall_and_posts", "hung"])


class _Shape(Inputs):
    _canopy = Legend("Canopy")
    support = Choice("Support", SUPPORTS)
    projection = size("Projection", 60, 1, symbol="L", search="span", help="In plan, in the direction of the rafters.")
    length = size("Length", 200, 1, symbol="B", search="span", help="Along the beams, or along the wall.")
    height = size("Height", 300, 3, help="From the ground to the framing's centerline, at the low edge.")
    slope = Slope("Slope", default=0.0)
    joints = Choice(
        "Joints",
        {"bolted": "Bolted or screwed, as pins", "welded": "Welded, and rigid"},
        when=_POSTED,
        help="The posts are welded to fixed base plates in either case.",
    )
    hanger_rise = size("Rise of the hangers", 60, 0.5, when=_HUNG, search="size", help="Up the wall, from the canopy.")
    hanger_reach = size("Hanger attachment, from the wall", 60, 0.5, when=_HUNG).optional("the outer edge")
    bays = Amount(NUMBER, "Bays", whole=True, most=12, help="Between posts or hangers.").optional("12 ft; hung, 8 ft")
    spacing = size("Maximum rafter spacing", 20, 0.5, default=4 * FT, help="The span of the deck.")
    fascia = Amount(LENGTH, "Depth of the fascia", most=60).optional("that of the framing")

    _building = Legend("Building")
    eave_height = size("Height of the eave", 700, 3, symbol="h_e", when=_ATTACHED)
    roof_height = size("Mean roof height", 700, 3, symbol="h", when=_ATTACHED)
    step = size("Wall above the canopy", 700, symbol="h_r", when=_ATTACHED, help="To its top, for the drift.").optional(
        "needed with snow"
    )
    upper_length = size("Length of the upper roof", symbol="l_u", when=_ATTACHED, help="Back from the wall.").optional(
        "needed with snow"
    )
    upper_slope = Slope("Upper roof's slope toward the canopy", when=_ATTACHED).optional("it sheds no snow")


def _coefficient(label: str, symbol: str, **options: Any) -> Field[float | None]:
    return Amount(NUMBER, label, symbol=symbol, **{"sign": "any", **options}, least=-10, most=10).optional(
        "from ASCE 7"
    )


class _Loads(Inputs):
    W2 = SnowSiteInputs.W2
    _loads = Legend("Loads")
    dead = area_load("Deck and fixtures", symbol="D", help="The frame's own weight is added.")
    roof_live = area_load("Roof live load", symbol="L_r", default=20 * PSF)
    worker = Amount(FORCE, "Concentrated roof live load", symbol="P", sign="not negative", most=5, default=0.3)
    flow = Choice(
        "Wind below the roof",
        {"both": "Clear or obstructed", "clear": "Always clear", "obstructed": "Always obstructed"},
        default="both",
        when=_FREE,
    )
    _own = Legend("Your own wind coefficients", folded=True)
    CNW_A = _coefficient("Case A, windward", "C_NW", when=_FREE)
    CNL_A = _coefficient("Case A, leeward", "C_NL", when=_FREE)
    CNW_B = _coefficient("Case B, windward", "C_NW", when=_FREE)
    CNL_B = _coefficient("Case B, leeward", "C_NL", when=_FREE)
    CN_positive = _coefficient("Rafters, downward", "C_N", when=_FREE, sign="not negative")
    CN_negative = _coefficient("Rafters, uplift", "C_N", when=_FREE)
    GCp_positive = _coefficient("Net, downward", "GC_p", when=_ATTACHED, sign="not negative")
    GCp_negative = _coefficient("Net, uplift", "GC_p", when=_ATTACHED)


class CanopyInputs(MetalInputs, _Loads, SnowyInputs, _Shape):
    rafters = sized_section("Rafters")
    beams = sized_section("Beams")
    posts = sized_section("Posts", when=_POSTED)
    hangers = sized_section("Hangers", when=_HUNG)
    _limits = Legend("Deflection limits", folded=True)
    deflection_limit = limit("Rafters and beams, L/n", 120.0)
    drift_limit = limit("Drift of the posts, h/n", 60.0, when=_POSTED)
    service_wind = service_wind_field()

    def canopy(self) -> Canopy:
        hung, L, B = self.support == "hung", self.projection, self.length
        bays = int(self.bays or ceil(B / ((8 if hung else 12) * FT) - 1e-9))
        spaces, reach = ceil(B / bays / self.spacing - 1e-9), (self.hanger_reach or L) if hung else 0.0
        found = Canopy(
            self.support,
            L,
            B,
            self.height,
            self.slope,
            bays,
            spaces,
            welded=hung or self.joints == "welded",
            fascia=self.fascia or 0.0,
            hanger_rise=self.hanger_rise or 0.0,
            hanger_reach=L if abs(reach - L) < 1 else reach,
        )
        too_many = f"That takes {found.rafters} rafters, and {MOST_RAFTERS} is the most. Check a part of the canopy."
        attached, uplift = not found.is_free, "Uplift is a negative number."
        refuse(
            [
                ("slope", self.slope > 60, "This is too steep for a canopy. Type 60° or less."),
                ("length", found.rafters > MOST_RAFTERS, too_many),
                ("bays", B / bays < 6, "These bays are under 6 in long. Enter a smaller number."),
                ("hanger_reach", found.hanger_reach > L, "This is beyond the canopy's outer edge."),
                ("CN_negative", (self.CN_negative or 0) > 0, uplift),
                ("GCp_negative", (self.GCp_negative or 0) > 0, uplift),
                (
                    "eave_height",
                    attached and self.eave_height < found.z(0) - 0.01,
                    "The canopy meets the wall above this.",
                ),
                ("roof_height", attached and self.roof_height < self.eave_height - 0.01, "This is below the eave."),
            ]
        )
        if attached and self.pg:
            to_eave = self.eave_height - found.z(0)
            refuse(
                [
                    ("step", not self.step, "Snow drifts against the wall. Give its height above the canopy."),
                    ("upper_length", not self.upper_length, "Snow drifts off the upper roof. Give its length."),
                    (
                        "step",
                        (self.step or to_eave) < to_eave - FT,
                        "The wall reaches at least to the eave. Enter a larger value.",
                    ),
                ]
            )
        return found
