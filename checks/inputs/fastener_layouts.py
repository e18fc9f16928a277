"""Where fasteners lie and what they carry: one alone, or a group."""

from math import dist

from checks.analysis.fastener_group import (
    GroupLoads,
    Pattern,
    about_line,
    at_centroid,
    closest_pair,
    fastener_forces,
    grid,
    pattern_of,
    pitch_and_gage,
    widest_gap,
)
from checks.codes.fasteners.common import Demand
from checks.codes.fasteners.group import HEEL, Group
from checks.codes.fasteners.joint import Layout
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.links import SHEARS_AND_MOMENTS, ForcesFrom
from checks.inputs.lists import Table
from checks.inputs.scalars import Amount, Choice, Flag
from materials.errors import InputError
from materials.shapes.geometry import Point
from materials.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS

MOST_FASTENERS = 100
_GRID = ("pattern", ["grid"])
ONE_UNDER_MOMENT = (
    "One fastener cannot resist a moment: it is a pivot, with no lever arm. "
    "Use a group of two or more, or put the load through the fastener."
)
_IN_TENSION = {"auto": None, "true": True, "false": False}
TENSION_MEMBER = Choice(
    "The parts are a built-up tension member",
    {"false": "No", "true": "Yes", "auto": "Only if there is shear"},
    default="auto",
    help="The greatest spacing then applies.",
)
PLY_STRESS = Amount(
    STRESS,
    "Compression in the outer plies",
    symbol="f",
    help="In a built-up member. They can buckle between fasteners.",
).optional("none")
WITH_WELDS = Flag("Welds are meant to share this load")


class OneFastenerInputs(Inputs):
    _loads = Legend("Required strengths")
    forces = ForcesFrom({"shear": "V", "tension": "tension"}, bears=True)
    shear = Amount(FORCE, "Shear", symbol="V", sign="any", default=0.0, help="The whole force between the parts.")
    tension = Amount(FORCE, "Tension", symbol="P", sign="not negative", default=0.0)
    _around = Legend("Spacing and edges", folded=True)
    spacing = Amount(LENGTH, "Spacing", symbol="s").optional("single fastener")
    tension_member = TENSION_MEMBER
    ply_stress = PLY_STRESS
    side_distance = Amount(LENGTH, "Edge distance across the load").optional("same as along the load")
    moment = Amount(
        MOMENT, "Moment", symbol="M", sign="any", default=0.0, help="One fastener cannot resist a moment. Use a group."
    )
    shares_with_welds = WITH_WELDS

    def layout(self) -> Layout:
        s, in_tension = self.spacing, _IN_TENSION[self.tension_member]
        refuse([("spacing", bool(self.ply_stress and not s), "Type the spacing along the compression.")])
        return Layout(s, s, self.side_distance, self.shares_with_welds, in_tension, self.ply_stress, pitch=s)

    def demand(self) -> Demand:
        refuse([("moment", bool(self.moment), ONE_UNDER_MOMENT)])
        return Demand(self.shear, self.tension)


def _place(label: str, symbol: str, hint: str = "") -> Amount:
    return Amount(LENGTH, label, symbol=symbol, sign="any", help=hint)


