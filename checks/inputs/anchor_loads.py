"""Where anchors lie, and the forces on an attachment at the level that its support needs."""

from collections.abc import Callable, Mapping, Sequence
from math import dist

from checks.analysis.fastener_group import GroupLoads, closest_pair, grid
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.links import Carried, ForcesFrom
from checks.inputs.lists import Table
from checks.inputs.scalars import Amount, Choice
from checks.inputs.stated_loads import (
    FORCE_INPUTS,
    LOAD_CASES,
    check_duration,
    check_factoring,
    check_overstrength,
    links_to_earthquake,
)
from checks.links.resolver import Use
from checks.sheet import Sheet
from checks.structures.attachments.concrete import ConcreteSupport
from checks.structures.attachments.demands import Demands, Load
from checks.structures.attachments.supports import Points, Support
from checks.structures.attachments.wood import WoodSupport
from materials.errors import InputError
from materials.shapes.geometry import Point
from materials.units import FORCE, LENGTH, MOMENT, NUMBER

Forces = Callable[[Mapping[str, float]], GroupLoads]  # From the values of a kind's inputs, by name.

MOST_ANCHORS = 64
LEAST_DEAD = {"asd": 0.6, "lrfd": 0.9}  # The factor on a dead load that relieves.
_GRID = ("pattern", ["grid"])
NEEDS_A_FACTOR = (
    "Anchors in concrete take factored forces, and these are ASD. Choose the one load that they come from, enter the "
    "factor that brings them to strength level, or choose LRFD and type factored forces."
)


def force_field(label: str, symbol: str, hint: str = "") -> Amount:
    return Amount(MOMENT if symbol[0] in "MT" else FORCE, label, symbol=symbol, sign="any", default=0.0, help=hint)


def linked_forces(beam_axis: str) -> ForcesFrom:
    components = {"tension": "P"} | {name: name for name in ("Vx", "Vy", "Mx", "My", "T")}
    return ForcesFrom(components, beam_axis=beam_axis, own_loop=True)


class PatternInputs(Inputs):
    _pattern = Legend("Pattern")
    pattern = Choice("Pattern", {"grid": "Grid", "coordinates": "By coordinates"}, default="grid")
    columns = Amount(NUMBER, "Columns, along x", whole=True, most=MOST_ANCHORS, default=1.0, when=_GRID)
    rows = Amount(NUMBER, "Rows, along y", whole=True, most=MOST_ANCHORS, default=1.0, when=_GRID)
    pitch = Amount(LENGTH, "Between columns", symbol="s", most=1200, when=_GRID).optional()
    gage = Amount(LENGTH, "Between rows", symbol="g", most=1200, when=_GRID).optional()
    coordinates = Table(
        "Coordinates",
        {axis: Amount(LENGTH, axis, symbol=axis, sign="any") for axis in "xy"},
        most=MOST_ANCHORS,
        help="One anchor per line, as x; y. Paste them from a spreadsheet.",
        when=("pattern", ["coordinates"]),
    )

    def points(self, hole: float) -> Points:
        if self.pattern == "coordinates":
            points = tuple((x, y) for x, y in self.coordinates)
        else:
            columns, rows = int(self.columns), int(self.rows)
            refuse(
                [
                    ("pitch", columns > 1 and not self.pitch, "Type the distance between the columns."),
                    ("gage", rows > 1 and not self.gage, "Type the distance between the rows."),
                    ("rows", columns * rows > MOST_ANCHORS, f"A group may have {MOST_ANCHORS} anchors at most."),
                ]
            )
            points = grid(columns, rows, self.pitch or 0, self.gage or 0)
        if len(points) > 1:
            first, second = closest_pair(points)
            if dist(points[first], points[second]) <= hole:
                field = "pitch" if points[first][1] == points[second][1] else "gage"
                message = f"Holes {first + 1} and {second + 1} overlap. Move them apart."
                raise InputError(message, "coordinates" if self.pattern == "coordinates" else field)
        return points


