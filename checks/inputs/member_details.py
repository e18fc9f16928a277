"""The details of a member that most checks leave out: holes, a partial connection, stiffeners and a bearing."""

from math import dist

from checks.codes.members.hole_places import place_hole
from checks.codes.members.member import Bearing, Member, MomentDiagram, WebStiffeners
from checks.codes.members.net_section import Holes, PlacedHole, ShearLag
from checks.codes.members.shear_paths import is_supported_twice, parallel_plates
from checks.inputs.base import Context
from checks.inputs.groups import Builds
from checks.inputs.lists import Table
from checks.inputs.scalars import Amount, Choice, Flag
from materials.errors import InputError
from materials.shapes.section import Section
from materials.units import AREA, FORCE, INERTIA, LENGTH, MOMENT, NUMBER

_MOST_HOLES = 60


class HoleInputs(Builds[Holes]):
    diameter = Amount(LENGTH, "Hole diameter", symbol="d_h", least=0.01)
    thickness = Amount(LENGTH, "Thickness at the holes", symbol="t").optional("the greatest")
    count = Amount(NUMBER, "Holes in a straight line across", whole=True, most=_MOST_HOLES).optional("1")
    at = Table(
        "Or, staggered holes",
        {name: Amount(LENGTH, name, sign="any") for name in ("along", "across")},
        most=_MOST_HOLES,
        help="One hole per row: along the member; across it, with its plates unfolded. The weakest path is found.",
    ).optional()
    centers = Table(
        "Or, hole locations in the section",
        {name: Amount(LENGTH, name, sign="any") for name in "xy"},
        most=_MOST_HOLES,
        help=(
            "One hole per row: x; y from the centroid. Without these, holes are taken where they reduce the "
            "strength most."
        ),
    ).optional()
    punched = Flag("Punched holes", help="A punched hole counts 1/32 in (0.8 mm) wider.")

    def build(self, context: Context) -> Holes:
        """A thickness of zero stands for the section's greatest."""
        if self.at and self.count:
            raise InputError("Give either a count of holes in line, or their places.", "count")
        centers = tuple((x, y) for x, y in self.centers or ())
        if centers and self.at:
            raise InputError("Give either staggered holes, or the places of the holes in one section.", "centers")
        if centers and self.count not in (None, len(centers)):
            raise InputError(f"Give a place for each hole. There are {len(centers)} places.", "count")
        in_line = [(0.0, float(index)) for index in range(int(self.count or len(centers) or 1))]
        at = tuple((s, g) for s, g in self.at or in_line)
        return Holes(self.diameter, self.thickness or 0, at, self.punched, centers)


def holes_in(section: Section, holes: Holes | None) -> Holes | None:
    """With their thickness, and with the wall that each placed one is in."""
    if holes is None or not holes.centers:
        return holes and holes._replace(thickness=holes.thickness or max(section.thicknesses))
    if not section.has_outline:
        raise InputError("A section by its properties has no outline to place holes on. Clear this.", "holes.centers")
    placed: list[PlacedHole] = []
    for number, center in enumerate(holes.centers, 1):
        hole = place_hole(section, center, holes.thickness)
        if hole is None:
            raise InputError(f"Row {number} is clear of the walls. Measure x and y from the centroid.", "holes.centers")
        if any(dist(hole.center, other.center) < min(hole.t, holes.diameter) for other in placed):
            raise InputError(f"Row {number} is at the place of another hole.", "holes.centers")
        placed.append(hole)
    return holes._replace(thickness=sum(hole.t for hole in placed) / len(placed), placed=tuple(placed))


class ShearLagInputs(Builds[ShearLag]):
    length = Amount(
        LENGTH,
        "Length of a partial connection",
        symbol="L_c",
        sign="not negative",
        help="Where not every element is connected: from the first fastener to the last. It is 0 for one bolt.",
    )
    x = Amount(LENGTH, "Connection eccentricity", symbol="x_c", sign="not negative", default=0.0)
    y = Amount(LENGTH, "Connection eccentricity", symbol="y_c", sign="not negative", default=0.0)
    connected_area = Amount(AREA, "Net area of the connected elements", symbol="A_nc", sign="not negative", default=0.0)

    def build(self, context: Context) -> ShearLag:
        if self.length and not (self.x or self.y):
            raise InputError("Give the distance from the connected face to the centroid, as x or y.", "x")
        return ShearLag(self.length, self.x, self.y, self.connected_area)