class GroupInputs(Inputs):
    # These two take the places of the joint's own fields.
    edge_distance = Amount(LENGTH, "To the plate's end", symbol="d_e", help="From the leftmost holes' centers.")
    edge_distance_2 = Amount(LENGTH, "Least edge distance, part 2", symbol="d_e2").optional("as part 1")

    _pattern = Legend("Pattern")
    pattern = Choice("Pattern", {"grid": "Grid", "coordinates": "By coordinates"}, default="grid")
    columns = Amount(NUMBER, "Columns, along x", whole=True, most=MOST_FASTENERS, when=_GRID)
    rows = Amount(NUMBER, "Rows, along y", whole=True, most=MOST_FASTENERS, when=_GRID)
    pitch = Amount(LENGTH, "Between columns", symbol="s", when=_GRID).optional()
    gage = Amount(LENGTH, "Between rows", symbol="g", when=_GRID).optional()
    coordinates = Table(
        "Coordinates",
        {"x": _place("x", "x"), "y": _place("y", "y")},
        most=MOST_FASTENERS,
        help="One fastener per line, as x; y. Paste them from a spreadsheet.",
        when=("pattern", ["coordinates"]),
    )
    side_distance = Amount(LENGTH, "To the top and bottom edges").optional("as to the end")

    _loads = Legend("Required strengths")
    forces = ForcesFrom({"tension": "tension"} | SHEARS_AND_MOMENTS, bears=True)
    Vx = Amount(FORCE, "Shear along x", symbol="V_x", sign="any", default=0.0, help="Positive stretches the plate.")
    Vy = Amount(FORCE, "Shear along y", symbol="V_y", sign="any", default=0.0, help="Positive is up.")
    tension = Amount(FORCE, "Tension", symbol="P", sign="not negative", default=0.0)
    load_x = _place("Point of load", "x", "A grid's origin is its center.").optional("the centroid")
    load_y = _place("Point of load", "y").optional("the centroid")
    load_z = Amount(LENGTH, "Out-of-plane eccentricity of the shear", symbol="e_z", sign="not negative", default=0.0)
    T = Amount(MOMENT, "Moment in the plane", symbol="T", sign="any", default=0.0, help="Positive is counterclockwise.")
    Mx = Amount(MOMENT, "Moment about x", symbol="M_x", sign="any", default=0.0, help="Positive compresses the top.")
    My = Amount(MOMENT, "Moment about y", symbol="M_y", sign="any", default=0.0, help="Positive compresses the right.")

    _plate = Legend("Plate", folded=True)
    plate = Flag("Check part 1 as a flat plate", default=True)
    punched = Flag(
        "The holes are punched", default=True, help="A punched hole counts 1/32 in wider in the net section."
    )
    plate_length = Amount(
        LENGTH, "Free length", symbol="L", help="From the last fasteners to what holds the plate."
    ).optional("not known")
    plate_k = Amount(
        NUMBER,
        "Effective length factor",
        symbol="k",
        least=0.5,
        most=10,
        default=1.2,
        help="Use 1.2 where the ends can sway but not rotate, and 2.1 for a free end.",
    )
    tension_member = TENSION_MEMBER
    ply_stress = PLY_STRESS
    shares_with_welds = WITH_WELDS

    def points(self) -> tuple[Point, ...]:
        if self.pattern == "coordinates":
            return tuple((x, y) for x, y in self.coordinates)
        columns, rows = int(self.columns), int(self.rows)
        refuse(
            [
                ("pitch", columns > 1 and not self.pitch, "Type the distance between the columns."),
                ("gage", rows > 1 and not self.gage, "Type the distance between the rows."),
                ("rows", columns * rows > MOST_FASTENERS, f"A group may have {MOST_FASTENERS} fasteners at most."),
            ]
        )
        return grid(columns, rows, self.pitch or 0, self.gage or 0)

    def layout(self, points: tuple[Point, ...], hole: float) -> Layout:
        side = self.side_distance or self.edge_distance
        refuse([("side_distance", side <= hole / 2, "The holes break through the side. Enter a larger value.")])
        if len(points) == 1:
            return Layout(None, None, min(side, self.edge_distance), self.shares_with_welds)
        first, second = closest_pair(points)
        spacing = dist(points[first], points[second])
        if spacing <= hole:
            in_one_row = points[first][1] == points[second][1]
            field = "coordinates" if self.pattern == "coordinates" else "pitch" if in_one_row else "gage"
            raise InputError(f"Holes {first + 1} and {second + 1} overlap. Move them apart.", field)
        pitch, gage = pitch_and_gage(points)
        refuse([("ply_stress", bool(self.ply_stress and not pitch), "This needs two fasteners in a line along x.")])
        in_tension = _IN_TENSION[self.tension_member]
        edge = min(side, self.edge_distance)
        return Layout(
            spacing, widest_gap(points), edge, self.shares_with_welds, in_tension, self.ply_stress, pitch, gage
        )

    def group(self, points: tuple[Point, ...]) -> Group:
        pattern = pattern_of(points)
        x_c, y_c = pattern.centroid
        at = (x_c if self.load_x is None else self.load_x, y_c if self.load_y is None else self.load_y)
        loads = GroupLoads(at, self.Vx, self.Vy, self.tension, self.T, self.Mx, self.My, self.load_z)
        central = at_centroid(pattern, loads)
        heel = about_line(pattern, central.M_x, central.M_y)
        if len(points) == 1 and (self.Mx or self.My):
            heel = 0.0, 0.0
        forces = fastener_forces(pattern, loads._replace(M_x=loads.M_x - heel[0], M_y=loads.M_y - heel[1]))
        if forces is None:
            raise InputError(ONE_UNDER_MOMENT, self._cause(pattern, loads))
        group = Group(pattern, loads, forces, self.edge_distance, self.side_distance or self.edge_distance, heel)
        P_h = HEEL.evaluate(group.heel_terms)
        return group._replace(forces=[force._replace(P=max(force.P, 0) + P_h) for force in forces]) if P_h else group

    def _cause(self, pattern: Pattern, loads: GroupLoads) -> str:
        """The field that brings the moment for which one fastener has no lever arm."""
        e_x, e_y = pattern.offset(loads.at)
        causes = {"T": self.T, "Mx": self.Mx, "My": self.My, "load_x": e_x * self.Vy, "load_y": e_y * self.Vx}
        return next((field for field, value in causes.items() if value), "T")
