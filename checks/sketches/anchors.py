"""Plans of anchors in their support: the edges, each anchor's force, and the areas that break out."""

from collections.abc import Sequence
from itertools import pairwise
from math import dist, hypot, inf

from checks.analysis.anchor_layout import OUTWARD, Slab, along, beside, merged, outward, rows, union_strips
from checks.analysis.fastener_group import FastenerForce, closest_pair
from checks.codes.aci318.anchor import Anchorage, Exposure
from checks.codes.aci318.breakout import effective_depth
from checks.sheet import Sheet
from checks.structures.attachments.concrete import ConcreteSupport
from checks.structures.attachments.sharing import Shares
from checks.structures.attachments.supports import Points, Support
from checks.structures.attachments.wood import WoodSupport
from materials.drawing.canvas import ACCENT, FAINT, INK, LOAD, Canvas
from materials.shapes.geometry import Box, Point, bounds
from materials.units import FORCE, LENGTH, Units

SUPPORT, GRAIN, CONE, WEDGE = "#f1efe9", "#cdbb9a", "#cfe0f1", "#f3d9c4"
_HEIGHT = 205.0


def corners(box: Box) -> list[Point]:
    left, bottom, right, top = box
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


class Plan:
    """A window on the support, in pixels. It reaches `margin` past the anchors, and takes in any edge that is near."""

    def __init__(
        self,
        description: str,
        points: Points,
        slab: Slab,
        margin: float,
        units: Units,
        holds: Sequence[Point] = (),
        width: float = 250.0,
    ) -> None:
        self.canvas, self.points, self.slab, self.units = Canvas(description), points, slab, units
        self.near = [side for side in slab.sides if slab.distance(points, side) <= 2.5 * margin]
        reach = {side: slab.distance(points, side) if side in self.near else margin for side in OUTWARD}
        self.window = Slab.around(points, reach)
        left, bottom, right, top = bounds(((*corners(self.window), *holds),))
        self.scale = min(width / (right - left), _HEIGHT / (top - bottom))
        self.frame = (*self.place((left, bottom)), *self.place((right, top)))
        self.fill(corners(self.window), SUPPORT)

    def place(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.scale

    def fill(self, ring: Sequence[Point], color: str, stroke: str = "none") -> None:
        self.canvas.shape([self.place(point) for point in ring], fill=color, stroke=stroke)

    def grain(self, support: Support) -> None:
        """Faint lines, where the support is wood seen from its side."""
        if isinstance(support, WoodSupport) and (grain := support.joint.wood.grain) != "z":
            left, bottom, right, top = self.window
            for share in (0.1, 0.27, 0.42, 0.61, 0.74, 0.9):
                x, y = left + share * (right - left), bottom + share * (top - bottom)
                ends = ((left, y), (right, y)) if grain == "x" else ((x, bottom), (x, top))
                self.canvas.line(*map(self.place, ends), colour=GRAIN, width=0.6)

    def edges(self) -> None:
        ring = corners(self.window)
        ends = {"bottom": ring[:2], "right": ring[1:3], "top": ring[2:], "left": ring[::3]}
        for side in self.near:
            self.canvas.line(*map(self.place, ends[side]), width=2)

    def dimensions(self) -> None:
        """Below and to the left: from each near edge to the anchors, and between their lines."""
        for axis, sides in enumerate((("left", "right"), ("bottom", "top"))):
            lines = sorted({round(point[axis], 6) for point in self.points})
            if any((after - before) * self.scale < 34 for before, after in pairwise(lines)):
                lines = [lines[0], lines[-1]]
            stations = sorted([*lines, *(getattr(self.slab, side) for side in sides if side in self.near)])
            for number, (start, end) in enumerate(pairwise(stations)):
                text, low, high = self.units.show(end - start, LENGTH), start * self.scale, end * self.scale
                if axis:
                    self.canvas.vertical_dimension(low, high, self.frame[0] - 2, -10, text)
                else:
                    offset = -28 if high - low < 40 and number % 2 else -10
                    self.canvas.horizontal_dimension(low, high, self.frame[1] - 2, offset, text)

    def anchors(self, D: float, forces: Sequence[FastenerForce]) -> None:
        """Each is numbered, with its tension beside it and its shear as an arrow."""
        centers, radius = [self.place(point) for point in self.points], max(D * self.scale / 2, 2.5)
        gap = dist(*(centers[index] for index in closest_pair(centers))) if len(centers) > 1 else inf
        V_max = max((force.V for force in forces), default=0.0)
        for index, (x, y) in enumerate(centers):
            force = forces[index] if forces else FastenerForce(0.0, 0.0, 0.0)
            self.canvas.circle((x, y), radius, ACCENT if force.P > 0 else "#fff")
            if force.V:
                length = min(max(0.5 * gap, 12), 30) / V_max
                self.canvas.arrow((x, y), (x + length * force.V_x, y + length * force.V_y))
            side = -1 if force.V_y > 0 else 1  # Away from its arrow.
            if gap > 22:
                self.canvas.text((x, y + side * (radius + 7)), str(index + 1))
            if force.P > 0 and gap > 38:
                self.canvas.text((x, y + side * (radius + 20)), self.units.show(force.P, FORCE, 3), colour=ACCENT)

    def legend(self, entries: Sequence[tuple[str, str]]) -> None:
        for line, (color, text) in enumerate(entries):
            x, y = self.frame[2] + 12, self.frame[3] - 6 - 15 * line
            self.canvas.shape(corners((x, y - 4, x + 12, y + 4)), fill=color, stroke=FAINT)
            self.canvas.text((x + 17, y), text, "start", INK)

    def force_legend(self, forces: Sequence[FastenerForce], level: str) -> list[tuple[str, str]]:
        P, V = max((force.P for force in forces), default=0.0), max((force.V for force in forces), default=0.0)
        entries = ((ACCENT, "tension", P), (LOAD, "shear", V))
        return [
            (color, f"Max. {level}{name}, {self.units.show(size, FORCE, 3)}")
            for color, name, size in entries
            if size > 0
        ]


def _wedge(joint: Anchorage, side: str) -> list[Point]:
    """In plan, from the row nearest an edge to the length of that edge that it breaks out."""
    row = joint.at(rows(joint.points, range(len(joint.points)), side)[0])
    reach, places = 1.5 * joint.slab.distance(row, side), [along(point, side) for point in row]
    start, end = (getattr(joint.slab, each) for each in beside(side))
    spans = merged((max(at - reach, start), min(at + reach, end)) for at in places)
    level, edge = outward(row[0], side) * sum(OUTWARD[side]), getattr(joint.slab, side)
    slope = (edge - level) / reach
    low, high = spans[0][0], spans[-1][1]
    ring = [(min(places), level), (max(places), level), (high, level + slope * (high - max(places))), (high, edge)]
    ring += [(low, edge), (low, level + slope * (min(places) - low))]
    return [(across, at) if OUTWARD[side][0] else (at, across) for at, across in ring]


def breakout_areas(plan: Plan, sheet: Sheet, support: Support, shares: Shares | None) -> list[tuple[str, str]]:
    """Draws them for anchors in concrete, and returns their legend."""
    if not (shares and isinstance(support, ConcreteSupport)):
        return []
    joint = Anchorage(support.anchor, support.concrete, plan.points, plan.slab, shares.forces, Exposure())
    legend, pulled = [], joint.at(joint.in_tension)
    if any(joint.tensions) or not any(joint.shears):
        squares = joint.slab.squares(pulled, 1.5 * effective_depth(Sheet(sheet.basis), joint, pulled))
        plan.canvas.shape(
            *([plan.place(p) for p in corners(box)] for box in union_strips(squares)), fill=CONE, stroke="none"
        )
        legend.append((CONE, "Breakout area in tension"))
    pushed = [
        side
        for side in plan.near
        if any(outward(force[:2], side) > 1e-9 * hypot(*force[:2]) for force in shares.forces)
    ]
    left, bottom, right, top = plan.window
    for side in pushed:
        plan.fill(
            [(min(max(x, left), right), min(max(y, bottom), top)) for x, y in _wedge(joint, side)], WEDGE + "b0", FAINT
        )
    return legend + [(WEDGE, "Breakout wedge in shear")] * bool(pushed)


def usual_margin(support: Support) -> float:
    return 1.8 * support.anchor.h_ef if isinstance(support, ConcreteSupport) else 6 * support.D


def anchors_sketch(sheet: Sheet, support: Support, points: Points, shares: Shares | None) -> str:
    plan = Plan(
        "Plan of the anchors, with their forces", points, support.plan(points), usual_margin(support), sheet.units
    )
    legend, forces = breakout_areas(plan, sheet, support, shares), shares.forces if shares else ()
    plan.grain(support)
    plan.edges()
    plan.anchors(support.D, forces)
    plan.dimensions()
    plan.legend(legend + plan.force_legend(forces, "factored " if support.factored else ""))
    return plan.canvas.svg()