class LoadLevelInputs(Inputs):
    """It follows a kind's forces, under their legend."""

    load_case = Choice(
        "Load that causes these forces",
        {key: title for key, (title, _, _) in LOAD_CASES.items()},
        help="In concrete, the only load that acts, unless you enter a factor. In wood, the shortest-duration load.",
    ).optional("Not stated")
    load_factor = Amount(
        NUMBER,
        "Factor to strength level",
        symbol="alpha",
        least=1,
        most=100,
        help="For ASD forces of several loads, on concrete: the factored force over the ASD one.",
    ).optional("from the load type")

    def demands(self, sheet: Sheet, context: Context, support: Support, forces: Forces) -> Demands:
        """States the loads on the sheet. With a link, they are its combinations, and what is typed acts in each."""
        title, case, _ = LOAD_CASES.get(self.load_case or "", ("", "", 0.0))
        values, method = vars(self), context.basis.method
        typed = Load(forces(values), ((case, 1.0),) if case else ())
        refuse(
            [
                ("load_factor", bool(self.load_factor) and method == "lrfd", "LRFD forces are factored. Clear this."),
                ("load_factor", bool(self.load_factor) and not support.factored, "Only anchors in concrete take this."),
            ]
        )
        self._check_links(context.links.uses, support, method)
        if typed.acts:
            origin = f" They come from this load: {title[0].lower()}{title[1:]}." if title else ""
            level = "ASD" if method == "asd" else "Factored"
            sheet.given("{level} forces: {forces}.{origin}", level=level, forces=typed.in_words, origin=origin)
        alpha = self._to_strength_level(sheet) if typed.acts and support.factored and method == "asd" else 1.0
        factored = typed.times(alpha)
        if self.load_factor and case:  # The forces are of several loads, so some may be sustained.
            factored = factored._replace(terms=(*typed.terms, ("D", 1.0)))
        # An earthquake keeps its rules in every combination. A typed wind lends its duration to none.
        shaken = typed.acts and support.factored and (case == "E" or links_to_earthquake(context.links.uses))
        kept = (("E", 0.0),) if shaken else ()
        if case != "E":
            factored = factored._replace(terms=factored.terms + kept)
        link: Carried | None = values["forces"]
        if link is None:
            return Demands([typed], [factored])
        is_dead = case == "D" and not self.load_factor

        def combinations(by: str, factor: float) -> list[Load]:
            shares, alone = {"": factor}, []
            if typed.acts:  # They may relieve the linked forces, so they are also tried at their least.
                least = LEAST_DEAD[by] / (LOAD_CASES["D"][2] if method == "lrfd" else 1.0) if is_dead else 0.0
                shares[", with the least typed dead load" if least else ", without the typed forces"] = least
                alone = [typed.times(factor)._replace(terms=typed.terms + kept, name="The typed forces alone")]
            return alone + [
                Load(forces(_added(linked, values, share)), terms + kept, name + words)
                for name, terms, linked in link.combinations(context, by)
                for words, share in shares.items()
            ]

        if support.factored and method == "asd":
            sheet.given("The anchors in concrete take the LRFD combinations.")
        return Demands(combinations(method, 1.0), combinations("lrfd", alpha) if support.factored else ())

    def _check_links(self, uses: Sequence[Use], support: Support, method: str) -> None:
        if support.factored and method == "asd":
            check_factoring(uses, self.load_case or "", bool(self.load_factor))
        if isinstance(support, ConcreteSupport) and support.overstrength:
            check_overstrength(uses)
        if isinstance(support, WoodSupport):
            check_duration(uses, self.load_case or "", vars(self))

    def _to_strength_level(self, sheet: Sheet) -> float:
        alpha = self.load_factor or (LOAD_CASES[self.load_case][2] if self.load_case else 0.0)
        refuse([("load_case", not alpha, NEEDS_A_FACTOR)])
        why = "as stated" if self.load_factor else "which is that load's factor in LRFD over its factor in ASD"
        sheet.given("For the anchors in concrete they are multiplied by {alpha=}, {why}.", alpha=alpha, why=why)
        sheet.note(
            "One factor is right only where the loads add. Where dead load relieves wind or an earthquake, the "
            "factored force can be many times the ASD one: link the forces, or type factored ones."
        )
        sheet.value("alpha", alpha)
        return alpha


def _added(linked: Mapping[str, float], values: Mapping[str, float], share: float) -> dict[str, float]:
    typed = {name: share * values[name] for name in FORCE_INPUTS if name in values}
    return {**values, **typed, **{name: F + typed[name] for name, F in linked.items()}}


class SixForces(Inputs):
    """On a piece whose z runs along its anchors."""

    _loads = Legend("Required strengths")
    forces = linked_forces("z")
    tension = force_field("Tension", "P", "Negative presses on the support.")
    Vx = force_field("Shear along x", "V_x", "Positive is to the right.")
    Vy = force_field("Shear along y", "V_y", "Positive is toward the top.")
    Mx = force_field("Moment about x", "M_x", "Positive compresses the top.")
    My = force_field("Moment about y", "M_y", "Positive compresses the right.")
    T = force_field("Moment in the plane", "T", "Positive is counterclockwise.")


def six_forces(values: Mapping[str, float], at: Point = (0.0, 0.0)) -> GroupLoads:
    return GroupLoads(at, *(values[name] for name in ("Vx", "Vy", "tension", "T", "Mx", "My")))