def shear_lag_of(section: Section, lag: ShearLag | None, holes: Holes | None) -> ShearLag | None:
    """A short connection has only its connected elements. If their area is not given, it is the smallest one's."""
    if lag is None or lag.connected_area or not lag.is_too_short:
        return lag
    holes, ask = holes_in(section, holes), "The connection is so short that only the connected elements count."
    if not (lag.length or holes):
        raise InputError(f"{ask} Give their net area, or the holes.", "shear_lag.connected_area")
    lost = holes.chain.width_lost if holes else 0.0
    area = min((flat.area - lost * flat.t for flat in section.flats), default=0.0)
    if area <= 0 or not section.has_outline:
        raise InputError(f"{ask} Give their net area.", "shear_lag.connected_area")
    return lag._replace(connected_area=area, area_assumed=True)


class StiffenerInputs(Builds[WebStiffeners]):
    spacing = Amount(LENGTH, "Transverse stiffeners: spacing", symbol="s")
    Is = Amount(
        INERTIA,
        "Transverse stiffeners: moment of inertia",
        symbol="I_s",
        help="Of one stiffener or pair, about the web.",
    )
    AL = Amount(AREA, "Longitudinal stiffener: area", symbol="A_s").optional("none")
    IL = Amount(INERTIA, "Longitudinal stiffener: moment of inertia", symbol="I_Ls", help="About the web.").optional()
    both_sides = Flag("It is on both sides of the web")

    def build(self, context: Context) -> WebStiffeners:
        if bool(self.AL) != bool(self.IL):
            raise InputError("A longitudinal stiffener needs its area and its inertia.", "IL" if self.AL else "AL")
        return WebStiffeners(self.spacing, self.Is, self.AL or 0, self.IL or 0, self.both_sides)


class BearingInputs(Builds[Bearing]):
    length = Amount(LENGTH, "Bearing length", symbol="N")
    force = Amount(FORCE, "Concentrated force", symbol="R", sign="not negative", default=0.0)
    location = Choice("It acts", {"end": "Within d/2 of an end", "interior": "Interior"}, default="end")
    inside_radius = Amount(LENGTH, "Inside bend radius", symbol="R_i", sign="not negative", default=0.0)

    def build(self, context: Context) -> Bearing:
        return Bearing(self.force, self.length, self.location == "end", self.inside_radius)


def _moment(label: str, symbol: str, hint: str = "") -> Amount:
    return Amount(MOMENT, label, symbol=symbol, sign="any", help=hint)


class QuarterPointInputs(Builds[MomentDiagram]):
    Mmax = _moment("Or, the segment's greatest moment", "M_max", "With these four moments, Cb is computed.")
    MA = _moment("At its quarter point", "M_A")
    MB = _moment("At its middle", "M_B")
    MC = _moment("At its three-quarter point", "M_C")
    reverses = Flag("The moment changes sign", help="Needed only where these four do not show it.")
    Mopposite = _moment("Maximum moment of the opposite sign", "M", "For unsymmetric shapes.").optional(
        "as great as Mmax"
    )

    def build(self, context: Context) -> MomentDiagram:
        if not self.Mmax or abs(self.Mmax) < max(map(abs, (self.MA, self.MB, self.MC))):
            raise InputError("This must be the greatest moment in the segment, and not zero.", "Mmax")
        opposite, quarters = abs(self.Mopposite or 0), (self.MA, self.MB, self.MC)
        if opposite and (opposite > abs(self.Mmax) or any(M * self.Mmax < 0 and abs(M) > opposite for M in quarters)):
            raise InputError("This must be no more than Mmax, and no less than any other of its sign.", "Mopposite")
        return MomentDiagram(self.Mmax, *quarters, self.reverses, opposite)


def check_details(member: Member) -> None:
    """Refuses details that the section cannot have."""
    section, holes = member.section, member.holes
    if holes and holes.area >= section.A:
        raise InputError("The holes take away the whole section.", "holes.diameter")
    if member.stiffeners and not any(map(is_supported_twice, parallel_plates(section, "y"))):
        raise InputError("This section has no web between two flanges to stiffen. Clear these.", "stiffeners.spacing")
