"""A frame in the making, as the rows that its calculation file will hold."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from checks.structures.frames.combinations import family
from materials.shapes.section import Section
from materials.units import FORCE, LENGTH, LINE_LOAD, PRESSURE, Dimension, unit_size

Row = dict[str, Any]
Sections = Mapping[str, Section]  # By group.

# Each dimension's unit in US and in SI, and the decimals of the US unit that are kept in either.
_WRITTEN = {
    LENGTH: ("in", "mm", 4),
    PRESSURE: ("psf", "kPa", 3),
    LINE_LOAD: ("plf", "kN/m", 3),
    FORCE: ("lb", "kN", 2),
}


class Role(NamedTuple):
    """A group of members. `field` is the input that may name its section, and `stock` what it is sized from."""

    group: str
    field: str
    stock: str
    welded: bool = False
    deflection_limit: float | None = None
    receives: tuple[str, ...] = ()  # The groups that are welded to its face, so that it must be as wide as they are.


class Joint(NamedTuple):
    """Places that share one detail. `detail` is base, footing, wall, bearing, welded, bolted or pin."""

    name: str
    title: str
    detail: str
    group: str
    places: Sequence[str]
    onto: str = ""  # The group that it joins.


class Draft:
    def __init__(self, system: str) -> None:
        self.system = system
        self.nodes: list[Row] = []
        self.members: list[Row] = []
        self.loads: list[Row] = []
        self.cases: dict[str, str] = {}  # What each stands for.
        self.joints: list[Joint] = []
        self.has_overstrength = False  # Its earthquake is the elastic one, which an anchor need not increase.

    def written(self, value: float, dimension: Dimension) -> str:
        us, si, decimals = _WRITTEN[dimension]
        kept = round(value / unit_size(us), decimals) + 0.0
        return f"{kept * unit_size(us) / unit_size(si):.12g} {si}" if self.system == "si" else f"{kept:.12g} {us}"

    def node(self, name: str, x: float, y: float, z: float, support: str = "") -> None:
        at = {axis: self.written(value, LENGTH) for axis, value in zip("xyz", (x, y, z), strict=True)}
        self.nodes.append({"name": name, **at} | ({"support": support} if support else {}))

    def member(
        self, name: str, start: str, end: str, group: str, pinned: Sequence[bool] = (), roll: float = 0.0
    ) -> None:
        row: Row = {"name": name, "from": start, "to": end, "group": group}
        if roll:
            row["roll"] = f"{roll:g} deg"
        if any(pinned):
            row["ends"] = ["pinned" if each else "fixed" for each in pinned]
        self.members.append(row)

    def ends(self, group: str, at: Sequence[str] | None = None) -> list[str]:
        """The ends of a group's members, as places; or those at these nodes."""
        own = (row for row in self.members if row["group"] == group)
        return [f"{row['name']}.{row[end]}" for row in own for end in ("from", "to") if at is None or row[end] in at]

    def case(self, letter: str, words: str) -> str:
        """Starts the next alternative of a kind of load."""
        name = letter if letter == "D" else f"{letter}{1 + sum(family(each) == letter for each in self.cases)}"
        self.cases[name] = words
        return name

    def pressure(
        self,
        case: str,
        panel: Row,
        p: float,
        direction: str = "-z",
        band: tuple[str, float, float] | None = None,
        p2: float | None = None,
    ) -> None:
        """`band` is an axis, and where along it the pressure starts and ends. A downward load is on the plan area."""
        row = {"type": "area", "case": case, **panel, "p": self.written(p, PRESSURE), "direction": direction}
        if p2 is not None:
            row["p2"] = self.written(p2, PRESSURE)
        if band:
            row |= {"along": band[0], "start": self.written(band[1], LENGTH), "end": self.written(band[2], LENGTH)}
        if direction == "-z" and case != "D":
            row["projected"] = True
        if (p or p2) and not (band and abs(band[2] - band[1]) < 0.02):
            self.loads.append(row)

    def line(self, case: str, member: str, w: float, direction: str) -> None:
        if w:
            load = {"member": member, "w": self.written(w, LINE_LOAD), "direction": direction}
            self.loads.append({"type": "uniform", "case": case, **load})

    def point(self, case: str, member: str, P: float, at: float, direction: str = "-z") -> None:
        load = {"member": member, "P": self.written(P, FORCE), "at": self.written(at, LENGTH), "direction": direction}
        self.loads.append({"type": "point", "case": case, **load})

    def force(self, case: str, node: str, **forces: float) -> None:
        sizes = {name: self.written(F, FORCE) for name, F in forces.items()}
        self.loads.append({"type": "node", "case": case, "node": node, **sizes})


def depth(section: Section) -> float:
    return section.x.depth


def width(section: Section) -> float:
    return section.y.depth
